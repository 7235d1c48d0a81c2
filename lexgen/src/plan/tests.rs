//! That the plan finds what it should. Whether the result scans correctly is tested end to end.

use common::source::Source;
use pretty_assertions::assert_eq;

use super::*;
use crate::emit::c::COSTS;
use crate::pipeline;

const WORDS: &str = "if|else|while|for|do|return";

fn plan(patterns: &str) -> Plan {
    plan_within(patterns, COSTS.budget)
}

/// The plan for `patterns`, which are separated by blanks.
fn plan_within(patterns: &str, budget: usize) -> Plan {
    let rules: String = patterns.split(' ').map(|pattern| format!("{pattern} ;\n")).collect();
    let source = Source::new("test.l", format!("%s S\n%%\n{rules}"));
    let analysis = pipeline::analysis_of(&source);
    Plan::new(&analysis.spec, &analysis.automata, &Costs { budget, ..COSTS })
}

/// The words in the tables of `lookups`, sorted.
fn words(plan: &Plan, lookups: impl Iterator<Item = Lookup>) -> String {
    let spell = |key: u64| String::from_utf8_lossy(&key.to_le_bytes()).replace('\0', "");
    let keys = lookups.flat_map(|lookup| &plan.word_tables[lookup.table].keys);
    let words = std::collections::BTreeSet::from_iter(keys.map(|key| spell(key[0])));
    Vec::from_iter(words).join(" ")
}

#[track_caller]
fn check_keywords(patterns: &str, expected: &str) {
    let plan = plan(patterns);
    let lookups = plan.endings.iter().filter_map(|ending| Some(ending.keywords?.lookup));
    assert_eq!(words(&plan, lookups), expected);
}

#[track_caller]
fn check_shortcuts(patterns: &str, expected: &str) {
    let plan = plan(patterns);
    assert_eq!(words(&plan, plan.blocks.iter().filter_map(|block| block.shortcut)), expected);
}

#[test]
fn keywords_leave_the_automaton() {
    let all = "do else for if return while";
    check_keywords(&format!("{WORDS} [a-z]+"), all);
    check_keywords(&format!("(?i:{WORDS}) [a-zA-Z_]+"), all);
    assert_eq!(plan(&format!("{WORDS} [a-z]+")).dfa.len(), plan("[a-z]+").dfa.len());
}

#[test]
fn doubtful_keywords_stay() {
    let all = "do else for if return while";
    check_keywords(&format!("{WORDS} end end-if [a-z]+"), all);
    check_keywords(&format!("{WORDS} <S>strict [a-z]+"), all);
    check_keywords(&format!("(?i:{WORDS}) Name [a-zA-Z]+"), all);
    check_keywords(&format!("{WORDS} [a-z\\0]+"), "");
    check_keywords("if else [a-z]+", "");
}

#[test]
fn words_that_stay_get_a_shortcut() {
    let all = "do else for if return while";
    check_shortcuts(&format!("({WORDS})-+x [a-z]+"), all);
    check_shortcuts(&format!("<S>{WORDS} [a-z]+"), all);
    check_shortcuts(&format!("(?i:{WORDS})/;+ [a-zA-Z]+"), all);
    // Endlessly many words open with `x`, so that letter takes the long way.
    check_shortcuts(&format!("({WORDS})-x x[a-c]+ [a-z]+"), all);
    check_shortcuts(&format!("{WORDS} [a-z]+"), "");
}

#[test]
fn a_small_budget_goes_to_the_likeliest_states() {
    let patterns = "[a-z]+ @0123456789 [0-9]+";
    let has_block = |plan: &Plan, text: &str| {
        let state = text.bytes().fold(plan.dfa.starts[0], |state, byte| plan.dfa.step(state, byte));
        plan.blocks.iter().any(|block| block.state == state)
    };
    let [none, some, all] = [0, 8, 100].map(|budget| plan_within(patterns, budget));
    assert!(none.blocks.is_empty() && none.uses_table_loop());
    assert!(has_block(&some, "name") && !has_block(&some, "@01234567") && some.uses_table_loop());
    assert!(has_block(&all, "@01234567") && !all.uses_table_loop());
}

#[test]
fn trailing_context_is_searched_only_if_its_parts_overlap() {
    let set = |bytes: &str| bytes.bytes().collect();
    for (pattern, cut) in [
        ("a+/bc", Cut::BeforeEnd(2)),
        ("ab/c+", Cut::AfterStart(2)),
        ("b*a+/b*c", Cut::AfterLastNotIn(set("bc"))),
        ("a+/(ba)+", Cut::AtFirstNotIn(set("a"))),
        ("zx*/xy*", Cut::Searched),
    ] {
        assert_eq!(plan(pattern).endings[RuleId::new(0)].cut, cut, "{pattern}");
    }
}

#[test]
fn only_long_detours_need_a_memo() {
    for (patterns, needs) in
        [("a a*b", true), ("a/a*b", true), ("a abcd", false), ("a+ a+b", false)]
    {
        assert_eq!(plan(patterns).needs_memo, needs, "{patterns}");
    }
}

#[test]
fn a_space_is_skipped_if_every_rest_is_blanks() {
    for (patterns, skips) in [("[\\x20\\n]+", true), ("\\x20+x?", false), ("\\x20[\\x20a]*", false)]
    {
        let has_blanks = plan(patterns).blocks.iter().any(|block| block.blanks.is_some());
        assert_eq!(has_blanks, skips, "{patterns}");
    }
}

#[test]
fn packed_tables_read_back() {
    let dfa = plan(&format!("({WORDS})-x [a-z]+ [0-9]+(\\.[0-9]+)? \\\"[^\"]*\\\"")).dfa;
    let packed = PackedDfa::new(&dfa);
    for state in dfa.accepts.ids() {
        for byte in 0..=u8::MAX {
            let class = packed.class_of[usize::from(byte)] as usize;
            let usual = packed.models[packed.model_of[state.index()] as usize + class];
            let target = packed.differences.get(state.index(), class).unwrap_or(usual);
            assert_eq!(target as usize, dfa.step(state, byte).index());
        }
    }
    assert!(packed.models.len() + 2 * packed.differences.values.len() < dfa.transitions.len() / 2);
}
