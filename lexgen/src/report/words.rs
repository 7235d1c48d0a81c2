//! The path of a word through an automaton, for `--word`.

use common::diagnostic::Diagnostic;
use common::encoding::{printable, to_bytes};
use common::grid::Grid;
use serde_json::{Value, json};

use super::diagram::{DEAD, Diagram, set};
use super::document::Part;
use crate::limits::Limits;
use crate::regex::quoted;

/// The states that all paths of one view may list, with the edges that lead to them.
const MOST_STEPS: usize = 5_000_000;

pub(super) struct Path<'a> {
    word: &'a str,
    symbols: Vec<&'a str>,
    /// One before the first symbol, and one after each. It ends early if no state is left.
    steps: Vec<Step<'a>>,
}

struct Step<'a> {
    symbol: &'a str,
    /// Where the symbol leads.
    moved: Vec<usize>,
    /// Those states with their ε-closure.
    reached: Vec<usize>,
}

/// With `textbook`, spaces in a word are ignored.
pub(super) fn paths<'a>(
    diagram: &Diagram,
    words: &'a [String],
    textbook: bool,
    limits: &Limits,
) -> Result<Vec<Path<'a>>, Diagnostic> {
    let mut walker = Walker { diagram, marks: vec![0; diagram.states.len()], round: 0, work: 0 };
    let mut paths = Vec::new();
    for word in words {
        let moved = diagram.first_states().to_vec();
        let mut steps = vec![Step { symbol: "", reached: walker.closure(&moved), moved }];
        let symbols = symbols(diagram, word, textbook);
        for symbol in &symbols {
            let from = &steps[steps.len() - 1].reached;
            if from.is_empty() {
                break;
            }
            steps.push(walker.step(from, symbol));
            limits.cancel.check()?;
            if walker.work > MOST_STEPS {
                let message = format!(
                    "the paths of the words take more than the limit of {MOST_STEPS} steps"
                );
                return Err(Diagnostic::error(message).help("--scan runs a long text"));
            }
        }
        paths.push(Path { word, symbols, steps });
    }
    Ok(paths)
}

/// Cuts a word into symbols: at white space, and otherwise the longest that the automaton has.
fn symbols<'a>(diagram: &Diagram, word: &'a str, textbook: bool) -> Vec<&'a str> {
    let known = diagram.symbols.as_deref();
    let is_known = |text: &str| known.unwrap_or_default().iter().any(|symbol| symbol == text);
    let is_loose = textbook || known.is_some();
    if is_loose && ["ε", "ϵ", "λ"].contains(&word.trim()) && !is_known(word.trim()) {
        return Vec::new();
    }
    let (mut rest, mut symbols) = (word, Vec::new());
    while let Some(first) = rest.chars().next() {
        let opening = known.unwrap_or_default().iter().filter(|symbol| rest.starts_with(*symbol));
        let (symbol, after) =
            rest.split_at(opening.map(String::len).max().unwrap_or(first.len_utf8()));
        if !(is_loose && first.is_whitespace()) || is_known(symbol) {
            symbols.push(symbol);
        }
        rest = after;
    }
    symbols
}

struct Walker<'a> {
    diagram: &'a Diagram,
    /// The last closure that reached each state.
    marks: Vec<usize>,
    round: usize,
    work: usize,
}

impl Walker<'_> {
    /// A character of several bytes is one step.
    fn step<'a>(&mut self, from: &[usize], symbol: &'a str) -> Step<'a> {
        let bytes = match &self.diagram.symbols {
            Some(known) => {
                Vec::from_iter(known.iter().position(|it| it == symbol).map(|it| it as u8))
            }
            None => to_bytes(symbol).into_owned(),
        };
        let mut step = Step { symbol, moved: Vec::new(), reached: Vec::new() };
        for (index, &byte) in bytes.iter().enumerate() {
            let from = if index == 0 { from } else { &step.reached };
            step.moved = from.iter().flat_map(|&state| self.diagram.targets(state, byte)).collect();
            step.moved.sort_unstable();
            step.moved.dedup();
            step.reached = self.closure(&step.moved);
        }
        step
    }

    fn closure(&mut self, states: &[usize]) -> Vec<usize> {
        self.round += 1;
        let (mut pending, mut closure) = (states.to_vec(), Vec::new());
        while let Some(state) = pending.pop() {
            if std::mem::replace(&mut self.marks[state], self.round) != self.round {
                let edges = &self.diagram.states[state].edges;
                self.work += 1 + edges.len();
                closure.push(state);
                pending
                    .extend(edges.iter().filter(|(label, _)| label.is_none()).map(|&(_, to)| to));
            }
        }
        closure.sort_unstable();
        closure
    }
}

impl Path<'_> {
    /// The number of the rule that wins at the end of the word.
    fn rule(&self, diagram: &Diagram) -> Option<usize> {
        let last = self.steps.last()?.reached.iter();
        last.filter_map(|&state| diagram.states[state].accepts.first().copied()).min()
    }

    pub fn parts(&self, diagram: &Diagram) -> [Part; 2] {
        let word = if self.steps.len() == 1 && self.word.is_empty() {
            "ε".to_owned()
        } else {
            quoted(&to_bytes(self.word))
        };
        let verdict = match self.rule(diagram) {
            Some(rule) if diagram.rules.len() > 1 => {
                format!("accepted by rule {}", diagram.rule_name(rule))
            }
            Some(_) => "accepted".to_owned(),
            None => "rejected".to_owned(),
        };
        let has_closures =
            diagram.states.iter().flat_map(|state| &state.edges).any(|(label, _)| label.is_none());
        let columns: &[&str] = match (diagram.is_deterministic, has_closures) {
            (true, _) => &["read", "state"],
            (false, false) => &["read", "states"],
            (false, true) => &["read", "move", "ε-closure"],
        };
        let mut grid = Grid::new(columns.iter().copied());
        let cell = |states: &[usize]| match &names(diagram, states)[..] {
            [] => DEAD.to_owned(),
            [only] if diagram.is_deterministic => only.clone(),
            several => set(several),
        };
        for Step { symbol, moved, reached } in &self.steps {
            let is_visible = !symbol.contains(|it: char| it.is_whitespace() || it.is_control());
            let symbol = if is_visible { (*symbol).to_owned() } else { format!("{symbol:?}") };
            grid.row([symbol, cell(moved), cell(reached)]);
        }
        [
            Part::Title(format!("The word {} is {verdict}", word.replace('`', "\""))),
            Part::Table(grid),
        ]
    }

    pub fn json(&self, diagram: &Diagram) -> Value {
        let place = |step: &Step| match names(diagram, &step.reached) {
            names if diagram.is_deterministic => json!(names.first().map_or(DEAD, String::as_str)),
            names => json!(names),
        };
        let (rule, path) = (self.rule(diagram), Value::from_iter(self.steps.iter().map(place)));
        json!({"word": printable(self.word), "accepted": rule.is_some(), "path": path, "rule": rule, "symbols": self.symbols})
    }
}

fn names(diagram: &Diagram, states: &[usize]) -> Vec<String> {
    states.iter().map(|&state| diagram.states[state].name.clone()).collect()
}
