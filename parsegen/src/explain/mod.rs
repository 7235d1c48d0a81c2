//! Tells what is wrong with a grammar: warnings, and conflicts with their causes and cures.
//!
//! ```text
//! tables -> conflict_pair -> evidence -> cause -> cure -> wording -> conflict_report -> view
//!           `------------- explanations -------------'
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
mod evidence;
mod example;
mod explanations;
mod file;
mod lookahead;
mod phrase;
pub(crate) mod picture;
pub(crate) mod top_down;
mod view;
mod warnings;
mod wording;

use common::diagnostic::{Diagnostic, Severity};

use crate::grammar::{Grammar, Terminal};
use crate::lr::{TableOptions, Tables};
use crate::sets::Sets;
use crate::settings::Settings;
pub(crate) use conflict_report::{Cell, ConflictReport, ConflictReports, CureReport, Listing};
use counts::Kind;
pub(crate) use example::Derivation;
use explanations::Explanations;
pub(crate) use file::GrammarFile;
pub(crate) use phrase::listed;
pub(crate) use view::{reports, reports_with_fixes, show};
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

impl LrParser<'_> {
    /// Whether the caller has lost interest. Each search then ends, with whatever it has.
    fn is_cancelled(&self) -> bool {
        self.options.cancel.is_cancelled()
    }
}

/// How much [`check`] says about conflicts.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) enum Detail {
    /// Their counts, with the place of the first.
    #[default]
    Counts,
    /// The same, with their cures as fixes.
    Cures,
    /// `--verbose`: explains those that `%expect` does not cover.
    Unexpected,
    /// `-Wcounterexamples`: explains all, as Bison does.
    All,
}

impl Detail {
    /// Whether conflicts get no reports of their own.
    fn is_brief(self) -> bool {
        matches!(self, Self::Counts | Self::Cures)
    }
}

/// All that the tables reveal: conflicts, held against `%expect`; rules that are never reduced;
/// precedence that is never used. Warnings carry Bison's categories, for the caller to filter by.
pub(crate) fn check(
    parser: &LrParser,
    file: &GrammarFile,
    settings: &Settings,
    detail: Detail,
) -> Vec<Diagnostic> {
    let conflicts = &parser.tables.conflicts;
    let is_wanted = |kind: Kind| match detail {
        Detail::Counts => false,
        Detail::Cures | Detail::Unexpected => !kind.is_expected(conflicts, settings),
        Detail::All => true,
    };
    let mut diagnostics = counts::check_rules(parser, settings);
    let mut totals = Kind::BOTH.map(|kind| counts::check_total(parser, settings, detail, kind));
    let mut reports = Vec::new();
    if !conflicts.is_empty() && Kind::BOTH.into_iter().any(is_wanted) {
        let explanations = Explanations::new(parser);
        let groups = explanations.groups.iter().take_while(|_| !parser.is_cancelled());
        let wanted = groups.filter_map(|it| {
            Some((it, it.conflicts().map(|it| it.kind()).find(|&it| is_wanted(it))?))
        });
        for (group, kind) in wanted {
            if detail != Detail::Cures {
                let category =
                    if detail == Detail::All { "counterexamples" } else { kind.category() };
                let report = wording::report(&explanations, group, Some(file));
                reports
                    .push(report.diagnostic(parser.grammar, Severity::Warning).category(category));
            } else if let (Some(total), Some(cure)) = (&mut totals[kind as usize], &group.cure) {
                total.fixes.extend(cure.fix(parser.grammar, file));
            }
        }
        // It speaks of the reports by their numbers, so it goes with the last if all are given.
        let is_whole = reports.len() == explanations.groups.len();
        match (wording::combined_cure(&explanations, Some(file)), reports.last_mut()) {
            (Some(cure), Some(last)) if is_whole => cure.add_to(last),
            (Some(cure), None) => {
                totals.iter_mut().flatten().take(1).for_each(|it| it.fixes.extend(cure.fix.clone()))
            }
            _ => {}
        }
    }
    diagnostics.extend(totals.into_iter().flatten().chain(reports));
    diagnostics.extend(warnings::table_warnings(parser, settings));
    diagnostics
}

/// The shortest sentence with two trees that the search for examples finds.
pub(crate) fn ambiguous_sentence(parser: &LrParser) -> Option<Vec<Terminal>> {
    let shortest = example::Shortest::new(parser.grammar, parser.sets);
    let all = evidence::gather(parser, &shortest, &example::Paths::new(parser.tables));
    let sentences = all.iter().filter_map(|it| shortest.sentence(&it.parses()?[0].input().0));
    sentences.filter(|sentence| !sentence.contains(&Terminal::ERROR)).min_by_key(Vec::len)
}
