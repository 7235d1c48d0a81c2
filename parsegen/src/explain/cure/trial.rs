//! Checks a cure by building the tables of the cured grammar.

use rustc_hash::FxHashMap;

use super::Cure;
use super::fix::outline;
use super::revision::Revision;
use crate::explain::LrParser;
use crate::explain::budget::Budget;
use crate::explain::conflict_pair::{ConflictPair, conflict_pairs};
use crate::explain::counts::Kind;
use crate::grammar::Grammar;
use crate::lr::{self, Algorithm, TableOptions, Tables};
use crate::sets::Sets;

/// All trials together may build this many transitions and rules.
const WORK: usize = 6_000_000;
/// The largest grammar still gets this many trials.
const FEWEST_TRIALS: usize = 3;

/// Conflicts counted by what survives a revision: the names of the token and of the reduced symbol.
type Tally = FxHashMap<(String, String, Kind), usize>;

pub(in crate::explain) struct Trials<'a> {
    parser: LrParser<'a>,
    before: Tally,
    /// A step is one trial.
    budget: Budget,
    /// What other methods make of the same grammar.
    methods: Vec<(Algorithm, Option<Tally>)>,
}

impl<'a> Trials<'a> {
    pub(in crate::explain) fn new(parser: LrParser<'a>) -> Self {
        let states = parser.tables.automaton.states.iter();
        let transitions: usize = states.map(|state| state.shifts.len() + state.gotos.len()).sum();
        let size = transitions + 50 * (parser.grammar.rules.len() + parser.tables.rows.len());
        Self {
            before: tally(parser.grammar, conflict_pairs(parser.tables)),
            budget: Budget::new((WORK / size).max(FEWEST_TRIALS)),
            methods: Vec::new(),
            parser,
        }
    }

    /// The cure, if the revised grammar has lost the `targets` and gained no conflict.
    pub(super) fn check(
        &mut self,
        advice: String,
        revision: Revision,
        targets: &[ConflictPair],
    ) -> Option<Cure> {
        if revision.copies_midrule() || !self.can_try() {
            return None;
        }
        self.budget.spend(1).ok()?;
        let (draft, levels) = revision.apply(self.parser.grammar);
        let grammar = Grammar::new(draft).ok()?;
        let tables = self.build(&grammar, &Sets::new(&grammar), self.parser.options.algorithm)?;
        let after = tally(&grammar, conflict_pairs(&tables));
        let removed = tally(self.parser.grammar, targets.iter().copied());
        let count = |tally: &Tally, key| tally.get(key).copied().unwrap_or(0);
        let is_fewer = |key| count(&after, key) + count(&removed, key) <= count(&self.before, key);
        let remaining = after.keys().all(is_fewer).then(|| by_kind(&after))?;
        Some(Cure { advice, revision, levels, outline: outline(&grammar), remaining })
    }

    /// The same for another method.
    pub(super) fn check_method(
        &mut self,
        advice: String,
        algorithm: Algorithm,
        targets: &[ConflictPair],
    ) -> Option<Cure> {
        if self.methods.iter().all(|(tried, _)| *tried != algorithm) {
            let LrParser { grammar, sets, .. } = self.parser;
            let tables = self.build(grammar, sets, algorithm);
            self.methods.push((algorithm, tables.map(|it| tally(grammar, conflict_pairs(&it)))));
        }
        let after = self.methods.iter().find(|(tried, _)| *tried == algorithm)?.1.as_ref()?;
        // A method that splits states repeats the conflicts that it cannot remove.
        let removed = tally(self.parser.grammar, targets.iter().copied());
        let is_gone = |(key, count)| after.get(key).unwrap_or(&0) + count <= self.before[key];
        let remaining = removed.iter().all(is_gone).then(|| by_kind(after))?;
        let revision = Revision { method: Some(algorithm), ..Revision::default() };
        Some(Cure {
            advice,
            revision,
            levels: Vec::new(),
            outline: outline(self.parser.grammar),
            remaining,
        })
    }

    /// Whether there is work left for another trial.
    pub(super) fn can_try(&self) -> bool {
        !self.budget.is_spent() && !self.parser.is_cancelled()
    }

    fn build(&self, grammar: &Grammar, sets: &Sets, algorithm: Algorithm) -> Option<Tables> {
        let max_states =
            self.parser.options.max_states.min(4 * self.parser.tables.rows.len() + 1000);
        let options = TableOptions { algorithm, max_states, ..self.parser.options.clone() };
        lr::tables(grammar, sets, &options).ok()
    }
}

fn tally(grammar: &Grammar, conflicts: impl Iterator<Item = ConflictPair>) -> Tally {
    let mut tally = Tally::default();
    for conflict in conflicts {
        let left = grammar.rules[conflict.first_rule()].left;
        let key = (grammar.name(conflict.token).into(), grammar.name(left).into(), conflict.kind());
        *tally.entry(key).or_default() += 1;
    }
    tally
}

/// The totals, in the order of [`Kind::BOTH`].
fn by_kind(tally: &Tally) -> [usize; 2] {
    Kind::BOTH.map(|kind| tally.iter().filter(|(key, _)| key.2 == kind).map(|it| it.1).sum())
}
