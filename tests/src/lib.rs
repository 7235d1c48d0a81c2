//! What the end-to-end tests share: a scratch folder in which to run the generators, compilers and
//! programs, data-driven cases, and random specifications.

mod cases;
pub mod large_grammar;
pub mod page;
pub mod random_grammar;
pub mod random_scanner;
mod scratch;
mod suite;

pub use cases::{assert_matches_file, cases, repository, seeds};
pub use scratch::{Run, Scratch};
pub use suite::Suite;

/// The values of `--style` that give different code.
pub const STYLES: [&str; 2] = ["direct", "table"];
