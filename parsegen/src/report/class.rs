//! `--show class`: the methods that parse the bare grammar, precedence aside, without a conflict;
//! and whether it is regular, and ambiguous.

use std::collections::VecDeque;

use common::choice::Format;
use common::diagnostic::Diagnostic;
use common::index::IdVec;
use serde_json::Value;

use super::document::{Document, render};
use super::spelling::{self, name, names};
use super::tree;
use crate::explain::{self, LrParser};
use crate::grammar::{Grammar, Symbol, Terminal};
use crate::lr::{self, Algorithm, LrState, TableOptions};
use crate::sets::{Sets, nonlinear_rules, recurses_on_one_side};
use crate::step_limit::StepLimit;
use crate::tree::ParseTree;
use crate::{forest, ll1, sentences};

/// For each of the search for an ambiguous sentence, its parse and its two trees.
const AMBIGUITY_STEPS: usize = 3_000_000;

struct Verdict {
    key: &'static str,
    class: &'static str,
    /// `None` if it is not known.
    is_member: Option<bool>,
    /// Always given for a grammar that is not in the class.
    reason: String,
}

impl Verdict {
    fn unless(key: &'static str, class: &'static str, objection: Option<String>) -> Self {
        Self {
            key,
            class,
            is_member: Some(objection.is_none()),
            reason: objection.unwrap_or_default(),
        }
    }
}

/// A sentence, and two of its trees.
struct Witness {
    sentence: Vec<Terminal>,
    trees: Vec<ParseTree>,
}

/// Of `options`, only the limit and the cancellation count, and only they can make it fail.
pub(crate) fn show(
    grammar: &Grammar,
    options: &TableOptions,
    format: Format,
) -> Result<String, Diagnostic> {
    let mut bare = grammar.clone();
    bare.terminals.iter_mut().for_each(|token| token.precedence = None);
    let (grammar, sets) = (&bare, &Sets::new(&bare));
    let objection = top_down_objection(grammar, &ll1::Table::new(grammar, sets));
    let mut verdicts = vec![Verdict::unless("ll1", "LL(1)", objection)];
    let (max_states, cancel) = (options.max_states, options.cancel.clone());
    let mut options = TableOptions { max_states, cancel, ..TableOptions::default() };
    let conflicting = add_bottom_up(&mut verdicts, grammar, sets, &mut options)?;
    let witness = conflicting
        .as_ref()
        .and_then(|tables| witness(&LrParser { grammar, sets, tables, options: &options }));
    let (is_member, reason) = match &witness {
        Some(it) => {
            (Some(false), format!("two trees for {}", spelling::sentence(grammar, &it.sentence)))
        }
        None if conflicting.is_none() => (Some(true), "it is LR(1)".to_owned()),
        None => (None, "a bounded search found no sentence with two trees".to_owned()),
    };
    verdicts.push(regularity(grammar));
    let json = || {
        let mut json: Value = verdicts.iter().map(|it| (it.key, it.is_member)).collect();
        let outside = verdicts.iter().filter(|it| it.is_member == Some(false));
        json["reasons"] = outside.map(|it| (it.key, it.reason.as_str())).collect();
        json["ambiguous"] = is_member.map(|is_unambiguous| !is_unambiguous).into();
        json["ambiguous_sentence"] =
            witness.as_ref().map(|it| names(grammar, it.sentence.iter().copied())).into();
        json
    };
    let document = || {
        let row = |class: &str, is_member: Option<bool>, reason: &str| {
            let answer = is_member.map_or("unknown", |it| if it { "yes" } else { "no" });
            vec![class.into(), answer.into(), reason.into()]
        };
        let rows = verdicts.iter().map(|it| row(it.class, it.is_member, &it.reason));
        let rows = rows.chain([row("unambiguous", is_member, &reason)]);
        let mut document = Document::default();
        document.table("Classes of the grammar", ["Class", "Member", "Reason"], rows);
        for (number, tree) in (1..).zip(witness.iter().flat_map(|it| &it.trees)) {
            tree::add(
                &mut document,
                format!("Tree {number} of the ambiguous sentence"),
                grammar,
                tree,
            );
        }
        document
    };
    Ok(render(format, json, document))
}

/// Gives the tables of LR(1) if they have a conflict, and leaves `options` as they were built with.
fn add_bottom_up(
    verdicts: &mut Vec<Verdict>,
    grammar: &Grammar,
    sets: &Sets,
    options: &mut TableOptions,
) -> Result<Option<lr::Tables>, Diagnostic> {
    // Each class holds the one before it. IELR has a conflict just where canonical LR has one.
    let (mut is_member, mut conflicting) = (false, None);
    for (key, class, algorithm) in [
        ("lr0", "LR(0)", Algorithm::Lr0),
        ("slr", "SLR(1)", Algorithm::Slr),
        ("lalr", "LALR(1)", Algorithm::Lalr),
        ("lr1", "LR(1)", Algorithm::Ielr),
    ] {
        if !is_member {
            options.algorithm = algorithm;
            conflicting =
                Some(lr::tables(grammar, sets, options)?).filter(|it| !it.conflicts.is_empty());
            is_member = conflicting.is_none();
        }
        let objection = conflicting.as_ref().and_then(|it| bottom_up_objection(grammar, it));
        verdicts.push(Verdict::unless(key, class, objection));
    }
    Ok(conflicting)
}

fn regularity(grammar: &Grammar) -> Verdict {
    let rule = |rule| spelling::rule(grammar, rule);
    let (is_member, mut reason) = match nonlinear_rules(grammar) {
        [None, _] => (true, "right-linear".to_owned()),
        [_, None] => (true, "left-linear".to_owned()),
        [Some(one), Some(other)] if one == other => {
            (false, format!("{} is neither right- nor left-linear", rule(one)))
        }
        [Some(one), Some(other)] => {
            (false, format!("{} is not right-linear, {} not left-linear", rule(one), rule(other)))
        }
    };
    if !is_member && recurses_on_one_side(grammar) {
        reason += "; but its language is regular";
    }
    Verdict { key: "regular", class: "regular", is_member: Some(is_member), reason }
}

/// Going through the sentences finds a short one in a small grammar. In a large one, where that
/// gets nowhere, the examples of the conflicts do. Either is believed only once it has been parsed.
fn witness(parser: &LrParser) -> Option<Witness> {
    let LrParser { grammar, sets, options, .. } = *parser;
    let steps = || StepLimit::new(AMBIGUITY_STEPS, &options.cancel);
    let confirm = |sentence: Vec<Terminal>| {
        let tokens = [&sentence[..], &[Terminal::END]].concat();
        let forest = forest::parse(grammar, sets, &tokens, &mut steps()).ok()?;
        let leaf = |tree: &mut ParseTree, index: usize| tree.leaf(tokens[index]);
        let trees: Vec<ParseTree> = forest.trees(grammar, steps(), leaf).take(2).collect();
        (trees.len() == 2).then_some(Witness { sentence, trees })
    };
    let enumerated = sentences::ambiguous_sentence(grammar, &mut steps()).and_then(confirm);
    enumerated.or_else(|| confirm(explain::ambiguous_sentence(parser)?))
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
