//! Code that tests whether bytes are in a set: one byte at a time, or sixteen.

use std::ops::RangeInclusive;

use common::code::Code;
use common::driver::Holes;
use indexmap::IndexSet;

use super::{driver, fill};
use crate::regex::ByteSet;

/// A set that takes more comparisons than this is not worth a vector loop.
const MOST_VECTOR_TESTS: usize = 6;
/// Runs of so few kinds of bytes, such as digits or blanks, are short. A plain loop is through
/// with them before a vector's answer has arrived.
const FEW_BYTES: usize = 24;
const CASE_BIT: u8 = 0x20;

/// The sets that the states have asked about.
#[derive(Default)]
pub(super) struct ByteTests {
    /// Each has a bit in `yy_sets`.
    tabled: IndexSet<ByteSet>,
    runs: IndexSet<ByteSet>,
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
                format!("yy_sets[{} + {byte}] & {}", index / 8 * 256, 1 << (index % 8))
            }
        }
    }

    /// The name of a function that passes over a run of `set`, if vectors can do that well.
    pub fn run(&mut self, set: ByteSet) -> Option<String> {
        let is_cheap = vector_tests(set).len().min(vector_tests(!set).len()) <= MOST_VECTOR_TESTS;
        (is_cheap && set.len() > FEW_BYTES)
            .then(|| format!("yy_run_{}", self.runs.insert_full(set).0))
    }

    /// The table and the functions that the tests so far need.
    pub fn finish(mut self) -> Code {
        let mut functions = Code::new();
        for (number, &set) in self.runs.clone().iter().enumerate() {
            let mut holes = Holes::new();
            holes.set("number", number.to_string()).set("tests", vector_code(set));
            holes.set("bytes", common::escape::comment(&set.to_string()));
            holes.set("member", self.member(set, "YY_BYTE(yy_p)"));
            functions.append(&fill(&holes, driver!("run.c")));
        }
        let mut bits = vec![0; self.tabled.len().div_ceil(8) * 256];
        for (index, set) in self.tabled.iter().enumerate() {
            set.iter()
                .for_each(|byte| bits[index / 8 * 256 + usize::from(byte)] |= 1 << (index % 8));
        }
        let mut code = Code::new();
        if !bits.is_empty() {
            code.line("\n/* A bit for each byte and set. */\nYY_UNUSED").c_array("yy_sets", &bits);
        }
        code.append(&functions);
        code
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

/// One comparison of sixteen bytes.
struct VectorTest {
    range: RangeInclusive<u8>,
    /// The case bit is set first, so the test also covers the range that lacks it.
    folds: bool,
}

/// Few comparisons that together find the members of `set`.
fn vector_tests(set: ByteSet) -> Vec<VectorTest> {
    let is_paired = |&byte: &u8| byte & CASE_BIT != 0 && set.contains(byte ^ CASE_BIT);
    let paired: ByteSet = set.iter().filter(is_paired).collect();
    let (mut tests, mut rest) = (Vec::new(), set);
    for range in paired.ranges() {
        let both: ByteSet = range.clone().flat_map(|byte| [byte, byte ^ CASE_BIT]).collect();
        if (rest - both).ranges().count() + 1 < rest.ranges().count() {
            rest = rest - both;
            tests.push(VectorTest { range, folds: true });
        }
    }
    tests.extend(rest.ranges().map(|range| VectorTest { range, folds: false }));
    tests
}

/// Declares `yy_others`, with a bit for each byte of `yy_v` that is not in `set`.
fn vector_code(set: ByteSet) -> Code {
    let (members, others) = (vector_tests(set), vector_tests(!set));
    let (tests, flip) =
        if members.len() < others.len() { (members, " ^ 0xFFFFu") } else { (others, "") };
    let constant = |byte: u8| format!("_mm_set1_epi8({})", byte.cast_signed());
    let mut code = Code::new();
    let mut any = String::new();
    for (index, VectorTest { range, folds }) in tests.iter().enumerate() {
        let bytes = if *folds { "_mm_or_si128(yy_v, _mm_set1_epi8(32))" } else { "yy_v" };
        // SSE2 compares signed bytes, so a range is moved to start at the least of them.
        let test = match range.len() {
            1 => format!("_mm_cmpeq_epi8({bytes}, {})", constant(*range.start())),
            len => {
                let shift = constant(0x80_u8.wrapping_sub(*range.start()));
                let bound = constant(0x80_u8.wrapping_add(len as u8));
                format!("_mm_cmplt_epi8(_mm_add_epi8({bytes}, {shift}), {bound})")
            }
        };
        code.line(format!("__m128i yy_{index} = {test};"));
        any =
            if index == 0 { "yy_0".to_owned() } else { format!("_mm_or_si128({any}, yy_{index})") };
    }
    code.line(format!("unsigned yy_others = (unsigned) _mm_movemask_epi8({any}){flip};"));
    code
}
