//! Turns a `switch` into a tree of two-way tests, by Huffman's construction.
//!
//! A processor predicts conditional branches far better than a jump through a table, and the
//! likely outcomes come after the fewest tests. With the weights `a` 5, `b` 2, `c` 1 and 0 for all
//! other keys:
//!
//! ```text
//! if key is a { .. } else if key is b { .. } else if key is c { .. } else { .. }
//! ```

use std::cmp::Reverse;
use std::collections::BinaryHeap;

use crate::grammar::{Grammar, Symbol};

/// The most tests that a decision may take on average.
const MOST_TESTS: usize = 4;

/// The keys that have one outcome, and a guess of how often they occur.
#[derive(Clone, Debug)]
pub(crate) struct Case<Outcome> {
    pub(crate) keys: Vec<usize>,
    pub(crate) weight: usize,
    pub(crate) outcome: Outcome,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) enum Decision<Outcome> {
    Made(Outcome),
    /// Whether the key is among these, which are sorted; what follows if so, and if not.
    Test(Vec<usize>, Box<[Self; 2]>),
}

impl<'a, Outcome> Decision<&'a Outcome> {
    /// The case without keys, of which there must be one, takes all keys that no other has.
    /// `None` if the tree would be slower than a jump through a table.
    pub(crate) fn new(cases: &'a [Case<Outcome>]) -> Option<Self> {
        let weights = cases.iter().enumerate().map(|(index, case)| Reverse((case.weight, index)));
        let mut lightest: BinaryHeap<_> = weights.collect();
        let leaf = |case: &'a Case<_>| Some((case.keys.clone(), Self::Made(&case.outcome)));
        let mut trees: Vec<_> = cases.iter().map(leaf).collect();
        let mut weighted_tests = 0;
        loop {
            let mut take = || {
                let Reverse((weight, index)) = lightest.pop()?;
                trees[index].take().map(|(keys, tree)| (weight, keys, tree))
            };
            let first = take()?;
            let Some(second) = take() else {
                let (total, _, tree) = first;
                return (weighted_tests <= MOST_TESTS * total).then_some(tree);
            };
            let mut sides = [first, second];
            sides.sort_by_key(|(_, keys, _)| (keys.is_empty(), keys.len()));
            let [(weight, mut keys, tested), (other_weight, mut other_keys, other)] = sides;
            keys.sort_unstable();
            if !other_keys.is_empty() {
                other_keys.extend(&keys);
            }
            weighted_tests += weight + other_weight;
            lightest.push(Reverse((weight + other_weight, trees.len())));
            trees.push(Some((other_keys, Self::Test(keys, Box::new([tested, other])))));
        }
    }
}

/// A guess of how often each symbol occurs in the input, by its number: one that many rules
/// mention is common, and so is one that has a value.
pub(crate) fn frequencies(grammar: &Grammar) -> Vec<usize> {
    let mut frequencies: Vec<usize> = grammar.symbols().map(|_| 1).collect();
    for &symbol in grammar.rules.iter().flat_map(|rule| &rule.right) {
        let varies = matches!(symbol, Symbol::Nonterminal(_)) || grammar.tag(symbol).is_some();
        frequencies[grammar.number(symbol)] += if varies { 12 } else { 4 };
    }
    frequencies
}

#[cfg(test)]
mod tests {
    use super::*;

    /// The outcome for `key`, and the number of tests before it.
    fn decide(decision: &Decision<&char>, key: usize) -> (char, usize) {
        match decision {
            Decision::Made(outcome) => (**outcome, 0),
            Decision::Test(keys, sides) => {
                let (outcome, tests) = decide(&sides[usize::from(!keys.contains(&key))], key);
                (outcome, tests + 1)
            }
        }
    }

    #[test]
    fn likely_outcomes_take_few_tests() {
        let cases = [(vec![4], 1, 'c'), (vec![], 2, 'z'), (vec![7, 2], 9, 'a'), (vec![3], 4, 'b')];
        let cases = cases.map(|(keys, weight, outcome)| Case { keys, weight, outcome });
        let decision = Decision::new(&cases).unwrap();
        let expected = [('a', 1), ('a', 1), ('b', 2), ('c', 3), ('z', 3)];
        assert_eq!([2, 7, 3, 4, 5].map(|key| decide(&decision, key)), expected);
    }
}
