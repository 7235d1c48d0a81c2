//! What can stand at a place of a grammar. The lexemes before it decide, since a half-typed
//! declaration or rule has no tree.

use std::collections::BTreeSet;

use lsp_types::CompletionItemKind as ItemKind;
use parsegen::{
    Index, Lexeme, LexemeKind, Notation, RulePart, Source, Symbol, SymbolKind, Vocabulary,
};

use super::{Offer, Word, typed};
use crate::features::Cursor;
use crate::snapshot::{FileKind, touches};

pub(super) fn offer(cursor: Cursor, index: &Index) -> Offer {
    if cursor.snapshot.kind != FileKind::Grammar(Notation::Bison) {
        return Offer::new(typed(cursor, "-<").1, symbols(cursor, index, |_| true));
    }
    let (source, offset) = (&cursor.snapshot.source, cursor.offset());
    let (line, word) = typed(cursor, ".-%");
    let begun = &index.lexemes[..index.lexemes.partition_point(|it| it.span.start < offset)];
    if let Some(last) = begun.last().filter(|last| holds(source, last, offset)) {
        let so_far = &source.text()[last.span.start as usize..offset as usize];
        match last.kind {
            LexemeKind::Comment | LexemeKind::Label => return Offer::default(),
            LexemeKind::Code | LexemeKind::Invalid if so_far.starts_with('{') => {
                return references(cursor, index, last);
            }
            LexemeKind::Code | LexemeKind::Literal => return Offer::default(),
            LexemeKind::Invalid if so_far.starts_with(['"', '\'']) || so_far.starts_with("%{") => {
                return Offer::default();
            }
            LexemeKind::Type if !so_far.contains('\n') => return types(index, &so_far[1..]),
            _ => {}
        }
    }
    if line.ends_with('<') {
        return types(index, word);
    }
    let before = &begun[..begun.partition_point(|it| it.span.start < offset - word.len() as u32)];
    if word.starts_with('%') {
        let Vocabulary { declarations, rule_directives, .. } = Vocabulary::default();
        let is_in_rules = before.iter().any(|it| it.kind == LexemeKind::Separator);
        let all = rule_directives.into_iter().filter(|_| is_in_rules).chain(declarations);
        return Offer::new(word, all.map(Word::keyword));
    }
    Offer::new(word, after(cursor, index, &directive(source, before)))
}

/// Whether the cursor is inside `lexeme`. At the end of one that was not closed, it is.
fn holds(source: &Source, lexeme: &Lexeme, offset: u32) -> bool {
    let is_open = match lexeme.kind {
        LexemeKind::Comment => !source.slice(lexeme.span).ends_with("*/"),
        kind => kind == LexemeKind::Invalid,
    };
    offset < lexeme.span.end || offset == lexeme.span.end && is_open
}

/// The directive that the lexemes `before` the cursor end in, with its arguments so far.
fn directive<'a>(source: &'a Source, before: &[Lexeme]) -> Vec<&'a str> {
    let ends_it = |it: &Lexeme| {
        matches!(it.kind, LexemeKind::Directive | LexemeKind::Separator)
            || [":", "|", ";"].contains(&source.slice(it.span))
    };
    let start =
        before.iter().rposition(ends_it).filter(|&at| before[at].kind == LexemeKind::Directive);
    let words =
        before[start.unwrap_or(before.len())..].iter().filter(|it| it.kind != LexemeKind::Comment);
    words.map(|it| source.slice(it.span)).collect()
}

/// What can follow a `directive` and its arguments. Without one, the cursor is in a rule.
fn after(cursor: Cursor, index: &Index, directive: &[&str]) -> Vec<Word> {
    let keywords = |words: &[&str]| words.iter().copied().map(Word::keyword).collect();
    let of_kinds = |kinds: &[SymbolKind]| symbols(cursor, index, |it| kinds.contains(&it.kind));
    let Vocabulary { variables, standard_rules, rule_directives, .. } = Vocabulary::default();
    match *directive {
        ["%define"] => {
            variables.iter().map(|(name, _)| Word::new(*name, ItemKind::PROPERTY)).collect()
        }
        ["%define", variable] => {
            variables.iter().find(|it| it.0 == variable).map_or_else(Vec::new, |it| keywords(&it.1))
        }
        ["%code"] => keywords(&["provides", "requires", "top"]),
        ["%language"] => keywords(&["\"c\"", "\"c++\"", "\"rust\""]),
        ["%define" | "%code" | "%language" | "%union" | "%expect" | "%rule" | "%inline", ..] => {
            Vec::new()
        }
        ["%dprec" | "%merge"] => Vec::new(),
        ["%prec"] => symbols(cursor, index, |it| it.precedence.is_some()),
        ["%token", ..] => of_kinds(&[SymbolKind::Undefined]),
        ["%start" | "%nterm", ..] => of_kinds(&[SymbolKind::Nonterminal]),
        ["%left" | "%right" | "%nonassoc" | "%precedence" | "%trivia" | "%missing", ..] => {
            of_kinds(&[SymbolKind::Token])
        }
        [first, ..] if !rule_directives.contains(&first) => {
            of_kinds(&[SymbolKind::Token, SymbolKind::Nonterminal])
        }
        _ => {
            let mut words =
                of_kinds(&[SymbolKind::Token, SymbolKind::Nonterminal, SymbolKind::Template]);
            words.extend(parameters(cursor, index));
            let built_in = standard_rules.iter().map(|(name, parameters)| {
                Word::new(*name, ItemKind::METHOD)
                    .detail(Some(&format!("{name}({})", parameters.join(", "))))
            });
            let is_hidden = |word: &Word| index.symbols.iter().any(|it| it.name == word.text);
            words.extend(built_in.chain([Word::keyword("error")]).filter(|word| !is_hidden(word)));
            words
        }
    }
}

/// The names and aliases of the symbols that are `wanted`, but for the one that is being typed.
fn symbols(cursor: Cursor, index: &Index, wanted: impl Fn(&Symbol) -> bool) -> Vec<Word> {
    let offset = cursor.offset();
    let is_known = |symbol: &&Symbol| symbol.spans().any(|span| !touches(span, offset));
    let mut words = Vec::new();
    for symbol in index.symbols.iter().filter(is_known).filter(|symbol| wanted(symbol)) {
        let kind = match symbol.kind {
            SymbolKind::Nonterminal => ItemKind::FUNCTION,
            SymbolKind::Template => ItemKind::METHOD,
            _ => ItemKind::ENUM_MEMBER,
        };
        words.push(Word::new(&symbol.name, kind).detail(symbol.value_type.as_deref()));
        words.extend(
            symbol.alias.iter().map(|alias| Word::new(alias, kind).detail(Some(&symbol.name))),
        );
    }
    words
}

/// Those of the rule that began last before the cursor.
fn parameters(cursor: Cursor, index: &Index) -> impl Iterator<Item = Word> {
    let offset = cursor.offset();
    let group = index.rules.iter().map(|rule| rule.group).rfind(|group| group.start < offset);
    let is_own =
        move |it: &&Symbol| group.is_some_and(|group| touches(group, it.declarations[0].start));
    index.parameters.iter().filter(is_own).map(|it| Word::new(&it.name, ItemKind::TYPE_PARAMETER))
}

/// The types that symbols have so far.
fn types(index: &Index, typed: &str) -> Offer {
    let types: BTreeSet<&str> =
        index.symbols.iter().filter_map(|it| it.value_type.as_deref()).collect();
    Offer::new(
        typed,
        types.into_iter().filter(|&it| it != typed).map(|it| Word::new(it, ItemKind::STRUCT)),
    )
}

/// After a `$` or an `@` in `action`: the left side, and each part of the rule before the action.
fn references(cursor: Cursor, index: &Index, action: &Lexeme) -> Offer {
    let (source, (_, word)) = (&cursor.snapshot.source, typed(cursor, "$@"));
    let word = &word[word.find(['$', '@']).unwrap_or(word.len())..];
    let Some(sign) = word.chars().next() else { return Offer::default() };
    let start = action.span.start;
    let is_declaration = index.declarations.iter().any(|&span| touches(span, start + 1));
    let rule =
        index.rules.iter().rfind(|rule| rule.span.start <= start).filter(|_| !is_declaration);
    let Some(rule) = rule else {
        return Offer::new(word, [Word::new(format!("{sign}$"), ItemKind::VARIABLE)]);
    };
    let is_midrule = rule.right.iter().any(|part| part.span == action.span);
    let own = rule.right.iter().find(|part| part.span == action.span).unwrap_or(&rule.left);
    let visible = rule.right.iter().take_while(|part| part.span.end <= start);
    let numbered = visible.zip(1..).map(|(part, number): (_, u32)| (part, number.to_string()));
    let parts: Vec<(&RulePart, String)> =
        [(own, "$".to_owned())].into_iter().chain(numbered).collect();

    let name_of = |part: &RulePart| {
        let name =
            source.slice(part.label.unwrap_or(part.span)).split(['(', '?', '*', '+']).next()?;
        name.starts_with(|first: char| first.is_ascii_alphabetic() || first == '_').then_some(name)
    };
    let mut names: Vec<&str> = parts.iter().filter_map(|(part, _)| name_of(part)).collect();
    names.extend(name_of(&rule.left).filter(|_| is_midrule));
    names.sort_unstable();
    let is_unique =
        |name: &&str| names.get(names.partition_point(|it| it < name) + 1) != Some(name);
    let mut words = Vec::new();
    for (part, number) in parts {
        let value_type = part.value_type.as_ref().map(|it| format!(" <{it}>")).unwrap_or_default();
        let detail = format!("{}{value_type}", source.slice(part.span));
        let name = name_of(part).filter(is_unique).map(|name| match name.contains(['.', '-']) {
            true => format!("[{name}]"),
            false => name.to_owned(),
        });
        let word =
            |text| Word::new(format!("{sign}{text}"), ItemKind::VARIABLE).detail(Some(&detail));
        words.extend([number].into_iter().chain(name).map(word));
    }
    Offer::new(word, words)
}
