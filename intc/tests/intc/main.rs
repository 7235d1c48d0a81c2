//! Runs the `intc` command, always on both engines. With `MUSKOX_BLESS` set, the expected outputs
//! in `cases/` are rewritten instead of compared.

mod cases;
mod command;
mod limits;
mod programs;
mod random;

use std::io::Write;
use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};

use pretty_assertions::assert_eq;

#[derive(Debug, PartialEq, Eq)]
struct Run {
    status: i32,
    stdout: String,
    stderr: String,
}

fn run(command: &mut Command, input: &[u8]) -> Run {
    command.stdin(Stdio::piped()).stdout(Stdio::piped()).stderr(Stdio::piped());
    let mut child = command.spawn().unwrap_or_else(|error| panic!("{command:?}: {error}"));
    let mut stdin = child.stdin.take().unwrap();
    let output = std::thread::scope(|scope| {
        // A program need not read all of its input.
        scope.spawn(move || stdin.write_all(input));
        child.wait_with_output().unwrap()
    });
    let text = |bytes: &[u8]| String::from_utf8_lossy(bytes).into_owned();
    let (stdout, stderr) = (text(&output.stdout), text(&output.stderr));
    let status = output.status.code().unwrap_or_else(|| panic!("{command:?} was killed: {stderr}"));
    assert!(!stderr.contains("panicked at"), "{stderr}\n{}", text(input));
    Run { status, stdout, stderr }
}

fn command() -> Command {
    Command::new(env!("CARGO_BIN_EXE_intc"))
}

/// What both engines give, which must be the same.
#[track_caller]
fn intc(arguments: &[&str], input: impl AsRef<[u8]>) -> Run {
    let [tree, bytecode] = ["tree", "bytecode"]
        .map(|engine| run(command().args(["--engine", engine]).args(arguments), input.as_ref()));
    assert_eq!(tree, bytecode, "{arguments:?}\n{}", String::from_utf8_lossy(input.as_ref()));
    bytecode
}

fn path(relative: &str) -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join(relative)
}
