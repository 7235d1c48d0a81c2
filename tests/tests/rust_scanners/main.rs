//! Rust scanners, compiled under clippy and run.

mod random;

use std::path::Path;

use harness::{STYLES, Scratch, Suite, assert_matches_file, cases};

fn main() {
    Suite::new()
        .files(cases("rust-scanners", "l"), cases_print_what_is_expected_in_both_styles)
        .test(scanning_is_linear)
        .test(tangled_automata_compile_as_direct_code)
        .test(a_scanner_over_memory_needs_no_standard_library)
        .test(rustc_leads_back_to_a_faulty_action)
        .and(random::suite())
        .run()
}

/// Each case is a whole program, and prints what its `.out` file holds.
fn cases_print_what_is_expected_in_both_styles(case: &Path) {
    // The two styles also try the two editions.
    for (style, edition) in STYLES.into_iter().zip(["--edition=2024", "--edition=2021"]) {
        let scratch = Scratch::new();
        let name = scratch.copy(case);
        scratch.lexgen(&["--language=rust", "--style", style, "-o", "main.rs", &name]).success();
        let flags = [edition, "-Dwarnings", "-Funsafe_code", "main.rs"];
        scratch.run("clippy-driver", &flags, "").success();
        let run = scratch.run("./main", &[], "").exits(0);
        assert_matches_file(&(run.stdout + &run.stderr), &case.with_extension("out"));
    }
}

/// A quadratic scanner would take 10¹¹ steps on each of these inputs, and never be waited for.
fn scanning_is_linear() {
    const LEN: usize = 500_000;
    let worst_cases = [
        ("ab|(ab)*c  ()", "ab", "", LEN),
        ("a/a*b  ()\nb  ()", "a", "b", LEN + 1),
        ("(a|a*c)/a*b  ()\nb  ()", "a", "b", LEN + 1),
        ("a+  yy.less(1);", "a", "", LEN),
        ("a  yy.more();\nb  ()", "a", "b", LEN + 1),
        ("a  { yy.column(); }", "a", "", LEN),
        ("a  yy.more(); yy.location();\nb  ()", "a", "b", LEN + 1),
        ("(?<x>a)a*b  yy.less(1);\nb  ()", "a", "b", LEN + 1),
        ("é*;  ()\n.  ()", "é", "", LEN),
    ];
    let scratch = Scratch::new();
    let (mut modules, mut main) = (String::new(), String::new());
    for (index, (rules, unit, end, _)) in worst_cases.iter().enumerate() {
        let count = |line: &str| {
            let (pattern, action) = line.split_once("  ").expect("a rule");
            format!("{pattern}  {{ yy.extra += 1; {} }}\n", action.trim_start_matches("()"))
        };
        let rules: String = rules.lines().map(count).collect();
        for (input, argument) in [("str", "&text"), ("reader", "text.as_bytes()")] {
            let name = format!("{input}_{index}");
            let options =
                format!("%option extended unicode token-type=u8 extra-type=usize input={input}");
            modules += &module(&scratch, &name, &format!("{options}\n%%\n{rules}"));
            main += &format!(
                "let text = {unit:?}.repeat({LEN}) + {end:?};
                 let mut scanner = {name}::Scanner::new({argument});
                 println!(\"{{:?}} {{}}\", scanner.next(), scanner.extra);\n"
            );
        }
    }
    scratch.write("main.rs", format!("{modules}fn main() {{\n{main}}}\n"));
    scratch.rustc(&["main.rs"]).success();
    let expected = worst_cases.map(|(.., matches)| format!("None {matches}\n").repeat(2));
    assert_eq!(scratch.run("./main", &[], "").success(), expected.concat());
}

/// Loops within loops, and more blocks than rustc can nest, in the direct style.
fn tangled_automata_compile_as_direct_code() {
    let scratch = Scratch::new();
    let nested = ('a'..='m').fold("z".to_owned(), |inner, letter| format!("({letter}{inner}*;)"));
    let shapes = [
        (nested, "mlkjihgfedcbazz;az;;;;;;;;;;;;;".to_owned()),
        ("(a|b)*a(a|b){6}".to_owned(), "babbabababbbaab".to_owned()),
        ("(ab|c){450}".to_owned(), "abc".repeat(225)),
    ];
    let (mut modules, mut main) = (String::new(), String::new());
    for (index, (pattern, text)) in shapes.iter().enumerate() {
        let specification = format!("%option token-type=bool style=direct\n%%\n{pattern} true\n");
        modules += &module(&scratch, &format!("m{index}"), &specification);
        main += &format!("println!(\"{{:?}}\", m{index}::Scanner::new(\"{text}?\").next());\n");
    }
    scratch.write("main.rs", format!("{modules}fn main() {{\n{main}}}\n"));
    scratch.rustc(&["main.rs"]).success();
    let expected = shapes.map(|(_, text)| format!("Some((Ok(true), 0..{}))\n", text.len()));
    assert_eq!(scratch.run("./main", &[], "").success(), expected.concat());
}

fn a_scanner_over_memory_needs_no_standard_library() {
    let scratch = Scratch::new();
    let module =
        module(&scratch, "words", "%option token-type=usize\n%%\n[a-z]+ yy.text().len()\n");
    scratch.write(
        "lib.rs",
        format!("//! Words.\n#![no_std]\n#![deny(missing_docs)]\n/// Words.\npub {module}"),
    );
    scratch
        .rustc(&["--crate-type=lib", "--emit=metadata", "-Dclippy::pedantic", "lib.rs"])
        .success();
}

fn rustc_leads_back_to_a_faulty_action() {
    let scratch = Scratch::new();
    let module = module(&scratch, "m", "%option token-type=bool\n%%\na true\nb { \"text\" }\n");
    scratch.write("lib.rs", module);
    let message = scratch.rustc(&["--crate-type=lib", "--emit=metadata", "lib.rs"]).failure();
    assert!(message.contains("a scanner's action cannot give `&str`"), "{message}");
    assert!(message.contains("/* m.l:4 */"), "{message}");
}

/// Generates a scanner, and gives the declaration of its module.
fn module(scratch: &Scratch, name: &str, specification: &str) -> String {
    let file = Path::new(name).with_extension("l").display().to_string();
    scratch.write(&file, specification).lexgen(&["--language=rust", &file]).success();
    format!("mod {name} {{ include!(\"{name}.lex.rs\"); }}\n")
}
