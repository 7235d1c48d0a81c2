//! What the Muskox tools share. This crate serves them alone: its items change without notice.
//!
//! | To | Use |
//! |---|---|
//! | read a file | [`files`], [`encoding`], [`source`], [`embedded`] |
//! | report on it | [`diagnostic`], [`terminal`], [`progress`], [`grid`] |
//! | build automata | [`index`], [`bit_set`], [`packing`] |
//! | write code | [`code`], [`driver`], [`escape`], [`files`], [`build_script`] |

pub mod bit_set;
pub mod build_script;
pub mod choice;
pub mod code;
#[cfg(feature = "cli")]
pub mod command;
pub mod diagnostic;
pub mod driver;
pub mod embedded;
pub mod encoding;
pub mod escape;
pub mod files;
#[cfg(fuzzing)]
pub mod fuzzing;
pub mod grid;
pub mod index;
pub mod packing;
pub mod progress;
pub mod source;
pub mod terminal;
