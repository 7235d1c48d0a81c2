//! The notations of a grammar: grammars from those of textbooks, which [`common::notation`]
//! reads, and printers for all three.

mod print;
mod removal;
mod sequence;
mod splice;
#[cfg(test)]
mod tests;
mod textbook;

use std::path::Path;

use common::diagnostic::Diagnostic;
pub(crate) use common::notation::{ReadOptions, unquoted, with_suffix};
use common::notation::{Rule, bnf, ebnf};
use common::source::Source;

use crate::grammar::{Draft, DraftRule, Grammar, Mention, Terminal};
pub(crate) use print::{is_bracket, left_sides, print_bnf, print_ebnf, print_textbook};
pub(crate) use removal::{removal, with_semicolons, without_symbols};
pub(crate) use sequence::read_sequence;
pub(crate) use splice::splice;
pub(crate) use textbook::as_in_textbooks;

/// The default of `--max-nesting`.
pub(crate) const MAX_NESTING: usize = 1_000;

/// The symbols that every grammar has. In a textbook's, `error` is a name like any other.
const RESERVED: [&str; 4] = ["$accept", "$end", "$error", "$undefined"];

/// How a grammar is written.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Notation {
    /// A `.y` file: `sum: sum '+' term | term ;`
    Bison,
    /// A textbook's: `E -> E + T | T`
    Bnf,
    /// Wirth's, ISO's or the W3C's: `sum = term {"+" term}.`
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
pub(crate) fn read_bnf(
    source: &Source,
    options: ReadOptions,
    diagnostics: &mut Vec<Diagnostic>,
) -> Option<Grammar> {
    if !options.is_textbook && bnf::has_repeated_group(source) {
        let mut remarks = Vec::new();
        if let Some(grammar) = read_ebnf(source, options, &mut remarks) {
            let warning =
                Diagnostic::warning("the file has a repeated group, so it is read as EBNF");
            diagnostics.push(warning.help("name it .ebnf").category("other"));
            diagnostics.extend(remarks);
            return Some(grammar);
        }
    }
    number(bnf::rules(source, options.is_textbook, diagnostics), options, diagnostics)
}

/// Reads `name = letter {letter | digit}.` Gives nothing if it adds an error to `diagnostics`.
pub(crate) fn read_ebnf(
    source: &Source,
    options: ReadOptions,
    diagnostics: &mut Vec<Diagnostic>,
) -> Option<Grammar> {
    number(ebnf::rules(source, options, diagnostics), options, diagnostics)
}

fn number(
    rules: Vec<Rule>,
    options: ReadOptions,
    diagnostics: &mut Vec<Diagnostic>,
) -> Option<Grammar> {
    let draft_rule =
        |Rule { left, right, span }| DraftRule { left, right, span, ..DraftRule::default() };
    let mut rules: Vec<DraftRule> = rules.into_iter().map(draft_rule).collect();
    if options.is_textbook {
        textbook::remove_augmentation(&mut rules);
    }
    let is_reserved = |name: &str| {
        RESERVED.contains(&name) || options.is_textbook && name == textbook::END_MARKER
    };
    let mentions = rules.iter().flat_map(|rule| rule.right.iter().chain([&rule.left]));
    for Mention { name, span } in mentions.filter(|it| is_reserved(&it.name)) {
        let fault = Diagnostic::error(format!("the name {name} is reserved")).at(*span);
        diagnostics.push(fault.help("the start rule and the end of the input are added for you"));
    }
    diagnostics.dedup();
    diagnostics.sort_by_key(Diagnostic::span);
    if diagnostics.iter().any(Diagnostic::is_error) {
        return None;
    }
    let mut draft = Draft::new(rules);
    draft.terminals[Terminal::ERROR.index()].name = "$error".to_owned();
    if options.is_textbook {
        textbook::declare_terminals(&mut draft);
    }
    Grammar::new(draft).map_err(|fault| diagnostics.push(fault)).ok()
}
