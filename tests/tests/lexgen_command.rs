//! The flags of `lexgen`, the files that it writes, its other names, and its limits.

use harness::Scratch;

const SPEC: &str = "%option noyywrap\n%%\nab ;\nabcd ;\n";

fn with_spec(spec: &str) -> Scratch {
    let scratch = Scratch::new();
    scratch.write("a.l", spec);
    scratch
}

/// The files that appear beside the specification.
fn written(spec: &str, arguments: &[&str]) -> Vec<String> {
    let scratch = with_spec(spec);
    assert_eq!(scratch.lexgen(arguments).exits(0).stderr, "");
    scratch.list().into_iter().filter(|name| name != "a.l").collect()
}

fn scanner(spec: &str, flags: &[&str]) -> String {
    with_spec(spec).lexgen(&[flags, &["-tL", "a.l"]].concat()).success()
}

#[test]
fn outputs_have_the_names_that_flex_gives_them() {
    assert_eq!(written(SPEC, &["a.l"]), ["lex.yy.c"]);
    assert_eq!(written(SPEC, &["a.l", "-ox.c", "--header-file=x.h"]), ["x.c", "x.h"]);
    assert_eq!(written(SPEC, &["--outfile", "x.c", "--header=x.h", "a.l"]), ["x.c", "x.h"]);
    assert_eq!(written(SPEC, &["-Pzz", "--header-file", "a.l"]), ["lex.zz.c", "lex.zz.h"]);
    assert_eq!(written(SPEC, &["-+", "a.l"]), ["lex.yy.cc"]);
    assert_eq!(written(SPEC, &["-bt", "-o", "x.c", "a.l"]), ["lex.backup"]);
    assert_eq!(written(SPEC, &["--language", "rust", "a.l"]), ["a.lex.rs"]);
    assert_eq!(written("%option outfile=\"own.c\"\n%%\n", &["-o", "x.c", "a.l"]), ["own.c"]);
}

#[test]
fn a_flag_means_what_its_option_does() {
    let pairs = [
        ("-i", "caseless"),
        ("-R", "reentrant"),
        ("-d", "debug"),
        ("-l", "lex-compat"),
        ("-Cfr", "read"),
        ("--noyy_scan_string", "noyy_scan_string"),
        ("--yyline", "yylineno"),
        ("--prefix=zz", "prefix=\"zz\""),
    ];
    let plain = format!("%option 8bit\n{SPEC}");
    for (flag, option) in pairs {
        let by_flag = scanner(&plain, &[flag]);
        assert!(by_flag == scanner(&format!("%option {option}\n{SPEC}"), &[]), "{flag}");
        assert!(by_flag != scanner(&plain, &[]), "{flag}");
    }
}

#[test]
fn flags_for_the_tables_of_flex_change_nothing() {
    let flags = ["-Cfe", "-CF", "-Cem", "-8BI", "-cn", "--align", "-7", "-8", "-8C", "-C"];
    assert!(scanner(SPEC, &flags) == scanner(SPEC, &[]));
}

#[test]
fn several_files_and_standard_input_are_one_specification() {
    let scratch = with_spec("%%\na ;\n");
    let arguments = ["--diagnostics=short", "a.l", "-"];
    let errors = scratch.run(Scratch::tool("lexgen"), &arguments, "b ;\n(c ;\n").failure();
    assert_eq!(errors, "<stdin>:2:1: error: this `(` is never closed\n");
    assert!(
        scratch.run(Scratch::tool("lexgen"), &["-t"], "%%").success().contains("yylex_destroy")
    );
}

#[test]
fn a_wrong_command_line_has_status_2() {
    let scratch = with_spec(SPEC);
    for (flag, named) in [
        ("-Z", "-Z"),
        ("-Cq", "`q`"),
        ("-Sx", "skel"),
        ("--tables-file", "tables-file"),
        ("-P1", "prefix"),
    ] {
        assert!(scratch.lexgen(&[flag, "a.l"]).exits(2).stderr.contains(named), "{flag}");
    }
    assert!(scratch.lexgen(&["missing.l"]).failure().contains("cannot read missing.l"));
    assert!(scratch.lexgen(&["-o", "a.l", "a.l"]).failure().contains("it is the input file"));
    assert_eq!(scratch.list(), ["a.l"]);
}

#[test]
fn reports_tell_of_backing_up_sizes_and_costs() {
    let scratch = with_spec(SPEC);
    let statistics = scratch.lexgen(&["-bv", "a.l"]).exits(0).stderr;
    assert!(statistics.contains(" 6 states in the minimal DFA\n"), "{statistics}");
    let report = scratch.read("lex.backup");
    assert!(
        report.contains(" reached by: `abc`\n on the way to the rules on lines: 4\n"),
        "{report}"
    );
    scratch.write("a.l", "%%\na+/b* ;\n");
    let costs = scratch.lexgen(&["-p", "--backup-file=b.txt", "a.l"]).exits(0).stderr;
    assert!(costs.contains("where its trailing context starts"), "{costs}");
    assert_eq!(scratch.read("b.txt"), "No backing up.\n");
}

#[test]
fn reject_counts_only_where_it_is_expanded() {
    let uses_reject =
        |spec: &str| with_spec(spec).lexgen(&["-p", "a.l"]).exits(0).stderr.contains("REJECT");
    assert!(uses_reject("%%\na REJECT;\n"));
    assert!(uses_reject("%{\n#define AGAIN \\\n REJECT\n%}\n%%\na AGAIN;\n"));
    assert!(uses_reject("%option reject\n%%\n"));
    assert!(!uses_reject(
        "%{\n#undef REJECT\n#ifdef REJECT\n#endif\n%}\n%%\na \"REJECT\"; // REJECT\n"
    ));
}

#[test]
fn as_flex_it_gives_that_version_and_only_its_warnings() {
    let scratch = with_spec("%%\n\\d ;\n");
    assert!(scratch.lexgen(&["a.l"]).exits(0).stderr.contains("warning"));
    for name in ["./flex", "./lex"] {
        scratch.alias(Scratch::tool("lexgen"), name);
        let version = scratch.run(name, &["--version"], "").success();
        assert!(version.starts_with("flex 2.6.4\nThis is lexgen "), "{version}");
        assert_eq!(scratch.run(name, &["-V"], "").success(), version);
        assert_eq!(scratch.run(name, &["a.l"], "").exits(0).stderr, "");
    }
}

#[test]
fn a_limit_names_its_place_and_the_flag_that_raises_it() {
    let doubling: String = (1..40).map(|n| format!("D{n} {{D{0}}}{{D{0}}}\n", n - 1)).collect();
    let cases = [
        (
            format!("%%\nx ;\n{}a{} ;\n", "(".repeat(1001), ")".repeat(1001)),
            "--max-nesting",
            1000,
            3,
        ),
        (format!("%%\nx ;\na{} ;\n", "+".repeat(1001)), "--max-nesting", 1000, 3),
        ("%%\nx ;\na{1000}{1000}{1000} ;\n".to_owned(), "--max-nfa-states", 5000, 3),
        (format!("D0 a\n{doubling}%%\n{{D39}} ;\n"), "--max-nfa-states", 5000, 42),
        ("%%\n[a-z]+ ;\n[ab]*a[ab]{30} ;\nx ;\n".to_owned(), "--max-states", 5000, 3),
    ];
    for (spec, flag, limit, line) in cases {
        let error = with_spec(&spec).lexgen(&[&format!("{flag}={limit}"), "a.l"]).failure();
        let parts = [format!("a.l:{line}:"), format!("limit of {limit}"), format!("{flag} raises")];
        assert!(parts.iter().all(|part| error.contains(part)), "{error}");
    }
}

#[test]
fn nesting_up_to_the_limit_has_room_on_the_stack() {
    for (depth, flags) in [(1000, &[][..]), (5000, &["--max-nesting=5000"])] {
        let spec = format!("%%\n{}a{} ;\n", "(b|".repeat(depth), ")".repeat(depth));
        assert_eq!(written(&spec, &[flags, &["a.l"]].concat()), ["lex.yy.c"]);
    }
}
