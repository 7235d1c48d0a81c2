//! The stack as the fuser sees it: for each value, where it will be when the program runs.
//!
//! Pushing a local or a constant emits nothing; the op that takes the value names it directly. A
//! value is *settled*, moved to the slot of its own place on the stack, only when it must be:
//! before its local changes, before a jump, and as an argument.

use super::Origin;
use super::fuse::Fuser;
use super::op::{Code, Op, Slot};
use crate::value::Value;

/// Only the top 16 values may be unsettled, so that no search of the stack is long.
const MOST_UNSETTLED: usize = 16;

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Operand {
    Constant(Value),
    /// What a slot holds, plus the offset of a member.
    Slot(Slot, u32),
}

/// A value that has been taken from the stack.
#[derive(Clone, Copy)]
pub struct Taken {
    pub operand: Operand,
    /// The slot of the place that it had.
    pub own: Slot,
}

impl Fuser<'_> {
    /// The slot of the place on the stack with `under` values under it.
    pub(super) fn own_slot(&self, under: usize) -> Slot {
        (self.stack_start + under) as Slot
    }

    pub(super) fn push(&mut self, operand: Operand) {
        self.stack.push(operand);
        if let Some(deep) = self.stack.len().checked_sub(MOST_UNSETTLED + 1) {
            self.settle(deep);
        }
    }

    pub(super) fn pop(&mut self) -> Taken {
        let operand = self.stack.pop().expect("the code keeps its stack in balance");
        Taken { operand, own: self.own_slot(self.stack.len()) }
    }

    /// Emits an op whose result goes on the stack.
    pub(super) fn produce(&mut self, op: Op) {
        let to = self.own_slot(self.stack.len());
        self.emit(Op { to, ..op });
        self.may_change_last = true;
        self.push(Operand::Slot(to, 0));
    }

    /// Takes back the last op, if it `fits` and no jump leads to the place after it.
    pub(super) fn retract(&mut self, fits: impl Fn(&Op) -> bool) -> Option<(Op, Origin)> {
        let op = self.ops.pop_if(|(op, _)| self.may_change_last && fits(op))?;
        self.may_change_last = false;
        Some(op)
    }

    /// A slot that holds `taken`. A constant in a loop is loaded once, when the function starts.
    pub(super) fn slot(&mut self, taken: Taken) -> Slot {
        match taken.operand {
            Operand::Slot(slot, 0) => return slot,
            Operand::Constant(value) if self.is_in_loop => {
                let at = self
                    .constants
                    .iter()
                    .position(|&it| it == value)
                    .unwrap_or(self.constants.len());
                if self.constants_start + at < self.stack_start {
                    self.constants.extend((at == self.constants.len()).then_some(value));
                    return (self.constants_start + at) as Slot;
                }
            }
            _ => {}
        }
        self.copy(taken.operand, taken.own);
        taken.own
    }

    pub(super) fn copy(&mut self, operand: Operand, to: Slot) {
        self.emit(match operand {
            Operand::Slot(from, 0) if from == to => return,
            Operand::Slot(left, 0) => Op { to, left, ..Op::new(Code::Move) },
            Operand::Slot(left, skip) => {
                Op { to, left, constant: Value(skip.into()), ..Op::new(Code::AddU64By) }
            }
            Operand::Constant(constant) => Op { to, constant, ..Op::new(Code::Constant) },
        });
    }

    /// Puts `taken` into `to`, if possible by having the op that made it write there.
    pub(super) fn assign(&mut self, taken: Taken, to: Slot) {
        let is_own = taken.operand == Operand::Slot(taken.own, 0);
        let maker = self.retract(|op| is_own && op.to == taken.own && op.code != Code::Bound);
        for under in self.stack.len().saturating_sub(MOST_UNSETTLED)..self.stack.len() {
            if matches!(self.stack[under], Operand::Slot(slot, _) if slot == to) {
                self.settle(under);
            }
        }
        match maker {
            Some((op, origin)) => {
                self.ops.push((Op { to, ..op }, origin));
                self.may_change_last = true;
            }
            None => self.copy(taken.operand, to),
        }
    }

    /// Settles the values from `first` up.
    pub(super) fn settle_from(&mut self, first: usize) {
        for under in first.max(self.stack.len().saturating_sub(MOST_UNSETTLED))..self.stack.len() {
            self.settle(under);
        }
    }

    fn settle(&mut self, under: usize) {
        let (own, operand) = (self.own_slot(under), self.stack[under]);
        if let Operand::Slot(slot, 1..) = operand
            && slot == own
        {
            // Its slot is about to change, and copies of it above still refer to that.
            for above in under + 1..self.stack.len() {
                if matches!(self.stack[above], Operand::Slot(other, _) if other == own) {
                    self.settle(above);
                }
            }
        }
        self.copy(operand, own);
        self.stack[under] = Operand::Slot(own, 0);
    }
}
