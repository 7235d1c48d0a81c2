//! What each reader makes of a text, printed as BNF, and what it says about a faulty one.

use common::diagnostic::{Diagnostic, Severity};
use common::source::Source;
use pretty_assertions::assert_eq;

use super::{print_bnf, print_ebnf};
use crate::Options;
use crate::grammar::Grammar;

type Reader = fn(&Source, &mut Vec<Diagnostic>) -> Option<Grammar>;

fn read_bnf(source: &Source, diagnostics: &mut Vec<Diagnostic>) -> Option<Grammar> {
    super::read_bnf(source, Options::default().reading(), diagnostics)
}

fn read_ebnf(source: &Source, diagnostics: &mut Vec<Diagnostic>) -> Option<Grammar> {
    super::read_ebnf(source, Options::default().reading(), diagnostics)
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
        &[
            "g:1:33: warning: # is read as a token, not as the start of a comment [-Wother]",
            "S -> S || S | '|' | ' ' |= '->' # error",
        ],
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
        ("S -> a\nS ⟶ b", "U+27F6"),
        ("S -> a\nS–>b", "U+2013"),
        ("‣ S -> a", "U+2023"),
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
        "a = x!.\nb = \"x.\n(* c",
        &[
            "g:1:6: error: unexpected character '!'",
            "g:2:5: error: the literal is never closed",
            "g:3:1: error: the comment is never closed",
        ],
    );
    let deep = format!("a = {}.", "(".repeat(100_000));
    check(read_ebnf, &deep, &["g:1:1005: error: brackets are nested more than 1000 deep"]);
}

fn read_textbook(source: &Source, diagnostics: &mut Vec<Diagnostic>) -> Option<Grammar> {
    super::read_bnf(source, Options::default().textbook(true).reading(), diagnostics)
}

/// Each text gives the rules beside it, which `;;` separates, and no message.
#[track_caller]
fn check_plain(read: Reader, cases: &[[&str; 2]]) {
    for [text, rules] in cases {
        check(read, text, &rules.split(" ;; ").collect::<Vec<_>>());
    }
}

/// Each text draws one message of `severity`, which has the words beside it.
#[track_caller]
fn check_messages(read: Reader, severity: Severity, cases: &[[&str; 2]]) {
    for [text, words] in cases {
        let mut diagnostics = Vec::new();
        let grammar = read(&Source::new("g", *text), &mut diagnostics);
        let [only] = &diagnostics[..] else { panic!("{text}: {diagnostics:?}") };
        let said = format!("{} {:?} {:?}", only.message, only.notes, only.helps);
        assert!(said.contains(words) && only.severity == severity, "{text}: {said}");
        assert_eq!(grammar.is_some(), severity == Severity::Warning, "{text}");
    }
}

#[test]
fn bnf_as_slides_and_books_have_it() {
    check_plain(
        read_bnf,
        &[
            ["<opt> ::= \"Sr.\" | \"\"", "<opt> -> \"Sr.\" | ε"],
            [r"S \to a S b \mid \epsilon", "S -> a S b | ε"],
            ["S-->a|b", "S -> a | b"],
            ["• S ⟶ a S\n• S ⟶ b", "S -> a S | b"],
            ["S -> a\n  -> b", "S -> a | b"],
            ["E -> E + n (1) | n (2)\nE -> ε [3.1]", "E -> E + n | n | ε"],
            ["1. E -> E + n\n(2) E -> n\n3 | m", "E -> E + n | n | m"],
            ["S -> 'a' S | \"a\" b", "S -> 'a' S | 'a' b"],
            ["F -> 0 | 1 | ... | 4", "F -> 0 | 1 | 2 | 3 | 4"],
            ["F -> 'a'|…|'d'", "F -> 'a' | 'b' | 'c' | 'd'"],
            ["S -> Q | . . . | T", "S -> Q | R | 'S' | T"],
        ],
    );
}

#[test]
fn tokens_that_only_look_like_punctuation_draw_no_warning() {
    for text in [
        "T -> T // T | T / T | T * T | n",
        "s -> { s } | a [ s ] | ( s ) | id := s ; | x => s | a",
        "V -> true | null | [ V ] | <!-- V -->",
        "number -> NUMBER | - number",
        "If -> if If | a",
        "T -> ( T ) | T + T | '|'",
        "b -> ( | )",
    ] {
        check(read_bnf, text, &[text]);
    }
}

#[test]
fn bnf_with_two_readings_names_the_other() {
    check_messages(
        read_bnf,
        Severity::Warning,
        &[
            ["S -> a S b | lambda", "the empty word is written ε"],
            ["S -> a S | e", "the empty word is written ε"],
            ["<s> ::= a <s> | <empty>", "the empty word is written ε"],
            ["E -> E + E | n  // sums", "not as the start of a comment"],
            ["T -> id # a name", "not as the start of a comment"],
            ["T -> id /* a name */", "not as the start of a comment"],
            ["E -> E + T | T ;\nT -> id ;", "not as the end of a rule"],
            ["S -> y* x", "no repetition"],
            ["list ::= item (',' item)*", "read as EBNF"],
            ["<a> ::= <b> { , <b> }", "not as a sign of EBNF"],
            ["id -> l { l | d }", "not as a sign of EBNF"],
            ["S -> if e S [ else S ] | a", "not as a sign of EBNF"],
            ["S -> '(' S ')' | [ a ]", "not as a sign of EBNF"],
            ["S -> 'a' S | a", "'a' is another terminal"],
            ["<Expr> ::= <expr> + n | n", "<Expr> has rules"],
            ["<my-name> ::= <my_name> x | x", "<my-name> has rules"],
            ["<e> ::= <e>+<e> | n", "put spaces between them"],
            ["S -> \"a\"\"b\"", "put spaces between them"],
            ["S -> aSb | c", "--textbook"],
            ["s -> a s_opt", "for an optional s"],
            ["D -> 0-9", "a range is written"],
            ["A -> a , ... , a", "a range is written"],
            ["s ->\n  if e\n  while e", "continues the alternative above"],
            ["e ::=\n  | a\n  | b", "first alternative of e is empty"],
            ["op -> one of + -", "put | between"],
            ["S -> a / b", "not as the | between"],
        ],
    );
    check_messages(
        read_bnf,
        Severity::Error,
        &[
            ["S = a", "a file named .ebnf"],
            ["S <- a", "parsing expression grammar"],
            ["S -> A\n0 A -> A 0", "a left side must be one symbol"],
        ],
    );
}

#[test]
fn single_letters() {
    check_plain(
        read_textbook,
        &[
            ["S → aSbS | ε", "S -> a S b S | ε"],
            [
                "E → TE'\nE' → +TE'|λ\nT → (E)|id",
                "E -> T E' ;; E' -> + T E' | ε ;; T -> ( E ) | id",
            ],
            ["S' → S\nS → 0S1 (1)\nS → eps (2)", "S -> 0 S 1 | ε"],
            ["S → E$\nE → <E>|'go'", "S -> E ;; E -> < E > | 'go'"],
            ["S → A_1S₀1\nA_1 → a\nS₀ → b", "S -> A_1 S₀ 1 ;; A_1 -> a ;; S₀ -> b"],
            ["Expr → Expr+Expr | num", "Expr -> Expr + Expr | num"],
        ],
    );
    check_messages(
        read_textbook,
        Severity::Warning,
        &[
            ["S → aB", "B has no rule"],
            ["S → print S | x", "print is read as 5 symbols"],
            ["S → id | i", "id is read as one token"],
        ],
    );
    check_messages(
        read_textbook,
        Severity::Error,
        &[
            ["aB → ab", "a left side must be one symbol"],
            ["S → a$b", "the name $ is reserved"],
            ["S→aS,S→b", "a second arrow"],
        ],
    );
}

#[test]
fn ebnf_as_standards_have_it() {
    check_plain(
        read_ebnf,
        &[
            ["s = “if” s | ‘x’.", "s -> “if” s | ‘x’"],
            ["d = \"0\" | ... | \"3\".", "d -> \"0\" | \"1\" | \"2\" | \"3\""],
            ["d = \"0\" … \"1\" | 'a'..'b'.", "d -> \"0\" | \"1\" | \"a\" | \"b\""],
            [r#"a = "\"" c "\""."#, r#"a -> "\"" c "\"""#],
            [r#"a = "\" c "\"."#, r#"a -> "\" c "\""#],
            [
                "[1] a ::= b* /* c */ [WFC: d]\n[2a] b ::= x",
                "a -> a_list ;; a_list -> b a_list | ε ;; b -> x",
            ],
            [
                "a ::= (b c)? d+",
                "a -> a_option d a_list ;; a_option -> b c | ε ;; a_list -> d a_list | ε",
            ],
            ["a ::= [eE] | [+-] | #x41 | #x9", "a -> \"E\" | \"e\" | \"+\" | \"-\" | \"A\" | #x9"],
            ["a ::= [a-b#x9] | [e+-]", "a -> #x9 | \"a\" | \"b\" | \"+\" | \"-\" | \"e\""],
            ["a ::= [0-1] [0-1]", "a -> a_class a_class ;; a_class -> \"0\" | \"1\""],
            ["a ::= [^#x0-#xFF] | \"ж\"", "a -> [Ā-е] | \"ж\" | [з-#x10FFFF] | \"ж\""],
            ["a ::= ['\"]", "a -> '\"' | \"'\""],
            ["a ::= [b]\nb ::= x", "a -> a_option ;; a_option -> b | ε ;; b -> x"],
            ["a = [else-part].", "a -> a_option ;; a_option -> else-part | ε"],
            [
                "a b = c d, 2 * \"x\", ? any ?;\nc d = e;",
                "a b -> c d \"x\" \"x\" ? any ? ;; c d -> e",
            ],
            [
                "a = {x}-, y;",
                "a -> a_group a_list y ;; a_group -> x ;; a_list -> a_group a_list | ε",
            ],
            ["<a b> -> <c>? // remark", "<a b> -> <a b_option> ;; <a b_option> -> <c> | ε"],
        ],
    );
}

#[test]
fn ebnf_with_two_readings_names_the_other() {
    check_messages(
        read_ebnf,
        Severity::Warning,
        &[
            ["a ::= b [c]", "read as a character class"],
            ["a = [abc] [0-9].", "read as an option"],
            ["e = e+t | t.", "read as an operator"],
            ["f = ( e ) | n.", "read as a group"],
            ["l = i {, i}.", "read as a separator"],
            ["a = white space, b;", "read as two symbols"],
            ["a = x{2,3}.", "not as a count"],
            ["a = epsilon | b a.", "the empty word is written ε"],
        ],
    );
    check_messages(
        read_ebnf,
        Severity::Error,
        &[
            ["rule = a / b", "ABNF"],
            ["rule = 1*DIGIT", "ABNF"],
            ["rule = a *b", "ABNF"],
            ["rule = a ; a comment", "ABNF"],
            ["a <- b", "parsing expression grammar"],
            ["e = e + t | t.", "stands apart"],
            ["a = b - \"x\".", "an exception"],
            ["a ::= id = e", "a second ="],
            ["a = b ... .", "not between the ends of a range"],
            ["a ::= [#x7A-a]", "runs backwards"],
            ["a ::= [\\d]", "a class cannot hold"],
            ["a ::= #x110000", "past the end of Unicode"],
            ["a ::= 99999999 * b", "--max-symbols"],
        ],
    );
}
