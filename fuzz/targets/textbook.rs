//! `.bnf` and `.ebnf` files, as far as the views and transformations.
#![no_main]

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| parsegen::fuzzing::textbook(bytes));
