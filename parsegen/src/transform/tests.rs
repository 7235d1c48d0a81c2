//! Each step keeps the language, reaches its goal, and prints a grammar that reads back in.

use common::source::Source;

use super::{Options, Step, transform};
use crate::grammar::samples::{listing, random_grammars, sentences};
use crate::grammar::{Draft, Grammar};
use crate::notation::{self, Notation};
use crate::sets::{Sets, cycles, left_recursions};

const LONGEST: usize = 4;

#[track_caller]
fn check(step: Step, has_reached_goal: impl Fn(&Grammar, &Sets) -> bool) {
    check_on(random_grammars(600), step, has_reached_goal);
}

#[track_caller]
fn check_on(
    grammars: impl Iterator<Item = Grammar>,
    step: Step,
    has_reached_goal: impl Fn(&Grammar, &Sets) -> bool,
) {
    let options = Options { notation: Notation::Bnf, max_symbols: 2_000 };
    let (mut changed, mut too_large) = (0, 0);
    for grammar in grammars {
        let Ok(result) = transform(&grammar, &[step], options, &mut Vec::new()) else {
            too_large += 1;
            continue;
        };
        let text = notation::print_bnf(&result);
        let context = format!("{}became\n{text}", listing(&grammar));
        let read = notation::read_bnf(&Source::new("", &text), &mut Vec::new()).expect(&context);
        assert_eq!(sentences(&read, LONGEST), sentences(&grammar, LONGEST), "{context}");
        assert!(read.useless.rules.is_empty(), "{context}");
        assert!(has_reached_goal(&read, &Sets::new(&read)), "{context}");
        changed += usize::from(!has_reached_goal(&grammar, &Sets::new(&grammar)));
    }
    assert!(changed > 50 && too_large < 20, "{changed} changed, {too_large} too large");
}

#[test]
fn useless() {
    check(Step::Useless, |grammar, _| grammar.useless.rules.is_empty());
}

#[test]
fn epsilon() {
    check(Step::Epsilon, |grammar, sets| {
        grammar.rules.iter().skip(1).flat_map(|rule| &rule.right).all(|&it| !sets.is_nullable(it))
    });
}

#[test]
fn no_cycles() {
    check(Step::Cycles, |grammar, sets| cycles(grammar, sets).is_empty());
}

#[test]
fn left_recursion() {
    check(Step::LeftRecursion, |grammar, sets| left_recursions(grammar, sets).is_empty());
}

#[test]
fn left_recursion_through_many_nonterminals() {
    let ring = Draft::of("S -> A a; A -> B; B -> C b; C -> D c; D -> E; E -> S a | c").rules;
    let with_ring = |mut grammar: Grammar| {
        grammar.draft.rules.extend(ring.clone());
        Grammar::new(grammar.draft).unwrap()
    };
    check_on(random_grammars(150).map(with_ring), Step::LeftRecursion, |grammar, sets| {
        left_recursions(grammar, sets).is_empty()
    });
}

#[test]
fn left_factor() {
    check(Step::LeftFactor, |grammar, _| {
        let mut beginnings = rustc_hash::FxHashSet::default();
        grammar.rules.iter().all(|rule| beginnings.insert((rule.left, rule.right.first())))
    });
}
