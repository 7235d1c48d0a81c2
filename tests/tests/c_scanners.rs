//! C scanners, compiled and run.
//!
//! A case is a `.l` file, or a `.ll` file for C++, with its standard input in a `.in` file and its
//! output in a `.out` file. Those in `like-flex` give that output with flex too.

use std::collections::BTreeSet;
use std::io::{BufRead, BufReader, Write};
use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};
use std::time::Duration;

use harness::{STYLES, Scratch, Suite, assert_matches_file, cases, repository};
use pretty_assertions::assert_eq;

fn main() {
    Suite::new()
        .files(like_flex(), check)
        .files(cases("c-scanners/beyond-flex", "l"), check)
        .test(the_headers_of_two_scanners_meet_in_one_file)
        .test(a_line_is_answered_before_the_next_is_typed)
        .test(the_trace_names_rules_by_their_lines)
        .test(fatal_errors_say_what_happened)
        .test(the_compiler_names_the_lines_of_the_specification)
        .test(the_drivers_compile_as_they_stand)
        .test(a_scanner_and_a_parser_share_one_file)
        // These need flex.
        .ignored()
        .files(like_flex(), flex_gives_the_same_output)
        .test(a_class_fits_the_header_of_flex)
        .test(the_manual_lists_the_names_that_differ_from_those_of_flex)
        .run()
}

const SANITIZERS: [&str; 2] = ["-fsanitize=address,undefined", "-fno-sanitize-recover=all"];

fn like_flex() -> Vec<PathBuf> {
    [cases("c-scanners/like-flex", "l"), cases("c-scanners/like-flex", "ll")].concat()
}

fn check_output(scratch: &Scratch, case: &Path) {
    let input = std::fs::read(case.with_extension("in")).unwrap_or_default();
    assert_matches_file(&scratch.run("./a.out", &[], input).success(), &case.with_extension("out"));
}

/// Direct code is compiled under the sanitizers, and tables as C++.
fn check(case: &Path) {
    let scratch = Scratch::new();
    let name = scratch.copy(case);
    scratch.write("FlexLexer.h", scratch.lexgen(&["--print-class-header"]).success());
    scratch.lexgen(&["-w", "--style=direct", "-o", "scan.c", &name]).success();
    let compile = if name.ends_with(".ll") { Scratch::cpp } else { Scratch::cc };
    compile(&scratch, &[&["-I.", "scan.c"], &SANITIZERS[..]].concat()).success();
    check_output(&scratch, case);
    scratch.lexgen(&["-w", "--style=table", "-o", "scan.c", &name]).success();
    scratch.cpp(&["-I.", "scan.c"]).success();
    check_output(&scratch, case);
}

fn flex_gives_the_same_output(case: &Path) {
    let scratch = Scratch::new();
    let name = scratch.copy(case);
    scratch.run("flex", &["-w", "-o", "scan.c", &name], "").success();
    scratch.run(if name.ends_with(".ll") { "c++" } else { "cc" }, &["scan.c"], "").success();
    check_output(&scratch, case);
}

fn a_class_fits_the_header_of_flex() {
    let (scratch, case) = (Scratch::new(), &cases("c-scanners/like-flex", "ll")[0]);
    scratch.lexgen(&["-w", "-o", "scan.c", &scratch.copy(case)]).success();
    scratch.cpp(&["scan.c"]).success();
    check_output(&scratch, case);
}

/// Builds a program of `options` and `rules`.
fn program(options: &str, rules: &str, flags: &[&str]) -> Scratch {
    let scratch = Scratch::new();
    scratch.write("scan.l", format!("%option main {options}\n%%\n{rules}\n"));
    scratch.lexgen(&[&["-w", "scan.l"], flags].concat()).success();
    scratch.cc(&["lex.yy.c"]).success();
    scratch
}

fn the_headers_of_two_scanners_meet_in_one_file() {
    let scratch = Scratch::new();
    let own_header = "%{\n#include \"one.h\"\n%}";
    scratch.write("one.l", format!("%option noyywrap\n{own_header}\n%%\n[a-z]+ return 1;\n"));
    scratch.write(
        "two.l",
        "%top{\n#define TWO 2\n}\n%option noyywrap reentrant\n%x B\n%%\n<B,INITIAL>. return TWO;\n",
    );
    scratch.write(
        "main.c",
        r#"#include "one.h"
        #define YY_HEADER_EXPORT_START_CONDITIONS
        #include "two.h"
        int main(void) {
            yyscan_t two;
            one_scan_string("word");
            twolex_init(&two);
            two_scan_string("!", two);
            printf("%d %d", onelex(), twolex(two) == TWO);
            printf(" %s %d %s %d", onetext, oneleng, twoget_text(two), B);
            return onelex_destroy() + twolex_destroy(two);
        }
        "#,
    );
    for name in ["one", "two"] {
        let (header, file) = (format!("--header-file={name}.h"), format!("{name}.l"));
        scratch.lexgen(&["-w", "-P", name, &header, &file]).success();
    }
    scratch.cc(&["main.c", "lex.one.c", "lex.two.c"]).success();
    assert_eq!(scratch.run("./a.out", &[], "").success(), "1 1 word 4 ! 1");
}

fn a_line_is_answered_before_the_next_is_typed() {
    for (style, option) in STYLES.into_iter().zip(["always-interactive", "read"]) {
        let rules = "[a-z]+ ECHO;\n\\n { puts(\"!\"); fflush(stdout); }";
        let scratch = program(option, rules, &["--style", style]);
        let mut command = Command::new(scratch.path("a.out"));
        let mut child = command.stdin(Stdio::piped()).stdout(Stdio::piped()).spawn().unwrap();
        let (mut keyboard, screen) = (child.stdin.take().unwrap(), child.stdout.take().unwrap());
        let (sender, answers) = std::sync::mpsc::channel();
        std::thread::spawn(move || {
            BufReader::new(screen).lines().try_for_each(|it| sender.send(it))
        });
        for word in ["one", "two"] {
            writeln!(keyboard, "{word}").unwrap();
            let answer = answers.recv_timeout(Duration::from_secs(120)).expect("an answer");
            assert_eq!(answer.unwrap(), format!("{word}!"));
        }
        drop(keyboard);
        assert!(child.wait().unwrap().success());
    }
}

fn the_trace_names_rules_by_their_lines() {
    let run = program("debug", "a+ ;", &[]).run("./a.out", &[], "aab").exits(0);
    let trace: Vec<_> = run.stderr.lines().filter(|line| !line.contains("end of buffer")).collect();
    let accepted = ["--accepting rule at line 3 (\"aa\")", "--accepting default rule (\"b\")"];
    assert_eq!(trace, [accepted[0], accepted[1], "--EOF (start condition 0)"]);
}

fn fatal_errors_say_what_happened() {
    let scratch = program(
        "nodefault unicode yylineno stack array yylmax=8",
        "[a\\n]+ ;\np yy_pop_state();",
        &[],
    );
    for (input, message) in [
        (&b"b"[..], "flex scanner jammed\n"),
        (b"a\na\xC3(", "invalid UTF-8 in line 2, at byte offset 3\n"),
        (b"p", "start-condition stack underflow\n"),
        (b"aaaaaaaa", "token too large, exceeds YYLMAX\n"),
    ] {
        assert_eq!(scratch.run("./a.out", &[], input).exits(2).stderr, message);
    }
    assert_eq!(
        scratch.run("sh", &["-c", "./a.out < ."], "").exits(2).stderr,
        "input in flex scanner failed\n"
    );
}

fn the_compiler_names_the_lines_of_the_specification() {
    let scratch = Scratch::new();
    scratch.write("a.l", "%{\n#error one\n%}\n%%\n\na {\n#error two\n}\n%%\n#error three\n");
    scratch.lexgen(&["-w", "a.l"]).success();
    let errors = scratch.cc(&["-E", "lex.yy.c"]).failure();
    let lines: Vec<_> =
        errors.lines().filter_map(|it| it.strip_prefix("a.l:")?.split(':').next()).collect();
    assert_eq!(lines, ["2", "7", "10"]);
    for (line, number) in scratch.read("lex.yy.c").lines().zip(2..) {
        if line.ends_with("\"lex.yy.c\"") {
            assert_eq!(line, format!("#line {number} \"lex.yy.c\""));
        }
    }
}

fn the_drivers_compile_as_they_stand() {
    let (scratch, drivers) = (Scratch::new(), repository().join("lexgen/src/emit/c/drivers"));
    let [scanner, header, class_header] =
        ["scanner.c", "header.h", "interface"].map(|it| drivers.join(it).display().to_string());
    let strict = ["-fsyntax-only", "-Wshadow", "-Wundef", &scanner, &header];
    for features in ["-DSAMPLE=0", "-DSAMPLE=1"] {
        for interface in ["-DSAMPLE_REENTRANT=0", "-DSAMPLE_REENTRANT=1"] {
            let flags = [features, interface, "-Wdeclaration-after-statement"];
            scratch.cc(&[&flags[..], &strict].concat()).success();
        }
    }
    scratch.cpp(&[&["-DSAMPLE_CLASS=1", "-I", &class_header][..], &strict].concat()).success();
}

/// Both take the prefix `yymx_`, and must not take the same names.
fn a_scanner_and_a_parser_share_one_file() {
    let scratch = Scratch::new();
    scratch.write(
        "scan.l",
        "%option noyywrap debug stack locations extended unicode\n%%\n\
         ^(?<word>if|do|for|else|case|goto)\\ +[a-z]+/[a-z]*; { yymore(); REJECT; }\n\
         [a-z]+ return WORD;\n.|\\n ;\n",
    );
    scratch.write(
        "parse.y",
        "%{\nint yylex(void);\nvoid yyerror(const char *);\n%}\n%locations\n%token WORD\n\
         %define parse.trace\n%define parse.lac full\n%define parse.error detailed\n%%\n\
         words: %empty | words WORD | error;\n%%\n#include \"lex.yy.c\"\n\
         void yyerror(const char *message) { puts(message); }\n",
    );
    scratch.lexgen(&["-w", "scan.l"]).success();
    scratch.parsegen(&["-Wnone", "-o", "parse.c", "parse.y"]).success();
    scratch.cc(&["-fsyntax-only", "parse.c"]).success();
}

/// The macros, and the other names that open with `yy`, that the compiler sees in `lex.yy.c`.
fn names(scratch: &Scratch, language: &str) -> BTreeSet<String> {
    let text = scratch.run("cc", &["-x", language, "-E", "-dD", "lex.yy.c"], "").success();
    let (mut names, mut is_ours) = (BTreeSet::new(), true);
    for line in text.lines() {
        if line.starts_with("# ") {
            is_ours = line.contains("\"lex.yy.c\"");
        } else if is_ours {
            let code: String = line.split('"').step_by(2).collect();
            let words: Vec<_> = code.split(|it: char| it != '_' && !it.is_alphanumeric()).collect();
            let wanted = match line.starts_with('#') {
                true => &words[2..3.min(words.len())],
                false => &words[..],
            };
            let counts = |word: &&&str| line.starts_with("#define") || word.starts_with("yy");
            names.extend(wanted.iter().filter(counts).map(|&word| word.to_owned()));
        }
    }
    names
}

fn the_manual_lists_the_names_that_differ_from_those_of_flex() {
    /// No code of the user's stands where these are declared.
    const LOCALS_OF_FLEX: &str = "yy_amount_of_matched_text yy_c yy_c_buf_p_offset yy_is_jam \
        yy_next_state yy_str yy_user_defined yy_verify yybytes yyl yyless_macro_arg yystr";
    let manual = std::fs::read_to_string(repository().join("docs/flex-differences.md")).unwrap();
    let is_known = |name: &&String| {
        name.to_lowercase().starts_with("yymx_")
            // Both have the limits of <inttypes.h>.
            || name.ends_with("_MAX")
            || name.ends_with("_MIN")
            || manual.contains(&format!("`{name}`"))
            || LOCALS_OF_FLEX.split(' ').any(|local| local == *name)
    };
    let (scratch, mut unlisted) = (Scratch::new(), BTreeSet::new());
    for (options, action) in [
        ("", ";"),
        ("noyywrap stack yylineno debug", "yymore();"),
        ("reentrant bison-bridge bison-locations stack", "REJECT;"),
        ("array", "{ yymore(); REJECT; }"),
        ("c++", ";"),
    ] {
        let language = if options == "c++" { "c++" } else { "c" };
        scratch.write("scan.l", format!("%option 8bit {options}\n%%\n^a+/b+ {action}\n"));
        scratch.run("flex", &["-w", "-o", "lex.yy.c", "scan.l"], "").success();
        let theirs = names(&scratch, language);
        scratch.lexgen(&["-w", "-o", "lex.yy.c", "scan.l"]).success();
        let ours = names(&scratch, language);
        assert!(ours.contains("BEGIN") && theirs.contains("yy_c_buf_p"));
        unlisted.extend(ours.symmetric_difference(&theirs).filter(|it| !is_known(it)).cloned());
    }
    assert_eq!(unlisted, BTreeSet::new());
}
