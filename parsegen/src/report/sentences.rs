//! `--show sentences`: the shortest sentences.

use common::choice::Format;
use serde_json::{Value, json};

use super::document::{Cell, Document, render};
use super::spelling::{names, sentence};
use crate::grammar::{Grammar, Terminal};

/// `is_all` tells that the language has no other sentence.
pub(crate) fn show(
    grammar: &Grammar,
    sentences: &[Vec<Terminal>],
    is_all: bool,
    format: Format,
) -> String {
    let json = || {
        let all = sentences.iter().map(|tokens| names(grammar, tokens.iter().copied()));
        json!({"sentences": Value::from_iter(all), "complete": is_all})
    };
    let document = || {
        let row = |tokens: &Vec<Terminal>| {
            vec![tokens.len().to_string().into(), Cell::Plain(sentence(grammar, tokens))]
        };
        let mut document = Document::default();
        let title = if is_all { "All the sentences" } else { "The shortest sentences" };
        document.table(title, ["Length", "Sentence"], sentences.iter().map(row));
        document
    };
    render(format, json, document)
}
