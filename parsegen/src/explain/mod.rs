//! Tells what is wrong with a grammar: warnings, and conflicts with their causes and cures.
//!
//! ```text
//! tables -> clash -> evidence -> cause -> cure -> narration -> account -> diagnostic, view
//!           `--------------- study -----------'
//! ```
//!
//! Every search is bounded by a [`budget`] of steps. A report says only what was found: "ambiguous"
//! takes two trees, and a cure takes a trial.

mod account;
mod budget;
mod cause;
mod clash;
mod counts;
mod cure;
mod diagnosis;
mod evidence;
mod example;
mod lookahead;
mod narration;
mod phrase;
pub(crate) mod picture;
mod study;
pub(crate) mod top_down;
mod view;
mod warnings;

use common::diagnostic::{Diagnostic, Severity};

use crate::grammar::Grammar;
use crate::lr::{TableOptions, Tables};
use crate::sets::Sets;
use crate::settings::Settings;
pub(crate) use account::{Account, Explanation, Listing};
use counts::Kind;
pub(crate) use example::Derivation;
pub(crate) use phrase::listed;
use study::{Group, Study};
pub(crate) use view::{explanation, show};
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
    diagnostics.extend(explanations(subject, settings, detail));
    diagnostics.extend(warnings::table_warnings(subject, settings));
    diagnostics
}

fn explanations(subject: &Subject, settings: &Settings, detail: Detail) -> Vec<Diagnostic> {
    let conflicts = &subject.tables.conflicts;
    let category = |kind: Kind| match detail {
        Detail::Counts => None,
        Detail::Unexpected => (!kind.is_expected(conflicts, settings)).then(|| kind.category()),
        Detail::All => Some("counterexamples"),
    };
    if conflicts.is_empty() || Kind::BOTH.into_iter().all(|kind| category(kind).is_none()) {
        return Vec::new();
    }
    let study = Study::new(subject);
    let explain = |group: &Group| {
        let category = group.clashes().find_map(|clash| category(clash.kind()))?;
        let account = narration::account(&study, group);
        Some(account.diagnostic(subject.grammar, Severity::Warning).category(category))
    };
    study.groups.iter().filter_map(explain).collect()
}
