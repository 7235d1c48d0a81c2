//! The edits that some diagnostics come with: `--update` makes them, and `-ffixit` lists them.

use std::path::{Path, PathBuf};

use common::diagnostic::{Diagnostic, Label};
use common::files::{self, Output};
use common::source::Source;
use common::{encoding, escape, terminal};

/// A line for each edit, in the notation of GCC and Clang, whose columns count bytes.
pub(super) fn list(source: &Source, diagnostics: &[Diagnostic]) -> String {
    let place = |offset: u32| {
        let column = offset - source.line_at(offset).start + 1;
        format!("{}:{column}", source.file_and_line(offset).1)
    };
    let line = |Label { span, text }: &Label| {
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
    max_file_size: u64,
) -> Result<(), Diagnostic> {
    let (mut text, mut copied) = (String::new(), 0);
    for Label { span, text: replacement } in edits(diagnostics) {
        // Of two edits that overlap, the first is made.
        if let Some(kept) = source.text().get(copied..span.start as usize) {
            text.extend([kept, replacement]);
            copied = span.end as usize;
        }
    }
    text.push_str(&source.text()[copied..]);
    if path == Path::new("-") {
        return terminal::print(&text);
    }
    if text == source.text() {
        return Ok(());
    }
    let old = encoding::from_bytes(&files::read_bytes(path, max_file_size)?);
    if old.contains("\r\n") {
        text = text.replace('\n', "\r\n");
    }
    let mut backup = path.as_os_str().to_owned();
    backup.push("~");
    let backup = Output { path: PathBuf::from(backup), text: old };
    files::write_all(&[backup, Output { path: path.to_owned(), text }], &[])?;
    terminal::eprint(&format!("{0} was updated; its old text is in {0}~\n", source.name()));
    Ok(())
}

fn edits(diagnostics: &[Diagnostic]) -> Vec<&Label> {
    let mut edits: Vec<&Label> = diagnostics.iter().filter_map(|one| one.fix.as_ref()).collect();
    edits.sort_by_key(|edit| edit.span);
    edits
}
