//! Counts conflicts, and holds them against `%expect` and `%expect-rr`, in Bison's words.

use common::diagnostic::Diagnostic;
use common::source::Span;

use super::phrase::counted;
use super::{Detail, LrParser};
use crate::grammar::{DraftRule, RuleId};
use crate::lr::Conflict;
use crate::settings::Settings;

/// The two things that Bison counts. One [`Conflict`] may add to both.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(super) enum Kind {
    ShiftReduce,
    ReduceReduce,
}

impl Kind {
    pub(super) const BOTH: [Self; 2] = [Self::ShiftReduce, Self::ReduceReduce];

    pub(super) fn name(self) -> &'static str {
        match self {
            Self::ShiftReduce => "shift/reduce",
            Self::ReduceReduce => "reduce/reduce",
        }
    }

    pub(super) fn category(self) -> &'static str {
        match self {
            Self::ShiftReduce => "conflicts-sr",
            Self::ReduceReduce => "conflicts-rr",
        }
    }

    /// How many conflicts of this kind there are.
    pub(super) fn total(self, conflicts: &[Conflict]) -> usize {
        conflicts.iter().map(|conflict| self.count(conflict)).sum()
    }

    /// Whether there are as many as the file expects.
    pub(super) fn is_expected(self, conflicts: &[Conflict], settings: &Settings) -> bool {
        self.total(conflicts) == self.expected(settings).map_or(0, |(count, _)| count)
    }

    fn count(self, conflict: &Conflict) -> usize {
        match self {
            Self::ShiftReduce => conflict.shift_reduce_count(),
            Self::ReduceReduce => conflict.reduce_reduce_count(),
        }
    }

    /// The number that the file demands. To give one is to demand none of the other kind.
    fn expected(self, settings: &Settings) -> Option<(usize, Span)> {
        let shift_reduce = settings.expected_shift_reduce;
        let reduce_reduce = settings.expected_reduce_reduce.filter(|_| settings.splits);
        let (own, other) = match self {
            Self::ShiftReduce => (shift_reduce, reduce_reduce),
            Self::ReduceReduce => (reduce_reduce, shift_reduce),
        };
        own.or(other.map(|(_, span)| (0, span)))
    }

    /// The same for one rule.
    fn expected_in(self, rule: &DraftRule, settings: &Settings) -> Option<usize> {
        let shift_reduce = rule.expected.shift_reduce;
        let reduce_reduce = rule.expected.reduce_reduce.filter(|_| settings.splits);
        match self {
            Self::ShiftReduce => shift_reduce.or(reduce_reduce.map(|_| 0)),
            Self::ReduceReduce => reduce_reduce.or(shift_reduce.map(|_| 0)),
        }
    }
}

/// Holds each rule against its own `%expect`, after a warning if `%expect-rr` is ignored.
pub(super) fn check_rules(parser: &LrParser, settings: &Settings) -> Vec<Diagnostic> {
    let mut diagnostics = Vec::new();
    if let Some((_, span)) = settings.expected_reduce_reduce.filter(|_| !settings.splits) {
        let ignored = Diagnostic::warning("%expect-rr applies only to GLR parsers");
        diagnostics.push(ignored.category("other").label(span, "this is ignored"));
    }
    for rule in parser.grammar.rules.ids() {
        diagnostics.extend(Kind::BOTH.iter().filter_map(|&k| of_rule(parser, settings, rule, k)));
    }
    diagnostics
}

/// The number of conflicts of one kind, unless the file expects it.
pub(super) fn check_total(
    parser: &LrParser,
    settings: &Settings,
    detail: Detail,
    kind: Kind,
) -> Option<Diagnostic> {
    let (grammar, conflicts) = (parser.grammar, &parser.tables.conflicts);
    if kind.is_expected(conflicts, settings) {
        return None;
    }
    let (found, name) = (kind.total(conflicts), kind.name());
    let expected = kind.expected(settings);
    let mut diagnostic = match expected {
        Some((count, _)) => {
            Diagnostic::error(format!("{name} conflicts: {found} found, {count} expected"))
        }
        None => Diagnostic::warning(counted(found, &format!("{name} conflict")))
            .category(kind.category()),
    };
    let place = |conflict: &&Conflict| grammar.rules[conflict.reductions[0]].span;
    let first = conflicts.iter().filter(|conflict| kind.count(conflict) > 0).min_by_key(place);
    if let Some(conflict) = first.filter(|_| detail.is_brief()) {
        let token = grammar.name(conflict.token);
        let rival = match kind {
            Kind::ShiftReduce => format!("shift {token}"),
            Kind::ReduceReduce => format!("reduce `{}`", grammar.rule_text(conflict.reductions[1])),
        };
        let opening = if found > 1 { "the first: " } else { "" };
        let remark = format!("{opening}before {token}, the parser can reduce this rule or {rival}");
        diagnostic = diagnostic
            .label(place(&conflict), remark)
            .help("`--show conflicts` or `-Wcounterexamples` gives examples, causes and cures");
    }
    Some(match expected {
        Some((count, span)) => diagnostic.label(span, format!("this expects {count}")),
        None => diagnostic,
    })
}

fn of_rule(parser: &LrParser, settings: &Settings, rule: RuleId, kind: Kind) -> Option<Diagnostic> {
    let written = parser.grammar.written(rule)?;
    let expected = kind.expected_in(written, settings)?;
    let shared = parser.tables.conflicts.iter().filter(|one| one.reductions.contains(&rule));
    let found: usize = shared.map(|conflict| kind.count(conflict)).sum();
    let name = kind.name();
    let message = format!("{name} conflicts for rule {rule}: {found} found, {expected} expected");
    (found != expected).then(|| Diagnostic::error(message).at(written.span))
}
