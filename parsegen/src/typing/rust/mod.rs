//! Checks a grammar whose actions are Rust, and works out the type of all that they name.
//!
//! A [`Typing`] guarantees that:
//!
//! - every `$n` has one type, `$0` and `$-n` included;
//! - every rule without an action can hand `$1` on, or has no value;
//! - every token has a variant of its own, every pattern binds its token's value, and
//!   every parameter has a type;
//! - the grammar uses nothing that only C has, and no nonterminal derives itself.
//!
//! The code of the actions is left to rustc.

mod bindings;
mod generics;
mod inherited;
mod names;
mod parameters;
mod patterns;
mod refusals;
mod starts;
mod values;

use common::diagnostic::Diagnostic;
use common::index::IdVec;

use crate::grammar::{Grammar, RuleId, Terminal};
use crate::settings::Settings;
use bindings::Binder;
pub(crate) use bindings::Bindings;
pub(crate) use generics::Generics;
pub(crate) use names::{is_named, spoken, variant};
pub(crate) use parameters::{Parameter, Parameters};
pub(crate) use patterns::TokenPattern;
pub(crate) use starts::StartNames;
pub(crate) use values::{Stack, Values};

/// All that the Rust printer needs to know of the user's types and names.
#[derive(Clone, Debug)]
pub(crate) struct Typing {
    pub(crate) values: Values,
    pub(crate) parameters: Parameters,
    /// Each token's variant of `TokenKind`; `None` for those that no error can name.
    pub(crate) variants: IdVec<Terminal, Option<String>>,
    /// With `api.token.type`, the patterns of the tokens, in the order in which they are tried.
    pub(crate) patterns: Vec<TokenPattern>,
    /// In the order of `%start`.
    pub(crate) starts: Vec<StartNames>,
    /// What each rule's action names; `None` for a rule without one.
    pub(crate) bindings: IdVec<RuleId, Option<Bindings>>,
    /// The type of the errors of actions.
    pub(crate) error_type: String,
    /// Those of the parser: of its values, its parameters and its error.
    pub(crate) generics: Generics,
    /// Those of the type of tokens.
    pub(crate) token_generics: Generics,
}

/// Adds every fault to `diagnostics`, in the order of the file, and gives `None` after an error.
pub(crate) fn check(
    grammar: &Grammar,
    settings: &Settings,
    diagnostics: &mut Vec<Diagnostic>,
) -> Option<Typing> {
    let mut faults = refusals::check(grammar, settings);
    let values = Values::new(grammar, &mut faults);
    let parameters = Parameters::new(settings, &mut faults);
    let names_invalid = settings.token_type.is_some() || values.stack(Terminal::ERROR).is_some();
    let variants = names::variants(grammar, &settings.token_prefix, names_invalid, &mut faults);
    let patterns = patterns::read(grammar, settings, &variants, &mut faults);
    let starts = starts::names(grammar, settings.lossless_tree, &mut faults);
    let binder = Binder::new(grammar, settings, &values);
    let bindings: IdVec<RuleId, _> =
        grammar.rules.ids().map(|rule| binder.bind(rule, &mut faults)).collect();
    let error_type = match &settings.error_type {
        Some(declared) => declared.text.trim(),
        None if bindings.iter().flatten().any(|it| it.fallible || it.reports) => {
            "yy_parser::AnyError"
        }
        None => "yy_parser::Infallible",
    };
    let declared = settings.lex_parameters.iter().chain(&settings.parse_parameters);
    let types = values.stacks().map(|stack| values.type_of(stack));
    let written = settings.generics.as_ref().map_or(Ok(Generics::default()), Generics::read);
    let written = written.map_err(|fault| faults.push(fault)).unwrap_or_default();
    let types = settings.token_type.iter().map(|block| block.text.as_str()).chain(types);
    let types = types.chain(declared.map(parameters::written_type)).chain([error_type]);
    let generics = written.with_lifetimes_of(types);
    let token_types: Vec<_> = match &settings.token_type {
        Some(block) => vec![block.text.as_str()],
        None => grammar.terminals.ids().filter_map(|id| grammar.tag(id)).collect(),
    };
    let token_generics = written.used_by(&token_types);
    for (block, what, help) in [
        (
            &settings.location_type,
            "the type of spans",
            "let a span name its file by a number, not by a reference",
        ),
        (
            &settings.error_token,
            "the token of an error",
            "name a type that owns its data, such as `String`, and implement `From` for it",
        ),
    ] {
        let is_generic =
            |text| generics.occur_in(text) || !generics::free_lifetimes(text).is_empty();
        if let Some(block) = block.as_ref().filter(|block| is_generic(&block.text)) {
            faults.push(
                Diagnostic::error(format!("{what} cannot be generic")).at(block.span).help(help),
            );
        }
    }
    if let (Some(_), Some(derive)) = (&settings.token_type, &settings.token_derive) {
        let warning =
            Diagnostic::warning("with `api.token.type` there is no `Token` to derive for");
        faults.push(warning.at(derive.span).category("other"));
    }
    let error_type = error_type.to_owned();
    let passed = !faults.iter().any(Diagnostic::is_error);
    faults.sort_by_key(Diagnostic::span);
    diagnostics.append(&mut faults);
    passed.then_some(Typing {
        values,
        parameters,
        variants,
        patterns,
        starts,
        bindings,
        error_type,
        generics,
        token_generics,
    })
}
