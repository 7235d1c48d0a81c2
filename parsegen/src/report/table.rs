//! `--show table`: the LL(1) table, or ACTION and GOTO. A cell with a conflict lists every action,
//! and the one that the parser takes first.

use common::bit_set::BitSet;
use common::choice::Format;
use indexmap::IndexMap;
use serde_json::{Value, json};

use super::document::{Cell, Document, render};
use super::spelling::{self, end_last, is_left_out, name, names, rules_json, shown_states};
use crate::grammar::{Grammar, Nonterminal, RuleId, Symbol, Terminal};
use crate::ll1;
use crate::lr::{self, Action, Algorithm, LrState};

/// A table with more columns is too wide to read, and lists the cells of each row instead.
const MOST_COLUMNS: usize = 40;
/// The HTML page can scroll sideways. It shows no more cells than a browser lays out in a moment.
const ON_PAGE: Size = Size { columns: 400, cells: 100_000 };
const IN_PRINT: Size = Size { columns: MOST_COLUMNS, cells: usize::MAX };
/// The actions that compete in a cell break into lines of this many.
const ACTIONS_IN_A_LINE: usize = 8;

/// The most that a table may have.
#[derive(Clone, Copy)]
struct Size {
    columns: usize,
    cells: usize,
}

pub(crate) fn top_down(grammar: &Grammar, table: &ll1::Table, format: Format) -> String {
    let json = || {
        let row = |left| -> Value {
            let cell = |(token, rules): (_, Vec<RuleId>)| {
                (name(grammar, token), Value::from_iter(rules.into_iter().map(RuleId::index)))
            };
            predictions(table, left).map(cell).collect()
        };
        let lefts = grammar.nonterminals.ids().skip(1);
        let rows: Value = lefts.map(|left| (grammar.name(left), row(left))).collect();
        table_json(grammar, "LL(1)", rows)
    };
    render(format, json, || top_down_document(grammar, table, IN_PRINT))
}

pub(super) fn top_down_html(grammar: &Grammar, table: &ll1::Table) -> String {
    top_down_document(grammar, table, ON_PAGE).html()
}

/// The cells of a nonterminal that are not empty, each with the winner first.
fn predictions(
    table: &ll1::Table,
    left: Nonterminal,
) -> impl Iterator<Item = (Terminal, Vec<RuleId>)> {
    table.rows[left].iter().map(move |&(token, rule)| {
        (token, table.conflict(left, token).map_or(vec![rule], |it| it.rules.clone()))
    })
}

fn top_down_document(grammar: &Grammar, table: &ll1::Table, size: Size) -> Document {
    let cell = |(token, rules): (Terminal, Vec<RuleId>)| {
        let rules: Vec<String> =
            rules.into_iter().map(|rule| spelling::rule(grammar, rule)).collect();
        (token.into(), rules)
    };
    let row = |left| (grammar.name(left).to_owned(), predictions(table, left).map(cell).collect());
    let layout =
        Layout { corner: "Nonterminal", content: "Rule", per_line: 1, has_gotos: false, size };
    let mut document = layout.document(
        "LL(1) table".to_owned(),
        grammar,
        grammar.nonterminals.ids().skip(1).map(row),
    );
    add_conflict_count(&mut document, table.conflicts.len());
    document
}

pub(crate) fn bottom_up(
    grammar: &Grammar,
    tables: &lr::Tables,
    algorithm: Algorithm,
    format: Format,
) -> String {
    let json = || {
        let row = |state| {
            let cell = |(token, actions)| (name(grammar, token), actions);
            let gotos = tables.automaton.states[state].gotos.iter();
            json!({
                "action": abbreviations(grammar, tables, state).map(cell).collect::<Value>(),
                "goto": gotos.map(|&(left, to)| (grammar.name(left), to.index())).collect::<Value>(),
            })
        };
        let rows: Value = shown_states(grammar, tables).map(row).collect();
        table_json(grammar, algorithm.name(), rows)
    };
    let document = || {
        let rule = |id: RuleId| vec![id.to_string().into(), spelling::rule(grammar, id).into()];
        let mut document = bottom_up_document(grammar, tables, algorithm, IN_PRINT);
        document.table("Rules", ["Number", "Rule"], grammar.rules.ids().map(rule));
        document
    };
    render(format, json, document)
}

pub(super) fn bottom_up_html(
    grammar: &Grammar,
    tables: &lr::Tables,
    algorithm: Algorithm,
) -> String {
    bottom_up_document(grammar, tables, algorithm, ON_PAGE).html()
}

fn bottom_up_document(
    grammar: &Grammar,
    tables: &lr::Tables,
    algorithm: Algorithm,
    size: Size,
) -> Document {
    let row = |state: LrState| {
        let actions =
            abbreviations(grammar, tables, state).map(|(token, actions)| (token.into(), actions));
        let gotos = tables.automaton.states[state].gotos.iter();
        let gotos = gotos.map(|&(left, to)| (left.into(), vec![to.to_string()]));
        (state.to_string(), actions.chain(gotos).collect())
    };
    let layout = Layout {
        corner: "State",
        content: "Action",
        per_line: ACTIONS_IN_A_LINE,
        has_gotos: true,
        size,
    };
    let title = format!("ACTION and GOTO, by {}", algorithm.name());
    let mut document = layout.document(title, grammar, shown_states(grammar, tables).map(row));
    add_conflict_count(&mut document, tables.conflicts.len());
    document
}

/// The cells of a state as they are printed: `s5`, `r2`, `acc`, `err`.
fn abbreviations(
    grammar: &Grammar,
    tables: &lr::Tables,
    state: LrState,
) -> impl Iterator<Item = (Terminal, Vec<String>)> {
    let abbreviation = move |action| match action {
        Action::Shift(state) if is_left_out(grammar, tables, state) => "acc".to_owned(),
        Action::Shift(state) => format!("s{state}"),
        Action::Reduce(RuleId::ACCEPT) => "acc".to_owned(),
        Action::Reduce(rule) => format!("r{rule}"),
        Action::Error => "err".to_owned(),
    };
    actions(tables, state)
        .into_iter()
        .map(move |(token, actions)| (token, actions.into_iter().map(abbreviation).collect()))
}

/// The cells of a state that are not empty, sorted by token, each with the winner first.
fn actions(tables: &lr::Tables, state: LrState) -> Vec<(Terminal, Vec<Action>)> {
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

/// The tokens that have a column, from left to right.
fn used_tokens(grammar: &Grammar) -> Vec<Terminal> {
    let symbols = grammar.rules.iter().flat_map(|rule| &rule.right);
    end_last(BitSet::of(grammar.terminals.len(), symbols.filter_map(|it| it.terminal())).iter())
}

fn table_json(grammar: &Grammar, method: &str, rows: Value) -> Value {
    let mut json = json!({
        "method": method,
        "rules": rules_json(grammar),
        "terminals": names(grammar, used_tokens(grammar)),
        "nonterminals": names(grammar, grammar.nonterminals.ids().skip(1)),
    });
    json["table"] = rows;
    json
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
    /// How many entries of one cell share a line.
    per_line: usize,
    has_gotos: bool,
    size: Size,
}

impl Layout {
    fn document(
        &self,
        title: String,
        grammar: &Grammar,
        rows: impl ExactSizeIterator<Item = Row>,
    ) -> Document {
        let mut columns: Vec<Symbol> = used_tokens(grammar).into_iter().map(Symbol::from).collect();
        columns.extend(
            grammar.nonterminals.ids().skip(1).map(Symbol::from).filter(|_| self.has_gotos),
        );
        let is_listed = columns.len() > self.size.columns;
        let (count, mut shown, mut cells) = (rows.len(), 0, 0_usize);
        let rows = rows.take_while(|row| {
            let fits = cells < self.size.cells;
            cells = cells.saturating_add(if is_listed { row.1.len() } else { columns.len() });
            shown += usize::from(fits);
            fits
        });
        let mut document = Document::default();
        if is_listed {
            let lines = rows.flat_map(|row| self.listed(grammar, row));
            document.table(title, [self.corner, self.content, "On"], lines);
        } else {
            let line = |(label, cells): Row| {
                let cell = |column: &Symbol| match cells.iter().find(|cell| cell.0 == *column) {
                    Some((_, entries)) => self.cell(entries),
                    None => "".into(),
                };
                [label.into()].into_iter().chain(columns.iter().map(cell)).collect()
            };
            let heading = columns.iter().map(|&column| name(grammar, column));
            document.table(title, [self.corner].into_iter().chain(heading), rows.map(line));
        }
        if shown < count {
            document.sentence(format!(
                "These are the first {shown} of {count} rows. parsegen --show table prints all."
            ));
        }
        document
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
        let lines: Vec<String> = entries.chunks(self.per_line).map(|line| line.join("/")).collect();
        let text = lines.join("\n");
        if entries.len() > 1 { Cell::Conflict(text) } else { Cell::Plain(text) }
    }
}
