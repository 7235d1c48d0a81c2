//! Prints the engine of an LL(1) parser: the tables of a pushdown automaton, and in the direct
//! style recursive descent before it.

use common::choice::{Language, Style};
use common::code::Code;
use common::driver::Holes;
use common::escape;

use super::descent;
use super::rules::{Owner, Rules};
use super::tokens::Tokens;
use crate::grammar::{Grammar, RuleId};
use crate::ll1::Table;
use crate::plan::top_down::{Arrays, Plan, Step};
use crate::sets::Sets;
use crate::settings::Settings;

pub(super) fn engine(
    (grammar, settings): (&Grammar, &Settings),
    (sets, table): (&Sets, &Table),
    tokens: &Tokens,
    rules: &Rules,
    holes: &mut Holes,
) -> Code {
    let plan = Plan::new(grammar, sets, table, Language::Rust);
    let arrays = Arrays::new(grammar, sets, &plan);
    let (mut steps, mut tables, mut expansions) = (Code::new(), Code::new(), Code::new());
    steps.list(plan.steps.iter().map(|&step| spell(step)));
    tables
        .rust_array("YY_READS", &arrays.reads)
        .rust_array("YY_DEFAULTS", &arrays.defaults)
        .rust_array("YY_CASE_BASES", &arrays.cases.bases)
        .rust_array("YY_CASE_COLUMNS", &arrays.cases.columns)
        .rust_array("YY_CASES", &arrays.cases.values)
        .rust_array("YY_KEPT_SLOTS", &arrays.kept_slots)
        .rust_array("YY_RESUMES", &arrays.resumes)
        .rust_array("YY_DISCARDS", &arrays.discards)
        .rust_array("YY_EMPTY_RULES", &arrays.empty_rules)
        .rust_array("YY_FIRST", &arrays.first);
    for (rule, start) in plan.starts.entries().skip(1).filter(|_| settings.trace) {
        let text = escape::rust_string(&format!("expand {}", grammar.rule_text(rule)));
        expansions.line(format!("{start} => yy_trace(|| {text}.into()),"));
    }
    holes
        .set("start_position", plan.starts[RuleId::ACCEPT].to_string())
        .set("steps", steps)
        .set("tables", tables)
        .set("expansions", expansions)
        .set("reduce", rules.match_on_rule(Owner::Run))
        .set("descend", "");
    let mut procedures = Code::new();
    if settings.style != Style::Table {
        procedures = descent::print(grammar, settings, sets, &plan, (tokens, rules), holes);
        let descend = holes.fill(include_str!("drivers/descent_first.rs"));
        holes.set("descend", descend);
    }
    let mut code = holes.fill(include_str!("drivers/ll1.rs"));
    code.append(&procedures);
    code
}

fn spell(step: Step) -> String {
    match step {
        Step::Predict(nonterminal) => format!("Predict({nonterminal})"),
        Step::Match(terminal) => format!("Match({terminal})"),
        Step::Call(nonterminal) => format!("Call({nonterminal})"),
        Step::Act(rule) => format!("Act({rule})"),
        Step::Reduce(rule) => format!("Reduce({rule})"),
        Step::Repeat(nonterminal) => format!("Repeat({nonterminal})"),
        Step::Accept => "Accept".into(),
    }
}
