//! Chooses what becomes code: the rules and the cases with the most traffic, until the edges are
//! spent. A block leaves its other cases, the *quiet* ones, to the tables.

use indexmap::IndexSet;
use rustc_hash::FxBuildHasher;

use super::chains::{ChainEnd, Chains};
use super::graph::Graph;
use super::shifts::{self, Outcome};
use super::switches::{DispatchId, JumpId, Move, Switches, least_weight};
use super::{Block, BlockId, Case, Choice, Costs, Destination, Edge, NextState};
use crate::grammar::{RuleId, Terminal};
use crate::lr::{Action, LrState};

/// An estimate is far less sure of one case than of a whole block, so a case must be this many times
/// as busy to become code.
const CASE_DISCOUNT: usize = 4;
/// This many cases cost no more as code than a lookup does.
const FEW_CASES: usize = 2;

pub(super) fn choose(chains: &Chains, switches: &Switches, edges: usize, costs: &Costs) -> Graph {
    let tests: Vec<_> =
        switches.dispatches.ids().map(|id| shifts::merge(chains, switches, id)).collect();
    let least = least_weight(edge_weights(switches, &tests, costs), edges);

    let leaves_shifts = tests.iter().flatten().any(|case| case.outcome == Outcome::Table);
    let is_all_code = least == 0 && switches.rules.len() <= edges / 2;
    let enters_states = costs.enters_states || is_all_code && leaves_shifts;

    let mut builder =
        Builder { chains, switches, costs, tests, least, wanted: IndexSet::default() };
    let mut graph = Graph::empty(switches.rules.len(), switches.states.len());
    graph.shares_rule_ends = costs.shares_rule_ends && !is_all_code;
    for rule in switches.rules.ids().filter(|&rule| !chains.grammar.accepts(rule)) {
        graph.rules[rule] = Edge::from(builder.reduce(rule)).block();
    }
    for state in switches.states.ids().filter(|&it| enters_states && chains.packed.reads(it)) {
        graph.states[state] = Edge::from(builder.act(state)).block();
    }
    while let Some(&next) = builder.wanted.get_index(graph.blocks.len()) {
        graph.blocks.push(builder.block(next));
    }
    list_shifted_tokens(&mut graph);
    graph
}

/// The weight of each edge that could be code. A block's own counts for two edges.
fn edge_weights(switches: &Switches, tests: &[Vec<Case<Outcome>>], costs: &Costs) -> Vec<usize> {
    fn of_block<Outcome>(cases: &[Case<Outcome>]) -> impl Iterator<Item = usize> {
        cases.iter().map(worth).filter(|_| cases.len() > 2).chain([total(cases); 2])
    }
    let jumps = switches.jumps.iter().filter(|jump| jump.cases.len() > 1);
    let blocks = tests.iter().flat_map(|cases| of_block(cases));
    let blocks = blocks.chain(jumps.flat_map(|jump| of_block(&jump.cases)));
    let of_left_sides = switches.gotos.iter().flatten().map(|&it| total(&switches.jumps[it].cases));
    let of_rules = switches.rules.iter().copied();
    let ends: Vec<_> =
        if costs.shares_rule_ends { of_left_sides.collect() } else { of_rules.collect() };
    ends.into_iter().flat_map(|weight| [weight; 2]).chain(blocks).collect()
}

fn total<Outcome>(cases: &[Case<Outcome>]) -> usize {
    cases.iter().map(|case| case.weight).sum()
}

/// The weight with which a case competes against blocks.
fn worth<Outcome>(case: &Case<Outcome>) -> usize {
    case.weight / CASE_DISCOUNT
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
                Block::Test { choice: self.on_token(id), states, may_lack_token: false }
            }
            Wanted::Shift(next) => Block::Shift { tokens: Vec::new(), reads: false, next },
            Wanted::Reduce(rule) => {
                let left = self.chains.grammar.rules[rule].left;
                // Only a state that was kept though unreachable reduces with nowhere to go.
                let next = self.switches.gotos[left].map(|jump| self.jump(jump));
                Block::Reduce { rule, next: next.unwrap_or(Destination::TableGoto(left).into()) }
            }
            Wanted::Goto(id) => Block::Goto {
                left: self.switches.jumps[id].left,
                reads_first: false,
                choice: self.on_state(id),
            },
        }
    }

    fn on_token(&mut self, id: DispatchId) -> Choice {
        let (packed, states) = (self.chains.packed, &self.switches.dispatches[id].states);
        let all = self.tests[id.index()].clone();
        let is_small = all.len() <= FEW_CASES;
        let (mut quiet, mut cases) = (Vec::new(), Vec::new());
        // `error` is shifted only in recovery.
        for case in all.into_iter().filter(|case| case.keys != [Terminal::ERROR.index()]) {
            let is_busy = is_small || case.keys.is_empty() || worth(&case) >= self.least;
            match is_busy.then(|| self.edge(states[0], case.outcome)).flatten() {
                Some(outcome) => cases.push(Case { keys: case.keys, weight: case.weight, outcome }),
                None => quiet.push(case),
            }
        }
        let has_one_row = states.iter().all(|&state| packed.row(state) == packed.row(states[0]));
        let may_look_up = self.costs.looks_up && self.least > 0 && has_one_row;
        match packed.action(states[0], None) {
            _ if quiet.is_empty() => Choice::new(cases, false, self.costs),
            Action::Reduce(default) if may_look_up => {
                // A quiet token that the row does not list would end a chain early. Then the last
                // case skips nothing, and takes the chain's first step alone.
                let is_listed = |&token: &usize| packed.lists_token(states[0], token);
                if !quiet
                    .iter()
                    .all(|case| !case.keys.is_empty() && case.keys.iter().all(is_listed))
                {
                    let rest = cases.pop_if(|case| case.keys.is_empty());
                    let weight = total(&quiet) + rest.map_or(0, |case| case.weight);
                    cases.push(Case {
                        keys: Vec::new(),
                        weight,
                        outcome: self.reduce(default).into(),
                    });
                }
                Choice::new(cases, true, self.costs)
            }
            _ => {
                cases.push(Case::merged(quiet, Destination::TableAction.into()));
                Choice::new(cases, false, self.costs)
            }
        }
    }

    fn on_state(&mut self, id: JumpId) -> Choice {
        let (packed, jump) = (self.chains.packed, &self.switches.jumps[id]);
        let (quiet, busy) = self.split(id);
        let enter =
            |Case { keys, weight, outcome }| Case { keys, weight, outcome: self.enter(outcome) };
        let mut cases: Vec<_> = busy.into_iter().map(enter).collect();
        let left = jump.left.filter(|_| !quiet.is_empty());
        if let Some(left) = left.filter(|_| self.costs.looks_up) {
            // The row's default is a chain's start, which may lead to several ends.
            let is_unlisted =
                |case: &&Case<_>| case.keys.iter().any(|&below| !packed.lists_state(left, below));
            let default = LrState::new(packed.default_gotos[left.index()] as usize);
            let end = match Vec::from_iter(quiet.iter().filter(is_unlisted))[..] {
                [only] => only.outcome,
                _ => ChainEnd { state: default, skipped_rules: 0 },
            };
            cases.push(Case { keys: Vec::new(), weight: total(&quiet), outcome: self.enter(end) });
            return Choice::new(cases, true, self.costs);
        }
        cases.extend(left.map(|left| Case::merged(quiet, Destination::TableGoto(left).into())));
        if let Some(largest) = cases.iter_mut().max_by_key(|case| case.keys.len()) {
            largest.keys.clear();
        }
        Choice::new(cases, false, self.costs)
    }

    /// The quiet cases of a jump, and the busy ones. A jump with few cases has no quiet ones.
    fn split(&self, id: JumpId) -> (Vec<Case<ChainEnd>>, Vec<Case<ChainEnd>>) {
        let cases = &self.switches.jumps[id].cases;
        let is_quiet = |case: &Case<_>| worth(case) < self.least;
        let has_few = cases.iter().filter(|case| is_quiet(case)).count() <= FEW_CASES;
        cases.iter().cloned().partition(|case| !has_few && is_quiet(case))
    }

    /// The edge for a case of `state`, unless it is left to the table loop.
    fn edge(&mut self, state: LrState, outcome: Outcome) -> Option<Edge> {
        match outcome {
            Outcome::Move(Move::Shift(end)) => Some(self.shift(NextState::Known(end.state), end)),
            Outcome::ShiftByTable(like) => Some(
                self.shift(NextState::InRowOf(state), ChainEnd { state: like, skipped_rules: 0 }),
            ),
            Outcome::Move(Move::Reduce(rule)) => Some(self.reduce(rule).into()),
            // No row has the quiet cases of a chain.
            Outcome::Move(Move::Skip(jump)) if self.split(jump).0.is_empty() => {
                Some(self.jump(jump))
            }
            Outcome::Move(Move::Skip(_) | Move::Error) | Outcome::Table => None,
        }
    }

    fn shift(&mut self, state: NextState, end: ChainEnd) -> Edge {
        let next = Edge { state: None, skipped_rules: end.skipped_rules, to: self.act(end.state) };
        Edge { state: Some(state), skipped_rules: 0, to: self.want(Wanted::Shift(next)) }
    }

    fn reduce(&mut self, rule: RuleId) -> Destination {
        let switches = self.switches;
        let weight = match switches.gotos[self.chains.grammar.rules[rule].left] {
            Some(jump) if self.costs.shares_rule_ends => total(&switches.jumps[jump].cases),
            _ => switches.rules[rule],
        };
        match weight >= self.least {
            true => self.want(Wanted::Reduce(rule)),
            false => Destination::TableReduce(rule),
        }
    }

    fn jump(&mut self, id: JumpId) -> Edge {
        let jump = &self.switches.jumps[id];
        match (&jump.cases[..], jump.left) {
            ([only], _) => self.enter(only.outcome),
            (cases, Some(left)) if total(cases) < self.least => Destination::TableGoto(left).into(),
            _ => self.want(Wanted::Goto(id)).into(),
        }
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
        let is_busy = |id: &DispatchId| total(&self.tests[id.index()]) >= self.least;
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
