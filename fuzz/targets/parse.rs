//! Parses by any grammar: with repair, with `error` rules, under GLR and by the general parser.
#![no_main]

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| parsegen::fuzzing::parse(bytes));
