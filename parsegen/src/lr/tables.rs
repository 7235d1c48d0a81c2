//! The decisions of a deterministic parser, and the record of how they were reached.

use common::index::IdVec;

use super::automaton::target;
use super::{Automaton, LrState, Reduction};
use crate::grammar::{Nonterminal, RuleId, Terminal};

#[derive(Clone, Debug)]
pub(crate) struct Tables {
    /// The automaton with its conflicts, numbered as `rows`: without the states that settling them
    /// made unreachable, and without the shifts into those.
    pub(crate) automaton: Automaton,
    pub(crate) rows: IdVec<LrState, Row>,
    /// What precedence did not settle, sorted by state and token.
    pub(crate) conflicts: Vec<Conflict>,
    /// What precedence settled, sorted by state, rule and token.
    pub(crate) resolutions: Vec<Resolution>,
}

impl Tables {
    /// The state after `$end`, where the parser accepts. `None` if precedence cut it off.
    pub(crate) fn final_state(&self) -> Option<LrState> {
        let accepts = |row: &Row| row.default_reduction == Some(RuleId::ACCEPT);
        self.rows.entries().find(|(_, row)| accepts(row)).map(|(state, _)| state)
    }

    /// The tables for the steps that a GLR parser takes on one stack, which end at each conflict.
    pub(crate) fn with_splits(mut self) -> Self {
        self.conflicts.iter().for_each(|it| self.rows[it.state].splits.push(it.token));
        self
    }

    pub(crate) fn goto(&self, state: LrState, left: Nonterminal) -> Option<LrState> {
        self.automaton.states[state].successor(left)
    }
}

/// What one state does on each token. No token is in two of `shifts`, `reductions` and `errors`.
/// Its gotos are those of the automaton's state.
#[derive(Clone, Debug, Default)]
pub(crate) struct Row {
    /// Sorted by terminal.
    pub(crate) shifts: Vec<(Terminal, LrState)>,
    /// Those of the automaton's state, each with the tokens that it won, the default one too.
    pub(crate) reductions: Vec<Reduction>,
    /// The tokens that `%nonassoc` makes an error, in spite of a default reduction. Sorted.
    pub(crate) errors: Vec<Terminal>,
    /// The tokens on which a GLR parser splits. Its row lists them as errors. Sorted.
    pub(crate) splits: Vec<Terminal>,
    /// The rule for all other tokens, chosen as Bison does. [`RuleId::ACCEPT`] accepts.
    pub(crate) default_reduction: Option<RuleId>,
}

impl Row {
    /// The entry of the textbook's table, which knows no default reduction.
    pub(crate) fn action(&self, token: Terminal) -> Option<Action> {
        let reduction = || self.reductions.iter().find(|one| one.lookaheads.contains(token));
        target(&self.shifts, token)
            .map(Action::Shift)
            .or_else(|| reduction().map(|reduction| Action::Reduce(reduction.rule)))
            .or_else(|| self.errors.contains(&token).then_some(Action::Error))
    }

    pub(crate) fn splits_on(&self, token: Terminal) -> bool {
        self.splits.binary_search(&token).is_ok()
    }

    /// The entries that the default reduction does not cover, sorted by terminal. A state with a
    /// default and no such entry reduces without reading a token.
    pub(crate) fn explicit_actions(&self) -> Vec<(Terminal, Action)> {
        let mut actions: Vec<_> =
            self.shifts.iter().map(|&(token, to)| (token, Action::Shift(to))).collect();
        for Reduction { rule, lookaheads } in &self.reductions {
            if Some(*rule) != self.default_reduction {
                actions.extend(lookaheads.iter().map(|token| (token, Action::Reduce(*rule))));
            }
        }
        actions.extend(self.errors.iter().map(|&token| (token, Action::Error)));
        actions.retain(|&(token, _)| !self.splits_on(token));
        actions.extend(self.splits.iter().map(|&token| (token, Action::Error)));
        actions.sort_by_key(|&(token, _)| token);
        actions
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Action {
    Shift(LrState),
    Reduce(RuleId),
    /// An error by `%nonassoc`.
    Error,
}

/// Two or more actions on one token. The shift wins, or else the first rule, unless `%nonassoc`
/// made the token an error; [`Row::action`] tells.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Conflict {
    pub(crate) state: LrState,
    pub(crate) token: Terminal,
    pub(crate) shift: Option<LrState>,
    /// In ascending order; never empty.
    pub(crate) reductions: Vec<RuleId>,
}

impl Conflict {
    /// What it adds to Bison's count of shift/reduce conflicts.
    pub(crate) fn shift_reduce_count(&self) -> usize {
        usize::from(self.shift.is_some())
    }

    /// What it adds to Bison's count of reduce/reduce conflicts.
    pub(crate) fn reduce_reduce_count(&self) -> usize {
        self.reductions.len() - 1
    }
}

/// A choice between shifting `token` and reducing by `rule`, made by their precedence.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Resolution {
    pub(crate) state: LrState,
    pub(crate) rule: RuleId,
    pub(crate) token: Terminal,
    pub(crate) verdict: Verdict,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Verdict {
    /// Shift: the token binds tighter.
    TokenHigher,
    /// Reduce: the rule binds tighter.
    RuleHigher,
    /// Reduce: one level, `%left`.
    Left,
    /// Shift: one level, `%right`.
    Right,
    /// Error: one level, `%nonassoc`.
    Nonassociative,
}

impl Verdict {
    pub(crate) fn shifts(self) -> bool {
        matches!(self, Self::TokenHigher | Self::Right)
    }

    pub(crate) fn reduces(self) -> bool {
        matches!(self, Self::RuleHigher | Self::Left)
    }
}
