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
    let mut input = match &scanner {
        Some(scanner) => Input::text(&text, scanner),
        None => Input::token_names(&text),
    };
    input.scanner_nesting = scanner.is_some().then_some(options.max_nesting);
    let print = |[on_grammar, on_scanner, on_input]: [&[Diagnostic]; 3], result: String| {
        terminal::report(on_grammar, source, format);
        scanner.iter().for_each(|scanner| terminal::report(on_scanner, scanner, format));
        terminal::print(&result)?;
        terminal::report(on_input, &text, format);
        Ok(![on_grammar, on_scanner, on_input].into_iter().flatten().any(Diagnostic::is_error))
    };
    if task.all_trees {
        let all = parsing(&input, || crate::all_trees(source, options, &input))?;
        let lists = [&all.diagnostics[..], &all.scanner_diagnostics, &all.input_diagnostics];
        return print(lists, all.render(task.format));
    }
    let has_tree = task.tree || task.format == Format::Dot && !task.steps;
    let input = input.steps(task.steps).tree(has_tree).error_rules(task.error_rules);
    let input = input.recover(task.recover);
    let parse = parsing(&input, || crate::run(source, options, &input))?;
    let lists = [&parse.diagnostics[..], &parse.scanner_diagnostics, &parse.input_diagnostics];
    print(lists, parse.render(task.format))
}

/// Does `work` with the stack that the scanner of `input` may need.
fn parsing<T: Send>(input: &Input, work: impl FnOnce() -> T + Send) -> Result<T, Diagnostic> {
    let work = || progress::during("parsing", work);
    match input.scanner_nesting {
        Some(nesting) => deep_stack::with_room_for(nesting, work),
        None => Ok(work()),
    }
}
