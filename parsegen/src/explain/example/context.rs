//! Completes a piece of a tree: finds the shortest way from a nonterminal up to `$accept`, on which
//! a given token comes right after it.
//!
//! In `S -> a A d | b A e`, the context of `A` before `e` is `$accept -> . S $end`, `S -> b . A e`.

use super::frontier::Frontier;
use super::shortest::SYMBOL;
use super::{Expansion, Recipe, Shortest};
use crate::grammar::{Nonterminal, Symbol, Terminal};
use crate::lr::Item;

/// What may stand to the left of the piece.
#[derive(Clone, Copy)]
pub(super) enum Left<'a> {
    Anything,
    Exactly(&'a [Symbol]),
}

/// A nonterminal on the way up.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
struct Ancestor {
    symbol: Nonterminal,
    /// How many of the given symbols lie to its left.
    start: usize,
    /// The token that is still to come after it.
    wanted: Option<Terminal>,
}

/// The ancestors of `symbol`, and the expansions of what they add to its right.
pub(super) fn context(
    shortest: &Shortest,
    symbol: Nonterminal,
    left: Left,
    wanted: Option<Terminal>,
) -> Option<Recipe> {
    let grammar = shortest.grammar;
    let start = if let Left::Exactly(symbols) = left { symbols.len() } else { 0 };
    let mut frontier = Frontier::new();
    frontier.offer(None, None, Ancestor { symbol, start, wanted }, 0, 0);
    while let Some((visit, child)) = frontier.pop() {
        if let Ancestor { symbol: Nonterminal::ACCEPT, start: 0, wanted: None } = child {
            let spine: Vec<Item> = frontier.edges(visit).into_iter().flatten().collect();
            return Some(Recipe { expansions: expansions(shortest, &spine, wanted), spine });
        }
        for &item in shortest.uses(child.symbol) {
            let rule = &grammar.rules[item.rule];
            let (before, after) = (&rule.right[..item.dot as usize], item.advanced().rest(grammar));
            let (start, price) = match left {
                Left::Anything => (0, 1 + SYMBOL * before.len() as u64),
                Left::Exactly(all) if all[..child.start].ends_with(before) => {
                    (child.start - before.len(), 1)
                }
                Left::Exactly(_) => continue,
            };
            let (wanted, added) = match child.wanted {
                None => (None, SYMBOL * after.len() as u64),
                Some(token) => match shortest.beginning(after, token) {
                    Some((cost, _)) => (None, cost),
                    None if shortest.sets.all_nullable(after) => (Some(token), 0),
                    None => continue,
                },
            };
            let parent = Ancestor { symbol: rule.left, start, wanted };
            frontier.offer(Some(visit), Some(item), parent, price + added, 0);
        }
    }
    None
}

fn expansions(shortest: &Shortest, spine: &[Item], mut wanted: Option<Terminal>) -> Vec<Expansion> {
    let mut expansions = Vec::new();
    for item in spine {
        let after = item.advanced().rest(shortest.grammar);
        match wanted {
            Some(token) => expansions.extend(shortest.expansions(after, token)),
            None => expansions.extend(after.iter().map(|_| Expansion::Keep)),
        }
        wanted.take_if(|token| shortest.can_begin(after, *token));
    }
    expansions
}
