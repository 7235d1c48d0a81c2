//! The counts and the trees of random grammars, against enumeration.

use std::collections::BTreeSet;

use common::cancel::Cancel;
use num_bigint::BigUint;
use rustc_hash::FxHashMap;

use super::{Count, Failure, Forest, parse};
use crate::grammar::samples::{listing, random_grammars, sentences};
use crate::grammar::{Draft, Grammar, Nonterminal, Symbol, Terminal};
use crate::sets::Sets;
use crate::step_limit::{MAX_STEPS, StepLimit};

const LONGEST: usize = 3;

fn steps() -> StepLimit {
    StepLimit::new(MAX_STEPS, &Cancel::new())
}

fn tokens(grammar: &Grammar, word: &str) -> Vec<Terminal> {
    let named =
        |letter: char| grammar.terminals.ids().find(|&it| grammar.name(it).parse() == Ok(letter));
    let tokens = word.chars().map(|letter| named(letter).unwrap_or(Terminal::UNDEFINED));
    tokens.chain([Terminal::END]).collect()
}

fn forest(grammar: &Grammar, word: &str) -> Result<Forest, Failure> {
    parse(grammar, &Sets::new(grammar), &tokens(grammar, word), &mut steps())
}

/// For each nonterminal and short word, how many trees there are. A count saturates.
type Census = FxHashMap<Nonterminal, FxHashMap<String, u32>>;

/// The census of the trees that are one level higher than those of `lower`.
fn grow(grammar: &Grammar, lower: &Census) -> Census {
    let mut higher = Census::default();
    for rule in grammar.rules.iter().skip(1) {
        let mut made = vec![(String::new(), 1_u32)];
        for &symbol in &rule.right {
            let endings: Vec<(&str, u32)> = match symbol {
                Symbol::Terminal(_) => vec![(grammar.name(symbol), 1)],
                Symbol::Nonterminal(inner) => lower
                    .get(&inner)
                    .into_iter()
                    .flatten()
                    .map(|(it, count)| (&**it, *count))
                    .collect(),
            };
            let pairs = made.iter().flat_map(|one| endings.iter().map(move |other| (one, other)));
            let short = pairs.filter(|(one, other)| one.0.len() + other.0.len() <= LONGEST);
            made = short
                .map(|(one, other)| (one.0.clone() + other.0, one.1.saturating_mul(other.1)))
                .collect();
        }
        for (word, count) in made {
            let total = higher.entry(rule.left).or_default().entry(word).or_default();
            *total = total.saturating_add(count);
        }
    }
    higher
}

fn short_words() -> Vec<String> {
    let mut words = vec![String::new()];
    for done in 0.. {
        if words[done].len() == LONGEST {
            break;
        }
        words.extend(['a', 'b', 'c'].map(|letter| format!("{}{letter}", words[done])));
    }
    words
}

#[test]
fn counts_and_trees_agree_with_enumeration() {
    let (mut ambiguous, mut infinite) = (0, 0);
    for grammar in random_grammars(300) {
        // Without a cycle, no path of a tree has one nonterminal twice over the same tokens.
        let height = grammar.nonterminals.len() * (LONGEST + 1);
        let levels = std::iter::successors(Some(Census::default()), |it| Some(grow(&grammar, it)));
        let censuses: Vec<Census> = levels.step_by(height).skip(1).take(2).collect();
        for word in short_words() {
            let context = format!("{}on {word:?}", listing(&grammar));
            let found = |census: &Census| census.get(&grammar.start())?.get(&word).copied();
            let [low, high] = [0, 1].map(|index| found(&censuses[index]).unwrap_or(0));
            let Ok(forest) = forest(&grammar, &word) else {
                assert_eq!(high, 0, "{context}");
                continue;
            };
            let is_infinite = low < high || high == u32::MAX;
            let expected = if is_infinite { Count::Infinite } else { Count::Finite(low.into()) };
            assert_eq!(forest.count(&mut steps()).unwrap(), expected, "{context}");
            check_trees(&grammar, &forest, &word, if is_infinite { 8 } else { low.min(8) });
            ambiguous += usize::from(!is_infinite && low > 1);
            infinite += usize::from(is_infinite);
        }
    }
    assert!(ambiguous > 50 && infinite > 50, "{ambiguous} ambiguous, {infinite} infinite");
}

/// Of the first eight trees there are `count`, all different, and each is a tree of `word`.
fn check_trees(grammar: &Grammar, forest: &Forest, word: &str, count: u32) {
    let tokens = tokens(grammar, word);
    let mut derivations = BTreeSet::new();
    for tree in forest.trees(grammar, steps(), |tree, index| tree.leaf(tokens[index])).take(8) {
        let nodes = || tree.preorder().map(|(id, _)| &tree.nodes[id]);
        for (node, rule) in nodes().filter_map(|node| Some((node, node.rule?))) {
            let children: Vec<_> = node.children.iter().map(|&it| tree.nodes[it].symbol).collect();
            assert_eq!(children, grammar.rules[rule].right);
        }
        let leaves = nodes().filter(|node| node.rule.is_none());
        assert_eq!(leaves.map(|leaf| grammar.name(leaf.symbol)).collect::<String>(), word);
        assert!(derivations.insert(nodes().filter_map(|node| node.rule).collect::<Vec<_>>()));
    }
    assert_eq!(derivations.len(), count as usize, "{}on {word:?}", listing(grammar));
}

#[test]
fn a_rejection_expects_every_token_that_a_sentence_has_there() {
    for grammar in random_grammars(100) {
        for sentence in sentences(&grammar, LONGEST) {
            for length in 0..=sentence.len() {
                let outcome = forest(&grammar, &format!("{}?", &sentence[..length]));
                let Err(Failure::Rejected { position, expected }) = outcome else { panic!() };
                let next = tokens(&grammar, &sentence)[length];
                assert!(position == length && expected.contains(&next), "{}", listing(&grammar));
            }
        }
    }
}

#[test]
fn sixty_letters_have_a_catalan_number_of_trees() {
    let grammar = Grammar::new(Draft::of("S -> S S | a")).unwrap();
    let catalan = (0..59_u32).fold(BigUint::from(1_u8), |last, n| last * (4 * n + 2) / (n + 2));
    let forest = forest(&grammar, &"a".repeat(60)).unwrap();
    assert_eq!(forest.count(&mut steps()).unwrap(), Count::Finite(catalan));
}

#[test]
fn steps_grow_with_the_cube_at_worst_and_in_line_for_a_list() {
    let fits = |rules, length: usize, limit| {
        let grammar = Grammar::new(Draft::of(rules)).unwrap();
        let (tokens, sets) = (tokens(&grammar, &"a".repeat(length)), Sets::new(&grammar));
        parse(&grammar, &sets, &tokens, &mut StepLimit::new(limit, &Cancel::new())).is_ok()
    };
    assert!(fits("S -> S S S S | S S | a", 80, 80 * 80 * 80 * 2));
    assert!(!fits("S -> S S S S | S S | a", 80, 80 * 80));
    assert!(fits("S -> a S |", 5_000, 5_000 * 50) && fits("S -> S a |", 5_000, 5_000 * 50));
}
