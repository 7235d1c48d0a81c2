//! The parameters of the rules that have some.

use common::source::{Source, Span};

use super::{Lexeme, LexemeKind, Symbol, SymbolKind};
use crate::grammar::TerminalInfo;
use crate::syntax::{Template, Word};

/// The parameters of `template`. Within it, each hides every symbol of its name.
pub(super) fn of(template: &Template, lexemes: &[Lexeme], source: &Source) -> Vec<Symbol> {
    let new = |Word { text, span }: &Word| Symbol {
        declarations: vec![*span],
        ..Symbol::new(&TerminalInfo::named(text, *span), SymbolKind::Parameter)
    };
    let mut parameters: Vec<Symbol> = template.parameters.iter().map(new).collect();
    let Some(last) = template.parameters.last() else { return parameters };
    let names = template.parameters.iter().map(|parameter| parameter.text.as_str());
    let places: rustc_hash::FxHashMap<&str, usize> = names.zip(0..).collect();
    let mut add_use = |span: Span| {
        places.get(source.slice(span)).into_iter().for_each(|&it| parameters[it].uses.push(span));
    };
    let body = &lexemes[lexemes.partition_point(|it| it.span.start < last.span.end)..];
    for (place, lexeme) in body.iter().enumerate() {
        let is_call = || {
            body.get(place + 1).is_some_and(|next| {
                next.span.start == lexeme.span.end && source.slice(next.span) == "("
            })
        };
        match lexeme.kind {
            _ if lexeme.span.start >= template.group.span.end => break,
            LexemeKind::Name if !is_call() => add_use(lexeme.span),
            LexemeKind::Type => words(source, lexeme.span).for_each(&mut add_use),
            _ => {}
        }
    }
    parameters
}

fn words(source: &Source, span: Span) -> impl Iterator<Item = Span> {
    let is_word = |character: char| character == '_' || character.is_alphanumeric();
    let mut next = span.start as usize;
    source.slice(span).split_inclusive(move |it| !is_word(it)).map(move |piece| {
        let start = next;
        next += piece.len();
        Span::new(start, start + piece.trim_end_matches(|it| !is_word(it)).len())
    })
}
