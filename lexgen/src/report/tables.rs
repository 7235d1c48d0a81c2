//! A diagram as tables, for a terminal, in Markdown or in LaTeX.

use common::choice::Format;
use common::grid::Grid;
use indexmap::IndexMap;

use super::diagram::{Diagram, Meaning, Refinement, State, Working, set};
use super::document::Part;
use super::tikz;
use crate::dfa::ByteClasses;
use crate::regex::ByteSet;

/// With more symbols than this, a state's transitions are listed in one column.
const MOST_COLUMNS: usize = 8;

/// The rules, the steps that led to the automaton, and the automaton.
pub(super) fn with_working(diagram: &Diagram, format: Format) -> Vec<Part> {
    let mut parts = rules(diagram);
    if let Working::Refinement(refinement) = &diagram.working {
        parts.extend(rounds(diagram, refinement));
    }
    parts.extend(automaton(diagram, format));
    parts
}

/// The rules and the automaton.
pub(super) fn alone(diagram: &Diagram, format: Format) -> Vec<Part> {
    rules(diagram).into_iter().chain(automaton(diagram, format)).collect()
}

fn automaton(diagram: &Diagram, format: Format) -> Vec<Part> {
    let mut parts = vec![Part::Title(diagram.heading())];
    if !diagram.states.is_empty() {
        if format == Format::Latex {
            let too_large = || Part::Line("It is too large to draw.".to_owned());
            parts.push(tikz::picture(diagram).map_or_else(too_large, Part::Picture));
        }
        parts.push(Part::Table(states(diagram)));
    }
    parts
}

fn rules(diagram: &Diagram) -> Vec<Part> {
    let titled = |title: &str, grid| vec![Part::Title(title.to_owned()), Part::Table(grid)];
    let numbered = diagram
        .rules
        .iter()
        .zip(1_usize..)
        .map(|(text, number)| [number.to_string(), wrapped(text)]);
    let Working::Ends(ends) = &diagram.working else {
        let mut grid = Grid::new(["rule", "pattern"]);
        for row in numbered {
            grid.row(row);
        }
        return if diagram.rules.len() > 1 { titled("Rules", grid) } else { Vec::new() };
    };
    let mut grid = Grid::new(["rule", "pattern", "nullable", "first", "last"]);
    for ([number, text], ends) in numbered.zip(ends) {
        let nullable = if ends.nullable { "yes" } else { "no" };
        grid.row([number, text, nullable.to_owned(), set(&ends.first), set(&ends.last)]);
    }
    titled("Positions that begin and end a match", grid)
}

fn rounds(diagram: &Diagram, refinement: &Refinement) -> Vec<Part> {
    let mut grid = Grid::new(["round", "split by", "blocks"]);
    for (number, (blocks, bytes)) in refinement.rounds.iter().enumerate() {
        let reason = match diagram.spell(Some(*bytes)) {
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
    let mut parts = vec![Part::Title("Rounds of refinement".to_owned()), Part::Table(grid)];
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

fn columns(diagram: &Diagram) -> Columns {
    if matches!(diagram.states[0].meaning, Meaning::Position(_)) {
        return Columns::Follow;
    }
    let labels: indexmap::IndexSet<_> =
        diagram.states.iter().flat_map(|state| &state.edges).map(|&(label, _)| label).collect();
    let used = labels.iter().flatten().fold(ByteSet::EMPTY, |all, &bytes| all | bytes);
    let classes = ByteClasses::separating(labels.iter().flatten().copied());
    let classes = classes.ids().map(|class| classes.members(class) & used);
    let mut columns: Vec<_> = classes.filter(|bytes| !bytes.is_empty()).map(Some).collect();
    columns.extend(labels.contains(&None).then_some(None));
    if columns.len() <= MOST_COLUMNS { Columns::BySymbol(columns) } else { Columns::Listed }
}

fn states(diagram: &Diagram) -> Grid {
    let columns = columns(diagram);
    let meaning = diagram.states[0].meaning.name();
    let mut heading =
        Vec::from_iter(["start", "state"].into_iter().chain(meaning).map(String::from));
    match &columns {
        Columns::BySymbol(labels) => {
            heading.extend(labels.iter().map(|&label| diagram.spell(label)))
        }
        Columns::Listed => heading.push("transitions".to_owned()),
        Columns::Follow => heading.push("follow".to_owned()),
    }
    heading.push("accepts".to_owned());
    let mut grid = Grid::new(heading);
    for state in &diagram.states {
        let start = match state.starts.is_empty() || diagram.names_starts {
            true => state.starts.join("\n"),
            false => "→".to_owned(),
        };
        let mut row = vec![start, state.name.clone()];
        row.extend(meaning.map(|_| diagram.explain(state)));
        row.extend(transitions(diagram, state, &columns));
        row.push(match &state.accepts[..] {
            &[rule] if diagram.rules.len() <= 1 => diagram.token(rule).unwrap_or("yes").to_owned(),
            rules => {
                rules.iter().map(|&rule| diagram.rule_name(rule)).collect::<Vec<_>>().join(", ")
            }
        });
        grid.row(row);
    }
    grid
}

fn transitions(diagram: &Diagram, state: &State, columns: &Columns) -> Vec<String> {
    let name = |target: usize| diagram.states[target].name.clone();
    match columns {
        Columns::Follow => vec![set(&Vec::from_iter(state.edges.iter().map(|&(_, to)| name(to))))],
        Columns::BySymbol(labels) => {
            let covers = |label: Option<ByteSet>, column: Option<ByteSet>| match label.zip(column) {
                Some((label, column)) => !(label & column).is_empty(),
                None => label == column,
            };
            let cell = |&column: &Option<ByteSet>| {
                let edges = state.edges.iter().filter(|&&(label, _)| covers(label, column));
                list(&Vec::from_iter(edges.map(|&(_, target)| name(target))))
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
                .map(|(&label, to)| format!("{} → {}", diagram.spell(label), list(to)));
            vec![lines.collect::<Vec<_>>().join("\n")]
        }
    }
}

/// Every row is padded to the widest cell of its column, so a long cell gets several lines.
fn list(names: &[String]) -> String {
    let set = set(names);
    set[1..set.len() - 1].to_owned()
}

fn wrapped(pattern: &str) -> String {
    const WIDTH: usize = 100;
    let characters: Vec<char> = pattern.chars().collect();
    characters.chunks(WIDTH).map(String::from_iter).collect::<Vec<_>>().join("\n")
}
