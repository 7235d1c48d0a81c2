//! Deterministic automata over byte classes, and all that a scanner needs of them at run time.

mod classes;
pub(crate) mod derivatives;
mod hopcroft;
mod operators;
mod partition;
mod parts;
pub(crate) mod rounds;
mod subsets;
#[cfg(test)]
mod tests;

use common::index::IdVec;
use common::index_type;

use crate::regex::ByteSet;
pub(crate) use crate::regex::Mark;
use crate::spec::{ConditionId, RuleId};
pub(crate) use classes::{ByteClass, ByteClasses};
pub(crate) use hopcroft::minimise;
pub(crate) use operators::{as_nfa, of_regex, operator_nfa};
pub(crate) use parts::{capture_finder, split};
pub(crate) use subsets::{Members, subsets};

index_type! {
    pub(crate) struct DfaState;
}

impl DfaState {
    /// Every DFA has this state. It accepts nothing, and all its transitions lead back to it.
    pub const DEAD: Self = Self::new(0);
}

/// Where in its line a token starts.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum LinePosition {
    Inside = 0,
    /// The rules with `^` hold too.
    Start = 1,
}

/// A complete DFA. In a minimal one, the states are numbered breadth first from the starts, and
/// only [`DfaState::DEAD`] cannot reach an accepting state.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub(crate) struct Dfa {
    pub classes: ByteClasses,
    /// The state in which a run begins, for each entry. A scanner has two entries for each start
    /// condition (see [`Self::start`]); any other automaton has one.
    pub starts: Vec<DfaState>,
    /// The rules that each state accepts, in ascending order. In [`Automata::dfa`] there is at
    /// most one, the winner, unless the scanner uses `REJECT`.
    pub accepts: IdVec<DfaState, Vec<RuleId>>,
    /// A row of `classes.len()` targets for each state.
    pub transitions: Vec<DfaState>,
}

impl Dfa {
    /// The number of states, the dead one included.
    pub fn len(&self) -> usize {
        self.accepts.len()
    }

    /// All states but the dead one.
    pub fn live_states(&self) -> impl Iterator<Item = DfaState> + Clone + use<> {
        self.accepts.ids().skip(1)
    }

    /// Where a scanner's run begins.
    pub fn start(&self, condition: ConditionId, position: LinePosition) -> DfaState {
        self.starts[2 * condition.index() + position as usize]
    }

    /// The targets of `state`, by class.
    pub fn row(&self, state: DfaState) -> &[DfaState] {
        &self.transitions[state.index() * self.classes.len()..][..self.classes.len()]
    }

    pub fn next(&self, state: DfaState, class: ByteClass) -> DfaState {
        self.row(state)[class.index()]
    }

    pub fn step(&self, state: DfaState, byte: u8) -> DfaState {
        self.next(state, self.classes.of(byte))
    }

    /// The rule that wins in `state`.
    pub fn accepted(&self, state: DfaState) -> Option<RuleId> {
        self.accepts[state].first().copied()
    }

    /// Forgets all accepted rules but the winners, so that more states can merge.
    pub fn keep_winners(&mut self) {
        self.accepts.iter_mut().for_each(|rules| rules.truncate(1));
    }

    /// The live targets of `state`, each with all bytes that lead there, by their least byte.
    pub fn edges(&self, state: DfaState) -> Vec<(ByteSet, DfaState)> {
        let mut edges: Vec<(ByteSet, DfaState)> = Vec::new();
        for (class, &target) in self.classes.ids().zip(self.row(state)) {
            let members = self.classes.members(class);
            match edges.iter_mut().find(|(_, known)| *known == target) {
                Some((bytes, _)) => *bytes = *bytes | members,
                None if target != DfaState::DEAD => edges.push((members, target)),
                None => {}
            }
        }
        edges
    }
}

/// The automata of one scanner.
#[derive(Clone, Debug)]
pub(crate) struct Automata {
    /// The minimal DFA of all rules, each with its trailing context. Thanks to the built-in rules,
    /// every byte leads from a start to an accepting state, so an empty match never wins, even
    /// where a start state accepts.
    pub dfa: Dfa,
    pub splits: IdVec<RuleId, Split>,
    /// For each rule that has named captures, how to find them.
    pub captures: IdVec<RuleId, Option<CaptureFinder>>,
}

/// How much of a rule's match is the token. The rest is trailing context, and is scanned again.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Split {
    /// All of it.
    Whole,
    /// The first `n` bytes.
    FixedHead(usize),
    /// All but the last `n` bytes.
    FixedTail(usize),
    Variable(Box<VariableSplit>),
}

/// The token is the longest prefix of the match that `head` accepts, and whose remainder
/// `reversed_tail` accepts when it reads backwards from the end. There always is one.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub(crate) struct VariableSplit {
    pub head: Dfa,
    pub reversed_tail: Dfa,
}

/// Finds the captures in a token's text, after the match, in two linear passes:
///
/// ```text
/// ahead[len] = backward.starts[0]
/// for i in len-1 down to 0:  ahead[i] = backward.step(ahead[i+1], text[i])
/// row = 0
/// for i in 0 to len, both included:
///     step = forward[row][ahead[i]]
///     for mark in step.marks:  offset[mark] = i
///     row = step.next
/// ```
///
/// A capture whose marks were never set took no part in the match.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct CaptureFinder {
    /// Only its transitions matter.
    pub backward: Dfa,
    /// Each row has a step for each state of `backward`.
    pub forward: Vec<IdVec<DfaState, CaptureStep>>,
}

#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
pub(crate) struct CaptureStep {
    /// A row of [`CaptureFinder::forward`].
    pub next: usize,
    pub marks: Vec<Mark>,
}
