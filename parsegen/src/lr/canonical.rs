//! The canonical LR(1) collection (Knuth, "On the translation of languages from left to right",
//! 1965).
//!
//! A state is an LR(0) state, its *core*, with a set of lookaheads for each kernel item. Closures
//! are never built: the [`Flow`] tells what the sets become in each successor. In
//! `S -> a A d | b A e`, `A -> c`, the core `A -> c .` is reached with {`d`} and with {`e`}, and so
//! becomes two states.
//!
//! As in Bison, the first state of a core takes the core's number, and the others come after all
//! of those.

use std::rc::Rc;

use common::bit_set::BitSet;
use common::index::IdVec;
use common::index_type;
use indexmap::IndexSet;
use rustc_hash::{FxBuildHasher, FxHashMap};

use super::flow::{Flow, KernelItem, Slot};
use super::{Automaton, Interruption, LrState, TableOptions};
use crate::grammar::{Grammar, Terminal};

index_type! {
    /// A set of lookaheads. Far fewer sets than states differ, so each is stored once.
    struct SetId;
}

/// The automaton, with its lookaheads.
pub(super) fn collection(
    grammar: &Grammar,
    flow: &Flow,
    options: &TableOptions,
) -> Result<Automaton, Interruption> {
    let mut builder = Builder {
        flow,
        sets: IndexSet::from_iter([grammar.terminal_set()]),
        states: flow.cores.states.ids().map(|core| (core, None)).collect(),
        known: IdVec::filled(FxHashMap::default(), flow.cores.states.len()),
    };
    builder.intern(LrState::START, &vec![SetId::new(0); grammar.starts().len()]);
    let mut targets = Vec::new();
    while let Some(&(core, _)) = builder.states.get(LrState::new(targets.len())) {
        targets.push(builder.successors(LrState::new(targets.len())));
        options.check_progress(builder.states.len(), flow.cores.states[core].kernel[0].rule)?;
    }
    let finished = |(state, targets): (LrState, Vec<LrState>)| {
        let (core, kernel) = builder.get(state);
        flow.isocore(core, &targets, |rule| builder.lookaheads(flow.reduction(core, rule), &kernel))
    };
    Ok(Automaton { states: builder.states.ids().zip(targets).map(finished).collect() })
}

/// The lookaheads of each item of a kernel.
type Kernel = Rc<[SetId]>;

struct Builder<'a> {
    flow: &'a Flow<'a>,
    sets: IndexSet<BitSet<Terminal>, FxBuildHasher>,
    /// The core of each state, and its lookaheads once it has been reached.
    states: IdVec<LrState, (LrState, Option<Kernel>)>,
    /// The states of each core.
    known: IdVec<LrState, FxHashMap<Kernel, LrState>>,
}

impl Builder<'_> {
    /// The targets of the transitions of `state`, which are added if they are new.
    fn successors(&mut self, state: LrState) -> Vec<LrState> {
        let (flow, (core, kernel)) = (self.flow, self.get(state));
        let mut follows = FxHashMap::default();
        let mut moved = Vec::new();
        let successor = |(_, target)| {
            moved.clear();
            for item in flow.kernel_items(target) {
                moved.push(match flow.source(core, target, item) {
                    Slot::Kernel(source) => kernel[source.index()],
                    slot @ Slot::Predicted(goto) => *follows.entry(goto).or_insert_with(|| {
                        let tokens = self.lookaheads(slot, &kernel);
                        SetId::new(self.sets.insert_full(tokens).0)
                    }),
                });
            }
            self.intern(target, &moved)
        };
        flow.cores.states[core].transitions().map(successor).collect()
    }

    fn intern(&mut self, core: LrState, kernel: &[SetId]) -> LrState {
        if let Some(&state) = self.known[core].get(kernel) {
            return state;
        }
        let state = if self.known[core].is_empty() { core } else { self.states.push((core, None)) };
        let kernel = Kernel::from(kernel);
        self.known[core].insert(kernel.clone(), state);
        self.states[state].1 = Some(kernel);
        state
    }

    fn get(&self, state: LrState) -> (LrState, Kernel) {
        let (core, kernel) = self.states[state].clone();
        (core, kernel.expect("a state is numbered after the first that leads to it"))
    }

    fn lookaheads(&self, slot: Slot, kernel: &[SetId]) -> BitSet<Terminal> {
        self.flow.lookaheads(slot, |item: KernelItem| &self.sets[kernel[item.index()].index()])
    }
}
