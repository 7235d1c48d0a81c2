//! Decides how a scanner matches, as plain data. The printers only spell these decisions.
//!
//! Every scanner has its whole DFA as tables. On top of them, the states that are likely to be
//! visited most become *blocks* of code, as many as the target's compiler can take. A token starts
//! in code if its start state has a block, and goes on in the *table loop* from the first state that
//! has none. So a small scanner is all code, and a large one gets slower only on its rare tokens.
//!
//! | Module | Decides |
//! |---|---|
//! | [`keywords`] | which words leave the DFA, to be looked up after an identifier has matched |
//! | [`shortcuts`] | where a lookup gives the state after a whole word |
//! | [`word_table`], [`perfect_hash`] | how words are looked up |
//! | [`endings`] | what follows a match of each rule |
//! | [`drafts`], [`blocks`] | what the code of a state does |
//! | [`budget`] | which states become code |
//! | [`runs`], [`characters`] | how a state passes over the bytes on which it loops |
//! | [`packed`] | how transitions are stored as tables |
//! | [`rescans`] | whether a scanner must remember its past runs to stay linear |

mod blocks;
mod budget;
mod characters;
mod drafts;
mod endings;
mod keywords;
mod packed;
mod perfect_hash;
mod rescans;
mod runs;
mod shortcuts;
#[cfg(test)]
mod tests;
mod word_table;

use common::choice::Style;
use common::index::IdVec;

use crate::dfa::{Automata, Dfa, DfaState};
use crate::spec::{RuleId, Spec};
pub(crate) use blocks::{Blanks, Block, BlockId, Jump};
pub(crate) use endings::{ActionClass, Cut, Ending, has_preprocessed_actions};
pub(crate) use packed::PackedDfa;
pub(crate) use runs::{Comparison, Run, RunId, VectorTest};
pub(crate) use word_table::{Lookup, WordTable, WordTableId};

/// What code costs in a target language, and what pays off there.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Costs {
    /// How many blocks and edges `--style auto` may have. Compile time goes by their number.
    pub budget: usize,
    /// A run of fewer kinds of bytes is taken to be too short for vectors to pay.
    pub fewest_vector_bytes: usize,
    /// With more comparisons, a vector test is slower than the branches that it saves.
    pub most_comparisons: usize,
    /// Whether the start of a token skips all blanks in a loop, or only one space.
    pub skips_runs_of_blanks: bool,
}

#[derive(Clone, Debug)]
pub(crate) struct Plan {
    /// The scanner's DFA without its keywords, numbered breadth first.
    pub dfa: Dfa,
    pub packed: PackedDfa,
    /// For each of the DFA's starts, its block. Without one, tokens start in the table loop.
    pub entries: Vec<Option<BlockId>>,
    /// Each can be reached from `entries`.
    pub blocks: IdVec<BlockId, Block>,
    /// The run that the table loop passes over in each state.
    pub table_runs: IdVec<DfaState, Option<RunId>>,
    pub runs: IdVec<RunId, Run>,
    pub word_tables: IdVec<WordTableId, WordTable>,
    pub endings: IdVec<RuleId, Ending>,
    /// Whether scanning could be quadratic without notes on earlier runs.
    pub needs_memo: bool,
}

impl Plan {
    pub fn new(spec: &Spec, automata: &Automata, costs: &Costs) -> Self {
        // `REJECT` needs all rules that match a word, and a lookup gives only the best.
        let (dfa, keywords) = if spec.uses.reject {
            (automata.dfa.clone(), Vec::new())
        } else {
            keywords::extract(spec, automata)
        };
        let mut word_tables = IdVec::new();
        let endings = endings::of_rules(spec, automata, &keywords, &mut word_tables);
        let mut plan = Self {
            packed: PackedDfa::new(&dfa),
            entries: vec![None; dfa.starts.len()],
            blocks: IdVec::new(),
            table_runs: IdVec::filled(None, dfa.len()),
            runs: IdVec::new(),
            word_tables,
            needs_memo: rescans::may_be_long(spec, &dfa),
            endings,
            dfa,
        };
        match spec.options.style {
            Style::Table => {}
            Style::Direct => blocks::add(&mut plan, spec, &Costs { budget: usize::MAX, ..*costs }),
            _ => blocks::add(&mut plan, spec, costs),
        }
        plan
    }

    /// Whether any token can reach the table loop.
    pub fn uses_table_loop(&self) -> bool {
        let leaves_code = |block: &Block| {
            block.shortcut.is_some() || block.edges.iter().any(|&(_, jump)| jump == Jump::Tables)
        };
        self.entries.contains(&None) || self.blocks.iter().any(leaves_code)
    }

    /// For each state, one more than the index of its run in the table loop, or 0. It is empty if
    /// there are no such runs.
    pub fn run_numbers(&self) -> Vec<i64> {
        let number = |run: &Option<RunId>| run.map_or(0, |run| run.index() as i64 + 1);
        let has_any = self.table_runs.iter().any(Option::is_some);
        self.table_runs.iter().filter(|_| has_any).map(number).collect()
    }

    /// The runs of the table loop, each once.
    pub fn runs_of_table_loop(&self) -> Vec<RunId> {
        let mut runs: Vec<RunId> = self.table_runs.iter().flatten().copied().collect();
        runs.sort_unstable();
        runs.dedup();
        runs
    }
}
