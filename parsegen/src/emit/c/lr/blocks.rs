//! Spells the blocks of a plan, each as labelled C. `drivers/lr/steps.c` defines their macros and
//! explains their labels. Only labels that something leads to are printed, since a compiler warns
//! of the others.

use std::collections::BTreeSet;

use common::code::Code;
use common::escape;

use super::super::Frame;
use super::branches::{Key, Sets};
use super::rule_number;
use crate::emit::items::Items;
use crate::grammar::Terminal;
use crate::plan::{Block, BlockId, Choice, Destination, Edge, Graph, NextState, Plan};

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Purpose {
    /// The parser itself, whose tests are on the codes of tokens or on their kinds.
    Parse { tests_codes: bool },
    /// A trial of lookahead correction, in `drivers/lr/trial.c`.
    Trial,
}

pub(super) struct Printer<'a> {
    frame: &'a Frame<'a>,
    items: &'a Items<'a>,
    plan: &'a Plan,
    graph: &'a Graph,
    purpose: Purpose,
    /// The labels that the code so far leads to.
    used: BTreeSet<String>,
}

impl<'a> Printer<'a> {
    pub(super) fn new(
        frame: &'a Frame,
        items: &'a Items<'a>,
        plan: &'a Plan,
        graph: &'a Graph,
        purpose: Purpose,
    ) -> Self {
        Self { frame, items, plan, graph, purpose, used: BTreeSet::new() }
    }

    /// The `switch` by which the table loop enters at a state, if it does, and the blocks.
    pub(super) fn print(mut self, sets: &mut Sets) -> (Code, Code) {
        let terminals = self.frame.grammar.terminals.ids();
        let states: Vec<usize> = (0..self.graph.states.len()).collect();
        let (token, array, below) = match self.purpose {
            Purpose::Parse { tests_codes: true } => ("yykey", "yyp_code_sets", "yyssp[-1]"),
            Purpose::Parse { tests_codes: false } => ("yykey", "yyp_kind_sets", "yyssp[-1]"),
            Purpose::Trial => ("yykind", "yyp_kind_sets", "yybelow"),
        };
        let tokens: Vec<usize> = match self.purpose {
            Purpose::Parse { tests_codes: true } => {
                terminals.map(|it| self.frame.code(it) as usize).collect()
            }
            _ => terminals.map(Terminal::index).collect(),
        };
        let token = Key { expression: token, array, values: &tokens };
        let state = Key { expression: below, array: "yyp_state_sets", values: &states };

        let entrances = self.entrances(Key { expression: "yystate", ..state }, sets);
        let blocks = self.graph.blocks.iter();
        let bodies: Vec<Code> =
            blocks.map(|block| self.body(block, [token, state], sets)).collect();
        let mut code = Code::new();
        for (id, body) in self.graph.blocks.ids().zip(bodies) {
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
                    code.line(format!(
                        "{label}:\n    if (yychar == YYP_EMPTY)\n        YYP_READ();"
                    ));
                }
                let test = self.label(id, true);
                if self.used.contains(&test) {
                    code.line(test + ":");
                }
            }
            (&Block::Reduce { rule, .. }, Purpose::Parse { .. }) => {
                let (number, length) =
                    (rule_number(rule), self.frame.grammar.rules[rule].right.len());
                code.line(self.frame.remark(rule));
                if is_used {
                    code.line(format!("{label}:\n    YYP_BEGIN_RULE({number}, {length});"));
                }
                code.line(format!("yyaction_{number}:"));
            }
            _ => _ = code.line(label + ":"),
        }
    }

    fn body(&mut self, block: &Block, [token, state]: [Key; 2], sets: &mut Sets) -> Code {
        let mut code = Code::new();
        match block {
            Block::Test { choice, .. } => return self.test(choice, token, sets),
            Block::Shift { reads, next, .. } => {
                code.line("YYP_SHIFT();");
                if let Some(skips) = skips(next) {
                    code.line(skips);
                }
                if *reads {
                    code.line("YYP_READ();");
                }
                code.line(self.follow(&Edge::from(next.to), *reads));
            }
            Block::Reduce { rule, next } => {
                let length = self.frame.grammar.rules[*rule].right.len();
                if self.purpose == Purpose::Trial {
                    code.line(format!("YYP_TRIAL_POP({length});"));
                } else {
                    self.frame.action_statement(*rule, &mut code);
                    code.line(format!("YYP_REDUCE({length});"));
                }
                code.line(self.follow(next, false));
            }
            Block::Goto { reads_first, choice } => {
                if *reads_first {
                    code.line("if (yychar == YYP_EMPTY)\n    YYP_READ_EARLY();");
                }
                if self.purpose == Purpose::Trial {
                    code.line("yybelow = YYP_TRIAL_BELOW;");
                }
                let cases = choice
                    .cases
                    .iter()
                    .map(|it| (&it.keys[..], self.follow(&it.outcome, *reads_first)));
                code.append(&sets.choose(state, choice.tests.as_ref(), &Vec::from_iter(cases)));
            }
        }
        code
    }

    fn test(&mut self, choice: &Choice, token: Key, sets: &mut Sets) -> Code {
        let corrects = self.frame.settings.lookahead_correction && self.purpose != Purpose::Trial;
        let mut cases = Vec::new();
        for case in &choice.cases {
            let edge = &case.outcome;
            let shifts =
                edge.block().is_some_and(|to| matches!(self.graph.blocks[to], Block::Shift { .. }));
            let reduces = !shifts && *edge != Destination::TableAction.into();
            let guard = if corrects && reduces { "YYP_LAC_GUARD(); " } else { "" };
            let name = |key| escape::comment(self.frame.grammar.name(Terminal::new(key)));
            let remark = match case.keys[..] {
                [] => String::new(),
                [only] => format!(" /* {} */", name(only)),
                [.., last] => format!(" /* {} and others */", name(last)),
            };
            cases.push((&case.keys[..], format!("{guard}{}{remark}", self.follow(edge, true))));
        }
        sets.choose(token, choice.tests.as_ref(), &cases)
    }

    /// The statements that follow `edge`. A test that it leads to need not read if it `has_token`.
    fn follow(&mut self, edge: &Edge, has_token: bool) -> String {
        let is_trial = self.purpose == Purpose::Trial;
        let shifts =
            edge.block().is_some_and(|to| matches!(self.graph.blocks[to], Block::Shift { .. }));
        let mut statements = Vec::from_iter(skips(edge));
        statements.extend(edge.state.map(|state| match state {
            NextState::Known(state) if shifts || is_trial => format!("yystate = {state};"),
            NextState::Known(state) => format!("*yyssp = {state};"),
            NextState::InRowOf(state) => {
                format!("yystate = YYP_TARGET({});", self.plan.tables.action_bases[state.index()])
            }
        }));
        statements.push(match edge.to {
            Destination::Block(id) => self.jump(id, has_token),
            Destination::TableAction => "goto yytable_action;".to_owned(),
            Destination::TableReduce(rule) => {
                format!("yyn = {}; goto yytable_reduce;", rule_number(rule))
            }
            Destination::TableGoto(left) => format!("yyleft = {left}; goto yytable_goto;"),
            Destination::Accept if is_trial => "return 1;".to_owned(),
            Destination::Accept => "goto yyaccept;".to_owned(),
        });
        statements.join(" ")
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
                format!("yystate_{}", states[0])
            }
            Block::Test { states, .. } => format!("yytest_{}", states[0]),
            Block::Shift { .. } => format!("yyshift_{id}"),
            Block::Reduce { rule, .. } => format!("yyrule_{}", rule_number(*rule)),
            Block::Goto { .. } => format!("yygoto_{id}"),
        }
    }
}

/// The statement that shows the rules that `edge` skips to `YYLLOC_DEFAULT`.
fn skips(edge: &Edge) -> Option<String> {
    match edge.skipped_rules {
        0 => None,
        1 => Some("YYP_SKIP_RULE();".to_owned()),
        count => Some(format!("YYP_SKIP_RULES({count});")),
    }
}
