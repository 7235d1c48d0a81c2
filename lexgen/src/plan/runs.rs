//! Runs: the stretches of bytes on which a state loops.
//!
//! A loop over single bytes ends in a branch that the processor seldom predicts. So, where a few
//! comparisons tell the bytes of a run from all others, sixteen are tested at once.

use std::ops::RangeInclusive;

use common::index_type;

use super::Costs;
use super::word_table::CASE_BIT;
use crate::regex::ByteSet;

index_type! {
    pub(crate) struct RunId;
}

#[derive(Clone, Debug)]
pub(crate) struct Run {
    pub bytes: ByteSet,
    /// Without it, each byte is tested on its own.
    pub vector_test: Option<VectorTest>,
}

/// A byte belongs to the run if one of the `comparisons` holds; or, if `negated`, if none does.
#[derive(Clone, Debug)]
pub(crate) struct VectorTest {
    pub comparisons: Vec<Comparison>,
    pub negated: bool,
}

#[derive(Clone, Debug)]
pub(crate) struct Comparison {
    pub range: RangeInclusive<u8>,
    /// The bit `0x20` is set first, so that one range covers both cases.
    pub folds: bool,
}

impl Run {
    pub(super) fn new(bytes: ByteSet, costs: &Costs) -> Self {
        let (members, others) = (comparisons(bytes), comparisons(!bytes));
        let negated = others.len() < members.len();
        let comparisons = if negated { others } else { members };
        let pays =
            bytes.len() >= costs.fewest_vector_bytes && comparisons.len() <= costs.most_comparisons;
        Self { bytes, vector_test: pays.then_some(VectorTest { comparisons, negated }) }
    }
}

/// Few comparisons that together find the members of `set`.
fn comparisons(set: ByteSet) -> Vec<Comparison> {
    let is_paired = |&byte: &u8| byte & CASE_BIT != 0 && set.contains(byte ^ CASE_BIT);
    let paired: ByteSet = set.iter().filter(is_paired).collect();
    let (mut comparisons, mut rest) = (Vec::new(), set);
    for range in paired.ranges() {
        let both: ByteSet = range.clone().flat_map(|byte| [byte, byte ^ CASE_BIT]).collect();
        if (rest - both).ranges().count() + 1 < rest.ranges().count() {
            rest = rest - both;
            comparisons.push(Comparison { range, folds: true });
        }
    }
    comparisons.extend(rest.ranges().map(|range| Comparison { range, folds: false }));
    comparisons
}
