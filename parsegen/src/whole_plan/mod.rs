//! How an LR parser is to be written down: every decision, and no target syntax.
//!
//! The packed [`Tables`] describe the whole parser. [`Direct`] describes it again as a graph of
//! switches, with the work that does not depend on the input done beforehand. A [`Graph`] orders
//! that for a language without `goto`.

mod chains;
mod courses;
mod decision;
mod direct;
mod graph;
mod lookahead;
mod packed;

use common::choice::Style;
use common::index::IdVec;

use crate::grammar::{Grammar, Nonterminal, RuleId, Terminal};
use crate::lr::{self, LrState};
pub(crate) use courses::{Course, courses};
pub(crate) use decision::{Case, Decision, frequencies};
pub(crate) use direct::{Direct, Dispatch, DispatchId, JumpId, Step};
pub(crate) use graph::{Block, Exit, Graph, Target};
pub(crate) use packed::Tables;

/// Past this many states, `--style auto` does not even weigh direct code.
const MOST_DIRECT_STATES: usize = 2_000;
/// Nor does it offer an emitter code of a greater [`Direct::weight`]. Each has a closer limit of its own.
const MOST_DIRECT_WEIGHT: usize = 9_000;

#[derive(Clone, Debug)]
pub(crate) struct Plan {
    pub(crate) tables: Tables,
    /// `None` in the table style.
    pub(crate) direct: Option<Direct>,
}

impl Plan {
    /// `passes_value` is asked about rules of one symbol. It tells whether to reduce by one would
    /// change nothing but the state on top of the stack, so that direct code may skip it.
    pub(crate) fn new(
        grammar: &Grammar,
        tables: &lr::Tables,
        style: Style,
        passes_value: impl Fn(RuleId) -> bool,
    ) -> Self {
        let direct = || Direct::new(grammar, tables, &passes_value);
        let direct = match style {
            Style::Direct => Some(direct()),
            Style::Auto if tables.rows.len() <= MOST_DIRECT_STATES => {
                Some(direct()).filter(|direct| direct.weight() <= MOST_DIRECT_WEIGHT)
            }
            Style::Auto | Style::Table => None,
        };
        Self { tables: Tables::new(grammar, tables), direct }
    }
}

/// The actions for which a state looks at a token, sorted. With none, it reads no token at all.
fn listed_actions(row: &lr::Row) -> Vec<(Terminal, lr::Action)> {
    let mut actions = row.explicit_actions();
    if row.default_reduction.is_none() {
        actions.retain(|&(_, action)| action != lr::Action::Error);
    }
    actions
}

/// The gotos of each nonterminal, as (from, to), sorted.
type Gotos = IdVec<Nonterminal, Vec<(LrState, LrState)>>;

fn gotos(grammar: &Grammar, tables: &lr::Tables) -> Gotos {
    let mut gotos = Gotos::filled(Vec::new(), grammar.nonterminals.len());
    for (from, state) in tables.automaton.states.entries() {
        state.gotos.iter().for_each(|&(left, to)| gotos[left].push((from, to)));
    }
    gotos
}
