//! The folder in which contenders are built, and the tools that build them.

use std::ffi::OsStr;
use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;

use anyhow::{Context, Result, ensure};

use crate::meter::{Cost, measure};
use crate::race::Contender;

pub struct Workshop {
    folder: PathBuf,
    tools: PathBuf,
}

impl Workshop {
    /// Builds our commands in release mode, unless `tools` holds them.
    pub fn open(tools: Option<&Path>) -> Result<Self> {
        let folder = bench_folder().join("target/work");
        fs::create_dir_all(&folder)?;
        let tools = match tools {
            Some(tools) => tools.canonicalize().context("no such folder of tools")?,
            None => {
                let packages = [
                    "muskox-lexgen",
                    "muskox-parsegen",
                    "muskox-calc",
                    "muskox-intc",
                    "muskox-lsp",
                ];
                let arguments = packages.map(|name| format!("--package={name}"));
                cargo_build(&bench_folder().join(".."), &arguments)?
            }
        };
        Ok(Self { folder, tools })
    }

    /// A path in the workshop, where all commands run.
    pub fn path(&self, name: &str) -> PathBuf {
        self.folder.join(name)
    }

    /// A command of ours, a program built here (`./name`), or a peer on `PATH`.
    pub fn command<S: AsRef<OsStr>>(
        &self,
        program: &str,
        arguments: impl IntoIterator<Item = S>,
    ) -> Command {
        let mut command = Command::new(match program {
            "lexgen" | "parsegen" | "calc" | "intc" | "muskox-lsp" => self.tools.join(program),
            _ if program.starts_with("./") => self.path(program),
            _ => program.into(),
        });
        command.args(arguments);
        command
    }

    /// A contender that is a `program` without arguments.
    pub fn contender(&self, name: &str, program: &str) -> Contender {
        Contender::new(name, self.command::<&str>(program, []))
    }

    /// Runs a step of a build, which must succeed.
    pub fn run(&self, program: &str, arguments: &[&str]) -> Result<Cost> {
        Ok(measure(self, &self.command(program, arguments), None)?.cost)
    }

    /// Compiles one C file with `cc -O2`, to the file of that name with `.o` added.
    pub fn compile(&self, file: &str, flags: &[&str]) -> Result<Object> {
        let object = format!("{file}.o");
        let cost = self.run("cc", &[&["-O2", "-c", file, "-o", &object], flags].concat())?;
        self.weigh(&object, cost)
    }

    /// Compiles `program.rs` as Cargo's release profile does, but in one unit.
    pub fn rustc(&self, program: &str, peers: &Peers) -> Result<Object> {
        let file = format!("{program}.rs");
        let mut flags =
            vec!["--edition=2024", "-Copt-level=3", "-Ccodegen-units=1", "--emit=obj,link", &file];
        flags.extend(peers.link.iter().map(String::as_str));
        let cost = self.run("rustc", &flags)?;
        self.weigh(&format!("{program}.o"), cost)
    }

    fn weigh(&self, object: &str, cost: Cost) -> Result<Object> {
        let listing = measure(self, &self.command("size", [object]), None)?.answer;
        let sections = listing.lines().nth(1).unwrap_or_default().split_whitespace().take(2);
        let bytes = sections.map(str::parse::<u64>).sum::<Result<_, _>>()?;
        Ok(Object { bytes, compile_seconds: cost.seconds })
    }

    /// Writes an input, and gives its path.
    pub fn input(&self, name: &str, text: impl AsRef<[u8]>) -> Result<PathBuf> {
        fs::write(self.path(name), text)?;
        Ok(self.path(name))
    }
}

/// Rust tools that Cargo has built. The default is none.
#[derive(Default)]
pub struct Peers {
    folder: PathBuf,
    /// The flags with which rustc finds their library.
    link: Vec<String>,
}

impl Peers {
    pub fn build() -> Result<Self> {
        let packages = ["muskox-peers", "lalrpop-util"].map(|name| format!("--package={name}"));
        Self::of("peers", &packages, "lalrpop_util")
    }

    pub fn logos(features: &str) -> Result<Self> {
        Self::of("logos", &[format!("--features={features}")], "logos")
    }

    pub fn editors() -> Result<Self> {
        Self::of("editors", &[], "peers")
    }

    fn of(project: &str, arguments: &[String], library: &str) -> Result<Self> {
        let folder = cargo_build(&bench_folder().join(project), arguments)?;
        let path = folder.display();
        let link = vec![
            format!("-Ldependency={path}/deps"),
            format!("--extern={library}={path}/lib{library}.rlib"),
        ];
        Ok(Self { folder, link })
    }

    pub fn program(&self, name: &str) -> String {
        self.folder.join(name).display().to_string()
    }
}

/// What it took to compile generated code.
#[derive(Clone, Copy)]
pub struct Object {
    /// Code and initialised data.
    pub bytes: u64,
    pub compile_seconds: f64,
}

/// The path of a file under `bench/workloads`.
pub fn workload(name: &str) -> String {
    bench_folder().join("workloads").join(name).display().to_string()
}

pub fn bench_folder() -> &'static Path {
    Path::new(env!("CARGO_MANIFEST_DIR"))
}

/// Builds the Cargo project in `folder` in release mode, and tells where its programs are.
pub fn cargo_build(folder: &Path, arguments: &[String]) -> Result<PathBuf> {
    let mut cargo = Command::new("cargo");
    cargo.args(["build", "--release", "--target-dir=target"]).args(arguments).current_dir(folder);
    ensure!(cargo.status()?.success(), "{cargo:?} failed");
    Ok(folder.join("target/release"))
}
