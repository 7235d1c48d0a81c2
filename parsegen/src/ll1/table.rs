//! The predictive parsing table (Aho, Lam, Sethi and Ullman, *Compilers*, 2006, algorithm 4.31).
//!
//! A rule `A -> α` goes into the cell (`A`, `t`) for each `t` of FIRST(`α`), and, if `α` is
//! nullable, for each `t` of FOLLOW(`A`). In `S -> i S X | a`, `X -> e S | ε`, both rules of `X`
//! claim (`X`, `e`). The rule that consumes the token wins, so `e` goes with the nearest `i`.

use common::index::IdVec;

use crate::grammar::{Grammar, Nonterminal, RuleId, Terminal};
use crate::sets::{Recursion, Sets, left_recursions};

#[derive(Clone, Debug)]
pub(crate) struct Table {
    /// The cells that are not empty, sorted by token, each with the rule that won it.
    pub(crate) rows: IdVec<Nonterminal, Vec<(Terminal, RuleId)>>,
    /// Sorted by nonterminal and token.
    pub(crate) conflicts: Vec<Conflict>,
    /// With any of these, a parser that followed the table might never end.
    pub(crate) left_recursions: Vec<Recursion>,
}

/// A cell that several rules claim.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Conflict {
    pub(crate) nonterminal: Nonterminal,
    pub(crate) token: Terminal,
    /// Those that can begin with the token, then those that vanish before it, each kind in
    /// ascending order. The first wins.
    pub(crate) rules: Vec<RuleId>,
    /// How many of the `rules` can begin with the token.
    pub(crate) beginning: usize,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum ConflictKind {
    /// Two rules can begin with the token, or two can be empty.
    FirstFirst,
    /// One rule can begin with the token, and one be empty before it. `%expect` counts these.
    FirstFollow,
}

impl ConflictKind {
    pub(crate) fn name(self) -> &'static str {
        match self {
            Self::FirstFirst => "FIRST/FIRST",
            Self::FirstFollow => "FIRST/FOLLOW",
        }
    }
}

impl Conflict {
    pub(crate) fn kind(&self) -> ConflictKind {
        match (self.beginning, self.rules.len()) {
            (1, 2) => ConflictKind::FirstFollow,
            _ => ConflictKind::FirstFirst,
        }
    }
}

/// Why a rule claims a cell, the stronger reason first.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Claim {
    First,
    Follow,
}

impl Table {
    pub(crate) fn new(grammar: &Grammar, sets: &Sets) -> Self {
        let (mut rows, mut conflicts) = (IdVec::new(), Vec::new());
        for nonterminal in grammar.nonterminals.ids() {
            let mut row = Vec::new();
            for cell in claims(grammar, sets, nonterminal).chunk_by(|one, next| one.0 == next.0) {
                let (token, _, winner) = cell[0];
                row.push((token, winner));
                if cell.len() > 1 {
                    let rules = cell.iter().map(|&(_, _, rule)| rule).collect();
                    let beginning = cell.partition_point(|&(_, claim, _)| claim == Claim::First);
                    conflicts.push(Conflict { nonterminal, token, rules, beginning });
                }
            }
            rows.push(row);
        }
        Self { rows, conflicts, left_recursions: left_recursions(grammar, sets) }
    }

    /// The rule that won a cell.
    pub(crate) fn rule(&self, nonterminal: Nonterminal, token: Terminal) -> Option<RuleId> {
        let row = &self.rows[nonterminal];
        Some(row[row.binary_search_by_key(&token, |cell| cell.0).ok()?].1)
    }

    pub(crate) fn conflict(&self, nonterminal: Nonterminal, token: Terminal) -> Option<&Conflict> {
        let cell = |conflict: &Conflict| (conflict.nonterminal, conflict.token);
        Some(
            &self.conflicts
                [self.conflicts.binary_search_by_key(&(nonterminal, token), cell).ok()?],
        )
    }
}

/// Sorted, so that the claims on one cell stand together, and the winner first.
fn claims(grammar: &Grammar, sets: &Sets, left: Nonterminal) -> Vec<(Terminal, Claim, RuleId)> {
    let mut claims = Vec::new();
    let mut first = grammar.terminal_set();
    for &rule in grammar.rules_of(left) {
        first.clear();
        if sets.add_first(&grammar.rules[rule].right, &mut first) {
            let following = sets.follow[left].iter().filter(|&token| !first.contains(token));
            claims.extend(following.map(|token| (token, Claim::Follow, rule)));
        }
        claims.extend(first.iter().map(|token| (token, Claim::First, rule)));
    }
    claims.sort_unstable();
    claims
}
