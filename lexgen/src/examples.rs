//! A shortest input for each state of a scanner's DFA, to show in messages.

use std::collections::VecDeque;

use common::index::IdVec;

use crate::dfa::{Dfa, DfaState, LinePosition};
use crate::regex::ByteSet;
use crate::spec::{ConditionId, Spec};

/// The tree of a breadth-first search from the starts. Only inputs that are not empty count.
pub(crate) struct Examples {
    /// The states that some input leads to, the nearest first.
    pub states: Vec<DfaState>,
    arrivals: IdVec<DfaState, Option<(Origin, u8)>>,
}

#[derive(Clone, Copy)]
enum Origin {
    Start(ConditionId, LinePosition),
    State(DfaState),
}

pub(crate) struct Example {
    pub condition: ConditionId,
    pub position: LinePosition,
    pub text: Vec<u8>,
}

impl Examples {
    pub fn new(spec: &Spec, dfa: &Dfa) -> Self {
        let mut bytes: Vec<u8> =
            dfa.classes.ids().map(|c| plainest(dfa.classes.members(c))).collect();
        bytes.sort_by_key(|&byte| oddness(byte));
        let starts = [LinePosition::Inside, LinePosition::Start].into_iter().flat_map(|position| {
            let start = move |id| (Origin::Start(id, position), dfa.start(id, position));
            spec.conditions.ids().map(start)
        });
        let classes: Vec<_> = bytes.iter().map(|&b| (dfa.classes.of(b).index(), b)).collect();
        let mut reached = IdVec::filled(false, dfa.len());
        reached[DfaState::DEAD] = true;
        let mut pending: VecDeque<_> = starts.collect();
        let mut examples = Self { states: Vec::new(), arrivals: IdVec::filled(None, dfa.len()) };
        while let Some((origin, state)) = pending.pop_front() {
            let row = dfa.row(state);
            for &(class, byte) in &classes {
                let target = row[class];
                if !reached[target] {
                    reached[target] = true;
                    examples.arrivals[target] = Some((origin, byte));
                    examples.states.push(target);
                    pending.push_back((Origin::State(target), target));
                }
            }
        }
        examples
    }

    /// An input that leads to `state`, which must be one of [`Self::states`].
    pub fn of(&self, mut state: DfaState) -> Example {
        let (condition, position) = (ConditionId::INITIAL, LinePosition::Inside);
        let mut example = Example { condition, position, text: Vec::new() };
        while let Some((origin, byte)) = self.arrivals[state] {
            example.text.push(byte);
            match origin {
                Origin::State(previous) => state = previous,
                Origin::Start(condition, position) => {
                    (example.condition, example.position) = (condition, position);
                    break;
                }
            }
        }
        example.text.reverse();
        example
    }
}

impl Example {
    /// The text, and what else must hold: "`ab` at the start of a line in `CODE`".
    pub fn describe(&self, spec: &Spec) -> String {
        let mut description = quoted(&self.text);
        if self.position == LinePosition::Start {
            description.push_str(" at the start of a line");
        }
        if spec.conditions.len() > 1 {
            description.push_str(&format!(" in `{}`", spec.conditions[self.condition].name));
        }
        description
    }
}

/// An input in backticks, with escapes for all that cannot be seen. A long one loses its middle.
pub(crate) fn quoted(text: &[u8]) -> String {
    const LONGEST: usize = 60;
    let mut pieces: Vec<String> = Vec::new();
    for chunk in text.utf8_chunks() {
        pieces.extend(chunk.valid().chars().map(|character| match character {
            '"' | '\'' => character.to_string(),
            _ if character.is_ascii() => (character as u8).escape_ascii().to_string(),
            _ => character.escape_debug().to_string(),
        }));
        pieces.extend(chunk.invalid().iter().map(|byte| byte.escape_ascii().to_string()));
    }
    if pieces.len() <= LONGEST {
        return format!("`{}`", pieces.concat());
    }
    let (start, end) = (&pieces[..LONGEST / 2], &pieces[pieces.len() - LONGEST / 2..]);
    format!("`{}`...`{}` ({} bytes)", start.concat(), end.concat(), text.len())
}

/// The member of `bytes` that reads best in a message.
pub(crate) fn plainest(bytes: ByteSet) -> u8 {
    bytes.iter().min_by_key(|&byte| oddness(byte)).unwrap_or_default()
}

pub(crate) fn oddness(byte: u8) -> (u8, u8) {
    let kind = match byte {
        b'a'..=b'z' => 0,
        b'0'..=b'9' => 1,
        b'A'..=b'Z' => 2,
        b'\\' | b'`' => 4,
        b'!'..=b'~' => 3,
        b' ' | b'\n' => 5,
        0x80.. => 7,
        _ => 6,
    };
    (kind, byte)
}
