//! The rules, types and actions that `?`, `*`, `+` and groups stand for.
//!
//! | Term | Rules | Value in Rust | Value in C |
//! |---|---|---|---|
//! | `X?` | `X \| %empty` | `Option<T>`, or `bool` | that of `X`, or zero |
//! | `X*` | `X+ \| %empty` | `Vec<T>`, or a count | none |
//! | `X+` | `X \| X+ X` | the same | none |
//! | `(a b \| c)` | `a b \| c` | those that there are, in a tuple if several | the one that there is |
//!
//! C++ variants have the values of Rust, as `std::optional`, `std::vector` and `std::tuple`.

use common::diagnostic::Diagnostic;
use common::source::Span;

use super::actions::{c_variable, code};
use super::instances::{Construct, Instantiator};
use super::{Author, Inlining, Production, is_same_type};
use crate::grammar::{Origin, Rivalry, SemanticAction, Tag};
use crate::resolve::{EntryId, Part, PartKind, Rule};

/// The code that builds a list. In Rust it goes through `yy_parser`, as the user may have other such
/// names, and may lack `std`.
struct ListCode {
    value_type: String,
    /// The items have no value, so the list is their number.
    is_count: bool,
    /// It is C++ otherwise, where `$$` starts as an empty list or as zero.
    is_rust: bool,
}

impl ListCode {
    fn empty(&self) -> &'static str {
        match (self.is_rust, self.is_count) {
            (true, true) => "{ 0 }",
            (true, false) => "{ yy_parser::Vec::new() }",
            (false, _) => "{ }",
        }
    }

    /// The action that makes a list of `$1`.
    fn single(&self) -> &'static str {
        match (self.is_rust, self.is_count) {
            (true, true) => "{ 1 }",
            (true, false) => "{ yy_parser::Vec::from([$1]) }",
            (false, true) => "{ $$ = 1; }",
            (false, false) => "{ $$.push_back(std::move($1)); }",
        }
    }

    /// The action that adds `$item` to the list that the expression `before` gives.
    fn longer(&self, before: &str, item: usize) -> String {
        match (self.is_rust, self.is_count) {
            (true, true) => format!("{{ {before} + 1 }}"),
            (true, false) => format!(
                "{{ let mut yy_items = {before}; yy_parser::push(&mut yy_items, ${item}); yy_items }}"
            ),
            (false, true) => format!("{{ $$ = {before} + 1; }}"),
            (false, false) => {
                format!("{{ $$ = std::move({before}); $$.push_back(std::move(${item})); }}")
            }
        }
    }
}

impl Instantiator<'_, '_> {
    pub(super) fn optional(
        &mut self,
        item: EntryId,
        name: String,
        span: Span,
    ) -> Result<EntryId, Diagnostic> {
        let (value_type, present, absent) = match self.grammar.value_type(item) {
            Some(inner) if self.grammar.is_rust() => (
                Some(format!("yy_parser::Option<{inner}>")),
                Some("{ yy_parser::Some($1) }"),
                Some("{ yy_parser::None }".to_owned()),
            ),
            None if self.grammar.is_rust() => {
                (Some("yy_parser::bool".to_owned()), Some("{ true }"), Some("{ false }".to_owned()))
            }
            Some(inner) if self.grammar.has_variants() => (
                Some(format!("std::optional<{inner}>")),
                Some("{ $$.emplace(std::move($1)); }"),
                Some("{ }".to_owned()),
            ),
            None if self.grammar.has_variants() => {
                (Some("bool".to_owned()), Some("{ $$ = true; }"), Some("{ }".to_owned()))
            }
            Some(tag) => {
                let (c_type, zero) = c_variable(self.grammar.settings, "yymx_zero", tag);
                let action = format!("{{ static {c_type} yymx_zero; $$ = {zero}; }}");
                (Some(tag.to_owned()), None, Some(action))
            }
            None => (None, None, None),
        };
        let id = self.nonterminal(name, value_type, span)?;
        if !self.grammar.has_variants() {
            let entries = &mut self.grammar.symbols.entries;
            entries[id].info.value.destructor = entries[item].info.value.destructor.clone();
        }
        self.grammar.inlining.insert(id, Inlining::WhereUseful);
        self.add_rule(id, &[item], present, span)?;
        self.add_rule(id, &[], absent.as_deref(), span)?;
        Ok(id)
    }

    pub(super) fn list(
        &mut self,
        item: EntryId,
        separator: Option<EntryId>,
        name: String,
        span: Span,
    ) -> Result<EntryId, Diagnostic> {
        let inner_name = match separator {
            Some(separator) => {
                format!("separated_nonempty_list({})", self.names(&[separator, item], ", ", span)?)
            }
            None => self.names(&[item], "", span)? + "+",
        };
        let nonempty = Construct::List { item, separator, may_be_empty: false };
        let nonempty = self.intern(nonempty, inner_name, span)?;
        let code = self.list_code(item);
        let empty = code.as_ref().map(ListCode::empty);
        let id = self.nonterminal(name, code.map(|code| code.value_type), span)?;
        self.grammar.inlining.insert(id, Inlining::WhereUseful);
        self.add_rule(id, &[nonempty], None, span)?;
        self.add_rule(id, &[], empty, span)?;
        Ok(id)
    }

    /// An LR parser takes a list from the left, in constant space.
    pub(super) fn nonempty_list(
        &mut self,
        item: EntryId,
        separator: Option<EntryId>,
        name: String,
        span: Span,
    ) -> Result<EntryId, Diagnostic> {
        let code = self.list_code(item);
        let id = self.nonterminal(name, code.as_ref().map(|code| code.value_type.clone()), span)?;
        let next: Vec<EntryId> = separator.into_iter().chain([item]).collect();
        if self.grammar.settings.top_down {
            self.top_down_list(id, &next, code, span)?;
            return Ok(id);
        }
        self.add_rule(id, &[item], code.as_ref().map(ListCode::single), span)?;
        let longer = [&[id], &next[..]].concat();
        self.add_rule(
            id,
            &longer,
            code.map(|code| code.longer("$1", longer.len())).as_deref(),
            span,
        )?;
        Ok(id)
    }

    /// An LL(1) parser takes a list from the right, by a tail recursion that runs as a loop. In
    /// Rust each round takes the items so far from `$0`, and leaves them for the next:
    ///
    /// ```text
    /// X+: first(X+) rest(X+)      rest(X+): next(X+) rest(X+) | %empty
    /// ```
    fn top_down_list(
        &mut self,
        list: EntryId,
        next: &[EntryId],
        code: Option<ListCode>,
        span: Span,
    ) -> Result<(), Diagnostic> {
        const SO_FAR: &str = "::core::mem::take($0)";
        let (name, item) = (self.names(&[list], "", span)?, next[next.len() - 1]);
        let value_type = code.as_ref().map(|code| code.value_type.clone());
        let mut part = |role| self.nonterminal(format!("{role}({name})"), value_type.clone(), span);
        let rest = part("rest")?;
        let Some(code) = code else {
            self.add_rule(list, &[item, rest], None, span)?;
            self.add_rule(rest, &[next, &[rest]].concat(), None, span)?;
            return self.add_rule(rest, &[], None, span);
        };
        let (first, later) = (part("first")?, part("next")?);
        self.add_rule(list, &[first, rest], Some("{ $2 }"), span)?;
        self.add_rule(first, &[item], Some(code.single()), span)?;
        self.add_rule(rest, &[later, rest], Some("{ $2 }"), span)?;
        self.add_rule(rest, &[], Some(&format!("{{ {SO_FAR} }}")), span)?;
        self.add_rule(later, next, Some(&code.longer(SO_FAR, next.len())), span)
    }

    /// `None` in C, where a list has no value.
    fn list_code(&self, item: EntryId) -> Option<ListCode> {
        let (inner, is_rust) = (self.grammar.value_type(item), self.grammar.is_rust());
        let value_type = match (inner, is_rust) {
            (Some(inner), true) => format!("yy_parser::Vec<{inner}>"),
            (None, true) => "yy_parser::usize".to_owned(),
            _ if !self.grammar.has_variants() => return None,
            (Some(inner), false) => format!("std::vector<{inner}>"),
            (None, false) => "std::size_t".to_owned(),
        };
        Some(ListCode { value_type, is_count: inner.is_none(), is_rust })
    }

    /// A group has a value only if all its alternatives have one of the same type.
    pub(super) fn group(
        &mut self,
        alternatives: &[Vec<EntryId>],
        chosen: Option<usize>,
        name: String,
        span: Span,
    ) -> Result<EntryId, Diagnostic> {
        let types = alternatives.iter().flatten().filter_map(|&id| self.grammar.value_type(id));
        self.budget.spend_bytes(types.map(str::len).sum(), span)?;
        let values: Option<Vec<(String, Option<String>)>> =
            alternatives.iter().map(|symbols| self.sequence_value(symbols, chosen)).collect();
        let values = values.filter(|all| all.iter().all(|one| is_same_type(&one.0, &all[0].0)));
        let id = self.nonterminal(name, values.as_ref().map(|all| all[0].0.clone()), span)?;
        self.grammar.inlining.insert(id, Inlining::WhereUseful);
        for (index, symbols) in alternatives.iter().enumerate() {
            let action = values.as_ref().and_then(|all| all[index].1.as_deref());
            self.add_rule(id, symbols, action, span)?;
        }
        Ok(id)
    }

    /// The type of the value of `symbols`, and the action that gives it, if one is needed.
    fn sequence_value(
        &self,
        symbols: &[EntryId],
        chosen: Option<usize>,
    ) -> Option<(String, Option<String>)> {
        let typed = |(index, &symbol): (usize, &EntryId)| {
            let value_type = self.grammar.value_type(symbol)?;
            // In a grammar without types every symbol has a value, but that of `','` is not meant.
            let is_literal = self.grammar.symbols.name(symbol).starts_with(['\'', '"']);
            let is_meant = !(value_type.is_empty() && is_literal && symbols.len() > 1);
            chosen.map_or(is_meant, |chosen| chosen == index).then_some((index + 1, value_type))
        };
        let (positions, types): (Vec<usize>, Vec<&str>) =
            symbols.iter().enumerate().filter_map(typed).unzip();
        let action = match (&positions[..], self.grammar.is_rust()) {
            ([1], _) => None,
            ([only], true) => Some(format!("{{ ${only} }}")),
            ([only], false) if self.grammar.has_variants() => {
                Some(format!("{{ $$ = std::move(${only}); }}"))
            }
            ([_, _, ..], false) if self.grammar.has_variants() => {
                let values = Vec::from_iter(positions.iter().map(|it| format!("std::move(${it})")));
                let action = format!("{{ $$ = std::make_tuple({}); }}", values.join(", "));
                return Some((format!("std::tuple<{}>", types.join(", ")), Some(action)));
            }
            ([only], false) => Some(format!("{{ $$ = ${only}; }}")),
            ([], _) | (_, false) => return None,
            (_, true) => {
                let values: Vec<String> = positions.iter().map(|it| format!("${it}")).collect();
                let action = format!("{{ ({}) }}", values.join(", "));
                return Some((format!("({})", types.join(", ")), Some(action)));
            }
        };
        Some((types[0].to_owned(), action))
    }

    fn nonterminal(
        &mut self,
        name: String,
        value_type: Option<String>,
        span: Span,
    ) -> Result<EntryId, Diagnostic> {
        self.budget.spend_bytes(value_type.as_ref().map_or(0, String::len), span)?;
        let has_value = value_type.is_some();
        let tag = value_type.filter(|text| !text.is_empty()).map(|text| Tag { text, span });
        let id = self.grammar.symbols.add_nonterminal(name, Origin::Named, tag, span);
        self.grammar.valueless.extend((!has_value).then_some(id));
        Ok(id)
    }

    fn add_rule(
        &mut self,
        left: EntryId,
        right: &[EntryId],
        action: Option<&str>,
        span: Span,
    ) -> Result<(), Diagnostic> {
        self.budget.spend(right.len() + 1, span)?;
        let expected = Default::default();
        let part = |&symbol| Part { kind: PartKind::Symbol(symbol), span, label: None, expected };
        let rule = Rule {
            left: (span, None),
            parts: right.iter().map(part).collect(),
            action: action.map(|text| SemanticAction {
                parts: code(text, span),
                span,
                is_predicate: false,
            }),
            precedence: None,
            expected,
            rivalry: Rivalry::default(),
            span,
        };
        self.operator_rules.push(Production { left, rule, author: Author::Operator });
        Ok(())
    }
}
