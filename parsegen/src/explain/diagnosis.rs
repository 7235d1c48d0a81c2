//! Words the [`Cause`] of an LR conflict.

use super::cause::Cause;
use super::evidence::{Evidence, Finding};
use super::explanations::Group;
use super::lookahead::FARTHEST;
use super::phrase::{self, listed, quoted, tokens};
use crate::grammar::{Grammar, RuleId};

/// The cause in a few words, and in full.
pub(super) fn diagnosis(grammar: &Grammar, group: &Group) -> (String, String) {
    let lead = group.lead();
    let token = quoted(grammar, lead.conflict.token);
    let left = |rule: RuleId| quoted(grammar, grammar.rules[rule].left);
    let (title, text) = match group.cause {
        Cause::Precedence(_) => return missing_precedence(grammar, group),
        Cause::HiddenOperator(operator) => (
            "an operator is hidden in a nonterminal",
            format!(
                "a rule takes its precedence from its last token. `{}` has no precedence, as its \
                 operator hides in {}",
                phrase::rule(grammar, lead.conflict.first_rule()),
                quoted(grammar, operator)
            ),
        ),
        Cause::DanglingElse(_) => (
            "a dangling else",
            format!(
                "a dangling else. The part that begins with {token} is optional, so when one such \
                 construct ends another, {token} can belong to either"
            ),
        ),
        Cause::Midrule(rule) => (
            "a mid-rule action comes too early",
            format!(
                "the mid-rule action {} is an empty rule of its own. To run it, the parser must \
                 commit to one alternative, before the input has told them apart",
                left(rule)
            ),
        ),
        Cause::Duplicate(rule) => (
            "a duplicate alternative",
            format!("the alternative `{}` is written twice", phrase::rule(grammar, rule)),
        ),
        Cause::TwoBases(single) => (
            "a list has two base cases",
            format!(
                "the list {} has two base cases. Its first item matches `{}`, and also the \
                 recursive rule with an empty list",
                left(single),
                phrase::rule(grammar, single)
            ),
        ),
        Cause::EmptyItem(empty) => (
            "a list repeats something that can be empty",
            format!(
                "a list repeats {}, which can be empty, so any number of items fit between two tokens",
                left(empty)
            ),
        ),
        Cause::Overlap(_) => ("two rules match the same text", overlap(grammar, lead)),
        Cause::Boundary(..) => (
            "nothing marks the end of a part",
            format!(
                "{token} can continue the part before it or belong to what follows, and no token marks the boundary"
            ),
        ),
        Cause::NoLookahead => (
            "LR(0) has no lookahead",
            "LR(0) uses no lookahead: it reduces whatever token comes next".to_owned(),
        ),
        Cause::CoarseFollow(symbol) => (
            "SLR's FOLLOW set is too coarse",
            format!(
                "SLR(1) reduces on all of the FOLLOW set of {0}, which is too coarse. {token} is in \
                 it because it follows {0} elsewhere, but it never does in this state",
                quoted(grammar, symbol)
            ),
        ),
        Cause::Merged(_) => (
            "LALR merged two states",
            "LALR(1) and weaker methods have merged two states with the same items, and so their \
             lookaheads. Kept apart, neither state has this conflict"
                .to_owned(),
        ),
        Cause::Lookahead(_) => ("more lookahead is needed", more_lookahead(group, &token)),
        Cause::Unknown(_) => return unknown(group),
    };
    (title.to_owned(), text)
}

fn missing_precedence(grammar: &Grammar, group: &Group) -> (String, String) {
    let bare =
        group.conflicts().filter(|conflict| grammar.terminals[conflict.token].precedence.is_none());
    let mut rules = group.conflicts().map(|conflict| conflict.first_rule());
    let lack = match rules.find(|&rule| grammar.rule_precedence(rule).is_none()) {
        _ if bare.clone().next().is_some() => {
            format!("no precedence or associativity is declared for {}", tokens(grammar, bare))
        }
        Some(rule) => format!("`{}` has no precedence", phrase::rule(grammar, rule)),
        None => {
            let tied = tokens(grammar, group.conflicts());
            let text = format!("%precedence gives {tied} no associativity, so a tie stays open");
            return ("missing associativity".to_owned(), text);
        }
    };
    let text = format!("{lack}, so nothing says which operator takes the operand between two");
    ("missing precedence".to_owned(), text)
}

fn overlap(grammar: &Grammar, evidence: &Evidence) -> String {
    let tops = evidence.parses().into_iter().flatten().filter_map(|it| it.tree.nodes[it.top].rule);
    let rules = listed(tops.map(|rule| format!("`{}`", phrase::rule(grammar, rule))));
    format!("{rules} overlap: both match this text. One of them must be narrowed or go")
}

fn more_lookahead(group: &Group, token: &str) -> String {
    let needed = group.members.iter().filter_map(|evidence| match evidence.finding {
        Finding::Decided(tokens) => Some(tokens),
        _ => None,
    });
    let remedy = match needed.max() {
        Some(2) => "and a second token of lookahead would decide".to_owned(),
        Some(tokens) => format!("and {tokens} tokens of lookahead would decide"),
        None => "but what decides may lie any distance ahead".to_owned(),
    };
    format!("no ambiguity was found. The parser sees only {token}, {remedy}")
}

fn unknown(group: &Group) -> (String, String) {
    let text = match group.lead().finding {
        Finding::Ambiguous(_) => {
            "unknown. The two parses fit none of the usual patterns".to_owned()
        }
        Finding::Open => format!(
            "unknown. No ambiguity was found within the bounds of the search, nor that {FARTHEST} \
             tokens of lookahead would decide"
        ),
        _ => "unknown".to_owned(),
    };
    ("the cause is unknown".to_owned(), text)
}
