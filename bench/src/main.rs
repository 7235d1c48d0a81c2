//! Builds our tools and their peers, checks that all give the same answers, and prints ratios.

mod chart;
mod lexicon;
mod meter;
mod outside_grammar;
mod race;
mod report;
mod sentences;
mod suites;
mod texts;
mod workshop;

use std::path::PathBuf;

use clap::Parser;

use crate::suites::Suite;
use crate::workshop::Workshop;

/// Measures the Muskox tools beside their peers, in one run, and prints Markdown tables.
#[derive(Parser)]
struct Options {
    /// What to measure [default: everything]
    suites: Vec<Suite>,
    /// How often each contender runs; its best time counts
    #[arg(long, default_value_t = 7, value_parser = clap::value_parser!(u32).range(1..))]
    rounds: u32,
    /// Only the workloads whose names hold this text
    #[arg(long, value_name = "TEXT", default_value = "")]
    only: String,
    /// A grammar to generate a parser from (repeatable)
    #[arg(long = "grammar", value_name = "FILE.y")]
    grammars: Vec<PathBuf>,
    /// A grammar whose parser to run (repeatable). FILE.tokens has a sentence of token codes on
    /// each line; FILE.h, if there is one, defines YYLTYPE and YYLLOC_DEFAULT
    #[arg(long = "parser", value_name = "FILE.y")]
    parsers: Vec<PathBuf>,
    /// A grammar whose conflicts to explain (repeatable)
    #[arg(long, value_name = "FILE.y")]
    conflicts: Vec<PathBuf>,
    /// A scanner to generate (repeatable)
    #[arg(long = "scanner", value_name = "FILE.l")]
    scanners: Vec<PathBuf>,
    /// A folder of C files for the scanners to read
    #[arg(long, value_name = "FOLDER", default_value = "/usr/include")]
    c_sources: PathBuf,
    /// A folder of Lua files to parse, whole and broken
    #[arg(long, value_name = "FOLDER")]
    lua_sources: Option<PathBuf>,
    /// Draw the mean ratios with default options
    #[arg(long, value_name = "FILE.svg")]
    chart: Option<PathBuf>,
    /// Use the commands in this folder, and build none
    #[arg(long, value_name = "FOLDER")]
    tools: Option<PathBuf>,
}

fn main() -> anyhow::Result<()> {
    let mut arguments = std::env::args_os().skip(1);
    if arguments.next().is_some_and(|first| first == meter::FLAG) {
        return meter::run(arguments);
    }
    let options = Options::parse();
    let workshop = Workshop::open(options.tools.as_deref())?;
    let all = <Suite as clap::ValueEnum>::value_variants();
    let mut headlines = Vec::new();
    for suite in if options.suites.is_empty() { all } else { &options.suites } {
        let report = suite.run(&workshop, &options)?;
        report.print();
        headlines.extend(report.headlines());
    }
    if let Some(path) = &options.chart {
        std::fs::write(path, chart::svg(&headlines))?;
    }
    Ok(())
}
