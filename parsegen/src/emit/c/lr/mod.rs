//! The LR engine: packed tables, a loop that reads them, and beside it the [`blocks`] of the plan.

mod blocks;
mod branches;
mod rules;

use common::code::{Code, IntType};
use common::driver::sample_if;
use common::source::Source;

use super::frame::arrays;
use super::{Files, Frame};
use crate::emit::items::Items;
use crate::grammar::{Grammar, RuleId};
use crate::lr;
use crate::plan::{Plan, Words};
use crate::settings::{OutputNames, Settings};
use blocks::{Printer, Purpose};
use branches::Sets;

common::driver! {
    struct Tables = "../drivers/lr/tables.c" {
        state_count, final_state, state_type, states, symbols, words, word_type, row_shift,
        goto_shift, entry_shift, no_lookahead, last_rule, sets, rule_lines,
    }
    struct Trial = "../drivers/lr/trial.c" {
        without_correction, with_correction, room, entrances, blocks,
    }
    struct Steps = "../drivers/lr/steps.c" { key_of_code, kind_of_key, direct_steps }
    struct Parse = "../drivers/lr/parse.c" {
        signature, initial_action, first_location, state_entrances, blocks,
        begins_rules, ends_rules, rules, other_rules, overflow_locations,
    }
}

/// The default of `parse.lac.es-capacity-initial`.
const LAC_CAPACITY: usize = 20;
/// Up to this code and this many tokens, direct code tests a token's code, which saves the wait for
/// its kind. A larger parser needs the kind anyway, for its tables.
const MOST_TESTED_CODE: i64 = 1_000;
const MOST_TESTED_TOKENS: usize = 120;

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
    let words = Words::new(&plan.tables);
    let tests_codes =
        frame.greatest_code() <= MOST_TESTED_CODE && grammar.terminals.len() <= MOST_TESTED_TOKENS;
    let (items, mut sets) = (Items::new(grammar, &tables.automaton), Sets::default());

    let printer =
        Printer::new(&frame, &items, (&plan, &words), &plan.code, Purpose::Parse { tests_codes });
    let has_code = !plan.code.blocks.is_empty();
    let rules = match has_code {
        true => rules::cases(&frame, &plan.code, |id| format!("goto {};", printer.end_label(id))),
        false => rules::plain_cases(&frame),
    };
    let (state_entrances, blocks) = printer.print(&mut sets);
    let location = if frame.is_pushed() { "*yypushed_loc" } else { "yylloc" };
    let parse = Parse {
        signature: match frame.is_pushed() {
            true => frame.push_signature("yy", "YY").into(),
            false => frame.pull_signature(),
        },
        initial_action: frame.initial_action(location),
        first_location: location.into(),
        state_entrances,
        begins_rules: sample_if(!has_code),
        ends_rules: sample_if(!has_code),
        rules,
        other_rules: if has_code { "goto yyno_rule;" } else { "break;" }.into(),
        overflow_locations: frame.if_located("&yyls1, YYMX_USED(yyls), "),
        blocks,
    };
    let steps = Steps {
        key_of_code: if tests_codes { "Code" } else { "YYMX_KIND(Code)" }.into(),
        kind_of_key: if tests_codes { "YYMX_KIND(yykey)" } else { "yykey" }.into(),
        direct_steps: sample_if(has_code),
    };
    let mut engine = steps.fill();
    engine.line("").append(&parse.fill_edited(|driver| frame.with_prefixes(driver)));

    let corrects = settings.lookahead_correction;
    let (entrances, blocks) = match corrects.then(|| plan.trial(grammar, &costs)) {
        Some(trial) => {
            Printer::new(&frame, &items, (&plan, &words), &trial, Purpose::Trial).print(&mut sets)
        }
        None => Default::default(),
    };
    let trial = Trial {
        without_correction: sample_if(!corrects),
        with_correction: sample_if(corrects),
        room: settings.lac_initial_capacity.unwrap_or(LAC_CAPACITY).max(1).to_string().into(),
        entrances,
        blocks,
    };
    let automaton = automaton(&frame, tables, (&plan, &words), &items, sets.arrays());
    let mut automaton = automaton.fill_edited(|driver| frame.with_prefixes(driver));
    automaton.line("").append(&trial.fill());
    frame.finish(automaton, engine)
}

fn automaton(
    frame: &Frame,
    tables: &lr::Tables,
    (plan, words): (&Plan, &Words),
    items: &Items,
    sets: Code,
) -> Tables {
    let (Frame { grammar, source, .. }, packed) = (frame, &plan.tables);
    let by_rule = |value: &dyn Fn(RuleId) -> i64| -> Vec<i64> {
        [0].into_iter().chain(grammar.rules.ids().map(value)).collect()
    };
    let symbols = tables.automaton.states.iter().map(|state| state.accessing_symbol);
    let symbols = symbols.map(|symbol| symbol.map_or(0, |symbol| grammar.number(symbol) as i64));
    let fused = [&words.rows.words, &words.gotos.words, &words.entries.words];
    let is_wide = |words: &&Vec<i64>| IntType::holding(words) == IntType::U64;
    let count = tables.rows.len();
    Tables {
        state_count: count.to_string().into(),
        final_state: tables.final_state().map_or(count, |it| it.index()).to_string().into(),
        state_type: if count <= i16::MAX as usize { "short" } else { "int" }.into(),
        states: items.listing().into(),
        symbols: arrays([
            ("yyr1", &by_rule(&|rule| grammar.number(grammar.rules[rule].left) as i64)),
            ("yyr2", &by_rule(&|rule| grammar.rules[rule].right.len() as i64)),
            ("yystos", &symbols.collect::<Vec<_>>()),
        ]),
        words: arrays([
            ("yymx_rows", &words.rows.words),
            ("yymx_gotos", &by_rule(&|rule| words.gotos.words[grammar.rules[rule].left.index()])),
            ("yymx_entries", &words.entries.words),
        ]),
        word_type: if fused.iter().any(is_wide) { "unsigned long long" } else { "size_t" }.into(),
        row_shift: words.rows.shift.to_string().into(),
        goto_shift: words.gotos.shift.to_string().into(),
        entry_shift: words.entries.shift.to_string().into(),
        last_rule: words.last_rule.to_string().into(),
        no_lookahead: packed.no_lookahead.to_string().into(),
        sets,
        rule_lines: arrays([(
            "yyrline",
            &by_rule(&|rule| source.file_and_line(grammar.rules[rule].span.start).1 as i64),
        )]),
    }
}
