//! [`samples`]: a few texts that one pattern matches, for an editor to show.
//!
//! Each edge of the pattern's minimal DFA gives a word: the shortest way to the edge, a byte of it,
//! and the shortest way on to a match. So `[0-9]+(\.[0-9]+)?` gives `0`, `00`, `0.0` and `0.00`.

use std::collections::VecDeque;

use common::index::IdVec;
use common::source::{Source, Span};

use crate::dfa::{self, Dfa, DfaState};
use crate::limits::Limits;
use crate::options::Options;
use crate::regex::{ByteSet, Regex, oddness, plainest};
use crate::spec;
use crate::syntax::Tree;

/// A larger automaton would take too long for a glance.
const MOST_STATES: usize = 5_000;
const MOST_SAMPLES: usize = 8;
/// Only the edges of this many states, the nearest to the start, give words.
const MOST_STATES_SAMPLED: usize = 64;

/// What [`samples`] found.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Samples {
    /// Up to eight matches, the shortest first. None if the pattern matches nothing.
    pub matches: Vec<Vec<u8>>,
    /// A shortest text that must follow them, for `r/s` and `r$`.
    pub context: Option<Vec<u8>>,
}

/// Texts that the `pattern` of a rule or a definition in `tree` matches, whatever other rules do.
/// `None` if the pattern has a fault, or needs more than 5,000 states.
///
/// ```
/// use lexgen::syntax::ItemKind;
/// use lexgen::{Index, Options, Source};
///
/// let (source, options) = (Source::new("a.l", "D [0-9]\nHALF {D}\\.5?\n%%\n"), Options::default());
/// let tree = Index::new(&source, &options).tree;
/// let ItemKind::Definition { pattern, .. } = tree.items[1].kind else { panic!() };
/// let found = lexgen::samples(&source, &options, &tree, pattern).unwrap();
/// assert_eq!(found.matches, [&b"0."[..], b"0.5"]);
/// ```
pub fn samples(source: &Source, options: &Options, tree: &Tree, pattern: Span) -> Option<Samples> {
    let limits =
        Limits { dfa_states: MOST_STATES, nfa_states: 20 * MOST_STATES, ..options.limits.clone() };
    source.text().get(pattern.range())?;
    let pattern = spec::lone_pattern(source, tree, &options.presets, &limits, pattern)?;
    let words_of = |regex: &Regex| dfa::of_regex(regex, &limits).ok().map(|dfa| words(&dfa));
    let context = match &pattern.tail {
        Some(tail) => words_of(tail)?.into_iter().next(),
        None => None,
    };
    Some(Samples { matches: words_of(&pattern.head)?, context })
}

/// For each state that a search has reached, the state and the byte by which it did.
type Ways = IdVec<DfaState, Option<(DfaState, u8)>>;

fn words(dfa: &Dfa) -> Vec<Vec<u8>> {
    let edges: IdVec<DfaState, _> = dfa.accepts.ids().map(|state| dfa.edges(state)).collect();
    let mut forwards = IdVec::filled(Vec::new(), dfa.len());
    let mut backwards = forwards.clone();
    for (state, own) in edges.entries() {
        for &(bytes, target) in own {
            forwards[state].push((plainest(bytes), target));
            backwards[target].push((plainest(bytes), state));
        }
    }
    let start = dfa.starts[0];
    let (reached, arrivals) = search(forwards, [start]);
    let (_, exits) = search(backwards, dfa.live_states().filter(|&it| dfa.accepted(it).is_some()));
    let through = |state, byte, target| {
        let mut word: Vec<u8> = way(&arrivals, state).collect();
        word.reverse();
        word.extend([byte].into_iter().chain(way(&exits, target)));
        word
    };

    // Each edge's plainest byte gives a word before any edge gives a second.
    let mut found = Vec::from_iter(dfa.accepted(start).map(|_| (false, Vec::new())));
    for &state in reached.iter().take(MOST_STATES_SAMPLED) {
        for &(bytes, target) in &edges[state] {
            let words = varied(bytes).into_iter().map(|byte| through(state, byte, target));
            found.extend(words.enumerate().map(|(place, word)| (place > 0, word)));
        }
    }
    let order = |word: &[u8]| (word.len(), word.iter().map(|&it| oddness(it)).collect::<Vec<_>>());
    found.sort_by_cached_key(|(is_second, word)| (*is_second, order(word)));
    let distinct: indexmap::IndexSet<Vec<u8>> = found.into_iter().map(|(_, word)| word).collect();
    let mut words: Vec<Vec<u8>> = distinct.into_iter().take(MOST_SAMPLES).collect();
    words.sort_by_cached_key(|word| order(word));
    words
}

/// The plainest of `bytes`, then one of each other kind that can be seen: a digit, a capital...
fn varied(bytes: ByteSet) -> Vec<u8> {
    let first = plainest(bytes);
    let mut all: Vec<u8> = bytes
        .iter()
        .filter(|&it| it == first || it.is_ascii_graphic() || it.is_ascii_whitespace())
        .collect();
    all.sort_by_key(|&byte| (byte != first, oddness(byte)));
    all.dedup_by_key(|byte| oddness(*byte).0);
    all
}

/// The states that `edges` lead to from `origins`, breadth first, and the way to each.
fn search(
    mut edges: IdVec<DfaState, Vec<(u8, DfaState)>>,
    origins: impl IntoIterator<Item = DfaState>,
) -> (Vec<DfaState>, Ways) {
    let mut pending: VecDeque<DfaState> = origins.into_iter().collect();
    let (mut reached, mut ways) = (Vec::new(), IdVec::filled(None, edges.len()));
    let mut is_met = IdVec::filled(false, edges.len());
    pending.iter().for_each(|&origin| is_met[origin] = true);
    while let Some(state) = pending.pop_front() {
        reached.push(state);
        edges[state].sort_by_key(|&(byte, _)| oddness(byte));
        for &(byte, target) in &edges[state] {
            if !std::mem::replace(&mut is_met[target], true) {
                ways[target] = Some((state, byte));
                pending.push_back(target);
            }
        }
    }
    (reached, ways)
}

/// The bytes from `state` back to an origin of the search.
fn way(ways: &Ways, state: DfaState) -> impl Iterator<Item = u8> {
    std::iter::successors(ways[state], |&(previous, _)| ways[previous]).map(|(_, byte)| byte)
}
