//! Puts a syntax error into a C programmer's words.

use common::diagnostic::Diagnostic;
use common::source::{Source, Span};

use super::parser::{RepairAction, RepairEdit, SyntaxError, TokenKind};
use super::{Lexeme, Token};
use crate::library;

pub fn explain(error: &SyntaxError, lexemes: &[Lexeme], source: &Source) -> Diagnostic {
    let at = error.span.start.min(lexemes.len());
    let previous = at.checked_sub(1).map(|before| &lexemes[before]);
    let wanted = wanted(&error.expected);
    let Some(found) = lexemes.get(at) else {
        if let Some(fault) = unclosed_brace(lexemes, source) {
            return fault;
        }
        let message = format!("expected {wanted}, found the end of the file");
        let last = previous.map_or(Span::default(), |last| last.span);
        return with_opener(Diagnostic::error(message).label(last, "after this"), error, lexemes);
    };
    if let Some(fault) = never_valid(found) {
        return fault;
    }
    let fault = by_repair(error, &wanted, lexemes);
    let Some(previous) = previous else { return fault };
    let same_line = source.line_at(previous.span.end) == source.line_at(found.span.start);
    let starts_item = at < 2 || ["{", "}", ";", "(", ","].contains(&&*lexemes[at - 2].text);
    if previous.is("(") && found.is("{") && expects_operand(&error.expected) {
        Diagnostic::error("statement expressions are not supported")
            .at(previous.span.to(found.span))
    } else if previous.is("echo") && starts_item {
        fault.note("`echo` is a statement only in a script, a file without `main`")
    } else if previous.token == Token::Identifier
        && found.token == Token::Identifier
        && same_line
        && starts_item
    {
        let fault = Diagnostic::error(format!("`{}` is not a type", previous.text));
        library::advise(fault.at(previous.span), &previous.text)
    } else if !same_line && expects(&error.expected, ';') && !expects_operand(&error.expected) {
        Diagnostic::error(format!("expected `;` after `{}`", previous.text))
            .label(previous.span, "a `;` should follow")
    } else {
        fault
    }
}

/// Whether all that is wrong is a `;` at the end of a line.
pub fn is_forgotten_semicolon(error: &SyntaxError, lexemes: &[Lexeme], source: &Source) -> bool {
    let line = |at: usize| Some(source.line_at(lexemes.get(at)?.span.start));
    let ends_line = error.span.start.checked_sub(1).and_then(line) != line(error.span.start);
    let is_semicolon = |edit: &RepairEdit| {
        (edit.action, edit.kind) == (RepairAction::Insert, TokenKind::Semicolon)
    };
    ends_line && matches!(&error.repair[..], [only] if is_semicolon(only))
}

/// The error at a token, by its repair if that is a plain one, and else by what was `wanted`.
fn by_repair(error: &SyntaxError, wanted: &str, lexemes: &[Lexeme]) -> Diagnostic {
    let found = &lexemes[error.span.start];
    let is_closer =
        |edit: &RepairEdit| edit.action == RepairAction::Insert && edit.opener.is_some();
    let fault = match &error.repair[..] {
        [only] if only.action == RepairAction::Delete => {
            Diagnostic::error(format!("unexpected `{}`", found.text))
                .label(found.span, format!("expected {wanted}"))
        }
        edits @ [_, ..] if edits.iter().all(|edit| is_closer(edit) && edit.offset == 0) => {
            Diagnostic::error(format!("{error} before `{}`", found.text)).at(found.span)
        }
        _ => Diagnostic::error(format!("expected {wanted}, found `{}`", found.text)).at(found.span),
    };
    with_opener(fault, error, lexemes)
}

/// Points at the innermost bracket that the repair closes.
fn with_opener(fault: Diagnostic, error: &SyntaxError, lexemes: &[Lexeme]) -> Diagnostic {
    match error.repair.iter().find_map(|edit| Some((edit.name, edit.opener.as_ref()?))) {
        Some((name, opener)) => {
            fault.label(lexemes[opener.start].span, format!("{name} would close this"))
        }
        None => fault,
    }
}

/// The fault of a `{` that is still open at the end. Each later `}` has closed the wrong block,
/// so the culprit is the first `{` whose `}` is indented less than it is.
fn unclosed_brace(lexemes: &[Lexeme], source: &Source) -> Option<Diagnostic> {
    let indentation = |brace: &Lexeme| {
        let line = source.slice(source.line_at(brace.span.start));
        line.bytes()
            .take_while(u8::is_ascii_whitespace)
            .map(|it| if it == b'\t' { 8 } else { 1 })
            .sum::<usize>()
    };
    let (mut open, mut mismatch) = (Vec::<&Lexeme>::new(), None);
    for lexeme in lexemes {
        if lexeme.is("{") {
            open.push(lexeme);
        } else if let Some(opening) = open.pop_if(|_| lexeme.is("}")) {
            if open.is_empty() {
                mismatch = None;
            } else if mismatch.is_none() && indentation(lexeme) < indentation(opening) {
                mismatch = Some((opening, lexeme));
            }
        }
    }
    let (innermost, fault) = (open.last()?, Diagnostic::error("this `{` is never closed"));
    Some(match mismatch {
        Some((opening, closing)) => fault
            .at(opening.span)
            .label(closing.span, "by its indentation, this closes an outer block"),
        None => fault.at(innermost.span),
    })
}

/// The fault of a token that no rule takes.
fn never_valid(found: &Lexeme) -> Option<Diagnostic> {
    let message = match found.token {
        // Text that is copied from slides or a web page brings these.
        Token::Stray if found.is("\u{A0}") => {
            "stray no-break space in the program: write a plain space".to_owned()
        }
        Token::Stray if "“”‘’".contains(&*found.text) => {
            format!("stray `{}` in the program: write a straight quote", found.text)
        }
        Token::Stray | Token::Directive | Token::Paste => {
            format!("stray `{}` in the program", found.text.escape_debug())
        }
        Token::UnclosedQuote => format!("the closing {} is missing", &found.text[..1]),

        Token::Unsupported => format!("`{}` is not supported", found.text),
        _ => return None,
    };
    Some(Diagnostic::error(message).at(found.span))
}

/// Sums up the tokens that could have come: there are often dozens.
fn wanted(expected: &[TokenKind]) -> String {
    let has = |token: Token| expected.contains(&token.kind());
    if has(Token::While) {
        return if has(Token::Return) { "a statement" } else { "`while`" }.to_owned();
    }
    let mut names = Vec::new();
    if expects_operand(expected) {
        names.push("an expression".to_owned());
    } else if has(Token::Identifier) {
        names.push("a name".to_owned());
    } else if has(Token::BasicType) {
        names.push("a type".to_owned());
    } else if has(Token::String) && expected.len() == 1 {
        names.push("a string".to_owned());
    }
    // That a name could also be a label is no help to anyone.
    let closers = if expects(expected, ';') { ";)]}" } else { ")]}:" };
    let closers = closers.chars().filter(|&closer| expects(expected, closer));
    names.extend(closers.map(|closer| format!("`{closer}`")));
    if names.is_empty() {
        let others = "({[,=".chars().filter(|&other| expects(expected, other));
        names.extend(others.map(|other| format!("`{other}`")));
    }
    names.join(" or ")
}

fn expects_operand(expected: &[TokenKind]) -> bool {
    expected.contains(&Token::Number.kind())
}

fn expects(expected: &[TokenKind], punctuator: char) -> bool {
    Token::from_char(punctuator).is_some_and(|token| expected.contains(&token.kind()))
}
