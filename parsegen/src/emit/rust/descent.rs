//! Prints recursive descent: a function for each nonterminal, with tail recursion as a loop.

use common::code::Code;
use common::driver::Holes;
use common::escape;
use common::index::IdVec;
use rustc_hash::FxHashSet;

use super::pattern;
use super::rules::{Owner, Rules};
use super::tokens::Tokens;
use crate::grammar::{Grammar, Nonterminal, RuleId, Terminal};
use crate::plan::top_down::{Plan, Position, Procedure, Step};
use crate::sets::Sets;
use crate::settings::Settings;

pub(super) fn print(
    grammar: &Grammar,
    settings: &Settings,
    sets: &Sets,
    plan: &Plan,
    (tokens, rules): (&Tokens, &Rules),
    holes: &mut Holes,
) -> Code {
    let functions = functions(grammar, plan);
    let printer = Printer { grammar, sets, plan, tokens, rules, functions, trace: settings.trace };
    let (mut start, mut procedures) = (Code::new(), Code::new());
    printer.step(plan.starts[RuleId::ACCEPT], &mut start);
    plan.procedures.iter().for_each(|procedure| printer.procedure(procedure, &mut procedures));
    holes.set("call_start", start).set("procedures", procedures);
    holes.fill(include_str!("drivers/descent.rs"))
}

/// The function that parses a nonterminal.
#[derive(Clone, Default)]
struct Function {
    name: String,
    /// It parses others too, and its first argument says which.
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

struct Printer<'a> {
    grammar: &'a Grammar,
    sets: &'a Sets,
    plan: &'a Plan,
    tokens: &'a Tokens<'a>,
    rules: &'a Rules<'a>,
    functions: IdVec<Nonterminal, Function>,
    trace: bool,
}

impl Printer<'_> {
    fn procedure(&self, procedure: &Procedure, code: &mut Code) {
        let Function { name, is_shared } = &self.functions[procedure.nonterminals[0]];
        let next = if *is_shared { ", mut next: usize" } else { "" };
        let parameters = self.rules.parameters.declared();
        code.line("")
            .open(format!("fn {name}(&mut self{next}{parameters}) -> YyResult<(), YyStop> {{"));
        if procedure.loops {
            code.open("loop {");
        }
        for &left in &procedure.nonterminals {
            if *is_shared {
                self.choose(left, code.open(format!("if next == {left} {{")));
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
        code.open(format!("match self.peek({entry})? {{"));
        for (rule, terminals) in &choice.cases {
            let names: Vec<_> = terminals.iter().map(|&next| self.grammar.name(next)).collect();
            code.line(format!("// {}", escape::comment(&names.join(" "))));
            self.arm(&pattern(terminals), *rule, code);
        }
        match choice.default {
            Some(rule) => self.arm("_", rule, code),
            None => drop(code.line(format!("_ => return self.hand_over({entry}),"))),
        }
        code.close("}");
    }

    fn arm(&self, pattern: &str, id: RuleId, code: &mut Code) {
        let rule = &self.grammar.rules[id];
        code.open(format!("{pattern} => {{"));
        if self.sets.all_nullable(&rule.right) {
            code.line(format!("self.engine.passed.push({});", rule.left));
        }
        self.rule(id, code);
        code.close("}");
    }

    fn rule(&self, rule: RuleId, code: &mut Code) {
        code.line(format!("// {}", escape::comment(&self.grammar.rule_text(rule))));
        if self.trace {
            code.line(format!("yy_trace_expansion({});", self.plan.starts[rule]));
        }
        self.plan.body(rule).for_each(|(at, _)| self.step(at, code));
    }

    fn step(&self, at: Position, code: &mut Code) {
        match self.plan.steps[at] {
            Step::Match(Terminal::ERROR | Terminal::UNDEFINED)
            | Step::Predict(_)
            | Step::Accept => code.line(format!("self.hand_over({at})?;")),
            Step::Match(terminal) => {
                code.line(format!("self.expect({}, {at})?;", self.tokens.kind(terminal)))
            }
            Step::Call(callee) => {
                let Function { name, is_shared } = &self.functions[callee];
                let next = is_shared.then(|| callee.to_string());
                let arguments: Vec<_> =
                    next.into_iter().chain(self.rules.parameters.aliases()).collect();
                code.line(format!("self.enter({at})?;"));
                code.line(format!("self.{name}({})?;", arguments.join(", ")))
            }
            Step::Act(rule) => code.append(&self.rules.call(rule, Owner::Run)),
            Step::Reduce(rule) => {
                code.append(&self.rules.call(rule, Owner::Run)).line("return self.leave();")
            }
            Step::Repeat(next) if self.functions[next].is_shared => {
                code.line(format!("next = self.repeat({next});"))
            }
            Step::Repeat(next) => code.line(format!("self.repeat({next});")),
        };
    }
}
