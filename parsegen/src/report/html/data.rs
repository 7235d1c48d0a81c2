//! The states as JSON for the page's script. Symbols, rules and sets go by their numbers.

use common::bit_set::BitSet;
use common::encoding::printable;
use common::index::IdVec;
use indexmap::IndexSet;
use serde_json::{Value, json};

use crate::explain::{ConflictReports, LrParser};
use crate::grammar::{RuleId, Terminal};
use crate::lr::{LrState, Reduction};
use crate::report::spelling::{is_left_out, names, right_side, shown_states};
use crate::report::table::conflicts_of;

pub(super) fn states(parser: &LrParser, explanation: &ConflictReports) -> String {
    let LrParser { grammar, tables, .. } = *parser;
    let mut reports: IdVec<LrState, IndexSet<usize>> =
        IdVec::filled(IndexSet::new(), tables.rows.len());
    for (number, states) in (1..).zip(&explanation.states) {
        for &state in states {
            reports[state].insert(number);
        }
    }
    // A textbook accepts on the end marker, and does not shift it.
    let lookaheads = BitSet::of(grammar.terminals.len(), [Terminal::END]);
    let acceptance = Reduction { rule: RuleId::ACCEPT, lookaheads };
    let mut sets: IndexSet<&BitSet<Terminal>> = IndexSet::new();
    let mut states = Vec::new();
    for id in shown_states(grammar, tables) {
        let (state, row) = (&tables.automaton.states[id], &tables.rows[id]);
        let is_shown = |it: &&(_, LrState)| !is_left_out(grammar, tables, it.1);
        let shifts =
            row.shifts.iter().filter(is_shown).map(|&(token, to)| [token.index(), to.index()]);
        let gotos = state.gotos.iter().map(|&(left, to)| [grammar.number(left), to.index()]);
        let accepting = row.shifts.iter().any(|it| !is_shown(&it)).then_some(&acceptance);
        let reductions = accepting.into_iter().chain(&row.reductions);
        let conflict = |it: &crate::lr::Conflict| {
            json!([it.token.index(), Value::from_iter(it.reductions.iter().map(|it| it.index()))])
        };
        let state = json!({
            "kernel": Value::from_iter(state.kernel.iter().map(|it| json!([it.rule.index(), it.dot]))),
            "moves": Value::from_iter(shifts.chain(gotos).flatten()),
            "reductions": Value::from_iter(reductions.map(|it| json!([it.rule.index(), sets.insert_full(&it.lookaheads).0]))),
            "default": row.default_reduction.map(RuleId::index),
            "errors": Value::from_iter(row.errors.iter().map(|token| token.index())),
            "conflicts": Value::from_iter(conflicts_of(tables, id).iter().map(conflict)),
            "reports": Value::from_iter(reports[id].iter().copied()),
        });
        states.push(state.to_string());
    }
    let rules = grammar.rules.entries().map(|(id, rule)| {
        let right = right_side(grammar, id).iter().map(|&symbol| grammar.number(symbol));
        json!([grammar.number(rule.left), Value::from_iter(right)])
    });
    let sets = sets.iter().map(|set| Value::from_iter(set.iter().map(Terminal::index)));
    printable(&format!(
        "{{\"terminals\": {}, \"names\": {},\n\"rules\": {},\n\"sets\": {},\n\"states\": [\n{}]}}",
        grammar.terminals.len(),
        json!(names(grammar, grammar.symbols())),
        Value::from_iter(rules),
        Value::from_iter(sets),
        states.join(",\n")
    ))
}
