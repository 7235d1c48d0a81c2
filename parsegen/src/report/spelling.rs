//! How the views write symbols, sets, rules and items.

use common::encoding::printable;
use serde_json::{Value, json};

use crate::grammar::{Grammar, RuleId, Symbol, Terminal};
use crate::lr::{Item, LrState, Tables};

/// Of a longer run of symbols, this many are shown, so that no view grows with a square.
pub(super) const MOST_SYMBOLS: usize = 30;

/// A symbol as the source spells it, with `$end` for the end of the input, or a textbook's `$`.
pub(crate) fn name(grammar: &Grammar, symbol: impl Into<Symbol>) -> &str {
    match symbol.into() {
        Symbol::Terminal(Terminal::END) if !grammar.is_textbook => "$end",
        symbol => grammar.name(symbol),
    }
}

pub(crate) fn names<S: Into<Symbol>>(
    grammar: &Grammar,
    symbols: impl IntoIterator<Item = S>,
) -> Vec<&str> {
    symbols.into_iter().map(|symbol| name(grammar, symbol)).collect()
}

/// Tokens in the order of textbooks, where `$end` comes last.
pub(crate) fn end_last(tokens: impl IntoIterator<Item = Terminal>) -> Vec<Terminal> {
    let mut tokens: Vec<Terminal> = tokens.into_iter().collect();
    tokens.sort_by_key(|&token| (token == Terminal::END, token));
    tokens
}

pub(crate) fn set(grammar: &Grammar, tokens: impl IntoIterator<Item = Terminal>) -> String {
    names(grammar, end_last(tokens)).join(" ")
}

/// The first of `symbols`, and `…` if there are more.
pub(crate) fn head(grammar: &Grammar, symbols: impl IntoIterator<Item = Symbol>) -> Vec<&str> {
    let mut shown = names(grammar, symbols.into_iter().take(MOST_SYMBOLS + 1));
    shown.iter_mut().skip(MOST_SYMBOLS).for_each(|last| *last = "…");
    shown
}

/// The last of some symbols, which are given from the last back, and `…` if there are more.
pub(crate) fn tail(grammar: &Grammar, reversed: impl IntoIterator<Item = Symbol>) -> Vec<&str> {
    head(grammar, reversed).into_iter().rev().collect()
}

/// Names with spaces between them, or `ε`.
pub(super) fn word(names: &[&str]) -> String {
    if names.is_empty() { "ε".to_owned() } else { names.join(" ") }
}

/// All of a sentence. A textbook's letters have no spaces between them.
pub(super) fn sentence(grammar: &Grammar, tokens: &[Terminal]) -> String {
    let names = names(grammar, tokens.iter().copied());
    let are_letters = grammar.is_textbook && names.iter().all(|name| name.chars().count() == 1);
    if are_letters && !names.is_empty() { names.concat() } else { word(&names) }
}

/// In a textbook, the added rule `S' → S` has no end marker.
pub(super) fn right_side(grammar: &Grammar, rule: RuleId) -> &[Symbol] {
    let right = &grammar.rules[rule].right;
    if grammar.is_textbook && grammar.accepts(rule) { &right[..right.len() - 1] } else { right }
}

/// Whether `state` is the one after the end marker, in a textbook, which accepts without it. Its
/// number is then the last.
pub(super) fn is_left_out(grammar: &Grammar, tables: &Tables, state: LrState) -> bool {
    grammar.is_textbook && tables.rows[state].default_reduction == Some(RuleId::ACCEPT)
}

/// The states that a view has.
pub(super) fn shown_states(
    grammar: &Grammar,
    tables: &Tables,
) -> impl ExactSizeIterator<Item = LrState> + use<> {
    let last = LrState::new(tables.rows.len() - 1);
    tables.rows.ids().take(tables.rows.len() - usize::from(is_left_out(grammar, tables, last)))
}

/// `E → E + T`.
pub(crate) fn rule(grammar: &Grammar, rule: RuleId) -> String {
    let right = word(&head(grammar, right_side(grammar, rule).iter().copied()));
    format!("{} → {right}{}", grammar.name(grammar.rules[rule].left), grammar.source_note(rule))
}

/// `E → E • + T`.
pub(crate) fn item(grammar: &Grammar, item: Item) -> String {
    let rule = &grammar.rules[item.rule];
    let (before, after) = right_side(grammar, item.rule)
        .split_at_checked(item.dot as usize)
        .unwrap_or((&rule.right, &[]));
    let before = tail(grammar, before.iter().rev().copied());
    let right = [before, vec!["•"], head(grammar, after.iter().copied())].concat();
    format!("{} → {}", grammar.name(rule.left), right.join(" "))
}

/// The list into which the rule numbers of a JSON view point.
pub(crate) fn rules_json(grammar: &Grammar) -> Value {
    let rule = |id| {
        let right = names(grammar, right_side(grammar, id).iter().copied());
        json!({"left": grammar.name(grammar.rules[id].left), "right": right})
    };
    grammar.rules.ids().map(rule).collect()
}

/// JSON with a line for each member of `object`, and for each member of those that hold lists or
/// objects in their turn.
pub(crate) fn json_text(object: &Value) -> String {
    json_text_with(object, |_| None::<std::iter::Empty<Value>>)
}

/// The same, with the items that `long_list` gives for a key in place of its value. They are made
/// and written one at a time, because a [`Value`] takes ten times the room of its text.
pub(crate) fn json_text_with<Items: Iterator<Item = Value>>(
    object: &Value,
    long_list: impl Fn(&str) -> Option<Items>,
) -> String {
    fn add_lines(text: &mut String, [open, close]: [char; 2], lines: impl Iterator<Item = String>) {
        text.push(open);
        let mut is_empty = true;
        for line in lines {
            text.extend([if is_empty { "" } else { "," }, "\n    ", &printable(&line)]);
            is_empty = false;
        }
        text.push_str(if is_empty { "" } else { "\n  " });
        text.push(close);
    }
    let nested = |value: &Value| value.is_array() || value.is_object();
    let mut text = String::from("{\n");
    for (index, (key, value)) in object.as_object().into_iter().flatten().enumerate() {
        text.extend([
            if index == 0 { "  " } else { ",\n  " },
            &printable(&json!(key).to_string()),
            ": ",
        ]);
        match (long_list(key), value) {
            (Some(items), _) => add_lines(&mut text, ['[', ']'], items.map(|it| it.to_string())),
            (_, Value::Array(items)) if items.iter().any(nested) => {
                add_lines(&mut text, ['[', ']'], items.iter().map(Value::to_string));
            }
            (_, Value::Object(members)) => {
                let line = |(key, value): (&String, &Value)| format!("{}: {value}", json!(key));
                add_lines(&mut text, ['{', '}'], members.iter().map(line));
            }
            _ => text += &printable(&value.to_string()),
        }
    }
    text + "\n}\n"
}
