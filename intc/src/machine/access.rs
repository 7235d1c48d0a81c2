//! Fuses the steps of an access to memory. For `rows[i].x`, the check of the index, the pointer
//! arithmetic, the offset of the member and the load become one op.

use super::Origin;
use super::fuse::Fuser;
use super::op::{Code, Op};
use super::operands::{Operand, Taken};
use crate::memory::pointer;
use crate::typed::Reach;
use crate::value::Value;

/// The quick form of an access takes no greater index, and no greater stride. Their product then
/// cannot reach the generation of a pointer.
const GREATEST_INDEX: Value = Value(i32::MAX as u64);
pub const STRIDES: std::ops::Range<i64> = -(1 << 24)..1 << 24;

impl Fuser<'_> {
    pub(super) fn member(&mut self, offset: u64) {
        let record = self.pop();
        match record.operand {
            Operand::Constant(address) => {
                self.push(Operand::Constant(pointer::plus(address, offset)))
            }
            Operand::Slot(slot, skip) if offset <= u64::from(u32::MAX - skip) => {
                self.push(Operand::Slot(slot, skip + offset as u32));
            }
            Operand::Slot(..) => {
                let left = self.slot(record);
                self.produce(Op { left, constant: Value(offset), ..Op::new(Code::AddU64By) });
            }
        }
    }

    pub(super) fn bound(&mut self, length: u64, reach: Reach) {
        let index = self.pop();
        let left = self.slot(index);
        let constant = Value(length - u64::from(reach == Reach::Element));
        self.push(Operand::Slot(left, 0));
        self.origin.bound = Some((length, constant));
        self.emit(Op { left, constant: constant.min(GREATEST_INDEX), ..Op::new(Code::Bound) });
        self.may_change_last = true;
    }

    pub(super) fn offset(&mut self, stride: i32) {
        let (index, mut pointer) = (self.pop(), self.pop());
        if let Operand::Constant(constant) = index.operand {
            let left = self.slot(pointer);
            return self.produce(Op { left, constant, stride, ..Op::new(Code::OffsetBy) });
        }
        let (mut constant, mut skip) = (GREATEST_INDEX, 0);
        let is_its_bound =
            |op: &Op| op.code == Code::Bound && index.operand == Operand::Slot(op.left, 0);
        if let Some((bound, origin)) = self.retract(is_its_bound) {
            (constant, self.origin.index, self.origin.bound) =
                (bound.constant, origin.index, origin.bound);
            // The array is a member: its offset can wait for the load or the store.
            if let Operand::Slot(_, member) = &mut pointer.operand {
                skip = std::mem::take(member);
            }
        }
        let (left, right) = (self.slot(pointer), self.slot(index));
        self.produce(Op { left, right, stride, constant, ..Op::new(Code::Offset) });
        self.member(skip.into());
    }

    pub(super) fn load(&mut self, codes: [Code; 2]) {
        let address = self.pop();
        let op = self.addressed(address, codes);
        self.produce(op);
    }

    pub(super) fn store(&mut self, codes: [Code; 2]) {
        let (address, value) = (self.pop(), self.pop());
        let mut op = self.addressed(address, codes);
        op.to = self.slot(value);
        self.emit(op);
    }

    /// An op that accesses `address`: with the first code, or with the second and an index.
    fn addressed(&mut self, address: Taken, [plain, indexed]: [Code; 2]) -> Op {
        let Operand::Slot(left, target) = address.operand else {
            return Op { left: self.slot(address), ..Op::new(plain) };
        };
        match self.retract(|op| {
            op.code == Code::Offset && op.stride > 0 && op.to == left && left == address.own
        }) {
            Some((offset, origin)) => {
                self.origin = Origin { span: self.origin.span, mode: self.origin.mode, ..origin };
                Op { code: indexed, target, ..offset }
            }
            None => Op { left, target, ..Op::new(plain) },
        }
    }
}
