//! What all bottom-up parsers in C and C++ share: the tables, the loop that reads them, and the
//! direct code. Their parsing functions differ in how they keep values and recover from errors.

use common::code::{Code, IntType};
use common::driver::sample_if;

use super::super::frame::arrays;
use super::super::{Frame, costs};
use super::blocks::{Printer, Purpose};
use super::branches::Sets;
use super::rules::{self, ValueSteps};
use crate::emit::items::Items;
use crate::grammar::RuleId;
use crate::lr;
use crate::plan::{Plan, Words};

common::driver! {
    struct Tables = "../drivers/lr/tables.c" {
        state_count, final_state, state_type, states, symbols, words, word_type, row_shift,
        goto_shift, entry_shift, no_lookahead, last_rule, sets, rule_lines,
    }
    struct Direct = "../drivers/lr/direct.c" { key_of_code, kind_of_key, direct_steps, or_split }
    pub(in crate::emit::c) struct Trial = "../drivers/lr/trial.c" {
        without_correction, with_correction, room, entrances, blocks, in_c,
    }
    struct Loop = "../drivers/lr/loop.inc" {
        state_entrances, begins_rules, rules, other_rules, ends_rules, leaves_if_split, blocks,
        in_c, in_class,
    }
}

/// The default of `parse.lac.es-capacity-initial`.
const LAC_CAPACITY: usize = 20;
/// Up to this code and this many tokens, direct code tests a token's code, which saves the wait for
/// its kind. A larger parser needs the kind anyway, for its tables.
const MOST_TESTED_CODE: i64 = 1_000;
const MOST_TESTED_TOKENS: usize = 120;

pub(in crate::emit::c) struct Engine {
    /// `drivers/lr/tables.c`.
    pub(in crate::emit::c) tables: Code,
    /// `drivers/lr/direct.c`.
    pub(in crate::emit::c) direct_steps: Code,
    /// `drivers/lr/loop.inc`.
    pub(in crate::emit::c) table_loop: Code,
    /// Whether a token is expected, with or without lookahead correction.
    pub(in crate::emit::c) trial: Trial,
}

impl Engine {
    /// For values that are copied as C copies them.
    pub(in crate::emit::c) fn new(frame: &Frame, tables: &lr::Tables) -> Self {
        Self::with_steps(frame, tables, frame)
    }

    pub(in crate::emit::c) fn with_steps(
        frame: &Frame,
        tables: &lr::Tables,
        steps: &dyn ValueSteps,
    ) -> Self {
        let Frame { grammar, settings, .. } = *frame;
        let costs = costs(settings);
        let passes_value = |rule| steps.passes_value(rule);
        let plan = Plan::new(grammar, tables, (settings.style, &costs), passes_value);
        let words = Words::new(&plan.tables);
        let tests_codes = !steps.names_tokens_by_kind()
            && frame.greatest_code() <= MOST_TESTED_CODE
            && grammar.terminals.len() <= MOST_TESTED_TOKENS;
        let (items, mut sets) = (Items::new(grammar, &tables.automaton), Sets::default());

        let printer = Printer::new(
            (frame, steps),
            &items,
            (&plan, &words),
            &plan.code,
            Purpose::Parse { tests_codes },
        );
        let has_code = !plan.code.blocks.is_empty();
        let rules = match has_code {
            true => rules::cases(frame, steps, &plan.code, |id| {
                format!("goto {};", printer.end_label(id))
            }),
            false => rules::plain_cases(frame, steps),
        };
        let (state_entrances, blocks) = printer.print(&mut sets);
        let in_glr = |text: &str| if settings.glr { text.into() } else { Code::new() };
        let table_loop = Loop {
            state_entrances,
            begins_rules: sample_if(!has_code),
            ends_rules: sample_if(!has_code || steps.are_objects()),
            rules,
            other_rules: if has_code { "goto yymx_no_rule;".into() } else { steps.passing() },
            leaves_if_split: in_glr("if (YYMX_IS_SPLIT)\n    goto yymx_reduced_in_split;"),
            blocks,
            in_c: sample_if(!steps.are_objects()),
            in_class: sample_if(steps.are_objects()),
        };
        let direct = Direct {
            key_of_code: if tests_codes { "Code" } else { "YYMX_KIND(Code)" }.into(),
            kind_of_key: if tests_codes { "YYMX_KIND(yymx_key)" } else { "yymx_key" }.into(),
            direct_steps: sample_if(has_code),
            or_split: in_glr(" || YYMX_IS_SPLIT"),
        };
        let corrects = settings.lookahead_correction;
        let (entrances, blocks) = match corrects.then(|| plan.trial(grammar, &costs)) {
            Some(trial) => {
                Printer::new((frame, steps), &items, (&plan, &words), &trial, Purpose::Trial)
                    .print(&mut sets)
            }
            None => Default::default(),
        };
        let trial = Trial {
            without_correction: sample_if(!corrects),
            with_correction: sample_if(corrects),
            room: settings.lac_initial_capacity.unwrap_or(LAC_CAPACITY).max(1).to_string().into(),
            entrances,
            blocks,
            in_c: sample_if(!steps.are_objects()),
        };
        let automaton = automaton(frame, tables, (&plan, &words), &items, sets.arrays());
        Self {
            tables: automaton.fill_edited(|driver| frame.with_prefixes(driver)),
            direct_steps: direct.fill(),
            table_loop: table_loop.fill(),
            trial,
        }
    }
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
