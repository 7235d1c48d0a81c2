//! `--show sets`: nullable, FIRST and FOLLOW.

use common::bit_set::BitSet;
use common::choice::Format;
use common::index::IdVec;
use serde_json::{Value, json};

use super::document::{Cell, Document, render};
use super::spelling::{names, set};
use crate::grammar::{Grammar, Nonterminal, Terminal};
use crate::sets::Sets;

pub(crate) fn show(grammar: &Grammar, sets: &Sets, format: Format) -> String {
    render(format, || json(grammar, sets), || document(grammar, sets))
}

fn json(grammar: &Grammar, sets: &Sets) -> Value {
    let by_name = |sets: &IdVec<Nonterminal, BitSet<Terminal>>| -> Value {
        let entries = sets.entries().skip(1);
        entries.map(|(left, set)| (grammar.name(left), names(grammar, set.iter()))).collect()
    };
    json!({
        "nullable": names(grammar, sets.nullable.iter()),
        "first": by_name(&sets.first),
        "follow": by_name(&sets.follow),
    })
}

fn document(grammar: &Grammar, sets: &Sets) -> Document {
    let row = |left| {
        vec![
            grammar.name(left).into(),
            if sets.nullable.contains(left) { "yes" } else { "no" }.into(),
            Cell::List(set(grammar, sets.first[left].iter())),
            Cell::List(set(grammar, sets.follow[left].iter())),
        ]
    };
    let mut document = Document::default();
    let heading = ["Nonterminal", "Nullable", "FIRST", "FOLLOW"];
    document.table(heading, grammar.nonterminals.ids().skip(1).map(row));
    document
}
