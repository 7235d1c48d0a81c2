//! What `parsegen` says about faulty and doubtful grammars. Each case has its `.err` file.

use std::path::Path;

use harness::{Scratch, Suite, assert_matches_file, cases};

fn main() {
    Suite::new()
        .files(cases("grammar-faults", "y"), a_faulty_file_gets_all_its_errors_and_no_output)
        .files(cases("grammar-warnings", "y"), a_doubtful_file_gets_warnings_and_its_parser)
        .test(grammars_that_cannot_be_generated_can_be_studied)
        // These need Bison.
        .ignored()
        .test(each_line_that_gets_a_warning_gets_one_of_that_category_from_bison)
        .run()
}

fn a_faulty_file_gets_all_its_errors_and_no_output(case: &Path) {
    let scratch = Scratch::new();
    let name = scratch.copy(case);
    let messages = scratch.parsegen(&["-d", &name]).failure();
    assert_matches_file(&messages, &case.with_extension("err"));
    assert_eq!(scratch.list(), [name]);
}

fn a_doubtful_file_gets_warnings_and_its_parser(case: &Path) {
    let scratch = Scratch::new();
    let name = scratch.copy(case);
    let messages = scratch.parsegen(&["-Wall", "-o", "p.c", &name]).exits(0).stderr;
    assert_matches_file(&messages, &case.with_extension("err"));
    assert!(scratch.read("p.c").contains("made by parsegen"));
    assert_eq!(scratch.parsegen(&["-Wnone", &name]).exits(0).stderr, "");
}

fn each_line_that_gets_a_warning_gets_one_of_that_category_from_bison() {
    let warnings = |stderr: String| {
        let warning = |line: &str| {
            let number = line.split([':', '.']).nth(2)?.parse::<usize>().ok()?;
            Some((number, line.split_once(" [-W")?.1.to_owned()))
        };
        stderr.lines().filter_map(warning).collect::<std::collections::BTreeSet<_>>()
    };
    // Bison lacks the directives of that case.
    let shared =
        cases("grammar-warnings", "y").into_iter().filter(|it| !it.ends_with("only-for-rust.y"));
    for case in shared {
        let scratch = Scratch::new();
        let name = scratch.copy(&case);
        for level in ["-Wother", "-Wall", "-Wyacc,dangling-alias"] {
            let flags = [level, "-fno-caret", &name];
            let theirs = warnings(scratch.run("bison", &flags, "").exits(0).stderr);
            assert_eq!(warnings(scratch.parsegen(&flags).exits(0).stderr), theirs, "{flags:?}");
        }
    }
}

fn grammars_that_cannot_be_generated_can_be_studied() {
    for name in ["glr.y", "java.y"] {
        let scratch = Scratch::new();
        scratch.copy(&harness::repository().join("tests/cases/grammar-faults").join(name));
        assert!(scratch.parsegen(&["--show", "states", name]).success().contains("$accept"));
        assert!(scratch.parsegen(&["-v", name]).failure().contains("does not generate"));
        assert!(scratch.read(&name.replace(".y", ".output")).contains("State 0"));
    }
}
