//! Decides how a scanner matches, as plain data. The emitters only print these decisions.
//!
//! | Module | Decides |
//! |---|---|
//! | [`keywords`] | which words leave the DFA, to be looked up after an identifier has matched |
//! | [`perfect_hash`] | how they are looked up |
//! | [`direct`] | what the code of each state does |
//! | [`packed`] | how transitions are stored as tables |
//! | [`rescans`] | where a scanner must remember its past runs to stay linear |

mod direct;
mod keywords;
mod packed;
mod perfect_hash;
mod rescans;
#[cfg(test)]
mod tests;

use common::bit_set::BitSet;
use common::choice::Style;
use common::index::IdVec;

use crate::dfa::{Automata, Dfa, DfaState};
use crate::spec::Spec;
pub(crate) use direct::{Step, divisible_blank};
pub(crate) use keywords::KeywordTable;
pub(crate) use packed::PackedDfa;

/// Beyond so many edges, `--style auto` picks tables: `gcc -O2` takes about 5 ms for each, and
/// more in a larger function.
const MOST_DIRECT_EDGES: usize = 1200;

#[derive(Clone, Debug)]
pub(crate) struct Plan {
    /// The scanner's DFA without the words of `keywords`, numbered breadth first.
    pub dfa: Dfa,
    /// At most one table for each rule.
    pub keywords: Vec<KeywordTable>,
    /// Every long stretch that a run reads past its token's end keeps passing through these
    /// states. If there is none, scanning is linear without a memo.
    pub memoised: BitSet<DfaState>,
    pub shape: Shape,
}

#[derive(Clone, Debug)]
pub(crate) enum Shape {
    /// A piece of code for each state.
    Direct(IdVec<DfaState, Step>),
    /// One loop over a [`PackedDfa`]. `REJECT` always gets this shape, since it needs the state at
    /// every position of the match.
    Table,
}

impl Plan {
    pub fn new(spec: &Spec, automata: &Automata) -> Self {
        let (dfa, keywords) = if spec.uses.reject {
            (automata.dfa.clone(), Vec::new())
        } else {
            keywords::extract(spec, automata)
        };
        let edges = || dfa.live_states().map(|state| dfa.edges(state).len());
        let is_small =
            || dfa.len() <= MOST_DIRECT_EDGES && edges().sum::<usize>() <= MOST_DIRECT_EDGES;
        let shape = match spec.options.style {
            _ if spec.uses.reject => Shape::Table,
            Style::Direct => Shape::Direct(direct::steps(&dfa)),
            Style::Auto if is_small() => Shape::Direct(direct::steps(&dfa)),
            Style::Auto | Style::Table => Shape::Table,
        };
        let memoised = rescans::memoised(spec, &dfa);
        Self { dfa, keywords, memoised, shape }
    }
}
