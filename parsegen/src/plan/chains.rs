//! Follows chains of unit reductions at generation time (after Anderson, Eve and Horning,
//! "Efficient LR(1) parsers", 1973).
//!
//! A reduction by `A: B` that passes its value through only replaces the state on top of the
//! stack. The state below stays, so it and the lookahead decide where a whole chain ends. With
//! `E: E '+' T | T`, `T: T '*' F | F` and an `F` on top:
//!
//! ```text
//! below \ lookahead   '*'         '+'
//! the start           after T     after E
//! after E '+'         after T     after E '+' T
//! ```

use common::index::IdVec;
use rustc_hash::FxHashSet;

use super::{Costs, Tables};
use crate::grammar::{Grammar, RuleId, Terminal};
use crate::lr::{self, Action, LrState};

/// A longer chain takes several skips. This also ends the endless chains of a cyclic grammar.
const LONGEST_CHAIN: usize = 64;

/// What is known of the next token.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Ahead {
    /// It may not have been read, so a chain ends at the first state that looks at it.
    Unknown,
    Token(Terminal),
    /// One that no state on the way lists.
    Unlisted,
}

/// Where a chain ends.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(super) struct ChainEnd {
    pub(super) state: LrState,
    /// The length of the chain, or 0 if the target does not count it.
    pub(super) skipped_rules: usize,
}

/// The automaton, with the rules that may be skipped.
pub(super) struct Chains<'a> {
    pub(super) grammar: &'a Grammar,
    pub(super) tables: &'a lr::Tables,
    pub(super) packed: &'a Tables,
    skippable: IdVec<RuleId, bool>,
    counts_rules: bool,
}

impl<'a> Chains<'a> {
    pub(super) fn new(
        grammar: &'a Grammar,
        tables: &'a lr::Tables,
        packed: &'a Tables,
        costs: &Costs,
        passes_value: impl Fn(RuleId) -> bool,
    ) -> Self {
        let rules = grammar.rules.entries();
        let skippable = rules.map(|(id, rule)| rule.right.len() == 1 && passes_value(id)).collect();
        Self { grammar, tables, packed, skippable, counts_rules: costs.counts_skipped_rules }
    }

    /// What `state` does; `None` if that depends on a token that is not known.
    pub(super) fn action(&self, state: LrState, ahead: Ahead) -> Option<Action> {
        match ahead {
            Ahead::Unknown if self.packed.reads(state) => None,
            Ahead::Token(token) => Some(self.packed.action(state, Some(token))),
            Ahead::Unknown | Ahead::Unlisted => Some(self.packed.action(state, None)),
        }
    }

    /// The rule that `state` skips, if it is known to skip one.
    pub(super) fn skipped(&self, state: LrState, ahead: Ahead) -> Option<RuleId> {
        match self.action(state, ahead)? {
            Action::Reduce(rule) if self.skippable[rule] => Some(rule),
            _ => None,
        }
    }

    /// The end of the chain that starts with `top` over `below`.
    pub(super) fn end(&self, below: LrState, top: LrState, ahead: Ahead) -> ChainEnd {
        let next = |&top: &LrState| Some(self.after(below, self.skipped(top, ahead)?));
        let chain = std::iter::successors(Some(top), next).take(LONGEST_CHAIN);
        let (length, state) = chain.enumerate().last().unwrap_or((0, top));
        ChainEnd { state, skipped_rules: if self.counts_rules { length } else { 0 } }
    }

    /// The states that a chain from `top` can pass, over any of `belows` and on any token. Sorted.
    pub(super) fn passed(&self, belows: &[LrState], top: LrState) -> Vec<LrState> {
        if self.skippable_rules(top).next().is_none() {
            return Vec::new();
        }
        let mut seen = FxHashSet::default();
        let mut pending: Vec<_> = belows.iter().map(|&below| (below, top)).collect();
        while let Some((below, top)) = pending.pop() {
            if seen.insert((below, top)) {
                let next = self.skippable_rules(top).map(|rule| self.after(below, rule));
                pending.extend(next.map(|next| (below, next)));
            }
        }
        let mut passed: Vec<LrState> = seen.into_iter().map(|(_, top)| top).collect();
        passed.sort_unstable();
        passed.dedup();
        passed.retain(|&state| self.skippable_rules(state).next().is_some());
        passed
    }

    fn skippable_rules(&self, state: LrState) -> impl Iterator<Item = RuleId> {
        let rules = self.tables.rows[state].reductions.iter().map(|reduction| reduction.rule);
        rules.filter(|&rule| self.skippable[rule])
    }

    /// The state after a reduction by `rule` that uncovers `below`.
    pub(super) fn after(&self, below: LrState, rule: RuleId) -> LrState {
        self.packed.goto(below, self.grammar.rules[rule].left)
    }
}
