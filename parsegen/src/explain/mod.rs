//! Tells what is wrong with a grammar: warnings, and conflicts with their causes and cures.

mod counts;
mod warnings;

use common::diagnostic::Diagnostic;

use crate::grammar::Grammar;
use crate::lr::{TableOptions, Tables};
use crate::sets::Sets;
use crate::settings::Settings;
pub(crate) use warnings::grammar_warnings;

/// A grammar with its LR tables.
#[derive(Clone, Copy)]
pub(crate) struct Subject<'a> {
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
pub(crate) fn check(subject: &Subject, settings: &Settings, detail: Detail) -> Vec<Diagnostic> {
    let mut diagnostics = counts::check(subject, settings, detail);
    diagnostics.extend(warnings::table_warnings(subject, settings));
    diagnostics
}

/// `1 rule`, `2 rules`.
fn counted(count: usize, noun: &str) -> String {
    format!("{count} {noun}{}", if count == 1 { "" } else { "s" })
}
