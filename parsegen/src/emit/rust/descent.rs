//! Prints recursive descent: a function for each nonterminal, with tail recursion as a loop.

use common::code::Code;
use common::escape;
use common::index::IdVec;
use rustc_hash::FxHashSet;

use super::ll1::LOOKAHEAD;
use super::{Printer, pattern};
use crate::grammar::{Grammar, Nonterminal, RuleId, Start, Terminal};
use crate::plan::top_down::{Instruction, Plan, Position, Procedure};
use crate::sets::Sets;

/// The function `descend`, and one for each procedure of the plan.
pub(super) fn print(printer: &Printer, sets: &Sets, plan: &Plan) -> Code {
    let grammar = printer.grammar;
    let descent = Descent { printer, grammar, sets, plan, functions: functions(grammar, plan) };
    let mut code = Code::new();
    code.line("").open(printer.engine_signature("descend", ""));
    for start in grammar.starts() {
        let call = beginning(plan, start);
        descent.step(call, code.open(format!("if yy.is_at({call}) {{")));
        code.line(format!("return yy.hand_over({});", call.index() + 1)).close("}");
    }
    code.line("yy_parser::Err(yy_parser::Status::Interrupted)").close("}");
    plan.procedures.iter().for_each(|procedure| descent.procedure(procedure, &mut code));
    code
}

/// The step that calls the symbol of `start`.
pub(super) fn beginning(plan: &Plan, start: Start) -> Position {
    Position::new(plan.starts[start.rule].index() + usize::from(start.selector.is_some()))
}

/// The function that parses a nonterminal.
#[derive(Clone, Default)]
struct Function {
    name: String,
    /// It parses others too, and its last argument says which.
    is_shared: bool,
}

fn functions(grammar: &Grammar, plan: &Plan) -> IdVec<Nonterminal, Function> {
    let mut functions = IdVec::filled(Function::default(), grammar.nonterminals.len());
    let mut taken = FxHashSet::default();
    for Procedure { nonterminals, .. } in &plan.procedures {
        let own = grammar.name(nonterminals[0]).replace(|c: char| !c.is_ascii_alphanumeric(), "_");
        let mut name = format!("parse_{own}");
        while !taken.insert(name.clone()) {
            name.push('_');
        }
        let function = Function { name, is_shared: nonterminals.len() > 1 };
        nonterminals.iter().for_each(|&member| functions[member] = function.clone());
    }
    functions
}

struct Descent<'a> {
    printer: &'a Printer<'a>,
    grammar: &'a Grammar,
    sets: &'a Sets,
    plan: &'a Plan,
    functions: IdVec<Nonterminal, Function>,
}

impl Descent<'_> {
    fn procedure(&self, procedure: &Procedure, code: &mut Code) {
        let Function { name, is_shared } = &self.functions[procedure.nonterminals[0]];
        let next = if *is_shared { ", mut yy_next: yy_parser::usize" } else { "" };
        code.line("").open(self.printer.engine_signature(name, next));
        if procedure.loops {
            code.open("loop {");
        }
        for &left in &procedure.nonterminals {
            if *is_shared {
                self.choose(left, code.open(format!("if yy_next == {left} {{")));
                code.close("}");
            } else {
                self.choose(left, code);
            }
        }
        if procedure.loops {
            code.close("}");
        }
        code.close("}");
    }

    fn choose(&self, left: Nonterminal, code: &mut Code) {
        let (choice, entry) = (&self.plan.choices[left], Position::entry(left));
        if let ([], Some(only)) = (&choice.cases[..], choice.default) {
            return self.rule(only, code);
        }
        code.open(format!("match yy.peek({entry}, yy_source)? {{"));
        for (rule, terminals) in &choice.cases {
            let names: Vec<_> = terminals.iter().map(|&next| self.grammar.name(next)).collect();
            code.line(format!("// {}", escape::comment(&names.join(" "))));
            self.arm(&pattern(terminals), *rule, code);
        }
        match choice.default {
            Some(rule) => self.arm("_", rule, code),
            None => drop(code.line(format!("_ => return yy.hand_over({entry}),"))),
        }
        code.close("}");
    }

    fn arm(&self, pattern: &str, id: RuleId, code: &mut Code) {
        let rule = &self.grammar.rules[id];
        code.open(format!("{pattern} => {{"));
        if self.sets.all_nullable(&rule.right) {
            code.line(format!("yy.pass({});", rule.left));
        }
        self.rule(id, code);
        code.close("}");
    }

    fn rule(&self, rule: RuleId, code: &mut Code) {
        code.line(self.printer.rule_comment(rule));
        if self.printer.settings.trace {
            code.line(format!("yy.trace_expansion({});", self.plan.starts[rule]));
        }
        self.plan.body(rule).for_each(|(at, _)| self.step(at, code));
    }

    fn step(&self, at: Position, code: &mut Code) {
        match self.plan.steps[at] {
            Instruction::Match(Terminal::ERROR | Terminal::UNDEFINED)
            | Instruction::Predict(_)
            | Instruction::Accept => code.line(format!("yy.hand_over({at})?;")),
            Instruction::Match(terminal) => {
                let (kind, push) =
                    (self.printer.variant(terminal), self.printer.push_value(&[terminal]));
                code.line(format!(
                    "yy.expect((yy_parser::TokenKind::{kind}, {at}), yy_source, {push})?;"
                ))
            }
            Instruction::Call(callee) => {
                let Function { name, is_shared } = &self.functions[callee];
                let next = if *is_shared { format!(", {callee}") } else { String::new() };
                code.line(format!("yy.enter({at})?;"));
                code.line(format!("Self::{name}({}{next})?;", self.printer.engine_arguments()))
            }
            Instruction::Act(rule) => code.append(&self.printer.reduction(rule, LOOKAHEAD)),
            Instruction::Reduce(rule) => {
                code.append(&self.printer.reduction(rule, LOOKAHEAD)).line("return yy.leave();")
            }
            Instruction::Repeat(next) if self.functions[next].is_shared => {
                code.line(format!("yy_next = yy.repeat({next});"))
            }
            Instruction::Repeat(next) => code.line(format!("yy.repeat({next});")),
        };
    }
}
