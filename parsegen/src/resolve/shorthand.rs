//! Finds where a Rust action writes `Point { $x, $y }` for `Point { x: $x, y: $y }`.

use common::choice::Language;
use common::embedded::{Piece, PieceKind, pieces};
use rustc_hash::FxHashMap;

/// What is known of the text within one pair of brackets.
#[derive(Clone, Copy, Default)]
struct Brackets {
    /// They are braces after a capitalised name, as those of a struct are.
    follow_name: bool,
    /// They may be a block all the same, as in `if x == LIMIT { $y }`.
    may_be_block: bool,
    /// They are within a macro, whose syntax is its own. `vec!` takes expressions.
    is_in_macro: bool,
    /// The current statement in them has a word like `if`, after which a block is due.
    awaits_block: bool,
}

/// The offset in `code` of each `$name` that is a whole field of a struct, with its name.
pub(super) fn fields(code: &str) -> FxHashMap<usize, &str> {
    let is_code = |piece: &Piece| !matches!(piece.kind, PieceKind::Space | PieceKind::Comment);
    let all: Vec<Piece> = pieces(code, Language::Rust).filter(is_code).collect();
    let text = |index: usize| all.get(index).map_or("", |piece| piece.text);
    let (mut found, mut outer, mut inner) = (FxHashMap::default(), Vec::new(), Brackets::default());
    for (index, piece) in all.iter().enumerate().skip(1) {
        match (text(index - 1), piece.text) {
            (before, bracket @ ("(" | "[" | "{")) => {
                let callee = text(index.saturating_sub(2));
                let is_macro = before == "!" && callee.ends_with(char::is_alphanumeric);
                outer.push(inner);
                inner = Brackets {
                    follow_name: bracket == "{" && before.starts_with(char::is_uppercase),
                    may_be_block: inner.awaits_block,
                    is_in_macro: inner.is_in_macro || is_macro && callee != "vec",
                    awaits_block: false,
                };
            }
            (_, ")" | "]" | "}") => inner = outer.pop().unwrap_or_default(),
            (_, "if" | "while" | "for" | "match") | ("-", ">") => inner.awaits_block = true,
            (_, ";") | ("=", ">") => inner.awaits_block = false,
            (before @ ("{" | ","), "$") if inner.follow_name && !inner.is_in_macro => {
                let (name, after) = (text(index + 1), text(index + 2));
                let is_alone = (before, after) == ("{", "}");
                if name.starts_with(|first: char| first.is_alphabetic() || first == '_')
                    && matches!(after, "," | "}")
                    && !(is_alone && inner.may_be_block)
                {
                    found.insert(piece.range.start, name);
                }
            }
            _ => {}
        }
    }
    found
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn only_a_whole_field_of_a_struct_is_short() {
        let code = "{ A { $a, z: f(1, $no, 2), $b, y: $no, $1, $c }; vec![B { $d }]; { $no };
            if x == C { $no } else { m!(D { $no, $no }) }; || -> E { $no };
            match x { F if y => G { $e }, _ => H { $no.x } } }";
        let mut names: Vec<&str> = fields(code).into_values().collect();
        names.sort_unstable();
        assert_eq!(names, ["a", "b", "c", "d", "e"]);
    }
}
