//! Rust output.
