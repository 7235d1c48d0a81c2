//! The small pieces of which reports are worded. None grows beyond a few lines.

use std::collections::BTreeSet;

use common::source::Span;

use super::conflict_pair::ConflictPair;
use super::picture::POINT;
use crate::grammar::{DraftRule, Grammar, RuleId, Symbol, Terminal};
use crate::lr::Item;
use crate::report::spelling::{head, name, tail};

/// `1 rule`, `2 rules`.
pub(super) fn counted(count: usize, noun: &str) -> String {
    format!("{count} {noun}{}", if count == 1 { "" } else { "s" })
}

/// `a, b and c`, or `a, b, c, d and 7 more`.
pub(crate) fn listed(words: impl IntoIterator<Item = String>) -> String {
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

/// The tokens of some conflicts, each once.
pub(super) fn tokens(grammar: &Grammar, conflicts: impl Iterator<Item = ConflictPair>) -> String {
    let tokens: BTreeSet<Terminal> = conflicts.map(|conflict| conflict.token).collect();
    listed(tokens.into_iter().map(|token| quoted(grammar, token)))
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

/// Whether the grammar is from a `.bnf` or `.ebnf` file, which has neither `error` nor directives.
pub(super) fn is_textbook(grammar: &Grammar) -> bool {
    grammar.name(Terminal::ERROR) != "error"
}

/// A rule in the notation of the file: `E: E + E` or `E -> E + E`.
fn production(grammar: &Grammar, left: &str, right: &[&str]) -> String {
    let (arrow, nothing) = if is_textbook(grammar) { (" ->", "ε") } else { (":", "%empty") };
    format!("{left}{arrow} {}", if right.is_empty() { nothing.to_owned() } else { right.join(" ") })
}

pub(super) fn rule(grammar: &Grammar, rule: RuleId) -> String {
    let rule = &grammar.rules[rule];
    production(grammar, grammar.name(rule.left), &head(grammar, rule.right.iter().copied()))
}

/// A rule for the user to write, whole and with its `%prec`.
pub(super) fn draft_rule(grammar: &Grammar, rule: &DraftRule) -> String {
    let right: Vec<&str> = rule.right.iter().map(|symbol| symbol.name.as_str()).collect();
    let mut text = production(grammar, &rule.left.name, &right);
    text.extend(rule.precedence.iter().flat_map(|token| [" %prec ", &token.name]));
    text
}

/// `E: E • + E`.
pub(super) fn item(grammar: &Grammar, item: Item) -> String {
    let rule = &grammar.rules[item.rule];
    production(grammar, grammar.name(rule.left), &[&input(grammar, &rule.right, item.dot as usize)])
}

/// What the trial of a cure showed.
pub(super) fn checked(remaining: usize) -> String {
    match remaining {
        0 => "checked: no conflict remains".to_owned(),
        1 => "checked: 1 other conflict remains".to_owned(),
        _ => format!("checked: {remaining} other conflicts remain"),
    }
}

/// The symbols of a rule, without its last action, which may run over many lines.
pub(super) fn place(grammar: &Grammar, rule: RuleId) -> Span {
    let written = grammar.written(rule).into_iter().flat_map(|rule| &rule.right);
    let whole = grammar.rules[rule].span;
    // The symbols of a variant may stand in other rules.
    let written = written.filter(|_| grammar.variant_of(rule).is_none());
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
