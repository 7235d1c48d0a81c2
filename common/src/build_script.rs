//! What `lexgen::build` and `parsegen::build` have in common: talking to Cargo.

use std::path::{Path, PathBuf};

use crate::choice::DiagnosticFormat;
use crate::diagnostic::{Colour, Diagnostic};
use crate::files::{self, Output};
use crate::source::Source;
use crate::terminal;

/// Turns the specification at `path` into `$OUT_DIR/<stem>.<extension>`.
///
/// `generate` gives the code, if there can be any, and adds to the diagnostics. Warnings go to
/// Cargo. After an error the process exits with status 1, which fails the build without a panic's
/// noise.
pub fn run(
    path: &Path,
    extension: &str,
    generate: impl FnOnce(&Source, &mut Vec<Diagnostic>) -> Option<String>,
) {
    println!("cargo::rerun-if-changed={}", path.display());
    let source = files::read_source(path, files::MAX_FILE_SIZE).unwrap_or_else(|fault| fail(fault));
    let mut diagnostics = Vec::new();
    let code = generate(&source, &mut diagnostics);
    let Some(text) = code.filter(|_| !diagnostics.iter().any(Diagnostic::is_error)) else {
        terminal::report(&diagnostics, &source, DiagnosticFormat::Full);
        std::process::exit(1);
    };
    for warning in &diagnostics {
        for line in warning.render(&source, DiagnosticFormat::Full, Colour::Off).lines() {
            println!("cargo::warning={line}");
        }
    }
    let Some(folder) = std::env::var_os("OUT_DIR") else {
        fail(Diagnostic::error("OUT_DIR is not set").help("call this function from a build.rs"));
    };
    let mut name = path.file_stem().unwrap_or_default().to_owned();
    name.push(format!(".{extension}"));
    let output = Output { path: PathBuf::from(folder).join(name), text };
    files::write_all(&[output], &[path]).unwrap_or_else(|fault| fail(fault));
}

fn fail(fault: Diagnostic) -> ! {
    terminal::report_for_command(&fault, "build.rs", DiagnosticFormat::Full);
    std::process::exit(1);
}
