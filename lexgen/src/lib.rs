//! The `lexgen` library.

#[cfg(feature = "cli")]
#[doc(hidden)]
pub mod cli;
mod dfa;
mod emit;
#[doc(hidden)]
pub mod interpret;
mod limits;
mod nfa;
mod plan;
mod regex;
mod report;
mod spec;
