//! The LL(1) engine: the steps of a [`Plan`] as macros, which a pushdown automaton or recursive
//! [`descent`] puts in order.

mod descent;

use common::choice::{Language, Style};
use common::code::Code;
use common::driver::Holes;
use common::source::Source;

use super::lr::{action, remark};
use super::names::present;
use super::{Files, Frame};
use crate::grammar::{Grammar, Terminal};
use crate::ll1::Table;
use crate::plan::top_down::{Arrays, Plan};
use crate::sets::Sets;
use crate::settings::{ErrorMessages, OutputNames, PushPull, Settings};

/// With more steps than this, `--style auto` takes the automaton, which compiles much faster.
const MOST_DESCENT_STEPS: usize = 5_000;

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
    let arrays = Arrays::new(grammar, sets, &plan);
    let mut holes = frame.holes();
    fill_lookahead(&frame, &mut holes);
    let mentions_error = grammar.rules.iter().any(|it| it.right.contains(&Terminal::ERROR.into()));
    holes.set("recovers", super::frame::digit(mentions_error));
    let descends = match settings.style {
        // A C function cannot stop in the middle to wait for a token.
        _ if settings.push_pull != PushPull::Pull => false,
        Style::Auto => plan.steps.len() <= MOST_DESCENT_STEPS,
        style => style == Style::Direct,
    };
    let run = match descends {
        true => descent::print(&frame, sets, &plan, &mut holes),
        false => automaton(&frame, &arrays, &mut holes),
    };
    holes.set("run", run);
    frame.finish(tables(&frame, &plan, &arrays, &mut holes), engine(&frame, &mut holes))
}

/// A pure parser keeps the lookahead in its structure, where macros of the usual names find it.
fn fill_lookahead(frame: &Frame, holes: &mut Holes) {
    let if_pure = |text| if frame.is_pure() { text } else { "" };
    let members =
        "int yycode;\nYYSTYPE yyvalue;\nYYP_LOCATED(YYLTYPE yylocation;)\nint yyerror_count;";
    let blank = "yylval = yyp_blank_value;\nYYP_LOCATED(yylloc = yyp_first_location;)";
    let undefinitions = "\n#undef yynerrs\n#undef yychar\n#undef yylval\n#undef yylloc";
    holes
        .set("lookahead_members", if_pure(members))
        .set("lookahead_macros", if_pure(include_str!("../drivers/ll1/lookahead_macros.c")))
        .set("blank_lookahead", if_pure(blank))
        .set("lookahead_undefinitions", if_pure(undefinitions));
}

fn tables(frame: &Frame, plan: &Plan, arrays: &Arrays, holes: &mut Holes) -> Code {
    let mut code = Code::new();
    code.c_array("yyp_operations", &arrays.operations)
        .c_array("yyp_operands", &arrays.operands)
        .line("\n/* Where to go on after a failure at each position, and the slots to pop first. */")
        .c_array("yyp_resumes", &arrays.resumes)
        .c_array("yyp_discards", &arrays.discards)
        .line("\n/* For each nonterminal: a rule that can be empty, and a bit for each first token. */")
        .c_array("yyp_empty_rules", &arrays.empty_rules)
        .c_array("yyp_first", &arrays.first);
    let Settings { error_messages, push_pull, .. } = *frame.settings;
    let names_expected = error_messages != ErrorMessages::Simple || push_pull != PushPull::Pull;
    holes
        .set("arrays", code)
        .set("start_position", plan.starts[crate::grammar::RuleId::ACCEPT].to_string())
        .set("names_expected", super::frame::digit(names_expected));
    let mut code = holes.fill(include_str!("../drivers/ll1/tables.c"));
    code.line("").append(&holes.fill(include_str!("../drivers/lr/stacks.c")));
    code
}

fn automaton(frame: &Frame, arrays: &Arrays, holes: &mut Holes) -> Code {
    let rules = || frame.grammar.rules.iter();
    let mut code = Code::new();
    code.c_array("yyp_bases", &arrays.cases.bases)
        .c_array("yyp_cases", &arrays.cases.values)
        .c_array("yyp_columns", &arrays.cases.columns)
        .line("\n/* For each nonterminal: whether it has cases, the rule for all other tokens, and the")
        .line("   slots that a round of its loop leaves for the next. */")
        .c_array("yyp_reads", &arrays.reads)
        .c_array("yyp_defaults", &arrays.defaults)
        .c_array("yyp_kept_slots", &arrays.kept_slots)
        .line("\n/* The left side and the length of each rule. */")
        .c_array("yyp_lefts", &Vec::from_iter(rules().map(|it| it.left.index() as i64)))
        .c_array("yyp_lengths", &Vec::from_iter(rules().map(|it| it.right.len() as i64)));
    let mut actions = Code::new();
    for rule in frame.grammar.rules.ids() {
        if let Some(action) = action(frame, rule) {
            actions.open(format!("case {rule}: {}", remark(frame, rule)));
            actions.append(&action).line("break;").dedent();
        }
    }
    holes.set("automaton_arrays", code).set("actions", actions);
    holes.fill(include_str!("../drivers/ll1/automaton.c"))
}

/// The shared macros and functions, with `yyparse` or `yypush_parse`.
fn engine(frame: &Frame, holes: &mut Holes) -> Code {
    let settings = frame.settings;
    let uses = settings.parse_parameters.iter().map(|it| format!("YY_USE({});", it.name));
    let pushed = [(", yychar, &yylval", true), (", &yylloc", settings.locations)];
    holes
        .set("use_parameters", uses.collect::<Vec<_>>().join(" "))
        .set("signature", frame.push_signature("yy", "YY"))
        .set("pushed_globals", include_str!("../drivers/pushed_globals.c"))
        .set("push_allocation", include_str!("../drivers/push_allocation.c"))
        .set("pushed_arguments", present(pushed).filter(|_| frame.is_pure()).collect::<String>());
    let (read, entry) = match settings.push_pull {
        PushPull::Pull => (
            "yychar = YYP_LEX(); yyp_receive(yyp_self HOLE(more_arguments));",
            include_str!("../drivers/ll1/pull.c"),
        ),
        PushPull::Push | PushPull::Both => (
            "yyp_self->yyposition = (At); return YYPUSH_MORE;",
            include_str!("../drivers/ll1/push.c"),
        ),
    };
    for (name, driver) in
        [("read", read), ("entry", entry), ("stacks", include_str!("../drivers/ll1/stacks.c"))]
    {
        holes.set(name, holes.fill(driver));
    }
    let mut code = holes.fill(include_str!("../drivers/ll1/engine.c"));
    if settings.push_pull == PushPull::Both {
        code.append(&holes.fill(include_str!("../drivers/push_pull.c")));
    }
    code
}
