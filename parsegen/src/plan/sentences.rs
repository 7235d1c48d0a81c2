//! Makes up sentences that resemble real input, with nothing but the grammar to go by.
//!
//! Each nonterminal takes one of its rules at random. A rule is half as likely for each token by
//! which its shortest sentence is longer, and likelier if its tokens are common in the grammar or
//! carry values. So `term: NAME` is taken far more often than `term: SIZEOF '(' type ')'`.

use common::index::IdVec;

use crate::grammar::{Grammar, Nonterminal, Rule, RuleId, Symbol, Terminal};

/// Longer sentences count as this long.
const LONGEST_COUNTED: usize = 64;
/// A rule's length makes it at most this many times half as likely.
const MOST_HALVINGS: usize = 5;
/// A token that this many rules mention is as common as any.
const MOST_MENTIONS: usize = 16;
/// A token with a value, such as a name, counts as if it had this many more mentions.
const MENTIONS_FOR_A_VALUE: usize = 3;
/// A sentence is cut off after this many symbols, since a random derivation need not end.
const MOST_SYMBOLS: usize = 1_000;

/// The same sentences for the same grammar, each with `$end` unless it was cut off.
pub(super) struct Sentences<'a> {
    grammar: &'a Grammar,
    /// For each rule of each nonterminal, the sum of the weights up to and with it.
    weights: IdVec<Nonterminal, Vec<usize>>,
    /// The state of Knuth's linear congruential generator.
    random: u64,
}

impl<'a> Sentences<'a> {
    pub(super) fn new(grammar: &'a Grammar) -> Self {
        let shortest = shortest_lengths(grammar);
        let mentions = mentions(grammar);
        let weight = |rule: &Rule| {
            let halvings = length(rule, &shortest).saturating_sub(shortest[rule.left]);
            let tokens = rule.right.iter().filter_map(|symbol| symbol.terminal());
            let rarest = tokens.map(|token| mentions[token]).min().unwrap_or(MOST_MENTIONS / 2);
            rarest << (MOST_HALVINGS - halvings.min(MOST_HALVINGS))
        };
        let sums = |left| {
            let weights = grammar.rules_of(left).iter().map(|&rule| weight(&grammar.rules[rule]));
            let add = |sum: &mut usize, weight| {
                *sum += weight;
                Some(*sum)
            };
            weights.scan(0, add).collect()
        };
        Self { grammar, weights: grammar.nonterminals.ids().map(sums).collect(), random: 1 }
    }

    /// The next sentence, and the number of symbols that it took to derive.
    pub(super) fn derive(&mut self) -> (Vec<Terminal>, usize) {
        let (mut sentence, mut symbols) = (Vec::new(), 0);
        let mut pending = vec![Symbol::from(Nonterminal::ACCEPT)];
        while let Some(symbol) = pending.pop().filter(|_| symbols < MOST_SYMBOLS) {
            symbols += 1;
            match symbol {
                Symbol::Terminal(token) => sentence.push(token),
                Symbol::Nonterminal(left) => {
                    let rule = self.choose(left);
                    pending.extend(self.grammar.rules[rule].right.iter().take(MOST_SYMBOLS).rev());
                }
            }
        }
        (sentence, symbols)
    }

    fn choose(&mut self, left: Nonterminal) -> RuleId {
        self.random = self.random.wrapping_mul(6_364_136_223_846_793_005).wrapping_add(1);
        let sums = &self.weights[left];
        let ticket = (self.random >> 33) as usize % sums[sums.len() - 1].max(1);
        let index = sums.partition_point(|&sum| sum <= ticket);
        self.grammar.rules_of(left)[index.min(sums.len() - 1)]
    }
}

/// How common each token is taken to be, up to [`MOST_MENTIONS`]. Input has no `error`.
fn mentions(grammar: &Grammar) -> IdVec<Terminal, usize> {
    let for_value = |token| if grammar.tag(token).is_some() { MENTIONS_FOR_A_VALUE } else { 0 };
    let mut mentions: IdVec<Terminal, usize> = grammar.terminals.ids().map(for_value).collect();
    for token in grammar.rules.iter().flat_map(|rule| &rule.right).filter_map(|it| it.terminal()) {
        mentions[token] = MOST_MENTIONS.min(mentions[token] + 1);
    }
    mentions[Terminal::ERROR] = 0;
    mentions
}

/// The length of each nonterminal's shortest sentence. A few rounds give a bound that is close enough.
fn shortest_lengths(grammar: &Grammar) -> IdVec<Nonterminal, usize> {
    let mut shortest = IdVec::filled(LONGEST_COUNTED, grammar.nonterminals.len());
    for _ in 0..8 {
        for rule in grammar.rules.iter().rev().chain(&grammar.rules) {
            shortest[rule.left] = length(rule, &shortest).min(shortest[rule.left]);
        }
    }
    shortest
}

fn length(rule: &Rule, shortest: &IdVec<Nonterminal, usize>) -> usize {
    rule.right.iter().map(|symbol| symbol.nonterminal().map_or(1, |inner| shortest[inner])).sum()
}
