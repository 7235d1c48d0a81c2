//! Recognises the causes of conflicts. Conflicts with equal causes share a report.

use super::LrParser;
use super::conflict_pair::{Choice, ConflictPair};
use super::evidence::{Evidence, Finding};
use super::example::{Derivation, Shortest};
use crate::grammar::{Grammar, Nonterminal, RuleId, Symbol};
use crate::lr::{Algorithm, Item};

/// Where a cause names only a rule, it is the first that could be reduced.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(super) enum Cause {
    /// Nothing says how the operators of this nonterminal group.
    Precedence(Nonterminal),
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
            (Finding::Needless(_), _) => return Self::Unknown(rule),
            (Finding::Apart, _) => return Self::Merged(rule),
            _ => {}
        }
        let midrule = || conflict.rules().find(|&rule| grammar.rules[rule].midrule.is_some());
        let evident = duplicate(grammar, conflict).or_else(|| midrule().map(Self::Midrule));
        let found = evident.or_else(|| match &evidence.finding {
            Finding::Ambiguous(parses) => of_ambiguity(parser, conflict, parses),
            Finding::Decided(_) => Some(Self::Lookahead(rule)),
            _ => plain_operator(parser, shortest, conflict),
        });
        found.unwrap_or(Self::Unknown(rule))
    }

    /// Its name in JSON.
    pub(super) fn name(self) -> &'static str {
        match self {
            Self::Precedence(_) => "precedence",
            Self::HiddenOperator(_) => "hidden-operator",
            Self::DanglingElse(_) => "dangling-else",
            Self::Midrule(_) => "mid-rule-action",
            Self::Duplicate(_) => "duplicate-alternative",
            Self::TwoBases(_) => "two-base-cases",
            Self::EmptyItem(_) => "empty-item",
            Self::Overlap(_) => "overlap",
            Self::Boundary(..) => "boundary",
            Self::NoLookahead => "lr0",
            Self::CoarseFollow(_) => "slr-follow",
            Self::Merged(_) => "lalr-merge",
            Self::Lookahead(_) => "lookahead",
            Self::Unknown(_) => "unknown",
        }
    }
}

fn duplicate(grammar: &Grammar, conflict: &ConflictPair) -> Option<Cause> {
    let [Choice::Reduce(first), Choice::Reduce(second)] = conflict.choices else { return None };
    let (one, other) = (&grammar.rules[first], &grammar.rules[second]);
    (one.left == other.left && one.right == other.right).then_some(Cause::Duplicate(first))
}

fn of_ambiguity(
    parser: &LrParser,
    conflict: &ConflictPair,
    parses: &[Derivation; 2],
) -> Option<Cause> {
    let grammar = parser.grammar;
    let rule = conflict.first_rule();
    let rules = parses.each_ref().map(Derivation::rules);
    let of_list = two_bases(grammar, &rules).or_else(|| empty_item(grammar, conflict, &rules));
    if of_list.is_some() || conflict.choices[0] != Choice::Shift {
        return of_list.or_else(|| overlap(conflict, parses));
    }
    let (shifting, left) = (parses[0].waiting_item(), |rule: RuleId| grammar.rules[rule].left);
    dangling_else(grammar, rule, &rules)
        .or_else(|| operator(grammar, rule, shifting).filter(|_| rules[1].contains(&shifting.rule)))
        .or_else(|| is_boundary(parses).then_some(Cause::Boundary(left(rule), left(shifting.rule))))
        .or_else(|| overlap(conflict, parses))
}

/// `E -> ... E .` against `E -> E . t ...`, which is an ambiguity even if no search has shown it.
fn plain_operator(
    parser: &LrParser,
    shortest: &Shortest,
    conflict: &ConflictPair,
) -> Option<Cause> {
    let [Choice::Shift, Choice::Reduce(rule)] = conflict.choices else { return None };
    let grammar = parser.grammar;
    let left = grammar.rules[rule].left;
    let is_own = |item: &&Item| {
        let other = &grammar.rules[item.rule];
        (other.left, other.right.first(), item.dot) == (left, Some(&left.into()), 1)
            && shortest.can_begin(item.rest(grammar), conflict.token)
    };
    let kernel = &parser.tables.automaton.states[conflict.state].kernel;
    operator(grammar, rule, *kernel.iter().find(is_own)?)
}

/// `rule` ends in an operand, which `shifting` has for its first.
fn operator(grammar: &Grammar, rule: RuleId, shifting: Item) -> Option<Cause> {
    let (reduced, shifted) = (&grammar.rules[rule], &grammar.rules[shifting.rule]);
    let (operand, before) = reduced.right.split_last()?;
    if shifting.dot != 1 || before.is_empty() || operand.nonterminal().is_none() {
        return None;
    }
    let is_token = |&rule: &RuleId| matches!(grammar.rules[rule].right[..], [Symbol::Terminal(_)]);
    let hides = |inner: &Nonterminal| grammar.rules_of(*inner).iter().all(is_token);
    let hidden = before.last()?.nonterminal().filter(hides);
    Some(match hidden.filter(|_| grammar.rule_precedence(rule).is_none()) {
        Some(inner) => Cause::HiddenOperator(inner),
        None => Cause::Precedence(shifted.left),
    })
}

/// Both parses nest a form with a last part and one without, in opposite orders.
fn dangling_else(grammar: &Grammar, rule: RuleId, rules: &[Vec<RuleId>; 2]) -> Option<Cause> {
    let short = &grammar.rules[rule];
    let in_both = |rule: RuleId, times: usize| {
        rules.iter().all(|used| used.iter().filter(|&&other| other == rule).count() >= times)
    };
    let nests = |outer: &RuleId| match &grammar.rules[*outer].right[..] {
        // The last part has a nonterminal of its own, which may be empty.
        [_, .., Symbol::Nonterminal(_), last] if short.right.is_empty() => {
            *last == short.left.into() && in_both(*outer, 2)
        }
        long => {
            let extends = long.len() > short.right.len() && long.starts_with(&short.right);
            extends && short.right.len() > 1 && in_both(*outer, 1) && in_both(rule, 1)
        }
    };
    let ends_open = short.right.last().is_none_or(|last| last.nonterminal().is_some());
    (ends_open && rules[0].iter().any(nests)).then_some(Cause::DanglingElse(short.left))
}

/// What a rule `L -> L α` or `L -> α L` repeats.
fn repeated(grammar: &Grammar, rule: RuleId) -> Option<&[Symbol]> {
    let rule = &grammar.rules[rule];
    let own = [rule.left.into()];
    rule.right.strip_prefix(&own).or(rule.right.strip_suffix(&own)).filter(|it| !it.is_empty())
}

/// One parse starts a list with its empty rule, where the other has the rule for one item.
fn two_bases(grammar: &Grammar, rules: &[Vec<RuleId>; 2]) -> Option<Cause> {
    let stands_for_one = |single: RuleId, others: &[RuleId]| {
        let single = &grammar.rules[single];
        let own = || others.iter().filter(|&&rule| grammar.rules[rule].left == single.left);
        own().any(|&rule| grammar.rules[rule].right.is_empty())
            && own().any(|&rule| repeated(grammar, rule) == Some(&single.right))
    };
    let find = |side: usize| rules[side].iter().find(|&&it| stands_for_one(it, &rules[1 - side]));
    find(0).or(find(1)).map(|&single| Cause::TwoBases(single))
}

/// A parse uses an empty rule of something that a list repeats on its own.
fn empty_item(
    grammar: &Grammar,
    conflict: &ConflictPair,
    rules: &[Vec<RuleId>; 2],
) -> Option<Cause> {
    let used = || conflict.rules().chain(rules.iter().flatten().copied());
    let is_repeated = |item: Nonterminal| {
        let repeats = |list: RuleId| repeated(grammar, list) == Some(&[item.into()]);
        used().any(|list| grammar.rules[list].left != item && repeats(list))
    };
    let mut empty = used().filter(|&rule| grammar.rules[rule].right.is_empty());
    empty.find(|&rule| is_repeated(grammar.rules[rule].left)).map(Cause::EmptyItem)
}

/// The parse that reduces ends a part at the point, and begins the next part with the token,
/// while the other has the token within that first part.
fn is_boundary([shifting, reducing]: &[Derivation; 2]) -> bool {
    let symbols = |parse: &Derivation, ended: bool| -> Vec<Symbol> {
        let below_top = parse.spine.iter().take_while(|&&node| node != parse.top);
        let ends_here = |node| matches!(parse.leaves(node), (all, point) if all.len() == point);
        let nodes = below_top.filter(|&&node| ends_here(node) == ended);
        nodes.map(|&node| parse.tree.nodes[node].symbol).collect()
    };
    let mut continued = symbols(shifting, false);
    continued.push(shifting.tree.nodes[shifting.top].symbol);
    symbols(reducing, true).iter().any(|part| continued.contains(part))
}

/// The parses differ in the rule at their top.
fn overlap(conflict: &ConflictPair, parses: &[Derivation; 2]) -> Option<Cause> {
    let [one, other] = parses.each_ref().map(|parse| parse.tree.nodes[parse.top].rule);
    (one != other).then_some(Cause::Overlap(conflict.first_rule()))
}
