//! The scanner's automaton, and the facts about its rules, as arrays.

use common::code::Code;
use common::driver::Holes;

use super::features::counts_lines;
use super::{Scanner, driver, fill, keywords, parts};
use crate::dfa::{Dfa, DfaState, Split};
use crate::plan::PackedDfa;
use crate::spec::RuleId;

pub(super) fn print(scanner: &Scanner, holes: &Holes) -> Code {
    let Scanner { source, spec, plan, .. } = scanner;
    let mut arrays = automaton(&plan.dfa, spec.has_line_start_rules());
    if spec.uses.reject {
        arrays.append(&choices(&plan.dfa));
    }
    if spec.options.yylineno && !spec.options.locations {
        arrays.c_array("yy_has_newlines", &by_rule(scanner, |it| counts_lines(spec, it).into()));
    }
    if spec.options.debug {
        let line =
            |rule: RuleId| spec.rules[rule].span.map_or(0, |it| source.file_and_line(it.start).1);
        arrays.c_array("yy_rule_lines", &by_rule(scanner, |rule| line(rule) as i64));
    }
    arrays.append(&parts::print(scanner));

    let mut holes = holes.clone();
    holes.set("keyword_tables", keywords::tables(&plan.keywords));
    holes.set("keyword_choice", keywords::choice(&plan.keywords));
    holes.set("fixed_ends", fixed_ends(scanner)).set("arrays", arrays);
    fill(&holes, driver!("tables.c"))
}

/// A value for each rule, at the rule's number.
pub(super) fn by_rule(scanner: &Scanner, value: impl FnMut(RuleId) -> i64) -> Vec<i64> {
    std::iter::once(0).chain(scanner.spec.rules.ids().map(value)).collect()
}

/// The states in which runs begin, by the value of `YY_ENTRY`.
pub(super) fn entries(dfa: &Dfa, has_line_start_rules: bool) -> Vec<DfaState> {
    dfa.starts.iter().copied().step_by(if has_line_start_rules { 1 } else { 2 }).collect()
}

fn automaton(dfa: &Dfa, has_line_start_rules: bool) -> Code {
    let packed = PackedDfa::new(dfa);
    let starts: Vec<_> =
        entries(dfa, has_line_start_rules).iter().map(|state| state.index() as i64).collect();
    let number = |state| dfa.accepted(state).map_or(0, |rule| rule.number() as i64);
    let accepts: Vec<_> = dfa.accepts.ids().map(number).collect();
    let mut open = vec![0; dfa.len().div_ceil(8)];
    for state in dfa.live_states() {
        let goes_on = dfa.row(state).iter().any(|&target| target != DfaState::DEAD);
        open[state.index() / 8] |= i64::from(goes_on) << (state.index() % 8);
    }

    let mut code = Code::new();
    code.c_array("yy_starts", &starts).c_array("yy_accepts", &accepts);
    code.c_array("yy_open_states", &open).c_array("yy_class_of", &packed.class_of);
    code.c_array("yy_models", &packed.models).c_array("yy_model_of", &packed.model_of);
    code.c_array("yy_bases", &packed.differences.bases);
    code.c_array("yy_targets", &packed.differences.values);
    code.c_array("yy_columns", &packed.differences.columns);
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
    code.c_array("yy_first_choices", &firsts).c_array("yy_choices", &lists);
    code
}

fn fixed_ends(scanner: &Scanner) -> Code {
    let mut code = Code::new();
    for (rule, split) in scanner.automata.splits.entries() {
        let end = match split {
            Split::Whole => continue,
            Split::FixedHead(len) => format!("yy_from + {len}"),
            Split::FixedTail(len) => format!("yy_to - {len}"),
            Split::Variable(_) => "NULL".to_owned(),
        };
        code.line(format!("case {}: return {end};", rule.number()));
    }
    code
}
