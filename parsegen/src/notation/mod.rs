//! The notations of a grammar: readers for those of textbooks, and printers for all three.

mod bnf;
mod ebnf;
mod print;
mod removal;
mod slips;
mod splice;
#[cfg(test)]
mod tests;

use std::path::Path;

use common::diagnostic::Diagnostic;
use common::source::Source;

use crate::grammar::{Draft, DraftRule, Grammar, Mention, Terminal};
pub(crate) use ebnf::MAX_NESTING;
pub(crate) use print::{print_bnf, print_ebnf};
pub(crate) use removal::{removal, with_semicolons, without_symbols};
pub(crate) use splice::splice;

/// The symbols that every grammar has. In a textbook's, `error` is a name like any other.
const RESERVED: [&str; 4] = ["$accept", "$end", "$error", "$undefined"];

/// What opens and closes a literal. Word processors curl quotes, and not always the right way.
const QUOTES: [[&str; 2]; 6] =
    [["\"", "\""], ["'", "'"], ["“", "”"], ["‘", "’"], ["”", "”"], ["’", "’"]];

/// How a grammar is written.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Notation {
    /// A `.y` file: `sum: sum '+' term | term ;`
    Bison,
    /// A textbook's: `E -> E + T | T`
    Bnf,
    /// Wirth's: `sum = term {"+" term}.`
    Ebnf,
}

impl Notation {
    /// The notation that a file's extension names. Standard input is judged by its first rule.
    pub(crate) fn of(source: &Source) -> Self {
        let text = source.text();
        if source.name() == "<stdin>" && !text.contains("%%") {
            let sign = |signs: &[&str]| signs.iter().filter_map(|sign| text.find(sign)).min();
            return match (sign(&bnf::ARROWS), sign(&["="])) {
                (Some(arrow), equals) if equals.is_none_or(|equals| arrow < equals) => Self::Bnf,
                (_, Some(_)) if !text.trim_start().starts_with('%') => Self::Ebnf,
                _ => Self::Bison,
            };
        }
        match Path::new(source.name()).extension().map(|it| it.to_ascii_lowercase()) {
            Some(extension) if extension == "bnf" => Self::Bnf,
            Some(extension) if extension == "ebnf" => Self::Ebnf,
            _ => Self::Bison,
        }
    }
}

/// Reads `E -> E + T | T`. Gives nothing if it adds an error to `diagnostics`.
pub(crate) fn read_bnf(source: &Source, diagnostics: &mut Vec<Diagnostic>) -> Option<Grammar> {
    number(bnf::rules(source, diagnostics), diagnostics)
}

/// Reads `name = letter {letter | digit}.` Gives nothing if it adds an error to `diagnostics`.
pub(crate) fn read_ebnf(
    source: &Source,
    max_nesting: usize,
    diagnostics: &mut Vec<Diagnostic>,
) -> Option<Grammar> {
    number(ebnf::rules(source, max_nesting, diagnostics), diagnostics)
}

fn number(rules: Vec<DraftRule>, diagnostics: &mut Vec<Diagnostic>) -> Option<Grammar> {
    let mentions = rules.iter().flat_map(|rule| rule.right.iter().chain([&rule.left]));
    for Mention { name, span } in mentions.filter(|it| RESERVED.contains(&it.name.as_str())) {
        let fault = Diagnostic::error(format!("the name {name} is reserved")).at(*span);
        diagnostics.push(fault.help("the start rule and the end of the input are added for you"));
    }
    diagnostics.dedup();
    if diagnostics.iter().any(Diagnostic::is_error) {
        return None;
    }
    let mut draft = Draft::new(rules);
    draft.terminals[Terminal::ERROR.index()].name = "$error".to_owned();
    Grammar::new(draft).map_err(|fault| diagnostics.push(fault)).ok()
}

/// What stands between the quotes of a literal such as `"if"`, where a quote is written twice.
pub(crate) fn unquoted(name: &str) -> Option<String> {
    let inner = |&[open, close]: &[&str; 2]| {
        Some(name.strip_prefix(open)?.strip_suffix(close)?.replace(&close.repeat(2), close))
    };
    QUOTES.iter().find_map(inner).filter(|text| !text.is_empty())
}
