//! Turns the rules of a tree into those of a [`Spec`]: reads their patterns, and works out in which
//! start conditions each holds.

use std::collections::BTreeSet;

use common::diagnostic::{Diagnostic, Diagnostics, Fix};
use common::index::IdVec;
use common::source::{Edit, Source, Span};

use super::declarations::Declarations;
use super::{Action, ActionKind, Block, ConditionId, Rule, Spec};
use crate::limits::{Limit, Limits};
use crate::regex::PatternReader;
use crate::syntax::{self, CodePlace, Conditions, Item, ItemKind, RuleAction, RulePattern, Tree};

/// Adds the rules, their actions and the code among them to `spec`.
pub(super) fn add(
    source: &Source,
    tree: &Tree,
    declared: &Declarations,
    spec: &mut Spec,
    limits: &Limits,
    diagnostics: &mut Diagnostics,
) {
    let conditions = spec.conditions.ids().zip(declared.conditions.values());
    let inclusive = conditions.filter(|(_, condition)| !condition.is_exclusive);
    let dialect = spec.options.dialect();
    let mut resolver = Resolver {
        patterns: PatternReader::new(source.text(), &declared.definitions, dialect, limits),
        end_rules: IdVec::filled(None, spec.conditions.len()),
        inclusive: inclusive.map(|(id, _)| id).collect(),
        scopes: Vec::new(),
        pairs: 0,
        continued: None,
        source,
        declared,
        spec,
        limits,
        diagnostics,
    };
    for item in &tree.items {
        if resolver.diagnostics.is_full() || resolver.is_exhausted() {
            return;
        } else if let Err(cancelled) = limits.cancel.check() {
            return resolver.diagnostics.push(cancelled.into());
        }
        resolver.item(item).unwrap_or_else(|fault| resolver.diagnostics.push_once(fault));
    }
    resolver.check_last_action();
}

type ConditionSet = BTreeSet<ConditionId>;

struct Resolver<'a> {
    source: &'a Source,
    declared: &'a Declarations<'a>,
    spec: &'a mut Spec,
    diagnostics: &'a mut Diagnostics,
    patterns: PatternReader<'a>,
    limits: &'a Limits,
    /// Where a rule that names no condition holds.
    inclusive: ConditionSet,
    /// How many pairs of a rule and a condition were looked at. Each is an ε-edge from a start.
    pairs: usize,
    /// The conditions of each open `<...>{`, with those of the scopes around it.
    scopes: Vec<ConditionSet>,
    /// The `|` that waits for the next rule's action.
    continued: Option<Span>,
    /// Where each condition got its `<<EOF>>` rule.
    end_rules: IdVec<ConditionId, Option<Span>>,
}

impl Resolver<'_> {
    fn item(&mut self, Item { span, kind }: &Item) -> Result<(), Diagnostic> {
        match *kind {
            ItemKind::Code { place: CodePlace::Rules, code } => {
                let last = self.spec.actions.as_mut_slice().last_mut();
                let blocks = last.map_or(&mut self.spec.code.entry, |action| &mut action.following);
                blocks.push(Block::at(code, self.source));
            }
            ItemKind::ScopeStart { ref conditions } => {
                let conditions = self.conditions(conditions).unwrap_or_default();
                self.count_pairs(conditions.len(), *span)?;
                self.scopes.push(conditions);
            }
            ItemKind::ScopeEnd => drop(self.scopes.pop()),
            ItemKind::Rule { ref conditions, pattern, action } => {
                let conditions = self.conditions(conditions);
                self.continued = None;
                self.rule(*span, conditions, pattern)?;
                self.action(action);
            }
            _ => {}
        }
        Ok(())
    }

    fn rule(
        &mut self,
        whole: Span,
        conditions: Option<ConditionSet>,
        pattern: RulePattern,
    ) -> Result<(), Diagnostic> {
        let named = conditions.as_ref().map(ConditionSet::len);
        match pattern {
            RulePattern::EndOfInput(span) => {
                self.count_pairs(named.unwrap_or(self.end_rules.len()), whole)?;
                self.end_rule(conditions, Span { start: whole.start, end: span.end });
            }
            RulePattern::Text(span) => {
                self.count_pairs(named.unwrap_or(self.inclusive.len()), whole)?;
                let pattern = self.patterns.read(span, self.diagnostics);
                let (pattern, extent) =
                    pattern.inspect_err(|_| self.check_names(span)).map_err(|fault| *fault)?;
                if extent != span {
                    return Err(Diagnostic::error("cannot tell where this pattern ends")
                        .at(span)
                        .help("close each group in the definition that opens it"));
                }
                let action = self.spec.actions.next_id();
                let rule = self.spec.rules.push(Rule { pattern, action, span: Some(span) });
                for condition in conditions.unwrap_or_else(|| self.inclusive.clone()) {
                    self.spec.conditions[condition].rules.push(rule);
                }
            }
            RulePattern::Missing => {}
        }
        Ok(())
    }

    /// Reading a pattern stops at its first fault. This finds the undefined names after that.
    fn check_names(&mut self, pattern: Span) {
        for name in syntax::references(self.source.text(), pattern, self.spec.options.unicode) {
            if let Err(fault) = self.patterns.look_up(name, self.diagnostics) {
                self.diagnostics.push_once(*fault);
            }
        }
    }

    fn action(&mut self, action: RuleAction) {
        match action {
            RuleAction::Code(code) => {
                let kind = ActionKind::Code(Block::at(code, self.source));
                self.spec.actions.push(Action { kind, following: Vec::new() });
            }
            RuleAction::Next(bar) => self.continued = Some(bar),
            RuleAction::Missing => {}
        }
    }

    fn count_pairs(&mut self, conditions: usize, rule: Span) -> Result<(), Diagnostic> {
        self.pairs += conditions;
        if self.pairs > self.limits.nfa_states {
            return Err(Limit::NfaStates
                .exceeded(self.limits)
                .at(Span { end: rule.start + 1, ..rule }));
        }
        Ok(())
    }

    /// Whether a limit is used up, so that every further rule would fail.
    fn is_exhausted(&self) -> bool {
        self.pairs > self.limits.nfa_states || self.patterns.is_exhausted()
    }

    /// The `written` conditions with those of the open scopes. `None` if neither names any.
    fn conditions(&mut self, written: &Conditions) -> Option<ConditionSet> {
        let mut conditions = self.scopes.last().cloned();
        match written {
            Conditions::Unstated => {}
            Conditions::All => conditions = Some(self.spec.conditions.ids().collect()),
            Conditions::Named(names) => {
                let conditions = conditions.get_or_insert_default();
                for &span in names {
                    if self.look_up(span).is_some_and(|condition| !conditions.insert(condition)) {
                        let name = self.source.slice(span);
                        let message = format!("the start condition `{name}` is named twice");
                        self.diagnostics.push(Diagnostic::warning(message).at(span));
                    }
                }
            }
        }
        conditions
    }

    fn look_up(&mut self, span: Span) -> Option<ConditionId> {
        let (name, known) = (self.source.slice(span), &self.declared.conditions);
        if let Some(index) = known.get_index_of(name) {
            return Some(ConditionId::new(index));
        }
        let fault = Diagnostic::error(format!("the start condition `{name}` is not declared"));
        let mut fault = self.diagnostics.suggest(fault.at(span), span, name, known.keys().copied());
        if fault.helps.is_empty() {
            fault = fault.help(format!("declare it before the `%%`: `%x {name}` or `%s {name}`"));
        }
        for line in [format!("%x {name}"), format!("%s {name}")] {
            let edit = Edit::insert(self.declared.end, format!("{line}\n"));
            fault = fault.with_fix(Fix::new(format!("add `{line}`"), [edit]));
        }
        self.diagnostics.push(fault);
        None
    }

    fn end_rule(&mut self, conditions: Option<ConditionSet>, span: Span) {
        let conditions = conditions.unwrap_or_else(|| {
            let free = self.end_rules.entries().filter(|(_, rule)| rule.is_none());
            let free: ConditionSet = free.map(|(condition, _)| condition).collect();
            if free.is_empty() {
                let warning = Diagnostic::warning("this `<<EOF>>` rule never runs")
                    .label(span, "every start condition has one already");
                let first = self.end_rules[ConditionId::INITIAL].unwrap_or(span);
                self.diagnostics.push(warning.label(first, "this one wins in `INITIAL`"));
            }
            free
        });
        let taken = conditions.iter().find_map(|&id| Some((id, self.end_rules[id]?)));
        for condition in conditions {
            self.end_rules[condition].get_or_insert(span);
            self.spec.conditions[condition].at_end.get_or_insert(self.spec.actions.next_id());
        }
        if let Some((condition, first)) = taken {
            let name = &self.spec.conditions[condition].name;
            let mut warning = Diagnostic::warning(format!("`{name}` has two `<<EOF>>` rules"))
                .label(span, format!("this one never runs in `{name}`"))
                .label(first, "this one comes first, and wins");
            if self.source.slice(first).eq_ignore_ascii_case("<<EOF>>") {
                warning = warning
                    .note(
                        "a plain `<<EOF>>` takes all conditions that have none yet, `%x` ones too",
                    )
                    .help("move the plain rule below the others, or write `<INITIAL><<EOF>>`");
            }
            self.diagnostics.push(warning);
        }
    }

    fn check_last_action(&mut self) {
        let Some(bar) = self.continued else { return };
        let (message, action) =
            ("no rule follows to share its action", self.spec.actions.next_id());
        if self.spec.conditions.iter().any(|condition| condition.at_end == Some(action)) {
            self.diagnostics.push(Diagnostic::error(message).at(bar));
        } else {
            let label = "so this stands for the action of the default rule";
            self.diagnostics.push(Diagnostic::warning(message).label(bar, label).extra());
        }
    }
}
