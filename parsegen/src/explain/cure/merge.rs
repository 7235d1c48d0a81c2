//! Merges two readings that share a long prefix, so that the parser need not choose between them.
//!
//! With `e: '(' names ')' ARROW e` beside `p: '(' es ')'`, every `names` is also an `es`. To write
//! `es` in its place leaves one reading, and leaves it to the action to check for names.

use super::actions::is_midrule;
use super::revision::Revision;
use crate::explain::budget::Budget;
use crate::explain::example::{Parting, Shortest};
use crate::explain::phrase::{listed, quoted};
use crate::grammar::{Grammar, Mention, Nonterminal, RuleId, Symbol};
use crate::lr::{Item, LrState, Tables};

/// The steps of all searches for a symbol that matches all that another does.
const COVER_STEPS: usize = 20_000;
/// The most merges that are proposed for one parting.
const MOST_MERGES: usize = 3;

/// Revisions that give a rule of one reading the wider symbols that the other has in their place,
/// each with its advice.
pub(super) fn merges(
    shortest: &Shortest,
    tables: &Tables,
    parting: &Parting,
) -> Vec<(String, Revision)> {
    let grammar = shortest.grammar;
    let mut search = CoverSearch { grammar, assumed: Vec::new(), budget: Budget::new(COVER_STEPS) };
    let mut found: Vec<(Item, &[Symbol])> = Vec::new();
    for side in 0..2 {
        for stack in &parting.stacks[side] {
            let next = |state: LrState, &it: &Symbol| tables.automaton.states[state].successor(it);
            let Some(state) = stack.iter().try_fold(LrState::START, next) else { continue };
            for other in parting.stacks[1 - side].iter().filter(|it| it.len() == stack.len()) {
                for &item in &tables.automaton.states[state].kernel {
                    let start = stack.len() - item.dot as usize;
                    let (narrow, wide) = (&stack[start..], &other[start..]);
                    if narrow != wide
                        && stack[..start] == other[..start]
                        && item.next(grammar).is_some()
                        && !found.contains(&(item, wide))
                        && search.covers_all(wide, narrow)
                    {
                        found.push((item, wide));
                    }
                }
            }
        }
    }
    let merges = found.into_iter().filter_map(|(item, wide)| merge(shortest, item.rule, wide));
    merges.take(MOST_MERGES).collect()
}

/// Makes `rule` begin with the symbols `wide`.
fn merge(shortest: &Shortest, rule: RuleId, wide: &[Symbol]) -> Option<(String, Revision)> {
    let grammar = shortest.grammar;
    let changes = || wide.iter().zip(&grammar.rules[rule].right).filter(|(new, old)| new != old);
    let mut revision = Revision::default();
    for (symbol, &new) in revision.versions(grammar, rule).first_mut()?.right.iter_mut().zip(wide) {
        if symbol.name != grammar.name(new) {
            // Any place where the symbol is written gives its spelling.
            let used = shortest
                .uses(new)
                .iter()
                .find_map(|it| grammar.written(it.rule)?.right.get(it.dot as usize));
            let new: Mention = used?.clone();
            if is_midrule(symbol) || is_midrule(&new) {
                return None;
            }
            *symbol = new;
        }
    }
    // The action is the place for the check.
    revision.breaks_actions = grammar.action(rule).is_some();
    for old in changes().filter_map(|(_, old)| old.nonterminal()) {
        revision.remove_if_unused(shortest, old);
    }
    let [new, old] =
        [0, 1].map(|side| listed(changes().map(|(&new, &old)| quoted(grammar, [new, old][side]))));
    let advice = format!(
        "merge the readings: write {new} for {old}. The rule then matches more, so let its action check that it has {old}"
    );
    Some((advice, revision))
}

/// Compares rule by rule whether one symbol matches all that another does. It may miss a case, but
/// is never wrong: the pairs that it assumes on the way hold by induction on the narrow tree.
struct CoverSearch<'a> {
    grammar: &'a Grammar,
    assumed: Vec<(Nonterminal, Symbol)>,
    budget: Budget,
}

impl CoverSearch<'_> {
    fn covers_all(&mut self, wide: &[Symbol], narrow: &[Symbol]) -> bool {
        wide.len() == narrow.len()
            && wide.iter().zip(narrow).all(|(&one, &other)| self.covers(one, other))
    }

    fn covers(&mut self, wide: Symbol, narrow: Symbol) -> bool {
        const DEEPEST: usize = 50;
        let Some(left) = wide.nonterminal().filter(|_| wide != narrow) else {
            return wide == narrow;
        };
        if self.assumed.contains(&(left, narrow)) {
            return true;
        }
        let rights = self.right_sides(left);
        if self.budget.spend(rights.len()).is_err() || self.assumed.len() == DEEPEST {
            return false;
        }
        let grammar = self.grammar;
        let rights: Vec<&[Symbol]> =
            rights.iter().map(|&it| &grammar.rules[it].right[..]).collect();
        let Some(inner) = narrow.nonterminal().filter(|_| !rights.contains(&&[narrow][..])) else {
            return rights.contains(&&[narrow][..]);
        };
        self.assumed.push((left, narrow));
        let holds = grammar.rules_of(inner).iter().all(|&rule| {
            rights.iter().any(|wide| self.covers_all(wide, &grammar.rules[rule].right))
        });
        self.assumed.pop();
        holds
    }

    /// The rules of `left`, and of each nonterminal that it derives by unit rules.
    fn right_sides(&self, left: Nonterminal) -> Vec<RuleId> {
        let (mut lefts, mut rules) = (indexmap::IndexSet::from([left]), Vec::new());
        for index in 0.. {
            let Some(&left) = lefts.get_index(index) else { break };
            for &rule in self.grammar.rules_of(left) {
                rules.push(rule);
                if let [Symbol::Nonterminal(inner)] = self.grammar.rules[rule].right[..] {
                    lefts.insert(inner);
                }
            }
        }
        rules
    }
}
