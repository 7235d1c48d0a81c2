//! The sentences of random grammars, against enumeration and against the count of trees.

use common::cancel::Cancel;

use super::{ambiguous_sentence, shortest};
use crate::forest::{self, Count};
use crate::grammar::samples::{listing, random_grammars, sentences};
use crate::grammar::{Grammar, Terminal};
use crate::sets::Sets;
use crate::step_limit::StepLimit;

fn steps(limit: usize) -> StepLimit {
    StepLimit::new(limit, &Cancel::new())
}

fn spelled(grammar: &Grammar, sentence: &[Terminal]) -> String {
    sentence.iter().map(|&token| grammar.name(token)).collect()
}

#[test]
fn the_shortest_sentences_come_in_order_and_none_is_missing() {
    const COUNT: usize = 12;
    for grammar in random_grammars(400) {
        let context = listing(&grammar);
        let found = shortest(&grammar, COUNT, &mut steps(1_000_000)).unwrap();
        assert!(found.is_sorted_by(|one, next| (one.len(), one) < (next.len(), next)), "{context}");
        // The last length of a full list may have more sentences.
        let longest = found.get(COUNT - 1).map_or(5, |last| (last.len() - 1).min(5));
        let short = found.iter().filter(|sentence| sentence.len() <= longest);
        let short = short.map(|sentence| spelled(&grammar, sentence)).collect();
        assert_eq!(sentences(&grammar, longest), short, "{context}");
        let more = shortest(&grammar, 4 * COUNT, &mut steps(10_000_000)).unwrap();
        assert!(more.starts_with(&found), "{context}");
    }
}

#[test]
fn an_ambiguous_sentence_has_two_trees_and_no_short_one_is_overlooked() {
    let mut ambiguous = 0;
    for grammar in random_grammars(300) {
        let is_ambiguous = |sentence: &Vec<Terminal>| {
            let (tokens, steps) =
                ([sentence, &[Terminal::END][..]].concat(), &mut steps(1_000_000));
            let forest = forest::parse(&grammar, &Sets::new(&grammar), &tokens, steps).unwrap();
            forest.count(steps).unwrap() != Count::Finite(1_u8.into())
        };
        match ambiguous_sentence(&grammar, &mut steps(100_000)) {
            Some(sentence) => {
                assert!(is_ambiguous(&sentence), "{}", listing(&grammar));
                ambiguous += 1;
            }
            None => {
                let first = shortest(&grammar, 10, &mut steps(1_000_000)).unwrap();
                assert!(!first.iter().any(is_ambiguous), "{}", listing(&grammar));
            }
        }
    }
    assert!(ambiguous > 30, "{ambiguous}");
}
