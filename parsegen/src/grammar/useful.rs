//! Finds the rules that can take part in a parse.
//!
//! A nonterminal is *productive* if it derives a string of terminals, and *useful* if the start
//! symbol also reaches it through rules of productive symbols alone (Hopcroft and Ullman,
//! *Introduction to Automata Theory*, 1979, section 4.4). In `S -> a | A B`, `A -> a`, `B -> B b`,
//! `B` is not productive, and so `A` is not useful either.

use common::bit_set::BitSet;
use common::index::IdVec;

use super::{Nonterminal, Rule, RuleId, Symbol};

/// The least set that holds the left side of each of `rules` whose nonterminals are all in it.
/// Over all rules it is the productive symbols; over those without terminals, the nullable ones.
pub(crate) fn deriving<'a>(
    nonterminals: usize,
    rules: impl Iterator<Item = &'a Rule>,
) -> BitSet<Nonterminal> {
    // Each rule counts the symbols that it still waits for, which keeps the time linear.
    let mut waiting: Vec<(Nonterminal, usize)> = Vec::new();
    let mut waiters: IdVec<Nonterminal, Vec<usize>> = IdVec::filled(Vec::new(), nonterminals);
    let mut pending = Vec::new();
    for (index, rule) in rules.enumerate() {
        let awaited = nonterminals_of(rule).inspect(|&inner| waiters[inner].push(index)).count();
        waiting.push((rule.left, awaited));
        pending.extend((awaited == 0).then_some(rule.left));
    }
    let mut found = BitSet::new(nonterminals);
    while let Some(nonterminal) = pending.pop() {
        if found.insert(nonterminal) {
            for &index in &waiters[nonterminal] {
                let (left, awaited) = &mut waiting[index];
                *awaited -= 1;
                pending.extend((*awaited == 0).then_some(*left));
            }
        }
    }
    found
}

/// The rules that `$accept` reaches through `productive` symbols.
pub(super) fn useful_rules(
    rules: &IdVec<RuleId, Rule>,
    rules_by_left: &IdVec<Nonterminal, Vec<RuleId>>,
    productive: &BitSet<Nonterminal>,
) -> BitSet<RuleId> {
    let mut useful = BitSet::new(rules.len());
    let mut reached = BitSet::new(rules_by_left.len());
    let mut pending = vec![Nonterminal::ACCEPT];
    while let Some(left) = pending.pop() {
        for &id in &rules_by_left[left] {
            if nonterminals_of(&rules[id]).all(|inner| productive.contains(inner)) {
                useful.insert(id);
                pending.extend(nonterminals_of(&rules[id]).filter(|&inner| reached.insert(inner)));
            }
        }
    }
    useful
}

fn nonterminals_of(rule: &Rule) -> impl Iterator<Item = Nonterminal> {
    rule.right.iter().copied().filter_map(Symbol::nonterminal)
}
