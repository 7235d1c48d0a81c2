//! What the cursor points at, and all its places, in this file and in those beside it.

use std::sync::Arc;

use parsegen::Span;

use super::Cursor;
use crate::names::{Entity, EntityId, Kind, Occurrence, Role};
use crate::neighbours;
use crate::snapshot::{FileKind, Snapshot};
use crate::workspace::Workspace;

pub(super) struct Target {
    /// The file that has the entity. For a token in a scanner, that is its grammar if there is one.
    pub(super) home: Arc<Snapshot>,
    pub(super) id: EntityId,
    /// The name at the cursor.
    pub(super) span: Span,
}

impl Target {
    pub(super) fn at(cursor: Cursor) -> Option<Self> {
        let (snapshot, offset) = (cursor.snapshot, cursor.offset());
        let in_grammar = snapshot.names().token_word_at(offset).and_then(|span| {
            let home = neighbours::grammar_of(cursor.workspace, snapshot)?;
            let (id, _) = home.names().token_spelt(snapshot.source.slice(span))?;
            Some(Self { home, id, span })
        });
        in_grammar.or_else(|| {
            let Occurrence { entity, span, .. } = snapshot.names().at(offset)?;
            Some(Self { home: snapshot.clone(), id: entity, span })
        })
    }

    pub(super) fn entity(&self) -> &Entity {
        self.home.names().entity(self.id)
    }

    pub(super) fn occurrences_at_home(&self) -> impl Iterator<Item = Occurrence> + Clone {
        self.home.names().occurrences_of(self.id)
    }

    /// The scanners that may mention it.
    pub(super) fn scanners(&self, workspace: &Workspace) -> Vec<Arc<Snapshot>> {
        let is_followed = self.entity().kind == Kind::Token && self.home.kind != FileKind::Scanner;
        if is_followed { neighbours::scanners_of(workspace, &self.home) } else { Vec::new() }
    }

    /// Its occurrences in its home, or in one of its [`scanners`](Self::scanners).
    pub(super) fn occurrences_in(&self, file: &Snapshot) -> Vec<Occurrence> {
        if file.uri == self.home.uri {
            return self.occurrences_at_home().collect();
        }
        let mention = |&span: &Span| {
            let (entity, form) = self.home.names().token_spelt(file.source.slice(span))?;
            (entity == self.id).then_some(Occurrence { span, entity, role: Role::Use, form })
        };
        file.names().token_words.iter().filter_map(mention).collect()
    }
}
