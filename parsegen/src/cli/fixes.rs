//! The edits that some diagnostics come with: `--update` makes them, and `-ffixit` lists them.

use std::path::Path;

use common::diagnostic::Diagnostic;
use common::files;
use common::signals::HeldSignals;
use common::source::{Edit, Source};
use common::{encoding, escape, terminal};

/// A line for each edit, in the notation of GCC and Clang, whose columns count bytes.
pub(super) fn list(source: &Source, diagnostics: &[Diagnostic]) -> String {
    let place = |offset: u32| {
        let column = offset - source.line_at(offset).start + 1;
        format!("{}:{column}", source.file_and_line(offset).1)
    };
    let line = |Edit { span, text, .. }: &Edit| {
        let (file, text) = (escape::c_string(source.name()), escape::c_string(text));
        format!("fix-it:{file}:{{{}-{}}}:{text}\n", place(span.start), place(span.end))
    };
    edits(diagnostics).into_iter().map(line).collect()
}

/// Makes the edits in the file at `path`, and keeps its old text under its name with a `~`.
pub(super) fn update(
    path: &Path,
    source: &Source,
    diagnostics: &[Diagnostic],
) -> Result<(), Diagnostic> {
    let updated = source.apply(edits(diagnostics));
    if path == Path::new("-") {
        return terminal::print(&encoding::from_bytes(updated.bytes()));
    }
    if updated.bytes() == source.bytes() {
        return Ok(());
    }
    files::update(path, [source.bytes(), updated.bytes()], HeldSignals::hold)?;
    terminal::eprint(&format!("{0} was updated; its old text is in {0}~\n", source.name()));
    Ok(())
}

fn edits(diagnostics: &[Diagnostic]) -> Vec<&Edit> {
    let mut edits: Vec<&Edit> = diagnostics.iter().flat_map(Diagnostic::automatic_edits).collect();
    edits.sort_by_key(|edit| edit.span);
    edits
}
