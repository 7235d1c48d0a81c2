//! The command line: the only place, besides `build`, that touches files or the terminal.

mod arguments;
mod flex_flags;
mod views;

use std::path::{Path, PathBuf};
use std::process::ExitCode;

use common::diagnostic::Diagnostic;
use common::files::{self, Output};
use common::source::Source;
use common::{encoding, progress, terminal};

use crate::pipeline::{self, Analysis};
use crate::spec::{self, Settings};
use crate::summary;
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
    let outcome = arguments.request.limits.with_stack(|| run(&arguments, persona));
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
    let mut flags = arguments.request.defaults.iter();
    flags.try_for_each(|flag| settings.apply(flag)).map_err(Failure::CommandLine)?;
    if arguments.views.are_wanted() {
        return views::run(arguments);
    }
    generate(arguments, &read_source(arguments)?)
}

/// The files of the specification, laid end to end.
fn read_source(arguments: &Arguments) -> Result<Source, Diagnostic> {
    let first = arguments.files.first().map_or(Path::new("-"), PathBuf::as_path);
    let mut source = files::read_source(first, arguments.max_file_size)?;
    for path in arguments.files.iter().skip(1) {
        let bytes = files::read_bytes(path, arguments.max_file_size)?;
        source.append(files::display_name(path), &encoding::decode(&bytes));
    }
    spec::follow_line_markers(&mut source);
    Ok(source)
}

/// Builds the automata, and shows the errors and warnings.
fn analyse(arguments: &Arguments, source: &Source) -> Result<Analysis, Failure> {
    let mut diagnostics = Vec::new();
    let analysis = progress::during("building the automaton", || {
        pipeline::analyse(source, &arguments.request, &mut diagnostics)
    });
    terminal::report(&diagnostics, source, arguments.diagnostics);
    analysis.ok_or(Failure::Reported)
}

fn generate(arguments: &Arguments, source: &Source) -> Result<(), Failure> {
    let analysis = analyse(arguments, source)?;
    let Analysis { spec, automata, .. } = &analysis;
    if arguments.trace {
        views::trace(arguments, source, spec)?;
    }
    let outputs = progress::during("writing the scanner", || pipeline::emit(source, &analysis));
    let mut outputs = outputs.map_err(|faults| {
        terminal::report(&faults, source, arguments.diagnostics);
        Failure::Reported
    })?;
    let to_stdout = spec.options.stdout || spec.options.outfile.as_deref() == Some("-");
    let printed = to_stdout.then(|| outputs.remove(0));
    if let Some(path) = &spec.options.backup_file {
        let text = summary::backing_up(source, spec, &automata.dfa);
        outputs.push(Output { path: path.into(), text });
    }
    let inputs: Vec<&Path> = arguments.files.iter().map(PathBuf::as_path).collect();
    files::write_all(&outputs, &inputs)?;
    if let Some(scanner) = printed {
        terminal::print(&scanner.text)?;
    }
    if spec.options.performance_report {
        terminal::report(&summary::costs(&analysis), source, arguments.diagnostics);
    }
    if spec.options.verbose {
        terminal::eprint(&summary::statistics(source, &analysis));
    }
    Ok(())
}
