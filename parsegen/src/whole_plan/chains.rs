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

use super::listed_actions;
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

pub(super) struct Chains<'a> {
    grammar: &'a Grammar,
    tables: &'a lr::Tables,
    listed: IdVec<LrState, Vec<(Terminal, Action)>>,
    skippable: IdVec<RuleId, bool>,
}

impl<'a> Chains<'a> {
    pub(super) fn new(
        grammar: &'a Grammar,
        tables: &'a lr::Tables,
        passes_value: impl Fn(RuleId) -> bool,
    ) -> Self {
        let rules = grammar.rules.entries();
        let skippable = rules.map(|(id, rule)| rule.right.len() == 1 && passes_value(id)).collect();
        let listed = tables.rows.iter().map(listed_actions).collect();
        Self { grammar, tables, listed, skippable }
    }

    /// The tokens that `state` looks for.
    pub(super) fn listed(&self, state: LrState) -> &[(Terminal, Action)] {
        &self.listed[state]
    }

    /// What `state` does; `None` if that depends on a token that is not known.
    pub(super) fn action(&self, state: LrState, ahead: Ahead) -> Option<Action> {
        let listed = &self.listed[state];
        let found = match ahead {
            Ahead::Unknown if !listed.is_empty() => return None,
            Ahead::Token(token) => listed.binary_search_by_key(&token, |&(token, _)| token).ok(),
            Ahead::Unknown | Ahead::Unlisted => None,
        };
        let default = || self.tables.rows[state].default_reduction.map(Action::Reduce);
        Some(found.map(|index| listed[index].1).or_else(default).unwrap_or(Action::Error))
    }

    /// The rule that `state` skips, if it is known to skip one.
    pub(super) fn skipped(&self, state: LrState, ahead: Ahead) -> Option<RuleId> {
        match self.action(state, ahead)? {
            Action::Reduce(rule) if self.skippable[rule] => Some(rule),
            _ => None,
        }
    }

    /// The state on top once the chain that starts with `top` over `below` has ended.
    pub(super) fn end(&self, below: LrState, top: LrState, ahead: Ahead) -> LrState {
        let next = |&top: &LrState| self.after(below, self.skipped(top, ahead)?);
        std::iter::successors(Some(top), next).take(LONGEST_CHAIN).last().unwrap_or(top)
    }

    /// The states that a chain from `top` can pass, over any of `belows` and on any token. Sorted.
    pub(super) fn passed(&self, belows: &[LrState], top: LrState) -> Vec<LrState> {
        let mut seen = FxHashSet::default();
        let mut pending: Vec<_> = belows.iter().map(|&below| (below, top)).collect();
        while let Some((below, top)) = pending.pop() {
            if seen.insert((below, top)) {
                let next = self.skippable_rules(top).filter_map(|rule| self.after(below, rule));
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

    fn after(&self, below: LrState, rule: RuleId) -> Option<LrState> {
        self.tables.goto(below, self.grammar.rules[rule].left)
    }
}
