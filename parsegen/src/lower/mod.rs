//! From a file's [`Syntax`] to a [`Draft`]: finds what each name and each `$n` stands for, and
//! checks all that needs no analysis of the grammar.

mod declarations;
mod handlers;
mod references;
mod rules;
mod symbols;
#[cfg(test)]
mod tests;

use common::diagnostic::Diagnostic;
use common::source::Source;

use crate::grammar::{Draft, DraftRule, Mention};
use crate::settings::{Settings, ValueType};
use crate::syntax::{DeclarationKind, Switch, Syntax};

/// The grammar of `syntax`, which is sound only if no error was added to `diagnostics`.
///
/// `settings` gains what only actions and rules can tell: the initial actions, whether locations
/// are used, and what is unsupported.
pub(crate) fn lower(
    source: &Source,
    syntax: &Syntax,
    settings: &mut Settings,
    diagnostics: &mut Vec<Diagnostic>,
) -> Draft {
    let mut alternatives = syntax.groups.iter().flat_map(|group| &group.alternatives);
    let mut lowering = Lowering {
        wants_empty_marked: settings.warnings.is_requested("empty-rule")
            || alternatives.any(|alternative| alternative.empty.is_some()),
        source,
        symbols: symbols::Symbols::new(),
        typed: matches!(settings.value_type, ValueType::UnionDirective(_)),
        rules: Vec::new(),
        midrule_count: 0,
        unmentioned: Vec::new(),
        settings,
        diagnostics,
    };
    lowering.declare_symbols(syntax);
    let type_handlers = lowering.declare_handlers(syntax);
    syntax.groups.iter().for_each(|group| lowering.declare_left_side(&group.left));
    for group in &syntax.groups {
        group.alternatives.iter().for_each(|one| lowering.lower_alternative(group, one));
    }
    let first_left = syntax.groups.first().map(|one| Mention::new(&one.left.text, one.left.span));
    let start = lowering.start(syntax).or(first_left);
    lowering.apply_handlers(&type_handlers);
    lowering.check_names();
    lowering.check_codes();
    lowering.check_unmentioned_values();

    let mut default_precedence = true;
    for declaration in &syntax.declarations {
        match declaration.kind {
            DeclarationKind::Switch(Switch::DefaultPrecedence) => default_precedence = true,
            DeclarationKind::Switch(Switch::NoDefaultPrecedence) => default_precedence = false,
            DeclarationKind::InitialAction(code) => {
                let action = lowering.symbol_action(code);
                lowering.settings.code.initial_actions.push(action);
            }
            _ => {}
        }
    }
    let (mut terminals, nonterminals) = lowering.symbols.into_ordered();
    if lowering.settings.raw_tokens {
        terminals.iter_mut().zip(0..).for_each(|(info, number)| info.code = Some(number));
    }
    Draft { terminals, nonterminals, start, rules: lowering.rules, default_precedence }
}

struct Lowering<'a> {
    source: &'a Source,
    settings: &'a mut Settings,
    diagnostics: &'a mut Vec<Diagnostic>,
    symbols: symbols::Symbols,
    /// There is a `%union` or a declared type, so in C every value needs one.
    typed: bool,
    /// `-Wempty-rule` is given, or the file has a `%empty`.
    wants_empty_marked: bool,
    rules: Vec<DraftRule>,
    midrule_count: usize,
    unmentioned: Vec<rules::Unmentioned>,
}

impl Lowering<'_> {
    fn warn(&mut self, category: &'static str, warning: Diagnostic) {
        self.diagnostics.push(warning.category(category));
    }
}
