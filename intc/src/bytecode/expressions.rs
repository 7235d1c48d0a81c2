//! Compiles an expression for its value, for its effect, or for a jump.

use common::source::Span;

use super::{Compiler, Instruction, Reached, Site, Target};
use crate::syntax::ast::Fix;
use crate::typed::*;
use crate::types::Type;
use crate::value::{Relation, Value};

/// Where a value is that an update has read or computed already.
#[derive(Clone, Copy)]
pub enum Source {
    /// On the stack, with this many values under it.
    Stack(usize),
    Variable(Variable),
}

/// A scalar that is kept outside memory.
#[derive(Clone, Copy)]
pub enum Variable {
    Local(LocalId),
    Global(StaticId),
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
            ExprKind::Load(place) => return self.load(place),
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
            Source::Variable(Variable::Local(id)) => Instruction::Get(id),
            Source::Variable(Variable::Global(id)) => Instruction::GetGlobal(id),
        };
        self.emit(instruction, span);
    }

    fn set(&mut self, variable: Variable, span: Span) {
        match variable {
            Variable::Local(id) => self.emit(Instruction::Set(id), span),
            Variable::Global(id) => self.emit(Instruction::SetGlobal(id), span),
        }
    }

    fn load(&mut self, place: &Expr) {
        if let Some(variable) = self.variable(place) {
            return self.fetch(Some(Source::Variable(variable)), place.span);
        }
        self.value(place);
        if let Some(scalar) = self.program.types.scalar(place.ty) {
            self.emit(Instruction::Load(scalar), place.span);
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
        if let Some(variable) = self.variable(place) {
            return self.set(variable, place.span);
        }
        self.value(place);
        self.emit(Instruction::Store(self.program.types.representation(place.ty)), place.span);
    }

    fn update(&mut self, expr: &Expr, wanted: Wanted) {
        let ExprKind::Update { place, operand, result, fix } = &*expr.kind else {
            unreachable!("it is an update")
        };
        let (start, span, scalar) =
            (self.depth, place.span, self.program.types.representation(place.ty));
        if operand.known.is_none() {
            self.value(operand);
        }
        let (variable, address) = (self.variable(place), Some(Source::Stack(self.depth)));
        let previous = variable.map_or(Source::Stack(self.depth + 1), Source::Variable);
        if variable.is_none() {
            self.value(place);
            self.fetch(address, span);
            self.emit(Instruction::Load(scalar), span);
        } else if (wanted, *fix) == (Wanted::Value, Fix::Postfix) {
            self.fetch(Some(previous), span);
        }
        self.update = [Some(previous), Some(Source::Stack(start))];
        self.value(result);
        // Whichever value is wanted now lies under the one that is stored.
        if (wanted, *fix) == (Wanted::Value, Fix::Prefix) {
            self.emit(Instruction::Pick(0), span);
        }
        if let Some(variable) = variable {
            self.set(variable, span);
        } else {
            self.fetch(address, span);
            self.emit(Instruction::Store(scalar), span);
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

    fn initialize(&mut self, place: &Expr, parts: &[(u64, Expr)]) {
        let types = &self.program.types;
        self.value(place);
        self.emit(Instruction::Zero(types.size(place.ty).unwrap_or(0)), place.span);
        for (offset, part) in parts {
            self.value(part);
            self.emit(Instruction::Pick(1), part.span);
            self.emit(Instruction::Member(*offset), part.span);
            if let Some(scalar) = types.scalar(part.ty) {
                self.emit(Instruction::Store(scalar), part.span);
            } else {
                self.emit(Instruction::Copy(types.size(part.ty).unwrap_or(0)), part.span);
                self.drop(1, part.span);
            }
        }
    }

    fn call(&mut self, call: &Expr, callee: &Callee, arguments: &[Expr]) {
        let reached = match callee {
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
