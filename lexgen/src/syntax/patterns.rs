//! Finds where a pattern ends, and the `{name}`s in it, whether or not it makes sense.
//!
//! White space ends a pattern, but not in a string, a class, a comment or `(?x: )`.

use common::source::Span;

use crate::regex::is_name_byte;

/// The end of the pattern at `start`. It is an `Err` if a string, a class, a comment or a `(?x:`
/// is still open there.
pub(super) fn end(text: &str, start: usize) -> Result<usize, usize> {
    walk(text.as_bytes(), start, &mut |_, _| {})
}

/// The names of the definitions that the pattern at `span` uses, without their braces. Under
/// `unicode`, the braces of `\p{L}` and `\u{E9}` hold no such name.
pub(crate) fn references(text: &str, span: Span, unicode: bool) -> Vec<Span> {
    let mut names = Vec::new();
    pieces(text, span, |start, piece| {
        let is_escape = matches!(text.as_bytes()[..start], [.., b'\\', b'p' | b'P' | b'u' | b'x']);
        if matches!(piece, [b'{', .., b'}']) && !(unicode && is_escape) {
            names.push(Span::new(start + 1, start + piece.len() - 1));
        }
    });
    names
}

/// The pattern at `span`, without the comment after it. Of each string, class, escape, comment and
/// `{name}` only the first byte is left, and NULs take the place of the others. A class keeps its `]`.
pub(crate) fn bare_text(text: &str, span: Span) -> String {
    let mut bare = Vec::new();
    pieces(text, span, |start, piece| {
        bare.resize(start - span.start as usize, b' ');
        bare.push(piece[0]);
        bare.resize(bare.len() + piece.len() - 1, 0);
        if let ([b'[', .., b']'], Some(last)) = (piece, bare.last_mut()) {
            *last = b']';
        }
    });
    String::from_utf8(bare).unwrap_or_default()
}

/// Visits the pieces of the pattern at `span`. A definition goes on after a blank, for use in
/// `(?x: )`, unless a comment follows.
fn pieces(text: &str, span: Span, mut visit: impl FnMut(usize, &[u8])) {
    let (text, mut start) = (&text.as_bytes()[..span.end as usize], span.start as usize);
    loop {
        start = text.len() - text[start..].trim_ascii_start().len();
        let is_comment =
            start > span.start as usize && matches!(text[start..], [b'/', b'/' | b'*', ..]);
        if is_comment {
            return;
        }
        match walk(text, start, &mut visit) {
            Ok(end) if end > start => start = end,
            _ => return,
        }
    }
}

/// Gives each piece with its offset to `visit`: a string, a class, an escape, a comment, a `{name}`
/// or else one byte.
fn walk(
    text: &[u8],
    mut offset: usize,
    visit: &mut impl FnMut(usize, &[u8]),
) -> Result<usize, usize> {
    // Whether white space is ignored, here and outside each open group.
    let (mut is_free, mut outer) = (false, Vec::new());
    loop {
        let rest = &text[offset..];
        let len = match rest {
            [] | [b'\n', b'%', b'%', ..] => return if is_free { Err(offset) } else { Ok(offset) },
            [b' ' | b'\t' | b'\n' | b'\r', ..] if !is_free => return Ok(offset),
            [b'"', ..] => string_len(rest),
            [b'[', b'\n', ..] => Ok(1),
            [b'[', ..] => class_len(rest),
            [b'(', b'?', b'#', ..] => comment_len(rest, "(?#", ")"),
            [b'/', b'*', ..] if is_free => comment_len(rest, "/*", "*/"),
            [b'(', inside @ ..] => {
                outer.push(is_free);
                is_free = free_spacing(inside).unwrap_or(is_free);
                Ok(1)
            }
            [b')', ..] => {
                is_free = outer.pop().unwrap_or(false);
                Ok(1)
            }
            [b'{', b'A'..=b'Z' | b'a'..=b'z' | b'_', ..] => {
                let len = 1 + rest[1..].iter().take_while(|byte| is_name_byte(byte)).count();
                Ok(if rest.get(len) == Some(&b'}') { len + 1 } else { 1 })
            }
            _ => Ok(spaced_property_len(rest).unwrap_or(character_len(rest))),
        };
        let len = len.map_err(|len| offset + len)?;
        visit(offset, &rest[..len]);
        offset += len;
    }
}

/// One byte, or a backslash and the character after it.
fn character_len(text: &[u8]) -> usize {
    match text {
        [b'\\', next, rest @ ..] if *next != b'\n' => {
            2 + rest.iter().take_while(|&&byte| byte & 0xC0 == 0x80).count()
        }
        _ => 1,
    }
}

/// `\p{Script = Greek}`.
fn spaced_property_len(text: &[u8]) -> Option<usize> {
    let [b'\\', b'p' | b'P', b'{', name @ ..] = text else { return None };
    let belongs = |byte: &&u8| byte.is_ascii_alphanumeric() || b" _-=:.".contains(byte);
    let len = name.iter().take_while(belongs).count();
    (name[..len].contains(&b' ') && name.get(len) == Some(&b'}')).then_some(r"\p{}".len() + len)
}

fn string_len(text: &[u8]) -> Result<usize, usize> {
    let mut len = 1;
    loop {
        match &text[len..] {
            [] | [b'\n', ..] => return Err(len),
            [b'"', ..] => return Ok(len + 1),
            rest => len += character_len(rest),
        }
    }
}

fn class_len(text: &[u8]) -> Result<usize, usize> {
    let first = 1 + usize::from(text[1..].starts_with(b"^"));
    let mut len = first;
    loop {
        match &text[len..] {
            [] | [b'\n', ..] => return Err(len),
            [b']', ..] if len > first => return Ok(len + 1),
            rest => len += posix_class_len(rest).unwrap_or_else(|| range_len(rest)),
        }
    }
}

/// `[:alpha:]` or `[:^alpha:]`.
fn posix_class_len(text: &[u8]) -> Option<usize> {
    let rest = text.strip_prefix(b"[:")?;
    let name = rest.strip_prefix(b"^").unwrap_or(rest);
    let len = name.iter().take_while(|byte| byte.is_ascii_alphabetic()).count();
    let after = name[len..].strip_prefix(b":]").filter(|_| len > 0)?;
    Some(text.len() - after.len())
}

/// `a` or `a-z`, in a class.
fn range_len(text: &[u8]) -> usize {
    let len = character_len(text);
    match &text[len..] {
        [b'-', next, ..] if !b"]\n".contains(next) => len + 1 + character_len(&text[len + 1..]),
        _ => len,
    }
}

fn comment_len(text: &[u8], opening: &str, closing: &str) -> Result<usize, usize> {
    let mut windows = text[opening.len()..].windows(closing.len());
    let len = windows.position(|window| window == closing.as_bytes()).ok_or(text.len())?;
    Ok(opening.len() + len + closing.len())
}

/// What the `?is-x:` that opens a group says about white space.
fn free_spacing(group: &[u8]) -> Option<bool> {
    let rest = group.strip_prefix(b"?")?;
    let flags = &rest[..rest.iter().take_while(|byte| b"isx-".contains(byte)).count()];
    let last = flags.iter().rposition(|&flag| flag == b'x')?;
    Some(!flags[..last].contains(&b'-'))
}
