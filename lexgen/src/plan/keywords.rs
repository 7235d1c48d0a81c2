//! Takes keywords out of a DFA.
//!
//! With the rules `if` and `[a-z]+`, the states after `i` and after `if` go on exactly as the
//! identifier state does, and differ from it at most in the rule that they accept. Such states are
//! merged into that *host*. The scanner then reads any word in one loop, and looks it up at the end.
//! That spares the processor a hard-to-predict branch for each letter, and most of the states.
//!
//! The pass looks at the DFA alone, so it also finds the words of `"select"|"from"`, or of
//! `[Ii][Ff]`. A word stays in the DFA if it is long, starts a longer pattern such as `end\ +if`,
//! or is a keyword in one start condition and the same rule's identifier in another. Those are left
//! to [`super::shortcuts`].

use std::collections::BTreeMap;

use common::bit_set::BitSet;
use common::index::IdVec;
use rustc_hash::FxHashMap;

use super::word_table::{CASE_BIT, LONGEST, Words, folds_safely};
use crate::dfa::{Automata, Dfa, DfaState, Split};
use crate::regex::ByteSet;
use crate::spec::{RuleId, Spec};

/// Fewer keywords than this are matched faster by their states.
pub(super) const FEWEST: usize = 6;
/// A state that more words than this lead to is no keyword's.
const MOST_SPELLINGS: usize = 1024;

/// When `host` has matched one of `words`, that word's rule has matched in its place.
#[derive(Clone, Debug)]
pub(super) struct Keywords {
    /// It has no trailing context, and matches no NUL.
    pub host: RuleId,
    pub folds: bool,
    /// Each with the number of its rule.
    pub words: Words,
}

/// The DFA without its keywords, and the keywords of each host.
pub(super) fn extract(spec: &Spec, automata: &Automata) -> (Dfa, Vec<Keywords>) {
    let dfa = &automata.dfa;
    let mut pinned = BitSet::of(dfa.len(), dfa.starts.iter().copied());
    let order = acyclic_order(dfa);
    let spellings = spellings(dfa, &order);
    let mut hosts: FxHashMap<&[DfaState], DfaState> = FxHashMap::default();
    for state in dfa.live_states().filter(|&state| dfa.row(state).contains(&state)) {
        let can_host = |rule: RuleId| {
            automata.splits[rule] == Split::Whole
                && !spec.rules[rule].pattern.head.bytes().contains(0)
        };
        if !pinned.contains(state) && dfa.accepted(state).is_some_and(can_host) {
            hosts.insert(dfa.row(state), state);
        }
    }
    // Pinning a state also keeps those before it, and with them other keywords.
    loop {
        let merged = merge(dfa, &order, &hosts, &pinned);
        let mut families: BTreeMap<RuleId, Vec<DfaState>> = BTreeMap::new();
        for &state in &order {
            if let Some(host) = dfa.accepted(merged[state])
                && dfa.accepted(state) != Some(host)
            {
                families.entry(host).or_default().push(state);
            }
        }
        let search = Search { spec, dfa, spellings: &spellings, merged: &merged };
        let (mut tables, mut refused) = (Vec::new(), Vec::new());
        for (host, states) in families {
            match search.table(host, &states) {
                Ok(table) => tables.push(table),
                Err(states) => refused.extend(states),
            }
        }
        if refused.is_empty() {
            return (renumber(dfa, &merged), tables);
        }
        pinned.union_with(&BitSet::of(dfa.len(), refused));
    }
}

/// The states that finitely many words lead to, each after all that have an edge to it.
fn acyclic_order(dfa: &Dfa) -> Vec<DfaState> {
    let mut unseen = IdVec::<DfaState, usize>::filled(0, dfa.len());
    dfa.transitions.iter().for_each(|&target| unseen[target] += 1);
    let mut order: Vec<_> = dfa.live_states().filter(|&state| unseen[state] == 0).collect();
    let mut done = 0;
    while let Some(&state) = order.get(done) {
        done += 1;
        for &target in dfa.row(state) {
            unseen[target] -= 1;
            if unseen[target] == 0 {
                order.push(target);
            }
        }
    }
    order
}

/// A word whose letters each stand for themselves, or each for both of their cases.
#[derive(Clone, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
struct Spelling {
    text: Vec<u8>,
    /// `None` while there is no letter.
    folds: Option<bool>,
}

/// All words that lead to each state, or `None` if they are too many, too long or of mixed kinds.
fn spellings(dfa: &Dfa, order: &[DfaState]) -> IdVec<DfaState, Option<Vec<Spelling>>> {
    let mut all = IdVec::filled(None, dfa.len());
    order.iter().for_each(|&state| all[state] = Some(Vec::new()));
    for &start in &dfa.starts {
        if let Some(words) = &mut all[start] {
            *words = vec![Spelling::default()];
        }
    }
    for &state in order {
        if let Some(words) = &mut all[state] {
            words.sort();
            words.dedup();
        }
        let before = all[state].clone();
        for (bytes, target) in dfa.edges(state) {
            let extend = |known| extended(known, before.as_deref()?, bytes);
            all[target] = all[target].take().and_then(extend);
        }
    }
    all
}

/// `known`, and each of `words` followed by each of `bytes`.
fn extended(mut known: Vec<Spelling>, words: &[Spelling], bytes: ByteSet) -> Option<Vec<Spelling>> {
    if bytes.len() > 16 || known.len() + words.len() * bytes.len() > MOST_SPELLINGS {
        return None;
    }
    for byte in bytes.iter() {
        let folds = byte.is_ascii_alphabetic().then(|| bytes.contains(byte ^ CASE_BIT));
        if folds == Some(true) && byte.is_ascii_uppercase() {
            continue;
        }
        for word in words {
            if word.text.len() == LONGEST || folds.zip(word.folds).is_some_and(|(a, b)| a != b) {
                return None;
            }
            let text = [&word.text[..], &[byte]].concat();
            known.push(Spelling { text, folds: folds.or(word.folds) });
        }
    }
    Some(known)
}

/// For each state, the host that it can be merged into, or else itself.
fn merge(
    dfa: &Dfa,
    order: &[DfaState],
    hosts: &FxHashMap<&[DfaState], DfaState>,
    pinned: &BitSet<DfaState>,
) -> IdVec<DfaState, DfaState> {
    let mut merged: IdVec<DfaState, DfaState> = dfa.accepts.ids().collect();
    for &state in order.iter().rev() {
        if !pinned.contains(state) && dfa.accepted(state).is_some() {
            let row: Vec<_> = dfa.row(state).iter().map(|&target| merged[target]).collect();
            merged[state] = hosts.get(&row[..]).copied().unwrap_or(state);
        }
    }
    merged
}

struct Search<'a> {
    spec: &'a Spec,
    dfa: &'a Dfa,
    spellings: &'a IdVec<DfaState, Option<Vec<Spelling>>>,
    merged: &'a IdVec<DfaState, DfaState>,
}

impl Search<'_> {
    /// The table of the words that lead to `states`, or those of `states` that must stay.
    fn table(&self, host: RuleId, states: &[DfaState]) -> Result<Keywords, Vec<DfaState>> {
        let words_of = |state: DfaState| self.spellings[state].iter().flatten();
        let all = || states.iter().flat_map(|&state| words_of(state));
        let folds = 2 * all().filter(|word| word.folds == Some(true)).count() > all().count();
        let alphabet = self.spec.rules[host].pattern.head.bytes();
        let fits = |word: &Spelling, state: DfaState| {
            word.folds.unwrap_or(folds) == folds
                && (!folds || folds_safely(&word.text, alphabet))
                && word.text.iter().all(|&byte| alphabet.contains(byte))
                && self.means_one_rule(word, host, self.dfa.accepted(state))
        };
        let stays = |&state: &DfaState| {
            self.spellings[state].is_none() || !words_of(state).all(|word| fits(word, state))
        };
        let refused: Vec<_> = states.iter().copied().filter(stays).collect();
        if !refused.is_empty() {
            return Err(refused);
        }
        let mut words = Words::new();
        for &state in states {
            let number = self.dfa.accepted(state).map_or(0, RuleId::number);
            words.extend(words_of(state).map(|word| (word.text.clone(), number)));
        }
        if words.len() < FEWEST {
            return Err(states.to_vec());
        }
        Ok(Keywords { host, folds, words })
    }

    /// Whether `word` means `rule` wherever it would be looked up in the table of `host`.
    fn means_one_rule(&self, word: &Spelling, host: RuleId, rule: Option<RuleId>) -> bool {
        let mut states = self.dfa.starts.clone();
        for &byte in &word.text {
            let folds = word.folds == Some(true) && byte.is_ascii_alphabetic();
            let cases = [byte, if folds { byte ^ CASE_BIT } else { byte }];
            states.sort_unstable();
            states.dedup();
            states = states.iter().flat_map(|&it| cases.map(|b| self.dfa.step(it, b))).collect();
        }
        states.into_iter().all(|state| {
            self.dfa.accepted(self.merged[state]) != Some(host) || self.dfa.accepted(state) == rule
        })
    }
}

/// The DFA of the states that are left, numbered breadth first.
fn renumber(dfa: &Dfa, merged: &IdVec<DfaState, DfaState>) -> Dfa {
    let mut order = vec![DfaState::DEAD];
    let mut numbers: IdVec<DfaState, Option<DfaState>> = IdVec::filled(None, dfa.len());
    numbers[DfaState::DEAD] = Some(DfaState::DEAD);
    let mut number = |order: &mut Vec<DfaState>, state: DfaState| {
        *numbers[merged[state]].get_or_insert_with(|| {
            order.push(merged[state]);
            DfaState::new(order.len() - 1)
        })
    };
    let starts = dfa.starts.iter().map(|&start| number(&mut order, start)).collect();
    let (mut accepts, mut transitions) = (IdVec::new(), Vec::new());
    while let Some(&state) = order.get(accepts.len()) {
        accepts.push(dfa.accepts[state].clone());
        transitions.extend(dfa.row(state).iter().map(|&target| number(&mut order, target)));
    }
    Dfa { classes: dfa.classes.clone(), starts, accepts, transitions }
}
