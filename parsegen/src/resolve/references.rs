//! Finds the `$` and `@` references in a block of code, and what their names stand for.

use std::ops::RangeInclusive;

use common::choice::Language;
use common::diagnostic::Diagnostic;
use common::embedded;
use common::source::Span;

use super::{Resolver, shorthand};
use crate::grammar::{ActionPart, Attribute, Reference, SemanticAction, Target};
use crate::syntax::{SymbolName, Word, is_letter, is_name_byte, tag_len};

/// A type in `$<type>1` is looked for this far, so that stray `$<`s take no quadratic time.
const LONGEST_TAG: usize = 1000;
/// A message points at no more of the symbols that a name could mean.
const MOST_CANDIDATES: usize = 6;

/// The keywords of Rust that an expression can follow.
const KEYWORDS: [&str; 8] = ["break", "else", "if", "in", "match", "mut", "return", "while"];

/// A place in a rule that holds a value: its left side, a symbol, or a mid-rule action.
pub(super) struct Slot<'a> {
    /// The symbol's name, if it was written as an identifier.
    identifier: Option<&'a str>,
    /// The name in `[name]`.
    label: Option<&'a str>,
    pub(super) span: Span,
}

impl<'a> Slot<'a> {
    pub(super) fn new(name: Option<&'a SymbolName>, label: Option<&'a Word>, span: Span) -> Self {
        Self { identifier: name.map(|name| &*name.text), label: label.map(|it| &*it.text), span }
    }
}

/// What an action of a rule can refer to.
#[derive(Clone, Copy)]
pub(super) struct Scope<'a> {
    /// The left side, then the right side.
    pub(super) slots: &'a [Slot<'a>],
    /// For a mid-rule action, its own place in `slots`.
    pub(super) midrule: Option<usize>,
}

impl Scope<'_> {
    /// The greatest `n` of a `$n`.
    fn reach(self) -> usize {
        self.midrule.unwrap_or(self.slots.len()) - 1
    }

    /// How the action reaches the slot at `place`, if it can.
    fn target(self, place: usize) -> Option<Target> {
        if place == self.midrule.unwrap_or(0) {
            return Some(Target::Result);
        }
        let position = i32::try_from(place).ok()?;
        (1..=self.reach()).contains(&place).then_some(Target::Position(position))
    }
}

/// What follows the `$`, `$<type>` or `@` of a reference.
enum Written<'a> {
    Result,
    Number(&'a str),
    /// `name`, and then the whole run of name characters, as in `name.field`.
    Bare(&'a str, &'a str),
    Bracketed(&'a str),
}

impl Resolver<'_> {
    /// The code at `span`. A faulty reference is reported, and left as text. Without a `scope` it is
    /// a destructor, a printer or an initial action, which knows only `$$` and `@$`.
    pub(super) fn action(&mut self, span: Span, scope: Option<Scope>) -> SemanticAction {
        let code = self.source.slice(span);
        let mut parts = Vec::new();
        // Text from `copied` on is not in `parts` yet, and from `searched` on it is unread.
        let (mut copied, mut searched) = (0, 0);
        let last_sigil = code.rfind(['$', '@']).unwrap_or(0);
        let fields = (self.settings.language == Language::Rust).then(|| shorthand::fields(code));
        while let Some(start) = next_sigil(code, searched..=last_sigil, self.settings.language) {
            searched = start + 1;
            if self.settings.language == Language::Rust && is_binding_pattern(code, start) {
                continue;
            }
            if let Some(reference) =
                self.reference(&code[start..], span.start as usize + start, scope)
            {
                searched = start + reference.span.range().len();
                self.result.implied.locations |= reference.attribute == Attribute::Location;
                let field = fields.as_ref().and_then(|fields| fields.get(&start));
                let field = field.map_or(String::new(), |name| format!("{name}: "));
                parts.push(ActionPart::Text(code[copied..start].to_owned() + &field));
                parts.push(ActionPart::Reference(reference));
                copied = searched;
            }
        }
        parts.push(ActionPart::Text(code[copied..].to_owned()));
        SemanticAction { parts, span, is_predicate: false }
    }

    /// The reference that opens `code`, which stands at `offset`.
    fn reference(&mut self, code: &str, offset: usize, scope: Option<Scope>) -> Option<Reference> {
        let attribute = if code.starts_with('$') { Attribute::Value } else { Attribute::Location };
        let nearby = (0..=LONGEST_TAG).rev().find_map(|end| code.get(1..end.min(code.len())))?;
        let tag =
            code.starts_with("$<").then(|| tag_len(nearby)).flatten().map(|len| &nearby[..len]);
        let prefix = 1 + tag.map_or(0, str::len);
        let found = written(&code[prefix..]);
        let span = Span::new(offset, offset + found.as_ref().map_or(1, |found| prefix + found.1));
        let target = match (found, scope) {
            (Some((Written::Result, _)), _) => Ok(Target::Result),
            (Some((Written::Number(digits), _)), Some(scope)) => self.numbered(digits, scope, span),
            (Some((Written::Bare(name, run), _)), Some(scope)) => {
                self.named(name, run, scope, span)
            }
            (Some((Written::Bracketed(name), _)), Some(scope)) => {
                self.named(name, name, scope, span)
            }
            // Rust's patterns have an `@` of their own.
            _ if self.settings.language == Language::Rust && code.starts_with('@') => return None,
            (None, Some(_))
                if code[prefix..].starts_with('.') && self.settings.language == Language::C =>
            {
                let len = code[prefix..].bytes().take_while(|&byte| is_name_byte(byte)).count();
                Err(Diagnostic::error(format!("invalid reference {}", &code[..prefix + len]))
                    .at(offset..offset + prefix + len)
                    .help("a name that begins with a dot goes in brackets; the left side is `$$`"))
            }
            _ => Err(Diagnostic::warning(format!("stray '{}'", &code[..1]))
                .label(span, "this is no reference, and is copied as it is")
                .category("other")),
        };
        let target = target.map_err(|fault| self.report(fault)).ok()?;
        let tag = tag.map(|tag| tag[1..tag.len() - 1].trim()).filter(|tag| !tag.is_empty());
        Some(Reference { attribute, target, tag: tag.map(str::to_owned), span })
    }

    fn numbered(&self, digits: &str, scope: Scope, span: Span) -> Result<Target, Diagnostic> {
        let reach = scope.reach();
        match digits.parse::<i32>() {
            Ok(position) if (-1_000_000_000..=reach as i64).contains(&position.into()) => {
                Ok(Target::Position(position))
            }
            _ => {
                let symbols = if reach == 1 { "symbol comes" } else { "symbols come" };
                Err(Diagnostic::error(format!("{} is out of range", self.source.slice(span)))
                    .label(span, format!("{reach} {symbols} before this action")))
            }
        }
    }

    /// The one visible slot called `name`. `run` is `name` with the dots and dashes that follow.
    fn named(
        &mut self,
        name: &str,
        run: &str,
        scope: Scope,
        span: Span,
    ) -> Result<Target, Diagnostic> {
        let shown = self.source.slice(span);
        let (mut meanings, mut near_misses) = (Vec::new(), Vec::new());
        for (place, slot) in scope.slots.iter().enumerate() {
            let Some(own) = slot.label.or(slot.identifier) else { continue };
            let longer = own.len() > name.len()
                && run.strip_prefix(own).is_some_and(|s| s.is_empty() || s.starts_with(['.', '-']));
            match scope.target(place) {
                Some(target) if own == name => meanings.push((target, slot.span)),
                None if own == name => near_misses
                    .push((slot.span, "a mid-rule action sees only what precedes it".to_owned())),
                _ if longer => near_misses.push((slot.span, format!("for this, write $[{own}]"))),
                _ if slot.identifier == Some(name) => {
                    near_misses.push((slot.span, format!("this goes by the name `{own}`")));
                }
                _ => {}
            }
        }
        meanings.truncate(MOST_CANDIDATES);
        near_misses.truncate(MOST_CANDIDATES);
        let remark = |fault: Diagnostic, (span, text): (Span, String)| fault.label(span, text);
        let positions = meanings.iter().map(|&(target, span)| match target {
            Target::Result => (span, "it could mean this, $$".to_owned()),
            Target::Position(position) => (span, format!("it could mean this, ${position}")),
        });
        match meanings[..] {
            [(target, _)] if near_misses.is_empty() => Ok(target),
            [(target, meant)] => {
                let warning = Diagnostic::warning(format!("misleading reference {shown}"));
                let warning = warning.at(span).label(meant, "it means this");
                self.warn("other", near_misses.into_iter().fold(warning, remark));
                Ok(target)
            }
            [] => {
                let known = scope.slots.iter().filter_map(|slot| slot.label.or(slot.identifier));
                let fault = Diagnostic::error(format!("invalid reference {shown}"))
                    .label(span, format!("this action sees no symbol called `{name}`"));
                Err(near_misses.into_iter().fold(fault, remark).suggest(name, known))
            }
            _ => {
                let fault = Diagnostic::error(format!("ambiguous reference {shown}")).at(span);
                Err(positions.fold(fault, remark).help(format!("name one, as in `{name}[first]`")))
            }
        }
    }
}

/// Whether an `@` at `offset` directly follows a variable, as in the Rust pattern `digit@0..=9`.
fn is_binding_pattern(code: &str, offset: usize) -> bool {
    let before = &code[..offset];
    let word = &before[before.trim_end_matches(|c: char| c == '_' || c.is_alphanumeric()).len()..];
    code[offset..].starts_with('@') && !word.is_empty() && !KEYWORDS.contains(&word)
}

/// The first `$` or `@` `within` these bounds that is in no comment and no literal.
fn next_sigil(code: &str, within: RangeInclusive<usize>, language: Language) -> Option<usize> {
    let (start, last) = within.into_inner();
    let mut pieces = embedded::pieces(&code[start..], language)
        .take_while(|piece| start + piece.range.start <= last);
    pieces.find(|piece| matches!(piece.text, "$" | "@")).map(|piece| start + piece.range.start)
}

/// What `text` opens with, and its length.
fn written(text: &str) -> Option<(Written<'_>, usize)> {
    let run = |skip: usize, belongs: fn(u8) -> bool| {
        &text[..skip + text[skip..].bytes().take_while(|&byte| belongs(byte)).count()]
    };
    match *text.as_bytes() {
        [b'$', ..] => Some((Written::Result, 1)),
        [b'0'..=b'9', ..] | [b'-', b'0'..=b'9', ..] => {
            let digits = run(1, |byte| byte.is_ascii_digit());
            Some((Written::Number(digits), digits.len()))
        }
        [b'[', first, ..] if is_letter(first) => {
            let opened = run(1, is_name_byte);
            let closed = text[opened.len()..].starts_with(']');
            closed.then(|| (Written::Bracketed(&opened[1..]), opened.len() + 1))
        }
        [first, ..] if is_letter(first) && first != b'.' => {
            let name = run(0, |byte| byte.is_ascii_alphanumeric() || byte == b'_');
            Some((Written::Bare(name, run(0, is_name_byte)), name.len()))
        }
        _ => None,
    }
}
