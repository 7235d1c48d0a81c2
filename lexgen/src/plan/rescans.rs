//! Finds out whether a scanner may read far past the end of its token.
//!
//! With the rules `a` and `a*b`, each token of `aaaa…` reads all the rest of the input: quadratic
//! time. Reps ("Maximal-munch tokenization in linear time", 1998) remembers the pairs of state and
//! position that such a run went through, and stops any later run that meets one.
//!
//! A long stretch past the token's end must go round a cycle. Either no state of that cycle
//! accepts, and the run backs up; or the stretch is trailing context, which is given back.

use common::bit_set::BitSet;
use common::index::IdVec;

use crate::dfa::{Dfa, DfaState};
use crate::spec::{RuleId, Spec};

/// Whether `dfa` has such a cycle.
pub(super) fn may_be_long(spec: &Spec, dfa: &Dfa) -> bool {
    let mut sources: IdVec<DfaState, Vec<DfaState>> = IdVec::filled(Vec::new(), dfa.len());
    let mut targets = sources.clone();
    for state in dfa.live_states() {
        for &target in dfa.row(state) {
            if target != DfaState::DEAD && sources[target].last() != Some(&state) {
                sources[target].push(state);
                targets[state].push(target);
            }
        }
    }

    let gives_back = |rule: RuleId| {
        spec.rules[rule].pattern.tail.as_ref().is_some_and(|tail| tail.fixed_len().is_none())
    };
    let mut suspects = BitSet::new(dfa.len());
    let mut pending: Vec<_> =
        dfa.live_states().filter(|&state| dfa.accepted(state).is_some_and(gives_back)).collect();
    while let Some(state) = pending.pop() {
        if suspects.insert(state) {
            pending.extend(&sources[state]);
        }
    }
    for state in dfa.live_states().filter(|&state| dfa.accepted(state).is_none()) {
        suspects.insert(state);
    }

    peel(&mut suspects, &sources, &targets);
    !suspects.is_empty()
}

/// Removes states that have no neighbour `before` them in the set, until only cycles and what
/// follows them are left.
fn peel(
    states: &mut BitSet<DfaState>,
    before: &IdVec<DfaState, Vec<DfaState>>,
    after: &IdVec<DfaState, Vec<DfaState>>,
) {
    let inside = |others: &Vec<DfaState>| others.iter().filter(|&&it| states.contains(it)).count();
    let mut counts: IdVec<DfaState, usize> = before.iter().map(inside).collect();
    let mut pending: Vec<_> = states.iter().filter(|&state| counts[state] == 0).collect();
    while let Some(state) = pending.pop() {
        states.remove(state);
        for &other in &after[state] {
            counts[other] -= 1;
            if counts[other] == 0 && states.contains(other) {
                pending.push(other);
            }
        }
    }
}
