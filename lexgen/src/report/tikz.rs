//! An automaton as a TikZ picture, which needs no TikZ library.

use std::fmt::Write;

use common::grid::width;
use common::latex;

use super::diagram::{Diagram, State};
use super::layout::{Extent, Link, Point, layout};

/// A larger picture could not be read on a page.
const MOST_STATES: usize = 50;
const MOST_ARROWS: usize = 150;
/// Longer names and labels are cut. The table has them whole.
const LONGEST_TEXT: usize = 24;
/// In centimetres.
const LETTER: f64 = 0.18;
const LINE: f64 = 0.4;
const LOOP: f64 = 0.55;

const STYLE: &str = "[>=stealth, font=\\small, inner sep=2pt, \
    state/.style={circle, draw, inner sep=0pt}, accepting/.style={double, double distance=1.2pt}]";

/// `None` if the automaton is too large to draw.
pub(super) fn picture(diagram: &Diagram) -> Option<String> {
    let states = Some(&diagram.states).filter(|states| states.len() <= MOST_STATES)?;
    let arrows = states.iter().enumerate().flat_map(|(source, state)| {
        diagram.arrows(state).into_iter().map(move |(target, label)| (source, target, cut(&label)))
    });
    let (loops, arrows): (Vec<_>, Vec<_>) =
        arrows.partition(|(source, target, _)| source == target);
    (arrows.len() <= MOST_ARROWS).then_some(())?;

    let mut extents: Vec<Extent> = states.iter().map(|state| extent(diagram, state)).collect();
    for (state, _, label) in &loops {
        extents[*state].above += LOOP + LINE;
        extents[*state].width = extents[*state].width.max(text_width(label));
    }
    let link = |&(source, target, ref label): &(usize, usize, String)| Link {
        source,
        target,
        label: Extent { width: text_width(label), above: LINE, below: 0.0 },
    };
    let starts: Vec<usize> =
        (0..states.len()).filter(|&state| !states[state].starts.is_empty()).collect();
    let layout = layout(&extents, &arrows.iter().map(link).collect::<Vec<_>>(), &starts);

    let mut tikz = format!("\\begin{{tikzpicture}}{STYLE}\n");
    let leftmost = layout.states.iter().map(|point| point.x).fold(f64::MAX, f64::min);
    for (index, (state, &place)) in states.iter().zip(&layout.states).enumerate() {
        tikz += &node(diagram, state, index, place, place.x == leftmost);
    }
    for (state, _, label) in &loops {
        let path = format!(
            "(s{state}) .. controls +(115:{0:.2}) and +(65:{0:.2}) ..",
            radius(&states[*state]) + 1.3 * LOOP
        );
        let _ =
            writeln!(tikz, "\\draw[->] {path} node[above] {{{}}} (s{state});", latex::text(label));
    }
    for ((source, target, label), bends) in arrows.iter().zip(&layout.bends) {
        let path = curve((layout.states[*source], layout.states[*target]), bends);
        let _ = writeln!(tikz, "\\draw[->] (s{source}) {path} (s{target});");
        let _ = writeln!(
            tikz,
            "\\node[above] at {} {{{}}};",
            at(bends[bends.len() / 2]),
            latex::text(label)
        );
    }
    Some(tikz + "\\end{tikzpicture}")
}

/// The circle of a state, with the rule that it accepts and the arrow that marks a start.
fn node(diagram: &Diagram, state: &State, index: usize, place: Point, is_leftmost: bool) -> String {
    let style = if state.accepts.is_empty() { "state" } else { "state, accepting" };
    let (size, name) = (2.0 * radius(state), latex::text(&cut(&state.name)));
    let mut tikz = format!(
        "\\node[{style}, minimum size={size:.2}cm] (s{index}) at {} {{{name}}};\n",
        at(place)
    );
    if let Some(caption) = diagram.caption(state) {
        let _ = writeln!(
            tikz,
            "\\node[below=1pt] at (s{index}.south) {{{}}};",
            latex::text(&cut(&caption))
        );
    }
    if !state.starts.is_empty() {
        // Edges come in from the left of all but the first column.
        let angle = if is_leftmost { 180 } else { 130 };
        let names = if diagram.names_starts {
            latex::text(&cut(&state.starts.join(", ")))
        } else {
            String::new()
        };
        let _ = writeln!(
            tikz,
            "\\draw[<-] (s{index}) -- ++({angle}:{:.2}) node[left] {{{names}}};",
            size / 2.0 + 0.5
        );
    }
    tikz
}

/// A smooth path between two `ends`. It passes each bend in the direction from the point before it
/// to the point after it, and meets a circle a little more steeply than a straight line would.
fn curve(ends: (Point, Point), bends: &[Point]) -> String {
    let points = [&[ends.0], bends, &[ends.1]].concat();
    let last = points.len() - 1;
    let direction = |index: usize| {
        let (from, to) = (points[index.saturating_sub(1)], points[last.min(index + 1)]);
        let steepness = if index == 0 || index == last { 1.3 } else { 1.0 };
        (steepness * (to.y - from.y)).atan2(to.x - from.x).to_degrees()
    };
    let segment = |index: usize| {
        let end = if index == last { String::new() } else { format!(" {}", at(points[index])) };
        format!("to[out={:.0}, in={:.0}]{end}", direction(index - 1), direction(index) + 180.0)
    };
    (1..=last).map(segment).collect::<Vec<_>>().join(" ")
}

fn extent(diagram: &Diagram, state: &State) -> Extent {
    let (radius, caption) = (radius(state), diagram.caption(state));
    let width =
        caption.as_deref().map_or(0.0, |caption| text_width(&cut(caption))).max(2.0 * radius);
    Extent { width, above: radius, below: radius + caption.map_or(0.0, |_| LINE) }
}

fn radius(state: &State) -> f64 {
    (text_width(&cut(&state.name)) / 2.0 + 0.1).max(0.35)
}

fn text_width(text: &str) -> f64 {
    width(text) as f64 * LETTER
}

fn cut(text: &str) -> String {
    match text.char_indices().nth(LONGEST_TEXT) {
        Some((end, _)) => format!("{}…", &text[..end]),
        None => text.to_owned(),
    }
}

fn at(Point { x, y }: Point) -> String {
    format!("({x:.2},{y:.2})")
}
