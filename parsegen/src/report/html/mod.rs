//! `--html`: one page that needs no other file.
//!
//! Conflicts, rules, diagrams, sets and the table are written as markup. The states are data, of
//! which the page's script draws a screenful at a time, so that thousands of them open at once.

mod data;

use std::fmt::Write;

use common::escape::html;
use common::source::Source;

use super::document::Document;
use super::spelling::{name, right_side, shown_states};
use super::{railroad, sets, table};
use crate::explain::picture::{self, Picture};
use crate::explain::{
    self, ConflictReport, ConflictReports, CureReport, Derivation, Listing, LrParser, top_down,
};
use crate::grammar::{Grammar, Symbol, Terminal};
use crate::notation::Notation;
use crate::sets::Sets;

common::driver! {
    struct Page = "page.html" {
        title, summary, style, script, conflicts, grammar, diagrams, sets, table,
        /// The link to the states, and their section. Both are empty for LL(1).
        states_link, states,
    }
    struct States = "states.html" { data }
}

/// Once the reports on conflicts take this many bytes, the others are given without their trees.
const MOST_DRAWN: usize = 2_000_000;

/// What differs between the page of an LR parser and that of an LL(1) parser.
struct Contents {
    summary: String,
    reports: Vec<ConflictReport>,
    combined_cure: Option<CureReport>,
    table: String,
    states: Option<States>,
}

/// A grammar's file, and how it is written.
type File<'a> = (&'a Source, Notation);

pub(super) fn bottom_up(parser: &LrParser, file: File) -> String {
    let LrParser { grammar, sets, tables, options } = *parser;
    let explanation = explain::reports(parser);
    // JSON may escape any character, and without a `<` nothing can end the element.
    let data = data::states(parser, &explanation).replace('<', "\\u003c").into();
    let contents = Contents {
        summary: format!("{} states. {}", shown_states(grammar, tables).len(), explanation.summary),
        reports: explanation.reports,
        combined_cure: explanation.combined_cure,
        table: table::bottom_up_html(grammar, tables, options.algorithm),
        states: Some(States { data }),
    };
    page(grammar, sets, file, contents)
}

pub(super) fn top_down(parser: &top_down::LlParser, file: File) -> String {
    let ConflictReports { summary, reports, .. } = top_down::reports(parser);
    let table = table::top_down_html(parser.grammar, parser.table);
    page(
        parser.grammar,
        parser.sets,
        file,
        Contents { summary, reports, combined_cure: None, table, states: None },
    )
}

fn page(grammar: &Grammar, sets: &Sets, (source, notation): File, contents: Contents) -> String {
    let mut conflicts =
        String::from(if contents.reports.is_empty() { "<p>There are none.</p>" } else { "" });
    for (number, one) in (1..).zip(&contents.reports) {
        conflicts += &article(grammar, source, number, one, conflicts.len() < MOST_DRAWN);
    }
    if let Some(combined) = &contents.combined_cure {
        conflicts +=
            &format!("<article>\n<h2>The cures together</h2>\n{}</article>\n", cure(combined));
    }
    let mut sets_table = Document::default();
    sets::add_sets(&mut sets_table, grammar, sets);
    let states_link = if contents.states.is_some() { "<a href=\"#states\">States</a>" } else { "" };
    let page = Page {
        title: html(source.name()).into(),
        summary: html(&contents.summary).into(),
        style: include_str!("page.css").into(),
        script: include_str!("page.js").into(),
        conflicts: conflicts.into(),
        grammar: rules(grammar).into(),
        diagrams: railroad::figures(grammar, source, notation).into(),
        sets: sets_table.html().into(),
        table: contents.table.into(),
        states_link: states_link.into(),
        states: contents.states.map(|states| states.fill()).unwrap_or_default(),
    };
    page.fill().finish("")
}

fn article(
    grammar: &Grammar,
    source: &Source,
    number: usize,
    report: &ConflictReport,
    has_trees: bool,
) -> String {
    let mut markup = format!(
        "<article id=\"conflict-{number}\">\n<h2>{}</h2>\n<table>\n",
        prose(&report.headline)
    );
    for label in &report.labels {
        let text: String = source.text()[label.span.range()].chars().take(100).collect();
        let line = source.file_and_line(label.span.start).1;
        let _ = writeln!(
            markup,
            "<tr><th>line {line}<td><code>{}</code><td>{}",
            html(&text),
            prose(&label.text)
        );
    }
    let link =
        report.state.map(|state| format!(" <a href=\"#state-{state}\">Go to state {state}</a>"));
    let _ = writeln!(
        markup,
        "</table>\n<p class=\"sentence\">{}{}</p>",
        prose(&report.situation),
        link.unwrap_or_default()
    );
    markup += "<div class=\"readings\">\n";
    for (caption, parse) in &report.readings {
        let tree = parse
            .as_ref()
            .filter(|_| has_trees)
            .map(|parse| tree(grammar, parse, report.token))
            .unwrap_or_default();
        let _ = writeln!(
            markup,
            "<figure><figcaption>{}</figcaption>\n{tree}</figure>",
            prose(caption)
        );
    }
    markup += "</div>\n";
    markup.extend(
        report.loss.iter().map(|loss| format!("<p class=\"sentence\">{}.</p>\n", prose(loss))),
    );
    let _ = writeln!(markup, "<p><b>Cause:</b> {}.</p>", prose(&report.cause));
    markup.extend(report.others.iter().map(|others| listing("", others)));
    markup.extend(report.cure.iter().map(cure));
    markup.extend(
        report.ways_out.iter().map(|way| format!("<p class=\"sentence\">{}.</p>\n", prose(way))),
    );
    markup + "</article>\n"
}

fn cure(cure: &CureReport) -> String {
    let openings = ["<b>Cure:</b> ", ""];
    openings.into_iter().zip(&cure.listings()).map(|(opening, it)| listing(opening, it)).collect()
}

fn listing(opening: &str, listing: &Listing) -> String {
    let line = |line: &String| match line.split_at_checked(2) {
        Some(("+ ", _)) => format!("<ins>{}</ins>", html(line)),
        Some(("- ", _)) => format!("<del>{}</del>", html(line)),
        _ => format!("<div>{}</div>", prose(line)),
    };
    let lines: String = listing.lines.iter().map(line).collect();
    format!(
        "<p class=\"sentence\">{opening}{}</p>\n<div class=\"listing\">{lines}</div>\n",
        prose(&listing.sentence)
    )
}

/// A table with the root on top, in which each node spans the input that it covers.
fn tree(grammar: &Grammar, parse: &Derivation, token: Terminal) -> String {
    const MOST_CELLS: usize = 2000;
    let Picture { columns, rows } = Picture::new(grammar, parse, token);
    if columns.len() * rows.len() > MOST_CELLS {
        return format!("<pre>{}</pre>", html(&picture::text(grammar, parse, token)));
    }
    let mut markup = String::from("<table class=\"tree\">\n");
    for row in rows.iter().rev() {
        markup += "<tr>";
        let mut filled = 0;
        for bracket in row {
            markup += &"<td>".repeat(bracket.columns.start - filled);
            let class = if bracket.is_at_stake { "node stake" } else { "node" };
            let _ = write!(
                markup,
                "<td class=\"{class}\" colspan=\"{}\">{}",
                bracket.columns.len(),
                html(bracket.label)
            );
            filled = bracket.columns.end;
        }
        markup += "\n";
    }
    let leaves: String = columns.iter().map(|text| format!("<td>{}", html(text))).collect();
    format!("{markup}<tr class=\"input\">{leaves}\n</table>")
}

/// Text in which backquotes mark code. With an odd number of them, one is part of a name.
fn prose(text: &str) -> String {
    if text.matches('`').count() % 2 == 1 {
        return html(text);
    }
    let part = |(index, part)| match index % 2 {
        0 => html(part),
        _ => format!("<code>{}</code>", html(part)),
    };
    text.split('`').enumerate().map(part).collect()
}

fn rules(grammar: &Grammar) -> String {
    let symbol = |symbol: Symbol| match symbol {
        Symbol::Terminal(_) => html(name(grammar, symbol)),
        Symbol::Nonterminal(left) => {
            format!(
                "<a href=\"#rule-{}\">{}</a>",
                grammar.rules_of(left)[0],
                html(grammar.name(left))
            )
        }
    };
    let mut markup = String::new();
    let mut previous = None;
    for (id, rule) in grammar.rules.entries() {
        let is_first = previous.replace(rule.left) != Some(rule.left);
        let left = if is_first { html(grammar.name(rule.left)) + " →" } else { "|".to_owned() };
        let right: Vec<String> = right_side(grammar, id).iter().copied().map(symbol).collect();
        let right = if right.is_empty() { "ε".to_owned() } else { right.join(" ") };
        let _ = writeln!(markup, "<tr id=\"rule-{id}\"><th>{id}<td>{left}<td>{right}");
    }
    markup
}
