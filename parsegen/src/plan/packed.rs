//! The action and goto tables, packed into one vector after their defaults are taken out.
//!
//! An action row belongs to a state and has a column for each terminal. A goto row belongs to a
//! nonterminal and has a column for each state. Both are read alike, and with no range check:
//!
//! ```text
//! slot = action_bases[state] + terminal
//! if columns[slot] == terminal { entries[slot] } else { -default_rules[state] }
//! ```

use common::index::IdVec;
use common::packing::{self, Row};
use rustc_hash::FxHashMap;

use crate::grammar::{Grammar, Nonterminal, RuleId, Terminal};
use crate::lr::{self, Action, LrState};

/// Arrays of numbers, ready to print. Rules count from 1 here, so that 0 can mean "none".
#[derive(Clone, Debug)]
pub(crate) struct Tables {
    /// For each state.
    pub(crate) action_bases: Vec<i64>,
    /// The base of the states that act without reading a token. It has no entries.
    pub(crate) no_lookahead: i64,
    /// For each state, the rule for the tokens without an entry: 0 is an error, and 1 accepts.
    pub(crate) default_rules: Vec<i64>,
    /// For each nonterminal.
    pub(crate) goto_bases: Vec<i64>,
    /// For each nonterminal, where it leads from the states without an entry.
    pub(crate) default_gotos: Vec<i64>,
    /// A state if positive, a rule to reduce by if negative, and an error if 0.
    pub(crate) entries: Vec<i64>,
    /// The column that each of the `entries` belongs to.
    pub(crate) columns: Vec<i64>,
}

impl Tables {
    pub(super) fn new(grammar: &Grammar, tables: &lr::Tables) -> Self {
        let mut rows = Rows::default();
        let empty_row = rows.add(Row::new());
        let action_rows: Vec<usize> =
            tables.rows.iter().map(|row| rows.add(action_row(row))).collect();
        let mut default_gotos = Vec::new();
        let mut goto_rows = Vec::new();
        for gotos in &gotos(grammar, tables) {
            let default = most_frequent_target(gotos).unwrap_or(LrState::START);
            let others = gotos.iter().filter(|&&(_, to)| to != default);
            goto_rows
                .push(rows.add(others.map(|&(from, to)| (from.index(), number(to))).collect()));
            default_gotos.push(number(default));
        }

        let rows: Vec<Row> = rows.0.into_iter().collect();
        let packed = packing::pack(&rows, grammar.terminals.len().max(tables.rows.len()));
        let bases = |rows: &[usize]| rows.iter().map(|&row| packed.bases[row]).collect();
        let default_rule = |row: &lr::Row| row.default_reduction.map_or(0, rule_number);
        Self {
            action_bases: bases(&action_rows),
            no_lookahead: packed.bases[empty_row],
            default_rules: tables.rows.iter().map(default_rule).collect(),
            goto_bases: bases(&goto_rows),
            default_gotos,
            entries: packed.values,
            columns: packed.columns,
        }
    }

    /// Whether `state` looks at a token before it acts.
    pub(crate) fn reads(&self, state: LrState) -> bool {
        self.action_bases[state.index()] != self.no_lookahead
    }

    /// What `state` does on `token`, or on a token that it does not list.
    pub(super) fn action(&self, state: LrState, token: Option<Terminal>) -> Action {
        let listed = token.and_then(|it| self.entry(self.action_bases[state.index()], it.index()));
        match listed.unwrap_or(-self.default_rules[state.index()]) {
            0 => Action::Error,
            target @ 1.. => Action::Shift(LrState::new(target as usize)),
            rule => Action::Reduce(RuleId::new(!rule as usize)),
        }
    }

    /// The state for `left` over `below`, which must have a goto for it.
    pub(super) fn goto(&self, below: LrState, left: Nonterminal) -> LrState {
        let listed = self.entry(self.goto_bases[left.index()], below.index());
        LrState::new(listed.unwrap_or(self.default_gotos[left.index()]) as usize)
    }

    /// Whether the row of `state` has an entry for the terminal with this number.
    pub(super) fn lists_token(&self, state: LrState, token: usize) -> bool {
        self.entry(self.action_bases[state.index()], token).is_some()
    }

    /// Whether the row of `left` has an entry for the state with this number.
    pub(super) fn lists_state(&self, left: Nonterminal, below: usize) -> bool {
        self.entry(self.goto_bases[left.index()], below).is_some()
    }

    /// Equal for states that act alike by the tables.
    pub(super) fn row(&self, state: LrState) -> (i64, i64) {
        (self.action_bases[state.index()], self.default_rules[state.index()])
    }

    fn entry(&self, base: i64, column: usize) -> Option<i64> {
        let slot = base as usize + column;
        (self.columns[slot] == column as i64).then(|| self.entries[slot])
    }
}

/// The actions for which a state looks at a token, sorted. With none, it reads no token at all.
pub(crate) fn listed_actions(row: &lr::Row) -> Vec<(Terminal, Action)> {
    let mut actions = row.explicit_actions();
    if row.default_reduction.is_none() {
        actions.retain(|&(token, action)| action != Action::Error || row.splits_on(token));
    }
    actions
}

/// The gotos of each nonterminal, as (from, to), sorted.
pub(super) fn gotos(
    grammar: &Grammar,
    tables: &lr::Tables,
) -> IdVec<Nonterminal, Vec<(LrState, LrState)>> {
    let mut gotos = IdVec::filled(Vec::new(), grammar.nonterminals.len());
    for (from, state) in tables.automaton.states.entries() {
        state.gotos.iter().for_each(|&(left, to)| gotos[left].push((from, to)));
    }
    gotos
}

/// The distinct rows. A large grammar repeats its long ones hundreds of times.
#[derive(Default)]
struct Rows(indexmap::IndexSet<Row, rustc_hash::FxBuildHasher>);

impl Rows {
    fn add(&mut self, row: Row) -> usize {
        self.0.insert_full(row).0
    }
}

fn action_row(row: &lr::Row) -> Row {
    let entry = |action| match action {
        Action::Shift(state) => number(state),
        Action::Reduce(rule) => -rule_number(rule),
        Action::Error => 0,
    };
    listed_actions(row).into_iter().map(|(token, action)| (token.index(), entry(action))).collect()
}

/// Among equally frequent targets, the lowest.
fn most_frequent_target(moves: &[(LrState, LrState)]) -> Option<LrState> {
    let mut counts: FxHashMap<LrState, usize> = FxHashMap::default();
    moves.iter().for_each(|&(_, to)| *counts.entry(to).or_default() += 1);
    counts.into_iter().max_by_key(|&(to, count)| (count, std::cmp::Reverse(to))).map(|(to, _)| to)
}

fn number(state: LrState) -> i64 {
    state.index() as i64
}

fn rule_number(rule: RuleId) -> i64 {
    rule.index() as i64 + 1
}
