//! The direct code of an LR parser, as blocks and the edges between them (after Pennello, "Very
//! fast LR parsing", 1986, and Bhamidipaty and Proebsting, "Very fast YACC-compatible parsers",
//! 1998).
//!
//! ```text
//! S: 'a' S | 'b'      Test:  on 'a', state 1 to Shift A;  on 'b', state 2 to Shift B;  else the table
//!                     Shift A: to Test        Shift B: to Reduce `S: 'b'`, and from there to Goto
//!                     Goto:  over state 0, state 3 to the table;  else state 4 to Reduce `S: 'a' S`
//! ```

use common::index::IdVec;
use common::index_type;

use super::{Case, Costs, Decision};
use crate::grammar::{Nonterminal, RuleId, Terminal};
use crate::lr::LrState;

index_type! {
    pub(crate) struct BlockId;
}

/// Each edge leads to a later block, unless it closes a cycle.
#[derive(Clone, Debug)]
pub(crate) struct Graph {
    pub(crate) blocks: IdVec<BlockId, Block>,
    /// The [`Block::Reduce`] of each rule that has one. The table loop hands over there.
    pub(crate) rules: IdVec<RuleId, Option<BlockId>>,
    /// The [`Block::Test`] at which the table loop hands over in each state, once it has read the
    /// token. See [`Costs::enters_states`].
    pub(crate) states: IdVec<LrState, Option<BlockId>>,
    /// Whether the [`Block::Reduce`]s with one length and edge have the code after their actions once.
    pub(crate) shares_rule_ends: bool,
}

#[derive(Clone, Debug)]
pub(crate) enum Block {
    /// Chooses by the token, for `states` that act alike. It is first read if there is none and
    /// `may_lack_token`; an action that discards it must hand over to the table loop.
    Test { states: Vec<LrState>, may_lack_token: bool, choice: Choice },
    /// Pushes the token, which is one of `tokens`, with the state that the edge names. Then the
    /// next token is read, if `reads`.
    Shift { tokens: Vec<Terminal>, reads: bool, next: Edge },
    /// Runs the action, and puts the left side in the place of the right. Its state is not yet known.
    Reduce { rule: RuleId, next: Edge },
    /// Chooses the state for the top of the stack by the one below: the goto of `left`, or without one
    /// the end of a chain of unit rules. If `reads_first`, every edge
    /// leads to a `Test` and skips no counted rule, and a missing token is read before the choice.
    Goto { left: Option<Nonterminal>, reads_first: bool, choice: Choice },
}

/// A choice among edges. The keys are the numbers of terminals, or of states.
#[derive(Clone, Debug)]
pub(crate) struct Choice {
    /// The last has no keys, and takes all that are left.
    pub(crate) cases: Vec<Case<Edge>>,
    /// Two-way tests that lead to the index of a case, if they are faster than a `switch`.
    pub(crate) tests: Option<Decision>,
    /// Whether the last case first looks the key up in the packed row of the block's states or
    /// nonterminal, and hands an entry that it finds to the table loop. This gives the lookup a
    /// branch of its own, which a processor predicts far better than the one that the loop shares.
    pub(crate) looks_up: bool,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) struct Edge {
    /// A [`Block::Shift`] pushes this state. Before any other destination it replaces the top.
    pub(crate) state: Option<NextState>,
    /// How many unit rules are skipped on the way; 0 unless the target counts them. Never before a
    /// [`Block::Shift`], whose own edge has those that follow the shift.
    pub(crate) skipped_rules: usize,
    pub(crate) to: Destination,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) enum NextState {
    Known(LrState),
    /// The token's entry in the packed row of this state.
    InRowOf(LrState),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Destination {
    Block(BlockId),
    /// The table loop decides what the state on top does. Syntax errors are found there.
    TableAction,
    /// The table loop reduces by this rule, which has no block.
    TableReduce(RuleId),
    /// The table loop finds the state for this nonterminal, which is on top of the stack.
    TableGoto(Nonterminal),
    Accept,
}

impl Choice {
    pub(super) fn new(mut cases: Vec<Case<Edge>>, looks_up: bool, costs: &Costs) -> Self {
        cases.iter_mut().for_each(|case| case.keys.sort_unstable());
        cases.sort_by_key(|case| case.keys.is_empty());
        Self { tests: Decision::new(&cases, costs.most_tests), cases, looks_up }
    }
}

impl From<Destination> for Edge {
    fn from(to: Destination) -> Self {
        Self { state: None, skipped_rules: 0, to }
    }
}

impl Edge {
    /// The block that it leads to, if it stays in direct code.
    pub(crate) fn block(&self) -> Option<BlockId> {
        match self.to {
            Destination::Block(id) => Some(id),
            _ => None,
        }
    }
}

impl Block {
    pub(crate) fn edges(&self) -> impl DoubleEndedIterator<Item = &Edge> {
        let (cases, next) = match self {
            Self::Test { choice, .. } | Self::Goto { choice, .. } => (&choice.cases[..], None),
            Self::Shift { next, .. } | Self::Reduce { next, .. } => (&[][..], Some(next)),
        };
        cases.iter().map(|case| &case.outcome).chain(next)
    }

    pub(super) fn edges_mut(&mut self) -> impl Iterator<Item = &mut Edge> {
        let (cases, next) = match self {
            Self::Test { choice, .. } | Self::Goto { choice, .. } => (&mut choice.cases[..], None),
            Self::Shift { next, .. } | Self::Reduce { next, .. } => (&mut [][..], Some(next)),
        };
        cases.iter_mut().map(|case| &mut case.outcome).chain(next)
    }
}

impl Graph {
    pub(super) fn empty(rules: usize, states: usize) -> Self {
        let (rules, states) = (IdVec::filled(None, rules), IdVec::filled(None, states));
        Self { blocks: IdVec::new(), rules, states, shares_rule_ends: false }
    }
}
