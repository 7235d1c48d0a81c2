//! Chooses what becomes code: the rules and the cases with the most traffic, until the edges are
//! spent. The other cases of a block merge into one, which leads to the table loop.
//!
//! Most edges would be shifts: every state that expects an operand has one for each token that can
//! open it. So even where there are edges to spare, only the likely shifts of a state get their own.

use indexmap::{IndexMap, IndexSet};
use rustc_hash::FxBuildHasher;

use super::chains::{ChainEnd, Chains};
use super::graph::Graph;
use super::switches::{DispatchId, JumpId, Move, Switches, least_weight};
use super::{Block, BlockId, Case, Choice, Costs, Destination, Edge, NextState};
use crate::grammar::{RuleId, Terminal};
use crate::lr::{Action, LrState};

/// How many of a state's shifts get an edge of their own, if it has more than two beyond these.
const LIKELY_SHIFTS: usize = 4;

pub(super) fn choose(chains: &Chains, switches: &Switches, edges: usize, costs: &Costs) -> Graph {
    let tests: Vec<_> =
        switches.dispatches.ids().map(|id| merge_shifts(chains, switches, id)).collect();
    let rules = switches.rules.iter().flat_map(|&weight| [weight; 2]);
    let on_tokens = tests.iter().flatten().map(|case| case.weight);
    let jumps = switches.jumps.iter().filter(|jump| jump.cases.len() > 1);
    let on_states = jumps.flat_map(|jump| &jump.cases).map(|case| case.weight);
    let least = least_weight(rules.chain(on_tokens).chain(on_states).collect(), edges);

    let mut builder =
        Builder { chains, switches, costs, tests, least, wanted: IndexSet::default() };
    let mut graph = Graph::empty(switches.rules.len(), switches.states.len());
    for rule in switches.rules.ids().filter(|&rule| rule != RuleId::ACCEPT) {
        graph.rules[rule] = Edge::from(builder.reduce(rule)).block();
    }
    for state in switches.states.ids().filter(|&it| costs.enters_states && chains.packed.reads(it))
    {
        graph.states[state] = Edge::from(builder.act(state)).block();
    }
    while let Some(&next) = builder.wanted.get_index(graph.blocks.len()) {
        graph.blocks.push(builder.block(next));
    }
    list_shifted_tokens(&mut graph);
    graph
}

/// What becomes of the tokens of one case.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Outcome {
    Move(Move),
    /// They are shifted into several states that act like this one.
    ShiftByTable(LrState),
    /// They are left to the table loop.
    Table,
}

/// The cases of a dispatch. Shifts into states that act alike are merged, and so are unlikely ones.
fn merge_shifts(chains: &Chains, switches: &Switches, id: DispatchId) -> Vec<Case<Outcome>> {
    let dispatch = &switches.dispatches[id];
    let mut shifts: IndexMap<_, Case<Outcome>, FxBuildHasher> = IndexMap::default();
    let mut others = Vec::new();
    for Case { keys, weight, outcome } in dispatch.cases.iter().cloned() {
        let case = Case { keys, weight, outcome: Outcome::Move(outcome) };
        let Move::Shift(ChainEnd { state, .. }) = outcome else {
            others.push(case);
            continue;
        };
        let token = Some(Terminal::new(case.keys[0]));
        let is_in_row = case.keys.len() == 1
            && chains.packed.action(dispatch.states[0], token) == Action::Shift(state);
        let alike = switches.states[state].filter(|_| is_in_row).ok_or(outcome);
        let merge = |merged: &mut Case<Outcome>| {
            merged.keys.extend(&case.keys);
            merged.weight += case.weight;
            merged.outcome = Outcome::ShiftByTable(state);
        };
        shifts.entry(alike).and_modify(merge).or_insert(case);
    }
    let mut cases: Vec<_> = shifts.into_values().collect();
    if cases.len() > LIKELY_SHIFTS + 2 {
        cases.sort_by_key(|case| std::cmp::Reverse(case.weight));
        let unlikely = Case::merged(cases.split_off(LIKELY_SHIFTS), Outcome::Table);
        cases.push(unlikely);
    }
    cases.extend(others);
    cases
}

/// A block that something leads to.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
enum Wanted {
    Test(DispatchId),
    Shift(Edge),
    Reduce(RuleId),
    Goto(JumpId),
}

struct Builder<'a> {
    chains: &'a Chains<'a>,
    switches: &'a Switches,
    costs: &'a Costs,
    /// The cases of each dispatch.
    tests: Vec<Vec<Case<Outcome>>>,
    /// The least weight of what becomes code.
    least: usize,
    /// Their places are the numbers of the blocks.
    wanted: IndexSet<Wanted, FxBuildHasher>,
}

impl Builder<'_> {
    fn block(&mut self, wanted: Wanted) -> Block {
        match wanted {
            Wanted::Test(id) => {
                let states = self.switches.dispatches[id].states.clone();
                Block::Test { choice: self.on_token(id, states[0]), states, may_lack_token: false }
            }
            Wanted::Shift(next) => Block::Shift { tokens: Vec::new(), reads: false, next },
            Wanted::Reduce(rule) => {
                let left = self.chains.grammar.rules[rule].left;
                // Only a state that was kept though unreachable reduces with nowhere to go.
                let next = self.switches.gotos[left].map(|jump| self.jump(jump));
                Block::Reduce { rule, next: next.unwrap_or(Destination::TableGoto(left).into()) }
            }
            Wanted::Goto(id) => Block::Goto { reads_first: false, choice: self.on_state(id) },
        }
    }

    fn on_token(&mut self, id: DispatchId, state: LrState) -> Choice {
        let mut cases = self.tests[id.index()].clone();
        // `error` is shifted only in recovery.
        let error = Terminal::ERROR.index();
        cases.retain_mut(|case| case.keys != [error]);
        cases.iter_mut().for_each(|case| case.keys.retain(|&key| key != error));
        if self.costs.reads_error_token {
            cases.insert(0, Case { keys: vec![error], weight: 0, outcome: Outcome::Table });
        }
        let is_left_to_table = |case: &Case<Outcome>| match case.outcome {
            Outcome::Table | Outcome::Move(Move::Error) => true,
            _ => case.weight < self.least,
        };
        let (quiet, busy): (Vec<_>, Vec<_>) = cases.into_iter().partition(is_left_to_table);
        let mut edges = Vec::new();
        if !quiet.is_empty() {
            edges.push(Case::merged(quiet, Destination::TableAction.into()));
        }
        for Case { keys, weight, outcome } in busy {
            let outcome = match outcome {
                Outcome::Move(next) => self.make(next),
                Outcome::ShiftByTable(like) => self
                    .shift(NextState::InRowOf(state), ChainEnd { state: like, skipped_rules: 0 }),
                Outcome::Table => Destination::TableAction.into(),
            };
            edges.push(Case { keys, weight, outcome });
        }
        Choice::new(edges, self.costs)
    }

    fn on_state(&mut self, id: JumpId) -> Choice {
        let cases = self.switches.jumps[id].cases.iter().cloned();
        let (mut quiet, mut busy): (Vec<_>, Vec<_>) =
            cases.partition(|case| case.weight < self.least);
        if quiet.len() == 1 {
            busy.append(&mut quiet);
        }
        let enter =
            |Case { keys, weight, outcome }| Case { keys, weight, outcome: self.enter(outcome) };
        let mut cases: Vec<_> = busy.into_iter().map(enter).collect();
        if !quiet.is_empty() {
            cases.push(Case::merged(quiet, self.leave(id)));
        }
        if let Some(largest) = cases.iter_mut().max_by_key(|case| case.keys.len()) {
            largest.keys.clear();
        }
        Choice::new(cases, self.costs)
    }

    /// The edge that makes a move.
    fn make(&mut self, next: Move) -> Edge {
        match next {
            Move::Shift(end) => self.shift(NextState::Known(end.state), end),
            Move::Reduce(rule) => self.reduce(rule).into(),
            Move::Skip(jump) => self.jump(jump),
            Move::Error => Destination::TableAction.into(),
        }
    }

    fn shift(&mut self, state: NextState, end: ChainEnd) -> Edge {
        let next = Edge { state: None, skipped_rules: end.skipped_rules, to: self.act(end.state) };
        Edge { state: Some(state), skipped_rules: 0, to: self.want(Wanted::Shift(next)) }
    }

    fn reduce(&mut self, rule: RuleId) -> Destination {
        match self.switches.rules[rule] >= self.least {
            true => self.want(Wanted::Reduce(rule)),
            false => Destination::TableReduce(rule),
        }
    }

    fn jump(&mut self, id: JumpId) -> Edge {
        match &self.switches.jumps[id].cases[..] {
            [only] => self.enter(only.outcome),
            cases if cases.iter().all(|case| case.weight < self.least) => self.leave(id),
            _ => self.want(Wanted::Goto(id)).into(),
        }
    }

    /// The edge that leaves a jump to the table loop.
    fn leave(&self, id: JumpId) -> Edge {
        self.switches.jumps[id].left.map_or(Destination::TableAction, Destination::TableGoto).into()
    }

    /// The edge that puts the `end` of a chain on top of the stack, and goes on from there.
    fn enter(&mut self, end: ChainEnd) -> Edge {
        let to = self.act(end.state);
        Edge { state: Some(NextState::Known(end.state)), skipped_rules: end.skipped_rules, to }
    }

    /// Where `state` acts, when it is on top of the stack.
    fn act(&mut self, state: LrState) -> Destination {
        let packed = self.chains.packed;
        if !packed.reads(state) {
            return match packed.action(state, None) {
                Action::Reduce(RuleId::ACCEPT) => Destination::Accept,
                Action::Reduce(rule) => self.reduce(rule),
                Action::Shift(_) | Action::Error => Destination::TableAction,
            };
        }
        let is_busy =
            |id: &DispatchId| self.tests[id.index()].iter().any(|it| it.weight >= self.least);
        let busy = self.switches.states[state].filter(is_busy);
        busy.map_or(Destination::TableAction, |id| self.want(Wanted::Test(id)))
    }

    fn want(&mut self, block: Wanted) -> Destination {
        Destination::Block(BlockId::new(self.wanted.insert_full(block).0))
    }
}

/// Tells each [`Block::Shift`] the tokens that lead to it.
fn list_shifted_tokens(graph: &mut Graph) {
    for id in graph.blocks.ids() {
        let Block::Test { choice, .. } = &graph.blocks[id] else { continue };
        for Case { keys, outcome, .. } in choice.cases.clone() {
            if let Some(Block::Shift { tokens, .. }) =
                outcome.block().map(|to| &mut graph.blocks[to])
            {
                tokens.extend(keys.into_iter().map(Terminal::new));
            }
        }
    }
    for block in graph.blocks.iter_mut() {
        if let Block::Shift { tokens, .. } = block {
            tokens.sort_unstable();
            tokens.dedup();
        }
    }
}
