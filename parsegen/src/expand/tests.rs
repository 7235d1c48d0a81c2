//! The plain rules that the notation becomes.

use common::diagnostic::Diagnostics;
use common::source::Source;
use fastrand::Rng;
use pretty_assertions::assert_eq;

use crate::grammar::Grammar;
use crate::{Method, Options, pipeline};

fn read(text: &str, options: &Options) -> Grammar {
    let mut diagnostics = Diagnostics::new();
    let specification = pipeline::read(&Source::new("a.y", text), options, &mut diagnostics);
    specification.unwrap_or_else(|| panic!("{text}\n{diagnostics:?}")).grammar
}

#[track_caller]
fn check(rules: &str, expected: &[&str]) {
    let grammar = read(&format!("%token A B C\n%%\n{rules}"), &Options::default());
    let text = |rule| grammar.rule_text(rule).replace(&grammar.source_note(rule), "");
    let texts: Vec<String> = grammar.rules.ids().skip(1).map(text).collect();
    assert_eq!(texts, expected);
}

fn has_conflicts(text: &str) -> bool {
    let diagnostics = crate::check(&Source::new("a.y", text), &Options::default()).diagnostics;
    assert!(diagnostics.iter().all(|one| !one.is_error()), "{text}\n{diagnostics:?}");
    diagnostics.iter().any(|one| one.message.contains("/reduce conflict"))
}

#[test]
fn operators_and_groups_are_written_out() {
    check("s: A? (B | C A)", &["s: A B", "s: A C A", "s: B", "s: C A"]);
    check("s: (A B)* C", &["s: (A B)+ C", "s: C", "(A B)+: A B", "(A B)+: (A B)+ A B"]);
}

#[test]
fn a_variant_is_shown_with_its_alternative() {
    let grammar = read("%token A B\n%%\ns: A B? | B", &Options::default());
    let texts: Vec<String> = grammar.rules.ids().skip(1).map(|it| grammar.rule_text(it)).collect();
    assert_eq!(texts, ["s: A B, from A B?", "s: A, from A B?", "s: B"]);
}

#[test]
fn equal_terms_share_their_rules() {
    let list = "nonempty_list(A)";
    let expected =
        [&format!("s: {list} B {list}"), &format!("{list}: A"), &format!("{list}: {list} A")];
    check("s: nonempty_list(A) B A+", &expected.map(String::as_str));
}

#[test]
fn the_users_rule_hides_a_standard_one() {
    check("s: list(A); %rule list(X): X X;", &["s: list(A)", "list(A): A A"]);
}

#[test]
fn a_template_may_call_itself_with_its_parameters_in_any_order() {
    let rules = "s: zip(A, B); %rule zip(X, Y): X | X zip(Y, X);";
    let expected = [
        "s: zip(A, B)",
        "zip(A, B): A",
        "zip(A, B): A zip(B, A)",
        "zip(B, A): B",
        "zip(B, A): B zip(A, B)",
    ];
    check(rules, &expected);
}

#[test]
fn variants_that_begin_alike_share_a_mid_rule_action() {
    check("s: A { x } B? C", &["$@1: %empty", "s: A $@1 B C", "s: A $@1 C"]);
}

#[test]
fn a_part_stays_on_the_stack_if_an_action_finds_it_there() {
    check("s: A? { $1 } B", &["$@1: %empty", "s: A? $@1 B", "A?: A", "A?: %empty"]);
    check("s: A? t; t: u; u: B { $0 }", &["s: A? t", "t: u", "u: B", "A?: A", "A?: %empty"]);
}

#[test]
fn an_inline_rule_brings_its_precedence() {
    let text = "%left '+'\n%left '*'\n%precedence NEG\n%%\ne: e op e | minus | 'n';\n\
                %inline op: '+' | '*';\n%inline minus: '+' e %prec NEG;";
    assert!(!has_conflicts(text));
    let grammar = read(text, &Options::default());
    let levels = grammar.rules.ids().filter_map(|rule| Some(grammar.rule_precedence(rule)?.level));
    assert_eq!(levels.collect::<Vec<_>>(), [1, 2, 3]);
}

#[test]
fn twenty_optional_parts_make_few_rules_and_no_conflict() {
    let parts: String = ('a'..='t').map(|letter| format!("'{letter}'? ")).collect();
    for rules in [
        format!("{parts} 'x'"),
        format!("{parts} 'x' | 'x' 'y' | 'a' 'c' 'x' 'y'"),
        format!("s {parts} ('+' | '*') s | 'n'"),
    ] {
        let levels: String = ('a'..='t').map(|letter| format!(" '{letter}'")).collect();
        let text = format!("%left{levels} '+'\n%left '*'\n%%\ns: {rules};");
        assert!(!has_conflicts(&text), "{rules}");
        assert!(read(&text, &Options::default()).rules.len() < 120, "{rules}");
    }
}

#[test]
fn an_ambiguous_run_of_optional_parts_is_a_conflict_and_no_explosion() {
    let text = format!("%%\ns: {};", "'a'? ".repeat(20));
    assert!(has_conflicts(&text));
    assert_eq!(read(&text, &Options::default()).rules.len(), 4);
}

#[test]
fn no_conflict_arises_that_writing_out_would_avoid() {
    let mut conflict_free = 0;
    for seed in 0..60 {
        let mut random = Rng::with_seed(seed);
        let (mut short, mut long) = (Vec::new(), Vec::new());
        for _ in 0..2 {
            let (mut parts, mut variants) = (Vec::new(), vec![String::new()]);
            let mut letters: Vec<char> = ('a'..='h').collect();
            letters.swap(random.usize(..8), random.usize(..8));
            for letter in letters.into_iter().chain([random.char('i'..='z')]) {
                let is_optional = letter < 'i' && random.u8(..4) > 0;
                parts.push(format!("'{letter}'{}", if is_optional { "?" } else { "" }));
                let without = if is_optional { variants.clone() } else { Vec::new() };
                variants.iter_mut().for_each(|variant| *variant += &format!(" '{letter}'"));
                variants.extend(without);
            }
            short.push(parts.join(" "));
            long.extend(variants);
        }
        if !has_conflicts(&format!("%%\ns: {};", long.join(" | "))) {
            conflict_free += 1;
            assert!(!has_conflicts(&format!("%%\ns: {};", short.join(" | "))), "{short:?}");
        }
    }
    assert!(conflict_free > 40);
}

#[test]
fn top_down_lists_recurse_on_the_right() {
    let grammar =
        read("%token A\n%%\ns: separated_list(',', A)", &Options::default().method(Method::Ll1));
    assert!(grammar.rules.iter().all(|rule| rule.right.first() != Some(&rule.left.into())));
}

#[test]
fn every_kind_of_growth_meets_the_limit() {
    let chain = |rule: &dyn Fn(usize) -> String| (0..60).map(rule).collect::<String>();
    let wide = format!("s: {}; %inline b: 'x' | 'y';", "b ".repeat(60));
    let names = chain(&|n| format!("%rule f{n}(X): f{}((X X));", n + 1));
    let types = chain(&|n| format!("%rule f{n}(X) <(X, X)>: X {{ todo!() }};"));
    let nested = (0..60).fold("A".to_owned(), |inner, n| format!("f{n}({inner})"));
    for rules in
        [wide, format!("s: f0(A); {names} %rule f60(X): X;"), format!("s: {nested}; {types}")]
    {
        let source = Source::new("a.y", format!("%language \"rust\"\n%token <u8> A\n%%\n{rules}"));
        let diagnostics = crate::check(&source, &Options::default().max_symbols(5000)).diagnostics;
        let messages: Vec<&str> = diagnostics.iter().map(|one| one.message.as_str()).collect();
        assert_eq!(messages, ["the rules expand to more than 5000 symbols"]);
    }
}
