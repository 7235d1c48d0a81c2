//! What the code of a state does.
//!
//! The rules `[a-z]+` and `[0-9]+(\.[0-9]+)?`, with a budget too small for the fraction, give:
//!
//! ```text
//! block 0, the entry:  [a-z] → block 1, [0-9] → block 2, all else → the table loop
//! block 1:             run over [a-z], then rule 1
//! block 2:             run over [0-9], then \. → the table loop, and else rule 2
//! ```

use std::cmp::Reverse;

use common::index::IdVec;
use common::index_type;
use indexmap::{IndexMap, IndexSet};

use super::drafts::{Draft, Drafter, Place};
use super::shortcuts::Shortcut;
use super::{Costs, Lookup, Plan, Run, RunId, WordTable, budget};
use crate::dfa::{DfaState, LinePosition};
use crate::regex::ByteSet;
use crate::spec::{RuleId, Spec};

/// The table loop has at most this number of runs, and none of few kinds of bytes.
const MOST_TABLE_RUNS: usize = 24;
const FEWEST_TABLE_RUN_BYTES: usize = 24;

index_type! {
    pub(crate) struct BlockId;
}

/// The code of a state. It does these things in order. If no edge fits, the match ends here if the
/// block `accepts`, and else at the last mark.
#[derive(Clone, Debug)]
pub(crate) struct Block {
    pub state: DfaState,
    /// Only an entry has any.
    pub blanks: Option<Blanks>,
    /// Passes over the bytes on which the state loops.
    pub run: Option<RunId>,
    /// Looks up all that has been read. A result other than 0 is a state, from which the table loop
    /// goes on.
    pub shortcut: Option<Lookup>,
    /// An entry accepts nothing, since no empty match wins.
    pub accepts: Option<RuleId>,
    /// Notes the match, because an edge leads to a block that accepts nothing.
    pub marks: bool,
    /// No byte leads on from the state, so the block only ends a match.
    pub is_final: bool,
    /// By their least byte. In C none takes a NUL, which may be the end of the buffer.
    pub edges: Vec<(ByteSet, Jump)>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Jump {
    /// Steps over the byte. The block is no entry.
    Block(BlockId),
    /// Leaves the byte to the table loop, which goes on from this block's state.
    Tables,
}

/// What an entry skips before a token starts: matches with empty actions, after which the scanner
/// would be at that entry again. This spares a jump that is hard to predict.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Blanks {
    OneSpace,
    Run(RunId),
}

/// Gives `plan`, which has only tables so far, its code.
pub(super) fn add(plan: &mut Plan, spec: &Spec, costs: &Costs) {
    let mut drafter = Drafter::new(plan, spec, costs);
    let mut drafts = budget::choose(&mut drafter, &weighted_entries(plan, spec), costs.budget);
    let has_code = |draft: &Draft| {
        draft.edges.iter().any(|(_, target)| target.is_some_and(|it| drafts.contains_key(&it)))
    };
    let is_idle = |(place, draft): &(&Place, &Draft)| {
        matches!(place, Place::Entry(_)) && draft.blanks.is_empty() && !has_code(draft)
    };
    let idle: IndexSet<Place> = drafts.iter().filter(is_idle).map(|(&place, _)| place).collect();
    drafts.retain(|place, _| !idle.contains(place));
    drafts.sort_by(|&one, a, &other, b| (a.state, one).cmp(&(b.state, other)));

    let loops: IdVec<DfaState, _> = plan.dfa.accepts.ids().map(|it| drafter.run(it)).collect();
    let shortcuts = drafter.shortcuts;
    let lookups = add_word_tables(plan, &shortcuts, &drafts);
    let mut runs = IndexSet::new();
    for (place, draft) in &drafts {
        let mut run = |bytes: ByteSet| RunId::new(runs.insert_full(bytes).0);
        let blanks = (!draft.blanks.is_empty()).then(|| match costs.skips_runs_of_blanks {
            true => Blanks::Run(run(draft.blanks)),
            false => Blanks::OneSpace,
        });
        let may_fail = |(_, target): &(ByteSet, Option<Place>)| {
            target.and_then(|it| drafts.get(&it)).is_some_and(|it| it.accepts.is_none())
        };
        plan.blocks.push(Block {
            state: draft.state,
            blanks,
            run: (!draft.run.is_empty()).then(|| run(draft.run)),
            shortcut: lookups.get(place).copied(),
            accepts: draft.accepts,
            marks: draft.accepts.is_some() && draft.edges.iter().any(may_fail),
            is_final: plan.dfa.row(draft.state).iter().all(|&it| it == DfaState::DEAD),
            edges: jumps(draft, &drafts),
        });
    }
    let entry = |&start: &DfaState| drafts.get_index_of(&Place::Entry(start)).map(BlockId::new);
    plan.entries = plan.dfa.starts.iter().map(entry).collect();
    if plan.uses_table_loop() {
        plan.table_runs = table_runs(&loops, &mut runs);
    }
    plan.runs = runs.into_iter().map(|bytes| Run::new(bytes, costs)).collect();
}

/// A start condition with many rules is taken to be a language's main one.
fn weighted_entries(plan: &Plan, spec: &Spec) -> Vec<(Place, u64)> {
    let mut entries = Vec::new();
    for (id, condition) in spec.conditions.entries() {
        let weight = (condition.rules.len().min(200) as u64).pow(2);
        let place = |position| Place::Entry(plan.dfa.start(id, position));
        entries.push((place(LinePosition::Inside), 7 * weight));
        entries.push((place(LinePosition::Start), weight));
    }
    entries
}

fn jumps(draft: &Draft, drafts: &IndexMap<Place, Draft>) -> Vec<(ByteSet, Jump)> {
    let (mut jumps, mut others) = (Vec::new(), ByteSet::EMPTY);
    for &(bytes, target) in &draft.edges {
        match target.and_then(|place| drafts.get_index_of(&place)) {
            Some(index) => jumps.push((bytes, Jump::Block(BlockId::new(index)))),
            None => others = others | bytes,
        }
    }
    jumps.extend((!others.is_empty()).then_some((others, Jump::Tables)));
    jumps.sort_by_key(|(bytes, _)| bytes.iter().next());
    jumps
}

/// One table for the shortcuts that fold, and one for the others.
fn add_word_tables(
    plan: &mut Plan,
    shortcuts: &IndexSet<Shortcut>,
    drafts: &IndexMap<Place, Draft>,
) -> IndexMap<Place, Lookup> {
    let mut lookups = IndexMap::new();
    for folds in [false, true] {
        let (table, mut rows) = (plan.word_tables.next_id(), IndexSet::new());
        for (index, shortcut) in shortcuts.iter().enumerate() {
            if shortcut.folds == folds && drafts.contains_key(&Place::Word(index)) {
                let row = rows.insert_full(&shortcut.words).0;
                lookups.insert(Place::Word(index), Lookup { table, row });
            }
        }
        if !rows.is_empty() {
            plan.word_tables.push(WordTable::new(&Vec::from_iter(rows), folds, 0));
        }
    }
    lookups
}

/// Picks the sets on which the most states loop, and adds them to `runs`.
fn table_runs(
    loops: &IdVec<DfaState, ByteSet>,
    runs: &mut IndexSet<ByteSet>,
) -> IdVec<DfaState, Option<RunId>> {
    let mut counts: IndexMap<ByteSet, usize> = IndexMap::new();
    for &bytes in loops.iter().filter(|bytes| bytes.len() >= FEWEST_TABLE_RUN_BYTES) {
        *counts.entry(bytes).or_default() += 1;
    }
    counts.sort_by_cached_key(|_, &count| Reverse(count));
    counts.truncate(MOST_TABLE_RUNS);
    let run = |&bytes| counts.contains_key(&bytes).then(|| RunId::new(runs.insert_full(bytes).0));
    loops.iter().map(run).collect()
}
