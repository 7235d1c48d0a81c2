//! Generated LL(1) parsers. Each file of `cases/ll1` is a C program whose output is beside it; one
//! that opens with "Also LR" prints the same when parsed bottom-up.

use std::path::Path;

use fastrand::Rng;
use harness::{STYLES, Scratch, Suite, assert_matches_file, cases, repository};

fn main() {
    Suite::new()
        .files(cases("ll1", "y"), every_case_prints_the_same_in_every_style)
        .test(left_recursion_is_refused_with_its_cycle)
        .test(the_example_calculator_agrees_with_calc)
        .run()
}

fn every_case_prints_the_same_in_every_style(path: &Path) {
    let scratch = Scratch::new();
    scratch.copy(&path.with_file_name("prelude.h"));
    let file = scratch.copy(path);
    let also_lr = scratch.read(&file).starts_with("/* Also LR.").then_some(("lalr", "table"));
    for (algorithm, style) in STYLES.map(|style| ("ll1", style)).into_iter().chain(also_lr) {
        let flags = ["--algorithm", algorithm, "--style", style, "-o", "p.c", &file];
        assert_eq!(scratch.parsegen(&flags).exits(0).stderr, "");
        scratch.cpp(&["-fsyntax-only", "p.c"]).success();
        scratch.cc(&["-fsanitize=address,undefined", "-o", "p", "p.c"]).success();
        let run = scratch.run("./p", &[], "").exits(0);
        assert_matches_file(&(run.stdout + &run.stderr), &path.with_extension("out"));
    }
}

fn left_recursion_is_refused_with_its_cycle() {
    let scratch = Scratch::new();
    scratch.write("a.y", "%%\na: n b 'x' | 'y' ;\nb: a ;\nn: %empty ;");
    let message = scratch.parsegen(&["--algorithm", "ll1", "a.y"]).failure();
    assert!(message.contains("--transform left-recursion"), "{message}");
    assert_eq!(scratch.list(), ["a.y"]);
}

/// `calc` is the one that `--workspace` builds.
fn the_example_calculator_agrees_with_calc() {
    let mut random = Rng::with_seed(1);
    let mut lines = String::from("x = 3\n2+3*4\n-5--2^2\n1+3*2^3^(ln(100)/ln(10))\nsin(30)\n");
    lines.extend((0..300).map(|_| expression(&mut random, 3) + "\n"));
    let scratch = Scratch::new();
    let calc = Scratch::tool("parsegen").with_file_name("calc");
    let expected = scratch.run(calc, &[], &lines).stdout;
    assert!(expected.starts_with("14\n-1\n1537\n0.5\n") && expected.lines().count() > 200);

    for file in ["calc.y", "calc.l"] {
        scratch.copy(&repository().join("examples/c/calc-ll1").join(file));
    }
    scratch.lexgen(&["calc.l"]).success();
    for style in STYLES {
        scratch.parsegen(&["-d", "--style", style, "calc.y"]).success();
        scratch.cc(&["-o", "ll1", "calc.tab.c", "lex.yy.c", "-lm"]).success();
        assert_eq!(scratch.run("./ll1", &[], &lines).stdout, expected);
    }
}

/// Operators in a row, without the parentheses that would settle their order.
fn expression(random: &mut Rng, depth: usize) -> String {
    let mut text = String::new();
    for index in 0..random.usize(1..6) {
        text.extend((index > 0).then(|| ["+", "-", "*", "/", "%", "-", "/"][random.usize(..7)]));
        text += &match random.u8(..9) {
            0 if depth > 0 => format!("({})", expression(random, depth - 1)),
            1 => format!("-{}^{}^2", random.u8(1..4), random.u8(..3)),
            2 => "x".to_owned(),
            _ => random.u8(..20).to_string(),
        };
    }
    text
}
