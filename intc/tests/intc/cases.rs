//! The files of `cases/`. A case is `=== title | flags`, a script, `---`, and what `intc` prints:
//! standard output, standard error, and the exit status unless that is 0.

use std::fs;

use pretty_assertions::assert_eq;

use crate::{intc, path};

#[test]
fn scripts() {
    check("scripts.txt", &[]);
}

#[test]
fn errors_before_the_run() {
    check("errors.txt", &["--diagnostics=short"]);
}

#[test]
fn faults_at_run_time() {
    check("faults.txt", &["--diagnostics=short"]);
}

#[test]
fn drawn_diagnostics() {
    check("drawn.txt", &[]);
}

#[test]
fn views() {
    check("views.txt", &[]);
}

fn check(name: &str, shared_flags: &[&str]) {
    let file = path("tests/cases").join(name);
    let expected = fs::read_to_string(&file).unwrap();
    let mut actual = String::new();
    for case in format!("\n{expected}").split("\n=== ").skip(1) {
        let (question, _) = case.split_once("\n---").expect("a case has a `---` line");
        let (heading, script) = question.split_once('\n').expect("a case has a script");
        let flags = heading.split_once(" | ").map_or("", |(_, flags)| flags).split_whitespace();
        let run = intc(
            &flags.chain(shared_flags.iter().copied()).chain(["-"]).collect::<Vec<_>>(),
            script,
        );
        let status =
            if run.status == 0 { String::new() } else { format!("status {}\n", run.status) };
        actual += &format!(
            "=== {question}\n---\n{}{}{status}",
            run.stdout,
            run.stderr.replace("<stdin>:", "")
        );
    }
    assert!(!actual.is_empty());
    if std::env::var_os("MUSKOX_BLESS").is_some() {
        return fs::write(file, actual).unwrap();
    }
    assert_eq!(expected, actual);
}
