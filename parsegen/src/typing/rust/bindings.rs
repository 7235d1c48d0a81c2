//! Works out, for each rule, where the values and spans that its action names come from.
//!
//! A rule's own values are moved off their stacks. What a mid-rule action names, and `$0` and
//! `$-n`, must stay there for others, and are lent as `&mut`.

use std::collections::{BTreeMap, BTreeSet};

use common::choice::Language;
use common::diagnostic::Diagnostic;
use common::embedded::{PieceKind, pieces};

use super::inherited::Contexts;
use super::values::{Stack, Values};
use crate::grammar::{Attribute, Grammar, Reference, RuleId, SemanticAction, Target, Terminal};
use crate::settings::Settings;

/// What one action needs. Positions count as in `$n`.
#[derive(Clone, Debug, Default)]
pub(crate) struct Bindings {
    pub(crate) moved: BTreeMap<i32, Stack>,
    pub(crate) borrowed: BTreeMap<i32, Stack>,
    pub(crate) spans: BTreeSet<i32>,
    /// `@$`
    pub(crate) own_span: bool,
    /// It has `$$`, and so its value is not that of its block.
    pub(crate) assigns_result: bool,
    /// `$$` holds `$1` when the action starts.
    pub(crate) result_starts_as_first: bool,
    /// It can end the parse with an error.
    pub(crate) fallible: bool,
    /// It uses `yy`.
    pub(crate) controls: bool,
    /// It calls `yy.report`, and so has errors even if it cannot fail.
    pub(crate) reports: bool,
    /// Its code, without the references.
    pub(crate) text: String,
}

impl Bindings {
    /// Whether the parser must track every symbol's span and stack for this action.
    pub(crate) fn needs_trail(&self) -> bool {
        let deep = self.borrowed.keys().any(|&position| position < 0);
        self.own_span || self.fallible || deep || !self.spans.is_empty()
    }
}

pub(super) struct Binder<'a> {
    grammar: &'a Grammar,
    settings: &'a Settings,
    values: &'a Values,
    contexts: Contexts<'a>,
}

impl<'a> Binder<'a> {
    pub(super) fn new(grammar: &'a Grammar, settings: &'a Settings, values: &'a Values) -> Self {
        Self { grammar, settings, values, contexts: Contexts::new(grammar, values) }
    }

    /// `None` for a rule without an action, which must then be able to hand `$1` on.
    pub(super) fn bind(&self, rule: RuleId, faults: &mut Vec<Diagnostic>) -> Option<Bindings> {
        let Some(action) = self.grammar.action(rule) else {
            faults.extend(self.check_default_action(rule).err());
            return None;
        };
        let mut bindings = self.read_text(action);
        for reference in action.references() {
            match (reference.attribute, reference.target) {
                (Attribute::Location, Target::Result) => bindings.own_span = true,
                (Attribute::Location, Target::Position(at)) => drop(bindings.spans.insert(at)),
                (Attribute::Value, target) => match (self.stack_of(rule, reference), target) {
                    (Err(fault), _) => faults.push(fault),
                    (Ok(_), Target::Result) => bindings.assigns_result = true,
                    (Ok(stack), Target::Position(at)) => {
                        let owned = at > 0 && self.grammar.rules[rule].midrule.is_none();
                        let map = if owned { &mut bindings.moved } else { &mut bindings.borrowed };
                        map.insert(at, stack);
                    }
                },
            }
        }
        // As in C, `$$` starts as `$1`, if the action leaves that free.
        if let Some(stack) = self.values.handed_on(&self.grammar.rules[rule])
            && bindings.assigns_result
        {
            bindings.result_starts_as_first = bindings.moved.insert(1, stack).is_none();
        }
        Some(bindings)
    }

    fn read_text(&self, action: &SemanticAction) -> Bindings {
        let text = action.expand(|_| "()".into());
        let has = |word: &str| pieces(&text, Language::Rust).any(|piece| piece.text == word);
        // A macro such as `bail!` may hide a `return`, but only of an error that was declared.
        let fallible = has("?")
            || has("return")
            || self.settings.error_type.is_some() && {
                let all = pieces(&text, Language::Rust);
                let is_call =
                    |(one, next): (&str, &str)| next == "!" && one.ends_with(char::is_alphabetic);
                all.clone()
                    .map(|piece| piece.text)
                    .zip(all.skip(1).map(|piece| piece.text))
                    .any(is_call)
            };
        let code = pieces(&text, Language::Rust).filter(|piece| piece.kind != PieceKind::Space);
        let code: Vec<&str> = code.map(|piece| piece.text).collect();
        let reports = code.windows(3).any(|call| call == ["yy", ".", "report"]);
        Bindings { fallible, controls: has("yy"), reports, text, ..Bindings::default() }
    }

    fn stack_of(&self, rule: RuleId, reference: &Reference) -> Result<Stack, Diagnostic> {
        let stack = match (self.grammar.referent(rule, reference.target), reference.target) {
            (Some(symbol), _) => self.values.stack(symbol).ok_or_else(|| {
                let name = self.grammar.name(symbol);
                let (subject, help) = match symbol.terminal() {
                    Some(Terminal::END | Terminal::UNDEFINED) => {
                        let fault = Diagnostic::error(format!("`{name}` has no value"));
                        let help = "the parser makes this token itself; `@` gives its span";
                        return fault.at(reference.span).help(help);
                    }
                    Some(_) => (format!("`{name}`"), format!("`%token <T> {name}`")),
                    None if name.contains('@') => {
                        ("this mid-rule action".into(), "`<T>{ ... }`".into())
                    }
                    None => (format!("`{name}`"), format!("`%type <T> {name}`")),
                };
                let fault = Diagnostic::error(format!("{subject} has no value"));
                fault.at(reference.span).help(format!("give it a type: {help}"))
            })?,
            (None, Target::Position(position)) if position <= 0 => {
                self.contexts.prove(rule, position.unsigned_abs() as usize, reference.span)?
            }
            (None, _) => unreachable!("the reader refuses a position past the end of its rule"),
        };
        match &reference.tag {
            Some(tag) if !self.values.is_type(stack, tag) => {
                let message =
                    format!("this value {}, not `{tag}`", self.values.describe(Some(stack)));
                Err(Diagnostic::error(message).at(reference.span))
            }
            _ => Ok(stack),
        }
    }

    fn check_default_action(&self, id: RuleId) -> Result<(), Diagnostic> {
        let rule = &self.grammar.rules[id];
        let result = self.values.stack(rule.left);
        if result.is_none() || self.values.handed_on(rule).is_some() {
            return Ok(());
        }
        let reason = match rule.right.first() {
            Some(&first) => {
                let value = self.values.describe(self.values.stack(first));
                format!(
                    "without one its value is that of `{}`, which {value}",
                    self.grammar.name(first)
                )
            }
            None => "an empty rule has no value to hand on".into(),
        };
        let (left, result) = (self.grammar.name(rule.left), self.values.describe(result));
        Err(Diagnostic::error(format!("this rule needs an action, since `{left}` {result}"))
            .label(rule.span, reason))
    }
}
