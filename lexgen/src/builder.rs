//! The generator as a `build.rs` uses it. Beside the command, it alone touches files.

use std::path::{Path, PathBuf};

use common::build_script::{BuildError, Job};
use common::choice::{Language, Style};
use common::deep_stack;
use common::diagnostic::Diagnostic;
use common::source::Source;

use crate::generate::generate;
use crate::options::Options;

/// Advice that names a flag, and what a `build.rs` is told in its place.
const ADVICE: &[(&str, &str)] = &[("`-7` or `%option 7bit`", "the option `7bit`")];

/// Generates a Rust scanner from a `build.rs`. The actions are Rust, whatever the file says.
///
/// ```no_run
/// // build.rs
/// fn main() -> Result<(), lexgen::BuildError> {
///     lexgen::Builder::new("src/calc.l").build()?;
///     Ok(())
/// }
/// ```
///
/// ```text
/// // src/scanner.rs
/// include!(concat!(env!("OUT_DIR"), "/calc.lex.rs"));
/// ```
#[derive(Clone, Debug)]
#[must_use]
pub struct Builder {
    job: Job,
    options: Options,
}

impl Builder {
    /// A builder for the specification at `path`, which starts at the folder of `Cargo.toml`.
    pub fn new(path: impl AsRef<Path>) -> Self {
        let job = Job { advice: ADVICE, ..Job::new(path.as_ref(), "lex.rs") };
        let options = Options::default().language(Language::Rust);
        Self { job, options: options.max_nesting(deep_stack::MAX_NESTING) }
    }

    /// The file to write, in place of `<stem>.lex.rs`. A relative path starts at `$OUT_DIR`.
    pub fn output(mut self, path: impl Into<PathBuf>) -> Self {
        self.job.output = path.into();
        self
    }

    /// See [`Options::style`].
    pub fn style(self, style: Style) -> Self {
        Self { options: self.options.style(style), ..self }
    }

    /// See [`Options::option`].
    pub fn option(self, option: &str) -> Self {
        Self { options: self.options.option(option), ..self }
    }

    /// The deepest nesting in a pattern. The default is 1,000.
    pub fn max_nesting(self, limit: usize) -> Self {
        Self { options: self.options.max_nesting(limit), ..self }
    }

    /// See [`Options::max_nfa_states`].
    pub fn max_nfa_states(self, limit: usize) -> Self {
        Self { options: self.options.max_nfa_states(limit), ..self }
    }

    /// See [`Options::max_states`].
    pub fn max_states(self, limit: usize) -> Self {
        Self { options: self.options.max_states(limit), ..self }
    }

    /// The largest specification to read, in MiB. The default is 64.
    pub fn max_file_size(mut self, mebibytes: u64) -> Self {
        self.job.max_file_size = mebibytes;
        self
    }

    /// Writes the scanner, and gives its path. Cargo is told to run the build script again when the
    /// specification changes, and is given the warnings.
    ///
    /// # Errors
    ///
    /// If the specification has an error, if a file cannot be read or written, or if this script
    /// has written another scanner to the same path.
    pub fn build(&self) -> Result<PathBuf, BuildError> {
        self.job.build(|source| self.generate(source))
    }

    fn generate(&self, source: &Source) -> (Option<String>, Vec<Diagnostic>) {
        let options = &self.options;
        match deep_stack::with_room_for(options.limits.nesting, || generate(source, options)) {
            Ok(generated) => (generated.scanner.map(|file| file.text), generated.diagnostics),
            Err(fault) => (None, vec![fault]),
        }
    }
}

/// Writes the Rust scanner for the specification at `path` to `$OUT_DIR/<stem>.lex.rs`.
///
/// Unlike [`Builder`], after an error it prints the diagnostics and exits with status 1.
///
/// ```no_run
/// lexgen::build("src/calc.l");
/// ```
pub fn build(path: impl AsRef<Path>) {
    let builder = Builder::new(path);
    builder.job.build_or_exit(|source| builder.generate(source));
}
