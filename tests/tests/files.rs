//! No surprise from any file: encodings, odd paths, failed writes and limits, in each notation.

use std::fs;

use harness::{Run, Scratch};

const SCANNER: &str = r#"%option noyywrap nounput noinput
%{
/* café */
%}
DIGIT [0-9]
%%
{DIGIT}+ { printf("%s:%d\n", __FILE__, __LINE__); }
.|\n ;
%%
int main(void) { return yylex(); }
"#;

const GRAMMAR: &str = r#"%{
/* café */
#include <stdio.h>
static int yylex(void) { return 0; }
static void yyerror(const char *message) { puts(message); }
%}
%%
s: %empty { printf("%s:%d\n", __FILE__, __LINE__); } | s 'x' ;
%%
int main(void) { return yyparse(); }
"#;

/// A file of each notation, with the flags that print all that is made of it.
const SAMPLES: [(&str, &str, &[&str]); 4] = [
    ("a.l", SCANNER, &["-t"]),
    ("a.y", GRAMMAR, &["-o", "/dev/stdout"]),
    ("a.bnf", "E → E + café\n  | ε\n", &["--show", "table"]),
    ("a.ebnf", "name = \"é\" {digit}.\ndigit = \"0\" | \"1\".\n", &["--show", "table"]),
];

/// Runs the generator that reads `file`.
fn generate(scratch: &Scratch, file: &str, flags: &[&str]) -> Run {
    let arguments = [flags, &[file]].concat();
    if file.ends_with(".l") { scratch.lexgen(&arguments) } else { scratch.parsegen(&arguments) }
}

#[test]
fn every_way_to_save_a_file_gives_the_same_result() {
    for (file, text, flags) in SAMPLES {
        let scratch = Scratch::new();
        let clean = generate(scratch.write(file, text), file, flags).success();
        assert!(clean.contains('é'), "{file}: {clean}");
        let (windows, marked) = (text.replace('\n', "\r\n"), format!("\u{FEFF}{text}"));
        let saved: [Vec<u8>; 5] = [
            marked.encode_utf16().flat_map(u16::to_be_bytes).collect(),
            format!("\u{FEFF}{windows}").encode_utf16().flat_map(u16::to_le_bytes).collect(),
            marked.into(),
            windows.into(),
            text.trim_end().into(),
        ];
        for (index, bytes) in saved.iter().enumerate() {
            let result = generate(scratch.write(file, bytes), file, flags).success();
            assert!(result == clean, "{file}, variant {index}");
        }
    }
}

#[test]
fn latin_1_passes_through() {
    for (file, text, _) in &SAMPLES[..2] {
        let scratch = Scratch::new();
        scratch.write(file, Vec::from_iter(text.chars().map(|character| character as u8)));
        generate(&scratch, file, &["-o", "a.c"]).success();
        let code = fs::read(scratch.path("a.c")).unwrap();
        assert!(code.windows(7).any(|part| part == b"caf\xE9 */"), "{file}");
    }
}

#[test]
fn odd_paths_survive_in_line_directives() {
    for (extension, text, line) in [("l", SCANNER, 7), ("y", GRAMMAR, 8)] {
        let (scratch, stem) = (Scratch::new(), "it's \"é\" \\ ??=");
        let (file, code) = (format!("{stem}.{extension}"), format!("{stem}.c"));
        generate(scratch.write(&file, text), &file, &["-o", &code]).success();
        scratch.cc(&[&code, "-o", "program"]).success();
        assert_eq!(scratch.run("./program", &[], "1").success(), format!("{file}:{line}\n"));
    }
}

#[test]
fn a_failure_leaves_the_old_files_whole() {
    let headers = ["--header-file=missing/a.h", "--header=missing/a.h"];
    for ((file, text, _), header) in SAMPLES.into_iter().zip(headers) {
        let scratch = Scratch::new();
        scratch.write(file, text).write("a.c", "old");
        assert!(generate(&scratch, file, &["-o", "a.c", header]).failure().contains("missing/a.h"));
        assert!(generate(&scratch, file, &["-o", file]).failure().contains("the input file"));
        assert_eq!(scratch.read(file), text);
        generate(scratch.write(file, "%%\n(\n"), file, &["-o", "a.c"]).failure();
        assert_eq!(scratch.read("a.c"), "old");
        assert_eq!(scratch.list(), ["a.c", file]);
    }
}

#[test]
fn a_file_of_another_kind_gets_an_error() {
    let binary: Vec<u8> = (0..=255).cycle().take(5000).collect();
    for (file, _, flags) in SAMPLES {
        for bytes in [&binary[..], b""] {
            let said = generate(Scratch::new().write(file, bytes), file, flags).failure();
            assert!(said.contains("error") && !said.contains(['\0', '\x1B']), "{file}: {said}");
        }
    }
}

#[test]
fn a_limit_names_itself_and_its_flag() {
    let nested = |inner: &str| format!("{}{inner}{}", "(".repeat(100_000), ")".repeat(100_000));
    let large = " ".repeat(2 << 20);
    let mut cases = vec![
        ("a.l", format!("%%\n{} ;\n", nested("a")), "", "--max-nesting"),
        ("a.ebnf", format!("a = {}.\n", nested("b")), "", "--max-nesting"),
        ("a.l", "%%\n(a|b)*a(a|b){12} ;\n".to_owned(), "--max-states=100", "--max-states"),
        (
            "a.l",
            "%%\n((a{999}){999}){999} ;\n".to_owned(),
            "--max-nfa-states=9999",
            "--max-nfa-states",
        ),
        ("a.y", format!("%%\ns: {};\n", "'a' ".repeat(12)), "--max-states=10", "--max-states"),
    ];
    cases.extend(SAMPLES.map(|it| (it.0, large.clone(), "--max-file-size=1", "--max-file-size")));
    for (file, text, flag, named) in cases {
        let flags: Vec<&str> = flag.split_whitespace().collect();
        let said = generate(Scratch::new().write(file, text), file, &flags).failure();
        assert!(said.contains(file) && said.contains(named) && said.len() < 1000, "{file}: {said}");
    }
}

/// Each of 2,000 states predicts 25,000 rules.
#[test]
fn huge_states_count_against_the_limit() {
    let grammar = format!("%%\ns: {};\nx: 'a' {};\n", "x ".repeat(2000), "| 'a' ".repeat(25_000));
    let said = generate(Scratch::new().write("a.y", grammar), "a.y", &[]).failure();
    assert!(said.contains("40000000 items") && said.contains("--max-states"), "{said}");
}

#[test]
fn a_grammar_from_a_slide_is_the_typed_one() {
    let sets = |text: &str| {
        generate(Scratch::new().write("a.bnf", text), "a.bnf", &["--show", "sets"]).success()
    };
    let pasted = "E\u{A0}→\u{A0}E ‘+’ T\n\u{A0}\u{A0}| T\nT ::= “id”\n";
    let straight = sets(pasted).replace(['‘', '’'], "'").replace(['“', '”'], "\"");
    assert_eq!(straight, sets("E -> E '+' T | T\nT -> \"id\"\n"));
}

#[test]
fn an_invisible_character_is_named() {
    let said = generate(Scratch::new().write("a.y", "%%\ns:\u{A0}'a' ;\n"), "a.y", &[]).failure();
    assert!(said.contains("a.y:2:3") && said.contains("U+00A0"), "{said}");
}
