//! Makes up sentences that resemble real input, with nothing but the grammar to go by.
//!
//! Each nonterminal takes one of its rules at random. A rule is half as likely for each token by
//! which its shortest sentence is longer, and likelier if its tokens are common in the grammar or
//! carry values. So `term: NAME` is taken far more often than `term: SIZEOF '(' type ')'`.
//!
//! Real input is also long, and spends its length in the grammar's *core*: the largest set of
//! nonterminals that derive each other, such as expressions and statements. So rules that lead
//! there are favoured, and so are those that continue a list of such things.

use common::index::IdVec;

use crate::grammar::{Grammar, Nonterminal, Rule, RuleId, Symbol, Terminal};
use crate::sets::components;

/// Longer sentences count as this long.
const LONGEST_COUNTED: usize = 64;
/// A rule's length makes it at most this many times half as likely.
const MOST_HALVINGS: usize = 5;
/// A token that this many rules mention is as common as any.
const MOST_MENTIONS: usize = 32;
/// A token with a value, such as a name, counts as if it had this many more mentions.
const MENTIONS_FOR_A_VALUE: usize = 3;
/// How many times as likely a rule is if it leads to the core, stays in it, or continues a list.
const TOWARDS_CORE: usize = 8;
const WITHIN_CORE: usize = 2;
const LONGER_LIST: usize = 4;
/// A recursive nonterminal with more rules is no list, but something like an expression.
const MOST_RULES_OF_A_LIST: usize = 4;
/// Each time that this many more symbols are pending, a nonterminal draws one more rule.
const DEPTH_PER_DRAW: usize = 5;
const MOST_DRAWS: usize = 8;
/// A sentence is cut off after this many symbols, since a random derivation need not end.
const MOST_SYMBOLS: usize = 1_000;

/// The same sentences for the same grammar, each with `$end` unless it was cut off.
pub(super) struct Sentences<'a> {
    grammar: &'a Grammar,
    /// For each rule of each nonterminal, the sum of the weights up to and with it.
    weights: IdVec<Nonterminal, Vec<usize>>,
    /// The length of each rule's shortest sentence.
    lengths: IdVec<RuleId, usize>,
    /// The state of Knuth's linear congruential generator.
    random: u64,
}

impl<'a> Sentences<'a> {
    pub(super) fn new(grammar: &'a Grammar) -> Self {
        let shortest = shortest_lengths(grammar);
        let mentions = mentions(grammar);
        let without_tokens = mentions.iter().max().map_or(1, |most| most.div_ceil(2));
        let (in_core, leads_to_core) = core(grammar);
        let weight = |rule: &Rule| {
            let halvings = length(rule, &shortest).saturating_sub(shortest[rule.left]);
            let tokens = rule.right.iter().filter_map(|symbol| symbol.terminal());
            let rarest = tokens.map(|token| mentions[token]).min().unwrap_or(without_tokens);
            let mut weight =
                (rarest * rarest.isqrt()) << (MOST_HALVINGS - halvings.min(MOST_HALVINGS));
            let mut inner = rule.right.iter().filter_map(|symbol| symbol.nonterminal());
            if inner.any(|inner| leads_to_core[inner]) {
                weight *= if in_core[rule.left] { WITHIN_CORE } else { TOWARDS_CORE };
                let has_few_rules = grammar.rules_of(rule.left).len() <= MOST_RULES_OF_A_LIST;
                if has_few_rules && rule.right.contains(&rule.left.into()) {
                    weight *= LONGER_LIST;
                }
            }
            weight
        };
        let sums = |left| {
            let weights = grammar.rules_of(left).iter().map(|&rule| weight(&grammar.rules[rule]));
            let add = |sum: &mut usize, weight| {
                *sum += weight;
                Some(*sum)
            };
            weights.scan(0, add).collect()
        };
        let lengths = grammar.rules.iter().map(|rule| length(rule, &shortest)).collect();
        Self {
            grammar,
            lengths,
            weights: grammar.nonterminals.ids().map(sums).collect(),
            random: 1,
        }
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
                    // The deeper the derivation, the more draws it takes the shortest of.
                    let mut rule = self.choose(left);
                    for _ in 0..MOST_DRAWS.min(pending.len() / DEPTH_PER_DRAW) {
                        let other = self.choose(left);
                        rule = std::cmp::min_by_key(rule, other, |&rule| self.lengths[rule]);
                    }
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

/// For each nonterminal, whether it is in the core, and whether it derives one that is.
fn core(grammar: &Grammar) -> (IdVec<Nonterminal, bool>, IdVec<Nonterminal, bool>) {
    let mut users: IdVec<Nonterminal, _> = IdVec::filled(Vec::new(), grammar.nonterminals.len());
    for rule in &grammar.rules {
        rule.right
            .iter()
            .filter_map(|it| it.nonterminal())
            .for_each(|it| users[it].push(rule.left));
    }
    let leaders = components(&users);
    let mut sizes = IdVec::filled(0, leaders.len());
    leaders.iter().for_each(|&leader| sizes[leader] += 1);
    let largest = leaders.ids().max_by_key(|&leader: &Nonterminal| sizes[leader]);
    let mut leads_to_core = IdVec::filled(false, leaders.len());
    let mut pending = Vec::from_iter(largest);
    while let Some(next) = pending.pop() {
        if !std::mem::replace(&mut leads_to_core[next], true) {
            pending.extend(&users[next]);
        }
    }
    (leaders.iter().map(|&leader| Some(leader) == largest).collect(), leads_to_core)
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
