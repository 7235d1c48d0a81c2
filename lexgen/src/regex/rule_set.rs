//! What a construction of an automaton starts from.

use common::index::IdVec;

use super::Regex;
use crate::spec::{RuleId, Spec};

/// Expressions that compete, and which of them take part at each entry of the automaton.
#[derive(Clone, Debug)]
pub(crate) struct RuleSet {
    /// Each with its trailing context, which counts in the length of a match.
    pub expressions: IdVec<RuleId, Regex>,
    /// A scanner has the entries of [`crate::dfa::Dfa::start`].
    pub entries: Vec<Vec<RuleId>>,
}

impl RuleSet {
    /// One rule, and one entry.
    pub fn single(regex: Regex) -> Self {
        Self { expressions: vec![regex].into(), entries: vec![vec![RuleId::new(0)]] }
    }

    /// All rules of a scanner.
    pub fn of(spec: &Spec) -> Self {
        Self::first(spec, spec.rules.len())
    }

    /// The rules that stand in the file, without the built-in ones.
    pub fn written(spec: &Spec) -> Self {
        Self::first(spec, spec.rules.iter().filter(|rule| rule.span.is_some()).count())
    }

    fn first(spec: &Spec, count: usize) -> Self {
        let expressions = spec.rules.iter().take(count).map(|rule| {
            let head = rule.pattern.head.clone();
            match &rule.pattern.tail {
                Some(tail) => Regex::Concatenation(vec![head, tail.clone()]),
                None => head,
            }
        });
        let entries = spec.conditions.iter().flat_map(|condition| {
            let all = condition.rules.iter().copied().filter(|rule| rule.index() < count);
            let unanchored = all.clone().filter(|&rule| !spec.rules[rule].pattern.at_line_start);
            [unanchored.collect(), all.collect()]
        });
        Self { expressions: expressions.collect(), entries: entries.collect() }
    }
}
