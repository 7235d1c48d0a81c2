//! flex files, as far as C or Rust code.
#![no_main]

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| lexgen::fuzzing::scanner(bytes));
