//! What `--parse --all-trees` prints: the number of trees, and the first of them.

use common::choice::Format;
use serde_json::{Value, json};

use super::document::{Document, render};
use super::spelling::{json_text, name, names, rules_json};
use super::tree;
use crate::forest::Count;
use crate::grammar::{Grammar, Terminal};
use crate::tree::ParseTree;

pub(crate) fn accepted(
    grammar: &Grammar,
    count: &Count,
    trees: &[ParseTree],
    format: Format,
) -> String {
    let (number, summary) = match count {
        Count::Infinite => ("\"infinite\"".to_owned(), "infinitely many trees".to_owned()),
        Count::Finite(count) if *count == 1_u8.into() => ("1".to_owned(), "1 tree".to_owned()),
        Count::Finite(count) => (count.to_string(), format!("{count} trees")),
    };
    let json = || {
        let forest = Value::from_iter(trees.iter().map(|it| tree::json(grammar, it)));
        json!({"accepted": true, "trees": null, "rules": rules_json(grammar), "forest": forest})
    };
    let document = || {
        let mut document = Document::default();
        for (index, tree) in trees.iter().enumerate() {
            tree::add(&mut document, format!("Tree {}", index + 1), grammar, tree);
        }
        document.sentence(match *count == Count::Finite(trees.len().into()) {
            true => format!("accepted, with {summary}"),
            false => format!("accepted, with {summary}; {} shown", trees.len()),
        });
        document
    };
    match format {
        Format::Dot => tree::dot_side_by_side(grammar, trees, &summary),
        // A `Value` cannot hold a number of any size, though JSON can.
        Format::Json => json_text(&json()).replacen("null", &number, 1),
        _ => render(format, json, document),
    }
}

/// No sentence goes on with the token `found`, at `position`.
pub(crate) fn rejected(
    grammar: &Grammar,
    (position, found): (usize, Terminal),
    expected: &[Terminal],
    format: Format,
) -> String {
    let json = || {
        json!({
            "accepted": false,
            "trees": 0,
            "position": position,
            "found": (found != Terminal::UNDEFINED).then(|| name(grammar, found)),
            "expected": names(grammar, expected.iter().copied()),
        })
    };
    let document = || {
        let mut document = Document::default();
        document.sentence("rejected, with 0 trees");
        document
    };
    render(format, json, document)
}
