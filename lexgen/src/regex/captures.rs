//! Checks where a pattern's named captures stand, and finds those that a match may leave unset.

use common::diagnostic::Diagnostic;
use common::index::IdVec;
use common::source::Span;

use super::{Capture, CaptureId, Regex};

/// The captures of a rule, given the name of each and the place where it first stands.
pub(super) fn check(
    head: &Regex,
    tail: Option<&Regex>,
    names: &IdVec<CaptureId, (String, Span)>,
) -> Result<IdVec<CaptureId, Capture>, Diagnostic> {
    if names.is_empty() {
        return Ok(IdVec::new());
    }
    let mut head = head;
    while let Regex::Shortest(body) = head {
        head = body;
    }
    if let Some(capture) = tail.and_then(first) {
        return Err(Diagnostic::error("a capture cannot stand in trailing context")
            .label(names[capture].1, "this is not part of the token"));
    }
    if let Some(capture) = hidden(head) {
        return Err(Diagnostic::error(
            "a capture cannot stand inside `!`, `~`, `&` or `(?shortest:`",
        )
        .at(names[capture].1)
        .help("put it around the operator, as in `(?<body>~\"*/\")`"));
    }
    if let Some(capture) = nested(head, &mut Vec::new()) {
        return Err(Diagnostic::error("a capture cannot stand inside one of the same name")
            .at(names[capture].1));
    }
    let capture = |(id, (name, _)): (CaptureId, &(String, Span))| Capture {
        name: name.clone(),
        optional: !is_always_set(id, head),
    };
    Ok(names.entries().map(capture).collect())
}

fn first(regex: &Regex) -> Option<CaptureId> {
    match regex {
        Regex::Capture(capture, _) => Some(*capture),
        _ => regex.parts().iter().find_map(first),
    }
}

/// A capture under an operator that is worked out on a DFA, where its ends are lost.
fn hidden(regex: &Regex) -> Option<CaptureId> {
    match regex {
        Regex::Complement(_) | Regex::Intersection(_) | Regex::Shortest(_) => first(regex),
        _ => regex.parts().iter().find_map(hidden),
    }
}

fn nested(regex: &Regex, open: &mut Vec<CaptureId>) -> Option<CaptureId> {
    match regex {
        Regex::Capture(capture, _) if open.contains(capture) => Some(*capture),
        Regex::Capture(capture, body) => {
            open.push(*capture);
            let found = nested(body, open);
            open.pop();
            found
        }
        _ => regex.parts().iter().find_map(|part| nested(part, open)),
    }
}

fn is_always_set(capture: CaptureId, regex: &Regex) -> bool {
    match regex {
        Regex::Capture(found, _) if *found == capture => true,
        Regex::Repetition { min: 0, .. } => false,
        Regex::Alternation(parts) => parts.iter().all(|part| is_always_set(capture, part)),
        _ => regex.parts().iter().any(|part| is_always_set(capture, part)),
    }
}
