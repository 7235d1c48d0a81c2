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

use rustc_hash::FxHashMap;

use super::keywords::FEWEST;
use super::word_table::{CASE_BIT, LONGEST, Words, folds_safely};
use crate::dfa::{Dfa, DfaState};
use crate::regex::ByteSet;

/// Words that are no keywords, and so lead to a host.
const ORDINARY_WORDS: [&[u8]; 2] = [b"qzqzqzqz", b"QZQZQZQZ"];
/// A host loops on more bytes than this.
const FEWEST_LETTERS: usize = 20;
/// The most prefixes of words after one first byte, and in all shortcuts of a scanner.
const MOST_PREFIXES: usize = 500;
const MOST_PREFIXES_IN_ALL: usize = 100_000;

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
    /// By a state, a host, and whether letters fold. `None` if no table can hold what follows.
    branches: FxHashMap<(DfaState, DfaState, bool), Option<Branch>>,
}

/// What follows a state inside a word, up to the host. The branches make a trie, with shared parts.
struct Branch {
    ends_like_host: bool,
    /// Each letter, as a table spells it, that does not lead to the host.
    next: Vec<(u8, DfaState)>,
    /// The number of prefixes from here on, and the length of the longest.
    size: usize,
    depth: usize,
}

impl<'a> Finder<'a> {
    pub fn new(dfa: &'a Dfa) -> Self {
        Self { dfa, prefixes_left: MOST_PREFIXES_IN_ALL, branches: FxHashMap::default() }
    }

    /// The shortcuts from `start`, which share no first byte.
    pub fn shortcuts(&mut self, start: DfaState) -> Vec<Shortcut> {
        let mut firsts: BTreeMap<DfaState, ByteSet> = BTreeMap::new();
        let ascii: ByteSet = (1..0x80).collect();
        for (bytes, state) in self.dfa.edges(start) {
            if let Some(host) = self.host_after(state) {
                let first = firsts.entry(host).or_default();
                *first = *first | bytes & ascii;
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

    /// The words that open with `byte` and do not end like the host, if a table can hold them.
    fn words(&mut self, shortcut: &Shortcut, start: DfaState, byte: u8) -> Option<Words> {
        let (first, mut words) = (self.dfa.step(start, byte), Words::new());
        if first == shortcut.host {
            return Some(words);
        }
        let size = self.explore(shortcut, first, 1)?.size;
        self.prefixes_left = self.prefixes_left.checked_sub(size)?;
        let mut pending = vec![(0, shortcut.spelled(byte), first)];
        let mut word = Vec::new();
        while let Some((len, letter, state)) = pending.pop() {
            word.truncate(len);
            word.push(letter);
            let branch = self.branches[&(state, shortcut.host, shortcut.folds)].as_ref()?;
            if !branch.ends_like_host {
                words.insert(word.clone(), state.index());
            }
            pending.extend(branch.next.iter().map(|&(letter, next)| (len + 1, letter, next)));
        }
        Some(words)
    }

    /// The branch of `state`, which `len` bytes lead to. There is none if its words are too many or
    /// too long, if one is no match, or if their case matters though the shortcut folds.
    fn explore(&mut self, shortcut: &Shortcut, state: DfaState, len: usize) -> Option<&Branch> {
        let key = (state, shortcut.host, shortcut.folds);
        if len <= LONGEST && !self.branches.contains_key(&key) {
            // A cycle meets this, and fails.
            self.branches.insert(key, None);
            let branch = self.new_branch(shortcut, state, len);
            self.branches.insert(key, branch);
        }
        self.branches.get(&key)?.as_ref().filter(|branch| len + branch.depth <= LONGEST)
    }

    fn new_branch(&mut self, shortcut: &Shortcut, state: DfaState, len: usize) -> Option<Branch> {
        let (dfa, Shortcut { letters, host, .. }) = (self.dfa, shortcut);
        let accepted = dfa.accepted(state)?;
        let mut branch = Branch { ends_like_host: false, next: Vec::new(), size: 1, depth: 0 };
        for letter in letters.iter() {
            let (next, spelled) = (dfa.step(state, letter), shortcut.spelled(letter));
            if next != dfa.step(state, shortcut.other_case(letter)) {
                return None;
            } else if next != *host && (letter == spelled || !letters.contains(spelled)) {
                let Branch { size, depth, .. } = self.explore(shortcut, next, len + 1)?;
                (branch.size, branch.depth) = (branch.size + size, branch.depth.max(depth + 1));
                branch.next.push((spelled, next));
            }
        }
        let targets = dfa.classes.ids().zip(dfa.row(state).iter().zip(dfa.row(*host)));
        let mut differences = targets.filter(|(_, (own, hosts))| own != hosts);
        branch.ends_like_host = dfa.accepted(*host) == Some(accepted)
            && differences.all(|(class, _)| (dfa.classes.members(class) - *letters).is_empty());
        (branch.size <= MOST_PREFIXES).then_some(branch)
    }
}

impl Shortcut {
    fn spelled(&self, byte: u8) -> u8 {
        if self.folds { byte.to_ascii_lowercase() } else { byte }
    }

    /// The byte that the table cannot tell from `byte`, or else `byte`.
    fn other_case(&self, byte: u8) -> u8 {
        if self.folds && byte.is_ascii_alphabetic() { byte ^ CASE_BIT } else { byte }
    }
}
