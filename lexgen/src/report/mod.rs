//! Views of the stages from a pattern to its minimal DFA, and of a scanner's matches.
//!
//! [`stages`] builds an automaton and describes it as a [`view::View`], which knows no format.
//! [`tables`], [`json`] and [`dot`] each print a view in theirs.

mod dot;
mod json;
pub(crate) mod matches;
mod stages;
mod tables;
mod view;

use common::choice::Format;
use common::source::Source;

use crate::limits::Limits;
use crate::nfa::listed::Listed;
use crate::regex::Overflow;
use crate::spec::Spec;

/// What to show the automata of.
#[derive(Clone, Copy)]
pub(crate) enum Subject<'a> {
    /// The rules that stand in a specification.
    Rules(&'a Spec, &'a Source),
    Listed(&'a Listed),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Stage {
    /// The nondeterministic automaton
    Nfa,
    /// The deterministic automaton, with what each state stands for
    Dfa,
    /// The minimal DFA, with the merged states and the rounds of refinement
    Minimal,
}

/// The ways from patterns to a DFA. All reach the same minimal one.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[cfg_attr(feature = "cli", derive(clap::ValueEnum))]
#[non_exhaustive]
pub enum Construction {
    /// An NFA with ε-edges, then subsets
    #[default]
    Thompson,
    /// Positions with first, last and follow, then subsets
    BerrySethi,
    /// Brzozowski's derivatives, which need no NFA
    Derivatives,
}

/// The text of a view. Derivatives have no NFA, and give their DFA in its place.
pub(crate) fn show(
    subject: Subject<'_>,
    stage: Stage,
    construction: Construction,
    format: Format,
    limits: &Limits,
) -> Result<String, Overflow> {
    let view = stages::view(subject, stage, construction, limits)?;
    Ok(match format {
        Format::Text => tables::text(&view),
        Format::Markdown => tables::markdown(&view),
        Format::Latex => tables::latex(&view),
        Format::Json => json::print(&view),
        Format::Dot => dot::print(&view),
    })
}
