//! Prints the blocks of an LR plan, in a language without `goto`.
//!
//! A block's code follows a labelled block around all earlier ones, so `break` jumps forwards to it.
//! To jump back, the code leaves a number in `yy_next`, for the `match` at the head. That also takes
//! the rules that the tables find, so a block's number comes after those of the rules.
//!
//! ```text
//! let mut yy_next = yy.next_rule(..)?;
//! 'next: loop {
//!     'to_56: { 'to_55: {
//!         match yy_next { 3 | 55 => break 'to_55, 4 => { /* a rule without a block */ break 'next } }
//!     } // 'to_55
//!         .. break 'to_56
//!     } // 'to_56
//!         .. yy_next = 55; continue 'next
//! }
//! yy.reduce(.., yy_next)?;
//! ```

use std::collections::BTreeSet;

use common::code::Code;
use common::escape;
use common::index::IdVec;

use super::lr::LOOKAHEAD;
use super::{Printer, pattern};
use crate::emit::items::Items;
use crate::grammar::{RuleId, Terminal};
use crate::plan::{Block, BlockId, Choice, Decision, Destination, Edge, NextState, Plan};

/// rustc recurses on nested blocks, and overflows its stack at about twice this many. So each
/// section of this many has a head of its own, and a jump between sections goes round the loop.
const SECTION: usize = 400;
/// A comment names this many of the tokens of a case.
const MOST_NAMES: usize = 8;

pub(super) struct Direct<'a> {
    printer: &'a Printer<'a>,
    plan: &'a Plan,
    items: &'a Items<'a>,
    /// The block that is being printed.
    current: BlockId,
    /// The values of `yy_next` that lead to each block: its rule, and perhaps its own number.
    entrances: IdVec<BlockId, BTreeSet<usize>>,
}

impl<'a> Direct<'a> {
    /// The body of the loop in `run`.
    pub(super) fn print(printer: &'a Printer, plan: &'a Plan, items: &'a Items) -> Code {
        let entrances = IdVec::filled(BTreeSet::new(), plan.code.blocks.len());
        let mut direct = Self { printer, plan, items, current: BlockId::new(0), entrances };
        for (rule, block) in plan.code.rules.entries() {
            block.iter().for_each(|&block| _ = direct.entrances[block].insert(rule.index()));
        }
        let bodies: Vec<_> = plan.code.blocks.ids().map(|id| (id, direct.block(id))).collect();

        let mut code = Code::new();
        code.line("let mut yy_next = yy.next_rule(&mut yy_at, yy_source)?;");
        code.line("let mut yy_target = 0;").open("'next: loop {");
        let mut table_rules = direct.table_rules();
        for blocks in bodies.chunks(SECTION) {
            direct.section(blocks, &std::mem::take(&mut table_rules), &mut code);
        }
        code.line("break;").close("}").line("yy.reduce(&mut yy_at, yy_next)?;");
        code
    }

    /// An arm for each rule that has code to run, and no block.
    fn table_rules(&self) -> Code {
        let mut code = Code::new();
        for rule in
            self.printer.rules_with_code().filter(|&rule| self.plan.code.rules[rule].is_none())
        {
            code.open(format!("{rule} => {{")).append(&self.printer.reduction(rule, LOOKAHEAD));
            code.line("break 'next;").close("}");
        }
        code
    }

    fn section(&self, blocks: &[(BlockId, Code)], more_arms: &Code, code: &mut Code) {
        code.open("'section: {");
        for row in blocks.rchunks(8) {
            let labels = row.iter().rev().map(|&(id, _)| format!("'to_{}: {{", self.number(id)));
            code.line(labels.collect::<Vec<_>>().join(" "));
        }
        code.open("match yy_next {");
        for &(id, _) in blocks.iter().filter(|(id, _)| !self.entrances[*id].is_empty()) {
            let numbers = pattern(&Vec::from_iter(&self.entrances[id]));
            code.line(format!("{numbers} => break 'to_{},", self.number(id)));
        }
        code.append(more_arms).line("_ => break 'section,").close("}");
        for (id, body) in blocks {
            code.open(format!("}} // 'to_{}", self.number(*id))).append(body).dedent();
        }
        code.close("}");
    }

    fn block(&mut self, id: BlockId) -> Code {
        self.current = id;
        let mut code = Code::new();
        match &self.plan.code.blocks[id] {
            Block::Test { states, may_lack_token, choice } => {
                self.items.summary(states).iter().for_each(|it| _ = code.line(format!("// {it}")));
                if *may_lack_token {
                    code.line("yy.peek(&mut yy_at, yy_source)?;");
                }
                self.choose(LOOKAHEAD, choice, &mut code);
            }
            Block::Shift { tokens, reads, next } => {
                let push_value = self.printer.push_value(tokens);
                code.line(format!("yy.shift_to(&mut yy_at, yy_target, {push_value})?;"));
                if *reads {
                    code.line("yy.read(&mut yy_at, yy_source)?;");
                }
                code.line(self.follow(*next));
            }
            Block::Reduce { rule, next } => {
                _ = self.reduce(*rule, &mut code).line(self.follow(*next))
            }
            Block::Goto { choice, .. } => {
                code.line("let yy_below = yy.below(yy_at);");
                self.choose("yy_below", choice, &mut code);
            }
        }
        code
    }

    fn reduce<'c>(&self, id: RuleId, code: &'c mut Code) -> &'c mut Code {
        let rule = &self.printer.grammar.rules[id];
        code.line(self.printer.rule_comment(id)).append(&self.printer.reduction(id, LOOKAHEAD));
        match rule.right.len() {
            0 => _ = code.line("yy.push_empty(&mut yy_at)?;"),
            1 => {}
            length => _ = code.line(format!("yy_at.depth -= {};", length - 1)),
        }
        // The blocks that follow may count on a token, which the action may have discarded.
        if self.printer.typing.bindings[id].as_ref().is_some_and(|bindings| bindings.controls) {
            code.open(format!("if {LOOKAHEAD} == yy_parser::UNREAD {{"));
            code.line(format!("yy.goto(&mut yy_at, {}); continue 'table;", rule.left)).close("}");
        }
        code
    }

    fn choose(&mut self, key: &str, choice: &Choice, code: &mut Code) {
        if let Some(tests) = &choice.tests {
            return self.decide(key, choice, tests, code);
        }
        code.open(format!("match {key} {{"));
        for case in &choice.cases {
            let keys = if case.keys.is_empty() { "_".into() } else { pattern(&case.keys) };
            let (statements, names) = (self.follow(case.outcome), self.names(&case.keys));
            code.line(format!("{keys} => {{ {statements} }}{names}"));
        }
        code.close("}");
    }

    fn decide(&mut self, key: &str, choice: &Choice, decision: &Decision, code: &mut Code) {
        match decision {
            Decision::Made(case) => _ = code.line(self.follow(choice.cases[*case].outcome)),
            Decision::Test(keys, sides) => {
                code.open(format!("if let {} = {key} {{{}", pattern(keys), self.names(keys)));
                self.decide(key, choice, &sides[0], code);
                self.decide(key, choice, &sides[1], code.close("}"));
            }
        }
    }

    /// A comment that names `keys`, if they are tokens.
    fn names(&self, keys: &[usize]) -> String {
        if keys.is_empty() || !matches!(self.plan.code.blocks[self.current], Block::Test { .. }) {
            return String::new();
        }
        let names = keys.iter().map(|&key| self.printer.grammar.name(Terminal::new(key)));
        let names = names.take(MOST_NAMES).chain((keys.len() > MOST_NAMES).then_some("..."));
        format!(" // {}", escape::comment(&names.collect::<Vec<_>>().join(" ")))
    }

    /// The statements that take `edge`.
    fn follow(&mut self, edge: Edge) -> String {
        let shifts =
            edge.block().is_some_and(|to| matches!(self.plan.code.blocks[to], Block::Shift { .. }));
        let place = if shifts { "yy_target" } else { "yy_at.state" };
        let assignment = match edge.state {
            None => String::new(),
            Some(NextState::Known(state)) => format!("{place} = {state}; "),
            Some(NextState::InRowOf(state)) => {
                let base = self.plan.tables.action_bases[state.index()];
                format!("{place} = yy_parser::target({base} + {LOOKAHEAD}); ")
            }
        };
        let go_round = |number: usize| format!("yy_next = {number}; continue 'next;");
        let jump = match edge.to {
            Destination::Block(to) if self.is_ahead(to) => {
                format!("break 'to_{};", self.number(to))
            }
            Destination::Block(to) => {
                let number = self.number(to);
                self.entrances[to].insert(number);
                go_round(number)
            }
            Destination::TableAction => "continue 'table;".into(),
            Destination::TableReduce(rule) => go_round(rule.index()),
            Destination::TableGoto(left) => {
                format!("yy.goto(&mut yy_at, {left}); continue 'table;")
            }
            Destination::Accept => "return yy_parser::Ok(());".into(),
        };
        assignment + &jump
    }

    /// Whether `break` reaches `block` from the current one.
    fn is_ahead(&self, block: BlockId) -> bool {
        block > self.current && block.index() / SECTION == self.current.index() / SECTION
    }

    fn number(&self, block: BlockId) -> usize {
        self.plan.code.rules.len() + block.index()
    }
}
