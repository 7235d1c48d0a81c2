//! Makes the nodes of the typed tree, folds constants, and applies C's conversions (C17 6.3).

use common::diagnostic::Diagnostic;
use common::source::Span;

use super::{Checked, Checker, Reported};
use crate::memory::pointer;
use crate::syntax::ast;
use crate::typed::*;
use crate::types::{Kind, Type};
use crate::value::{self, BitField, Relation, Scalar, Value};

/// What a value is converted for, as if by assignment.
#[derive(Clone, Copy)]
pub enum Purpose<'a> {
    Assignment,
    Initialiser,
    Result,
    /// Its number from 1, and the callee.
    Argument(usize, &'a str),
}

impl Purpose<'_> {
    fn describe(self) -> String {
        match self {
            Self::Assignment => "the assigned value".to_owned(),
            Self::Initialiser => "the initialiser".to_owned(),
            Self::Result => "the returned value".to_owned(),
            Self::Argument(number, callee) => format!("argument {number} of `{callee}`"),
        }
    }
}

impl Checker<'_> {
    pub(super) fn node(&self, kind: ExprKind, ty: Type, span: Span) -> Expr {
        Expr { known: self.fold(&kind, ty), kind: Box::new(kind), ty, span }
    }

    /// An operation that would fail is not folded: it fails if the program reaches it.
    fn fold(&self, kind: &ExprKind, ty: Type) -> Option<Value> {
        use ExprKind::*;
        match kind {
            Constant(value) => Some(*value),
            Static(id) => Some(pointer::to_static(*id)),
            Function(id) => Some(pointer::to_function(*id)),
            Dereference(inner) | Address(inner) => inner.known,
            Primitive(self::Primitive::Widen, operands) => {
                Some(self.program.subobjects.widen(operands[0].known?))
            }
            Primitive(self::Primitive::Truncate(field), operands) => {
                Some(field.truncate(operands[0].known?))
            }
            Member { record, offset, .. } => Some(pointer::plus(record.known?, *offset)),
            Logical(connective, left, right) => match left.known?.is_true() {
                holds if holds == connective.settled_by() => Some(holds.into()),
                _ => Some(right.known?.is_true().into()),
            },
            Conditional(test, then, otherwise) => {
                if test.known?.is_true() {
                    then.known
                } else {
                    otherwise.known
                }
            }
            _ => kind.compute(ty, known_operands(kind)?, self.types()).ok(),
        }
    }

    /// Reports that `expr` has no known value.
    pub(super) fn not_constant(&mut self, expr: &Expr, what: &str) -> Reported {
        let mut culprit = expr;
        while let Some(unknown) = culprit.kind.operands().into_iter().find(|it| it.known.is_none())
        {
            culprit = unknown;
        }
        match known_operands(&culprit.kind)
            .map(|known| culprit.kind.compute(culprit.ty, known, self.types()))
        {
            Some(Err(stop)) => self.report(stop.before_the_run().at(culprit.span)),
            _ => self.error(format!("{what} must be a constant"), expr.span),
        }
    }

    /// `number` in the scalar type `ty`.
    pub(super) fn constant(&self, number: i64, ty: Type, span: Span) -> Expr {
        let value = value::convert(Scalar::I64, self.types().representation(ty), number.into());
        self.node(ExprKind::Constant(value.unwrap_or_default()), ty.unqualified(), span)
    }

    pub(super) fn load(&self, place: Expr) -> Expr {
        let (ty, span, bits) = (place.ty.unqualified(), place.span, place.bit_field());
        self.field_value(self.node(ExprKind::Load(place), ty, span), bits)
    }

    /// The value of a bit-field that is narrower than `int` is an `int`.
    pub(super) fn field_value(&self, value: Expr, bits: Option<BitField>) -> Expr {
        if bits.is_some_and(|field| field.width < 32) {
            self.convert(value, Type::INT)
        } else {
            value
        }
    }

    /// What a place holds after `value`, which has its type, is stored there.
    pub(super) fn truncated(&self, value: Expr, bits: Option<BitField>) -> Expr {
        let (Some(field), ty, span) = (bits, value.ty, value.span) else { return value };
        self.node(ExprKind::Primitive(Primitive::Truncate(field), vec![value]), ty, span)
    }

    pub(super) fn convert(&self, expr: Expr, ty: Type) -> Expr {
        let (ty, span) = (ty.unqualified(), expr.span);
        if expr.ty == ty {
            expr
        } else {
            self.node(ExprKind::Convert(self.widened_for(expr, ty)), ty, span)
        }
    }

    pub(super) fn promoted(&self, expr: Expr) -> Expr {
        let ty = expr.ty.number().map_or(expr.ty, |number| Type::of(number.promoted()));
        self.convert(expr, ty)
    }

    /// The pointer that an array or a function turns into.
    pub(super) fn decayed(&mut self, ty: Type) -> Option<Type> {
        match *self.types().kind(ty) {
            Kind::Array(element, _) => Some(self.program.types.pointer_to(element)),
            Kind::Function(_) => Some(self.program.types.pointer_to(ty)),
            _ => None,
        }
    }

    pub(super) fn value(&mut self, expr: &ast::Expr) -> Checked<Expr> {
        let expr = self.expression(expr)?;
        self.value_of(expr)
    }

    /// Reads a place; an array or a function gives its address.
    pub(super) fn value_of(&mut self, expr: Expr) -> Checked<Expr> {
        if let Some(pointer) = self.decayed(expr.ty) {
            let span = expr.span;
            return Ok(self.confined_address(expr, pointer, span));
        }
        if !expr.kind.is_place() {
            return Ok(expr);
        }
        self.require_size(expr.ty, "this value", expr.span)?;
        Ok(self.load(expr))
    }

    /// An expression whose value is not used.
    pub(super) fn effect(&mut self, expr: &ast::Expr) -> Checked<Expr> {
        let mut expr = self.value(expr)?;
        self.discard(&mut expr);
        Ok(expr)
    }

    /// Notes that nobody uses the value: a function need not return it, `(void)x` reads nothing,
    /// and `a = b` only copies.
    pub(super) fn discard(&self, expr: &mut Expr) {
        match &mut *expr.kind {
            ExprKind::Call(..) => {}
            ExprKind::Comma(_, last) => self.discard(last),
            ExprKind::Conditional(_, then, otherwise) => {
                [then, otherwise].into_iter().for_each(|it| self.discard(it))
            }
            ExprKind::Load(place) if matches!(*place.kind, ExprKind::Local(_)) => {
                (*expr.kind, expr.known) = (ExprKind::Constant(Value::ZERO), Some(Value::ZERO));
            }
            ExprKind::Assign(place, value) if self.only_copies(place, value) => {
                let assignment = std::mem::replace(&mut *expr.kind, ExprKind::Operand);
                let ExprKind::Assign(place, mut source) = assignment else {
                    unreachable!("it was matched")
                };
                while let ExprKind::Convert(inner) | ExprKind::Load(inner) = *source.kind {
                    source = inner;
                }
                *expr.kind = ExprKind::Copy(place, source);
            }
            _ => return,
        }
        expr.ty = Type::VOID;
    }

    /// Whether assigning `value` to `place` gives it the very bytes of another scalar.
    fn only_copies(&self, place: &Expr, value: &Expr) -> bool {
        let loaded = if let ExprKind::Convert(inner) = &*value.kind { inner } else { value };
        let ExprKind::Load(source) = &*loaded.kind else { return false };
        let Some((from, to)) = self.types().scalar(source.ty).zip(self.types().scalar(place.ty))
        else {
            return false;
        };
        // Only memory can change a value's sign without an operation on it.
        let is_variable = |it: &Expr| matches!(*it.kind, ExprKind::Local(_) | ExprKind::Static(_));
        let differ_in_sign = from.size() == to.size()
            && from.is_signed() != to.is_signed()
            && [from, to].iter().all(|&it| !it.is_floating() && it != Scalar::Bool);
        place.bit_field().or(source.bit_field()).is_none()
            && (from == to || differ_in_sign && !(is_variable(place) && is_variable(source)))
    }

    pub(super) fn scalar(&mut self, expr: &ast::Expr, what: &str) -> Checked<Expr> {
        let expr = self.value(expr)?;
        self.require(self.types().scalar(expr.ty).is_some(), expr, what, "a number or a pointer")
    }

    pub(super) fn integer(&mut self, expr: &ast::Expr, what: &str) -> Checked<Expr> {
        let expr = self.value(expr)?;
        self.require(expr.ty.is_integer(), expr, what, "an integer")
    }

    pub(super) fn integer_constant(&mut self, expr: &ast::Expr, what: &str) -> Checked<i128> {
        let expr = self.integer(expr, what)?;
        let value = expr.known.ok_or_else(|| self.not_constant(&expr, what))?;
        Ok(value.exact(self.types().representation(expr.ty)))
    }

    pub(super) fn require(
        &mut self,
        holds: bool,
        expr: Expr,
        what: &str,
        wanted: &str,
    ) -> Checked<Expr> {
        if holds {
            return Ok(expr);
        }
        Err(self.error(format!("{what} must be {wanted}, not {}", self.name(expr.ty)), expr.span))
    }

    /// A condition. Its bits are zero exactly if it is false, which does not hold for -0.0.
    pub(super) fn test(&mut self, expr: &ast::Expr) -> Checked<Expr> {
        let expr = self.scalar(expr, "a condition")?;
        Ok(if expr.ty.is_floating() {
            self.compare_with_zero(Relation::Unequal, expr)
        } else {
            expr
        })
    }

    pub(super) fn compare_with_zero(&self, relation: Relation, expr: Expr) -> Expr {
        let expr = self.promoted(expr);
        let (zero, span) = (self.constant(0, expr.ty, expr.span), expr.span);
        self.node(ExprKind::Compare(relation, expr, zero), Type::INT, span)
    }

    pub(super) fn is_null_constant(&self, expr: &Expr) -> bool {
        expr.known == Some(Value::ZERO)
            && (expr.ty.is_integer() || self.types().pointee(expr.ty) == Some(Type::VOID))
    }

    /// Converts `value` to `ty` as an assignment does.
    pub(super) fn assignable(&mut self, value: Expr, ty: Type, purpose: Purpose) -> Checked<Expr> {
        let types = self.types();
        let mismatch = |verb: &str| {
            let (from, to) = (self.name(value.ty), self.name(ty.unqualified()));
            format!("{} is {from}, which {verb} {to}", purpose.describe())
        };
        let fits = match (types.kind(ty), types.kind(value.ty)) {
            (Kind::Number(_), Kind::Number(_)) => true,
            (Kind::Number(number), Kind::Pointer(_)) => number.scalar() == Scalar::Bool,
            (Kind::Pointer(_), _) if self.is_null_constant(&value) => true,
            (&Kind::Pointer(to), &Kind::Pointer(from)) => {
                let fits = to.is_void() || from.is_void() || types.alike(to, from);
                let doubt = match fits {
                    true => (types.is_read_only(from) && !types.is_read_only(to))
                        .then_some("loses its `const` as"),
                    false => {
                        self.differ_only_in_const(to, from).then_some("differs in `const` from")
                    }
                };
                if let Some(verb) = doubt {
                    self.report(Diagnostic::warning(mismatch(verb)).at(value.span));
                    return Ok(self.convert(value, ty));
                }
                fits
            }
            (Kind::Record(to), Kind::Record(from)) => to == from,
            _ => false,
        };
        if fits {
            return Ok(self.convert(value, ty));
        }
        let fault = Diagnostic::error(mismatch("cannot become")).at(value.span);
        let fault = match (types.pointee(ty), types.pointee(value.ty)) {
            (Some(target), _)
                if types.alike(target, value.ty) && matches!(*value.kind, ExprKind::Load(_)) =>
            {
                fault.help("`&` takes its address")
            }
            (_, Some(target)) if types.alike(target, ty) => {
                fault.help("`*` gives what it points to")
            }
            _ => fault,
        };
        Err(self.report(fault))
    }

    /// As `int *` and `const int *` do, or two functions with such parameters.
    fn differ_only_in_const(&self, one: Type, other: Type) -> bool {
        let types = self.types();
        let same = |(mut one, mut other): (Type, Type)| {
            while let Some(targets) = types.pointee(one).zip(types.pointee(other)) {
                (one, other) = targets;
            }
            types.alike(one, other)
        };
        let Some((a, b)) = types.signature(one).zip(types.signature(other)) else {
            return same((one, other));
        };
        (a.arity, a.parameters.len()) == (b.arity, b.parameters.len())
            && same((a.result, b.result))
            && a.parameters.iter().copied().zip(b.parameters.iter().copied()).all(same)
    }

    pub(super) fn cast(&mut self, ty: Type, operand: &ast::Expr, span: Span) -> Checked<Expr> {
        let operand = if ty.is_void() { self.effect(operand)? } else { self.value(operand)? };
        let is_pointer = |ty| self.types().pointee(ty).is_some();
        let is_allowed = match (ty.number().is_some(), operand.ty.number().is_some()) {
            (true, true) => true,
            _ => {
                ty.is_void() || [ty, operand.ty].iter().all(|&ty| ty.is_integer() || is_pointer(ty))
            }
        };
        if !is_allowed {
            return Err(self.error(
                format!("{} cannot be cast to {}", self.name(operand.ty), self.name(ty)),
                span,
            ));
        }
        Ok(self.node(ExprKind::Convert(self.widened_for(operand, ty)), ty.unqualified(), span))
    }
}

/// The operands of an operation that [`ExprKind::compute`] can do, if they are known.
fn known_operands(kind: &ExprKind) -> Option<[Value; 2]> {
    use ExprKind::*;
    match kind {
        Convert(a) | Negate(a) | Bounded { index: a, .. } => Some([a.known?, Value::ZERO]),
        Binary(_, a, b) | Compare(_, a, b) | Offset { pointer: a, index: b, .. } => {
            Some([a.known?, b.known?])
        }
        Distance { left, right, .. } => Some([left.known?, right.known?]),
        _ => None,
    }
}
