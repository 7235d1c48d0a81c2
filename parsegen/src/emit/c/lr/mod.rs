//! The LR engine: packed tables, a loop that reads them, and beside it the [`blocks`] of the plan.

mod blocks;
mod branches;

use common::code::Code;
use common::driver::sample_if;
use common::source::Source;

use super::frame::arrays;
use super::{Files, Frame};
use crate::emit::items::Items;
use crate::grammar::{Grammar, RuleId};
use crate::lr;
use crate::plan::Plan;
use crate::settings::{OutputNames, Settings};
use blocks::{Printer, Purpose};
use branches::Sets;

common::driver! {
    struct Tables = "../drivers/lr/tables.c" {
        state_count, final_state, state_type, states, symbols, rows, no_lookahead, sets, rule_lines,
    }
    struct Trial = "../drivers/lr/trial.c" {
        without_correction, with_correction, room, entrances, blocks,
    }
    struct Steps = "../drivers/lr/steps.c" { key_of_code, kind_of_key, direct_steps }
    struct Parse = "../drivers/lr/parse.c" {
        signature, initial_action, first_location, enters_states, state_entrances, actions, blocks,
        overflow_locations,
    }
}

/// The default of `parse.lac.es-capacity-initial`.
const LAC_CAPACITY: usize = 20;
/// Up to this code, direct code tests a token's code, which saves the wait for its kind.
const MOST_TESTED_CODE: i64 = 1_000;

/// The parser for `tables`, and its header if `names` asks for one.
pub(crate) fn emit(
    source: &Source,
    grammar: &Grammar,
    settings: &Settings,
    names: &OutputNames,
    tables: &lr::Tables,
) -> Files {
    let frame = Frame::new(source, grammar, settings, names);
    let costs = super::costs(settings);
    let plan =
        Plan::new(grammar, tables, (settings.style, &costs), |rule| frame.has_default_action(rule));
    let tests_codes = frame.greatest_code() <= MOST_TESTED_CODE;
    let (items, mut sets) = (Items::new(grammar, &tables.automaton), Sets::default());

    let printer = Printer::new(&frame, &items, &plan, &plan.code, Purpose::Parse { tests_codes });
    let (state_entrances, blocks) = printer.print(&mut sets);
    let location = if frame.is_pushed() { "*yypushed_loc" } else { "yylloc" };
    let parse = Parse {
        signature: match frame.is_pushed() {
            true => frame.push_signature("yy", "YY").into(),
            false => "int yyparse(YYP_PARAMETERS)".into(),
        },
        initial_action: frame.initial_action(location),
        first_location: location.into(),
        enters_states: sample_if(!state_entrances.is_empty()),
        state_entrances,
        actions: actions(&frame, &plan),
        overflow_locations: frame.if_located("&yyls1, YYP_USED(yyls), "),
        blocks,
    };
    let steps = Steps {
        key_of_code: if tests_codes { "(Code)" } else { "YYP_KIND(Code)" }.into(),
        kind_of_key: if tests_codes { "YYP_KIND(yykey)" } else { "yykey" }.into(),
        direct_steps: sample_if(!plan.code.blocks.is_empty()),
    };
    let mut engine = steps.fill();
    engine.line("").append(&parse.fill_edited(|driver| frame.with_prefixes(driver)));

    let corrects = settings.lookahead_correction;
    let (entrances, blocks) = match corrects.then(|| plan.trial(grammar, &costs)) {
        Some(trial) => Printer::new(&frame, &items, &plan, &trial, Purpose::Trial).print(&mut sets),
        None => Default::default(),
    };
    let trial = Trial {
        without_correction: sample_if(!corrects),
        with_correction: sample_if(corrects),
        room: settings.lac_initial_capacity.unwrap_or(LAC_CAPACITY).max(1).to_string().into(),
        entrances,
        blocks,
    };
    let automaton = automaton(&frame, tables, &plan, &items, sets.arrays());
    let mut automaton = automaton.fill_edited(|driver| frame.with_prefixes(driver));
    automaton.line("").append(&trial.fill());
    frame.finish(automaton, engine)
}

/// The number of a rule in the generated code, where 0 means "none".
fn rule_number(rule: RuleId) -> usize {
    rule.index() + 1
}

fn automaton(frame: &Frame, tables: &lr::Tables, plan: &Plan, items: &Items, sets: Code) -> Tables {
    let (Frame { grammar, source, .. }, packed) = (frame, &plan.tables);
    let by_rule = |value: &dyn Fn(RuleId) -> usize| -> Vec<i64> {
        [0].into_iter().chain(grammar.rules.ids().map(|rule| value(rule) as i64)).collect()
    };
    let symbols = tables.automaton.states.iter().map(|state| state.accessing_symbol);
    let symbols = symbols.map(|symbol| symbol.map_or(0, |symbol| grammar.number(symbol) as i64));
    let count = tables.rows.len();
    Tables {
        state_count: count.to_string().into(),
        final_state: tables.final_state().map_or(count, |it| it.index()).to_string().into(),
        state_type: if count <= i16::MAX as usize { "short" } else { "int" }.into(),
        states: items.listing().into(),
        symbols: arrays([
            ("yyr1", &by_rule(&|rule| grammar.number(grammar.rules[rule].left))),
            ("yyr2", &by_rule(&|rule| grammar.rules[rule].right.len())),
            ("yystos", &symbols.collect::<Vec<_>>()),
        ]),
        rows: arrays([
            ("yyp_action_bases", &packed.action_bases),
            ("yyp_default_rules", &packed.default_rules),
            ("yyp_goto_bases", &packed.goto_bases),
            ("yyp_default_gotos", &packed.default_gotos),
            ("yyp_entries", &packed.entries),
            ("yyp_columns", &packed.columns),
        ]),
        no_lookahead: packed.no_lookahead.to_string().into(),
        sets,
        rule_lines: arrays([(
            "yyrline",
            &by_rule(&|rule| source.file_and_line(grammar.rules[rule].span.start).1),
        )]),
    }
}

/// The cases of the table loop's `switch`: a rule's action, or a jump to its block.
fn actions(frame: &Frame, plan: &Plan) -> Code {
    let mut code = Code::new();
    for (rule, block) in plan.code.rules.entries() {
        match block {
            Some(_) => _ = code.line(format!("case {0}: goto yyaction_{0};", rule_number(rule))),
            None => frame.action_case(rule, rule_number(rule), &mut code),
        }
    }
    code
}
