//! Bison files, as far as C or Rust code and the reports.
#![no_main]

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| parsegen::fuzzing::grammar(bytes));
