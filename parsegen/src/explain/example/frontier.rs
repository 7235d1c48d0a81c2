//! The queue of a best-first search, which remembers the cheapest way to each node.

use std::cmp::Reverse;
use std::collections::BinaryHeap;
use std::hash::Hash;

use common::index_type;
use indexmap::IndexMap;
use indexmap::map::Entry;
use rustc_hash::FxBuildHasher;

index_type! {
    /// A node that has been offered.
    pub(super) struct Visit;
}

pub(super) struct Frontier<Node, Edge> {
    ways: IndexMap<Node, Way<Edge>, FxBuildHasher>,
    /// The estimated total, the node, and its cost when it was queued. Ties go to the older node.
    queue: BinaryHeap<Reverse<(u64, Visit, u64)>>,
}

struct Way<Edge> {
    cost: u64,
    from: Option<Visit>,
    edge: Edge,
}

impl<Node: Clone + Eq + Hash, Edge: Copy> Frontier<Node, Edge> {
    pub(super) fn new() -> Self {
        Self { ways: IndexMap::default(), queue: BinaryHeap::new() }
    }

    /// Queues `node`, unless a way to it that is as cheap is known. `price` is that of the one
    /// edge, and `ahead` an estimate of what remains.
    pub(super) fn offer(
        &mut self,
        from: Option<Visit>,
        edge: Edge,
        node: Node,
        price: u64,
        ahead: u64,
    ) {
        let cost = from.map_or(0, |from| self.ways[from.index()].cost) + price;
        let entry = self.ways.entry(node);
        if !matches!(&entry, Entry::Occupied(known) if known.get().cost <= cost) {
            self.queue.push(Reverse((cost + ahead, Visit::new(entry.index()), cost)));
            entry.insert_entry(Way { cost, from, edge });
        }
    }

    /// The most promising node.
    pub(super) fn pop(&mut self) -> Option<(Visit, Node)> {
        loop {
            let Reverse((_, visit, cost)) = self.queue.pop()?;
            let (node, way) = self.ways.get_index(visit.index())?;
            if way.cost == cost {
                return Some((visit, node.clone()));
            }
        }
    }

    /// The steps that led to a node, the first edge first.
    pub(super) fn edges(&self, visit: Visit) -> Vec<Edge> {
        let way = |visit: Visit| &self.ways[visit.index()];
        let back = std::iter::successors(Some(way(visit)), |later| later.from.map(way));
        let mut steps: Vec<Edge> = back.map(|way| way.edge).collect();
        steps.reverse();
        steps
    }
}
