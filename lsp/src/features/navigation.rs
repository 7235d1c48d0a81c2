//! Going to a definition, a declaration or a scanner's rule, and listing references.

use lsp_types::{DocumentHighlight, DocumentHighlightKind, Location};

use super::Cursor;
use super::target::Target;
use crate::names::{Form, Kind, Occurrence, Role};

/// The rules of a nonterminal, the first declaration of a token, or the symbol that `$3` means.
pub(crate) fn definitions(cursor: Cursor) -> Vec<Location> {
    let index = cursor.snapshot.names().grammar();
    if let Some(reference) = index.and_then(|index| index.reference_at(cursor.offset())) {
        let meant = reference.name.and(reference.label).or(reference.target);
        return meant.map(|span| cursor.snapshot.location(span)).into_iter().collect();
    }
    let Some(target) = Target::at(cursor) else { return Vec::new() };
    let mut found = places(&target, Role::Definition);
    if found.is_empty() {
        found.extend(places(&target, Role::Declaration).into_iter().take(1));
    }
    // A character needs no declaration, so from a scanner the way leads to its first use.
    if found.is_empty() && target.home.uri != cursor.snapshot.uri {
        found.extend(target.occurrences_at_home().take(1).map(|it| target.home.location(it.span)));
    }
    found
}

/// A symbol's places in `%token`, `%type` and their like, or else its definitions.
pub(crate) fn declarations(cursor: Cursor) -> Vec<Location> {
    let found = Target::at(cursor).map(|target| places(&target, Role::Declaration));
    found.filter(|found| !found.is_empty()).unwrap_or_else(|| definitions(cursor))
}

/// Where the scanners name a token. For anything else, its definitions.
pub(crate) fn implementations(cursor: Cursor) -> Vec<Location> {
    match Target::at(cursor) {
        Some(target) if target.entity().kind == Kind::Token => in_scanners(cursor, &target),
        _ => definitions(cursor),
    }
}

pub(crate) fn references(cursor: Cursor, with_declarations: bool) -> Vec<Location> {
    let Some(target) = Target::at(cursor) else { return Vec::new() };
    let own = target.occurrences_at_home().filter(|it| with_declarations || it.role == Role::Use);
    own.map(|it| target.home.location(it.span)).chain(in_scanners(cursor, &target)).collect()
}

/// The references within the cursor's file.
pub(crate) fn highlights(cursor: Cursor) -> Vec<DocumentHighlight> {
    let highlight = |Occurrence { span, role, .. }| DocumentHighlight {
        range: cursor.snapshot.range(span),
        kind: Some(match role {
            Role::Use => DocumentHighlightKind::READ,
            _ => DocumentHighlightKind::WRITE,
        }),
    };
    let found = Target::at(cursor).map(|target| target.occurrences_in(cursor.snapshot));
    found.into_iter().flatten().map(highlight).collect()
}

/// An alias is left out if the name stands before it.
fn places(target: &Target, role: Role) -> Vec<Location> {
    let mut found: Vec<_> = target.occurrences_at_home().filter(|it| it.role == role).collect();
    let line = |it: &Occurrence| target.home.source.line_at(it.span.start);
    found.dedup_by(|later, earlier| later.form == Form::Literal && line(later) == line(earlier));
    found.iter().map(|it| target.home.location(it.span)).collect()
}

fn in_scanners(cursor: Cursor, target: &Target) -> Vec<Location> {
    let mut found = Vec::new();
    for scanner in target.scanners(cursor.workspace) {
        found.extend(target.occurrences_in(&scanner).iter().map(|it| scanner.location(it.span)));
    }
    found
}
