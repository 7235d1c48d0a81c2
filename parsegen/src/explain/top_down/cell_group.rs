//! The cells of one nonterminal that the same rules claim, with their example, cause and cure.

use std::cell::LazyCell;
use std::rc::Rc;

use common::cancel::Cancel;
use common::diagnostic::Label;
use indexmap::IndexMap;
use rustc_hash::FxHashSet;
use serde_json::{Value, json};

use super::LlParser;
use super::cure::Cure;
use crate::explain::GrammarFile;
use crate::explain::conflict_report::{Cell, ConflictReport, CureReport, Listing};
use crate::explain::example::{Derivation, Shortest, anywhere, continuation};
use crate::explain::phrase::{self, counted, listed, quoted};
use crate::explain::view::parse_json;
use crate::grammar::{Grammar, Nonterminal, RuleId, Terminal};
use crate::ll1::{Conflict, ConflictKind};
use crate::lr::Item;
use crate::report::spelling::names;

/// An example takes a search of the whole grammar. All together may visit this many rules.
const WORK: usize = 10_000_000;
const MOST_LABELS: usize = 8;

pub(super) struct CellGroup<'a> {
    /// The example is for the first.
    cells: Vec<&'a Conflict>,
    /// For the winner and the next rule, inputs that are alike as far as the token.
    parses: [Option<Derivation>; 2],
    cause: Cause,
    cure: Option<Rc<Cure>>,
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

pub(super) fn cell_groups<'a>(
    parser: &LlParser<'a>,
    with_examples: bool,
    cancel: &Cancel,
) -> Vec<CellGroup<'a>> {
    let LlParser { grammar, sets, table } = *parser;
    let mut groups: IndexMap<_, Vec<&Conflict>> = IndexMap::new();
    for conflict in &table.conflicts {
        groups.entry((&conflict.rules, conflict.beginning)).or_default().push(conflict);
    }
    let recursive: FxHashSet<&Nonterminal> =
        table.left_recursions.iter().flat_map(|recursion| &recursion.members).collect();
    let shortest = Shortest::new(grammar, sets);
    let examples = if with_examples { WORK / grammar.rules.len() + 1 } else { 0 };
    let factored = LazyCell::new(|| Cure::left_factoring(grammar).map(Rc::new));
    let turned = LazyCell::new(|| Cure::no_left_recursion(grammar).map(Rc::new));
    let expected = LazyCell::new(|| Rc::new(Cure::expectation(table)));
    let group = |(index, cells): (usize, Vec<&'a Conflict>)| {
        let cell = cells[0];
        let is_recursive = recursive.contains(&cell.nonterminal);
        let cause = if is_recursive { Cause::LeftRecursion } else { cause(grammar, cell) };
        let cure = match cause {
            Cause::LeftRecursion => turned.clone(),
            Cause::CommonPrefix => factored.clone().filter(|it| it.removes(grammar, cell)),
            Cause::Optional if !phrase::is_textbook(grammar) => Some(expected.clone()),
            _ => None,
        };
        let parses = if index < examples { parses(&shortest, cell) } else { [None, None] };
        CellGroup { cells, parses, cause, cure }
    };
    groups.into_values().take_while(|_| !cancel.is_cancelled()).enumerate().map(group).collect()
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

impl CellGroup<'_> {
    pub(super) fn kind(&self) -> ConflictKind {
        self.cells[0].kind()
    }

    fn category(&self) -> &'static str {
        match self.cause {
            Cause::LeftRecursion => "left-recursion",
            Cause::CommonPrefix => "common-prefix",
            Cause::HiddenPrefix => "hidden-prefix",
            Cause::TwoEmpty => "two-empty-rules",
            Cause::Optional => "optional-part",
        }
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

    /// With a `file`, the cure has its fix.
    pub(super) fn report(&self, grammar: &Grammar, file: Option<&GrammarFile>) -> ConflictReport {
        let cell = self.cells[0];
        let (left, token) = (quoted(grammar, cell.nonterminal), quoted(grammar, cell.token));
        let (title, cause) = self.cause(grammar);
        let label = |(index, &rule): (usize, &RuleId)| {
            let claim = if index < cell.beginning { "begin with" } else { "be empty before" };
            Label::new(
                phrase::place(grammar, rule),
                format!("({}) this can {claim} {token}", index + 1),
            )
        };
        let caption = |index: usize| {
            let (rule, outcome) =
                (phrase::rule(grammar, cell.rules[index]), ["chosen", "lost"][index]);
            (format!("({}) expand by `{rule}`: {outcome}", index + 1), self.parses[index].clone())
        };
        let conflicts = counted(self.cells.len(), &format!("{} conflict", self.kind().name()));
        let tokens = listed(self.tokens().map(|token| quoted(grammar, token)));
        let (kind, nonterminal) = (self.kind().name(), Some(cell.nonterminal));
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
            cure: self.cure.as_ref().map(|cure| CureReport {
                change: Listing { sentence: cure.advice.clone(), lines: Vec::new() },
                groupings: Vec::new(),
                remaining: cure.remaining(),
                fix: file.and_then(|file| cure.fix(grammar, file)),
            }),
            ways_out: Vec::new(),
            category: self.category(),
            is_ambiguous: false,
            cells: self
                .tokens()
                .map(|token| Cell { kind, state: None, nonterminal, token })
                .collect(),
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
            "category": self.category(),
            "choices": Value::from_iter(cell.rules.iter().enumerate().map(choice)),
            "cure": self.cure.as_ref().map(|cure| json!({"advice": cure.advice})),
        })
    }
}
