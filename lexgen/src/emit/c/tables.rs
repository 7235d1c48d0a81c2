//! The scanner's DFA, and the facts about its rules, as arrays and small functions.

use common::code::Code;
use common::driver;

use super::byte_tests::ByteTests;
use super::{Scanner, parts, sections, words};
use crate::dfa::{Dfa, DfaState};
use crate::plan::{Cut, Plan};
use crate::regex::ByteSet;
use crate::spec::{RuleId, Spec};

driver! {
    struct Tables = "drivers/core/tables.c" { arrays, runs, hosts, cuts }
}

/// All that the matchers read, with what `tests` needs.
pub(super) fn print(scanner: &Scanner<'_>, mut tests: ByteTests) -> Code {
    let Scanner { source, spec, plan, .. } = scanner;
    let mut arrays = automaton(spec, plan);
    if spec.uses.reject {
        let may_reject = by_rule(scanner, |rule| plan.endings[rule].may_reject.into());
        arrays.append(&choices(&plan.dfa)).c_array("yymx_rule_may_reject", &may_reject);
    }
    if spec.options.yylineno {
        arrays.c_array("yymx_rule_newlines", &by_rule(scanner, |rule| newlines(spec, rule)));
    }
    if spec.options.debug {
        let line =
            |rule: RuleId| spec.rules[rule].span.map_or(0, |it| source.file_and_line(it.start).1);
        arrays.c_array("yymx_rule_lines", &by_rule(scanner, |rule| line(rule) as i64));
    }

    let (mut runs, mut hosts, mut cuts) = (Code::new(), Code::new(), Code::new());
    for run in plan.runs_of_table_loop() {
        let function = tests.run_function(run);
        runs.line(format!("case {}: return {function}(yymx_at, yymx_stop);", run.index() + 1));
    }
    for (rule, ending) in plan.endings.entries() {
        if let Some(keywords) = ending.keywords {
            let call = words::call(keywords.lookup, "yymx_text", "yymx_length");
            hosts.line(format!("case {}: return {call};", rule.number()));
        }
        if ending.cut != Cut::AtEnd {
            let code = cut(rule, ending.cut, ["yymx_from", "yymx_to"], &mut tests);
            cuts.open(format!("case {}:", rule.number())).append(&code).line("break;").dedent();
        }
    }
    let tables = Tables { arrays, runs, hosts, cuts }.fill();
    sections([tests.finish(plan), words::print(scanner), parts::print(scanner), tables])
}

/// A value for each rule, at the rule's number.
pub(super) fn by_rule(scanner: &Scanner<'_>, value: impl FnMut(RuleId) -> i64) -> Vec<i64> {
    std::iter::once(0).chain(scanner.spec.rules.ids().map(value)).collect()
}

/// Those of `values`, which go with the DFA's starts, that a value of `YYMX_DFA_ENTRY` selects.
pub(super) fn by_entry<'a, T>(
    spec: &Spec,
    values: &'a [T],
) -> impl Iterator<Item = &'a T> + use<'a, T> {
    values.iter().step_by(if spec.has_line_start_rules() { 1 } else { 2 })
}

/// How many newlines a token of `rule` has, as `core/hooks.h` says it.
pub(super) fn newlines(spec: &Spec, rule: RuleId) -> i64 {
    let head = &spec.rules[rule].pattern.head;
    match head.bytes() {
        bytes if bytes == ByteSet::single(b'\n') && head.fixed_len() == Some(1) => 1,
        bytes if bytes.contains(b'\n') => 2,
        _ => 0,
    }
}

fn automaton(spec: &Spec, plan: &Plan) -> Code {
    let Plan { dfa, packed, .. } = plan;
    let starts: Vec<_> = by_entry(spec, &dfa.starts).map(|state| state.index() as i64).collect();
    let mut goes_on = vec![0; dfa.len().div_ceil(8)];
    for state in dfa.live_states() {
        let has_edge = dfa.row(state).iter().any(|&target| target != DfaState::DEAD);
        goes_on[state.index() / 8] |= i64::from(has_edge) << (state.index() % 8);
    }

    let mut code = Code::new();
    code.c_array("yymx_dfa_starts", &starts).c_array("yymx_dfa_rules", &packed.rule_of);
    code.c_array("yymx_dfa_goes_on", &goes_on).c_array("yymx_dfa_runs", &plan.run_numbers());
    code.c_array("yymx_dfa_classes", &packed.class_of);
    code.c_array("yymx_dfa_models", &packed.models).c_array("yymx_dfa_model_of", &packed.model_of);
    code.c_array("yymx_dfa_bases", &packed.differences.bases);
    code.c_array("yymx_dfa_targets", &packed.differences.values);
    code.c_array("yymx_dfa_columns", &packed.differences.columns);
    code
}

/// For `REJECT`: all rules that each state accepts, in lists that end with 0.
fn choices(dfa: &Dfa) -> Code {
    let (mut firsts, mut lists) = (Vec::new(), vec![0]);
    for rules in &dfa.accepts {
        firsts.push(if rules.is_empty() { 0 } else { lists.len() as i64 });
        if !rules.is_empty() {
            lists.extend(rules.iter().map(|rule| rule.number() as i64).chain([0]));
        }
    }
    let mut code = Code::new();
    code.c_array("yymx_dfa_first_choices", &firsts).c_array("yymx_dfa_choices", &lists);
    code
}

/// Statements that move the pointer `to` from the end of a match of `rule` to the end of its token,
/// or make it null.
pub(super) fn cut(rule: RuleId, cut: Cut, [from, to]: [&str; 2], tests: &mut ByteTests) -> Code {
    let number = rule.number();
    Code::from(match cut {
        Cut::AtEnd => String::new(),
        Cut::BeforeEnd(len) => format!("{to} -= {len};"),
        Cut::AfterStart(len) => format!("{to} = {from} + {len};"),
        Cut::AfterLastNotIn(bytes) => {
            format!("while ({}) --{to};", tests.member(bytes, &format!("YYMX_BYTE({to} - 1)")))
        }
        Cut::AtFirstNotIn(bytes) => {
            let test = tests.member(bytes, "YYMX_BYTE(yymx_at)");
            let advance = format!("while (yymx_at < {to} && ({test})) ++yymx_at;");
            format!("{{ char *yymx_at = {from}; {advance} {to} = yymx_at; }}")
        }
        Cut::Searched => {
            let automata = format!("yymx_rule_heads[{number}], yymx_rule_tails[{number}]");
            format!("{to} = yymx_search_short({automata}, {from}, {to});")
        }
    })
}
