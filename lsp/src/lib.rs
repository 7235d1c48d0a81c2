//! The language server behind the `muskox-lsp` command. It uses only what `lexgen` and `parsegen`
//! make public, and is no library for others.
//!
//! ```text
//! transport -> threads -> server -> features -> workspace -> snapshot -> names, text
//!                 `-----> check
//! ```
//!
//! A *snapshot* is one version of one file, and never changes. An edit makes a new one and marks
//! the old one as stale, which cancels all work on it.

mod check;
mod features;
#[cfg(fuzzing)]
pub mod fuzzing;
mod names;
mod neighbours;
mod server;
mod settings;
mod snapshot;
mod text;
mod threads;
mod transport;
mod uri;
mod workspace;

#[doc(hidden)]
pub use threads::serve;
