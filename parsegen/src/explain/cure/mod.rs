//! Finds the smallest change that removes the conflicts of one cause. None is offered before the
//! tables have been built with it.

mod customary;
mod precedence;
mod revision;
mod trial;

use indexmap::IndexSet;

use super::LrParser;
use super::cause::Cause;
use super::conflict_pair::ConflictPair;
use super::example::Shortest;
use super::phrase::is_textbook;
use crate::grammar::{Nonterminal, RuleId};
use crate::lr::Algorithm;
pub(super) use revision::Replacement;
use revision::Revision;
pub(super) use trial::Trials;

pub(super) struct Cure {
    /// What to do, in a sentence without its full stop.
    pub(super) advice: String,
    /// Lines to add before `%%`.
    pub(super) declarations: Vec<String>,
    pub(super) replacements: Vec<Replacement>,
    /// How many conflicts the grammar has afterwards.
    pub(super) remaining: usize,
}

pub(super) fn find(
    parser: &LrParser,
    shortest: &Shortest,
    trials: &mut Trials,
    cause: Cause,
    conflicts: &[ConflictPair],
) -> Option<Cure> {
    let mut search = CureSearch { parser, shortest, trials, conflicts };
    let grammar = parser.grammar;
    match cause {
        Cause::NoLookahead | Cause::CoarseFollow(_) | Cause::Merged(_) => search.stronger_method(),
        _ if !search.trials.can_try() => None,
        Cause::Precedence(_) => search.check(
            "declare the precedence; here is the customary one, the loosest first",
            precedence::for_operators(parser, Revision::new(grammar), conflicts),
        ),
        Cause::HiddenOperator(operator) => search.show_operator(operator),
        Cause::DanglingElse(_) => search.prefer_shift("the nearest one takes it"),
        Cause::Boundary(..) => search.prefer_shift("the first part is as long as it can be"),
        Cause::Midrule(_) => search.move_actions(),
        Cause::Duplicate(_) => {
            let copies = search.rules().into_iter().skip(1);
            search.check(
                "correct the second, or remove it",
                copies.fold(Revision::new(grammar), Revision::remove),
            )
        }
        Cause::TwoBases(single) => search.remove("remove the rule for one item", single),
        Cause::EmptyItem(empty) => search.remove("let the list be empty, not its item", empty),
        Cause::Overlap(_) => None,
        Cause::Lookahead(_) | Cause::Unknown(_) => search.decide_later(),
    }
}

struct CureSearch<'a, 'b> {
    parser: &'a LrParser<'a>,
    shortest: &'a Shortest<'a>,
    trials: &'a mut Trials<'b>,
    conflicts: &'a [ConflictPair],
}

impl<'a> CureSearch<'a, '_> {
    fn check(&mut self, advice: impl Into<String>, revision: Revision) -> Option<Cure> {
        let (draft, declarations, replacements) = revision.finish();
        let remaining = self.trials.revision(draft, self.conflicts)?;
        Some(Cure { advice: advice.into(), declarations, replacements, remaining })
    }

    fn revision(&self) -> Revision<'a> {
        Revision::new(self.parser.grammar)
    }

    fn rules(&self) -> IndexSet<RuleId> {
        self.conflicts.iter().flat_map(ConflictPair::rules).collect()
    }

    fn stronger_method(&mut self) -> Option<Cure> {
        let methods = [
            (Algorithm::Lr0, "lr0"),
            (Algorithm::Slr, "slr"),
            (Algorithm::Lalr, "lalr"),
            (Algorithm::Ielr, "ielr"),
            (Algorithm::Canonical, "canonical-lr"),
        ];
        let own = self.parser.options.algorithm;
        methods.into_iter().skip_while(|it| it.0 != own).skip(1).find_map(|(algorithm, name)| {
            let line =
                (!is_textbook(self.parser.grammar)).then(|| format!("%define lr.type {name}"));
            let other_way = if line.is_some() { " or this line" } else { "" };
            Some(Cure {
                remaining: self.trials.method(algorithm, self.conflicts)?,
                advice: format!("use {}, with `--algorithm {name}`{other_way}", algorithm.name()),
                declarations: Vec::from_iter(line),
                replacements: Vec::new(),
            })
        })
    }

    fn remove(&mut self, advice: &str, rule: RuleId) -> Option<Cure> {
        self.check(advice, self.revision().remove(rule))
    }

    fn prefer_shift(&mut self, effect: &str) -> Option<Cure> {
        let revision = precedence::for_shifts(self.revision(), self.conflicts);
        self.check(format!("declare that {effect}, as the parser has it now"), revision)
    }

    fn show_operator(&mut self, operator: Nonterminal) -> Option<Cure> {
        let mut revision = self.revision();
        self.rules().into_iter().try_for_each(|rule| revision.inline(operator, rule))?;
        let name = self.parser.grammar.name(operator);
        let advice = format!("inline `{name}`, so that each rule has its operator's precedence");
        self.check(advice, precedence::for_operators(self.parser, revision, self.conflicts))
    }

    fn move_actions(&mut self) -> Option<Cure> {
        /// The distances to try, of which the last is the end of the rule.
        const DISTANCES: [usize; 7] = [1, 2, 3, 4, 5, 6, usize::MAX];
        let grammar = self.parser.grammar;
        let mut actions = self.rules();
        actions.retain(|&rule| grammar.rules[rule].midrule.is_some());
        let after = |rule: &RuleId| {
            grammar.rules[*rule]
                .midrule
                .map_or(0, |it| grammar.rules[it.parent].right.len() - it.position - 1)
        };
        let room = actions.iter().map(after).max()?;
        let noun = if actions.len() == 1 { "the action" } else { "the actions" };
        let mut distances = DISTANCES.into_iter().filter(|&it| it < room || it == usize::MAX);
        distances.find_map(|distance| {
            let mut revision = self.revision();
            actions.iter().for_each(|&rule| revision.delay(rule, distance));
            let advice = match distance {
                usize::MAX => format!("do the work of {noun} at the end of the rule"),
                _ => format!("move {noun} to where the rules have parted"),
            };
            self.check(advice, revision)
        })
    }

    /// Rewrites the grammar, with the same sentences, so that the reduction comes later or never.
    fn decide_later(&mut self) -> Option<Cure> {
        let grammar = self.parser.grammar;
        let lefts: IndexSet<Nonterminal> =
            self.rules().into_iter().map(|rule| grammar.rules[rule].left).collect();
        let turned = lefts.iter().find_map(|&list| {
            let advice = format!("make `{}` left-recursive", grammar.name(list));
            self.check(advice, self.revision().recurse_on_the_left(list)?)
        });
        turned.or_else(|| {
            let mut revision = self.revision();
            for &left in &lefts {
                self.shortest
                    .uses(left)
                    .iter()
                    .try_for_each(|item| revision.inline(left, item.rule))?;
                grammar.rules_of(left).iter().for_each(|&rule| revision.versions(rule).clear());
            }
            let names: Vec<String> =
                lefts.iter().map(|&it| format!("`{}`", grammar.name(it))).collect();
            let advice =
                format!("inline {}, so that nothing is reduced so early", names.join(" and "));
            self.check(advice, revision)
        })
    }
}
