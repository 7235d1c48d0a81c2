//! What each reader makes of a text, printed as BNF, and what it says about a faulty one.

use common::diagnostic::Diagnostic;
use common::source::Source;
use pretty_assertions::assert_eq;

use super::{MAX_NESTING, print_bnf, print_ebnf, read_bnf};
use crate::grammar::Grammar;

type Reader = fn(&Source, &mut Vec<Diagnostic>) -> Option<Grammar>;

fn read_ebnf(source: &Source, diagnostics: &mut Vec<Diagnostic>) -> Option<Grammar> {
    super::read_ebnf(source, MAX_NESTING, diagnostics)
}

#[track_caller]
fn check(read: Reader, text: &str, expected: &[&str]) {
    let (source, mut diagnostics) = (Source::new("g", text), Vec::new());
    let rules = read(&source, &mut diagnostics).map(|it| print_bnf(&it));
    let mut lines: Vec<String> = diagnostics.iter().map(|it| it.short(&source)).collect();
    lines.extend(rules.unwrap_or_default().lines().map(str::to_owned));
    assert_eq!(lines, expected);
}

#[test]
fn bnf() {
    check(read_bnf, "S → a S |\n# remark\n\nS ::= ε | b", &["S -> a S | ε | ε | b"]);
    check(read_bnf, "S->a|b S|ε", &["S -> a | b S | ε"]);
    check(read_bnf, "S -> a\n| b\n   c\nS -> d", &["S -> a | b c | d"]);
    check(
        read_bnf,
        "S -> S || S | '|' | ' ' |= '->' # error",
        &["S -> S || S | '|' | ' ' |= '->' # error"],
    );
    check(read_bnf, "<a b>::=<c><c>|x < y\n<c> -> E'", &["<a b> -> <c> <c> | x < y", "<c> -> E'"]);
    check(read_bnf, "S -> λ x . S | x", &["S -> λ x . S | x"]);
    check(read_bnf, "error -> é 字", &["error -> é 字"]);
}

#[test]
fn curly_quotes_enclose_a_literal() {
    let rule = "S -> S ‘|’ “end if” | ’ ’ E’";
    let grammar = read_bnf(&Source::new("g", format!("{rule}\nE’ -> a")), &mut Vec::new()).unwrap();
    let literals = grammar.terminals.iter().filter_map(|token| super::unquoted(&token.name));
    assert_eq!(literals.collect::<Vec<_>>(), ["|", "end if", " "]);
}

#[test]
fn characters_that_look_like_others_are_named() {
    for (text, character) in [
        ("S -> a ∣ b", "U+2223"),
        ("S -> a│b", "U+2502"),
        ("S -> a | ɛ", "U+025B"),
        ("S -> a E’\nE' -> b", "U+2019"),
        ("S -> a E'\nE′ -> b", "U+2032"),
        ("S -> a\u{200b}", "U+200B"),
        ("S\u{ad} -> a", "U+00AD"),
        ("S -> “a", "U+201C"),
        ("S ⟶ a", "U+27F6"),
        ("S–>a", "U+2013"),
        ("• S -> a", "U+2022"),
    ] {
        let mut diagnostics = Vec::new();
        read_bnf(&Source::new("g", text), &mut diagnostics);
        let [diagnostic] = &diagnostics[..] else { panic!("{text}: {diagnostics:?}") };
        let remarks = [&diagnostic.notes[..], &diagnostic.helps].concat().concat();
        assert!(remarks.contains(character), "{text}: {remarks}");
    }
}

#[test]
fn faulty_bnf() {
    check(read_bnf, "'a'b -> c", &["g:1:1: error: 'a'b cannot have rules"]);
    check(
        read_bnf,
        "S -> \"a\nS -> b\"\n<c -> d",
        &["g:1:6: error: this \" is never closed", "g:3:1: error: this < is never closed"],
    );
    check(read_bnf, "", &["g: error: the grammar has no rules"]);
    check(read_bnf, "S -> S", &["g:1:1: error: start symbol S does not derive any sentence"]);
    check(
        read_bnf,
        "| a\nS = a\na S -> b\n-> c\nS -> a T -> b\nε -> a\nS -> $end",
        &[
            "g:1:1: error: expected a left side before |",
            "g:2:3: error: expected ->, → or ::= after S",
            "g:3:1: error: a left side must be one symbol",
            "g:4:1: error: expected a left side before ->",
            "g:5:10: error: a second arrow in one rule",
            "g:6:1: error: ε cannot have rules",
            "g:7:6: error: the name $end is reserved",
        ],
    );
    check(
        read_bnf,
        "S -> aSb | eps | ID | λ",
        &[
            "g:1:6: warning: aSb has no rule, so it is one terminal [-Wother]",
            "g:1:12: warning: eps has no rule, so it is one terminal [-Wother]",
            "g:1:23: warning: λ has no rule, so it is one terminal [-Wother]",
            "S -> aSb | eps | ID | λ",
        ],
    );
}

#[test]
fn ebnf() {
    check(
        read_ebnf,
        "name = letter {letter | digit}.",
        &["name -> letter name_list", "name_list -> letter name_list | digit name_list | ε"],
    );
    check(
        read_ebnf,
        "(* remark *) a ::= [\"+\"], ('+' | \"\"\"\") a_option; a_option = .",
        &[
            "a -> a_option2 a_group a_option",
            "a_option2 -> \"+\" | ε",
            "a_group -> \"+\" | \"\"\"\"",
            "a_option -> ε",
        ],
    );
}

#[test]
fn ebnf_prints_as_it_was_written() {
    let source = Source::new("g", "a = [x] {b | (y | z) w}.\nb = \"(\" a \")\" | {v}.\n");
    let grammar = read_ebnf(&source, &mut Vec::new()).unwrap();
    assert_eq!(print_ebnf(&grammar, &source), source.text());
}

#[test]
fn faulty_ebnf() {
    check(
        read_ebnf,
        "a = x\nb = (x].\nc x.\n\"d\" = x.\ne = {x.\nf = x).",
        &[
            "g:1:5: error: the production of a does not end in a period",
            "g:2:7: error: unexpected ]",
            "g:3:3: error: expected = after c",
            "g:4:1: error: expected a name, found \"d\"",
            "g:5:7: error: unexpected .",
            "g:6:6: error: unexpected )",
        ],
    );
    check(
        read_ebnf,
        "a = x*.\nb = \"x.\n(* c",
        &[
            "g:1:6: error: unexpected character '*'",
            "g:2:5: error: the literal is never closed",
            "g:3:1: error: the comment is never closed",
        ],
    );
    let deep = format!("a = {}.", "(".repeat(100_000));
    check(read_ebnf, &deep, &["g:1:1005: error: brackets are nested more than 1000 deep"]);
}
