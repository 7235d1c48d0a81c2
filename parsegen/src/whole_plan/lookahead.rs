//! Finds the dispatches that need no code to read a token after a jump.
//!
//! A shift leaves the parser without a lookahead. It stays so through the states that read none,
//! and through their jumps. Every dispatch that this does not reach by a jump finds a token.

use common::index::IdVec;

use super::{Direct, Dispatch, DispatchId, Step};
use crate::grammar::Grammar;
use crate::lr::LrState;

pub(super) fn held_after_jumps(grammar: &Grammar, direct: &Direct) -> IdVec<DispatchId, bool> {
    let mut held = IdVec::filled(true, direct.dispatches.len());
    let mut taken = IdVec::filled(false, direct.jumps.len());
    let shifts = direct.dispatches.iter().flat_map(Dispatch::steps).filter_map(|step| match step {
        Step::Shift(state) => Some(state),
        _ => None,
    });
    let mut without_token: Vec<LrState> = shifts.chain([LrState::START]).collect();
    while let Some(state) = without_token.pop() {
        let jump = match direct.dispatches[direct.states[state]] {
            Dispatch::Always(Step::Reduce(rule)) => direct.gotos[grammar.rules[rule].left],
            Dispatch::Always(Step::Skip(jump)) => Some(jump),
            _ => None,
        };
        if let Some(jump) = jump.filter(|&jump| !std::mem::replace(&mut taken[jump], true)) {
            for target in direct.jumps[jump].targets() {
                held[direct.states[target]] = false;
                without_token.push(target);
            }
        }
    }
    held
}
