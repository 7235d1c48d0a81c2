//! `intc` scripts, which are checked, shown and run.
#![no_main]

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| intc::fuzzing::script(bytes));
