//! The tables of `drivers/glr/splits.c`: the actions of each conflict, and what settles between rules.

use common::code::Code;
use common::packing::{self, Row};
use indexmap::{IndexMap, IndexSet};

use super::super::Frame;
use super::super::frame::arrays;
use crate::grammar::{Grammar, RuleId, Target};
use crate::lr::{self, Action, Conflict};

common::driver! {
    struct Splits = "../drivers/glr/splits.c" { splits, rules }
}

pub(super) fn splits(frame: &Frame, tables: &lr::Tables) -> Code {
    let grammar = frame.grammar;
    // No list starts at 0, which stands for none.
    let (mut lists, mut starts) = (vec![0], IndexMap::new());
    let mut rows = vec![Row::new(); tables.rows.len()];
    for conflict in &tables.conflicts {
        let start = *starts.entry(list(tables, conflict)).or_insert_with_key(|list| {
            lists.extend(list);
            lists.len() - list.len()
        });
        rows[conflict.state.index()].push((conflict.token.index(), start as i64));
    }
    let packed = packing::pack(&rows, grammar.terminals.len());

    let by_rule = |value: &mut dyn FnMut(RuleId) -> usize| -> Vec<i64> {
        [0].into_iter().chain(grammar.rules.ids().map(value)).map(|it| it as i64).collect()
    };
    let mut functions = IndexSet::new();
    let mut merger =
        |rule| grammar.merger(rule).map_or(0, |it| functions.insert_full(&it.text).0 + 1);
    let splits = Splits {
        splits: arrays([
            ("yymx_split_bases", &packed.bases),
            ("yymx_split_columns", &packed.columns),
            ("yymx_split_starts", &packed.values),
            ("yymx_split_lists", &lists),
        ]),
        rules: arrays([
            ("yymx_dprecs", &by_rule(&mut |rule| grammar.dprec(rule).unwrap_or(0) as usize)),
            ("yymx_mergers", &by_rule(&mut merger)),
            ("yymx_reaches", &by_rule(&mut |rule| reach(grammar, rule))),
        ]),
    };
    splits.fill()
}

/// The rules that lose `conflict` in a deterministic parser, 0, and the action that wins it.
fn list(tables: &lr::Tables, conflict: &Conflict) -> Vec<i64> {
    let number = |rule: RuleId| rule.index() as i64 + 1;
    let winner = tables.rows[conflict.state].action(conflict.token);
    let losers = conflict.reductions.iter().filter(|&&rule| winner != Some(Action::Reduce(rule)));
    let last = match winner {
        Some(Action::Shift(state)) => -(state.index() as i64),
        Some(Action::Reduce(rule)) => number(rule),
        Some(Action::Error) | None => 0,
    };
    losers.map(|&rule| number(rule)).chain([0, last]).collect()
}

/// How many symbols on top of the stack the predicate of `rule` can see, or 0 if it has none. An
/// empty rule takes its location from one.
fn reach(grammar: &Grammar, rule: RuleId) -> usize {
    let Some(action) = grammar.action(rule).filter(|action| action.is_predicate) else { return 0 };
    let below = action.references().map(|reference| match reference.target {
        Target::Position(position @ ..=0) => position.unsigned_abs() as usize + 1,
        _ => 0,
    });
    (grammar.visible_symbols(rule).len() + below.max().unwrap_or(0)).max(1)
}
