//! The crates that `workloads/editors` uses.

pub use {cfgrammar, lrlex, lrpar, lrtable, tree_sitter, tree_sitter_lua};
