//! A temporary folder in which to run commands.

use std::env::consts::EXE_SUFFIX;
use std::fs::{self, File};
use std::io::{Read, Seek, Write};
use std::path::{Path, PathBuf};
use std::process::Command;
use std::time::Duration;

use wait_timeout::ChildExt;

/// Only a command that hangs takes this long.
const PATIENCE: Duration = Duration::from_secs(600);
const WARNINGS: [&str; 4] = ["-Wall", "-Wextra", "-pedantic", "-Werror"];

/// A folder that is removed when dropped, unless the test fails.
pub struct Scratch {
    folder: tempfile::TempDir,
}

/// What a command did.
#[derive(Clone, Debug)]
#[must_use = "check the outcome"]
pub struct Run {
    pub command: String,
    /// `None` after a signal.
    pub status: Option<i32>,
    pub stdout: String,
    pub stderr: String,
}

impl Run {
    /// Asserts that the command succeeded, and gives its standard output.
    #[track_caller]
    pub fn success(self) -> String {
        self.exits(0).stdout
    }

    /// Asserts that the command exited with status 1, and gives its standard error.
    #[track_caller]
    pub fn failure(self) -> String {
        self.exits(1).stderr
    }

    #[track_caller]
    pub fn exits(self, status: i32) -> Self {
        assert_eq!(self.status, Some(status), "{}\n{}\n{}", self.command, self.stdout, self.stderr);
        self
    }
}

impl Scratch {
    pub fn new() -> Self {
        Self { folder: tempfile::tempdir().expect("a temporary folder") }
    }

    /// The path of `tested-lexgen` or `tested-parsegen`, given `lexgen` or `parsegen`.
    pub fn tool(name: &str) -> PathBuf {
        let test = std::env::current_exe().expect("the path of this test");
        test.ancestors()
            .nth(2)
            .expect("Cargo's output folder")
            .join(format!("tested-{name}{EXE_SUFFIX}"))
    }

    pub fn path(&self, name: &str) -> PathBuf {
        self.folder.path().join(name)
    }

    pub fn write(&self, name: &str, contents: impl AsRef<[u8]>) -> &Self {
        fs::write(self.path(name), contents).unwrap_or_else(|error| panic!("{name}: {error}"));
        self
    }

    /// Copies a file into the folder, and gives its name there.
    pub fn copy(&self, path: &Path) -> String {
        let name = path.file_name().expect("a file").to_string_lossy().into_owned();
        fs::copy(path, self.path(&name)).unwrap_or_else(|error| panic!("{path:?}: {error}"));
        name
    }

    /// Gives `program` another `name`, in the folder. Windows lets few users make symbolic links.
    pub fn alias(&self, program: impl AsRef<Path>, name: &str) -> &Self {
        let alias = self.path(&format!("{name}{EXE_SUFFIX}"));
        #[cfg(unix)]
        let made = std::os::unix::fs::symlink(program, alias);
        #[cfg(not(unix))]
        let made = fs::copy(program, alias);
        made.unwrap_or_else(|error| panic!("{name}: {error}"));
        self
    }

    pub fn read(&self, name: &str) -> String {
        let bytes = fs::read(self.path(name)).unwrap_or_else(|error| panic!("{name}: {error}"));
        String::from_utf8_lossy(&bytes).into_owned()
    }

    /// The names in the folder, sorted.
    pub fn list(&self) -> Vec<String> {
        let entries = fs::read_dir(self.folder.path()).expect("the folder exists").flatten();
        let mut names: Vec<_> = entries.map(|e| e.file_name().to_string_lossy().into()).collect();
        names.sort();
        names
    }

    pub fn lexgen(&self, arguments: &[&str]) -> Run {
        self.run(Self::tool("lexgen"), arguments, "")
    }

    pub fn parsegen(&self, arguments: &[&str]) -> Run {
        self.run(Self::tool("parsegen"), arguments, "")
    }

    /// Compiles C99; any warning is an error.
    pub fn cc(&self, arguments: &[&str]) -> Run {
        self.run("cc", &[&["-std=c99"], &WARNINGS[..], arguments].concat(), "")
    }

    /// Compiles C++17; any warning is an error.
    pub fn cpp(&self, arguments: &[&str]) -> Run {
        self.run("c++", &[&["-std=c++17", "-x", "c++"], &WARNINGS[..], arguments].concat(), "")
    }

    /// Compiles Rust under clippy; any warning is an error, and so is `unsafe`.
    pub fn rustc(&self, arguments: &[&str]) -> Run {
        let strict = ["--edition=2024", "-Dwarnings", "-Funsafe_code"];
        self.run("clippy-driver", &[&strict, arguments].concat(), "")
    }

    /// Sets `fragment` in an article, which becomes `view.pdf`. Gives what pdflatex prints, where a
    /// box that is too large for the page is called "Overfull".
    #[track_caller]
    pub fn pdflatex(&self, fragment: &str) -> String {
        let preamble = "\\documentclass{article}\n\\usepackage{tikz}\n\\begin{document}";
        self.write("view.tex", format!("{preamble}\n{fragment}\\end{{document}}\n"));
        let flags = ["-no-shell-escape", "-interaction=nonstopmode", "-halt-on-error", "view.tex"];
        self.run("pdflatex", &flags, "").success()
    }

    /// Runs a program, such as `make` or `./parser`, with `input` on its standard input.
    pub fn run(
        &self,
        program: impl AsRef<Path>,
        arguments: &[&str],
        input: impl AsRef<[u8]>,
    ) -> Run {
        let program = program.as_ref();
        if program.starts_with(".") {
            let local = self.folder.path().join(program);
            return self.run_command(Command::new(local).args(arguments), input);
        }
        // MinGW has no sanitizers, and does not call its output `a.out`.
        let is_known = |it: &&&str| !(cfg!(windows) && it.starts_with("-fsanitize"));
        let is_compiler = program == Path::new("cc") || program == Path::new("c++");
        let is_unnamed = !arguments.iter().any(|it| ["-o", "-c", "-E"].contains(it));
        let name: &[&str] =
            if cfg!(windows) && is_compiler && is_unnamed { &["-o", "a.out.exe"] } else { &[] };
        self.run_command(
            Command::new(program).args(arguments.iter().filter(is_known)).args(name),
            input,
        )
    }

    /// Runs a command that the caller has prepared.
    pub fn run_command(&self, command: &mut Command, input: impl AsRef<[u8]>) -> Run {
        self.try_run(command, input.as_ref()).unwrap_or_else(|error| panic!("{command:?}: {error}"))
    }

    fn try_run(&self, command: &mut Command, input: &[u8]) -> std::io::Result<Run> {
        let (mut stdin, stdout, stderr) =
            (tempfile::tempfile()?, tempfile::tempfile()?, tempfile::tempfile()?);
        stdin.write_all(input)?;
        stdin.rewind()?;
        command.current_dir(self.folder.path()).stdin(stdin);
        let mut child = command.stdout(stdout.try_clone()?).stderr(stderr.try_clone()?).spawn()?;
        let Some(status) = child.wait_timeout(PATIENCE)? else {
            child.kill()?;
            child.wait()?;
            return Err(std::io::ErrorKind::TimedOut.into());
        };
        let text = |mut file: File| -> std::io::Result<String> {
            let mut bytes = Vec::new();
            file.rewind()?;
            file.read_to_end(&mut bytes)?;
            let text = String::from_utf8_lossy(&bytes);
            // There the C library writes two bytes for the end of a line.
            Ok(if cfg!(windows) { text.replace("\r\n", "\n") } else { text.into_owned() })
        };
        let command = format!("{command:?}");
        Ok(Run { command, status: status.code(), stdout: text(stdout)?, stderr: text(stderr)? })
    }
}

impl Default for Scratch {
    fn default() -> Self {
        Self::new()
    }
}

impl Drop for Scratch {
    fn drop(&mut self) {
        self.folder.disable_cleanup(std::thread::panicking());
    }
}
