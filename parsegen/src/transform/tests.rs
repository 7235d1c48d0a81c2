//! Each step keeps the language, reaches its goal, and prints a grammar that reads back in.

use common::source::Source;

use super::{Options, Transformation, transform};
use crate::grammar::samples::{listing, random_grammars, sentences};
use crate::grammar::{Draft, Grammar, Symbol};
use crate::notation::{self, Notation};
use crate::sets::{Sets, cycles, left_recursions};

const LONGEST: usize = 4;

#[track_caller]
fn check(step: Transformation, has_reached_goal: impl Fn(&Grammar, &Sets) -> bool) {
    check_on(random_grammars(600), step, has_reached_goal);
}

#[track_caller]
fn check_on(
    grammars: impl Iterator<Item = Grammar>,
    step: Transformation,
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
        let reading = crate::Options::default().reading();
        let read =
            notation::read_bnf(&Source::new("", &text), reading, &mut Vec::new()).expect(&context);
        assert_eq!(sentences(&read, LONGEST), sentences(&grammar, LONGEST), "{context}");
        assert!(read.useless.rules.is_empty(), "{context}");
        assert!(has_reached_goal(&read, &Sets::new(&read)), "{context}");
        changed += usize::from(!has_reached_goal(&grammar, &Sets::new(&grammar)));
    }
    assert!(changed > 50 && too_large < 20, "{changed} changed, {too_large} too large");
}

#[test]
fn useless() {
    check(Transformation::Useless, |grammar, _| grammar.useless.rules.is_empty());
}

#[test]
fn epsilon() {
    check(Transformation::Epsilon, |grammar, sets| {
        grammar.rules.iter().skip(1).flat_map(|rule| &rule.right).all(|&it| !sets.is_nullable(it))
    });
}

#[test]
fn no_cycles() {
    check(Transformation::Cycles, |grammar, sets| cycles(grammar, sets).is_empty());
}

#[test]
fn left_recursion() {
    check(Transformation::LeftRecursion, |grammar, sets| left_recursions(grammar, sets).is_empty());
}

#[test]
fn left_recursion_through_many_nonterminals() {
    let ring = Draft::of("S -> A a; A -> B; B -> C b; C -> D c; D -> E; E -> S a | c").rules;
    let with_ring = |mut grammar: Grammar| {
        grammar.draft.rules.extend(ring.clone());
        Grammar::new(grammar.draft).unwrap()
    };
    check_on(
        random_grammars(150).map(with_ring),
        Transformation::LeftRecursion,
        |grammar, sets| left_recursions(grammar, sets).is_empty(),
    );
}

#[test]
fn left_factor() {
    check(Transformation::LeftFactor, |grammar, _| {
        let mut beginnings = rustc_hash::FxHashSet::default();
        grammar.rules.iter().all(|rule| beginnings.insert((rule.left, rule.right.first())))
    });
}

#[test]
fn chomsky_normal_form() {
    check(Transformation::Chomsky, |grammar, _| {
        let start = grammar.start();
        grammar.rules.iter().skip(1).all(|rule| match rule.right[..] {
            [] => rule.left == start,
            [Symbol::Terminal(_)] => true,
            [Symbol::Nonterminal(one), Symbol::Nonterminal(other)] => {
                one != start && other != start
            }
            _ => false,
        })
    });
}

#[test]
fn chomsky_normal_form_does_not_explode_with_optional_parts() {
    let grammar = Grammar::new(Draft::of(&format!("S -> {}; A -> a |", "A ".repeat(40)))).unwrap();
    let options = Options { notation: Notation::Bnf, max_symbols: 40 * 40 * 5 };
    let steps = [Transformation::Chomsky];
    let result = transform(&grammar, &steps, options, &mut Vec::new()).unwrap();
    assert_eq!(sentences(&result, 3), sentences(&grammar, 3));
}
