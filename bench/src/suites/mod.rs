//! What is measured: a module for each suite.

mod generation;

use crate::Options;
use crate::workshop::Workshop;

#[derive(Clone, Copy, clap::ValueEnum)]
pub enum Suite {
    /// The generators themselves, on the files of --grammar and --scanner
    Generation,
}

impl Suite {
    pub fn run(self, workshop: &Workshop, options: &Options) -> anyhow::Result<()> {
        match self {
            Self::Generation => generation::run(workshop, options),
        }
    }
}
