//! The reference engine: evaluates the typed tree as it stands.
//!
//! A jump is made by walking the statements again, doing nothing until the label is met.

use common::index::IdVec;
use common::source::Span;

use crate::limits;
use crate::memory::pointer;
use crate::runtime::Runtime;
use crate::stop::{Ending, Stop};
use crate::syntax::ast::Fix;
use crate::trace::{Event, Tracer};
use crate::typed::*;
use crate::types::Type;
use crate::value::{BitField, Value};

/// Calls `entry`, on at most `stack_size` bytes of this thread's stack.
pub fn run(
    runtime: &mut Runtime,
    entry: FunctionId,
    arguments: &[Value],
    tracer: Option<&mut Tracer>,
    stack_size: usize,
) -> Ending {
    let program = runtime.program;
    let stack_end = stack_position().saturating_sub(stack_size);
    let (calls, span) = (Vec::new(), Span::default());
    let mut evaluator = Evaluator { program, runtime, tracer, calls, span, stack_end };
    let result = evaluator.invoke(entry, arguments, Type::VOID);
    let has_returned = result.is_ok();
    let stop = result.map_or_else(|stop| stop, |status| Stop::Exit(status.0 as u8));
    let mut span = evaluator.span;
    let place = |(function, called_at)| (function, std::mem::replace(&mut span, called_at));
    Ending { stop, calls: evaluator.calls.into_iter().rev().map(place).collect(), has_returned }
}

fn stack_position() -> usize {
    let marker = 0_u8;
    std::ptr::from_ref(std::hint::black_box(&marker)).addr()
}

struct Evaluator<'a, 'b, 'c> {
    tracer: Option<&'b mut Tracer<'c>>,
    program: &'a Program,
    runtime: &'b mut Runtime<'a>,
    /// Each function in progress, with the place of its call.
    calls: Vec<(FunctionId, Span)>,
    /// The place of the operation in progress.
    span: Span,
    stack_end: usize,
}

struct Frame<'a> {
    body: &'a Body,
    /// The value of each local, or its address if it is in memory.
    locals: IdVec<LocalId, Option<Value>>,
    /// The label of the jump in progress.
    sought: Option<LabelId>,
    /// What `Previous` and `Operand` stand for.
    update: (Value, Value),
}

enum Flow {
    Next,
    Break,
    Continue,
    Goto(LabelId),
    Return(Value),
}

#[derive(Clone, Copy)]
enum Place {
    Local(LocalId),
    Memory(Value),
    Bits(Value, BitField),
}

impl Place {
    fn at(address: Value, bits: Option<BitField>) -> Self {
        bits.map_or(Self::Memory(address), |field| Self::Bits(address, field))
    }
}

impl<'a> Evaluator<'a, '_, '_> {
    fn invoke(&mut self, id: FunctionId, arguments: &[Value], wanted: Type) -> Result<Value, Stop> {
        let function = &self.program.functions[id];
        let Definition::Body(body) = &function.definition else { unreachable!("it has a body") };
        if self.calls.len() > self.runtime.limits.call_depth {
            return Err(self.runtime.limits.too_many_calls().into());
        }
        if stack_position() < self.stack_end {
            let message = "runaway recursion: the tree engine's stack is full".to_owned();
            return Err(limits::passed(message, "--max-memory").into());
        }
        let frame_size = (body.locals.len() * size_of::<Option<Value>>()) as u64;
        self.runtime.memory.charge(frame_size)?;
        let locals = IdVec::filled(None, body.locals.len());
        let mut frame = Frame { body, locals, sought: None, update: Default::default() };
        self.trace(Event::Call(id))?;
        for (&parameter, &argument) in body.parameters.iter().zip(arguments) {
            frame.locals[parameter] = Some(argument);
            self.trace(Event::Bind(parameter, Some(argument)))?;
        }
        self.calls.push((id, self.span));
        let result = match self.execute(&body.block, &mut frame)? {
            Flow::Return(value) => value,
            _ if wanted.is_void() || !self.program.must_return(id) => Value::ZERO,
            _ => {
                self.span = body.end;
                return Err(Stop::no_result(&function.name));
            }
        };
        self.calls.pop();
        self.trace(Event::Return)?;
        self.runtime.memory.refund(frame_size);
        Ok(result)
    }

    fn execute(&mut self, statement: &'a Statement, frame: &mut Frame<'a>) -> Result<Flow, Stop> {
        match statement {
            Statement::Block(None, statements) => return self.sequence(statements, frame),
            Statement::Block(Some(scope), statements) => {
                return self.block(*scope, statements, frame);
            }
            Statement::If(test, then, otherwise) => {
                if frame.sought.is_some() || self.holds(test, frame)? {
                    let flow = self.execute(then, frame)?;
                    if frame.sought.is_none() {
                        return Ok(flow);
                    }
                }
                if let Some(otherwise) = otherwise {
                    return self.execute(otherwise, frame);
                }
            }
            Statement::Loop(repeated) => return self.repeat(repeated, frame),
            Statement::Switch(switch) => return self.switch(switch, frame),
            Statement::Label(label, inner) => {
                frame.sought.take_if(|sought| sought == label);
                return self.execute(inner, frame);
            }
            _ if frame.sought.is_some() => {}
            Statement::Simple(span, inner) => {
                let flow = self.execute(inner, frame)?;
                return self.trace(Event::Statement(*span)).map(|()| flow);
            }
            Statement::Protect(id, is_read_only) => {
                if let Some(address) =
                    frame.locals[*id].filter(|_| frame.body.locals[*id].in_memory)
                {
                    self.runtime.memory.protect(address, *is_read_only);
                }
            }
            Statement::Expression(expr) => drop(self.evaluate(expr, frame)?),
            Statement::Echo(expr) => {
                let value = self.evaluate(expr, frame)?;
                self.at(expr.span).runtime.echo(value, expr.ty, expr.span)?;
            }
            Statement::Allocate { array, length, element_size } => {
                let count = self.evaluate(length, frame)?;
                let array = self.evaluate(array, frame)?;
                self.at(length.span).runtime.memory.set_length(array, count, *element_size)?;
            }
            Statement::Goto(label, span) => {
                self.at(*span).runtime.step()?;
                return Ok(Flow::Goto(*label));
            }
            Statement::Break => return Ok(Flow::Break),
            Statement::Continue => return Ok(Flow::Continue),
            Statement::Return(None) => return Ok(Flow::Return(Value::ZERO)),
            Statement::Return(Some(expr)) => return self.evaluate(expr, frame).map(Flow::Return),
        }
        Ok(Flow::Next)
    }

    fn holds(&mut self, test: &'a Expr, frame: &mut Frame<'a>) -> Result<bool, Stop> {
        let holds = self.evaluate(test, frame)?.is_true();
        self.trace(Event::Condition(test.span, holds)).map(|()| holds)
    }

    fn sequence(
        &mut self,
        statements: &'a [Statement],
        frame: &mut Frame<'a>,
    ) -> Result<Flow, Stop> {
        for statement in statements {
            match self.execute(statement, frame)? {
                Flow::Next => {}
                flow => return Ok(flow),
            }
        }
        Ok(Flow::Next)
    }

    fn block(
        &mut self,
        scope: ScopeId,
        statements: &'a [Statement],
        frame: &mut Frame<'a>,
    ) -> Result<Flow, Stop> {
        let (program, body) = (self.program, frame.body);
        let holds = |label| program.enclosing(body.labels[label].scope).any(|it| it == scope);
        if frame.sought.is_some_and(|label| !holds(label)) {
            return Ok(Flow::Next);
        }
        let objects = self.enter(scope, frame)?;
        loop {
            match self.sequence(statements, frame)? {
                Flow::Goto(label) if holds(label) => frame.sought = Some(label),
                flow => {
                    self.trace(Event::Leave(if let Flow::Return(value) = flow {
                        Some(value)
                    } else {
                        None
                    }))?;
                    self.runtime.memory.release(objects);
                    return Ok(flow);
                }
            }
        }
    }

    /// Starts the life of the locals of `scope`, and counts those in memory.
    fn enter(&mut self, scope: ScopeId, frame: &mut Frame<'a>) -> Result<usize, Stop> {
        let mut objects = 0;
        self.trace(Event::Enter(scope))?;
        for &id in &self.program.scopes[scope].locals {
            let local = &frame.body.locals[id];
            frame.locals[id] = None;
            if local.in_memory {
                let size = self.program.types.size(local.ty).unwrap_or(0);
                let memory = &mut self.at(self.program.scopes[scope].span).runtime.memory;
                frame.locals[id] = Some(memory.create_local(size, local.span)?);
                objects += 1;
            }
            self.trace(Event::Bind(id, frame.locals[id]))?;
        }
        Ok(objects)
    }

    fn repeat(&mut self, repeated: &'a Loop, frame: &mut Frame<'a>) -> Result<Flow, Stop> {
        let mut tests = repeated.tests_first && frame.sought.is_none();
        loop {
            if let Some(test) = repeated.test.as_ref().filter(|_| tests)
                && !self.holds(test, frame)?
            {
                return Ok(Flow::Next);
            }
            match self.execute(&repeated.body, frame)? {
                _ if frame.sought.is_some() => return Ok(Flow::Next),
                Flow::Next | Flow::Continue => self.at(repeated.span).runtime.step()?,
                Flow::Break => return Ok(Flow::Next),
                flow => return Ok(flow),
            }
            if let Some(step) = &repeated.step {
                self.evaluate(step, frame)?;
                self.trace(Event::Statement(step.span))?;
            }
            tests = true;
        }
    }

    fn switch(&mut self, switch: &'a Switch, frame: &mut Frame<'a>) -> Result<Flow, Stop> {
        if frame.sought.is_none() {
            let value = self.evaluate(&switch.value, frame)?;
            self.trace(Event::Switch(switch.value.span, value, switch.value.ty))?;
            frame.sought = switch.cases.get(&value).copied().or(switch.default);
            if frame.sought.is_none() {
                return Ok(Flow::Next);
            }
        }
        match self.execute(&switch.body, frame)? {
            Flow::Break => Ok(Flow::Next),
            flow => Ok(flow),
        }
    }

    /// The value of `expr`, or its address if it is a place.
    fn evaluate(&mut self, expr: &'a Expr, frame: &mut Frame<'a>) -> Result<Value, Stop> {
        match &*expr.kind {
            ExprKind::Local(id) => Ok(frame.locals[*id].unwrap_or_default()),
            ExprKind::Static(id) => Ok(pointer::to_static(*id)),
            ExprKind::Function(id) => Ok(pointer::to_function(*id)),
            ExprKind::Dereference(inner) | ExprKind::Address(inner) => self.evaluate(inner, frame),
            ExprKind::Member { record, offset, .. } => {
                self.evaluate(record, frame).map(|record| pointer::plus(record, *offset))
            }
            ExprKind::Constant(value) => Ok(*value),
            ExprKind::Previous => Ok(frame.update.0),
            ExprKind::Operand => Ok(frame.update.1),
            ExprKind::Logical(connective, left, right) => {
                let is_settled = self.evaluate(left, frame)?.is_true() == connective.settled_by();
                let truth = if is_settled {
                    connective.settled_by()
                } else {
                    self.evaluate(right, frame)?.is_true()
                };
                Ok(truth.into())
            }
            ExprKind::Conditional(test, then, otherwise) => {
                let chosen = if self.evaluate(test, frame)?.is_true() { then } else { otherwise };
                self.evaluate(chosen, frame)
            }
            ExprKind::Comma(left, right) => {
                self.evaluate(left, frame)?;
                self.evaluate(right, frame)
            }
            ExprKind::Load(_)
            | ExprKind::Assign(..)
            | ExprKind::Copy(..)
            | ExprKind::Update { .. }
            | ExprKind::Initialize(..) => self.access(expr, frame),
            ExprKind::Call(callee, arguments) => self.call(expr, callee, arguments, frame),
            _ => {
                let mut values = [Value::ZERO; 2];
                let operands = expr.kind.operands();
                for (value, operand) in values.iter_mut().zip(operands) {
                    *value = self.evaluate(operand, frame)?;
                }
                self.span = expr.span;
                match *expr.kind {
                    ExprKind::Primitive(primitive, _) => {
                        self.runtime.apply(primitive, values, expr.span)
                    }
                    ExprKind::Convert(_) => {
                        self.trace(Event::Typed(values[0], expr.ty))?;
                        expr.kind.compute(expr.ty, values, &self.program.types)
                    }
                    _ => expr.kind.compute(expr.ty, values, &self.program.types),
                }
            }
        }
    }

    fn access(&mut self, expr: &'a Expr, frame: &mut Frame<'a>) -> Result<Value, Stop> {
        match &*expr.kind {
            ExprKind::Load(place) => {
                let found = self.place(place, frame)?;
                self.at(place.span).load(found, place.ty, frame)
            }
            ExprKind::Assign(place, value) => {
                let value = self.evaluate(value, frame)?;
                let found = self.place(place, frame)?;
                self.at(place.span).store(found, place.ty, value, frame)
            }
            ExprKind::Copy(place, source) => {
                let scalar = self.program.types.representation(place.ty);
                let value = match self.place(source, frame)? {
                    Place::Local(id) => frame.locals[id]
                        .ok_or_else(|| self.at(source.span).uninitialised(id, frame))?,
                    Place::Memory(address) | Place::Bits(address, _) => {
                        self.at(source.span).runtime.memory.load_copy(scalar, address)?
                    }
                };
                match self.place(place, frame)? {
                    Place::Memory(address) => {
                        self.at(place.span).runtime.memory.store_copy(scalar, address, value)?
                    }
                    local => drop(self.store(local, place.ty, value, frame)?),
                }
                Ok(Value::ZERO)
            }
            ExprKind::Update { place, operand, result, fix } => {
                let operand = self.evaluate(operand, frame)?;
                let found = self.place(place, frame)?;
                let previous = self.at(place.span).load(found, place.ty, frame)?;
                frame.update = (previous, operand);
                let result = self.evaluate(result, frame)?;
                self.at(place.span).store(found, place.ty, result, frame)?;
                Ok(if *fix == Fix::Postfix { previous } else { result })
            }
            ExprKind::Initialize(place, parts) => {
                let address = self.evaluate(place, frame)?;
                let size = self.program.types.size(place.ty).unwrap_or(0);
                self.at(place.span).runtime.memory.fill(address, size, 0)?;
                for Part { offset, bits, value: part } in parts {
                    let value = self.evaluate(part, frame)?;
                    let target = Place::at(pointer::plus(address, *offset), *bits);
                    self.at(part.span).store(target, part.ty, value, frame)?;
                }
                Ok(address)
            }
            _ => unreachable!("it accesses a place"),
        }
    }

    fn call(
        &mut self,
        call: &Expr,
        callee: &'a Callee,
        arguments: &'a [Expr],
        frame: &mut Frame<'a>,
    ) -> Result<Value, Stop> {
        let pointer = match callee {
            Callee::Direct(id) => pointer::to_function(*id),
            Callee::Pointer(pointer, _) => self.evaluate(pointer, frame)?,
        };
        let mut values = Vec::with_capacity(arguments.len());
        for argument in arguments {
            values.push(self.evaluate(argument, frame)?);
        }
        self.at(call.span).runtime.step()?;
        let id = match callee {
            Callee::Direct(id) => *id,
            Callee::Pointer(_, shape) => self.runtime.function_at(pointer, *shape)?,
        };
        let types = || arguments.iter().map(|argument| argument.ty).collect::<Vec<_>>();
        if let Definition::Library(native) = self.program.functions[id].definition {
            let result = self.runtime.call_library(native, &values, &types(), call.span)?;
            return self.trace(Event::Typed(result, call.ty)).map(|()| result);
        }
        if self.program.defines_variadic(id) {
            self.runtime.pass_variadic(id, &values, &types());
        }
        self.invoke(id, &values, call.ty)
    }

    fn place(&mut self, place: &'a Expr, frame: &mut Frame<'a>) -> Result<Place, Stop> {
        match *place.kind {
            ExprKind::Local(id) if !frame.body.locals[id].in_memory => Ok(Place::Local(id)),
            _ => self.evaluate(place, frame).map(|address| Place::at(address, place.bit_field())),
        }
    }

    fn load(&self, place: Place, ty: Type, frame: &Frame) -> Result<Value, Stop> {
        match (place, self.program.types.scalar(ty)) {
            (Place::Local(id), _) => match frame.locals[id] {
                Some(value) if !self.runtime.memory.is_marker(value) => Ok(value),
                _ => Err(self.uninitialised(id, frame)),
            },
            (Place::Bits(address, field), _) => self.runtime.memory.load_field(field, address),
            (Place::Memory(address), Some(scalar)) => self.runtime.memory.load(scalar, address),
            (Place::Memory(address), None) => Ok(address),
        }
    }

    /// The fault of reading a local that has no value.
    fn uninitialised(&self, id: LocalId, frame: &Frame) -> Stop {
        let Local { ref name, span, .. } = frame.body.locals[id];
        if frame.locals[id].is_some() {
            Stop::unset_copy(name, span)
        } else {
            Stop::uninitialised(name, span)
        }
    }

    /// Gives the value of the assignment.
    fn store(
        &mut self,
        place: Place,
        ty: Type,
        value: Value,
        frame: &mut Frame,
    ) -> Result<Value, Stop> {
        let (types, memory) = (&self.program.types, &mut self.runtime.memory);
        match (place, types.scalar(ty)) {
            (Place::Local(id), _) => {
                frame.locals[id] = Some(value);
                self.trace(Event::Assign(id, value))?;
            }
            (Place::Bits(address, field), _) => memory.store_field(field, address, value)?,
            (Place::Memory(address), Some(scalar)) => memory.store(scalar, address, value)?,
            (Place::Memory(address), None) => {
                memory.copy(address, value, types.size(ty).unwrap_or(0))?;
                return Ok(address);
            }
        }
        Ok(value)
    }

    fn trace(&mut self, event: Event) -> Result<(), Stop> {
        self.tracer.as_mut().map_or(Ok(()), |tracer| tracer.observe(event, self.runtime))
    }

    /// Notes where the next operation is, in case it fails.
    fn at(&mut self, span: Span) -> &mut Self {
        self.span = span;
        self
    }
}
