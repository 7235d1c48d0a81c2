//! What the grammar's actions build the tree with.
//!
//! Every later stage recurses on the tree, so its height is bounded here. An LR parser finishes a
//! node right after its children, which are therefore the finished nodes that start inside it.

use std::collections::BTreeSet;
use std::ops::Range;

use common::diagnostic::Diagnostic;
use common::source::Span;
use rustc_hash::FxHashSet;

use super::ast::*;
use super::damage::Damage;
use super::{Lexeme, Token};
use crate::limits::Limits;

/// A range of token numbers.
type Location = Range<usize>;

pub struct Builder<'a> {
    lexemes: &'a [Lexeme],
    limits: &'a Limits,
    damage: Damage,
    /// The first token and the height of each node that has no parent yet.
    orphans: Vec<(usize, usize)>,
    pub items: Vec<Statement>,
    pub skipped_names: FxHashSet<Text>,
    /// The tokens whose names are in `skipped_names` already.
    skipped: Location,
    pub parenthesised: FxHashSet<Span>,
    pub literals: BTreeSet<u32>,
    pub after_conditions: FxHashSet<u32>,
}

pub fn append<T>(mut list: Vec<T>, item: T) -> Vec<T> {
    list.push(item);
    list
}

impl<'a> Builder<'a> {
    pub fn new(lexemes: &'a [Lexeme], limits: &'a Limits, damage: Damage) -> Self {
        let (orphans, items, skipped_names, parenthesised, literals, after_conditions) =
            Default::default();
        Self {
            lexemes,
            limits,
            damage,
            orphans,
            items,
            skipped_names,
            skipped: 0..0,
            parenthesised,
            literals,
            after_conditions,
        }
    }

    /// Keeps a top-level item, so that it is checked even if the parse ends early.
    pub fn add_item(&mut self, item: Statement, location: Location) {
        self.orphans.clear();
        let item = if self.damage.unbalances(&location) { self.broken(location) } else { item };
        self.items.push(item);
    }

    /// A statement, which is broken if repair has had to guess at a part of it.
    pub fn statement(
        &mut self,
        kind: StatementKind,
        location: Location,
    ) -> Result<Statement, Diagnostic> {
        let statement = self.node(kind, location.clone())?;
        Ok(if self.damage.absorb(&location) { self.broken(location) } else { statement })
    }

    pub fn node<Kind>(&mut self, kind: Kind, location: Location) -> Result<Node<Kind>, Diagnostic> {
        let mut height = 1;
        while let Some((_, below)) = self.orphans.pop_if(|(start, _)| *start >= location.start) {
            height = height.max(below + 1);
        }
        self.orphans.push((location.start, height));
        let span = self.span(location);
        self.limits.check_height(height, span)?;
        Ok(Node { kind: Box::new(kind), span })
    }

    pub fn binary(
        &mut self,
        operator: Operator,
        left: Expr,
        right: Expr,
        location: Location,
    ) -> Result<Expr, Diagnostic> {
        self.node(ExprKind::Binary(operator, left, right), location)
    }

    pub fn compare(
        &mut self,
        relation: Relation,
        left: Expr,
        right: Expr,
        location: Location,
    ) -> Result<Expr, Diagnostic> {
        self.node(ExprKind::Compare(relation, left, right), location)
    }

    pub fn parenthesised(&mut self, inner: Expr) -> Expr {
        if let ExprKind::Assign(..) = *inner.kind {
            self.parenthesised.insert(inner.span);
        }
        inner
    }

    /// Notes the `)` that ends a condition or the head of a `for`.
    pub fn end_condition(&mut self, location: Location) {
        self.after_conditions.insert(self.span(location).end);
    }

    pub fn literal(
        &mut self,
        ty: TypeName,
        contents: Initializer,
        location: Location,
    ) -> Result<Expr, Diagnostic> {
        self.literals.insert(contents.span.start);
        self.node(ExprKind::Literal(ty, contents), location)
    }

    pub fn unnamed(&self, location: Location) -> Declarator {
        Node { kind: Box::new(DeclaratorKind::Unnamed), span: self.span(location) }
    }

    /// Stands in for the tokens that error recovery has skipped.
    pub fn broken(&mut self, location: Location) -> Statement {
        let end = location.end.min(self.lexemes.len());
        let before = location.start..end.min(self.skipped.start);
        for lexeme in before.chain(location.start.max(self.skipped.end)..end) {
            if self.lexemes[lexeme].token == Token::Identifier {
                self.skipped_names.insert(self.lexemes[lexeme].text.clone());
            }
        }
        self.skipped = location.clone();
        Node { kind: Box::new(StatementKind::Broken), span: self.span(location) }
    }

    /// The word of a token. One that repair has inserted has no text.
    pub fn word(&self, location: Location) -> Word {
        match self.lexemes[location.clone()].first() {
            Some(lexeme) => Word { text: lexeme.text.clone(), span: lexeme.span },
            None => Word { text: Text::from(""), span: self.span(location) },
        }
    }

    /// The operator of a compound assignment, or any for one that repair has inserted.
    pub fn operator(&self, location: Location) -> Operator {
        let Some(lexeme) = self.lexemes[location].first() else { return Operator::Add };
        let symbol = lexeme.text.trim_end_matches('=');
        let found = Operator::ALL.into_iter().find(|operator| operator.symbol() == symbol);
        found.expect("the scanner knows the same operators")
    }

    /// The place of some tokens in the source. No tokens are placed at the one before them.
    pub fn span(&self, location: Location) -> Span {
        let Some(last) = self.lexemes.len().checked_sub(1) else { return Span::default() };
        let end = location.end.saturating_sub(1).min(last);
        self.lexemes[location.start.min(end)].span.to(self.lexemes[end].span)
    }
}
