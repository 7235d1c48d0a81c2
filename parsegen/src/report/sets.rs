//! `--show sets`: nullable, FIRST and FOLLOW, the rounds that find them, and FIRST of a sequence.

use common::bit_set::BitSet;
use common::choice::Format;
use common::index::IdVec;
use serde_json::{Value, json};

use super::document::{Cell, Document, render};
use super::spelling::{self, head, names, rules_json, set, word};
use crate::grammar::{Grammar, Nonterminal, Symbol, Terminal};
use crate::sets::{Addition, Reason, Rounds, Sets};

/// With `rounds`, the working comes before the result.
pub(crate) fn show(
    grammar: &Grammar,
    sets: &Sets,
    rounds: Option<&Rounds>,
    format: Format,
) -> String {
    let json = || {
        let mut json = json(grammar, sets);
        if let Some(rounds) = rounds {
            json["rules"] = rules_json(grammar);
            json["steps"] = rounds_json(grammar, rounds);
        }
        json
    };
    let document = || {
        let mut document = Document::default();
        rounds.into_iter().for_each(|rounds| add_rounds(&mut document, grammar, rounds));
        add_sets(&mut document, grammar, sets);
        document
    };
    render(format, json, document)
}

/// `--first`.
pub(crate) fn first_of(
    grammar: &Grammar,
    sets: &Sets,
    symbols: &[Symbol],
    format: Format,
) -> String {
    let mut tokens = grammar.terminal_set();
    let is_nullable = sets.add_first(symbols, &mut tokens);
    let json = || {
        let first = members(grammar, tokens.iter(), is_nullable && grammar.is_textbook);
        json!({"symbols": names(grammar, symbols.iter().copied()), "first": first, "nullable": is_nullable})
    };
    let document = || {
        // Each symbol counts, up to the first that cannot vanish.
        let counted = symbols.iter().take_while(|&&symbol| sets.is_nullable(symbol)).count() + 1;
        let mut parts: Vec<&[Symbol]> = symbols.chunks(1).take(counted).collect();
        parts.extend((symbols.len() != 1).then_some(symbols));
        let row = |part: &[Symbol]| {
            let mut tokens = grammar.terminal_set();
            let is_nullable = sets.add_first(part, &mut tokens);
            let name = word(&head(grammar, part.iter().copied()));
            vec![name.into(), yes_or_no(is_nullable), first_cell(grammar, &tokens, is_nullable)]
        };
        let mut document = Document::default();
        let title = format!("FIRST of {}", word(&head(grammar, symbols.iter().copied())));
        document.table(title, ["Symbols", "Nullable", "FIRST"], parts.into_iter().map(row));
        document
    };
    render(format, json, document)
}

fn members(
    grammar: &Grammar,
    tokens: impl IntoIterator<Item = Terminal>,
    has_empty: bool,
) -> Vec<&str> {
    names(grammar, tokens).into_iter().chain(has_empty.then_some("ε")).collect()
}

fn json(grammar: &Grammar, sets: &Sets) -> Value {
    let by_name = |all: &IdVec<Nonterminal, BitSet<Terminal>>, with_empty: bool| -> Value {
        let entry = |(left, set): (_, &BitSet<_>)| {
            let has_empty = with_empty && sets.nullable.contains(left);
            (grammar.name(left), members(grammar, set.iter(), has_empty))
        };
        all.entries().skip(1).map(entry).collect()
    };
    json!({
        "nullable": names(grammar, sets.nullable.iter()),
        "first": by_name(&sets.first, grammar.is_textbook),
        "follow": by_name(&sets.follow, false),
    })
}

fn yes_or_no(is_true: bool) -> Cell {
    if is_true { "yes" } else { "no" }.into()
}

fn set_cell(
    grammar: &Grammar,
    tokens: impl IntoIterator<Item = Terminal>,
    has_empty: bool,
) -> Cell {
    Cell::List(members(grammar, spelling::end_last(tokens), has_empty).join(" "))
}

/// Only a textbook has `ε` in a set.
fn first_cell(grammar: &Grammar, tokens: &BitSet<Terminal>, is_nullable: bool) -> Cell {
    set_cell(grammar, tokens.iter(), is_nullable && grammar.is_textbook)
}

pub(super) fn add_sets(document: &mut Document, grammar: &Grammar, sets: &Sets) {
    let row = |left| {
        let is_nullable = sets.nullable.contains(left);
        vec![
            grammar.name(left).into(),
            yes_or_no(is_nullable),
            first_cell(grammar, &sets.first[left], is_nullable),
            Cell::List(set(grammar, sets.follow[left].iter())),
        ]
    };
    let heading = ["Nonterminal", "Nullable", "FIRST", "FOLLOW"];
    document.table(
        "Nullable, FIRST and FOLLOW",
        heading,
        grammar.nonterminals.ids().skip(1).map(row),
    );
}

fn add_rounds(document: &mut Document, grammar: &Grammar, rounds: &Rounds) {
    let opening = |it: &Addition| {
        let rule = match it.rule {
            rule if grammar.accepts(rule) => "the start symbol".to_owned(),
            rule => spelling::rule(grammar, rule),
        };
        vec![it.round.to_string().into(), rule.into(), grammar.name(it.owner).into()]
    };
    let row = |it: &Addition| {
        let rule = &grammar.rules[it.rule];
        let origin = match it.reason {
            _ if grammar.accepts(it.rule) => String::new(),
            Reason::First(from) => {
                format!("FIRST({})", word(&head(grammar, rule.right[from..].iter().copied())))
            }
            Reason::Follow => format!("FOLLOW({})", grammar.name(rule.left)),
        };
        let added = set_cell(grammar, it.added.iter().copied(), it.adds_empty);
        let result = set_cell(grammar, it.result.iter().copied(), it.has_empty);
        [opening(it), vec![added, origin.into(), result]].concat()
    };
    let end = |additions: &[Addition]| {
        format!("Round {} adds nothing.", additions.last().map_or(0, |last| last.round) + 1)
    };
    document.table(
        "Rounds of nullable",
        ["Round", "Rule", "Nullable"],
        rounds.nullable.iter().map(opening),
    );
    document.sentence(end(&rounds.nullable));
    for (name, additions) in [("FIRST", &rounds.first), ("FOLLOW", &rounds.follow)] {
        let heading = ["Round", "Rule", &format!("{name} of"), "Gains", "From", "Is then"];
        document.table(format!("Rounds of {name}"), heading, additions.iter().map(row));
        document.sentence(end(additions));
    }
}

fn rounds_json(grammar: &Grammar, Rounds { nullable, first, follow }: &Rounds) -> Value {
    let all = [("nullable", nullable), ("first", first), ("follow", follow)];
    let step = |(set, it): (&str, &Addition)| {
        json!({
            "set": set,
            "round": it.round,
            "rule": it.rule.index(),
            "nonterminal": grammar.name(it.owner),
            "added": members(grammar, it.added.iter().copied(), it.adds_empty),
        })
    };
    all.into_iter()
        .flat_map(|(set, additions)| additions.iter().map(move |it| (set, it)))
        .map(step)
        .collect()
}
