//! Numbers the blocks in reverse postorder, so that only an edge that closes a cycle leads back.
//! In a language without `goto`, such an edge costs an indirect jump.

use common::index::IdVec;

use super::graph::Graph;
use super::{BlockId, Destination, Edge};

pub(super) fn forwards(mut graph: Graph) -> Graph {
    let mut numbers = IdVec::filled(BlockId::new(0), graph.blocks.len());
    let order: Vec<BlockId> = postorder(&graph).into_iter().rev().collect();
    order.iter().enumerate().for_each(|(place, &id)| numbers[id] = BlockId::new(place));
    graph.blocks = order.iter().map(|&id| graph.blocks[id].clone()).collect();
    for edge in graph.blocks.iter_mut().flat_map(|block| block.edges_mut()) {
        if let Destination::Block(id) = &mut edge.to {
            *id = numbers[*id];
        }
    }
    graph
        .states
        .iter_mut()
        .chain(graph.rules.iter_mut())
        .flatten()
        .for_each(|id| *id = numbers[*id]);
    graph
}

/// The blocks as a depth-first search leaves them.
fn postorder(graph: &Graph) -> Vec<BlockId> {
    let (mut order, mut seen) = (Vec::new(), IdVec::filled(false, graph.blocks.len()));
    let mut visit = |id: BlockId| {
        let successors = graph.blocks[id].edges().filter_map(Edge::block);
        (!std::mem::replace(&mut seen[id], true)).then_some((id, successors))
    };
    for &root in graph.states.iter().chain(&graph.rules).flatten() {
        let mut path = Vec::from_iter(visit(root));
        while let Some((_, successors)) = path.last_mut() {
            match successors.next_back() {
                Some(next) => path.extend(visit(next)),
                None => order.extend(path.pop().map(|(id, _)| id)),
            }
        }
    }
    order
}
