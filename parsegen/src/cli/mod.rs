//! The command line. With [`Builder`](crate::Builder), it alone touches files and the terminal.

mod arguments;
mod fixes;
mod flags;
mod parse;
mod persona;
mod report_parts;
mod workbench;

use std::path::Path;
use std::process::ExitCode;

use clap::{CommandFactory, FromArgMatches};
use common::choice::DiagnosticFormat;
use common::diagnostic::Diagnostic;
use common::files;
use common::signals::HeldSignals;
use common::{command, progress, terminal};

use crate::Generated;
use crate::explain::Detail;
use flags::Flags;
use persona::Persona;

/// Runs the command with the arguments of this process.
pub fn main() -> ExitCode {
    let definition = command::with_generate(Flags::command());
    let arguments = arguments::for_clap(&definition, std::env::args_os());
    let persona = Persona::of_this_process();
    let matches = match definition.try_get_matches_from(arguments) {
        Ok(matches) => matches,
        Err(fault) if !fault.use_stderr() => command::exit(fault),
        Err(fault) => {
            // A failure to write to standard error has nowhere to be reported.
            let _ = fault.print();
            return persona.usage_status();
        }
    };
    command::answer_generate(Flags::command(), &matches);
    let flags = Flags::from_arg_matches(&matches).unwrap_or_else(|fault| fault.exit());
    if let Some(message) = flags.file.as_ref().and_then(|file| flags.workbench.misuse(file)) {
        Flags::command().error(clap::error::ErrorKind::ArgumentConflict, message).exit();
    }
    flags.colour().into_iter().for_each(terminal::choose_colour);
    let outcome = match &flags.file {
        _ if flags.version => terminal::print(&persona.version()).map(|()| ExitCode::SUCCESS),
        Some(input) if !flags.print_datadir && !flags.print_localedir => {
            run(input, &flags, persona)
        }
        // There are neither skeletons nor translations, so there is no folder to name.
        _ => terminal::print("\n").map(|()| ExitCode::SUCCESS),
    };
    outcome.unwrap_or_else(|fault| {
        terminal::report_for_command(&fault, "parsegen", flags.diagnostic_format());
        ExitCode::FAILURE
    })
}

/// Faults in the grammar are reported here. One that concerns no place in it is returned.
fn run(input: &Path, flags: &Flags, persona: Persona) -> Result<ExitCode, Diagnostic> {
    let source = &files::read_source(input, flags.max_file_size)?;
    let options = &flags.options(persona);
    let memory_limit = flags.limit_memory(input, options);
    if let Some(path) = &flags.workbench.parse {
        return parse::run(path, source, flags, options).map(exit_code);
    }
    if let Some(view) = flags.workbench.view() {
        return workbench::show(&view, source, flags, options).map(exit_code);
    }
    let (diagnostics, outputs) = if flags.syntax_only() {
        let checked = progress::during("checking the grammar", || crate::check(source, options));
        (checked.diagnostics, Vec::new())
    } else {
        let generate = || crate::generate(source, options);
        let Generated { parser, header, other_headers, reports, diagnostics } =
            progress::during("generating the parser", generate);
        let files = reports.into_iter().chain(parser).chain(header).chain(other_headers);
        (diagnostics, files.collect())
    };
    let has_errors = diagnostics.iter().any(Diagnostic::is_error);
    let is_brief =
        persona != Persona::Parsegen && !has_errors && options.conflict_detail() == Detail::Counts;
    let format = match flags.diagnostic_format() {
        DiagnosticFormat::Full if is_brief => DiagnosticFormat::Short,
        format => format,
    };
    terminal::report(&diagnostics, source, format);
    if flags.lists_fixes() {
        terminal::eprint(&fixes::list(source, &diagnostics));
    }
    drop(memory_limit);
    if flags.update {
        fixes::update(input, source, &diagnostics)?;
    }
    files::write_all(&outputs, &[input], HeldSignals::hold)?;
    Ok(if has_errors { persona.failure_status(&diagnostics) } else { ExitCode::SUCCESS })
}

fn exit_code(succeeded: bool) -> ExitCode {
    if succeeded { ExitCode::SUCCESS } else { ExitCode::FAILURE }
}
