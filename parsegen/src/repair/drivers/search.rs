//~ Finds a cheapest repair, breadth first: all stacks after one edit, then all after two, and so on.
//~ Ways that lead to the same stack at the same token are followed once.
//~
//~ A cheapest repair cannot help a parser that is in the wrong construct: after `return x` at the top
//~ of a Lua file, each further statement is an error. An escape then opens one in which the input fits.
use super::*; //~

/// What it costs to keep a node, in the steps of a trial.
const STEPS_PER_NODE: usize = 16;

/// An error within this many tokens of another may well follow from it.
const CASCADE: usize = 50;

/// A coarse search deletes at most this many tokens.
const MOST_COARSE_DELETIONS: usize = 5;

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
    /// It makes edits at the error alone, and takes stacks for the same if they have kept as much
    /// of the one at the error and end in the same two states.
    is_coarse: bool,
    nodes: Vec<Node>,
    seen: BTreeSet<u64>,
    /// The nodes that were added last, and the number of edits to each of them.
    level: core::ops::Range<usize>,
    cost: usize,
    /// The nodes that have read enough tokens.
    goals: Vec<usize>,
    finish: Option<Finish>,
    /// The fork of the node that may be added next.
    scratch: Fork,
}

impl<T: Table> Site<'_, T> {
    /// A cheapest repair, if one is found in about `allowance` steps. If it `measures`, it also tells
    /// whether the parser then reads past any cascade.
    pub fn cheapest(&mut self, allowance: usize, measures: bool) -> Option<(Vec<Change>, bool)> {
        let limit = self.steps + allowance;
        let mut search = Search::new(self, false);
        search.find_goals(limit);
        match search.finish.take() {
            None if search.goals.is_empty() => return None,
            Some(Finish { cost, .. }) if cost > search.cost && !search.goals.is_empty() => {}
            Some(Finish { node, closing, .. }) if closing.is_empty() => {
                search.goals.insert(search.goals.partition_point(|&goal| goal < node), node);
            }
            Some(Finish { node, closing, .. }) => {
                let insertions = closing.into_iter().map(Change::Insert);
                return Some((
                    search.changes_to(node).into_iter().chain(insertions).collect(),
                    true,
                ));
            }
            None => {}
        }
        let (best, reach) = search.furthest(search.site.steps + allowance, measures);
        Some((search.changes_to(best), reach >= CASCADE))
    }

    /// A repair after which the parser reads past any cascade, for a parser that an earlier mistake
    /// has left in the wrong construct. That may take many insertions, so the search is a coarse one.
    pub fn escape(&mut self, allowance: usize) -> Option<Vec<Change>> {
        if self.guide.reach < CASCADE || (self.upcoming)(CASCADE) == END {
            return None;
        }
        let limit = self.steps + allowance;
        let mut search = Search::new(self, true);
        loop {
            search.find_goals(limit);
            if search.goals.is_empty() {
                return None;
            }
            if let (best, CASCADE..) = search.furthest(limit, true) {
                return Some(search.changes_to(best));
            }
        }
    }
}

impl<'a, 'b, T: Table> Search<'a, 'b, T> {
    fn new(site: &'a mut Site<'b, T>, is_coarse: bool) -> Self {
        let ((nodes, seen, goals, finish), scratch) = (Default::default(), site.fork(0));
        let mut search =
            Self { site, is_coarse, nodes, seen, level: 0..1, cost: 0, goals, finish, scratch };
        search.add(0, 0, None);
        search
    }

    /// Adds one level after another, until there are goals or no more can be found before the steps
    /// of the site reach `limit`.
    fn find_goals(&mut self, limit: usize) {
        while self.goals.is_empty() && !self.level.is_empty() && !self.is_finished(self.cost + 1) {
            self.cost += 1;
            for node in self.level.clone() {
                if self.site.steps < limit && self.nodes[node].is_open {
                    self.try_edits(node);
                }
            }
            self.level = self.level.end..self.nodes.len();
        }
    }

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
        let may_delete = !self.is_coarse || position < MOST_COARSE_DELETIONS;
        if may_delete && (self.site.upcoming)(position) != END {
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
        let fingerprint = match self.is_coarse && kept == 0 {
            true => {
                Fork { own: self.scratch.own.last().copied().into_iter().collect(), ..self.scratch }
                    .fingerprint(progress)
            }
            false => self.scratch.fingerprint(progress),
        };
        if !self.seen.insert(fingerprint) {
            return false;
        }
        self.site.steps += STEPS_PER_NODE + self.scratch.own.len();
        let (node, fork) = (self.nodes.len(), self.scratch.clone());
        let is_open = kept < if self.is_coarse { 1 } else { TOKENS_AFTER_REPAIR };
        self.nodes.push(Node { fork, position, origin, is_open });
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

    /// Takes the goals, and gives the one from which the parser reads furthest. All read on in step,
    /// until only one is left. It also gives how far that got, which if it `measures` is exact up to
    /// `CASCADE`. Of those that fail together, the one that leaves least open wins, and else the first.
    fn furthest(&mut self, limit: usize, measures: bool) -> (usize, usize) {
        let mut rivals = core::mem::take(&mut self.goals);
        let Self { site, nodes, scratch, .. } = self;
        let mut position = rivals.iter().map(|&it| nodes[it].position).min().unwrap_or_default();
        let mut failed = Vec::new();
        while position < site.guide.reach && site.steps <= limit {
            if position % 4 == 0 {
                let mut stacks = BTreeSet::new();
                rivals.retain(|&it| stacks.insert(nodes[it].fork.fingerprint(nodes[it].position)));
            }
            if rivals.len() == 1 && (!measures || position >= CASCADE) {
                break;
            }
            let terminal = (site.upcoming)(position);
            failed.clear();
            rivals.retain(|&rival| {
                let node = &mut nodes[rival];
                if node.position == position {
                    scratch.copy(&node.fork);
                    if !site.feed(scratch, terminal) {
                        failed.push(rival);
                        return false;
                    }
                    core::mem::swap(&mut node.fork, scratch);
                    node.position += 1;
                }
                true
            });
            if rivals.is_empty() {
                let left_open = |&rival: &usize| match site.steps <= limit {
                    true => site.closing(&nodes[rival].fork).map_or(usize::MAX, |it| it.len()),
                    false => usize::MAX,
                };
                rivals.extend(failed.into_iter().min_by_key(left_open));
                break;
            }
            if terminal == END {
                break;
            }
            position += 1;
        }
        (rivals[0], position)
    }

    fn changes_to(&self, node: usize) -> Vec<Change> {
        let before = |&(parent, _): &(usize, Change)| self.nodes[parent].origin;
        let origins = core::iter::successors(self.nodes[node].origin, before);
        let mut changes: Vec<Change> = origins.map(|(_, change)| change).collect();
        changes.reverse();
        changes
    }
}
