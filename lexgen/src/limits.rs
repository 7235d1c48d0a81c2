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

    /// Runs `work` on a stack that is deep enough for patterns nested up to the limit.
    pub fn with_stack<T: Send>(&self, work: impl FnOnce() -> T + Send) -> Result<T, Diagnostic> {
        // Generous even for a build without optimisation, as a `build.rs` is. Unused pages are free.
        const BYTES_PER_LEVEL: usize = 32 << 10;
        let size = self.nesting.max(Self::DEFAULT.nesting).saturating_mul(BYTES_PER_LEVEL);
        std::thread::scope(|scope| {
            match std::thread::Builder::new().stack_size(size).spawn_scoped(scope, work) {
                Ok(thread) => Ok(thread.join().unwrap_or_else(|p| std::panic::resume_unwind(p))),
                Err(error) => Err(Diagnostic::error(format!(
                    "cannot get a stack for {} levels of nesting: {}",
                    self.nesting,
                    common::files::reason(&error)
                ))),
            }
        })
    }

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
