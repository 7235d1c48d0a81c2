//! What a pointer may reach: the bounds of members and rows, and the life of temporaries.
//!
//! The address of a member or a row is narrowed to it, and a pointer is widened again wherever
//! only its place counts. [`crate::memory::Subobjects`] says how both work.

use common::source::Span;

use super::Checker;
use crate::memory::SubobjectKind;
use crate::typed::*;
use crate::types::{Kind, Number, Type};

impl Checker<'_> {
    /// The address of `place`, of type `pointer`, confined to it if it is part of a larger object.
    pub(super) fn confined_address(&mut self, place: Expr, pointer: Type, span: Span) -> Expr {
        let size = self.types().is_complete(place.ty).then(|| self.size_value(place.ty, span));
        let (kind, is_temporary) = (self.subobject_kind(&place), is_temporary(&place));
        let address = self.node(ExprKind::Address(place), pointer, span);
        let Some((kind, size)) = kind.zip(size) else { return address };
        if is_temporary {
            let holder = self.add_local("<temporary>".into(), pointer, span);
            self.context.temporaries.push(holder);
            let copy = self.node(
                ExprKind::Primitive(Primitive::Temporary, vec![address, size]),
                pointer,
                span,
            );
            let holder = self.variable(Meaning::Local(holder, pointer), span);
            return self.node(ExprKind::Assign(holder, copy), pointer, span);
        }
        self.program.narrows = true;
        let known = address.known.zip(size.known);
        let known =
            known.map(|(address, size)| self.program.subobjects.narrow(address, size.0, kind));
        Expr {
            known,
            ..self.node(
                ExprKind::Primitive(Primitive::Narrow(kind), vec![address, size]),
                pointer,
                span,
            )
        }
    }

    /// What `place` is a part of a larger object as, if it is one.
    pub(super) fn subobject_kind(&self, place: &Expr) -> Option<SubobjectKind> {
        let is_array = self.types().array(place.ty).is_some();
        match &*place.kind {
            // A pointer to a member of a union is a pointer to the union too.
            ExprKind::Member { record, .. } => {
                let is_union = self.types().record(record.ty).is_some_and(|it| it.is_union);
                (is_array || !is_union).then_some(SubobjectKind::Member)
            }
            // A compound literal is a whole object.
            ExprKind::Dereference(pointer)
                if is_array && !matches!(*pointer.kind, ExprKind::Comma(..)) =>
            {
                Some(SubobjectKind::Row)
            }
            _ => None,
        }
    }

    /// `expr`, or if it is a pointer, the same pointer free to reach its whole object.
    pub(super) fn widened(&self, expr: Expr) -> Expr {
        let target = self.types().pointee(expr.ty);
        if target.is_none_or(|target| self.types().signature(target).is_some()) {
            return expr;
        }
        let (ty, span) = (expr.ty, expr.span);
        self.node(ExprKind::Primitive(Primitive::Widen, vec![expr]), ty, span)
    }

    /// Prepares `expr` for a conversion to `ty`. A pointer to a member may become one to its struct,
    /// and as a number it is just an address.
    pub(super) fn widened_for(&self, expr: Expr, ty: Type) -> Expr {
        let types = self.types();
        let widens = match types.pointee(ty).zip(types.pointee(expr.ty)) {
            Some((to, from)) => {
                matches!(types.kind(to), Kind::Record(_) | Kind::Array(..))
                    && !types.alike(to, from)
            }
            None => ty.number().is_some_and(|number| number != Number::Bool),
        };
        if widens && !self.is_null_constant(&expr) { self.widened(expr) } else { expr }
    }

    /// Makes `expr` a full expression: the temporaries that it has made die at its end.
    pub(super) fn full(&mut self, mut expr: Expr) -> Expr {
        let (ty, span) = (expr.ty, expr.span);
        for id in std::mem::take(&mut self.context.temporaries) {
            let pointer = self.context.locals[id].ty;
            let holder = || self.variable(Meaning::Local(id, pointer), span);
            let clear = self.node(
                ExprKind::Assign(holder(), self.constant(0, pointer, span)),
                pointer,
                span,
            );
            let ended = ExprKind::Primitive(Primitive::Expire, vec![expr, self.load(holder())]);
            expr = self.node(ExprKind::Comma(clear, self.node(ended, ty, span)), ty, span);
        }
        expr
    }
}

/// Whether `place` lies in a struct that is not an lvalue, as `f().rows[1]` does.
fn is_temporary(mut place: &Expr) -> bool {
    loop {
        place = match &*place.kind {
            ExprKind::Member { record, .. } if !record.kind.is_place() => return true,
            ExprKind::Member { record: inner, .. }
            | ExprKind::Dereference(inner)
            | ExprKind::Address(inner)
            | ExprKind::Offset { pointer: inner, .. } => inner,
            _ => return false,
        };
    }
}
