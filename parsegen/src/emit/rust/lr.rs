//! Prints the engine of an LR parser.
//!
//! Rust has no `goto`, so direct code is a loop around two `match`es. The first gives the number of
//! a step, by state and token, and the second holds the code of each step, once. The compiler
//! threads the constants of the one into jumps to the other. To go round less often, a step also
//! makes the reductions that are certain to follow it, and leaves straight for the one place that
//! reads a token.

use std::collections::BTreeSet;

use common::code::Code;
use common::driver::Holes;
use common::escape;
use common::index::IdVec;
use indexmap::IndexMap;

use super::rules::{Owner, Rules};
use super::tokens::Tokens;
use crate::grammar::{Grammar, RuleId, Terminal};
use crate::lr::LrState;
use crate::plan::{Direct, Dispatch, DispatchId, JumpId, Plan, Step};

/// How many certain reductions an arm takes over. Each is a copy of an action.
const FUSED_REDUCTIONS: usize = 2;

pub(super) fn engine(
    grammar: &Grammar,
    plan: &Plan,
    tokens: &Tokens,
    rules: &Rules,
    holes: &mut Holes,
) -> Code {
    let (step, jumps) = match &plan.direct {
        Some(direct) => Printer { grammar, direct, tokens, rules, jumps: BTreeSet::new() }.print(),
        None => {
            let lookup = include_str!("drivers/lr_lookup.rs");
            (holes.set("reduce", rules.match_on_rule(Owner::Function)).fill(lookup), Code::new())
        }
    };
    let of_rules = |number: fn(&crate::grammar::Rule) -> usize| -> Vec<i64> {
        grammar.rules.iter().map(|rule| number(rule) as i64).collect()
    };
    let mut tables = Code::new();
    tables
        .rust_array("YY_ACTION_BASES", &plan.tables.action_bases)
        .rust_array("YY_DEFAULT_RULES", &plan.tables.default_rules)
        .rust_array("YY_GOTO_BASES", &plan.tables.goto_bases)
        .rust_array("YY_DEFAULT_GOTOS", &plan.tables.default_gotos)
        .rust_array("YY_ENTRIES", &plan.tables.entries)
        .rust_array("YY_COLUMNS", &plan.tables.columns)
        .rust_array("YY_RULE_LEFTS", &of_rules(|rule| rule.left.index()))
        .rust_array("YY_RULE_LENGTHS", &of_rules(|rule| rule.right.len()));
    holes.set("no_lookahead", plan.tables.no_lookahead.to_string());
    holes.set("tables", tables).set("step", step).set("jumps", jumps);
    holes.fill(include_str!("drivers/lr.rs"))
}

struct Printer<'a> {
    grammar: &'a Grammar,
    direct: &'a Direct,
    tokens: &'a Tokens<'a>,
    rules: &'a Rules<'a>,
    /// Those that the code calls.
    jumps: BTreeSet<JumpId>,
}

impl Printer<'_> {
    /// The two `match`es, and the functions for the jumps.
    fn print(mut self) -> (Code, Code) {
        let mut code = Code::new();
        let steps = self.choose_step(&mut code);
        code.open("state = match step {");
        for (number, (step, tokens)) in steps.iter().enumerate() {
            code.open(format!("{number} => {{"));
            self.step(tokens, *step, FUSED_REDUCTIONS, &mut code);
            code.close("}");
        }
        code.line("_ => break 'stuck,").close("};");
        (code, self.jump_functions())
    }

    /// Prints the `match` that numbers the next step. Gives each step with the tokens that lead to it.
    fn choose_step(&self, code: &mut Code) -> IndexMap<Step, Vec<Terminal>> {
        let mut states: IdVec<DispatchId, Vec<LrState>> =
            IdVec::filled(Vec::new(), self.direct.dispatches.len());
        self.direct.states.entries().for_each(|(state, &dispatch)| states[dispatch].push(state));

        let mut steps: IndexMap<Step, Vec<Terminal>> = IndexMap::new();
        let mut number = |step: Step, tokens: &[Terminal]| {
            if step == Step::Error {
                return "break 'stuck".to_owned();
            }
            let entry = steps.entry(step);
            let number = entry.index();
            entry.or_default().extend(tokens);
            number.to_string()
        };
        code.open("let step: u32 = match state {");
        for (dispatch, states) in self.direct.dispatches.iter().zip(&states) {
            let Dispatch::OnToken { cases, default } = dispatch else {
                let only = dispatch.steps().map(|step| number(step, &[]));
                code.line(format!("{} => {},", pattern(states), only.collect::<String>()));
                continue;
            };
            code.open(format!("{} => match lookahead {{", pattern(states)));
            for (tokens, step) in cases {
                let names: Vec<_> = tokens.iter().map(|&token| self.grammar.name(token)).collect();
                let (step, names) = (number(*step, tokens), escape::comment(&names.join(" ")));
                code.line(format!("{} => {step}, // {names}", pattern(tokens)));
            }
            code.line(format!("_ => {},", number(*default, &[]))).close("},");
        }
        code.line("_ => break 'stuck,").close("};");
        steps
    }

    /// Code that makes `step` on one of `tokens`, and gives the next state.
    fn step(&mut self, tokens: &[Terminal], step: Step, budget: usize, code: &mut Code) {
        match step {
            Step::Shift(target) => {
                code.line("depth = self.push(state, depth, input)?;");
                code.line(self.tokens.shift(tokens)).line("lookahead = YY_UNREAD;");
                self.enter(target, Lookahead::Unread, budget, code);
            }
            Step::Reduce(rule) => self.reduce(rule, budget, code),
            Step::Skip(jump) => self.jump(jump, budget, code),
            Step::Accept => drop(code.line("return Ok(());")),
            Step::Error => drop(code.line("break 'stuck;")),
        }
    }

    fn reduce(&mut self, id: RuleId, budget: usize, code: &mut Code) {
        let rule = &self.grammar.rules[id];
        code.line(format!("// {}", escape::comment(&self.grammar.rule_text(id))));
        match rule.right.len() {
            0 => drop(code.line("depth = self.push_empty(state, depth, input)?;")),
            1 => {}
            length => drop(code.line(format!("depth -= {};", length - 1))),
        }
        code.append(&self.rules.call(id, Owner::Function));
        match self.direct.gotos[rule.left] {
            Some(jump) => self.jump(jump, budget, code),
            // Only a state that was kept though unreachable reduces with nowhere to go.
            None => drop(code.line("break 'stuck;")),
        }
    }

    fn jump(&mut self, id: JumpId, budget: usize, code: &mut Code) {
        let jump = &self.direct.jumps[id];
        if jump.cases.is_empty() {
            self.enter(jump.default, Lookahead::Unknown, budget, code);
        } else {
            self.jumps.insert(id);
            code.line(format!("yy_jump_{id}(self.stack[depth - 1])"));
        }
    }

    fn enter(&mut self, state: LrState, lookahead: Lookahead, budget: usize, code: &mut Code) {
        match self.direct.dispatches[self.direct.states[state]] {
            Dispatch::Always(step) if budget > 0 => {
                self.step(&[], step, budget - 1, code.line(format!("state = {state};")));
            }
            Dispatch::OnToken { .. } if lookahead == Lookahead::Unread => {
                code.line(format!("state = {state};")).line("break 'stuck;");
            }
            _ => drop(code.line(state.to_string())),
        }
    }

    fn jump_functions(&self) -> Code {
        let mut code = Code::new();
        for &id in &self.jumps {
            let jump = &self.direct.jumps[id];
            code.line("").line("#[inline]").line("#[allow(clippy::manual_range_patterns)]");
            code.open(format!("fn yy_jump_{id}(below: YyState) -> YyState {{"));
            code.open("match below {");
            for (below, target) in &jump.cases {
                code.line(format!("{} => {target},", pattern(below)));
            }
            code.line(format!("_ => {},", jump.default)).close("}").close("}");
        }
        code
    }
}

/// What is known of the lookahead at a place in the code.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Lookahead {
    Unread,
    Unknown,
}

/// `1 | 2 | 5`.
pub(super) fn pattern(numbers: &[impl ToString]) -> String {
    numbers.iter().map(ToString::to_string).collect::<Vec<_>>().join(" | ")
}
