//! Slips in the layout of a file, where a blank too many turns one kind of line into another.

use common::choice::Language;
use common::diagnostic::{Diagnostic, Fix};
use common::embedded::{self, PieceKind};
use common::source::{Edit, Source, Span};

use super::Names;
use crate::regex::{DEFINING_SIGNS, is_name_byte};

/// `digit = [0-9]`, `digit=[0-9]` and `digit [0-9];`.
pub(super) fn in_definition(
    source: &Source,
    name: Span,
    pattern: Span,
    names: &Names,
) -> Option<Diagnostic> {
    let text = source.slice(pattern);
    if text.ends_with("];") {
        let semicolon = Span { start: pattern.end - 1, ..pattern };
        let warning = Diagnostic::warning("this `;` is part of the pattern").at(semicolon);
        let fix = Fix::new("remove it", [Edit::new(semicolon, "")]);
        return Some(
            warning
                .help("a definition ends with its line; write `\";\"` to match one")
                .with_fix(fix),
        );
    }
    let sign = DEFINING_SIGNS.into_iter().find(|sign| text.starts_with(sign))?;
    let rest = text[sign.len()..].trim_start();
    let is_spaced = sign.len() + rest.len() < text.len();
    // The reader of patterns refuses the blank where the definition is used.
    let is_slip = if is_spaced {
        !names.used.contains(source.slice(name))
    } else {
        name.end == pattern.start
    };
    let is_comment = rest.starts_with("/*") || rest.starts_with("//");
    (is_slip && !rest.is_empty() && !is_comment).then(|| {
        let span = Span { end: pattern.end - rest.len() as u32, start: name.end };
        Diagnostic::warning(format!("`{sign}` is part of the pattern"))
            .at(Span { end: pattern.start + sign.len() as u32, ..pattern })
            .help("a definition is a name, a blank and a pattern, as in `digit [0-9]`")
            .with_fix(Fix::new(format!("remove the `{sign}`"), [Edit::new(span, " ")]))
    })
}

/// `[0-9] + return N;` and `{letter} {digit}* return N;`.
pub(super) fn pattern_in_action(
    source: &Source,
    action: Span,
    names: &Names,
) -> Option<Diagnostic> {
    let word = source.slice(action).split(char::is_whitespace).next()?;
    let reference =
        word.trim_start_matches('(').strip_prefix('{').and_then(|rest| rest.split_once('}'));
    let is_class = word.starts_with('[')
        && word.contains('-')
        && word.trim_end_matches(['*', '+', '?']).ends_with(']');
    let is_pattern = ["*", "+", "?"].contains(&word) && !source.slice(action).contains('=')
        || is_class
        || reference.is_some_and(|(name, _)| names.defined.contains(name));
    is_pattern.then(|| {
        Diagnostic::warning(format!("`{word}` is read as code"))
            .label(
                Span { end: action.start + word.len() as u32, ..action },
                "the action starts here",
            )
            .help("white space ends a pattern; take it out, or write `\" \"` to match it")
    })
}

/// Each line of indented `code` that starts with a name which is used and never defined.
pub(super) fn indented_definitions(source: &Source, code: Span, names: &Names) -> Vec<Diagnostic> {
    let check = |line: Span| {
        let name = source.slice(line).split_whitespace().next()?;
        (names.used.contains(name) && !names.defined.contains(name))
            .then(|| indented(source, line, "definition"))
    };
    source.lines(code).filter_map(check).collect()
}

/// The first line of indented `code` before the rules that begins as no statement does.
pub(super) fn indented_rule(source: &Source, code: Span, language: Language) -> Option<Diagnostic> {
    let (mut is_line_start, mut is_statement_start) = (true, true);
    let text = source.slice(code);
    let first = embedded::pieces(text, language).find(|piece| {
        if matches!(piece.kind, PieceKind::Space | PieceKind::Comment) {
            is_line_start |= piece.text == "\n";
            return false;
        }
        let is_rule =
            is_line_start && is_statement_start && starts_like_rule(&text[piece.range.start..]);
        (is_line_start, is_statement_start) = (false, [";", "}"].contains(&piece.text));
        is_rule
    })?;
    Some(indented(source, source.line_at(code.start + first.range.start as u32), "rule"))
}

fn starts_like_rule(line: &str) -> bool {
    let len = |text: &str| text.bytes().take_while(is_name_byte).count();
    let (word, rest) = line.split_at(len(line));
    match line.as_bytes() {
        [b'[', b'[', next, ..] => *next == b':',
        [b'[' | b'"' | b'\\' | b'<' | b'^', ..] | [b'.', b' ' | b'\t' | b'|' | b'*' | b'+', ..] => {
            true
        }
        [b'{', ..] => len(&line[1..]) > 0 && line[1 + len(&line[1..])..].starts_with('}'),
        _ if word.is_empty() || ["else", "do", "try", "loop", "unsafe"].contains(&word) => false,
        _ => {
            let action = rest.trim_start_matches([' ', '\t']);
            action.len() < rest.len()
                && (action.starts_with("return ") || action.starts_with("{ return"))
        }
    }
}

fn indented(source: &Source, line: Span, what: &str) -> Diagnostic {
    let start = line.end - source.slice(line).trim_start().len() as u32;
    Diagnostic::warning(format!("this line is indented, so it is code and no {what}"))
        .label(Span { start, ..line }, "it is copied into the scanner as it is")
        .help(format!("a {what} starts in the first column"))
        .with_fix(Fix::new("remove the indentation", [Edit::new(Span { end: start, ..line }, "")]))
}
