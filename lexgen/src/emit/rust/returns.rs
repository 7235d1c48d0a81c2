//! Lets `return` in an action take all that the action's last expression may be.
//!
//! An action becomes a function that gives a `Result`, so that `?` works. `return Token::If` has
//! to give that type too, and so becomes `return yy_outcome(Token::If)`. A `return` in a closure
//! or a function inside the action is not the action's, and stays.

use common::choice::Language;
use common::embedded::{self, Piece, PieceKind};

/// `action`, with the value of each of its own `return`s converted.
pub(super) fn converted(action: &str) -> String {
    let pieces: Vec<Piece<'_>> = embedded::pieces(action, Language::Rust)
        .filter(|piece| !matches!(piece.kind, PieceKind::Space | PieceKind::Comment))
        .collect();
    let words: Vec<&str> = pieces.iter().map(|piece| piece.text).collect();
    let mut insertions = Vec::new();
    let mut next = 0;
    while let Some(&word) = words.get(next) {
        let (before, after) = (&words[..next], &words[next + 1..]);
        match word {
            "return" => match expression_len(after) {
                0 => insertions.push((pieces[next].range.end, " yy_outcome(())")),
                len => {
                    insertions.push((pieces[next + 1].range.start, "yy_outcome("));
                    insertions.push((pieces[next + len].range.end, ")"));
                }
            },
            "fn" if after.first() != Some(&"(") => next += function_len(after),
            "|" if opens_closure(before) => {
                let parameters =
                    after.iter().position(|&word| word == "|").map_or(0, |last| last + 1);
                next += parameters + expression_len(&after[parameters..]);
            }
            _ => {}
        }
        next += 1;
    }
    insertions.sort_by_key(|&(offset, _)| offset);
    let (mut text, mut copied) = (String::new(), 0);
    for (offset, insertion) in insertions {
        text.extend([&action[copied..offset], insertion]);
        copied = offset;
    }
    text + &action[copied..]
}

/// A bar is an operator after an operand, and opens a closure where an operand is due.
fn opens_closure(before: &[&str]) -> bool {
    matches!(before, [.., "(" | "[" | "=" | ":" | "&" | "move" | "mut"] | [.., "=", ">"])
        || before.last() == Some(&",") && is_in_parentheses(before)
}

/// Tells a comma between arguments from one between arms, after which a pattern may open with `|`.
fn is_in_parentheses(before: &[&str]) -> bool {
    let mut depth = 0;
    let opening = before.iter().rfind(|word| {
        depth += depth_change(word);
        depth > 0
    });
    opening != Some(&"{")
}

/// The number of words before the `;`, `,` or closing bracket that ends an expression.
fn expression_len(words: &[&str]) -> usize {
    let (mut depth, mut generics) = (0, 0);
    for (index, &word) in words.iter().enumerate() {
        depth += depth_change(word);
        match word {
            "<" if generics > 0 || words[..index].ends_with(&[":", ":"]) => generics += 1,
            ">" if generics > 0 => generics -= 1,
            ";" | "," if depth == 0 && generics == 0 => return index,
            _ if depth < 0 => return index,
            _ => {}
        }
    }
    words.len()
}

/// The number of words up to the end of a function's body.
fn function_len(words: &[&str]) -> usize {
    let mut depth = 0;
    let ends = |word: &&str| {
        depth += depth_change(word);
        depth <= 0 && matches!(*word, "}" | ";")
    };
    words.iter().position(ends).map_or(words.len(), |last| last + 1)
}

fn depth_change(word: &str) -> isize {
    match word {
        "(" | "[" | "{" => 1,
        ")" | "]" | "}" => -1,
        _ => 0,
    }
}

#[cfg(test)]
mod tests {
    use super::converted;

    /// `«` and `»` stand for the conversion.
    fn check(expected: &str) {
        let action = expected.replace(" «()»", "").replace(['«', '»'], "");
        assert_eq!(converted(&action), expected.replace('«', "yy_outcome(").replace('»', ")"));
    }

    #[test]
    fn converts_the_returns_of_the_action() {
        check("{ if a | b || c { return «T::A(1, 2)»; } return «()»; }");
        check("{ /* return x */ \"return\" }");
        check("match x { 1 => return «f::<A, B>()», | 2 => { return «()» } }");
    }

    #[test]
    fn leaves_those_of_closures_and_functions() {
        check("{ fn f(a: [u8; 2]) -> u8 { return 1; } x.map(|a, b| { return a }); return «B» }");
        check("{ let f = || return 1; g(1, move |x| return x); return «h(|| { return 2 })»; }");
    }
}
