//! `--textbook`: what a course takes for granted about a grammar, beside its single letters.

use common::source::Span;
use indexmap::IndexMap;
use rustc_hash::FxHashSet;

use super::with_suffix;
use crate::grammar::{Draft, DraftRule, Grammar, Nonterminal, Terminal, TerminalInfo};

pub(super) const END_MARKER: &str = "$";

/// Notes often show a grammar already augmented. Removes its `S' → S`, and the `$` of `S → E $`.
pub(super) fn remove_augmentation(rules: &mut Vec<DraftRule>) {
    let Some(start) = rules.first().map(|rule| rule.left.name.clone()) else { return };
    if rules.iter().flat_map(|rule| &rule.right).any(|symbol| symbol.name == start) {
        return;
    }
    for rule in rules.iter_mut().filter(|rule| rule.left.name == start) {
        rule.right.pop_if(|last| last.name == END_MARKER);
    }
    if let [first, second, others @ ..] = &rules[..]
        && let [only] = &first.right[..]
        && only.name == second.left.name
        && start.strip_suffix(['\'', '’', '′']) == Some(&only.name)
        && others.iter().all(|rule| rule.left.name != start)
    {
        rules.remove(0);
    }
}

/// Orders the terminals as the columns of a book's table: letters and words by the alphabet, then
/// the signs as they appear.
pub(super) fn declare_terminals(draft: &mut Draft) {
    let defined: FxHashSet<&str> = draft.rules.iter().map(|it| it.left.name.as_str()).collect();
    let mut terminals: IndexMap<&str, Span> = IndexMap::new();
    for symbol in draft.rules.iter().flat_map(|rule| &rule.right) {
        if !defined.contains(symbol.name.as_str()) {
            terminals.entry(&symbol.name).or_insert(symbol.span);
        }
    }
    let mut terminals = Vec::from_iter(terminals);
    terminals.sort_by_key(
        |&(name, _)| if name.starts_with(char::is_alphanumeric) { Ok(name) } else { Err(()) },
    );
    draft
        .terminals
        .extend(terminals.into_iter().map(|(name, span)| TerminalInfo::named(name, span)));
}

/// Names the end marker `$` and the added start symbol `S'`, and sets [`Grammar::is_textbook`].
pub(crate) fn as_in_textbooks(grammar: &mut Grammar) {
    let taken: FxHashSet<&str> = grammar.symbols().map(|symbol| grammar.name(symbol)).collect();
    let mut name = with_suffix(grammar.name(grammar.start()), "'");
    while taken.contains(name.as_str()) {
        name = with_suffix(&name, "'");
    }
    grammar.nonterminals[Nonterminal::ACCEPT].name = name;
    grammar.terminals[Terminal::END].name = END_MARKER.to_owned();
    grammar.is_textbook = true;
}
