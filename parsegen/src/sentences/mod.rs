//! The shortest sentences of a grammar, and the search for one that has two trees.
//!
//! Words are ordered by length, then by their tokens. In that order a word grows with each of its
//! parts, so the first `k` words of a nonterminal are made of the first `k` words of others, and one
//! priority queue finds them all, smallest first (after Knuth, "A Generalization of Dijkstra's
//! Algorithm", 1977). A word that comes up twice for the same symbols has two derivations.
//!
//! Rules with `error` describe no sentences, and are left out.

mod ambiguous;
#[cfg(test)]
mod tests;

use std::cmp::Reverse;
use std::collections::BinaryHeap;
use std::ops::Range;
use std::rc::Rc;

use common::index::IdVec;
use common::index_type;

use crate::grammar::{Grammar, Nonterminal, RuleId, Symbol, Terminal};
use crate::step_limit::{StepLimit, Stopped};
pub(crate) use ambiguous::ambiguous_sentence;

/// A word costs its length in steps, and this many more for its way through the queue.
const WORD_COST: usize = 16;

type Word = Rc<[Terminal]>;

/// The first `count` sentences, or all if there are fewer. The error has those found in time.
pub(crate) fn shortest(
    grammar: &Grammar,
    count: usize,
    steps: &mut StepLimit,
) -> Result<Vec<Vec<Terminal>>, Vec<Vec<Terminal>>> {
    shortest_of(grammar, grammar.start(), count, steps)
}

/// The same for the words that `left` derives.
pub(crate) fn shortest_of(
    grammar: &Grammar,
    left: Nonterminal,
    count: usize,
    steps: &mut StepLimit,
) -> Result<Vec<Vec<Terminal>>, Vec<Vec<Terminal>>> {
    let mut search = Search::new(grammar, count);
    let start = search.node(left);
    let mut outcome = Ok(Progress::Found);
    while search.nodes[start].words.len() < count && !matches!(outcome, Err(_) | Ok(Progress::Done))
    {
        outcome = search.step(steps);
    }
    let found = search.nodes[start].words.iter().map(|word| word.to_vec()).collect();
    if outcome.is_ok() { Ok(found) } else { Err(found) }
}

index_type! {
    /// A symbol, by its number, or else two or more symbols in a row of one rule.
    struct Node;
}

#[derive(Clone, Default)]
struct Words {
    /// In ascending order.
    words: Vec<Word>,
    /// The nodes that are made from this one.
    users: Vec<Node>,
    /// For a row of symbols.
    halves: Option<Halves>,
}

/// A row is cut in the middle, so that a long rule is a shallow tree. Its words are a table, with a
/// line for each word of the first half, and the queue has at most one word of each line.
#[derive(Clone)]
struct Halves {
    nodes: [Node; 2],
    rule: RuleId,
    symbols: Range<usize>,
    /// The lines that have used up the words of the second half, and wait for its next.
    idle_lines: Vec<usize>,
    /// How many lines have been begun.
    lines: usize,
}

/// A word for a node. The fields are in the order in which they are compared.
#[derive(PartialEq, Eq, PartialOrd, Ord)]
struct Candidate {
    length: usize,
    word: Word,
    node: Node,
    /// The places of its two parts among the words of the halves.
    parts: [usize; 2],
}

enum Progress {
    Found,
    /// The node has this word already, by another derivation.
    Again(Node, Word),
    Done,
}

struct Search<'a> {
    grammar: &'a Grammar,
    /// How many words a node keeps.
    most: usize,
    nodes: IdVec<Node, Words>,
    queue: BinaryHeap<Reverse<Candidate>>,
}

impl<'a> Search<'a> {
    fn new(grammar: &'a Grammar, most: usize) -> Self {
        let nodes = IdVec::filled(Words::default(), grammar.symbols().count());
        let mut search = Self { grammar, most, nodes, queue: BinaryHeap::new() };
        for token in grammar.terminals.ids().filter(|&token| token != Terminal::ERROR) {
            search.offer(search.node(token), Rc::new([token]), [0, 0]);
        }
        for (id, rule) in grammar.rules.entries().skip(1) {
            let left = search.node(rule.left);
            if rule.right.is_empty() {
                search.offer(left, Rc::new([]), [0, 0]);
            } else {
                let right = search.row(id, 0..rule.right.len());
                search.nodes[right].users.push(left);
            }
        }
        search
    }

    fn node(&self, symbol: impl Into<Symbol>) -> Node {
        Node::new(self.grammar.number(symbol))
    }

    /// The nonterminal that `node` is, if it is no row. Tokens have one derivation, and never ask.
    fn nonterminal(&self, node: Node) -> Nonterminal {
        Nonterminal::new(node.index() - self.grammar.terminals.len())
    }

    fn row(&mut self, rule: RuleId, symbols: Range<usize>) -> Node {
        if symbols.len() == 1 {
            return self.node(self.grammar.rules[rule].right[symbols.start]);
        }
        let middle = symbols.start + symbols.len() / 2;
        let nodes = [symbols.start..middle, middle..symbols.end].map(|half| self.row(rule, half));
        let halves = Some(Halves { nodes, rule, symbols, idle_lines: Vec::new(), lines: 0 });
        let row = self.nodes.push(Words { halves, ..Words::default() });
        let distinct = if nodes[0] == nodes[1] { &nodes[..1] } else { &nodes };
        distinct.iter().for_each(|&half| self.nodes[half].users.push(row));
        row
    }

    fn offer(&mut self, node: Node, word: Word, parts: [usize; 2]) {
        self.queue.push(Reverse(Candidate { length: word.len(), word, node, parts }));
    }

    /// Takes the smallest word from the queue.
    fn step(&mut self, steps: &mut StepLimit) -> Result<Progress, Stopped> {
        let Some(Reverse(Candidate { word, node, parts: [line, column], .. })) = self.queue.pop()
        else {
            return Ok(Progress::Done);
        };
        let words = &self.nodes[node].words;
        let (is_known, is_full) = (words.last() == Some(&word), words.len() == self.most);
        if !is_full {
            self.continue_line(node, [line, column + 1], steps)?;
        }
        if is_known {
            return Ok(Progress::Again(node, word));
        }
        if !is_full {
            self.nodes[node].words.push(word.clone());
            for index in 0..self.nodes[node].users.len() {
                self.hand_on(node, self.nodes[node].users[index], &word, steps)?;
            }
        }
        Ok(Progress::Found)
    }

    /// Tells `user` that `node` has a new word.
    fn hand_on(
        &mut self,
        node: Node,
        user: Node,
        word: &Word,
        steps: &mut StepLimit,
    ) -> Result<(), Stopped> {
        steps.spend(WORD_COST)?;
        let column = self.nodes[node].words.len() - 1;
        if self.nodes[user].words.len() == self.most {
            return Ok(());
        }
        let Some(halves) = &mut self.nodes[user].halves else {
            self.offer(user, word.clone(), [0, 0]);
            return Ok(());
        };
        let mut pairs = Vec::new();
        if halves.nodes[1] == node {
            pairs.extend(halves.idle_lines.drain(..).map(|line| [line, column]));
        }
        if halves.nodes[0] == node {
            pairs.push([halves.lines, 0]);
            halves.lines += 1;
        }
        pairs.into_iter().try_for_each(|parts| self.continue_line(user, parts, steps))
    }

    /// Offers a row the word of these `parts`, or lets its line wait for the second part.
    fn continue_line(
        &mut self,
        row: Node,
        parts: [usize; 2],
        steps: &mut StepLimit,
    ) -> Result<(), Stopped> {
        let Some(Halves { nodes, .. }) = self.nodes[row].halves else { return Ok(()) };
        match [0, 1].map(|half| self.nodes[nodes[half]].words.get(parts[half])) {
            [Some(first), Some(second)] => {
                steps.spend(WORD_COST + first.len() + second.len())?;
                self.offer(row, first.iter().chain(second.iter()).copied().collect(), parts);
            }
            _ => self.nodes[row].halves.iter_mut().for_each(|it| it.idle_lines.push(parts[0])),
        }
        Ok(())
    }
}
