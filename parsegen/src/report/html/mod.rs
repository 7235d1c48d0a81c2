//! `--html`: one page that needs no other file.
//!
//! Conflicts, rules and sets are written as markup. The states are data, of which the page's script
//! draws a screenful at a time, so that thousands of them open at once.

mod data;

use std::fmt::Write;

use common::choice::Format;
use common::driver::Holes;
use common::escape::html;
use common::source::Source;

use crate::explain::picture::{self, Picture};
use crate::explain::{
    self, ConflictReport, ConflictReports, Derivation, Listing, LrParser, top_down,
};
use crate::grammar::{Grammar, Symbol, Terminal};
use crate::report::spelling::{name, set};
use crate::report::table;
use crate::sets::Sets;

/// What differs between the page of an LR parser and that of an LL(1) parser.
struct Contents {
    summary: String,
    reports: Vec<ConflictReport>,
    /// The name of the last tab, and its markup.
    tab: (&'static str, String),
}

pub(crate) fn bottom_up(parser: &LrParser, source: &Source) -> String {
    let explanation = explain::reports(parser);
    let mut states = Holes::new();
    // JSON may escape any character, and without a `<` nothing can end the element.
    states.set("data", data::states(parser, &explanation).replace('<', "\\u003c"));
    let contents = Contents {
        summary: format!("{} states. {}", parser.tables.rows.len(), explanation.summary),
        reports: explanation.reports,
        tab: ("States", states.fill(include_str!("states.html")).finish("")),
    };
    page(parser.grammar, parser.sets, source, contents)
}

pub(crate) fn top_down(parser: &top_down::LlParser, source: &Source) -> String {
    let table = table::top_down(parser.grammar, parser.table, Format::Text);
    let ConflictReports { summary, reports, .. } = top_down::reports(parser);
    let contents =
        Contents { summary, reports, tab: ("Table", format!("<pre>{}</pre>", html(&table))) };
    page(parser.grammar, parser.sets, source, contents)
}

fn page(grammar: &Grammar, sets: &Sets, source: &Source, contents: Contents) -> String {
    let report = |(index, account)| report(grammar, source, index + 1, account);
    let reports: String = contents.reports.iter().enumerate().map(report).collect();
    let mut holes = Holes::new();
    holes
        .set("title", html(source.name()))
        .set("summary", html(&contents.summary))
        .set("style", include_str!("page.css"))
        .set("script", include_str!("page.js"))
        .set(
            "conflicts",
            if reports.is_empty() { "<p>There are none.</p>".into() } else { reports },
        )
        .set("grammar", rules(grammar))
        .set("sets", sets_table(grammar, sets))
        .set("machine_name", contents.tab.0)
        .set("machine", contents.tab.1);
    holes.fill(include_str!("page.html")).finish("")
}

fn report(grammar: &Grammar, source: &Source, number: usize, account: &ConflictReport) -> String {
    let mut markup = format!(
        "<article id=\"conflict-{number}\">\n<h2>{}</h2>\n<table>\n",
        prose(&account.headline)
    );
    for label in &account.labels {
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
        account.state.map(|state| format!(" <a href=\"#state-{state}\">Go to state {state}</a>"));
    let _ = writeln!(
        markup,
        "</table>\n<p class=\"sentence\">{}{}</p>",
        prose(&account.situation),
        link.unwrap_or_default()
    );
    markup += "<div class=\"readings\">\n";
    for (caption, parse) in &account.readings {
        let tree =
            parse.as_ref().map(|parse| tree(grammar, parse, account.token)).unwrap_or_default();
        let _ = writeln!(
            markup,
            "<figure><figcaption>{}</figcaption>\n{tree}</figure>",
            prose(caption)
        );
    }
    markup += "</div>\n";
    markup.extend(
        account.loss.iter().map(|loss| format!("<p class=\"sentence\">{}.</p>\n", prose(loss))),
    );
    let _ = writeln!(markup, "<p><b>Cause:</b> {}.</p>", prose(&account.cause));
    markup.extend(account.others.iter().map(|others| listing("", others)));
    markup.extend(account.cure.iter().map(|cure| listing("<b>Cure:</b> ", cure)));
    markup + "</article>\n"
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
        let right: Vec<String> = rule.right.iter().copied().map(symbol).collect();
        let right = if right.is_empty() { "ε".to_owned() } else { right.join(" ") };
        let _ = writeln!(markup, "<tr id=\"rule-{id}\"><th>{id}<td>{left}<td>{right}");
    }
    markup
}

fn sets_table(grammar: &Grammar, sets: &Sets) -> String {
    let row = |left| {
        let nullable = if sets.nullable.contains(left) { "yes" } else { "no" };
        let [first, follow] =
            [&sets.first, &sets.follow].map(|all| html(&set(grammar, all[left].iter())));
        format!("<tr><td>{}<td>{nullable}<td>{first}<td>{follow}\n", html(grammar.name(left)))
    };
    grammar.nonterminals.ids().skip(1).map(row).collect()
}
