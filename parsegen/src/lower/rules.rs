//! Turns alternatives into plain rules. An action in the middle of one becomes a new nonterminal
//! with an empty rule: `a: B { x } C` gives `$@1: { x }` and then `a: B $@1 C`.

use common::choice::Language;
use common::diagnostic::Diagnostic;
use common::source::Span;

use super::Lowering;
use super::references::Scope;
use super::symbols::{Class, EntryId};
use crate::grammar::{Attribute, DraftRule, Mention, SemanticAction, Tag, Target};
use crate::settings::Unsupported;
use crate::syntax::{Alternative, Element, ElementKind, NameKind, RuleGroup, SymbolName, Word};

/// A place in a rule that holds a value: its left side, a symbol, or a mid-rule action.
pub(super) struct Slot<'a> {
    /// For a mid-rule action, `None` until the uses of its value have decided its name.
    symbol: Option<EntryId>,
    /// The symbol's name, if it was written as an identifier.
    pub(super) identifier: Option<&'a str>,
    /// The name in `[name]`.
    pub(super) label: Option<&'a str>,
    pub(super) span: Span,
    tag: Option<Tag>,
    /// It is a mid-rule action that sets its value.
    set: bool,
}

/// A value that no action mentions. That is a leak if the symbol turns out to have a destructor.
pub(super) struct Unmentioned {
    symbol: EntryId,
    /// 0 for the left side.
    position: usize,
    span: Span,
    /// It belongs to a mid-rule action, and the other end does mention it.
    half_used: bool,
}

impl Lowering<'_> {
    pub(super) fn declare_left_side(&mut self, left: &SymbolName) {
        let id = self.symbols.mention(left);
        match self.symbols.classify(id, Class::Nonterminal, left.span) {
            Ok(()) => drop(self.symbols.entries[id].first_rule.get_or_insert(left.span)),
            Err(fault) => self.diagnostics.push(fault),
        }
    }

    pub(super) fn lower_alternative(&mut self, group: &RuleGroup, alternative: &Alternative) {
        let (right, last) = match alternative.elements.split_last() {
            Some((last, before)) if code_of(last).is_some() => (before, Some(last)),
            _ => (&alternative.elements[..], None),
        };
        self.check_alternative(alternative, right, last);
        let mut slots = vec![self.symbol_slot(&group.left, &group.label)];
        slots.extend(right.iter().map(|element| self.slot(element)));

        // For each slot, whether the rule's other actions mention its value.
        let mut used = vec![false; slots.len()];
        let mut lower = |element: &Element, midrule| {
            let scope = Scope { slots: &slots, midrule };
            let action = self.action(code_of(element)?, Some(scope));
            self.check_values(&action, scope, &mut used);
            Some(action)
        };
        let midrules: Vec<(usize, SemanticAction)> = (1..)
            .zip(right)
            .filter_map(|(place, element)| Some((place, lower(element, Some(place))?)))
            .collect();
        let action = last.and_then(|element| lower(element, None));
        for (place, action) in midrules {
            self.midrule(&mut slots[place], action, used[place]);
        }

        // The default action, `$$ = $1`, mentions the first two.
        let by_default = if action.is_none() { 2 } else { 0 };
        for (position, slot) in
            slots.iter().enumerate().skip(by_default).filter(|&(place, _)| !used[place])
        {
            let span = if position == 0 { alternative.span } else { slot.span };
            let value = |symbol| Unmentioned { symbol, position, span, half_used: slot.set };
            self.unmentioned.extend(slot.symbol.map(value));
        }
        let name = |slot: &Slot| Some(Mention::new(self.symbols.name(slot.symbol?), slot.span));
        let rule = DraftRule {
            left: Mention::new(&group.left.text, group.left.span),
            right: slots[1..].iter().filter_map(name).collect(),
            precedence: alternative.precedence.as_ref().map(|token| self.precedence(token)),
            action,
            expected_shift_reduce: alternative.expected_shift_reduce,
            expected_reduce_reduce: alternative.expected_reduce_reduce,
            span: alternative.span,
        };
        self.rules.push(rule);
    }

    fn slot<'a>(&mut self, Element { kind, label }: &'a Element) -> Slot<'a> {
        let (tag, span) = match kind {
            ElementKind::Symbol(name) => return self.symbol_slot(name, label),
            ElementKind::Action(tag, code) => (tag.clone(), *code),
            ElementKind::Predicate(code) => (None, *code),
        };
        let label = label.as_ref().map(|label| label.text.as_str());
        Slot { symbol: None, identifier: None, label, span, tag, set: false }
    }

    fn symbol_slot<'a>(&mut self, name: &'a SymbolName, label: &'a Option<Word>) -> Slot<'a> {
        let id = self.symbols.mention(name);
        self.symbols.entries[id].first_use.get_or_insert(name.span);
        Slot {
            symbol: Some(id),
            identifier: (name.kind == NameKind::Identifier).then_some(&name.text),
            label: label.as_ref().map(|label| label.text.as_str()),
            span: name.span,
            tag: self.symbols.tag(id).cloned(),
            set: false,
        }
    }

    /// Adds the rule for a mid-rule action, whose value a later action has `used` or not.
    fn midrule(&mut self, slot: &mut Slot, action: SemanticAction, used: bool) {
        let result = (Attribute::Value, Target::Result);
        // A typed Rust action gives its value without naming it.
        slot.set = action.references().any(|one| (one.attribute, one.target) == result)
            || self.settings.language == Language::Rust && slot.tag.is_some();
        self.midrule_count += 1;
        let name = format!("{}{}", if slot.set || used { "@" } else { "$@" }, self.midrule_count);
        let span = slot.span;
        let symbol = *slot.symbol.insert(self.symbols.add_midrule(&name, slot.tag.clone(), span));
        if !slot.set {
            self.unmentioned.push(Unmentioned { symbol, position: 0, span, half_used: used });
        }
        let left = Mention::new(name, span);
        self.rules.push(DraftRule { left, action: Some(action), span, ..DraftRule::default() });
    }

    fn precedence(&mut self, token: &SymbolName) -> Mention {
        let id = self.symbols.mention(token);
        if self.symbols.entries[id].class.is_none() {
            let message = format!("token for %prec is not defined: {}", token.text);
            let warning = Diagnostic::warning(message).label(token.span, "it has no precedence");
            self.warn("other", warning);
        }
        self.diagnostics.extend(self.symbols.classify(id, Class::Token, token.span).err());
        Mention::new(self.symbols.name(id), token.span)
    }

    fn check_alternative(
        &mut self,
        whole: &Alternative,
        right: &[Element],
        last: Option<&Element>,
    ) {
        match (whole.empty, right) {
            (Some(span), [_, ..]) => self.diagnostics.push(
                Diagnostic::error("%empty on a rule that is not empty").at(span).fix(span, ""),
            ),
            (None, []) if self.wants_empty_marked => {
                let warning = Diagnostic::warning("empty rule without %empty").at(whole.span);
                let Span { start, end } = whole.span;
                let warning = match self.source.slice(whole.span) {
                    ":" | "|" => warning.fix(Span { start: end, end }, " %empty"),
                    _ => warning.fix(Span { start, end: start }, "%empty "),
                };
                self.warn("empty-rule", warning);
            }
            _ => {}
        }
        if let Some(Element { kind: ElementKind::Action(Some(tag), _), .. }) = last {
            let warning = Diagnostic::warning("only mid-rule actions can be typed").at(tag.span);
            self.warn("other", warning);
        }
        if self.settings.glr {
            return;
        }
        for Word { text, span } in &whole.glr_directives {
            let warning = Diagnostic::warning(format!("{text} affects only GLR parsers"));
            self.warn("other", warning.at(*span));
        }
        for element in &whole.elements {
            if let ElementKind::Predicate(span) = element.kind {
                let what = "semantic predicates".to_owned();
                self.settings.unsupported.push(Unsupported { what, span: Some(span) });
            }
        }
    }

    /// Marks the slots whose values `action` mentions, and reports those that lack a C type.
    fn check_values(&mut self, action: &SemanticAction, scope: Scope, used: &mut [bool]) {
        for reference in action.references().filter(|one| one.attribute == Attribute::Value) {
            let place = scope.place(reference.target);
            if let Some(place) = place.filter(|&place| Some(place) != scope.midrule) {
                used[place] = true;
            }
            let slot = place.map(|place| &scope.slots[place]);
            let has_type = reference.tag.is_some() || slot.is_some_and(|slot| slot.tag.is_some());
            if has_type || !self.typed || self.settings.language == Language::Rust {
                continue;
            }
            let shown = self.source.slice(reference.span);
            let left = scope.slots[0].identifier.unwrap_or_default();
            let help = match slot.map(|slot| slot.symbol) {
                Some(Some(symbol)) => {
                    format!("declare one: `%type <type> {}`", self.symbols.name(symbol))
                }
                Some(None) => "give the mid-rule action one: `<type>{ ... }`".to_owned(),
                None => format!("below the rule, say the type: `$<type>{}`", &shown[1..]),
            };
            let fault = Diagnostic::error(format!("{shown} of {left} has no declared type"));
            self.diagnostics.push(fault.at(reference.span).help(help));
        }
    }

    /// Warns of values that are never set or never used, once destructors are known.
    pub(super) fn check_unmentioned_values(&mut self) {
        if self.settings.language == Language::Rust {
            return;
        }
        for Unmentioned { symbol, position, span, half_used } in &self.unmentioned {
            let category = match &self.symbols.entries[*symbol].info.value.destructor {
                Some(_) => "other",
                None if *half_used => "midrule-values",
                None => continue,
            };
            let message = match position {
                0 => "unset value: $$".to_owned(),
                _ => format!("unused value: ${position}"),
            };
            self.diagnostics.push(Diagnostic::warning(message).at(*span).category(category));
        }
    }
}

fn code_of(element: &Element) -> Option<Span> {
    match element.kind {
        ElementKind::Symbol(_) => None,
        ElementKind::Action(_, code) | ElementKind::Predicate(code) => Some(code),
    }
}
