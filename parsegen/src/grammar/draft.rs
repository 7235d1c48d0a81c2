//! A grammar whose symbols are still names: what readers produce, and what edits change.

use std::sync::Arc;

/// A token goes by its name here, even where the source has its alias.
pub(crate) use common::notation::Mention;
use common::source::Span;

use super::{NonterminalInfo, SemanticAction, Tag, TerminalInfo};

/// Named rules, and declarations for as many of the names as need one.
///
/// An undeclared name is a nonterminal if it has a rule, and a terminal otherwise. Such names are
/// numbered after the declared ones, in order of appearance.
#[derive(Clone, Debug)]
pub(crate) struct Draft {
    /// In the order of their numbers. The first three are `$end`, `error` and `$undefined`.
    pub(crate) terminals: Vec<TerminalInfo>,
    /// In the order of their numbers, without `$accept`.
    pub(crate) nonterminals: Vec<NonterminalInfo>,
    /// If there is none, the first left side is the start symbol.
    pub(crate) starts: Vec<Mention>,
    pub(crate) rules: Vec<DraftRule>,
    /// False after `%no-default-prec`: only `%prec` gives a rule a precedence.
    pub(crate) default_precedence: bool,
    /// `api.token.raw`: the code of a token is its number.
    pub(crate) raw_codes: bool,
}

impl Draft {
    /// A grammar of plain rules, without declarations.
    pub(crate) fn new(rules: Vec<DraftRule>) -> Self {
        let built_in = |name| TerminalInfo::named(name, Span::default());
        let mut terminals = Vec::from(["$end", "error", "$undefined"].map(built_in));
        terminals[0].code = Some(0);
        Self {
            terminals,
            nonterminals: Vec::new(),
            starts: Vec::new(),
            rules,
            default_precedence: true,
            raw_codes: false,
        }
    }

    /// A grammar for a test, as in `E -> E + n | n; X -> | x`.
    #[cfg(test)]
    pub(crate) fn of(text: &str) -> Self {
        let mut rules = Vec::new();
        for (left, rights) in text.split(';').filter_map(|group| group.split_once("->")) {
            let rule = |right: &str| DraftRule::plain(left.trim(), right.split_whitespace());
            rules.extend(rights.split('|').map(rule));
        }
        Self::new(rules)
    }
}

/// One alternative.
#[derive(Clone, Debug, Default)]
pub(crate) struct DraftRule {
    pub(crate) left: Mention,
    pub(crate) right: Vec<Mention>,
    /// The token of `%prec`.
    pub(crate) precedence: Option<Mention>,
    pub(crate) action: Option<SemanticAction>,
    pub(crate) expected: ExpectedConflicts,
    pub(crate) rivalry: Rivalry,
    /// The right side with its action. For an empty one, `%empty` or the `:` or `|` before it.
    pub(crate) span: Span,
    /// It comes from an operator, a group or a call, or has one written out in it. Its spans then
    /// tell where it came from, but its symbols do not match the text at `span` one to one.
    pub(crate) is_expanded: bool,
    /// If it is a variant, the symbols of the alternative that it comes from: `NAME ('=' expr)?`.
    pub(crate) variant_of: Option<Arc<str>>,
    /// One for each symbol of `right`, or none if no symbol has a role.
    pub(crate) roles: Vec<Role>,
}

/// What a symbol of a rule stands for, which syntax trees and messages must know even where the
/// part that it came from has been written out.
#[derive(Clone, Debug, Default)]
pub(crate) struct Role {
    /// The `[name]` on the symbol, or else on the innermost part that it came from, and its place.
    pub(crate) field: Option<Mention>,
    /// The `%label` of an inline rule that begins with the symbol, and whether that has no other.
    pub(crate) caption: Option<(String, bool)>,
}

/// The conflicts that a rule says it takes part in.
#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct ExpectedConflicts {
    /// `%expect`.
    pub(crate) shift_reduce: Option<usize>,
    /// `%expect-rr`.
    pub(crate) reduce_reduce: Option<usize>,
}

/// How a GLR parser settles between this rule and another that derives the same text.
#[derive(Clone, Debug, Default)]
pub(crate) struct Rivalry {
    /// `%dprec`: the greater number wins.
    pub(crate) dprec: Option<u32>,
    /// `%merge`: the function that joins the two values.
    pub(crate) merger: Option<Tag>,
}

impl DraftRule {
    /// A rule that stands nowhere in the source.
    #[cfg(test)]
    pub(crate) fn plain(
        left: impl Into<String>,
        right: impl IntoIterator<Item = impl Into<String>>,
    ) -> Self {
        let right = right.into_iter().map(|name| Mention::new(name, Span::default())).collect();
        Self { left: Mention::new(left, Span::default()), right, ..Self::default() }
    }
}
