//! The states that a scanner goes through for one match, for `--scan --steps`.

use super::diagram::Diagram;
use crate::interpret::Match;
use crate::regex::ByteSet;

/// A scanner without a memory of its earlier runs can take quadratic time, and so can this.
pub(super) const MOST_STEPS: usize = 2_000_000;
const STEPS_IN_A_LINE: usize = 6;

/// A run of the minimal DFA from the start of a match, until no edge fits.
pub(super) struct Steps<'a> {
    diagram: &'a Diagram,
    /// One more than there are bytes in `read`, or none if the start condition has no rule.
    states: Vec<usize>,
    read: &'a [u8],
    /// The end of what was read that is not part of the match.
    pub given_back: &'a [u8],
}

impl<'a> Steps<'a> {
    pub fn new(diagram: &'a Diagram, input: &'a [u8], found: &Match) -> Self {
        let mut states = diagram.entries[found.entry].clone();
        for &byte in input[found.offset..].iter().take(MOST_STEPS) {
            let Some(next) = states.last().and_then(|&state| diagram.targets(state, byte).next())
            else {
                break;
            };
            states.push(next);
        }
        let end = found.offset + states.len().saturating_sub(1);
        Self {
            diagram,
            states,
            read: &input[found.offset..end],
            given_back: &input[found.span.end.min(end)..end],
        }
    }

    pub fn len(&self) -> usize {
        self.states.len()
    }

    pub fn names(&self) -> Vec<&'a str> {
        self.states.iter().map(|&state| self.diagram.states[state].name.as_str()).collect()
    }

    /// `A -a→ B* -b→ C`, where a star marks a state that accepts.
    pub fn text(&self) -> String {
        let mut text = String::new();
        for (index, &state) in self.states.iter().enumerate() {
            if index > 0 {
                let space = if index % STEPS_IN_A_LINE == 0 { "\n  " } else { " " };
                text += &format!("{space}-{}→ ", ByteSet::single(self.read[index - 1]));
            }
            let state = &self.diagram.states[state];
            text.extend([state.name.as_str(), if state.accepts.is_empty() { "" } else { "*" }]);
        }
        text
    }
}
