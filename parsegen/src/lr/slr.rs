//! The lookaheads that do not depend on the state (DeRemer, "Simple LR(k) Grammars", 1971).
//!
//! LR(0) reduces on every token, and SLR(1) on those that may follow the left side anywhere. In
//! `S -> A b | a a`, `A -> a`, the state after `a` holds `A -> a .` and `S -> a . a`: LR(0) has a
//! conflict on `a`, and SLR(1) reduces on `b` alone.

use common::bit_set::BitSet;

use super::Automaton;
use crate::grammar::{Grammar, RuleId, Terminal};
use crate::sets::Sets;

/// SLR(1): each reduction gets FOLLOW of its left side.
pub(super) fn with_follow(grammar: &Grammar, sets: &Sets, automaton: Automaton) -> Automaton {
    with_lookaheads(automaton, |rule| &sets.follow[grammar.rules[rule].left])
}

/// LR(0): each reduction gets every token that occurs in a rule.
pub(super) fn with_every_token(grammar: &Grammar, automaton: Automaton) -> Automaton {
    let symbols = grammar.rules.iter().flat_map(|rule| &rule.right);
    let tokens = BitSet::of(grammar.terminals.len(), symbols.filter_map(|one| one.terminal()));
    with_lookaheads(automaton, |_| &tokens)
}

fn with_lookaheads<'a>(
    mut automaton: Automaton,
    of: impl Fn(RuleId) -> &'a BitSet<Terminal>,
) -> Automaton {
    let reductions = automaton.states.iter_mut().flat_map(|state| &mut state.reductions);
    for reduction in reductions.filter(|reduction| reduction.rule != RuleId::ACCEPT) {
        reduction.lookaheads.union_with(of(reduction.rule));
    }
    automaton
}
