//! Finds the states after whole words, so that a scanner need not walk there letter by letter.
//!
//! With the rules `end\ +if` and `[a-z]+`, the states after `e`, `en` and `end` must stay in the DFA.
//! But once all letters of a word are read, only `end` is in a state that differs from the
//! identifier's state, the *host*. So the scanner passes over the letters in one loop, and looks the
//! word up: the table gives the state after `end`, and every other word goes on as the host does.
//!
//! Unlike [`super::keywords`], this leaves the DFA as it is. So it also serves scanners with
//! `REJECT`, and words whose meaning depends on the start condition.

use std::collections::BTreeMap;

use super::keywords::FEWEST;
use super::word_table::{CASE_BIT, LONGEST, Words, folds_safely};
use crate::dfa::{Dfa, DfaState};
use crate::regex::ByteSet;

/// Words that are no keywords, and so lead to a host.
const ORDINARY_WORDS: [&[u8]; 2] = [b"qzqzqzqz", b"QZQZQZQZ"];
/// A host loops on more bytes than this.
const FEWEST_LETTERS: usize = 20;
/// The most prefixes of words that are tried after one first byte, and in one scanner.
const MOST_PREFIXES: usize = 2000;
const MOST_PREFIXES_IN_ALL: usize = 200_000;

/// From a start state, one of `first` and then all `letters` that follow lead to the state that
/// `words` gives, or else to one that goes on like `host`. All these states accept.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub(super) struct Shortcut {
    pub first: ByteSet,
    pub letters: ByteSet,
    pub host: DfaState,
    pub folds: bool,
    pub words: Words,
}

pub(super) struct Finder<'a> {
    dfa: &'a Dfa,
    prefixes_left: usize,
}

impl<'a> Finder<'a> {
    pub fn new(dfa: &'a Dfa) -> Self {
        Self { dfa, prefixes_left: MOST_PREFIXES_IN_ALL }
    }

    /// The shortcuts from `start`, which share no first byte.
    pub fn shortcuts(&mut self, start: DfaState) -> Vec<Shortcut> {
        let mut firsts: BTreeMap<DfaState, ByteSet> = BTreeMap::new();
        for byte in 1..0x80 {
            if let Some(host) = self.host_after(self.dfa.step(start, byte)) {
                firsts.entry(host).or_default().insert(byte);
            }
        }
        let shortcuts = firsts.into_iter().map(|(host, first)| self.shortcut(start, first, host));
        shortcuts.filter(|shortcut| shortcut.words.len() >= FEWEST).collect()
    }

    fn host_after(&self, state: DfaState) -> Option<DfaState> {
        let dfa = self.dfa;
        ORDINARY_WORDS.iter().find_map(|word| {
            let host = word.iter().fold(state, |state, &byte| dfa.step(state, byte));
            dfa.accepted(host).and((dfa.step(host, word[0]) == host).then_some(host))
        })
    }

    /// The better of the shortcuts that do and do not fold, for some of the bytes of `first`.
    fn shortcut(&mut self, start: DfaState, first: ByteSet, host: DfaState) -> Shortcut {
        let dfa = self.dfa;
        let letters: ByteSet = (1..=u8::MAX).filter(|&byte| dfa.step(host, byte) == host).collect();
        let empty =
            |folds| Shortcut { first: ByteSet::EMPTY, letters, host, folds, words: Words::new() };
        if letters.len() <= FEWEST_LETTERS {
            return empty(false);
        }
        let folded = self.widen(empty(true), start, first);
        if folded.first == first {
            return folded;
        }
        let exact = self.widen(empty(false), start, first);
        if exact.first.len() >= folded.first.len() { exact } else { folded }
    }

    /// Adds those of `first` to `shortcut` whose words a table can hold.
    fn widen(&mut self, mut shortcut: Shortcut, start: DfaState, first: ByteSet) -> Shortcut {
        let alphabet = shortcut.letters | first;
        for byte in first.iter() {
            let other_case = shortcut.other_case(byte);
            if self.dfa.step(start, byte) == self.dfa.step(start, other_case)
                && let Some(words) = self.words(&shortcut, start, byte)
                && (!shortcut.folds || words.keys().all(|word| folds_safely(word, alphabet)))
            {
                shortcut.first.insert(byte);
                shortcut.words.extend(words);
            }
        }
        shortcut
    }

    /// The words that open with `byte` and do not end like the host. `None` if they are too many or
    /// too long, if one is no match, or if their case matters though the shortcut folds.
    fn words(&mut self, shortcut: &Shortcut, start: DfaState, byte: u8) -> Option<Words> {
        let Shortcut { letters, host, folds, .. } = *shortcut;
        let dfa = self.dfa;
        let classes =
            dfa.classes.ids().filter(|&it| !(dfa.classes.members(it) - letters).is_empty());
        let other_classes: Vec<_> = classes.collect();
        let ends_like_host = |state| {
            dfa.accepted(state) == dfa.accepted(host)
                && other_classes.iter().all(|&it| dfa.next(state, it) == dfa.next(host, it))
        };
        let spelled = |byte: u8| if folds { byte.to_ascii_lowercase() } else { byte };

        let mut words = Words::new();
        let mut pending = vec![(vec![spelled(byte)], dfa.step(start, byte))];
        for _ in 0..MOST_PREFIXES {
            pending.pop_if(|&mut (_, state)| state == host);
            let Some((word, state)) = pending.pop() else { return Some(words) };
            self.prefixes_left = self.prefixes_left.checked_sub(1)?;
            if word.len() > LONGEST || dfa.accepted(state).is_none() {
                return None;
            }
            for letter in letters.iter() {
                let next = dfa.step(state, letter);
                if next != dfa.step(state, shortcut.other_case(letter)) {
                    return None;
                } else if next != host
                    && (letter == spelled(letter) || !letters.contains(spelled(letter)))
                {
                    pending.push(([&word[..], &[spelled(letter)]].concat(), next));
                }
            }
            if !ends_like_host(state) {
                words.insert(word, state.index());
            }
        }
        None
    }
}

impl Shortcut {
    /// The byte that the table cannot tell from `byte`, or else `byte`.
    fn other_case(&self, byte: u8) -> u8 {
        if self.folds && byte.is_ascii_alphabetic() { byte ^ CASE_BIT } else { byte }
    }
}
