//! The `parsegen` library.

#[cfg(feature = "cli")]
#[doc(hidden)]
pub mod cli;
mod emit;
mod explain;
mod grammar;
mod interpret;
mod ll1;
mod lower;
mod lr;
mod notation;
mod plan;
mod report;
mod sets;
mod settings;
mod syntax;
mod transform;
mod tree;
