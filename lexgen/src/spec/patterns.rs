//! Reads the patterns of `--regex` as a specification whose actions are empty.

use common::diagnostic::{Diagnostic, Diagnostics};
use common::index::IdVec;
use common::source::{Source, Span};

use super::resolve::add_built_in_rules;
use super::{Action, ActionKind, Block, Condition, ConditionId, Presets, Rule, Spec, textbook};
use crate::limits::Limits;
use crate::regex::{Definitions, Dialect, PatternReader};

/// A rule for each line in the `part` of `source`. It is incomplete if `diagnostics` gets an error.
pub(crate) fn of_patterns(
    source: &Source,
    part: Span,
    presets: &Presets,
    limits: &Limits,
    diagnostics: &mut Diagnostics,
) -> Spec {
    let mut spec = Spec {
        options: presets.with(&[], diagnostics).options,
        conditions: vec![Condition::new("INITIAL", None)].into(),
        rules: IdVec::new(),
        actions: IdVec::new(),
        code: Default::default(),
        uses: Default::default(),
    };
    let mut text = source.text().to_owned();
    if presets.textbook {
        source.lines(part).for_each(|line| textbook::respell(&mut text, line));
        // `α*` repeats the whole letter.
        spec.options.unicode |= !text[part.range()].replace('∅', "").is_ascii();
    }
    let dialect = Dialect { textbook: presets.textbook, ..spec.options.dialect() };
    let definitions = Definitions::new();
    for line in source.lines(part) {
        let mut reader = PatternReader::new(&text, &definitions, dialect, limits);
        match reader.read(line, diagnostics) {
            Err(fault) => diagnostics.push(*fault),
            Ok((_, span)) if span.end < line.end => diagnostics.push(
                Diagnostic::error("white space ends a pattern")
                    .label(Span { start: span.end, ..line }, "this is left over")
                    .help("to match a space, write `\" \"` or `[ ]`; --textbook ignores spaces"),
            ),
            Ok((pattern, _)) => {
                let kind = ActionKind::Code(Block { text: String::new(), span: line });
                let action = spec.actions.push(Action { kind, following: Vec::new() });
                let rule = spec.rules.push(Rule { pattern, action, span: Some(line) });
                spec.conditions[ConditionId::INITIAL].rules.push(rule);
            }
        }
    }
    add_built_in_rules(&mut spec);
    spec
}
