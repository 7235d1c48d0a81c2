//! What both engines run on: the memory, the library's state and the count of steps.

use common::diagnostic::Diagnostic;
use common::source::Span;

use crate::library::{self, Call, Folders, Native};
use crate::limits::Limits;
use crate::memory::{Class, Contents, Memory, pointer};
use crate::stop::Stop;
use crate::typed::{Definition, FunctionId, Primitive, Program, ShapeId};
use crate::types::Type;
use crate::value::{Scalar, Value};

pub struct Runtime<'a> {
    pub program: &'a Program,
    pub limits: &'a Limits,
    pub memory: Memory,
    pub library: library::State,
    steps: u64,
}

impl<'a> Runtime<'a> {
    /// Creates the static objects.
    pub fn new(
        program: &'a Program,
        limits: &'a Limits,
        folders: Folders,
    ) -> Result<Self, Diagnostic> {
        let mut memory = Memory::new(program.subobjects.clone(), limits);
        for object in &program.statics {
            let size = program.types.size(object.ty).filter(|_| !object.is_missing).unwrap_or(0);
            let address = (memory.create(object.class, size, Contents::Zeroes, object.span))
                .map_err(|stop| stop.before_the_run().at(object.span))?;
            for (offset, bytes) in &object.contents {
                memory.preset(address, *offset, bytes);
            }
        }
        let library = library::State::new(&mut memory, folders).map_err(Stop::before_the_run)?;
        Ok(Self { program, limits, memory, library, steps: 0 })
    }

    /// `argc`, `argv` and an empty environment.
    pub fn main_arguments(&mut self, words: &[Vec<u8>]) -> Result<[Value; 3], Stop> {
        let create = |memory: &mut Memory, size: usize| {
            memory.create(Class::Static, size as u64, Contents::Zeroes, Span::default())
        };
        let vector = create(&mut self.memory, 8 * (words.len() + 1))?;
        let mut entry = vector;
        for word in words {
            let string = create(&mut self.memory, word.len() + 1)?;
            self.memory.write(string, word)?;
            self.memory.store(Scalar::U64, entry, string)?;
            entry = pointer::plus(entry, 8);
        }
        Ok([Value(words.len() as u64), vector, entry])
    }

    /// Takes the function that `atexit` has registered last.
    pub fn next_exit_handler(&mut self) -> Option<Result<FunctionId, Stop>> {
        let number = pointer::function_number(self.library.exit_handlers.pop()?);
        let body =
            self.program.functions.as_slice().get(number).and_then(|function| function.body());
        Some(match body {
            Some(body) if body.parameters.is_empty() => Ok(FunctionId::new(number)),
            _ => Err(Stop::fault(
                "`atexit` needs a function of the program's that takes no arguments",
            )),
        })
    }

    pub fn step(&mut self) -> Result<(), Stop> {
        self.steps += 1;
        match self.limits.steps {
            Some(most) if self.steps > most => Err(self.limits.too_many_steps().into()),
            _ => Ok(()),
        }
    }

    pub fn apply(
        &mut self,
        primitive: Primitive,
        [a, b]: [Value; 2],
        span: Span,
    ) -> Result<Value, Stop> {
        let memory = &mut self.memory;
        Ok(match primitive {
            Primitive::Narrow(kind) => memory.subobjects.narrow(a, b.0, kind),
            Primitive::Widen => memory.subobjects.widen(a),
            Primitive::Bound(reach) => pointer::bounded(a, b.0, reach)?,
            Primitive::Truncate(field) => field.truncate(a),
            Primitive::Temporary => memory.create_temporary(a, b.0, span)?,
            Primitive::Expire => {
                if b.is_true() {
                    memory.destroy(b, span);
                }
                a
            }
        })
    }

    /// Just before a call of `function`, which takes `...`, hands over the arguments for that.
    pub fn pass_variadic(&mut self, function: FunctionId, values: &[Value], types: &[Type]) {
        let named = self.program.functions[function].body().map_or(0, |body| body.parameters.len());
        self.library.variadic.pass(&values[named..], &types[named..]);
    }

    /// The function that a call through `pointer` reaches.
    pub fn function_at(&self, pointer: Value, shape: ShapeId) -> Result<FunctionId, Stop> {
        let number = pointer::function_number(pointer);
        match self.program.functions.as_slice().get(number) {
            None if !pointer.is_true() => Err(Stop::fault("call through a null pointer")),
            Some(function) if function.shape != shape => {
                let (name, ty) = (&function.name, self.program.types.name(function.ty));
                let message = format!("call of `{name}` through a pointer of the wrong type");
                Err(Diagnostic::error(message).note(format!("its type is `{ty}`")).into())
            }
            Some(function) if !matches!(function.definition, Definition::Missing) => {
                Ok(FunctionId::new(number))
            }
            _ => Err(Stop::fault("call through a pointer that points to no function")),
        }
    }

    pub fn call_library(
        &mut self,
        native: &Native,
        arguments: &[Value],
        argument_types: &[Type],
        span: Span,
    ) -> Result<Value, Stop> {
        let (memory, state, types) = (&mut self.memory, &mut self.library, &self.program.types);
        let name = native.name;
        (native.run)(&mut Call { name, memory, state, types, arguments, argument_types, span })
    }

    pub fn echo(&mut self, value: Value, ty: Type, span: Span) -> Result<(), Stop> {
        self.call_library(&library::ECHO, &[value], &[ty], span).map(drop)
    }
}
