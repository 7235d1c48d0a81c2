//! The outline of a file, and the pieces that declarations and rules share.

use common::choice::Language;
use common::diagnostic::Diagnostic;
use common::source::Span;

use super::scanner::{Kind, Token};
use super::{NameKind, SymbolName, Syntax, Word, literal};
use crate::grammar::Tag;

/// After this many syntax errors, more would only bury the first.
const MOST_FAULTS: usize = 200;

pub(super) type Parsed<T> = Result<T, Diagnostic>;

pub(super) struct Parser<'a> {
    text: &'a str,
    /// Ends in [`Kind::End`], which is never passed.
    tokens: &'a [Token],
    position: usize,
    language: Language,
    pub(super) diagnostics: &'a mut Vec<Diagnostic>,
}

impl<'a> Parser<'a> {
    pub(super) fn new(
        text: &'a str,
        tokens: &'a [Token],
        language: Language,
        diagnostics: &'a mut Vec<Diagnostic>,
    ) -> Self {
        Self { text, tokens, position: 0, language, diagnostics }
    }

    pub(super) fn file(mut self) -> Syntax {
        let mut syntax = Syntax::default();
        let (mut in_rules, mut faults) = (false, 0);
        while faults < MOST_FAULTS {
            let start = self.position;
            let outcome = match self.peek().kind {
                Kind::End => break,
                Kind::Directive | Kind::Prologue => {
                    self.declaration(in_rules).map(|one| syntax.declarations.push(one))
                }
                Kind::Semicolon | Kind::Separator | Kind::Epilogue => {
                    let Token { kind, span } = self.advance();
                    in_rules |= kind == Kind::Separator;
                    if kind == Kind::Epilogue {
                        syntax.epilogue = Some(Span { start: span.start + 2, ..span });
                    }
                    Ok(())
                }
                _ if self.at_rule() && in_rules => {
                    self.rule_group().map(|group| syntax.groups.push(group))
                }
                _ if self.at_rule() => {
                    in_rules = true;
                    let early = Diagnostic::error("a rule among the declarations")
                        .at(self.peek().span)
                        .help("a line `%%` must come before the first rule");
                    self.diagnostics.push(early);
                    Ok(())
                }
                Kind::Identifier if in_rules => {
                    let left = self.advance();
                    Err(self.unexpected(&format!("`:` after `{}`", self.slice(left.span))))
                }
                _ => Err(self.unexpected(if in_rules { "a rule" } else { "a declaration" })),
            };
            if let Err(fault) = outcome {
                faults += 1;
                self.diagnostics.push(fault);
                self.recover(start, in_rules);
            }
        }
        if syntax.groups.is_empty() && faults == 0 {
            let end = syntax.epilogue.map_or(self.peek().span, |s| Span { end: s.start, ..s });
            let help = "rules follow a line `%%`, and look like `list: %empty | list ITEM ;`";
            self.diagnostics.push(Diagnostic::error("the grammar has no rules").at(end).help(help));
        }
        syntax
    }

    /// Skips to the next declaration or rule, past the one that began at `start`.
    fn recover(&mut self, start: usize, in_rules: bool) {
        if self.position == start {
            self.advance();
        }
        while !self.at_rule() {
            match self.peek().kind {
                Kind::End | Kind::Separator | Kind::Epilogue => break,
                Kind::Directive | Kind::Prologue if !in_rules => break,
                _ => drop(self.advance()),
            }
        }
    }

    pub(super) fn peek(&self) -> Token {
        self.tokens[self.position]
    }

    pub(super) fn kind_after(&self, distance: usize) -> Kind {
        self.tokens.get(self.position + distance).map_or(Kind::End, |token| token.kind)
    }

    pub(super) fn advance(&mut self) -> Token {
        let token = self.peek();
        self.position += usize::from(token.kind != Kind::End);
        token
    }

    /// The place of the token last passed.
    pub(super) fn previous(&self) -> Span {
        self.tokens[self.position - 1].span
    }

    pub(super) fn slice(&self, span: Span) -> &'a str {
        &self.text[span.range()]
    }

    /// Whether a left side and its colon come next. A rule needs no `;`, so this is what ends one.
    pub(super) fn at_rule(&self) -> bool {
        let colon = 1 + usize::from(self.kind_after(1) == Kind::Label);
        self.peek().kind == Kind::Identifier && self.kind_after(colon) == Kind::Colon
    }

    pub(super) fn accept(&mut self, kind: Kind) -> Option<Span> {
        (self.peek().kind == kind && !self.at_rule()).then(|| self.advance().span)
    }

    pub(super) fn expect(&mut self, kind: Kind, what: &str) -> Parsed<Span> {
        self.accept(kind).ok_or_else(|| self.unexpected(what))
    }

    pub(super) fn unexpected(&self, expected: &str) -> Diagnostic {
        let Token { kind, span } = self.peek();
        let (found, len) = match kind {
            Kind::End => ("the end of the file".to_owned(), 0),
            Kind::Code => ("code in braces".to_owned(), 1),
            Kind::Prologue | Kind::Epilogue => (format!("`{}`", &self.slice(span)[..2]), 2),
            _ if self.at_rule() => {
                (format!("the rule for `{}`", self.slice(span)), span.end - span.start)
            }
            _ => (format!("`{}`", self.slice(span)), span.end - span.start),
        };
        Diagnostic::error(format!("expected {expected}, found {found}"))
            .at(Span { end: span.start + len, ..span })
    }

    pub(super) fn warn(&mut self, category: &'static str, message: String, span: Span) {
        self.diagnostics.push(Diagnostic::warning(message).at(span).category(category));
    }

    pub(super) fn not_in_yacc(&mut self, what: &str, span: Span) {
        self.warn("yacc", format!("POSIX Yacc does not support {what}"), span);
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
        Some(Word { text: text.trim().to_owned(), span })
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
