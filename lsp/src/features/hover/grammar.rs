//! The cards of a grammar's symbols, named values and references.

use parsegen::{Associativity, Index, Rule, RulePart, Source, Span};

use super::Card;
use crate::features::target::Target;
use crate::features::{Cursor, excerpt};
use crate::names::Kind;
use crate::workspace::{Document, Workspace};

/// What `$3`, `$$`, `$name` or `@3` means.
pub(super) fn of_reference(cursor: Cursor, index: &Index) -> Option<(Span, Card)> {
    let (source, offset) = (&cursor.snapshot.source, cursor.offset());
    let (rule, reference) = (index.rule_at(offset)?, index.reference_at(offset)?);
    let what = if reference.is_location { "location" } else { "value" };
    let meant =
        reference.target.map_or("a symbol before this rule".to_owned(), |it| spelt(source, it));
    let mut card = Card::new(format!("{}: the {what} of {meant}", source.slice(reference.span)));
    card.row("type", reference.value_type.as_deref().map(excerpt));
    card.row("rule", marked_rule(source, rule, reference.target));
    Some((reference.span, card))
}

pub(super) fn of_name(workspace: &Workspace, target: &Target, index: &Index) -> Option<Card> {
    let (name, source) = (&target.entity().name, &target.home.source);
    let what = match target.entity().kind {
        Kind::Token => "token",
        Kind::Nonterminal => "nonterminal",
        Kind::Template => "rule with parameters",
        Kind::Parameter => return Some(Card::new(format!("parameter {name}"))),
        Kind::Value => return of_label(source, index, target.span),
        _ => return None,
    };
    let symbol = target.home.names().symbol(target.id)?;
    let mut card = Card::new(format!("{what} {name}"));
    card.row("alias", &symbol.alias);
    card.row("type", symbol.value_type.as_deref().map(excerpt));
    card.row(
        "precedence",
        symbol.precedence.map(|(level, it)| format!("{}, level {level}", directive(it))),
    );
    if let Some(document) = workspace.document(&target.home.uri) {
        add_sets(&mut card, document, name, target.entity().kind);
    }
    Some(card)
}

fn add_sets(card: &mut Card, document: &Document, name: &str, kind: Kind) {
    let Some(derived) = document.derivations.as_ref().and_then(|it| it.of(name)) else { return };
    let empty = || ["ε".to_owned()].into_iter();
    if kind == Kind::Nonterminal {
        card.row("FIRST", empty().filter(|_| derived.is_nullable).chain(derived.first));
    }
    card.row("FOLLOW", derived.follow);
    if let Some(sentence) = derived.sentence.filter(|_| kind == Kind::Nonterminal) {
        let is_empty = sentence.is_empty();
        card.row("shortest", empty().filter(|_| is_empty).chain(sentence));
    }
    if !document.are_derivations_current {
        card.row("", ["(the sets are those before the last edits)"]);
    }
}

fn of_label(source: &Source, index: &Index, label: Span) -> Option<Card> {
    let (rule, part) = index
        .rules
        .iter()
        .find_map(|rule| Some((rule, parts(rule).find(|part| part.label == Some(label))?)))?;
    let mut card =
        Card::new(format!("${}: the value of {}", source.slice(label), spelt(source, part.span)));
    card.row("type", part.value_type.as_deref().map(excerpt));
    card.row("rule", marked_rule(source, rule, Some(part.span)));
    Some(card)
}

/// `sum: sum '+' »term«`
fn marked_rule(source: &Source, rule: &Rule, marked: Option<Span>) -> Vec<String> {
    let word = |part: &RulePart| match spelt(source, part.span) {
        word if marked == Some(part.span) => format!("»{word}«"),
        word => word,
    };
    let mut words: Vec<String> = parts(rule).map(word).collect();
    words[0].push(':');
    words
}

fn parts(rule: &Rule) -> impl Iterator<Item = &RulePart> {
    [&rule.left].into_iter().chain(&rule.right)
}

fn spelt(source: &Source, part: Span) -> String {
    match source.slice(part) {
        action if action.starts_with('{') => "{…}".to_owned(),
        term => excerpt(term),
    }
}

fn directive(associativity: Associativity) -> &'static str {
    match associativity {
        Associativity::Left => "%left",
        Associativity::Right => "%right",
        Associativity::Nonassociative => "%nonassoc",
        _ => "%precedence",
    }
}
