//! What is measured: a module for each suite.

mod c_parsers;
mod c_scanners;
mod conflicts;
mod cxx_parsers;
mod editors;
mod generation;
mod intc;
mod language_server;
mod rust_parsers;
mod rust_scanners;
mod tool_growth;

use crate::Options;
use crate::report::Report;
use crate::workshop::Workshop;
pub use c_parsers::json_text;

#[derive(Clone, Copy, clap::ValueEnum)]
pub enum Suite {
    /// C scanners, against flex and re2c
    CScanners,
    /// C scanners that are large, reject or have variable trailing context, against flex
    LargeScanners,
    /// The worst cases of C scanners, at two sizes
    Growth,
    /// Rust scanners on text in memory, against logos
    RustScanners,
    /// Rust scanners that are large or have variable trailing context, against logos
    LargeRustScanners,
    /// The worst cases of Rust scanners, at two sizes
    RustGrowth,
    /// C parsers on an array of tokens, against Bison
    CParsers,
    /// The same for the grammars of --parser
    LargeParsers,
    /// C push parsers, against Bison's
    PushParsers,
    /// C parsers with lookahead correction, against Bison's
    LacParsers,
    /// C++ parser classes, against Bison's
    CxxParsers,
    /// GLR parsers in C, against Bison's
    GlrParsers,
    /// Rust parsers on an array of tokens, against LALRPOP
    RustParsers,
    /// A C scanner and parser on JSON text, against flex with Bison
    JsonPair,
    /// The repair of broken copies of the files of --lua-sources, against grmtools
    Repair,
    /// The syntax trees of the files of --lua-sources, against tree-sitter
    Trees,
    /// The interpreter, against Lua 5.4
    Intc,
    /// parsegen itself, on the files of --grammar
    Parsegen,
    /// lexgen itself, on the files of --scanner
    Lexgen,
    /// Explaining the conflicts of the files of --conflicts, against Bison's counterexamples
    Conflicts,
    /// The language server while the files of --grammar are edited, against a check by Bison
    LanguageServer,
    /// Every command and view, on generated files at two sizes
    ToolGrowth,
}

impl Suite {
    pub fn run(self, workshop: &Workshop, options: &Options) -> anyhow::Result<Report> {
        match self {
            Self::CScanners => c_scanners::run(workshop, options),
            Self::LargeScanners => c_scanners::run_large(workshop, options),
            Self::Growth => c_scanners::run_growth(workshop, options),
            Self::RustScanners => rust_scanners::run(workshop, options),
            Self::LargeRustScanners => rust_scanners::run_large(workshop, options),
            Self::RustGrowth => rust_scanners::run_growth(workshop, options),
            Self::CParsers => c_parsers::run_small(workshop, options),
            Self::LargeParsers => c_parsers::run_large(workshop, options),
            Self::PushParsers => c_parsers::run_pushed(workshop, options),
            Self::LacParsers => c_parsers::run_correcting(workshop, options),
            Self::GlrParsers => c_parsers::run_glr(workshop, options),
            Self::CxxParsers => cxx_parsers::run(workshop, options),
            Self::RustParsers => rust_parsers::run(workshop, options),
            Self::JsonPair => c_parsers::run_pair(workshop, options),
            Self::Repair => editors::run_repair(workshop, options),
            Self::Trees => editors::run_trees(workshop, options),
            Self::Intc => intc::run(workshop, options),
            Self::Parsegen => generation::run_parsegen(workshop, options),
            Self::Lexgen => generation::run_lexgen(workshop, options),
            Self::Conflicts => conflicts::run(workshop, options),
            Self::LanguageServer => language_server::run(workshop, options),
            Self::ToolGrowth => tool_growth::run(workshop, options).map(|()| Report::new("")),
        }
    }
}
