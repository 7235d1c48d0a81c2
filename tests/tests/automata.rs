//! The views of automata, and `--scan`.

use std::path::Path;

use fastrand::Rng;
use harness::{Scratch, Suite, assert_matches_file, cases, repository, seeds};
use pretty_assertions::assert_eq;
use serde_json::{Value, json};

fn main() {
    Suite::new()
        .test(the_textbook_pattern_has_the_textbook_sizes)
        .test(listed_automata_give_the_known_subsets_and_classes)
        .test(the_longest_match_wins_and_then_the_first_rule)
        .test(minimising_keeps_rules_apart)
        .test(scanning_is_linear)
        .test(all_constructions_reach_the_same_minimal_dfa)
        .files(cases("automata", "args"), prints_what_is_expected)
        .test(epsilon_as_an_alternative_gets_a_warning)
        // This needs pdflatex.
        .ignored()
        .test(pdflatex_sets_every_view)
        .run()
}

const CONSTRUCTIONS: [&str; 3] = ["thompson", "berry-sethi", "derivatives"];

fn view(arguments: &[&str], input: &str) -> Value {
    let arguments = [arguments, &["--format=json"]].concat();
    let printed = Scratch::new().run(Scratch::tool("lexgen"), &arguments, input).success();
    serde_json::from_str(&printed).expect("JSON")
}

/// One key of each item of a list.
fn each(view: &Value, list: &str, key: &str) -> Vec<Value> {
    view[list].as_array().expect("a list").iter().map(|item| item[key].clone()).collect()
}

fn of_regex(regex: &str, construction: &str, stage: &str) -> Value {
    view(&["--regex", regex, "--construction", construction, "--show", stage], "")
}

fn listed(automaton: &str, stage: &str, key: &str) -> Vec<Value> {
    each(&view(&["--automaton=-", "--show", stage], automaton), "states", key)
}

/// The rule and the text of each match.
fn scan(rules: &[&str], text: &str) -> String {
    let rules: Vec<&str> = rules.iter().flat_map(|rule| ["--regex", rule]).collect();
    let view = view(&[&rules[..], &["--scan=-"]].concat(), text);
    let matches = each(&view, "matches", "rule").into_iter().zip(each(&view, "matches", "text"));
    matches.map(|(rule, text)| format!("{rule}{text}")).collect::<Vec<_>>().join(" ")
}

fn the_textbook_pattern_has_the_textbook_sizes() {
    let size = |construction, stage| {
        each(&of_regex("(a|b)*abb", construction, stage), "states", "name").len()
    };
    assert_eq!(["nfa", "dfa", "minimal"].map(|stage| size("thompson", stage)), [11, 5, 4]);
    assert_eq!([size("berry-sethi", "dfa"), size("derivatives", "dfa")], [4, 4]);
}

fn listed_automata_give_the_known_subsets_and_classes() {
    let tangled = "start 0\nfinal 2 3\n0a0 0a2 0b1 1a3 1b0 1b2 2a3 2a4 2b2 3a2 3b1 4b3";
    assert_eq!(["dfa", "minimal"].map(|stage| listed(tangled, stage, "name").len()), [13, 4]);

    let two_starts = "start 1 2\nfinal 3 4\n1a3 1a4 2a3 2b4";
    assert_eq!(json!(listed(two_starts, "dfa", "subset")), json!([["1", "2"], ["3", "4"], ["4"]]));
    assert_eq!(listed(two_starts, "minimal", "name").len(), 2);

    let dfa = "start 1\nfinal 3 4 5\n1a2 1b3 2a2 2b3 3a4 3b6 4a5 4b6 5a5 5b6 6a6 6b6 7a1";
    let minimal = view(&["--automaton=-"], dfa);
    assert_eq!(json!(each(&minimal, "states", "class")), json!([["1", "2"], ["3", "4", "5"]]));
    assert_eq!([&minimal["dead"], &minimal["unreachable"]], [&json!(["6"]), &json!(["7"])]);
}

fn the_longest_match_wins_and_then_the_first_rule() {
    assert_eq!(scan(&["a", "ab+c", "bd"], "abdaabbc"), r#"1"a" 3"bd" 1"a" 2"abbc""#);
    assert_eq!(scan(&["a", "abb", "a*b+"], "aaba"), r#"3"aab" 1"a""#);
    assert_eq!(scan(&["a", "abb", "a*b+"], "abb"), r#"2"abb""#);
    assert_eq!(scan(&["a+$", "^a+\\n"], "aa\n"), r#"1"aa" null"\n""#);
}

fn minimising_keeps_rules_apart() {
    let minimal = view(&["--regex", "\"<b>\"", "--regex", "\"</b>\""], "");
    let mut accepting = each(&minimal, "states", "accepts");
    accepting.retain(|rules| *rules != json!([]));
    assert_eq!(accepting, [json!([1]), json!([2])]);
}

/// A quadratic scan would take billions of steps on each of these inputs, and never be waited for.
fn scanning_is_linear() {
    for (rule, unit, end) in
        [("ab|(ab)*c", "ab", ""), ("a/a*b", "a", "b"), ("(a|a*c)/a*b", "a", "b")]
    {
        let scratch = Scratch::new();
        scratch.write("text", unit.repeat(100_000) + end);
        let printed = scratch.lexgen(&["--regex", rule, "--scan=text"]).success();
        assert!(printed.lines().count() > 100_000);
    }
}

fn all_constructions_reach_the_same_minimal_dfa() {
    for seed in seeds(60) {
        let rng = &mut Rng::with_seed(seed);
        let rules: Vec<String> =
            (0..rng.usize(1..4)).map(|_| format!("--regex={}", pattern(rng, 4))).collect();
        let [thompson, others @ ..] = CONSTRUCTIONS.map(|construction| {
            let flags = ["--extended", "--construction", construction];
            let minimal =
                view(&rules.iter().map(String::as_str).chain(flags).collect::<Vec<_>>(), "");
            assert_rounds_end_in_the_classes(&minimal);
            without_names(&minimal)
        });
        assert_eq!([thompson.clone(), thompson], others, "{rules:?}");
    }
}

/// Moore's rounds and Hopcroft's classes are found apart from each other.
fn assert_rounds_end_in_the_classes(minimal: &Value) {
    let last = minimal["rounds"].as_array().and_then(|rounds| rounds.last()?.as_array());
    let mut blocks = last.expect("a round").clone();
    blocks.retain(|block| block[0] != "∅" && block[0] != minimal["dead"][0]);
    let mut classes = each(minimal, "states", "class");
    classes.sort_by_key(Value::to_string);
    blocks.sort_by_key(Value::to_string);
    assert_eq!(blocks, classes);
}

/// What each state accepts, and its edges, with the states' places for their names.
fn without_names(view: &Value) -> Vec<String> {
    let names = each(view, "states", "name");
    let edge =
        |edge: &Value| (edge["on"].clone(), names.iter().position(|name| *name == edge["to"]));
    let states =
        each(view, "states", "accepts").into_iter().zip(each(view, "states", "transitions"));
    let describe = |(accepts, edges): (Value, Value)| {
        format!(
            "{accepts} {:?}",
            edges.as_array().expect("edges").iter().map(edge).collect::<Vec<_>>()
        )
    };
    states.map(describe).collect()
}

fn pattern(rng: &mut Rng, depth: u32) -> String {
    let shape = if depth == 0 { 0 } else { rng.u8(..12) };
    let mut part = || pattern(rng, depth - 1);
    match shape {
        0 => ["a", "b", "c", "[ab]", "[^a]", "\"\""][rng.usize(..6)].to_owned(),
        1..4 => part() + &part(),
        4..6 => format!("({}|{})", part(), part()),
        6 => format!("({}&{})", part(), part()),
        7 => format!("({1}{0}))", part(), ["!(", "~(", "(?shortest:"][rng.usize(..3)]),
        _ => format!(
            "({}){}",
            part(),
            ["*", "+", "?", "{2}", "{2,}", "{0,2}", "{1,3}"][rng.usize(..7)]
        ),
    }
}

/// A case has the arguments of some commands, a line for each, and beside it what they print.
fn prints_what_is_expected(case: &Path) {
    let scratch = Scratch::new();
    for file in ["l", "txt", "bnf", "ebnf"].into_iter().flat_map(|kind| cases("automata", kind)) {
        scratch.copy(&file);
    }
    let mut printed = String::new();
    for line in std::fs::read_to_string(case).expect("the case").lines() {
        let run = scratch.lexgen(&line.split(' ').collect::<Vec<_>>());
        let status = run.status.expect("no signal");
        printed += &format!("$ lexgen {line}\n{}{}[exit {status}]\n\n", run.stdout, run.stderr);
    }
    assert_matches_file(&printed, &case.with_extension("out"));
}

fn epsilon_as_an_alternative_gets_a_warning() {
    let said = |regex| Scratch::new().lexgen(&["--regex", regex]).stderr;
    assert!(said("(a|ε)b").contains("the empty word is written"));
    assert_eq!(said("a|\"ε\"|δε"), "");
}

fn pdflatex_sets_every_view() {
    let scratch = Scratch::new();
    for name in ["named.txt", "tokens.l", "tokens.txt"] {
        scratch.copy(&repository().join("tests/cases/automata").join(name));
    }
    let views = [
        "--regex=(a|b)*abb --show=nfa --word=ab --word=\\end{x}%",
        "--regex=(a|b)*abb --show=nfa --construction=berry-sethi",
        "--regex=[\\\\$&#^_~%{}]+é --show=dfa --construction=derivatives",
        "--regex=(a|b)*a(a|b){4}",
        "--regex=a{60}",
        "--automaton=named.txt --show=nfa",
        "--automaton=named.txt --show=regex",
        "--automaton=named.txt --show=grammar",
        "--automaton=named.txt --regex=% --show=equivalence",
        "tokens.l --scan=tokens.txt --steps",
    ];
    let latex = |view: &str| {
        let arguments: Vec<&str> = view.split(' ').chain(["--format=latex"]).collect();
        scratch.lexgen(&arguments).success()
    };
    let fragment = views.map(latex).concat();
    assert_eq!(fragment.matches("begin{tikzpicture}").count(), 6);
    let log = scratch.pdflatex(&fragment);
    assert!(!log.contains("Overfull \\hbox"), "{log}");
}
