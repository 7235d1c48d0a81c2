//! The LR engine: packed tables, and a loop that reads them. [`direct`] code runs
//! inside that loop's function and leaves all rare steps to it.

use common::code::Code;
use common::driver::Holes;
use common::source::Source;

use super::names::present;
use super::{Files, Frame, direct};
use crate::grammar::{Attribute, Grammar, RuleId, Target};
use crate::lr;
use crate::settings::{OutputNames, PushPull, Settings};
use crate::whole_plan::{Plan, Tables};

/// The default of `parse.lac.es-capacity-initial`.
const LAC_CAPACITY: usize = 20;

/// The parser for `tables`, and its header if `names` asks for one.
pub(crate) fn emit(
    source: &Source,
    grammar: &Grammar,
    settings: &Settings,
    names: &OutputNames,
    tables: &lr::Tables,
) -> Files {
    let frame = Frame::new(source, grammar, settings, names);
    let skips = direct::may_skip(&frame);
    let plan =
        Plan::new(grammar, tables, settings.style, |rule| skips && frame.has_default_action(rule));
    let mut holes = frame.holes();
    let automaton = automaton(&frame, tables, &plan.tables, &mut holes);
    let fill_direct = |direct| direct::fill(&frame, tables, &plan.tables, direct, &mut holes);
    if !plan.direct.as_ref().is_some_and(fill_direct) {
        fill_switch(&frame, &mut holes);
    }
    frame.finish(automaton, functions(&frame, &mut holes))
}

/// The number of a rule in the generated code, where 0 means "none".
pub(super) fn rule_number(rule: RuleId) -> usize {
    rule.index() + 1
}

/// The action of `rule`, with its right side on top of the stacks.
pub(super) fn action(frame: &Frame, rule: RuleId) -> Option<Code> {
    let visible = frame.grammar.visible_symbols(rule).len() as i64;
    frame.action(rule, |attribute, target| {
        let (result, top) = match attribute {
            Attribute::Value => ("yyval", "yyvsp"),
            Attribute::Location => ("yyloc", "yylsp"),
        };
        match target {
            Target::Result => result.to_owned(),
            Target::Position(position) => format!("{top}[{}]", i64::from(position) - visible),
        }
    })
}

/// The tables, and the functions that read them.
fn automaton(frame: &Frame, tables: &lr::Tables, packed: &Tables, holes: &mut Holes) -> Code {
    let Frame { grammar, settings, source, .. } = frame;
    let by_rule = |value: &dyn Fn(RuleId) -> usize| -> Vec<i64> {
        [0].into_iter().chain(grammar.rules.ids().map(|rule| value(rule) as i64)).collect()
    };
    let symbols = tables.automaton.states.iter().map(|state| state.accessing_symbol);
    let symbols = symbols.map(|symbol| symbol.map_or(0, |symbol| grammar.number(symbol) as i64));
    let mut arrays = Code::new();
    arrays
        .line("/* The left side and the length of each rule, and the symbol of each state. */")
        .c_array("yyr1", &by_rule(&|rule| grammar.number(grammar.rules[rule].left)))
        .c_array("yyr2", &by_rule(&|rule| grammar.rules[rule].right.len()))
        .c_array("yystos", &symbols.collect::<Vec<_>>())
        .line(
            "\n/* Each state has a row of actions and each nonterminal one of gotos. A row starts",
        )
        .line("   at its base in yyp_entries, and owns the slots that name their column. */")
        .c_array("yyp_action_bases", &packed.action_bases)
        .c_array("yyp_default_rules", &packed.default_rules)
        .c_array("yyp_goto_bases", &packed.goto_bases)
        .c_array("yyp_default_gotos", &packed.default_gotos)
        .c_array("yyp_entries", &packed.entries)
        .c_array("yyp_columns", &packed.columns);
    let lines = by_rule(&|rule| source.file_and_line(grammar.rules[rule].span.start).1);
    let states = tables.rows.len();
    holes
        .set("state_count", states.to_string())
        .set("final_state", tables.final_state().map_or(states, |it| it.index()).to_string())
        .set("state_type", if states <= i16::MAX as usize { "short" } else { "int" })
        .set("arrays", arrays)
        .set("no_lookahead", packed.no_lookahead.to_string())
        .set("rule_lines", Code::new().c_array("yyrline", &lines).clone())
        .set("lac_room", settings.lac_initial_capacity.unwrap_or(LAC_CAPACITY).max(1).to_string());
    let expectation = match settings.lookahead_correction {
        true => include_str!("drivers/lr/lac.c"),
        false => include_str!("drivers/lr/no_lac.c"),
    };
    holes.set("expectation", holes.fill(expectation));
    let mut code = holes.fill(include_str!("drivers/lr/tables.c"));
    code.line("").append(&holes.fill(include_str!("drivers/lr/stacks.c")));
    code
}

/// The table style: one `switch` holds the actions.
fn fill_switch(frame: &Frame, holes: &mut Holes) {
    let mut actions = Code::new();
    for rule in frame.grammar.rules.ids() {
        if let Some(action) = action(frame, rule) {
            actions.open(format!("case {}: {}", rule_number(rule), remark(frame, rule)));
            actions.append(&action).line("break;").dedent();
        }
    }
    holes.set("actions", actions);
    holes.set("reduce", holes.fill(include_str!("drivers/lr/table_reduce.c")));
    holes.set("direct_macros", "").set("engine_variables", "");
}

/// A comment that shows a rule.
pub(super) fn remark(frame: &Frame, rule: RuleId) -> String {
    format!("/* {} */", common::escape::comment(&frame.grammar.rule_text(rule)))
}

/// `yyparse`, or `yypush_parse` with the functions around it.
fn functions(frame: &Frame, holes: &mut Holes) -> Code {
    let fill = |holes: &mut Holes, name, driver| {
        holes.set(name, holes.fill(driver));
    };
    holes.set("overflow_locations", frame.if_located("&yyls1, YYP_USED(yyls), "));
    fill(holes, "grow", include_str!("drivers/lr/grow.c"));
    fill(holes, "recover", include_str!("drivers/lr/recover.c"));
    let parse = include_str!("drivers/lr/parse.c");
    if frame.settings.push_pull == PushPull::Pull {
        fill(holes, "signature", "int yyparse(HOLE(parameters))");
        fill(holes, "progress_variables", include_str!("drivers/lr/pull_variables.c"));
        holes
            .set("continue_parse", "")
            .set("first_location", "yylloc")
            .set("read", include_str!("drivers/lr/pull_read.c"))
            .set("finish", "    if (yyheap)\n        YYFREE(yyheap);");
        return holes.fill(parse);
    }
    let pushed = [(", yychar, &yylval", true), (", &yylloc", frame.settings.locations)];
    holes.set("pushed_globals", include_str!("drivers/pushed_globals.c"));
    let variables = holes.fill(include_str!("drivers/lr/push_variables.c"));
    holes
        .set("signature", frame.push_signature("yy", "YY"))
        .set("progress_variables", variables)
        .set("push_allocation", include_str!("drivers/push_allocation.c"))
        .set("continue_parse", include_str!("drivers/lr/push_continue.c"))
        .set("initial_action", frame.initial_action("*yypushed_loc"))
        .set("first_location", "*yypushed_loc")
        .set("read", include_str!("drivers/lr/push_read.c"))
        .set("finish", include_str!("drivers/lr/push_finish.c"))
        .set("pushed_arguments", present(pushed).filter(|_| frame.is_pure()).collect::<String>());
    let mut code = holes.fill(include_str!("drivers/lr/push_state.c"));
    code.line("").append(&holes.fill(parse));
    if frame.settings.push_pull == PushPull::Both {
        code.append(&holes.fill(include_str!("drivers/push_pull.c")));
    }
    code
}
