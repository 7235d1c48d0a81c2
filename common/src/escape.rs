//! Keeps the user's names and text as text, in every notation that we write.

use std::fmt::Write;

use crate::encoding::{printable, to_bytes};

/// A C string literal, quotes included, with the bytes of `text`.
pub fn c_string(text: &str) -> String {
    let mut literal = String::from('"');
    for &byte in to_bytes(text).iter() {
        match byte {
            b'"' | b'\\' => literal.extend(['\\', char::from(byte)]),
            b'\n' => literal.push_str("\\n"),
            // Two question marks in a row could open a trigraph.
            b'?' if literal.ends_with('?') => literal.push_str("\\?"),
            b' '..=b'~' => literal.push(char::from(byte)),
            _ => drop(write!(literal, "\\{byte:03o}")),
        }
    }
    literal + "\""
}

/// A C string literal of the same value as the user's `literal`, without trigraphs and without
/// characters that change the direction of the text around them.
pub fn c_literal(literal: &str) -> String {
    let mut escaped = String::new();
    for character in literal.chars() {
        match character {
            '?' if escaped.ends_with('?') => escaped.push_str("\\?"),
            _ if is_direction_mark(character) => {
                escaped += c_string(&character.to_string()).trim_matches('"')
            }
            _ => escaped.push(character),
        }
    }
    escaped
}

fn is_direction_mark(character: char) -> bool {
    matches!(character, '\u{61C}' | '\u{200E}' | '\u{200F}' | '\u{202A}'..='\u{202E}' | '\u{2066}'..='\u{2069}')
}

/// A Rust string literal, quotes included.
pub fn rust_string(text: &str) -> String {
    format!("{text:?}")
}

/// One line that is safe inside `/* */` or after `//`, in C and in Rust.
pub fn comment(text: &str) -> String {
    if text.bytes().all(|byte| matches!(byte, b' '..=b'~') && !b"*?\\".contains(&byte)) {
        return text.to_owned();
    }
    let line = printable(text).replace(['\n', '\t'], " ").replace(is_direction_mark, "\u{FFFD}");
    let line = line.replace("*/", "* /").replace("/*", "/ *").replace("??", "? ?");
    let line = line.replace("??", "? ?");
    if line.trim_end().ends_with('\\') { line + "." } else { line }
}

/// A quoted DOT string. Newlines become centred line breaks.
pub fn dot_string(text: &str) -> String {
    let inner = printable(&within_label(text))
        .replace('\\', "\\\\")
        .replace('"', "\\\"")
        .replace('&', "&amp;");
    format!("\"{}\"", inner.replace('\n', "\\n"))
}

/// Text for an HTML-like DOT label. Graphviz reads `\N` and its like even there.
pub fn dot_html(text: &str) -> String {
    html(&within_label(text)).replace('\\', "\\\\")
}

/// Lines for an HTML-like DOT label, set flush left.
pub fn dot_lines(text: &str) -> String {
    dot_html(text).lines().flat_map(|line| [line, "<br align=\"left\"/>"]).collect()
}

/// `text` without the middle of a very long line, and without its middle lines if it has very many.
/// Graphviz reads no run of more than 16,384 bytes, and lays out nothing beyond 65,535 points.
fn within_label(text: &str) -> String {
    fn ends<T>(items: impl Iterator<Item = T>, ellipsis: T) -> Vec<T> {
        const MOST: usize = 1000;
        let mut items: Vec<T> = items.collect();
        if items.len() > MOST {
            items.splice(MOST / 2..items.len() - MOST / 2, [ellipsis]);
        }
        items
    }
    let lines = ends(text.split('\n'), "…").into_iter();
    lines.map(|line| String::from_iter(ends(line.chars(), '…'))).collect::<Vec<_>>().join("\n")
}

/// Text for an HTML element or attribute.
pub fn html(text: &str) -> String {
    let mut escaped = String::with_capacity(text.len());
    for character in printable(text).chars() {
        match character {
            '&' => escaped.push_str("&amp;"),
            '<' => escaped.push_str("&lt;"),
            '>' => escaped.push_str("&gt;"),
            '"' => escaped.push_str("&quot;"),
            '\'' => escaped.push_str("&#39;"),
            _ => escaped.push(character),
        }
    }
    escaped
}

/// Text for a Markdown paragraph or table cell.
pub fn markdown(text: &str) -> String {
    let mut escaped = String::with_capacity(text.len());
    for character in printable(text).chars() {
        match character {
            '\n' => escaped.push_str("<br>"),
            '\\' | '`' | '*' | '_' | '[' | ']' | '<' | '|' | '&' | '~' | '$' | '#' => {
                escaped.extend(['\\', character]);
            }
            _ => escaped.push(character),
        }
    }
    escaped
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn nothing_breaks_out() {
        assert_eq!(c_string("\"é??/\\"), r#""\"\303\251?\?/\\""#);
        assert_eq!(c_literal("\"é??\u{202E}\""), r#""é?\?\342\200\256""#);
        assert_eq!(dot_lines("\\N\n<"), r#"\\N<br align="left"/>&lt;<br align="left"/>"#);
        assert_eq!(dot_string(&"x\n".repeat(9000)).matches('x').count(), 999);
        assert_eq!(comment("a/*/\nb\\"), "a/ * / b\\.");
        assert_eq!(dot_string("\"\\N"), r#""\"\\N""#);
        assert_eq!(html("<b a='&'>"), "&lt;b a=&#39;&amp;&#39;&gt;");
        assert_eq!(markdown("a|*<"), r"a\|\*\<");
    }
}
