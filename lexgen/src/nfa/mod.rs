//! Nondeterministic automata over bytes.

pub(crate) mod berry_sethi;
mod named;
mod thompson;

use common::index::IdVec;
use common::index_type;
use indexmap::IndexSet;
use rustc_hash::FxBuildHasher;

use crate::limits::{Limit, Limits};
use crate::regex::{ByteSet, Regex, RuleId};
pub(crate) use named::NamedNfa;
pub(crate) use thompson::{thompson, with_marks};

/// Gives the automaton of a complement, an intersection or a shortest match. These take a DFA to
/// work out, so the constructions here leave them to their caller. The result has one start state
/// and no ε-edges.
pub(crate) type OperatorNfa = fn(&Regex, &Limits) -> Result<Nfa, Limit>;

index_type! {
    pub(crate) struct NfaState;
}

index_type! {
    /// One of the distinct byte sets on an NFA's edges.
    pub(crate) struct LabelId;
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Edge {
    /// `None` is ε.
    pub label: Option<LabelId>,
    pub target: NfaState,
}

#[derive(Clone, Debug)]
pub(crate) struct Nfa {
    /// The states in which a run begins, for each entry. A lone expression has one entry; a
    /// scanner has two for each start condition.
    pub starts: Vec<Vec<NfaState>>,
    pub labels: IdVec<LabelId, ByteSet>,
    pub accepts: IdVec<NfaState, Option<RuleId>>,
    /// All edges, by their source. Those of one state keep the order in which they were added.
    edges: Vec<Edge>,
    /// Where each state's edges begin, and where the last state's end.
    first_edge: Vec<u32>,
}

impl Nfa {
    pub fn len(&self) -> usize {
        self.accepts.len()
    }

    pub fn states(&self) -> impl Iterator<Item = NfaState> + use<> {
        self.accepts.ids()
    }

    pub fn edges(&self, state: NfaState) -> &[Edge] {
        let bounds = &self.first_edge[state.index()..];
        &self.edges[bounds[0] as usize..bounds[1] as usize]
    }

    /// The edges of `state` that read a byte.
    pub fn moves(&self, state: NfaState) -> impl Iterator<Item = (ByteSet, NfaState)> {
        self.edges(state).iter().filter_map(|edge| Some((self.labels[edge.label?], edge.target)))
    }

    /// Whether no word leads to two states.
    pub fn is_deterministic(&self) -> bool {
        let has_no_choice = |state| {
            let count = self.moves(state).map(|(bytes, _)| bytes.len()).sum::<usize>();
            let all = self.moves(state).fold(ByteSet::EMPTY, |all, (bytes, _)| all | bytes);
            all.len() == count && self.edges(state).iter().all(|edge| edge.label.is_some())
        };
        self.starts.iter().all(|states| states.len() == 1) && self.states().all(has_no_choice)
    }

    /// The NFA that reads backwards, with the same state numbers. It has one entry, and accepts
    /// rule 0 where this one starts.
    pub fn reversed(&self) -> Self {
        let mut accepts = IdVec::filled(None, self.len());
        self.starts.iter().flatten().for_each(|&start| accepts[start] = Some(RuleId::new(0)));
        let edges = self.states().flat_map(|source| {
            self.edges(source)
                .iter()
                .map(move |edge| (edge.target, Edge { target: source, ..*edge }))
        });
        let labels = self.labels.iter().copied().collect();
        let ends = self.states().filter(|&state| self.accepts[state].is_some()).collect();
        NfaBuilder { labels, accepts, edges: edges.collect() }.finish(vec![ends])
    }
}

/// An NFA under construction.
#[derive(Clone, Debug, Default)]
pub(crate) struct NfaBuilder {
    labels: IndexSet<ByteSet, FxBuildHasher>,
    accepts: IdVec<NfaState, Option<RuleId>>,
    edges: Vec<(NfaState, Edge)>,
}

impl NfaBuilder {
    pub fn len(&self) -> usize {
        self.accepts.len()
    }

    pub fn state(&mut self) -> NfaState {
        self.accepts.push(None)
    }

    pub fn epsilon(&mut self, source: NfaState, target: NfaState) {
        self.edges.push((source, Edge { label: None, target }));
    }

    pub fn edge(&mut self, source: NfaState, bytes: ByteSet, target: NfaState) {
        let label = Some(LabelId::new(self.labels.insert_full(bytes).0));
        self.edges.push((source, Edge { label, target }));
    }

    /// Edges with these `labels` in a row, through new states. No label makes an ε-edge.
    pub fn path(&mut self, mut source: NfaState, labels: &[ByteSet], target: NfaState) {
        let Some((&last, earlier)) = labels.split_last() else {
            return self.epsilon(source, target);
        };
        for &label in earlier {
            let next = self.state();
            self.edge(std::mem::replace(&mut source, next), label, next);
        }
        self.edge(source, last, target);
    }

    pub fn accept(&mut self, state: NfaState, rule: RuleId) {
        self.accepts[state] = Some(rule);
    }

    pub fn finish(mut self, starts: Vec<Vec<NfaState>>) -> Nfa {
        self.edges.sort_by_key(|&(source, _)| source);
        let mut first_edge = vec![0; self.len() + 1];
        for (source, _) in &self.edges {
            first_edge[source.index() + 1] += 1;
        }
        for state in 0..self.len() {
            first_edge[state + 1] += first_edge[state];
        }
        Nfa {
            starts,
            labels: self.labels.into_iter().collect(),
            accepts: self.accepts,
            edges: self.edges.into_iter().map(|(_, edge)| edge).collect(),
            first_edge,
        }
    }
}
