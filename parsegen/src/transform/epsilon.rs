//! Removes empty rules (Hopcroft and Ullman, *Introduction to Automata Theory*, 1979, theorem 4.3).
//!
//! Each rule gives way to all its variants with nullable symbols left out. If the empty word is in
//! the language, a new start symbol keeps it. `S -> a S b | ε` becomes `S' -> ε | S`,
//! `S -> a S b | a b`.

use super::rewrite::{Alternatives, Rewrite, TooLarge};
use crate::grammar::{Grammar, Nonterminal, Symbol};
use crate::sets::Sets;

pub(super) fn remove(rewrite: &mut Rewrite, sets: &Sets) -> Result<(), TooLarge> {
    if is_done(rewrite.grammar, sets) {
        return Ok(());
    }
    for left in rewrite.rules.ids().skip(1) {
        for right in rewrite.take(left) {
            let says_something = |it: &Vec<Symbol>| !it.is_empty() && *it != [left.into()];
            let variants = variants(rewrite, sets, left, &right)?;
            rewrite.rules[left].extend(variants.into_iter().filter(says_something));
        }
    }
    let old_start = rewrite.start;
    if sets.nullable.contains(old_start) {
        rewrite.start = rewrite.invent(old_start, "start");
        rewrite.add(rewrite.start, Vec::new())?;
        rewrite.add(rewrite.start, vec![old_start.into()])?;
    }
    Ok(())
}

/// Whether nothing that stands in a rule is nullable.
fn is_done(grammar: &Grammar, sets: &Sets) -> bool {
    !grammar.rules.iter().skip(1).flat_map(|rule| &rule.right).any(|&it| sets.is_nullable(it))
}

/// `right` with each choice of nullable symbols left out, the full one first.
fn variants(
    rewrite: &mut Rewrite,
    sets: &Sets,
    left: Nonterminal,
    right: &[Symbol],
) -> Result<Alternatives, TooLarge> {
    let mut variants = Alternatives::from_iter([Vec::new()]);
    for piece in right.split_inclusive(|&symbol| sets.is_nullable(symbol)) {
        let (&last, shortened) = piece.split_last().expect("a piece is not empty");
        // A symbol that derives only the empty word is never worth keeping.
        let is_blank = last.nonterminal().is_some_and(|inner| sets.first[inner].is_empty());
        let endings = [(!is_blank).then_some(piece), sets.is_nullable(last).then_some(shortened)];
        for beginning in std::mem::take(&mut variants) {
            for ending in endings.into_iter().flatten() {
                rewrite.spend(left, beginning.len() + ending.len())?;
                variants.insert([&beginning, ending].concat());
            }
        }
    }
    Ok(variants)
}
