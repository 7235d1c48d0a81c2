//! What can stand at a place of a scanner. As in the notation itself, the start of the line decides.

use lexgen::syntax::{CodePlace, ItemKind, RuleAction, Tree};
use lsp_types::CompletionItemKind as WordKind;

use super::{Offer, Word, typed};
use crate::features::Cursor;
use crate::names::{Kind, Role};
use crate::neighbours;
use crate::snapshot::touches;

const DIRECTIVES: [&str; 6] = ["%array", "%option", "%pointer", "%s", "%top", "%x"];
/// What comes before a start condition in C and in Rust.
const BEFORE_CONDITIONS: [&str; 4] = ["BEGIN", "begin", "push_state", "StartCondition::"];

pub(super) fn offer(cursor: Cursor, tree: &Tree) -> Offer {
    let offset = cursor.offset();
    let item = tree.items.iter().rfind(|item| item.span.start < offset);
    // Blanks that are typed after an action's last word are not yet a part of it.
    let line_start = cursor.snapshot.source.line_at(offset).start;
    match item.filter(|item| item.span.end > line_start).map(|item| &item.kind) {
        Some(ItemKind::Code { place: CodePlace::Comment, .. }) => return Offer::default(),
        Some(ItemKind::Code { .. }) => return in_code(cursor),
        Some(ItemKind::Rule { action: RuleAction::Code(code), .. })
            if code.start < offset && (code.start < code.end || !touches(*code, offset)) =>
        {
            return in_code(cursor);
        }
        _ => {}
    }
    let (line, word) = typed(cursor, "-");
    let start = line.trim_start();
    if start.starts_with("%option") {
        let (_, word) = typed(cursor, "-+");
        let names = lexgen::option_names().into_iter().filter(|_| !line.ends_with(['=', '"']));
        Offer::new(word, names.map(|name| Word::new(name, WordKind::PROPERTY)))
    } else if start == "%" {
        Offer::new(typed(cursor, "%").1, DIRECTIVES.map(Word::keyword))
    } else if line.ends_with('{') && !line.ends_with("\\{") && !start.starts_with('%') {
        Offer::new(word, declared(cursor, Kind::Pattern, WordKind::CONSTANT))
    } else if start.starts_with('<') && !start.contains('>') {
        Offer::new(word, conditions(cursor))
    } else {
        Offer::default()
    }
}

fn in_code(cursor: Cursor) -> Offer {
    let (line, word) = typed(cursor, "");
    let before = line.trim_end_matches([' ', '\t', '(']);
    if BEFORE_CONDITIONS.iter().any(|it| before.ends_with(it)) {
        return Offer::new(word, conditions(cursor));
    }
    let is_wanted = !word.is_empty() || before.ends_with("return") || before.ends_with("::");
    let grammar =
        is_wanted.then(|| neighbours::grammar_of(cursor.workspace, cursor.snapshot)).flatten();
    let symbols = grammar.iter().filter_map(|it| it.names().grammar()).flat_map(|it| &it.symbols);
    let mut words = Vec::new();
    for symbol in symbols {
        let is_begun = |it: &&String| !word.is_empty() && it.starts_with(word);
        let spelling = symbol.spellings.iter().find(is_begun).or(symbol.spellings.first());
        let detail = symbol.alias.as_deref().or(symbol.value_type.as_deref());
        words.extend(spelling.map(|it| Word::new(it, WordKind::ENUM_MEMBER).detail(detail)));
    }
    Offer::new(word, words)
}

fn conditions(cursor: Cursor) -> impl Iterator<Item = Word> {
    let initial = Word::new("INITIAL", WordKind::MODULE);
    [initial].into_iter().chain(declared(cursor, Kind::Condition, WordKind::MODULE))
}

fn declared(cursor: Cursor, kind: Kind, shown_as: WordKind) -> impl Iterator<Item = Word> {
    let names = cursor.snapshot.names();
    let definitions = names.occurrences.iter().filter(|it| it.role == Role::Definition);
    let entities = definitions.map(|it| names.entity(it.entity)).filter(move |it| it.kind == kind);
    entities.map(move |entity| Word::new(&entity.name, shown_as))
}
