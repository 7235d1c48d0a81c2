//! Code that tests whether bytes are in a set: one byte at a time, or sixteen.

use std::collections::BTreeSet;

use common::code::Code;
use common::{driver, escape};
use indexmap::IndexSet;

use super::flag;
use crate::plan::{Comparison, Plan, RunId};
use crate::regex::ByteSet;

driver! {
    struct Sets = "drivers/core/sets.c" { sets }
    struct RunFunction = "drivers/core/run.c" {
        bytes, name, has_vector_test, comparisons, members_mask, is_member,
    }
}

/// The sets and the runs that code has asked about.
#[derive(Default)]
pub(super) struct ByteTests {
    /// Each has a bit in `yymx_byte_sets`.
    tabled: IndexSet<ByteSet>,
    runs: BTreeSet<RunId>,
}

impl ByteTests {
    /// An expression that holds if `byte`, an unsigned value, is in `set`.
    pub fn member(&mut self, set: ByteSet, byte: &str) -> String {
        let ranges: Vec<_> = set.ranges().collect();
        match &ranges[..] {
            [only] if only.len() == 1 => format!("{byte} == {}", character(*only.start())),
            [only] => format!("{byte} - {}u < {}u", only.start(), only.len()),
            _ => {
                let index = self.tabled.insert_full(set).0;
                format!("yymx_byte_sets[{} + {byte}] & {}", index / 8 * 256, 1 << (index % 8))
            }
        }
    }

    /// The name of the function that passes over `run`.
    pub fn run_function(&mut self, run: RunId) -> String {
        self.runs.insert(run);
        format!("yymx_run_{run}")
    }

    /// The table and the functions that the tests so far need.
    pub fn finish(mut self, plan: &Plan) -> Code {
        let mut functions = Code::new();
        for id in self.runs.clone() {
            let (bytes, test) = (plan.runs[id].bytes, plan.runs[id].vector_test.as_ref());
            let mut comparisons = Code::new();
            for test in test.iter().flat_map(|test| &test.comparisons).map(comparison) {
                comparisons.line(format!("yymx_found = YYMX_EITHER(yymx_found, {test});"));
            }
            let function = RunFunction {
                bytes: escape::comment(&bytes.to_string()).into(),
                name: self.run_function(id).into(),
                has_vector_test: flag(test.is_some()),
                comparisons,
                members_mask: if test.is_some_and(|it| it.negated) {
                    "0u"
                } else {
                    "YYMX_ALL_BITS"
                }
                .into(),
                is_member: self.member(bytes, "YYMX_BYTE(yymx_at)").into(),
            };
            functions.append(&function.fill());
        }
        let mut bits = vec![0; self.tabled.len().div_ceil(8) * 256];
        for (index, set) in self.tabled.iter().enumerate() {
            for byte in set.iter() {
                bits[index / 8 * 256 + usize::from(byte)] |= 1 << (index % 8);
            }
        }
        let mut sets = Code::new();
        sets.c_array("yymx_byte_sets", &bits);
        let mut code = Sets { sets }.fill();
        code.append(&functions);
        code
    }
}

fn comparison(Comparison { range, folds }: &Comparison) -> String {
    let bytes = if *folds { "YYMX_FOLDED(yymx_bytes)" } else { "yymx_bytes" };
    match [*range.start(), *range.end()].map(character) {
        [first, last] if first == last => format!("YYMX_EQUAL({bytes}, {first})"),
        [first, last] => format!("YYMX_WITHIN({bytes}, {first}, {last})"),
    }
}

/// A byte as a constant of C.
pub(super) fn character(byte: u8) -> String {
    match byte {
        b'\n' | b'\t' | b'\r' | b'\'' | b'\\' => format!("'{}'", byte.escape_ascii()),
        b' '..=b'~' => format!("'{}'", char::from(byte)),
        _ => byte.to_string(),
    }
}
