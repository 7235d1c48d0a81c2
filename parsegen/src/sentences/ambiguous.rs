//! Looks for a sentence with two trees. No search can be sure to find one.
//!
//! The word that first comes up twice is put into the shortest sentence that has its symbols.

use std::cmp::Reverse;
use std::collections::BinaryHeap;
use std::ops::Range;

use common::index::IdVec;

use super::{Halves, Node, Progress, Search, Word};
use crate::grammar::{Grammar, Nonterminal, RuleId, Symbol, Terminal};
use crate::step_limit::{StepLimit, Stopped};

/// How many words each nonterminal may keep, round by round.
const WORDS_KEPT: [usize; 4] = [16, 128, 1024, 8192];

/// Some symbols in a row of one rule.
type Place = (RuleId, Range<usize>);

pub(crate) fn ambiguous_sentence(
    grammar: &Grammar,
    steps: &mut StepLimit,
) -> Option<Vec<Terminal>> {
    let contexts = Contexts::new(grammar, steps).ok()?;
    for most in WORDS_KEPT {
        let mut search = Search::new(grammar, most);
        loop {
            match search.step(steps).ok()? {
                Progress::Found => {}
                Progress::Again(node, word) => match contexts.surround(node, &word, steps).ok()? {
                    None => {}
                    sentence => return sentence,
                },
                Progress::Done => break,
            }
        }
    }
    None
}

struct Contexts<'a> {
    /// Has the shortest word of every node.
    shortest: Search<'a>,
    /// Where each nonterminal stands in the shortest sentence that has it.
    places: IdVec<Nonterminal, Option<Place>>,
}

impl<'a> Contexts<'a> {
    fn new(grammar: &'a Grammar, steps: &mut StepLimit) -> Result<Self, Stopped> {
        let mut shortest = Search::new(grammar, 1);
        while !matches!(shortest.step(steps)?, Progress::Done) {}
        let mut contexts =
            Self { shortest, places: IdVec::filled(None, grammar.nonterminals.len()) };
        let mut queue = BinaryHeap::from([Reverse((0, grammar.start(), grammar.start_rule, 0))]);
        while let Some(Reverse((around, left, parent, index))) = queue.pop() {
            if contexts.places[left].is_some() {
                continue;
            }
            contexts.places[left] = Some((parent, index..index + 1));
            for &rule in grammar.rules_of(left) {
                let right = &grammar.rules[rule].right;
                let lengths = right.iter().map(|&symbol| Some(contexts.word(symbol)?.len()));
                let Some(lengths) = lengths.collect::<Option<Vec<usize>>>() else { continue };
                let total = lengths.iter().fold(around, |sum: usize, &it| sum.saturating_add(it));
                for (index, symbol) in right.iter().enumerate() {
                    let way = |inner| Reverse((total - lengths[index], inner, rule, index));
                    queue.extend(symbol.nonterminal().map(way));
                }
            }
        }
        Ok(contexts)
    }

    fn word(&self, symbol: Symbol) -> Option<&Word> {
        self.shortest.nodes[self.shortest.node(symbol)].words.first()
    }

    /// The shortest sentence in which `node` derives `word`. `None` if all need `error`.
    fn surround(
        &self,
        node: Node,
        word: &Word,
        steps: &mut StepLimit,
    ) -> Result<Option<Vec<Terminal>>, Stopped> {
        let mut place = match &self.shortest.nodes[node].halves {
            Some(Halves { rule, symbols, .. }) => Some((*rule, symbols.clone())),
            None => self.places[self.shortest.nonterminal(node)].clone(),
        };
        let mut sentence = word.to_vec();
        while let Some((rule, symbols)) = place {
            if self.shortest.grammar.accepts(rule) {
                return Ok(Some(sentence));
            }
            let rule = &self.shortest.grammar.rules[rule];
            let words =
                |part: &[Symbol]| part.iter().map(|&it| self.word(it).map(|it| &**it)).collect();
            let sides: [Option<Vec<&[Terminal]>>; 2] =
                [words(&rule.right[..symbols.start]), words(&rule.right[symbols.end..])];
            let [Some(before), Some(after)] = sides else { break };
            let parts = [before, vec![&sentence], after].concat();
            steps.spend(parts.iter().map(|part| part.len() + 1).sum())?;
            sentence = parts.concat();
            place = self.places[rule.left].clone();
        }
        Ok(None)
    }
}
