//! The textbook grammars, under every construction.

use super::{Action, Algorithm, LrState, TableOptions, Tables, tables};
use crate::grammar::{Draft, Grammar};
use crate::sets::Sets;

fn build(grammar: &Grammar, algorithm: Algorithm) -> Tables {
    tables(grammar, &Sets::new(grammar), &TableOptions { algorithm, ..TableOptions::default() })
        .unwrap()
}

/// States, shift/reduce conflicts and reduce/reduce conflicts.
fn counts(tables: &Tables) -> (usize, usize, usize) {
    let conflicts = || tables.conflicts.iter();
    let shift_reduce = conflicts().map(|conflict| conflict.shift_reduce_count()).sum();
    (tables.rows.len(), shift_reduce, conflicts().map(|one| one.reduce_reduce_count()).sum())
}

#[track_caller]
fn check(rules: &str, slr: bool, lalr: (usize, usize, usize), canonical_states: usize) {
    let grammar = Grammar::new(Draft::of(rules)).unwrap();
    assert_eq!(build(&grammar, Algorithm::Slr).conflicts.is_empty(), slr);
    assert_eq!(counts(&build(&grammar, Algorithm::Lalr)), lalr);
    assert_eq!(build(&grammar, Algorithm::Canonical).rows.len(), canonical_states);
}

#[test]
fn textbook_grammars() {
    check("E -> ( E ) | E + E | E * E | n", false, (11, 4, 0), 19);
    check("E -> E + T | T; T -> T * F | F; F -> ( E ) | n", true, (13, 0, 0), 23);
    check("E -> T R; R -> + T R |; T -> F S; S -> * F S |; F -> ( E ) | n", true, (17, 0, 0), 31);
    check("S -> S a S b |", true, (6, 0, 0), 9);
    check("S -> a S b S |", true, (7, 0, 0), 11);
    check("S -> i E t S | i E t S e S | a; E -> b", false, (11, 1, 0), 18);
    check("S -> i E t S X | a; X -> | e S; E -> b", false, (12, 1, 0), 20);
    check("S -> A b | a a; A -> a", true, (7, 0, 0), 7);
    check("S -> A a a | B a b | a a c; A -> a; B -> a", false, (12, 1, 1), 12);
    check("S -> L = R | R; L -> * R | i; R -> L", false, (11, 0, 0), 15);
    check("S -> a A d | b B d | a B e | b A e; A -> c; B -> c", false, (14, 0, 2), 15);
}

#[test]
fn lr0_reduces_on_every_token() {
    let grammar = Grammar::new(Draft::of("S -> A b | a a; A -> a")).unwrap();
    let tables = build(&grammar, Algorithm::Lr0);
    assert_eq!(counts(&tables), (7, 1, 0));
    let conflict = &tables.conflicts[0];
    assert_eq!((conflict.state, grammar.name(conflict.token)), (LrState::new(1), "a"));
    assert!(matches!(tables.rows[conflict.state].action(conflict.token), Some(Action::Shift(_))));
}

/// The split after `d` depends on lookaheads that meet no other action in the state before it.
#[test]
fn ielr_follows_a_lookahead_that_has_no_rival_yet() {
    let grammar = Grammar::new(Draft::of("S -> N N c | N | N N N; N -> b b | N d | d")).unwrap();
    assert_eq!(build(&grammar, Algorithm::Ielr).rows.len(), 13);
}

#[test]
fn ielr_splits_only_the_state_that_lalr_spoils() {
    let rules = "S -> a A d | b B d | a B e | b A e | f C d | g C e; A -> c; B -> c; C -> h";
    let grammar = Grammar::new(Draft::of(rules)).unwrap();
    assert_eq!(counts(&build(&grammar, Algorithm::Lalr)), (21, 0, 2));
    assert_eq!(counts(&build(&grammar, Algorithm::Ielr)), (22, 0, 0));
    assert_eq!(counts(&build(&grammar, Algorithm::Canonical)), (23, 0, 0));
}
