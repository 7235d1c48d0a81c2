//! The command line. With [`build`](crate::build), it alone touches files and the terminal.

mod arguments;
mod fixes;
mod generate;
mod options;
mod paths;
mod persona;
mod reports;
mod workbench;

use std::path::Path;
use std::process::ExitCode;

use clap::{CommandFactory, FromArgMatches};
use common::diagnostic::Diagnostic;
use common::{command, files, terminal};

use crate::notation::Notation;
use crate::pipeline;
use options::Options;
use persona::Persona;
use workbench::Workbench;

/// Runs the command with the arguments of this process.
pub fn main() -> ExitCode {
    let definition = command::with_generate(Options::command());
    let arguments = arguments::for_clap(&definition, std::env::args_os());
    let matches = definition.get_matches_from(arguments);
    command::answer_generate(Options::command(), &matches);
    let options = Options::from_arg_matches(&matches).unwrap_or_else(|fault| fault.exit());
    if options.file.as_ref().is_some_and(|file| options.workbench.overuse_stdin(file)) {
        let message = "only one of the files can be standard input";
        Options::command().error(clap::error::ErrorKind::ArgumentConflict, message).exit();
    }
    options.colour().into_iter().for_each(terminal::choose_colour);
    let persona = Persona::of_this_process();
    let outcome = match &options.file {
        _ if options.version => terminal::print(&persona.version()).map(|()| ExitCode::SUCCESS),
        Some(input) if !options.print_datadir && !options.print_localedir => {
            run(input, &options, persona)
        }
        // There are neither skeletons nor translations, so there is no folder to name.
        _ => terminal::print("\n").map(|()| ExitCode::SUCCESS),
    };
    outcome.unwrap_or_else(|fault| {
        terminal::report_for_command(&fault, "parsegen", options.diagnostic_format());
        ExitCode::FAILURE
    })
}

/// Faults in the grammar are reported here. One that concerns no place in it is returned.
fn run(input: &Path, options: &Options, persona: Persona) -> Result<ExitCode, Diagnostic> {
    let source = files::read_source(input, options.max_file_size)?;
    let overrides = options.overrides(persona);
    let mut diagnostics = Vec::new();
    let notation = Notation::of(input, &source);
    let specification = pipeline::read_in(notation, &source, &overrides, &mut diagnostics);
    if let Some(specification) = specification.as_ref().filter(|_| options.workbench.has_task()) {
        let workbench = Workbench { source: &source, notation, specification, options };
        return Ok(if workbench.run(diagnostics)? { ExitCode::SUCCESS } else { ExitCode::FAILURE });
    }
    let outputs = specification.map(|specification| {
        generate::outputs((input, &source), &specification, (options, persona), &mut diagnostics)
    });
    overrides.initial.warnings.apply(&mut diagnostics);
    terminal::report(&diagnostics, &source, options.diagnostic_format());
    if options.lists_fixes() {
        terminal::eprint(&fixes::list(&source, &diagnostics));
    }
    if options.update {
        fixes::update(input, &source, &diagnostics)?;
    }
    files::write_all(&outputs.unwrap_or_default(), &[input])?;
    let failed = diagnostics.iter().any(Diagnostic::is_error);
    Ok(if failed { ExitCode::FAILURE } else { ExitCode::SUCCESS })
}
