//! What is measured: a module for each suite.

mod c_parsers;
mod generation;
mod rust_parsers;

use crate::Options;
use crate::workshop::Workshop;

#[derive(Clone, Copy, clap::ValueEnum)]
pub enum Suite {
    /// C parsers on an array of tokens, against Bison
    CParsers,
    /// Rust parsers on an array of tokens, against LALRPOP
    RustParsers,
    /// A C scanner and parser on JSON text, against flex with Bison
    JsonPair,
    /// The generators themselves, on the files of --grammar and --scanner
    Generation,
}

impl Suite {
    pub fn run(self, workshop: &Workshop, options: &Options) -> anyhow::Result<()> {
        match self {
            Self::CParsers => c_parsers::run(workshop, options),
            Self::RustParsers => rust_parsers::run(workshop, options),
            Self::JsonPair => c_parsers::run_pair(workshop, options),
            Self::Generation => generation::run(workshop, options),
        }
    }
}
