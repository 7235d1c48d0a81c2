//! Turns a Bison file into a parser, from a `build.rs`.
//!
//! ```no_run
//! // build.rs
//! parsegen::build("src/calc.y");
//! ```
//!
//! ```text
//! // src/parser.rs
//! include!(concat!(env!("OUT_DIR"), "/calc.tab.rs"));
//! ```

// What only the command uses is linted in the build that has the command.
#![cfg_attr(not(feature = "cli"), allow(dead_code, unused_imports))]

#[cfg(feature = "cli")]
#[doc(hidden)]
pub mod cli;
mod emit;
mod explain;
#[cfg(all(fuzzing, feature = "cli"))]
pub mod fuzzing;
mod grammar;
mod interpret;
mod ll1;
mod lower;
mod lr;
mod notation;
mod pipeline;
mod plan;
mod report;
mod sets;
mod settings;
mod syntax;
mod transform;
mod tree;

use std::path::Path;

use explain::Detail;
use settings::{OutputNames, Overrides};

/// Writes the Rust parser for the grammar at `path` to `$OUT_DIR/<stem>.tab.rs`.
///
/// Cargo is told to run the build script again when the grammar changes, and is given the
/// warnings. After an error the diagnostics are printed, and the process exits with status 1.
pub fn build(path: impl AsRef<Path>) {
    common::build_script::run(path.as_ref(), "tab.rs", |source, diagnostics| {
        let overrides = Overrides { language: Some("rust".to_owned()), ..Overrides::default() };
        let parser = pipeline::read(source, &overrides, diagnostics).and_then(|specification| {
            let analysis = pipeline::analyse(&specification, Detail::Unexpected, diagnostics)?;
            pipeline::emit(source, &specification, &analysis, &OutputNames::default(), diagnostics)
        });
        overrides.initial.warnings.apply(diagnostics);
        parser.map(|files| files.parser)
    });
}
