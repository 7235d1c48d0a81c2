//! The `intc` command.

fn main() {}
