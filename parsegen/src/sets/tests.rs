//! The sets and the recursions, against the textbook's way of repeating passes.

use std::collections::BTreeSet;

use super::{Addition, Rounds, Sets, cycles, left_recursions};
use crate::grammar::samples::{listing, random_grammars};
use crate::grammar::{Grammar, Nonterminal, Symbol};
use crate::step_limit::{MAX_STEPS, StepLimit};
use common::cancel::Cancel;

type Pairs = BTreeSet<(Symbol, Symbol)>;

/// Relations between symbols, straight from their definitions.
#[derive(Clone, Default, PartialEq)]
struct Reference {
    nullable: BTreeSet<Symbol>,
    /// The first derives, in one step or more, something that begins with the second.
    begins: Pairs,
    /// The first derives the second alone.
    becomes: Pairs,
    follows: Pairs,
}

impl Reference {
    fn new(grammar: &Grammar) -> Self {
        let mut known = Self::default();
        loop {
            let before = known.clone();
            for rule in &grammar.rules {
                before.apply(rule.left.into(), &rule.right, &mut known);
            }
            if known == before {
                return known;
            }
        }
    }

    fn apply(&self, left: Symbol, right: &[Symbol], next: &mut Self) {
        let vanish = |symbols: &[Symbol]| symbols.iter().all(|it| self.nullable.contains(it));
        let onward = |pairs: &Pairs, from| related(pairs, from).into_iter().chain([from]);
        next.nullable.extend(vanish(right).then_some(left));
        for (index, &symbol) in right.iter().enumerate() {
            let (before, after) = (&right[..index], &right[index + 1..]);
            if vanish(before) {
                next.begins.extend(onward(&self.begins, symbol).map(|to| (left, to)));
            }
            if vanish(before) && vanish(after) {
                next.becomes.extend(onward(&self.becomes, symbol).map(|to| (left, to)));
            }
            if vanish(after) {
                next.follows
                    .extend(related(&self.follows, left).into_iter().map(|to| (symbol, to)));
            }
            for gap in (0..after.len()).filter(|&gap| vanish(&after[..gap])) {
                next.follows.extend(onward(&self.begins, after[gap]).map(|to| (symbol, to)));
            }
        }
    }
}

fn related(pairs: &Pairs, from: Symbol) -> Vec<Symbol> {
    pairs.iter().filter(|pair| pair.0 == from).map(|pair| pair.1).collect()
}

#[test]
fn random_grammars_agree_with_the_definitions() {
    for grammar in random_grammars(1500) {
        let (sets, reference) = (Sets::new(&grammar), Reference::new(&grammar));
        let (recursions, cycles) = (left_recursions(&grammar, &sets), cycles(&grammar, &sets));
        for left in grammar.nonterminals.ids() {
            let tokens = |pairs| -> Vec<_> {
                related(pairs, left.into()).into_iter().filter_map(Symbol::terminal).collect()
            };
            let is_in = |all: &[super::Recursion]| all.iter().any(|it| it.members.contains(&left));
            let returns = |pairs: &Pairs| pairs.contains(&(left.into(), left.into()));
            let found = (
                sets.nullable.contains(left),
                [&sets.first, &sets.follow].map(|sets| sets[left].iter().collect::<Vec<_>>()),
                [is_in(&recursions), is_in(&cycles)],
            );
            let expected = (
                reference.nullable.contains(&left.into()),
                [&reference.begins, &reference.follows].map(tokens),
                [&reference.begins, &reference.becomes].map(returns),
            );
            assert_eq!(found, expected, "{} in\n{}", grammar.name(left), listing(&grammar));
        }
        for recursion in recursions.iter().chain(&cycles) {
            let lefts = recursion.links.iter().map(|link| grammar.rules[link.rule].left);
            let mut targets: Vec<Nonterminal> =
                recursion.links.iter().map(|it| it.target).collect();
            targets.rotate_right(1);
            assert_eq!(lefts.collect::<Vec<_>>(), targets, "{}", listing(&grammar));
        }
    }
}

#[test]
fn the_rounds_add_each_member_of_each_set_once() {
    for (index, mut grammar) in random_grammars(400).enumerate() {
        grammar.is_textbook = index % 2 == 0;
        let mut steps = StepLimit::new(MAX_STEPS, &Cancel::new());
        let (sets, rounds) = (Sets::new(&grammar), Rounds::new(&grammar, &mut steps).unwrap());
        for left in grammar.nonterminals.ids().skip(1) {
            let gains = |additions: &[Addition]| {
                let own = || additions.iter().filter(|it| it.owner == left);
                let mut tokens: Vec<_> = own().flat_map(|it| it.added.clone()).collect();
                tokens.sort();
                (tokens, own().filter(|it| it.adds_empty).count())
            };
            let empty = usize::from(sets.nullable.contains(left));
            let in_first = if grammar.is_textbook { empty } else { 0 };
            assert_eq!(gains(&rounds.nullable), (Vec::new(), empty));
            assert_eq!(gains(&rounds.first), (sets.first[left].iter().collect(), in_first));
            assert_eq!(gains(&rounds.follow), (sets.follow[left].iter().collect(), 0));
        }
    }
}
