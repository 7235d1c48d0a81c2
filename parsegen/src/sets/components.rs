//! Strongly connected components, by two searches (Sharir, "A strong-connectivity algorithm and
//! its applications in data flow analysis", 1981). With `a -> b`, `b -> a` and `b -> c`, they are
//! {`a`, `b`} and {`c`}.

use common::bit_set::BitSet;
use common::index::{Id, IdVec};

/// For each node, the lowest node of its component.
pub(crate) fn components<Node: Id>(edges: &IdVec<Node, Vec<Node>>) -> IdVec<Node, Node> {
    let mut reversed: IdVec<Node, Vec<Node>> = IdVec::filled(Vec::new(), edges.len());
    for (from, targets) in edges.entries() {
        targets.iter().for_each(|&to| reversed[to].push(from));
    }
    let mut seen = BitSet::new(edges.len());
    let finished: Vec<Node> =
        edges.ids().flat_map(|root| postorder(edges, root, &mut seen)).collect();
    seen.clear();
    let mut leaders: IdVec<Node, Node> = edges.ids().collect();
    for &root in finished.iter().rev() {
        let members = postorder(&reversed, root, &mut seen);
        let lowest = members.iter().copied().fold(root, Node::min);
        members.into_iter().for_each(|member| leaders[member] = lowest);
    }
    leaders
}

/// The nodes that `root` reaches without passing one already `seen`, each after its successors.
fn postorder<Node: Id>(
    edges: &IdVec<Node, Vec<Node>>,
    root: Node,
    seen: &mut BitSet<Node>,
) -> Vec<Node> {
    let mut order = Vec::new();
    let mut path = Vec::from_iter(seen.insert(root).then(|| (root, edges[root].iter())));
    while let Some((node, successors)) = path.last_mut() {
        match successors.find(|&&next| seen.insert(next)) {
            Some(&next) => path.push((next, edges[next].iter())),
            None => {
                order.push(*node);
                path.pop();
            }
        }
    }
    order
}
