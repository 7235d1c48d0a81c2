//! Finds the smallest change that removes the conflicts of one cause. None is offered before the
//! tables have been built with it.

mod custom;
mod edit;
mod precedence;
mod trial;

use indexmap::IndexSet;

use super::Subject;
use super::cause::Cause;
use super::clash::Clash;
use super::example::Shortest;
use super::phrase::is_textbook;
use crate::grammar::{Nonterminal, RuleId};
use crate::lr::Algorithm;
use edit::Edit;
pub(super) use edit::Replacement;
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
    subject: &Subject,
    shortest: &Shortest,
    trials: &mut Trials,
    cause: Cause,
    clashes: &[Clash],
) -> Option<Cure> {
    let mut doctor = Doctor { subject, shortest, trials, clashes };
    let grammar = subject.grammar;
    match cause {
        Cause::NoLookahead | Cause::CoarseFollow(_) | Cause::Merged(_) => doctor.stronger_method(),
        _ if !doctor.trials.can_try() => None,
        Cause::Precedence(_) => doctor.check(
            "declare the precedence; here is the customary one, the loosest first",
            precedence::for_operators(subject, Edit::new(grammar), clashes),
        ),
        Cause::HiddenOperator(operator) => doctor.show_operator(operator),
        Cause::DanglingElse(_) => doctor.prefer_shift("the nearest one takes it"),
        Cause::Boundary(..) => doctor.prefer_shift("the first part is as long as it can be"),
        Cause::Midrule(_) => doctor.move_actions(),
        Cause::Duplicate(_) => {
            let copies = doctor.rules().into_iter().skip(1);
            doctor.check(
                "correct the second, or remove it",
                copies.fold(Edit::new(grammar), Edit::remove),
            )
        }
        Cause::TwoBases(single) => doctor.remove("remove the rule for one item", single),
        Cause::EmptyItem(empty) => doctor.remove("let the list be empty, not its item", empty),
        Cause::Overlap(_) => None,
        Cause::Lookahead(_) | Cause::Unknown(_) => doctor.decide_later(),
    }
}

struct Doctor<'a, 'b> {
    subject: &'a Subject<'a>,
    shortest: &'a Shortest<'a>,
    trials: &'a mut Trials<'b>,
    clashes: &'a [Clash],
}

impl<'a> Doctor<'a, '_> {
    fn check(&mut self, advice: impl Into<String>, edit: Edit) -> Option<Cure> {
        let (draft, declarations, replacements) = edit.finish();
        let remaining = self.trials.edit(draft, self.clashes)?;
        Some(Cure { advice: advice.into(), declarations, replacements, remaining })
    }

    fn edit(&self) -> Edit<'a> {
        Edit::new(self.subject.grammar)
    }

    fn rules(&self) -> IndexSet<RuleId> {
        self.clashes.iter().flat_map(Clash::rules).collect()
    }

    fn stronger_method(&mut self) -> Option<Cure> {
        let methods = [
            (Algorithm::Lr0, "lr0"),
            (Algorithm::Slr, "slr"),
            (Algorithm::Lalr, "lalr"),
            (Algorithm::Ielr, "ielr"),
            (Algorithm::Canonical, "canonical-lr"),
        ];
        let own = self.subject.options.algorithm;
        methods.into_iter().skip_while(|it| it.0 != own).skip(1).find_map(|(algorithm, name)| {
            let line =
                (!is_textbook(self.subject.grammar)).then(|| format!("%define lr.type {name}"));
            let other_way = if line.is_some() { " or this line" } else { "" };
            Some(Cure {
                remaining: self.trials.method(algorithm, self.clashes)?,
                advice: format!("use {}, with `--algorithm {name}`{other_way}", algorithm.name()),
                declarations: Vec::from_iter(line),
                replacements: Vec::new(),
            })
        })
    }

    fn remove(&mut self, advice: &str, rule: RuleId) -> Option<Cure> {
        self.check(advice, self.edit().remove(rule))
    }

    fn prefer_shift(&mut self, effect: &str) -> Option<Cure> {
        let edit = precedence::for_shifts(self.edit(), self.clashes);
        self.check(format!("declare that {effect}, as the parser has it now"), edit)
    }

    fn show_operator(&mut self, operator: Nonterminal) -> Option<Cure> {
        let mut edit = self.edit();
        self.rules().into_iter().try_for_each(|rule| edit.inline(operator, rule))?;
        let name = self.subject.grammar.name(operator);
        let advice = format!("inline `{name}`, so that each rule has its operator's precedence");
        self.check(advice, precedence::for_operators(self.subject, edit, self.clashes))
    }

    fn move_actions(&mut self) -> Option<Cure> {
        /// The distances to try, of which the last is the end of the rule.
        const DISTANCES: [usize; 7] = [1, 2, 3, 4, 5, 6, usize::MAX];
        let grammar = self.subject.grammar;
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
            let mut edit = self.edit();
            actions.iter().for_each(|&rule| edit.delay(rule, distance));
            let advice = match distance {
                usize::MAX => format!("do the work of {noun} at the end of the rule"),
                _ => format!("move {noun} to where the rules have parted"),
            };
            self.check(advice, edit)
        })
    }

    /// Rewrites the grammar, with the same sentences, so that the reduction comes later or never.
    fn decide_later(&mut self) -> Option<Cure> {
        let grammar = self.subject.grammar;
        let lefts: IndexSet<Nonterminal> =
            self.rules().into_iter().map(|rule| grammar.rules[rule].left).collect();
        let turned = lefts.iter().find_map(|&list| {
            let advice = format!("make `{}` left-recursive", grammar.name(list));
            self.check(advice, self.edit().recurse_on_the_left(list)?)
        });
        turned.or_else(|| {
            let mut edit = self.edit();
            for &left in &lefts {
                self.shortest
                    .uses(left)
                    .iter()
                    .try_for_each(|item| edit.inline(left, item.rule))?;
                grammar.rules_of(left).iter().for_each(|&rule| edit.versions(rule).clear());
            }
            let names: Vec<String> =
                lefts.iter().map(|&it| format!("`{}`", grammar.name(it))).collect();
            let advice =
                format!("inline {}, so that nothing is reduced so early", names.join(" and "));
            self.check(advice, edit)
        })
    }
}
