//! Removes cycles. Nonterminals that derive each other have one language, so the first can stand
//! for them all: `A -> B | a`, `B -> A | b B` becomes `A -> a | b A`.

use common::index::IdVec;

use super::rewrite::{Rewrite, TooLarge};
use crate::grammar::{Grammar, Nonterminal, Symbol};
use crate::sets::{Sets, cycles};

/// Merges each cycle, all of whose rules must have one symbol.
pub(super) fn merge(rewrite: &mut Rewrite, sets: &Sets) -> Result<(), TooLarge> {
    let leaders = leaders(rewrite.grammar, sets);
    let rename = |symbol: Symbol| symbol.nonterminal().map_or(symbol, |it| leaders[it].into());
    for (left, &leader) in leaders.entries() {
        for right in rewrite.take(left) {
            let right: Vec<Symbol> = right.into_iter().map(rename).collect();
            if right != [leader.into()] {
                rewrite.add(leader, right)?;
            }
        }
    }
    rewrite.start = leaders[rewrite.start];
    Ok(())
}

/// Whether a cycle passes a longer rule, whose other symbols vanish.
pub(super) fn any_is_hidden(grammar: &Grammar, sets: &Sets) -> bool {
    let leaders = leaders(grammar, sets);
    grammar.rules.iter().filter(|rule| rule.right.len() > 1).any(|rule| {
        let returns =
            |it: &Symbol| it.nonterminal().is_some_and(|it| leaders[it] == leaders[rule.left]);
        let mut solid = rule.right.iter().filter(|&&symbol| !sets.is_nullable(symbol));
        match (solid.next(), solid.next()) {
            (None, _) => rule.right.iter().any(returns),
            (Some(only), None) => returns(only),
            (Some(_), Some(_)) => false,
        }
    })
}

/// For each nonterminal, the first of its cycle, or else itself.
fn leaders(grammar: &Grammar, sets: &Sets) -> IdVec<Nonterminal, Nonterminal> {
    let mut leaders: IdVec<Nonterminal, Nonterminal> = grammar.nonterminals.ids().collect();
    for cycle in cycles(grammar, sets) {
        cycle.members.iter().for_each(|&member| leaders[member] = cycle.members[0]);
    }
    leaders
}
