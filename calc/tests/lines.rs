//! Each line of `lines.txt` is an input, `=>`, and its result or its error.

use std::process::Command;

use libtest_mimic::{Arguments, Trial};
use pretty_assertions::assert_eq;

fn main() {
    let cases = include_str!("lines.txt").lines().filter(|case| !case.is_empty());
    let trials = cases.map(|case| {
        let (line, expected) = case.split_once("=>").unwrap();
        Trial::test(line.trim(), || {
            check(line.trim(), expected.trim());
            Ok(())
        })
    });
    libtest_mimic::run(&Arguments::from_args(), trials.collect()).exit();
}

fn check(line: &str, expected: &str) {
    let run = Command::new(env!("CARGO_BIN_EXE_calc"))
        .args(["--diagnostics=short", line])
        .output()
        .unwrap();
    let [stdout, stderr] = [run.stdout, run.stderr].map(|bytes| String::from_utf8(bytes).unwrap());
    let error = stderr.strip_prefix("<arguments>:1:");
    assert_eq!(error.unwrap_or(&stdout).trim(), expected);
    assert_eq!(run.status.code(), Some(error.is_some().into()));
}
