//! Views of each stage, for `--show` and `--parse`, in every [`Format`](common::choice::Format).

pub(crate) mod class;
pub(crate) mod document;
pub(crate) mod graph;
pub(crate) mod html;
mod item_lookaheads;
pub(crate) mod output;
pub(crate) mod parse;
pub(crate) mod sets;
pub(crate) mod spelling;
pub(crate) mod states;
pub(crate) mod table;
pub(crate) mod tree;
