//! How long it takes to explain the conflicts of grammars from outside.

use anyhow::{Context, Result};

use crate::Options;
use crate::race::{Contender, race};
use crate::report::Report;
use crate::workshop::Workshop;

/// Bison can take minutes, which no noise could hide, so it runs only once.
pub fn run(workshop: &Workshop, options: &Options) -> Result<Report> {
    let mut report = Report::new("Explaining conflicts");
    for file in &options.conflicts {
        let path = file.canonicalize().with_context(|| format!("no file {}", file.display()))?;
        let mut scores = Vec::new();
        for (tool, rounds) in [("parsegen", options.rounds), ("bison", 1)] {
            let flags = ["-Wcounterexamples", "-o", "generated.c"].map(AsRef::as_ref);
            let command = workshop.command(tool, flags.into_iter().chain([path.as_os_str()]));
            scores.extend(race(workshop, &[Contender::new(tool, command)], rounds)?);
        }
        report.add(&path.file_name().unwrap_or_default().to_string_lossy(), scores);
    }
    Ok(report.comparing(&[("parsegen", "bison")]))
}
