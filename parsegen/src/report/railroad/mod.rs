//! `--show railroad`: a syntax diagram for each nonterminal, as SVG or TikZ.
//!
//! ```text
//! rules -> pieces -> a drawing of tracks and stations -> SVG or TikZ
//! ```

mod layout;
mod pieces;

use std::fmt::Write;

use common::choice::Format;
use common::diagnostic::Diagnostic;
use common::escape::html;
use common::grid::width;
use common::latex;
use common::source::Source;
use serde_json::{Value, json};

use super::document::HEADING_COLOUR;
use super::spelling::json_text;
use crate::grammar::{Grammar, Nonterminal};
use crate::notation::Notation;
use layout::{BEND, BOX_HEIGHT, Drawing, Piece, Point, Station};

const TITLE_HEIGHT: i64 = 24;
/// In pixels, of which TikZ makes 0.55 points each.
const PAGE_HEIGHT: i64 = 880;
/// TeX cannot measure a picture that is much larger.
const LARGEST_TIKZ: i64 = 20_000;

pub(crate) fn show(
    grammar: &Grammar,
    source: &Source,
    notation: Notation,
    format: Format,
) -> Result<String, Diagnostic> {
    let pieces = pieces::pieces(grammar, source, notation);
    Ok(match format {
        Format::Latex => {
            pieces.into_iter().map(|(left, piece)| tikz(grammar.name(left), piece)).collect()
        }
        Format::Json => {
            let diagram = |one: &(Nonterminal, Piece)| json!({"name": grammar.name(one.0), "svg": sheet(grammar, std::slice::from_ref(one))});
            json_text(&json!({"diagrams": Value::from_iter(pieces.iter().map(diagram))}))
        }
        Format::Dot => {
            let fault = Diagnostic::error("railroad diagrams cannot be written in DOT");
            return Err(fault.help("without --format they are SVG, which needs no Graphviz"));
        }
        _ => sheet(grammar, &pieces),
    })
}

/// A figure for each diagram, for the HTML page, whose style sheet has their colours.
pub(super) fn figures(grammar: &Grammar, source: &Source, notation: Notation) -> String {
    let figure = |(left, piece): (Nonterminal, Piece)| {
        let drawing = piece.drawing();
        format!(
            "<figure id=\"diagram-{left}\"><figcaption>{}</figcaption>\
             <svg width=\"{}\" height=\"{}\">{}</svg></figure>\n",
            html(grammar.name(left)),
            drawing.width,
            drawing.height,
            shapes(&drawing)
        )
    };
    pieces::pieces(grammar, source, notation).into_iter().map(figure).collect()
}

/// One SVG file, with the diagrams under each other.
fn sheet(grammar: &Grammar, pieces: &[(Nonterminal, Piece)]) -> String {
    let (mut body, mut widest, mut height) = (String::new(), 0, 0);
    for (left, piece) in pieces {
        let (drawing, name) = (piece.drawing(), grammar.name(*left));
        let _ = writeln!(
            body,
            "<g id=\"diagram-{left}\" transform=\"translate(0 {})\">\
             <text class=\"title\" x=\"4\" y=\"-4\">{}</text>{}</g>",
            height + TITLE_HEIGHT,
            html(name),
            shapes(&drawing)
        );
        widest = drawing.width.max(9 * width(name) as i64 + BEND).max(widest);
        height += TITLE_HEIGHT + drawing.height;
    }
    format!(
        "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"{widest}\" height=\"{height}\" \
         viewBox=\"0 0 {widest} {height}\">\n<style>\n\
         path, rect {{ fill: none; stroke: #333; stroke-width: 1.5 }}\n\
         rect {{ fill: white }} .paper {{ stroke: none }} .token {{ fill: {HEADING_COLOUR} }}\n\
         text {{ font-family: monospace; font-size: 13px; text-anchor: middle }}\n\
         .title {{ font-weight: bold; text-anchor: start }}\n</style>\n\
         <rect class=\"paper\" width=\"{widest}\" height=\"{height}\"/>\n{body}</svg>\n"
    )
}

/// A nonterminal is a link to its diagram.
fn shapes(drawing: &Drawing) -> String {
    let mut svg = String::from("<path d=\"");
    drawing.tracks.iter().for_each(|track| add_track(&mut svg, track));
    for (x, y) in &drawing.arrows {
        let _ = write!(svg, "M{} {}l-6 4l6 4", x + 6, y - 4);
    }
    svg += "\"/>";
    for Station { text, nonterminal, entry: (x, y), width } in &drawing.stations {
        let style = if nonterminal.is_some() { "" } else { " class=\"token\" rx=\"11\"" };
        let station = format!(
            "<rect{style} x=\"{x}\" y=\"{}\" width=\"{width}\" height=\"{BOX_HEIGHT}\"/>\
             <text x=\"{}\" y=\"{}\">{}</text>",
            y - BOX_HEIGHT / 2,
            x + width / 2,
            y + 4,
            html(text)
        );
        let _ = match nonterminal {
            Some(target) => write!(svg, "<a href=\"#diagram-{target}\">{station}</a>"),
            None => write!(svg, "{station}"),
        };
    }
    svg
}

fn add_track(svg: &mut String, track: &[Point]) {
    let towards = |(x, y): Point, (to_x, to_y): Point| {
        (x + BEND * (to_x - x).signum(), y + BEND * (to_y - y).signum())
    };
    let _ = write!(svg, "M{} {}", track[0].0, track[0].1);
    for corner in track.windows(3) {
        let [(x, y), from, to] =
            [corner[1], towards(corner[1], corner[0]), towards(corner[1], corner[2])];
        let _ = write!(svg, "L{} {}Q{x} {y} {} {}", from.0, from.1, to.0, to.1);
    }
    let (x, y) = track[track.len() - 1];
    let _ = write!(svg, "L{x} {y}");
}

/// A choice that is longer than a page is cut into several pictures.
fn tikz(name: &str, piece: Piece) -> String {
    let mut latex = String::new();
    for (index, part) in piece.parts(PAGE_HEIGHT).iter().enumerate() {
        latex += &latex::heading(&format!("{name}{}", if index > 0 { ", continued" } else { "" }));
        let drawing = part.drawing();
        latex += &match drawing.width.max(drawing.height) {
            ..LARGEST_TIKZ => latex::fitted(&picture(&drawing)),
            _ => latex::paragraph("This diagram is too large for TeX."),
        };
    }
    latex
}

fn picture(drawing: &Drawing) -> String {
    let mut tikz = String::from("\\begin{tikzpicture}[x=0.55pt, y=-0.55pt, font=\\footnotesize]\n");
    for track in &drawing.tracks {
        let points: Vec<String> = track.iter().map(|(x, y)| format!("({x},{y})")).collect();
        let _ = writeln!(tikz, "\\draw[rounded corners=5pt] {};", points.join(" -- "));
    }
    for (x, y) in &drawing.arrows {
        let _ = writeln!(tikz, "\\draw ({},{}) -- ++(-6,4) -- ++(6,4);", x + 6, y - 4);
    }
    for Station { text, nonterminal, entry: (x, y), width } in &drawing.stations {
        let style = if nonterminal.is_some() { "" } else { "[rounded corners=5pt, fill=blue!8]" };
        let _ = writeln!(
            tikz,
            "\\draw{style} ({x},{}) rectangle ++({width},{BOX_HEIGHT}) node[midway] {{\\strut {}}};",
            y - BOX_HEIGHT / 2,
            latex::text(text)
        );
    }
    tikz + "\\end{tikzpicture}"
}
