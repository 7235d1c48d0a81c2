//! The names of a grammar: symbols, the parameters of rules, and named values.

use std::collections::HashMap;

use parsegen::{Source, Span, Symbol, SymbolKind};

use super::{Collector, EntityId, Form, Index, Kind, Names, Role};

impl Names {
    pub(crate) fn of_grammar(source: &Source, index: parsegen::Index) -> Self {
        let mut found = Collector::default();
        for symbol in index.symbols.iter().chain(&index.parameters) {
            add_symbol(&mut found, source, symbol);
        }
        add_values(&mut found, source, &index);
        Self { spelt: spellings(&index), ..found.finish(Index::Grammar(index)) }
    }
}

fn add_symbol(found: &mut Collector, source: &Source, symbol: &Symbol) {
    let (kind, declaration) = match symbol.kind {
        SymbolKind::Token => (Kind::Token, Role::Declaration),
        SymbolKind::Nonterminal => (Kind::Nonterminal, Role::Declaration),
        SymbolKind::Template => (Kind::Template, Role::Declaration),
        SymbolKind::Parameter => (Kind::Parameter, Role::Definition),
        _ => (Kind::Undefined, Role::Declaration),
    };
    let id = found.entity(kind, &symbol.name);
    for (spans, role) in [
        (&symbol.definitions, Role::Definition),
        (&symbol.declarations, declaration),
        (&symbol.uses, Role::Use),
    ] {
        for &span in spans {
            let written = source.slice(span);
            let is_name = written == symbol.name && !written.starts_with(['\'', '"', '‘', '“']);
            found.add(id, span, role, if is_name { Form::Name } else { Form::Literal });
        }
    }
    for &span in &symbol.uses_in_code {
        let place = symbol.spellings.iter().position(|it| it == source.slice(span));
        found.add(id, span, Role::Use, Form::Code(place.unwrap_or_default()));
    }
}

/// Adds each `[name]`, and each `$name`, which means either such a label or a symbol of the rule.
fn add_values(found: &mut Collector, source: &Source, index: &parsegen::Index) {
    // The alternatives of a group share the label of their left side.
    let mut labels: HashMap<Span, EntityId> = HashMap::new();
    let parts = index.rules.iter().flat_map(|rule| [&rule.left].into_iter().chain(&rule.right));
    for label in parts.filter_map(|part| part.label) {
        labels.entry(label).or_insert_with(|| {
            let id = found.entity(Kind::Value, source.slice(label));
            found.add(id, label, Role::Definition, Form::Name);
            id
        });
    }
    found.sort();
    let sorted = found.occurrences.len();
    for reference in index.rules.iter().flat_map(|rule| &rule.references) {
        let (Some(name), Some(target)) = (reference.name, reference.label.or(reference.target))
        else {
            continue;
        };
        // `item*` goes by `item`, and a call by the name of its rule.
        let place =
            found.occurrences[..sorted].binary_search_by_key(&target.start, |it| it.span.start);
        if let Ok(place) = place {
            found.add(found.occurrences[place].entity, name, Role::Use, Form::Reference);
        }
    }
}

/// One token's usual spelling goes before the same word as another's rarer one.
fn spellings(index: &parsegen::Index) -> HashMap<String, (EntityId, Form)> {
    let mut spelt = HashMap::new();
    for (id, symbol) in (0..).map(EntityId).zip(&index.symbols) {
        for (place, word) in symbol.spellings.iter().enumerate() {
            if place == 0 || !spelt.contains_key(word) {
                spelt.insert(word.clone(), (id, Form::Code(place)));
            }
        }
        if symbol.name.starts_with('\'') {
            spelt.insert(symbol.name.clone(), (id, Form::Literal));
        }
    }
    spelt
}
