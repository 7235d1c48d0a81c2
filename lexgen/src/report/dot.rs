//! A diagram as a Graphviz picture.

use common::code::Code;
use common::escape::dot_string;

use super::diagram::{Diagram, Meaning, State, wrapped_set};

const STYLE: &str = r##"rankdir=LR; nodesep=0.3; ranksep=0.35;
graph [fontname="Helvetica"];
node [fontname="Helvetica", shape=circle, style="filled,rounded", fillcolor="#f3f6fa", margin=0.05];
edge [fontname="Helvetica", arrowsize=0.7];"##;
const ACCEPTING: &str = r##", peripheries=2, fillcolor="#d9f0dc""##;
const EMPTY_EDGE: &str = r##", color="#808890", fontcolor="#606870""##;

pub(super) fn print(diagram: &Diagram) -> String {
    let mut code = Code::new();
    code.open(format!("digraph {} {{", dot_string(diagram.title))).line(STYLE);
    for (index, state) in diagram.states.iter().enumerate() {
        code.line(format!("s{index} [{}];", attributes(diagram, state)));
        if !state.starts.is_empty() {
            let names = if diagram.names_starts { state.starts.join("\n") } else { String::new() };
            let label = dot_string(&names);
            code.line(format!(
                "start{index} [shape=none, style=\"\", width=0, height=0, label={label}];"
            ));
            code.line(format!("start{index} -> s{index};"));
        }
    }
    for (index, state) in diagram.states.iter().enumerate() {
        for (target, label) in diagram.arrows(state) {
            let style = if label == "ε" { EMPTY_EDGE } else { "" };
            code.line(format!("s{index} -> s{target} [label={}{style}];", dot_string(&label)));
        }
    }
    code.close("}").finish("")
}

fn attributes(diagram: &Diagram, state: &State) -> String {
    let mut lines = vec![state.name.clone()];
    match &state.meaning {
        Meaning::Itself | Meaning::Position(_) => {}
        Meaning::Class(members) | Meaning::Subset(members) if *members == lines => {}
        Meaning::Class(members) => lines = vec![wrapped_set(members, 16)],
        Meaning::Subset(members) => lines.push(wrapped_set(members, 16)),
        Meaning::Expressions(_) => lines.push(diagram.explain(state)),
    }
    lines.extend(diagram.caption(state));
    let label = lines.join("\n");
    let is_wide = label.lines().any(|line| line.chars().count() > 7);
    let is_set = matches!(&state.meaning, Meaning::Subset(_)) && lines.len() > 1;
    let has_expressions = matches!(state.meaning, Meaning::Expressions(_));
    let shape = if is_wide || is_set || has_expressions { ", shape=box, margin=0.1" } else { "" };
    let accepting = if state.accepts.is_empty() { "" } else { ACCEPTING };
    format!("label={}{shape}{accepting}", dot_string(&label))
}
