//! A diagram as JSON. `docs/automata.md` describes the keys.

use common::encoding::printable;
use serde_json::{Value, json};

use super::diagram::{Diagram, Meaning, State, Working};
use crate::regex::ByteSet;

pub(super) fn print(diagram: &Diagram) -> String {
    let mut rules: Vec<Value> = (diagram.rules.iter().zip(1_usize..))
        .map(|(pattern, number)| json!({"rule": number, "pattern": printable(pattern)}))
        .collect();
    for (rule, token) in rules.iter_mut().zip(&diagram.tokens) {
        token.iter().for_each(|token| rule["token"] = json!(token));
    }
    let mut keys = Vec::new();
    match &diagram.working {
        Working::None => {}
        Working::Ends(ends) => {
            for (rule, ends) in rules.iter_mut().zip(ends) {
                rule["nullable"] = json!(ends.nullable);
                rule["first"] = json!(ends.first);
                rule["last"] = json!(ends.last);
            }
        }
        Working::Refinement(refinement) => {
            keys.push(list("rounds", refinement.rounds.iter().map(|(blocks, _)| json!(blocks))));
            keys.push(format!("\"all_rounds\": {}", refinement.is_complete));
            keys.push(format!("\"dead\": {}", json!(refinement.dead)));
            keys.push(format!("\"unreachable\": {}", json!(refinement.unreachable)));
        }
    }
    let states = list("states", diagram.states.iter().map(|it| state(diagram, it)));
    keys.splice(..0, [list("rules", rules.into_iter()), states]);
    printable(&format!("{{\n  {}\n}}\n", keys.join(",\n  ")))
}

/// A key with an array, an item to a line.
pub(super) fn list(key: &str, items: impl Iterator<Item = Value>) -> String {
    let lines: Vec<String> = items.map(|item| format!("\n    {item}")).collect();
    format!("\"{key}\": [{}{}]", lines.join(","), if lines.is_empty() { "" } else { "\n  " })
}

fn state(diagram: &Diagram, state: &State) -> Value {
    let mut value = json!({"name": state.name, "start": state.starts, "accepts": state.accepts});
    if let Some(token) = state.accepts.first().and_then(|&rule| diagram.token(rule)) {
        value["token"] = json!(token);
    }
    let meaning = match &state.meaning {
        Meaning::Itself => Value::Null,
        Meaning::Position(symbol) => json!(symbol),
        Meaning::Subset(members) | Meaning::Class(members) => json!(members),
        Meaning::Expressions(expressions) => {
            expressions.iter().map(|(rule, text)| json!({"rule": rule, "pattern": text})).collect()
        }
    };
    if let Some(key) = state.meaning.name() {
        value[key] = meaning;
    }
    let edges =
        state.edges.iter().map(|&(label, to)| transition(diagram, label, &diagram.states[to].name));
    value["transitions"] = edges.collect();
    value
}

fn transition(diagram: &Diagram, label: Option<ByteSet>, target: &str) -> Value {
    let mut value = json!({"on": label.map(|_| diagram.spell(label)), "to": target});
    match (label, &diagram.symbols) {
        (None, _) => {}
        (Some(bytes), None) => {
            value["bytes"] =
                bytes.ranges().map(|range| json!([range.start(), range.end()])).collect();
        }
        (Some(bytes), Some(symbols)) => {
            value["symbols"] = bytes.iter().map(|byte| json!(symbols[usize::from(byte)])).collect();
        }
    }
    value
}
