//! `--parse`, which prints to standard output and writes no file.

use std::path::Path;

use common::choice::Format;
use common::diagnostic::Diagnostic;
use common::source::Source;
use common::{deep_stack, files, progress, terminal};

use super::flags::Flags;
use crate::{Input, Options};

/// Parses the file at `path` by the grammar in `source`, and tells whether all went well. A fault
/// that concerns no place in a file is returned.
pub(super) fn run(
    path: &Path,
    source: &Source,
    flags: &Flags,
    options: &Options,
) -> Result<bool, Diagnostic> {
    let (task, format) = (&flags.workbench, flags.diagnostic_format());
    let read = |path| files::read_source(path, flags.max_file_size);
    // An input may hold any bytes, where a specification must be text.
    let bytes = files::read_bytes(path, flags.max_file_size)?;
    let text = Source::from_bytes(files::display_name(path), &bytes);
    let scanner = task.lexer.as_deref().map(read).transpose()?;
    let input = match &scanner {
        Some(scanner) => Input::text(&text, scanner),
        None => Input::token_names(&text),
    };
    let has_tree = task.tree || task.format == Format::Dot && !task.steps;
    let mut input = input.steps(task.steps).tree(has_tree).error_rules(task.error_rules);
    input.scanner_nesting = Some(options.max_nesting);
    let run = || progress::during("parsing", || crate::run(source, options, &input));
    let parse = if scanner.is_some() {
        deep_stack::with_room_for(options.max_nesting, run)?
    } else {
        run()
    };
    terminal::report(&parse.diagnostics, source, format);
    scanner.iter().for_each(|it| terminal::report(&parse.scanner_diagnostics, it, format));
    terminal::print(&parse.render(task.format))?;
    terminal::report(&parse.input_diagnostics, &text, format);
    Ok(!parse.has_errors())
}
