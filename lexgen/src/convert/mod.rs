//! Questions about the language of an automaton: whether two have the same, and which pattern
//! describes it. Here all rules of a scanner count as one.

mod elimination;
mod equivalence;

pub(crate) use elimination::pattern;
pub(crate) use equivalence::{Difference, difference};

use crate::dfa::{self, Dfa, Members};
use crate::limits::{Limit, Limits};
use crate::nfa::Nfa;
use crate::regex::RuleId;

/// The minimal DFA of the words that `nfa` accepts, by whichever rule.
fn minimal_dfa(nfa: &Nfa, limits: &Limits) -> Result<Dfa, Limit> {
    let mut dfa = dfa::subsets(nfa, Members::Important, limits)?.dfa;
    dfa.keep_winners();
    dfa.accepts.iter_mut().flatten().for_each(|rule| *rule = RuleId::new(0));
    Ok(dfa::minimise(&dfa).dfa)
}
