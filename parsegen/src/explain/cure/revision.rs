//! A change to a grammar, as plain data: it can be tried, shown, and written into the file.

use std::collections::BTreeMap;

use indexmap::{IndexMap, IndexSet};
use rustc_hash::FxHashSet;

use super::customary::Binding;
use super::levels::{self, Level};
use super::{actions, inline};
use crate::explain::example::Shortest;
use crate::explain::phrase::is_textbook;
use crate::grammar::{Draft, DraftRule, Grammar, Mention, Nonterminal, RuleId, Symbol};
use crate::lr::Algorithm;

/// A cure with more new rules than this is not a small one.
const MOST_NEW_RULES: usize = 24;

#[derive(Clone, Default)]
pub(in crate::explain) struct Revision {
    /// The rules that go. Each comes with those that take its place.
    pub(super) replaced: BTreeMap<RuleId, Vec<DraftRule>>,
    /// The rules and templates that get `%inline`.
    pub(super) marked_inline: IndexSet<String>,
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

    /// Marks the rules of `lefts` as `%inline`, if the file can say that.
    pub(super) fn marking_inline(grammar: &Grammar, lefts: &[Nonterminal]) -> Option<Self> {
        let names = lefts.iter().map(|&left| inline::definition(grammar, left).map(str::to_owned));
        let marked_inline = names.collect::<Option<_>>().filter(|_| !is_textbook(grammar))?;
        Some(Self { marked_inline, ..Self::default() })
    }

    /// Asks for a precedence for `name`. A loose one gives way, since any other serves as well.
    pub(super) fn rank(&mut self, name: &str, binding: Binding) {
        let known = self.unranked.entry(name.to_owned()).or_insert(binding);
        if *known == Binding::LOOSE {
            *known = binding;
        }
    }

    /// Removes the rules of `left`, if no other rule has it any more.
    pub(super) fn remove_if_unused(&mut self, shortest: &Shortest, left: Nonterminal) {
        let grammar = shortest.grammar;
        let has_it =
            |version: &DraftRule| version.right.iter().any(|it| it.name == grammar.name(left));
        let mut users = shortest.uses(left).iter().filter(|it| grammar.rules[it.rule].left != left);
        if users.all(|it| self.replaced.get(&it.rule).is_some_and(|new| !new.iter().any(has_it))) {
            self.replaced.extend(grammar.rules_of(left).iter().map(|&rule| (rule, Vec::new())));
        }
    }

    /// Adds `other`, unless the two would rewrite one rule in different ways. Where both give a rule
    /// a `%prec`, the first stays.
    pub(super) fn merge(&mut self, grammar: &Grammar, other: &Self) -> bool {
        let symbols = |versions: &[DraftRule]| -> Vec<_> {
            versions.iter().map(|it| it.right.clone()).collect()
        };
        let agrees = |(rule, new): (&RuleId, &Vec<DraftRule>)| {
            self.replaced.get(rule).is_none_or(|own| symbols(own) == symbols(new))
        };
        let has_two_methods =
            self.method.zip(other.method).is_some_and(|(one, other)| one != other);
        if has_two_methods || !other.replaced.iter().all(agrees) {
            return false;
        }
        for (&rule, versions) in &other.replaced {
            self.replaced.entry(rule).or_insert_with(|| versions.clone());
        }
        let lenders = self.replaced.values().flatten().filter_map(|it| it.precedence.as_ref());
        let names = lenders
            .map(|it| it.name.as_str())
            .chain(grammar.terminals.iter().map(|it| it.name.as_str()));
        let names: FxHashSet<&str> = names.collect();
        let needed: Vec<_> =
            other.unranked.iter().filter(|it| names.contains(it.0.as_str())).collect();
        needed.into_iter().for_each(|(name, &binding)| self.rank(name, binding));
        self.marked_inline.extend(other.marked_inline.iter().cloned());
        self.ties.extend(&other.ties);
        self.method = self.method.or(other.method);
        self.breaks_actions |= other.breaks_actions;
        true
    }

    /// Turns `L -> ε | α | L L` into `L -> ε | L α`, and drops `L -> L`.
    pub(super) fn without_cycle(grammar: &Grammar, list: Nonterminal) -> Option<Self> {
        let (rules, own) = (grammar.rules_of(list), Symbol::from(list));
        let with =
            |right: &[Symbol]| rules.iter().copied().find(|&it| grammar.rules[it].right == right);
        if let Some(itself) = with(&[own]) {
            return Some(Self::removing([itself]));
        }
        let (empty, double) = (with(&[])?, with(&[own, own])?);
        let mut revision = Self::removing([double]);
        revision.breaks_actions = rules.iter().any(|&rule| grammar.action(rule).is_some());
        for &rule in rules.iter().filter(|&&rule| rule != empty && rule != double) {
            revision.versions(grammar, rule)[0]
                .right
                .insert(0, grammar.written(double)?.right[0].clone());
        }
        Some(revision)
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
        if grammar.accepts(rule) || alternatives.iter().any(|it| it.right.iter().any(is_inner)) {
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

    /// Gives a `%prec` to all the rules that `?`, `*` or a group make of one alternative, as the
    /// file would. `None` if such a rule is changed in another way, which the file cannot say.
    pub(super) fn widened_to_alternatives(mut self, grammar: &Grammar) -> Option<Self> {
        for (rule, versions) in self.replaced.clone() {
            let Some(old) = grammar.written(rule).filter(|old| old.is_expanded) else { continue };
            let is_users = !old.left.name.contains(['(', '?', '*', '+']);
            let [new] = &versions[..] else { return None };
            if !is_users || new.right != old.right {
                return None;
            }
            let siblings = grammar.rules_of(grammar.rules[rule].left).iter();
            for &sibling in siblings.filter(|&&it| grammar.rules[it].span == old.span) {
                self.versions(grammar, sibling).first_mut()?.precedence.clone_from(&new.precedence);
            }
        }
        Some(self)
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

    /// The new grammar, and its whole table of precedence. `None` if `%inline` cannot be tried.
    pub(super) fn apply(&self, grammar: &Grammar) -> Option<(Draft, Vec<Level>)> {
        let mut draft = grammar.draft.clone();
        let levels = levels::table(grammar, &self.unranked, &self.ties);
        levels::declare(grammar, &mut draft, &levels);
        // The first rule may go, and with it the only sign of the start symbol.
        if draft.starts.is_empty() {
            draft.starts.push(grammar.draft.rules[0].left.clone());
        }
        for (&rule, versions) in self.replaced.iter().rev() {
            if let Some(index) = grammar.rules[rule].draft_index {
                draft.rules.splice(index..=index, versions.iter().cloned());
            }
        }
        self.marked_inline.iter().try_for_each(|name| inline::write_out(&mut draft, name))?;
        Some((draft, levels))
    }
}
