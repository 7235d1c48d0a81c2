//! Chooses the names that need a precedence to settle some shift/reduce conflicts.

use common::source::Span;
use indexmap::IndexMap;

use super::customary::Binding;
use super::revision::Revision;
use crate::explain::LrParser;
use crate::explain::cause::{meant_by_prec, misspelt_in_level, overlooked_operator};
use crate::explain::conflict_pair::{Choice, ConflictPair};
use crate::grammar::{
    Associativity, DraftRule, Grammar, Mention, RuleId, Symbol, Terminal, TerminalInfo,
};
use crate::lr::Item;
use crate::sets::Sets;

/// Makes the operators of `conflicts` group as is customary.
pub(super) fn for_operators(
    parser: &LrParser,
    mut revision: Revision,
    conflicts: &[ConflictPair],
) -> Revision {
    let grammar = parser.grammar;
    let level = |token: Terminal| Some(grammar.terminals[token].precedence?.level);
    let mut lenders = IndexMap::new();
    for rule in conflicts.iter().map(ConflictPair::first_rule) {
        lenders.entry(rule).or_insert_with(|| intended_lender(parser, rule, conflicts));
    }
    for conflict in conflicts {
        let token = &grammar.terminals[conflict.token];
        let own = lenders[&conflict.first_rule()].and_then(level);
        match token.precedence {
            Some(it) if Some(it.level) == own && it.associativity == Associativity::Unspecified => {
                revision.ties.push(it.level)
            }
            Some(_) => {}
            None => {
                // The token competes for the rule that it continues, so it belongs on that rule's level.
                let mut continued = continued_rules(parser, conflict);
                let lender = continued.find_map(|rule| {
                    lenders
                        .get(&rule)
                        .copied()
                        .unwrap_or_else(|| intended_lender(parser, rule, &[]))
                });
                let level =
                    lender.or_else(|| misspelt_in_level(grammar, conflict.token)).and_then(level);
                revision
                    .unranked
                    .entry(token.name.clone())
                    .or_insert(Binding { level, ..binding(parser, conflict) });
            }
        }
    }
    for (rule, lender) in lenders.into_iter().filter(|it| grammar.rule_precedence(it.0).is_none()) {
        let is_inlined = revision.replaced.contains_key(&rule);
        if let (Some(lender), false) = (lender, is_inlined) {
            set_prec(grammar, &mut revision, rule, grammar.name(lender));
            continue;
        }
        let mut versions = revision.versions(grammar, rule).clone();
        let rank = |version| rank_rule(grammar, version, &mut revision.unranked);
        if versions.iter_mut().filter_map(rank).count() > 0 || is_inlined {
            revision.replaced.insert(rule, versions);
        } else {
            revision.replaced.remove(&rule);
        }
    }
    revision
}

/// The token whose precedence `rule` has, or is meant to have by what the file declares.
fn intended_lender(
    parser: &LrParser,
    rule: RuleId,
    conflicts: &[ConflictPair],
) -> Option<Terminal> {
    let grammar = parser.grammar;
    let is_ranked = |token: &Terminal| grammar.terminals[*token].precedence.is_some();
    // In `t: t t`, the tokens that only begin an operand stand for the missing operator.
    let first_of_operand = || {
        let is_adjacent = matches!(
            grammar.rules[rule].right[..],
            [Symbol::Nonterminal(_), Symbol::Nonterminal(_)]
        );
        let begins_operand = |it: &&ConflictPair| {
            it.first_rule() == rule && it.items(parser, Choice::Shift).iter().all(|it| it.dot == 0)
        };
        let tokens =
            conflicts.iter().filter(|_| is_adjacent).filter(begins_operand).map(|it| it.token);
        tokens
            .filter(is_ranked)
            .min_by_key(|&it| grammar.terminals[it].precedence.map(|it| it.level))
    };
    (grammar.rules[rule].precedence_terminal.filter(is_ranked))
        .or_else(|| meant_by_prec(grammar, rule))
        .or_else(|| overlooked_operator(grammar, rule))
        .or_else(first_of_operand)
}

/// The rules whose first operand the token of `conflict` can follow.
fn continued_rules<'a>(
    parser: &LrParser<'a>,
    conflict: &ConflictPair,
) -> impl Iterator<Item = RuleId> + use<'a> {
    let (LrParser { grammar, sets, tables, .. }, token) = (*parser, conflict.token);
    let kernel = tables.automaton.states[conflict.state].kernel.iter();
    kernel
        .filter(move |it| it.dot == 1 && can_continue(grammar, sets, **it, token))
        .map(|it| it.rule)
}

/// Whether what is left of `item` can begin with `token`.
pub(super) fn can_continue(grammar: &Grammar, sets: &Sets, item: Item, token: Terminal) -> bool {
    let mut first = grammar.terminal_set();
    sets.add_first(item.rest(grammar), &mut first);
    first.contains(token)
}

fn set_prec(grammar: &Grammar, revision: &mut Revision, rule: RuleId, token: &str) {
    revision.versions(grammar, rule)[0].precedence = Some(Mention::new(token, Span::default()));
}

/// Makes the shifts of `conflicts` win, as they do by default.
pub(super) fn for_shifts(grammar: &Grammar, conflicts: &[ConflictPair]) -> Revision {
    let word = |token: Terminal| {
        Some(grammar.name(token)).filter(|it| it.starts_with(char::is_alphabetic))
    };
    let has_one_token = conflicts.iter().all(|conflict| conflict.token == conflicts[0].token);
    let word = word(conflicts[0].token).filter(|_| has_one_token);
    let left = grammar.name(grammar.rules[conflicts[0].first_rule()].left).to_uppercase();
    let marker =
        unused_name(grammar, &word.map_or(format!("END_OF_{left}"), |word| format!("NO_{word}")));
    let mut revision = Revision::default();
    for conflict in conflicts {
        let (rule, token) = (conflict.first_rule(), &grammar.terminals[conflict.token]);
        let mut binding = Binding::POSTFIX;
        if grammar.rule_precedence(rule).is_none() {
            set_prec(grammar, &mut revision, rule, &marker);
            revision.unranked.insert(marker.clone(), Binding::LOOSEST);
            binding = Binding::LOOSE;
        }
        if token.precedence.is_none() {
            revision.rank(&token.name, binding);
        }
    }
    revision
}

/// The binding of the token of `conflict`, by its spelling and its place in the rules that shift it.
fn binding(parser: &LrParser, conflict: &ConflictPair) -> Binding {
    let grammar = parser.grammar;
    let items = conflict.items(parser, Choice::Shift);
    let ends_in_token =
        |rule: RuleId| grammar.rules[rule].right.last().is_some_and(|it| it.terminal().is_some());
    let is_postfix = items.iter().all(|item| item.dot > 0 && ends_in_token(item.rule));
    let begins_operand = items.iter().all(|item| item.dot == 0);
    match Binding::of_infix(&grammar.terminals[conflict.token]) {
        _ if is_postfix => Binding::POSTFIX,
        Some(binding) => binding,
        None if begins_operand => Binding::ADJACENT,
        None => Binding::UNFAMILIAR,
    }
}

/// Sees to it that `rule` gets a precedence. `Some` if that takes a `%prec`.
fn rank_rule(
    grammar: &Grammar,
    rule: &mut DraftRule,
    unranked: &mut IndexMap<String, Binding>,
) -> Option<()> {
    let token = |symbol: &Mention| grammar.terminals.iter().find(|it| it.name == symbol.name);
    let last = rule.precedence.iter().chain(rule.right.iter().rev()).find_map(token);
    let first = rule.right.first().and_then(token);
    let is_prefix = first.is_some();
    let is_cast =
        first.is_some_and(|it| it.label() == "'('") && last.is_some_and(|it| it.label() == "')'");
    let (binding, marker) = match last {
        Some(last) if !is_prefix => {
            (Binding::of_infix(last).unwrap_or(Binding::UNFAMILIAR), "INFIX")
        }
        Some(_) if rule.right.len() == 2 || is_cast => (Binding::PREFIX, "PREFIX"),
        Some(_) => (Binding::LOOSEST, "LOOSEST"),
        None if rule.right.len() == 2 => (Binding::ADJACENT, "ADJACENT"),
        None => (Binding::UNFAMILIAR, "INFIX"),
    };
    let lends = grammar.draft.default_precedence || rule.precedence.is_some();
    // A token that is also an infix operator cannot lend a prefix rule another level.
    let is_taken = |it: &TerminalInfo| {
        it.precedence.is_some() || unranked.get(&it.name).is_some_and(|other| *other != binding)
    };
    let lender = last.filter(|it| !is_prefix || !is_taken(it) || rule.precedence.is_some());
    let name = lender.map_or_else(|| unused_name(grammar, marker), |it| it.name.clone());
    if lender.is_none_or(|it| it.precedence.is_none()) {
        unranked.entry(name.clone()).or_insert(binding);
    }
    (lender.is_none() || !lends)
        .then(|| rule.precedence = Some(Mention::new(name, Span::default())))
}

fn unused_name(grammar: &Grammar, wanted: &str) -> String {
    let mut name = wanted.to_owned();
    let useless = || grammar.useless.nonterminals.iter().map(|(info, _)| info.name.as_str());
    while grammar.symbols().map(|it| grammar.name(it)).chain(useless()).any(|it| it == name) {
        name.push('_');
    }
    name
}
