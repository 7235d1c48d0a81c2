//! From text to tokens (`c.l`), and from preprocessed tokens to the syntax tree (`c.y`).

pub mod ast;
mod builder;
mod damage;
pub mod literal;
mod mistake;
pub mod old_style;
mod type_names;

mod scanner {
    include!(concat!(env!("OUT_DIR"), "/c.lex.rs"));
}

mod parser {
    include!(concat!(env!("OUT_DIR"), "/c.tab.rs"));
}

use std::ops::Range;

use common::diagnostic::Diagnostic;
use common::source::{Source, Span};
use rustc_hash::FxHashSet;

use self::ast::{File, Form, Text};
use self::builder::Builder;
use self::damage::Damage;
use self::parser::ParseError;
pub use self::parser::Token;
use self::type_names::TypeNames;
use crate::limits::Limits;

/// A token with its text and its place.
#[derive(Clone, Debug)]
pub struct Lexeme {
    pub token: Token,
    pub text: Text,
    pub span: Span,
    /// White space comes before it.
    pub spaced: bool,
    /// It names a macro inside that macro's own expansion, and is never replaced.
    pub inert: bool,
}

impl Lexeme {
    pub fn is(&self, text: &str) -> bool {
        &*self.text == text
    }

    /// An identifier or a keyword: the preprocessor does not tell them apart.
    pub fn is_word(&self) -> bool {
        let is_letter = |c: char| c.is_ascii_alphabetic() || c == '_' || c == '$';
        self.text.starts_with(is_letter) && !self.text.ends_with(['"', '\''])
    }
}

/// The tokens of `text`, which starts at `offset` in the source. Newlines are tokens too.
pub fn scan(text: &str, offset: usize) -> impl Iterator<Item = Lexeme> {
    let mut spellings = FxHashSet::<Text>::default();
    let mut previous_end = 0;
    scanner::Scanner::new(text).map(move |(token, range)| {
        let spaced = range.start != std::mem::replace(&mut previous_end, range.end);
        let span = Span::new(offset + range.start, offset + range.end);
        let spelling = match &text[range] {
            "<:" => "[",
            ":>" => "]",
            "<%" => "{",
            "%>" => "}",
            other => other,
        };
        let text = spellings.get(spelling).cloned().unwrap_or_else(|| {
            let text = Text::from(spelling);
            spellings.insert(text.clone());
            text
        });
        Lexeme { token: token.unwrap_or(Token::Stray), text, span, spaced, inert: false }
    })
}

/// A file is a program if it declares `main` outside all braces.
pub fn form(lexemes: &[Lexeme]) -> Form {
    let mut depth = 0_usize;
    for pair in lexemes.windows(2) {
        match &*pair[0].text {
            "{" => depth += 1,
            "}" => depth = depth.saturating_sub(1),
            "main" if depth == 0 && pair[1].is("(") => return Form::Program,
            _ => {}
        }
    }
    Form::Script
}

/// Parses preprocessed tokens. The tree holds whatever was right, however many faults there are.
pub fn parse(
    lexemes: &[Lexeme],
    form: Form,
    source: &Source,
    limits: &Limits,
) -> (File, Vec<Diagnostic>) {
    let parse_around = |damage: Damage| {
        let mut builder = Builder::new(lexemes, limits, damage);
        let feed = Feed { lexemes, next: 0, form, names: TypeNames::default() };
        let parsed = parser::parse_recovering(feed, &mut builder);
        if parsed.value.is_none() {
            builder.broken(0..lexemes.len());
        }
        (builder, parsed.errors)
    };
    let mut faults = Vec::from_iter(check_brackets(lexemes, limits).err());
    let (mut builder, errors) = match faults.is_empty() {
        true => parse_around(Damage::default()),
        false => (Builder::new(lexemes, limits, Damage::default()), Vec::new()),
    };
    // Actions see only the repaired tokens. Once the repairs are known, they can avoid those places.
    let syntax_errors = errors.iter().filter_map(|error| match error {
        ParseError::Syntax(error) => Some(error),
        _ => None,
    });
    if syntax_errors.clone().next().is_some() {
        builder = parse_around(Damage::of(syntax_errors.clone(), lexemes, source)).0;
        syntax_errors
            .flat_map(|error| &error.repair)
            .for_each(|edit| _ = builder.broken(edit.span.clone()));
    }
    let statements = if errors.is_empty() { Vec::new() } else { statement_numbers(lexemes) };
    let mut last_place = None;
    for error in errors {
        let span = builder.span(error.span());
        // A second syntax error in a statement nearly always follows from the first.
        let statement = statements.get(error.span().start).or(statements.last());
        let place = (source.line_at(span.start), statement);
        let follows = last_place.replace(place) == Some(place);
        // After a forgotten `;`, the next statement is one of its own.
        if matches!(&error, ParseError::Syntax(it) if mistake::is_forgotten_semicolon(it, lexemes, source))
        {
            last_place = None;
        }
        match error {
            ParseError::Syntax(_) if follows => {}
            ParseError::Syntax(error) => faults.push(mistake::explain(&error, lexemes, source)),
            ParseError::Action { error, .. } => faults.push(error),
            ParseError::TooDeep { .. } => faults.push(limits.too_tall(span)),
            ParseError::Lexical { error, .. } => match error {},
        }
    }
    let Builder { items, skipped_names, parenthesised, literals, after_conditions, .. } = builder;
    let has_syntax_errors = !faults.is_empty();
    (
        File {
            form,
            items,
            skipped_names,
            has_syntax_errors,
            parenthesised,
            literals,
            after_conditions,
        },
        faults,
    )
}

/// For each token, how many semicolons outside parentheses come before it.
fn statement_numbers(lexemes: &[Lexeme]) -> Vec<usize> {
    let (mut number, mut depth) = (0, 0_usize);
    let next = |lexeme: &Lexeme| {
        let own = number;
        match &*lexeme.text {
            "(" => depth += 1,
            ")" => depth = depth.saturating_sub(1),
            ";" if depth == 0 => number += 1,
            _ => {}
        }
        own
    };
    lexemes.iter().map(next).collect()
}

fn check_brackets(lexemes: &[Lexeme], limits: &Limits) -> Result<(), Diagnostic> {
    let mut depth = 0_usize;
    for lexeme in lexemes {
        match &*lexeme.text {
            "(" | "[" | "{" => depth += 1,
            ")" | "]" | "}" => depth = depth.saturating_sub(1),
            _ => continue,
        }
        limits.check_nesting(depth, "brackets", lexeme.span)?;
    }
    Ok(())
}

/// Hands the parser one token at a time, and decides only then what an identifier is.
struct Feed<'a> {
    lexemes: &'a [Lexeme],
    next: usize,
    form: Form,
    names: TypeNames,
}

impl Iterator for Feed<'_> {
    type Item = (Token, Range<usize>);

    fn next(&mut self) -> Option<Self::Item> {
        let lexeme = self.lexemes.get(self.next)?;
        self.next += 1;
        let token = match lexeme.token {
            Token::Identifier if self.form == Form::Script && lexeme.is("echo") => Token::Echo,
            Token::Identifier if self.names.contains(&lexeme.text) => Token::TypeName,
            token => token,
        };
        Some((token, self.next - 1..self.next))
    }
}

impl AsMut<TypeNames> for Feed<'_> {
    fn as_mut(&mut self) -> &mut TypeNames {
        &mut self.names
    }
}
