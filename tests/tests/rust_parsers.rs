//! Generated Rust parsers. Each file of `cases/rust-parsers` is a grammar whose epilogue has a
//! `check` function; one that opens with "Also LL(1)" runs top-down as well.

use std::fs;
use std::path::Path;

use harness::{STYLES, Scratch, Suite, assert_matches_file, cases, repository};

fn main() {
    Suite::new()
        .test(every_case_passes_in_every_style)
        .files(cases("rust-parser-faults", "y"), a_faulty_grammar_gets_all_its_errors_and_no_output)
        .test(a_type_error_in_an_action_leads_back_to_its_line)
        .test(direct_code_may_have_many_sections)
        .run()
}

fn every_case_passes_in_every_style() {
    let folder = repository().join("tests/cases/rust-parsers");
    let scratch = Scratch::new();
    let mut program = fs::read_to_string(folder.join("prelude.rs")).unwrap();
    let mut calls = String::new();
    for path in cases("rust-parsers", "y") {
        let file = scratch.copy(&path);
        let top_down = scratch.read(&file).starts_with("/* Also LL(1).");
        for algorithm in ["lalr"].into_iter().chain(top_down.then_some("ll1")) {
            for style in STYLES {
                let module = format!("{}_{algorithm}_{style}", file.replace(['-', '.'], "_"));
                let output = format!("{module}.rs");
                let flags = ["--algorithm", algorithm, "--style", style, "-o", &output, &file];
                assert_eq!(scratch.parsegen(&flags).exits(0).stderr, "");
                program += &format!("mod {module} {{ include!({output:?}); }}\n");
                calls += &format!("{module}::check();\n");
            }
        }
    }
    scratch.write("main.rs", format!("{program}fn main() {{ {calls} }}"));
    scratch.rustc(&["main.rs"]).success();
    assert_matches_file(&scratch.run("./main", &[], "").exits(0).stderr, &folder.join("trace.txt"));
}

fn a_faulty_grammar_gets_all_its_errors_and_no_output(path: &Path) {
    let scratch = Scratch::new();
    let file = scratch.copy(path);
    assert_matches_file(&scratch.parsegen(&[&file]).failure(), &path.with_extension("err"));
    assert_eq!(scratch.list(), [file]);
}

fn a_type_error_in_an_action_leads_back_to_its_line() {
    let scratch = Scratch::new();
    scratch.write("a.y", "%language \"rust\"\n%type <u8> s\n%%\ns: 'a' { \"text\" } ;");
    scratch.parsegen(&["a.y"]).success();
    let message = scratch.rustc(&["--crate-type=lib", "--crate-name=a", "a.tab.rs"]).failure();
    assert!(message.contains("/* a.y:4 */ { \"text\" }"), "{message}");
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
