//! Threaded code: each op holds the function that executes it, and that function ends by calling
//! the next op's.
//!
//! An optimising compiler turns those calls into jumps, so an op costs one jump where a `match` in
//! a loop costs two or three. Rust does not promise that, so a chain of calls has *fuel*. When that
//! runs out the chain returns to the loop in `run`, and the stack stays small in any build.

use super::op::{Frame, Op};
use super::run::Machine;
use crate::stop::Stop;
use crate::value::Value;

/// The most ops in one chain.
pub const FUEL: u32 = 256;

/// Executes the first of the ops, and those after it while there is fuel.
pub type Handler = fn(&mut Machine, &[Op], &Frame, u32);

/// A [`Handler`] with the given body, which ends by consuming its [`Cursor`].
macro_rules! handler {
    (|$at:ident| $body:expr) => {
        |machine, ops, frame, fuel| {
            let $at = $crate::machine::cursor::Cursor::new(machine, ops, frame, fuel);
            $body
        }
    };
}
pub(super) use handler;

/// The op that is being executed. Once inlined, its fields are in registers.
pub struct Cursor<'r, 'a, 'b> {
    pub machine: &'r mut Machine<'a, 'b>,
    pub op: &'r Op,
    pub frame: &'r Frame,
    /// This op and all after it.
    ops: &'r [Op],
    fuel: u32,
}

impl<'r, 'a, 'b> Cursor<'r, 'a, 'b> {
    #[inline(always)]
    pub fn new(
        machine: &'r mut Machine<'a, 'b>,
        ops: &'r [Op],
        frame: &'r Frame,
        fuel: u32,
    ) -> Self {
        let [op, _, ..] = ops else { past_the_end() };
        Self { machine, op, frame, ops, fuel }
    }

    #[inline(always)]
    pub fn left(&self) -> Value {
        self.frame[usize::from(self.op.left)].get()
    }

    #[inline(always)]
    pub fn right(&self) -> Value {
        self.frame[usize::from(self.op.right)].get()
    }

    /// What a store stores.
    #[inline(always)]
    pub fn stored(&self) -> Value {
        self.frame[usize::from(self.op.to)].get()
    }

    /// The number of this op.
    #[inline(always)]
    pub fn number(&self) -> usize {
        self.machine.ops.len() - self.ops.len()
    }

    /// Goes on to the next op.
    #[inline(always)]
    pub fn next(self) {
        continue_at(self.machine, &self.ops[1..], self.frame, self.fuel);
    }

    /// Puts `result` into its slot, and goes on.
    #[inline(always)]
    pub fn give(self, result: Value) {
        self.frame[usize::from(self.op.to)].set(result);
        self.next();
    }

    /// Gives the result of a quick form, or else has `slow` execute the op.
    #[inline(always)]
    pub fn give_or(self, result: Option<Value>, slow: Handler) {
        match result {
            Some(result) => self.give(result),
            None => self.hand_to(slow),
        }
    }

    #[inline(always)]
    pub fn hand_to(self, slow: Handler) {
        out_of_line(self.machine, self.ops, self.frame, self.fuel, slow);
    }

    #[inline(always)]
    pub fn jump(self, target: u32) {
        let frame = self.frame;
        self.jump_with(target, frame);
    }

    #[inline(always)]
    pub fn jump_with(self, target: u32, frame: &Frame) {
        let Some(ops) = self.machine.ops.get(target as usize..) else { past_the_end() };
        continue_at(self.machine, ops, frame, self.fuel);
    }

    #[inline(always)]
    pub fn jump_if(self, holds: bool) {
        let target = self.op.target;
        if holds { self.jump(target) } else { self.next() }
    }

    /// Runs `operation`, and gives its result or stops.
    #[inline(always)]
    pub fn try_give(
        self,
        operation: impl FnOnce(&mut Machine, &Op, &Frame) -> Result<Value, Stop>,
    ) {
        self.try_next(|machine, op, frame| {
            operation(machine, op, frame).map(|it| frame[usize::from(op.to)].set(it))
        });
    }

    /// Runs `operation`, and goes on or stops.
    #[inline(always)]
    pub fn try_next(self, operation: impl FnOnce(&mut Machine, &Op, &Frame) -> Result<(), Stop>) {
        // The result is dropped before the next op is called, so that the call can be a jump.
        if let Err(stop) = operation(self.machine, self.op, self.frame) {
            return self.stop(stop);
        }
        self.next();
    }

    #[inline(always)]
    pub fn stop(self, stop: Stop) {
        self.machine.stop = Some(stop);
        self.pause();
    }

    /// Ends the chain. Unless the machine has stopped, this op is executed again.
    #[inline(always)]
    pub fn pause(self) {
        self.machine.current = self.number();
    }
}

#[inline(always)]
fn continue_at(machine: &mut Machine, ops: &[Op], frame: &Frame, fuel: u32) {
    match (ops.first(), fuel - 1) {
        (Some(op), fuel @ 1..) => (op.handler)(machine, ops, frame, fuel),
        _ => machine.current = machine.ops.len() - ops.len(),
    }
}

/// Keeps a slow form, with the registers that it must save, out of the quick one.
#[cold]
#[inline(never)]
fn out_of_line(machine: &mut Machine, ops: &[Op], frame: &Frame, fuel: u32, handler: Handler) {
    handler(machine, ops, frame, fuel);
}

#[cold]
#[inline(never)]
fn past_the_end() -> ! {
    unreachable!("the last op is never executed")
}
