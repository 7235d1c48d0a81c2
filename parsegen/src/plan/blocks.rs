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
const LIKELY_SHIFTS: usize = 6;
/// An estimate is far less sure of one case than of a whole block, so a case must be this many times
/// as busy to become code.
const CASE_DISCOUNT: usize = 4;
/// This many cases cost no more as code than a lookup does.
const FEW_CASES: usize = 2;

pub(super) fn choose(chains: &Chains, switches: &Switches, edges: usize, costs: &Costs) -> Graph {
    let tests: Vec<_> =
        switches.dispatches.ids().map(|id| merge_shifts(chains, switches, id)).collect();
    let least = least_weight(edge_weights(switches, &tests, costs), edges);

    let leaves_shifts = tests.iter().flatten().any(|case| case.outcome == Outcome::Table);
    let enters_states = costs.enters_states || least == 0 && leaves_shifts;

    let mut builder =
        Builder { chains, switches, costs, tests, least, wanted: IndexSet::default() };
    let mut graph = Graph::empty(switches.rules.len(), switches.states.len());
    graph.shares_rule_ends = costs.shares_rule_ends && least > 0;
    for rule in switches.rules.ids().filter(|&rule| rule != RuleId::ACCEPT) {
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
    let ends: Vec<usize> = match costs.shares_rule_ends {
        true => switches
            .gotos
            .iter()
            .flatten()
            .map(|&jump| total(&switches.jumps[jump].cases))
            .collect(),
        false => switches.rules.as_slice().to_vec(),
    };
    ends.into_iter().flat_map(|weight| [weight; 2]).chain(blocks).collect()
}

fn total<Outcome>(cases: &[Case<Outcome>]) -> usize {
    cases.iter().map(|case| case.weight).sum()
}

fn worth<Outcome>(case: &Case<Outcome>) -> usize {
    case.weight / CASE_DISCOUNT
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
        // Where a state has seen too few tokens to tell, those that are common anywhere come first.
        let anywhere = |case: &Case<_>| {
            case.keys.iter().map(|&key| switches.tokens[Terminal::new(key)]).sum::<usize>()
        };
        cases.sort_by_cached_key(|case| std::cmp::Reverse(16 * case.weight + anywhere(case)));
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
        let default = packed.action(states[0], None);
        let (Action::Reduce(rule), true) =
            (default, has_one_row && self.costs.looks_up && self.least > 0)
        else {
            cases.extend(
                (!quiet.is_empty()).then(|| Case::merged(quiet, Destination::TableAction.into())),
            );
            return Choice::new(cases, false, self.costs);
        };
        let looks_up = !quiet.is_empty();
        // A token that the row does not list may end a chain early, so then the chain takes one step.
        let mut keys = quiet.iter().flat_map(|case| &case.keys);
        if keys.any(|&token| !packed.lists_token(states[0], token))
            || quiet.iter().any(|it| it.keys.is_empty())
        {
            quiet.extend(
                cases
                    .pop_if(|case| case.keys.is_empty())
                    .map(|last| Case::merged(vec![last], Outcome::Table)),
            );
            let last =
                Case { keys: Vec::new(), weight: total(&quiet), outcome: self.reduce(rule).into() };
            cases.push(last);
        }
        Choice::new(cases, looks_up, self.costs)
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
