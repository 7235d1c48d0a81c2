//! Runs the `intc` command, always on both engines. With `MUSKOX_BLESS` set, the expected outputs
//! in `cases/` are rewritten instead of compared.

/// The tests that some functions without parameters are.
macro_rules! trials {
    ($($function:ident),* $(,)?) => {
        vec![$(crate::trial(module_path!(), stringify!($function), $function)),*]
    };
}

mod cases;
mod command;
#[cfg(unix)]
mod files;
mod library;
mod limits;
mod programs;
mod random;

use std::io::Write;
use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};

use libtest_mimic::{Arguments, Trial};
use pretty_assertions::assert_eq;

fn main() {
    let modules = [
        cases::trials,
        command::trials,
        #[cfg(unix)]
        files::trials,
        library::trials,
        limits::trials,
        programs::trials,
        random::trials,
    ];
    libtest_mimic::run(&Arguments::from_args(), modules.iter().flat_map(|it| it()).collect())
        .exit();
}

fn trial(module: &str, name: &str, test: impl FnOnce() + Send + 'static) -> Trial {
    Trial::test(format!("{}::{name}", module.trim_start_matches("intc::")), || {
        test();
        Ok(())
    })
}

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
    intc_in(Path::new("."), arguments, input)
}

#[track_caller]
fn intc_in(folder: &Path, arguments: &[&str], input: impl AsRef<[u8]>) -> Run {
    let [tree, bytecode] = ["tree", "bytecode"].map(|engine| {
        run(
            command().current_dir(folder).args(["--engine", engine]).args(arguments),
            input.as_ref(),
        )
    });
    assert_eq!(tree, bytecode, "{arguments:?}\n{}", String::from_utf8_lossy(input.as_ref()));
    bytecode
}

fn path(relative: &str) -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join(relative)
}
