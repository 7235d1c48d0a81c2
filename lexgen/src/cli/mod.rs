//! The command line: a client of the library that reads the files and prints the results.

mod arguments;
mod flex_flags;
mod views;

use std::path::{Path, PathBuf};
use std::process::ExitCode;

use common::diagnostic::Diagnostic;
use common::files;
use common::signals::HeldSignals;
use common::source::Source;
use common::{deep_stack, progress, terminal};

use crate::spec::Settings;
use crate::{Generated, syntax};
use arguments::{Arguments, Persona};

/// Why the command failed.
enum Failure {
    /// The faults in a file have been shown.
    Reported,
    /// A fault that has no place in a file.
    Other(Diagnostic),
    CommandLine(Diagnostic),
}

impl From<Diagnostic> for Failure {
    fn from(fault: Diagnostic) -> Self {
        Self::Other(fault)
    }
}

/// Runs the command with the arguments of this process.
pub fn main() -> ExitCode {
    let persona = Persona::of_this_process();
    let arguments = Arguments::of_this_process(persona);
    let outcome = deep_stack::with_room_for(arguments.max_nesting, || run(&arguments, persona));
    let (fault, status) = match outcome.unwrap_or_else(|fault| Err(fault.into())) {
        Ok(()) => return ExitCode::SUCCESS,
        Err(Failure::Reported) => return ExitCode::FAILURE,
        Err(Failure::Other(fault)) => (fault, 1),
        Err(Failure::CommandLine(fault)) => (fault, 2),
    };
    terminal::report_for_command(&fault, "lexgen", arguments.diagnostics);
    ExitCode::from(status)
}

fn run(arguments: &Arguments, persona: Persona) -> Result<(), Failure> {
    if arguments.version {
        return Ok(terminal::print(&persona.version())?);
    }
    if arguments.print_class_header {
        return Ok(terminal::print(crate::emit::c::CLASS_HEADER)?);
    }
    let mut settings = Settings::default();
    let mut flags = arguments.options.presets.defaults.iter();
    flags.try_for_each(|flag| settings.apply(flag)).map_err(Failure::CommandLine)?;
    if arguments.views.are_wanted() {
        let _memory_limit = arguments.limit_memory();
        return views::run(arguments);
    }
    generate(arguments, &read_source(arguments)?)
}

/// The files that are named, or else standard input.
fn inputs(arguments: &Arguments) -> Vec<&Path> {
    let named: Vec<&Path> = arguments.files.iter().map(PathBuf::as_path).collect();
    if named.is_empty() { vec![Path::new("-")] } else { named }
}

/// The files of the specification, laid end to end.
fn read_source(arguments: &Arguments) -> Result<Source, Diagnostic> {
    let inputs = inputs(arguments);
    let mut source = files::read_source(inputs[0], arguments.max_file_size)?;
    for path in &inputs[1..] {
        let bytes = files::read_bytes(path, arguments.max_file_size)?;
        source.append_bytes(files::display_name(path), &bytes);
    }
    syntax::follow_line_markers(&mut source);
    Ok(source)
}

/// Shows `diagnostics`, and fails if one is an error.
fn report(
    arguments: &Arguments,
    source: &Source,
    diagnostics: &[Diagnostic],
) -> Result<(), Failure> {
    terminal::report(diagnostics, source, arguments.diagnostics);
    if diagnostics.iter().any(Diagnostic::is_error) { Err(Failure::Reported) } else { Ok(()) }
}

fn generate(arguments: &Arguments, source: &Source) -> Result<(), Failure> {
    let memory_limit = arguments.limit_memory();
    let Generated { diagnostics, mut scanner, header, backup, statistics } =
        progress::during("building the scanner", || crate::generate(source, &arguments.options));
    report(arguments, source, &diagnostics)?;
    if arguments.trace {
        views::trace(arguments, source)?;
    }
    drop(memory_limit);
    let printed = scanner.take_if(|file| file.path == Path::new("-"));
    let outputs: Vec<_> = [scanner, header, backup].into_iter().flatten().collect();
    files::write_all(&outputs, &inputs(arguments), HeldSignals::hold)?;
    printed.iter().try_for_each(|scanner| terminal::print(&scanner.text))?;
    terminal::eprint(&statistics.unwrap_or_default());
    Ok(())
}
