//! A step as a line of text.

use super::state::View;
use super::{Step, StepKind};
use crate::show;

/// The column at which the effects of a step start.
const EFFECTS_AT: usize = 44;
/// Calls indent the lines, and the stack is listed, up to this depth.
const DEEPEST: usize = 10;

pub fn step(step: &Step, view: &View) -> String {
    let mut depth =
        view.depth() - usize::from(view.frames().first().is_some_and(|it| view.is_script(it)));
    let mut effects: Vec<String> =
        step.changes.iter().map(|it| format!("{} = {}", it.name, it.value)).collect();
    effects.extend((step.omitted > 0).then(|| format!("and {} more", step.omitted)));
    let action = match (step.kind, &step.value) {
        (StepKind::Call, _) => format!("call {}", step.text),
        (StepKind::Return, Some(value)) => format!("{} returns {value}", step.text),
        (StepKind::Return, None) => format!("{} returns", step.text),
        (_, value) => {
            effects.extend(value.as_ref().map(|value| format!("is {value}")));
            step.text.clone()
        }
    };
    if matches!(step.kind, StepKind::Call | StepKind::Return) {
        effects.push(stack(view));
        depth -= 1;
    }
    let (line, indentation) =
        (show::line(step.span.start, view.source), "  ".repeat(depth.min(DEEPEST)));
    let start = format!("{line:>4} | {indentation}{action}");
    format!("{start:EFFECTS_AT$}  {}", effects.join(", ")).trim_end().to_owned() + "\n"
}

fn stack(view: &View) -> String {
    let shown = &view.frames()[view.frames().len().saturating_sub(DEEPEST)..];
    let names: Vec<&str> =
        shown.iter().map(|frame| &*view.program.functions[frame.function].name).collect();
    match view.depth() - shown.len() {
        0 => format!("stack: {}", names.join(" > ")),
        hidden => format!("stack: ({hidden} more) > {}", names.join(" > ")),
    }
}
