//! Whether a grammar is regular: right-linear, with a nonterminal only at the end of a rule, or
//! left-linear, with one only at the start.

use common::index::IdVec;
use rustc_hash::FxHashSet;

use super::components;
use crate::grammar::{Grammar, Nonterminal, Rule, RuleId};

/// The first rule that is not right-linear, and the first that is not left-linear.
pub(crate) fn nonlinear_rules(grammar: &Grammar) -> [Option<RuleId>; 2] {
    let rules = || grammar.rules.entries().skip(1);
    [0, 1].map(|side| rules().find(|(_, rule)| offends(rule, |_| true)[side]).map(|(id, _)| id))
}

/// Whether each group of nonterminals that recurse together does so only on the right, or only on
/// the left. The language is then regular, even if the grammar is not (Mohri and Nederhof, "Regular
/// Approximation of Context-Free Grammars through Transformation", 2001).
pub(crate) fn recurses_on_one_side(grammar: &Grammar) -> bool {
    let mut uses: IdVec<Nonterminal, Vec<Nonterminal>> =
        IdVec::filled(Vec::new(), grammar.nonterminals.len());
    for rule in &grammar.rules {
        uses[rule.left].extend(rule.right.iter().filter_map(|symbol| symbol.nonterminal()));
    }
    let groups = components(&uses);
    let mut offenders = [FxHashSet::default(), FxHashSet::default()];
    for rule in &grammar.rules {
        let sides = offends(rule, |inner| groups[inner] == groups[rule.left]);
        for (offenders, is_offence) in offenders.iter_mut().zip(sides) {
            offenders.extend(is_offence.then_some(groups[rule.left]));
        }
    }
    offenders[0].is_disjoint(&offenders[1])
}

/// Whether a nonterminal that `counts` stands before the last place, and after the first.
fn offends(rule: &Rule, counts: impl Fn(Nonterminal) -> bool) -> [bool; 2] {
    let parts = [rule.right.split_last(), rule.right.split_first()];
    let symbols = parts.map(|part| part.map_or(&[][..], |(_, others)| others));
    symbols.map(|symbols| symbols.iter().filter_map(|symbol| symbol.nonterminal()).any(&counts))
}
