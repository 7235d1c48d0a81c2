//! Reports on conflicts: their words, their truth, and their other forms.

mod cures;
mod pages;
mod random;
mod warnings;

use std::path::Path;

use harness::{Scratch, Suite, assert_matches_file, cases};
use serde_json::{Value, json};

fn main() {
    Suite::new()
        .files(
            [cases("conflicts", "y"), cases("conflicts", "bnf")].concat(),
            reports_match_their_files,
        )
        .test(json_has_an_entry_for_each_state)
        .test(a_plain_run_gives_the_count_the_place_and_a_hint)
        .test(expected_conflicts_are_explained_only_on_request)
        .test(expect_counts_the_first_follow_cells_of_ll1)
        .test(exponential_derivations_give_short_reports)
        .test(very_long_examples_are_left_out_in_the_end)
        .test(a_report_that_would_fill_the_memory_is_refused)
        .and(cures::suite())
        .and(pages::suite())
        .and(random::suite())
        .and(warnings::suite())
        .run()
}

const DANGLING_ELSE: &str = "%token IF ELSE X\n%%\ns: IF s | IF s ELSE s | X ;\n";

fn array(value: &Value) -> &[Value] {
    value.as_array().expect("an array")
}

/// The JSON of a view of `file`.
fn view(scratch: &Scratch, file: &str, view: &str, algorithm: &str) -> Value {
    let arguments = [file, "--show", view, "--format", "json", "--algorithm", algorithm];
    serde_json::from_str(&scratch.parsegen(&arguments).success()).expect("JSON")
}

/// The standard error of a run on `grammar` that ends with `status`.
#[track_caller]
fn messages(grammar: &str, flags: &str, status: i32) -> String {
    let arguments: Vec<&str> = flags.split_whitespace().chain(["g.y"]).collect();
    Scratch::new().write("g.y", grammar).parsegen(&arguments).exits(status).stderr
}

/// `name.y` is read as LALR(1), and `name.slr.y` by the method that it names.
fn reports_match_their_files(path: &Path) {
    let scratch = Scratch::new();
    let file = scratch.copy(path);
    let algorithm = file.rsplit('.').nth(1).filter(|_| file.matches('.').count() == 2);
    let arguments = [&file, "--show", "conflicts", "--algorithm", algorithm.unwrap_or("lalr")];
    assert_matches_file(&scratch.parsegen(&arguments).success(), &path.with_extension("txt"));
}

fn json_has_an_entry_for_each_state() {
    let scratch = Scratch::new();
    scratch.write("g.y", DANGLING_ELSE).write("e.bnf", "E -> E + E | E * E | n");
    let shown = view(&scratch, "g.y", "conflicts", "lalr");
    let [conflict] = array(&shown["conflicts"]) else { panic!("{shown}") };
    assert_eq!(conflict["tokens"], json!(["ELSE"]));
    assert_eq!(conflict["kind"], "shift/reduce");
    assert_eq!(conflict["example"], json!(["IF", "IF", "s", "ELSE", "s"]));
    assert_eq!(conflict["category"], "dangling-else");

    let shown = view(&scratch, "e.bnf", "conflicts", "lalr");
    let entries = array(&shown["conflicts"]).iter().map(|it| json!([it["tokens"], it["report"]]));
    assert_eq!(Value::from_iter(entries), json!([[["+", "*"], 1], [["+", "*"], 1]]));
}

fn a_plain_run_gives_the_count_the_place_and_a_hint() {
    let said = messages(DANGLING_ELSE, "", 0);
    assert!(said.starts_with("warning: 1 shift/reduce conflict [-Wconflicts-sr]"), "{said}");
    assert!(said.contains("g.y:3:4") && said.contains("--show conflicts"), "{said}");
    assert!(!said.contains("dangling"), "{said}");
}

fn expected_conflicts_are_explained_only_on_request() {
    let expecting = |count: usize| format!("%expect {count}\n{DANGLING_ELSE}");
    assert!(messages(DANGLING_ELSE, "--verbose", 0).contains("a dangling else"));
    assert_eq!(messages(DANGLING_ELSE, "--verbose -Wno-conflicts-sr", 0), "");
    assert_eq!(messages(&expecting(1), "--verbose", 0), "");
    assert!(messages(&expecting(1), "-Wcounterexamples", 0).contains("a dangling else"));
    let said = messages(&expecting(2), "--verbose", 1);
    assert!(said.contains("shift/reduce conflicts: 1 found, 2 expected"), "{said}");
    assert!(said.contains("a dangling else"), "{said}");
}

fn expect_counts_the_first_follow_cells_of_ll1() {
    let optional = "%%\ns: 'i' s e | 'x' ;\ne: 'e' s | %empty ;\n";
    let said = messages(optional, "--algorithm ll1", 0);
    assert!(said.contains("1 FIRST/FOLLOW conflict for `e` on 'e'"), "{said}");
    assert!(said.contains("`%expect 1`") && !said.contains('•'), "{said}");
    assert!(messages(optional, "--algorithm ll1 --verbose", 0).contains('•'));
    assert_eq!(messages(&format!("%expect 1\n{optional}"), "--algorithm ll1", 0), "");
    let said = messages("%expect 0\n%%\ns: 'a' 'b' | 'a' ;\n", "--algorithm ll1", 1);
    assert!(said.contains("FIRST/FIRST conflicts: 1 found, 0 expected"), "{said}");
    let said = messages("%%\na: n b 'x' ;\nb: a | 'z' ;\nn: %empty ;\n", "--algorithm ll1", 1);
    assert!(said.contains("left recursion: a -> b -> a"), "{said}");
}

/// The shortest sentence has 2⁴⁰ tokens, and the tree of the empty string as many nodes.
fn exponential_derivations_give_short_reports() {
    for base in ["'x'", "%empty"] {
        let levels: String = (1..=40).map(|n| format!("n{n}: n{0} n{0} ;\n", n - 1)).collect();
        let grammar =
            format!("%%\ns: a n40 'y' 'b' | b n40 'y' 'c' ;\na: ;\nb: ;\nn0: {base} ;\n{levels}");
        let said = messages(&grammar, "-Wcounterexamples -Wno-other", 0);
        assert!(said.contains("(2) reduce by `b: %empty`") && said.len() < 20_000, "{said}");
    }
}

/// Each of 13 conflicts lies below a stack of 20,000 symbols.
fn very_long_examples_are_left_out_in_the_end() {
    let choices: Vec<String> = (0..13).map(|n| format!("T{n} a{n} X | T{n} X")).collect();
    let tokens: String = (0..13).map(|n| format!(" T{n}")).collect();
    let empty: String = (0..13).map(|n| format!("a{n}: %empty ;\n")).collect();
    let (prefix, choices) = ("X ".repeat(20_000), choices.join(" | "));
    let grammar = format!("%token X{tokens}\n%%\ns: {prefix} t ;\nt: {choices} ;\n{empty}");
    let scratch = Scratch::new();
    let found = view(scratch.write("g.y", grammar), "g.y", "conflicts", "lalr");
    let [first, .., last] = array(&found["conflicts"]) else { panic!("{found}") };
    assert_eq!(array(&found["conflicts"]).len(), 13);
    assert_eq!(array(&first["choices"][0]["parse"]["input"]).len(), 20_002);
    assert_eq!((&last["choices"][0]["parse"], &last["example"][0]), (&Value::Null, &json!("…")));
}

fn a_report_that_would_fill_the_memory_is_refused() {
    let name = "A".repeat(50);
    let grammar = format!("%token {name}\n%%\ns: {} ;\n", format!("{name} ").repeat(2_500));
    let said = messages(&grammar, "--verbose --diagnostics short", 1);
    assert_eq!(said, "g.y:3:4: error: the report would pass the limit of 200 MB\n");
}
