//! Views of each stage, for `--show` and `--parse`, in every [`Format`](common::choice::Format).

pub(crate) mod all_trees;
pub(crate) mod class;
pub(crate) mod document;
pub(crate) mod files;
mod graph;
mod html;
mod item_lookaheads;
pub(crate) mod output;
pub(crate) mod parse;
pub(crate) mod railroad;
pub(crate) mod sentences;
pub(crate) mod sets;
pub(crate) mod spelling;
pub(crate) mod states;
pub(crate) mod table;
pub(crate) mod tree;
