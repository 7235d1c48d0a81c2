//! The terms of a rule: symbols, and the operators, groups and calls that count as one.
//!
//! A beginner writes `sum + term` or `( sum )` for tokens. Neither may pass as the notation, so an
//! operator must touch its operand, and parentheses around a lone symbol are refused.

use common::diagnostic::Diagnostic;
use common::source::Span;

use super::parser::{Parsed, Parser};
use super::scanner::{Kind, quoting_advice};
use super::{Operator, Term, TermKind};

/// The deepest nesting of operators, groups and calls. Later stages recurse on terms.
const MAX_DEPTH: usize = 100;

impl Parser<'_> {
    /// The term that comes next, if one does, within `depth` others.
    pub(super) fn term(&mut self, depth: usize) -> Parsed<Option<Term>> {
        Ok(self.measured_term(depth)?.map(|(term, _)| term))
    }

    /// The error for a `?`, `*` or `+` that comes next and is not an operator.
    pub(super) fn misplaced_operator(&self) -> Diagnostic {
        let span = self.peek().span;
        let sign = self.slice(span);
        Diagnostic::error(format!("this `{sign}` is neither a token nor an operator"))
            .at(span)
            .help(quoting_advice(sign))
            .help(format!("as an operator, write it as in `item{sign} next` or `item{sign}[name]`"))
    }

    /// A term, and the number of levels in it.
    fn measured_term(&mut self, depth: usize) -> Parsed<Option<(Term, usize)>> {
        let (start, is_call) = (self.peek().span, self.at_call());
        let mut height = 0;
        self.check_depth(depth, start)?;
        let kind = if self.accept(Kind::Open).is_some() {
            TermKind::Group(self.group(start, depth, &mut height)?)
        } else {
            match self.symbol()? {
                None => return Ok(None),
                Some(name) if is_call => {
                    TermKind::Call(name, self.call_arguments(depth, &mut height)?)
                }
                Some(name) => TermKind::Symbol(name),
            }
        };
        let mut term = Term { kind, span: start.to(self.previous()) };
        while let Some(operator) = self.operator()? {
            height += 1;
            self.check_depth(depth + height, self.previous())?;
            let span = start.to(self.previous());
            term = Term { kind: TermKind::Postfix(Box::new(term), operator), span };
        }
        match &term.kind {
            TermKind::Group(alternatives)
                if alternatives.len() == 1 && alternatives[0].len() < 2 =>
            {
                Err(Diagnostic::error("these parentheses group nothing")
                    .at(term.span)
                    .help("as tokens, write them in quotes: '(' and ')'"))
            }
            _ => Ok(Some((term, height))),
        }
    }

    fn operator(&mut self) -> Parsed<Option<Operator>> {
        let span = self.peek().span;
        if self.peek().kind != Kind::Operator {
            return Ok(None);
        }
        let touches_next = self.text[span.end as usize..]
            .starts_with(|next: char| next.is_ascii_alphanumeric() || "_('\"".contains(next));
        if span.start != self.previous().end || touches_next {
            return Err(self.misplaced_operator());
        }
        self.advance();
        Ok(Some(match self.slice(span) {
            "?" => Operator::Optional,
            "*" => Operator::ZeroOrMore,
            _ => Operator::OneOrMore,
        }))
    }

    /// The alternatives after the `(` at `opening`.
    fn group(&mut self, opening: Span, depth: usize, height: &mut usize) -> Parsed<Vec<Vec<Term>>> {
        let mut alternatives = Vec::new();
        while alternatives.is_empty() || self.accept(Kind::Bar).is_some() {
            let mut terms = Vec::new();
            if self.slice(self.peek().span) == "%empty" {
                self.advance();
            } else {
                while let Some(term) = self.inner_term(depth, height)? {
                    terms.push(term);
                }
            }
            alternatives.push(terms);
        }
        let holds_more = matches!(self.peek().kind, Kind::Code | Kind::Label | Kind::Tag)
            || self.slice(self.peek().span) == "%prec";
        self.expect(Kind::Close, "a symbol, `|` or `)`").map(|_| alternatives).map_err(|fault| {
            let fault = fault.label(opening, "the group opens here");
            let help = "a group holds only symbols; a rule with `%inline` can hold anything";
            if holds_more { fault.help(help) } else { fault }
        })
    }

    fn call_arguments(&mut self, depth: usize, height: &mut usize) -> Parsed<Vec<Term>> {
        self.advance();
        let mut arguments = Vec::new();
        while arguments.is_empty() || self.accept(Kind::Comma).is_some() {
            let argument = self.inner_term(depth, height)?;
            arguments.push(argument.ok_or_else(|| self.unexpected("an argument"))?);
        }
        self.expect(Kind::Close, "`,` or `)`")?;
        Ok(arguments)
    }

    /// A term within the one at `depth`, whose `height` grows to hold it.
    fn inner_term(&mut self, depth: usize, height: &mut usize) -> Parsed<Option<Term>> {
        let Some((term, own)) = self.measured_term(depth + 1)? else { return Ok(None) };
        *height = (own + 1).max(*height);
        Ok(Some(term))
    }

    fn check_depth(&self, depth: usize, span: Span) -> Parsed<()> {
        if depth <= MAX_DEPTH {
            return Ok(());
        }
        Err(Diagnostic::error(format!("this rule is nested more than {MAX_DEPTH} deep"))
            .at(span)
            .help("give a part of it a rule of its own"))
    }
}
