//! How large a scanner may grow before we stop and say so.

use common::cancel::{Cancel, Cancelled};
use common::diagnostic::Diagnostic;

/// What may stop a construction. Each takes these along, and asks them as it goes.
#[derive(Clone, Debug)]
pub(crate) struct Limits {
    /// Depth of parentheses, operators and definitions in a pattern.
    pub nesting: usize,
    pub nfa_states: usize,
    pub dfa_states: usize,
    pub cancel: Cancel,
}

impl Limits {
    /// Patterns are read and built by recursion. This depth fits a stack of 1 MiB, even without
    /// optimisation.
    pub const NESTING: usize = 64;
    pub const NFA_STATES: usize = 5_000_000;
    pub const DFA_STATES: usize = 500_000;

    pub fn check_cancelled(&self) -> Result<(), Limit> {
        self.cancel.check().map_err(|Cancelled| Limit::Cancelled)
    }

    /// How many NFA states the subset construction may visit. Few but huge sets cost as much as
    /// many small ones, so this goes with the limit on DFA states.
    pub fn subset_work(&self) -> usize {
        self.dfa_states.max(Self::DFA_STATES).saturating_mul(400)
    }
}

impl Default for Limits {
    fn default() -> Self {
        let (nesting, nfa_states, dfa_states) = (Self::NESTING, Self::NFA_STATES, Self::DFA_STATES);
        Self { nesting, nfa_states, dfa_states, cancel: Cancel::new() }
    }
}

/// The limit that a construction ran into.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Limit {
    Nesting,
    NfaStates,
    DfaStates,
    SubsetWork,
    Cancelled,
}

impl Limit {
    /// The error, to which the caller adds the place.
    pub fn exceeded(self, limits: &Limits) -> Diagnostic {
        let (what, flag) = match self {
            Self::Cancelled => return Cancelled.into(),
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
            Self::SubsetWork => {
                let steps = limits.subset_work();
                (format!("building the DFA takes more than the limit of {steps} steps"), "states")
            }
        };
        Diagnostic::error(what).help(format!("--max-{flag} raises the limit"))
    }
}
