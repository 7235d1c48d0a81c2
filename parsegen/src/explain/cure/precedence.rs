//! Chooses the names that need a precedence to settle some shift/reduce conflicts.

use common::source::Span;
use indexmap::{IndexMap, IndexSet};

use super::customary::Binding;
use super::revision::Revision;
use crate::explain::LrParser;
use crate::explain::conflict_pair::{Choice, ConflictPair};
use crate::grammar::{DraftRule, Grammar, Mention, RuleId, Terminal, TerminalInfo};

/// Makes the operators of `conflicts` group as is customary.
pub(super) fn for_operators(
    parser: &LrParser,
    mut revision: Revision,
    conflicts: &[ConflictPair],
) -> Revision {
    let grammar = parser.grammar;
    for conflict in conflicts {
        let token = &grammar.terminals[conflict.token];
        match (token.precedence, grammar.rule_precedence(conflict.first_rule())) {
            (Some(tie), Some(_)) => revision.ties.push(tie.level),
            (Some(_), None) => {}
            (None, _) => {
                revision.unranked.entry(token.name.clone()).or_insert(binding(parser, conflict));
            }
        }
    }
    let rules: IndexSet<RuleId> = conflicts.iter().map(ConflictPair::first_rule).collect();
    for rule in rules.into_iter().filter(|&rule| grammar.rule_precedence(rule).is_none()) {
        let is_inlined = revision.replaced.contains_key(&rule);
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
            let mention = Mention::new(&marker, Span::default());
            revision.versions(grammar, rule)[0].precedence = Some(mention);
            revision.unranked.insert(marker.clone(), Binding::LOOSEST);
            binding = Binding::LOOSE;
        }
        if token.precedence.is_none() {
            revision.unranked.insert(token.name.clone(), binding);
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
