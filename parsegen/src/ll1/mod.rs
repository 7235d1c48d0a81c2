//! Top-down parsing: the LL(1) [`Table`].

mod table;

pub(crate) use table::{Conflict, ConflictKind, Table};
