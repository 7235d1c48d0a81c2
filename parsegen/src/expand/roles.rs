//! Carries names and labels over to the symbols of a variant. In the variant `a: X '=' Y` of
//! `a: X ('=' Y)?[value]`, both `'='` and `Y` come from the part that is named `value`.

use super::inlining::Piece;
use super::{Instantiated, ProductionId};
use crate::grammar::{Mention, Role};

/// The roles of the symbols that the `pieces` of a variant of `host` keep; none if none has one.
pub(super) fn of(grammar: &Instantiated, host: ProductionId, pieces: &[Piece]) -> Vec<Role> {
    let mut roles = Vec::new();
    add(grammar, host, &mut pieces.iter(), &mut roles);
    let is_needed = |role: &Role| role.field.is_some() || role.caption.is_some();
    if roles.iter().any(is_needed) { roles } else { Vec::new() }
}

fn add(
    grammar: &Instantiated,
    production: ProductionId,
    pieces: &mut std::slice::Iter<Piece>,
    roles: &mut Vec<Role>,
) {
    for part in &grammar.productions[production].rule.parts {
        let first = roles.len();
        if let Some(&Piece::WrittenOut(inner)) = pieces.next() {
            add(grammar, inner, pieces, roles);
            let caption = &grammar.symbols.entries[grammar.productions[inner].left].info.caption;
            if let (Some(caption), [opening, others @ ..]) = (caption, &mut roles[first..]) {
                opening.caption = Some((caption.clone(), others.is_empty()));
            }
        } else {
            roles.push(Role::default());
        }
        if let Some(span) = part.label.filter(|_| grammar.settings.lossless_tree) {
            let name = grammar.source.slice(span);
            for role in &mut roles[first..] {
                role.field.get_or_insert_with(|| Mention::new(name, span));
            }
        }
    }
}
