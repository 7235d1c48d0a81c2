//! What the busy states do, as switches with the unit rules skipped, and how often each case is
//! taken.
//!
//! A [`Dispatch`] switches on the token, and a [`Jump`] on the state below the top of the stack.
//! Equal ones are shared, and their traffic adds up.

use std::rc::Rc;

use common::index::IdVec;
use common::index_type;
use indexmap::{IndexMap, IndexSet};
use rustc_hash::{FxBuildHasher, FxHashMap};

use super::Case;
use super::chains::{Ahead, ChainEnd, Chains};
use super::packed::{gotos, listed_actions};
use super::traffic::Traffic;
use crate::grammar::{Nonterminal, RuleId, Terminal};
use crate::lr::{Action, LrState};

index_type! {
    pub(super) struct DispatchId;
}

index_type! {
    pub(super) struct JumpId;
}

pub(super) struct Switches {
    /// What each state does. `None` if it reads no token, or is too quiet to have been looked at.
    pub(super) states: IdVec<LrState, Option<DispatchId>>,
    pub(super) dispatches: IdVec<DispatchId, Dispatch>,
    /// Where a reduction leads, by its left side. `None` if no state has such a goto.
    pub(super) gotos: IdVec<Nonterminal, Option<JumpId>>,
    pub(super) jumps: IdVec<JumpId, Jump>,
    /// How often each token is shifted.
    pub(super) tokens: IdVec<Terminal, usize>,
    /// How often each rule is reduced, and not skipped.
    pub(super) rules: IdVec<RuleId, usize>,
}

pub(super) struct Dispatch {
    /// The states that act in this way, in ascending order.
    pub(super) states: Vec<LrState>,
    /// By terminal. No two have one outcome. The last has no keys, and is no shift.
    pub(super) cases: Vec<Case<Move>>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(super) enum Move {
    /// Pushes the token and the state past the unit rules that would follow at once.
    Shift(ChainEnd),
    /// Reduces, and takes the jump in [`Switches::gotos`].
    Reduce(RuleId),
    /// Replaces the state on top, as a chain of unit reductions would. The value stays.
    Skip(JumpId),
    Error,
}

pub(super) struct Jump {
    /// The nonterminal whose goto this is; `None` for a [`Move::Skip`].
    pub(super) left: Option<Nonterminal>,
    /// By the state below. Never empty, and all have keys.
    pub(super) cases: Vec<Case<ChainEnd>>,
}

impl Switches {
    /// Looks at the states with the `count` busiest rows.
    pub(super) fn of_busy_states(chains: &Chains, traffic: &Traffic, count: usize) -> Self {
        let mut builder = Builder {
            chains,
            predecessors: chains.tables.automaton.predecessors(),
            classes: FxHashMap::default(),
            jumps: IndexSet::default(),
        };
        let mut shared: IndexMap<Groups<Move>, Vec<LrState>, FxBuildHasher> = IndexMap::default();
        let mut states = IdVec::filled(None, chains.tables.rows.len());
        for state in busy_states(chains, traffic, count) {
            let entry = shared.entry(builder.dispatch(state));
            states[state] = Some(DispatchId::new(entry.index()));
            entry.or_default().push(state);
        }
        let gotos = gotos(chains.grammar, chains.tables);
        let gotos =
            gotos.entries().map(|(left, moves)| builder.jump(Some(left), moves, Ahead::Unknown));
        let gotos = gotos.collect();

        let dispatch = |(groups, states)| Dispatch { states, cases: unweighted(groups) };
        let jump = |(left, groups)| Jump { left, cases: unweighted(groups) };
        let mut switches = Self {
            states,
            dispatches: shared.into_iter().map(dispatch).collect(),
            gotos,
            jumps: builder.jumps.into_iter().map(jump).collect(),
            tokens: traffic.tokens.clone(),
            rules: IdVec::filled(0, chains.grammar.rules.len()),
        };
        switches.weigh(chains, traffic);
        switches
    }

    fn weigh(&mut self, chains: &Chains, traffic: &Traffic) {
        let mut decisions: FxHashMap<(DispatchId, Terminal, LrState), usize> = FxHashMap::default();
        for visit in &traffic.visits {
            if let Some(id) = self.states[visit.state] {
                *decisions.entry((id, visit.token, visit.below)).or_default() += 1;
            }
        }
        let mut jumps: FxHashMap<(JumpId, LrState), usize> = FxHashMap::default();
        for ((id, token, below), count) in decisions {
            if let Move::Skip(jump) = add(&mut self.dispatches[id].cases, token.index(), count) {
                *jumps.entry((jump, below)).or_default() += count;
            }
        }
        for &(rule, below) in &traffic.reductions {
            self.rules[rule] += 1;
            if let Some(jump) = self.gotos[chains.grammar.rules[rule].left] {
                *jumps.entry((jump, below)).or_default() += 1;
            }
        }
        for ((jump, below), count) in jumps {
            add(&mut self.jumps[jump].cases, below.index(), count);
        }
    }
}

/// Adds `count` to the weight of the case for `key`, and gives its outcome.
fn add<Outcome: Copy>(cases: &mut [Case<Outcome>], key: usize, count: usize) -> Outcome {
    let index = cases.iter().position(|case| case.keys.binary_search(&key).is_ok());
    let case = &mut cases[index.unwrap_or(cases.len() - 1)];
    case.weight += count;
    case.outcome
}

/// States with equal rows are busy together, since they can share their code.
fn busy_states(chains: &Chains, traffic: &Traffic, count: usize) -> Vec<LrState> {
    let packed = chains.packed;
    let states = traffic.states.ids().filter(|&state| packed.reads(state));
    if traffic.states.len() <= count {
        return states.collect();
    }
    let mut rows: FxHashMap<_, usize> = FxHashMap::default();
    for state in states.clone() {
        *rows.entry(packed.row(state)).or_default() += traffic.states[state];
    }
    // A row that is code has several edges.
    let least = least_weight(rows.values().copied().collect(), count / 3).max(1);
    states.filter(|&state| rows[&packed.row(state)] >= least).collect()
}

/// The least weight that at most `count` of `weights` reach.
pub(super) fn least_weight(mut weights: Vec<usize>, count: usize) -> usize {
    if weights.len() <= count {
        return 0;
    }
    *weights.select_nth_unstable_by(count, |one, other| other.cmp(one)).1 + 1
}

/// Sorted keys, grouped by their outcome.
type Groups<Outcome> = Vec<(Vec<usize>, Outcome)>;

fn group<Outcome: Eq + std::hash::Hash>(
    outcomes: impl Iterator<Item = (usize, Outcome)>,
) -> Groups<Outcome> {
    let mut groups: IndexMap<Outcome, Vec<usize>, FxBuildHasher> = IndexMap::default();
    outcomes.for_each(|(key, outcome)| groups.entry(outcome).or_default().push(key));
    groups.into_iter().map(|(outcome, keys)| (keys, outcome)).collect()
}

fn unweighted<Outcome>(groups: Groups<Outcome>) -> Vec<Case<Outcome>> {
    groups.into_iter().map(|(keys, outcome)| Case { keys, weight: 0, outcome }).collect()
}

/// The tokens that `state` lists, in groups that any state with its row treats alike: they have one
/// action, or are shifted and at once passed on to one nonterminal.
fn token_classes(chains: &Chains, state: LrState) -> Rc<[Vec<usize>]> {
    let class = |action| match action {
        Action::Shift(to) => chains
            .skipped(to, Ahead::Unknown)
            .map(|rule| chains.grammar.rules[rule].left)
            .ok_or(action),
        _ => Err(action),
    };
    let actions = listed_actions(&chains.tables.rows[state]).into_iter();
    let groups = group(actions.map(|(token, action)| (token.index(), class(action))));
    groups.into_iter().map(|(tokens, _)| tokens).collect()
}

struct Builder<'a> {
    chains: &'a Chains<'a>,
    predecessors: IdVec<LrState, Vec<LrState>>,
    /// The [`token_classes`] of each row, which hundreds of states may share.
    classes: FxHashMap<(i64, i64), Rc<[Vec<usize>]>>,
    jumps: IndexSet<(Option<Nonterminal>, Groups<ChainEnd>), FxBuildHasher>,
}

impl Builder<'_> {
    fn dispatch(&mut self, state: LrState) -> Groups<Move> {
        let chains = self.chains;
        // A token that this state does not list may still end a chain early.
        let passed = chains.passed(&self.predecessors[state], state);
        let classes = match passed.is_empty() {
            true => {
                let known = self.classes.entry(chains.packed.row(state));
                known.or_insert_with(|| token_classes(chains, state)).clone()
            }
            false => {
                let mut tokens = chains.grammar.terminal_set();
                let rows = passed.iter().map(|&state| &chains.tables.rows[state]);
                rows.flat_map(listed_actions).for_each(|(token, _)| _ = tokens.insert(token));
                tokens.iter().map(|token| vec![token.index()]).collect()
            }
        };

        // Tokens that every state on the way treats alike have one jump, which is made once.
        let mut skips: FxHashMap<Vec<Option<RuleId>>, Move> = FxHashMap::default();
        let mut next_move = |ahead| {
            if chains.skipped(state, ahead).is_none() {
                return self.next_move(state, ahead);
            }
            let treatment = passed.iter().map(|&state| chains.skipped(state, ahead)).collect();
            *skips.entry(treatment).or_insert_with(|| self.next_move(state, ahead))
        };
        let default = next_move(Ahead::Unlisted);
        let mut merged: IndexMap<Move, Vec<usize>, FxBuildHasher> = IndexMap::default();
        for class in classes.iter() {
            let outcome = next_move(Ahead::Token(Terminal::new(class[0])));
            merged.entry(outcome).or_default().extend(class);
        }
        merged.shift_remove(&default);
        merged.values_mut().for_each(|tokens| tokens.sort());
        let mut groups: Groups<Move> =
            merged.into_iter().map(|(outcome, tokens)| (tokens, outcome)).collect();
        groups.push((Vec::new(), default));
        groups
    }

    fn next_move(&mut self, state: LrState, ahead: Ahead) -> Move {
        if self.chains.skipped(state, ahead).is_some() {
            let moves: Vec<_> =
                self.predecessors[state].iter().map(|&below| (below, state)).collect();
            // Only a state that was kept though unreachable has nothing below it.
            return self.jump(None, &moves, ahead).map_or(Move::Error, Move::Skip);
        }
        match self.chains.action(state, ahead) {
            Some(Action::Shift(to)) => Move::Shift(self.chains.end(state, to, Ahead::Unknown)),
            Some(Action::Reduce(rule)) => Move::Reduce(rule),
            Some(Action::Error) | None => Move::Error,
        }
    }

    /// The jump that makes each of `moves`, a (below, top), and goes on to the end of its chain.
    fn jump(
        &mut self,
        left: Option<Nonterminal>,
        moves: &[(LrState, LrState)],
        ahead: Ahead,
    ) -> Option<JumpId> {
        let ends =
            moves.iter().map(|&(below, top)| (below.index(), self.chains.end(below, top, ahead)));
        let groups = Some(group(ends)).filter(|groups| !groups.is_empty())?;
        Some(JumpId::new(self.jumps.insert_full((left, groups)).0))
    }
}
