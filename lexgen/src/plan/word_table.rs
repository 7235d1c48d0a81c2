//! Tables in which a scanner looks a word up without a branch.

use std::collections::BTreeMap;

use common::index_type;

use super::perfect_hash::PerfectHash;
use crate::regex::ByteSet;

/// The longest word that a table can hold. A key has up to 32 bytes, of which the last is zero.
pub(super) const LONGEST: usize = 31;
/// The bit in which ASCII's two cases differ.
pub(super) const CASE_BIT: u8 = 0x20;

index_type! {
    pub(crate) struct WordTableId;
}

/// One row of one table.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Lookup {
    pub table: WordTableId,
    pub row: usize,
}

/// Words, each with a number. Letters are in lower case if the table folds.
pub(super) type Words = BTreeMap<Vec<u8>, usize>;

/// Gives a number for a text, in each of several rows that share the keys.
///
/// The *key* of a text is its first `8 * key_len` bytes, each with `0x20` set if the table `folds`,
/// then padded with zeros, and read as little-endian 64-bit numbers. Every word is shorter than
/// that, and no text with a NUL is looked up, so lengths need not be compared.
#[derive(Clone, Debug)]
pub(crate) struct WordTable {
    pub folds: bool,
    pub key_len: usize,
    pub hash: PerfectHash,
    /// For each of the hash's slots, an index into `keys`.
    pub slots: Vec<Option<usize>>,
    /// In the order of their slots.
    pub keys: Vec<Vec<u64>>,
    /// Each has a number for each key.
    pub rows: Vec<Vec<usize>>,
    /// The number of every other text.
    pub otherwise: usize,
}

impl WordTable {
    /// `rows` have at least two words between them.
    pub(super) fn new(rows: &[&Words], folds: bool, otherwise: usize) -> Self {
        let words = || rows.iter().flat_map(|row| row.keys());
        let key_len = words().map(Vec::len).max().unwrap_or(0) / 8 + 1;
        let mut keys: Vec<_> = words().map(|word| key(word, folds, key_len)).collect();
        keys.sort_unstable();
        keys.dedup();
        let hash = PerfectHash::find(&keys);
        keys.sort_by_key(|key| hash.slot(key));
        let mut slots = vec![None; 1 << hash.slot_bits];
        keys.iter().enumerate().for_each(|(index, key)| slots[hash.slot(key)] = Some(index));

        let numbers = |row: &&Words| {
            let mut numbers = vec![otherwise; keys.len()];
            for (word, &number) in *row {
                if let Some(index) = slots[hash.slot(&key(word, folds, key_len))] {
                    numbers[index] = number;
                }
            }
            numbers
        };
        let rows = rows.iter().map(numbers).collect();
        Self { folds, key_len, hash, slots, keys, rows, otherwise }
    }
}

/// Whether, among texts over `alphabet`, only the spellings of `word` have its folded key. Setting
/// the case bit also makes `` ` `` of `@`, for example.
pub(super) fn folds_safely(word: &[u8], alphabet: ByteSet) -> bool {
    word.iter().all(|&byte| byte.is_ascii_alphabetic() || !alphabet.contains(byte ^ CASE_BIT))
}

fn key(text: &[u8], folds: bool, key_len: usize) -> Vec<u64> {
    let mut key = vec![0; key_len];
    for (index, &byte) in text.iter().enumerate() {
        key[index / 8] |= u64::from(if folds { byte | CASE_BIT } else { byte }) << (index % 8 * 8);
    }
    key
}
