//! Prints a plan as source code.

pub(crate) mod c;
mod items;
pub(crate) mod rust;
