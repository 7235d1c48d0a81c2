//! How lookaheads flow through the LR(0) automaton. IELR(1) and canonical LR(1) both follow it.
//!
//! Within a state, all predicted items of one nonterminal have the same lookaheads, so a state has
//! one [`Slot`] for each kernel item and one for each goto. A goto's slot holds the tokens that
//! always follow there, and the lookaheads of some kernel items. Moving the dot copies a slot to a
//! kernel item of the successor. These are `always_follows` and `follow_kernel_items` of Denny and
//! Malloy, "The IELR(1) algorithm", 2010.
//!
//! With the kernel `S -> a . A` and `S -> a . A b`, the slot of `A` holds `b` and the lookaheads of
//! the first item. The item `A -> c .` of the successor on `c` gets a copy of it.

use common::bit_set::BitSet;
use common::index::IdVec;
use common::index_type;

use super::lalr::{Goto, Gotos, reads};
use super::{Automaton, Item, LrState, Reduction, State};
use crate::grammar::{Grammar, Nonterminal, RuleId, Symbol, Terminal};
use crate::sets::{Sets, digraph};

index_type! {
    /// A place in the kernel of one state.
    pub(super) struct KernelItem;
}

/// Where the lookaheads of an item of one state are.
#[derive(Clone, Copy, Debug)]
pub(super) enum Slot {
    Kernel(KernelItem),
    Predicted(Goto),
}

pub(super) struct Flow<'a> {
    grammar: &'a Grammar,
    pub(super) cores: &'a Automaton,
    pub(super) gotos: Gotos,
    /// The tokens that follow a goto whatever the lookaheads of its state's kernel.
    pub(super) always_follows: IdVec<Goto, BitSet<Terminal>>,
    /// The kernel items whose lookaheads follow it as well.
    pub(super) follow_kernel_items: IdVec<Goto, BitSet<KernelItem>>,
}

impl<'a> Flow<'a> {
    pub(super) fn new(grammar: &'a Grammar, sets: &Sets, cores: &'a Automaton) -> Self {
        // The `A` of an item `B -> α . A γ` whose `γ` is nullable: it inherits the item's lookaheads.
        let heir = |item: Item| {
            let (first, rest) = item.rest(grammar).split_first()?;
            first.nonterminal().filter(|_| sets.all_nullable(rest))
        };
        let heirs_of = |left| grammar.rules_of(left).iter().filter_map(|&r| heir(Item::start(r)));
        let heirs: IdVec<Nonterminal, Vec<_>> =
            grammar.nonterminals.ids().map(|left| heirs_of(left).collect()).collect();

        let gotos = Gotos::new(cores);
        let mut internal: IdVec<Goto, Vec<Goto>> = IdVec::filled(Vec::new(), gotos.list.len());
        let mut kernel_items: IdVec<Goto, _> = IdVec::new();
        for (goto, &(state, left, _)) in gotos.list.entries() {
            heirs[left]
                .iter()
                .for_each(|&heir| internal[gotos.find(cores, state, heir)].push(goto));
            kernel_items.push(BitSet::new(cores.states[state].kernel.len()));
        }
        for (id, state) in cores.states.entries() {
            for (place, &item) in state.kernel.iter().enumerate() {
                if let Some(heir) = heir(item) {
                    kernel_items[gotos.find(cores, id, heir)].insert(KernelItem::new(place));
                }
            }
        }
        let always_follows = digraph(&internal, reads(grammar, sets, cores, &gotos));
        let follow_kernel_items = digraph(&internal, kernel_items);
        Self { grammar, cores, gotos, always_follows, follow_kernel_items }
    }

    /// The slot of `item`, which is in the closure of `state`.
    pub(super) fn slot(&self, state: LrState, item: Item) -> Slot {
        if item.dot == 0 && !self.grammar.accepts(item.rule) {
            let left = self.grammar.rules[item.rule].left;
            return Slot::Predicted(self.gotos.find(self.cores, state, left));
        }
        let kernel = &self.cores.states[state].kernel;
        Slot::Kernel(KernelItem::new(kernel.partition_point(|&other| other < item)))
    }

    /// The slot of `state` that the kernel item `place` of its successor `target` copies.
    pub(super) fn source(&self, state: LrState, target: LrState, place: KernelItem) -> Slot {
        let item = self.cores.states[target].kernel[place.index()];
        self.slot(state, Item { dot: item.dot - 1, ..item })
    }

    /// The slot that holds the tokens on which `state` reduces by `rule`.
    pub(super) fn reduction(&self, state: LrState, rule: RuleId) -> Slot {
        self.slot(state, Item { rule, dot: self.grammar.rules[rule].right.len() as u32 })
    }

    pub(super) fn kernel_items(&self, state: LrState) -> impl Iterator<Item = KernelItem> + use<> {
        (0..self.cores.states[state].kernel.len()).map(KernelItem::new)
    }

    /// What `slot` holds, given the lookaheads of its state's kernel.
    pub(super) fn lookaheads<'b>(
        &self,
        slot: Slot,
        kernel: impl Fn(KernelItem) -> &'b BitSet<Terminal>,
    ) -> BitSet<Terminal> {
        match slot {
            Slot::Kernel(item) => kernel(item).clone(),
            Slot::Predicted(goto) => {
                let mut tokens = self.always_follows[goto].clone();
                for item in self.follow_kernel_items[goto].iter() {
                    tokens.union_with(kernel(item));
                }
                tokens
            }
        }
    }

    /// A copy of the state `core` with other `targets`, given in the order of its transitions.
    pub(super) fn isocore(
        &self,
        core: LrState,
        targets: &[LrState],
        mut lookaheads: impl FnMut(RuleId) -> BitSet<Terminal>,
    ) -> State {
        let core = &self.cores.states[core];
        let (shift_targets, goto_targets) = targets.split_at(core.shifts.len());
        let reduction = |&Reduction { rule, .. }| Reduction { rule, lookaheads: lookaheads(rule) };
        State {
            accessing_symbol: core.accessing_symbol,
            kernel: core.kernel.clone(),
            shifts: retargeted(&core.shifts, shift_targets),
            gotos: retargeted(&core.gotos, goto_targets),
            reductions: core.reductions.iter().map(reduction).collect(),
        }
    }
}

fn retargeted<S: Copy + Into<Symbol>>(old: &[(S, LrState)], new: &[LrState]) -> Vec<(S, LrState)> {
    old.iter().zip(new).map(|(&(symbol, _), &target)| (symbol, target)).collect()
}
