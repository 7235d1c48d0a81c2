//! Shows how operators group once a cure has given them a precedence.

use super::precedence::can_continue;
use crate::grammar::{Grammar, Symbol};
use crate::lr::{Resolution, Tables, Verdict};
use crate::report::spelling::{head, tail};
use crate::sets::Sets;

/// `e '+' e '*' e` is read as `e '+' (e '*' e)`, for a conflict that precedence has settled.
pub(super) fn grouping(
    grammar: &Grammar,
    sets: &Sets,
    tables: &Tables,
    &Resolution { state, rule, token, verdict }: &Resolution,
) -> Option<String> {
    let mut kernel = tables.automaton.states[state].kernel.iter();
    let shifting =
        kernel.find(|&&item| item.dot == 1 && can_continue(grammar, sets, item, token))?;
    let (&operand, before) = grammar.rules[rule].right.split_last()?;
    let mut after = shifting.rest(grammar).to_vec();
    // Where the token is a whole operand or a whole operator, it stands for that.
    let is_token = |&rule: &_| grammar.rules[rule].right == [Symbol::from(token)];
    if after[0].nonterminal().is_some_and(|inner| grammar.rules_of(inner).iter().any(is_token)) {
        after[0] = token.into();
    }
    let before = tail(grammar, before.iter().rev().copied()).join(" ");
    let (operand, after) = (grammar.name(operand), head(grammar, after).join(" "));
    let input = format!("`{before} {operand} {after}`");
    Some(match verdict {
        Verdict::Nonassociative => format!("{input} is a syntax error"),
        _ if verdict.shifts() => format!("{input} is read as `{before} ({operand} {after})`"),
        _ => format!("{input} is read as `({before} {operand}) {after}`"),
    })
}
