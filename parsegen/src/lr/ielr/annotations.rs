//! Phase 2 of IELR(1): traces each conflict of the LALR(1) automaton back through its predecessors.
//!
//! An [`Annotation`] on a state tells, for each action of one conflict, which kernel items of that
//! state would bring the action about if they had the conflict's token as a lookahead. The trace
//! stops where no choice of lookaheads could change which action wins.

use std::rc::Rc;

use common::bit_set::BitSet;
use common::cancel::Cancel;
use common::index::IdVec;
use common::index_type;
use indexmap::IndexSet;
use rustc_hash::FxBuildHasher;

use crate::grammar::{Grammar, RuleId, Terminal};
use crate::lr::flow::{Flow, KernelItem, Slot};
use crate::lr::resolve::verdict;
use crate::lr::{Interruption, LrState, Verdict};
use crate::sets::digraph;

/// A conflict before precedence has had its say: the paper's *inadequacy*.
#[derive(Debug, PartialEq, Eq, Hash)]
struct Inadequacy {
    token: Terminal,
    /// Every state of the core shifts the token, if one does.
    shifts: bool,
    reductions: Vec<RuleId>,
}

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub(super) struct Annotation {
    inadequacy: Rc<Inadequacy>,
    /// For each of its reductions: a row of the paper's *contribution matrix*.
    contributions: Vec<Contribution>,
}

/// When a state leads to a reduction on the token.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
enum Contribution {
    Always,
    /// If one of these has the token as a lookahead; never, if there are none.
    Through(BitSet<KernelItem>),
}

/// The action that wins: the paper's *dominant contribution*.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Winner {
    Shift,
    /// The shift, for want of a decision by `%precedence`, with the first of its rivals. Bison keeps
    /// such a state apart from one without the conflict.
    Tie(RuleId),
    Reduce(RuleId),
    Error,
}

pub(super) type Annotations = IdVec<LrState, IndexSet<Annotation, FxBuildHasher>>;

/// The annotations of each core. Fails if there would be more than `limit`.
pub(super) fn annotate(
    grammar: &Grammar,
    flow: &Flow,
    limit: usize,
    cancel: &Cancel,
) -> Result<Annotations, Interruption> {
    let predecessors = flow.cores.predecessors();
    let tracer = Tracer::new(grammar, flow);
    let mut annotations = Annotations::filled(IndexSet::default(), flow.cores.states.len());
    let mut count = 0;
    for origin in flow.cores.states.ids() {
        let mut pending: Vec<_> = tracer.manifestations(origin).map(|one| (origin, one)).collect();
        while let Some((state, annotation)) = pending.pop() {
            if annotation.is_split_stable(grammar) || annotations[state].contains(&annotation) {
                continue;
            }
            if cancel.is_cancelled() {
                return Err(Interruption::Cancelled);
            }
            count += 1;
            if count > limit {
                return Err(Interruption::Annotations(annotation.inadequacy.reductions[0]));
            }
            let traced =
                |&before| (before, tracer.annotate_predecessor(before, state, &annotation));
            pending.extend(predecessors[state].iter().map(traced));
            annotations[state].insert(annotation);
        }
    }
    Ok(annotations)
}

impl Annotation {
    /// The action that a state with these lookaheads in its `kernel` leads to, if any.
    pub(super) fn winner(&self, grammar: &Grammar, kernel: &[BitSet<Terminal>]) -> Option<Winner> {
        let has_token = |item: KernelItem| kernel[item.index()].contains(self.inadequacy.token);
        self.winner_among(grammar, |_, items| items.iter().any(has_token))
    }

    /// The kernel items that it asks about, each with the token that it looks for there.
    pub(super) fn interests(&self) -> impl Iterator<Item = (KernelItem, Terminal)> {
        let rows = self.contributions.iter().filter_map(|contribution| match contribution {
            Contribution::Always => None,
            Contribution::Through(items) => Some(items),
        });
        rows.flat_map(BitSet::iter).map(|item| (item, self.inadequacy.token))
    }

    /// Whether the same action wins however the state is split. If several reductions together
    /// change the winner, then one of them does so alone.
    fn is_split_stable(&self, grammar: &Grammar) -> bool {
        let with_only =
            |one| self.winner_among(grammar, |row, items| row == one && !items.is_empty());
        let without_any = self.winner_among(grammar, |_, _| false);
        (0..self.contributions.len()).all(|row| with_only(row) == without_any)
    }

    /// Settles the conflict as [`resolve`](crate::lr::resolve) will, among the reductions that are
    /// always made and those whose rows are `made`.
    fn winner_among(
        &self,
        grammar: &Grammar,
        made: impl Fn(usize, &BitSet<KernelItem>) -> bool,
    ) -> Option<Winner> {
        let Inadequacy { token, mut shifts, ref reductions } = *self.inadequacy;
        let ranked = grammar.terminals[token].precedence.is_some();
        let (mut first, mut tied) = (None, false);
        for (row, (&rule, contribution)) in reductions.iter().zip(&self.contributions).enumerate() {
            if matches!(contribution, Contribution::Through(items) if !made(row, items)) {
                continue;
            }
            match verdict(grammar, rule, token).filter(|_| shifts) {
                Some(Verdict::Nonassociative) => return Some(Winner::Error),
                Some(verdict) if verdict.shifts() => continue,
                Some(_) => shifts = false,
                None => tied |= ranked && grammar.rule_precedence(rule).is_some(),
            }
            first = first.or(Some(rule));
        }
        match (shifts, tied) {
            (true, true) => first.map(Winner::Tie),
            (true, false) => Some(Winner::Shift),
            (false, _) => first.map(Winner::Reduce),
        }
    }
}

index_type! {
    /// A slot among those of all states: the gotos, then the kernel items state by state.
    struct Node;
}

/// The flow, with the LALR(1) lookaheads of every slot.
struct Tracer<'a> {
    flow: &'a Flow<'a>,
    first_kernel_node: IdVec<LrState, usize>,
    lookaheads: IdVec<Node, BitSet<Terminal>>,
}

impl<'a> Tracer<'a> {
    fn new(grammar: &Grammar, flow: &'a Flow<'a>) -> Self {
        let mut sets: IdVec<Node, _> = flow.always_follows.iter().cloned().collect();
        let mut first_kernel_node = IdVec::new();
        for state in &flow.cores.states {
            first_kernel_node.push(sets.len());
            for _ in &state.kernel {
                sets.push(grammar.terminal_set());
            }
        }
        let tracer = Self { flow, first_kernel_node, lookaheads: IdVec::new() };
        let mut includes: IdVec<Node, Vec<Node>> = IdVec::filled(Vec::new(), sets.len());
        for (goto, &(state, ..)) in flow.gotos.list.entries() {
            let items = flow.follow_kernel_items[goto].iter();
            includes[tracer.node(state, Slot::Predicted(goto))]
                .extend(items.map(|item| tracer.node(state, Slot::Kernel(item))));
        }
        for (id, state) in flow.cores.states.entries() {
            for (_, target) in state.transitions() {
                for item in flow.kernel_items(target) {
                    let source = tracer.node(id, flow.source(id, target, item));
                    includes[tracer.node(target, Slot::Kernel(item))].push(source);
                }
            }
        }
        Self { lookaheads: digraph(&includes, sets), ..tracer }
    }

    fn node(&self, state: LrState, slot: Slot) -> Node {
        Node::new(match slot {
            Slot::Predicted(goto) => goto.index(),
            Slot::Kernel(item) => self.first_kernel_node[state] + item.index(),
        })
    }

    /// The annotations of `id` for its own conflicts.
    fn manifestations(&self, id: LrState) -> impl Iterator<Item = Annotation> {
        let state = &self.flow.cores.states[id];
        let mut actions: Vec<(Terminal, RuleId)> = Vec::new();
        for rule in state.reductions.iter().filter(|_| !state.is_consistent()).map(|one| one.rule) {
            let tokens = &self.lookaheads[self.node(id, self.flow.reduction(id, rule))];
            actions.extend(tokens.iter().map(|token| (token, rule)));
        }
        actions.sort_unstable();
        let annotation = |rivals: &[(Terminal, RuleId)]| {
            let (token, shifts) = (rivals[0].0, state.successor(rivals[0].0).is_some());
            (shifts || rivals.len() > 1).then(|| {
                let reductions: Vec<RuleId> = rivals.iter().map(|&(_, rule)| rule).collect();
                let row = |&rule| self.contribution(id, [self.flow.reduction(id, rule)], token);
                let contributions = reductions.iter().map(row).collect();
                Annotation {
                    inadequacy: Rc::new(Inadequacy { token, shifts, reductions }),
                    contributions,
                }
            })
        };
        let groups = actions.chunk_by(|one, other| one.0 == other.0);
        groups.filter_map(annotation).collect::<Vec<_>>().into_iter()
    }

    /// What `annotation` of `target` says about its predecessor `state`.
    fn annotate_predecessor(
        &self,
        state: LrState,
        target: LrState,
        Annotation { inadequacy, contributions }: &Annotation,
    ) -> Annotation {
        let row = |contribution: &Contribution| match contribution {
            Contribution::Always => Contribution::Always,
            Contribution::Through(items) => {
                let slots = items.iter().map(|item| self.flow.source(state, target, item));
                self.contribution(state, slots, inadequacy.token)
            }
        };
        Annotation {
            inadequacy: inadequacy.clone(),
            contributions: contributions.iter().map(row).collect(),
        }
    }

    /// When one of the `slots` of `state` holds `token`.
    fn contribution(
        &self,
        state: LrState,
        slots: impl IntoIterator<Item = Slot>,
        token: Terminal,
    ) -> Contribution {
        let may_have =
            |&item: &_| self.lookaheads[self.node(state, Slot::Kernel(item))].contains(token);
        let mut items = BitSet::new(self.flow.cores.states[state].kernel.len());
        let mut add = |item| {
            items.insert(item);
        };
        for slot in slots {
            match slot {
                Slot::Kernel(item) => Some(item).into_iter().filter(may_have).for_each(&mut add),
                Slot::Predicted(goto) if self.flow.always_follows[goto].contains(token) => {
                    return Contribution::Always;
                }
                Slot::Predicted(goto) => {
                    self.flow.follow_kernel_items[goto].iter().filter(may_have).for_each(&mut add);
                }
            }
        }
        Contribution::Through(items)
    }
}
