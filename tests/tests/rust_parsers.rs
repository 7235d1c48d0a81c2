//! Generated Rust parsers. Each file of `cases/rust-parsers` is a grammar whose epilogue has a
//! `check` function; one that opens with "Also LL(1)" runs top-down as well. What it
//! writes to standard error is in the `.err` file beside it, if there is one.

use std::fs;
use std::path::Path;

use fastrand::Rng;
use harness::random_grammar::{Features, RandomGrammar};
use harness::{STYLES, Scratch, Suite, assert_matches_file, cases};

fn main() {
    Suite::new()
        .files(cases("rust-parsers", "y"), a_case_passes_in_every_style)
        .files(cases("rust-parser-faults", "y"), a_faulty_grammar_gets_all_its_errors_and_no_output)
        .test(a_type_error_in_an_action_leads_back_to_its_line)
        .test(a_parser_needs_neither_std_nor_the_latest_edition)
        .test(rustfmt_leaves_a_parser_alone)
        .test(direct_code_may_have_many_sections)
        .test(a_mix_of_code_and_tables_parses_as_tables_do)
        .test(a_large_top_down_parser_is_tables)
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
    scratch.parsegen(&["--no-lines", "a.y"]).success();
    assert!(!scratch.read("a.tab.rs").contains("a.y:"));
}

fn a_parser_needs_neither_std_nor_the_latest_edition() {
    let scratch = Scratch::new();
    let top = "%code top {\n//! A library.\n#![no_std]\n#![deny(missing_docs, warnings)]\n}";
    let rules = "s: 'a' { \"1\".parse()? } | error 'b' { @$.len() } | 'c' t+ ('f' t)? 'e' { $2.len() } ;\nt <u8>: 'd' { 1 } ;";
    scratch.write("a.y", format!("%language \"rust\"\n{top}\n%type <usize> s\n%%\n{rules}"));
    let for_editors = ["-Dapi.tree=lossless", "-Dparse.recovery=repair"];
    for choice in [["--algorithm", "lalr"], ["--algorithm", "ll1"], for_editors] {
        scratch.parsegen(&[&choice[..], &["-o", "a.rs", "a.y"]].concat()).success();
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

/// Nested in one piece, this parser's blocks would overflow rustc's stack.
fn direct_code_may_have_many_sections() {
    let tokens: String = (1..=850).map(|number| format!(" T{number}")).collect();
    let rules: String = (1..=850).map(|n| format!("| sum T{n} {{ $1 + {n} }}\n")).collect();
    let main = "fn main() {
        let tokens = [Token::T849, Token::T1, Token::T425];
        println!(\"{:?}\", parse(tokens.map(|token| (token, 0..0))));
    }";
    let scratch = Scratch::new();
    let declarations = format!("%language \"rust\"\n%token{tokens}\n%type <u32> sum");
    scratch.write("a.y", format!("{declarations}\n%%\nsum: %empty {{ 0 }}\n{rules};\n%%\n{main}"));
    scratch.parsegen(&["--style", "direct", "-o", "main.rs", "a.y"]).success();
    assert!(scratch.read("main.rs").matches("'section: {").count() > 2);
    scratch.rustc(&["main.rs"]).success();
    assert_eq!(scratch.run("./main", &[], "").success(), "Ok(1275)\n");
}

/// Many random grammars side by side are too large for `--style auto` to write them all as code.
fn a_mix_of_code_and_tables_parses_as_tables_do() {
    let (mut rules, mut texts) = (String::from("start: 'Z' ;\n"), Vec::new());
    for seed in 0..64 {
        let grammar = RandomGrammar::new(seed, Features { precedence: false, error_rules: true });
        let [first, second] = [seed / 8, seed % 8].map(|digit| char::from(b'A' + digit as u8));
        let action = |rule: usize, _: &_| match rule % 7 {
            0..3 => String::new(),
            3 => "{ CLEAR }".to_owned(),
            _ => format!("{{ log.push(({rule}, @$)) }}"),
        };
        let own = grammar.rules_text(action).replace('n', &format!("g{seed}_"));
        rules += &format!("start: '{first}' '{second}' g{seed}_0 ;\n{own}");
        let mut random = Rng::with_seed(seed);
        texts.extend((0..40).map(|_| format!("{first}{second}{}", grammar.input(&mut random))));
    }
    let run = "pub fn run(text: &str) -> String {
        let tokens = text.char_indices().map(|(at, it)| (Token::from_char(it).unwrap(), at..at + 1));
        let mut log = Vec::new();
        format!(\"{:?} {log:?}\", parse_recovering(tokens, &mut log))
    }";
    let declarations = "%language \"rust\"\n%define parse.max-depth 100\n\
        %parse-param {log: &mut Vec<(u32, std::ops::Range<usize>)>}";
    let rules = rules.replace("CLEAR", "yy.clearin()");
    let scratch = Scratch::new();
    scratch.write("a.y", format!("{declarations}\n%%\n{rules}%%\n{run}"));
    for style in ["auto", "table"] {
        scratch
            .parsegen(&["-Wnone", "--style", style, "-o", &format!("{style}.rs"), "a.y"])
            .success();
    }
    let mixed = scratch.read("auto.rs");
    let (blocks, table_rules) = (mixed.matches("} // 'to_"), mixed.matches("break 'next;"));
    assert!(blocks.count() > 50 && table_rules.count() > 50);
    let main = "mod auto; mod table; fn main() {
        for text in std::io::stdin().lines().map(Result::unwrap) {
            assert_eq!(auto::run(&text), table::run(&text), \"{text}\");
            println!(\"{}\", auto::run(&text));
        }
    }";
    scratch.write("main.rs", main).run("rustc", &["--edition=2024", "main.rs"], "").success();
    let outcomes = scratch.run("./main", &[], texts.join("\n")).success();
    for kind in ["Some(()), errors: []", "Some(()), errors: [Syntax", "None, errors: [Syntax"] {
        assert!(outcomes.contains(kind), "{kind}");
    }
}

fn a_large_top_down_parser_is_tables() {
    let scratch = Scratch::new();
    for (count, descends) in [(100, true), (1000, false)] {
        let rules: String = (0..count).map(|n| format!("s: \"a{n}\" \"b\" ;\n")).collect();
        scratch.write("a.y", format!("%language \"rust\"\n%define lr.type ll1\n%%\n{rules}"));
        scratch.parsegen(&["a.y"]).success();
        assert_eq!(scratch.read("a.tab.rs").contains("fn parse_s<"), descends);
    }
}
