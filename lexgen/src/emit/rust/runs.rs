//! Code that tests whether bytes are in a set, and that passes over runs of them.

use std::ops::RangeInclusive;

use common::code::Code;
use common::escape;

use crate::plan::{Comparison, Plan, RunId, VectorTest};
use crate::regex::ByteSet;

/// An expression for the end of the `run` that starts at `at`.
pub(super) fn call(run: RunId) -> String {
    format!("run_{run}(input, at)")
}

/// A function for each of the plan's runs.
pub(super) fn definitions(plan: &Plan) -> Code {
    let mut code = Code::new();
    for (id, run) in plan.runs.entries() {
        code.line(format!("\n/// Passes over `{}`.", escape::comment(&run.bytes.to_string())));
        code.open(format!("#[inline(always)]\nfn run_{id}(input: &[u8], at: usize) -> usize {{"));
        if let Some(test) = &run.vector_test {
            code.line(format!("wide_run(input, at, |byte| {})", expression(test)));
        } else {
            code.open("static MEMBERS: [u8; 256] = [");
            code.list((0..=u8::MAX).map(|byte| u8::from(run.bytes.contains(byte)))).close("];");
            code.line("narrow_run(input, at, |byte| MEMBERS[byte as usize] != 0)");
        }
        code.close("}");
    }
    code
}

/// The test of `byte`, without a branch.
fn expression(test: &VectorTest) -> String {
    let comparison = |Comparison { range, folds }: &Comparison| {
        let byte = if *folds { "byte | 0x20" } else { "byte" };
        match [*range.start(), *range.end()].map(literal) {
            [first, last] if first == last => format!("({byte} == {first})"),
            [first, last] => format!("within({byte}, {first}, {last})"),
        }
    };
    let any = test.comparisons.iter().map(comparison).collect::<Vec<_>>().join(" | ");
    match test.negated {
        true if any.is_empty() => "true".to_owned(),
        true => format!("!({any})"),
        false => any,
    }
}

/// A pattern for `bytes`, of as few alternatives as can be.
pub(super) fn ranges(bytes: ByteSet) -> String {
    let range = |range: RangeInclusive<u8>| match range.len() {
        1 => literal(*range.start()),
        _ => format!("{}..={}", literal(*range.start()), literal(*range.end())),
    };
    bytes.ranges().map(range).collect::<Vec<_>>().join(" | ")
}

/// A pattern that names each of `bytes`.
pub(super) fn listed(bytes: ByteSet) -> String {
    let literals: Vec<String> = bytes.iter().map(literal).collect();
    literals.chunks(10).map(|line| line.join(" | ")).collect::<Vec<_>>().join("\n| ")
}

fn literal(byte: u8) -> String {
    match byte {
        b'"' => "b'\"'".to_owned(),
        b' '..=b'~' | b'\t' | b'\n' | b'\r' => format!("b'{}'", byte.escape_ascii()),
        _ => format!("{byte:#04X}"),
    }
}
