//! Functions that pass over a run of bytes, for the states that loop on themselves.
//!
//! A loop over single bytes ends in a branch that the processor seldom predicts. So, where a few
//! comparisons tell the bytes of a run from all others, sixteen are tested at once: the test has no
//! branch, and rustc turns it into vector instructions. Other sets are looked up byte by byte.

use std::ops::RangeInclusive;

use common::code::Code;
use indexmap::IndexSet;

use crate::regex::ByteSet;

/// With more comparisons than these, the vector test is slower than the branch that it saves.
const MOST_COMPARISONS: usize = 6;
/// Runs of fewer different bytes are mostly white space, and very short.
const FEWEST_BYTES: usize = 8;
/// The bit in which ASCII's two cases differ.
const CASE_BIT: u8 = 0x20;

/// The sets of bytes that runs consist of.
#[derive(Default)]
pub(super) struct Runs(IndexSet<ByteSet>);

impl Runs {
    /// The name of a function from the input and an offset to the end of the run there.
    pub fn function(&mut self, bytes: ByteSet) -> String {
        format!("run_{}", self.0.insert_full(bytes).0)
    }

    pub fn definitions(&self) -> Code {
        let mut code = Code::new();
        for (index, &bytes) in self.0.iter().enumerate() {
            code.line(format!(
                "\n/// Passes over `{}`.",
                common::escape::comment(&bytes.to_string())
            ));
            code.open(format!(
                "#[inline(always)]\nfn run_{index}(input: &[u8], at: usize) -> usize {{"
            ));
            if let Some(test) = test(bytes).filter(|_| bytes.len() >= FEWEST_BYTES) {
                code.line(format!("wide_run(input, at, |byte| {test})"));
            } else {
                code.open("static MEMBERS: [u8; 256] = [");
                code.list((0..=u8::MAX).map(|byte| u8::from(bytes.contains(byte)))).close("];");
                code.line("narrow_run(input, at, |byte| MEMBERS[byte as usize] != 0)");
            }
            code.close("}");
        }
        code
    }
}

/// A short expression without branches that tells whether `byte` is one of `bytes`.
fn test(bytes: ByteSet) -> Option<String> {
    let (members, others) = (comparisons(bytes), comparisons(!bytes));
    match (members.len(), others.len()) {
        (_, 0) => Some("true".to_owned()),
        (MOST_COMPARISONS.., MOST_COMPARISONS..) => None,
        (inside, outside) if inside <= outside => Some(members.join(" | ")),
        _ => Some(format!("!({})", others.join(" | "))),
    }
}

/// Letters that are there in both cases take one comparison.
fn comparisons(bytes: ByteSet) -> Vec<String> {
    let both_cases = |&byte: &u8| byte.is_ascii_alphabetic() && bytes.contains(byte ^ CASE_BIT);
    let letters: ByteSet = bytes.iter().filter(both_cases).collect();
    let lower: ByteSet = letters.iter().filter(u8::is_ascii_lowercase).collect();
    let of = |subject: &str, bytes: ByteSet| -> Vec<String> {
        let compare = |range: RangeInclusive<u8>| match range.into_inner() {
            (first, last) if first == last => format!("({subject} == {})", literal(first)),
            (first, last) => format!("within({subject}, {}, {})", literal(first), literal(last)),
        };
        bytes.ranges().map(compare).collect()
    };
    let folded = [of("byte | 0x20", lower), of("byte", bytes - letters)].concat();
    std::cmp::min_by_key(of("byte", bytes), folded, Vec::len)
}

/// A pattern for `bytes`, of as few alternatives as can be.
pub(super) fn ranges(bytes: ByteSet) -> String {
    let range = |range: RangeInclusive<u8>| match range.len() {
        1 => literal(*range.start()),
        _ => format!("{}..={}", literal(*range.start()), literal(*range.end())),
    };
    bytes.ranges().map(range).collect::<Vec<_>>().join(" | ")
}

pub(super) fn literal(byte: u8) -> String {
    match byte {
        b'"' => "b'\"'".to_owned(),
        b' '..=b'~' | b'\t' | b'\n' | b'\r' => format!("b'{}'", byte.escape_ascii()),
        _ => format!("{byte:#04X}"),
    }
}
