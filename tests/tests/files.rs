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

/// A file of each notation, with the flags that give all that is made of it.
const SAMPLES: [(&str, &str, &[&str]); 4] = [
    ("a.l", SCANNER, &["-t"]),
    ("a.y", GRAMMAR, &["-o", "a.c"]),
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
        let result = |bytes: &[u8]| {
            let printed = generate(scratch.write(file, bytes), file, flags).success();
            printed + &fs::read_to_string(scratch.path("a.c")).unwrap_or_default()
        };
        let clean = result(text.as_bytes());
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
            assert!(result(bytes) == clean, "{file}, variant {index}");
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

#[cfg(unix)]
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

/// Each job takes far more, and is within all other limits.
#[test]
fn memory_has_a_limit_behind_the_others() {
    let scratch = Scratch::new();
    scratch.write("a.l", "%%\n(a|b)*a(a|b){17} ;\n").write("a.y", "%%\ns: %empty | s 'a' ;\n");
    scratch.write("input", "a ".repeat(500_000)).write("a.c", "old");
    for (file, flags) in [("a.l", &["-o", "a.c"][..]), ("a.y", &["--parse=input", "--steps"])] {
        let said = generate(&scratch, file, &[flags, &["--max-memory=30"]].concat()).failure();
        assert!(said.contains(file) && said.contains("--max-memory raises"), "{said}");
    }
    assert_eq!(scratch.read("a.c"), "old");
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

/// Runs `script` beside a scanner and beside a grammar, with `$tool`, its `$file`, and the flag for
/// its `$header` set. It must succeed, and leave the input as it was.
#[cfg(unix)]
fn in_shell(script: &str, check: impl Fn(&Scratch, Run)) {
    let tools = [("lexgen", "--header-file"), ("parsegen", "--header")];
    for ((file, text, _), (tool, header)) in SAMPLES.into_iter().zip(tools) {
        let (scratch, mut shell) = (Scratch::new(), std::process::Command::new("sh"));
        shell.args(["-ec", script]).env("tool", Scratch::tool(tool));
        shell.envs([("file", file), ("header", header)]);
        check(&scratch, scratch.write(file, text).run_command(&mut shell, "").exits(0));
        assert_eq!(scratch.read(file), text);
    }
}

#[cfg(unix)]
#[test]
fn files_are_told_apart_by_their_identity() {
    let script = r#"ln -s . here; ln $file hard; ln -s a.c soft
        for name in ./a.c here/a.c soft; do "$tool" -o a.c $header=$name $file && exit 1; done
        for name in here/$file hard; do "$tool" -o $name $file && exit 1; done
        "$tool" -o $file - < $file && exit 1
        test ! -e a.c"#;
    in_shell(script, |_, run| {
        assert_eq!(run.stderr.matches("two outputs go to this file").count(), 3);
        assert_eq!(run.stderr.matches("it is the input file").count(), 3);
    });
    let scratch = Scratch::new();
    let script = ["-c", "\"$0\" -o a.l < a.l", &Scratch::tool("lexgen").display().to_string()];
    assert!(
        scratch.write("a.l", SCANNER).run("sh", &script, "").failure().contains("the input file")
    );
}

#[cfg(unix)]
#[test]
fn a_redirected_stream_keeps_what_else_is_written_to_it() {
    let script = r#"ln -s /dev/fd/1 out; ln -s /dev/fd/2 err; ln -s /dev/fd/3 third
        { echo before; "$tool" -o out $file; echo after; } > 1
        { echo before >&2; "$tool" -o err $file; echo after >&2; } 2> 2
        echo before > 3; { "$tool" -o third $file; echo after >&3; } 3>> 3"#;
    in_shell(script, |scratch, _| {
        for text in ["1", "2", "3"].map(|name| scratch.read(name)) {
            assert!(
                text.starts_with("before\n")
                    && text.contains("yylex")
                    && text.ends_with("\nafter\n")
            );
        }
    });
}

#[cfg(unix)]
#[test]
fn a_link_is_written_through_even_if_it_dangles() {
    let script = r#"mkdir from to; ln -s ../to/next from/a.c; ln -s real to/next; ln -s loop loop
        "$tool" -o from/a.c $file
        "$tool" -o loop $file && exit 1
        test -L from/a.c -a -L to/next -a -L loop"#;
    in_shell(script, |scratch, _| assert!(scratch.read("to/real").contains("yylex")));
}

#[cfg(unix)]
#[test]
fn a_backup_is_as_private_as_its_file() {
    use std::os::unix::fs::{PermissionsExt, symlink};
    let (scratch, old) = (Scratch::new(), "%pure-parser\n%%\ns: ;\n");
    scratch.write("a.y", old).write("other", "other");
    fs::set_permissions(scratch.path("a.y"), fs::Permissions::from_mode(0o640)).unwrap();
    symlink("other", scratch.path("a.y~")).unwrap();
    scratch.parsegen(&["--update", "a.y"]).success();
    assert_eq!([scratch.read("a.y~"), scratch.read("other")], [old, "other"]);
    for name in ["a.y", "a.y~"] {
        assert_eq!(fs::metadata(scratch.path(name)).unwrap().permissions().mode() & 0o777, 0o640);
    }
}

/// A limit on the size of files stands in for a full disk.
#[cfg(unix)]
#[test]
fn a_full_disk_is_an_error() {
    let script = r#"echo old > a.c; ulimit -f 1
        "$tool" -o a.c $file && exit 1
        trap '' XFSZ
        "$tool" --help > help && exit 1
        rm help"#;
    in_shell(script, |scratch, run| {
        assert_eq!(run.stderr.matches("cannot write").count(), 2, "{}", run.stderr);
        assert_eq!((scratch.read("a.c").as_str(), scratch.list().len()), ("old\n", 2));
    });
}

/// The pipe is open once the command has tried its files. With 200 kB to write, it then blocks.
#[cfg(unix)]
#[test]
fn an_interrupted_run_leaves_no_file() {
    let script = r#"mkfifo pipe; { cat $file; yes '/* filler */' | head -n 20000; } > long
        "$tool" -o pipe $header=a.h long & exec 3< pipe
        kill $!; wait $! || test $? = 143; rm pipe long"#;
    in_shell(script, |scratch, _| assert_eq!(scratch.list().len(), 1));
}

#[test]
fn a_name_from_windows_chooses_the_persona() {
    for (tool, name, answer) in [
        ("parsegen", "bison.exe", "bison (GNU Bison)"),
        ("parsegen", "WIN_BISON.EXE", "bison (GNU Bison)"),
        ("lexgen", "Flex++.exe", "flex++ 2"),
    ] {
        let scratch = Scratch::new();
        let name = name.strip_suffix(std::env::consts::EXE_SUFFIX).unwrap_or(name);
        scratch.alias(Scratch::tool(tool), name);
        assert!(scratch.run(scratch.path(name), &["--version"], "").success().starts_with(answer));
    }
}

#[test]
fn a_direction_mark_in_an_alias_stays_in_its_string() {
    let scratch = Scratch::new();
    let declarations = "%define parse.error detailed\n%token A \"a\u{202E}1\"\n%%\ns: A ;\n%%";
    let rules = GRAMMAR.find("%%").unwrap()..GRAMMAR.rfind("%%").unwrap() + 2;
    scratch.write("a.y", GRAMMAR.replace(&GRAMMAR[rules], declarations));
    scratch.parsegen(&["-o", "a.c", "a.y"]).success();
    assert!(!scratch.read("a.c").contains('\u{202E}'));
    scratch.cc(&["a.c"]).success();
    assert!(scratch.run("./a.out", &[], "").stdout.ends_with("expecting a\u{202E}1\n"));
}

#[test]
#[ignore = "needs Graphviz"]
fn graphviz_takes_the_labels_of_huge_names() {
    let (scratch, name) = (Scratch::new(), "x".repeat(20_000));
    scratch
        .write("a.bnf", format!("S -> {name} S | \"<{name}\"\n"))
        .write("input", format!("<{name}"));
    scratch.write("a.txt", format!("start {name}\nfinal b\n{name} a b\n{name} c d\n"));
    let views =
        [["--show", "states"], ["--show", "sets"], ["--show", "table"], ["--parse", "input"]];
    let runs = views.map(|view| scratch.parsegen(&[view[0], view[1], "--format=dot", "a.bnf"]));
    let automaton = scratch.lexgen(&["--automaton=a.txt", "--show=nfa", "--format=dot"]);
    for run in runs.into_iter().chain([automaton]) {
        assert!(scratch.run("dot", &["-Tsvg"], run.success()).success().contains("xxx…xxx"));
    }
}
