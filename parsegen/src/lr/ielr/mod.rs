//! IELR(1), by Denny and Malloy, "The IELR(1) algorithm for generating minimal LR(1) parser tables
//! for non-LR(1) grammars with conflict resolution", 2010.
//!
//! LALR(1) merges all LR(1) states of one core, and that may change which action wins a conflict.
//! IELR(1) keeps apart just the states for which it would. Phase 1 is the [`Flow`]; phase 2,
//! [`annotations`], finds the lookaheads that matter in each core; phase 3, here, walks the
//! automaton as canonical LR(1) would, but reuses any state of the core, an *isocore*, in which the
//! same actions win.
//!
//! In `S -> a A d | b B d | a B e | b A e`, `A -> c`, `B -> c`, the token `d` makes `A` win after
//! `a c`, and `B` after `b c`. That one state is split, and no other.

mod annotations;

use common::bit_set::BitSet;
use common::index::IdVec;

use super::flow::{Flow, KernelItem};
use super::{Automaton, Interruption, LrState, TableOptions};
use crate::grammar::{Grammar, Terminal};
use annotations::{Annotation, Annotations, annotate};

/// An annotation takes about a quarter of the memory of a state, so it counts that much.
const ANNOTATIONS_PER_STATE: usize = 4;

/// The automaton, with every lookahead set still empty.
pub(super) fn collection(
    grammar: &Grammar,
    flow: &Flow,
    options: &TableOptions,
) -> Result<Automaton, Interruption> {
    let most_annotations = options.max_states.saturating_mul(ANNOTATIONS_PER_STATE);
    let annotations = annotate(grammar, flow, most_annotations, &options.cancel)?;
    let mut splitter = Splitter::new(grammar, flow, &annotations);
    let mut current = LrState::START;
    while let Some(&Isocore { core, .. }) = splitter.states.get(current) {
        for transition in 0..splitter.states[current].targets.len() {
            splitter.recompute(current, transition);
        }
        options.check_progress(splitter.states.len(), flow.cores.states[core].kernel[0].rule)?;
        current = LrState::new(current.index() + 1);
    }
    let finished = |one: &Isocore| flow.isocore(one.core, &one.targets, |_| grammar.terminal_set());
    Ok(Automaton { states: splitter.states.iter().map(finished).collect() })
}

/// A set for each kernel item of a core, with only the tokens that its annotations ask about.
type Lookaheads = Vec<BitSet<Terminal>>;

struct Isocore {
    core: LrState,
    /// In the order of the core's transitions.
    targets: Vec<LrState>,
    /// Whether a predecessor has given it lookaheads yet.
    recomputed: bool,
    lookaheads: Lookaheads,
}

struct Splitter<'a> {
    grammar: &'a Grammar,
    flow: &'a Flow<'a>,
    annotations: &'a Annotations,
    /// For each core, the lookaheads that matter: the paper's `lookahead_set_filters`.
    filters: IdVec<LrState, Lookaheads>,
    /// For each core, its states.
    isocores: IdVec<LrState, Vec<LrState>>,
    states: IdVec<LrState, Isocore>,
}

impl<'a> Splitter<'a> {
    fn new(grammar: &'a Grammar, flow: &'a Flow<'a>, annotations: &'a Annotations) -> Self {
        let (mut filters, mut states) = (IdVec::new(), IdVec::new());
        for (core, state) in flow.cores.states.entries() {
            let lookaheads = vec![grammar.terminal_set(); state.kernel.len()];
            let mut filter = lookaheads.clone();
            for (item, token) in annotations[core].iter().flat_map(Annotation::interests) {
                filter[item.index()].insert(token);
            }
            filters.push(filter);
            let targets = state.transitions().map(|(_, target)| target).collect();
            states.push(Isocore { core, targets, recomputed: false, lookaheads });
        }
        let isocores = flow.cores.states.ids().map(|core| vec![core]).collect();
        Self { grammar, flow, annotations, filters, isocores, states }
    }

    /// Chooses the target of one transition. Where that adds lookaheads to a state, its own
    /// transitions are chosen again, depth first. The paper's `compute_state`.
    fn recompute(&mut self, source: LrState, transition: usize) {
        let mut pending = Vec::from_iter(self.choose_target(source, transition).map(|to| (to, 0)));
        while let Some((state, transition)) = pending.pop() {
            // From the first successor without lookaheads on, the main loop has yet to come by.
            let target = self.states[state].targets.get(transition);
            if target.is_some_and(|&target| self.states[target].recomputed) {
                pending.push((state, transition + 1));
                pending.extend(self.choose_target(state, transition).map(|to| (to, 0)));
            }
        }
    }

    /// Points the transition at a state that suits the lookaheads of `source`, a new one if need
    /// be. Gives that state if it had lookaheads before, and has more now.
    fn choose_target(&mut self, source: LrState, transition: usize) -> Option<LrState> {
        let old = self.states[source].targets[transition];
        let core = self.states[old].core;
        if self.annotations[core].is_empty() {
            self.states[old].recomputed = true;
            return None;
        }
        let lookaheads = self.propagate_lookaheads(source, core);
        // The search goes round the isocores, from the present target on.
        let place = self.isocores[core].iter().position(|&state| state == old).unwrap_or(0);
        let (before, after) = self.isocores[core].split_at(place);
        let mut candidates = after.iter().chain(before).copied();
        let Some(target) = candidates.find(|&state| self.is_compatible(state, &lookaheads)) else {
            let targets = self.states[old].targets.clone();
            let new = self.states.push(Isocore { core, targets, recomputed: true, lookaheads });
            self.isocores[core].insert(place, new);
            self.states[source].targets[transition] = new;
            return None;
        };
        self.states[source].targets[transition] = target;
        let state = &mut self.states[target];
        let mut grown = false;
        for (own, added) in state.lookaheads.iter_mut().zip(&lookaheads) {
            grown |= own.union_with(added);
        }
        (std::mem::replace(&mut state.recomputed, true) && grown).then_some(target)
    }

    /// The lookaheads that `source` gives its successor of the core `target`.
    fn propagate_lookaheads(&self, source: LrState, target: LrState) -> Lookaheads {
        let Isocore { core, lookaheads, .. } = &self.states[source];
        let propagated = |(item, filter): (KernelItem, &BitSet<Terminal>)| {
            let slot = self.flow.source(*core, target, item);
            let mut tokens = self.flow.lookaheads(slot, |item| &lookaheads[item.index()]);
            tokens.intersect_with(filter);
            tokens
        };
        self.flow.kernel_items(target).zip(&self.filters[target]).map(propagated).collect()
    }

    /// Whether each conflict has the same winner with `lookaheads` as in `state`, or none with one
    /// of them.
    fn is_compatible(&self, state: LrState, lookaheads: &Lookaheads) -> bool {
        let state = &self.states[state];
        let agrees = |annotation: &Annotation| {
            let winner = |kernel| annotation.winner(self.grammar, kernel);
            winner(&state.lookaheads).zip(winner(lookaheads)).is_none_or(|(old, new)| old == new)
        };
        !state.recomputed
            || state.lookaheads == *lookaheads
            || self.annotations[state.core].iter().all(agrees)
    }
}
