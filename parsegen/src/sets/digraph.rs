//! Solves `F(x) = F'(x) ∪ ⋃ { F(y) | x R y }` with one union for each edge.
//!
//! This is algorithm *Digraph* of DeRemer and Pennello, "Efficient Computation of LALR(1)
//! Look-Ahead Sets", 1982: Tarjan's search for strongly connected components, whose members all get
//! the same set. `R` is `relation`, `F'` is `sets` as given, and `N` is `lowest`. With
//! `a R b`, `b R a`, `b R c` and `F'` = {1}, {2}, {3}, `a` and `b` get {1, 2, 3}, and `c` keeps {3}.

use common::bit_set::BitSet;
use common::index::{Id, IdVec};

const UNSEEN: usize = 0;
const FINISHED: usize = usize::MAX;

/// Adds to each set those of all nodes that `relation` leads to.
pub(crate) fn digraph<Node: Id, Member: Id>(
    relation: &IdVec<Node, Vec<Node>>,
    mut sets: IdVec<Node, BitSet<Member>>,
) -> IdVec<Node, BitSet<Member>> {
    // The lowest depth in `unfinished` that a node is known to reach.
    let mut lowest: IdVec<Node, usize> = IdVec::filled(UNSEEN, relation.len());
    let mut unfinished = Vec::new();
    // The paper's recursion, on the heap: a node, its depth, and the number of edges done.
    let mut calls: Vec<(Node, usize, usize)> = Vec::new();
    for root in relation.ids() {
        let mut entering = (lowest[root] == UNSEEN).then_some(root);
        loop {
            if let Some(node) = entering.take() {
                unfinished.push(node);
                lowest[node] = unfinished.len();
                calls.push((node, unfinished.len(), 0));
            }
            let Some(&mut (node, depth, ref mut done)) = calls.last_mut() else { break };
            match relation[node].get(*done) {
                Some(&next) if lowest[next] == UNSEEN => entering = Some(next),
                Some(&next) => {
                    *done += 1;
                    lowest[node] = lowest[node].min(lowest[next]);
                    include(&mut sets, node, next);
                }
                None => {
                    calls.pop();
                    if lowest[node] == depth {
                        for member in unfinished.drain(depth - 1..) {
                            lowest[member] = FINISHED;
                            include(&mut sets, member, node);
                        }
                    }
                }
            }
        }
    }
    sets
}

fn include<Node: Id, Member: Id>(sets: &mut IdVec<Node, BitSet<Member>>, into: Node, from: Node) {
    if let Ok([into, from]) =
        sets.as_mut_slice().get_disjoint_mut([into.to_index(), from.to_index()])
    {
        into.union_with(from);
    }
}
