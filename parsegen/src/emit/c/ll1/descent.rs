//! Prints recursive descent: a function for each nonterminal, with tail recursion as a loop.

use std::collections::BTreeSet;

use common::code::Code;
use common::escape;
use common::index::IdVec;
use rustc_hash::FxHashSet;

use super::super::Frame;
use crate::grammar::{Nonterminal, RuleId, Terminal};
use crate::plan::top_down::{Instruction, Plan, Position, Procedure};
use crate::sets::Sets;

common::driver! {
    struct Descent = "../drivers/ll1/descent.c" { functions }
}

const PARAMETERS: &str = "yymx_parser *yymx_self YYMX_MORE_PARAMETERS";
const ARGUMENTS: &str = "yymx_self YYMX_MORE_ARGUMENTS";

pub(super) fn print(frame: &Frame, sets: &Sets, plan: &Plan) -> Code {
    let printer = Printer {
        frame,
        sets,
        plan,
        functions: functions(frame, plan),
        resumed: plan.recoveries.iter().flatten().map(|recovery| recovery.resume).collect(),
    };
    let (mut prototypes, mut functions) = (Code::new(), Code::new());
    for procedure in &plan.procedures {
        let head = printer.head(procedure);
        prototypes.line(format!("{head};"));
        printer.function(&head, &procedure.nonterminals, &printer.body(procedure), &mut functions);
    }
    let mut start = Code::new();
    start.indent();
    for other in frame.grammar.starts().skip(1) {
        start.open(format!("if (yychar == {}) {{", frame.selector(other)));
        printer.rule(other.rule, Known::Nothing, &mut start);
        start.close("}");
    }
    printer.rule(RuleId::ACCEPT, Known::Nothing, &mut start);
    let head = format!("static int yymx_run({PARAMETERS})");
    printer.function(&head, &[Nonterminal::ACCEPT], &start, &mut functions);
    prototypes.append(&functions);
    Descent { functions: prototypes }.fill()
}

/// The function that parses a nonterminal.
#[derive(Clone, Default)]
struct Function {
    name: String,
    /// It parses others too, and its first argument says which.
    is_shared: bool,
    loops: bool,
}

fn functions(frame: &Frame, plan: &Plan) -> IdVec<Nonterminal, Function> {
    let mut functions = IdVec::filled(Function::default(), frame.grammar.nonterminals.len());
    let mut taken = FxHashSet::default();
    for Procedure { nonterminals, loops } in &plan.procedures {
        let own = frame.grammar.name(nonterminals[0]);
        let mut name =
            format!("yymx_parse_{}", own.replace(|c: char| !c.is_ascii_alphanumeric(), "_"));
        while !taken.insert(name.clone()) {
            name += &nonterminals[0].to_string();
        }
        let function = Function { name, is_shared: nonterminals.len() > 1, loops: *loops };
        nonterminals.iter().for_each(|&member| functions[member] = function.clone());
    }
    functions
}

/// What is known of the lookahead when a step begins.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Known {
    Nothing,
    /// It has just chosen this rule.
    ItFits,
}

struct Printer<'a> {
    frame: &'a Frame<'a>,
    sets: &'a Sets,
    plan: &'a Plan,
    functions: IdVec<Nonterminal, Function>,
    /// The positions at which recovery may go on.
    resumed: BTreeSet<Position>,
}

impl Printer<'_> {
    fn head(&self, procedure: &Procedure) -> String {
        let Function { name, is_shared, .. } = &self.functions[procedure.nonterminals[0]];
        let next = if *is_shared { "int yymx_next, " } else { "" };
        format!("static int {name}({next}{PARAMETERS})")
    }

    fn function(&self, head: &str, members: &[Nonterminal], body: &Code, code: &mut Code) {
        // A rule that loses all its conflicts is not printed, and so has no labels.
        let choices = members.iter().map(|&left| &self.plan.choices[left]);
        let chosen = choices.flat_map(|it| it.cases.iter().map(|case| case.0).chain(it.default));
        let mut rules: Vec<RuleId> = chosen.collect();
        rules.sort_unstable();
        let steps = rules.into_iter().flat_map(|rule| self.plan.body(rule).map(|(at, _)| at));
        let positions = members.iter().map(|&left| Position::entry(left)).chain(steps);
        let resumed: Vec<Position> = positions.filter(|at| self.resumed.contains(at)).collect();
        code.line("").line(head).open("{");
        if !resumed.is_empty() {
            code.line("const int yymx_depth = yymx_self->yycalls;");
        }
        code.line("YYMX_VARIABLES").dedent().append(body).open("yymx_unwind:");
        if !resumed.is_empty() {
            code.open("if (yymx_status == YYMX_RESUMING && yymx_self->yycalls == yymx_depth) {");
            code.line("switch (yymx_self->yyposition) {");
            for at in resumed {
                code.line(format!("case {at}: goto yymx_at{at};"));
            }
            code.line("default: break;").line("}").close("}");
        }
        code.line("return yymx_status;").close("}");
    }

    fn body(&self, procedure: &Procedure) -> Code {
        let mut code = Code::new();
        code.indent();
        if procedure.loops {
            code.open("for (;;) {");
        }
        if let [only] = procedure.nonterminals[..] {
            self.choose(only, &mut code);
        } else {
            for &left in &procedure.nonterminals {
                self.choose(
                    left,
                    code.open(format!("if (yymx_next == {}) {{", self.frame.kind(left))),
                );
                code.close("}");
            }
        }
        if procedure.loops {
            code.close("}");
        }
        code
    }

    fn choose(&self, left: Nonterminal, code: &mut Code) {
        let (choice, entry) = (&self.plan.choices[left], Position::entry(left));
        self.label(entry, code);
        code.line(format!("YYMX_TRACE_PREDICTION({});", self.frame.kind(left)));
        if let ([], Some(only)) = (&choice.cases[..], choice.default) {
            return self.rule(only, Known::Nothing, code);
        }
        code.line(format!("YYMX_LOOK({entry});")).line("switch (yytoken) {");
        for (rule, tokens) in &choice.cases {
            for &token in tokens {
                code.line(format!("case {}:{}", self.frame.kind(token), self.gloss(token)));
            }
            self.arm(*rule, Known::ItFits, code);
        }
        code.line("default:");
        match choice.default {
            Some(rule) => self.arm(rule, Known::Nothing, code),
            None => {
                code.line(format!("    YYMX_FAIL({entry});"));
            }
        }
        code.line("}");
    }

    fn arm(&self, id: RuleId, known: Known, code: &mut Code) {
        let rule = &self.frame.grammar.rules[id];
        code.indent();
        if self.sets.all_nullable(&rule.right) {
            code.line(format!("YYMX_PASS({});", self.frame.kind(rule.left)));
        }
        self.rule(id, known, code);
        code.dedent();
    }

    fn rule(&self, rule: RuleId, mut known: Known, code: &mut Code) {
        code.line(self.frame.remark(rule));
        for (at, step) in self.plan.body(rule) {
            self.label(at, code);
            self.step(at, step, known, code);
            known = Known::Nothing;
        }
    }

    /// A comment that shows a literal token, whose kind is named by a number.
    fn gloss(&self, token: Terminal) -> String {
        match self.frame.grammar.name(token) {
            name if name.starts_with(['\'', '"']) => format!(" /* {} */", escape::comment(name)),
            _ => String::new(),
        }
    }

    fn label(&self, at: Position, code: &mut Code) {
        if self.resumed.contains(&at) {
            code.dedent().line(format!("yymx_at{at}:")).indent();
        }
    }

    fn step(&self, at: Position, step: Instruction, known: Known, code: &mut Code) {
        let frame = self.frame;
        match step {
            Instruction::Match(Terminal::ERROR) => code.line(format!("YYMX_EXPECT_ERROR({at});")),
            Instruction::Match(token) if known == Known::ItFits => {
                code.line(format!("YYMX_TAKE({});", frame.kind(token)))
            }
            Instruction::Match(token) => {
                code.line(format!("YYMX_EXPECT({}, {at});{}", frame.kind(token), self.gloss(token)))
            }
            Instruction::Call(callee) => {
                let Function { name, is_shared, .. } = &self.functions[callee];
                let which = if *is_shared { frame.kind(callee) + ", " } else { String::new() };
                code.line(format!("YYMX_DESCEND({name}({which}{ARGUMENTS}), {at});"))
            }
            Instruction::Act(rule) => self.act(rule, at, code),
            Instruction::Reduce(rule) => {
                let left = frame.grammar.rules[rule].left;
                self.act(rule, Position::entry(left), code);
                if self.functions[left].loops {
                    code.line("YYMX_END_LOOP();");
                }
                code.line("return YYMX_FINISHED;")
            }
            Instruction::Repeat(next) => {
                code.line(format!("YYMX_RETIRE({});", self.plan.kept_slots[next]));
                if self.functions[next].is_shared {
                    code.line(format!("yymx_next = {};", frame.kind(next)));
                }
                code.line("continue;")
            }
            Instruction::Accept => code.line("YYACCEPT;"),
            Instruction::Predict(_) => unreachable!("a prediction is no part of a rule"),
        };
    }

    fn act<'c>(&self, id: RuleId, fallback: Position, code: &'c mut Code) -> &'c mut Code {
        let rule = &self.frame.grammar.rules[id];
        let length = rule.right.len();
        code.line(format!("YYMX_BEGIN_RULE({length}, {fallback});"));
        self.frame.action_statement(id, code);
        code.line(format!("YYMX_END_RULE({}, {length});", self.frame.kind(rule.left)))
    }
}
