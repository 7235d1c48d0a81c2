//! logos, at a path that the benchmarks can give to rustc.

pub use peer::*;
