//! The rules of one left side.

use common::diagnostic::Diagnostic;

use super::declarations::{
    RULE_DIRECTIVES, TEMPLATE_DIRECTIVES, is_declaration, unknown_directive,
};
use super::parser::{Parsed, Parser};
use super::scanner::Kind;
use super::{
    Alternative, Element, ElementKind, NameKind, RuleGroup, SymbolName, Template, TermKind, Word,
};

impl Parser<'_> {
    /// Adds the group that [`at_rule`](Self::at_rule) has found to the tree.
    pub(super) fn plain_rule(&mut self) -> Parsed<()> {
        let (start, left) = (self.position, self.left_side()?);
        let group = self.rule_group(start, left)?;
        self.syntax.groups.push(group);
        Ok(())
    }

    pub(super) fn at_template(&self) -> bool {
        TEMPLATE_DIRECTIVES.contains(&self.slice(self.peek().span))
    }

    /// Adds `%rule %inline name(X, Y) <type>: ...` to the tree. One directive is enough.
    pub(super) fn template(&mut self) -> Parsed<()> {
        let (start, opening) = (self.position, self.advance().span);
        self.not_in_yacc("%rule and %inline", opening);
        let has_both = self.slice(opening) == "%rule" && self.slice(self.peek().span) == "%inline";
        let is_inline = has_both || self.slice(opening) == "%inline";
        self.position += usize::from(has_both);
        let left = self.left_side()?;
        let mut parameters = Vec::new();
        if self.accept(Kind::Open).is_some() {
            while parameters.is_empty() || self.accept(Kind::Comma).is_some() {
                parameters.push(self.identifier().ok_or_else(|| self.unexpected("a parameter"))?);
            }
            self.expect(Kind::Close, "`,` or `)`")?;
        }
        let mut group = self.rule_group(start, left)?;
        group.span.start = opening.start;
        self.syntax.templates.push(Template { is_inline, parameters, group });
        Ok(())
    }

    fn left_side(&mut self) -> Parsed<SymbolName> {
        if self.peek().kind != Kind::Identifier {
            return Err(self.unexpected("the name of a rule"));
        }
        let span = self.advance().span;
        Ok(SymbolName { kind: NameKind::Identifier, text: self.slice(span).into(), span })
    }

    /// Reads what follows `left` in the rule that began at the token `start`. A fault loses only
    /// the rest of its own alternative.
    fn rule_group(&mut self, start: usize, left: SymbolName) -> Parsed<RuleGroup> {
        let (label, tag) = (self.label(), self.type_tag()?);
        if let Some(tag) = &tag {
            self.not_in_yacc("a type beside a rule's name", tag.span);
        }
        let mut opening = Some(self.expect(Kind::Colon, &format!("`:` after `{}`", left.text))?);
        let mut alternatives = Vec::new();
        while let Some(span) = opening {
            let mut alternative = Alternative { span, ..Alternative::default() };
            let first = self.position;
            let outcome = self.alternative(&mut alternative);
            if self.position > first {
                alternative.span = self.tokens.list[first].span.to(self.previous());
            }
            if let Err(fault) = outcome.and_then(|()| self.end_alternative(start)) {
                alternative.is_broken = true;
                self.skip_alternative(start, first, fault);
            }
            alternatives.push(alternative);
            opening = self.accept(Kind::Bar);
        }
        Ok(RuleGroup { span: left.span.to(self.previous()), left, label, tag, alternatives })
    }

    fn alternative(&mut self, alternative: &mut Alternative) -> Parsed<()> {
        loop {
            if let Some(kind) = self.element()? {
                if let Some(before) = alternative.elements.last_mut()
                    && matches!(before.kind, ElementKind::Action(..) | ElementKind::Predicate(_))
                {
                    before.expected = std::mem::take(&mut alternative.expected);
                }
                let (label, expected) = (self.label(), Default::default());
                alternative.elements.push(Element { kind, label, expected });
            } else if !self.rule_directive(alternative)? {
                return Ok(());
            }
        }
    }

    /// Passes any `;`, and checks that what comes next can follow an alternative.
    fn end_alternative(&mut self, rule_start: usize) -> Parsed<()> {
        let mut closed = false;
        while self.accept(Kind::Semicolon).is_some() {
            closed = true;
        }
        let span = self.peek().span;
        match self.peek().kind {
            Kind::Directive if !closed && !is_declaration(self.slice(span)) => {
                Err(unknown_directive(self.slice(span), span))
            }
            Kind::Bar | Kind::Directive | Kind::Prologue | Kind::Separator => Ok(()),
            Kind::Epilogue | Kind::End => Ok(()),
            _ if self.at_rule() => Ok(()),
            // Before a stray brace, the `;` was likely part of an action that lacks its `{`.
            _ if closed && self.last_stray_brace(rule_start).is_none() => Ok(()),
            Kind::Operator => Err(self.misplaced_operator()),
            _ => Err(self.unexpected("a symbol, an action, `|` or `;`")),
        }
    }

    fn element(&mut self) -> Parsed<Option<ElementKind>> {
        Ok(Some(match self.peek().kind {
            Kind::Tag | Kind::Code => {
                let tag = self.type_tag()?;
                if let Some(tag) = &tag {
                    self.not_in_yacc("typed mid-rule actions", tag.span);
                }
                ElementKind::Action(tag, self.expect(Kind::Code, "an action after its type")?)
            }
            Kind::Predicate => {
                self.advance();
                ElementKind::Predicate(self.expect(Kind::Code, "a predicate in braces")?)
            }
            // The oldest yacc wrote `= { ... }`.
            Kind::Equals if self.kind_after(1) == Kind::Code => {
                let equals = self.advance().span;
                let warning = Diagnostic::warning("`=` before an action is obsolete").at(equals);
                self.diagnostics.push(warning.fix(equals, "").category("deprecated"));
                ElementKind::Action(None, self.advance().span)
            }
            _ => match self.term(0)? {
                None => return Ok(None),
                Some(term) => match term.kind {
                    TermKind::Symbol(name) => ElementKind::Symbol(name),
                    _ => {
                        self.not_in_yacc("operators, groups and calls in rules", term.span);
                        ElementKind::Compound(term)
                    }
                },
            },
        }))
    }

    /// Reads a directive of `alternative`, and tells whether there was one.
    fn rule_directive(&mut self, alternative: &mut Alternative) -> Parsed<bool> {
        let span = self.peek().span;
        let mut names = RULE_DIRECTIVES.into_iter().chain(["%expect", "%expect-rr", "%expect_rr"]);
        let Some(name) = names.find(|&name| name == self.slice(span)) else { return Ok(false) };
        self.advance();
        if name != "%prec" {
            self.not_in_yacc(name, span);
        }
        let repeated = match name {
            "%empty" => alternative.empty.replace(span).is_some(),
            "%prec" => {
                let token = self.symbol()?.ok_or_else(|| self.unexpected("a token after %prec"))?;
                alternative.precedence.replace(token).is_some()
            }
            "%expect" => {
                alternative.expected.shift_reduce.replace(self.integer()?.0 as usize).is_some()
            }
            "%expect-rr" | "%expect_rr" => {
                alternative.expected.reduce_reduce.replace(self.integer()?.0 as usize).is_some()
            }
            _ => {
                alternative.glr_directives.push(Word { text: name.to_owned(), span });
                if name == "%dprec" {
                    let (rank, place) = self.integer()?;
                    if rank == 0 {
                        self.report(Diagnostic::error("%dprec needs a positive number").at(place));
                    }
                    alternative.rivalry.dprec.replace(rank).is_some()
                } else {
                    let function = self.tag().filter(|tag| !matches!(&*tag.text, "" | "*"));
                    let function =
                        function.ok_or_else(|| self.unexpected("a <function> after %merge"))?;
                    alternative.rivalry.merger.replace(function).is_some()
                }
            }
        };
        if repeated {
            let fault = Diagnostic::error(format!("only one {name} is allowed in a rule")).at(span);
            self.report(if name == "%empty" { fault.fix(span, "") } else { fault });
        }
        Ok(true)
    }
}
