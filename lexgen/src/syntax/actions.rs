//! Finds the end of an action: the first newline outside braces, comments and literals.

use common::choice::Language;
use common::diagnostic::Diagnostic;
use common::embedded;
use common::source::Span;

use super::lines::{Lines, is_blank, name_of, unclosed};

/// Reads the code that starts here, and the end of its last line.
pub(super) fn read(lines: &mut Lines, language: Language) -> Result<Span, Diagnostic> {
    if lines.rest().starts_with("%{") {
        let span = lines.percent_block(language)?;
        lines.next_line();
        return Ok(span);
    }
    let (start, rest) = (lines.offset, lines.rest());
    let mut open: Vec<usize> = Vec::new();
    // A lone quote is legal in text that the C preprocessor skips, so it is only a suspect.
    let mut suspect = None;
    for piece in embedded::pieces(rest, language) {
        let place = start + piece.range.start;
        match piece.text {
            "{" => open.push(place),
            // Rust needs no braces around an expression of several lines.
            "(" | "[" if language == Language::Rust => open.push(place),
            "}" => drop(open.pop()),
            ")" | "]" if language == Language::Rust => drop(open.pop()),
            "\n" if open.is_empty() => {
                lines.offset = place + 1;
                let code = rest[..piece.range.start].trim_end_matches(is_blank);
                return Ok(Span::new(start, start + code.len()));
            }
            "\n" if rest[piece.range.end..].starts_with("%%") => {
                lines.offset = place + 1;
                return Err(runaway(lines, open[0], suspect));
            }
            _ if !piece.closed => suspect = suspect.or(Some((name_of(&piece), place))),
            _ => {}
        }
    }
    lines.offset = lines.text.len();
    Err(match (open.first(), suspect) {
        (Some(&opening), _) => runaway(lines, opening, suspect),
        (None, Some((what, place))) => unclosed(what, place),
        (None, None) => unclosed("action", start),
    })
}

fn runaway(lines: &Lines, opening: usize, suspect: Option<(&str, usize)>) -> Diagnostic {
    let fault = unclosed(&format!("`{}`", &lines.text[opening..=opening]), opening);
    match suspect {
        Some((what, place)) => fault.label(place..place + 1, format!("nor is this {what}")),
        None => fault.note("the action runs on to the end of the rules"),
    }
}
