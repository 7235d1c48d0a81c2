//! Chomsky normal form: each rule is `A -> B C` or `A -> a`, and the start symbol, which is on no
//! right side, may have `S -> ε`.
//!
//! Long rules are cut up before empty ones are removed, so the grammar grows at most with its square
//! (Lange and Leiß, "To CNF or not to CNF?", 2009). `S -> a S b | a b` becomes `S -> T_a S_1 | T_a T_b`
//! with `S_1 -> S T_b`, `T_a -> a` and `T_b -> b`, and a new start symbol gets the rules of `S`.

use rustc_hash::{FxHashMap, FxHashSet};

use super::rewrite::{Rewrite, TooLarge};
use crate::grammar::{Nonterminal, Symbol, Terminal};

/// Leaves no right side of more than two symbols, and no token beside another symbol.
pub(super) fn shorten(rewrite: &mut Rewrite) -> Result<(), TooLarge> {
    let mut wrappers: FxHashMap<Terminal, Nonterminal> = FxHashMap::default();
    // Rules that end alike share the nonterminals of their ends.
    let mut ends: FxHashMap<[Symbol; 2], Nonterminal> = FxHashMap::default();
    for left in rewrite.rules.ids().skip(1) {
        for mut right in rewrite.take(left) {
            let length = right.len();
            for symbol in right.iter_mut().filter(|_| length > 1) {
                if let Symbol::Terminal(token) = *symbol {
                    let wrapper = *wrappers.entry(token).or_insert_with(|| rewrite.wrapper(token));
                    rewrite.add(wrapper, vec![token.into()])?;
                    *symbol = wrapper.into();
                }
            }
            while let [_, .., one, other] = right[..]
                && let Some(&end) = ends.get(&[one, other])
            {
                right.splice(right.len() - 2.., [end.into()]);
            }
            let names: Vec<Nonterminal> =
                (2..right.len()).map(|_| rewrite.numbered(left)).collect();
            for end in names.into_iter().rev() {
                let pair: Vec<Symbol> = right.splice(right.len() - 2.., [end.into()]).collect();
                ends.insert([pair[0], pair[1]], end);
                rewrite.add(end, pair)?;
            }
            rewrite.add(left, right)?;
        }
    }
    Ok(())
}

/// Replaces each rule `A -> B` by the rules of `B`, and frees the start symbol of recursion. No
/// nullable symbol may stand in a rule.
pub(super) fn remove_units(rewrite: &mut Rewrite) -> Result<(), TooLarge> {
    let grammar = rewrite.grammar;
    let rights = |left| grammar.rules_of(left).iter().rev().map(|&it| &grammar.rules[it].right[..]);
    // A nonterminal that stands only in unit rules is not needed afterwards.
    let pairs = grammar.rules.iter().skip(1).filter(|rule| rule.right.len() == 2);
    let needed: FxHashSet<Symbol> = pairs.flat_map(|rule| rule.right.iter().copied()).collect();
    let start = rewrite.start;
    for left in grammar.nonterminals.ids().filter(|&it| it == start || needed.contains(&it.into()))
    {
        rewrite.take(left);
        let mut seen = FxHashSet::from_iter([left]);
        let mut pending: Vec<&[Symbol]> = rights(left).collect();
        while let Some(right) = pending.pop() {
            match *right {
                [Symbol::Nonterminal(inner)] => {
                    rewrite.spend(left, 0)?;
                    pending.extend(seen.insert(inner).then(|| rights(inner)).into_iter().flatten());
                }
                _ => rewrite.add(left, right.to_vec())?,
            }
        }
    }
    if needed.contains(&start.into()) {
        rewrite.start = rewrite.invent(start, "start");
        for right in rewrite.rules[start].clone() {
            rewrite.add(rewrite.start, right)?;
        }
    }
    Ok(())
}
