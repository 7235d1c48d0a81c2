//! The rules of one left side.

use common::diagnostic::Diagnostic;
use common::source::Span;

use super::declarations::RULE_DIRECTIVES;
use super::parser::{Parsed, Parser};
use super::scanner::Kind;
use super::{Alternative, Element, ElementKind, NameKind, RuleGroup, SymbolName, Word};

impl Parser<'_> {
    /// Reads the group that [`at_rule`](Self::at_rule) has found.
    pub(super) fn rule_group(&mut self) -> Parsed<RuleGroup> {
        let span = self.advance().span;
        let left = SymbolName { kind: NameKind::Identifier, text: self.slice(span).into(), span };
        let label = self.label();
        let mut alternatives = Vec::new();
        loop {
            let opening = self.advance().span;
            alternatives.push(self.alternative(opening)?);
            let mut closed = false;
            while self.accept(Kind::Semicolon).is_some() {
                closed = true;
            }
            match self.peek().kind {
                Kind::Bar => {}
                Kind::Directive | Kind::Prologue | Kind::Epilogue | Kind::End => break,
                _ if closed || self.at_rule() => break,
                _ => return Err(self.unexpected("a symbol, an action, `|` or `;`")),
            }
        }
        Ok(RuleGroup { left, label, alternatives })
    }

    fn alternative(&mut self, opening: Span) -> Parsed<Alternative> {
        let mut alternative = Alternative::default();
        let first = self.peek().span;
        loop {
            if let Some(kind) = self.element()? {
                alternative.elements.push(Element { kind, label: self.label() });
            } else if !self.rule_directive(&mut alternative)? {
                break;
            }
        }
        let last = self.previous();
        alternative.span = if last == opening { opening } else { first.to(last) };
        Ok(alternative)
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
            _ => return Ok(self.symbol()?.map(ElementKind::Symbol)),
        }))
    }

    /// Reads a directive of `alternative`, and tells whether there was one.
    fn rule_directive(&mut self, alternative: &mut Alternative) -> Parsed<bool> {
        let span = self.peek().span;
        let name = self.slice(span);
        let expects = matches!(name, "%expect" | "%expect-rr" | "%expect_rr");
        if !expects && !RULE_DIRECTIVES.contains(&name) {
            return Ok(false);
        }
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
                alternative.expected_shift_reduce.replace(self.integer()?.0 as usize).is_some()
            }
            _ if expects => {
                alternative.expected_reduce_reduce.replace(self.integer()?.0 as usize).is_some()
            }
            _ => {
                if name == "%dprec" {
                    self.integer()?;
                } else {
                    self.expect(Kind::Tag, "a <function> after %merge")?;
                }
                alternative.glr_directives.push(Word { text: name.to_owned(), span });
                false
            }
        };
        if repeated {
            let fault = Diagnostic::error(format!("only one {name} is allowed in a rule"));
            self.diagnostics.push(fault.at(span));
        }
        Ok(true)
    }
}
