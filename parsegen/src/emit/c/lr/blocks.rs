//! Spells the blocks of a plan, each as labelled C. `drivers/lr/direct.c` defines their macros and
//! explains their labels. Only labels that something leads to are printed, since a compiler warns
//! of the others.

use std::collections::BTreeSet;

use common::code::Code;
use common::escape;
use rustc_hash::FxHashMap;

use super::super::Frame;
use super::branches::{Key, Sets};
use super::rules::{self, ValueSteps};
use crate::emit::items::Items;
use crate::grammar::Terminal;
use crate::lr::LrState;
use crate::plan::{Block, BlockId, Case, Choice, Destination, Edge, Graph, NextState, Plan, Words};

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Purpose {
    /// The parser itself, whose tests are on the codes of tokens or on their kinds.
    Parse { tests_codes: bool },
    /// A trial of lookahead correction, in `drivers/lr/trial.c`.
    Trial,
}

pub(super) struct Printer<'a> {
    frame: &'a Frame<'a>,
    steps: &'a dyn ValueSteps,
    items: &'a Items<'a>,
    plan: &'a Plan,
    words: &'a Words,
    graph: &'a Graph,
    purpose: Purpose,
    /// The first [`Block::Reduce`] with each length and edge. The others end in it.
    ends: FxHashMap<(usize, Edge), BlockId>,
    /// The labels that the code so far leads to.
    used: BTreeSet<String>,
}

impl<'a> Printer<'a> {
    pub(super) fn new(
        (frame, steps): (&'a Frame, &'a dyn ValueSteps),
        items: &'a Items<'a>,
        (plan, words): (&'a Plan, &'a Words),
        graph: &'a Graph,
        purpose: Purpose,
    ) -> Self {
        let end = |(id, block): (BlockId, &Block)| match block {
            Block::Reduce { rule, next } => {
                Some(((frame.grammar.rules[*rule].right.len(), *next), id))
            }
            _ => None,
        };
        let ends = graph.blocks.entries().rev().filter_map(end).collect();
        Self { frame, steps, items, plan, words, graph, purpose, ends, used: BTreeSet::new() }
    }

    /// The label at which a block goes on after its action.
    pub(super) fn end_label(&self, id: BlockId) -> String {
        format!("yymx_end_{}", self.stand_in(id))
    }

    /// The block that is printed for `id`.
    fn stand_in(&self, id: BlockId) -> BlockId {
        match self.graph.blocks[id] {
            Block::Reduce { rule, next } if self.graph.shares_rule_ends => {
                self.ends[&(self.frame.grammar.rules[rule].right.len(), next)]
            }
            _ => id,
        }
    }

    /// The `switch` by which the table loop enters at a state, if it does, and the blocks.
    pub(super) fn print(mut self, sets: &mut Sets) -> (Code, Code) {
        let terminals = self.frame.grammar.terminals.ids();
        let states: Vec<usize> = (0..self.graph.states.len()).collect();
        let (token, array, below) = match self.purpose {
            Purpose::Parse { tests_codes: true } => ("yymx_key", "yymx_code_sets", "yyssp[-1]"),
            Purpose::Parse { tests_codes: false } => ("yymx_key", "yymx_kind_sets", "yyssp[-1]"),
            Purpose::Trial => ("yykind", "yymx_kind_sets", "yybelow"),
        };
        let tokens: Vec<usize> = match self.purpose {
            Purpose::Parse { tests_codes: true } => {
                terminals.map(|it| self.frame.code(it) as usize).collect()
            }
            _ => terminals.map(Terminal::index).collect(),
        };
        let token = Key { expression: token, array, values: &tokens };
        let state = Key { expression: below, array: "yymx_state_sets", values: &states };

        let entrances = self.entrances(
            Key {
                expression: if self.purpose == Purpose::Trial { "yymx_top" } else { "*yyssp" },
                ..state
            },
            sets,
        );
        let printed = Vec::from_iter(self.graph.blocks.ids().filter(|&id| self.stand_in(id) == id));
        let graph = self.graph;
        let bodies = Vec::from_iter(
            printed.iter().map(|&id| self.body(&graph.blocks[id], [token, state], sets)),
        );
        let mut code = Code::new();
        for (id, body) in printed.into_iter().zip(bodies) {
            self.head(id, &mut code);
            code.indent().append(&body).dedent();
        }
        (entrances, code)
    }

    fn entrances(&mut self, state: Key, sets: &mut Sets) -> Code {
        let mut entered = Vec::new();
        for (id, block) in self.graph.blocks.entries() {
            if let Block::Test { states, .. } = block
                && self.graph.states[states[0]].is_some()
            {
                entered.push((
                    Vec::from_iter(states.iter().map(|it| it.index())),
                    self.jump(id, true),
                ));
            }
        }
        if entered.is_empty() {
            return Code::new();
        }
        let cases = entered.iter().map(|(states, jump)| (&states[..], jump.clone()));
        sets.choose(state, None, &Vec::from_iter(cases.chain([(&[][..], "break;".to_owned())])))
    }

    /// The labels of a block, with the code between them.
    fn head(&self, id: BlockId, code: &mut Code) {
        let label = self.label(id, false);
        let is_used = self.used.contains(&label);
        match (&self.graph.blocks[id], self.purpose) {
            (Block::Test { states, may_lack_token, .. }, _) => {
                let items = self.items.summary(states);
                code.line(format!("/* {} */", items.join("\n   ")));
                if *may_lack_token && is_used {
                    code.line(format!("{label}:\n    if (YYMX_LACKS_KEY)\n        YYMX_READ();"));
                }
                let test = self.label(id, true);
                if self.used.contains(&test) {
                    code.line(test + ":");
                }
            }
            (&Block::Reduce { rule, .. }, Purpose::Parse { .. }) => {
                let left =
                    escape::comment(self.frame.grammar.name(self.frame.grammar.rules[rule].left));
                code.line(format!("{}: /* {left} */", self.end_label(id)));
            }
            _ => _ = code.line(label + ":"),
        }
    }

    fn body<'b>(&mut self, block: &'b Block, [token, state]: [Key; 2], sets: &mut Sets) -> Code {
        let mut code = Code::new();
        match block {
            Block::Test { states, choice, .. } => return self.test(states, choice, token, sets),
            Block::Shift { tokens, reads, next } => {
                code.line(format!("YYMX_SHIFT({});", self.steps.shift_argument(tokens)));
                if let Some(skips) = skips(next) {
                    code.line(skips);
                }
                if *reads {
                    code.line("YYMX_READ();");
                }
                code.line(match next.to {
                    Destination::TableAction => "goto yymx_table_shifted;".to_owned(),
                    to => self.follow(&to.into(), *reads),
                });
            }
            Block::Reduce { rule, next } => {
                let length = self.frame.grammar.rules[*rule].right.len();
                if self.purpose == Purpose::Trial {
                    code.line(format!("YYMX_TRIAL_POP({length});"));
                } else {
                    code.line(format!("YYMX_REDUCE({length});"));
                }
                code.line(self.follow(next, false));
            }
            Block::Goto { left, reads_first, choice } => {
                if let Some(left) = left.filter(|_| *reads_first) {
                    let row = self.words.gotos.words[left.index()];
                    code.line(format!("if (YYMX_LACKS_KEY)\n    YYMX_READ_EARLY({row});"));
                }
                if self.purpose == Purpose::Trial {
                    code.line("yybelow = YYMX_TRIAL_BELOW;");
                }
                let follow = |case: &'b Case<Edge>| {
                    (&case.keys[..], self.follow(&case.outcome, *reads_first))
                };
                let mut cases: Vec<_> = choice.cases.iter().map(follow).collect();
                if let Some(left) = left.filter(|_| choice.looks_up) {
                    let (base, below) =
                        (self.plan.tables.goto_bases[left.index()], state.expression);
                    look_up(
                        &mut cases,
                        format!("{base}, YYMX_STATE({below}), yymx_table_goto_found"),
                    );
                }
                code.append(&sets.choose(state, choice.tests.as_ref(), &cases));
            }
        }
        code
    }

    fn test(&mut self, states: &[LrState], choice: &Choice, token: Key, sets: &mut Sets) -> Code {
        let corrects = self.frame.settings.lookahead_correction && self.purpose != Purpose::Trial;
        let mut cases = Vec::new();
        for case in &choice.cases {
            let edge = &case.outcome;
            let shifts =
                edge.block().is_some_and(|to| matches!(self.graph.blocks[to], Block::Shift { .. }));
            let reduces = !shifts && *edge != Destination::TableAction.into();
            let guard = if corrects && reduces { "YYMX_LAC_GUARD(); " } else { "" };
            let name = |key| escape::comment(self.frame.grammar.name(Terminal::new(key)));
            let remark = match case.keys[..] {
                [] => String::new(),
                [only] => format!(" /* {} */", name(only)),
                [.., last] => format!(" /* {} and others */", name(last)),
            };
            let statements = match *edge == Destination::TableAction.into() {
                true => self.to_table(states, true),
                false => self.follow(edge, true),
            };
            cases.push((&case.keys[..], format!("{guard}{statements}{remark}")));
        }
        if choice.looks_up {
            let base = self.plan.tables.action_bases[states[0].index()];
            let kind = if self.purpose == Purpose::Trial { "yykind" } else { "YYMX_KIND_OF_KEY" };
            look_up(&mut cases, format!("{base}, {kind}, yymx_table_action_found"));
        }
        sets.choose(token, choice.tests.as_ref(), &cases)
    }

    /// The statements that follow `edge`. A test that it leads to need not read if it `has_token`.
    fn follow(&mut self, edge: &Edge, has_token: bool) -> String {
        let is_trial = self.purpose == Purpose::Trial;
        let shifts =
            edge.block().is_some_and(|to| matches!(self.graph.blocks[to], Block::Shift { .. }));
        let mut statements = Vec::from_iter(edge.state.map(|state| match state {
            NextState::Known(state) if shifts || is_trial => format!("yymx_top = {state};"),
            NextState::Known(state) => format!("*yyssp = {state};"),
            NextState::InRowOf(state) => {
                format!("yymx_top = YYMX_TARGET({});", self.plan.tables.action_bases[state.index()])
            }
        }));
        statements.extend(skips(edge));
        statements.push(match edge.to {
            Destination::Block(id) => self.jump(id, has_token),
            Destination::TableAction => match edge.state {
                Some(NextState::Known(state)) => self.to_table(&[state], has_token),
                _ => self.to_table(&[], has_token),
            },
            Destination::TableReduce(rule) if !is_trial => {
                format!("goto yymx_rule_{};", rules::number(rule))
            }
            Destination::TableReduce(rule) => {
                format!("yymx_action = {}; goto yymx_table_rule;", rules::number(rule))
            }
            Destination::TableGoto(left) => {
                format!(
                    "yymx_row = {}; goto yymx_table_goto;",
                    self.words.gotos.words[left.index()]
                )
            }
            Destination::Accept if is_trial => "return 1;".to_owned(),
            Destination::Accept => "goto yymx_accept;".to_owned(),
        });
        statements.join(" ")
    }

    /// The statements that enter the table loop, as far in as can be. The state on top is one of
    /// `states`, or any if there are none.
    fn to_table(&self, states: &[LrState], has_token: bool) -> String {
        let row = |state: &LrState| self.words.rows.words[state.index()];
        let label = if has_token { "yymx_table_token" } else { "yymx_table_reading_state" };
        match states {
            _ if self.purpose == Purpose::Trial => "goto yymx_table_token;".to_owned(),
            [first, ..]
                if self.plan.tables.reads(*first)
                    && states.iter().all(|it| row(it) == row(first)) =>
            {
                format!("yymx_row = {}; goto {label};", row(first))
            }
            _ => "yymx_top = YYMX_STATE(*yyssp); goto yymx_table_state;".to_owned(),
        }
    }

    fn jump(&mut self, id: BlockId, has_token: bool) -> String {
        let label = self.label(id, has_token);
        let statement = format!("goto {label};");
        self.used.insert(label);
        statement
    }

    fn label(&self, id: BlockId, has_token: bool) -> String {
        match &self.graph.blocks[id] {
            Block::Test { states, may_lack_token: true, .. } if !has_token => {
                format!("yymx_state_{}", states[0])
            }
            Block::Test { states, .. } => format!("yymx_test_{}", states[0]),
            Block::Shift { .. } => format!("yymx_shift_{id}"),
            Block::Reduce { rule, .. } => format!("yymx_rule_{}", rules::number(*rule)),
            Block::Goto { .. } => format!("yymx_goto_{id}"),
        }
    }
}

/// Puts a lookup with these `arguments` before the statements of the last case.
fn look_up(cases: &mut [(&[usize], String)], arguments: String) {
    if let Some((_, statements)) = cases.last_mut() {
        *statements = format!("YYMX_LOOK_UP({arguments}); {statements}");
    }
}

/// The statement that shows the rules that `edge` skips to `YYLLOC_DEFAULT`.
fn skips(edge: &Edge) -> Option<String> {
    match edge.skipped_rules {
        0 => None,
        1 => Some("YYMX_SKIP_RULE();".to_owned()),
        count => Some(format!("YYMX_SKIP_RULES({count});")),
    }
}
