//! A tree of labels, drawn as text or for Graphviz.

use std::fmt::Write;

use common::encoding::printable;
use common::escape;

use crate::options::Format;

/// Deeper lines give their depth as a number, so that the text grows no faster than the tree.
pub const DEEPEST_INDENTED: usize = 40;

pub struct Outline {
    label: String,
    children: Vec<Outline>,
}

impl Outline {
    pub fn new(label: impl Into<String>, children: impl IntoIterator<Item = Self>) -> Self {
        Self { label: label.into(), children: children.into_iter().collect() }
    }

    pub fn leaf(label: impl Into<String>) -> Self {
        Self::new(label, [])
    }

    pub fn draw(&self, format: Format) -> String {
        match format {
            Format::Text | Format::Json => {
                let mut text = printable(&self.label) + "\n";
                self.write_children(&mut Vec::new(), &mut text);
                text
            }
            Format::Dot => {
                let mut text =
                    "digraph tree {\n  ordering=out;\n  node [shape=box, style=rounded];\n"
                        .to_owned();
                self.write_dot(&mut 0, &mut text);
                text + "}\n"
            }
        }
    }

    fn write_children(&self, margin: &mut Vec<&str>, text: &mut String) {
        for (at, child) in self.children.iter().enumerate() {
            let (branch, below) = if at + 1 == self.children.len() {
                ("└─ ", "   ")
            } else {
                ("├─ ", "│  ")
            };
            text.extend(margin.iter().take(DEEPEST_INDENTED).copied());
            if margin.len() > DEEPEST_INDENTED {
                let _ = write!(text, "({})", margin.len() + 1);
            }
            text.extend([branch, &printable(&child.label), "\n"]);
            margin.push(below);
            child.write_children(margin, text);
            margin.pop();
        }
    }

    fn write_dot(&self, count: &mut usize, text: &mut String) {
        let own = *count;
        *count += 1;
        let _ = writeln!(text, "  n{own} [label={}];", escape::dot_string(&self.label));
        for child in &self.children {
            let _ = writeln!(text, "  n{own} -> n{count};");
            child.write_dot(count, text);
        }
    }
}
