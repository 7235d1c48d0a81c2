//! `--show class`: the methods that parse the bare grammar, precedence aside, without a conflict.

use std::collections::VecDeque;

use common::choice::Format;
use common::diagnostic::Diagnostic;
use common::index::IdVec;
use serde_json::Value;

use super::document::{Cell, Document, render};
use super::spelling::{self, name};
use crate::grammar::{Grammar, Symbol};
use crate::ll1;
use crate::lr::{self, Algorithm, LrState, TableOptions};
use crate::sets::Sets;

struct Verdict {
    key: &'static str,
    class: &'static str,
    /// Why the grammar is not in the class.
    objection: Option<String>,
}

/// Fails only past the limit of `max_states`.
pub(crate) fn show(
    grammar: &Grammar,
    max_states: usize,
    format: Format,
) -> Result<String, Diagnostic> {
    let verdicts = verdicts(grammar, max_states)?;
    let json = || {
        let mut json: Value = verdicts.iter().map(|it| (it.key, it.objection.is_none())).collect();
        json["reasons"] =
            verdicts.iter().filter_map(|it| Some((it.key, it.objection.clone()?))).collect();
        json
    };
    let document = || {
        let row = |verdict: &Verdict| match &verdict.objection {
            Some(why) => vec![verdict.class.into(), "no".into(), why.into()],
            None => vec![verdict.class.into(), "yes".into(), Cell::from("")],
        };
        let mut document = Document::default();
        document.table(["Class", "Member", "Reason"], verdicts.iter().map(row));
        document
    };
    Ok(render(format, json, document))
}

fn verdicts(grammar: &Grammar, max_states: usize) -> Result<Vec<Verdict>, Diagnostic> {
    let mut bare = grammar.clone();
    bare.terminals.iter_mut().for_each(|token| token.precedence = None);
    let sets = Sets::new(&bare);
    let objection = top_down_objection(&bare, &ll1::Table::new(&bare, &sets));
    let mut verdicts = vec![Verdict { key: "ll1", class: "LL(1)", objection }];
    // Each class holds the one before it. IELR has a conflict just where canonical LR has one.
    let mut is_member = false;
    for (key, class, algorithm) in [
        ("lr0", "LR(0)", Algorithm::Lr0),
        ("slr", "SLR(1)", Algorithm::Slr),
        ("lalr", "LALR(1)", Algorithm::Lalr),
        ("lr1", "LR(1)", Algorithm::Ielr),
    ] {
        let options = TableOptions { algorithm, max_states, ..TableOptions::default() };
        let objection = match is_member {
            true => None,
            false => bottom_up_objection(&bare, &lr::tables(&bare, &sets, &options)?),
        };
        is_member = objection.is_none();
        verdicts.push(Verdict { key, class, objection });
    }
    Ok(verdicts)
}

fn top_down_objection(grammar: &Grammar, table: &ll1::Table) -> Option<String> {
    if let Some(recursion) = table.left_recursions.first() {
        let rules = recursion.links.iter().map(|link| spelling::rule(grammar, link.rule));
        return Some(format!("left recursion: {}", listed(rules, ", then ")));
    }
    let conflict = table.conflicts.first()?;
    let rules = conflict.rules.iter().map(|&rule| spelling::rule(grammar, rule));
    let (kind, token) = (conflict.kind().name(), name(grammar, conflict.token));
    Some(format!("{kind} on {token}: {}{}", listed(rules, ", or "), others(table.conflicts.len())))
}

fn bottom_up_objection(grammar: &Grammar, tables: &lr::Tables) -> Option<String> {
    let conflict = tables.conflicts.first()?;
    let reduce = |&rule: &_| format!("reduce {}", spelling::rule(grammar, rule));
    let shift = conflict.shift.map(|_| "shift".to_owned());
    let actions = shift.into_iter().chain(conflict.reductions.iter().map(reduce));
    let place = match spelling::tail(grammar, way_back(&tables.automaton, conflict.state)) {
        prefix if prefix.is_empty() => "at the start".to_owned(),
        prefix => format!("after {}", prefix.join(" ")),
    };
    let (token, others) = (name(grammar, conflict.token), others(tables.conflicts.len()));
    Some(format!("{place}, on {token}: {}{others}", listed(actions, ", or ")))
}

/// The first few of `items`.
fn listed(mut items: impl Iterator<Item = String>, separator: &str) -> String {
    const MOST_LISTED: usize = 4;
    let mut shown: Vec<String> = items.by_ref().take(MOST_LISTED).collect();
    shown.extend(Some(items.count()).filter(|&more| more > 0).map(|more| format!("{more} more")));
    shown.join(separator)
}

fn others(conflicts: usize) -> String {
    if conflicts > 1 { format!(" (1 of {conflicts} conflicts)") } else { String::new() }
}

/// The symbols of a shortest way to `goal`, from the last back.
fn way_back(automaton: &lr::Automaton, goal: LrState) -> Vec<Symbol> {
    let mut entered: IdVec<LrState, Option<(LrState, Symbol)>> =
        IdVec::filled(None, automaton.states.len());
    let mut queue = VecDeque::from([LrState::START]);
    while let Some(state) = queue.pop_front() {
        for (symbol, target) in automaton.states[state].transitions() {
            entered[target].get_or_insert_with(|| {
                queue.push_back(target);
                (state, symbol)
            });
        }
    }
    std::iter::successors(entered[goal], |&(from, _)| entered[from])
        .map(|(_, symbol)| symbol)
        .collect()
}
