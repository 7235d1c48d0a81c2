//! The small pieces of which reports are worded. None grows beyond a few lines.

use common::source::Span;

use super::picture::POINT;
use crate::grammar::{Grammar, RuleId, Symbol, Terminal};
use crate::lr::Item;
use crate::report::spelling::{head, name, tail};

/// `1 rule`, `2 rules`.
pub(super) fn counted(count: usize, noun: &str) -> String {
    format!("{count} {noun}{}", if count == 1 { "" } else { "s" })
}

/// `a, b and c`, or `a, b, c, d and 7 more`.
pub(super) fn listed(words: impl IntoIterator<Item = String>) -> String {
    const MOST_LISTED: usize = 5;
    let mut words: Vec<String> = words.into_iter().collect();
    if words.len() > MOST_LISTED {
        let more = words.drain(MOST_LISTED - 1..).count();
        words.push(format!("{more} more"));
    }
    match words.split_last() {
        Some((last, others)) if !others.is_empty() => format!("{} and {last}", others.join(", ")),
        _ => words.concat(),
    }
}

/// A symbol in a sentence: in backquotes, unless it has quotes of its own.
pub(super) fn quoted(grammar: &Grammar, symbol: impl Into<Symbol>) -> String {
    match name(grammar, symbol) {
        literal if literal.starts_with(['\'', '"']) => literal.to_owned(),
        plain => format!("`{plain}`"),
    }
}

/// `E + E • * E`.
pub(super) fn input(grammar: &Grammar, symbols: &[Symbol], point: usize) -> String {
    let before = tail(grammar, symbols[..point].iter().rev().copied());
    [before, vec![POINT], head(grammar, symbols[point..].iter().copied())].concat().join(" ")
}

/// `E + E • *`.
pub(super) fn moment(grammar: &Grammar, stack: &[Symbol], token: Terminal) -> String {
    input(grammar, &[stack, &[token.into()]].concat(), stack.len())
}

/// `E + E`, or `%empty`.
pub(super) fn symbols(grammar: &Grammar, symbols: &[Symbol]) -> String {
    if symbols.is_empty() { "%empty".to_owned() } else { head(grammar, symbols.to_vec()).join(" ") }
}

/// `E: E + E`.
pub(super) fn rule(grammar: &Grammar, rule: RuleId) -> String {
    let rule = &grammar.rules[rule];
    format!("{}: {}", grammar.name(rule.left), symbols(grammar, &rule.right))
}

/// `E: E • + E`.
pub(super) fn item(grammar: &Grammar, item: Item) -> String {
    let rule = &grammar.rules[item.rule];
    format!("{}: {}", grammar.name(rule.left), input(grammar, &rule.right, item.dot as usize))
}

/// The symbols of a rule, without its last action, which may run over many lines.
pub(super) fn place(grammar: &Grammar, rule: RuleId) -> Span {
    let written = grammar.written(rule).into_iter().flat_map(|rule| &rule.right);
    let whole = grammar.rules[rule].span;
    let before_action = match grammar.action(rule) {
        Some(action) if action.span.start > whole.start => Span { end: action.span.start, ..whole },
        _ => whole,
    };
    written.map(|symbol| symbol.span).reduce(Span::to).unwrap_or(before_action)
}

/// The symbol after the dot.
pub(super) fn place_of_next(grammar: &Grammar, item: Item) -> Span {
    let next = grammar.written(item.rule).and_then(|rule| rule.right.get(item.dot as usize));
    next.map_or(grammar.rules[item.rule].span, |symbol| symbol.span)
}
