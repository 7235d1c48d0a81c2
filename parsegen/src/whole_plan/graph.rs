//! Lays a direct parser out for a language that can only jump forwards.
//!
//! The [`Block`]s are put in an order in which few edges lead back. Those go round a loop, whose
//! head chooses a block. That costs an indirect jump, so it is left to the edges that close a
//! cycle, and to gotos with many targets, which need one anyway.
//!
//! ```text
//! S: 'a' S | 'b'     test for 'a' or 'b';  shift 'a', and go round;  shift 'b';  reduce by `S: 'b'`
//! ```

use indexmap::{IndexMap, IndexSet};
use rustc_hash::{FxBuildHasher, FxHashSet};

use super::{Case, Course, Direct, Dispatch, DispatchId, JumpId, Step, courses, frequencies};
use crate::grammar::{Grammar, RuleId, Terminal};
use crate::lr::{self, LrState};

/// A goto with more targets than this only computes its state, and goes round.
const MOST_TARGETS: usize = 3;

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(crate) enum Block {
    /// Reads a token if there is none, and takes one of the [`Graph::exits`].
    Test(DispatchId),
    /// Shifts into a state with this dispatch, if that is known.
    Shift(Option<DispatchId>),
    Reduce(RuleId),
    Jump(JumpId),
    Accept,
    Error,
}

/// Where some tokens lead.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Exit {
    pub(crate) block: Block,
    /// For a shift, the state to shift into.
    pub(crate) target: Option<Target>,
}

#[derive(Clone, Copy, Debug)]
pub(crate) enum Target {
    Known(LrState),
    /// The token's entry in the packed row of this state.
    InRowOf(LrState),
}

pub(crate) struct Graph<'a> {
    pub(crate) grammar: &'a Grammar,
    pub(crate) direct: &'a Direct,
    /// The cases of each dispatch that reads a token. The last has no keys, and takes the rest.
    pub(crate) exits: IndexMap<DispatchId, Vec<Case<Exit>>, FxBuildHasher>,
    /// The blocks that some state leads to, in order.
    pub(crate) blocks: IndexSet<Block, FxBuildHasher>,
}

impl<'a> Graph<'a> {
    pub(crate) fn new(grammar: &'a Grammar, tables: &lr::Tables, direct: &'a Direct) -> Self {
        let mut graph =
            Self { grammar, direct, exits: IndexMap::default(), blocks: IndexSet::default() };
        let frequencies = frequencies(grammar);
        for (state, &id) in direct.states.entries() {
            if let Dispatch::OnToken { cases, default } = &direct.dispatches[id]
                && !graph.exits.contains_key(&id)
            {
                let courses = courses(direct, &tables.rows[state], cases, &frequencies);
                graph.exits.insert(id, graph.exits_of(state, courses, *default));
            }
        }
        graph.blocks = graph.finishing_order().into_iter().rev().collect();
        graph
    }

    /// The block at which the states with this dispatch begin.
    pub(crate) fn entry(&self, id: DispatchId) -> Block {
        match self.direct.dispatches[id] {
            Dispatch::Always(step) => self.exit(step).block,
            Dispatch::OnToken { .. } => Block::Test(id),
        }
    }

    /// Whether a jump chooses among blocks, and not just among states.
    pub(crate) fn branches(&self, jump: JumpId) -> bool {
        self.direct.jumps[jump].cases.len() < MOST_TARGETS
    }

    fn exits_of(
        &self,
        state: LrState,
        courses: Vec<Case<Course>>,
        default: Step,
    ) -> Vec<Case<Exit>> {
        let looked_up = |id| Exit { block: Block::Shift(id), target: Some(Target::InRowOf(state)) };
        let exit = |course| match course {
            Course::Step(step) => self.exit(step),
            Course::Shift(id) => looked_up(Some(id)),
            Course::RareShift(_) => looked_up(None),
        };
        let case = |Case { keys, weight, outcome }| Case { keys, weight, outcome: exit(outcome) };
        let rest = Case { keys: Vec::new(), weight: 0, outcome: Course::Step(default) };
        courses.into_iter().chain([rest]).map(case).collect()
    }

    fn exit(&self, step: Step) -> Exit {
        let (block, target) = match step {
            Step::Shift(to) => {
                (Block::Shift(Some(self.direct.states[to])), Some(Target::Known(to)))
            }
            Step::Reduce(rule) => (Block::Reduce(rule), None),
            Step::Skip(jump) => (Block::Jump(jump), None),
            Step::Accept => (Block::Accept, None),
            Step::Error => (Block::Error, None),
        };
        Exit { block, target }
    }

    /// The tokens that each [`Block::Shift`] may have to shift.
    pub(crate) fn shifted(&self) -> IndexMap<Block, Vec<Terminal>, FxBuildHasher> {
        let mut shifted: IndexMap<Block, Vec<Terminal>, FxBuildHasher> = IndexMap::default();
        for case in self.exits.values().flatten().filter(|case| case.outcome.target.is_some()) {
            let tokens = case.keys.iter().map(|&key| Terminal::new(key));
            shifted.entry(case.outcome.block).or_default().extend(tokens);
        }
        shifted
    }

    fn successors(&self, block: Block) -> Vec<Block> {
        match block {
            Block::Test(id) => self.exits[&id].iter().map(|case| case.outcome.block).collect(),
            Block::Shift(id) => Vec::from_iter(id.map(|id| self.entry(id))),
            Block::Reduce(rule) => {
                Vec::from_iter(self.direct.gotos[self.grammar.rules[rule].left].map(Block::Jump))
            }
            Block::Jump(id) if self.branches(id) => {
                let targets = self.direct.jumps[id].targets();
                targets.map(|state| self.entry(self.direct.states[state])).collect()
            }
            Block::Jump(_) | Block::Accept | Block::Error => Vec::new(),
        }
    }

    /// The blocks as a depth-first search leaves them. Only an edge that closes a cycle leads from
    /// one to a later one.
    fn finishing_order(&self) -> Vec<Block> {
        let (mut order, mut seen) = (Vec::new(), FxHashSet::default());
        for root in self.direct.dispatches.ids().map(|id| self.entry(id)) {
            let mut path = Vec::from_iter(seen.insert(root).then(|| (root, self.successors(root))));
            while let Some((_, successors)) = path.last_mut() {
                match successors.pop() {
                    Some(next) if seen.insert(next) => path.push((next, self.successors(next))),
                    Some(_) => {}
                    None => order.extend(path.pop().map(|(block, _)| block)),
                }
            }
        }
        order
    }
}
