//! `--show table`: the LL(1) table, or ACTION and GOTO. A cell with a conflict lists every action,
//! and the one that the parser takes first.

use common::bit_set::BitSet;
use common::choice::Format;
use indexmap::IndexMap;
use serde_json::{Value, json};

use super::document::{Cell, Document, render};
use super::spelling::{self, end_last, name, rules_json};
use crate::grammar::{Grammar, Nonterminal, RuleId, Symbol, Terminal};
use crate::ll1;
use crate::lr::{self, Action, Algorithm, LrState};

/// A table with more columns is too wide to read, and lists the cells of each row instead.
const MOST_COLUMNS: usize = 40;

pub(crate) fn top_down(grammar: &Grammar, table: &ll1::Table, format: Format) -> String {
    let cells = |left: Nonterminal| -> Vec<(Terminal, Vec<RuleId>)> {
        let rules =
            |token, rule| table.conflict(left, token).map_or(vec![rule], |it| it.rules.clone());
        table.rows[left].iter().map(|&(token, rule)| (token, rules(token, rule))).collect()
    };
    let lefts = || grammar.nonterminals.ids().skip(1);
    let json = || {
        let row = |left| -> Value {
            let numbers =
                |rules: Vec<RuleId>| Value::from_iter(rules.into_iter().map(RuleId::index));
            cells(left)
                .into_iter()
                .map(|(token, rules)| (name(grammar, token), numbers(rules)))
                .collect()
        };
        let rows: Value = lefts().map(|left| (grammar.name(left), row(left))).collect();
        json!({"method": "LL(1)", "rules": rules_json(grammar), "table": rows})
    };
    let document = || {
        let cell = |(token, rules): (Terminal, Vec<RuleId>)| {
            (token.into(), rules.into_iter().map(|rule| spelling::rule(grammar, rule)).collect())
        };
        let row =
            |left| (grammar.name(left).to_owned(), cells(left).into_iter().map(cell).collect());
        let mut document = Document::default();
        document.heading("LL(1) table");
        let layout = Layout { corner: "Nonterminal", content: "Rule", separator: "\n" };
        layout.add(&mut document, grammar, lefts().map(row).collect());
        add_conflict_count(&mut document, table.conflicts.len());
        document
    };
    render(format, json, document)
}

pub(crate) fn bottom_up(
    grammar: &Grammar,
    tables: &lr::Tables,
    algorithm: Algorithm,
    format: Format,
) -> String {
    let json = || {
        let row = |state| {
            let cell = |(token, actions): (_, Vec<_>)| {
                (name(grammar, token), Value::from_iter(actions.into_iter().map(abbreviation)))
            };
            let gotos = tables.automaton.states[state].gotos.iter();
            json!({
                "action": actions(tables, state).into_iter().map(cell).collect::<Value>(),
                "goto": gotos.map(|&(left, to)| (grammar.name(left), to.index())).collect::<Value>(),
            })
        };
        let rows: Value = tables.rows.ids().map(row).collect();
        json!({"method": algorithm.name(), "rules": rules_json(grammar), "table": rows})
    };
    render(format, json, || bottom_up_document(grammar, tables, algorithm))
}

fn bottom_up_document(grammar: &Grammar, tables: &lr::Tables, algorithm: Algorithm) -> Document {
    let row = |state: LrState| {
        let actions = actions(tables, state).into_iter().map(|(token, actions)| {
            (token.into(), actions.into_iter().map(abbreviation).collect())
        });
        let gotos = tables.automaton.states[state].gotos.iter();
        let gotos = gotos.map(|&(left, to)| (left.into(), vec![to.to_string()]));
        (state.to_string(), actions.chain(gotos).collect())
    };
    let rule = |rule: RuleId| vec![rule.to_string().into(), spelling::rule(grammar, rule).into()];
    let mut document = Document::default();
    document.heading(format!("ACTION and GOTO, by {}", algorithm.name()));
    let layout = Layout { corner: "State", content: "Action", separator: "/" };
    layout.add(&mut document, grammar, tables.rows.ids().map(row).collect());
    add_conflict_count(&mut document, tables.conflicts.len());
    document.table(["Number", "Rule"], grammar.rules.ids().map(rule));
    document
}

/// The cells of a state that are not empty, sorted by token, each with the winner first.
pub(super) fn actions(tables: &lr::Tables, state: LrState) -> Vec<(Terminal, Vec<Action>)> {
    let row = &tables.rows[state];
    let mut all: Vec<_> =
        row.shifts.iter().map(|&(token, to)| (token, Action::Shift(to))).collect();
    all.extend(row.errors.iter().map(|&token| (token, Action::Error)));
    for reduction in &row.reductions {
        let accepting = (reduction.rule == RuleId::ACCEPT).then_some(Terminal::END);
        let tokens = reduction.lookaheads.iter().chain(accepting);
        all.extend(tokens.map(|token| (token, Action::Reduce(reduction.rule))));
    }
    for conflict in conflicts_of(tables, state) {
        let rivals = conflict.reductions.iter().map(|&rule| Action::Reduce(rule));
        let losers = rivals.filter(|&rival| row.action(conflict.token) != Some(rival));
        all.extend(losers.map(|loser| (conflict.token, loser)));
    }
    all.sort_by_key(|&(token, _)| token);
    let cell = |cell: &[(Terminal, Action)]| (cell[0].0, cell.iter().map(|it| it.1).collect());
    all.chunk_by(|one, next| one.0 == next.0).map(cell).collect()
}

pub(crate) fn conflicts_of(tables: &lr::Tables, state: LrState) -> &[lr::Conflict] {
    let later = &tables.conflicts[tables.conflicts.partition_point(|it| it.state < state)..];
    &later[..later.partition_point(|it| it.state == state)]
}

pub(super) fn abbreviation(action: Action) -> String {
    match action {
        Action::Shift(state) => format!("s{state}"),
        Action::Reduce(RuleId::ACCEPT) => "acc".to_owned(),
        Action::Reduce(rule) => format!("r{rule}"),
        Action::Error => "err".to_owned(),
    }
}

fn add_conflict_count(document: &mut Document, count: usize) {
    let cells = match count {
        0 => return,
        1 => "1 cell has".to_owned(),
        _ => format!("{count} cells have"),
    };
    document.sentence(format!("{cells} a conflict. The first entry of a cell wins."));
}

/// A row's name, and the entries of each cell that has any.
type Row = (String, Vec<(Symbol, Vec<String>)>);

struct Layout {
    corner: &'static str,
    content: &'static str,
    /// Between the entries of one cell.
    separator: &'static str,
}

impl Layout {
    fn add(&self, document: &mut Document, grammar: &Grammar, rows: Vec<Row>) {
        let symbols = grammar.rules.iter().flat_map(|rule| &rule.right);
        let used = BitSet::of(grammar.terminals.len(), symbols.filter_map(|it| it.terminal()));
        let mut columns: Vec<Symbol> =
            end_last(used.iter()).into_iter().map(Symbol::from).collect();
        if rows.iter().flat_map(|row| &row.1).any(|cell| cell.0.nonterminal().is_some()) {
            columns.extend(grammar.nonterminals.ids().skip(1).map(Symbol::from));
        }
        if columns.len() > MOST_COLUMNS {
            let lines = rows.into_iter().flat_map(|row| self.listed(grammar, row));
            return document.table([self.corner, self.content, "On"], lines);
        }
        let line = |(title, cells): Row| {
            let cell = |column: &Symbol| match cells.iter().find(|cell| cell.0 == *column) {
                Some((_, entries)) => self.cell(entries),
                None => "".into(),
            };
            [title.into()].into_iter().chain(columns.iter().map(cell)).collect()
        };
        let heading = columns.iter().map(|&column| name(grammar, column));
        document.table([self.corner].into_iter().chain(heading), rows.into_iter().map(line));
    }

    /// A line for each distinct content of the row's cells.
    fn listed(&self, grammar: &Grammar, (mut title, cells): Row) -> Vec<Vec<Cell>> {
        let mut groups: IndexMap<Vec<String>, Vec<&str>> = IndexMap::new();
        for (column, entries) in cells {
            groups.entry(entries).or_default().push(name(grammar, column));
        }
        let line = |(entries, columns): (Vec<String>, Vec<&str>)| {
            vec![
                std::mem::take(&mut title).into(),
                self.cell(&entries),
                Cell::List(columns.join(" ")),
            ]
        };
        groups.into_iter().map(line).collect()
    }

    fn cell(&self, entries: &[String]) -> Cell {
        let text = entries.join(self.separator);
        if entries.len() > 1 { Cell::Conflict(text) } else { Cell::Plain(text) }
    }
}
