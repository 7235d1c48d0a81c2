//! The causes that concern operators, and what the declarations say about them.

use common::diagnostic::closest;

use super::Cause;
use crate::explain::LrParser;
use crate::explain::conflict_pair::{Choice, ConflictPair};
use crate::explain::example::Shortest;
use crate::grammar::{Grammar, Nonterminal, RuleId, Symbol, Terminal};
use crate::lr::Item;

/// `E -> ... E .` against `E -> E . t ...`, which is an ambiguity even if no search has shown it.
pub(super) fn plain_operator(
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
pub(super) fn operator(grammar: &Grammar, rule: RuleId, shifting: Item) -> Option<Cause> {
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
        None if overlooked_operator(grammar, rule).is_some() => Cause::LastToken(rule),
        None => Cause::Precedence(shifted.left),
    })
}

/// `E -> E - E .` against `E -> - E .`, which share a state only where an operand can follow another.
pub(super) fn infix_or_prefix(grammar: &Grammar, conflict: &ConflictPair) -> Option<Cause> {
    let [Choice::Reduce(one), Choice::Reduce(other)] = conflict.choices else { return None };
    let mut rights = [one, other].map(|rule| &grammar.rules[rule].right[..]);
    rights.sort_by_key(|right| right.len());
    match rights {
        [&[Symbol::Terminal(sign), Symbol::Nonterminal(_)], [Symbol::Nonterminal(_), _, _]] => {
            Some(Cause::InfixOrPrefix(sign))
        }
        _ => None,
    }
}

/// For a rule whose last token has no precedence, the latest of its other tokens that has one.
pub(in crate::explain) fn overlooked_operator(grammar: &Grammar, rule: RuleId) -> Option<Terminal> {
    let has_prec = grammar.written(rule)?.precedence.is_some();
    if has_prec || !grammar.draft.default_precedence || grammar.rule_precedence(rule).is_some() {
        return None;
    }
    let (_, operator) = grammar.rules[rule].right.split_last()?;
    // The `=` of `LET x '=' e IN e` is no part of an operator, and nor is the bracket of a cast.
    let is_infix = operator.first()?.nonterminal().is_some();
    let is_prefix = operator.iter().all(|symbol| symbol.terminal().is_some());
    let is_bracket =
        |token: Terminal| matches!(grammar.terminals[token].character, Some('(' | '[' | '{'));
    let mut tokens = operator.iter().filter_map(|symbol| symbol.terminal());
    let ranked = tokens.rfind(|&it| grammar.terminals[it].precedence.is_some() && !is_bracket(it));
    ranked.filter(|_| is_infix || is_prefix)
}

/// For a rule whose `%prec` names what has no precedence and is in no rule, the token that was meant.
pub(in crate::explain) fn meant_by_prec(grammar: &Grammar, rule: RuleId) -> Option<Terminal> {
    grammar.written(rule)?.precedence.as_ref()?;
    let named = grammar.rules[rule].precedence_terminal?;
    let ranked = grammar.terminals.ids().filter(|&it| grammar.terminals[it].precedence.is_some());
    let is_used = || grammar.rules.iter().any(|rule| rule.right.contains(&named.into()));
    let is_suspect = grammar.terminals[named].precedence.is_none() && !is_used();
    is_suspect.then(|| alike(grammar, named, ranked)).flatten()
}

/// For a token without a precedence, a name like its own that has one and is used nowhere.
pub(in crate::explain) fn misspelt_in_level(
    grammar: &Grammar,
    token: Terminal,
) -> Option<Terminal> {
    let unused = grammar.useless.terminals.iter().copied();
    alike(grammar, token, unused.filter(|&it| grammar.terminals[it].precedence.is_some()))
}

fn alike(
    grammar: &Grammar,
    token: Terminal,
    mut others: impl Iterator<Item = Terminal> + Clone,
) -> Option<Terminal> {
    // One literal is never a misspelling of another.
    let name = Some(grammar.name(token)).filter(|name| !name.starts_with(['\'', '"']))?;
    let nearest = closest(name, others.clone().map(|it| grammar.name(it)))?;
    others.find(|&it| grammar.name(it) == nearest)
}
