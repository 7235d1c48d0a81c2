//! Finds the blocks that must be able to read a token.
//!
//! A shift leaves the parser without a lookahead. It stays so through the reductions that need
//! none, and through their gotos. Every test that this does not reach finds a token.

use common::index::IdVec;

use super::chains::Chains;
use super::graph::Graph;
use super::{Block, BlockId, Costs, Edge};

pub(super) fn place_reads(chains: &Chains, costs: &Costs, graph: &mut Graph) {
    let lacks_token = reached_without_token(chains, graph);
    let tests: IdVec<BlockId, bool> = graph.blocks.iter().map(is_test).collect();
    let test = |edge: &Edge| edge.block().filter(|&to| tests[to]);
    for (id, block) in graph.blocks.ids().zip(graph.blocks.iter_mut()) {
        match block {
            Block::Test { may_lack_token, .. } => *may_lack_token = lacks_token[id],
            Block::Shift { reads, next, .. } => {
                *reads = test(next).is_some_and(|to| !lacks_token[to])
            }
            Block::Goto { reads_first, choice, .. } => {
                // A `switch` is often mispredicted, and the wait for the token should not follow that.
                let is_worth_it = costs.reads_early
                    && choice.tests.is_none()
                    && !choice.looks_up
                    && lacks_token[id];
                let mut edges = choice.cases.iter().map(|case| &case.outcome);
                *reads_first = is_worth_it
                    && edges.all(|edge| test(edge).is_some() && edge.skipped_rules == 0);
            }
            Block::Reduce { .. } => {}
        }
    }
}

/// A shift that leads straight to a test can read the token itself, and does not count.
fn reached_without_token(chains: &Chains, graph: &Graph) -> IdVec<BlockId, bool> {
    let mut reached = IdVec::filled(false, graph.blocks.len());
    // Whoever has shifted, only the rule of a state that reads no token can be next.
    let blind = chains.tables.rows.entries().filter(|&(state, _)| !chains.packed.reads(state));
    let mut pending: Vec<_> =
        blind.filter_map(|(_, row)| graph.rules[row.default_reduction?]).collect();
    while let Some(id) = pending.pop() {
        if !std::mem::replace(&mut reached[id], true) && !is_test(&graph.blocks[id]) {
            pending.extend(graph.blocks[id].edges().filter_map(Edge::block));
        }
    }
    reached
}

fn is_test(block: &Block) -> bool {
    matches!(block, Block::Test { .. })
}
