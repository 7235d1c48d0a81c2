//! Proves the type of `$0` and `$-n`, which name what lies on the stack below a rule.
//!
//! The states that can lie below a rule of `C` are those that predict it, so each is reached by
//! walking back from some item `B: α . C β`. If `α` is long enough, the symbol is in it; otherwise
//! it is below `B`, and the walk goes on from there. With `S: a A C | b A B C`, `$0` of `C` is `A`
//! in one context and `B` in the other. The items are the same for every method, LL(1) included.

use common::diagnostic::Diagnostic;
use common::index::IdVec;
use common::source::Span;
use rustc_hash::FxHashSet;

use super::values::{Stack, Values};
use crate::grammar::{Grammar, Nonterminal, RuleId, Symbol};

/// A place in the right side of a rule.
type Place = (RuleId, usize);

pub(super) struct Contexts<'a> {
    grammar: &'a Grammar,
    values: &'a Values,
    uses: IdVec<Nonterminal, Vec<Place>>,
}

impl<'a> Contexts<'a> {
    pub(super) fn new(grammar: &'a Grammar, values: &'a Values) -> Self {
        let mut uses: IdVec<_, Vec<Place>> = IdVec::filled(Vec::new(), grammar.nonterminals.len());
        for (id, rule) in grammar.rules.entries() {
            for (index, symbol) in rule.right.iter().enumerate() {
                symbol.nonterminal().into_iter().for_each(|used| uses[used].push((id, index)));
            }
        }
        Self { grammar, values, uses }
    }

    /// The one type of `$-depth` in the action of `rule`, where it is written at `reference`.
    pub(super) fn prove(
        &self,
        rule: RuleId,
        depth: usize,
        reference: Span,
    ) -> Result<Stack, Diagnostic> {
        let rules = &self.grammar.rules;
        let left = rules[rules[rule].midrule.map_or(rule, |midrule| midrule.parent)].left;
        let name = if depth == 0 { "$0".to_owned() } else { format!("$-{depth}") };
        let fault = |what: &str| Diagnostic::error(format!("`{name}` {what}")).at(reference);

        let places = self.below(left, depth).ok_or_else(|| {
            let left = self.grammar.name(left);
            let few = if depth == 0 {
                "no symbol".into()
            } else {
                format!("fewer than {} symbols", depth + 1)
            };
            fault("may reach below the bottom of the stack")
                .note(format!("`{left}` can come with {few} before it"))
        })?;
        let stack_at = |(rule, index): Place| self.values.stack(rules[rule].right[index]);
        let first = places[0];
        if let Some(&other) = places.iter().find(|&&place| stack_at(place) != stack_at(first)) {
            let fault = self.point(self.point(fault("has no one type"), first), other);
            let help = "put a mid-rule action that copies the value just before one of the uses";
            return Err(fault.help(help));
        }
        stack_at(first).ok_or_else(|| self.point(fault("has no value"), first))
    }

    /// The places of the symbols that can have `depth` others between them and `left`. There is at
    /// least one. `None` if the stack can end before.
    fn below(&self, left: Nonterminal, depth: usize) -> Option<Vec<Place>> {
        let mut places = Vec::new();
        let mut seen = FxHashSet::default();
        let mut pending = vec![(left, depth)];
        while let Some((left, depth)) = pending.pop() {
            if left == Nonterminal::ACCEPT {
                return None;
            }
            for &(rule, before) in &self.uses[left] {
                if before > depth {
                    places.push((rule, before - 1 - depth));
                } else if seen.insert((self.grammar.rules[rule].left, depth - before)) {
                    pending.push((self.grammar.rules[rule].left, depth - before));
                }
            }
        }
        Some(places)
    }

    fn point(&self, fault: Diagnostic, (rule, index): Place) -> Diagnostic {
        let symbol: Symbol = self.grammar.rules[rule].right[index];
        let written = self.grammar.written(rule).map(|written| written.right[index].span);
        let (name, value) = (self.grammar.name(symbol), self.values.stack(symbol));
        let text = format!("here it is `{name}`, which {}", self.values.describe(value));
        fault.label(written.unwrap_or(self.grammar.rules[rule].span), text)
    }
}
