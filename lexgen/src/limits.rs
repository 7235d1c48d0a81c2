//! How large a scanner may grow before we stop and say so.

use common::diagnostic::Diagnostic;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Limits {
    /// Depth of parentheses, operators and definitions in a pattern.
    pub nesting: usize,
    pub nfa_states: usize,
    pub dfa_states: usize,
}

impl Limits {
    pub const DEFAULT: Self = Self { nesting: 1000, nfa_states: 5_000_000, dfa_states: 500_000 };
}

impl Default for Limits {
    fn default() -> Self {
        Self::DEFAULT
    }
}

/// The limit that a construction ran into.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Limit {
    Nesting,
    NfaStates,
    DfaStates,
}

impl Limit {
    /// The error, to which the caller adds the place.
    pub fn exceeded(self, limits: &Limits) -> Diagnostic {
        let (what, flag) = match self {
            Self::Nesting => {
                (format!("nesting is deeper than the limit of {}", limits.nesting), "nesting")
            }
            Self::NfaStates => (
                format!("the NFA outgrows the limit of {} states", limits.nfa_states),
                "nfa-states",
            ),
            Self::DfaStates => {
                (format!("the DFA outgrows the limit of {} states", limits.dfa_states), "states")
            }
        };
        Diagnostic::error(what).help(format!("--max-{flag} raises the limit"))
    }
}
