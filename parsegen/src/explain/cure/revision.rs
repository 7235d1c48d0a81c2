//! A change to a grammar, as plain data: it can be tried, shown, and written into the file.

use std::collections::BTreeMap;

use indexmap::IndexMap;

use super::actions;
use super::customary::Binding;
use super::levels::{self, Level};
use crate::grammar::{Draft, DraftRule, Grammar, Mention, Nonterminal, RuleId, Symbol};
use crate::lr::Algorithm;

/// A cure with more new rules than this is not a small one.
const MOST_NEW_RULES: usize = 24;

#[derive(Clone, Default)]
pub(in crate::explain) struct Revision {
    /// The rules that go. Each comes with those that take its place.
    pub(super) replaced: BTreeMap<RuleId, Vec<DraftRule>>,
    /// The names that need a precedence, in the order in which they came up.
    pub(super) unranked: IndexMap<String, Binding>,
    /// The levels of `%precedence` that need an associativity.
    pub(super) ties: Vec<u32>,
    /// Another way to build the tables.
    pub(super) method: Option<Algorithm>,
    /// The actions would no longer do what they did, so only their author can make this change.
    pub(super) breaks_actions: bool,
}

impl Revision {
    /// The rules that now stand for `rule`.
    pub(super) fn versions(&mut self, grammar: &Grammar, rule: RuleId) -> &mut Vec<DraftRule> {
        self.replaced.entry(rule).or_insert_with(|| Vec::from_iter(grammar.written(rule).cloned()))
    }

    pub(super) fn removing(rules: impl IntoIterator<Item = RuleId>) -> Self {
        Self { replaced: rules.into_iter().map(|it| (it, Vec::new())).collect(), ..Self::default() }
    }

    /// Writes each alternative of `inner` in its place in `rule`. `None` if that makes too many.
    pub(super) fn inline(
        &mut self,
        grammar: &Grammar,
        inner: Nonterminal,
        rule: RuleId,
    ) -> Option<()> {
        let alternatives = grammar.rules_of(inner).iter().map(|&rule| grammar.written(rule));
        let alternatives: Vec<&DraftRule> = alternatives.collect::<Option<_>>()?;
        let is_inner = |symbol: &Mention| symbol.name == grammar.name(inner);
        if rule == RuleId::ACCEPT || alternatives.iter().any(|it| it.right.iter().any(is_inner)) {
            return None;
        }
        let others: usize = self.replaced.values().map(Vec::len).sum();
        let (mut pending, mut done) = (std::mem::take(self.versions(grammar, rule)), Vec::new());
        pending.reverse();
        while let Some(version) = pending.pop() {
            let Some(place) = version.right.iter().position(is_inner) else {
                done.push(version);
                continue;
            };
            for alternative in alternatives.iter().rev() {
                let mut inlined = version.clone();
                let outcome =
                    actions::inline(grammar, (rule, &mut inlined), place, inner, alternative);
                self.breaks_actions |= outcome.is_none();
                inlined.right.splice(place..=place, alternative.right.iter().cloned());
                pending.push(inlined);
            }
            if others + pending.len() + done.len() > MOST_NEW_RULES {
                return None;
            }
        }
        self.replaced.insert(rule, done);
        Some(())
    }

    /// Moves the mid-rule action of `rule` over `distance` symbols. At the end it is one no more.
    pub(super) fn delay(&mut self, grammar: &Grammar, rule: RuleId, distance: usize) {
        let Some(midrule) = grammar.rules[rule].midrule else { return };
        let name = grammar.name(grammar.rules[rule].left);
        let mut breaks_actions = false;
        for version in self.versions(grammar, midrule.parent) {
            if let Some(place) = version.right.iter().position(|symbol| symbol.name == name) {
                let target = place.saturating_add(distance).min(version.right.len() - 1);
                breaks_actions |= actions::delay(grammar, version, rule, place, target).is_none();
                let action = version.right.remove(place);
                if target < version.right.len() {
                    version.right.insert(target, action);
                }
            }
        }
        self.breaks_actions |= breaks_actions;
    }

    /// Turns `L -> α | α β L` into `L -> α | L β α`.
    pub(super) fn left_recursive(grammar: &Grammar, list: Nonterminal) -> Option<Self> {
        let &[one, other] = grammar.rules_of(list) else { return None };
        let right = |rule: RuleId| &grammar.rules[rule].right;
        let (base, recursive) =
            if right(one).len() < right(other).len() { (one, other) } else { (other, one) };
        let repeated = right(recursive).strip_suffix(&[Symbol::from(list)])?;
        if !repeated.starts_with(right(base)) || repeated.contains(&list.into()) {
            return None;
        }
        // The actions would meet the items in the opposite order.
        let breaks_actions = grammar.action(base).or(grammar.action(recursive)).is_some();
        let mut revision = Self { breaks_actions, ..Self::default() };
        let symbols = &mut revision.versions(grammar, recursive)[0].right;
        symbols[..repeated.len()].rotate_left(right(base).len());
        symbols.rotate_right(1);
        Some(revision)
    }

    /// Whether a mid-rule action now stands in several rules. In a file, each copy would be a
    /// nonterminal of its own, so a trial would prove nothing.
    pub(super) fn copies_midrule(&self) -> bool {
        let symbols = self.replaced.values().flatten().flat_map(|version| &version.right);
        let mut names: Vec<&str> =
            symbols.filter(|it| actions::is_midrule(it)).map(|it| it.name.as_str()).collect();
        names.sort_unstable();
        names.windows(2).any(|pair| pair[0] == pair[1])
    }

    /// The new grammar, and its whole table of precedence.
    pub(super) fn apply(&self, grammar: &Grammar) -> (Draft, Vec<Level>) {
        let mut draft = grammar.draft.clone();
        let levels = levels::table(grammar, &self.unranked, &self.ties);
        levels::declare(grammar, &mut draft, &levels);
        // The first rule may go, and with it the only sign of the start symbol.
        draft.start.get_or_insert_with(|| grammar.draft.rules[0].left.clone());
        for (&rule, versions) in self.replaced.iter().rev() {
            if let Some(index) = grammar.rules[rule].draft_index {
                draft.rules.splice(index..=index, versions.iter().cloned());
            }
        }
        (draft, levels)
    }
}
