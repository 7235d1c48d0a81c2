//! Runs plans with every amount of code, and holds them to the table loop alone.

use super::*;
use crate::grammar::Terminal;
use crate::grammar::samples::random_grammars;
use crate::lr::{Action, LrState};
use crate::sets::Sets;

const COSTS: Costs = Costs {
    edges_of_small_parsers: 0,
    edges_of_large_parsers: 0,
    most_descent_steps: 0,
    most_tests: 1,
    reads_early: true,
    enters_states: true,
    looks_up: true,
    shares_rule_ends: true,
    counts_skipped_rules: true,
};

fn passes_value(rule: RuleId) -> bool {
    !rule.index().is_multiple_of(4)
}

#[derive(Debug, PartialEq)]
enum Event {
    Read,
    /// A unit rule that passes its value on, skipped or not.
    Pass,
    Reduce(RuleId),
    Accept,
    /// A syntax error, with the stack.
    Error(Vec<LrState>),
}

struct Run<'a> {
    grammar: &'a Grammar,
    plan: &'a Plan,
    input: &'a [Terminal],
    token: Option<Terminal>,
    stack: Vec<LrState>,
    events: Vec<Event>,
    blocks_run: usize,
}

impl Run<'_> {
    fn read(&mut self) -> Terminal {
        if self.token.is_none() {
            self.events.push(Event::Read);
            self.token = Some(*self.input.split_off_first().unwrap_or(&Terminal::END));
        }
        self.token.unwrap()
    }

    fn reduce(&mut self, rule: RuleId) {
        let length = self.grammar.rules[rule].right.len();
        let passes = length == 1 && passes_value(rule);
        self.events.push(if passes { Event::Pass } else { Event::Reduce(rule) });
        self.stack.truncate(self.stack.len() - length);
        self.stack.push(LrState::START);
    }

    fn follow(&mut self, edge: Edge) -> Option<Edge> {
        let (plan, top) = (self.plan, self.stack.len() - 1);
        self.events.extend((0..edge.skipped_rules).map(|_| Event::Pass));
        let state = edge.state.map(|state| match state {
            NextState::Known(state) => state,
            NextState::InRowOf(row) => match plan.tables.action(row, self.token) {
                Action::Shift(state) => state,
                other => panic!("{other:?} is no shift"),
            },
        });
        let block = edge.block().map(|id| &plan.code.blocks[id]);
        self.blocks_run += usize::from(block.is_some());
        if let Some(Block::Shift { tokens, reads, next }) = block {
            assert!(tokens.contains(&self.token.take().unwrap()));
            self.stack.push(state.unwrap());
            self.events.extend((0..next.skipped_rules).map(|_| Event::Pass));
            if *reads {
                self.read();
            }
            return Some(Edge::from(next.to));
        }
        self.stack[top] = state.unwrap_or(self.stack[top]);
        // The edge for a key, unless the block finds it in its row.
        let choose = |choice: &Choice, key, is_listed: bool| {
            let case = choice.cases.iter().find(|it| it.keys.is_empty() || it.keys.contains(&key));
            case.filter(|it| !(choice.looks_up && it.keys.is_empty() && is_listed))
                .map(|it| it.outcome)
        };
        match (block, edge.to) {
            (Some(Block::Test { states, may_lack_token, choice }), _) => {
                assert!(*may_lack_token || self.token.is_some());
                let token = self.read().index();
                let is_listed = plan.tables.lists_token(states[0], token);
                choose(choice, token, is_listed).or_else(|| self.look_up(states[0]).map(Edge::from))
            }
            (Some(Block::Reduce { rule, next }), _) => {
                self.reduce(*rule);
                Some(*next)
            }
            (Some(Block::Goto { left, reads_first, choice }), _) => {
                if *reads_first {
                    self.read();
                }
                let below = self.stack[top - 1].index();
                let is_listed = left.is_some_and(|left| plan.tables.lists_state(left, below));
                choose(choice, below, is_listed)
                    .or_else(|| Some(Destination::TableGoto((*left)?).into()))
            }
            (_, Destination::TableReduce(rule)) => {
                self.reduce(rule);
                Some(Destination::TableGoto(self.grammar.rules[rule].left).into())
            }
            (_, Destination::TableGoto(left)) => {
                self.stack[top] = plan.tables.goto(self.stack[top - 1], left);
                Some(Destination::TableAction.into())
            }
            (_, Destination::Accept) => {
                self.events.push(Event::Accept);
                None
            }
            _ => self.look_up(self.stack[top]).map(Edge::from),
        }
    }

    fn look_up(&mut self, state: LrState) -> Option<Destination> {
        let token = self.plan.tables.reads(state).then(|| self.read());
        Some(match self.plan.tables.action(state, token) {
            Action::Shift(target) => {
                self.stack.push(target);
                self.token = None;
                let entrance = self.plan.code.states[target].inspect(|_| _ = self.read());
                entrance.map_or(Destination::TableAction, Destination::Block)
            }
            Action::Reduce(RuleId::ACCEPT) => Destination::Accept,
            Action::Reduce(rule) => self.plan.code.rules[rule]
                .map_or(Destination::TableReduce(rule), Destination::Block),
            Action::Error => {
                self.events.push(Event::Error(self.stack.clone()));
                return None;
            }
        })
    }
}

/// The first events of a parse, which may be endless, and the number of blocks that it ran.
fn run(grammar: &Grammar, plan: &Plan, input: &[Terminal]) -> (Vec<Event>, usize) {
    let (stack, events) = (vec![LrState::START], Vec::new());
    let mut run = Run { grammar, plan, input, token: None, stack, events, blocks_run: 0 };
    let mut edge = Some(Destination::TableAction.into());
    while let Some(next) = edge.filter(|_| run.events.len() < 100) {
        edge = run.follow(next);
    }
    run.events.truncate(100);
    (run.events, run.blocks_run)
}

#[test]
fn any_amount_of_code_parses_as_the_tables_do() {
    const AMOUNTS: [usize; 4] = [4, 10, 25, usize::MAX];
    let mut blocks_run = [0; AMOUNTS.len()];
    for grammar in random_grammars(60) {
        let tables = lr::tables(&grammar, &Sets::new(&grammar), &Default::default()).unwrap();
        let is_even = grammar.rules.len().is_multiple_of(2);
        let costs = Costs { looks_up: is_even, shares_rule_ends: is_even, ..COSTS };
        let plan = |edges| Plan::with_edges(&grammar, &tables, edges, &costs, passes_value);
        let (only_tables, plans) = (plan(0), AMOUNTS.map(plan));
        let mut sentences = sentences::Sentences::new(&grammar);
        for count in 0..40 {
            let mut input = sentences.derive().0;
            if count % 3 == 0 && !input.is_empty() {
                input.remove(count % input.len());
            }
            let expected = run(&grammar, &only_tables, &input).0;
            for (plan, total) in plans.iter().zip(&mut blocks_run) {
                let (events, blocks) = run(&grammar, plan, &input);
                assert_eq!(events, expected, "{input:?} with {plan:#?}");
                *total += blocks;
            }
        }
    }
    assert!(blocks_run[0] > 0 && blocks_run.is_sorted(), "{blocks_run:?}");
}
