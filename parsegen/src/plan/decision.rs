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

/// The keys that have one outcome, and an estimate of how often they occur.
#[derive(Clone, Debug)]
pub(crate) struct Case<Outcome> {
    pub(crate) keys: Vec<usize>,
    pub(crate) weight: usize,
    pub(crate) outcome: Outcome,
}

impl<Outcome> Case<Outcome> {
    /// One case for all of `cases`. It has no keys if one of them has none.
    pub(super) fn merged<Old>(cases: Vec<Case<Old>>, outcome: Outcome) -> Self {
        let weight = cases.iter().map(|case| case.weight).sum();
        let takes_the_rest = cases.iter().any(|case| case.keys.is_empty());
        let keys = cases.into_iter().flat_map(|case| case.keys).filter(|_| !takes_the_rest);
        Self { keys: keys.collect(), weight, outcome }
    }
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) enum Decision {
    /// The index of a case.
    Made(usize),
    /// Whether the key is among these, which are sorted; what follows if so, and if not.
    Test(Vec<usize>, Box<[Self; 2]>),
}

impl Decision {
    /// The case without keys, of which there must be one, takes all keys that no other has.
    /// `None` if the tree would take more than `most_tests` on average.
    pub(super) fn new<Outcome>(cases: &[Case<Outcome>], most_tests: usize) -> Option<Self> {
        // An estimate may be far off, and a tree that trusts it fully is then very deep.
        let weights =
            cases.iter().enumerate().map(|(index, case)| Reverse((case.weight.isqrt() + 1, index)));
        let mut lightest: BinaryHeap<_> = weights.collect();
        let leaves = cases.iter().enumerate();
        let mut trees: Vec<_> =
            leaves.map(|(index, case)| Some((case.keys.clone(), Self::Made(index)))).collect();
        let mut weighted_tests = 0;
        loop {
            let mut take = || {
                let Reverse((weight, index)) = lightest.pop()?;
                trees[index].take().map(|(keys, tree)| (weight, keys, tree))
            };
            let first = take()?;
            let Some(second) = take() else {
                let (total, _, tree) = first;
                return (weighted_tests <= most_tests * total).then_some(tree);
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

#[cfg(test)]
mod tests {
    use super::*;

    /// The case for `key`, and the number of tests before it.
    fn decide(decision: &Decision, key: usize) -> (usize, usize) {
        match decision {
            Decision::Made(case) => (*case, 0),
            Decision::Test(keys, sides) => {
                let (case, tests) = decide(&sides[usize::from(!keys.contains(&key))], key);
                (case, tests + 1)
            }
        }
    }

    #[test]
    fn likely_outcomes_take_few_tests() {
        let cases = [(vec![4], 10), (vec![], 20), (vec![7, 2], 90), (vec![3], 40)];
        let cases = cases.map(|(keys, weight)| Case { keys, weight, outcome: () });
        let decision = Decision::new(&cases, 4).unwrap();
        let expected = [(2, 1), (2, 1), (3, 2), (0, 3), (1, 3)];
        assert_eq!([2, 7, 3, 4, 5].map(|key| decide(&decision, key)), expected);
        assert_eq!(Decision::new(&cases, 1), None);
    }
}
