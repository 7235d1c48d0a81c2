//! Parse trees, and the derivations that they stand for.

use std::fmt::Write;

use common::escape::dot_string;
use common::index::IdVec;
use serde_json::{Value, json};

use super::document::{FONT, HEADING_COLOUR};
use super::spelling::{head, name, tail};
use crate::grammar::{Grammar, RuleId};
use crate::tree::{Node, NodeId, ParseTree};

/// A deeper node is not indented further. It shows its depth as a number.
const MOST_INDENTS: usize = 40;

/// A line for each node, with branches drawn to its parent.
pub(crate) fn text(grammar: &Grammar, tree: &ParseTree) -> String {
    let mut text = String::new();
    // For each ancestor, the number of its children that are still to come.
    let mut awaited: Vec<usize> = Vec::new();
    for (id, depth) in tree.preorder() {
        let node = &tree.nodes[id];
        awaited.truncate(depth);
        if let Some((siblings, above)) = awaited.split_last_mut() {
            *siblings -= 1;
            let trunks = above.iter().take(MOST_INDENTS);
            text.extend(trunks.map(|&more| if more > 0 { "│  " } else { "   " }));
            text.extend((above.len() > MOST_INDENTS).then(|| format!("[{depth}] ")));
            text += if *siblings > 0 { "├─ " } else { "└─ " };
        }
        text += name(grammar, node.symbol);
        text.extend(lexeme(grammar, node).map(|lexeme| format!(" {lexeme}")));
        text += if is_empty_rule(node) { " → ε\n" } else { "\n" };
        awaited.push(node.children.len());
    }
    text
}

pub(crate) fn dot(grammar: &Grammar, tree: &ParseTree) -> String {
    let mut dot = format!(
        "digraph tree {{\n  ordering=out\n  nodesep=0.2\n  ranksep=0.3\n  \
         node [shape=plaintext, fontname=\"{FONT}\", width=0.35, height=0.35, margin=\"0.08,0.04\"]\n  \
         edge [arrowhead=none, color=gray30]\n"
    );
    let token_style =
        format!(", shape=box, style=\"rounded,filled\", fillcolor=\"{HEADING_COLOUR}\"");
    for (id, _) in tree.preorder() {
        let node = &tree.nodes[id];
        let mut label = name(grammar, node.symbol).to_owned();
        label.extend(lexeme(grammar, node).map(|lexeme| format!("\n{lexeme}")));
        let style = if node.symbol.terminal().is_some() { &token_style } else { "" };
        let _ = writeln!(dot, "  {id} [label={}{style}]", dot_string(&label));
        for child in &node.children {
            let _ = writeln!(dot, "  {id} -> {child}");
        }
        if is_empty_rule(node) {
            let _ =
                writeln!(dot, "  empty{id} [label=\"ε\", fontcolor=gray40]\n  {id} -> empty{id}");
        }
    }
    dot + "}\n"
}

/// A flat list in preorder, so that no depth troubles a reader of JSON. Children are indices.
pub(crate) fn json(grammar: &Grammar, tree: &ParseTree) -> Value {
    let mut indices: IdVec<NodeId, usize> = IdVec::filled(0, tree.nodes.len());
    tree.preorder().enumerate().for_each(|(index, (id, _))| indices[id] = index);
    let node = |(id, _)| {
        let Node { symbol, rule, children, text, .. } = &tree.nodes[id];
        let (symbol, children) = (name(grammar, *symbol), children.iter().map(|&it| indices[it]));
        match rule {
            Some(rule) => {
                json!({"symbol": symbol, "rule": rule.index(), "children": Value::from_iter(children)})
            }
            None => json!({"symbol": symbol, "text": text}),
        }
    };
    tree.preorder().map(node).collect()
}

fn is_empty_rule(node: &Node) -> bool {
    node.rule.is_some() && node.children.is_empty()
}

/// A token's text in quotes, unless its name says as much.
fn lexeme(grammar: &Grammar, node: &Node) -> Option<String> {
    let (text, token) = (node.text.as_ref()?, &grammar.terminals[node.symbol.terminal()?]);
    let is_plain = token.character.is_some() || token.name.trim_matches(['"', '\'']) == text;
    (!is_plain).then(|| format!("{text:?}"))
}

/// The nonterminal that each step of a derivation replaces.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Side {
    Leftmost,
    Rightmost,
}

/// Each sentential form after the start symbol, with the rule that led to it. A long form is cut to
/// the surroundings of the next nonterminal.
pub(super) fn derivation<'a>(
    grammar: &'a Grammar,
    tree: &ParseTree,
    side: Side,
) -> Vec<(RuleId, Vec<&'a str>)> {
    // Both have the symbol nearest to the next replacement last.
    let (mut finished, mut pending) = (Vec::new(), vec![tree.root()]);
    let mut forms = Vec::new();
    while let Some(Node { rule: Some(rule), children, .. }) =
        pending.pop().map(|it| &tree.nodes[it])
    {
        match side {
            Side::Leftmost => pending.extend(children.iter().rev()),
            Side::Rightmost => pending.extend(children),
        }
        while let Some(leaf) = pending.pop_if(|&mut id| tree.nodes[id].rule.is_none()) {
            finished.push(leaf);
        }
        let (left, right) = match side {
            Side::Leftmost => (&finished, &pending),
            Side::Rightmost => (&pending, &finished),
        };
        let symbol = |&id: &NodeId| tree.nodes[id].symbol;
        let left = tail(grammar, left.iter().rev().map(symbol));
        forms.push((*rule, [left, head(grammar, right.iter().rev().map(symbol))].concat()));
    }
    forms
}
