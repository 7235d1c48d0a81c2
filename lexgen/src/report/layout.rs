//! Places the states of an automaton in columns, from left to right (Sugiyama, Tagawa and Toda,
//! 1981).
//!
//! Edges that close a cycle are turned round, and each state goes one column past all that lead to
//! it. States take every other column. An edge gets a *bend* in each column that it crosses, which
//! keeps a lane free for it, and its middle bend has room for the label. Then each column is sorted
//! and aligned by the mean height of its neighbours, a few times in both directions.

const SWEEPS: usize = 8;
const COLUMN_GAP: f64 = 0.3;
const ROW_GAP: f64 = 0.22;

/// The room that something takes around its point, in centimetres.
#[derive(Clone, Copy, Default)]
pub(super) struct Extent {
    pub width: f64,
    pub above: f64,
    pub below: f64,
}

/// An edge between two different states.
pub(super) struct Link {
    pub source: usize,
    pub target: usize,
    pub label: Extent,
}

/// `y` grows upwards.
#[derive(Clone, Copy)]
pub(super) struct Point {
    pub x: f64,
    pub y: f64,
}

pub(super) struct Layout {
    pub states: Vec<Point>,
    /// For each link its bends from source to target. Their number is odd.
    pub bends: Vec<Vec<Point>>,
}

/// A state or a bend.
struct Node {
    column: usize,
    extent: Extent,
    /// In the column to the left, and in that to the right.
    neighbours: [Vec<usize>; 2],
    /// Grows downwards.
    depth: f64,
}

pub(super) fn layout(states: &[Extent], links: &[Link], starts: &[usize]) -> Layout {
    let node = |column, extent| Node { column, extent, neighbours: Default::default(), depth: 0.0 };
    let ranks = ranks(states.len(), links, starts);
    let mut nodes: Vec<Node> =
        ranks.iter().zip(states).map(|(rank, &extent)| node(2 * rank, extent)).collect();
    let mut routes = Vec::new();
    for link in links {
        let is_backward = ranks[link.source] > ranks[link.target];
        let (left, right) =
            if is_backward { (link.target, link.source) } else { (link.source, link.target) };
        let (first, last) = (nodes[left].column, nodes[right].column);
        let mut route = vec![left];
        for column in first + 1..last {
            route.push(nodes.len());
            nodes.push(node(
                column,
                if 2 * column == first + last { link.label } else { Extent::default() },
            ));
        }
        route.push(right);
        for pair in route.windows(2) {
            nodes[pair[0]].neighbours[1].push(pair[1]);
            nodes[pair[1]].neighbours[0].push(pair[0]);
        }
        if is_backward {
            route.reverse();
        }
        routes.push(route);
    }
    let mut columns = vec![Vec::new(); nodes.iter().map(|node| node.column + 1).max().unwrap_or(0)];
    nodes.iter().enumerate().for_each(|(index, node)| columns[node.column].push(index));
    arrange(&mut nodes, &mut columns);

    let (mut middles, mut x) = (Vec::new(), 0.0);
    for column in &columns {
        let width = column.iter().map(|&node| nodes[node].extent.width).fold(0.0, f64::max);
        middles.push(x + width / 2.0);
        x += width + COLUMN_GAP;
    }
    let point = |node: usize| Point { x: middles[nodes[node].column], y: -nodes[node].depth };
    let bends =
        |route: &Vec<usize>| route[1..route.len() - 1].iter().map(|&node| point(node)).collect();
    Layout {
        states: (0..states.len()).map(point).collect(),
        bends: routes.iter().map(bends).collect(),
    }
}

/// The length of the longest path to each state, with the edges that close a cycle turned round.
fn ranks(count: usize, links: &[Link], starts: &[usize]) -> Vec<usize> {
    let (mut is_seen, mut finished) = (vec![false; count], Vec::new());
    for root in starts.iter().copied().chain(0..count) {
        let mut path =
            Vec::from_iter((!std::mem::replace(&mut is_seen[root], true)).then_some(root));
        while let Some(&state) = path.last() {
            match links.iter().find(|link| link.source == state && !is_seen[link.target]) {
                Some(link) => {
                    is_seen[link.target] = true;
                    path.push(link.target);
                }
                None => finished.extend(path.pop()),
            }
        }
    }
    // In this order, only an edge that closes a cycle points back.
    let mut ranks: Vec<Option<usize>> = vec![None; count];
    for &state in finished.iter().rev() {
        let ends = links.iter().filter(|link| link.source == state || link.target == state);
        let earlier = ends.filter_map(|link| ranks[link.source].or(ranks[link.target]));
        ranks[state] = Some(earlier.map(|rank| rank + 1).max().unwrap_or(0));
    }
    ranks.into_iter().flatten().collect()
}

/// Finds the order of each column with the fewest crossings that some sweep met, and aligns that.
fn arrange(nodes: &mut [Node], columns: &mut [Vec<usize>]) {
    let mut best = (usize::MAX, Vec::new());
    for sweep in 0..SWEEPS {
        let side = sweep % 2;
        for index in 0..columns.len() {
            let column = &mut columns[if side == 0 { index } else { columns.len() - 1 - index }];
            let wish = |node: usize| mean_depth(nodes, node, &nodes[node].neighbours[side]);
            column.sort_by(|&one, &other| wish(one).total_cmp(&wish(other)));
            let wishes: Vec<f64> = column.iter().map(|&node| wish(node)).collect();
            stack(nodes, column, &wishes);
        }
        if crossings(nodes, columns) < best.0 {
            best = (crossings(nodes, columns), columns.to_vec());
        }
    }
    best.1.iter().for_each(|column| stack(nodes, column, &vec![0.0; column.len()]));
    for column in best.1.iter().cycle().take(4 * SWEEPS * best.1.len()) {
        let wish = |&node: &usize| mean_depth(nodes, node, &nodes[node].neighbours.concat());
        let wishes: Vec<f64> = column.iter().map(wish).collect();
        stack(nodes, column, &wishes);
    }
}

fn mean_depth(nodes: &[Node], node: usize, neighbours: &[usize]) -> f64 {
    match neighbours.len() {
        0 => nodes[node].depth,
        count => neighbours.iter().map(|&other| nodes[other].depth).sum::<f64>() / count as f64,
    }
}

fn crossings(nodes: &[Node], columns: &[Vec<usize>]) -> usize {
    let in_column = |column: &Vec<usize>| {
        let ends = |&node: &usize| {
            nodes[node].neighbours[1]
                .iter()
                .map(move |&next| (nodes[node].depth, nodes[next].depth))
        };
        let lines: Vec<(f64, f64)> = column.iter().flat_map(ends).collect();
        lines
            .iter()
            .map(|one| lines.iter().filter(|other| one.0 < other.0 && one.1 > other.1).count())
            .sum::<usize>()
    };
    columns.iter().map(in_column).sum()
}

/// Sets the nodes of a column in their order, as near to their `wishes` as their sizes allow. Nodes
/// that would overlap form a block, which moves to the mean of their wishes.
fn stack(nodes: &mut [Node], column: &[usize], wishes: &[f64]) {
    let mut offsets = vec![0.0];
    for pair in column.windows(2) {
        let distance = nodes[pair[0]].extent.below + ROW_GAP + nodes[pair[1]].extent.above;
        offsets.push(offsets[offsets.len() - 1] + distance);
    }
    // Each block's number of nodes, and the shift that it wants.
    let mut blocks: Vec<(usize, f64)> = Vec::new();
    for (wish, offset) in wishes.iter().zip(&offsets) {
        let (mut len, mut shift) = (1, wish - offset);
        while let Some((more, other)) = blocks.pop_if(|last| last.1 > shift) {
            shift = (shift * len as f64 + other * more as f64) / (len + more) as f64;
            len += more;
        }
        blocks.push((len, shift));
    }
    let shifts = blocks.into_iter().flat_map(|(len, shift)| std::iter::repeat_n(shift, len));
    for ((&node, offset), shift) in column.iter().zip(offsets).zip(shifts) {
        nodes[node].depth = offset + shift;
    }
}
