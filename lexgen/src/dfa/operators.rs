//! The DFA of one expression, with the operators that are easy on a DFA and hard on an NFA.
//!
//! | Operator | On the DFA |
//! |---|---|
//! | complement | swap the states that accept and those that do not |
//! | intersection | run both at once: a state is a pair (Rabin and Scott, 1959) |
//! | shortest match | cut the edges that leave an accepting state |

use common::index::IdVec;
use indexmap::IndexSet;
use rustc_hash::FxBuildHasher;

use super::{ByteClasses, Dfa, DfaState, Members, minimise, subsets};
use crate::limits::{Limit, Limits};
use crate::nfa::{self, Nfa, NfaBuilder, NfaState};
use crate::regex::{Regex, RuleId, RuleSet};

/// The minimal DFA of `regex`. It has one entry, and accepts rule 0.
pub(crate) fn of_regex(regex: &Regex, limits: &Limits) -> Result<Dfa, Limit> {
    let dfa = match regex {
        Regex::Complement(body) => complement(of_regex(body, limits)?),
        Regex::Shortest(body) => shortest(of_regex(body, limits)?),
        Regex::Intersection(parts) if !parts.is_empty() => {
            return parts[1..].iter().try_fold(of_regex(&parts[0], limits)?, |all, part| {
                Ok(minimise(&intersection(&all, &of_regex(part, limits)?, limits)?).dfa)
            });
        }
        _ => {
            let nfa = nfa::thompson(&RuleSet::single(regex.clone()), operator_nfa, limits)?;
            return of_nfa(&nfa, limits);
        }
    };
    Ok(minimise(&dfa).dfa)
}

/// [`of_regex`] in the form that the constructions of an NFA take it in.
pub(crate) fn operator_nfa(regex: &Regex, limits: &Limits) -> Result<Nfa, Limit> {
    Ok(as_nfa(&of_regex(regex, limits)?))
}

/// `dfa` with the same state numbers, and the winners of its accepting states.
pub(crate) fn as_nfa(dfa: &Dfa) -> Nfa {
    let mut nfa = NfaBuilder::default();
    let states: IdVec<DfaState, NfaState> = dfa.accepts.ids().map(|_| nfa.state()).collect();
    for state in dfa.live_states() {
        for (bytes, target) in dfa.edges(state) {
            nfa.edge(states[state], bytes, states[target]);
        }
        dfa.accepted(state).into_iter().for_each(|rule| nfa.accept(states[state], rule));
    }
    nfa.finish(dfa.starts.iter().map(|&start| vec![states[start]]).collect())
}

/// The minimal DFA of `nfa`.
pub(super) fn of_nfa(nfa: &Nfa, limits: &Limits) -> Result<Dfa, Limit> {
    Ok(minimise(&subsets(nfa, Members::Important, limits)?.dfa).dfa)
}

fn accepting(accepts: bool) -> Vec<RuleId> {
    accepts.then_some(RuleId::new(0)).into_iter().collect()
}

fn complement(mut dfa: Dfa) -> Dfa {
    // The dead state must stay dead, so a new state takes over its part.
    let (sink, width) = (dfa.accepts.push(Vec::new()), dfa.classes.len());
    dfa.transitions.resize(dfa.len() * width, DfaState::DEAD);
    let targets = dfa.transitions[width..].iter_mut().chain(&mut dfa.starts);
    targets.filter(|target| **target == DfaState::DEAD).for_each(|target| *target = sink);
    dfa.accepts.iter_mut().skip(1).for_each(|rules| *rules = accepting(rules.is_empty()));
    dfa
}

fn shortest(mut dfa: Dfa) -> Dfa {
    let rows = dfa.transitions.chunks_mut(dfa.classes.len()).zip(&dfa.accepts);
    rows.filter(|(_, rules)| !rules.is_empty()).for_each(|(row, _)| row.fill(DfaState::DEAD));
    dfa
}

fn intersection(left: &Dfa, right: &Dfa, limits: &Limits) -> Result<Dfa, Limit> {
    let sets = [left, right].map(|dfa| dfa.classes.ids().map(|class| dfa.classes.members(class)));
    let classes = ByteClasses::separating(sets.into_iter().flatten());
    let bytes: Vec<u8> = classes.ids().map(|class| classes.representative(class)).collect();
    let mut pairs: IndexSet<_, FxBuildHasher> = [[DfaState::DEAD; 2]].into_iter().collect();
    let number = |pair: [DfaState; 2], pairs: &mut IndexSet<_, _>| {
        let is_dead = pair.contains(&DfaState::DEAD);
        if is_dead { DfaState::DEAD } else { DfaState::new(pairs.insert_full(pair).0) }
    };
    let starts = vec![number([left.starts[0], right.starts[0]], &mut pairs)];
    let mut dfa = Dfa { classes, starts, accepts: IdVec::new(), transitions: Vec::new() };
    while let Some(&[one, other]) = pairs.get_index(dfa.len()) {
        limits.check_cancelled()?;
        if pairs.len() - 1 > limits.dfa_states {
            return Err(Limit::DfaStates);
        }
        dfa.accepts.push(accepting(left.accepted(one).and(right.accepted(other)).is_some()));
        let next = |&byte| number([left.step(one, byte), right.step(other, byte)], &mut pairs);
        dfa.transitions.extend(bytes.iter().map(next));
    }
    Ok(dfa)
}
