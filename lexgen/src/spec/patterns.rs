//! Reads the patterns of `--regex` as a specification whose actions are empty.

use common::diagnostic::{Diagnostic, Diagnostics};
use common::index::IdVec;
use common::source::{Source, Span};

use super::resolve::add_built_in_rules;
use super::{Action, ActionKind, Block, Condition, ConditionId, Presets, Rule, Spec};
use crate::limits::Limits;
use crate::regex::{Definitions, PatternReader};

/// A rule for each line of `source`. It is incomplete if `diagnostics` gets an error.
pub(crate) fn of_patterns(
    source: &Source,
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
    let definitions = Definitions::new();
    let mut reader =
        PatternReader::new(source.text(), &definitions, spec.options.dialect(), limits);
    let mut next = 0;
    for line in source.text().split_terminator('\n') {
        let whole = Span::new(next, next + line.len());
        next += line.len() + 1;
        match reader.read(whole.start as usize, diagnostics) {
            Err(fault) => diagnostics.push_once(*fault),
            Ok((_, span)) if span.end < whole.end => diagnostics.push_once(
                Diagnostic::error("white space ends a pattern")
                    .label(Span { start: span.end, ..whole }, "this is left over")
                    .help("to match a space, write `\" \"` or `[ ]`"),
            ),
            Ok((pattern, span)) => {
                check_epsilon(line, whole, diagnostics);
                let kind = ActionKind::Code(Block { text: String::new(), span });
                let action = spec.actions.push(Action { kind, following: Vec::new() });
                let rule = spec.rules.push(Rule { pattern, action, span: Some(span) });
                spec.conditions[ConditionId::INITIAL].rules.push(rule);
            }
        }
    }
    add_built_in_rules(&mut spec);
    spec
}

/// Textbooks write `(a|ε)` for an optional `a`.
fn check_epsilon(line: &str, whole: Span, diagnostics: &mut Diagnostics) {
    let is_alternative = |&(at, letter): &(usize, &str)| {
        let (before, after) =
            (line[..at].chars().next_back(), line[at + letter.len()..].chars().next());
        matches!((before, after), (None | Some('(' | '|'), None | Some(')' | '|')))
    };
    if let Some((at, letter)) = line.match_indices('ε').find(is_alternative) {
        let start = whole.start as usize + at;
        diagnostics.push_once(
            Diagnostic::warning("`ε` is a letter here")
                .label(start..start + letter.len(), "it matches the input `ε`")
                .help(r#"the empty word is written `""`, and the letter, without a warning, `"ε"`"#)
                .extra(),
        );
    }
}
