//! Merges the shifts of a state into few cases.
//!
//! Most edges would be shifts: every state that expects an operand has one for each token that can
//! open it. So even where there are edges to spare, only the likely shifts of a state get their own.

use indexmap::IndexMap;
use rustc_hash::FxBuildHasher;

use super::Case;
use super::chains::{ChainEnd, Chains};
use super::switches::{DispatchId, Move, Switches};
use crate::grammar::Terminal;
use crate::lr::{Action, LrState};

/// How many of a state's shifts get an edge of their own, if it has more than two beyond these.
const LIKELY_SHIFTS: usize = 6;
/// A shift in the state itself counts as much as this many of the same token anywhere.
const OWN_TRAFFIC: usize = 16;

/// What becomes of the tokens of one case.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Outcome {
    Move(Move),
    /// They are shifted into several states that act like this one.
    ShiftByTable(LrState),
    /// They are left to the table loop.
    Table,
}

/// The cases of a dispatch. Shifts into states that act alike are merged, and so are unlikely ones.
pub(super) fn merge(chains: &Chains, switches: &Switches, id: DispatchId) -> Vec<Case<Outcome>> {
    let dispatch = &switches.dispatches[id];
    let mut shifts: IndexMap<_, Case<Outcome>, FxBuildHasher> = IndexMap::default();
    let mut others = Vec::new();
    for Case { keys, weight, outcome } in dispatch.cases.iter().cloned() {
        let case = Case { keys, weight, outcome: Outcome::Move(outcome) };
        let Move::Shift(ChainEnd { state, .. }) = outcome else {
            others.push(case);
            continue;
        };
        let token = Some(Terminal::new(case.keys[0]));
        let is_in_row = case.keys.len() == 1
            && chains.packed.action(dispatch.states[0], token) == Action::Shift(state);
        let alike = switches.states[state].filter(|_| is_in_row).ok_or(outcome);
        let merge = |merged: &mut Case<Outcome>| {
            merged.keys.extend(&case.keys);
            merged.weight += case.weight;
            merged.outcome = Outcome::ShiftByTable(state);
        };
        shifts.entry(alike).and_modify(merge).or_insert(case);
    }
    let mut cases: Vec<_> = shifts.into_values().collect();
    if cases.len() > LIKELY_SHIFTS + 2 {
        // Where a state has seen too few tokens to tell, those that are common anywhere come first.
        let anywhere = |case: &Case<_>| {
            case.keys.iter().map(|&key| switches.tokens[Terminal::new(key)]).sum::<usize>()
        };
        cases.sort_by_cached_key(|case| {
            std::cmp::Reverse(OWN_TRAFFIC * case.weight + anywhere(case))
        });
        let unlikely = Case::merged(cases.split_off(LIKELY_SHIFTS), Outcome::Table);
        cases.push(unlikely);
    }
    cases.extend(others);
    cases
}
