//! The loop that executes ops.
//!
//! Each arm tries the quick form of its operation. If a check fails, the loop ends and the slow
//! form, which the tree engine uses too, says why.

use common::source::Span;

use super::op::{Code, Frame, Op, Slot, families};
use super::{Image, general};
use crate::bytecode::{Reached, Site};
use crate::memory::pointer;
use crate::runtime::Runtime;
use crate::stop::{Ending, Stop};
use crate::typed::{Definition, FunctionId};
use crate::value::{self, Operator, Relation, Scalar, Value};

const WINDOW: usize = size_of::<Frame>() / size_of::<Value>();

pub fn run(image: &Image, runtime: &mut Runtime, arguments: &[Value]) -> Ending {
    let program = runtime.program;
    let first_value = |(id, object): (_, &crate::typed::Static)| {
        let scalar = program.types.scalar(object.ty);
        scalar
            .and_then(|scalar| runtime.memory.load(scalar, pointer::to_static(id)).ok())
            .unwrap_or_default()
    };
    let globals = program.statics.entries().map(first_value).collect();
    let mut machine = Machine { image, runtime, globals, callers: Vec::new(), span: None };
    let mut stack = vec![Value::ZERO; 2 * WINDOW];
    stack[..arguments.len()].copy_from_slice(arguments);
    let (stop, at) = machine.execute(&mut stack);

    let callers = machine.callers.iter().rev().map(|caller| caller.resume as usize - 1);
    let origins = std::iter::once(at).chain(callers).map(|at| image.origins[at]);
    let mut calls: Vec<_> = origins.map(|origin| (origin.function, origin.span)).collect();
    calls[0].1 = machine.span.unwrap_or(calls[0].1);
    Ending { stop, calls }
}

pub(super) struct Machine<'a, 'b> {
    pub image: &'b Image,
    pub runtime: &'b mut Runtime<'a>,
    /// The static variables that are outside memory.
    globals: Vec<Value>,
    callers: Vec<Caller>,
    /// The place of the fault, if it is not that of the whole op.
    pub span: Option<Span>,
}

struct Caller {
    resume: u32,
    /// How far the callee's frame is from the caller's.
    distance: u32,
}

/// Expands to one `match`: the arms that are given, then those of every family.
macro_rules! dispatch {
    (
        ($machine:ident, $op:ident, $frame:ident, $jump_to:ident) { $($arms:tt)* }
        arithmetic { $($arithmetic:ident $by:ident $operator:ident $computed:ident,)* }
        jumps { $($jump:ident $than:ident $relation:ident $compared:ident $when:literal,)* }
        counters { $($counter:ident $counter_than:ident $counted:ident,)* }
        tests { $($test:ident $tested:ident,)* }
        conversions { $($conversion:ident $from:ident $to:ident,)* }
        negations { $($negation:ident $negated:ident,)* }
        loads { $($load:ident $load_at:ident $loaded:ident,)* }
        stores { $($store:ident $store_at:ident $stored:ident,)* }
    ) => {{
        macro_rules! slot {
            ($field:ident) => { $frame[usize::from($op.$field)] };
        }
        // The quick form's result, or else the end of the loop with the slow form's fault.
        macro_rules! check {
            ($quick:expr, $slow:expr) => {
                match $quick {
                    Some(result) => result,
                    None => break refused($slow),
                }
            };
        }
        macro_rules! compute {
            ($how:expr, $scalar:expr, $right:expr) => {
                check!(
                    $how.apply($scalar, slot!(left), $right),
                    $how.checked($scalar, slot!(left), $right)
                )
            };
        }
        macro_rules! count {
            ($how:expr, $right:expr) => {{
                slot!(left) = compute!(Operator::Add, Scalar::I32, Value(1));
                $jump_to!(if $how.holds(Scalar::I64, slot!(left), $right));
            }};
        }
        macro_rules! element {
            () => {
                check!(element($op, slot!(left), slot!(right)), $machine.element($op, $frame))
            };
        }
        macro_rules! load {
            ($scalar:expr, $pointer:expr) => {{
                let pointer = pointer::plus($pointer, $op.target.into());
                let memory = &$machine.runtime.memory;
                slot!(to) =
                    check!(memory.try_load($scalar, pointer), memory.load($scalar, pointer));
            }};
        }
        macro_rules! store {
            ($scalar:expr, $pointer:expr) => {{
                let pointer = pointer::plus($pointer, $op.target.into());
                let memory = &mut $machine.runtime.memory;
                check!(
                    memory.try_store($scalar, pointer, slot!(to)),
                    memory.store($scalar, pointer, slot!(to))
                )
            }};
        }
        match $op.code {
            $($arms)*
            Code::Offset => slot!(to) = element!(),
            Code::OffsetBy => {
                let stride = $op.stride.into();
                let moved = pointer::try_offset(slot!(left), $op.constant, stride);
                slot!(to) = check!(moved, pointer::offset(slot!(left), $op.constant, stride));
            }
            $(
                Code::$arithmetic => {
                    slot!(to) = compute!(Operator::$operator, Scalar::$computed, slot!(right));
                }
                Code::$by => {
                    slot!(to) = compute!(Operator::$operator, Scalar::$computed, $op.constant);
                }
            )*
            $(
                Code::$jump => {
                    $jump_to!(if Relation::$relation.holds(Scalar::$compared, slot!(left), slot!(right)) == $when);
                }
                Code::$than => {
                    $jump_to!(if Relation::$relation.holds(Scalar::$compared, slot!(left), $op.constant) == $when);
                }
            )*
            $(
                Code::$counter => count!(Relation::$counted, slot!(right)),
                Code::$counter_than => count!(Relation::$counted, $op.constant),
            )*
            $(Code::$test => {
                slot!(to) = Relation::$tested.holds(Scalar::I64, slot!(left), slot!(right)).into();
            })*
            $(Code::$conversion => {
                let (from, to, value) = (Scalar::$from, Scalar::$to, slot!(left));
                slot!(to) =
                    check!(value::convert(from, to, value), value::checked_convert(from, to, value));
            })*
            $(Code::$negation => {
                let (scalar, value) = (Scalar::$negated, slot!(left));
                slot!(to) =
                    check!(value::negate(scalar, value), value::checked_negate(scalar, value));
            })*
            $(
                Code::$load => load!(Scalar::$loaded, slot!(left)),
                Code::$load_at => load!(Scalar::$loaded, element!()),
            )*
            $(
                Code::$store => store!(Scalar::$stored, slot!(left)),
                Code::$store_at => store!(Scalar::$stored, element!()),
            )*
        }
    }};
}

impl Machine<'_, '_> {
    /// Gives the reason to stop, and the op at which it came.
    #[inline(never)]
    fn execute(&mut self, stack: &mut Vec<Value>) -> (Stop, usize) {
        let (image, machine) = (self.image, self);
        let ops = &image.ops[..];
        let entry = image.entries[machine.runtime.program.entry].expect("the entry has a body");
        let mut next = ops[entry as usize..].iter();
        let mut base = 0;
        let mut frame = window(stack, base);
        let stop = loop {
            let op = next.next().expect("every function ends in a jump or a return");
            macro_rules! jump {
                (if $holds:expr) => {
                    if $holds {
                        jump!(op.target)
                    }
                };
                ($target:expr) => {
                    next = ops[$target as usize..].iter()
                };
            }
            macro_rules! attempt {
                ($result:expr) => {
                    match $result {
                        Ok(result) => result,
                        Err(stop) => break stop,
                    }
                };
            }
            macro_rules! call {
                ($entry:expr, $distance:expr) => {{
                    let caller =
                        Caller { resume: (ops.len() - next.len()) as u32, distance: $distance };
                    base += caller.distance as usize;
                    if machine.callers.len() >= machine.runtime.limits.call_depth
                        || base + WINDOW > stack.len()
                    {
                        attempt!(machine.deepen(stack));
                    }
                    machine.callers.push(caller);
                    frame = window(stack, base);
                    jump!($entry);
                }};
            }
            macro_rules! go_back {
                ($result:expr) => {{
                    let result = $result;
                    let Some(caller) = machine.callers.pop() else {
                        break Stop::Exit(result.0 as u8);
                    };
                    frame[0] = result;
                    base -= caller.distance as usize;
                    frame = window(stack, base);
                    jump!(caller.resume);
                }};
            }
            families!(dispatch, (machine, op, frame, jump) {
                Code::Move => frame[usize::from(op.to)] = frame[usize::from(op.left)],
                Code::Constant => frame[usize::from(op.to)] = op.constant,
                Code::GetGlobal => frame[usize::from(op.to)] = machine.globals[op.target as usize],
                Code::SetGlobal => {
                    machine.globals[op.target as usize] = frame[usize::from(op.left)];
                }
                Code::Bound if frame[usize::from(op.left)] <= op.constant => {}
                Code::Bound => break machine.out_of_bounds(op, frame[usize::from(op.left)]),
                Code::Jump => jump!(op.target),
                Code::Switch => {
                    jump!(image.switches[op.target as usize].target(frame[usize::from(op.left)]));
                }
                Code::Call => call!(op.target, op.to.into()),
                Code::CallPointer => {
                    if let Some(entry) = attempt!(machine.call_pointer(op, frame)) {
                        call!(entry, u32::from(op.to) + 1);
                    }
                }
                Code::CallLibrary => attempt!(machine.call_directly(op, frame)),
                Code::CallPure => {
                    let function = image.pure_functions[op.target as usize];
                    frame[usize::from(op.to)] = function(frame[usize::from(op.left)].float()).into();
                }
                Code::MulAdd => with_product(op, frame, |product, third| product + third),
                Code::MulSub => with_product(op, frame, |product, third| product - third),
                Code::SubMul => with_product(op, frame, |product, third| third - product),
                Code::Return => go_back!(frame[usize::from(op.left)]),
                Code::End => go_back!(attempt!(machine.no_result(op))),
                Code::General => attempt!(general::execute(machine, op, frame)),
            });
        };
        (stop, ops.len() - next.len() - 1)
    }

    /// Makes room for another call, unless a limit forbids it.
    #[cold]
    fn deepen(&mut self, stack: &mut Vec<Value>) -> Result<(), Stop> {
        if self.callers.len() >= self.runtime.limits.call_depth {
            return Err(self.runtime.limits.too_many_calls().into());
        }
        let added = (stack.len() / 4).max(WINDOW);
        self.runtime.memory.charge((added * size_of::<Value>()) as u64)?;
        stack.reserve_exact(added);
        stack.resize(stack.len() + added, Value::ZERO);
        Ok(())
    }

    /// Gives the callee's first op, or `None` if it is in the library and has been run.
    #[inline(never)]
    fn call_pointer(&mut self, op: &Op, frame: &mut Frame) -> Result<Option<u32>, Stop> {
        let (site, first) = (&self.image.sites[op.target as usize], usize::from(op.to));
        let Reached::ByPointer(shape) = site.reached else { unreachable!("the op says so") };
        let id = self.runtime.function_at(frame[first], shape)?;
        if self.image.entries[id].is_none() {
            self.call_library(id, site, op, &mut frame[first + 1..])?;
        }
        Ok(self.image.entries[id])
    }

    #[inline(never)]
    fn call_directly(&mut self, op: &Op, frame: &mut Frame) -> Result<(), Stop> {
        let site = &self.image.sites[op.target as usize];
        let Reached::Directly(id) = site.reached else { unreachable!("the op says so") };
        self.call_library(id, site, op, &mut frame[usize::from(op.to)..])
    }

    #[inline(always)]
    fn call_library(
        &mut self,
        id: FunctionId,
        site: &Site,
        op: &Op,
        slots: &mut [Value],
    ) -> Result<(), Stop> {
        let Definition::Library(native) = self.runtime.program.functions[id].definition else {
            unreachable!("every function that is called is defined");
        };
        let (types, span) = (&site.argument_types, self.image.origin(op).span);
        slots[0] = self.runtime.call_library(native, &slots[..types.len()], types, span)?;
        Ok(())
    }

    /// A function may end without a result if its caller does not use it.
    #[cold]
    fn no_result(&self, op: &Op) -> Result<Value, Stop> {
        match self.callers.last() {
            Some(caller) if self.image.origins[caller.resume as usize - 1].uses_result => {
                Err(Stop::no_result(
                    &self.runtime.program.functions[self.image.origin(op).function].name,
                ))
            }
            _ => Ok(Value::ZERO),
        }
    }

    /// The slow form of [`element`].
    #[cold]
    fn element(&mut self, op: &Op, frame: &Frame) -> Result<Value, Stop> {
        let (pointer, index) = (frame[usize::from(op.left)], frame[usize::from(op.right)]);
        if index > op.constant {
            return Err(self.out_of_bounds(op, index));
        }
        self.span = Some(self.image.origin(op).offset);
        pointer::offset(pointer, index, op.stride.into())
    }

    #[cold]
    fn out_of_bounds(&mut self, op: &Op, index: Value) -> Stop {
        let origin = self.image.origin(op);
        self.span = Some(origin.index);
        pointer::out_of_bounds(index, origin.length)
    }
}

#[inline(always)]
fn window(stack: &mut [Value], base: usize) -> &mut Frame {
    stack[base..].first_chunk_mut().expect("the stack reaches past every frame")
}

#[inline(always)]
fn element(op: &Op, pointer: Value, index: Value) -> Option<Value> {
    pointer::try_offset(pointer, index, op.stride.into()).filter(|_| index <= op.constant)
}

#[inline(always)]
fn with_product(op: &Op, frame: &mut Frame, combine: impl Fn(f64, f64) -> f64) {
    let [left, right, third] =
        [op.left, op.right, op.target as Slot].map(|slot| frame[usize::from(slot)].float());
    frame[usize::from(op.to)] = combine(left * right, third).into();
}

#[cold]
#[inline(never)]
fn refused<T>(slow: Result<T, Stop>) -> Stop {
    slow.err().expect("the slow form of an operation fails whenever the quick form does")
}
