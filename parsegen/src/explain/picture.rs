//! Lays a derivation out as its input, with a bracket under the part that each nonterminal covers.
//!
//! ```text
//! E + E • * E
//! ╰─E─╯
//! ╰────E────╯
//! ```

use std::ops::Range;

use common::grid::width;

use super::example::{Derivation, Event};
use crate::grammar::{Grammar, Terminal};
use crate::report::spelling::name;
use crate::tree::NodeId;

pub(super) const POINT: &str = "•";
/// A wider picture would wrap in a terminal.
const WIDEST: usize = 100;
/// An outline has no more lines than this, and none has more words.
const LONGEST_OUTLINE: usize = 30;

pub(crate) struct Picture<'a> {
    /// The input with its point, and `ε` for each empty rule.
    pub(crate) columns: Vec<&'a str>,
    /// The lowest first, each from left to right.
    pub(crate) rows: Vec<Vec<Bracket<'a>>>,
}

#[derive(Clone)]
pub(crate) struct Bracket<'a> {
    pub(crate) label: &'a str,
    pub(crate) columns: Range<usize>,
    /// Whether its rule is the one in conflict.
    pub(crate) is_at_stake: bool,
}

/// A node whose children are being laid out.
struct Open<'a> {
    columns: Option<Range<usize>>,
    /// The first row above all its descendants.
    row: usize,
    /// How many nodes under it cover the same columns, with the bracket of the outermost.
    chain: Option<(usize, Bracket<'a>)>,
}

impl<'a> Picture<'a> {
    /// `token` is shown after the point, even if it lies beyond the tree.
    pub(crate) fn new(grammar: &'a Grammar, parse: &Derivation, token: Terminal) -> Self {
        let mut picture = Self { columns: Vec::new(), rows: Vec::new() };
        let mut open: Vec<Open> = Vec::new();
        let mut past_point = None;
        for event in parse.events(parse.top) {
            match event {
                Event::Enter(_) => open.push(Open { columns: None, row: 0, chain: None }),
                Event::Leaf(symbol) => {
                    past_point = past_point.map(|_| true);
                    let columns = picture.column(name(grammar, symbol));
                    open.last_mut().into_iter().for_each(|parent| parent.cover(&columns));
                }
                Event::Point => {
                    if parse.tree.nodes[parse.spine[0]].children.is_empty() {
                        let columns = picture.column("ε");
                        open.last_mut().into_iter().for_each(|node| node.cover(&columns));
                    }
                    past_point = Some(false);
                    picture.column(POINT);
                }
                Event::Leave(node) => picture.close(grammar, parse, node, &mut open),
            }
        }
        picture.columns.extend((past_point == Some(false)).then(|| name(grammar, token)));
        picture
    }

    fn column(&mut self, text: &'a str) -> Range<usize> {
        self.columns.push(text);
        self.columns.len() - 1..self.columns.len()
    }

    /// Adds the bracket of a node. Of a long chain of nodes over one part, the ends are kept.
    fn close(
        &mut self,
        grammar: &'a Grammar,
        parse: &Derivation,
        id: NodeId,
        open: &mut Vec<Open<'a>>,
    ) {
        const LONGEST_CHAIN: usize = 3;
        let Some(Open { columns, mut row, chain }) = open.pop() else { return };
        let columns = columns.unwrap_or_else(|| self.column("ε"));
        let label = name(grammar, parse.tree.nodes[id].symbol);
        let bracket = Bracket { label, columns, is_at_stake: id == parse.spine[0] };
        let length = chain.filter(|(_, last)| last.columns == bracket.columns).map_or(0, |it| it.0);
        if length >= LONGEST_CHAIN {
            row -= 1;
            self.rows[row].pop();
            self.rows[row - 1].last_mut().into_iter().for_each(|middle| middle.label = "⋮");
        }
        self.rows.resize(self.rows.len().max(row + 1), Vec::new());
        self.rows[row].push(bracket.clone());
        if let Some(parent) = open.last_mut() {
            parent.cover(&bracket.columns);
            parent.row = parent.row.max(row + 1);
            parent.chain = Some((length + 1, bracket));
        }
    }

    /// The picture in lines, unless it is too wide.
    fn text(&self) -> Option<String> {
        let mut widths: Vec<usize> = self.columns.iter().map(|text| width(text)).collect();
        let extent = |widths: &[usize]| {
            widths.iter().map(|width| width + 1).sum::<usize>().saturating_sub(1)
        };
        if extent(&widths) > WIDEST {
            return None;
        }
        for Bracket { label, columns, .. } in self.rows.iter().flatten() {
            let lacking = (width(label) + 2).saturating_sub(extent(&widths[columns.clone()]));
            widths[columns.start] += lacking / 2;
            widths[columns.end - 1] += lacking - lacking / 2;
        }
        let cells = self.columns.iter().zip(&widths).map(|(text, &room)| centred(text, room, ' '));
        let mut lines = vec![cells.collect::<Vec<_>>().join(" ")];
        for row in &self.rows {
            let mut line = String::new();
            for Bracket { label, columns, .. } in row {
                let start = widths[..columns.start].iter().sum::<usize>() + columns.start;
                line += &" ".repeat(start.saturating_sub(width(&line)));
                line += &format!("╰{}╯", centred(label, extent(&widths[columns.clone()]) - 2, '─'));
            }
            lines.push(line);
        }
        let lines: Vec<&str> = lines.iter().map(|line| line.trim_end()).collect();
        (extent(&widths) <= WIDEST && lines.len() <= LONGEST_OUTLINE).then(|| lines.join("\n"))
    }
}

impl Open<'_> {
    fn cover(&mut self, columns: &Range<usize>) {
        let start = self.columns.as_ref().map_or(columns.start, |own| own.start);
        self.columns = Some(start..columns.end);
    }
}

/// The picture of `parse`, or where that is too large, its input and its rules.
pub(crate) fn text(grammar: &Grammar, parse: &Derivation, token: Terminal) -> String {
    Picture::new(grammar, parse, token).text().unwrap_or_else(|| outline(grammar, parse))
}

/// A line for each rule, indented under its parent. Rules that only rename are left out.
fn outline(grammar: &Grammar, parse: &Derivation) -> String {
    let (leaves, point) = parse.leaves(parse.top);
    let mut lines = vec![super::phrase::input(grammar, &leaves, point)];
    let mut depth = 0;
    let is_shown = |id: NodeId| {
        let renames = matches!(parse.tree.nodes[id].children[..], [only] if parse.tree.nodes[only].rule.is_some());
        !renames || id == parse.top
    };
    for event in parse.events(parse.top) {
        match event {
            Event::Enter(id) if is_shown(id) => {
                let rule = parse.tree.nodes[id].rule.map(|rule| match id == parse.spine[0] {
                    true => super::phrase::item(grammar, parse.items[0]),
                    false => super::phrase::rule(grammar, rule),
                });
                lines.push(format!("{}╰ {}", "  ".repeat(depth), rule.unwrap_or_default()));
                depth += 1;
            }
            Event::Leave(id) if is_shown(id) => depth -= 1,
            _ => {}
        }
        if lines.len() == LONGEST_OUTLINE {
            lines.push("…".to_owned());
            break;
        }
    }
    lines.join("\n")
}

fn centred(text: &str, room: usize, filler: char) -> String {
    let spare = room - width(text);
    let fill = |count: usize| String::from_iter(std::iter::repeat_n(filler, count));
    format!("{}{text}{}", fill(spare / 2), fill(spare - spare / 2))
}
