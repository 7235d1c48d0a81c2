//! Every table without a conflict accepts just the enumerated language, builds the same tree, and
//! expects the same tokens.

use common::source::Source;

use super::{AtFault, Mode, Table, named_tokens, run};
use crate::grammar::samples::{listing, random_grammars, sentences};
use crate::grammar::{Draft, Grammar, Terminal};
use crate::ll1;
use crate::lr::{self, Algorithm, TableOptions};
use crate::sets::Sets;
use crate::tree::ParseTree;

const LONGEST: usize = 4;

/// The tree, or the place of the error and what was expected.
fn parse(grammar: &Grammar, table: Table, word: &str) -> Result<ParseTree, (usize, Vec<Terminal>)> {
    let spaced: String = word.chars().flat_map(|letter| [letter, ' ']).collect();
    let tokens = named_tokens(grammar, &Source::new("", spaced), AtFault::Stop);
    let mut run = run(grammar, table, tokens, &Mode { keeps_steps: true, ..Mode::default() });
    let error = run.errors.pop().map(|it| (it.position, it.expected));
    run.tree(grammar, None).ok_or_else(|| error.unwrap())
}

fn all_words() -> Vec<String> {
    let longer = |words: &Vec<String>| {
        Some(words.iter().flat_map(|word| ["a", "b", "c"].map(|it| word.clone() + it)).collect())
    };
    std::iter::successors(Some(vec![String::new()]), longer).take(LONGEST + 1).flatten().collect()
}

#[test]
fn top_down_and_bottom_up_agree_with_the_language() {
    let mut top_down = 0;
    for grammar in random_grammars(1500) {
        let sets = Sets::new(&grammar);
        let tables = |algorithm| {
            lr::tables(&grammar, &sets, &TableOptions { algorithm, ..Default::default() }).unwrap()
        };
        let [slr, lalr, canonical] =
            [Algorithm::Slr, Algorithm::Lalr, Algorithm::Canonical].map(tables);
        let predictive = ll1::Table::new(&grammar, &sets);
        let conflict_free =
            [&canonical, &lalr, &slr].into_iter().filter(|it| it.conflicts.is_empty());
        let mut tables: Vec<Table> = conflict_free.map(Table::BottomUp).collect();
        if predictive.conflicts.is_empty() {
            assert!(predictive.left_recursions.is_empty(), "{}", listing(&grammar));
            tables.push(Table::TopDown(&predictive));
            top_down += 1;
        }
        let Some((&first, others)) = tables.split_first() else { continue };
        let language = sentences(&grammar, LONGEST);
        for word in all_words() {
            let outcome = parse(&grammar, first, &word);
            let context = || format!("{word:?} with\n{}", listing(&grammar));
            assert_eq!(outcome.is_ok(), language.contains(&word), "{}", context());
            if let Err((position, expected)) = &outcome {
                let is_whole = language.contains(&word[..*position]);
                assert_eq!(expected.contains(&Terminal::END), is_whole, "{}", context());
            }
            for &other in others {
                assert_eq!(parse(&grammar, other, &word), outcome, "{}", context());
            }
        }
    }
    assert!(top_down > 200, "only {top_down} grammars are LL(1)");
}

#[test]
fn a_parser_that_goes_round_is_stopped() {
    let mut draft = Draft::of("B -> A; A -> B | a; S -> A");
    draft.starts = vec![draft.rules[3].left.clone()];
    let grammar = Grammar::new(draft).unwrap();
    let tables = lr::tables(&grammar, &Sets::new(&grammar), &TableOptions::default()).unwrap();
    let tokens = named_tokens(&grammar, &Source::new("", "a"), AtFault::Stop);
    let run = run(&grammar, Table::BottomUp(&tables), tokens, &Mode::default());
    let message = run.errors[0].diagnostic(&grammar, &run.tokens).message;
    assert_eq!(message, "the parser never gets past end of input");
}
