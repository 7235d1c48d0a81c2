//~ The words of messages, in parsers that have labels or repair.
use super::*; //~

/// A message names this many of the tokens that a repair inserts, or that it deletes.
const MOST_NAMED: usize = 4;

/// What a message calls the tokens that could have come: each name once, and the end last.
pub fn expected_names<'a>(
    expected: &[Expectation],
    token_name: impl Fn(Terminal) -> &'a str,
    caption_text: impl Fn(usize) -> &'a str,
) -> Vec<&'a str> {
    let mut sorted = expected.to_vec();
    sorted.sort_by_key(|&(terminal, caption)| (caption.is_none(), terminal == END));
    let mut names = Vec::new();
    for (terminal, caption) in sorted {
        let name = caption.map_or_else(|| token_name(terminal), |it| caption_text(it.number));
        if !names.contains(&name) {
            names.push(name);
        }
    }
    names
}

/// An edit of a repair, as a message needs it.
#[derive(Clone, Copy)]
pub struct NamedEdit<'a> {
    pub name: &'a str,
    pub is_insertion: bool,
    /// How many tokens of the input lie before it.
    pub position: usize,
}

/// Tells of a syntax error at the token `found`, by the `edits` of its repair if there are any.
pub fn write_message(
    out: &mut dyn core::fmt::Write,
    found: &str,
    expected: &[&str],
    edits: &[NamedEdit<'_>],
) -> core::fmt::Result {
    if edits.is_empty() {
        core::write!(out, "unexpected {found}")?;
        return write_list(out, ", expected ", expected, " or ", usize::MAX);
    }
    let places =
        edits.chunk_by(|one, next| next.position == one.position + usize::from(!one.is_insertion));
    for (index, place) in places.enumerate() {
        out.write_str(if index > 0 { ", then " } else { "" })?;
        let [deleted, inserted] = [false, true].map(|is_insertion| {
            let alike = place.iter().filter(|edit| edit.is_insertion == is_insertion);
            alike.map(|edit| edit.name).collect::<Vec<_>>()
        });
        write_list(out, "unexpected ", &deleted, " and ", MOST_NAMED)?;
        let opening = if deleted.is_empty() { "missing " } else { ", expected " };
        write_list(out, opening, &inserted, " and ", MOST_NAMED)?;
    }
    Ok(())
}

/// Writes `opening` and "a, b or c", or nothing if there are no `names`.
pub fn write_list(
    out: &mut dyn core::fmt::Write,
    opening: &str,
    names: &[&str],
    last_joint: &str,
    most: usize,
) -> core::fmt::Result {
    for (index, name) in names.iter().enumerate() {
        let joint = match names.len() - index {
            _ if index == 0 => opening,
            1 => last_joint,
            left if index + 1 == most => return core::write!(out, " and {left} more tokens"),
            _ => ", ",
        };
        core::write!(out, "{joint}{name}")?;
    }
    Ok(())
}
