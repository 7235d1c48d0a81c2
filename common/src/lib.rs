//! What the Muskox tools share. What the generators re-export is stable. All other items serve
//! the Muskox crates alone, and change without notice.
//!
//! | To | Use |
//! |---|---|
//! | read a file | [`files`], [`encoding`], [`source`], [`embedded`], [`deep_stack`], [`notation`] |
//! | report on it | [`diagnostic`], [`terminal`], [`progress`], [`cancel`], [`grid`], [`latex`] |
//! | build automata | [`index`], [`bit_set`], [`packing`] |
//! | write code | [`code`], [`mod@driver`], [`escape`], [`files`], [`build_script`] |

pub mod bit_set;
pub mod build_script;
pub mod cancel;
pub mod choice;
pub mod code;
#[cfg(feature = "cli")]
pub mod command;
pub mod deep_stack;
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
pub mod latex;
#[cfg(feature = "cli")]
pub mod memory_limit;
pub mod notation;
pub mod packing;
pub mod progress;
#[cfg(feature = "cli")]
pub mod signals;
pub mod source;
pub mod terminal;
