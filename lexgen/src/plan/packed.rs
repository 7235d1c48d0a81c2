//! Stores a DFA's transitions in little room, with a lookup that needs no loop.
//!
//! Most rows are nearly empty, or nearly a copy of another: every state inside a keyword behaves
//! like the identifier state but for one letter. So a few rows are kept whole, as *models*, and
//! each state stores only where it differs from its model. Those differences are packed by row
//! displacement.

use common::packing::{Packed, Row, pack};
use rustc_hash::FxHashMap;

use crate::dfa::{Dfa, DfaState};

/// How many of the latest models a row is compared with, of those that share its commonest target.
const CANDIDATES: usize = 16;

/// The target of `state` on `class` is `differences.get(state, class)`, and failing that
/// `models[model_of[state] + class]`.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct PackedDfa {
    /// The class of each of the 256 bytes.
    pub class_of: Vec<i64>,
    /// Whole rows, end to end. The first is the dead state's.
    pub models: Vec<i64>,
    /// Where each state's model starts in `models`.
    pub model_of: Vec<i64>,
    pub differences: Packed,
    /// The number of the rule that wins in each state, or 0.
    pub rule_of: Vec<i64>,
}

impl PackedDfa {
    pub fn new(dfa: &Dfa) -> Self {
        let width = dfa.classes.len();
        let mut models = Models { width, rows: vec![DfaState::DEAD; width], ..Models::default() };
        let (mut model_of, mut rows) = (Vec::new(), Vec::<Row>::new());
        for state in dfa.accepts.ids() {
            let model = models.choose(dfa, state);
            model_of.push(model as i64);
            rows.push(models.differences(model, dfa.row(state)).collect());
        }
        let number = |state| dfa.accepted(state).map_or(0, |rule| rule.number() as i64);
        Self {
            class_of: (0..=u8::MAX).map(|byte| dfa.classes.of(byte).index() as i64).collect(),
            models: models.rows.iter().map(|target| target.index() as i64).collect(),
            model_of,
            differences: pack(&rows, width),
            rule_of: dfa.accepts.ids().map(number).collect(),
        }
    }
}

#[derive(Default)]
struct Models {
    width: usize,
    rows: Vec<DfaState>,
    /// The models that were made for rows with this commonest live target.
    by_target: FxHashMap<DfaState, Vec<usize>>,
}

impl Models {
    /// The closest model for the row of `state`, or a new one if none is close.
    fn choose(&mut self, dfa: &Dfa, state: DfaState) -> usize {
        let row = dfa.row(state);
        let Some(commonest) = commonest_live(row) else { return 0 };
        let known = self.by_target.get(&commonest).into_iter().flatten().rev().take(CANDIDATES);
        let distance = |model: usize| (self.differences(model, row).count(), model);
        let (fewest, closest) = known.map(|&model| distance(model)).fold(distance(0), Ord::min);
        // A difference takes two cells, and dense rows leave gaps when they are packed.
        if 4 * fewest <= self.width {
            return closest;
        }
        // The row of the commonest target is the better model, if it is close: the row of the
        // identifier state has none of a keyword's own letters.
        let theirs = dfa.row(commonest);
        let is_close = 8 * row.iter().zip(theirs).filter(|(a, b)| a != b).count() <= self.width;
        let model = self.rows.len();
        self.rows.extend(if is_close { theirs } else { row });
        self.by_target.entry(commonest).or_default().push(model);
        model
    }

    fn differences(&self, model: usize, row: &[DfaState]) -> impl Iterator<Item = (usize, i64)> {
        let pairs = row.iter().zip(&self.rows[model..]).enumerate();
        pairs.filter(|(_, (a, b))| a != b).map(|(class, (own, _))| (class, own.index() as i64))
    }
}

fn commonest_live(row: &[DfaState]) -> Option<DfaState> {
    let mut live: Vec<_> = row.iter().copied().filter(|&it| it != DfaState::DEAD).collect();
    live.sort_unstable();
    live.chunk_by(|a, b| a == b).max_by_key(|equal| equal.len()).map(|equal| equal[0])
}
