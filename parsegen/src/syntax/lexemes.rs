//! The tokens and comments of a Bison file, in the form that the index makes public.

use common::source::Span;

use super::Syntax;
use super::scanner::Kind;

/// A token of the grammar's own notation, or a run of comments.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Lexeme {
    /// All of it, with its quotes or brackets.
    pub span: Span,
    /// What it is.
    pub kind: LexemeKind,
}

/// What a [`Lexeme`] is.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum LexemeKind {
    /// `%token`, `%prec` and their like.
    Directive,
    /// `%%`
    Separator,
    /// An identifier.
    Name,
    /// A character or a string.
    Literal,
    /// An integer.
    Number,
    /// `<type>`
    Type,
    /// `[name]`
    Label,
    /// `{ }`, `%{ %}`, or all after the second `%%`.
    Code,
    /// `:`, `|`, `;`, `=`, a parenthesis, a comma or an operator.
    Sign,
    /// One comment, or several with only white space between them.
    Comment,
    /// Faulty text, such as a block or a literal that is never closed.
    Invalid,
}

impl Syntax {
    /// All but the white space of `text`, of which this is the tree.
    pub(crate) fn lexemes(&self, text: &str) -> Vec<Lexeme> {
        let (mut lexemes, mut passed) = (Vec::with_capacity(self.tokens.len()), 0);
        let mut add = |kind, start, end| lexemes.push(Lexeme { span: Span::new(start, end), kind });
        for token in &self.tokens {
            let (mut start, end) = (token.span.start as usize, token.span.end as usize);
            let gap = text.get(passed..start).unwrap_or_default().trim_end();
            if let Some(comment) = gap.find(['/', '#']) {
                add(LexemeKind::Comment, passed + comment, passed + gap.len());
            }
            let kind = match token.kind {
                Kind::End => break,
                Kind::Directive | Kind::Predicate => LexemeKind::Directive,
                Kind::Separator => LexemeKind::Separator,
                Kind::Identifier => LexemeKind::Name,
                Kind::Character | Kind::String | Kind::TranslatableString => LexemeKind::Literal,
                Kind::Integer => LexemeKind::Number,
                Kind::Tag => LexemeKind::Type,
                Kind::Label => LexemeKind::Label,
                Kind::Epilogue if text[start..].starts_with("%%") => {
                    add(LexemeKind::Separator, start, start + 2);
                    start += 2;
                    LexemeKind::Code
                }
                Kind::Code | Kind::Prologue | Kind::Epilogue => LexemeKind::Code,
                Kind::StrayBrace | Kind::Invalid => LexemeKind::Invalid,
                _ => LexemeKind::Sign,
            };
            add(kind, start, end);
            passed = end;
        }
        lexemes
    }
}
