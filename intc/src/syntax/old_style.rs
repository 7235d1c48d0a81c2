//! Rewrites the function definitions of early C, so that the grammar need not know them.
//!
//! `copy(to, n) char *to; { … }` becomes `int copy(char *to, int n) { … }`, with a warning about the
//! parameters. A missing type is an error, as it has been since C99.

use common::diagnostic::Diagnostic;
use rustc_hash::FxHashMap;

use super::{Lexeme, Token, scan};
use crate::preprocess::spell;

/// A longer list of declarations is not taken for one of parameters, so that the search is linear.
const MOST_TOKENS: usize = 1000;

pub fn modernise(lexemes: Vec<Lexeme>, faults: &mut Vec<Diagnostic>) -> Vec<Lexeme> {
    let mut output: Vec<Lexeme> = Vec::with_capacity(lexemes.len());
    let (mut rest, mut depth) = (&lexemes[..], 0_usize);
    while let Some(lexeme) = rest.split_off_first() {
        match &*lexeme.text {
            "{" | "(" => depth += 1,
            "}" | ")" => depth = depth.saturating_sub(1),
            _ => {}
        }
        let is_name = depth == 0 && lexeme.token == Token::Identifier;
        let Some(head) = Some(rest).filter(|_| is_name).and_then(Head::read) else {
            output.push(lexeme.clone());
            continue;
        };
        let mut before = output.iter().rev().skip_while(|it| it.token == Token::Storage);
        let has_type = before.next().is_some_and(|last| !last.is(";") && !last.is("}"));
        let parameters = head.prototype();
        let modern =
            format!("{}{}", lexeme.text, spell(parameters.as_deref().unwrap_or(head.list)));
        if !has_type {
            let message = format!("`{}` has no type: write `int {modern}`", lexeme.text);
            faults.push(Diagnostic::error(message).at(lexeme.span));
            output.push(beside(lexeme, "int"));
        } else if parameters.is_some() {
            let message = format!("this is an old-style definition: write `{modern}`");
            faults.push(Diagnostic::warning(message).at(lexeme.span));
        }
        output.push(lexeme.clone());
        if let Some(parameters) = parameters {
            output.extend(parameters);
            rest = &rest[head.list.len() + head.declarations.len()..];
        }
    }
    output
}

/// What stands between the name of a function and its body.
struct Head<'a> {
    /// With its parentheses.
    list: &'a [Lexeme],
    declarations: &'a [Lexeme],
}

impl<'a> Head<'a> {
    fn read(rest: &'a [Lexeme]) -> Option<Self> {
        let rest = &rest[..rest.len().min(MOST_TOKENS)];
        rest.first().filter(|open| open.is("("))?;
        let close = outermost(rest).nth(1)?;
        let (list, after) = rest.split_at(close + 1);
        let first = after.first()?;
        if first.is("{") {
            return Some(Self { list, declarations: &[] });
        }
        let starts = [
            Token::BasicType,
            Token::Record,
            Token::Enum,
            Token::Qualifier,
            Token::Storage,
            Token::Identifier,
        ];
        Some(first).filter(|first| starts.contains(&first.token))?;
        let declarations = &after[..after.iter().position(|it| it.is("{") || it.is("="))?];
        let head = Self { list, declarations };
        (declarations.last()?.is(";") && head.prototype().is_some()).then_some(head)
    }

    /// The list with a type for each parameter, if it has only names.
    fn prototype(&self) -> Option<Vec<Lexeme>> {
        let [open, inner @ .., close] = self.list else { return None };
        let name = |part: &'a [Lexeme]| {
            part.first().filter(|it| part.len() == 1 && it.token == Token::Identifier)
        };
        let names: Vec<&Lexeme> = inner.split(|it| it.is(",")).map(name).collect::<Option<_>>()?;
        let is_parameter = |lexeme: &Lexeme| names.iter().any(|name| name.text == lexeme.text);
        let mut declared = FxHashMap::default();
        for declaration in self.declarations.split(|it| it.is(";")).filter(|it| !it.is_empty()) {
            let starts_declarator = |at: &usize| {
                let (lexeme, is_tag) =
                    (&declaration[*at], declaration[at - 1].token == Token::Record);
                lexeme.is("*") || lexeme.is("(") || is_parameter(lexeme) && !is_tag
            };
            let (specifiers, declarators) =
                declaration.split_at((1..declaration.len()).find(starts_declarator)?);
            let mut start = 0;
            for end in outermost(declarators)
                .filter(|&at| declarators[at].is(","))
                .chain([declarators.len()])
            {
                let declarator = &declarators[start..end];
                let name = declarator.iter().find(|it| is_parameter(it))?;
                declared.insert(&name.text, [specifiers, declarator].concat());
                start = end + 1;
            }
        }
        let mut list = vec![open.clone()];
        for (number, name) in names.into_iter().enumerate() {
            list.extend((number > 0).then(|| beside(name, ",")));
            let implied = || vec![beside(name, "int"), Lexeme { spaced: true, ..name.clone() }];
            let mut parameter = declared.remove(&name.text).unwrap_or_else(implied);
            parameter[0].spaced = number > 0;
            list.append(&mut parameter);
        }
        list.push(close.clone());
        Some(list)
    }
}

/// The numbers of the tokens that stand inside no parentheses.
fn outermost(lexemes: &[Lexeme]) -> impl Iterator<Item = usize> {
    let mut depth = 0_isize;
    (0..lexemes.len()).filter(move |&at| {
        depth -= isize::from(lexemes[at].is(")"));
        let is_outermost = depth == 0;
        depth += isize::from(lexemes[at].is("("));
        is_outermost
    })
}

/// The token `text`, placed at `neighbour`.
fn beside(neighbour: &Lexeme, text: &str) -> Lexeme {
    Lexeme { span: neighbour.span, ..scan(text, 0).next().expect("it is a token") }
}
