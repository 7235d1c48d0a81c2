//! Finds the parts of a match: where trailing context begins, and where the captures lie.
//!
//! The scanner's DFA only tells that a rule matches, not how. One forward pass cannot tell either:
//! in `zx*/xy*` on `zxxy`, the head could end after each `x` until the `y` is seen. So both
//! questions are answered with the help of a DFA that reads the match backwards. For captures this
//! is the method of Frisch and Cardelli (*Greedy regular expression matching*, 2004), with both
//! passes tabulated.

use indexmap::IndexSet;
use rustc_hash::{FxHashMap, FxHashSet};

use super::operators::{of_nfa, operator_nfa};
use super::{CaptureFinder, CaptureStep, Mark, Members, Split, VariableSplit, of_regex, subsets};
use crate::limits::{Limit, Limits};
use crate::nfa::{self, Nfa, NfaState};
use crate::regex::{Pattern, Regex, RuleSet};

/// How to cut the trailing context off a match of `pattern`.
pub(crate) fn split(pattern: &Pattern, limits: &Limits) -> Result<Split, Limit> {
    let Some(tail) = &pattern.tail else { return Ok(Split::Whole) };
    Ok(match (pattern.head.fixed_len(), tail.fixed_len()) {
        (_, Some(0)) => Split::Whole,
        (_, Some(len)) => Split::FixedTail(len),
        (Some(len), None) => Split::FixedHead(len),
        (None, None) => {
            let tail = nfa::thompson(&RuleSet::single(tail.clone()), operator_nfa, limits)?;
            Split::Variable(Box::new(VariableSplit {
                head: of_regex(&pattern.head, limits)?,
                reversed_tail: of_nfa(&tail.reversed(), limits)?,
            }))
        }
    })
}

/// How to find the captures of `pattern`, if it has any. Of the ways to match, the finder takes
/// the one that prefers left alternatives and longer repetitions, from left to right.
pub(crate) fn capture_finder(
    pattern: &Pattern,
    limits: &Limits,
) -> Result<Option<CaptureFinder>, Limit> {
    if pattern.captures.is_empty() {
        return Ok(None);
    }
    let mut head = &pattern.head;
    // The token is known to be a shortest match already.
    while let Regex::Shortest(body) = head {
        head = body;
    }
    let (nfa, marks) = nfa::with_marks(&RuleSet::single(head.clone()), operator_nfa, limits)?;
    let marks: FxHashMap<NfaState, Mark> = marks.into_iter().collect();
    // A state of `backward` is the set of NFA states from which the rest of the token matches.
    let backward = subsets(&nfa.reversed(), Members::All, limits)?;

    let mut rows = IndexSet::from([nfa.starts[0][0]]);
    let mut forward = Vec::new();
    while let Some(&from) = rows.get_index(forward.len()) {
        if rows.len() * backward.dfa.len() > limits.dfa_states {
            return Err(Limit::DfaStates);
        }
        let steps = backward.dfa.accepts.ids().map(|ahead| {
            let path = preferred_path(&nfa, from, backward.members(ahead));
            let edge = path.last().and_then(|&last| nfa.edges(last).first());
            CaptureStep {
                next: edge.map_or(0, |edge| rows.insert_full(edge.target).0),
                marks: path.iter().filter_map(|state| marks.get(state).copied()).collect(),
            }
        });
        forward.push(steps.collect());
    }
    Ok(Some(CaptureFinder { backward: backward.dfa, forward }))
}

/// The first path of ε-edges through `viable` states that ends where a byte is read or the rule
/// accepts. It is empty if there is none.
fn preferred_path(nfa: &Nfa, from: NfaState, viable: &[NfaState]) -> Vec<NfaState> {
    let (mut path, mut pending, mut seen) = (Vec::new(), vec![(from, 0)], FxHashSet::default());
    while let Some((state, depth)) = pending.pop() {
        if viable.binary_search(&state).is_err() || !seen.insert(state) {
            continue;
        }
        path.truncate(depth);
        path.push(state);
        if nfa.edges(state).iter().all(|edge| edge.label.is_some()) {
            return path;
        }
        pending.extend(nfa.edges(state).iter().rev().map(|edge| (edge.target, depth + 1)));
    }
    Vec::new()
}
