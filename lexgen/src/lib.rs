//! A scanner generator: it reads a flex specification, and writes a scanner in C or in Rust.
//!
//! | To | Call |
//! |---|---|
//! | generate a Rust scanner in a `build.rs` | [`Builder`] |
//! | find the faults, the tree and the symbols of a specification | [`check()`] |
//! | get the text of a scanner | [`generate()`] |
//! | show or compare automata | [`view()`] |
//! | scan a text without compiling | [`run()`] |
//!
//! The four functions go from a [`Source`] and [`Options`] to a value that carries its
//! diagnostics. They touch no file, terminal, environment or clock, start no thread, and can be
//! [cancelled](Options::cancel).
//!
//! ```
//! use lexgen::{Options, Source};
//!
//! let source = Source::new("sum.l", "DIGIT [0-9]\n%%\n{DIGT}+ return NUMBER;\n");
//! let options = Options::default();
//! let checked = lexgen::check(&source, &options);
//! let mended = source.apply(&checked.diagnostics[0].fixes[0].edits);
//! assert!(lexgen::generate(&mended, &options).scanner.unwrap().text.contains("yylex"));
//! ```

// The stages, which `pipeline` calls in this order. Each uses only those before it, and `limits`.
//
//     regex, syntax -> spec -> nfa -> dfa -> plan -> emit
mod dfa;
mod emit;
mod limits;
mod nfa;
mod pipeline;
mod plan;
mod regex;
mod spec;
pub mod syntax;

// What stands beside them.
mod convert;
mod examples;
mod interpret;
mod notation;
mod report;
mod samples;
mod slips;
mod summary;
mod symbols;
mod warnings;

// The library, and its clients.
mod builder;
mod check;
#[cfg(feature = "cli")]
#[doc(hidden)]
pub mod cli;
#[cfg(fuzzing)]
pub mod fuzzing;
mod generate;
mod options;
mod run;
mod view;

pub use builder::{Builder, build};
pub use check::{Checked, check};
pub use common::build_script::BuildError;
pub use common::cancel::Cancel;
pub use common::choice::{DiagnosticFormat, Format, Language, Style};
pub use common::diagnostic::{Colour, Diagnostic, Fix, Label, Severity};
pub use common::files::GeneratedFile;
pub use common::source::{Edit, Position, Source, Span};
pub use generate::{Generated, generate};
pub use interpret::{Match, Outcome, Token};
pub use options::{Notation, Options};
pub use report::Construction;
pub use run::{Run, run};
pub use samples::{Samples, samples};
pub use spec::option_names;
pub use symbols::{Index, Symbol, SymbolKind};
pub use view::{Show, Shown, View, view};
