//! Reads the notation of Wirth, "What Can We Do about the Unnecessary Diversity of Notation for
//! Syntactic Definitions?", 1977.
//!
//! Each pair of brackets becomes a nonterminal. Repetition recurses on the right, which suits
//! top-down and bottom-up parsers alike: `name = letter {letter | digit}.` is
//! `name -> letter name_list`, `name_list -> letter name_list | digit name_list | ε`.

use common::diagnostic::Diagnostic;
use common::source::{Source, Span};
use rustc_hash::{FxHashMap, FxHashSet};

use super::unquoted;
use crate::grammar::{DraftRule, Mention};

/// The default of `--max-nesting`.
pub(crate) const MAX_NESTING: usize = 1_000;

#[derive(Clone, Copy, PartialEq, Eq)]
enum Kind {
    Name,
    Literal,
    Defines,
    Bar,
    Open(Bracket),
    Close(Bracket),
    Stop,
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Bracket {
    Group,
    Option,
    List,
}

#[derive(Clone, Copy)]
struct Token<'a> {
    kind: Kind,
    text: &'a str,
    span: Span,
}

pub(super) fn rules(
    source: &Source,
    max_nesting: usize,
    diagnostics: &mut Vec<Diagnostic>,
) -> Vec<DraftRule> {
    let tokens = tokens(source.text(), diagnostics);
    if diagnostics.iter().any(Diagnostic::is_error) {
        return Vec::new();
    }
    let written = tokens.iter().map(|token| token.text).collect();
    let mut lowering = Lowering { written, max_nesting, ..Lowering::default() };
    let mut rest = tokens.as_slice();
    while !rest.is_empty() {
        // A production ends at its period, or where the next one plainly starts.
        let starts_next =
            |at: usize| at > 1 && rest.get(at + 1).is_some_and(|it| it.kind == Kind::Defines);
        let ends = |&at: &usize| rest[at - 1].kind == Kind::Stop || starts_next(at);
        let (production, after) = rest.split_at((1..rest.len()).find(ends).unwrap_or(rest.len()));
        diagnostics.extend(lowering.production(production).err());
        rest = after;
    }
    lowering.rules
}

#[derive(Default)]
struct Lowering<'a> {
    rules: Vec<DraftRule>,
    max_nesting: usize,
    /// Every name in the file.
    written: FxHashSet<&'a str>,
    /// How many names have been made from each stem.
    invented: FxHashMap<String, usize>,
    /// The first spelling of each literal, so that `'+'` and `"+"` are one token.
    literals: FxHashMap<String, &'a str>,
}

/// An unfinished production, or an open bracket in it.
struct Level<'a> {
    opening: Token<'a>,
    /// Its place among the production's groups of rules.
    group: usize,
}

impl<'a> Lowering<'a> {
    fn production(&mut self, tokens: &[Token<'a>]) -> Result<(), Diagnostic> {
        let (name, defines, body) = head(tokens)?;
        let mut groups = vec![vec![alternative(Mention::new(name.text, name.span), defines.span)]];
        let mut open: Vec<Level> = Vec::new();
        for &token in body {
            let group = &mut groups[open.last().map_or(0, |level| level.group)];
            match token.kind {
                Kind::Name | Kind::Literal => append(group, self.symbol(token)),
                Kind::Bar => group.push(alternative(group[0].left.clone(), token.span)),
                Kind::Open(_) if open.len() == self.max_nesting => {
                    let message =
                        format!("brackets are nested more than {} deep", self.max_nesting);
                    let fault = Diagnostic::error(message).at(token.span);
                    return Err(fault.help("--max-nesting raises the limit"));
                }
                Kind::Open(bracket) => {
                    open.push(Level { opening: token, group: groups.len() });
                    let left = Mention::new(self.invent(name.text, bracket), token.span);
                    groups.push(vec![alternative(left, token.span)]);
                }
                Kind::Close(bracket) => match open.pop() {
                    Some(level) if level.opening.kind == Kind::Open(bracket) => {
                        let symbol = close(group, bracket, level.opening.span.to(token.span));
                        append(&mut groups[open.last().map_or(0, |level| level.group)], symbol);
                    }
                    level => return Err(unexpected(token, level.as_ref())),
                },
                Kind::Stop if open.is_empty() => {
                    self.rules.extend(groups.into_iter().flatten());
                    return Ok(());
                }
                Kind::Stop | Kind::Defines => return Err(unexpected(token, open.last())),
            }
        }
        let message = format!("the production of {} does not end in a period", name.text);
        Err(Diagnostic::error(message).label(body.last().unwrap_or(&defines).span, "after this"))
    }

    fn symbol(&mut self, token: Token<'a>) -> Mention {
        let name = match unquoted(token.text) {
            Some(content) => self.literals.entry(content).or_insert(token.text),
            None => token.text,
        };
        Mention::new(name, token.span)
    }

    fn invent(&mut self, parent: &str, bracket: Bracket) -> String {
        let stem = match bracket {
            Bracket::Group => format!("{parent}_group"),
            Bracket::Option => format!("{parent}_option"),
            Bracket::List => format!("{parent}_list"),
        };
        let count = self.invented.entry(stem.clone()).or_default();
        loop {
            *count += 1;
            let name = if *count == 1 { stem.clone() } else { format!("{stem}{count}") };
            if !self.written.contains(name.as_str()) {
                return name;
            }
        }
    }
}

fn head<'t, 'a>(
    tokens: &'t [Token<'a>],
) -> Result<(Token<'a>, Token<'a>, &'t [Token<'a>]), Diagnostic> {
    let name = tokens[0];
    let fault = match tokens.get(1) {
        _ if name.kind != Kind::Name => {
            Diagnostic::error(format!("expected a name, found {}", name.text)).at(name.span)
        }
        Some(&defines) if defines.kind == Kind::Defines => {
            return Ok((name, defines, &tokens[2..]));
        }
        next => Diagnostic::error(format!("expected = after {}", name.text))
            .at(next.unwrap_or(&name).span),
    };
    Err(fault.help("a production looks like this: name = letter {letter | digit}."))
}

fn alternative(left: Mention, span: Span) -> DraftRule {
    DraftRule { left, span, ..DraftRule::default() }
}

fn append(group: &mut [DraftRule], symbol: Mention) {
    let rule = group.last_mut().expect("a group starts with one alternative");
    rule.span = rule.right.first().map_or(symbol.span, |first| first.span.to(symbol.span));
    rule.right.push(symbol);
}

/// Completes the rules of a bracket, and gives the symbol that stands for it.
fn close(group: &mut Vec<DraftRule>, bracket: Bracket, span: Span) -> Mention {
    let symbol = Mention::new(&group[0].left.name, span);
    for rule in group.iter_mut() {
        rule.left.span = span;
        rule.right.extend((bracket == Bracket::List).then(|| symbol.clone()));
    }
    group.extend((bracket != Bracket::Group).then(|| alternative(symbol.clone(), span)));
    symbol
}

fn unexpected(token: Token, open: Option<&Level>) -> Diagnostic {
    let fault = Diagnostic::error(format!("unexpected {}", token.text)).at(token.span);
    match open {
        Some(level) => fault.label(level.opening.span, "this is still open"),
        None => fault,
    }
}

fn tokens<'a>(text: &'a str, diagnostics: &mut Vec<Diagnostic>) -> Vec<Token<'a>> {
    let mut tokens = Vec::new();
    let mut rest = text.trim_start();
    while let Some(first) = rest.chars().next() {
        let start = text.len() - rest.len();
        let (length, outcome) = token(first, rest);
        let span = Span::new(start, start + length);
        match outcome {
            Ok(kind) => tokens.extend(kind.map(|kind| Token { kind, text: &rest[..length], span })),
            Err(fault) => diagnostics.push(fault.at(span)),
        }
        rest = rest[length..].trim_start();
    }
    tokens
}

/// The length and the kind of the token that opens `text`. A comment or a comma has no kind.
fn token(first: char, text: &str) -> (usize, Result<Option<Kind>, Diagnostic>) {
    let in_name = |c: char| c.is_alphanumeric() || c == '_';
    let line_length = || text.find('\n').unwrap_or(text.len());
    let (length, kind) = match first {
        '(' if text.starts_with("(*") => match text[2..].find("*)") {
            Some(length) => (length + 4, None),
            None => return (text.len(), Err(Diagnostic::error("the comment is never closed"))),
        },
        '"' | '\'' => match literal_length(first, text) {
            Some(2) => (2, None),
            Some(length) => (length, Some(Kind::Literal)),
            None => return (line_length(), Err(Diagnostic::error("the literal is never closed"))),
        },
        _ if in_name(first) => {
            let length = text.find(|c| !in_name(c) && c != '-').unwrap_or(text.len());
            (length, (&text[..length] != "ε").then_some(Kind::Name))
        }
        ':' if text.starts_with("::=") => (3, Some(Kind::Defines)),
        '=' => (1, Some(Kind::Defines)),
        '|' => (1, Some(Kind::Bar)),
        '.' | ';' => (1, Some(Kind::Stop)),
        ',' => (1, None),
        '(' => (1, Some(Kind::Open(Bracket::Group))),
        '[' => (1, Some(Kind::Open(Bracket::Option))),
        '{' => (1, Some(Kind::Open(Bracket::List))),
        ')' => (1, Some(Kind::Close(Bracket::Group))),
        ']' => (1, Some(Kind::Close(Bracket::Option))),
        '}' => (1, Some(Kind::Close(Bracket::List))),
        _ => {
            let help = match first {
                '*' | '+' | '?' => {
                    "write {x} to repeat x, [x] if it is optional, and a token in quotes"
                }
                _ => "write a token in quotes",
            };
            let fault = Diagnostic::error(format!("unexpected character {first:?}")).help(help);
            return (line_length(), Err(fault));
        }
    };
    (length, Ok(kind))
}

/// A literal stays on its line, and holds its own quote by doubling it.
fn literal_length(quote: char, text: &str) -> Option<usize> {
    let mut length = 0;
    while text[length..].starts_with(quote) {
        length += 2 + text[length + 1..].find([quote, '\n'])?;
        text[..length].ends_with(quote).then_some(())?;
    }
    Some(length)
}
