//! `--show states`: the canonical collection, with closures, lookaheads and transitions.

mod tikz;

use std::fmt::Write;

use common::choice::Format;
use common::escape::{dot_lines, dot_string};
use common::latex;
use serde_json::{Value, json};

use super::document::{CONFLICT_COLOUR, Cell, Document, FONT, HEADING_COLOUR, render, wrapped};
use super::graph::layout;
use super::item_lookaheads::ItemLookaheads;
use super::spelling::{self, is_left_out, name, names, rules_json, set, shown_states};
use super::table::conflicts_of;
use crate::grammar::{Grammar, Symbol, Terminal};
use crate::lr::{Algorithm, Item, LrState, Tables};
use crate::sets::Sets;

pub(crate) fn show(
    grammar: &Grammar,
    sets: &Sets,
    tables: &Tables,
    algorithm: Algorithm,
    format: Format,
) -> String {
    let has_item_lookaheads = !matches!(algorithm, Algorithm::Lr0 | Algorithm::Slr);
    let lookaheads =
        has_item_lookaheads.then(|| ItemLookaheads::new(grammar, sets, &tables.automaton));
    let collection = Collection { grammar, tables, algorithm, lookaheads };
    match format {
        Format::Dot => collection.picture(),
        Format::Latex => match tikz::picture(&collection) {
            Some(picture) => latex::heading(&collection.summary()) + &picture,
            None => render(format, || collection.json(), || collection.document()),
        },
        _ => render(format, || collection.json(), || collection.document()),
    }
}

struct Collection<'a> {
    grammar: &'a Grammar,
    tables: &'a Tables,
    algorithm: Algorithm,
    lookaheads: Option<ItemLookaheads<'a>>,
}

/// One item of a state.
struct Line {
    item: Item,
    in_kernel: bool,
    lookaheads: Vec<Terminal>,
}

impl Collection<'_> {
    fn states(&self) -> impl ExactSizeIterator<Item = LrState> + use<> {
        shown_states(self.grammar, self.tables)
    }

    fn transitions(&self, state: LrState) -> impl Iterator<Item = (Symbol, LrState)> {
        let all = self.tables.automaton.states[state].transitions();
        all.filter(|&(_, target)| !is_left_out(self.grammar, self.tables, target))
    }

    fn summary(&self) -> String {
        format!("{} states, by {}.", self.states().len(), self.algorithm.name())
    }

    /// The kernel, then what it predicts.
    fn lines(&self, id: LrState) -> Vec<Line> {
        let state = &self.tables.automaton.states[id];
        let line = |item: Item| {
            let complete = item.next(self.grammar).is_none() && self.algorithm != Algorithm::Lr0;
            let reduction = || state.reductions.iter().find(|it| it.rule == item.rule);
            let lookaheads = match complete {
                true => reduction().map(|reduction| &reduction.lookaheads),
                false => self.lookaheads.as_ref().map(|all| all.of(id, item)),
            };
            let mut lookaheads: Vec<_> =
                lookaheads.into_iter().flat_map(|set| set.iter()).collect();
            // A textbook's added rule has the end marker as its lookahead, not as a symbol.
            let has_lookahead =
                self.lookaheads.is_some() || self.algorithm == Algorithm::Slr && item.dot > 0;
            if self.grammar.is_textbook && self.grammar.accepts(item.rule) && has_lookahead {
                lookaheads.push(Terminal::END);
            }
            Line { item, in_kernel: state.kernel.binary_search(&item).is_ok(), lookaheads }
        };
        if self.grammar.is_textbook {
            return state.items_as_found(self.grammar).into_iter().map(line).collect();
        }
        let mut lines: Vec<Line> = state.closure(self.grammar).into_iter().map(line).collect();
        lines.sort_by_key(|line| !line.in_kernel);
        lines
    }

    fn contested(&self, state: LrState) -> Vec<Terminal> {
        conflicts_of(self.tables, state).iter().map(|conflict| conflict.token).collect()
    }

    fn json(&self) -> Value {
        let grammar = self.grammar;
        let item = |line: Line| {
            json!({
                "rule": line.item.rule.index(),
                "dot": line.item.dot,
                "kernel": line.in_kernel,
                "lookaheads": names(grammar, line.lookaheads),
            })
        };
        let state = |id| {
            let transitions = self.transitions(id);
            json!({
                "items": self.lines(id).into_iter().map(item).collect::<Value>(),
                "transitions": transitions.map(|(on, to)| (name(grammar, on), to.index())).collect::<Value>(),
                "conflicts": names(grammar, self.contested(id)),
            })
        };
        let states: Value = self.states().map(state).collect();
        json!({"method": self.algorithm.name(), "rules": rules_json(grammar), "states": states})
    }

    fn document(&self) -> Document {
        let mut document = Document::default();
        document.sentence(self.summary());
        let heading = match self.algorithm {
            Algorithm::Lr0 => &["Part", "Item", "Action"][..],
            _ => &["Part", "Item", "Action", "Lookaheads"],
        };
        for state in self.states() {
            let row = |line: Line| {
                let mut row = vec![
                    if line.in_kernel { "kernel" } else { "closure" }.into(),
                    spelling::item(self.grammar, line.item).into(),
                    self.action(state, line.item).into(),
                    Cell::List(set(self.grammar, line.lookaheads)),
                ];
                row.truncate(heading.len());
                row
            };
            document.table(
                self.title(state),
                heading.iter().copied(),
                self.lines(state).into_iter().map(row),
            );
        }
        document
    }

    fn title(&self, state: LrState) -> String {
        match self.contested(state) {
            tokens if tokens.is_empty() => format!("State {state}"),
            tokens => format!("State {state}, with a conflict on {}", set(self.grammar, tokens)),
        }
    }

    fn action(&self, state: LrState, item: Item) -> String {
        let Some(next) = item.next(self.grammar) else {
            return if self.grammar.accepts(item.rule) { "accept" } else { "reduce" }.to_owned();
        };
        let shifts = &self.tables.rows[state].shifts;
        match (next, self.tables.automaton.states[state].successor(next)) {
            (_, Some(target)) if is_left_out(self.grammar, self.tables, target) => {
                "accept".to_owned()
            }
            (Symbol::Nonterminal(_), Some(target)) => format!("go to {target}"),
            (Symbol::Terminal(token), Some(target))
                if shifts.binary_search(&(token, target)).is_ok() =>
            {
                format!("shift to {target}")
            }
            _ => "no shift, by precedence".to_owned(),
        }
    }

    fn picture(&self) -> String {
        let mut dot = format!(
            "digraph states {{\n  {}\n  \
             node [shape=plain, fontname=\"{FONT}\"]\n  edge [fontname=\"{FONT}\", color=gray30]\n",
            layout(self.states().len())
        );
        for id in self.states() {
            let _ = writeln!(dot, "  {id} [label=<{}>]", self.label(id));
            for (symbol, target) in self.transitions(id) {
                let style = if symbol.terminal().is_some() { "" } else { ", style=dashed" };
                let label = dot_string(&format!(" {} ", name(self.grammar, symbol)));
                let _ = writeln!(dot, "  {id} -> {target} [label={label}{style}]");
            }
        }
        dot + "}\n"
    }

    /// A box with the kernel on white and the rest of the closure on grey.
    fn label(&self, state: LrState) -> String {
        let lines = self.lines(state);
        let columns = 1 + usize::from(lines.iter().any(|line| !line.lookaheads.is_empty()));
        let colour =
            if self.contested(state).is_empty() { HEADING_COLOUR } else { CONFLICT_COLOUR };
        let mut label = format!(
            "<table border=\"1\" cellborder=\"0\" cellspacing=\"0\" cellpadding=\"3\" color=\"gray30\">\n    \
             <tr><td colspan=\"{columns}\" bgcolor=\"{colour}\"><b>{state}</b></td></tr>\n"
        );
        for Line { item, in_kernel, lookaheads } in lines {
            let shade = if in_kernel { "white" } else { "gray95" };
            let cell = format!("<td align=\"left\" bgcolor=\"{shade}\">");
            let _ = write!(
                label,
                "    <tr>{cell}{}</td>",
                dot_lines(&spelling::item(self.grammar, item))
            );
            if columns == 2 {
                let tokens = dot_lines(&format!("  {}", wrapped(&set(self.grammar, lookaheads))));
                let _ = write!(label, "{cell}<font color=\"#1f5fa8\">{tokens}</font></td>");
            }
            label += "</tr>\n";
        }
        label + "  </table>"
    }
}
