//! The index of a `.bnf` or `.ebnf` file.
//!
//! Their readers may give up at an error. So the text from each error to the end of its line is
//! replaced by the sign that ends a production and by spaces, which keeps all other spans, and the
//! file is read again.

use common::diagnostic::Diagnostic;
use common::notation::{Rule, bnf, ebnf, unquoted};
use common::source::{Source, Span};
use indexmap::IndexMap;

use super::{Index, Symbol, SymbolKind};
use crate::grammar::TerminalInfo;
use crate::notation::Notation;
use crate::options::Options;

/// After this many readings, the index has what the last one found.
const MOST_READINGS: usize = 8;

pub(super) fn index(source: &Source, notation: Notation, options: &Options) -> Index {
    let rules = readable_rules(source, notation, options);
    let mut symbols: IndexMap<&str, Symbol> = IndexMap::new();
    for rule in &rules {
        for (place, mention) in [&rule.left].into_iter().chain(&rule.right).enumerate() {
            // A nonterminal that stands for brackets has no name in the text.
            let written = source.text().get(mention.span.range()).unwrap_or_default();
            let is_respelt =
                || unquoted(written).is_some_and(|it| unquoted(&mention.name) == Some(it));
            if written != mention.name && !is_respelt() {
                continue;
            }
            let info = || TerminalInfo::named(&mention.name, mention.span);
            let new = || Symbol::new(&info(), SymbolKind::Token);
            let symbol = symbols.entry(&mention.name).or_insert_with(new);
            if place == 0 {
                symbol.kind = SymbolKind::Nonterminal;
                symbol.definitions.push(mention.span);
            } else {
                symbol.uses.push(mention.span);
            }
        }
    }
    symbols.values_mut().for_each(Symbol::sort_spans);
    Index { symbols: symbols.into_values().collect(), ..Index::default() }
}

fn readable_rules(source: &Source, notation: Notation, options: &Options) -> Vec<Rule> {
    let is_ebnf = notation == Notation::Ebnf
        || !options.textbook
            && bnf::has_repeated_group(source)
            && read(source, true, options).1.is_empty();
    let (mut rules, mut errors) = read(source, is_ebnf, options);
    let mut text = source.text().to_owned();
    let ends_a_line = |sign: &&str| source.text().lines().any(|it| it.trim_end().ends_with(sign));
    let stop = [".", ";"].into_iter().find(ends_a_line).unwrap_or_default();
    for _ in 1..MOST_READINGS {
        // The reader of BNF keeps the rules of a faulty file.
        if errors.is_empty() || !is_ebnf {
            break;
        }
        for error in errors {
            let line = source.line_at(error.start).range();
            let rest = text.get(error.start as usize..line.end).unwrap_or_default();
            // If nothing is left to remove there, what precedes it on its line is at fault.
            let (gap, filler) = match rest.trim().trim_start_matches(stop) {
                "" => (line, ""),
                _ => (error.start as usize..line.end, stop),
            };
            text.replace_range(
                gap.clone(),
                &(filler.to_owned() + &" ".repeat(gap.len() - filler.len())),
            );
        }
        (rules, errors) = read(&Source::new(source.name(), &text), is_ebnf, options);
    }
    rules
}

/// The rules, and the first place of each error.
fn read(source: &Source, is_ebnf: bool, options: &Options) -> (Vec<Rule>, Vec<Span>) {
    let mut found = Vec::new();
    let rules = if is_ebnf {
        ebnf::rules(source, options.reading(), &mut found)
    } else {
        bnf::rules(source, options.textbook, &mut found)
    };
    let first_place = |error: &Diagnostic| error.labels.iter().map(|label| label.span).min();
    (rules, found.iter().filter(|it| it.is_error()).filter_map(first_place).collect())
}
