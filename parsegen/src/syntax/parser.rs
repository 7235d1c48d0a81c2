//! The outline of a file, and the pieces that declarations and rules share.

use common::choice::Language;
use common::diagnostic::{Diagnostic, Diagnostics};
use common::source::Span;

use super::scanner::{Kind, Token, Tokens, quoting_advice};
use super::{NameKind, SymbolName, Syntax, Word, literal};
use crate::grammar::Tag;

pub(super) type Parsed<T> = Result<T, Diagnostic>;

pub(super) struct Parser<'a> {
    pub(super) text: &'a str,
    pub(super) tokens: &'a Tokens,
    /// The index of the next token. It never passes [`Kind::End`].
    pub(super) position: usize,
    language: Language,
    /// The tree so far.
    pub(super) syntax: Syntax,
    pub(super) error_count: usize,
    pub(super) diagnostics: &'a mut Diagnostics,
}

impl<'a> Parser<'a> {
    pub(super) fn new(
        text: &'a str,
        tokens: &'a Tokens,
        language: Language,
        diagnostics: &'a mut Diagnostics,
    ) -> Self {
        let syntax = Syntax { is_cut_short: tokens.is_cut_short, ..Syntax::default() };
        Self { text, tokens, position: 0, language, syntax, error_count: 0, diagnostics }
    }

    pub(super) fn file(mut self) -> Syntax {
        let has_separator = self.tokens.list.iter().any(|token| token.kind == Kind::Separator);
        let mut in_rules = false;
        loop {
            let start = self.position;
            let outcome = match self.peek().kind {
                Kind::End => break,
                Kind::Directive if self.at_template() => self.template(),
                Kind::Directive | Kind::Prologue => self.declaration(in_rules),
                Kind::Semicolon | Kind::Separator => {
                    let Token { kind, span } = self.advance();
                    if kind == Kind::Separator {
                        (in_rules, self.syntax.separator) = (true, Some(span));
                    }
                    Ok(())
                }
                Kind::Epilogue => self.epilogue(),
                _ if self.at_rule() && in_rules => self.plain_rule(),
                _ if self.at_rule() && (self.begins_line(start) || !has_separator) => {
                    in_rules = true;
                    let early = Diagnostic::error("a rule among the declarations")
                        .at(self.peek().span)
                        .help("a line `%%` must come before the first rule");
                    // An earlier fault may have been in the `%%` itself.
                    if !self.syntax.has_broken_declaration {
                        self.report(early);
                    }
                    Ok(())
                }
                Kind::Identifier if in_rules => Err(self.missing_colon()),
                _ => Err(self.unexpected(if in_rules { "a rule" } else { "a declaration" })),
            };
            if let Err(fault) = outcome {
                self.syntax.has_broken_declaration |=
                    !in_rules || self.kind_at(start) == Kind::Directive;
                self.report(fault);
                self.skip_item(start, in_rules || !has_separator);
            }
        }
        if self.syntax.groups.is_empty() && self.error_count == 0 {
            let end = self.syntax.epilogue.map_or(self.peek().span, |s| Span { end: s.start, ..s });
            let help = "rules follow a line `%%`, and look like `list: %empty | list ITEM ;`";
            self.report(Diagnostic::error("the grammar has no rules").at(end).help(help));
        }
        self.distrust_faulty_lines();
        self.syntax
    }

    fn epilogue(&mut self) -> Parsed<()> {
        let span = self.advance().span;
        match self.tokens.faults.get(&span.start) {
            Some(lacks_separator) => self.report(lacks_separator.clone()),
            None => self.syntax.epilogue = Some(Span { start: span.start + 2, ..span }),
        }
        Ok(())
    }

    fn missing_colon(&mut self) -> Diagnostic {
        let is_call = self.at_call();
        let left = self.advance();
        let fault = self.unexpected(&format!("`:` after `{}`", self.slice(left.span)));
        let advice = "a rule with parameters begins with `%rule`";
        if is_call { fault.help(advice) } else { fault }
    }

    pub(super) fn peek(&self) -> Token {
        self.tokens.list[self.position]
    }

    pub(super) fn kind_after(&self, distance: usize) -> Kind {
        self.kind_at(self.position + distance)
    }

    pub(super) fn kind_at(&self, position: usize) -> Kind {
        self.tokens.list.get(position).map_or(Kind::End, |token| token.kind)
    }

    pub(super) fn advance(&mut self) -> Token {
        let token = self.peek();
        self.position += usize::from(token.kind != Kind::End);
        token
    }

    /// The place of the token last passed.
    pub(super) fn previous(&self) -> Span {
        self.tokens.list[self.position - 1].span
    }

    pub(super) fn slice(&self, span: Span) -> &'a str {
        &self.text[span.range()]
    }

    /// Whether a left side and its colon come next. A rule needs no `;`, so this is what ends one.
    pub(super) fn at_rule(&self) -> bool {
        self.is_rule_at(self.position)
    }

    /// Whether `name[label] <type>:` is at `position`, with or without its label and its type.
    pub(super) fn is_rule_at(&self, position: usize) -> bool {
        let past = |kind, position| position + usize::from(self.kind_at(position) == kind);
        self.kind_at(position) == Kind::Identifier
            && self.kind_at(past(Kind::Tag, past(Kind::Label, position + 1))) == Kind::Colon
    }

    /// Whether `name(` comes next, with no space between the two.
    pub(super) fn at_call(&self) -> bool {
        let Token { kind, span } = self.peek();
        kind == Kind::Identifier && self.text[span.end as usize..].starts_with('(')
    }

    pub(super) fn accept(&mut self, kind: Kind) -> Option<Span> {
        (self.peek().kind == kind && !self.at_rule()).then(|| self.advance().span)
    }

    pub(super) fn expect(&mut self, kind: Kind, what: &str) -> Parsed<Span> {
        self.accept(kind).ok_or_else(|| self.unexpected(what))
    }

    pub(super) fn unexpected(&self, expected: &str) -> Diagnostic {
        let Token { kind, span } = self.peek();
        if let Some(fault) = self.tokens.faults.get(&span.start).filter(|_| kind != Kind::Epilogue)
        {
            return fault.clone();
        }
        let (found, len) = match kind {
            Kind::End => ("the end of the file".to_owned(), 0),
            Kind::Code => ("code in braces".to_owned(), 1),
            Kind::Prologue => ("`%{`".to_owned(), 2),
            Kind::Epilogue => ("`%%`".to_owned(), 2),
            Kind::Tag => ("a `<type>`".to_owned(), 1),
            _ if self.at_rule() => {
                (format!("the rule for `{}`", self.slice(span)), span.end - span.start)
            }
            _ => (format!("`{}`", self.slice(span)), span.end - span.start),
        };
        let fault = Diagnostic::error(format!("expected {expected}, found {found}"))
            .at(Span { end: span.start + len, ..span });
        let may_be_token = matches!(kind, Kind::Close | Kind::Operator | Kind::Comma);
        if may_be_token { fault.help(quoting_advice(self.slice(span))) } else { fault }
    }

    pub(super) fn not_in_yacc(&mut self, what: &'static str, span: Span) {
        self.syntax.extensions.push((what, span));
    }

    pub(super) fn identifier(&mut self) -> Option<Word> {
        self.accept(Kind::Identifier).map(|span| Word { text: self.slice(span).to_owned(), span })
    }

    /// The text between the one-character delimiters of a token, and its place.
    pub(super) fn inside(&self, span: Span) -> Word {
        let span = Span { start: span.start + 1, end: span.end - 1 };
        Word { text: self.slice(span).to_owned(), span }
    }

    pub(super) fn label(&mut self) -> Option<Word> {
        let Word { text, span } = self.accept(Kind::Label).map(|span| self.inside(span))?;
        let start = span.end as usize - text.trim_start().len();
        let text = text.trim().to_owned();
        Some(Word { span: Span::new(start, start + text.len()), text })
    }

    pub(super) fn tag(&mut self) -> Option<Tag> {
        self.accept(Kind::Tag).map(|span| Tag { text: self.inside(span).text.trim().into(), span })
    }

    /// A tag that is a type, not the `<*>` or `<>` of a destructor.
    pub(super) fn type_tag(&mut self) -> Parsed<Option<Tag>> {
        match self.tag() {
            Some(Tag { text, span }) if text.is_empty() || text == "*" => {
                Err(Diagnostic::error(format!("`<{text}>` is not a type"))
                    .at(span)
                    .note("it has a meaning only in %destructor and %printer"))
            }
            tag => Ok(tag),
        }
    }

    pub(super) fn string(&mut self) -> Parsed<Word> {
        let span = self.expect(Kind::String, "a string")?;
        Ok(Word { text: literal::string(self.slice(span), span)?, span })
    }

    pub(super) fn integer(&mut self) -> Parsed<(u32, Span)> {
        let span = self.expect(Kind::Integer, "a number")?;
        let text = self.slice(span);
        let hexadecimal = text.strip_prefix("0x").or(text.strip_prefix("0X"));
        if hexadecimal.is_some() {
            self.not_in_yacc("hexadecimal literals", span);
        }
        let (digits, radix) = hexadecimal.map_or((text, 10), |digits| (digits, 16));
        if digits.is_empty() || !digits.chars().all(|digit| digit.is_digit(radix)) {
            let fault = Diagnostic::error(format!("`{text}` is neither a number nor a name"));
            return Err(fault.at(span).note("a name cannot start with a digit"));
        }
        match i32::from_str_radix(digits, radix) {
            Ok(value) => Ok((value.unsigned_abs(), span)),
            Err(_) => Err(Diagnostic::error(format!("integer out of range: {text}")).at(span)),
        }
    }

    /// A name, a character or a string, if one comes next.
    pub(super) fn symbol(&mut self) -> Parsed<Option<SymbolName>> {
        let Token { kind, span } = self.peek();
        let written = self.slice(span);
        let (kind, text) = match kind {
            Kind::Identifier if !self.at_rule() => (NameKind::Identifier, written.to_owned()),
            Kind::Character => {
                let character = literal::character(written, span, self.language)?;
                (NameKind::Character(character), literal::character_name(character, self.language))
            }
            Kind::String => {
                literal::string(written, span)?;
                self.not_in_yacc("string literals", span);
                (NameKind::String, written.to_owned())
            }
            _ => return Ok(None),
        };
        self.advance();
        Ok(Some(SymbolName { kind, text, span }))
    }

    /// The string after a token's name, if there is one.
    pub(super) fn alias(&mut self) -> Parsed<Option<SymbolName>> {
        if self.peek().kind == Kind::String {
            return self.symbol();
        }
        let Some(span) = self.accept(Kind::TranslatableString) else { return Ok(None) };
        let string = Span { start: span.start + 2, end: span.end - 1 };
        let text = self.slice(string).to_owned();
        literal::string(&text, string)?;
        self.not_in_yacc("string literals", span);
        Ok(Some(SymbolName { kind: NameKind::TranslatableString, text, span }))
    }
}
