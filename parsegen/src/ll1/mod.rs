//! Top-down parsing: the LL(1) [`Table`], and the [`Plan`] of a parser that follows it.

mod loops;
mod plan;
mod table;

pub(crate) use plan::{Arrays, Plan, Position, Procedure, Step};
pub(crate) use table::{Conflict, ConflictKind, Table};
