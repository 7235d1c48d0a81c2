//! A view as tables, for a terminal, in Markdown or in LaTeX.

use common::escape;
use common::grid::Grid;
use indexmap::IndexMap;

use super::view::{Meaning, Refinement, State, View, Working, set};
use crate::dfa::ByteClasses;
use crate::regex::ByteSet;

/// With more symbols than this, a state's transitions are listed in one column.
const MOST_COLUMNS: usize = 8;

enum Part {
    Line(String),
    Table(Grid),
}

pub(super) fn text(view: &View) -> String {
    let print = |part| match part {
        Part::Line(line) => common::encoding::printable(&line) + "\n",
        Part::Table(grid) => grid.text(),
    };
    parts(view).into_iter().map(print).collect::<Vec<_>>().join("\n")
}

pub(super) fn markdown(view: &View) -> String {
    let print = |part| match part {
        Part::Line(line) => escape::markdown(&line) + "\n",
        Part::Table(grid) => grid.markdown(),
    };
    parts(view).into_iter().map(print).collect::<Vec<_>>().join("\n")
}

pub(super) fn latex(view: &View) -> String {
    let print = |part| match part {
        Part::Line(line) => common::latex::paragraph(&line),
        Part::Table(grid) => grid.latex(),
    };
    parts(view).into_iter().map(print).collect()
}

fn parts(view: &View) -> Vec<Part> {
    let mut parts = Vec::from_iter(rules(view).map(Part::Table));
    if let Working::Refinement(refinement) = &view.working {
        parts.extend(rounds(view, refinement));
    }
    parts.push(Part::Line(view.heading()));
    parts.extend((!view.states.is_empty()).then(|| Part::Table(states(view))));
    parts
}

fn rules(view: &View) -> Option<Grid> {
    let numbered =
        view.rules.iter().zip(1_usize..).map(|(text, number)| [number.to_string(), text.clone()]);
    let Working::Ends(ends) = &view.working else {
        let mut grid = Grid::new(["rule", "pattern"]);
        for row in numbered {
            grid.row(row);
        }
        return (view.rules.len() > 1).then_some(grid);
    };
    let mut grid = Grid::new(["rule", "pattern", "nullable", "first", "last"]);
    for ([number, text], ends) in numbered.zip(ends) {
        let nullable = if ends.nullable { "yes" } else { "no" };
        grid.row([number, text, nullable.to_owned(), set(&ends.first), set(&ends.last)]);
    }
    Some(grid)
}

fn rounds(view: &View, refinement: &Refinement) -> Vec<Part> {
    let mut grid = Grid::new(["round", "split by", "blocks"]);
    for (number, (blocks, bytes)) in refinement.rounds.iter().enumerate() {
        let reason = match view.spell(Some(*bytes)) {
            _ if number == 0 => "acceptance".to_owned(),
            long if long.len() > 24 => format!("{} symbols", bytes.len()),
            short => short,
        };
        let mut lines = vec![String::new()];
        for block in blocks.iter().map(|block| set(block)) {
            match lines.last_mut() {
                Some(line) if line.len() + block.len() < 60 => line.extend([&block, " "]),
                _ => lines.push(block + " "),
            }
        }
        let lines: Vec<&str> =
            lines.iter().map(|line| line.trim_end()).filter(|line| !line.is_empty()).collect();
        grid.row([number.to_string(), reason, lines.join("\n")]);
    }
    let mut parts = vec![Part::Table(grid)];
    if !refinement.is_complete {
        parts.push(Part::Line("The later rounds are left out.".to_owned()));
    }
    for (why, states) in [("unreachable", &refinement.unreachable), ("dead", &refinement.dead)] {
        if !states.is_empty() {
            parts.push(Part::Line(format!("Dropped as {why}: {}", set(states))));
        }
    }
    parts
}

/// How the edges of a state are laid out.
enum Columns {
    /// One for each class of bytes, and for ε.
    BySymbol(Vec<Option<ByteSet>>),
    Listed,
    /// The symbol is the position's own, so the targets are enough.
    Follow,
}

fn columns(view: &View) -> Columns {
    if matches!(view.states[0].meaning, Meaning::Position(_)) {
        return Columns::Follow;
    }
    let labels: indexmap::IndexSet<_> =
        view.states.iter().flat_map(|state| &state.edges).map(|&(label, _)| label).collect();
    let used = labels.iter().flatten().fold(ByteSet::EMPTY, |all, &bytes| all | bytes);
    let classes = ByteClasses::separating(labels.iter().flatten().copied());
    let classes = classes.ids().map(|class| classes.members(class) & used);
    let mut columns: Vec<_> = classes.filter(|bytes| !bytes.is_empty()).map(Some).collect();
    columns.extend(labels.contains(&None).then_some(None));
    if columns.len() <= MOST_COLUMNS { Columns::BySymbol(columns) } else { Columns::Listed }
}

fn states(view: &View) -> Grid {
    let columns = columns(view);
    let meaning = view.states[0].meaning.name();
    let mut heading =
        Vec::from_iter(["start", "state"].into_iter().chain(meaning).map(String::from));
    match &columns {
        Columns::BySymbol(labels) => heading.extend(labels.iter().map(|&label| view.spell(label))),
        Columns::Listed => heading.push("transitions".to_owned()),
        Columns::Follow => heading.push("follow".to_owned()),
    }
    heading.push("accepts".to_owned());
    let mut grid = Grid::new(heading);
    for state in &view.states {
        let start = match state.starts.is_empty() || view.names_starts {
            true => state.starts.join("\n"),
            false => "→".to_owned(),
        };
        let mut row = vec![start, state.name.clone()];
        row.extend(meaning.map(|_| view.explain(state)));
        row.extend(transitions(view, state, &columns));
        row.push(match &state.accepts[..] {
            [_] if view.rules.len() <= 1 => "yes".to_owned(),
            rules => rules.iter().map(usize::to_string).collect::<Vec<_>>().join(", "),
        });
        grid.row(row);
    }
    grid
}

fn transitions(view: &View, state: &State, columns: &Columns) -> Vec<String> {
    let name = |target: usize| view.states[target].name.clone();
    match columns {
        Columns::Follow => vec![set(&Vec::from_iter(state.edges.iter().map(|&(_, to)| name(to))))],
        Columns::BySymbol(labels) => {
            let covers = |label: Option<ByteSet>, column: Option<ByteSet>| match label.zip(column) {
                Some((label, column)) => !(label & column).is_empty(),
                None => label == column,
            };
            let cell = |&column: &Option<ByteSet>| {
                let edges = state.edges.iter().filter(|&&(label, _)| covers(label, column));
                edges.map(|&(_, target)| name(target)).collect::<Vec<_>>().join(",")
            };
            labels.iter().map(cell).collect()
        }
        Columns::Listed => {
            let mut targets = IndexMap::<_, Vec<String>>::new();
            state
                .edges
                .iter()
                .for_each(|&(label, to)| targets.entry(label).or_default().push(name(to)));
            let lines = targets
                .iter()
                .map(|(&label, to)| format!("{} → {}", view.spell(label), to.join(",")));
            vec![lines.collect::<Vec<_>>().join("\n")]
        }
    }
}
