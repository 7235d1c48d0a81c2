//! A scanner generator: it reads a flex specification, and writes a scanner in C or in Rust.
//!
//! A Rust project calls [`build`] from its `build.rs`. Everything else is the `lexgen` command.
//!
//! The modules follow the stages, which `pipeline` calls in order:
//!
//! ```text
//! source -> spec -> regex -> nfa -> dfa -> minimal dfa -> plan -> emit
//! ```

// What only the command uses is linted in the build that has the command.
#![cfg_attr(not(feature = "cli"), allow(dead_code, unused_imports))]

#[cfg(feature = "cli")]
#[doc(hidden)]
pub mod cli;
mod dfa;
mod emit;
mod examples;
mod findings;
#[cfg(all(fuzzing, feature = "cli"))]
pub mod fuzzing;
#[doc(hidden)]
pub mod interpret;
mod limits;
mod nfa;
mod pipeline;
mod plan;
mod regex;
#[cfg(feature = "cli")]
mod report;
mod spec;
#[cfg(feature = "cli")]
mod summary;
mod warnings;

/// Generates the Rust scanner of the specification at `path`. Call it from a `build.rs`.
///
/// `src/calc.l` gives `$OUT_DIR/calc.lex.rs`, which a module takes in with
/// `include!(concat!(env!("OUT_DIR"), "/calc.lex.rs"));`. The actions are Rust, whether or not the
/// file says `%option language="rust"`. Cargo shows the warnings, and runs the script again when
/// the file changes.
///
/// If the specification has faults, this prints them all and ends the process with status 1.
///
/// ```no_run
/// lexgen::build("src/calc.l");
/// ```
pub fn build(path: impl AsRef<std::path::Path>) {
    common::build_script::run(path.as_ref(), "lex.rs", pipeline::rust_scanner);
}
