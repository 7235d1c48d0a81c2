//! An automaton as a right-linear grammar: each state is a nonterminal, an edge from `A` to `B` on
//! `a` is the rule `A -> a B`, and a state that accepts has the rule `A -> ε`.

use common::diagnostic::Diagnostic;
use common::encoding::{from_bytes, printable, to_bytes};
use rustc_hash::FxHashSet;
use serde_json::json;

use super::diagram::Diagram;
use super::json::list;

/// A class gives a rule for each of its bytes.
const MOST_RULES: usize = 1_000_000;

/// The first nonterminal is the start symbol.
pub(super) struct Grammar {
    nonterminals: Vec<(String, Vec<Vec<String>>)>,
    /// Every symbol is one letter, and needs no space after it.
    is_joined: bool,
}

impl Grammar {
    pub fn new(diagram: &Diagram, textbook: bool) -> Result<Self, Diagnostic> {
        let states = useful_states(diagram);
        let edges = || states.iter().flat_map(|&state| &diagram.states[state].edges);
        if edges().map(|(label, _)| label.map_or(1, |bytes| bytes.len())).sum::<usize>()
            > MOST_RULES
        {
            return Err(Diagnostic::error(format!(
                "the grammar has more than the limit of {MOST_RULES} rules"
            )));
        }
        let names = nonterminal_names(diagram, &states, textbook);
        let terminals: Vec<String> = (0..=u8::MAX).map(|byte| terminal(diagram, byte)).collect();
        let mut nonterminals = Vec::new();
        let starts: Vec<&String> =
            diagram.first_states().iter().filter_map(|&it| names[it].as_ref()).collect();
        if starts.len() != 1 {
            let taken: FxHashSet<&String> = names.iter().flatten().collect();
            let mut start = "S".to_owned();
            while taken.contains(&start) {
                start.push('\'');
            }
            // `S -> S` derives no word.
            let rights = if starts.is_empty() { vec![&start] } else { starts };
            nonterminals
                .push((start.clone(), rights.into_iter().map(|it| vec![it.clone()]).collect()));
        }
        for &state in &states {
            let mut rights = Vec::new();
            for &(label, target) in &diagram.states[state].edges {
                let Some(target) = &names[target] else { continue };
                let rule = |byte: u8| vec![terminals[usize::from(byte)].clone(), target.clone()];
                rights.extend(label.into_iter().flat_map(|bytes| bytes.iter()).map(rule));
                rights.extend(label.is_none().then(|| vec![target.clone()]));
            }
            rights.extend((!diagram.states[state].accepts.is_empty()).then(Vec::new));
            nonterminals.extend(names[state].clone().map(|name| (name, rights)));
        }
        let is_letter = |symbol: &String| symbol.len() == 1;
        let is_joined =
            textbook && nonterminals.iter().flat_map(|(_, rights)| rights).flatten().all(is_letter);
        Ok(Self { nonterminals, is_joined })
    }

    /// As a `.bnf` file.
    pub fn text(&self) -> String {
        let (arrow, space) = if self.is_joined { ("→", "") } else { ("->", " ") };
        let right = |symbols: &Vec<String>| {
            if symbols.is_empty() { "ε".to_owned() } else { symbols.join(space) }
        };
        let line = |(left, rights): &(String, Vec<Vec<String>>)| {
            let rights: Vec<String> = rights.iter().map(right).collect();
            let lines: Vec<String> = rights.chunks(10).map(|some| some.join(" | ")).collect();
            format!("{left} {arrow} {}", lines.join("\n  | "))
        };
        self.nonterminals.iter().map(line).collect::<Vec<_>>().join("\n")
    }

    pub fn json(&self) -> String {
        let rules = self.nonterminals.iter().flat_map(|(left, rights)| {
            rights.iter().map(move |right| json!({"left": left, "right": right}))
        });
        printable(&format!("{{\n  {}\n}}\n", list("rules", rules)))
    }
}

/// The states on some path from a start to acceptance, the starts first.
fn useful_states(diagram: &Diagram) -> Vec<usize> {
    let reach = |from: Vec<usize>, next: &[Vec<usize>]| {
        let (mut pending, mut reached) = (from, vec![false; next.len()]);
        while let Some(state) = pending.pop() {
            if !std::mem::replace(&mut reached[state], true) {
                pending.extend(&next[state]);
            }
        }
        reached
    };
    let all = 0..diagram.states.len();
    let (mut targets, mut sources) = (vec![Vec::new(); all.len()], vec![Vec::new(); all.len()]);
    for (source, state) in diagram.states.iter().enumerate() {
        for &(_, target) in &state.edges {
            targets[source].push(target);
            sources[target].push(source);
        }
    }
    let accepting =
        all.clone().filter(|&state| !diagram.states[state].accepts.is_empty()).collect();
    let (forward, backward) =
        (reach(diagram.first_states().to_vec(), &targets), reach(accepting, &sources));
    let starts: FxHashSet<&usize> = diagram.first_states().iter().collect();
    let mut useful: Vec<usize> = all.filter(|&state| forward[state] && backward[state]).collect();
    useful.sort_by_key(|state| !starts.contains(state));
    useful
}

/// A name for each useful state. Capitals, as in `B` or `Q1`, stay. A textbook wants one letter,
/// and otherwise brackets keep a name from being taken for a terminal.
fn nonterminal_names(diagram: &Diagram, states: &[usize], textbook: bool) -> Vec<Option<String>> {
    const LETTERS: &str = "SABCDEFGHIJKLMNOPQRTUVWXYZ";
    let name = |state: usize| diagram.states[state].name.as_str();
    let is_word = |name: &str| name.chars().all(|it| it.is_ascii_alphanumeric() || it == '_');
    let is_capital =
        |name: &str| is_word(name) && name.starts_with(|it: char| it.is_ascii_uppercase());
    let is_letter = |&state: &usize| is_capital(name(state)) && name(state).len() == 1;
    let relabels = textbook && states.len() <= LETTERS.len() && !states.iter().all(is_letter);
    let are_words = states.iter().all(|&state| is_word(name(state)));
    let mut names = vec![None; diagram.states.len()];
    for (index, &state) in states.iter().enumerate() {
        names[state] = Some(match name(state) {
            _ if relabels => LETTERS[index..=index].to_owned(),
            _ if !are_words => format!("Q{index}"),
            name if is_capital(name) => name.to_owned(),
            name => format!("<{name}>"),
        });
    }
    names
}

/// Small letters and digits stand bare, and all else in quotes.
fn terminal(diagram: &Diagram, byte: u8) -> String {
    let symbol = match &diagram.symbols {
        Some(symbols) => symbols.get(usize::from(byte)).cloned().unwrap_or_default(),
        None => from_bytes(&[byte]),
    };
    match to_bytes(&symbol)[..] {
        [b'a'..=b'z' | b'0'..=b'9'] => symbol,
        [b'\''] => "\"'\"".to_owned(),
        [only] if only != b'"' => format!("'{}'", only.escape_ascii()),
        _ => format!("'{}'", symbol.replace('\'', "''")),
    }
}
