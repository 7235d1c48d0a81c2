//! Removes left recursion with at most quadratic growth, by the left-corner transformation
//! (Rosenkrantz and Lewis, "Deterministic Left Corner Parsing", 1970), confined to the nonterminals
//! that recurse together (Moore, "Removing Left Recursion from Context-Free Grammars", 2000).
//!
//! The paper's `A-B`, here `A_after_B`, is the rest of an `A` that has begun with a `B`. So
//! `A -> B x | a`, `B -> A y` becomes `A -> a A_after_A`, `A_after_A -> y A_after_B | ε`,
//! `A_after_B -> x A_after_A`.

use rustc_hash::FxHashMap;

use super::rewrite::{Rewrite, TooLarge};
use crate::grammar::{Nonterminal, Symbol};

/// `members` are sorted, and have no cycle and no hidden recursion.
pub(super) fn remove(rewrite: &mut Rewrite, members: &[Nonterminal]) -> Result<(), TooLarge> {
    let grammar = rewrite.grammar;
    let member =
        |symbol: &Symbol| symbol.nonterminal().filter(|it| members.binary_search(it).is_ok());
    // A member that only ever begins the rules of members is not needed afterwards.
    let mut goals: Vec<Nonterminal> = Vec::new();
    for rule in &grammar.rules {
        let corners = usize::from(member(&rule.left.into()).is_some());
        goals.extend(rule.right.iter().skip(corners).filter_map(member));
    }
    goals.sort_unstable();
    goals.dedup();

    let old: Vec<_> = members.iter().map(|&left| (left, rewrite.take(left))).collect();
    for goal in goals {
        let mut invent =
            |&it: &Nonterminal| (it, rewrite.invent(goal, &format!("after_{}", grammar.name(it))));
        let after: FxHashMap<Nonterminal, Nonterminal> = members.iter().map(&mut invent).collect();
        for (left, alternatives) in &old {
            for right in alternatives {
                let (owner, body) = match right.first().and_then(member) {
                    Some(corner) => (after[&corner], &right[1..]),
                    None => (goal, &right[..]),
                };
                rewrite.add(owner, [body, &[after[left].into()]].concat())?;
            }
        }
        rewrite.add(after[&goal], Vec::new())?;
    }
    Ok(())
}
