//! The quick way to a match as direct code: each state is a `match` on the next byte.
//!
//! The code stands in `drivers/quick.rs`, and uses its variables and labels.

use common::code::Code;
use rustc_hash::FxHashMap;

use super::leaves::found;
use super::nesting::{self, Piece};
use super::runs::{Runs, literal, ranges};
use super::states::{States, Wide};
use crate::dfa::DfaState;
use crate::regex::ByteSet;
use crate::spec::RuleId;

/// rustc tests ranges one after another. With more than these, bytes are listed one by one, of
/// which it makes a jump table.
const MOST_RANGES: usize = 4;
/// So many edges that end in plain tokens share one arm, and a table.
const FEWEST_PLAIN: usize = 4;

/// The code of the states, and the items that it uses.
pub(super) fn print(states: &States<'_>) -> (Code, Code) {
    let starts = Vec::from_iter(states.starts.iter().copied());
    let pieces = nesting::arrange(&states.jumps(), &starts);
    let (code, tables) = (Code::new(), Code::new());
    let mut printer =
        Printer { states, code, tables, runs: Runs::default(), ways: FxHashMap::default() };
    printer.sequence(&pieces, &starts, "self.first_state(base + start)");
    printer.tables.append(&printer.runs.definitions());
    (printer.code, printer.tables)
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
    states: &'a States<'a>,
    code: Code,
    runs: Runs,
    tables: Code,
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
        for line in labels.chunks(6) {
            self.code.line(line.join(" "));
        }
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
        let jump = match way {
            Way::Forwards(piece) if piece.in_place => return self.piece(piece),
            Way::Forwards(_) => "break 'to",
            Way::Round(_) => "continue 'loop",
        };
        self.code.line(format!("{jump}_{};", piece.entries[0]));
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
        let state = self.states.state(id);
        self.code.line(format!("// State {id}"));
        if !state.blanks.is_empty() {
            self.code.line(format!(
                "at = {}(input, at);\nstart = at;",
                self.runs.function(state.blanks)
            ));
        }
        if !state.run.is_empty() {
            self.code.line(format!("at = {}(input, at);", self.runs.function(state.run)));
        }
        // A start state stops only at invalid UTF-8, and must not give an empty match there.
        let is_start = self.states.starts.contains(&id);
        let stop = if is_start { "break 'token".to_owned() } else { self.states.stop(id) };
        self.code.line("let Some(&byte) = input.get(at) else { break 'token };");
        self.code.open("match byte {");
        self.byte_edges(id);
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

    fn byte_edges(&mut self, id: DfaState) {
        let states = self.states;
        let mut edges = states.state(id).edges.clone();
        let range_count: usize = edges.iter().map(|(bytes, _)| bytes.ranges().count()).sum();
        let pattern = if range_count <= MOST_RANGES { ranges } else { listed };
        let is_plain = |&(_, target): &(ByteSet, DfaState)| states.plain_rule(target).is_some();
        if edges.iter().filter(|edge| is_plain(edge)).count() >= FEWEST_PLAIN {
            let plain = edges.extract_if(.., |edge| is_plain(edge));
            let bytes = plain.fold(ByteSet::EMPTY, |all, (bytes, _)| all | bytes);
            let rule = |byte| {
                states.plain_rule(states.dfa.step(id, byte)).map_or(0, RuleId::number) as i64
            };
            let rules: Vec<i64> = (0..=u8::MAX)
                .map(|byte| if bytes.contains(byte) { rule(byte) } else { 0 })
                .collect();
            self.tables.rust_array(&format!("PLAIN_AFTER_{id}"), &rules);
            let result =
                found(&format!("Found::Plain(PLAIN_AFTER_{id}[byte as usize] as usize)"), "at + 1");
            self.code.open(format!("{} => {{", pattern(bytes))).line(result).close("}");
        }
        for (bytes, target) in edges {
            self.edge(&pattern(bytes), id, "at += 1;", target);
        }
    }

    fn edge(&mut self, pattern: &str, source: DfaState, advance: &str, target: DfaState) {
        let states = self.states;
        self.code.open(format!("{pattern} => {{"));
        if let (Some(rule), None) = (states.dfa.accepted(source), states.dfa.accepted(target)) {
            self.code.line(format!("(rule, end) = ({}, at);", rule.number()));
        }
        self.code.line(advance);
        if states.state(target).is_final() {
            self.code.line(states.stop(target));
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
