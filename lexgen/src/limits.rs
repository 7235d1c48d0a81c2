//! How large a scanner may grow before we stop and say so.

use common::diagnostic::Diagnostic;

use crate::spec::RuleId;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Limits {
    /// Depth of parentheses, operators and definitions in a pattern.
    pub nesting: usize,
    pub nfa_states: usize,
    pub dfa_states: usize,
}

impl Limits {
    pub const DEFAULT: Self = Self { nesting: 1000, nfa_states: 5_000_000, dfa_states: 500_000 };

    /// How many NFA states the subset construction may visit. Few but huge sets cost as much as
    /// many small ones, so this goes with the limit on DFA states.
    pub fn subset_work(&self) -> usize {
        self.dfa_states.max(Self::DEFAULT.dfa_states).saturating_mul(400)
    }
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
    SubsetWork,
}

/// A limit, and the rule that is most to blame for running into it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Overflow {
    pub limit: Limit,
    pub rule: Option<RuleId>,
}

impl From<Limit> for Overflow {
    fn from(limit: Limit) -> Self {
        Self { limit, rule: None }
    }
}

impl From<Overflow> for Limit {
    fn from(overflow: Overflow) -> Self {
        overflow.limit
    }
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
            Self::SubsetWork => {
                let steps = limits.subset_work();
                (format!("building the DFA takes more than the limit of {steps} steps"), "states")
            }
        };
        Diagnostic::error(what).help(format!("--max-{flag} raises the limit"))
    }
}
