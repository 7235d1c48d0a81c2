//! Sees a DFA over UTF-8 as one over characters.
//!
//! A class such as `\p{L}` takes hundreds of states that lie inside a character. Direct code has
//! none of them: it steps over a whole character at once, by the tables if it must look at it.

use std::collections::BTreeSet;
use std::ops::RangeInclusive;

use regex_syntax::utf8::Utf8Sequences;

use crate::dfa::{ByteClass, Dfa, DfaState};

/// The UTF-8 forms of the characters beyond ASCII, as a row of class sets for each.
pub(super) struct WideCharacters(Vec<Vec<BTreeSet<ByteClass>>>);

impl WideCharacters {
    pub fn new(dfa: &Dfa) -> Self {
        let classes = |bytes: RangeInclusive<u8>| bytes.map(|byte| dfa.classes.of(byte)).collect();
        let forms = Utf8Sequences::new('\u{80}', char::MAX).map(|form| {
            form.as_slice().iter().map(|range| classes(range.start..=range.end)).collect()
        });
        Self(forms.collect())
    }

    /// The states to which one of these characters leads from `state`, the dead one included.
    pub fn targets(&self, dfa: &Dfa, state: DfaState) -> BTreeSet<DfaState> {
        let step = |states: BTreeSet<DfaState>, classes: &BTreeSet<ByteClass>| {
            let from = |&state: &DfaState| classes.iter().map(move |&class| dfa.next(state, class));
            states.iter().flat_map(from).collect()
        };
        self.0.iter().flat_map(|form| form.iter().fold(BTreeSet::from([state]), step)).collect()
    }
}
