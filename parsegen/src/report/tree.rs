//! Parse trees, and the derivations that they stand for.

use std::fmt::Write;

use common::escape::dot_string;
use common::grid::width;
use common::index::IdVec;
use common::latex;
use serde_json::{Value, json};

use super::document::{Document, FONT, HEADING_COLOUR};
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
        text += &label(grammar, node, " ");
        text += if is_empty_rule(node) { " → ε\n" } else { "\n" };
        awaited.push(node.children.len());
    }
    text
}

/// Adds a tree to `document`, as a drawing in text and as a TikZ picture.
pub(super) fn add(document: &mut Document, title: String, grammar: &Grammar, tree: &ParseTree) {
    document.heading(title);
    match tikz(grammar, tree) {
        Some(tikz) => document.picture(text(grammar, tree), tikz),
        None => document.drawing(text(grammar, tree)),
    }
}

/// Each node has a strip as wide as its name or its children need, and stands above the middle of
/// those. `None` if the tree could not be read on a page.
fn tikz(grammar: &Grammar, tree: &ParseTree) -> Option<String> {
    // All in points.
    const CHARACTER_WIDTH: usize = 6;
    const GAP: usize = 10;
    const LEVEL_HEIGHT: usize = 26;
    const LARGEST: (usize, usize) = (900, 500);
    let labels: IdVec<NodeId, String> =
        tree.nodes.iter().map(|it| label(grammar, it, " ")).collect();
    // A child is older than its parent.
    let mut widths: IdVec<NodeId, usize> = IdVec::new();
    for (id, node) in tree.nodes.entries() {
        let children = node.children.iter().map(|&child| widths[child]).sum();
        widths.push((CHARACTER_WIDTH * width(&labels[id]) + GAP).max(children));
    }
    let height = tree.preorder().map(|(_, depth)| depth * LEVEL_HEIGHT).max()?;
    (widths[tree.root()] <= LARGEST.0 && height <= LARGEST.1).then_some(())?;
    let mut starts = IdVec::filled(0, tree.nodes.len());
    for (id, _) in tree.preorder() {
        let children = &tree.nodes[id].children;
        let spare = widths[id] - children.iter().map(|&child| widths[child]).sum::<usize>();
        let mut next = starts[id] + spare / 2;
        for &child in children {
            starts[child] = next;
            next += widths[child];
        }
    }
    let mut middles: IdVec<NodeId, usize> = IdVec::new();
    for (id, Node { children, .. }) in tree.nodes.entries() {
        let ends = children.first().zip(children.last());
        middles.push(ends.map_or(starts[id] + widths[id] / 2, |(&first, &last)| {
            (middles[first] + middles[last]) / 2
        }));
    }
    let mut tikz = String::from("\\begin{tikzpicture}[x=1pt, y=-1pt, inner sep=1pt]\n");
    for (id, depth) in tree.preorder() {
        let (node, x, y) = (&tree.nodes[id], middles[id], depth * LEVEL_HEIGHT);
        let style = if node.rule.is_none() { "[fill=blue!8, rounded corners=2pt]" } else { "" };
        let _ =
            writeln!(tikz, "\\node{style} at ({x},{y}) {{\\strut {}}};", latex::text(&labels[id]));
        let ends =
            node.children.iter().map(|&it| middles[it]).chain(is_empty_rule(node).then_some(x));
        for end in ends {
            let _ = writeln!(tikz, "\\draw ({x},{}) -- ({end},{});", y + 7, y + LEVEL_HEIGHT - 7);
        }
        if is_empty_rule(node) {
            let _ = writeln!(tikz, "\\node at ({x},{}) {{$\\varepsilon$}};", y + LEVEL_HEIGHT);
        }
    }
    Some(latex::fitted(&(tikz + "\\end{tikzpicture}")))
}

pub(crate) fn dot(grammar: &Grammar, tree: &ParseTree) -> String {
    graph(&dot_nodes(grammar, tree, 0))
}

/// One graph, with a frame around each tree.
pub(super) fn dot_side_by_side(grammar: &Grammar, trees: &[ParseTree], title: &str) -> String {
    let mut body = format!("  fontname=\"{FONT}\"\n  labelloc=t\n  label={}\n", dot_string(title));
    let mut first = 0;
    for (number, tree) in (1..).zip(trees) {
        let nodes = dot_nodes(grammar, tree, first);
        let _ = writeln!(
            body,
            "  subgraph cluster{number} {{\n  label=\"Tree {number}\"\n  color=gray70\n{nodes}  }}"
        );
        first += tree.nodes.len();
    }
    graph(&body)
}

fn graph(body: &str) -> String {
    format!(
        "digraph tree {{\n  ordering=out\n  nodesep=0.2\n  ranksep=0.3\n  \
         node [shape=plaintext, fontname=\"{FONT}\", width=0.35, height=0.35, margin=\"0.08,0.04\"]\n  \
         edge [arrowhead=none, color=gray30]\n{body}}}\n"
    )
}

/// The nodes are numbered from `first` on.
fn dot_nodes(grammar: &Grammar, tree: &ParseTree, first: usize) -> String {
    let token_style =
        format!(", shape=box, style=\"rounded,filled\", fillcolor=\"{HEADING_COLOUR}\"");
    let mut dot = String::new();
    for (id, _) in tree.preorder() {
        let (node, id) = (&tree.nodes[id], first + id.index());
        let style = if node.symbol.terminal().is_some() { &token_style } else { "" };
        let _ = writeln!(dot, "  {id} [label={}{style}]", dot_string(&label(grammar, node, "\n")));
        for child in &node.children {
            let _ = writeln!(dot, "  {id} -> {}", first + child.index());
        }
        if is_empty_rule(node) {
            let _ =
                writeln!(dot, "  empty{id} [label=\"ε\", fontcolor=gray40]\n  {id} -> empty{id}");
        }
    }
    dot
}

/// The symbol's name, and after `separator` the text of a token.
fn label(grammar: &Grammar, node: &Node, separator: &str) -> String {
    let mut label = name(grammar, node.symbol).to_owned();
    label.extend(lexeme(grammar, node).map(|lexeme| format!("{separator}{lexeme}")));
    label.extend(node.is_missing.then(|| format!("{separator}(missing)")));
    label
}

/// A flat list in preorder, so that no depth troubles a reader of JSON. Children are indices.
pub(crate) fn json(grammar: &Grammar, tree: &ParseTree) -> Value {
    let mut indices: IdVec<NodeId, usize> = IdVec::filled(0, tree.nodes.len());
    tree.preorder().enumerate().for_each(|(index, (id, _))| indices[id] = index);
    let node = |(id, _)| {
        let Node { symbol, rule, children, text, is_missing, .. } = &tree.nodes[id];
        let (symbol, children) = (name(grammar, *symbol), children.iter().map(|&it| indices[it]));
        match rule {
            Some(rule) => {
                json!({"symbol": symbol, "rule": rule.index(), "children": Value::from_iter(children)})
            }
            None if *is_missing => json!({"symbol": symbol, "text": text, "missing": true}),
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
