//! Finds what each name and each `$n` of a file's [`Syntax`] stands for.
//!
//! If no error is reported, every symbol is a token or a nonterminal, every call has a rule with as
//! many parameters, and every reference names one place of its rule. After a syntax error it still
//! resolves what it can, and reports only what that error cannot have caused.

mod calls;
mod captions;
mod declarations;
mod names;
mod references;
mod rules;
mod shorthand;
mod symbols;
#[cfg(test)]
mod tests;

use common::diagnostic::{Diagnostic, Diagnostics};
use common::index::IdVec;
use common::index_type;
use common::source::{Source, Span};
use indexmap::IndexMap;
use rustc_hash::{FxHashMap, FxHashSet};

use crate::grammar::{ExpectedConflicts, Mention, Rivalry, SemanticAction, Tag};
use crate::settings::{Settings, Unsupported, ValueType};
use crate::syntax::{DeclarationKind, Handler, Operator, Switch, Syntax, Word};
pub(crate) use calls::StandardRule;
pub(crate) use symbols::{Class, EntryId, Symbols};

/// A file whose names are known. Its rules still have their operators, calls and mid-rule actions.
pub(crate) struct Resolved {
    pub(crate) symbols: Symbols,
    /// The rules of nonterminals, in the order of the file, with those of `%rule` last.
    pub(crate) rules: Vec<(EntryId, Rule<Term>)>,
    pub(crate) templates: IdVec<TemplateId, Template>,
    /// The symbols of `%start`, or else the first left side.
    pub(crate) starts: Vec<Mention>,
    /// False after `%no-default-prec`.
    pub(crate) default_precedence: bool,
    pub(crate) type_handlers: TypeHandlers,
    /// There is a `%union` or a declared type, so in C every value needs one.
    pub(crate) has_types: bool,
    pub(crate) implied: ImpliedSettings,
}

/// The `%destructor` and the `%printer` of each type, `*` and the empty type among them.
pub(crate) type TypeHandlers = IndexMap<(Handler, String), (Span, SemanticAction)>;

/// The settings that only actions and rules can tell.
#[derive(Default)]
pub(crate) struct ImpliedSettings {
    initial_actions: Vec<SemanticAction>,
    /// Some action has an `@` reference.
    locations: bool,
    unsupported: Vec<Unsupported>,
}

impl ImpliedSettings {
    pub(crate) fn added_to(self, mut settings: Settings) -> Settings {
        settings.code.initial_actions = self.initial_actions;
        settings.locations |= self.locations;
        settings.unsupported.extend(self.unsupported);
        settings
    }
}

index_type! {
    pub(crate) struct TemplateId;
}

/// A rule with parameters. Each call with other arguments makes an *instance*, a nonterminal.
pub(crate) struct Template {
    pub(crate) name: Word,
    /// Their names in its first group, to which `tag` refers.
    pub(crate) parameters: Vec<String>,
    pub(crate) tag: Option<Tag>,
    pub(crate) is_inline: bool,
    pub(crate) rules: Vec<Rule<Term>>,
}

/// One alternative. `T` is a [`Term`], until expansion has made a symbol of each.
#[derive(Clone, Debug)]
pub(crate) struct Rule<T> {
    /// Where its left side is written, and the name in brackets after that.
    pub(crate) left: (Span, Option<Span>),
    /// What `$1`, `$2`... count.
    pub(crate) parts: Vec<Part<T>>,
    pub(crate) action: Option<SemanticAction>,
    /// The token of `%prec`.
    pub(crate) precedence: Option<(T, Span)>,
    pub(crate) expected: ExpectedConflicts,
    pub(crate) rivalry: Rivalry,
    pub(crate) span: Span,
}

#[derive(Clone, Debug)]
pub(crate) struct Part<T> {
    pub(crate) kind: PartKind<T>,
    pub(crate) span: Span,
    /// The name in `[name]`.
    pub(crate) label: Option<Span>,
    /// For the rule of a mid-rule action.
    pub(crate) expected: ExpectedConflicts,
}

#[derive(Clone, Debug)]
pub(crate) enum PartKind<T> {
    Symbol(T),
    /// A mid-rule action, and its type.
    Action(SemanticAction, Option<Tag>),
}

impl<T> Part<T> {
    pub(crate) fn symbol(&self) -> Option<&T> {
        match &self.kind {
            PartKind::Symbol(symbol) => Some(symbol),
            PartKind::Action(..) => None,
        }
    }

    pub(crate) fn action(&self) -> Option<&SemanticAction> {
        match &self.kind {
            PartKind::Symbol(_) => None,
            PartKind::Action(action, _) => Some(action),
        }
    }
}

impl<T> Rule<T> {
    /// Its mid-rule actions, then its final one.
    pub(crate) fn actions(&self) -> impl Iterator<Item = &SemanticAction> + Clone {
        self.parts.iter().filter_map(Part::action).chain(&self.action)
    }
}

#[derive(Debug)]
pub(crate) struct Term {
    pub(crate) kind: TermKind,
    pub(crate) span: Span,
}

#[derive(Debug)]
pub(crate) enum TermKind {
    Symbol(EntryId),
    /// The parameter at this place among those of the template.
    Parameter(usize),
    Postfix(Box<Term>, Operator),
    Group(Vec<Vec<Term>>),
    Call(Callee, Vec<Term>),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Callee {
    Template(TemplateId),
    Standard(StandardRule),
    /// An error has been reported.
    Unknown,
}

impl Term {
    /// Calls `visit` on this term and on all within it.
    pub(crate) fn walk<'a>(&'a self, visit: &mut impl FnMut(&'a Self)) {
        visit(self);
        match &self.kind {
            TermKind::Symbol(_) | TermKind::Parameter(_) => {}
            TermKind::Postfix(operand, _) => operand.walk(visit),
            TermKind::Group(all) => all.iter().flatten().for_each(|term| term.walk(visit)),
            TermKind::Call(_, arguments) => arguments.iter().for_each(|term| term.walk(visit)),
        }
    }
}

pub(crate) fn resolve(
    source: &Source,
    syntax: &Syntax,
    settings: &Settings,
    diagnostics: &mut Diagnostics,
) -> Resolved {
    let mut alternatives = syntax.all_groups().flat_map(|group| &group.alternatives);
    let mut resolver = Resolver {
        source,
        syntax,
        settings,
        diagnostics,
        wants_empty_marked: settings.warnings.is_requested("empty-rule")
            || alternatives.any(|alternative| alternative.empty.is_some()),
        possibly_defined: syntax.possibly_defined(source.text()),
        templates_by_name: FxHashMap::default(),
        called: FxHashSet::default(),
        named_by_type: Vec::new(),
        is_muted: syntax.has_broken_declaration,
        result: Resolved {
            symbols: Symbols::new(),
            rules: Vec::new(),
            templates: IdVec::new(),
            starts: Vec::new(),
            default_precedence: true,
            type_handlers: TypeHandlers::new(),
            has_types: matches!(settings.value_type, ValueType::UnionDirective(_)),
            implied: ImpliedSettings::default(),
        },
    };
    resolver.declare_symbols();
    resolver.declare_handlers();
    resolver.resolve_rules();
    resolver.declare_captions_and_trivia();
    resolver.choose_starts();
    resolver.check_names();
    for declaration in &syntax.declarations {
        match declaration.kind {
            DeclarationKind::Switch(Switch::DefaultPrecedence) => {
                resolver.result.default_precedence = true;
            }
            DeclarationKind::Switch(Switch::NoDefaultPrecedence) => {
                resolver.result.default_precedence = false;
            }
            DeclarationKind::InitialAction(code) => {
                let action = resolver.action(code, None);
                resolver.result.implied.initial_actions.push(action);
            }
            _ => {}
        }
    }
    resolver.result
}

struct Resolver<'a> {
    source: &'a Source,
    syntax: &'a Syntax,
    settings: &'a Settings,
    diagnostics: &'a mut Diagnostics,
    /// `-Wempty-rule` is given, or the file has a `%empty`.
    wants_empty_marked: bool,
    /// The names whose definitions a syntax error may have hidden.
    possibly_defined: FxHashSet<&'a str>,
    /// Templates of one name differ in the number of their parameters.
    templates_by_name: FxHashMap<&'a str, Vec<TemplateId>>,
    called: FxHashSet<TemplateId>,
    /// Each symbol in a `%type`, which POSIX allows only for nonterminals.
    named_by_type: Vec<(EntryId, Span)>,
    /// What is at hand may have been misread because of a syntax error, so nothing is said of it.
    is_muted: bool,
    result: Resolved,
}

impl Resolver<'_> {
    /// After a syntax error, warnings are withheld: most would be about what it hid.
    fn report(&mut self, diagnostic: Diagnostic) {
        let is_reliable = diagnostic.is_error() || !self.syntax.has_errors;
        if is_reliable && !self.is_muted && self.settings.warnings.shows(&diagnostic) {
            self.diagnostics.push(diagnostic);
        }
    }

    fn report_failure(&mut self, outcome: Result<(), Diagnostic>) {
        outcome.unwrap_or_else(|fault| self.report(fault));
    }

    fn warn(&mut self, category: &'static str, warning: Diagnostic) {
        self.report(warning.category(category));
    }

    /// Whether a syntax error may have hidden the definition of `name`.
    fn may_be_hidden(&self, name: &str) -> bool {
        self.syntax.is_cut_short || self.possibly_defined.contains(name)
    }
}
