//! Respells the patterns of course notes in flex's notation.
//!
//! Each sign gives way to one of the same length in bytes, so that every span still fits the source.

use common::source::Span;

use crate::syntax;

/// A sign, and what flex writes for it. Blanks are ignored.
#[rustfmt::skip]
const SIGNS: [(&str, &str); 19] = [
    ("ε", "\"\""), ("ϵ", "\"\""), ("ɛ", "\"\""), ("λ", "\"\""), ("Λ", "\"\""),
    ("/", "|"), ("∪", "|"), ("∣", "|"),
    ("^*", "*"), ("∗", "*"), ("⋆", "*"), ("^+", "+"), ("⁺", "+"),
    ("·", ""), ("⋅", ""), ("∘", ""), ("•", ""), ("\u{A0}", ""), ("\u{2009}", ""),
];

/// `text` with the signs replaced in the pattern at `line`, but for those in strings and classes.
pub(super) fn respell(text: &mut String, line: Span) {
    let bare = syntax::bare_text(text, line);
    for (sign, spelling) in SIGNS {
        for (offset, _) in bare.match_indices(sign) {
            let start = line.start as usize + offset;
            text.replace_range(start..start + sign.len(), &format!("{spelling:0$}", sign.len()));
        }
    }
}
