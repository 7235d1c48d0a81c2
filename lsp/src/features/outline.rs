//! The outline: tokens and rules, or a scanner's start conditions, named patterns and rules.

use lexgen::syntax::{ItemKind, RulePattern, Tree};
use lsp_types::{DocumentSymbol, DocumentSymbolResponse, SymbolInformation, SymbolKind};
use parsegen::{Source, Span};

use super::{Client, excerpt};
use crate::names::Index;
use crate::snapshot::Snapshot;

struct Entry {
    name: Span,
    /// It includes the name.
    whole: Span,
    kind: SymbolKind,
    detail: Option<String>,
}

#[allow(deprecated, reason = "the protocol's types have an obsolete field, and no default")]
pub(crate) fn outline(snapshot: &Snapshot, client: Client) -> DocumentSymbolResponse {
    let mut entries = match &snapshot.names().index {
        Index::Grammar(index) => of_grammar(&snapshot.source, index),
        Index::Scanner(index) => of_scanner(&snapshot.source, &index.tree),
    };
    entries.sort_by_key(|entry| entry.name);
    let named =
        entries.into_iter().map(|entry| (excerpt(snapshot.source.slice(entry.name)), entry));
    let named = named.filter(|(name, _)| !name.is_empty());
    if !client.has_nested_outline {
        let flat = |(name, Entry { whole, kind, .. })| SymbolInformation {
            name,
            kind,
            location: snapshot.location(whole),
            container_name: None,
            tags: None,
            deprecated: None,
        };
        return DocumentSymbolResponse::Flat(named.map(flat).collect());
    }
    let symbol = |(name, entry): (String, Entry)| DocumentSymbol {
        name,
        kind: entry.kind,
        detail: entry.detail,
        range: snapshot.range(entry.whole),
        selection_range: snapshot.range(entry.name),
        children: None,
        tags: None,
        deprecated: None,
    };
    DocumentSymbolResponse::Nested(named.map(symbol).collect())
}

fn of_grammar(source: &Source, index: &parsegen::Index) -> Vec<Entry> {
    let mut definitions: Vec<Span> =
        index.symbols.iter().flat_map(|symbol| &symbol.definitions).copied().collect();
    definitions.sort_unstable();
    let group_of = |name: Span| {
        let place = index.rules.partition_point(|rule| rule.left.span < name);
        index.rules.get(place).map(|rule| rule.group).unwrap_or_else(|| {
            // The index of a textbook's grammar has no rules. Each lasts up to the next.
            let next = definitions.get(definitions.partition_point(|&other| other <= name));
            let rest = Span { end: next.map_or(source.span().end, |next| next.start), ..name };
            Span { end: name.start + source.slice(rest).trim_end().len() as u32, ..name }
        })
    };
    let mut entries = Vec::new();
    for symbol in &index.symbols {
        let detail = symbol.value_type.as_deref().map(excerpt);
        let entry = |kind, name, whole: Span| Entry {
            name,
            whole: whole.to(name),
            kind,
            detail: detail.clone(),
        };
        let declaration =
            symbol.declarations.first().filter(|_| symbol.kind == parsegen::SymbolKind::Token);
        entries.extend(declaration.map(|&name| entry(SymbolKind::ENUM_MEMBER, name, name)));
        entries.extend(
            symbol.definitions.iter().map(|&it| entry(SymbolKind::FUNCTION, it, group_of(it))),
        );
    }
    entries
}

fn of_scanner(source: &Source, tree: &Tree) -> Vec<Entry> {
    let mut entries = Vec::new();
    for item in &tree.items {
        let (name, kind, detail) = match item.kind {
            ItemKind::Condition { is_exclusive, .. } => {
                (item.span, SymbolKind::NAMESPACE, Some(if is_exclusive { "%x" } else { "%s" }))
            }
            ItemKind::Definition { name, pattern, .. } => {
                (name, SymbolKind::CONSTANT, Some(source.slice(pattern)))
            }
            ItemKind::Rule {
                pattern: RulePattern::Text(pattern) | RulePattern::EndOfInput(pattern),
                ..
            } => (Span { start: item.span.start, ..pattern }, SymbolKind::FUNCTION, None),
            _ => continue,
        };
        entries.push(Entry { name, whole: item.span.to(name), kind, detail: detail.map(excerpt) });
    }
    entries
}
