//! Reads the notation of textbooks, a line at a time.

use common::diagnostic::Diagnostic;
use common::encoding::stand_in_byte;
use common::source::{Source, Span};

use super::{QUOTES, slips};
use crate::grammar::{DraftRule, Mention};

pub(super) const ARROWS: [&str; 3] = ["->", "→", "::="];
const EMPTY_WORDS: [&str; 3] = ["ε", "ϵ", "%empty"];
/// A name in quotes or angle brackets may hold spaces, if it closes within this many bytes.
const LONGEST_ENCLOSED: usize = 200;

#[derive(Clone, Copy)]
struct Word<'a> {
    text: &'a str,
    span: Span,
}

pub(super) fn rules(source: &Source, diagnostics: &mut Vec<Diagnostic>) -> Vec<DraftRule> {
    let mut rules = Vec::new();
    // The column of the last left side. A line that starts further right continues its rule.
    let mut margin = None;
    let mut offset = 0;
    for line in source.text().split_inclusive(['\n', '\r']) {
        let words = words(line, offset);
        offset += line.len();
        let text = line.trim_start();
        if text.is_empty() || text.starts_with('#') || text.starts_with("//") {
            continue;
        }
        let column = line.len() - text.len();
        let outcome = match words.as_slice() {
            [left, arrow, ..] if is_arrow(arrow) && left.text != "|" => {
                margin = Some(column);
                rules.push(rule_for(mention(left), arrow.span));
                check_left_side(left).and_then(|()| extend(&mut rules, &words[2..]))
            }
            [first, ..] if margin.is_some_and(|it| column > it || first.text == "|") => {
                extend(&mut rules, &words)
            }
            _ => Err(no_rule(&words)),
        };
        diagnostics.extend(outcome.err());
    }
    diagnostics.extend(slips::find(&rules));
    rules
}

fn rule_for(left: Mention, span: Span) -> DraftRule {
    DraftRule { left, span, ..DraftRule::default() }
}

fn mention(word: &Word) -> Mention {
    Mention::new(word.text, word.span)
}

fn is_arrow(word: &Word) -> bool {
    ARROWS.contains(&word.text)
}

fn check_left_side(left: &Word) -> Result<(), Diagnostic> {
    // Even if it is no literal, the prime of a name made from it could close its quote.
    let is_quoted = QUOTES.iter().any(|[open, _]| left.text.starts_with(open));
    if is_arrow(left) || EMPTY_WORDS.contains(&left.text) || is_quoted {
        return Err(Diagnostic::error(format!("{} cannot have rules", left.text)).at(left.span));
    }
    check_closed(left)
}

/// A word that opens a name and does not close it could join the words that `--transform` prints
/// after it.
fn check_closed(Word { text, span }: &Word) -> Result<(), Diagnostic> {
    let in_quotes = QUOTES
        .iter()
        .any(|[open, close]| text.strip_prefix(open).is_some_and(|rest| !rest.contains(close)));
    let in_brackets = text.strip_prefix('<').is_some_and(|rest| {
        rest.starts_with(char::is_alphabetic) && rest.chars().all(fits_in_brackets)
    });
    let Some(opening) = text.chars().next().filter(|_| in_quotes || in_brackets) else {
        return Ok(());
    };
    let quote = if opening == '\'' { '"' } else { '\'' };
    Err(Diagnostic::error(format!("this {opening} is never closed"))
        .at(*span)
        .help(format!("if {} is a token, write {quote}{opening}{quote}", slips::named(opening))))
}

fn fits_in_brackets(character: char) -> bool {
    character.is_alphanumeric() || " -_'’\u{a0}".contains(character)
}

/// Adds `words` to the last rule, and a rule for each bar among them.
fn extend(rules: &mut Vec<DraftRule>, words: &[Word]) -> Result<(), Diagnostic> {
    for word in words {
        let rule = rules.last_mut().expect("a left side has been read");
        if is_arrow(word) {
            return Err(Diagnostic::error("a second arrow in one rule").at(word.span).help(
                format!("start each rule on a new line; for a token, write '{}'", word.text),
            ));
        } else if word.text == "|" {
            let next = rule_for(rule.left.clone(), word.span);
            rules.push(next);
        } else {
            check_closed(word)?;
            rule.span = rule.right.first().map_or(word.span, |first| first.span.to(word.span));
            rule.right.extend((!EMPTY_WORDS.contains(&word.text)).then(|| mention(word)));
        }
    }
    Ok(())
}

fn no_rule(words: &[Word]) -> Diagnostic {
    let first = words[0];
    let fault = match words.iter().position(is_arrow) {
        Some(arrow @ 2..) => Diagnostic::error("a left side must be one symbol")
            .at(first.span.to(words[arrow - 1].span)),
        _ if is_arrow(&first) || first.text == "|" => {
            Diagnostic::error(format!("expected a left side before {}", first.text)).at(first.span)
        }
        _ => Diagnostic::error(format!("expected ->, → or ::= after {}", first.text))
            .at(words.get(1).unwrap_or(&first).span),
    };
    if words.iter().flat_map(|word| word.text.chars()).any(|it| stand_in_byte(it).is_some()) {
        return fault
            .help("this line is not UTF-8; write the arrow as ->, or save the file as UTF-8");
    }
    let foreign = |it: &char| !it.is_ascii() && !it.is_alphanumeric() && !"→’′".contains(*it);
    let sign = words.iter().take(2).flat_map(|word| word.text.chars()).find(foreign);
    let note = sign.map(|sign| format!("{} is no sign of this notation", slips::named(sign)));
    note.into_iter().fold(fault, Diagnostic::note).help("a rule looks like this: E -> E + T | T")
}

/// Splits a line at white space. The first arrow, and a bar beside a name, need none.
fn words(line: &str, offset: usize) -> Vec<Word<'_>> {
    let mut words: Vec<Word> = Vec::new();
    let mut rest = line.trim_start();
    while !rest.is_empty() {
        let touching = |word: &Word| word.span.end as usize == offset + line.len() - rest.len();
        let length = match words.as_slice() {
            [.., last] if touching(last) && rest.starts_with('|') => 1,
            [first] if first.text != "|" && arrow_length(rest) > 0 => arrow_length(rest),
            [] => enclosed_length(rest).unwrap_or_else(|| left_side_length(rest)),
            _ => enclosed_length(rest).unwrap_or_else(|| plain_length(rest)),
        };
        let start = offset + line.len() - rest.len();
        words.push(Word { text: &rest[..length], span: Span::new(start, start + length) });
        rest = rest[length..].trim_start();
    }
    words
}

fn arrow_length(text: &str) -> usize {
    ARROWS.iter().find(|arrow| text.starts_with(**arrow)).map_or(0, |arrow| arrow.len())
}

fn left_side_length(text: &str) -> usize {
    let word = &text[..plain_length(text)];
    ARROWS
        .iter()
        .filter_map(|arrow| word.find(arrow))
        .filter(|&at| at > 0)
        .fold(word.len(), usize::min)
}

/// Bars end a word, except in an operator such as `||` or `|=`.
fn plain_length(text: &str) -> usize {
    let is_operator = |c: char| c.is_ascii_punctuation() && !"'\"()[]{}<%".contains(c);
    match text.strip_prefix('|') {
        Some(rest) => {
            let after = rest.trim_start_matches(is_operator);
            if after.starts_with(char::is_whitespace) { text.len() - after.len() } else { 1 }
        }
        None => text.find(|c: char| c.is_whitespace() || c == '|').unwrap_or(text.len()),
    }
}

/// The length of `'|'`, `"end if"` or `<if statement>`.
fn enclosed_length(text: &str) -> Option<usize> {
    let text = &text[..text.floor_char_boundary(LONGEST_ENCLOSED)];
    let after = if let Some(inner) = text.strip_prefix('<') {
        let after = inner.trim_start_matches(fits_in_brackets);
        let name = &inner[..inner.len() - after.len()];
        let is_name = name.starts_with(char::is_alphabetic) && !name.ends_with([' ', '-']);
        after.strip_prefix('>').filter(|_| is_name)?
    } else {
        QUOTES.iter().find_map(|[open, close]| text.strip_prefix(open)?.split_once(close))?.1
    };
    let ends = after.starts_with(|c: char| c.is_whitespace() || "|<".contains(c));
    (ends || arrow_length(after) > 0).then_some(text.len() - after.len())
}
