//! Compiles statements. A jump leaves and enters the scopes that lie between it and its target.

use common::source::Span;

use super::{Cases, Compiler, Instruction, Target};
use crate::typed::*;
use crate::types::Type;
use crate::value::Value;

impl Compiler<'_> {
    pub(super) fn function(&mut self) {
        let body = self.routine.body;
        self.statement(&body.block);
        if self.program.must_return(self.routine.function) {
            self.emit(Instruction::End, body.end);
        } else {
            self.statement(&Statement::Return(None));
        }
    }

    fn statement(&mut self, statement: &Statement) {
        match statement {
            Statement::Simple(_, inner) => self.statement(inner),
            Statement::Protect(id, is_read_only) => {
                let local = &self.routine.body.locals[*id];
                if local.in_memory {
                    self.emit(Instruction::Address(*id), local.span);
                    self.emit(Instruction::Protect(*is_read_only), local.span);
                }
            }
            Statement::Expression(expr) => self.effect(expr),
            Statement::Echo(expr) => {
                self.value(expr);
                self.emit(Instruction::Echo(expr.ty), expr.span);
            }
            Statement::Allocate { array, length, element_size } => {
                self.value(length);
                self.value(array);
                self.emit(Instruction::Allocate(*element_size), length.span);
            }
            Statement::Block(None, statements) => {
                statements.iter().for_each(|it| self.statement(it))
            }
            Statement::Block(Some(scope), statements) => {
                let outside = self.objects();
                self.enter(*scope);
                let locals = self.program.scopes[*scope].locals.iter();
                let own = locals.filter(|&&id| self.routine.body.locals[id].in_memory).count();
                self.scopes.push((*scope, outside + own));
                statements.iter().for_each(|it| self.statement(it));
                self.leave(outside);
                self.scopes.pop();
            }
            Statement::If(test, then, otherwise) => self.choice(test, then, otherwise.as_deref()),
            Statement::Loop(repeated) => self.repeat(repeated),
            Statement::Switch(switch) => self.switch(switch),
            Statement::Label(label, inner) => {
                self.land(Target::new(label.index()));
                self.statement(inner);
            }
            Statement::Goto(label, span) => {
                self.step(*span);
                self.go_to(*label);
            }
            Statement::Break | Statement::Continue => {
                let exits = if matches!(statement, Statement::Break) {
                    &self.breaks
                } else {
                    &self.continues
                };
                let &(target, objects) = exits.last().expect("the checker has found the loop");
                self.leave(objects);
                self.jump(target);
            }
            Statement::Return(value) => {
                match value {
                    Some(value) => self.value(value),
                    None => self.emit(Instruction::Push(Value::ZERO, Type::INT), Span::default()),
                }
                self.leave(0);
                self.emit(Instruction::Return, Span::default());
            }
        }
    }

    fn choice(&mut self, test: &Expr, then: &Statement, otherwise: Option<&Statement>) {
        let skip = self.target();
        self.branch(test, false, skip);
        self.statement(then);
        let Some(otherwise) = otherwise else { return self.land(skip) };
        let end = self.target();
        self.jump(end);
        self.land(skip);
        self.statement(otherwise);
        self.land(end);
    }

    /// The test is compiled twice, so that a turn of the loop takes one jump.
    fn repeat(&mut self, repeated: &Loop) {
        let [start, next, end] = [self.target(), self.target(), self.target()];
        if let Some(test) = repeated.test.as_ref().filter(|_| repeated.tests_first) {
            self.branch(test, false, end);
        }
        self.land(start);
        self.breaks.push((end, self.objects()));
        self.continues.push((next, self.objects()));
        self.statement(&repeated.body);
        self.breaks.pop();
        self.continues.pop();
        self.land(next);
        self.step(repeated.span);
        if let Some(step) = &repeated.step {
            self.effect(step);
        }
        match &repeated.test {
            Some(test) => self.branch(test, true, start),
            None => self.jump(start),
        }
        self.land(end);
    }

    /// A case that lies in the scope of some variables is reached through code that enters it.
    fn switch(&mut self, switch: &Switch) {
        let end = self.target();
        let mut detours = Vec::new();
        let mut way_to = |label: LabelId| {
            if self.route(label).1.is_empty() {
                return Target::new(label.index());
            }
            let detour = self.target();
            detours.push((detour, label));
            detour
        };
        let targets = switch.cases.iter().map(|(&value, &label)| (value, way_to(label))).collect();
        let default = switch.default.map_or(end, way_to);
        let scalar = self.program.types.representation(switch.value.ty);
        self.value(&switch.value);
        self.emit(
            Instruction::Switch(Box::new(Cases { scalar, targets, default })),
            switch.value.span,
        );
        for (detour, label) in detours {
            self.land(detour);
            self.go_to(label);
        }
        self.breaks.push((end, self.objects()));
        self.statement(&switch.body);
        self.breaks.pop();
        self.land(end);
    }

    fn go_to(&mut self, label: LabelId) {
        let (kept, entered) = self.route(label);
        self.leave(kept);
        entered.into_iter().rev().for_each(|scope| self.enter(scope));
        self.jump(Target::new(label.index()));
    }

    /// How many objects outlive a jump to `label`, and the scopes with locals that it enters,
    /// from the inside out.
    fn route(&self, label: LabelId) -> (usize, Vec<ScopeId>) {
        let mut entered = Vec::new();
        for scope in self.program.enclosing(self.routine.body.labels[label].scope) {
            // Scopes are numbered as they open.
            if let Ok(shared) = self.scopes.binary_search_by_key(&scope, |&(open, _)| open) {
                return (self.scopes[shared].1, entered);
            }
            entered.extend(Some(scope).filter(|&it| !self.program.scopes[it].locals.is_empty()));
        }
        unreachable!("a label is in the outermost scope of its function")
    }

    /// The number of this function's objects that are alive.
    fn objects(&self) -> usize {
        self.scopes.last().map_or(0, |&(_, objects)| objects)
    }

    fn enter(&mut self, id: ScopeId) {
        let scope = &self.program.scopes[id];
        if !scope.locals.is_empty() {
            self.emit(Instruction::Enter(id), scope.span);
        }
    }

    fn leave(&mut self, kept: usize) {
        if self.objects() > kept {
            self.emit(Instruction::Leave(self.objects() - kept), Span::default());
        }
    }
}
