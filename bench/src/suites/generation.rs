//! How long the generators take on files from outside.

use std::path::PathBuf;

use anyhow::{Context, Result};

use crate::Options;
use crate::race::{Contender, race};
use crate::report::Report;
use crate::workshop::Workshop;

pub fn run_parsegen(workshop: &Workshop, options: &Options) -> Result<Report> {
    compare(workshop, options, &options.grammars, ["parsegen", "bison"])
}

pub fn run_lexgen(workshop: &Workshop, options: &Options) -> Result<Report> {
    compare(workshop, options, &options.scanners, ["lexgen", "flex"])
}

fn compare(
    workshop: &Workshop,
    options: &Options,
    files: &[PathBuf],
    [ours, peer]: [&'static str; 2],
) -> Result<Report> {
    let mut report = Report::new(&format!("Running {ours}"));
    for file in files {
        let path = file.canonicalize().with_context(|| format!("no file {}", file.display()))?;
        let contenders = [ours, peer].map(|tool| {
            let arguments = ["-o".as_ref(), "generated.c".as_ref(), path.as_os_str()];
            Contender::new(tool, workshop.command(tool, arguments))
        });
        let name = path.file_name().unwrap_or_default().to_string_lossy();
        report.add(&name, race(workshop, &contenders, options.rounds)?);
    }
    Ok(report.comparing(&[(ours, peer)]))
}
