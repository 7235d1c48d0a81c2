//! The generator as a `build.rs` uses it. Beside the command, it alone touches files.

use std::path::{Path, PathBuf};

use common::build_script::{BuildError, Job};
use common::choice::{Language, Style};
use common::diagnostic::Diagnostic;
use common::source::Source;

use crate::{Method, Notation, Options};

/// Advice that names a flag, and what a `build.rs` is told in its place.
const ADVICE: &[(&str, &str)] = &[
    ("`--algorithm ielr`", "`Builder::method(Method::Ielr)`"),
    ("`--algorithm lalr`", "`Builder::method(Method::Lalr)`"),
    ("`--algorithm slr`", "`Builder::method(Method::Slr)`"),
    ("`--algorithm lr1`", "`Builder::method(Method::Lr1)`"),
    ("-F overrides the file, where -D", "`force_define` overrides the file, where `define`"),
    ("the command line defines", "the build script defines"),
    // Only the command can do these.
    ("`--format json`", "`parsegen --show conflicts --format json`"),
    ("`--transform ", "`parsegen --transform "),
    ("--transform left-recursion removes", "`parsegen --transform left-recursion` removes"),
    ("--show, --parse and", "the command's --show, --parse and"),
];

/// Generates a Rust parser from a `build.rs`.
///
/// ```no_run
/// // build.rs
/// fn main() -> Result<(), parsegen::BuildError> {
///     parsegen::Builder::new("src/calc.y").method(parsegen::Method::Ielr).build()?;
///     Ok(())
/// }
/// ```
///
/// ```text
/// // src/parser.rs
/// include!(concat!(env!("OUT_DIR"), "/calc.tab.rs"));
/// ```
#[derive(Clone, Debug)]
#[must_use]
pub struct Builder {
    job: Job,
    options: Options,
}

impl Builder {
    /// A builder for the grammar at `path`, which starts at the folder of `Cargo.toml`.
    pub fn new(path: impl AsRef<Path>) -> Self {
        let mut job = Job::new(path.as_ref(), "tab.rs");
        job.advice = ADVICE;
        let options = Options::default()
            .notation(Notation::Bison)
            .language(Language::Rust)
            .explain_conflicts(true);
        Self { job, options }.allow_conflicts(false)
    }

    /// The file to write, in place of `<stem>.tab.rs`. A relative path starts at `$OUT_DIR`.
    pub fn output(mut self, path: impl Into<PathBuf>) -> Self {
        self.job.output = path.into();
        self
    }

    /// See [`Options::method`].
    pub fn method(self, method: Method) -> Self {
        Self { options: self.options.method(method), ..self }
    }

    /// See [`Options::style`].
    pub fn style(self, style: Style) -> Self {
        Self { options: self.options.style(style), ..self }
    }

    /// See [`Options::define`].
    pub fn define(self, name: &str, value: &str) -> Self {
        Self { options: self.options.define(name, value), ..self }
    }

    /// See [`Options::force_define`].
    pub fn force_define(self, name: &str, value: &str) -> Self {
        Self { options: self.options.force_define(name, value), ..self }
    }

    /// See [`Options::warning`]. No word makes a conflict acceptable.
    pub fn warning(self, word: &str) -> Self {
        Self { options: self.options.warning(word), ..self }
    }

    /// Whether a conflict that `%expect` does not cover is only a warning. By default it is an
    /// error, because the parser would reject some sentences of the grammar.
    pub fn allow_conflicts(mut self, allow: bool) -> Self {
        self.options.overrides.initial.warnings.conflicts_are_errors = !allow;
        self
    }

    /// See [`Options::max_states`].
    pub fn max_states(self, limit: usize) -> Self {
        Self { options: self.options.max_states(limit), ..self }
    }

    /// See [`Options::max_symbols`].
    pub fn max_symbols(self, limit: usize) -> Self {
        Self { options: self.options.max_symbols(limit), ..self }
    }

    /// The largest grammar to read, in MiB. The default is 64.
    pub fn max_file_size(mut self, mebibytes: u64) -> Self {
        self.job.max_file_size = mebibytes;
        self
    }

    /// Writes the parser, and gives its path. Cargo is told to run the build script again when the
    /// grammar changes, and is given the warnings.
    ///
    /// # Errors
    ///
    /// If the grammar has an error or an unexpected conflict, if a file cannot be read or written,
    /// or if this script has written another parser to the same path.
    pub fn build(&self) -> Result<PathBuf, BuildError> {
        self.job.build(|source| self.generate(source))
    }

    fn generate(&self, source: &Source) -> (Option<String>, Vec<Diagnostic>) {
        let generated = crate::generate(source, &self.options);
        (generated.parser.map(|file| file.text), generated.diagnostics)
    }
}

/// Writes the Rust parser for the grammar at `path` to `$OUT_DIR/<stem>.tab.rs`.
///
/// Unlike [`Builder`], it only warns of conflicts, and after an error it prints the diagnostics
/// and exits with status 1.
pub fn build(path: impl AsRef<Path>) {
    let builder = Builder::new(path).allow_conflicts(true);
    builder.job.build_or_exit(|source| builder.generate(source));
}
