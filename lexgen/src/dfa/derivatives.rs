//! A DFA whose states are expressions (Brzozowski, "Derivatives of regular expressions", 1964).
//!
//! The *derivative* of `r` by a byte matches what is left of the matches of `r` that begin with
//! that byte. It is the state to which the byte leads, and a state accepts if it matches the empty
//! word. A scanner's state has an expression for each rule that can still match (Owens, Reppy and
//! Turon, "Regular-expression derivatives re-examined", 2009).
//!
//! ```text
//! a*b -a-> a*b      a*b -b-> ε      ε -a-> ∅
//! ```

use common::index::IdVec;
use indexmap::IndexSet;
use rustc_hash::FxBuildHasher;

use super::{ByteClasses, Dfa, DfaState};
use crate::limits::{Limit, Limits};
use crate::regex::spelling::Spelling;
use crate::regex::terms::{Term, Terms};
use crate::regex::{Overflow, RuleId, RuleSet};

/// Terms share their parts, so a text can be exponentially longer than its term.
const SPELLING: Spelling = Spelling { textbook: true, symbols: None, longest: 200 };

/// The rules that can still match, each with what is left of it.
type Remainders = Vec<(RuleId, Term)>;

pub(crate) struct Derivatives {
    /// Its states are numbered breadth first, and list every rule that they accept.
    pub dfa: Dfa,
    terms: Terms,
    states: IndexSet<Remainders, FxBuildHasher>,
}

impl Derivatives {
    /// The expressions that `state` stands for, in the notation of patterns.
    pub fn expressions(&self, state: DfaState) -> impl Iterator<Item = (RuleId, String)> {
        let remainders = self.states[state.index()].iter();
        remainders.map(|&(rule, term)| (rule, SPELLING.of(&self.terms, term)))
    }
}

pub(crate) fn derivatives(rules: &RuleSet, limits: &Limits) -> Result<Derivatives, Overflow> {
    let mut terms = Terms::new();
    let whole: IdVec<RuleId, Term> =
        rules.expressions.iter().map(|regex| terms.of(regex)).collect();
    let classes = ByteClasses::separating(terms.byte_sets());

    let mut states = IndexSet::<Remainders, FxBuildHasher>::from_iter([Vec::new()]);
    let state_of = |states: &mut IndexSet<_, _>, mut remainders: Remainders| {
        remainders.retain(|&(_, term)| term != Term::NOTHING);
        DfaState::new(states.insert_full(remainders).0)
    };
    let entry = |rules: &Vec<RuleId>| rules.iter().map(|&rule| (rule, whole[rule])).collect();
    let starts = rules.entries.iter().map(|rules| state_of(&mut states, entry(rules))).collect();
    let mut dfa = Dfa { classes, starts, accepts: IdVec::new(), transitions: Vec::new() };
    while let Some(state) = states.get_index(dfa.len()).cloned() {
        limits.check_cancelled()?;
        let finished = state.iter().filter(|&&(_, term)| terms.is_nullable(term));
        dfa.accepts.push(finished.map(|&(rule, _)| rule).collect());
        for class in dfa.classes.ids() {
            let byte = dfa.classes.representative(class);
            let next = state.iter().map(|&(rule, term)| (rule, terms.derivative(term, byte)));
            dfa.transitions.push(state_of(&mut states, next.collect()));
        }
        // A step here makes and hashes a term, which takes as long as many of the other kind.
        let limit = match terms.work() > limits.subset_work() / 16 {
            true => Some(Limit::SubsetWork),
            false => (states.len() - 1 > limits.dfa_states).then_some(Limit::DfaStates),
        };
        if let Some(limit) = limit {
            return Err(Overflow { limit, rule: most_varied_rule(&states) });
        }
    }
    Ok(Derivatives { dfa, terms, states })
}

/// The rule to blame for an overflow: the one with the most derivatives in the last states.
fn most_varied_rule(states: &IndexSet<Remainders, FxBuildHasher>) -> Option<RuleId> {
    const SAMPLE: usize = 200;
    let mut remainders: Remainders = states.iter().rev().take(SAMPLE).flatten().copied().collect();
    remainders.sort_unstable();
    remainders.dedup();
    let by_rule = remainders.chunk_by(|one, other| one.0 == other.0);
    by_rule.max_by_key(|terms| terms.len()).map(|terms| terms[0].0)
}
