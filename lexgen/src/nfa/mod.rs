//! Nondeterministic automata over bytes.

#[cfg(feature = "cli")]
pub(crate) mod berry_sethi;
#[cfg(feature = "cli")]
pub(crate) mod listed;
mod thompson;

use common::index::IdVec;
use common::index_type;
use indexmap::IndexSet;
use rustc_hash::FxBuildHasher;

use crate::regex::ByteSet;
use crate::spec::RuleId;
pub(crate) use thompson::{thompson, with_marks};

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
    /// scanner has those of [`crate::dfa::Dfa::start`].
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
