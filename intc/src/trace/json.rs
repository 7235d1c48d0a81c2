//! The steps as one JSON document, written a step at a time, each on a line of its own.

use serde_json::{Value as Json, json};

use super::state::{Variable, View};
use super::values::Shown;
use super::{Step, StepKind};
use crate::value::Value;

const OPENING: &str = "{\"steps\": [";

/// The step with the given `number`, counted from 1.
pub fn step(number: u64, step: &Step, output: &[u8], view: &View) -> String {
    let variables = |list: &[Variable]| Json::from_iter(list.iter().map(variable));
    let frames = view.frames().iter().map(|frame| {
        json!({
            "function": &*view.program.functions[frame.function].name,
            "line": view.source.file_and_line(frame.place.start).1,
            "variables": variables(&view.variables(frame)),
        })
    });
    let heap = view.heap().into_iter().map(|(summary, block)| {
        let mut json = variable(&block);
        json["size"] = summary.size.into();
        json["line"] = view.source.file_and_line(summary.created.start).1.into();
        json
    });
    let position = view.source.position(step.span.start);
    let json = json!({
        "event": match step.kind {
            StepKind::Call => "call",
            StepKind::Statement => "statement",
            StepKind::Condition => "condition",
            StepKind::Return => "return",
            StepKind::Fault => "fault",
        },
        "file": position.file,
        "line": position.line,
        "column": position.column,
        "text": step.text,
        "value": step.value.as_ref().map(value),
        "changes": variables(&step.changes),
        "output": String::from_utf8_lossy(output),
        "depth": view.depth(),
        "frames": Json::from_iter(frames),
        "globals": variables(&view.globals()),
        "heap": Json::from_iter(heap),
    });
    format!("{}\n{json}", if number == 1 { OPENING } else { "," })
}

/// What follows the last of `count` steps: the output since then, and the status unless a fault came.
pub fn end(count: u64, output: &[u8], status: Option<u8>) -> String {
    let (opening, output) =
        (if count == 0 { OPENING } else { "" }, json!(String::from_utf8_lossy(output)));
    format!("{opening}\n], \"output\": {output}, \"status\": {}}}\n", json!(status))
}

fn variable(it: &Variable) -> Json {
    json!({ "name": it.name, "type": it.ty, "address": it.address.map(address), "value": value(&it.value) })
}

/// A string, since 64 bits are more than many readers keep of a number.
fn address(pointer: Value) -> String {
    format!("{:#x}", pointer.0)
}

fn value(shown: &Shown) -> Json {
    match *shown {
        Shown::Unset => Json::Null,
        Shown::Truth(holds) => holds.into(),
        Shown::Number(number, _, scalar) if scalar.is_signed() => number.signed().into(),
        Shown::Number(number, _, scalar) if !scalar.is_floating() => number.0.into(),
        Shown::Number(number, ..) if number.float().is_finite() => number.float().into(),
        Shown::Number(..) | Shown::More => shown.to_string().into(),
        Shown::Text(ref text) => String::from_utf8_lossy(text).into(),
        Shown::Pointer(ref words, target) => {
            json!({ "pointer": words, "address": target.map(address) })
        }
        Shown::Array(ref parts) => parts.iter().map(|part| value(&part.value)).collect(),
        Shown::Record(ref parts) => {
            parts.iter().map(|part| (part.name.clone(), value(&part.value))).collect()
        }
    }
}
