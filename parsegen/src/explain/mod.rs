//! Tells what is wrong with a grammar: warnings, and conflicts with their causes and cures.
//!
//! ```text
//! tables -> conflict -> evidence -> cause -> cure -> wording -> report -> diagnostic, view
//!           `--------------- explanations -----------'
//! ```
//!
//! Every search is bounded by a [`budget`] of steps. A report says only what was found: "ambiguous"
//! takes two trees, and a cure takes a trial.

mod budget;
mod cause;
mod conflict_pair;
mod conflict_report;
mod counts;
mod cure;
mod diagnosis;
mod evidence;
mod example;
mod explanations;
mod lookahead;
mod phrase;
pub(crate) mod picture;
pub(crate) mod top_down;
mod view;
mod warnings;
mod wording;

use common::diagnostic::{Diagnostic, Severity};

use crate::grammar::Grammar;
use crate::lr::{TableOptions, Tables};
use crate::sets::Sets;
use crate::settings::Settings;
pub(crate) use conflict_report::{ConflictReport, ConflictReports, Listing};
use counts::Kind;
pub(crate) use example::Derivation;
use explanations::{Explanations, Group};
pub(crate) use phrase::listed;
pub(crate) use view::{reports, show};
pub(crate) use warnings::grammar_warnings;

/// A grammar with its LR tables.
#[derive(Clone, Copy)]
pub(crate) struct LrParser<'a> {
    pub(crate) grammar: &'a Grammar,
    pub(crate) sets: &'a Sets,
    pub(crate) tables: &'a Tables,
    /// What `tables` were built with.
    pub(crate) options: &'a TableOptions,
}

/// How much [`check`] says about conflicts.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) enum Detail {
    /// Their counts, with the place of the first.
    #[default]
    Counts,
    /// `--verbose`: explains those that `%expect` does not cover.
    Unexpected,
    /// `-Wcounterexamples`: explains all, as Bison does.
    All,
}

/// All that the tables reveal: conflicts, held against `%expect`; rules that are never reduced;
/// precedence that is never used. Warnings carry Bison's categories, for the caller to filter by.
pub(crate) fn check(parser: &LrParser, settings: &Settings, detail: Detail) -> Vec<Diagnostic> {
    let mut diagnostics = counts::check(parser, settings, detail);
    diagnostics.extend(report_warnings(parser, settings, detail));
    diagnostics.extend(warnings::table_warnings(parser, settings));
    diagnostics
}

fn report_warnings(parser: &LrParser, settings: &Settings, detail: Detail) -> Vec<Diagnostic> {
    let conflicts = &parser.tables.conflicts;
    let category = |kind: Kind| match detail {
        Detail::Counts => None,
        Detail::Unexpected => (!kind.is_expected(conflicts, settings)).then(|| kind.category()),
        Detail::All => Some("counterexamples"),
    };
    if conflicts.is_empty() || Kind::BOTH.into_iter().all(|kind| category(kind).is_none()) {
        return Vec::new();
    }
    let explanations = Explanations::new(parser);
    let explain = |group: &Group| {
        let category = group.conflicts().find_map(|conflict| category(conflict.kind()))?;
        let report = wording::report(&explanations, group);
        Some(report.diagnostic(parser.grammar, Severity::Warning).category(category))
    };
    explanations.groups.iter().filter_map(explain).collect()
}
