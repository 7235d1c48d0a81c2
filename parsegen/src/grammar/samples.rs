//! Small random grammars, and their languages by brute force, for property tests.

use std::collections::BTreeSet;

use common::index::IdVec;
use fastrand::Rng;

use super::{Draft, DraftRule, Grammar, Nonterminal, Symbol};

/// Grammars over `a`, `b` and `c`, with empty rules, cycles, recursion and useless parts.
pub(crate) fn random_grammars(count: u64) -> impl Iterator<Item = Grammar> {
    (0..count).filter_map(|seed| {
        let mut random = Rng::with_seed(seed);
        let lefts = &["S", "A", "B", "C"][..random.usize(1..5)];
        let mut rules = Vec::new();
        for &left in lefts {
            for _ in 0..random.usize(1..4) {
                let length = random.usize(..4);
                let mut symbol = || match random.bool() {
                    true => lefts[random.usize(..lefts.len())],
                    false => ["a", "b", "c"][random.usize(..3)],
                };
                rules.push(DraftRule::plain(left, (0..length).map(|_| symbol())));
            }
        }
        Grammar::new(Draft::new(rules)).ok()
    })
}

/// The sentences of at most `longest` letters. Each terminal must be named by one letter.
pub(crate) fn sentences(grammar: &Grammar, longest: usize) -> BTreeSet<String> {
    let mut words: IdVec<Nonterminal, BTreeSet<String>> =
        IdVec::filled(BTreeSet::new(), grammar.nonterminals.len());
    loop {
        let before = words.clone();
        for rule in grammar.rules.iter().skip(1) {
            let mut made = BTreeSet::from([String::new()]);
            for &symbol in &rule.right {
                let endings: Vec<&str> = match symbol {
                    Symbol::Terminal(_) => vec![grammar.name(symbol)],
                    Symbol::Nonterminal(inner) => words[inner].iter().map(String::as_str).collect(),
                };
                let pairs = made.iter().flat_map(|word| endings.iter().map(move |end| (word, end)));
                let short = pairs.filter(|(word, end)| word.len() + end.len() <= longest);
                made = short.map(|(word, end)| word.clone() + end).collect();
            }
            words[rule.left].extend(made);
        }
        if words == before {
            return before[grammar.start()].clone();
        }
    }
}

/// The rules, for the message of a failed test.
pub(crate) fn listing(grammar: &Grammar) -> String {
    grammar.rules.ids().map(|rule| grammar.rule_text(rule) + "\n").collect()
}
