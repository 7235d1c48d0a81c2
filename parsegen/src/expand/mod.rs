//! Turns resolved rules into plain ones, whose right sides hold only symbols.
//!
//! ```text
//! call: NAME '(' list(arg)[args] ')' { f($args) }
//!
//! instances   call: NAME '(' list(arg) ')'      list(arg): arg+ | %empty     arg+: arg | arg+ arg
//! inlining    call: NAME '(' arg+ ')' | NAME '(' ')'                         arg+: arg | arg+ arg
//! ```
//!
//! 1. [`instances`] and [`operators`] make a nonterminal of each call, operator and group.
//! 2. [`inlining`] writes such a nonterminal out in the rules that use it, so that the parser need
//!    not reduce it early. In a rule with too many, [`conflicts`] picks those that matter.
//! 3. [`actions`] joins the actions of what was written out into one.
//! 4. [`plain`] makes a nonterminal of each mid-rule action, and builds the [`Draft`].
//!
//! A grammar without this notation passes only through the last step. Every rule keeps the spans of
//! the text that it came from, and every new nonterminal has that text as its name.

mod actions;
mod conflicts;
mod cycles;
mod inlining;
mod instances;
mod operators;
mod plain;
mod print;
mod roles;
#[cfg(test)]
mod tests;
mod values;

use common::choice::Language;
use common::diagnostic::{Diagnostic, Diagnostics};
use common::index::IdVec;
use common::index_type;
use common::source::{Source, Span};
use rustc_hash::{FxHashMap, FxHashSet};

use crate::grammar::{Draft, Tag};
use crate::resolve::{EntryId, PartKind, Resolved, Rule, Symbols};
use crate::settings::{Settings, ValueType};
pub(crate) use print::transform;

/// Plain rules, with the symbols in the order of their numbers.
pub(crate) struct Expanded {
    pub(crate) draft: Draft,
    /// The new nonterminals that the handlers of `<*>` and `<>` do not reach: those that have no value,
    /// even in a C grammar without types, and those whose variant has a type that the user never named.
    pub(crate) exempt: FxHashSet<String>,
}

/// Gives `None` after an error that leaves nothing to expand, or past `max_symbols`.
pub(crate) fn expand(
    source: &Source,
    resolved: &Resolved,
    settings: &Settings,
    max_symbols: usize,
    diagnostics: &mut Diagnostics,
) -> Option<Expanded> {
    diagnostics.ok(cycles::check_calls(resolved))?;
    let mut budget = Budget { left: max_symbols, limit: max_symbols };
    let instantiated =
        diagnostics.ok(instances::instantiate(source, resolved, settings, &mut budget))??;
    diagnostics.ok(cycles::check_inlining(&instantiated))?;
    let faults = values::check(&instantiated);
    if !faults.is_empty() {
        faults.into_iter().for_each(|fault| diagnostics.push_once(fault));
        return None;
    }
    let mut variants = diagnostics.ok(inlining::Variants::new(&instantiated, &mut budget))?;
    diagnostics.ok(conflicts::write_out_culprits(&mut variants, &mut budget))?;
    let name = |&id: &EntryId| instantiated.symbols.name(id).to_owned();
    let is_built = |it: &&Production| it.author == Author::Operator && instantiated.has_variants();
    let built = instantiated.productions.iter().filter(is_built).map(|it| &it.left);
    let exempt = instantiated.valueless.iter().chain(built).map(name).collect();
    Some(Expanded { draft: plain::draft(&variants).0, exempt })
}

index_type! {
    struct ProductionId;
}

/// A rule in which every term has become one symbol.
struct Production {
    left: EntryId,
    rule: Rule<EntryId>,
    author: Author,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Author {
    /// The user wrote it for this nonterminal.
    User,
    /// The user wrote it with parameters.
    Template,
    /// It defines an operator, a group or a standard rule. Its action only builds a value.
    Operator,
}

/// When a nonterminal is written out in the rules that use it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Inlining {
    /// `%inline`
    Always,
    /// `?`, `*` and groups: unless that makes too many rules and avoids no conflict.
    WhereUseful,
}

/// The grammar after the first step.
struct Instantiated<'a> {
    source: &'a Source,
    resolved: &'a Resolved,
    settings: &'a Settings,
    /// The user's symbols, then the new nonterminals.
    symbols: Symbols,
    productions: IdVec<ProductionId, Production>,
    inlining: FxHashMap<EntryId, Inlining>,
    valueless: FxHashSet<EntryId>,
}

impl Instantiated<'_> {
    fn is_rust(&self) -> bool {
        self.settings.language == Language::Rust
    }

    fn has_variants(&self) -> bool {
        matches!(self.settings.value_type, ValueType::Variant)
    }

    /// Whether expansion made `symbol`.
    fn is_new(&self, symbol: EntryId) -> bool {
        symbol.index() >= self.resolved.symbols.entries.len()
    }

    /// The type of the value of `symbol`, if it has a value. In a C grammar without types, that is
    /// the empty string.
    fn value_type(&self, symbol: EntryId) -> Option<&str> {
        let is_plain_c = !self.is_rust()
            && !self.resolved.has_types
            && !matches!(self.settings.value_type, ValueType::Union | ValueType::Variant);
        let untagged = (is_plain_c && !self.valueless.contains(&symbol)).then_some("");
        self.symbols.tag(symbol).map(|tag| tag.text.as_str()).or(untagged)
    }

    /// Whether the value of the first part of `production` can be that of its left side.
    fn can_pass_first(&self, Production { left, rule, .. }: &Production) -> bool {
        let first = rule.parts.first().and_then(|part| match &part.kind {
            PartKind::Symbol(symbol) => self.value_type(*symbol),
            PartKind::Action(_, tag) => tag.as_ref().map(|tag| tag.text.as_str()),
        });
        self.value_type(*left).zip(first).is_some_and(|(left, first)| is_same_type(left, first))
    }
}

fn is_same_type(one: &str, other: &str) -> bool {
    Tag::key(one) == Tag::key(other)
}

/// How many more symbols expansion may write.
struct Budget {
    left: usize,
    limit: usize,
}

impl Budget {
    /// This many bytes of a name, a type or an action count as one symbol.
    const BYTES_PER_SYMBOL: usize = 32;

    /// Pays for what the text at `span` expands to.
    fn spend(&mut self, symbols: usize, span: Span) -> Result<(), Diagnostic> {
        self.left = self.left.checked_sub(symbols).ok_or_else(|| {
            Diagnostic::error(format!("the rules expand to more than {} symbols", self.limit))
                .label(span, "the limit was reached here")
                .help("--max-symbols raises the limit")
        })?;
        Ok(())
    }

    fn spend_bytes(&mut self, bytes: usize, span: Span) -> Result<(), Diagnostic> {
        self.spend(bytes / Self::BYTES_PER_SYMBOL, span)
    }
}

/// The size of the user's code in `rule`, which each copy of the rule repeats.
fn code_len<T>(rule: &Rule<T>) -> usize {
    rule.actions().map(|action| action.span.range().len()).sum()
}
