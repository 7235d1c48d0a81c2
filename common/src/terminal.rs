//! Standard output and standard error, for the commands.

use std::collections::BTreeMap;
use std::io::{self, IsTerminal, Write};
use std::sync::OnceLock;

use crate::choice::DiagnosticFormat;
use crate::diagnostic::{Colour, Diagnostic, Severity};
use crate::source::Source;
use crate::{encoding, files};

/// More drawings of one category help nobody. `--diagnostics short` lists every fault.
const MOST_DRAWN: usize = 100;

static CHOSEN_COLOUR: OnceLock<Colour> = OnceLock::new();

/// Writes to standard output. A reader that has gone away is no error.
pub fn print(text: &str) -> Result<(), Diagnostic> {
    let mut stdout = io::stdout().lock();
    checked(stdout.write_all(&encoding::to_bytes(text)).and_then(|()| stdout.flush()))
}

/// The `outcome` of writing to standard output, as [`print()`] gives it.
pub(crate) fn checked(outcome: io::Result<()>) -> Result<(), Diagnostic> {
    match outcome {
        Err(error) if error.kind() != io::ErrorKind::BrokenPipe => {
            Err(Diagnostic::error(format!("cannot write the output: {}", files::reason(&error))))
        }
        _ => Ok(()),
    }
}

/// Writes to standard error, where a failure has nowhere to be reported.
pub fn eprint(text: &str) {
    let _ = io::stderr().write_all(&encoding::to_bytes(text));
}

/// Writes diagnostics on `source` to standard error.
pub fn report(diagnostics: &[Diagnostic], source: &Source, format: DiagnosticFormat) {
    let advice = "; --diagnostics short lists them all";
    eprint(&render_all(diagnostics, source, format, colour(), advice));
}

/// The text of `diagnostics`. If some are left out, a note says so, and ends with `advice`.
pub(crate) fn render_all(
    diagnostics: &[Diagnostic],
    source: &Source,
    format: DiagnosticFormat,
    colour: Colour,
    advice: &str,
) -> String {
    let (mut text, mut left_out) = (String::new(), 0);
    let mut counts = BTreeMap::<_, usize>::new();
    for diagnostic in diagnostics {
        let count = counts.entry((diagnostic.is_error(), diagnostic.category)).or_default();
        *count += 1;
        if format == DiagnosticFormat::Full && *count > MOST_DRAWN {
            left_out += 1;
        } else {
            text += &diagnostic.render(source, format, colour);
        }
    }
    if left_out > 0 {
        let note = Diagnostic::new(Severity::Note, format!("{left_out} more are left out{advice}"));
        text += &note.render(source, format, colour);
    }
    text
}

/// Writes a diagnostic that concerns no source, under the name of the `command`.
pub fn report_for_command(diagnostic: &Diagnostic, command: &str, format: DiagnosticFormat) {
    report(std::slice::from_ref(diagnostic), &Source::new(command, ""), format);
}

/// Settles [`colour`] for the rest of the process, as a flag asks.
pub fn choose_colour(colour: Colour) {
    CHOSEN_COLOUR.get_or_init(|| colour);
}

/// Unless it was chosen, colour is for terminals, and `NO_COLOR` refuses it.
pub fn colour() -> Colour {
    let refused = std::env::var_os("NO_COLOR").is_some_and(|value| !value.is_empty());
    let fitting = if io::stderr().is_terminal() && !refused { Colour::On } else { Colour::Off };
    CHOSEN_COLOUR.get().copied().unwrap_or(fitting)
}

/// The name under which this process was started, without folder or extension. It is in lower
/// case, since Windows and macOS start `bison` by the name `BISON.EXE` or `Bison` too.
pub fn command_name() -> String {
    let path = std::path::PathBuf::from(std::env::args_os().next().unwrap_or_default());
    path.file_stem().unwrap_or_default().to_string_lossy().to_lowercase()
}
