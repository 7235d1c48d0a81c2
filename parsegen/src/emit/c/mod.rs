//! Prints a parser as C, with the interface of Bison's.
//!
//! A [`Frame`] is all that does not depend on the method: the header, symbols, values, traces and
//! messages. An engine, such as [`lr`], adds its tables and the parsing function. The fixed text of
//! both is in `drivers/`, where names that open with `yyp_` or `YYP_` are private to the parser.

mod branches;
mod direct;
mod frame;
mod header;
mod interface;
mod ll1;
mod lr;
mod names;
mod symbols;
mod values;

pub(crate) use frame::{Files, Frame};
pub(crate) use ll1::emit as emit_top_down;
pub(crate) use lr::emit;
