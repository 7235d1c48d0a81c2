//! The entry point for `fuzz/`. Limits are low, so that a slow input is a finding.

use std::path::Path;

use clap::Parser;
use common::diagnostic::Diagnostic;
use common::fuzzing::{Choices, render};
use common::source::{Source, Span};

use crate::library::Folders;
use crate::options::Options;
use crate::pipeline;

/// Runs a script on one of the engines, or shows one of its stages. It can include no file.
pub fn script(bytes: &[u8]) {
    let views =
        ["--show=source", "--show=ast", "--show=symbols", "--show=typed", "--show=bytecode"];
    let mut choices = Choices::new(bytes);
    let tasks = ["--engine=bytecode", "--engine=tree", "--verbose", choices.pick(&views)];
    let limits = "--max-steps=2000 --max-call-depth=50 --max-memory=4 --max-nesting=40";
    let words = ["intc", choices.pick(&tasks)].into_iter().chain(limits.split(' ')).chain(["a.c"]);
    let load = |_: &Path| Err(Diagnostic::error("no such file"));
    let mut source = Source::from_bytes("a.c", bytes);
    let units = [(Path::new("a.c"), Span::new(0, source.text().len()))];
    pipeline::interpret(
        &mut source,
        &units,
        &load,
        &render,
        || (),
        Folders::default(),
        &Options::parse_from(words),
    );
}
