//! `--graph`: the parser's automaton in DOT.
//!
//! A state shows its kernel and its reductions, so the graph grows no faster than the tables.
//! `--show states --format dot` has the closures and lookaheads too.

use std::fmt::Write;

use common::escape::{dot_lines, dot_string};

use super::document::{CONFLICT_COLOUR, FONT, HEADING_COLOUR};
use super::spelling::{is_left_out, item, name, right_side, shown_states};
use super::table::conflicts_of;
use crate::explain::{LrParser, listed};
use crate::grammar::Symbol;
use crate::lr::{Conflict, Item, LrState};

const RED: &str = "#c0281c";

/// The attributes that lay out an automaton of `count` states.
pub(super) fn layout(count: usize) -> &'static str {
    /// On one page, more could not be read.
    const MOST_ON_A_PAGE: usize = 40;
    if count <= MOST_ON_A_PAGE {
        "nodesep=0.2\n  ranksep=0.25\n  size=\"7.5,10\""
    } else {
        "rankdir=LR"
    }
}

/// Shifts are solid and gotos dashed. All that takes part in a conflict is red.
pub(crate) fn graph(parser: &LrParser) -> String {
    let LrParser { grammar, tables, .. } = *parser;
    let mut dot = format!(
        "digraph parser {{\n  {}\n  node [shape=plain, fontname=\"{FONT}\"]\n  \
         edge [fontname=\"{FONT}\", color=gray30]\n",
        layout(shown_states(grammar, tables).len())
    );
    let label = |symbol| dot_string(&format!(" {} ", name(grammar, symbol)));
    let labels: Vec<String> = grammar.symbols().map(label).collect();
    let contested = format!(", color=\"{RED}\", fontcolor=\"{RED}\", penwidth=2");
    for id in shown_states(grammar, tables) {
        let state = &tables.automaton.states[id];
        let conflicts = conflicts_of(tables, id);
        let _ = writeln!(dot, "  {id} [label=<{}>]", state_label(parser, id, conflicts));
        let shifts = tables.rows[id].shifts.iter().map(|&(token, target)| {
            let is_contested = conflicts.binary_search_by_key(&token, |it| it.token).is_ok();
            (Symbol::from(token), target, if is_contested { contested.as_str() } else { "" })
        });
        let gotos = state.gotos.iter().map(|&(left, to)| (left.into(), to, ", style=dashed"));
        for (symbol, target, style) in
            shifts.chain(gotos).filter(|it| !is_left_out(grammar, tables, it.1))
        {
            let _ = writeln!(
                dot,
                "  {id} -> {target} [label={}{style}]",
                labels[grammar.number(symbol)]
            );
        }
    }
    dot + "}\n"
}

fn state_label(parser: &LrParser, id: LrState, conflicts: &[Conflict]) -> String {
    let (grammar, state) = (parser.grammar, &parser.tables.automaton.states[id]);
    let (title, colour) = match conflicts {
        [] => (id.to_string(), HEADING_COLOUR),
        _ => (format!("{id}: conflict"), CONFLICT_COLOUR),
    };
    let mut rows = format!("<tr><td colspan=\"2\" bgcolor=\"{colour}\"><b>{title}</b></td></tr>");
    let empty = state
        .reductions
        .iter()
        .map(|it| Item { rule: it.rule, dot: 0 })
        .filter(|it| it.next(grammar).is_none());
    for shown in state.kernel.iter().copied().chain(empty) {
        let disputes = conflicts.iter().filter(|it| it.reductions.contains(&shown.rule));
        let tokens = listed(disputes.map(|it| name(grammar, it.token).to_owned()));
        let accepts = grammar.accepts(shown.rule)
            && shown.dot as usize == right_side(grammar, shown.rule).len();
        let remark = match shown.next(grammar) {
            _ if accepts => "<i>accept</i>".to_owned(),
            Some(_) => String::new(),
            None if tokens.is_empty() => "<i>reduce</i>".to_owned(),
            None => format!(
                "<font color=\"{RED}\">{}</font>",
                dot_lines(&format!("reduce? on {tokens}"))
            ),
        };
        let _ = write!(
            rows,
            "\n    <tr><td align=\"left\">{}</td><td>{remark}</td></tr>",
            dot_lines(&item(grammar, shown))
        );
    }
    format!(
        "<table border=\"1\" cellborder=\"0\" cellspacing=\"0\" cellpadding=\"3\" color=\"gray30\">{rows}</table>"
    )
}
