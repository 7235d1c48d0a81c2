//! The files of `cases/`. A case is `=== title | flags`, a script, `---`, and what `intc` prints:
//! standard output, standard error, and the exit status unless that is 0. A line `+++ NAME` in the
//! script starts another file, in the folder where the case runs.

use std::fs;
use std::path::Path;
use std::sync::Mutex;

use libtest_mimic::Trial;
use pretty_assertions::assert_eq;

use crate::{intc_in, path, trial};

/// Their diagnostics are drawn in full.
const DRAWN: [&str; 4] = ["scripts.txt", "drawn.txt", "views.txt", "traces.txt"];

pub fn trials() -> Vec<Trial> {
    let mut trials = Vec::new();
    for file in fs::read_dir(path("tests/cases")).unwrap().map(|it| it.unwrap().path()) {
        let text = format!("\n{}", fs::read_to_string(&file).unwrap());
        for case in text.strip_suffix('\n').unwrap().split("\n=== ").skip(1) {
            let title = case.split(['\n', '|']).next().unwrap().trim_end();
            let name = format!("{}::{title}", file.file_stem().unwrap().display());
            let (file, case) = (file.clone(), format!("=== {case}\n"));
            trials.push(trial(module_path!(), &name, move || check(&file, &case)));
        }
    }
    trials
}

fn check(file: &Path, case: &str) {
    let (question, _) = case.split_once("\n---\n").expect("a case has a `---` line");
    let (heading, files) = question.split_once('\n').expect("a case has a script");
    let mut flags: Vec<_> =
        heading.split_once(" | ").map_or("", |it| it.1).split_whitespace().collect();
    if !DRAWN.iter().any(|name| file.ends_with(name)) {
        flags.insert(0, "--diagnostics=short");
    }
    if !flags.contains(&"-") {
        flags.push("-");
    }
    let (folder, mut files) = (tempfile::tempdir().unwrap(), files.split("\n+++ "));
    let script = files.next().unwrap();
    for (name, text) in files.map(|file| file.split_once('\n').unwrap()) {
        fs::write(folder.path().join(name), text).unwrap();
    }
    let run = intc_in(folder.path(), &flags, script);
    let status = if run.status == 0 { String::new() } else { format!("status {}\n", run.status) };
    let actual =
        format!("{question}\n---\n{}{}{status}", run.stdout, run.stderr.replace("<stdin>:", ""));
    if std::env::var_os("MUSKOX_BLESS").is_none() {
        return assert_eq!(case, actual);
    }
    static REWRITING: Mutex<()> = Mutex::new(());
    let _turn = REWRITING.lock().unwrap();
    fs::write(file, fs::read_to_string(file).unwrap().replacen(case, &actual, 1)).unwrap();
}
