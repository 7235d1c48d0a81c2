//! An LL(1) and LR parser generator that reads Bison files and writes C or Rust.
//!
//! A `build.rs` needs only [`Builder`]. Other programs call these, which touch no file:
//!
//! | Function | Gives |
//! |---|---|
//! | [`check()`] | the faults of a grammar, and its [`Index`] |
//! | [`generate()`] | the parser |
//! | [`view()`] | sets, tables, states and rewritten grammars |
//! | [`run()`] | the parse of an input, without compiling anything |
//! | [`conflicts()`] | each conflict with its examples, its cause and its cure |
//!
//! ```
//! use parsegen::{Options, Source};
//!
//! let source = Source::new("list.y", "%token ITEM\n%%\nlist: '[' ITEM* ']' ;\n");
//! let generated = parsegen::generate(&source, &Options::default());
//! assert!(generated.parser.unwrap().text.contains("yyparse"));
//! ```

mod builder;
mod check;
#[cfg(feature = "cli")]
#[doc(hidden)]
pub mod cli;
mod conflicts;
mod derivations;
mod emit;
mod expand;
mod explain;
mod forest;
#[cfg(all(fuzzing, feature = "cli"))]
pub mod fuzzing;
mod generate;
mod grammar;
mod index;
mod interpret;
mod ll1;
mod lr;
mod notation;
mod options;
mod pipeline;
mod plan;
mod repair;
mod report;
mod resolve;
mod run;
mod sentences;
mod sets;
mod settings;
mod step_limit;
mod syntax;
mod transform;
mod tree;
mod typing;
mod view;
mod vocabulary;

pub use builder::{Builder, build};
pub use check::{Checked, check};
pub use common::build_script::BuildError;
pub use common::cancel::Cancel;
pub use common::choice::{DiagnosticFormat, Format, Language, Style};
pub use common::diagnostic::{Colour, Diagnostic, Fix, Label, Severity};
pub use common::source::{Edit, Position, Source, Span};
pub use conflicts::{Conflict, ConflictCell, Conflicts, Cure, Example, conflicts};
pub use derivations::{Derivations, Derived};
pub use generate::{Generated, GeneratedFile, generate};
pub use index::{
    Associativity, Index, Lexeme, LexemeKind, Reference, Rule, RulePart, Symbol, SymbolKind,
};
pub use notation::Notation;
pub use options::Options;
pub use run::{
    AllTrees, Input, Parse, ParseAction, ParseError, ParseNode, ParseStep, ParseToken,
    RepairAction, RepairStep, TreeCount, all_trees, run,
};
pub use settings::Method;
pub use transform::Transformation;
pub use view::{View, Viewed, view};
pub use vocabulary::Vocabulary;

/// Runs the examples of the manual's page.
#[cfg(doctest)]
#[doc = include_str!("../../docs/library.md")]
struct LibraryPage;
