//! What the code of each state does in a direct-coded scanner.

use common::index::IdVec;

use crate::dfa::{Dfa, DfaState};
use crate::regex::ByteSet;
use crate::spec::RuleId;

/// A state's code: skip the `run`, note the match if it `marks`, then follow one of the `edges`.
/// If none fits, the token ends here if the state `accepts`, and else at the last mark.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Step {
    /// The bytes on which the state loops. It may be empty.
    pub run: ByteSet,
    pub accepts: Option<RuleId>,
    /// It accepts, and an edge leads to a state that does not, so a run may have to come back.
    pub marks: bool,
    /// The edges to other live states, by their least byte.
    pub edges: Vec<(ByteSet, DfaState)>,
}

pub(super) fn steps(dfa: &Dfa) -> IdVec<DfaState, Step> {
    dfa.accepts.ids().map(|state| step(dfa, state)).collect()
}

fn step(dfa: &Dfa, state: DfaState) -> Step {
    let mut edges = dfa.edges(state);
    let own = edges.iter().position(|&(_, target)| target == state);
    let run = own.map_or(ByteSet::EMPTY, |index| edges.remove(index).0);
    let accepts = dfa.accepted(state);
    let may_fail = edges.iter().any(|&(_, target)| dfa.accepted(target).is_none());
    Step { run, accepts, marks: accepts.is_some() && may_fail, edges }
}

/// The rule for blanks, if a match of it that opens with a space may as well be cut in two after
/// that space, as one of `[ \t\n]+` may. Where its action is empty, a scanner can then step over
/// the single space between two tokens with one test.
pub(crate) fn divisible_blank(dfa: &Dfa, start: DfaState) -> Option<RuleId> {
    let blank = dfa.step(start, b' ');
    let Step { run, accepts, edges, .. } = step(dfa, blank);
    accepts.filter(|_| edges.is_empty() && run.iter().all(|byte| dfa.step(start, byte) == blank))
}
