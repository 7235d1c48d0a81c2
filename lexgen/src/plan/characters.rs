//! Sees a DFA over UTF-8 as one over characters.
//!
//! A class such as `\p{L}` takes hundreds of states that lie inside a character. None of them
//! becomes code: a character beyond ASCII is left to the table loop. But where the input is known
//! to be valid, a run that takes all such characters can pass over their bytes unseen.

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

    /// Whether each of these characters leads from `state` back to it.
    pub fn all_loop_in(&self, dfa: &Dfa, state: DfaState) -> bool {
        let step = |states: BTreeSet<DfaState>, classes: &BTreeSet<ByteClass>| {
            let from = |&state: &DfaState| classes.iter().map(move |&class| dfa.next(state, class));
            states.iter().flat_map(from).collect()
        };
        let alone = BTreeSet::from([state]);
        self.0.iter().all(|form| form.iter().fold(alone.clone(), step) == alone)
    }
}
