//! Writes the precedence declarations that settle some shift/reduce conflicts.

use std::collections::BTreeMap;

use common::source::Span;
use indexmap::{IndexMap, IndexSet};
use rustc_hash::FxHashMap;

use super::customary::Binding;
use super::revision::Revision;
use crate::explain::LrParser;
use crate::explain::conflict_pair::{Choice, ConflictPair};
use crate::grammar::{
    Associativity, DraftRule, Grammar, Mention, Precedence, RuleId, Terminal, TerminalInfo,
};

/// The names that need a precedence, in the order in which they came up.
type Wishes = IndexMap<String, Binding>;

/// Makes the operators of `conflicts` group as is customary.
pub(super) fn for_operators<'a>(
    parser: &LrParser,
    mut revision: Revision<'a>,
    conflicts: &[ConflictPair],
) -> Revision<'a> {
    let grammar = revision.grammar;
    let mut wishes = Wishes::new();
    let mut ties = Vec::new();
    for conflict in conflicts {
        let token = &grammar.terminals[conflict.token];
        match (token.precedence, grammar.rule_precedence(conflict.first_rule())) {
            (Some(tie), Some(_)) => ties.push(tie.level),
            (Some(_), None) => {}
            (None, _) => {
                wishes.entry(token.name.clone()).or_insert(binding(parser, conflict));
            }
        }
    }
    let rules: IndexSet<RuleId> = conflicts.iter().map(ConflictPair::first_rule).collect();
    for rule in rules.into_iter().filter(|&rule| grammar.rule_precedence(rule).is_none()) {
        let is_inlined = revision.is_replaced(rule);
        let mut versions = revision.versions(rule).clone();
        let marked = versions.iter_mut().filter_map(|it| lend(grammar, it, &mut wishes)).count();
        if marked > 0 || is_inlined {
            *revision.versions(rule) = versions;
        } else {
            revision.restore(rule);
        }
    }
    declare(&mut revision, &wishes, &ties);
    revision
}

/// Makes the shifts of `conflicts` win, as they do by default.
pub(super) fn for_shifts<'a>(
    mut revision: Revision<'a>,
    conflicts: &[ConflictPair],
) -> Revision<'a> {
    let grammar = revision.grammar;
    let word = |token: Terminal| {
        Some(grammar.name(token)).filter(|it| it.starts_with(char::is_alphabetic))
    };
    let only = conflicts.iter().all(|conflict| conflict.token == conflicts[0].token);
    let word = word(conflicts[0].token).filter(|_| only);
    let left = grammar.name(grammar.rules[conflicts[0].first_rule()].left).to_uppercase();
    let marker =
        unused_name(grammar, &word.map_or(format!("END_OF_{left}"), |word| format!("NO_{word}")));
    let mut wishes = Wishes::new();
    for conflict in conflicts {
        let (rule, token) = (conflict.first_rule(), &grammar.terminals[conflict.token]);
        let mut binding = Binding::POSTFIX;
        if grammar.rule_precedence(rule).is_none() {
            revision.versions(rule)[0].precedence = Some(Mention::new(&marker, Span::default()));
            wishes.insert(marker.clone(), Binding::LOOSEST);
            binding = Binding::LOOSE;
        }
        if token.precedence.is_none() {
            wishes.insert(token.name.clone(), binding);
        }
    }
    declare(&mut revision, &wishes, &[]);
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
fn lend(grammar: &Grammar, rule: &mut DraftRule, wishes: &mut Wishes) -> Option<()> {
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
        it.precedence.is_some() || wishes.get(&it.name).is_some_and(|other| *other != binding)
    };
    let lender = last.filter(|it| !is_prefix || !is_taken(it) || rule.precedence.is_some());
    let name = lender.map_or_else(|| unused_name(grammar, marker), |it| it.name.clone());
    if lender.is_none_or(|it| it.precedence.is_none()) {
        wishes.entry(name.clone()).or_insert(binding);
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

/// A line of the table of precedence.
struct Line {
    associativity: Associativity,
    names: Vec<String>,
    /// The first of its names, if the file has the line already.
    anchor: Option<String>,
    is_changed: bool,
}

/// Lines sort by the level of the old line that they are or precede, then by rank.
type Table = BTreeMap<(u32, u8), Line>;
const OLD: u8 = u8::MAX;

/// Fits the `wishes` in among the declared levels, and gives the levels in `ties` an associativity.
fn declare(revision: &mut Revision, wishes: &Wishes, ties: &[u32]) {
    let mut table = Table::new();
    let mut familiar: Vec<(u32, u8)> = Vec::new();
    for token in &revision.grammar.terminals {
        let Some(Precedence { level, associativity, .. }) = token.precedence else { continue };
        let is_changed = ties.contains(&level);
        let associativity = if is_changed { Associativity::Left } else { associativity };
        let anchor = Some(token.name.clone());
        let line = Line { associativity, names: Vec::new(), anchor, is_changed };
        table.entry((level, OLD)).or_insert(line).names.push(token.name.clone());
        familiar.extend(Binding::of_infix(token).map(|binding| (level, binding.rank)));
    }
    for (name, &Binding { rank, associativity }) in wishes {
        let level_of = |fits: &dyn Fn(u8) -> bool| {
            familiar.iter().filter(|it| fits(it.1)).map(|it| it.0).min()
        };
        let place = match level_of(&|other| other == rank) {
            Some(level) => (level, OLD),
            None if rank <= Binding::LOOSE.rank => (0, rank),
            None => (level_of(&|other| other > rank).unwrap_or(u32::MAX), rank),
        };
        let line = Line { associativity, names: Vec::new(), anchor: None, is_changed: true };
        let line = table.entry(place).or_insert(line);
        line.names.push(name.clone());
        line.is_changed = true;
        if line.associativity == Associativity::Unspecified {
            line.associativity = associativity;
        }
    }
    apply(revision, &table);
}

fn apply(revision: &mut Revision, table: &Table) {
    let declared = revision.grammar.draft.terminals.iter().enumerate();
    let indices: FxHashMap<&str, usize> =
        declared.map(|(index, it)| (it.name.as_str(), index)).collect();
    let has_old = table.values().any(|line| line.anchor.is_some());
    for (level, (place, line)) in (1..).zip(table) {
        let Line { associativity, names, anchor, is_changed } = line;
        for name in names {
            let index = indices.get(name.as_str()).copied().unwrap_or_else(|| {
                revision.draft.terminals.push(TerminalInfo::named(name, Span::default()));
                revision.draft.terminals.len() - 1
            });
            let precedence =
                Precedence { level, associativity: *associativity, span: Span::default() };
            revision.draft.terminals[index].precedence = Some(precedence);
        }
        if !is_changed {
            continue;
        }
        let next_old = table.range(place..).find_map(|(_, line)| line.anchor.as_ref());
        let whereabouts = match (anchor, next_old) {
            (Some(old), _) => format!("  // in place of the line of {old}"),
            (None, Some(old)) => format!("  // before the line of {old}"),
            (None, None) if has_old => "  // after the other levels".to_owned(),
            (None, None) => String::new(),
        };
        let names: Vec<String> = names.iter().map(|name| for_bison(name)).collect();
        revision.declarations.push(format!(
            "{} {}{whereabouts}",
            associativity.directive(),
            names.join(" ")
        ));
    }
}

/// A textbook's `+` needs quotes in a declaration.
fn for_bison(name: &str) -> String {
    match name.chars().count() {
        _ if name.starts_with(|first: char| first.is_alphabetic() || "_.$'\"".contains(first)) => {
            name.to_owned()
        }
        1 => format!("'{name}'"),
        _ => format!("\"{name}\""),
    }
}
