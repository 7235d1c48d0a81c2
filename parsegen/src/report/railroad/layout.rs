//! The geometry of a railroad diagram, in pixels, with `y` growing downward.
//!
//! Every piece is entered on the left and left on the right, at one height: its *baseline*.

use common::grid::width;

use crate::grammar::Nonterminal;

/// The radius of a bend.
pub(super) const BEND: i64 = 10;
pub(super) const BOX_HEIGHT: i64 = 22;
const CHARACTER_WIDTH: i64 = 8;
/// Between the pieces of a sequence, and between those above each other.
const GAP: i64 = 12;
/// A wider sequence is folded into rows.
const WIDEST_ROW: i64 = 720;

pub(super) type Point = (i64, i64);

#[derive(Clone)]
pub(super) struct Piece {
    form: Form,
    width: i64,
    /// How far it reaches above and below the baseline.
    above: i64,
    below: i64,
}

#[derive(Clone)]
enum Form {
    Station(String, Option<Nonterminal>),
    /// A plain line, if it has no pieces.
    Sequence(Vec<Piece>),
    /// One after another, but each on a row of its own.
    Rows(Vec<Piece>),
    Choice(Vec<Piece>),
    /// The way forward, and the way back.
    Loop(Box<[Piece; 2]>),
}

/// A box with a symbol's name.
pub(super) struct Station {
    pub(super) text: String,
    /// `None` for a token.
    pub(super) nonterminal: Option<Nonterminal>,
    /// The middle of its left edge.
    pub(super) entry: Point,
    pub(super) width: i64,
}

#[derive(Default)]
pub(super) struct Drawing {
    pub(super) width: i64,
    pub(super) height: i64,
    /// Each is a line through its points, with rounded corners.
    pub(super) tracks: Vec<Vec<Point>>,
    pub(super) stations: Vec<Station>,
    /// The tips of the arrows on the ways back, which point left.
    pub(super) arrows: Vec<Point>,
}

impl Piece {
    pub(super) fn station(text: &str, nonterminal: Option<Nonterminal>) -> Self {
        let width = CHARACTER_WIDTH * width(text) as i64 + 2 * BEND;
        let form = Form::Station(text.to_owned(), nonterminal);
        Self { form, width, above: BOX_HEIGHT / 2, below: BOX_HEIGHT / 2 }
    }

    pub(super) fn is_station(&self) -> bool {
        matches!(self.form, Form::Station(..))
    }

    pub(super) fn skip() -> Self {
        Self::row(Vec::new())
    }

    pub(super) fn sequence(pieces: Vec<Self>) -> Self {
        let (mut rows, mut filled) = (vec![Vec::new()], 0);
        for piece in pieces {
            if filled > 0 && filled + piece.width > WIDEST_ROW {
                rows.push(Vec::new());
                filled = 0;
            }
            filled += piece.width + GAP;
            rows.last_mut().expect("there is a row").push(piece);
        }
        let mut rows: Vec<Self> = rows.into_iter().map(Self::row).collect();
        if rows.len() == 1 { rows.remove(0) } else { Self::stacked(rows, 2, 6 * BEND, Form::Rows) }
    }

    /// A sequence that is never folded.
    pub(super) fn row(pieces: Vec<Self>) -> Self {
        let most = |size: fn(&Self) -> i64| pieces.iter().map(size).max().unwrap_or(0);
        let width = (pieces.iter().map(|it| it.width + GAP).sum::<i64>() - GAP).max(0);
        let (above, below) = (most(|it| it.above), most(|it| it.below));
        Self { form: Form::Sequence(pieces), width, above, below }
    }

    pub(super) fn choice(mut pieces: Vec<Self>) -> Self {
        if pieces.len() == 1 {
            pieces.remove(0)
        } else {
            Self::stacked(pieces, 1, 4 * BEND, Form::Choice)
        }
    }

    /// `forward`, any number of times but at least once, with `back` in between. The pieces of `back`
    /// are drawn as they are given, and passed from right to left.
    pub(super) fn repeated(forward: Self, back: Self) -> Self {
        let (width, above) = (forward.width.max(back.width) + 6 * BEND, forward.above);
        let below = distance(&forward, &back, 1) + back.below;
        Self { form: Form::Loop(Box::new([forward, back])), width, above, below }
    }

    fn stacked(pieces: Vec<Self>, gaps: i64, margins: i64, form: fn(Vec<Self>) -> Form) -> Self {
        let width = pieces.iter().map(|piece| piece.width).max().unwrap_or(0) + margins;
        let drop: i64 = pieces.windows(2).map(|pair| distance(&pair[0], &pair[1], gaps)).sum();
        let above = pieces.first().map_or(0, |first| first.above);
        let below = drop + pieces.last().map_or(0, |last| last.below);
        Self { form: form(pieces), width, above, below }
    }

    /// The same alternatives in pieces of at most `height`, as far as they can be told apart.
    pub(super) fn parts(self, height: i64) -> Vec<Self> {
        let Form::Choice(alternatives) = self.form else { return vec![self] };
        let (mut parts, mut filled) = (vec![Vec::new()], 0);
        for piece in alternatives {
            let size = (piece.above + piece.below + GAP).max(2 * BEND);
            if filled > 0 && filled + size > height {
                parts.push(Vec::new());
                filled = 0;
            }
            filled += size;
            parts.last_mut().expect("there is a part").push(piece);
        }
        parts.into_iter().map(Self::choice).collect()
    }

    /// The piece between a bar where the track begins and one where it ends.
    pub(super) fn drawing(&self) -> Drawing {
        let (margin, y) = (GAP / 2, self.above.max(BEND) + GAP / 2);
        let end = margin + self.width + 2 * GAP;
        let height = y + self.below.max(BEND) + margin;
        let mut drawing = Drawing { width: end + margin, height, ..Drawing::default() };
        drawing.tracks.extend([margin, end].map(|x| vec![(x, y - BEND + 2), (x, y + BEND - 2)]));
        drawing.between(self, (margin, y), margin + GAP, end);
        drawing
    }
}

/// From the baseline of one piece to that of the piece below it.
fn distance(upper: &Piece, lower: &Piece, gaps: i64) -> i64 {
    (upper.below + gaps * GAP).max(gaps * 2 * BEND - lower.above) + lower.above
}

impl Drawing {
    fn line(&mut self, (from, y): Point, to: i64) {
        self.tracks.extend((from < to).then(|| vec![(from, y), (to, y)]));
    }

    /// Draws `piece` at `x`, with straight lines from `start` to it, and on to `end`.
    fn between(&mut self, piece: &Piece, start: Point, x: i64, end: i64) {
        self.line(start, x);
        self.draw(piece, (x, start.1));
        self.line((x + piece.width, start.1), end);
    }

    fn draw(&mut self, piece: &Piece, (x, y): Point) {
        let end = x + piece.width;
        // The upright tracks on both sides, and where the bends from them end.
        let (left, right) = (x + BEND, end - BEND);
        let (inner_left, inner_right) = (left + BEND, right - BEND);
        match &piece.form {
            Form::Station(text, nonterminal) => self.stations.push(Station {
                text: text.clone(),
                nonterminal: *nonterminal,
                entry: (x, y),
                width: piece.width,
            }),
            Form::Sequence(pieces) => {
                let mut next = x;
                for piece in pieces {
                    let after = (next + piece.width + GAP).min(end);
                    self.between(piece, (next, y), next, after);
                    next = after;
                }
            }
            Form::Choice(pieces) => {
                self.between(&pieces[0], (x, y), inner_left, end);
                let mut level = y;
                for pair in pieces.windows(2) {
                    level += distance(&pair[0], &pair[1], 1);
                    self.tracks.push(vec![(x, y), (left, y), (left, level), (inner_left, level)]);
                    self.between(&pair[1], (inner_left, level), inner_left, inner_right);
                    self.tracks.push(vec![
                        (inner_right, level),
                        (right, level),
                        (right, y),
                        (end, y),
                    ]);
                }
            }
            Form::Loop(ways) => {
                let [forward, back] = &**ways;
                let level = y + distance(forward, back, 1);
                let centred = |way: &Piece| x + (piece.width - way.width) / 2;
                self.between(forward, (x, y), centred(forward), end);
                self.between(back, (inner_left, level), centred(back), inner_right);
                for (inner, outer) in [(inner_left, left), (inner_right, right)] {
                    self.tracks.push(vec![(inner, y), (outer, y), (outer, level), (inner, level)]);
                }
                self.arrows.push((inner_left, level));
            }
            Form::Rows(rows) => {
                let (turn, mut level) = (inner_right - BEND, y);
                self.between(&rows[0], (x, y), inner_left, turn - BEND);
                for pair in rows.windows(2) {
                    let next = level + distance(&pair[0], &pair[1], 2);
                    let middle = (level + pair[0].below + next - pair[1].above) / 2;
                    let back = [(turn, level), (turn, middle), (left, middle), (left, next)];
                    self.tracks
                        .push([&[(turn - BEND, level)], &back[..], &[(inner_left, next)]].concat());
                    self.arrows.push((inner_left, middle));
                    self.between(&pair[1], (inner_left, next), inner_left, turn - BEND);
                    level = next;
                }
                self.tracks.push(vec![(turn - BEND, level), (right, level), (right, y), (end, y)]);
            }
        }
    }
}
