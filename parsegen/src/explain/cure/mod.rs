//! Finds the smallest change that removes the conflicts of one cause. None is offered before the
//! tables have been built with it.

mod actions;
mod customary;
mod fix;
mod grouping;
mod inline;
mod levels;
mod merge;
mod precedence;
mod revision;
mod together;
mod trial;

use indexmap::IndexSet;

use super::LrParser;
use super::cause::Cause;
use super::conflict_pair::{Choice, ConflictPair};
use super::evidence::Evidence;
use super::example::{Parting, Shortest};
use super::phrase::{self, is_textbook};
use crate::grammar::{Draft, Grammar, Nonterminal, RuleId};
use crate::lr::Algorithm;
use levels::Level;
use revision::Revision;
pub(super) use together::{CombinedCure, combine};
use trial::Effect;
pub(super) use trial::Trials;

/// The LR methods from the weakest up, each with its value of `lr.type`.
const METHODS: [(Algorithm, &str); 5] = [
    (Algorithm::Lr0, "lr0"),
    (Algorithm::Slr, "slr"),
    (Algorithm::Lalr, "lalr"),
    (Algorithm::Ielr, "ielr"),
    (Algorithm::Canonical, "canonical-lr"),
];

pub(super) struct Cure {
    /// What to do, in a sentence without its full stop.
    pub(super) advice: String,
    /// How some operators group afterwards, the first example first.
    pub(super) groupings: Vec<String>,
    revision: Revision,
    effect: Effect,
    /// The table of precedence afterwards.
    levels: Vec<Level>,

    /// The shift/reduce and the reduce/reduce conflicts that the grammar has afterwards.
    remaining: [usize; 2],
}

impl Cure {
    /// How many conflicts the grammar has afterwards.
    pub(super) fn remaining(&self) -> usize {
        self.remaining.iter().sum()
    }

    /// Lines to add before `%%`.
    pub(super) fn declarations(&self, grammar: &Grammar) -> Vec<String> {
        let method = self.method_line().filter(|_| !is_textbook(grammar));
        method.into_iter().chain(levels::lines(grammar, &self.levels)).collect()
    }

    /// Each rule that goes, and what is to stand in its place.
    pub(super) fn replacements(&self, grammar: &Grammar) -> Vec<(RuleId, Vec<String>)> {
        let texts = |all: &[_]| all.iter().map(|it| phrase::draft_rule(grammar, it)).collect();
        self.revision.replaced.iter().map(|(&rule, versions)| (rule, texts(versions))).collect()
    }

    /// The rules and templates that get `%inline`.
    pub(super) fn marked_inline(&self) -> impl Iterator<Item = &str> {
        self.revision.marked_inline.iter().map(String::as_str)
    }

    fn method_line(&self) -> Option<String> {
        let (_, name) = METHODS.iter().find(|it| Some(it.0) == self.revision.method)?;
        Some(format!("%define lr.type {name}"))
    }
}

pub(super) fn find(
    parser: &LrParser,
    shortest: &Shortest,
    trials: &mut Trials,
    cause: Cause,
    members: &[Evidence],
) -> Option<Cure> {
    let conflicts: &Vec<ConflictPair> = &members.iter().map(|it| it.conflict).collect();
    let mut search = CureSearch { parser, shortest, trials, conflicts };
    match cause {
        Cause::NoLookahead | Cause::CoarseFollow(_) | Cause::Merged(_) => search.stronger_method(),
        _ if !search.trials.can_try() => None,
        Cause::Precedence(_) => search.rank_operators(None),
        Cause::LastToken(_) => {
            search.rank_operators(Some("give the rule its precedence with a `%prec`"))
        }
        Cause::MisspeltPrec(_) => search.rank_operators(Some("correct the name")),
        Cause::HiddenOperator(operator) => search.show_operator(operator),
        Cause::DanglingElse(_) => search.prefer_shift("the nearest one takes it"),
        Cause::Boundary(..) => search.prefer_shift("the first part is as long as it can be"),
        Cause::Midrule(_) => search.move_actions(),
        Cause::Duplicate(_) => {
            let copies = search.rules().into_iter().skip(1);
            search.check("correct the second, or remove it", Revision::removing(copies))
        }
        Cause::TwoBases(single) => {
            search.check("remove the rule for one item", Revision::removing([single]))
        }
        Cause::EmptyItem(empty) => {
            search.check("let the list be empty, not its item", Revision::removing([empty]))
        }
        Cause::Division(_) if conflicts.iter().all(|it| it.choices[0] == Choice::Shift) => {
            search.prefer_shift("the first part is as long as it can be")
        }
        Cause::Cycle(list) => search.check(
            "remove the cycle, and keep the sentences",
            Revision::without_cycle(parser.grammar, list)?,
        ),
        Cause::Overlap(_)
        | Cause::Division(_)
        | Cause::InfixOrPrefix(_)
        | Cause::Unreachable(_) => None,
        Cause::LateDecision(_) => {
            search.decide_later().or_else(|| search.merge_readings(members[0].parting()?))
        }
        Cause::Lookahead(_) | Cause::Unknown(_) => search.decide_later(),
    }
}

struct CureSearch<'a, 'b> {
    parser: &'a LrParser<'a>,
    shortest: &'a Shortest<'a>,
    trials: &'a mut Trials<'b>,
    conflicts: &'a [ConflictPair],
}

impl CureSearch<'_, '_> {
    fn check(&mut self, advice: impl Into<String>, revision: Revision) -> Option<Cure> {
        self.trials.check(advice.into(), revision, Effect::KeepsChoices, self.conflicts)
    }

    fn rank_operators(&mut self, advice: Option<&str>) -> Option<Cure> {
        let revision = precedence::for_operators(self.parser, Revision::default(), self.conflicts);
        let is_implied =
            revision.ties.is_empty() && revision.unranked.values().all(|it| it.level.is_some());
        let advice = advice.unwrap_or(if is_implied {
            "complete the precedence that the file declares"
        } else {
            "declare the precedence; here is the customary one, the loosest first"
        });
        self.trials.check(advice.to_owned(), revision, Effect::Ranks, self.conflicts)
    }

    fn merge_readings(&mut self, parting: &Parting) -> Option<Cure> {
        let mut merges = merge::merges(self.shortest, self.parser.tables, parting).into_iter();
        merges.find_map(|(advice, revision)| self.check(advice, revision))
    }

    fn rules(&self) -> IndexSet<RuleId> {
        self.conflicts.iter().flat_map(ConflictPair::rules).collect()
    }

    fn stronger_method(&mut self) -> Option<Cure> {
        let own = self.parser.options.algorithm;
        let other_way = if is_textbook(self.parser.grammar) { "" } else { " or this line" };
        METHODS.into_iter().skip_while(|it| it.0 != own).skip(1).find_map(|(algorithm, name)| {
            let advice = format!("use {}, with `--algorithm {name}`{other_way}", algorithm.name());
            self.trials.check_method(advice, algorithm, self.conflicts)
        })
    }

    fn prefer_shift(&mut self, effect: &str) -> Option<Cure> {
        let revision = precedence::for_shifts(self.parser.grammar, self.conflicts);
        self.check(format!("declare that {effect}, as the parser has it now"), revision)
    }

    /// The cure that writes rules out in the file, if that can be done without changing an action and
    /// the file is plain Bison; or else the one that marks them `%inline`, if there is one.
    fn inline_either_way(
        &mut self,
        write_out: impl FnOnce(&mut Self) -> Option<Cure>,
        mark: impl FnOnce(&mut Self) -> Option<Cure>,
    ) -> Option<Cure> {
        if self.parser.grammar.draft.rules.iter().any(|rule| rule.is_expanded) {
            return mark(self).or_else(|| write_out(self));
        }
        match write_out(self) {
            Some(cure) if !cure.revision.breaks_actions => Some(cure),
            written_out => {
                let marked = mark(self)
                    .map(|cure| Cure { advice: cure.advice + "; Bison has no `%inline`", ..cure });
                marked.or(written_out)
            }
        }
    }

    fn show_operator(&mut self, operator: Nonterminal) -> Option<Cure> {
        self.inline_either_way(
            |it| it.write_operator_out(operator),
            |it| it.mark_operator(operator),
        )
    }

    fn mark_operator(&mut self, operator: Nonterminal) -> Option<Cure> {
        let grammar = self.parser.grammar;
        let marked = Revision::marking_inline(grammar, &[operator])?;
        // The tokens are ranked by the rules that they will stand in.
        let mut written_out = Revision::default();
        for rule in self.rules() {
            let mut draft = Draft::new(Vec::from_iter(grammar.written(rule).cloned()));
            draft.rules.extend(
                grammar.rules_of(operator).iter().filter_map(|&it| grammar.written(it)).cloned(),
            );
            inline::write_out(&mut draft, marked.marked_inline.first()?)?;
            written_out.replaced.insert(rule, draft.rules);
        }
        let Revision { unranked, ties, .. } =
            precedence::for_operators(self.parser, written_out, self.conflicts);
        let advice = marking_advice(&marked, "each rule has its operator's precedence");
        self.trials.check(
            advice,
            Revision { unranked, ties, ..marked },
            Effect::Ranks,
            self.conflicts,
        )
    }

    fn write_operator_out(&mut self, operator: Nonterminal) -> Option<Cure> {
        let (grammar, mut revision) = (self.parser.grammar, Revision::default());
        self.rules().into_iter().try_for_each(|rule| revision.inline(grammar, operator, rule))?;
        revision.remove_if_unused(self.shortest, operator);
        let name = grammar.name(operator);
        let advice = format!("inline `{name}`, so that each rule has its operator's precedence");
        let revision = precedence::for_operators(self.parser, revision, self.conflicts);
        self.trials.check(advice, revision, Effect::Ranks, self.conflicts)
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
            let mut revision = Revision::default();
            actions.iter().for_each(|&rule| revision.delay(grammar, rule, distance));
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
            self.check(advice, Revision::left_recursive(grammar, list)?)
        });
        let lefts = Vec::from_iter(lefts);
        turned.or_else(|| {
            self.inline_either_way(|it| it.write_out(&lefts), |it| it.mark_inline(&lefts))
        })
    }

    fn write_out(&mut self, lefts: &[Nonterminal]) -> Option<Cure> {
        let (grammar, mut revision) = (self.parser.grammar, Revision::default());
        for &left in lefts {
            let mut uses = self.shortest.uses(left).iter();
            uses.try_for_each(|item| revision.inline(grammar, left, item.rule))?;
            revision.replaced.extend(grammar.rules_of(left).iter().map(|&it| (it, Vec::new())));
        }
        let names: Vec<String> =
            lefts.iter().map(|&it| format!("`{}`", grammar.name(it))).collect();
        self.check(format!("inline {}, so that {NOT_SO_EARLY}", names.join(" and ")), revision)
    }

    /// Tries each of `lefts` alone, and then all.
    fn mark_inline(&mut self, lefts: &[Nonterminal]) -> Option<Cure> {
        lefts.chunks(1).chain((lefts.len() > 1).then_some(lefts)).find_map(|some| {
            let revision = Revision::marking_inline(self.parser.grammar, some)?;
            self.check(marking_advice(&revision, NOT_SO_EARLY), revision)
        })
    }
}

const NOT_SO_EARLY: &str = "nothing is reduced so early";

fn marking_advice(revision: &Revision, purpose: &str) -> String {
    let names = phrase::listed(revision.marked_inline.iter().map(|name| format!("`{name}`")));
    format!("write `%inline` before {names}, so that {purpose}")
}
