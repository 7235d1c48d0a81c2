//! The shortest things that a nonterminal derives: a sentence, and a form that begins with a given
//! token (Knuth, "A Generalization of Dijkstra's Algorithm", 1977).
//!
//! In `E -> E + T | T`, `T -> ( E ) | n`, the shortest sentence of `E` is `n`, and its shortest
//! form that begins with `(` is `( E )`.

use std::cell::OnceCell;
use std::cmp::Reverse;
use std::collections::BinaryHeap;
use std::collections::hash_map::Entry;

use common::bit_set::BitSet;
use common::index::IdVec;
use rustc_hash::FxHashMap;

use super::Expansion;
use crate::grammar::{Grammar, Nonterminal, Rule, RuleId, Symbol, Terminal};
use crate::lr::Item;
use crate::sets::{Sets, components};

/// What a symbol of an example costs. A rule costs 1, so that length counts before depth.
pub(super) const SYMBOL: u64 = 1 << 10;

/// Tokens, then nodes. Both saturate, since a sentence can be exponentially long.
type Size = (u32, u32);

/// For each nonterminal that can begin with one token: the cost, and the symbol to expand next.
type Beginnings = FxHashMap<Nonterminal, (u64, Item)>;

pub(in crate::explain) struct Shortest<'a> {
    pub(in crate::explain) grammar: &'a Grammar,
    pub(in crate::explain) sets: &'a Sets,
    /// By symbol number: the items whose dot is before the symbol.
    uses: Vec<Vec<Item>>,
    /// For each rule, how many of its first symbols are nullable.
    nullable_run: IdVec<RuleId, usize>,
    sentences: IdVec<Nonterminal, Option<(Size, RuleId)>>,
    beginnings: IdVec<Terminal, OnceCell<Beginnings>>,
    corners: IdVec<Nonterminal, OnceCell<BitSet<Nonterminal>>>,
    infinite: OnceCell<BitSet<Nonterminal>>,
}

impl<'a> Shortest<'a> {
    pub(in crate::explain) fn new(grammar: &'a Grammar, sets: &'a Sets) -> Self {
        let mut uses = vec![Vec::new(); grammar.symbols().count()];
        let mut nullable_run = IdVec::new();
        for (rule, written) in grammar.rules.entries() {
            for (dot, &symbol) in (0..).zip(&written.right) {
                uses[grammar.number(symbol)].push(Item { rule, dot });
            }
            nullable_run.push(written.right.iter().take_while(|&&it| sets.is_nullable(it)).count());
        }
        Self {
            sentences: sentences(grammar, &uses),
            beginnings: IdVec::filled(OnceCell::new(), grammar.terminals.len()),
            corners: IdVec::filled(OnceCell::new(), grammar.nonterminals.len()),
            infinite: OnceCell::new(),
            grammar,
            sets,
            uses,
            nullable_run,
        }
    }

    /// The items whose dot is before `symbol`.
    pub(in crate::explain) fn uses(&self, symbol: impl Into<Symbol>) -> &[Item] {
        &self.uses[self.grammar.number(symbol)]
    }

    /// The first rule of the shortest sentence of `left`, and the number of nodes in its tree.
    pub(super) fn sentence_rule(&self, left: Nonterminal) -> (RuleId, u32) {
        let ((_, nodes), rule) = self.sentences[left].expect("every nonterminal has a sentence");
        (rule, nodes)
    }

    /// The shortest sentence of `symbols`, unless it is too long to show.
    pub(in crate::explain) fn sentence(&self, symbols: &[Symbol]) -> Option<Vec<Terminal>> {
        const MOST_NODES: usize = 2000;
        let mut tokens = Vec::new();
        let mut pending: Vec<Symbol> = symbols.iter().rev().copied().collect();
        for _ in 0..MOST_NODES {
            match pending.pop() {
                None => return Some(tokens),
                Some(Symbol::Terminal(token)) => tokens.push(token),
                Some(Symbol::Nonterminal(left)) => {
                    let (rule, _) = self.sentence_rule(left);
                    pending.extend(self.grammar.rules[rule].right.iter().rev());
                }
            }
        }
        None
    }

    /// Whether `symbols` can begin with `token`.
    pub(in crate::explain) fn can_begin(&self, symbols: &[Symbol], token: Terminal) -> bool {
        self.exposed(symbols).iter().any(|&symbol| match symbol {
            Symbol::Terminal(first) => first == token,
            Symbol::Nonterminal(inner) => self.sets.first[inner].contains(token),
        })
    }

    /// The cost of the shortest form of `symbols` that begins with `token`, and how many of them
    /// vanish in it.
    pub(super) fn beginning(&self, symbols: &[Symbol], token: Terminal) -> Option<(u64, usize)> {
        let option = |(index, &symbol): (usize, &Symbol)| {
            let own = match symbol {
                Symbol::Terminal(first) => (first == token).then_some(SYMBOL)?,
                Symbol::Nonterminal(inner) => self.beginnings(token).get(&inner)?.0,
            };
            Some((own + SYMBOL * (symbols.len() - index - 1) as u64, index))
        };
        self.exposed(symbols).iter().enumerate().filter_map(option).min()
    }

    /// What becomes of `symbols` in that form. If there is none, they all vanish.
    pub(super) fn expansions(&self, symbols: &[Symbol], token: Terminal) -> Vec<Expansion> {
        let Some((_, index)) = self.beginning(symbols, token) else {
            return vec![Expansion::Vanish; symbols.len()];
        };
        let mut expansions = vec![Expansion::Vanish; index];
        let (mut first, mut kept) = (symbols[index], symbols.len() - index);
        while let Symbol::Nonterminal(inner) = first {
            let (_, item) = self.beginnings(token)[&inner];
            expansions.push(Expansion::Expand(item.rule));
            expansions.extend((0..item.dot).map(|_| Expansion::Vanish));
            let rest = item.rest(self.grammar);
            (first, kept) = (rest[0], kept + rest.len() - 1);
        }
        expansions.extend((0..kept).map(|_| Expansion::Keep));
        expansions
    }

    /// Whether `outer` derives a form that begins with `inner`.
    pub(super) fn has_corner(&self, outer: Nonterminal, inner: Nonterminal) -> bool {
        let corners = self.corners[outer].get_or_init(|| {
            let mut found = BitSet::new(self.grammar.nonterminals.len());
            let mut pending = vec![outer];
            while let Some(left) = pending.pop() {
                for &rule in self.grammar.rules_of(left) {
                    let first = self.exposed(&self.grammar.rules[rule].right).iter();
                    let first = first.filter_map(|symbol| symbol.nonterminal());
                    pending.extend(first.filter(|&corner| found.insert(corner)));
                }
            }
            found
        });
        corners.contains(inner)
    }

    /// Whether `left` has sentences of any length.
    pub(super) fn is_infinite(&self, left: Nonterminal) -> bool {
        let grammar = self.grammar;
        let solve = || {
            let users =
                |inner| self.uses(inner).iter().map(|it| grammar.rules[it.rule].left).collect();
            let users: IdVec<Nonterminal, Vec<_>> = grammar.nonterminals.ids().map(users).collect();
            let component = components(&users);
            // A rule grows if it leads back to its left side, and has some token beside that.
            let grows = |rule: &&Rule| {
                let has_tokens = |it: &&Symbol| {
                    it.nonterminal().is_none_or(|it| !self.sets.first[it].is_empty())
                };
                let recurs = |it: &Symbol| {
                    it.nonterminal().is_some_and(|it| component[it] == component[rule.left])
                };
                let mut parts = rule.right.iter().filter(has_tokens);
                parts.clone().count() > 1 && parts.any(recurs)
            };
            let mut pending: Vec<Nonterminal> =
                grammar.rules.iter().filter(grows).map(|it| it.left).collect();
            let mut infinite = BitSet::new(grammar.nonterminals.len());
            while let Some(inner) = pending.pop() {
                if infinite.insert(inner) {
                    pending.extend(&users[inner]);
                }
            }
            infinite
        };
        self.infinite.get_or_init(solve).contains(left)
    }

    /// Those of `symbols` that have only nullable ones before them.
    fn exposed<'s>(&self, symbols: &'s [Symbol]) -> &'s [Symbol] {
        let non_nullable = symbols.iter().position(|&symbol| !self.sets.is_nullable(symbol));
        non_nullable.map_or(symbols, |index| &symbols[..=index])
    }

    fn beginnings(&self, token: Terminal) -> &Beginnings {
        self.beginnings[token].get_or_init(|| {
            let (mut found, mut queue) = (Beginnings::default(), BinaryHeap::new());
            let offers = |symbol: Symbol, cost: u64| {
                let exposed = |item: &&Item| item.dot as usize <= self.nullable_run[item.rule];
                self.uses(symbol).iter().filter(exposed).map(move |&item| {
                    let added = item.rest(self.grammar).len() as u64 - 1;
                    Reverse((cost + 1 + SYMBOL * added, item))
                })
            };
            queue.extend(offers(token.into(), SYMBOL));
            while let Some(Reverse((cost, item))) = queue.pop() {
                let left = self.grammar.rules[item.rule].left;
                if let Entry::Vacant(slot) = found.entry(left) {
                    slot.insert((cost, item));
                    queue.extend(offers(left.into(), cost));
                }
            }
            found
        })
    }
}

fn sentences(grammar: &Grammar, uses: &[Vec<Item>]) -> IdVec<Nonterminal, Option<(Size, RuleId)>> {
    /// Nobody can type `error`, so a sentence has it only for want of another.
    const ERROR_TOKENS: u32 = 1000;
    let mut best = IdVec::filled(None, grammar.nonterminals.len());
    let mut queue = BinaryHeap::new();
    // For each rule, the size so far and the number of nonterminals that it waits for.
    let mut partial: IdVec<RuleId, (Size, usize)> = IdVec::new();
    for (id, rule) in grammar.rules.entries() {
        let tokens = rule.right.iter().filter_map(|symbol| symbol.terminal());
        let awaited = rule.right.len() - tokens.clone().count();
        let weights = tokens.map(|token| if token == Terminal::ERROR { ERROR_TOKENS } else { 1 });
        let size = (weights.fold(0, u32::saturating_add), 1);
        partial.push((size, awaited));
        queue.extend((awaited == 0).then_some(Reverse((size, id))));
    }
    while let Some(Reverse((size, rule))) = queue.pop() {
        let left = grammar.rules[rule].left;
        if best[left].is_none() {
            best[left] = Some((size, rule));
            for item in &uses[grammar.number(left)] {
                let (sum, awaited) = &mut partial[item.rule];
                *sum = (sum.0.saturating_add(size.0), sum.1.saturating_add(size.1));
                *awaited -= 1;
                queue.extend((*awaited == 0).then_some(Reverse((*sum, item.rule))));
            }
        }
    }
    best
}
