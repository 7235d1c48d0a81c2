//! The subset construction (Rabin and Scott, 1959): a DFA state is the set of NFA states that an
//! input can lead to.
//!
//! ```text
//! NFA  0 -a-> 0, 0 -a-> 1, 1 -b-> 2      DFA  {0} -a-> {0,1} -b-> {2}, and {0,1} -a-> {0,1}
//! ```
//!
//! Two things keep it fast. The byte classes that no edge of a set tells apart move together. And
//! the targets of a move, its *kernel*, are remembered with their DFA state, so that most moves
//! need no ε-closure.

use std::hash::BuildHasher;

use common::index::IdVec;
use indexmap::IndexSet;
use rustc_hash::{FxBuildHasher, FxHashMap, FxHashSet};

use super::{ByteClasses, Dfa, DfaState};
use crate::limits::{Limit, Limits};
use crate::nfa::{LabelId, Nfa, NfaState};
use crate::regex::{ByteSet, Overflow, RuleId};

/// Which NFA states a set lists, and so what makes two sets the same.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Members {
    /// The whole ε-closure, as in textbooks.
    All,
    /// Only the states that accept or have a labelled edge. This gives fewer and smaller sets.
    Important,
}

#[derive(Clone, Debug)]
pub(crate) struct Subsets {
    /// Its states are numbered breadth first, and list every rule that they accept.
    pub dfa: Dfa,
    sets: IndexSet<Box<[NfaState]>, FxBuildHasher>,
}

impl Subsets {
    /// The NFA states that `state` stands for, in ascending order.
    pub fn members(&self, state: DfaState) -> &[NfaState] {
        &self.sets[state.index()]
    }
}

pub(crate) fn subsets(nfa: &Nfa, members: Members, limits: &Limits) -> Result<Subsets, Overflow> {
    let mut sets = Sets::new(nfa, members, limits);
    match explore(&mut sets) {
        Ok(dfa) => Ok(Subsets { dfa, sets: sets.known }),
        Err(limit) => Err(Overflow { limit, rule: sets.most_varied_rule() }),
    }
}

fn explore(sets: &mut Sets) -> Result<Dfa, Limit> {
    let nfa = sets.nfa;
    let classes = ByteClasses::separating(nfa.labels.iter().copied());
    // From here on, a `ByteSet` holds the numbers of classes.
    let in_classes = |bytes: ByteSet| bytes.iter().map(|b| classes.of(b).index() as u8).collect();
    let labels: IdVec<LabelId, ByteSet> = nfa.labels.iter().copied().map(in_classes).collect();
    let all_classes: ByteSet = in_classes(ByteSet::ALL);

    let starts = nfa.starts.iter().map(|kernel| sets.state_of(kernel)).collect::<Result<_, _>>()?;
    let mut dfa = Dfa { classes, starts, accepts: IdVec::new(), transitions: Vec::new() };
    let mut last_user = IdVec::filled(None, labels.len());
    let (mut moves, mut groups, mut kernel) = (Vec::new(), Vec::new(), Vec::new());
    while let Some(set) = sets.known.get_index(dfa.len()) {
        sets.limits.check_cancelled()?;
        let mut rules: Vec<RuleId> = set.iter().filter_map(|&state| nfa.accepts[state]).collect();
        rules.sort_unstable();
        rules.dedup();
        let state = dfa.accepts.push(rules);

        moves.clear();
        groups.clear();
        groups.push(all_classes);
        for edge in set.iter().flat_map(|&member| nfa.edges(member)) {
            let Some(label) = edge.label else { continue };
            moves.push((labels[label], edge.target));
            if last_user[label].replace(state) != Some(state) {
                labels[label].refine(&mut groups);
            }
        }
        groups.sort_unstable_by_key(|group| group.iter().next());
        sets.spend(groups.len() * moves.len() / 4)?;

        let row = dfa.transitions.len();
        dfa.transitions.resize(row + dfa.classes.len(), DfaState::DEAD);
        for group in &groups {
            let class = group.iter().next().unwrap_or_default();
            kernel.clear();
            kernel.extend(moves.iter().filter(|(on, _)| on.contains(class)).map(|&(_, to)| to));
            if !kernel.is_empty() {
                let target = sets.state_of(&kernel)?;
                group.iter().for_each(|class| dfa.transitions[row + usize::from(class)] = target);
            }
        }
    }
    Ok(dfa)
}

/// The sets found so far. A set's index is its DFA state.
struct Sets<'a> {
    nfa: &'a Nfa,
    limits: &'a Limits,
    known: IndexSet<Box<[NfaState]>, FxBuildHasher>,
    by_kernel: FxHashMap<Box<[NfaState]>, DfaState>,
    listed: IdVec<NfaState, bool>,
    /// The last closure that reached each state.
    reached_in: IdVec<NfaState, usize>,
    /// How many NFA states were visited or stored.
    work: usize,
}

impl<'a> Sets<'a> {
    fn new(nfa: &'a Nfa, members: Members, limits: &'a Limits) -> Self {
        let is_listed = |state| {
            members == Members::All
                || nfa.accepts[state].is_some()
                || nfa.edges(state).iter().any(|edge| edge.label.is_some())
        };
        Self {
            nfa,
            limits,
            known: std::iter::once(Box::default()).collect(),
            by_kernel: FxHashMap::default(),
            listed: nfa.states().map(is_listed).collect(),
            reached_in: IdVec::filled(usize::MAX, nfa.len()),
            work: 0,
        }
    }

    fn state_of(&mut self, kernel: &[NfaState]) -> Result<DfaState, Limit> {
        if let Some(&state) = self.by_kernel.get(kernel) {
            return Ok(state);
        }
        let closure = self.closure(kernel)?;
        let state = DfaState::new(self.known.insert_full(closure).0);
        if state.index() > self.limits.dfa_states {
            return Err(Limit::DfaStates);
        }
        self.by_kernel.insert(kernel.into(), state);
        Ok(state)
    }

    fn closure(&mut self, kernel: &[NfaState]) -> Result<Box<[NfaState]>, Limit> {
        let round = self.by_kernel.len();
        let mut pending: Vec<NfaState> = kernel.iter().rev().copied().collect();
        let (mut closure, mut visited) = (Vec::with_capacity(2 * kernel.len()), 0);
        while let Some(state) = pending.pop() {
            visited += 1;
            if std::mem::replace(&mut self.reached_in[state], round) != round {
                if self.listed[state] {
                    closure.push(state);
                }
                let epsilons = self.nfa.edges(state).iter().filter(|edge| edge.label.is_none());
                pending.extend(epsilons.rev().map(|edge| edge.target));
            }
        }
        // An entry of `by_kernel` takes as much room as this many states.
        const ENTRY: usize = 16;
        self.spend(visited + kernel.len() + ENTRY)?;
        closure.sort();
        Ok(closure.into())
    }

    fn spend(&mut self, work: usize) -> Result<(), Limit> {
        self.work += work;
        if self.work > self.limits.subset_work() { Err(Limit::SubsetWork) } else { Ok(()) }
    }

    /// The rule to blame for an overflow: the one whose part differs most among the last sets.
    fn most_varied_rule(&self) -> Option<RuleId> {
        const SAMPLE: usize = 200;
        let mut owners: IdVec<NfaState, Option<RuleId>> = self.nfa.accepts.clone();
        let mut owner = None;
        for slot in owners.iter_mut().rev() {
            owner = slot.or(owner);
            *slot = owner;
        }
        let mut parts: FxHashMap<RuleId, FxHashSet<u64>> = FxHashMap::default();
        for set in self.known.iter().rev().take(SAMPLE) {
            for part in set.chunk_by(|&one, &other| owners[one] == owners[other]) {
                let Some(rule) = owners[part[0]] else { continue };
                parts.entry(rule).or_default().insert(FxBuildHasher.hash_one(part));
            }
        }
        parts.into_iter().map(|(rule, parts)| (parts.len(), rule)).max().map(|(_, rule)| rule)
    }
}
