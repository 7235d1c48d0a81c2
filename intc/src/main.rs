//! `intc`: a checked interpreter for a small C.
//!
//! ```text
//! text → preprocess → syntax → check → typed ─┬─ tree                (the reference engine)
//!                                             └─ bytecode → machine  (the default engine)
//! ```
//!
//! [`pipeline`] calls the stages in that order, and [`show`] prints what each one makes. The
//! engines share [`value`] for arithmetic, [`memory`] for objects and pointers, and [`library`].
//! [`trace`] follows a run of the tree engine.

mod bytecode;
mod check;
#[cfg(fuzzing)]
pub mod fuzzing;
mod leaks;
mod library;
mod limits;
mod machine;
mod memory;
mod options;
mod pipeline;
mod preprocess;
mod runtime;
mod show;
mod stop;
mod syntax;
mod trace;
mod tree;
mod typed;
mod types;
mod value;
mod words;

use std::path::Path;
use std::process::ExitCode;
use std::thread;

use common::diagnostic::Diagnostic;
use common::memory_limit::{MAX_MEMORY, MemoryLimit};
use common::source::Span;
use common::{encoding, files, terminal};

use crate::library::Folders;
use crate::options::Options;
use crate::pipeline::Outcome;

/// The script has an error. This and the next two are the numbers of `sysexits.h`.
const REJECTED: u8 = 65;
const UNREADABLE: u8 = 66;
/// A check has stopped the program.
const STOPPED: u8 = 70;
/// A folder on the command line cannot be used. `clap` gives the same for its own errors.
const WRONG_COMMAND: u8 = 2;
/// A view could not be written.
const UNWRITABLE: u8 = 74;

fn main() -> ExitCode {
    let options = Options::of_this_process();
    // Every stage recurses on the syntax tree, and the tree engine on the program's calls too.
    let worker = thread::Builder::new().stack_size(options.stack_size());
    ExitCode::from(thread::scope(|scope| {
        match worker.spawn_scoped(scope, || interpret(&options)) {
            Ok(worker) => worker.join().unwrap_or(STOPPED),
            Err(error) => {
                let message = format!(
                    "cannot reserve a stack of {} MiB: {}",
                    options.stack_size() >> 20,
                    files::reason(&error)
                );
                complain(
                    Diagnostic::error(message).help("lower --max-nesting or --max-memory"),
                    &options,
                    STOPPED,
                )
            }
        }
    }))
}

/// Gives the exit status.
fn interpret(options: &Options) -> u8 {
    let mut source = match files::read_source(options.script(), options.limits.file_size) {
        Ok(source) => source,
        Err(fault) => return complain(fault, options, UNREADABLE),
    };
    let mut units = vec![(options.script(), Span::new(0, source.text().len()))];
    for path in &options.with {
        match files::read_bytes(path, options.limits.file_size) {
            Ok(bytes) => units
                .push((path, source.append(files::display_name(path), &encoding::decode(&bytes)))),
            Err(fault) => return complain(fault, options, UNREADABLE),
        }
    }
    let folders = match Folders::new(&options.allow_files) {
        Ok(folders) => folders,
        Err(fault) => return complain(fault, options, WRONG_COMMAND),
    };
    // Reading a device or a pipe could wait for ever.
    let load = |path: &Path| match path.metadata() {
        Ok(found) if found.is_file() => files::read_bytes(path, options.limits.file_size),
        found => {
            let why = found.map_or_else(
                |error| files::reason(&error),
                |_| "it is not a regular file".to_owned(),
            );
            Err(Diagnostic::error(format!("cannot read {}: {why}", files::display_name(path))))
        }
    };
    let report =
        |faults: &[Diagnostic], source: &_| terminal::report(faults, source, options.diagnostics);
    // A program that runs has a limit of its own, which may be lower.
    let (mib, script) =
        (options.limits.memory.max(MAX_MEMORY), files::display_name(options.script()));
    let memory_limit = MemoryLimit::enforce(mib, script, options.diagnostics, REJECTED);
    let before_the_run = || drop(memory_limit);
    match pipeline::interpret(&mut source, &units, &load, &report, before_the_run, folders, options)
    {
        Outcome::Rejected => REJECTED,
        Outcome::Stopped => STOPPED,
        Outcome::Exit(status) => status,
        Outcome::View(text) => {
            terminal::print(&text).map_or_else(|fault| complain(fault, options, UNWRITABLE), |()| 0)
        }
    }
}

fn complain(fault: Diagnostic, options: &Options, status: u8) -> u8 {
    terminal::report_for_command(&fault, "intc", options.diagnostics);
    status
}
