//! Settles the conflicts of an automaton as yacc does (Aho, Johnson and Ullman, "Deterministic
//! Parsing of Ambiguous Grammars", 1975), and chooses the default reductions.
//!
//! Between a shift and a reduction, the higher precedence wins, and on one level associativity
//! decides. What is left is a [`Conflict`], which goes to the shift, or else to the first rule.
//! With `%left '+'`, the state of `E -> E + E .` and `E -> E . + E` reduces on `+`.

use std::cmp::{Ordering, Reverse};

use common::bit_set::BitSet;
use common::index::IdVec;

use super::automaton::target;
use super::{
    Automaton, Conflict, DefaultReductions, LrState, Resolution, Row, State, Tables, Verdict,
};
use crate::grammar::{Associativity, Grammar, RuleId, Terminal};

/// A row for every state of `automaton`, reachable or not.
pub(super) fn resolve(
    grammar: &Grammar,
    automaton: Automaton,
    defaults: DefaultReductions,
) -> Tables {
    let (mut rows, mut conflicts, mut resolutions) = (IdVec::new(), Vec::new(), Vec::new());
    for (id, state) in automaton.states.entries() {
        let mut row = Row {
            shifts: state.shifts.clone(),
            reductions: state.reductions.clone(),
            ..Row::default()
        };
        if !state.is_consistent() {
            let shifted = apply_precedence(grammar, id, &mut row, &mut resolutions);
            prefer_earlier(id, &mut row, shifted, &mut conflicts);
        }
        row.default_reduction = default_reduction(state, &row, defaults);
        rows.push(row);
    }
    Tables { automaton, rows, conflicts, resolutions }
}

/// What precedence says between reducing by `rule` and shifting `token`.
pub(super) fn verdict(grammar: &Grammar, rule: RuleId, token: Terminal) -> Option<Verdict> {
    let (rule, token) = (grammar.rule_precedence(rule)?, grammar.terminals[token].precedence?);
    match (token.level.cmp(&rule.level), token.associativity) {
        (Ordering::Greater, _) => Some(Verdict::TokenHigher),
        (Ordering::Less, _) => Some(Verdict::RuleHigher),
        (Ordering::Equal, Associativity::Left) => Some(Verdict::Left),
        (Ordering::Equal, Associativity::Right) => Some(Verdict::Right),
        (Ordering::Equal, Associativity::Nonassociative) => Some(Verdict::Nonassociative),
        (Ordering::Equal, Associativity::Unspecified) => None,
    }
}

/// Drops the actions that lose by precedence, and gives the tokens that are still shifted. Rules
/// take their turns in order, and a shift that lost to one does not meet the next.
fn apply_precedence(
    grammar: &Grammar,
    state: LrState,
    row: &mut Row,
    resolutions: &mut Vec<Resolution>,
) -> BitSet<Terminal> {
    let mut shifted = BitSet::of(grammar.terminals.len(), row.shifts.iter().map(|shift| shift.0));
    for reduction in &mut row.reductions {
        let mut contested = reduction.lookaheads.clone();
        contested.intersect_with(&shifted);
        for token in contested.iter() {
            let Some(verdict) = verdict(grammar, reduction.rule, token) else { continue };
            resolutions.push(Resolution { state, rule: reduction.rule, token, verdict });
            if !verdict.shifts() {
                shifted.remove(token);
            }
            if !verdict.reduces() {
                reduction.lookaheads.remove(token);
            }
            row.errors.extend((verdict == Verdict::Nonassociative).then_some(token));
        }
    }
    row.errors.sort_unstable();
    row.shifts.retain(|&(token, _)| shifted.contains(token));
    shifted
}

/// Records the tokens that still have several actions, and leaves each with one.
fn prefer_earlier(
    state: LrState,
    row: &mut Row,
    mut taken: BitSet<Terminal>,
    conflicts: &mut Vec<Conflict>,
) {
    let mut losses: Vec<(Terminal, RuleId)> = Vec::new();
    for reduction in &mut row.reductions {
        let mut lost = reduction.lookaheads.clone();
        lost.intersect_with(&taken);
        losses.extend(lost.iter().map(|token| (token, reduction.rule)));
        taken.union_with(&reduction.lookaheads);
        reduction.lookaheads.subtract(&lost);
    }
    losses.sort_unstable();
    for losers in losses.chunk_by(|one, other| one.0 == other.0) {
        let token = losers[0].0;
        let winner = row.reductions.iter().find(|one| one.lookaheads.contains(token));
        let rules = winner.map(|one| one.rule).into_iter().chain(losers.iter().map(|loss| loss.1));
        let shift = target(&row.shifts, token);
        conflicts.push(Conflict { state, token, shift, reductions: rules.collect() });
    }
    for reduction in &mut row.reductions {
        row.errors.iter().for_each(|&token| reduction.lookaheads.remove(token));
    }
}

/// The reduction that won the most tokens. A state that shifts `error` has none, so that an error
/// is noticed while that shift is still on offer.
fn default_reduction(state: &State, row: &Row, defaults: DefaultReductions) -> Option<RuleId> {
    let first = row.reductions.first()?.rule;
    match defaults {
        _ if first == RuleId::ACCEPT => Some(first),
        DefaultReductions::Accepting => None,
        _ if state.is_consistent() => Some(first),
        DefaultReductions::Consistent => None,
        DefaultReductions::Most if target(&row.shifts, Terminal::ERROR).is_some() => None,
        DefaultReductions::Most => {
            let winners = row.reductions.iter().filter(|one| !one.lookaheads.is_empty());
            winners.min_by_key(|one| Reverse(one.lookaheads.len())).map(|one| one.rule)
        }
    }
}
