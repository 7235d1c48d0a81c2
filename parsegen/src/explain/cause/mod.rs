//! Recognises the causes of conflicts. Conflicts with equal causes share a report.

mod ambiguity;
mod operator;
mod wording;

use super::LrParser;
use super::conflict_pair::{Choice, ConflictPair};
use super::evidence::{Evidence, Finding};
use super::example::Shortest;
use crate::grammar::{Grammar, Nonterminal, RuleId, Terminal};
use crate::lr::Algorithm;
pub(super) use operator::{meant_by_prec, misspelt_in_level, overlooked_operator};
pub(super) use wording::{describe, ways_out};

/// Where a cause names only a rule, it is the first that could be reduced.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(super) enum Cause {
    /// Nothing says how the operators of this nonterminal group.
    Precedence(Nonterminal),
    /// This rule has the precedence of its last token, which has none, though another has.
    LastToken(RuleId),
    /// The `%prec` of this rule misspells a token.
    MisspeltPrec(RuleId),
    /// This token can stand between two operands, or begin the second of two in a row.
    InfixOrPrefix(Terminal),
    /// A rule has no precedence, because this nonterminal stands for its operator.
    HiddenOperator(Nonterminal),
    /// An optional last part of this nonterminal can go with an inner or an outer one.
    DanglingElse(Nonterminal),
    /// The rule of a mid-rule action.
    Midrule(RuleId),
    Duplicate(RuleId),
    /// A list has an empty rule, and this rule for one item.
    TwoBases(RuleId),
    /// A list repeats an item that has this empty rule.
    EmptyItem(RuleId),
    /// Two rules match the same text.
    Overlap(RuleId),
    /// The symbols of this rule can divide one text in two ways.
    Division(RuleId),
    /// This nonterminal derives itself.
    Cycle(Nonterminal),
    /// A token can come after the first nonterminal, or continue the second.
    Boundary(Nonterminal, Nonterminal),
    /// LR(0) reduces on every token.
    NoLookahead,
    /// SLR(1) reduces on all of this nonterminal's FOLLOW.
    CoarseFollow(Nonterminal),
    /// One state serves two contexts.
    Merged(RuleId),
    /// A later token would decide.
    Lookahead(RuleId),
    /// A later token would decide, after a text of any length.
    LateDecision(RuleId),
    /// The token follows this rule only in contexts that precedence has cut off.
    Unreachable(RuleId),
    Unknown(RuleId),
}

impl Cause {
    pub(super) fn of(parser: &LrParser, shortest: &Shortest, evidence: &Evidence) -> Self {
        let (grammar, conflict) = (parser.grammar, &evidence.conflict);
        let rule = conflict.first_rule();
        match (&evidence.finding, parser.options.algorithm) {
            (Finding::Needless(_), Algorithm::Lr0) => return Self::NoLookahead,
            (&Finding::Needless(rule), Algorithm::Slr) => {
                return Self::CoarseFollow(grammar.rules[rule].left);
            }
            (&Finding::Needless(rule), _) => return Self::Unreachable(rule),
            (Finding::Apart, _) => return Self::Merged(rule),
            _ => {}
        }
        let midrule = || conflict.rules().find(|&rule| grammar.rules[rule].midrule.is_some());
        let is_misspelt =
            conflict.choices[0] == Choice::Shift && meant_by_prec(grammar, rule).is_some();
        let evident = duplicate(grammar, conflict)
            .or_else(|| midrule().map(Self::Midrule))
            .or(is_misspelt.then_some(Self::MisspeltPrec(rule)));
        let found = evident.or_else(|| match &evidence.finding {
            Finding::Ambiguous(parses) => ambiguity::cause(parser, conflict, parses),
            Finding::Decided(_) => Some(Self::Lookahead(rule)),
            _ => operator::plain_operator(parser, shortest, conflict)
                .or_else(|| operator::infix_or_prefix(grammar, conflict)),
        });
        let found = found.or_else(|| match evidence.parting()?.growth {
            Some(_) => Some(Self::LateDecision(rule)),
            None => Some(Self::Lookahead(rule)),
        });
        found.unwrap_or(Self::Unknown(rule))
    }

    /// Its name in JSON.
    pub(super) fn name(self) -> &'static str {
        match self {
            Self::Precedence(_) | Self::LastToken(_) | Self::MisspeltPrec(_) => "precedence",
            Self::InfixOrPrefix(_) => "infix-or-prefix",
            Self::HiddenOperator(_) => "hidden-operator",
            Self::DanglingElse(_) => "dangling-else",
            Self::Midrule(_) => "mid-rule-action",
            Self::Duplicate(_) => "duplicate-alternative",
            Self::TwoBases(_) => "two-base-cases",
            Self::EmptyItem(_) => "empty-item",
            Self::Overlap(_) => "overlap",
            Self::Division(_) => "division",
            Self::Cycle(_) => "cycle",
            Self::Boundary(..) => "boundary",
            Self::NoLookahead => "lr0",
            Self::CoarseFollow(_) => "slr-follow",
            Self::Merged(_) => "lalr-merge",
            Self::Lookahead(_) => "lookahead",
            Self::LateDecision(_) => "late-decision",
            Self::Unreachable(_) => "unreachable",
            Self::Unknown(_) => "unknown",
        }
    }
}

fn duplicate(grammar: &Grammar, conflict: &ConflictPair) -> Option<Cause> {
    let [Choice::Reduce(first), Choice::Reduce(second)] = conflict.choices else { return None };
    let (one, other) = (&grammar.rules[first], &grammar.rules[second]);
    (one.left == other.left && one.right == other.right).then_some(Cause::Duplicate(first))
}
