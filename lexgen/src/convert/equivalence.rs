//! A shortest word that one of two automata accepts and the other rejects.
//!
//! Both DFAs read the same word, so a state is a pair (Rabin and Scott, 1959). A breadth-first
//! search stops at the first pair in which just one accepts. If there is none, they are equivalent.
//!
//! ```text
//! a* and aa*       the pair of starts already differs, so the word is ε
//! ```

use std::collections::BTreeSet;

use common::encoding::from_bytes;
use indexmap::IndexMap;
use rustc_hash::FxBuildHasher;

use super::minimal_dfa;
use crate::dfa::{ByteClasses, Dfa, DfaState};
use crate::limits::{Limit, Limits};
use crate::nfa::NamedNfa;
use crate::regex::{oddness, plainest};

pub(crate) struct Difference {
    /// Symbols of several letters have spaces between them.
    pub word: String,
    /// 0 for the first automaton, 1 for the second.
    pub accepted_by: usize,
}

/// A symbol of the common alphabet, as the byte that each automaton has for it.
type Letter = [Option<u8>; 2];

/// `None` if the two accept the same words. Two automata over symbols are compared symbol by
/// symbol. Against a pattern, a symbol stands for its text.
pub(crate) fn difference(
    automata: [&NamedNfa; 2],
    limits: &Limits,
) -> Result<Option<Difference>, Limit> {
    let [first, second] = automata;
    if let (Some(ours), Some(theirs)) = (&first.symbols, &second.symbols) {
        let dfas = [minimal_dfa(&first.nfa, limits)?, minimal_dfa(&second.nfa, limits)?];
        let symbols =
            Vec::from_iter(BTreeSet::from_iter(ours.iter().chain(theirs).map(String::as_str)));
        let byte =
            |known: &[String], symbol| known.iter().position(|it| it == symbol).map(|it| it as u8);
        let letters: Vec<Letter> =
            symbols.iter().map(|&it| [byte(ours, it), byte(theirs, it)]).collect();
        let separator =
            if symbols.iter().any(|symbol| symbol.chars().count() > 1) { " " } else { "" };
        return Ok(search(&dfas, &letters, limits)?.map(|(word, accepted_by)| {
            let word: Vec<&str> = word.into_iter().map(|letter| symbols[letter]).collect();
            Difference { word: word.join(separator), accepted_by }
        }));
    }
    let dfas =
        [minimal_dfa(&first.over_bytes(), limits)?, minimal_dfa(&second.over_bytes(), limits)?];
    let sets =
        dfas.iter().flat_map(|dfa| dfa.classes.ids().map(|class| dfa.classes.members(class)));
    let classes = ByteClasses::separating(sets);
    let mut bytes: Vec<u8> = classes.ids().map(|class| plainest(classes.members(class))).collect();
    bytes.sort_by_key(|&byte| oddness(byte));
    let letters: Vec<Letter> = bytes.iter().map(|&byte| [Some(byte); 2]).collect();
    Ok(search(&dfas, &letters, limits)?.map(|(word, accepted_by)| {
        let word: Vec<u8> = word.into_iter().map(|letter| bytes[letter]).collect();
        Difference { word: from_bytes(&word), accepted_by }
    }))
}

/// The word, as indices into `letters`, and the DFA that accepts it.
fn search(
    dfas: &[Dfa; 2],
    letters: &[Letter],
    limits: &Limits,
) -> Result<Option<(Vec<usize>, usize)>, Limit> {
    // Each pair that was reached, with the index of the pair and the letter that led to it.
    let mut pairs = IndexMap::<[DfaState; 2], Option<(usize, usize)>, FxBuildHasher>::default();
    pairs.insert([dfas[0].starts[0], dfas[1].starts[0]], None);
    let mut current = 0;
    while let Some((&pair, _)) = pairs.get_index(current) {
        limits.check_cancelled()?;
        let accepts = [0, 1].map(|side| dfas[side].accepted(pair[side]).is_some());
        if accepts[0] != accepts[1] {
            let arrivals = std::iter::successors(pairs[current], |&(previous, _)| pairs[previous]);
            let mut word: Vec<usize> = arrivals.map(|(_, letter)| letter).collect();
            word.reverse();
            return Ok(Some((word, usize::from(accepts[1]))));
        }
        for (index, letter) in letters.iter().enumerate() {
            let step = |side: usize| {
                letter[side].map_or(DfaState::DEAD, |byte| dfas[side].step(pair[side], byte))
            };
            pairs.entry([step(0), step(1)]).or_insert(Some((current, index)));
        }
        // One pair may be that of the dead states.
        if pairs.len() > limits.dfa_states.saturating_add(1) {
            return Err(Limit::DfaStates);
        }
        current += 1;
    }
    Ok(None)
}
