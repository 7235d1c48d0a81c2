//! Warns of text that flex reads in one way, where its writer most likely meant another: habits
//! from textbooks, slides and other tools. The text keeps its meaning.

mod code;
mod layout;
mod patterns;

use common::diagnostic::{Diagnostic, Diagnostics, Fix};
use common::source::{Edit, Source, Span};
use rustc_hash::FxHashSet;

use crate::syntax::{self, CodePlace, ItemKind, RuleAction, RulePattern, Tree};
use patterns::Pattern;

/// Adds the warnings on a specification.
pub(crate) fn in_specification(source: &Source, tree: &Tree, diagnostics: &mut Diagnostics) {
    let names = Names::new(source, tree);
    let mut found = Vec::new();
    for item in &tree.items {
        match item.kind {
            ItemKind::Definition { name, pattern } => {
                found.extend(layout::in_definition(source, name, pattern, &names));
                Pattern::new(source, pattern).check(&names, &mut found);
            }
            ItemKind::Rule { pattern, action, .. } => {
                if let RulePattern::Text(pattern) = pattern {
                    Pattern::new(source, pattern).check(&names, &mut found);
                }
                if let RuleAction::Code(action) = action {
                    found.extend(layout::pattern_in_action(source, action, &names));
                    found.extend(code::check(source, action, tree.language));
                }
            }
            ItemKind::Code { place, code } => {
                let is_indented = item.span == code;
                found.extend(code::check(source, code, tree.language));
                match place {
                    CodePlace::Prologue if is_indented => {
                        found.extend(layout::indented_definitions(source, code, &names));
                    }
                    CodePlace::Rules if is_indented => {
                        found.extend(layout::indented_rule(source, code, tree.language));
                    }
                    _ => {}
                }
            }
            _ => {}
        }
        diagnostics.extend(found.drain(..).map(Diagnostic::extra));
    }
}

/// Adds the warnings on the lines of `part`, each of which is a pattern.
pub(crate) fn in_patterns(
    source: &Source,
    part: Span,
    textbook: bool,
    diagnostics: &mut Diagnostics,
) {
    for line in source.lines(part) {
        let (pattern, mut found) = (Pattern::new(source, line), Vec::new());
        if textbook {
            pattern.check_textbook(&mut found);
        } else {
            pattern.check(&Names::default(), &mut found);
            pattern.check_as_textbook(&mut found);
        }
        diagnostics.extend(found.into_iter().map(Diagnostic::extra));
    }
}

/// The warning that a view of the lone `pattern` shows its trailing context as part of it.
pub(crate) fn trailing_context(source: &Source, pattern: Span) -> Option<Diagnostic> {
    let slash = pattern.start as usize + syntax::bare_text(source.text(), pattern).find('/')?;
    let warning = Diagnostic::warning("`/` starts trailing context, and is not matched")
        .label(slash..slash + 1, "the automaton reads what follows as if this were not here")
        .help(r"write `\/` to match a slash, or `|` for a union; --textbook reads `/` as `|`");
    Some(warning.extra())
}

/// The names of definitions.
#[derive(Default)]
struct Names<'a> {
    defined: FxHashSet<&'a str>,
    /// Those that stand between braces somewhere.
    used: FxHashSet<&'a str>,
}

impl<'a> Names<'a> {
    fn new(source: &'a Source, tree: &Tree) -> Self {
        let mut names = Self::default();
        for item in &tree.items {
            let pattern = match item.kind {
                ItemKind::Definition { name, pattern } => {
                    names.defined.insert(source.slice(name));
                    pattern
                }
                ItemKind::Rule { pattern: RulePattern::Text(pattern), .. } => pattern,
                _ => continue,
            };
            let used = syntax::references(source.text(), pattern, false);
            names.used.extend(used.into_iter().map(|name| source.slice(name)));
        }
        names
    }
}

/// `warning` with the advice and the fix to write `text` at `span`.
fn write_instead(warning: Diagnostic, span: Span, text: &str) -> Diagnostic {
    let advice = format!("write `{text}`");
    warning.help(&advice).with_fix(Fix::new(advice, [Edit::new(span, text)]))
}
