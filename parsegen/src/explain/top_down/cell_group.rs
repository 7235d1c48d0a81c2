//! The cells of one nonterminal that the same rules claim, with their example, cause and cure.

use std::cell::LazyCell;

use common::diagnostic::Label;
use indexmap::IndexMap;
use rustc_hash::FxHashSet;
use serde_json::{Value, json};

use super::{LlParser, count};
use crate::explain::conflict_report::{ConflictReport, Listing};
use crate::explain::example::{Derivation, Shortest, anywhere, continuation};
use crate::explain::phrase::{self, checked, counted, listed, quoted};
use crate::explain::view::parse_json;
use crate::grammar::{Grammar, Nonterminal, RuleId, Terminal};
use crate::ll1::{Conflict, ConflictKind, Table};
use crate::lr::Item;
use crate::notation::Notation;
use crate::report::spelling::names;
use crate::sets::Sets;
use crate::transform::{self, MAX_SYMBOLS, Step};

/// An example takes a search of the whole grammar. All together may visit this many rules.
const WORK: usize = 10_000_000;
const MOST_LABELS: usize = 8;

pub(super) struct CellGroup<'a> {
    /// The example is for the first.
    cells: Vec<&'a Conflict>,
    /// For the winner and the next rule, inputs that are alike as far as the token.
    parses: [Option<Derivation>; 2],
    cause: Cause,
    cure: Option<String>,
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Cause {
    LeftRecursion,
    /// Two rules begin with one symbol.
    CommonPrefix,
    /// Two rules begin with different symbols, which begin with one token.
    HiddenPrefix,
    TwoEmpty,
    /// The token can begin an optional part, and follow it.
    Optional,
}

pub(super) fn cell_groups<'a>(parser: &LlParser<'a>, with_examples: bool) -> Vec<CellGroup<'a>> {
    let LlParser { grammar, sets, table } = *parser;
    let mut groups: IndexMap<_, Vec<&Conflict>> = IndexMap::new();
    for conflict in &table.conflicts {
        groups.entry((&conflict.rules, conflict.beginning)).or_default().push(conflict);
    }
    let recursive: FxHashSet<&Nonterminal> =
        table.left_recursions.iter().flat_map(|recursion| &recursion.members).collect();
    let shortest = Shortest::new(grammar, sets);
    let examples = if with_examples { WORK / grammar.rules.len() + 1 } else { 0 };
    let factored = LazyCell::new(|| transformed(grammar, Step::LeftFactor));
    let turned = LazyCell::new(|| transformed(grammar, Step::LeftRecursion));
    let group = |(index, cells): (usize, Vec<&'a Conflict>)| {
        let cell = cells[0];
        let is_recursive = recursive.contains(&cell.nonterminal);
        let cause = if is_recursive { Cause::LeftRecursion } else { cause(grammar, cell) };
        let cure = match cause {
            Cause::LeftRecursion => turned.as_ref().map(|(_, table)| {
                format!(
                    "`--transform left-recursion` removes it ({})",
                    checked(table.conflicts.len())
                )
            }),
            Cause::CommonPrefix => {
                factored.as_ref().filter(|it| !remains(grammar, cell, it)).map(|(_, table)| {
                    format!(
                        "`--transform left-factor` puts the choice off ({})",
                        checked(table.conflicts.len())
                    )
                })
            }
            Cause::Optional if !phrase::is_textbook(grammar) => {
                let count = count(table, ConflictKind::FirstFollow);
                Some(format!(
                    "if the nearest one is to take it, as with `else`, declare `%expect {count}`"
                ))
            }
            _ => None,
        };
        let parses = if index < examples { parses(&shortest, cell) } else { [None, None] };
        CellGroup { cells, parses, cause, cure }
    };
    groups.into_values().enumerate().map(group).collect()
}

fn cause(grammar: &Grammar, cell: &Conflict) -> Cause {
    let mut firsts: Vec<_> = cell.rules[..cell.beginning]
        .iter()
        .map(|&rule| grammar.rules[rule].right.first())
        .collect();
    firsts.sort_unstable();
    match cell.beginning {
        _ if cell.kind() == ConflictKind::FirstFollow => Cause::Optional,
        0 | 1 => Cause::TwoEmpty,
        _ if firsts.windows(2).any(|pair| pair[0] == pair[1]) => Cause::CommonPrefix,
        _ => Cause::HiddenPrefix,
    }
}

/// The second rule has the narrower choice of contexts, as it may need the token to follow it.
fn parses(shortest: &Shortest, cell: &Conflict) -> [Option<Derivation>; 2] {
    let second = anywhere(shortest, Item::start(cell.rules[1]), cell.token);
    let first = second.as_ref().and_then(|second| {
        let (input, point) = second.input();
        continuation(shortest, &input[..point], &[Item::start(cell.rules[0])], cell.token)
    });
    Derivation::narrowed([first, second])
}

fn transformed(grammar: &Grammar, step: Step) -> Option<(Grammar, Table)> {
    let options = transform::Options { notation: Notation::Bison, max_symbols: MAX_SYMBOLS / 10 };
    let result = transform::transform(grammar, &[step], options, &mut Vec::new()).ok()?;
    let table = Table::new(&result, &Sets::new(&result));
    Some((result, table))
}

fn remains(grammar: &Grammar, cell: &Conflict, (result, table): &(Grammar, Table)) -> bool {
    let cell = (grammar.name(cell.nonterminal), grammar.name(cell.token));
    table.conflicts.iter().any(|it| (result.name(it.nonterminal), result.name(it.token)) == cell)
}

impl CellGroup<'_> {
    pub(super) fn kind(&self) -> ConflictKind {
        self.cells[0].kind()
    }

    fn tokens(&self) -> impl Iterator<Item = Terminal> {
        self.cells.iter().map(|cell| cell.token)
    }

    /// The cause in a few words, and in full.
    fn cause(&self, grammar: &Grammar) -> (&'static str, String) {
        let cell = self.cells[0];
        let (left, token) = (quoted(grammar, cell.nonterminal), quoted(grammar, cell.token));
        match self.cause {
            Cause::LeftRecursion => (
                "left recursion",
                format!("left recursion. {left} can begin with itself, so the recursive rule begins as the others do"),
            ),
            Cause::CommonPrefix => (
                "rules begin alike",
                "the rules have a common prefix, and the parser must choose before it has read that".to_owned(),
            ),
            Cause::HiddenPrefix => (
                "rules begin with the same token",
                format!(
                    "the rules begin with different symbols, but each can begin with {token}. Left \
                     factoring can reach that only if those symbols are inlined"
                ),
            ),
            Cause::TwoEmpty => ("two rules can be empty", format!("{left} can be empty in two ways")),
            Cause::Optional => (
                "a token can begin an optional part or follow it",
                format!("{left} can be empty, and {token} is both in its FIRST and in its FOLLOW set, as with a dangling else"),
            ),
        }
    }

    pub(super) fn report(&self, grammar: &Grammar) -> ConflictReport {
        let cell = self.cells[0];
        let (left, token) = (quoted(grammar, cell.nonterminal), quoted(grammar, cell.token));
        let (title, cause) = self.cause(grammar);
        let label = |(index, &rule): (usize, &RuleId)| {
            let claim = if index < cell.beginning { "begin with" } else { "be empty before" };
            Label {
                span: phrase::place(grammar, rule),
                text: format!("({}) this can {claim} {token}", index + 1),
            }
        };
        let caption = |index: usize| {
            let (rule, outcome) =
                (phrase::rule(grammar, cell.rules[index]), ["chosen", "lost"][index]);
            (format!("({}) expand by `{rule}`: {outcome}", index + 1), self.parses[index].clone())
        };
        let conflicts = counted(self.cells.len(), &format!("{} conflict", self.kind().name()));
        let tokens = listed(self.tokens().map(|token| quoted(grammar, token)));
        ConflictReport {
            headline: format!("{conflicts} for {left} on {tokens}: {title}"),
            labels: cell.rules.iter().enumerate().take(MOST_LABELS).map(label).collect(),
            situation: format!(
                "at the •, the parser must choose a rule for {left}, and sees only {token}."
            ),
            state: None,
            token: cell.token,
            readings: (0..2).map(caption).collect(),
            loss: Some(format!("so the parser never takes (2) before {token}")),
            cause,
            others: None,
            cure: self.cure.clone().map(|sentence| Listing { sentence, lines: Vec::new() }),
        }
    }

    pub(super) fn json(&self, grammar: &Grammar) -> Value {
        let cell = self.cells[0];
        let (example, position) =
            self.parses.iter().flatten().next().map(Derivation::input).unzip();
        let choice = |(index, rule): (usize, &RuleId)| {
            let parse =
                self.parses.get(index).and_then(Option::as_ref).map(|it| parse_json(grammar, it));
            json!({"action": "expand", "rule": rule.index(), "chosen": index == 0, "parse": parse})
        };
        json!({
            "nonterminal": grammar.name(cell.nonterminal),
            "tokens": names(grammar, self.tokens()),
            "kind": self.kind().name(),
            "example": example.map(|example| names(grammar, example)),
            "position": position,
            "cause": self.cause(grammar).1,
            "category": match self.cause {
                Cause::LeftRecursion => "left-recursion",
                Cause::CommonPrefix => "common-prefix",
                Cause::HiddenPrefix => "hidden-prefix",
                Cause::TwoEmpty => "two-empty-rules",
                Cause::Optional => "optional-part",
            },
            "choices": Value::from_iter(cell.rules.iter().enumerate().map(choice)),
            "cure": self.cure.as_ref().map(|advice| json!({"advice": advice})),
        })
    }
}
