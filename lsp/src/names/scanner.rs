//! The names of a scanner: named patterns, start conditions and the tokens that it returns.

use lexgen::SymbolKind;

use super::{Collector, Form, Index, Kind, Names, Role};

impl Names {
    pub(super) fn of_scanner(index: lexgen::Index) -> Self {
        let (mut found, mut words) = (Collector::default(), index.token_words.clone());
        for symbol in &index.symbols {
            let kind = match symbol.kind {
                SymbolKind::Definition => Kind::Pattern,
                SymbolKind::Condition => Kind::Condition,
                _ => Kind::Token,
            };
            let id = found.entity(kind, &symbol.name);
            symbol
                .declaration
                .iter()
                .for_each(|&it| found.add(id, it, Role::Definition, Form::Name));
            symbol.uses.iter().for_each(|&it| found.add(id, it, Role::Use, Form::Name));
            words.extend(symbol.uses.iter().filter(|_| kind == Kind::Token));
        }
        let names = found.finish(Index::Scanner(index));
        words.sort_unstable();
        words.dedup();
        words.retain(|word| {
            let own = names.at(word.start).filter(|it| it.span == *word);
            own.is_none_or(|it| names.entity(it.entity).kind == Kind::Token)
        });
        Self { token_words: words, ..names }
    }
}
