//! LR parse tables. Each construction returns the one [`Automaton`]; settling its conflicts is a
//! pass of its own, which gives the [`Tables`].

mod automaton;
mod canonical;
mod flow;
mod ielr;
mod lalr;
mod lr0;
mod reachable;
mod resolve;
mod slr;
mod tables;
#[cfg(test)]
mod tests;
mod textbook;

use common::cancel::{Cancel, Cancelled};
use common::diagnostic::Diagnostic;

use crate::grammar::{Grammar, RuleId};
use crate::sets::Sets;
pub(crate) use automaton::{Automaton, Item, LrState, Reduction, State};
use flow::Flow;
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

#[derive(Clone, Debug)]
pub(crate) struct TableOptions {
    pub(crate) algorithm: Algorithm,
    /// `None` is `accepting` for canonical LR, and `most` otherwise.
    pub(crate) default_reductions: Option<DefaultReductions>,
    pub(crate) keep_unreachable_states: bool,
    pub(crate) max_states: usize,
    /// Each construction looks at this once for each state.
    pub(crate) cancel: Cancel,
}

impl TableOptions {
    /// Stops a construction that has been cancelled, or has made too many `states`, the last of
    /// them for `rule`.
    fn check_progress(&self, states: usize, rule: RuleId) -> Result<(), Interruption> {
        if self.cancel.is_cancelled() {
            Err(Interruption::Cancelled)
        } else if states > self.max_states {
            Err(Interruption::States(rule))
        } else {
            Ok(())
        }
    }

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
            cancel: Cancel::default(),
        }
    }
}

/// Builds the automaton and settles its conflicts. Fails past the limit on states, or if cancelled.
pub(crate) fn tables(
    grammar: &Grammar,
    sets: &Sets,
    options: &TableOptions,
) -> Result<Tables, Diagnostic> {
    let automaton =
        automaton(grammar, sets, options).map_err(|stop| stop.report(grammar, options))?;
    let tables = resolve::resolve(grammar, automaton, options.default_reductions());
    let tables = match options.keep_unreachable_states {
        true => tables,
        false => reachable::without_unreachable(tables),
    };
    Ok(if grammar.is_textbook { textbook::renumbered(grammar, tables) } else { tables })
}

fn automaton(
    grammar: &Grammar,
    sets: &Sets,
    options: &TableOptions,
) -> Result<Automaton, Interruption> {
    let cores = lr0::collection(grammar, options)?;
    Ok(match options.algorithm {
        Algorithm::Lr0 => slr::with_every_token(grammar, cores),
        Algorithm::Slr => slr::with_follow(grammar, sets, cores),
        Algorithm::Lalr => lalr::with_lookaheads(grammar, sets, cores),
        Algorithm::Ielr => {
            let split = ielr::collection(grammar, &Flow::new(grammar, sets, &cores), options)?;
            lalr::with_lookaheads(grammar, sets, split)
        }
        Algorithm::Canonical => {
            canonical::collection(grammar, &Flow::new(grammar, sets, &cores), options)?
        }
    })
}

/// Why a construction stopped early, and the rule on which it was at work.
enum Interruption {
    Cancelled,
    /// It passed [`TableOptions::max_states`].
    States(RuleId),
    /// The states had more items than this, which goes with that limit.
    Items(RuleId, usize),
    /// IELR(1) passed that limit while it traced conflicts.
    Annotations(RuleId),
}

impl Interruption {
    fn report(self, grammar: &Grammar, options: &TableOptions) -> Diagnostic {
        let (method, limit) = (options.algorithm.name(), options.max_states);
        let (rule, message) = match self {
            Self::Cancelled => return Cancelled.into(),
            Self::States(rule) => {
                (rule, format!("the {method} automaton has more than {limit} states"))
            }
            Self::Items(rule, most) => {
                (rule, format!("the states of the {method} automaton have more than {most} items"))
            }
            Self::Annotations(rule) => (
                rule,
                format!(
                    "{method} needs the room of more than {limit} states to trace the conflicts"
                ),
            ),
        };
        let mut fault = Diagnostic::error(message)
            .label(grammar.rules[rule].span, "the limit was reached within this rule");
        if options.algorithm == Algorithm::Canonical {
            fault = fault.help(
                "`%define lr.type ielr` accepts the same sentences, with about as few states as LALR(1)",
            );
        }
        fault.help("--max-states raises the limit")
    }
}
