//! Removes left recursion (Aho, Lam, Sethi and Ullman, *Compilers*, 2006, algorithm 4.19).
//!
//! Nonterminals take their turns in order. A rule that begins with an earlier one gets that one's
//! rules put in; what recursion is then left is direct, and `A -> A α | β` becomes `A -> β A'`,
//! `A' -> α A' | ε`. Unlike the book, this substitutes only among nonterminals that are left
//! recursive together, so that the rest of the grammar stays as it is.

use rustc_hash::FxHashMap;

use super::rewrite::{Rewrite, TooLarge};
use crate::grammar::{Grammar, Nonterminal, Symbol};
use crate::sets::{Sets, left_corners, left_recursions};

/// Substitution grows exponentially with the nonterminals that recurse together. A larger group
/// goes to [`left_corner`](super::left_corner).
const MOST_SUBSTITUTED: usize = 4;

/// The grammar must have no cycle and no hidden left recursion.
pub(super) fn remove(rewrite: &mut Rewrite, sets: &Sets) -> Result<(), TooLarge> {
    for recursion in left_recursions(rewrite.grammar, sets) {
        if recursion.members.len() > MOST_SUBSTITUTED {
            super::left_corner::remove(rewrite, &recursion.members)?;
            continue;
        }
        for (turn, &left) in recursion.members.iter().enumerate() {
            substitute(rewrite, left, &recursion.members[..turn])?;
            remove_direct(rewrite, left)?;
        }
    }
    Ok(())
}

/// Whether a recursion passes a nullable symbol, as in `A -> N A x`.
pub(super) fn any_is_hidden(grammar: &Grammar, sets: &Sets) -> bool {
    let mut groups = FxHashMap::default();
    for (index, recursion) in left_recursions(grammar, sets).into_iter().enumerate() {
        groups.extend(recursion.members.into_iter().map(|member| (member, index)));
    }
    left_corners(grammar, sets).filter(|link| link.position > 0).any(|link| {
        let group = groups.get(&link.target);
        group.is_some() && group == groups.get(&grammar.rules[link.rule].left)
    })
}

/// Expands the first symbol of each rule of `left` until it is none of the sorted `earlier`.
fn substitute(
    rewrite: &mut Rewrite,
    left: Nonterminal,
    earlier: &[Nonterminal],
) -> Result<(), TooLarge> {
    let mut pending: Vec<Vec<Symbol>> = rewrite.take(left).into_iter().rev().collect();
    while let Some(right) = pending.pop() {
        let first = right.first().and_then(|first| first.nonterminal());
        let Some(first) = first.filter(|first| earlier.binary_search(first).is_ok()) else {
            rewrite.rules[left].insert(right);
            continue;
        };
        for beginning in rewrite.rules[first].clone().into_iter().rev() {
            rewrite.spend(left, beginning.len() + right.len() - 1)?;
            pending.push([&beginning, &right[1..]].concat());
        }
    }
    Ok(())
}

fn remove_direct(rewrite: &mut Rewrite, left: Nonterminal) -> Result<(), TooLarge> {
    let recurses = |right: &Vec<Symbol>| right.first() == Some(&left.into());
    if !rewrite.rules[left].iter().any(recurses) {
        return Ok(());
    }
    let rest = rewrite.invent(left, "rest");
    for right in rewrite.take(left) {
        let (owner, body) = if recurses(&right) { (rest, &right[1..]) } else { (left, &right[..]) };
        rewrite.add(owner, [body, &[rest.into()]].concat())?;
    }
    rewrite.add(rest, Vec::new())
}
