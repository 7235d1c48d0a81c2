//! The operators: which operands they take, and what those are converted to (C17 6.5).

use common::diagnostic::Diagnostic;
use common::source::Span;

use super::conversions::Purpose;
use super::{Checked, Checker, Reported};
use crate::syntax::ast::{self, Fix, Prefix};
use crate::typed::*;
use crate::types::Type;
use crate::value::{Operator, Relation};

impl Checker<'_> {
    /// `+`, `-`, `~` or `!`.
    pub(super) fn unary(
        &mut self,
        prefix: Prefix,
        operand: &ast::Expr,
        span: Span,
    ) -> Checked<Expr> {
        let what = format!("the operand of `{}`", prefix.symbol());
        let operand = match prefix {
            Prefix::Not => {
                let operand = self.scalar(operand, &what)?;
                return Ok(Expr { span, ..self.compare_with_zero(Relation::Equal, operand) });
            }
            Prefix::Complement => self.integer(operand, &what)?,
            _ => {
                let operand = self.value(operand)?;
                self.require(operand.ty.number().is_some(), operand, &what, "a number")?
            }
        };
        let operand = self.promoted(operand);
        let ty = operand.ty;
        Ok(match prefix {
            Prefix::Minus => self.node(ExprKind::Negate(operand), ty, span),
            Prefix::Complement => self.node(
                ExprKind::Binary(Operator::Xor, operand, self.constant(-1, ty, span)),
                ty,
                span,
            ),
            _ => Expr { span, ..operand },
        })
    }

    pub(super) fn binary(
        &mut self,
        operator: Operator,
        left: Expr,
        right: Expr,
        span: Span,
    ) -> Checked<Expr> {
        let are_integers = left.ty.is_integer() && right.ty.is_integer();
        if are_integers && operator.is_shift() {
            let (left, right) = (self.promoted(left), self.promoted(right));
            let ty = left.ty;
            return Ok(self.node(ExprKind::Binary(operator, left, right), ty, span));
        }
        if let Some(ty) =
            common_number(&left, &right).filter(|_| are_integers || !operator.needs_integers())
        {
            let kind = ExprKind::Binary(operator, self.convert(left, ty), self.convert(right, ty));
            return Ok(self.node(kind, ty, span));
        }
        match (operator, self.types().pointee(left.ty), self.types().pointee(right.ty)) {
            (Operator::Add, Some(target), _) if right.ty.is_integer() => {
                self.offset(left, right, target, 1, span)
            }
            (Operator::Add, _, Some(target)) if left.ty.is_integer() => {
                self.offset(right, left, target, 1, span)
            }
            (Operator::Subtract, Some(target), _) if right.ty.is_integer() => {
                self.offset(left, right, target, -1, span)
            }
            (Operator::Subtract, Some(target), Some(other))
                if self.types().alike(target, other) =>
            {
                let (count, stride) = self.stride(target, span)?;
                let (left, right) = (self.widened(left), self.widened(right));
                let distance =
                    self.node(ExprKind::Distance { left, right, stride }, Type::LONG, span);
                Ok(match count {
                    Some(count) => self.node(
                        ExprKind::Binary(Operator::Divide, distance, count),
                        Type::LONG,
                        span,
                    ),
                    None => distance,
                })
            }
            _ => Err(self.bad_operands(operator.symbol(), &left, &right, span)),
        }
    }

    fn offset(
        &mut self,
        pointer: Expr,
        index: Expr,
        target: Type,
        sign: i64,
        span: Span,
    ) -> Checked<Expr> {
        let (count, stride) = self.stride(target, span)?;
        let (mut index, ty) = (self.convert(index, Type::LONG), pointer.ty);
        if let Some(count) = count {
            index = self.product(index, count, span);
        }
        Ok(self.node(ExprKind::Offset { pointer, index, stride: sign * stride }, ty, span))
    }

    /// The size of `target`: a constant, times a number if that size is variable.
    fn stride(&mut self, target: Type, span: Span) -> Checked<(Option<Expr>, i64)> {
        self.require_size(target, "what this pointer points to", span)?;
        Ok(match self.types().size(target) {
            Some(size) => (None, size as i64),
            None => {
                let (count, size) = self.extent(target, span);
                (Some(count), size)
            }
        })
    }

    pub(super) fn compare(
        &mut self,
        relation: Relation,
        left: Expr,
        right: Expr,
        span: Span,
    ) -> Checked<Expr> {
        let ordered = || {
            let (one, other) = self.types().pointee(left.ty).zip(self.types().pointee(right.ty))?;
            self.types().alike(one, other).then_some(left.ty)
        };
        let pointer =
            || if relation.is_equality() { self.common_pointer(&left, &right) } else { ordered() };
        let Some(ty) = common_number(&left, &right).or_else(pointer) else {
            return Err(self.bad_operands(relation.symbol(), &left, &right, span));
        };
        self.warn_of_string_comparison(relation, [&left, &right], span);
        let with_null = self.is_null_constant(&left) || self.is_null_constant(&right);
        let [left, right] =
            [left, right].map(|it| self.convert(if with_null { it } else { self.widened(it) }, ty));
        let kind = ExprKind::Compare(relation, left, right);
        Ok(self.node(kind, Type::INT, span))
    }

    pub(super) fn conditional(
        &mut self,
        test: &ast::Expr,
        then: &ast::Expr,
        otherwise: &ast::Expr,
        span: Span,
    ) -> Checked<Expr> {
        let (test, then, otherwise) = (self.test(test), self.value(then), self.value(otherwise));
        let (test, then, otherwise) = (test?, then?, otherwise?);
        let common =
            common_number(&then, &otherwise).or_else(|| self.common_pointer(&then, &otherwise));
        let Some(ty) = common.or((then.ty == otherwise.ty).then_some(then.ty)) else {
            return Err(self.bad_operands("?:", &then, &otherwise, span));
        };
        let kind = ExprKind::Conditional(test, self.convert(then, ty), self.convert(otherwise, ty));
        Ok(self.node(kind, ty, span))
    }

    fn common_pointer(&self, one: &Expr, other: &Expr) -> Option<Type> {
        match (self.types().pointee(one.ty), self.types().pointee(other.ty)) {
            (Some(_), _) if self.is_null_constant(other) => Some(one.ty),
            (_, Some(_)) if self.is_null_constant(one) => Some(other.ty),
            (Some(a), Some(b)) if self.types().alike(a, b) => {
                Some(if a.is_const { one.ty } else { other.ty })
            }
            (Some(a), Some(_)) if a.is_void() => Some(one.ty),
            (Some(_), Some(b)) if b.is_void() => Some(other.ty),
            _ => None,
        }
    }

    fn bad_operands(&mut self, symbol: &str, left: &Expr, right: &Expr, span: Span) -> Reported {
        let (one, other) = (self.name(left.ty), self.name(right.ty));
        let fault = Diagnostic::error(format!("`{symbol}` cannot take {one} and {other}")).at(span);
        let are_floating = common_number(left, right).is_some();
        self.report(if symbol == "%" && are_floating {
            fault.help("`fmod` takes floating values")
        } else {
            fault
        })
    }

    pub(super) fn assignment(
        &mut self,
        place: &ast::Expr,
        value: &ast::Expr,
        span: Span,
    ) -> Checked<Expr> {
        let (place, value) = (self.modifiable(place), self.value(value));
        let place = place?;
        let (value, ty) = (self.assignable(value?, place.ty, Purpose::Assignment)?, place.ty);
        let bits = place.bit_field();
        let assignment = ExprKind::Assign(place, self.truncated(value, bits));
        Ok(self.field_value(self.node(assignment, ty, span), bits))
    }

    /// A compound assignment, or without an operand `++` or `--`.
    pub(super) fn update(
        &mut self,
        operator: Operator,
        place: &ast::Expr,
        operand: Option<&ast::Expr>,
        fix: Fix,
        span: Span,
    ) -> Checked<Expr> {
        let place = self.modifiable(place);
        let operand = match operand {
            Some(operand) => self.value(operand)?,
            None => self.constant(1, Type::INT, span),
        };
        let place = place?;
        let bits = place.bit_field();
        let previous = self.field_value(self.node(ExprKind::Previous, place.ty, place.span), bits);
        let stand_in = Expr { kind: Box::new(ExprKind::Operand), ..operand };
        let result = self.binary(operator, previous, stand_in, span)?;
        let (result, ty) = (self.assignable(result, place.ty, Purpose::Assignment)?, place.ty);
        let update = ExprKind::Update { place, operand, result: self.truncated(result, bits), fix };
        Ok(self.field_value(self.node(update, ty, span), bits))
    }

    fn modifiable(&mut self, place: &ast::Expr) -> Checked<Expr> {
        let place = self.expression(place)?;
        let fault = if !place.is_lvalue() || self.types().signature(place.ty).is_some() {
            Diagnostic::error("only a variable, an element or a member can be assigned to")
        } else if let Some((element, _)) = self.types().array(place.ty) {
            let copier = if element.is_character() { "strcpy" } else { "memcpy" };
            Diagnostic::error("an array cannot be assigned to")
                .help(format!("`{copier}` copies its elements"))
        } else if self.types().has_const(place.ty) {
            let why = if place.ty.is_const { "" } else { ": it has a `const` member" };
            Diagnostic::error(format!("{} cannot be assigned to{why}", self.name(place.ty)))
        } else {
            return self.require_size(place.ty, "what is assigned to", place.span).map(|()| place);
        };
        Err(self.report(fault.at(place.span)))
    }
}

/// The type that the usual arithmetic conversions give, if both are numbers.
fn common_number(one: &Expr, other: &Expr) -> Option<Type> {
    Some(Type::of(one.ty.number()?.common(other.ty.number()?)))
}
