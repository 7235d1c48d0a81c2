//! Measures one run of a command.
//!
//! Its time is the CPU time of its process, unless it prints `seconds 0.123` on standard error: a
//! parser does, to leave out the making of its token array.
//!
//! On Linux a child's peak of memory is never less than its parent's size, and this program holds
//! large texts. So a fresh, small copy of it starts each command.

use std::env;
use std::ffi::OsString;
use std::fs::{self, File};
use std::path::Path;
use std::process::{Command, Stdio};

use anyhow::{Context, Result, ensure};
use wait4::Wait4;

use crate::workshop::Workshop;

/// The first argument of that copy. The command follows.
pub const FLAG: &str = "--meter";

#[derive(Clone, Copy)]
pub struct Cost {
    pub seconds: f64,
    pub peak_bytes: u64,
}

pub struct Outcome {
    pub answer: String,
    pub cost: Cost,
}

/// Runs `command` once, in the workshop. It must succeed.
pub fn measure(workshop: &Workshop, command: &Command, input: Option<&Path>) -> Result<Outcome> {
    let (status, cost) = run_in_copy(workshop, command, input)?;
    let read = |name| read(&workshop.path(name));
    ensure!(status == Some(0), "{command:?} failed\n{}", read("stderr")?);
    Ok(Outcome { answer: read("stdout")?, cost })
}

/// The same for a command that may fail. Its exit status is `None` if a signal ended it.
pub fn attempt(workshop: &Workshop, command: &Command) -> Result<(Option<i32>, Cost)> {
    run_in_copy(workshop, command, None)
}

fn run_in_copy(
    workshop: &Workshop,
    command: &Command,
    input: Option<&Path>,
) -> Result<(Option<i32>, Cost)> {
    let (stdout, stderr) = (workshop.path("stdout"), workshop.path("stderr"));
    let mut copy = Command::new(env::current_exe()?);
    copy.arg(FLAG).arg(command.get_program()).args(command.get_args());
    copy.stdin(input.map(File::open).transpose()?.map_or_else(Stdio::null, Stdio::from));
    copy.stdout(File::create(&stdout)?).stderr(File::create(&stderr)?);
    let status = copy.current_dir(workshop.path("")).status()?;
    let remarks = read(&stderr)?;
    ensure!(status.success(), "{command:?} failed\n{remarks}");
    // The command's own line comes before the copy's.
    let first = |key| remarks.lines().find_map(|line| line.strip_prefix(key)).context(key);
    let cost = Cost { seconds: first("seconds ")?.parse()?, peak_bytes: first("peak ")?.parse()? };
    let code = remarks.lines().last().and_then(|line| line.strip_prefix("exit status: "));
    Ok((code.map(str::parse).transpose()?, cost))
}

fn read(path: &Path) -> Result<String> {
    Ok(String::from_utf8_lossy(&fs::read(path)?).into_owned())
}

/// What the copy does: runs a command, and adds the cost and the exit status to its standard error.
pub fn run(mut words: impl Iterator<Item = OsString>) -> Result<()> {
    let mut command = Command::new(words.next().context("no command to measure")?);
    let ended = command.args(words).spawn().context("cannot start it")?.wait4()?;
    let seconds = (ended.rusage.utime + ended.rusage.stime).as_secs_f64();
    eprintln!("\nseconds {seconds}\npeak {}", ended.rusage.maxrss);
    match ended.status.code() {
        Some(code) => eprintln!("exit status: {code}"),
        None => eprintln!("{}", ended.status),
    }
    Ok(())
}
