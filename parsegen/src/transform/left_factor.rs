//! Left factoring (Aho, Lam, Sethi and Ullman, *Compilers*, 2006, algorithm 4.21).
//!
//! Alternatives with one first symbol become their longest common prefix and a new nonterminal,
//! which is factored in its turn: `S -> a b | a b c | d` becomes `S -> a b S' | d`, `S' -> ε | c`.

use indexmap::IndexMap;

use super::rewrite::{Rewrite, TooLarge};
use crate::grammar::{Nonterminal, Symbol};

pub(super) fn factor(rewrite: &mut Rewrite) -> Result<(), TooLarge> {
    let mut pending: Vec<Nonterminal> = rewrite.rules.ids().rev().collect();
    while let Some(left) = pending.pop() {
        let mut groups: IndexMap<Option<Symbol>, Vec<Vec<Symbol>>> = IndexMap::new();
        for right in rewrite.take(left) {
            groups.entry(right.first().copied()).or_default().push(right);
        }
        for mut group in groups.into_values() {
            if group.len() == 1 {
                rewrite.rules[left].extend(group.pop());
                continue;
            }
            let shared = |right: &Vec<Symbol>| {
                right.iter().zip(&group[0]).take_while(|(one, other)| one == other).count()
            };
            let length = group.iter().map(shared).min().unwrap_or(0);
            let rest = rewrite.invent(left, "rest");
            rewrite.add(left, [&group[0][..length], &[rest.into()]].concat())?;
            rewrite.rules[rest].extend(group.iter().map(|right| right[length..].to_vec()));
            pending.push(rest);
        }
    }
    Ok(())
}
