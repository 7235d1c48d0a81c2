//! Cuts a `.ebnf` file into tokens.

use std::borrow::Cow;

use super::classes::{self, Likeness};
use crate::diagnostic::Diagnostic;
use crate::notation::bnf::bracketed_length;
use crate::notation::{QUOTES, slips};
use crate::source::Span;

/// Any file may have the first two. Each of the others counts only if the first production has it.
const DEFINING_SIGNS: [&str; 7] = ["::=", "=", ":=", "->", "→", "⩴", ":"];

pub(super) const ON_ABNF: &str = "this looks like the ABNF of an RFC: write | for /, {x} for *x, \
    x+ for 1*x, #x41 for %x41, and (* a comment *) for ; a comment";

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Kind {
    Name,
    /// `"if"`, or ISO's special sequence `? any letter ?`.
    Literal,
    /// `ε` or `""`.
    Empty,
    /// `[a-z]`, `#x20`, or a range between literals.
    Class,
    /// `[abc]`, which is an option to Wirth and a class to the W3C.
    ClassOrOption,
    Defines,
    Bar,
    Comma,
    Ellipsis,
    Minus,
    Open(Bracket),
    Close(Bracket),
    /// `?`, `*` or `+`.
    Postfix(Bracket),
    /// ISO's `3 *`.
    Times(usize),
    Stop,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Bracket {
    Group,
    Option,
    List,
    NonemptyList,
}

impl Kind {
    pub(super) fn begins_operand(self) -> bool {
        self.is_atom() || matches!(self, Self::Open(_))
    }

    pub(super) fn ends_operand(self) -> bool {
        self.is_atom() || matches!(self, Self::Close(_) | Self::Postfix(_))
    }

    fn is_atom(self) -> bool {
        matches!(self, Self::Name | Self::Literal | Self::Empty | Self::Class | Self::ClassOrOption)
    }
}

#[derive(Clone)]
pub(super) struct Token<'a> {
    pub(super) kind: Kind,
    pub(super) text: Cow<'a, str>,
    pub(super) span: Span,
    pub(super) begins_line: bool,
}

/// How a literal holds its own quote.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Escape {
    /// `""""`, as with Wirth. Then `"\"` is a backslash.
    Doubling,
    /// `"\""`, as in C.
    Backslash,
}

/// A file with `\"` is cut both ways, and the way that finds fewer faults is taken.
pub(super) fn tokens<'a>(text: &'a str, diagnostics: &mut Vec<Diagnostic>) -> Vec<Token<'a>> {
    let (mut tokens, mut faults) = Scanner::run(text, Escape::Doubling);
    if text.contains("\\\"") || text.contains("\\'") {
        let (others, other_faults) = Scanner::run(text, Escape::Backslash);
        if other_faults.len() < faults.len() {
            (tokens, faults) = (others, other_faults);
        }
    }
    diagnostics.extend(faults);
    tokens
}

struct Scanner<'a> {
    escape: Escape,
    tokens: Vec<Token<'a>>,
    /// The sign of the first production.
    defining_sign: Option<&'static str>,
}

/// The length of what opens a text, and its kind. A comment has none.
type Match = (usize, Result<Option<Kind>, Diagnostic>);

impl<'a> Scanner<'a> {
    fn run(text: &'a str, escape: Escape) -> (Vec<Token<'a>>, Vec<Diagnostic>) {
        let mut scanner = Self { escape, tokens: Vec::new(), defining_sign: None };
        let (mut faults, mut begins_line) = (Vec::new(), true);
        let mut rest = text.trim_start();
        while let Some(first) = rest.chars().next() {
            let start = text.len() - rest.len();
            let (length, outcome) = scanner.next(first, rest, begins_line);
            let (span, text) = (Span::new(start, start + length), Cow::from(&rest[..length]));
            match outcome {
                Ok(Some(kind)) => {
                    scanner.tokens.push(Token { kind, text, span, begins_line });
                    begins_line = false;
                }
                Ok(None) => begins_line |= text.contains('\n'),
                Err(fault) => faults.push(fault.at(span)),
            }
            let next = rest[length..].trim_start();
            begins_line |= rest[length..rest.len() - next.len()].contains(['\n', '\r']);
            rest = next;
        }
        (scanner.tokens, faults)
    }

    fn next(&mut self, first: char, text: &str, begins_line: bool) -> Match {
        if let Some(found) = comment(text).or_else(|| self.literal(text)) {
            return found;
        }
        if let Some(length) = begins_line.then(|| label_length(text)).flatten() {
            return (length, Ok(None));
        }
        if let Some(sign) = self.defining_sign_at(text) {
            self.defining_sign.get_or_insert(sign);
            return (sign.len(), Ok(Some(Kind::Defines)));
        }
        let follows_operand = self.tokens.last().is_some_and(|last| last.kind.ends_operand());
        let run = |fits: fn(char) -> bool| text.len() - text.trim_start_matches(fits).len();
        let (length, kind) = match first {
            _ if is_in_name(first) => match &text[..name_length(text)] {
                name @ ("ε" | "ϵ") => (name.len(), Kind::Empty),
                name => (name.len(), Kind::Name),
            },
            '<' if bracketed_length(text).is_some() => {
                (bracketed_length(text).unwrap_or(1), Kind::Name)
            }
            '#' => (classes::code_length(text), Kind::Class),
            '[' => match classes::likeness(text) {
                Some((length, Likeness::Certain)) => (length, Kind::Class),
                Some((length, _)) => (length, Kind::ClassOrOption),
                None => (1, Kind::Open(Bracket::Option)),
            },
            '?' if !follows_operand => match text[1..].find(['?', '\n']) {
                Some(end) if text[1 + end..].starts_with('?') => (end + 2, Kind::Literal),
                _ => (1, Kind::Postfix(Bracket::Option)),
            },
            '.' if text.starts_with("..") => (run(|it| it == '.'), Kind::Ellipsis),
            '…' => (first.len_utf8(), Kind::Ellipsis),
            '|' => (1, Kind::Bar),
            '.' | ';' => (1, Kind::Stop),
            ',' => (1, Kind::Comma),
            '-' | '−' => (first.len_utf8(), Kind::Minus),
            '(' => (1, Kind::Open(Bracket::Group)),
            '{' => (1, Kind::Open(Bracket::List)),
            ')' => (1, Kind::Close(Bracket::Group)),
            ']' => (1, Kind::Close(Bracket::Option)),
            '}' => (1, Kind::Close(Bracket::List)),
            '?' => (1, Kind::Postfix(Bracket::Option)),
            '*' => (1, Kind::Postfix(Bracket::List)),
            '+' => (1, Kind::Postfix(Bracket::NonemptyList)),
            _ => return (line_length(text), Err(unexpected(first, text))),
        };
        (length, Ok(Some(kind)))
    }

    fn defining_sign_at(&self, text: &str) -> Option<&'static str> {
        let sign = DEFINING_SIGNS.into_iter().find(|sign| text.starts_with(sign))?;
        let counts = DEFINING_SIGNS[..2].contains(&sign);
        (counts || self.defining_sign.is_none_or(|first| first == sign)).then_some(sign)
    }

    /// A literal stays on its line.
    fn literal(&self, text: &str) -> Option<Match> {
        let opening = QUOTES.iter().find(|[open, _]| text.starts_with(open))?;
        let [open, close] = opening.map(|quote| quote.chars().next().expect("a quote"));
        let mut characters = text.char_indices().skip(1).peekable();
        while let Some((place, character)) = characters.next().filter(|it| it.1 != '\n') {
            if character == '\\' && self.escape == Escape::Backslash {
                characters.next_if(|it| it.1 != '\n');
            } else if character == close && characters.next_if(|it| it.1 == close).is_none() {
                let kind = if place == open.len_utf8() { Kind::Empty } else { Kind::Literal };
                return Some((place + close.len_utf8(), Ok(Some(kind))));
            }
        }
        Some((line_length(text), Err(Diagnostic::error("the literal is never closed"))))
    }
}

pub(super) fn is_in_name(character: char) -> bool {
    character.is_alphanumeric() || character == '_'
}

/// A name may hold hyphens, but not that of an arrow.
pub(super) fn name_length(text: &str) -> usize {
    let length = text.find(|c| !is_in_name(c) && c != '-').unwrap_or(text.len());
    length - usize::from(text[..length].ends_with('-') && text[length..].starts_with('>'))
}

fn line_length(text: &str) -> usize {
    text.find('\n').unwrap_or(text.len())
}

/// A comment, or one of the W3C's notes on a production, like `[WFC: Legal Character]`.
fn comment(text: &str) -> Option<Match> {
    let is_note = |inner: &str| {
        let tag = inner.trim_start().as_bytes();
        let opens = |it: &[u8]| tag.get(..it.len()).is_some_and(|tag| tag.eq_ignore_ascii_case(it));
        opens(b"wfc:") || opens(b"vc:")
    };
    let closing = match text.as_bytes() {
        [b'(', b'*', ..] => "*)",
        [b'/', b'*', ..] => "*/",
        [b'[', ..] if is_note(&text[1..]) => "]",
        [b'#', ..] if classes::code_length(text) > 0 => return None,
        [b'/', b'/', ..] | [b'#', ..] => return Some((line_length(text), Ok(None))),
        _ => return None,
    };
    let body = text.get(2..).unwrap_or(text);
    Some(match body.find(closing) {
        Some(end) => (text.len() - body.len() + end + closing.len(), Ok(None)),
        None => (text.len(), Err(Diagnostic::error("the comment is never closed"))),
    })
}

/// The length of the `[4a]`, `(4)` or `4.` that numbers the production after it.
fn label_length(text: &str) -> Option<usize> {
    let number = text.strip_prefix(['[', '(']).unwrap_or(text);
    number.starts_with(|c: char| c.is_ascii_digit()).then_some(())?;
    let after = number.trim_start_matches(char::is_alphanumeric).strip_prefix([']', ')', '.'])?;
    let head = after.trim_start_matches([' ', '\t', '\u{a0}']);
    let name = bracketed_length(head).unwrap_or_else(|| name_length(head));
    let sign = head[name..].trim_start();
    let is_closed = number.len() < text.len() || sign.starts_with("::=");
    let is_head = name > 0 && DEFINING_SIGNS.iter().any(|it| sign.starts_with(it));
    // In `a = 1 |⏎ 2. b = c.` the period ends a production, and the 2 is a symbol.
    (is_head && is_closed).then_some(text.len() - after.len())
}

fn unexpected(character: char, text: &str) -> Diagnostic {
    let help = match character {
        '/' | '%' => ON_ABNF.to_owned(),
        '←' => slips::ON_PEG.to_owned(),
        '<' if text.starts_with("<-") => slips::ON_PEG.to_owned(),
        '~' => "write [^abc] for any character but these".to_owned(),
        _ if character.is_ascii() => "write a token in quotes".to_owned(),
        _ => format!("{} is no sign of EBNF; write a token in quotes", slips::named(character)),
    };
    Diagnostic::error(format!("unexpected character {character:?}")).help(help)
}
