//! Runs an image: the loop around the chains of ops, and calls and returns.

use std::cell::Cell;

use common::source::Span;

use super::Image;
use super::cursor::{Cursor, FUEL, handler};
use super::op::{Code, Frame, Op};
use crate::bytecode::Reached;
use crate::memory::pointer;
use crate::runtime::Runtime;
use crate::stop::{Ending, Stop};
use crate::typed::{Definition, FunctionId};
use crate::value::Value;

const WINDOW: usize = size_of::<Frame>() / size_of::<Value>();

/// Calls `entry`, which has a body.
pub fn run(image: &Image, runtime: &mut Runtime, entry: FunctionId, arguments: &[Value]) -> Ending {
    let program = runtime.program;
    let outside_memory = || {
        let statics = program.statics.entries().filter(|(_, object)| !object.in_memory);
        statics.map(|(id, object)| (id, program.types.representation(object.ty)))
    };
    let mut globals = vec![Value::ZERO; program.statics.len()];
    for (id, scalar) in outside_memory() {
        globals[id.index()] =
            runtime.memory.load_copy(scalar, pointer::to_static(id)).unwrap_or_default();
    }
    let mut stack = vec![Value::ZERO; 2 * WINDOW];
    stack[..arguments.len()].copy_from_slice(arguments);
    let (mut callers, mut base) = (Vec::new(), 0);
    let mut current = image.entries[entry].expect("the entry has a body") as usize;
    // A machine borrows the stack, so each time that grows there is a new one.
    let (stop, span) = loop {
        let mut machine = Machine {
            image,
            ops: &image.ops,
            stack: Cell::from_mut(&mut stack[..]).as_slice_of_cells(),
            globals: &mut globals,
            room_for_calls: callers.capacity().min(runtime.limits.call_depth),
            runtime,
            callers,
            base,
            current,
            arguments: Vec::new(),
            needs_room: false,
            stop: None,
            span: None,
        };
        while machine.stop.is_none() && !machine.needs_room {
            let ops = &image.ops[machine.current..];
            let frame =
                window(machine.stack, machine.base).expect("the stack reaches past every frame");
            (ops[0].handler)(&mut machine, ops, frame, FUEL);
        }
        let (stop, span);
        Machine { callers, base, current, stop, span, .. } = machine;
        if let Some(stop) =
            stop.or_else(|| make_room(&mut stack, base, &mut callers, runtime).err())
        {
            break (stop, span);
        }
    };
    // A function that `atexit` has registered runs next. The constants refuse, and have not changed.
    for (id, scalar) in outside_memory() {
        let _ = runtime.memory.store_copy(scalar, pointer::to_static(id), globals[id.index()]);
    }
    let callers = callers.iter().rev().map(|caller| caller.resume as usize - 1);
    let origins = std::iter::once(current).chain(callers).map(|at| image.origins[at]);
    let mut calls: Vec<_> = origins.map(|origin| (origin.function, origin.span)).collect();
    calls[0].1 = span.unwrap_or(calls[0].1);
    let has_returned =
        matches!((&stop, image.ops[current].code), (Stop::Exit(_), Code::Return | Code::End));
    Ending { stop, calls, has_returned }
}

/// Makes room for a call from the frame at `base`, unless a limit forbids it.
fn make_room(
    stack: &mut Vec<Value>,
    base: usize,
    callers: &mut Vec<Caller>,
    runtime: &mut Runtime,
) -> Result<(), Stop> {
    if callers.len() >= runtime.limits.call_depth {
        return Err(runtime.limits.too_many_calls().into());
    }
    callers.reserve(1);
    if base + 2 * WINDOW > stack.len() {
        let added = (stack.len() / 4).max(WINDOW);
        runtime.memory.charge((added * size_of::<Value>()) as u64)?;
        stack.reserve_exact(added);
        stack.resize(stack.len() + added, Value::ZERO);
    }
    Ok(())
}

pub struct Machine<'a, 'b> {
    pub image: &'b Image,
    pub ops: &'b [Op],
    pub runtime: &'b mut Runtime<'a>,
    /// The static variables that are outside memory.
    pub globals: &'b mut [Value],
    stack: &'b [Cell<Value>],
    /// Where the current frame starts on the stack.
    base: usize,
    callers: Vec<Caller>,
    /// How long `callers` may become before [`make_room`] is needed.
    room_for_calls: usize,
    needs_room: bool,
    /// Those of the latest call of the library.
    arguments: Vec<Value>,
    /// Between two chains, the op that comes next or that has stopped the machine.
    pub current: usize,
    pub stop: Option<Stop>,
    /// The place of the fault, if it is not that of the whole op.
    pub span: Option<Span>,
}

struct Caller {
    resume: u32,
    /// How far the callee's frame is from the caller's.
    distance: u32,
}

#[inline(always)]
fn window(stack: &[Cell<Value>], base: usize) -> Option<&Frame> {
    stack.get(base..)?.first_chunk()
}

/// Calls the op `entry` with a frame that starts `distance` slots into the current one.
#[inline(always)]
pub fn call(entry: u32, distance: u32, at: Cursor) {
    let (resume, base, depth) =
        (at.number() as u32 + 1, at.machine.base + distance as usize, at.machine.callers.len());
    match window(at.machine.stack, base) {
        // The second test lets the compiler leave the growing out of `push`.
        Some(frame)
            if depth < at.machine.room_for_calls && depth != at.machine.callers.capacity() =>
        {
            at.machine.callers.push(Caller { resume, distance });
            at.machine.base = base;
            at.jump_with(entry, frame);
        }
        _ => {
            at.machine.needs_room = true;
            at.pause();
        }
    }
}

#[inline(always)]
pub fn go_back(result: Value, at: Cursor) {
    at.frame[0].set(result);
    let Some(caller) = at.machine.callers.pop() else {
        return at.hand_to(handler!(|at| {
            let status = at.frame[0].get().0 as u8;
            at.stop(Stop::Exit(status))
        }));
    };
    at.machine.base -= caller.distance as usize;
    let frame = window(at.machine.stack, at.machine.base).expect("the caller has had this frame");
    at.jump_with(caller.resume, frame);
}

#[inline(always)]
pub fn call_pointer(at: Cursor) {
    match at.machine.callee(at.op, at.frame) {
        Ok(Some(entry)) => call(entry, u32::from(at.op.to) + 1, at),
        Ok(None) => at.next(),
        Err(stop) => at.stop(stop),
    }
}

impl Machine<'_, '_> {
    /// Gives the first op of the function that `op` calls through a pointer, or `None` if that is in
    /// the library and has been run.
    #[inline(never)]
    fn callee(&mut self, op: &Op, frame: &Frame) -> Result<Option<u32>, Stop> {
        let (site, first) = (&self.image.sites[op.target as usize], usize::from(op.to));
        let Reached::ByPointer(shape) = site.reached else { unreachable!("the op says so") };
        let (id, slots) =
            (self.runtime.function_at(frame[first].get(), shape)?, &frame[first + 1..]);
        if self.image.entries[id].is_none() {
            slots[0].set(self.call_native(id, op, op.target as usize, slots)?);
        } else if self.runtime.program.defines_variadic(id) {
            let values: Vec<_> = slots[..site.argument_types.len()].iter().map(Cell::get).collect();
            self.runtime.pass_variadic(id, &values, &site.argument_types);
        }
        Ok(self.image.entries[id])
    }

    /// Makes the direct call in row `site`, whose arguments are the first of `slots`.
    #[inline(never)]
    pub fn call_library(
        &mut self,
        op: &Op,
        site: usize,
        slots: &[Cell<Value>],
    ) -> Result<Value, Stop> {
        let Reached::Directly(id) = self.image.sites[site].reached else {
            unreachable!("the op says so")
        };
        self.call_native(id, op, site, slots)
    }

    #[inline(always)]
    fn call_native(
        &mut self,
        id: FunctionId,
        op: &Op,
        site: usize,
        slots: &[Cell<Value>],
    ) -> Result<Value, Stop> {
        let Definition::Library(native) = self.runtime.program.functions[id].definition else {
            unreachable!("every function that is called is defined");
        };
        let (types, span) = (&self.image.sites[site].argument_types, self.image.origin(op).span);
        self.arguments.clear();
        self.arguments.extend(slots[..types.len()].iter().map(Cell::get));
        self.runtime.call_library(native, &self.arguments, types, span)
    }

    /// A function may end without a result if its caller does not use it.
    #[cold]
    pub fn missing_result(&self, op: &Op) -> Option<Stop> {
        self.callers
            .last()
            .filter(|caller| self.image.origins[caller.resume as usize - 1].uses_result)?;
        Some(Stop::no_result(&self.runtime.program.functions[self.image.origin(op).function].name))
    }
}
