//! The cards of a scanner's patterns and start conditions.

use lexgen::syntax::{ItemKind, RulePattern, Tree};
use parsegen::Span;

use super::Card;
use crate::features::target::Target;
use crate::features::{Cursor, excerpt};
use crate::names::{Kind, Role};
use crate::snapshot::{Generator, Snapshot, touches};

pub(super) fn of_name(target: &Target, tree: &Tree) -> Option<Card> {
    let name = &target.entity().name;
    let definition = target.occurrences_at_home().find(|it| it.role == Role::Definition);
    let item =
        definition.and_then(|it| tree.items.iter().rfind(|item| touches(item.span, it.span.start)));
    let scope = match (target.entity().kind, item.map(|item| &item.kind)) {
        (Kind::Pattern, Some(&ItemKind::Definition { pattern, .. })) => {
            let mut card = Card::new(format!("pattern {name}"));
            card.row("is", [excerpt(target.home.source.slice(pattern))]);
            return Some(with_samples(card, &target.home, tree, pattern));
        }
        (Kind::Condition, Some(ItemKind::Condition { is_exclusive: true, .. })) => {
            "exclusive: only the rules that name it hold"
        }
        (Kind::Condition, Some(_)) => "inclusive: the rules that name no condition hold too",
        (Kind::Condition, None) if name == "INITIAL" => "inclusive: the scanner begins in it",
        _ => return None,
    };
    Some(Card::new(format!("start condition {name}\n{scope}")))
}

/// The pattern of the rule or the definition at the cursor.
pub(super) fn of_pattern(cursor: Cursor, tree: &Tree) -> Option<(Span, Card)> {
    let offset = cursor.offset();
    let pattern = tree.items.iter().find_map(|item| match item.kind {
        ItemKind::Definition { pattern, .. }
        | ItemKind::Rule { pattern: RulePattern::Text(pattern), .. } => {
            touches(pattern, offset).then_some(pattern)
        }
        _ => None,
    })?;
    let card = Card::new(format!("pattern {}", excerpt(cursor.snapshot.source.slice(pattern))));
    Some((pattern, with_samples(card, cursor.snapshot, tree, pattern)))
}

fn with_samples(mut card: Card, scanner: &Snapshot, tree: &Tree, pattern: Span) -> Card {
    if let Generator::Lexgen(options) = &scanner.generator
        && let Some(samples) = lexgen::samples(&scanner.source, options, tree, pattern)
    {
        let nothing = samples.matches.is_empty().then(|| "nothing".to_owned());
        card.row("matches", samples.matches.iter().map(|text| quoted(text)).chain(nothing));
        card.row("before", samples.context.as_deref().map(quoted));
    }
    card
}

/// `text` as a string of a pattern has it. A long one is cut short.
fn quoted(text: &[u8]) -> String {
    const LONGEST: usize = 60;
    let mut pieces = text.utf8_chunks().flat_map(|chunk| {
        let characters = chunk.valid().chars().map(|character| match u8::try_from(character) {
            Ok(b'\'') => "'".to_owned(),
            Ok(byte @ ..0x80) => byte.escape_ascii().to_string(),
            _ => character.escape_debug().to_string(),
        });
        characters.chain(chunk.invalid().iter().map(|byte| byte.escape_ascii().to_string()))
    });
    let shown: String = pieces.by_ref().take(LONGEST).collect();
    format!("\"{shown}\"{}", pieces.next().map_or("", |_| "…"))
}
