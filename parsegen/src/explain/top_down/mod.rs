//! Reports on an LL(1) table: its left recursions, and the cells that several rules claim.

mod cell_group;
mod cure;

use common::cancel::Cancel;
use common::choice::Format;
use common::diagnostic::{Diagnostic, Severity};
use common::source::Source;
use serde_json::json;

use super::conflict_report::ConflictReports;
use super::phrase::{self, counted, quoted};
use super::{Detail, GrammarFile, view};
use crate::grammar::Grammar;
use crate::ll1::{ConflictKind, Table};
use crate::report::document::render;
use crate::report::spelling::rules_json;
use crate::sets::{Recursion, Sets};
use crate::settings::Settings;
use cell_group::{CellGroup, cell_groups};

/// A grammar with its LL(1) table.
#[derive(Clone, Copy)]
pub(crate) struct LlParser<'a> {
    pub(crate) grammar: &'a Grammar,
    pub(crate) sets: &'a Sets,
    pub(crate) table: &'a Table,
}

/// The left recursions, or else the conflicts. As `%expect` counts shift/reduce conflicts in an LR
/// parser and allows no others, so it counts FIRST/FOLLOW conflicts here.
pub(crate) fn check(
    parser: &LlParser,
    file: &GrammarFile,
    settings: &Settings,
    detail: Detail,
) -> Vec<Diagnostic> {
    let LlParser { grammar, table, .. } = *parser;
    let mut diagnostics = left_recursion_errors(grammar, table);
    if !diagnostics.is_empty() && detail.is_brief() {
        return diagnostics;
    }
    let mut unexpected = Vec::new();
    for kind in [ConflictKind::FirstFollow, ConflictKind::FirstFirst] {
        let found = count(table, kind);
        let own = |(count, span)| (if kind == ConflictKind::FirstFollow { count } else { 0 }, span);
        let expected = settings.expected_shift_reduce.map(own);
        if found != expected.map_or(0, |(count, _)| count) {
            unexpected.push(kind);
            diagnostics.extend(expected.map(|(count, span)| {
                Diagnostic::error(format!(
                    "{} conflicts: {found} found, {count} expected",
                    kind.name()
                ))
                .label(span, format!("this expects {count}"))
            }));
        }
    }
    if unexpected.is_empty() && detail != Detail::All {
        return diagnostics;
    }
    for group in cell_groups(parser, !detail.is_brief(), &settings.tables.cancel) {
        let category = match group.kind() {
            kind if !unexpected.contains(&kind) => "counterexamples",
            ConflictKind::FirstFollow => "conflicts-sr",
            ConflictKind::FirstFirst => "conflicts-rr",
        };
        let report = group.report(grammar, (detail != Detail::Counts).then_some(file));
        let diagnostic = match detail {
            Detail::Counts | Detail::Cures => {
                report.brief(Severity::Warning).help("--verbose gives examples")
            }
            _ => report.diagnostic(grammar, Severity::Warning),
        };
        diagnostics.push(diagnostic.category(category));
    }
    diagnostics
}

/// No parser can follow a table with one of these.
pub(crate) fn left_recursion_errors(grammar: &Grammar, table: &Table) -> Vec<Diagnostic> {
    const MOST_LABELS: usize = 8;
    let error = |recursion: &Recursion| {
        let mut error = Diagnostic::error(format!("left recursion: {}", recursion.path(grammar)));
        for link in recursion.links.iter().take(MOST_LABELS) {
            let item = crate::lr::Item { rule: link.rule, dot: link.position as u32 };
            let [left, first] =
                [grammar.rules[link.rule].left, link.target].map(|it| quoted(grammar, it));
            let how =
                if link.position > 0 { ", as what stands before it can be empty" } else { "" };
            let remark = format!("{left} can begin with {first}{how}");
            error = error.label(phrase::place_of_next(grammar, item), remark);
        }
        error
            .note("a top-down parser would expand these rules for ever, without reading a token")
            .help("--transform left-recursion removes it")
    };
    table.left_recursions.iter().map(error).collect()
}

/// `--show conflicts`.
pub(crate) fn show(parser: &LlParser, source: &Source, format: Format) -> String {
    let (grammar, cell_groups) = (parser.grammar, cell_groups(parser, true, &Cancel::new()));
    let json = || {
        let conflicts: Vec<_> = cell_groups.iter().map(|group| group.json(grammar)).collect();
        json!({"conflicts": conflicts, "rules": rules_json(grammar)})
    };
    render(format, json, || view::document(grammar, source, worded(parser, &cell_groups, None)))
}

/// The reports as data, for the HTML page.
pub(crate) fn reports(parser: &LlParser) -> ConflictReports {
    worded(parser, &cell_groups(parser, true, &Cancel::new()), None)
}

/// The same, with each cure as edits to `file`.
pub(crate) fn reports_with_fixes(
    parser: &LlParser,
    file: &GrammarFile,
    cancel: &Cancel,
) -> ConflictReports {
    worded(parser, &cell_groups(parser, true, cancel), Some(file))
}

fn worded(parser: &LlParser, groups: &[CellGroup], file: Option<&GrammarFile>) -> ConflictReports {
    let reports = groups.iter().map(|group| group.report(parser.grammar, file)).collect();
    ConflictReports {
        summary: summary(parser.table),
        reports,
        states: Vec::new(),
        combined_cure: None,
    }
}

fn summary(table: &Table) -> String {
    let firsts = count(table, ConflictKind::FirstFirst);
    let follows = counted(count(table, ConflictKind::FirstFollow), "FIRST/FOLLOW conflict");
    match table.conflicts.len() {
        0 => "LL(1): no conflicts.".to_owned(),
        _ => format!("LL(1): {firsts} FIRST/FIRST and {follows}."),
    }
}

fn count(table: &Table, kind: ConflictKind) -> usize {
    table.conflicts.iter().filter(|conflict| conflict.kind() == kind).count()
}
