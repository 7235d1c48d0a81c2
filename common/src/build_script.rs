//! What the generators' `Builder`s and `build` functions share: files, and talking to Cargo.

use std::collections::BTreeMap;
use std::path::{Path, PathBuf};
use std::sync::{Mutex, PoisonError};
use std::{fmt, fs};

use crate::choice::DiagnosticFormat;
use crate::diagnostic::{Colour, Diagnostic};
use crate::encoding::printable;
use crate::files::{self, GeneratedFile};
use crate::source::Source;
use crate::terminal;

/// Each output that this process has written, with the name of its input.
static WRITTEN: Mutex<BTreeMap<PathBuf, String>> = Mutex::new(BTreeMap::new());

/// One file for a `build.rs` to generate.
#[derive(Clone, Debug)]
pub struct Job {
    pub input: PathBuf,
    /// A relative path starts at `$OUT_DIR`.
    pub output: PathBuf,
    /// In MiB.
    pub max_file_size: u64,
    /// Advice that names a flag, and what a `build.rs` is told in its place. A limit needs no
    /// entry: `--max-states` becomes `Builder::max_states`.
    pub advice: &'static [(&'static str, &'static str)],
}

/// Why a `Builder` wrote nothing.
///
/// `Debug` and `Display` both draw the diagnostics, so `?` in `main` and `unwrap` show them well.
#[derive(Clone)]
pub struct BuildError {
    source: Box<Source>,
    diagnostics: Vec<Diagnostic>,
}

impl Job {
    /// The job of turning `input` into `$OUT_DIR/<stem>.<extension>`.
    pub fn new(input: &Path, extension: &str) -> Self {
        let mut name = input.file_stem().unwrap_or_default().to_owned();
        name.push(format!(".{extension}"));
        let (input, output) = (input.to_owned(), name.into());
        Self { input, output, max_file_size: files::MAX_FILE_SIZE, advice: &[] }
    }

    /// Does the job for a `Builder`, and gives the path of the output. Warnings go to Cargo.
    ///
    /// `generate` gives the code, if there can be any, and the diagnostics.
    pub fn build(
        &self,
        generate: impl FnOnce(&Source) -> (Option<String>, Vec<Diagnostic>),
    ) -> Result<PathBuf, BuildError> {
        self.write(generate, Diagnostic::error, summarise)
    }

    /// Does the job for `build`. An error ends the process with status 1, which fails the build
    /// without a panic's noise. To replace an earlier output is only worth a warning here, because
    /// the script may have copied that file away.
    pub fn build_or_exit(
        &self,
        generate: impl FnOnce(&Source) -> (Option<String>, Vec<Diagnostic>),
    ) {
        if let Err(error) = self.write(generate, Diagnostic::warning, draw) {
            terminal::report(&error.diagnostics, &error.source, DiagnosticFormat::Full);
            std::process::exit(1);
        }
    }

    fn write(
        &self,
        generate: impl FnOnce(&Source) -> (Option<String>, Vec<Diagnostic>),
        on_overwrite: fn(String) -> Diagnostic,
        show_warnings: fn(&[Diagnostic], &Source) -> String,
    ) -> Result<PathBuf, BuildError> {
        let fail = |fault| self.error(Source::new("build.rs", ""), vec![fault]);
        println!("cargo::rerun-if-changed={}", watched(&self.input));
        let source = files::read_source(&self.input, self.max_file_size).map_err(fail)?;
        let (code, mut diagnostics) = generate(&source);
        let Some(text) = code.filter(|_| !diagnostics.iter().any(Diagnostic::is_error)) else {
            return Err(self.error(source, diagnostics));
        };
        let output = GeneratedFile::new(self.output_path().map_err(fail)?, text);
        let mut written = WRITTEN.lock().unwrap_or_else(PoisonError::into_inner);
        if let Some(earlier) = written.get(&output.path)
            && fs::read(&output.path).is_ok_and(|old| old != *output.bytes())
        {
            let (this, name) = (source.name(), self.output.display());
            let fault = on_overwrite(format!("{earlier} and {this} are both written to {name}"));
            diagnostics.push(fault.help("`Builder::output` gives one of them another name"));
            if diagnostics.iter().any(Diagnostic::is_error) {
                return Err(self.error(source, diagnostics));
            }
        }
        self.reword(&mut diagnostics);
        for line in show_warnings(&diagnostics, &source).lines() {
            println!("cargo::warning={line}");
        }
        // If the folder cannot be made, writing fails and says why.
        let _ = output.path.parent().map(fs::create_dir_all);
        files::write_all(std::slice::from_ref(&output), &[&self.input], || ()).map_err(fail)?;
        written.insert(output.path.clone(), source.name().to_owned());
        Ok(output.path)
    }

    fn output_path(&self) -> Result<PathBuf, Diagnostic> {
        match std::env::var_os("OUT_DIR") {
            _ if self.output.is_absolute() => Ok(self.output.clone()),
            Some(folder) => Ok(PathBuf::from(folder).join(&self.output)),
            None => {
                Err(Diagnostic::error("OUT_DIR is not set")
                    .help("call this function from a build.rs"))
            }
        }
    }

    fn error(&self, source: Source, mut diagnostics: Vec<Diagnostic>) -> BuildError {
        self.reword(&mut diagnostics);
        BuildError { source: Box::new(source), diagnostics }
    }

    /// Makes advice name what a `build.rs` can set, where it named a flag.
    fn reword(&self, diagnostics: &mut [Diagnostic]) {
        for remark in
            diagnostics.iter_mut().flat_map(|one| one.helps.iter_mut().chain(&mut one.notes))
        {
            for (flag, setting) in self.advice {
                *remark = remark.replace(flag, setting);
            }
            if let Some((limit, rest)) =
                remark.strip_prefix("--max-").and_then(|it| it.split_once(' '))
            {
                *remark = format!("`Builder::max_{}` {rest}", limit.replace('-', "_"));
            }
        }
    }
}

impl BuildError {
    /// The errors, and the warnings that came with them.
    pub fn diagnostics(&self) -> &[Diagnostic] {
        &self.diagnostics
    }

    /// The file that their spans point into.
    pub fn file(&self) -> &Source {
        &self.source
    }
}

impl fmt::Display for BuildError {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str(draw(&self.diagnostics, &self.source).trim_end())
    }
}

/// It begins on a new line, as it follows `Error: ` or the words of a panic.
impl fmt::Debug for BuildError {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(formatter, "\n{self}")
    }
}

impl std::error::Error for BuildError {}

/// What Cargo is to watch for changes of `input`. A path that a line of UTF-8 cannot hold would be
/// misread, or read as further commands, so the nearest folder that it can hold stands in.
fn watched(input: &Path) -> &str {
    let fits =
        |path: &&str| !path.is_empty() && !path.contains(['\n', '\r']) && path.trim_end() == *path;
    input.ancestors().filter_map(Path::to_str).find(fits).unwrap_or(".")
}

fn draw(diagnostics: &[Diagnostic], source: &Source) -> String {
    terminal::render_all(diagnostics, source, DiagnosticFormat::Full, Colour::Off, "")
}

/// A line for each of the first few warnings, and one for its advice. Cargo repeats them on every
/// build.
fn summarise(warnings: &[Diagnostic], source: &Source) -> String {
    const MOST_SHOWN: usize = 10;
    let mut lines = Vec::new();
    for warning in warnings.iter().take(MOST_SHOWN) {
        lines.push(warning.short(source));
        let help = warning.helps.first().and_then(|help| help.lines().next());
        lines.extend(help.map(|help| format!("  help: {}", printable(help))));
    }
    if warnings.len() > MOST_SHOWN {
        lines.push(format!("{}: and {} more", source.name(), warnings.len() - MOST_SHOWN));
    }
    lines.join("\n")
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_second_file_does_not_replace_the_output_of_the_first() {
        let folder = tempfile::tempdir().unwrap();
        let build = |name: &str| {
            let input = folder.path().join(name);
            fs::write(&input, name).unwrap();
            let job = Job { output: folder.path().join("out/a.rs"), ..Job::new(&input, "rs") };
            job.build(|source| (Some(source.text().to_owned()), Vec::new()))
        };
        let output = build("a.x").unwrap();
        build("a.x").unwrap();
        assert!(build("a.z").unwrap_err().to_string().contains("a.z are both written to"));
        assert_eq!(fs::read_to_string(&output).unwrap(), "a.x\n");
        fs::remove_file(output).unwrap();
        build("a.z").unwrap();
    }

    #[test]
    fn a_path_cannot_break_out_of_its_line() {
        assert_eq!(watched(Path::new("src/a b.y")), "src/a b.y");
        assert_eq!(watched(Path::new("src/a\ncargo::rustc-cfg=x/a.y")), "src");
        assert_eq!(watched(Path::new("a.y ")), ".");
    }

    #[test]
    fn many_warnings_take_few_lines() {
        let warnings = vec![Diagnostic::warning("odd").note("long\nnote"); 500];
        let summary = summarise(&warnings, &Source::new("a.y", ""));
        assert_eq!(summary, "a.y: warning: odd\n".repeat(10) + "a.y: and 490 more");
    }

    #[test]
    fn advice_names_no_flag() {
        let advice = &[("--verbose", "`%verbose`")];
        let job = Job { advice, ..Job::new(Path::new("Cargo.toml"), "rs") };
        let fault =
            Diagnostic::error("bad").help("--max-nfa-states raises it").help("try --verbose");
        let error = job.build(|_| (None, vec![fault])).unwrap_err();
        let helps = &error.diagnostics()[0].helps;
        assert_eq!(helps, &["`Builder::max_nfa_states` raises it", "try `%verbose`"]);
    }
}
