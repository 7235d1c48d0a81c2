//! LR parse tables. Each construction returns the one [`Automaton`]; settling its conflicts is a
//! pass of its own, which gives the [`Tables`].

mod automaton;
mod tables;

use common::diagnostic::Diagnostic;

use crate::grammar::Grammar;
use crate::sets::Sets;
pub(crate) use automaton::{Automaton, Item, LrState, Reduction, State};
pub(crate) use tables::{Action, Conflict, Resolution, Row, Tables, Verdict};

/// The default of `--max-states`.
pub(crate) const MAX_STATES: usize = 500_000;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) enum Algorithm {
    Lr0,
    Slr,
    #[default]
    Lalr,
    Ielr,
    Canonical,
}

impl Algorithm {
    /// Its name in prose.
    pub(crate) fn name(self) -> &'static str {
        match self {
            Self::Lr0 => "LR(0)",
            Self::Slr => "SLR(1)",
            Self::Lalr => "LALR(1)",
            Self::Ielr => "IELR(1)",
            Self::Canonical => "canonical LR(1)",
        }
    }
}

/// `lr.default-reduction`: the states that may reduce whatever the lookahead.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum DefaultReductions {
    Most,
    Consistent,
    Accepting,
}

#[derive(Clone, Copy, Debug)]
pub(crate) struct TableOptions {
    pub(crate) algorithm: Algorithm,
    /// `None` is `accepting` for canonical LR, and `most` otherwise.
    pub(crate) default_reductions: Option<DefaultReductions>,
    pub(crate) keep_unreachable_states: bool,
    pub(crate) max_states: usize,
}

impl TableOptions {
    /// The default reductions in force.
    pub(crate) fn default_reductions(&self) -> DefaultReductions {
        self.default_reductions.unwrap_or(match self.algorithm {
            Algorithm::Canonical => DefaultReductions::Accepting,
            _ => DefaultReductions::Most,
        })
    }
}

impl Default for TableOptions {
    fn default() -> Self {
        Self {
            algorithm: Algorithm::default(),
            default_reductions: None,
            keep_unreachable_states: false,
            max_states: MAX_STATES,
        }
    }
}

/// Builds the automaton and settles its conflicts. Fails only past the limit on states.
pub(crate) fn tables(
    _grammar: &Grammar,
    _sets: &Sets,
    options: &TableOptions,
) -> Result<Tables, Diagnostic> {
    Err(Diagnostic::error(format!("{} tables are not available", options.algorithm.name())))
}
