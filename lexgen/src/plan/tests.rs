//! That the plan finds what it should. Whether the result scans correctly is tested end to end.

use common::source::Source;
use pretty_assertions::assert_eq;

use super::*;
use crate::pipeline;

const WORDS: &str = "if|else|while|for|do|return";

/// The plan for `patterns`, which are separated by blanks.
fn plan(patterns: &str) -> Plan {
    let rules: String = patterns.split(' ').map(|pattern| format!("{pattern} ;\n")).collect();
    let source = Source::new("test.l", format!("%s S\n%%\n{rules}"));
    let analysis = pipeline::analysis_of(&source);
    Plan::new(&analysis.spec, &analysis.automata)
}

#[track_caller]
fn check_keywords(patterns: &str, expected: &str) {
    let plan = plan(patterns);
    let keywords = plan.keywords.iter().flat_map(|table| table.slots.iter().flatten());
    let spell = |key: u64| String::from_utf8_lossy(&key.to_le_bytes()).replace('\0', "");
    let mut words: Vec<_> = keywords.map(|keyword| spell(keyword.key[0])).collect();
    words.sort();
    assert_eq!(words.join(" "), expected);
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
fn only_long_detours_need_a_memo() {
    for (patterns, needs) in
        [("a a*b", true), ("a/a*b", true), ("a abcd", false), ("a+ a+b", false)]
    {
        assert_eq!(!plan(patterns).memoised.is_empty(), needs, "{patterns}");
    }
}

#[test]
fn blanks_divide_if_every_rest_is_blanks() {
    for (patterns, divides) in
        [("[\\x20\\n]+", true), ("\\x20+x?", false), ("\\x20[\\x20a]*", false)]
    {
        let dfa = plan(patterns).dfa;
        assert_eq!(divisible_blank(&dfa, dfa.starts[0]).is_some(), divides, "{patterns}");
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
