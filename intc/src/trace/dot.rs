//! The memory as a picture: a table for each variable and block, and an arrow for each pointer.

use std::collections::BTreeMap;
use std::fmt::Write;

use common::escape;

use super::state::{Variable, View};
use super::values::{Component, Shown};
use crate::memory::pointer;
use crate::value::Value;
use crate::words::counted;

const TABLE: &str = r#"<table border="0" cellborder="1" cellspacing="0" cellpadding="4">"#;

/// The whole graph, around the `picture` that [`memory`] has made.
pub fn graph(picture: &str, output: &str, fault: Option<String>) -> String {
    let mut text = "digraph memory {\n  rankdir=LR;\n  fontname=Helvetica;\n  node [shape=plain, fontname=Helvetica];\n".to_owned();
    text += "  edge [color=\"#1f5fa8\", dir=both, arrowtail=dot, arrowsize=0.7];\n";
    text += picture;
    if !output.is_empty() {
        let lines = escape::dot_lines(output);
        let _ = writeln!(
            text,
            "  output [shape=note, margin=0.1, fontname=Courier, label=<<i>output</i><br align=\"left\"/>{lines}>];"
        );
    }
    if let Some(fault) = fault {
        let _ = writeln!(
            text,
            "  label={};\n  labelloc=t;\n  fontcolor=\"#b00020\";",
            escape::dot_string(&fault)
        );
    }
    text + "}\n"
}

pub fn memory(view: &View) -> String {
    let mut drawing = Drawing::default();
    drawing.cluster("globals", view.globals().into_iter().map(|it| (it.name.clone(), it)));
    for frame in view.frames() {
        let title = &view.program.functions[frame.function].name;
        let variables = view.variables(frame);
        if !variables.is_empty() || !view.is_script(frame) {
            drawing.cluster(title, variables.into_iter().map(|it| (it.name.clone(), it)));
        }
    }
    let blocks = view.heap().into_iter().map(|(summary, block)| {
        let line = view.source.file_and_line(summary.created.start).1;
        (format!("{}: {}, line {line}", block.name, counted(summary.size, "byte")), block)
    });
    drawing.cluster("heap", blocks);
    for (from, pointer) in &drawing.pointers {
        let before = drawing.ports.range(..=pointer).next_back();
        if let Some((_, to)) =
            before.filter(|&(&start, _)| pointer::is_same_object(start, *pointer))
        {
            let _ = writeln!(drawing.text, "  {from}:e -> {to};");
        }
    }
    drawing.text
}

#[derive(Default)]
struct Drawing {
    text: String,
    /// The number of the node that is being drawn, and the last number given to anything.
    node: usize,
    count: usize,
    /// For each address, the outermost cell that starts there.
    ports: BTreeMap<Value, String>,
    /// The cells that hold a pointer to a live object.
    pointers: Vec<(String, Value)>,
}

impl Drawing {
    fn cluster(
        &mut self,
        title: &str,
        variables: impl ExactSizeIterator<Item = (String, Variable)>,
    ) {
        let is_empty = variables.len() == 0;
        if is_empty && ["globals", "heap"].contains(&title) {
            return;
        }
        self.count += 1;
        let _ = writeln!(self.text, "  subgraph cluster_{} {{", self.count);
        let _ = writeln!(
            self.text,
            "    label={}; style=rounded; color=gray60; fontcolor=black;",
            escape::dot_string(title)
        );
        if is_empty {
            let _ = writeln!(
                self.text,
                "    n{} [label=\"no variables\", fontcolor=gray50];",
                self.count
            );
        }
        for (heading, Variable { address, value, .. }) in variables {
            self.count += 1;
            self.node = self.count;
            let is_scalar = !matches!(value, Shown::Array(_) | Shown::Record(_));
            let columns = match &value {
                Shown::Array(parts) if is_row(parts) => parts.len(),
                _ => 1 + usize::from(!is_scalar),
            };
            let port = self.port(address.filter(|_| !matches!(value, Shown::Array(_))));
            let heading = format!(
                r##"<td port="{port}" colspan="{columns}" bgcolor="#e8eef7">{}</td>"##,
                escape::dot_html(&heading)
            );
            let rows = match is_scalar {
                true => format!("<tr>{heading}{}</tr>", self.cell(&value, address)),
                false => format!("<tr>{heading}</tr>{}", self.rows(&value)),
            };
            let _ = writeln!(self.text, "    n{} [label=<{TABLE}{rows}</table>>];", self.node);
        }
        self.text += "  }\n";
    }

    /// The rows of the table of an array or a struct.
    fn rows(&mut self, value: &Shown) -> String {
        let (Shown::Array(parts) | Shown::Record(parts)) = value else {
            unreachable!("it has parts")
        };
        if matches!(value, Shown::Array(_)) && is_row(parts) {
            let cells: String =
                parts.iter().map(|part| self.cell(&part.value, Some(part.address))).collect();
            return format!("<tr>{cells}</tr>");
        }
        let row = |Component { name, address, value }: &Component| {
            let port = self.port(Some(*address));
            format!(
                r#"<tr><td port="{port}"><font color="gray40">{}</font></td>{}</tr>"#,
                escape::dot_html(name) + " ",
                self.cell(value, Some(*address))
            )
        };
        let rows: String = parts.iter().map(row).collect();
        if rows.is_empty() { "<tr><td></td></tr>".to_owned() } else { rows }
    }

    fn cell(&mut self, value: &Shown, address: Option<Value>) -> String {
        if let Shown::Array(_) | Shown::Record(_) = value {
            return format!(
                r#"<td cellpadding="0" border="0">{TABLE}{}</table></td>"#,
                self.rows(value)
            );
        }
        let port = self.port(address);
        if let Shown::Pointer(_, Some(target)) = value {
            self.pointers.push((format!("n{}:{port}", self.node), *target));
        }
        let colour = match value {
            Shown::Unset => "gray50",
            Shown::Pointer(words, None)
                if ["<freed>", "<dangling>", "<closed>"].contains(&&**words) =>
            {
                "#b00020"
            }
            _ => "black",
        };
        format!(
            r#"<td port="{port}"><font color="{colour}">{}</font></td>"#,
            escape::dot_html(&value.to_string())
        )
    }

    /// A new port, which arrows to `address` lead to unless an earlier one has that.
    fn port(&mut self, address: Option<Value>) -> String {
        self.count += 1;
        if let Some(address) = address {
            self.ports.entry(address).or_insert_with(|| format!("n{}:p{}", self.node, self.count));
        }
        format!("p{}", self.count)
    }
}

/// Whether the elements are drawn side by side. Pointers are not, since their arrows leave to the right.
fn is_row(parts: &[Component]) -> bool {
    !parts.is_empty()
        && parts
            .iter()
            .all(|part| matches!(part.value, Shown::Number(..) | Shown::Unset | Shown::More))
}
