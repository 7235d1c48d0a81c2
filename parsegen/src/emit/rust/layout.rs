//! Marks in the output that are there for tools: for rustc's messages, and for rustfmt.

use common::choice::Language;
use common::code::Code;
use common::embedded::{Piece, PieceKind, pieces};
use common::escape;
use common::source::Source;

/// rustfmt obeys this whatever the condition, and rustc drops it. A plain `#[rustfmt::skip]` would
/// make the item count as the expansion of a macro, which changes what names may shadow.
const SKIP: &str = "#[cfg_attr(any(), rustfmt::skip)]\n";

/// The code of an action that stood at `offset` of `source`. Each line that rustc could quote opens
/// with its place in the grammar, as in `/* calc.y:12 */`.
pub(super) fn with_line_numbers(action: &str, source: &Source, offset: u32) -> Code {
    let (file, mut line) = source.file_and_line(offset);
    let file = escape::comment(file);
    let (mut text, mut is_marked) = (String::new(), false);
    for piece in pieces(action, Language::Rust) {
        // A line that begins inside a literal or a comment gets its mark after that.
        if !is_marked && piece.text != "\n" {
            text += &format!("/* {file}:{line} */ ");
        }
        text += piece.text;
        let line_ends = piece.text.matches('\n').count();
        line += line_ends;
        is_marked = line_ends == 0;
    }
    let (first, rest) = text.split_once('\n').unwrap_or((&text, ""));
    let mut code = Code::from(first);
    if !rest.is_empty() {
        code.verbatim(rest);
    }
    code
}

/// `file` in a form that rustfmt leaves as it is, so that it can be checked in.
///
/// One attribute for the whole file would be an error under `include!`. So each item gets its own,
/// before the comments that lead to it, and what stands between items is as rustfmt would put it.
pub(super) fn skipped_by_rustfmt(file: &str) -> String {
    let code: Vec<Piece> = pieces(file, Language::Rust).filter(is_code).collect();
    let (mut text, mut copied, mut first, mut depth) = (String::new(), 0, 0, 0_usize);
    for (index, piece) in code.iter().enumerate() {
        match piece.text {
            "(" | "[" | "{" => depth += 1,
            ")" | "]" | "}" => depth = depth.saturating_sub(1),
            _ => {}
        }
        let item = &code[first..=index];
        if depth == 0 && is_whole(item, code.get(index + 1)) {
            let written = file[copied..piece.range.end].trim_start();
            text += &match may_skip(item, written) {
                true => format!("\n{SKIP}{}\n", without_leading_empty_lines(written)),
                false => format!("\n{written}\n"),
            };
            (copied, first) = (piece.range.end, index + 1);
        }
    }
    match file[copied..].trim() {
        "" => text,
        rest => format!("{text}\n{rest}\n"),
    }
}

/// Clippy objects to an empty line between an attribute and its item, so those among the comments
/// before `item` become `//`.
fn without_leading_empty_lines(item: &str) -> String {
    let (mut text, mut is_empty) = (String::new(), false);
    for piece in pieces(item, Language::Rust) {
        if is_code(&piece) {
            return text + &item[piece.range.start..];
        }
        text.extend([if is_empty && piece.text == "\n" { "//" } else { "" }, piece.text]);
        is_empty = piece.text == "\n" || is_empty && piece.kind == PieceKind::Space;
    }
    text
}

fn is_code(piece: &Piece) -> bool {
    !matches!(piece.kind, PieceKind::Space | PieceKind::Comment)
}

/// Whether `item`, in which no bracket is open, ends before `next`.
fn is_whole(item: &[Piece], next: Option<&Piece>) -> bool {
    let opens_item = |next: &Piece| match next.text {
        "else" | "as" => false,
        text => text == "#" || next.kind == PieceKind::Word,
    };
    match item {
        [.., last] if last.text == "}" => next.is_none_or(opens_item),
        [_, second, .., last] if last.text == "]" => second.text == "!" && item[0].text == "#",
        [.., last] => last.text == ";",
        [] => false,
    }
}

/// No attribute may stand before an inner one. On `mod name;` it would also skip that other file.
fn may_skip(item: &[Piece], written: &str) -> bool {
    let leading = pieces(written, Language::Rust).take_while(|piece| !is_code(piece));
    let has_inner_comment = leading.into_iter().any(|piece| piece.text.get(2..3) == Some("!"));
    !has_inner_comment
        && match item {
            [first, second, ..] if (first.text, second.text) == ("#", "!") => false,
            [.., keyword, _, last] => (keyword.text, last.text) != ("mod", ";"),
            [_] => false,
            _ => true,
        }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn each_item_is_skipped_once() {
        let file = "//! a\n#![b] use c::{d}; mod e;\n\n\n  // f\nconst G: u8 = if h { 1 } else { 2 };\
            #[i] fn j() -> [u8; 1] { k; } l! { m } // n";
        let expected = "//! a\n#![b]|@use c::{d};|mod e;|@// f\nconst G: u8 = if h { 1 } else { 2 };|\
            @#[i] fn j() -> [u8; 1] { k; }|@l! { m }|// n";
        assert_eq!(
            skipped_by_rustfmt(file).trim().replace(SKIP, "@").replace("\n\n", "|"),
            expected
        );
    }

    #[test]
    fn no_empty_line_follows_the_attribute() {
        let skipped = skipped_by_rustfmt("/* a\n\n */\n\nfn b() {\n\n}");
        assert_eq!(skipped.replace(SKIP, "@"), "\n@/* a\n\n */\n//\nfn b() {\n\n}\n");
    }

    #[test]
    fn no_mark_gets_into_a_literal() {
        let action = "{ a(\"b\nc\");\n\n  d }";
        let code = with_line_numbers(action, &Source::new("g.y", format!("\n{action}")), 1);
        let expected = "/* g.y:2 */ { a(\"b\nc\"/* g.y:3 */ );\n\n/* g.y:5 */   d }\n";
        assert_eq!(code.finish(""), expected);
    }
}
