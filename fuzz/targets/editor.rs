//! The language server, on edits of any of its files.
#![no_main]

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| lsp::fuzzing::edits(bytes));
