//! Resolves the alternatives of each left side: their terms, their actions and their `%prec`.

use common::choice::Language;
use common::diagnostic::Diagnostic;
use common::source::Span;

use super::references::{Scope, Slot};
use super::symbols::{Class, EntryId};
use super::{Part, PartKind, Resolver, Rule, Term, TermKind};
use crate::grammar::SemanticAction;
use crate::settings::Unsupported;
use crate::syntax::{
    self, Alternative, Element, ElementKind, NameKind, RuleGroup, SymbolName, Word,
};

impl Resolver<'_> {
    /// All left sides are declared first, as a rule may use those that follow it.
    pub(super) fn resolve_rules(&mut self) {
        let syntax = self.syntax;
        let mut nonterminals: Vec<(EntryId, &RuleGroup)> =
            syntax.groups.iter().map(|group| (self.declare_left_side(group), group)).collect();
        let mut templates = Vec::new();
        for template in &syntax.templates {
            if template.parameters.is_empty() {
                let id = self.declare_left_side(&template.group);
                self.result.symbols.entries[id].is_inline |= template.is_inline;
                nonterminals.push((id, &template.group));
            } else {
                templates.push((self.declare_template(template), template));
            }
        }
        for (id, group) in nonterminals {
            for alternative in &group.alternatives {
                let rule = self.rule(group, &[], alternative);
                self.result.rules.push((id, rule));
            }
        }
        for (id, syntax::Template { parameters, group, .. }) in templates {
            for alternative in &group.alternatives {
                let rule = self.rule(group, parameters, alternative);
                self.result.templates[id].rules.push(rule);
            }
        }
    }

    fn declare_left_side(&mut self, RuleGroup { left, tag, .. }: &RuleGroup) -> EntryId {
        let symbols = &mut self.result.symbols;
        let id = symbols.mention(left);
        let outcome = symbols.classify(id, Class::Nonterminal, left.span).and_then(|()| {
            self.result.symbols.entries[id].first_rule.get_or_insert(left.span);
            // Each group of one nonterminal may repeat its type.
            let known = self.result.symbols.tag(id).map(|known| &known.text);
            match tag {
                Some(tag) if known != Some(&tag.text) => self.set_type(id, tag, left.span),
                _ => Ok(()),
            }
        });
        self.report_failure(outcome);
        id
    }

    fn rule(
        &mut self,
        group: &RuleGroup,
        parameters: &[Word],
        written: &Alternative,
    ) -> Rule<Term> {
        let was_muted = std::mem::replace(&mut self.is_muted, written.is_broken);
        let (right, last) = match written.elements.split_last() {
            Some((last, before)) if code_of(last).is_some() => (before, Some(last)),
            _ => (&written.elements[..], None),
        };
        self.check_alternative(written, right, last);
        let left = Slot::new(Some(&group.left), group.label.as_ref(), group.left.span);
        let slots: Vec<Slot> = [left].into_iter().chain(right.iter().map(slot)).collect();
        let mut parts = Vec::new();
        for (place, element) in (1..).zip(right) {
            let scope = Some(Scope { slots: &slots, midrule: Some(place) });
            let kind = match &element.kind {
                ElementKind::Symbol(name) => PartKind::Symbol(self.named_term(name, parameters)),
                ElementKind::Compound(term) => PartKind::Symbol(self.term(term, parameters)),
                ElementKind::Action(tag, code) => {
                    PartKind::Action(self.action(*code, scope), tag.clone())
                }
                ElementKind::Predicate(code) => {
                    PartKind::Action(self.predicate(*code, scope), None)
                }
            };
            let label = element.label.as_ref().map(|label| label.span);
            parts.push(Part { kind, span: slots[place].span, label, expected: element.expected });
        }
        let scope = Some(Scope { slots: &slots, midrule: None });
        let precedence = written.precedence.as_ref();
        let rule = Rule {
            left: (group.left.span, group.label.as_ref().map(|label| label.span)),
            parts,
            action: last.and_then(|last| match last.kind {
                ElementKind::Predicate(code) => Some(self.predicate(code, scope)),
                _ => Some(self.action(code_of(last)?, scope)),
            }),
            precedence: precedence.map(|token| (self.precedence(token, parameters), token.span)),
            expected: written.expected,
            rivalry: written.rivalry.clone(),
            span: written.span,
        };
        self.check_labels(&rule);
        self.is_muted = was_muted;
        rule
    }

    fn term(&mut self, term: &syntax::Term, parameters: &[Word]) -> Term {
        let mut terms = |terms: &[syntax::Term]| -> Vec<Term> {
            terms.iter().map(|term| self.term(term, parameters)).collect()
        };
        let kind = match &term.kind {
            syntax::TermKind::Symbol(name) => return self.named_term(name, parameters),
            syntax::TermKind::Postfix(operand, operator) => {
                TermKind::Postfix(Box::new(self.term(operand, parameters)), *operator)
            }
            syntax::TermKind::Group(alternatives) => {
                TermKind::Group(alternatives.iter().map(|one| terms(one)).collect())
            }
            syntax::TermKind::Call(name, arguments) => {
                let arguments = terms(arguments);
                TermKind::Call(self.callee(name, arguments.len()), arguments)
            }
        };
        Term { kind, span: term.span }
    }

    fn named_term(&mut self, name: &SymbolName, parameters: &[Word]) -> Term {
        parameter(name, parameters).unwrap_or_else(|| {
            let id = self.result.symbols.mention(name);
            if !self.is_muted {
                self.result.symbols.entries[id].first_use.get_or_insert(name.span);
            }
            Term { kind: TermKind::Symbol(id), span: name.span }
        })
    }

    fn precedence(&mut self, token: &SymbolName, parameters: &[Word]) -> Term {
        parameter(token, parameters).unwrap_or_else(|| {
            let id = self.result.symbols.mention(token);
            if self.result.symbols.entries[id].class.is_none() {
                let message = format!("token for %prec is not defined: {}", token.text);
                let warning =
                    Diagnostic::warning(message).label(token.span, "it has no precedence");
                let infos = self.result.symbols.entries.iter().map(|entry| &entry.info);
                let known = infos.filter(|info| info.precedence.is_some()).map(|info| &*info.name);
                let warning = self.diagnostics.suggest(warning, token.span, &token.text, known);
                self.warn("other", warning);
            }
            let outcome = self.result.symbols.classify(id, Class::Token, token.span);
            self.report_failure(outcome);
            Term { kind: TermKind::Symbol(id), span: token.span }
        })
    }

    fn check_alternative(
        &mut self,
        whole: &Alternative,
        right: &[Element],
        last: Option<&Element>,
    ) {
        match (whole.empty, right) {
            (Some(span), [_, ..]) => self.report(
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
        if self.settings.splits {
            return;
        }
        for Word { text, span } in &whole.glr_directives {
            let warning = Diagnostic::warning(format!("{text} affects only GLR parsers"));
            self.warn("other", warning.at(*span));
        }
    }

    fn predicate(&mut self, code: Span, scope: Option<Scope>) -> SemanticAction {
        if self.settings.language == Language::Rust {
            let what = "semantic predicates in Rust".to_owned();
            self.result.implied.unsupported.push(Unsupported { what, span: Some(code) });
        }
        self.action(code, scope).into_predicate()
    }

    /// In Rust, warns of a `[name]` whose symbol no action of the rule refers to.
    fn check_labels(&mut self, rule: &Rule<Term>) {
        let names_only_values =
            self.settings.language == Language::Rust && !self.settings.lossless_tree;
        if !names_only_values || rule.actions().next().is_none() {
            return;
        }
        let mut is_used = vec![false; rule.parts.len()];
        let references = rule.actions().flat_map(|action| action.references());
        references.filter_map(|one| one.target.index()).for_each(|index| is_used[index] = true);
        for (part, _) in rule.parts.iter().zip(is_used).filter(|&(_, is_used)| !is_used) {
            let Some(span) = part.label else { continue };
            let name = self.source.slice(span);
            if !name.starts_with('_') {
                let warning = Diagnostic::warning(format!("no action uses the value `{name}`"))
                    .at(span)
                    .help(format!("write `${name}` in the action, or remove the name"));
                self.warn("other", warning.extra());
            }
        }
    }
}

/// `name` as a term, if it is one of the `parameters`.
fn parameter(name: &SymbolName, parameters: &[Word]) -> Option<Term> {
    let place = parameters.iter().position(|parameter| parameter.text == name.text)?;
    Some(Term { kind: TermKind::Parameter(place), span: name.span })
}

/// How actions may name `element`. `expr?` goes by `expr`, and a call by the name of its rule.
fn slot(Element { kind, label, .. }: &Element) -> Slot<'_> {
    let (name, span) = match kind {
        ElementKind::Symbol(name) => (Some(name), name.span),
        ElementKind::Compound(term) => (leading_name(term), term.span),
        ElementKind::Action(_, code) | ElementKind::Predicate(code) => (None, *code),
    };
    Slot::new(name.filter(|name| name.kind == NameKind::Identifier), label.as_ref(), span)
}

fn leading_name(term: &syntax::Term) -> Option<&SymbolName> {
    match &term.kind {
        syntax::TermKind::Symbol(name) | syntax::TermKind::Call(name, _) => Some(name),
        syntax::TermKind::Postfix(operand, _) => leading_name(operand),
        syntax::TermKind::Group(_) => None,
    }
}

fn code_of(element: &Element) -> Option<Span> {
    match element.kind {
        ElementKind::Symbol(_) | ElementKind::Compound(_) => None,
        ElementKind::Action(_, code) | ElementKind::Predicate(code) => Some(code),
    }
}
