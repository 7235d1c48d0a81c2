//! How a parser is to be written down: every decision, and no target syntax.
//!
//! An LR parser is always a loop over packed [`Tables`], which can take every step. Beside the loop
//! stands a graph of [`Block`]s: direct code for the steps that are likely to be frequent, as much
//! of it as the target's [`Costs`] allow. A small parser is nearly all code, a large one mostly
//! tables, and one in the table style has no blocks. Both parts keep the automaton's own states on
//! the stack, so either can hand over to the other between any two steps.
//!
//! ```text
//! sentences -> traffic -> switches, shifts -> blocks -> lookahead, order
//! made up      how often   what each          what is   where a token must be read;
//! from the     each step   busy state         code      few edges lead back
//! grammar      is taken    does
//! ```
//!
//! [`Words`] are the tables in the form that is fastest to read, and `trial` derives the code for
//! lookahead correction. [`top_down`] plans LL(1) parsers, and [`Shape`] the syntax tree.

mod blocks;
mod chains;
mod decision;
mod graph;
mod lookahead;
mod loops;
mod order;
mod packed;
mod sentences;
mod shape;
mod shifts;
mod switches;
#[cfg(test)]
mod tests;
pub(crate) mod top_down;
mod traffic;
mod trial;
mod words;

use common::choice::Style;

use crate::grammar::{Grammar, RuleId};
use crate::lr;
use chains::Chains;
pub(crate) use decision::{Case, Decision};
pub(crate) use graph::{Block, BlockId, Choice, Destination, Edge, Graph, NextState};
pub(crate) use packed::{Tables, listed_actions};
pub(crate) use shape::Shape;
use switches::Switches;
use traffic::Traffic;
pub(crate) use words::Words;

/// What direct code costs in one target language, and what that language needs of it.
///
/// Code is measured in edges between blocks, since a compiler's time grows with their number, and
/// faster than it.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Costs {
    /// The edges that `--style auto` allows a small parser, which is then all code.
    pub(crate) edges_of_small_parsers: usize,
    /// The edges that it allows a large one, whose actions and tables take their time too.
    pub(crate) edges_of_large_parsers: usize,
    /// The most steps of an LL(1) parser that `--style auto` writes as recursive descent.
    pub(crate) most_descent_steps: usize,
    /// The most two-way tests that a choice may take on average before a `switch` is faster.
    pub(crate) most_tests: usize,
    /// Whether the table loop hands over at states too, and not only at rules. In a parser that is
    /// all code but for its unlikely shifts, it always does.
    pub(crate) enters_states: bool,
    /// Whether a token may be read before the state that needs it is known.
    pub(crate) reads_early: bool,
    /// Whether a block may look its rare cases up itself, as [`Choice::looks_up`] tells.
    pub(crate) looks_up: bool,
    /// Whether rules with one left side and length share the code after their actions. A rule
    /// then costs so little that all of a busy nonterminal get blocks.
    pub(crate) shares_rule_ends: bool,
    /// Whether skipped rules must still be counted, for a hook that sees each reduction.
    pub(crate) counts_skipped_rules: bool,
}

impl Costs {
    /// The edges that a parser may have. The allowance of small parsers shrinks gradually past
    /// their size, down to that of large ones.
    fn edges(&self, style: Style, grammar: &Grammar, tables: &lr::Tables) -> usize {
        let small = self.edges_of_small_parsers;
        let size = 2 * grammar.rules.len() + 2 * tables.rows.len();
        match style {
            Style::Direct => usize::MAX,
            Style::Table => 0,
            _ => self.edges_of_large_parsers.max(small * small / size.max(small)),
        }
    }
}

/// An LR parser.
#[derive(Clone, Debug)]
pub(crate) struct Plan {
    pub(crate) tables: Tables,
    pub(crate) code: Graph,
}

impl Plan {
    /// `passes_value` is asked about rules of one symbol. It tells whether to reduce by one would
    /// change nothing but the state on top of the stack, so that direct code may skip it.
    pub(crate) fn new(
        grammar: &Grammar,
        tables: &lr::Tables,
        (style, costs): (Style, &Costs),
        passes_value: impl Fn(RuleId) -> bool,
    ) -> Self {
        Self::with_edges(grammar, tables, costs.edges(style, grammar, tables), costs, passes_value)
    }

    fn with_edges(
        grammar: &Grammar,
        tables: &lr::Tables,
        edges: usize,
        costs: &Costs,
        passes_value: impl Fn(RuleId) -> bool,
    ) -> Self {
        let packed = Tables::new(grammar, tables);
        let mut graph = Graph::empty(grammar.rules.len(), tables.rows.len());
        if edges > 0 {
            let chains = Chains::new(grammar, tables, &packed, costs, passes_value);
            let traffic = Traffic::estimate(&chains);
            let switches = Switches::of_busy_states(&chains, &traffic, edges);
            graph = blocks::choose(&chains, &switches, edges, costs);
            lookahead::place_reads(&chains, costs, &mut graph);
            graph = order::forwards(graph);
        }
        Self { tables: packed, code: graph }
    }

    /// The direct code for the trials of lookahead correction, entered at states alone.
    pub(crate) fn trial(&self, grammar: &Grammar, costs: &Costs) -> Graph {
        trial::of(&self.code, grammar, costs)
    }
}
