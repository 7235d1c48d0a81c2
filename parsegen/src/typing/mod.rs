//! The last checks of the user's file: those that depend on the language of its actions.
//!
//! They need the grammar and no tables. What passes them can be printed: a printer finds no fault.

pub(crate) mod rust;
