//! Checks the automata of random expressions against a matcher that follows the definitions.

use std::collections::BTreeSet;

use fastrand::Rng;

use super::{CaptureFinder, Dfa, DfaState, Split, capture_finder, of_regex, split};
use crate::limits::Limits;
use crate::regex::{Capture, CaptureId, Pattern, Regex};

#[derive(Clone, Copy)]
enum Operators {
    Extended,
    /// Captures, and no loop around what can be empty, where matchers differ on the last round.
    Captures,
}

fn random(rng: &mut Rng, depth: u32, operators: Operators) -> Regex {
    let choice = if depth == 0 { 0 } else { rng.u32(0..10) };
    let part = |rng: &mut Rng| random(rng, depth - 1, operators);
    match (choice, operators) {
        (0, _) if rng.u32(0..8) == 0 => Regex::Empty,
        (0, _) => Regex::Byte([rng.u8(b'a'..=b'b'), rng.u8(b'a'..=b'b')].into_iter().collect()),
        (1..=3, _) => Regex::Concatenation(vec![part(rng), part(rng)]),
        (4, _) => Regex::Alternation(vec![part(rng), part(rng)]),
        (5 | 6, _) => match (part(rng), operators) {
            (body, Operators::Captures) if body.is_nullable() => body,
            (body, _) => {
                let min = rng.u32(0..3);
                let max = rng.bool().then(|| min + rng.u32(0..3));
                Regex::Repetition { body: Box::new(body), min, max }
            }
        },
        (_, Operators::Captures) => {
            Regex::Capture(CaptureId::new(rng.usize(..2)), part(rng).into())
        }
        (7, _) => Regex::Complement(part(rng).into()),
        (8, _) => Regex::Shortest(part(rng).into()),
        _ => Regex::Intersection(vec![part(rng), part(rng)]),
    }
}

/// All words of up to five letters.
fn words() -> impl Iterator<Item = Vec<u8>> {
    (1..64_u8).map(|bits| (0..bits.ilog2()).map(|bit| b'a' + (bits >> bit & 1)).collect())
}

/// Where a match that starts at `start` can end.
fn ends(regex: &Regex, word: &[u8], start: usize) -> BTreeSet<usize> {
    let after = |starts: &BTreeSet<usize>, part| -> BTreeSet<usize> {
        starts.iter().flat_map(|&start| ends(part, word, start)).collect()
    };
    match regex {
        Regex::Empty => [start].into(),
        Regex::Byte(set) => {
            word.get(start).filter(|&&b| set.contains(b)).map(|_| start + 1).into_iter().collect()
        }
        Regex::Concatenation(parts) => {
            parts.iter().fold([start].into(), |at, part| after(&at, part))
        }
        Regex::Alternation(parts) => {
            parts.iter().flat_map(|part| ends(part, word, start)).collect()
        }
        Regex::Repetition { body, min, max } => {
            let rounds = std::iter::successors(Some([start].into()), |at| Some(after(at, body)));
            let most = max.unwrap_or(min + (word.len() - start) as u32);
            rounds.take(most as usize + 1).skip(*min as usize).flatten().collect()
        }
        Regex::Complement(body) => &(start..=word.len()).collect() - &ends(body, word, start),
        Regex::Intersection(parts) => &ends(&parts[0], word, start) & &ends(&parts[1], word, start),
        Regex::Shortest(body) => ends(body, word, start).into_iter().take(1).collect(),
        Regex::Capture(_, body) => ends(body, word, start),
    }
}

fn accepts<'a>(dfa: &Dfa, word: impl IntoIterator<Item = &'a u8>) -> bool {
    dfa.accepted(word.into_iter().fold(dfa.starts[0], |state, &b| dfa.step(state, b))).is_some()
}

/// The number of states that some word tells apart, by Moore's rounds.
fn distinct_states(dfa: &Dfa) -> usize {
    let mut blocks: Vec<usize> = dfa.accepts.iter().map(Vec::len).collect();
    for _ in 0..dfa.len() {
        let signature = |state: DfaState| -> Vec<usize> {
            [&[state], dfa.row(state)].concat().iter().map(|s| blocks[s.index()]).collect()
        };
        let mut known = indexmap::IndexSet::new();
        blocks = dfa.accepts.ids().map(|state| known.insert_full(signature(state)).0).collect();
    }
    BTreeSet::from_iter(blocks).len()
}

#[test]
fn the_dfa_is_minimal_and_has_the_language() {
    for seed in 0..200 {
        let regex = random(&mut Rng::with_seed(seed), 3, Operators::Extended);
        let dfa = of_regex(&regex, &Limits::default()).unwrap();
        assert_eq!(distinct_states(&dfa), dfa.len(), "{regex:?}");
        for word in words() {
            let matches = ends(&regex, &word, 0).contains(&word.len());
            assert_eq!(accepts(&dfa, &word), matches, "{regex:?} on {}", word.escape_ascii());
        }
    }
}

#[test]
fn the_token_is_the_longest_head_that_leaves_a_tail() {
    for seed in 0..200 {
        let mut rng = Rng::with_seed(seed);
        let [head, tail] = [(); 2].map(|()| random(&mut rng, 2, Operators::Extended));
        let pattern = Pattern { tail: Some(tail.clone()), ..head.clone().into() };
        let split = split(&pattern, &Limits::default()).unwrap();
        for word in words() {
            let leaves_tail = |&cut: &usize| ends(&tail, &word, cut).contains(&word.len());
            let Some(cut) = ends(&head, &word, 0).into_iter().rfind(leaves_tail) else { continue };
            let found = match &split {
                Split::Whole => Some(word.len()),
                Split::FixedHead(len) => Some(*len),
                Split::FixedTail(len) => Some(word.len() - len),
                Split::Variable(both) => (0..=word.len()).rfind(|&cut| {
                    accepts(&both.head, &word[..cut])
                        && accepts(&both.reversed_tail, word[cut..].iter().rev())
                }),
            };
            assert_eq!(found, Some(cut), "{pattern:?} on {}", word.escape_ascii());
        }
    }
}

/// The start and the end of two captures.
type Slots = [Option<usize>; 4];

/// All ways to match from `start` on, in the order in which a backtracking matcher tries them.
fn ways(regex: &Regex, word: &[u8], (start, slots): (usize, Slots)) -> Vec<(usize, Slots)> {
    let then = |found: Vec<_>, next: &Regex| -> Vec<_> {
        found.into_iter().flat_map(|way| ways(next, word, way)).collect()
    };
    let here = vec![(start, slots)];
    match regex {
        Regex::Concatenation(parts) => parts.iter().fold(here, then),
        Regex::Alternation(parts) => {
            parts.iter().flat_map(|part| then(here.clone(), part)).collect()
        }
        Regex::Repetition { max: Some(0), .. } => here,
        Regex::Repetition { body, min, max } => {
            let (fewer, max) = (min.saturating_sub(1), max.map(|max| max - 1));
            let rest = Regex::Repetition { body: body.clone(), min: fewer, max };
            let more = then(then(here.clone(), body), &rest);
            if *min == 0 { [more, here].concat() } else { more }
        }
        Regex::Capture(capture, body) => {
            let mut found = then(here, body);
            for (end, slots) in &mut found {
                slots[2 * capture.index()..][..2].copy_from_slice(&[Some(start), Some(*end)]);
            }
            found
        }
        _ => ends(regex, word, start).into_iter().map(|end| (end, slots)).collect(),
    }
}

fn find(finder: &CaptureFinder, word: &[u8]) -> Slots {
    let mut ahead = vec![finder.backward.starts[0]];
    word.iter()
        .rev()
        .for_each(|&byte| ahead.push(finder.backward.step(ahead[ahead.len() - 1], byte)));
    let (mut slots, mut row) = (Slots::default(), 0);
    for (offset, &state) in ahead.iter().rev().enumerate() {
        let step = &finder.forward[row][state];
        step.marks.iter().for_each(|mark| slots[mark.slot()] = Some(offset));
        row = step.next;
    }
    slots
}

/// Whether a capture stands inside one of the same name, which the reader refuses.
fn nests(regex: &Regex, open: &[CaptureId]) -> bool {
    match regex {
        Regex::Capture(id, body) => open.contains(id) || nests(body, &[open, &[*id]].concat()),
        _ => regex.parts().iter().any(|part| nests(part, open)),
    }
}

#[test]
fn captures_are_those_of_a_backtracking_matcher() {
    let captures = vec![Capture { name: "x".to_owned(), optional: true }; 2];
    let regexes = (0..400).map(|seed| random(&mut Rng::with_seed(seed), 4, Operators::Captures));
    for regex in regexes.filter(|regex| !nests(regex, &[])) {
        let pattern = Pattern { captures: captures.clone().into(), ..regex.clone().into() };
        let finder = capture_finder(&pattern, &Limits::default()).unwrap().unwrap();
        for word in words() {
            let all = ways(&regex, &word, Default::default());
            if let Some((_, slots)) = all.into_iter().find(|(end, _)| *end == word.len()) {
                assert_eq!(find(&finder, &word), slots, "{regex:?} on {}", word.escape_ascii());
            }
        }
    }
}
