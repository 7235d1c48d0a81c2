//! The input of `lexgen --automaton` and `--regex`.
#![no_main]

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| lexgen::fuzzing::automaton(bytes));
