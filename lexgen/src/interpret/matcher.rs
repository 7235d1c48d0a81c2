//! Runs a scanner's automata over a text, in time that is linear in the text.
//!
//! A run can go far beyond its token, and the next run over the same stretch again. So a run leaves
//! a note of its result at every [`STRIDE`]th offset, and a later one that comes there in the same
//! state stops (Reps, "Maximal-munch tokenization in linear time", 1998).

use std::collections::BTreeMap;
use std::ops::Range;

use rustc_hash::FxHashMap;

use crate::dfa::{Dfa, DfaState, VariableSplit};
use crate::spec::RuleId;

const STRIDE: usize = 32;

/// A rule, and where its match ends.
type Candidate = (RuleId, usize);

/// For an offset and a state, the last success of a run from there on.
type Notes = BTreeMap<(usize, DfaState), Option<Candidate>>;

pub(super) struct Matcher<'a> {
    dfa: &'a Dfa,
    input: &'a [u8],
    notes: Notes,
    contexts: FxHashMap<Candidate, Context>,
}

/// What is known about the trailing context of one rule's matches that end at one offset.
struct Context {
    /// The states of the reversed tail after the last 0, 1, 2 ... bytes.
    tail_states: Vec<DfaState>,
    /// On the runs of the head.
    notes: Notes,
}

impl<'a> Matcher<'a> {
    pub fn new(dfa: &'a Dfa, input: &'a [u8]) -> Self {
        Self { dfa, input, notes: Notes::new(), contexts: FxHashMap::default() }
    }

    pub fn longest(&mut self, state: DfaState, offset: usize) -> Option<Candidate> {
        let run = states(self.dfa, state, self.input, offset);
        last_success(run, offset, &mut self.notes, |state, _| self.dfa.accepted(state))
    }

    /// All matches at `offset`, the best last.
    pub fn all(&self, state: DfaState, offset: usize) -> Vec<Candidate> {
        let ending =
            |(end, state)| self.dfa.accepts[state].iter().rev().map(move |&rule| (rule, end));
        states(self.dfa, state, self.input, offset).flat_map(ending).collect()
    }

    /// The end of the longest head in the match at `span` that leaves a tail.
    pub fn head_end(&mut self, rule: RuleId, split: &VariableSplit, span: Range<usize>) -> usize {
        let VariableSplit { head, reversed_tail: tail } = split;
        self.contexts.retain(|&(_, end), _| end > span.start);
        let fresh = || Context { tail_states: vec![tail.starts[0]], notes: Notes::new() };
        let Context { tail_states, notes } =
            self.contexts.entry((rule, span.end)).or_insert_with(fresh);
        for len in tail_states.len()..=span.len() {
            tail_states.push(tail.step(tail_states[len - 1], self.input[span.end - len]));
        }
        let run = states(head, head.starts[0], &self.input[..span.end], span.start);
        let splits = |state, end: usize| {
            head.accepted(state).and(tail.accepted(tail_states[span.end - end]))
        };
        last_success(run, span.start, notes, splits).map_or(span.start, |(_, end)| end)
    }
}

/// The live states that `dfa` goes through from `offset` on, each with the offset after its byte.
fn states(
    dfa: &Dfa,
    mut state: DfaState,
    input: &[u8],
    offset: usize,
) -> impl Iterator<Item = (usize, DfaState)> {
    (offset + 1..).zip(&input[offset..]).map_while(move |(end, &byte)| {
        state = dfa.step(state, byte);
        (state != DfaState::DEAD).then_some((end, state))
    })
}

/// The last place in a `run` from `offset` at which `succeeds` gives a rule.
fn last_success(
    run: impl Iterator<Item = (usize, DfaState)>,
    offset: usize,
    notes: &mut Notes,
    succeeds: impl Fn(DfaState, usize) -> Option<RuleId>,
) -> Option<Candidate> {
    while let Some(stale) = notes.first_entry().filter(|note| note.key().0 < offset) {
        stale.remove();
    }
    let (mut last, mut trail) = (None, Vec::new());
    for place @ (end, state) in run {
        last = succeeds(state, end).map(|rule| (rule, end)).or(last);
        if end % STRIDE == 0 {
            if let Some(ahead) = notes.get(&place) {
                last = ahead.or(last);
                break;
            }
            trail.push(place);
        }
    }
    notes.extend(trail.into_iter().map(|place| (place, last.filter(|&(_, end)| end >= place.0))));
    last
}
