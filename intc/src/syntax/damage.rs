//! Where repair has had to guess, so that the checker keeps quiet about what may be its work.
//!
//! `bool done;` is repaired as `bool; done;`. To say next that neither name is declared would help
//! nobody, so both statements count as broken.

use std::collections::BTreeSet;
use std::ops::Range;

use common::source::Source;

use super::parser::{RepairAction, SyntaxError, TokenKind};
use super::{Lexeme, mistake};

/// Each set holds the numbers of tokens.
#[derive(Default)]
pub struct Damage {
    /// The tokens beside an edit. Each breaks the innermost statement that has it.
    beside_edits: BTreeSet<usize>,
    /// Those before an edit of a brace. The blocks around them may not be those that were meant.
    before_braces: BTreeSet<usize>,
}

impl Damage {
    pub fn of<'a>(
        errors: impl Iterator<Item = &'a SyntaxError>,
        lexemes: &[Lexeme],
        source: &Source,
    ) -> Self {
        let mut damage = Self::default();
        for error in errors.filter(|error| !mistake::is_forgotten_semicolon(error, lexemes, source))
        {
            for edit in &error.repair {
                let before = edit.span.start.checked_sub(1);
                let ends_statement = |&it: &usize| ["{", "}", ";"].contains(&&*lexemes[it].text);
                damage.beside_edits.extend(before.filter(|it| !ends_statement(it)));
                damage.beside_edits.insert(edit.span.end);
                // Nothing encloses a `}` too many at the top level.
                let is_stray =
                    edit.action == RepairAction::Delete && edit.kind == TokenKind::RightBrace;
                if [TokenKind::LeftBrace, TokenKind::RightBrace].contains(&edit.kind) && !is_stray {
                    damage.before_braces.extend(before);
                }
            }
        }
        damage
    }

    /// Whether the statement at `location` is damaged. Those around it are then not, for that reason.
    pub fn absorb(&mut self, location: &Range<usize>) -> bool {
        let own: Vec<usize> = self.beside_edits.range(location.clone()).copied().collect();
        own.iter().for_each(|token| _ = self.beside_edits.remove(token));
        !own.is_empty()
    }

    /// Whether a brace was inserted or deleted in the item at `location`.
    pub fn unbalances(&self, location: &Range<usize>) -> bool {
        self.before_braces.range(location.clone()).next().is_some()
    }
}
