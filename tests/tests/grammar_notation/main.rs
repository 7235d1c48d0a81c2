//! Operators, groups, `%rule` and `%inline`. Each file of `cases/grammar-notation` is a C program
//! whose output is in its `.out` file.

mod random;

use std::path::Path;

use harness::{STYLES, Scratch, Suite, assert_matches_file, cases};

fn main() {
    Suite::new()
        .files(cases("grammar-notation", "y"), a_program_and_its_expansion_print_the_same)
        .test(random::c_parsers_give_the_values_of_the_reference)
        .test(random::rust_parsers_give_the_values_of_the_reference)
        .ignored()
        .files(cases("grammar-notation", "y"), bison_accepts_the_expansion)
        .run()
}

/// Copies the case, and writes its expansion to `plain.y`.
fn with_expansion(case: &Path) -> (Scratch, String) {
    let scratch = Scratch::new();
    let name = scratch.copy(case);
    scratch.write("plain.y", scratch.parsegen(&["--transform", "expand", &name]).success());
    (scratch, name)
}

fn check_program(scratch: &Scratch, case: &Path) {
    scratch.cc(&["-o", "program", "p.c"]).success();
    assert_matches_file(&scratch.run("./program", &[], "").success(), &case.with_extension("out"));
}

fn a_program_and_its_expansion_print_the_same(case: &Path) {
    let (scratch, name) = with_expansion(case);
    for (grammar, style) in [&name, "plain.y"].into_iter().zip(STYLES) {
        let run = scratch.parsegen(&["--style", style, "-o", "p.c", grammar]).exits(0);
        assert_eq!(run.stderr, "");
        check_program(&scratch, case);
    }
}

fn bison_accepts_the_expansion(case: &Path) {
    let (scratch, _) = with_expansion(case);
    scratch.run("bison", &["-Werror", "-o", "p.c", "plain.y"], "").success();
    check_program(&scratch, case);
}
