//! A shortest input for each state of a scanner's DFA, to show in messages.

use std::collections::VecDeque;

use common::index::IdVec;

use crate::dfa::{Dfa, DfaState, LinePosition};
use crate::regex::{oddness, plainest, quoted};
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
