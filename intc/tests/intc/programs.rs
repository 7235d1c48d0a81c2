//! Whole programs print what they print when the system's C compiler has compiled them.

use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;

use pretty_assertions::assert_eq;

use crate::{Run, intc, path, run};

#[test]
fn the_test_programs_agree_with_the_c_compiler() {
    for program in programs("tests/programs") {
        let input = fs::read(program.with_extension("in")).unwrap_or_default();
        assert_eq!(
            compiled(&program, &input),
            intc(&[program.to_str().unwrap()], &input),
            "{program:?}"
        );
    }
}

#[test]
fn the_examples_agree_with_the_c_compiler() {
    for program in programs("../examples/intc").iter().filter(|it| !it.ends_with("script.c")) {
        let input = fs::read(program).unwrap();
        assert_eq!(
            compiled(program, &input),
            intc(&[program.to_str().unwrap()], &input),
            "{program:?}"
        );
    }
}

#[test]
fn the_source_view_means_the_same_and_prints_as_itself() {
    for program in programs("tests/programs") {
        let (name, folder) = (program.to_str().unwrap(), tempfile::tempdir().unwrap());
        let (printed, copy) =
            (intc(&["--show", "source", name], "").stdout, folder.path().join("copy.c"));
        fs::write(&copy, &printed).unwrap();
        let (copy, input) =
            (copy.to_str().unwrap(), fs::read(program.with_extension("in")).unwrap_or_default());
        assert_eq!(intc(&[name], &input), intc(&[copy], &input), "{program:?}");
        assert_eq!(printed, intc(&["--show", "source", copy], "").stdout, "{program:?}");
    }
}

#[test]
fn every_view_shows_every_program() {
    for program in programs("tests/programs") {
        for view in ["tokens", "ast", "symbols", "typed", "bytecode"] {
            let shown = intc(&["--show", view, program.to_str().unwrap()], "");
            assert_eq!((shown.status, &*shown.stderr), (0, ""), "{program:?} {view}");
            assert!(
                shown.stdout.contains("main") && !shown.stdout.contains("__merge_sort"),
                "{program:?} {view}"
            );
        }
    }
}

/// What `program` does after `cc` has compiled it.
pub fn compiled(program: &Path, input: &[u8]) -> Run {
    let folder = tempfile::tempdir().unwrap();
    let executable = folder.path().join("program");
    let flags = ["-w", "-fsigned-char", "-ffp-contract=off", "-lm", "-o"];
    let compilation = run(Command::new("cc").arg(program).args(flags).arg(&executable), b"");
    assert_eq!(compilation.status, 0, "{}", compilation.stderr);
    run(&mut Command::new(executable), input)
}

fn programs(folder: &str) -> Vec<PathBuf> {
    let mut paths: Vec<_> =
        fs::read_dir(path(folder)).unwrap().map(|it| it.unwrap().path()).collect();
    paths.retain(|path| path.extension().is_some_and(|extension| extension == "c"));
    assert!(!paths.is_empty());
    paths
}
