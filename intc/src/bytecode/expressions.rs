//! Compiles an expression for its value, for its effect, or for a jump.

use common::source::Span;

use super::{Compiler, Instruction, Mode, Reached, Site, Target};
use crate::memory::pointer;
use crate::syntax::ast::Fix;
use crate::typed::*;
use crate::types::Type;
use crate::value::{BitField, Relation, Value};

/// Where a value is that an update has read or computed already.
#[derive(Clone, Copy)]
pub enum Source {
    /// On the stack, with the given number of values under it.
    Stack(usize),
    Variable(Variable),
}

/// A scalar that is kept outside memory.
#[derive(Clone, Copy)]
pub enum Variable {
    Local(LocalId),
    Global(StaticId),
}

impl Variable {
    fn get(self, mode: Mode) -> Instruction {
        match self {
            Self::Local(id) => Instruction::Get(id, mode),
            Self::Global(id) => Instruction::GetGlobal(id, mode),
        }
    }
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Wanted {
    Value,
    Effect,
}

impl Compiler<'_> {
    /// Leaves one value on the stack: that of `expr`, or its address if it is a place.
    pub(super) fn value(&mut self, expr: &Expr) {
        let (span, scalar) = (expr.span, |ty| self.program.types.representation(ty));
        if let Some(known) = expr.known {
            let ty = if expr.kind.is_place() { Type::VOID } else { expr.ty };
            return self.emit(Instruction::Push(known, ty), span);
        }
        let last = match &*expr.kind {
            ExprKind::Local(id) => Instruction::Address(*id),
            ExprKind::Dereference(inner) | ExprKind::Address(inner) => return self.value(inner),
            ExprKind::Convert(inner)
                if expr.ty.is_void() || scalar(inner.ty).is_kept_by(scalar(expr.ty)) =>
            {
                return self.value(inner);
            }
            ExprKind::Member { offset, .. } => Instruction::Member(*offset),
            ExprKind::Convert(inner) => Instruction::Convert(scalar(inner.ty), scalar(expr.ty)),
            ExprKind::Negate(_) => Instruction::Negate(scalar(expr.ty)),
            ExprKind::Binary(operator, ..) => Instruction::Binary(*operator, scalar(expr.ty)),
            ExprKind::Compare(relation, left, _) => {
                Instruction::Compare(*relation, scalar(left.ty))
            }
            ExprKind::Offset { stride, .. } => Instruction::Offset(*stride),
            ExprKind::Distance { stride, .. } => Instruction::Distance(*stride),
            ExprKind::Bounded { length, reach, .. } => Instruction::Bound(*length, *reach),
            ExprKind::Primitive(Primitive::Widen, operands) if !self.program.narrows => {
                return self.value(&operands[0]);
            }
            ExprKind::Primitive(primitive, _) => Instruction::Apply(*primitive),
            ExprKind::Load(place) => return self.load(place, place.ty, Mode::Use),
            ExprKind::Copy(..) => {
                self.effect(expr);
                return self.emit(Instruction::Push(Value::ZERO, Type::INT), span);
            }
            ExprKind::Previous => return self.fetch(self.update[0], span),
            ExprKind::Operand => return self.fetch(self.update[1], span),
            ExprKind::Logical(..) => {
                let truth = |holds: bool| {
                    move |it: &mut Self| it.emit(Instruction::Push(holds.into(), Type::INT), span)
                };
                return self.either(expr, truth(true), truth(false));
            }
            ExprKind::Conditional(test, then, otherwise) => {
                return self.either(test, |it| it.value(then), |it| it.value(otherwise));
            }
            ExprKind::Comma(left, right) => {
                self.effect(left);
                return self.value(right);
            }
            ExprKind::Assign(place, value) => return self.assign(place, value, Wanted::Value),
            ExprKind::Update { .. } => return self.update(expr, Wanted::Value),
            ExprKind::Initialize(place, parts) => return self.initialize(place, parts),
            ExprKind::Call(callee, arguments) => return self.call(expr, callee, arguments),
            ExprKind::Static(_) | ExprKind::Function(_) | ExprKind::Constant(_) => {
                unreachable!("it is known")
            }
        };
        expr.kind.operands().into_iter().for_each(|operand| self.value(operand));
        self.emit(last, span);
    }

    /// Leaves the stack as it was.
    pub(super) fn effect(&mut self, expr: &Expr) {
        match &*expr.kind {
            _ if expr.known.is_some() => {}
            ExprKind::Assign(place, value) => self.assign(place, value, Wanted::Effect),
            ExprKind::Update { .. } => self.update(expr, Wanted::Effect),
            ExprKind::Copy(place, source) => {
                self.load(source, place.ty, Mode::Copy);
                self.store(place, Mode::Copy);
            }
            ExprKind::Comma(left, right) => {
                [left, right].into_iter().for_each(|it| self.effect(it))
            }
            _ => {
                self.value(expr);
                self.emit(Instruction::Drop(1), expr.span);
            }
        }
    }

    /// Jumps to `target` if the truth of `test` is `when`.
    pub(super) fn branch(&mut self, test: &Expr, when: bool, target: Target) {
        match (&*test.kind, test.known) {
            (_, Some(known)) if known.is_true() == when => self.jump(target),
            (_, Some(_)) => {}
            (ExprKind::Logical(connective, left, right), _) if connective.settled_by() == when => {
                self.branch(left, when, target);
                self.branch(right, when, target);
            }
            (ExprKind::Logical(_, left, right), _) => {
                let settled = self.target();
                self.branch(left, !when, settled);
                self.branch(right, when, target);
                self.land(settled);
            }
            (ExprKind::Compare(Relation::Equal, negated, zero), _)
                if zero.known == Some(Value::ZERO) && !zero.ty.is_floating() =>
            {
                self.branch(negated, !when, target);
            }
            _ => {
                self.value(test);
                self.emit(Instruction::JumpIf(when, target), test.span);
            }
        }
    }

    fn either(
        &mut self,
        test: &Expr,
        then: impl FnOnce(&mut Self),
        otherwise: impl FnOnce(&mut Self),
    ) {
        let [skip, end] = [self.target(), self.target()];
        self.branch(test, false, skip);
        then(self);
        self.jump(end);
        self.depth -= 1;
        self.land(skip);
        otherwise(self);
        self.land(end);
    }

    fn variable(&self, place: &Expr) -> Option<Variable> {
        match *place.kind {
            ExprKind::Local(id) if !self.routine.body.locals[id].in_memory => {
                Some(Variable::Local(id))
            }
            ExprKind::Static(id) if !self.program.statics[id].in_memory => {
                Some(Variable::Global(id))
            }
            _ => None,
        }
    }

    fn fetch(&mut self, source: Option<Source>, span: Span) {
        let instruction = match source.expect("it is in the result of an update") {
            Source::Stack(under) => Instruction::Pick(self.depth - 1 - under),
            Source::Variable(variable) => variable.get(Mode::Use),
        };
        self.emit(instruction, span);
    }

    /// Reads `place`. If it is in memory, its bytes are taken to be of type `ty`.
    fn load(&mut self, place: &Expr, ty: Type, mode: Mode) {
        if let Some(variable) = self.variable(place) {
            return self.emit(variable.get(mode), place.span);
        }
        self.value(place);
        self.load_at(ty, place.bit_field(), mode, place.span);
    }

    /// `address → value`. The value of a struct is its address.
    fn load_at(&mut self, ty: Type, bits: Option<BitField>, mode: Mode, span: Span) {
        match (bits, self.program.types.scalar(ty)) {
            (Some(field), _) => self.emit(Instruction::LoadField(field), span),
            (None, Some(scalar)) => self.emit(Instruction::Load(scalar, mode), span),
            (None, None) => {}
        }
    }

    /// Takes a value, and puts it into the scalar `place`.
    fn store(&mut self, place: &Expr, mode: Mode) {
        match self.variable(place) {
            Some(Variable::Local(id)) => self.emit(Instruction::Set(id, mode), place.span),
            Some(Variable::Global(id)) => self.emit(Instruction::SetGlobal(id), place.span),
            None => {
                self.value(place);
                self.store_at(place.ty, place.bit_field(), mode, place.span);
            }
        }
    }

    /// `value address →`
    fn store_at(&mut self, ty: Type, bits: Option<BitField>, mode: Mode, span: Span) {
        match (bits, self.program.types.scalar(ty)) {
            (Some(field), _) => self.emit(Instruction::StoreField(field), span),
            (None, Some(scalar)) => self.emit(Instruction::Store(scalar, mode), span),
            (None, None) => {
                self.emit(Instruction::Copy(self.program.types.size(ty).unwrap_or(0)), span);
                self.drop(1, span);
            }
        }
    }

    fn assign(&mut self, place: &Expr, value: &Expr, wanted: Wanted) {
        self.value(value);
        if self.program.types.scalar(place.ty).is_none() {
            self.value(place);
            self.emit(
                Instruction::Copy(self.program.types.size(place.ty).unwrap_or(0)),
                place.span,
            );
            return self.drop(usize::from(wanted == Wanted::Effect), place.span);
        }
        if wanted == Wanted::Value {
            self.emit(Instruction::Pick(0), value.span);
        }
        self.store(place, Mode::Use);
    }

    fn update(&mut self, expr: &Expr, wanted: Wanted) {
        let ExprKind::Update { place, operand, result, fix } = &*expr.kind else {
            unreachable!("it is an update")
        };
        let (start, span, bits) = (self.depth, place.span, place.bit_field());
        if operand.known.is_none() {
            self.value(operand);
        }
        let (variable, address) = (self.variable(place), Some(Source::Stack(self.depth)));
        let previous = variable.map_or(Source::Stack(self.depth + 1), Source::Variable);
        if variable.is_none() {
            self.value(place);
            self.fetch(address, span);
            self.load_at(place.ty, bits, Mode::Use, span);
        } else if (wanted, *fix) == (Wanted::Value, Fix::Postfix) {
            self.fetch(Some(previous), span);
        }
        self.update = [Some(previous), Some(Source::Stack(start))];
        self.value(result);
        // Whichever value is wanted now lies under the one that is stored.
        if (wanted, *fix) == (Wanted::Value, Fix::Prefix) {
            self.emit(Instruction::Pick(0), span);
        }
        if variable.is_some() {
            self.store(place, Mode::Use);
        } else {
            self.fetch(address, span);
            self.store_at(place.ty, bits, Mode::Use, span);
        }
        match (wanted, self.depth - start) {
            (Wanted::Effect, left) => self.drop(left, span),
            (Wanted::Value, 1) => {}
            (Wanted::Value, left) => self.emit(Instruction::Slide(left - 1), span),
        }
    }

    fn drop(&mut self, count: usize, span: Span) {
        if count > 0 {
            self.emit(Instruction::Drop(count), span);
        }
    }

    fn initialize(&mut self, place: &Expr, parts: &[Part]) {
        let types = &self.program.types;
        self.value(place);
        self.emit(Instruction::Zero(types.size(place.ty).unwrap_or(0)), place.span);
        for Part { offset, bits, value } in parts {
            self.value(value);
            self.emit(Instruction::Pick(1), value.span);
            self.emit(Instruction::Member(*offset), value.span);
            self.store_at(value.ty, *bits, Mode::Use, value.span);
        }
    }

    fn call(&mut self, call: &Expr, callee: &Callee, arguments: &[Expr]) {
        let reached = match callee {
            // A call through a pointer keeps the types of its arguments, which `va_arg` checks.
            Callee::Direct(id) if self.program.defines_variadic(*id) => {
                self.emit(Instruction::Push(pointer::to_function(*id), Type::VOID), call.span);
                Reached::ByPointer(self.program.functions[*id].shape)
            }
            Callee::Direct(id) => Reached::Directly(*id),
            Callee::Pointer(pointer, shape) => {
                self.value(pointer);
                Reached::ByPointer(*shape)
            }
        };
        arguments.iter().for_each(|argument| self.value(argument));
        self.step(call.span);
        let argument_types = arguments.iter().map(|argument| argument.ty).collect();
        let site = Site { reached, argument_types, uses_result: !call.ty.is_void() };
        self.emit(Instruction::Call(Box::new(site)), call.span);
    }
}
