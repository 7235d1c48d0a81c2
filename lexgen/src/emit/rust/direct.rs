//! The quick way to a match as direct code: each state is a `match` on the next byte.
//!
//! The code stands in `drivers/quick.rs`, and uses its variables and labels.

use std::collections::BTreeSet;

use common::code::Code;
use common::index::IdVec;
use rustc_hash::FxHashMap;

use super::actions::does_nothing;
use super::characters::WideCharacters;
use super::nesting::{self, Jumps, Piece};
use super::runs::{Runs, literal, ranges};
use crate::dfa::{Automata, Dfa, DfaState, Split};
use crate::plan::{KeywordTable, Plan};
use crate::regex::ByteSet;
use crate::spec::{Input, RuleId, Spec};

/// rustc tests ranges one after another. With more than these, bytes are listed one by one, of
/// which it makes a jump table.
const MOST_RANGES: usize = 4;

/// The states of a scanner, as direct code has them.
pub(super) struct Direct<'a> {
    spec: &'a Spec,
    automata: &'a Automata,
    dfa: &'a Dfa,
    keywords: &'a [KeywordTable],
    /// `None` for a state that lies inside a character.
    states: IdVec<DfaState, Option<State>>,
    starts: BTreeSet<DfaState>,
}

#[derive(Clone, Default)]
struct State {
    /// The bytes on which it stays.
    run: ByteSet,
    edges: Vec<(ByteSet, DfaState)>,
    wide: Wide,
}

/// What a state does with a character beyond ASCII.
#[derive(Clone, Default)]
enum Wide {
    /// Its bytes are like any others.
    #[default]
    Bytes,
    /// All such characters lead here.
    All(DfaState),
    /// The tables tell to which of these it leads, if to any.
    Some(Vec<DfaState>),
}

impl State {
    fn targets(&self) -> impl Iterator<Item = DfaState> {
        let wide = match &self.wide {
            Wide::Bytes => &[],
            Wide::All(target) => std::slice::from_ref(target),
            Wide::Some(targets) => &targets[..],
        };
        self.edges.iter().map(|&(_, target)| target).chain(wide.iter().copied())
    }

    fn is_final(&self) -> bool {
        self.run.is_empty() && self.targets().next().is_none()
    }
}

impl<'a> Direct<'a> {
    pub fn new(spec: &'a Spec, automata: &'a Automata, plan: &'a Plan) -> Self {
        let Plan { dfa, keywords, .. } = plan;
        let wide = spec.options.unicode.then(|| WideCharacters::new(dfa));
        let mut states = IdVec::filled(None, dfa.len());
        let mut pending = dfa.starts.clone();
        while let Some(id) = pending.pop() {
            if states[id].is_none() {
                let state = describe(dfa, id, wide.as_ref(), spec.options.input);
                pending.extend(state.targets());
                states[id] = Some(state);
            }
        }
        Self { spec, automata, dfa, keywords, states, starts: dfa.starts.iter().copied().collect() }
    }

    /// The number of jumps in the code, by which its compile time goes.
    pub fn size(&self) -> usize {
        self.states.iter().flatten().map(|state| 1 + state.targets().count()).sum()
    }

    /// The code of the states, and the functions that it calls.
    pub fn print(&self) -> (Code, Code) {
        // A final state is no more than a result, which is written wherever a jump would be.
        let has_code = |&target: &DfaState| !self.state(target).is_final();
        let jumps: Jumps = (self.states.iter())
            .map(|state| state.iter().flat_map(State::targets).filter(has_code).collect())
            .collect();
        let starts = Vec::from_iter(self.starts.iter().copied());
        let pieces = nesting::arrange(&jumps, &starts);
        let mut printer = Printer {
            direct: self,
            code: Code::new(),
            runs: Runs::default(),
            ways: FxHashMap::default(),
        };
        printer.sequence(&pieces, &starts, "self.first_state(base + start)");
        (printer.code, printer.runs.definitions())
    }

    fn state(&self, id: DfaState) -> &State {
        self.states[id].as_ref().expect("every target has been described")
    }

    /// What the scanner does when it can go no further than `state`.
    fn stop(&self, state: DfaState) -> String {
        match self.dfa.accepted(state) {
            None => "break 'back".to_owned(),
            Some(rule) => self.result(rule),
        }
    }

    fn result(&self, rule: RuleId) -> String {
        let number = rule.number();
        let general = format!("{{ (rule, end) = ({number}, at); break 'back }}");
        if let Some(table) = self.keywords.iter().find(|table| table.host == rule) {
            let mut keywords = table.slots.iter().flatten();
            if keywords.any(|keyword| self.automata.splits[keyword.rule] != Split::Whole) {
                return general;
            }
            return format!(
                "return self.found(keyword_or_{number}(input, start..at), base + start..base + at)"
            );
        }
        let end = match self.automata.splits[rule] {
            _ if self.spec.rules[rule].span.is_none() => return "break 'token".to_owned(),
            Split::Whole => "at".to_owned(),
            Split::FixedTail(len) => format!("at - {len}"),
            _ => return general,
        };
        if does_nothing(self.spec, rule) {
            format!("{{ start = {end}; continue 'token }}")
        } else {
            format!("return self.found({number}, base + start..base + {end})")
        }
    }
}

fn describe(dfa: &Dfa, id: DfaState, wide: Option<&WideCharacters>, input: Input) -> State {
    let mut state = State { edges: dfa.edges(id), ..State::default() };
    if let Some(wide) = wide {
        let beyond_ascii: ByteSet = (0x80..=0xFF).collect();
        let mut targets = wide.targets(dfa, id);
        let takes_all = !targets.remove(&DfaState::DEAD) && targets.len() == 1;
        state.edges.iter_mut().for_each(|(bytes, _)| *bytes = *bytes - beyond_ascii);
        // Only a `str` is known to be valid, so that a character can be passed over unseen.
        match targets.first() {
            None => {}
            Some(&target) if !takes_all || input != Input::Str => {
                state.wide = Wide::Some(targets.range(target..).copied().collect());
            }
            Some(&target) if target == id => state.run = beyond_ascii,
            Some(&target) => state.wide = Wide::All(target),
        }
    }
    let loops = state.edges.iter().filter(|&&(_, target)| target == id);
    state.run = loops.fold(state.run, |run, &(bytes, _)| run | bytes);
    state.edges.retain(|&(bytes, target)| target != id && !bytes.is_empty());
    state
}

/// How the code at hand gets to a state.
#[derive(Clone, Copy)]
enum Way<'a> {
    /// By writing this piece here, or by leaving the block before it.
    Forwards(&'a Piece),
    /// By going round this loop.
    Round(&'a Piece),
}

struct Printer<'a> {
    direct: &'a Direct<'a>,
    code: Code,
    runs: Runs,
    ways: FxHashMap<DfaState, Way<'a>>,
}

impl<'a> Printer<'a> {
    /// Writes `pieces`, which are entered at that one of `entries` which `choice` gives.
    fn sequence(&mut self, pieces: &'a [Piece], entries: &[DfaState], choice: &str) {
        for piece in pieces {
            for &entry in &piece.entries {
                if !matches!(self.ways.get(&entry), Some(Way::Round(_))) {
                    self.ways.insert(entry, Way::Forwards(piece));
                }
            }
        }
        let labelled = || pieces.iter().filter(|piece| !piece.in_place);
        let labels: Vec<String> =
            labelled().rev().map(|piece| format!("'to_{}: {{", piece.entries[0])).collect();
        labels.chunks(6).for_each(|line| drop(self.code.line(line.join(" "))));
        self.choose(entries, choice);
        for piece in labelled() {
            self.code.line(format!("}} // 'to_{}", piece.entries[0]));
            self.piece(piece);
        }
    }

    fn choose(&mut self, entries: &[DfaState], choice: &str) {
        if let &[entry] = entries {
            return self.enter(entry);
        }
        self.code.open(format!("match {choice} {{"));
        for (index, &entry) in entries.iter().enumerate() {
            let pattern =
                if index + 1 == entries.len() { "_".to_owned() } else { entry.to_string() };
            self.code.open(format!("{pattern} => {{"));
            self.enter(entry);
            self.code.close("}");
        }
        self.code.close("}");
    }

    /// Goes to an entry from the top of a sequence.
    fn enter(&mut self, entry: DfaState) {
        match self.ways[&entry] {
            Way::Round(_) => self.state(entry),
            Way::Forwards(_) => self.jump(entry),
        }
    }

    fn jump(&mut self, target: DfaState) {
        let way = self.ways[&target];
        let (Way::Forwards(piece) | Way::Round(piece)) = way;
        if piece.entries.len() > 1 {
            self.code.line(format!("state = {target};"));
        }
        match way {
            Way::Forwards(piece) if piece.in_place => self.piece(piece),
            Way::Forwards(_) => drop(self.code.line(format!("break 'to_{};", piece.entries[0]))),
            Way::Round(_) => drop(self.code.line(format!("continue 'loop_{};", piece.entries[0]))),
        }
    }

    fn piece(&mut self, piece: &'a Piece) {
        if piece.body.is_empty() {
            return self.state(piece.entries[0]);
        }
        self.ways.extend(piece.entries.iter().map(|&entry| (entry, Way::Round(piece))));
        self.code.open(format!("'loop_{}: loop {{", piece.entries[0]));
        self.sequence(&piece.body, &piece.entries, "state");
        self.code.close("}");
    }

    fn state(&mut self, id: DfaState) {
        let state = self.direct.state(id);
        self.code.line(format!("// State {id}"));
        if !state.run.is_empty() {
            self.code.line(format!("at = {}(input, at);", self.runs.function(state.run)));
        }
        // A start state stops only at invalid UTF-8, and must not give an empty match there.
        let is_start = self.direct.starts.contains(&id);
        let stop = if is_start { "break 'token".to_owned() } else { self.direct.stop(id) };
        self.code.line("let Some(&byte) = input.get(at) else { break 'token };");
        self.code.open("match byte {");
        let range_count: usize = state.edges.iter().map(|(bytes, _)| bytes.ranges().count()).sum();
        for &(bytes, target) in &state.edges {
            let pattern = if range_count <= MOST_RANGES { ranges(bytes) } else { listed(bytes) };
            self.edge(&pattern, id, "at += 1;", target);
        }
        match &state.wide {
            Wide::Bytes => {}
            Wide::All(target) => {
                self.edge("0x80..", id, "at += byte.leading_ones() as usize;", *target)
            }
            Wide::Some(targets) => {
                self.code.open(format!("0x80.. => match step_over_character({id}, input, at) {{"));
                for &target in targets {
                    self.edge(&format!("({target}, len)"), id, "at += len;", target);
                }
                self.code.line(format!("(DEAD, _) => {stop},\n_ => break 'token,")).close("},");
            }
        }
        self.code.line(format!("_ => {stop},")).close("}");
    }

    fn edge(&mut self, pattern: &str, source: DfaState, advance: &str, target: DfaState) {
        let direct = self.direct;
        self.code.open(format!("{pattern} => {{"));
        if let (Some(rule), None) = (direct.dfa.accepted(source), direct.dfa.accepted(target)) {
            self.code.line(format!("(rule, end) = ({}, at);", rule.number()));
        }
        self.code.line(advance);
        if direct.state(target).is_final() {
            self.code.line(direct.stop(target));
        } else {
            self.jump(target);
        }
        self.code.close("}");
    }
}

fn listed(bytes: ByteSet) -> String {
    let literals: Vec<String> = bytes.iter().map(literal).collect();
    literals.chunks(10).map(|line| line.join(" | ")).collect::<Vec<_>>().join("\n| ")
}
