//! Functions that pass over a run of bytes, for the states that loop on themselves.

use common::code::Code;
use indexmap::IndexSet;

use crate::regex::ByteSet;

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
            code.open(format!(
                "\n#[inline(always)]\nfn run_{index}(input: &[u8], at: usize) -> usize {{"
            ));
            code.line(format!("run(input, at, |byte| matches!(byte, {}))", ranges(bytes)))
                .close("}");
        }
        code
    }
}

/// A pattern for `bytes`, of as few alternatives as can be.
pub(super) fn ranges(bytes: ByteSet) -> String {
    let range = |range: std::ops::RangeInclusive<u8>| match range.len() {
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
