//~ Finds a cheapest repair, breadth first: all stacks after one edit, then all after two, and so on.
//~ Ways that lead to the same stack at the same token are followed once.
use super::*; //~

/// What it costs to keep a node, in the steps of a trial.
const STEPS_PER_NODE: usize = 16;

/// Where some changes lead.
struct Node {
    fork: Fork,
    /// How many tokens of the input lie behind.
    position: usize,
    /// The node before the last change, and that change.
    origin: Option<(usize, Change)>,
    /// Whether edits that follow are still to be tried.
    is_open: bool,
}

/// A repair that runs to the end of the input: the changes to `node`, and then `closing`.
struct Finish {
    cost: usize,
    node: usize,
    closing: Vec<Terminal>,
}

struct Search<'a, 'b, T> {
    site: &'a mut Site<'b, T>,
    nodes: Vec<Node>,
    seen: BTreeSet<u64>,
    /// The number of edits to the nodes that are being added.
    cost: usize,
    /// The nodes that have read enough tokens.
    goals: Vec<usize>,
    finish: Option<Finish>,
    /// The fork of the node that may be added next.
    scratch: Fork,
}

impl<T: Table> Site<'_, T> {
    /// A cheapest repair, if one is found in about `allowance` steps.
    pub fn cheapest(&mut self, allowance: usize) -> Option<Vec<Change>> {
        let (limit, scratch) = (self.steps + allowance, self.fork(0));
        let (nodes, seen, goals, finish) = Default::default();
        let mut search = Search { site: self, nodes, seen, cost: 0, goals, finish, scratch };
        search.add(0, 0, None);
        let mut level = 0..1;
        while search.goals.is_empty() && !level.is_empty() && !search.is_finished(search.cost + 1) {
            search.cost += 1;
            for node in level.clone() {
                if search.site.steps < limit && search.nodes[node].is_open {
                    search.try_edits(node);
                }
            }
            level = level.end..search.nodes.len();
        }
        if !search.goals.is_empty() && !search.is_finished(search.cost) {
            let best = search.furthest(allowance);
            return Some(search.changes_to(best));
        }
        let Finish { node, closing, .. } = search.finish.take()?;
        let mut changes = search.changes_to(node);
        changes.extend(closing.into_iter().map(Change::Insert));
        Some(changes)
    }
}

impl<T: Table> Search<'_, '_, T> {
    /// Whether a way to the end is known that costs at most `cost`.
    fn is_finished(&self, cost: usize) -> bool {
        self.finish.as_ref().is_some_and(|finish| finish.cost <= cost)
    }

    fn try_edits(&mut self, node: usize) {
        let (Node { position, origin, .. }, guide) = (&self.nodes[node], self.site.guide);
        let position = *position;
        // To insert after a deletion is the same as to insert before it.
        if !core::matches!(origin, Some((_, Change::Delete))) {
            for &terminal in guide.insertable.iter() {
                self.scratch.copy(&self.nodes[node].fork);
                if self.site.feed(&mut self.scratch, terminal as Terminal) {
                    self.add_and_read_on(node, Change::Insert(terminal as Terminal), position);
                }
            }
        }
        if (self.site.upcoming)(position) != END {
            self.scratch.copy(&self.nodes[node].fork);
            self.add_and_read_on(node, Change::Delete, position + 1);
        }
    }

    /// Adds the node after an edit, and one for each token that can then be read for nothing.
    fn add_and_read_on(&mut self, mut parent: usize, mut change: Change, position: usize) {
        for kept in 0..=TOKENS_AFTER_REPAIR {
            if !self.add(position + kept, kept, Some((parent, change))) {
                return;
            }
            (parent, change) = (self.nodes.len() - 1, Change::Keep);
            let terminal = (self.site.upcoming)(position + kept);
            if !self.site.feed(&mut self.scratch, terminal) {
                return;
            }
        }
    }

    /// Adds a node for `scratch`, unless it is known. Tells whether to read on from it.
    fn add(&mut self, position: usize, kept: usize, origin: Option<(usize, Change)>) -> bool {
        let progress = position * (TOKENS_AFTER_REPAIR + 1) + kept;
        if !self.seen.insert(self.scratch.fingerprint(progress)) {
            return false;
        }
        self.site.steps += STEPS_PER_NODE + self.scratch.own.len();
        let (node, fork) = (self.nodes.len(), self.scratch.clone());
        self.nodes.push(Node { fork, position, origin, is_open: true });
        if kept == TOKENS_AFTER_REPAIR {
            self.goals.push(node);
            return false;
        }
        if (self.site.upcoming)(position) != END {
            return true;
        }
        // At the end only insertions are left, and the cheapest are known without a search.
        if let Some(closing) = self.site.checked_closing(&self.scratch) {
            self.nodes[node].is_open = false;
            let cost = self.cost + closing.len();
            if !self.is_finished(cost) {
                self.finish = Some(Finish { cost, node, closing });
            }
        }
        false
    }

    /// The goal from which the parser reads furthest, and the first of several. All read on in
    /// step, until only one is left.
    fn furthest(&mut self, allowance: usize) -> usize {
        let Self { site, nodes, goals: rivals, .. } = self;
        let limit = site.steps + allowance;
        for position in TOKENS_AFTER_REPAIR..site.guide.reach {
            if position % 4 == 0 {
                let mut stacks = BTreeSet::new();
                rivals.retain(|&rival| {
                    let Node { fork, position, .. } = &nodes[rival];
                    stacks.insert(fork.fingerprint(*position))
                });
            }
            if rivals.len() == 1 || site.steps > limit {
                break;
            }
            let (terminal, first) = ((site.upcoming)(position), rivals[0]);
            rivals.retain(|&rival| {
                let node = &mut nodes[rival];
                let has_passed = node.position > position;
                node.position = node.position.max(position + 1);
                has_passed || site.feed(&mut node.fork, terminal)
            });
            if rivals.is_empty() {
                return first;
            }
            if terminal == END {
                break;
            }
        }
        rivals[0]
    }

    fn changes_to(&self, node: usize) -> Vec<Change> {
        let before = |&(parent, _): &(usize, Change)| self.nodes[parent].origin;
        let origins = core::iter::successors(self.nodes[node].origin, before);
        let mut changes: Vec<Change> = origins.map(|(_, change)| change).collect();
        changes.reverse();
        changes
    }
}
