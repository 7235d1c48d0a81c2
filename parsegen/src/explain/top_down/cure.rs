//! The cures of LL(1) conflicts. Each is for the whole grammar, so several reports may share one.

use std::cell::OnceCell;

use common::diagnostic::Fix;
use common::source::{Edit, Span};

use super::count;
use crate::explain::GrammarFile;
use crate::explain::phrase::checked;
use crate::grammar::Grammar;
use crate::ll1::{Conflict, ConflictKind, Table};
use crate::notation::{self, Notation};
use crate::sets::Sets;
use crate::syntax::DeclarationKind;
use crate::transform::{self, MAX_SYMBOLS, Transformation};

pub(super) struct Cure {
    pub(super) advice: String,
    change: Change,
    fix: OnceCell<Option<Fix>>,
}

enum Change {
    /// A `--transform`, with the grammar and the table that it gives.
    Transform(Transformation, Box<(Grammar, Table)>),
    /// A `%expect`, which removes none of the grammar's conflicts.
    Expect { expected: usize, all: usize },
}

impl Cure {
    pub(super) fn no_left_recursion(grammar: &Grammar) -> Option<Self> {
        Self::transform(
            grammar,
            Transformation::LeftRecursion,
            "`--transform left-recursion` removes it",
        )
    }

    pub(super) fn left_factoring(grammar: &Grammar) -> Option<Self> {
        Self::transform(
            grammar,
            Transformation::LeftFactor,
            "`--transform left-factor` puts the choice off",
        )
    }

    pub(super) fn expectation(table: &Table) -> Self {
        let expected = count(table, ConflictKind::FirstFollow);
        let advice = format!(
            "if the nearest one is to take it, as with `else`, declare `%expect {expected}`"
        );
        let change = Change::Expect { expected, all: table.conflicts.len() };
        Self { advice, change, fix: OnceCell::new() }
    }

    fn transform(grammar: &Grammar, step: Transformation, advice: &str) -> Option<Self> {
        let result = transformed(grammar, step, Notation::Bison)?;
        let table = Table::new(&result, &Sets::new(&result));
        let advice = format!("{advice} ({})", checked(table.conflicts.len()));
        let change = Change::Transform(step, Box::new((result, table)));
        Some(Self { advice, change, fix: OnceCell::new() })
    }

    /// How many conflicts the grammar has afterwards.
    pub(super) fn remaining(&self) -> usize {
        match &self.change {
            Change::Transform(_, result) => result.1.conflicts.len(),
            Change::Expect { all, .. } => *all,
        }
    }

    /// Whether `cell` has no conflict afterwards.
    pub(super) fn removes(&self, grammar: &Grammar, cell: &Conflict) -> bool {
        let Change::Transform(_, result) = &self.change else { return false };
        let (result, table) = &**result;
        let cell = (grammar.name(cell.nonterminal), grammar.name(cell.token));
        table
            .conflicts
            .iter()
            .all(|it| (result.name(it.nonterminal), result.name(it.token)) != cell)
    }

    /// `None` if a rule that has an action would change.
    pub(super) fn fix(&self, grammar: &Grammar, file: &GrammarFile) -> Option<Fix> {
        let write = || {
            let edit = match self.change {
                Change::Transform(step, _) => rewriting(grammar, step, file)?,
                Change::Expect { expected, .. } => file.set_declaration(
                    |kind| matches!(kind, DeclarationKind::Expect(_)),
                    &format!("%expect {expected}"),
                )?,
            };
            file.checked_fix(&self.advice, vec![edit], |edited, _| {
                Table::new(edited, &Sets::new(edited)).conflicts.len() == self.remaining()
            })
        };
        self.fix.get_or_init(write).clone()
    }
}

fn transformed(grammar: &Grammar, step: Transformation, notation: Notation) -> Option<Grammar> {
    let options = transform::Options { notation, max_symbols: MAX_SYMBOLS / 10 };
    transform::transform(grammar, &[step], options, &mut Vec::new()).ok()
}

/// Replaces the lines from the first to the last that `step` changes.
fn rewriting(grammar: &Grammar, step: Transformation, file: &GrammarFile) -> Option<Edit> {
    let (result, mut losses) = (transformed(grammar, step, file.notation)?, Vec::new());
    let new = match file.notation {
        Notation::Bison => {
            notation::splice(file.source, file.syntax(), [grammar, &result], &mut losses)
        }
        Notation::Bnf => notation::print_bnf(&result),
        Notation::Ebnf => notation::print_ebnf(&result, file.source),
    };
    let old = file.source.text();
    let length = |(one, other): (&str, &str)| (one == other).then_some(one.len());
    let lines = |text| str::split_inclusive(text, '\n');
    let start: usize = lines(old).zip(lines(&new)).map_while(length).sum();
    let ends = lines(&old[start..]).rev().zip(lines(&new[start..]).rev());
    let kept: usize = ends.map_while(length).sum();
    let edit = Edit::new(Span::new(start, old.len() - kept), &new[start..new.len() - kept]);
    losses.is_empty().then_some(edit)
}
