//! Builds the [`Forest`] of an input (Earley, "An Efficient Context-Free Parsing Algorithm", 1970).
//!
//! The set at each position holds the items that the input before it allows, each with its *origin*,
//! the position where its rule began. Under `S -> S S | a`, the set after one `a` has `S -> a •` and
//! `S -> S • S` from 0, and `S -> • S S` and `S -> • a` from 1.
//!
//! An item that the next token rules out is dropped at once. That keeps the sets of a right
//! recursive list from growing with its length.

use common::index::IdVec;
use rustc_hash::FxHashMap;

use super::{Forest, ForestNode, Split, Ways};
use crate::grammar::{Grammar, Nonterminal, RuleId, Symbol, Terminal};
use crate::lr::Item;
use crate::sets::Sets;
use crate::step_limit::{StepLimit, Stopped};

/// A split costs one step, and a node this many.
const NODE_COST: usize = 8;

#[derive(Debug)]
pub(crate) enum Failure {
    /// No sentence goes on with the token at `position`.
    Rejected {
        position: usize,
        expected: Vec<Terminal>,
    },
    Stopped {
        position: usize,
    },
}

/// Parses `tokens`, the last of which must be `$end` or `$undefined`. Precedence plays no part.
pub(crate) fn parse(
    grammar: &Grammar,
    sets: &Sets,
    tokens: &[Terminal],
    steps: &mut StepLimit,
) -> Result<Forest, Failure> {
    let mut nodes = IdVec::new();
    nodes.push(Ways { rule: RuleId::ACCEPT, splits: Vec::new() });
    let mut parser = Parser { grammar, sets, steps, nodes, waiting: Vec::new() };
    let dot = u32::from(grammar.start_of(grammar.start_rule).selector.is_some());
    let first = Item { rule: grammar.start_rule, dot };
    let mut kernel = vec![(first, 0, None)];
    for (position, &token) in tokens.iter().enumerate() {
        let stopped = |Stopped| Failure::Stopped { position };
        let set = parser.close(&kernel, Some(token)).map_err(stopped)?;
        if let (Some(&root), Terminal::END) = (set.completed.get(&(grammar.start(), 0)), token) {
            return Ok(Forest { nodes: parser.nodes, root });
        }
        let scans =
            |it: &&Entry| token != Terminal::END && it.item.next(grammar) == Some(token.into());
        let scan = |it: &Entry| (it.item.advanced(), it.origin, Some([it.node, ForestNode::LEAF]));
        let next: Vec<Seed> = set.entries.iter().filter(scans).map(scan).collect();
        if next.is_empty() {
            let entries = parser.close(&kernel, None).map_err(stopped)?.entries;
            let mut expected = grammar.terminal_set();
            for token in entries.iter().filter_map(|it| it.item.next(grammar)?.terminal()) {
                expected.insert(token);
            }
            expected.remove(Terminal::ERROR);
            return Err(Failure::Rejected { position, expected: expected.iter().collect() });
        }
        parser.waiting.push(set.waiting);
        kernel = next;
    }
    unreachable!("the last token is in no rule, or is never scanned")
}

/// An item, its origin, and the split by which it was reached.
type Seed = (Item, usize, Option<Split>);

/// For each nonterminal, the entries of one set that have it after the dot.
type Waiting = FxHashMap<Nonterminal, Vec<Entry>>;

#[derive(Clone, Copy)]
struct Entry {
    item: Item,
    origin: usize,
    /// Stands for the symbols before the dot.
    node: ForestNode,
}

struct Parser<'a> {
    grammar: &'a Grammar,
    sets: &'a Sets,
    steps: &'a mut StepLimit,
    nodes: IdVec<ForestNode, Ways>,
    /// Of each finished set. Nothing else of it is needed again.
    waiting: Vec<Waiting>,
}

#[derive(Default)]
struct ItemSet {
    /// `None` drops no item.
    lookahead: Option<Terminal>,
    entries: Vec<Entry>,
    nodes: FxHashMap<(Item, usize), ForestNode>,
    waiting: Waiting,
    /// The nonterminals that end here, each with its origin.
    completed: FxHashMap<(Nonterminal, usize), ForestNode>,
}

impl Parser<'_> {
    /// The next set: `kernel`, with all that prediction and completion add.
    fn close(&mut self, kernel: &[Seed], lookahead: Option<Terminal>) -> Result<ItemSet, Stopped> {
        let mut set = ItemSet { lookahead, ..ItemSet::default() };
        kernel.iter().try_for_each(|&seed| self.add(&mut set, seed))?;
        let mut done = 0;
        while let Some(&entry) = set.entries.get(done) {
            match entry.item.next(self.grammar) {
                Some(Symbol::Nonterminal(wanted)) => self.predict(&mut set, entry, wanted)?,
                // A rule may mention the end of the input, which is then still there.
                Some(Symbol::Terminal(Terminal::END)) if lookahead == Some(Terminal::END) => {
                    self.advance(&mut set, entry, ForestNode::LEAF)?;
                }
                Some(Symbol::Terminal(_)) => {}
                None => self.complete(&mut set, entry)?,
            }
            done += 1;
        }
        Ok(set)
    }

    fn predict(
        &mut self,
        set: &mut ItemSet,
        entry: Entry,
        wanted: Nonterminal,
    ) -> Result<(), Stopped> {
        let here = self.waiting.len();
        let waiting = set.waiting.entry(wanted).or_default();
        waiting.push(entry);
        if waiting.len() == 1 {
            for &rule in self.grammar.rules_of(wanted) {
                self.add(set, (Item::start(rule), here, None))?;
            }
        }
        // An empty `wanted` may have been completed before this entry came to wait for it.
        match set.completed.get(&(wanted, here)) {
            Some(&empty) => self.advance(set, entry, empty),
            None => Ok(()),
        }
    }

    fn complete(&mut self, set: &mut ItemSet, entry: Entry) -> Result<(), Stopped> {
        let Entry { item: Item { rule, .. }, origin, node } = entry;
        let (left, split) = (self.grammar.rules[rule].left, [node, ForestNode::LEAF]);
        if let Some(&known) = set.completed.get(&(left, origin)) {
            self.nodes[known].splits.push(split);
            return Ok(());
        }
        self.steps.spend(NODE_COST)?;
        let whole = self.nodes.push(Ways { rule, splits: vec![split] });
        set.completed.insert((left, origin), whole);
        let waiting = self.waiting.get(origin).unwrap_or(&set.waiting).get(&left).cloned();
        waiting.into_iter().flatten().try_for_each(|entry| self.advance(set, entry, whole))
    }

    fn advance(
        &mut self,
        set: &mut ItemSet,
        entry: Entry,
        over: ForestNode,
    ) -> Result<(), Stopped> {
        self.add(set, (entry.item.advanced(), entry.origin, Some([entry.node, over])))
    }

    fn add(&mut self, set: &mut ItemSet, (item, origin, split): Seed) -> Result<(), Stopped> {
        self.steps.spend(1)?;
        if set.lookahead.is_some_and(|token| !self.can_go_on(item, token)) {
            return Ok(());
        }
        if let Some(&known) = set.nodes.get(&(item, origin)) {
            self.nodes[known].splits.extend(split);
            return Ok(());
        }
        self.steps.spend(NODE_COST)?;
        let node = self.nodes.push(Ways { rule: item.rule, splits: split.as_slice().to_vec() });
        set.nodes.insert((item, origin), node);
        set.entries.push(Entry { item, origin, node });
        Ok(())
    }

    fn can_go_on(&self, item: Item, token: Terminal) -> bool {
        match item.next(self.grammar) {
            Some(Symbol::Terminal(wanted)) => wanted == token,
            Some(Symbol::Nonterminal(wanted)) => {
                self.sets.nullable.contains(wanted) || self.sets.first[wanted].contains(token)
            }
            None => self.sets.follow[self.grammar.rules[item.rule].left].contains(token),
        }
    }
}
