//! Whole programs print what they print when the system's C compiler has compiled them.

use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;

use libtest_mimic::Trial;
use pretty_assertions::assert_eq;

use crate::{Run, intc, path, run, trial};

pub fn trials() -> Vec<Trial> {
    let each = |folder: &str, name: &'static str, test: fn(&Path)| {
        programs(folder).into_iter().map(move |program| {
            let name = format!("{name}::{}", program.file_name().unwrap().display());
            trial(module_path!(), &name, move || test(&program))
        })
    };
    each("tests/programs", "agrees_with_the_c_compiler", agrees_with_the_c_compiler)
        .chain(each(
            "../examples/intc",
            "example_agrees_with_the_c_compiler",
            example_agrees_with_the_c_compiler,
        ))
        .chain(each("tests/programs", "source_view_means_the_same", source_view_means_the_same))
        .chain(each("tests/programs", "is_shown_by_every_view", is_shown_by_every_view))
        .chain(each("tests/programs", "does_the_same_when_traced", does_the_same_when_traced))
        .collect()
}

fn input(program: &Path) -> Vec<u8> {
    fs::read(program.with_extension("in")).unwrap_or_default()
}

fn agrees_with_the_c_compiler(program: &Path) {
    assert_eq!(
        compiled(program, &input(program)),
        intc(&[program.to_str().unwrap()], input(program))
    );
}

fn example_agrees_with_the_c_compiler(program: &Path) {
    let input = fs::read(program).unwrap();
    assert_eq!(compiled(program, &input), intc(&[program.to_str().unwrap()], &input));
}

fn source_view_means_the_same(program: &Path) {
    let (name, folder) = (program.to_str().unwrap(), tempfile::tempdir().unwrap());
    let (printed, copy) =
        (intc(&["--show", "source", name], "").stdout, folder.path().join("copy.c"));
    fs::write(&copy, &printed).unwrap();
    let copy = copy.to_str().unwrap();
    assert_eq!(intc(&[name], input(program)), intc(&[copy], input(program)));
    assert_eq!(printed, intc(&["--show", "source", copy], "").stdout);
}

fn is_shown_by_every_view(program: &Path) {
    for view in ["tokens", "ast", "symbols", "typed", "bytecode"] {
        let shown = intc(&["--show", view, program.to_str().unwrap()], "");
        assert_eq!((shown.status, &*shown.stderr), (0, ""), "{view}");
        assert!(shown.stdout.contains("main") && !shown.stdout.contains("__merge_sort"), "{view}");
    }
}

fn does_the_same_when_traced(program: &Path) {
    let with = |flag: &str| run(crate::command().arg(flag).arg(program), &input(program));
    let (plain, text) = (with("--engine=bytecode"), with("--verbose"));
    assert_eq!((plain.status, &plain.stdout), (text.status, &text.stdout));
    let json: serde_json::Value = serde_json::from_str(&with("--format=json").stdout).unwrap();
    let steps = json["steps"].as_array().unwrap();
    let output: String =
        steps.iter().chain([&json]).map(|it| it["output"].as_str().unwrap()).collect();
    assert_eq!((&json["status"], output), (&plain.status.into(), plain.stdout));
    assert_eq!(steps.len(), text.stderr.lines().count());
    assert!(with("--format=dot").stdout.contains("label=\"main\""));
}

/// What `program` does after `cc` has compiled it.
pub fn compiled(program: &Path, input: &[u8]) -> Run {
    let folder = tempfile::tempdir().unwrap();
    let executable = folder.path().join("program");
    let flags = ["-w", "-fsigned-char", "-ffp-contract=off", "-lm", "-o"];
    let compilation = run(Command::new("cc").arg(program).args(flags).arg(&executable), b"");
    assert_eq!(compilation.status, 0, "{}", compilation.stderr);
    run(Command::new(executable).current_dir(&folder), input)
}

fn programs(folder: &str) -> Vec<PathBuf> {
    let mut paths: Vec<_> =
        fs::read_dir(path(folder)).unwrap().map(|it| it.unwrap().path()).collect();
    paths
        .retain(|path| path.extension().is_some_and(|it| it == "c") && !path.ends_with("script.c"));
    assert!(!paths.is_empty());
    paths
}
