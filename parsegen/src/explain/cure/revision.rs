//! Changes to the rules of a grammar, with the lines that tell the user to make them.

use std::collections::BTreeMap;

use crate::explain::phrase;
use crate::grammar::{Draft, DraftRule, Grammar, Mention, Nonterminal, RuleId, Symbol};

/// A cure with more new rules than this is not a small one.
const MOST_NEW_RULES: usize = 24;

/// A changed copy of a grammar.
pub(super) struct Revision<'a> {
    pub(super) grammar: &'a Grammar,
    pub(super) draft: Draft,
    /// Declarations to add, as in a `.y` file.
    pub(super) declarations: Vec<String>,
    /// The rules that go. Each comes with those that take its place.
    replaced: BTreeMap<RuleId, Vec<DraftRule>>,
}

/// One rule, and what is to stand in its place.
pub(in crate::explain) struct Replacement {
    pub(in crate::explain) rule: RuleId,
    pub(in crate::explain) by: Vec<String>,
}

impl<'a> Revision<'a> {
    pub(super) fn new(grammar: &'a Grammar) -> Self {
        Self {
            grammar,
            draft: grammar.draft.clone(),
            declarations: vec![],
            replaced: BTreeMap::new(),
        }
    }

    /// The rules that now stand for `rule`.
    pub(super) fn versions(&mut self, rule: RuleId) -> &mut Vec<DraftRule> {
        self.replaced
            .entry(rule)
            .or_insert_with(|| Vec::from_iter(self.grammar.written(rule).cloned()))
    }

    pub(super) fn is_replaced(&self, rule: RuleId) -> bool {
        self.replaced.contains_key(&rule)
    }

    pub(super) fn restore(&mut self, rule: RuleId) {
        self.replaced.remove(&rule);
    }

    pub(super) fn remove(mut self, rule: RuleId) -> Self {
        self.versions(rule).clear();
        self
    }

    /// Writes each alternative of `inner` in its place in `rule`. `None` if that makes too many.
    pub(super) fn inline(&mut self, inner: Nonterminal, rule: RuleId) -> Option<()> {
        let grammar = self.grammar;
        let alternatives = grammar.rules_of(inner).iter().map(|&rule| grammar.written(rule));
        let alternatives: Vec<&DraftRule> = alternatives.collect::<Option<_>>()?;
        let is_inner = |symbol: &Mention| symbol.name == grammar.name(inner);
        if rule == RuleId::ACCEPT || alternatives.iter().any(|it| it.right.iter().any(is_inner)) {
            return None;
        }
        let others: usize = self.replaced.values().map(Vec::len).sum();
        let mut pending = std::mem::take(self.versions(rule));
        pending.reverse();
        while let Some(version) = pending.pop() {
            match version.right.iter().position(is_inner) {
                None => self.versions(rule).push(version),
                Some(place) => pending.extend(alternatives.iter().rev().map(|alternative| {
                    let mut inlined = version.clone();
                    inlined.right.splice(place..=place, alternative.right.iter().cloned());
                    inlined
                })),
            }
            if others + pending.len() + self.versions(rule).len() > MOST_NEW_RULES {
                return None;
            }
        }
        Some(())
    }

    /// Moves the mid-rule action of `rule` over `distance` symbols. At the end it is one no more.
    pub(super) fn delay(&mut self, rule: RuleId, distance: usize) {
        let Some(midrule) = self.grammar.rules[rule].midrule else { return };
        let name = self.grammar.name(self.grammar.rules[rule].left);
        for DraftRule { right, .. } in self.versions(midrule.parent) {
            if let Some(place) = right.iter().position(|symbol| symbol.name == name) {
                let action = right.remove(place);
                if place.saturating_add(distance) < right.len() {
                    right.insert(place + distance, action);
                }
            }
        }
    }

    /// Turns `L -> α | α β L` into `L -> α | L β α`.
    pub(super) fn recurse_on_the_left(mut self, list: Nonterminal) -> Option<Self> {
        let grammar = self.grammar;
        let &[one, other] = grammar.rules_of(list) else { return None };
        let right = |rule: RuleId| &grammar.rules[rule].right;
        let (base, step) =
            if right(one).len() < right(other).len() { (one, other) } else { (other, one) };
        let repeated = right(step).strip_suffix(&[Symbol::from(list)])?;
        if !repeated.starts_with(right(base)) || repeated.contains(&list.into()) {
            return None;
        }
        let symbols = &mut self.versions(step)[0].right;
        symbols[..repeated.len()].rotate_left(right(base).len());
        symbols.rotate_right(1);
        Some(self)
    }

    /// The new grammar, its added declarations, and its replaced rules.
    pub(super) fn finish(mut self) -> (Draft, Vec<String>, Vec<Replacement>) {
        let replacement = |(rule, versions): (&RuleId, &Vec<DraftRule>)| Replacement {
            rule: *rule,
            by: versions.iter().map(|version| phrase::draft_rule(self.grammar, version)).collect(),
        };
        let replacements = self.replaced.iter().map(replacement).collect();
        // The first rule may go, and with it the only sign of the start symbol.
        self.draft.start.get_or_insert_with(|| self.grammar.draft.rules[0].left.clone());
        for (rule, versions) in self.replaced.into_iter().rev() {
            if let Some(index) = self.grammar.rules[rule].draft_index {
                self.draft.rules.splice(index..=index, versions);
            }
        }
        (self.draft, self.declarations, replacements)
    }
}
