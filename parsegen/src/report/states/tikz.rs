//! The LR states as a TikZ picture, laid out like the Dragon Book's figure 4.31.
//!
//! The transition by which a state is first reached leads to its box, so the boxes form a tree that
//! grows to the right. Any other transition ends at the bare number of its target. No line crosses
//! another, whatever the automaton.

use std::fmt::Write;

use common::grid::width;
use common::index::IdVec;
use common::latex;

use super::{Collection, Line};
use crate::grammar::Symbol;
use crate::lr::LrState;
use crate::report::spelling::{self, name, set};

/// Sizes are in points, for `\footnotesize`.
const CHARACTER_WIDTH: f64 = 4.6;
const LINE_HEIGHT: f64 = 9.5;
const PADDING: f64 = 8.0;
const GAP: f64 = 6.0;
/// The text of a page of the class `article`, less a heading.
const PAGE: (f64, f64) = (340.0, 510.0);
/// A picture that must shrink further cannot be read.
const SMALLEST_SCALE: f64 = 0.35;
const MOST_STATES: usize = 80;

/// `None` if it does not fit on a page.
pub(super) fn picture(collection: &Collection) -> Option<String> {
    let count = collection.states().len();
    (count <= MOST_STATES).then_some(())?;
    let mut layout = Layout {
        collection,
        parents: IdVec::filled(None, count),
        columns: Vec::new(),
        boxes: collection.states().map(|state| StateBox::new(collection, state)).collect(),
        tikz: String::new(),
    };
    layout.measure_columns();
    let height = layout.draw(LrState::START, 0, (0.0, 0.0));
    let width: f64 = layout.columns.iter().map(|column| column.boxes + column.arrows).sum();
    let scale = (PAGE.0 / (width + 2.0 * PADDING)).min(PAGE.1 / height).min(1.0);
    (scale >= SMALLEST_SCALE).then(|| {
        latex::fitted(&format!(
            "\\scalebox{{{scale:.2}}}{{\\begin{{tikzpicture}}[x=1pt, y=-1pt, font=\\footnotesize, \
             inner sep=2pt, >=stealth]\n{}\\end{{tikzpicture}}}}",
            layout.tikz
        ))
    })
}

struct StateBox {
    latex: String,
    width: f64,
    height: f64,
}

impl StateBox {
    fn new(collection: &Collection, state: LrState) -> Self {
        let grammar = collection.grammar;
        let text = |line: Line| match set(grammar, line.lookaheads) {
            tokens if tokens.is_empty() => spelling::item(grammar, line.item),
            tokens => format!("{},  {tokens}", spelling::item(grammar, line.item)),
        };
        let lines: Vec<String> = collection.lines(state).into_iter().map(text).collect();
        let rows: Vec<String> = lines.iter().map(|line| latex::lines(line)).collect();
        Self {
            latex: format!("\\textbf{{{state}}}\\\\ {}", rows.join("\\\\ ")),
            width: PADDING
                + CHARACTER_WIDTH * lines.iter().map(|it| width(it)).fold(0, usize::max) as f64,
            height: PADDING / 2.0 + LINE_HEIGHT * (lines.len() + 1) as f64,
        }
    }
}

/// The width of the states at one distance from the start, and of the arrows that leave them.
#[derive(Clone, Copy, Default)]
struct Column {
    boxes: f64,
    arrows: f64,
}

struct Layout<'a> {
    collection: &'a Collection<'a>,
    /// The state from which each is first reached.
    parents: IdVec<LrState, Option<LrState>>,
    columns: Vec<Column>,
    boxes: IdVec<LrState, StateBox>,
    tikz: String,
}

impl Layout<'_> {
    /// By their targets, so that the states come in the order of their numbers.
    fn transitions(&self, state: LrState) -> Vec<(Symbol, LrState)> {
        let mut all: Vec<_> = self.collection.transitions(state).collect();
        all.sort_by_key(|&(_, target)| (self.parents[target] != Some(state), target));
        all
    }

    /// Also finds the parents, breadth first.
    fn measure_columns(&mut self) {
        let mut states = vec![LrState::START];
        while !states.is_empty() {
            let (mut column, mut next) = (Column::default(), Vec::new());
            for state in states {
                column.boxes = column.boxes.max(self.boxes[state].width);
                for (symbol, target) in self.collection.transitions(state) {
                    let label =
                        CHARACTER_WIDTH * width(name(self.collection.grammar, symbol)) as f64;
                    column.arrows = column.arrows.max(label + 3.0 * GAP);
                    if self.parents[target].is_none() {
                        self.parents[target] = Some(state);
                        next.push(target);
                    }
                }
            }
            self.columns.push(column);
            next.sort_unstable();
            states = next;
        }
    }

    /// Draws `state` with all that it first reaches, and gives the height at which they end.
    fn draw(&mut self, state: LrState, depth: usize, (x, top): (f64, f64)) -> f64 {
        let StateBox { latex, width, height } = &self.boxes[state];
        let (right, bottom) = (x + width, top + height + GAP);
        let fill = if self.collection.contested(state).is_empty() { "blue!5" } else { "red!15" };
        let _ = writeln!(
            self.tikz,
            "\\draw[fill={fill}] ({x:.0},{top:.0}) rectangle ++({width:.0},{height:.0});\n\
             \\node[below right] at ({x:.0},{top:.0}) \
             {{\\begin{{tabular}}[t]{{@{{}}l@{{}}}}{latex}\\end{{tabular}}}};"
        );
        let column = self.columns[depth];
        let (trunk, next) = (x + column.boxes + GAP / 2.0, x + column.boxes + column.arrows);
        let (exit, mut level) = (top + LINE_HEIGHT, top);
        for (symbol, target) in self.transitions(state) {
            let (label, y) =
                (latex::text(name(self.collection.grammar, symbol)), level + LINE_HEIGHT);
            let _ = writeln!(
                self.tikz,
                "\\draw[->] ({right:.0},{exit:.0}) -| ({trunk:.0},{y:.0}) \
                 -- node[above, inner sep=1pt] {{{label}}} ({next:.0},{y:.0});"
            );
            level = if self.parents[target] == Some(state) {
                self.draw(target, depth + 1, (next, level))
            } else {
                let _ = writeln!(
                    self.tikz,
                    "\\node[right] at ({next:.0},{y:.0}) {{\\textbf{{{target}}}}};"
                );
                y + GAP / 2.0
            };
        }
        bottom.max(level + GAP / 2.0)
    }
}
