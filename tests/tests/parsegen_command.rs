//! The flags of `parsegen`, the names of its outputs, and the names that it answers to.

use std::path::Path;

use harness::{Scratch, Suite, assert_matches_file, cases};
use pretty_assertions::assert_eq;

fn main() {
    Suite::new()
        .test(outputs_get_their_names)
        .test(a_rust_parser_has_no_header)
        .files(cases("reports", "y"), reports_keep_their_format)
        .test(warnings_are_switched_in_order)
        .test(a_definition_must_agree_with_the_file_unless_it_is_forced)
        .test(a_wrong_command_line_exits_with_2)
        .test(paths_in_outputs_are_mapped)
        .test(it_answers_to_the_names_of_bison)
        .test(update_replaces_what_is_obsolete)
        .test(colour_can_be_forced)
        .test(report_words_can_be_shortened_and_reversed)
        .test(as_bison_it_has_its_exit_statuses_and_only_its_warnings)
        .test(what_bison_reads_is_read)
        .test(update_keeps_the_form_of_the_file)
        .test(past_the_limit_on_states_canonical_lr_suggests_ielr)
        // These need Bison.
        .ignored()
        .test(those_are_the_names_that_bison_gives)
        .run()
}

const PLAIN: &str = "%token WORD\n%%\ns: WORD { (); } ;\n";
const AMBIGUOUS: &str = "%%\ne: e '+' e | 'n' ;\n";

/// A grammar's name, its first line, the flags, and the files that come of them.
const NAMES: [(&str, &str, &str, &str); 16] = [
    ("a.y", "", "", "a.tab.c"),
    ("a.y", "", "-dvx", "a.output a.tab.c a.tab.h a.xml"),
    ("a.ypp", "", "-d", "a.tab.cpp a.tab.hpp"),
    ("a", "", "-d", "a.tab.c a.tab.h"),
    ("a.yy", "", "-dvy", "y.output y.tab.c y.tab.h"),
    ("a.y", "%yacc", "-bp -d", "p.tab.c p.tab.h"),
    ("a.y", "", "-dvop.tab.cc -g", "p.gv p.output p.tab.cc p.tab.hh"),
    ("a.y", "", "-d -o p", "p p.h"),
    ("a.y", "", "-o -p.c", "-p.c"),
    ("a.y", "%output \"z.c\"", "-d -o p.c", "z.c z.h"),
    ("a.y", "%file-prefix \"z\" %verbose", "-b p", "z.output z.tab.c"),
    ("a.y", "%defines \"z.h\"", "--defines=p.h", "a.tab.c z.h"),
    ("a.y", "", "-Hp.h -gp.dot --output-file p.c", "p.c p.dot p.h"),
    ("a.y", "", "--verb --report-file=r", "a.tab.c r"),
    ("a.y", "", "--report=all --report=none", "a.tab.c"),
    ("a.y", "", "-dv -fsyntax-only", ""),
];

fn check_names(run: impl Fn(&Scratch, &[&str]) -> harness::Run) {
    for (name, directives, flags, expected) in NAMES {
        let scratch = Scratch::new();
        scratch.write(name, format!("{directives}\n{PLAIN}"));
        let arguments: Vec<&str> = [name].into_iter().chain(flags.split_whitespace()).collect();
        run(&scratch, &arguments).success();
        let outputs: Vec<String> = scratch.list().into_iter().filter(|one| one != name).collect();
        assert_eq!(outputs.join(" "), expected, "{directives} {arguments:?}");
    }
}

fn with(grammar: &str) -> Scratch {
    let scratch = Scratch::new();
    scratch.write("a.y", grammar);
    scratch
}

fn outputs_get_their_names() {
    check_names(Scratch::parsegen);
}

fn those_are_the_names_that_bison_gives() {
    check_names(|scratch, arguments| scratch.run("bison", arguments, ""));
}

fn a_rust_parser_has_no_header() {
    let scratch = with(PLAIN);
    scratch.parsegen(&["--language", "rust", "-d", "a.y"]).success();
    assert_eq!(scratch.list(), ["a.tab.rs", "a.y"]);
}

fn reports_keep_their_format(case: &Path) {
    let scratch = Scratch::new();
    let name = scratch.copy(case);
    let flags = ["-Wnone", "--report=itemsets,lookaheads,solved", "-xr.xml", "-or.c", &name];
    scratch.parsegen(&flags).success();
    assert_matches_file(&scratch.read("r.output"), &case.with_extension("output"));
    assert_matches_file(&scratch.read("r.xml"), &case.with_extension("xml"));
}

fn warnings_are_switched_in_order() {
    let scratch = with(AMBIGUOUS);
    for (flags, status, warns) in [
        ("", 0, true),
        ("-Wno-conflicts-sr", 0, false),
        ("-Wnone -W", 0, true),
        ("-Werror", 1, true),
        ("-Werror -Wno-error=conflicts-sr", 0, true),
        ("-Wnone,error=conflicts-sr", 1, true),
        ("--warnings=error,none", 0, false),
    ] {
        let arguments: Vec<&str> = flags.split_whitespace().chain(["-o", "p.c", "a.y"]).collect();
        scratch.write("p.c", "old");
        let messages = scratch.parsegen(&arguments).exits(status).stderr;
        assert_eq!(messages.contains("1 shift/reduce conflict"), warns, "{flags}");
        assert_eq!(scratch.read("p.c") == "old", status == 1, "{flags}");
    }
}

fn a_definition_must_agree_with_the_file_unless_it_is_forced() {
    let scratch = with(&format!("%define api.prefix {{file_}}\n{PLAIN}"));
    assert!(scratch.parsegen(&["-Dapi.prefix={flag_}", "a.y"]).failure().contains("redefined"));
    scratch.parsegen(&["-F", "api.prefix={flag_}", "a.y"]).success();
    assert!(scratch.read("a.tab.c").contains("flag_parse"));
    assert!(scratch.parsegen(&["-Dapi.pur", "a.y"]).failure().contains("`api.pure`"));
}

fn a_wrong_command_line_exits_with_2() {
    let scratch = with(PLAIN);
    for flags in
        [&[][..], &["a.y", "b.y"], &["-Wfoo", "a.y"], &["-r", "foo", "a.y"], &["-Mx", "a.y"]]
    {
        assert!(scratch.parsegen(flags).exits(2).stderr.starts_with("error"));
    }
    assert!(scratch.parsegen(&["b.y"]).failure().contains("cannot read b.y"));
    assert!(scratch.parsegen(&["-o", "a.y", "a.y"]).failure().contains("it is the input file"));
    assert_eq!(scratch.list(), ["a.y"]);
}

fn paths_in_outputs_are_mapped() {
    let scratch = with(PLAIN);
    let [folder, input, output] =
        ["", "a.y", "p.c"].map(|name| scratch.path(name).display().to_string());
    scratch.parsegen(&["-d", "-M", &format!("{folder}=/src/"), "-o", &output, &input]).success();
    let text = scratch.read("p.c") + &scratch.read("p.h");
    assert!(text.contains("#line 3 \"/src/a.y\"") && text.contains("YY_YY_SRC_P_H_INCLUDED"));
    assert!(!text.contains(&folder));
}

fn it_answers_to_the_names_of_bison() {
    let scratch = with(AMBIGUOUS);
    for name in ["bison", "yacc"] {
        scratch.alias(Scratch::tool("parsegen"), name);
        let version = scratch.run(format!("./{name}"), &["-V"], "").success();
        assert!(version.starts_with("bison (GNU Bison) 3.8.2\nThis is Muskox parsegen"));
    }
    let lines = |run: harness::Run| run.exits(0).stderr.lines().count();
    assert_eq!(lines(scratch.run("./yacc", &["-v", "-fno-caret", "a.y"], "")), 1);
    assert_eq!(scratch.list(), ["a.y", "bison", "y.output", "y.tab.c", "yacc"]);
}

fn update_replaces_what_is_obsolete() {
    let old = "%pure_parser\r\n%output = \"p.c\"\r\n%%\r\ns: %empty | a ;\r\na: | { } ;\r\n";
    let scratch = with(old);
    let listed = scratch.parsegen(&["-ffixit", "-fsyntax-only", "a.y"]).exits(0).stderr;
    assert!(listed.contains("fix-it:\"a.y\":{1:1-1:13}:\"%define api.pure\"\n"), "{listed}");
    scratch.parsegen(&["--update", "a.y"]).success();
    let new = "%define api.pure\r\n%output \"p.c\"\r\n%%\r\ns: %empty | a ;\r\na: %empty | %empty { } ;\r\n";
    assert_eq!([scratch.read("a.y"), scratch.read("a.y~")], [new, old]);
    assert_eq!(scratch.list(), ["a.y", "a.y~"]);
}

fn colour_can_be_forced() {
    let scratch = with(AMBIGUOUS);
    assert!(scratch.parsegen(&["--color", "a.y"]).exits(0).stderr.contains('\x1B'));
    assert!(!scratch.parsegen(&["a.y"]).exits(0).stderr.contains('\x1B'));
}

fn past_the_limit_on_states_canonical_lr_suggests_ielr() {
    let scratch = with("%%\ne: '(' e ')' | '[' e ']' | 'n' ;\n");
    scratch.parsegen(&["--max-states=10", "--algorithm=ielr", "a.y"]).success();
    let message = scratch.parsegen(&["--max-states=10", "--algorithm=lr1", "a.y"]).failure();
    assert!(
        ["more than 10 states", "ielr", "--max-states"].iter().all(|one| message.contains(one))
    );
}

fn report_words_can_be_shortened_and_reversed() {
    let report = |words: &str| {
        let scratch = with(AMBIGUOUS);
        scratch.parsegen(&["-Wnone", "--report", words, "a.y"]).success();
        scratch.list().contains(&"a.output".to_owned()).then(|| scratch.read("a.output"))
    };
    assert_eq!(report("all,no-cex"), report("item,look,solved"));
    assert_ne!(report("all,no-cex"), report("all"));
    assert_eq!(report("no-none"), report("all"));
    assert_eq!([report("no-all"), report("states,no-state")], [None, None]);
}

fn as_bison_it_has_its_exit_statuses_and_only_its_warnings() {
    let scratch = with("%token BEGIN\n%%\ns: BEGIN ;\nunused: ;\n");
    scratch.alias(Scratch::tool("parsegen"), "bison");
    let own = scratch.parsegen(&["a.y"]).exits(0).stderr;
    assert!(own.contains("the token BEGIN is also a macro of the scanner"), "{own}");
    let brief = scratch.run("./bison", &["a.y"], "").exits(0).stderr;
    assert!(brief.lines().count() == 3 && !brief.contains("BEGIN"), "{brief}");

    assert!(scratch.run("./bison", &["--nonsense", "a.y"], "").failure().contains("--nonsense"));
    scratch.run("./bison", &["--help"], "").success();
    scratch.write("a.y", format!("%require \"3.8.2.1\"\n{PLAIN}"));
    assert!(scratch.run("./bison", &["a.y"], "").exits(63).stderr.contains("requires Bison"));
    scratch.parsegen(&["a.y"]).failure();
}

fn what_bison_reads_is_read() {
    let scratch = with(
        "%code { #include <stdio.h>\nint yylex(void); void yyerror(int, const char *); }\n%debug\n\
         %code pre-printer { fputs(\"<\", yyo); }\n%code post-printer { fputs(\">\", yyo); }\n\
         %parse-param {int n}\n%printer { fputs(\"value\", yyo); } s\n%%\n\
         s: { if (n) <% /\\\n* } *\\\n/ puts(\"x\"); } } ;\n%%\nint yylex(void) { return 0; }\n\
         void yyerror(int n, const char *text) { printf(\"%d %s\", n, text); }\n\
         int main(void) { yydebug = 1; return yyparse(1); }\n",
    );
    scratch.parsegen(&["a.y"]).success();
    scratch.cc(&["-w", "-o", "a", "a.tab.c"]).success();
    let run = scratch.run("./a", &[], "").exits(0);
    assert!(run.stdout == "x\n" && run.stderr.contains("nterm s (<value>)"), "{}", run.stderr);

    scratch.write("a.y", format!("%param {{int n}}\n%locations\n%debug\n%token BEGIN\n{PLAIN}"));
    assert!(!scratch.parsegen(&["-y", "-Werror", "a.y"]).exits(0).stderr.contains("POSIX"));
    scratch.write("a.y", "%destructor { } <*>\n%%\ns: { $.x; } ;\n");
    let messages = scratch.parsegen(&["a.y"]).failure();
    assert!(messages.contains("invalid reference $.x") && messages.contains("useless %destructor"));
}

fn update_keeps_the_form_of_the_file() {
    let utf16 = |directive: &str| -> Vec<u8> {
        let text = format!("\u{FEFF}/* é */\r\n{directive}\r\n%glr-parser\r\n%%\r\ns: 'a' ;");
        text.encode_utf16().flat_map(u16::to_le_bytes).collect()
    };
    let scratch = Scratch::new();
    scratch.write("a.y", utf16("%pure_parser")).parsegen(&["--update", "a.y"]).success();
    assert_eq!(std::fs::read(scratch.path("a.y")).unwrap(), utf16("%define api.pure"));
}
