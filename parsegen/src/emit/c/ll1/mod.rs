//! The LL(1) engine: the steps of a [`Plan`] as macros, which a pushdown automaton or recursive
//! [`descent`] puts in order.

mod descent;

use common::choice::Language;
use common::code::Code;
use common::source::Source;

use super::frame::{arrays, digit};
use super::{Files, Frame};
use crate::grammar::{Grammar, RuleId, Terminal};
use crate::ll1::Table;
use crate::plan::top_down::{Arrays, Plan};
use crate::sets::Sets;
use crate::settings::{ErrorMessages, OutputNames, Settings};

common::driver! {
    struct Tables = "../drivers/ll1/tables.c" {
        start_position, steps, recoveries, beginnings, names_expected, recovers,
    }
    struct Automaton = "../drivers/ll1/automaton.c" { cases, nonterminals, rules, actions }
    struct Parse = "../drivers/ll1/parse.c" { start_positions, initial_action, push_signature, pull_signature }
}

/// The parser for `table`, which must have no left recursion, and its header if `names` asks.
pub(crate) fn emit(
    source: &Source,
    grammar: &Grammar,
    settings: &Settings,
    names: &OutputNames,
    sets: &Sets,
    table: &Table,
) -> Files {
    let frame = Frame::new(source, grammar, settings, names);
    let plan = Plan::new(grammar, sets, table, Language::C);
    let numbers = Arrays::new(grammar, sets, &plan);
    let run = match plan.descends((settings.style, &super::costs(settings)), frame.is_pushed()) {
        true => descent::print(&frame, sets, &plan),
        false => automaton(&frame, &numbers).fill(),
    };
    let positions = Vec::from_iter(grammar.starts().map(|it| plan.starts[it.rule].index() as i64));
    let parse = Parse {
        start_positions: match frame.has_several_starts() {
            true => arrays([("yymx_start_positions", &positions)]),
            false => Code::new(),
        },
        pull_signature: frame.pull_signature(),
        initial_action: frame.initial_action(["yylval", "yylloc"]),
        push_signature: frame.push_signature().into(),
    };
    let mut engine = common::paste!("../drivers/ll1/stacks.c");
    engine.line("").append(&common::paste!("../drivers/ll1/steps.c"));
    engine.line("").append(&run).line("").append(&parse.fill());
    frame.finish(tables(&frame, &plan, &numbers).fill(), engine)
}

fn tables(frame: &Frame, plan: &Plan, numbers: &Arrays) -> Tables {
    let mut symbols = frame.grammar.rules.iter().flat_map(|rule| &rule.right);
    let has_simple_messages = frame.settings.error_messages == ErrorMessages::Simple;
    Tables {
        start_position: plan.starts[RuleId::ACCEPT].to_string().into(),
        steps: arrays([
            ("yymx_operations", &numbers.operations),
            ("yymx_operands", &numbers.operands),
        ]),
        recoveries: arrays([
            ("yymx_resumes", &numbers.resumes),
            ("yymx_discards", &numbers.discards),
        ]),
        beginnings: arrays([
            ("yymx_empty_rules", &numbers.empty_rules),
            ("yymx_first_sets", &numbers.first),
        ]),
        names_expected: digit(!has_simple_messages || frame.is_pushed()),
        recovers: digit(symbols.any(|&symbol| symbol == Terminal::ERROR.into())),
    }
}

fn automaton(frame: &Frame, numbers: &Arrays) -> Automaton {
    let rules = &frame.grammar.rules;
    let mut actions = Code::new();
    rules.ids().for_each(|rule| frame.action_case(rule, rule.index(), &mut actions));
    Automaton {
        cases: arrays([
            ("yymx_bases", &numbers.cases.bases),
            ("yymx_cases", &numbers.cases.values),
            ("yymx_columns", &numbers.cases.columns),
        ]),
        nonterminals: arrays([
            ("yymx_reads", &numbers.reads),
            ("yymx_defaults", &numbers.defaults),
            ("yymx_kept_slots", &numbers.kept_slots),
        ]),
        rules: arrays([
            ("yymx_lefts", &Vec::from_iter(rules.iter().map(|rule| rule.left.index() as i64))),
            ("yymx_lengths", &Vec::from_iter(rules.iter().map(|rule| rule.right.len() as i64))),
        ]),
        actions,
    }
}
