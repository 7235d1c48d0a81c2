//! Generated Rust parsers. Each file of `cases/rust-parsers` is a grammar whose epilogue has a
//! `check` function; one that opens with "Also LL(1)" runs top-down as well. What it
//! writes to standard error is in the `.err` file beside it, if there is one.

use std::fs;
use std::path::Path;

use harness::{STYLES, Scratch, Suite, assert_matches_file, cases};

fn main() {
    Suite::new()
        .files(cases("rust-parsers", "y"), a_case_passes_in_every_style)
        .files(cases("rust-parser-faults", "y"), a_faulty_grammar_gets_all_its_errors_and_no_output)
        .test(a_type_error_in_an_action_leads_back_to_its_line)
        .test(a_parser_needs_neither_std_nor_the_latest_edition)
        .test(rustfmt_leaves_a_parser_alone)
        .test(direct_code_may_have_many_sections)
        .run()
}

fn a_case_passes_in_every_style(path: &Path) {
    let scratch = Scratch::new();
    let file = scratch.copy(path);
    let mut program = fs::read_to_string(path.with_file_name("prelude.rs")).unwrap();
    let mut calls = String::new();
    let top_down = scratch.read(&file).starts_with("/* Also LL(1).");
    for algorithm in ["lalr"].into_iter().chain(top_down.then_some("ll1")) {
        for style in STYLES {
            let module = format!("{algorithm}_{style}");
            let output = format!("{module}.rs");
            let flags = ["--algorithm", algorithm, "--style", style, "-o", &output, &file];
            assert_eq!(scratch.parsegen(&flags).exits(0).stderr, "");
            program += &format!("mod {module} {{ include!({output:?}); }}\n");
            calls += &format!("{module}::check();\n");
        }
    }
    scratch.write("main.rs", format!("{program}fn main() {{ {calls} }}"));
    scratch.rustc(&["main.rs"]).success();
    let (stderr, expected) =
        (scratch.run("./main", &[], "").exits(0).stderr, path.with_extension("err"));
    if expected.exists() || !stderr.is_empty() {
        assert_matches_file(&stderr, &expected);
    }
}

fn a_faulty_grammar_gets_all_its_errors_and_no_output(path: &Path) {
    let scratch = Scratch::new();
    let file = scratch.copy(path);
    assert_matches_file(&scratch.parsegen(&[&file]).failure(), &path.with_extension("err"));
    assert_eq!(scratch.list(), [file]);
}

fn a_type_error_in_an_action_leads_back_to_its_line() {
    let scratch = Scratch::new();
    let action = "{\n let a = \"one\ntwo\";\n\n let b: u8 = a;\n b\n}";
    scratch.write("a.y", format!("%language \"rust\"\n%type <u8> s\n%%\ns: 'a' {action} ;"));
    scratch.parsegen(&["a.y"]).success();
    let message = scratch.rustc(&["--crate-type=lib", "--crate-name=a", "a.tab.rs"]).failure();
    assert!(message.contains("/* a.y:8 */  let b: u8 = a;"), "{message}");
}

fn a_parser_needs_neither_std_nor_the_latest_edition() {
    let scratch = Scratch::new();
    let top = "%code top {\n//! A library.\n#![no_std]\n#![deny(missing_docs, warnings)]\n}";
    let rules = "s: 'a' { \"1\".parse()? } | error 'b' { @$.len() } ;";
    scratch.write("a.y", format!("%language \"rust\"\n{top}\n%type <usize> s\n%%\n{rules}"));
    for algorithm in ["lalr", "ll1"] {
        scratch.parsegen(&["--algorithm", algorithm, "-o", "a.rs", "a.y"]).success();
        let flags = ["--edition=2018", "--crate-type=lib", "--emit=metadata", "a.rs"];
        scratch.run("rustc", &flags, "").success();
    }
}

fn rustfmt_leaves_a_parser_alone() {
    let scratch = Scratch::new();
    let paths = cases("rust-parsers", "y");
    let outputs: Vec<_> = paths.iter().map(|path| scratch.copy(path) + ".rs").collect();
    for output in &outputs {
        scratch.parsegen(&["-o", output, output.trim_end_matches(".rs")]).success();
    }
    let flags = ["--check", "--edition=2024"].into_iter().chain(outputs.iter().map(String::as_str));
    assert_eq!(scratch.run("rustfmt", &flags.collect::<Vec<_>>(), "").success(), "");
}

/// Nested in one piece, so many blocks would overflow rustc's stack.
fn direct_code_may_have_many_sections() {
    let tokens: String = (1..=400).map(|number| format!(" T{number}")).collect();
    let rules: String = (1..=400).map(|n| format!("| sum T{n} T{n} {{ $1 + {n} }}\n")).collect();
    let main = "fn main() {
        let tokens = [Token::T399, Token::T399, Token::T1, Token::T1, Token::T200, Token::T200];
        println!(\"{:?}\", parse(tokens.map(|token| (token, 0..0))));
    }";
    let scratch = Scratch::new();
    let declarations = format!("%language \"rust\"\n%token{tokens}\n%type <u32> sum");
    scratch.write("a.y", format!("{declarations}\n%%\nsum: %empty {{ 0 }}\n{rules};\n%%\n{main}"));
    scratch.parsegen(&["--style", "direct", "-o", "main.rs", "a.y"]).success();
    assert!(scratch.read("main.rs").matches("'section: {").count() > 2);
    scratch.rustc(&["main.rs"]).success();
    assert_eq!(scratch.run("./main", &[], "").success(), "Ok(600)\n");
}
