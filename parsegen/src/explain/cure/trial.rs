//! Checks a cure by building the tables of the cured grammar.

use std::cell::OnceCell;

use common::source::Span;
use indexmap::IndexMap;
use rustc_hash::{FxHashMap, FxHashSet};

use super::Cure;
use super::grouping::grouping;
use super::revision::Revision;
use crate::explain::LrParser;
use crate::explain::budget::Budget;
use crate::explain::conflict_pair::{ConflictPair, conflict_pairs};
use crate::explain::counts::Kind;
use crate::grammar::{Grammar, RuleId, Terminal};
use crate::lr::{self, Algorithm, Resolution, TableOptions, Tables};
use crate::sets::Sets;

/// All trials together may build this many transitions and rules.
const WORK: usize = 6_000_000;
/// The largest grammar still gets this many trials.
const FEWEST_TRIALS: usize = 3;

/// Conflicts counted by what survives a revision: the names of the token and of the reduced symbol.
type Tally = FxHashMap<(String, String, Kind), usize>;

/// A rule and a token, by what survives a revision: the rule's place, and the old grammar's token.
type Contest = (Span, Terminal);

/// What a cure may do to the choices that the parser makes.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Effect {
    /// It gives operators a precedence, and so settles conflicts either way.
    Ranks,
    /// Precedence must settle nothing new, except for the shift that wins anyway.
    KeepsChoices,
}

pub(in crate::explain) struct Trials<'a> {
    parser: LrParser<'a>,

    before: Tally,
    /// The pairs that precedence compares in the grammar as it is: a rule's token and a lookahead.
    compared: OnceCell<FxHashSet<(Option<Terminal>, Terminal)>>,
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
            compared: OnceCell::new(),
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
        effect: Effect,
        targets: &[ConflictPair],
    ) -> Option<Cure> {
        let ranked = if effect == Effect::Ranks { targets } else { &[] };
        self.run(advice, revision, effect, targets, ranked)
    }

    /// The same for several cures as one. Only the `ranked` conflicts may be settled either way.
    pub(super) fn check_together(
        &mut self,
        advice: String,
        revision: Revision,
        targets: &[ConflictPair],
        ranked: &[ConflictPair],
    ) -> Option<Cure> {
        self.run(advice, revision, Effect::KeepsChoices, targets, ranked)
    }

    fn run(
        &mut self,
        advice: String,
        revision: Revision,
        effect: Effect,
        targets: &[ConflictPair],
        ranked: &[ConflictPair],
    ) -> Option<Cure> {
        /// A cure shows how this many pairs of operators group.
        const MOST_GROUPINGS: usize = 4;
        let revision = revision.widened_to_alternatives(self.parser.grammar)?;
        if revision.copies_midrule() || !self.can_try() {
            return None;
        }
        self.budget.spend(1).ok()?;
        let old = self.parser.grammar;
        let (draft, levels) = revision.apply(old)?;
        let grammar = Grammar::new(draft).ok()?;
        let sets = Sets::new(&grammar);
        let tables =
            self.build(&grammar, &sets, revision.method.unwrap_or(self.parser.options.algorithm))?;
        let after = tally(&grammar, conflict_pairs(&tables));
        let removed = tally(old, targets.iter().copied());
        let count = |tally: &Tally, key| tally.get(key).copied().unwrap_or(0);
        let is_fewer = |key| count(&after, key) + count(&removed, key) <= count(&self.before, key);
        let remaining = after.keys().all(is_fewer).then(|| by_kind(&after))?;

        let contest = |it: &ConflictPair| (old.rules[it.first_rule()].span, it.token);
        let mut ranked: IndexMap<Contest, Vec<&Resolution>> =
            ranked.iter().map(|it| (contest(it), Vec::new())).collect();
        let open: FxHashSet<Contest> =
            conflict_pairs(self.parser.tables).map(|it| contest(&it)).collect();
        let by_name: FxHashMap<&str, Terminal> =
            old.terminals.entries().map(|(id, it)| (it.name.as_str(), id)).collect();
        let old_tokens: Vec<Option<Terminal>> =
            grammar.terminals.iter().map(|it| by_name.get(it.name.as_str()).copied()).collect();
        for settled in &tables.resolutions {
            let (rule, token) = (&grammar.rules[settled.rule], old_tokens[settled.token.index()]?);
            let lender = rule.precedence_terminal.and_then(|it| old_tokens[it.index()]);
            if let Some(resolutions) = ranked.get_mut(&(rule.span, token)) {
                resolutions.push(settled);
            } else if effect == Effect::KeepsChoices
                && !(settled.verdict.shifts() && open.contains(&(rule.span, token)))
                && !self.compared().contains(&(lender, token))
            {
                return None;
            }
        }
        let mut seen: FxHashSet<(RuleId, Terminal)> = FxHashSet::default();
        let settled = ranked.into_values().flatten().filter(|it| seen.insert((it.rule, it.token)));
        let groupings = settled
            .filter_map(|it| grouping(&grammar, &sets, &tables, it))
            .take(MOST_GROUPINGS)
            .collect();
        Some(Cure { advice, groupings, revision, effect, levels, remaining })
    }

    fn compared(&self) -> &FxHashSet<(Option<Terminal>, Terminal)> {
        let LrParser { grammar, tables, .. } = self.parser;
        let pair = |it: &Resolution| (grammar.rules[it.rule].precedence_terminal, it.token);
        self.compared.get_or_init(|| tables.resolutions.iter().map(pair).collect())
    }

    /// Sees to it that one trial is left, however much work has been done.
    pub(super) fn allow_one_more(&mut self) {
        if self.budget.is_spent() {
            self.budget = Budget::new(1);
        }
    }

    /// [`Self::check`] for another method.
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
        let (groupings, levels, effect) = (Vec::new(), Vec::new(), Effect::KeepsChoices);
        Some(Cure { advice, groupings, revision, effect, levels, remaining })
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
