//! Executes the instructions that have no code of their own.

use super::General;
use super::op::{Frame, Op};
use super::run::Machine;
use crate::bytecode::Instruction;
use crate::memory::pointer;
use crate::memory::unset::NEVER_ASSIGNED;
use crate::stop::Stop;
use crate::value;

#[inline(never)]
pub fn execute(machine: &mut Machine, op: &Op, frame: &Frame) -> Result<(), Stop> {
    let (image, runtime) = (machine.image, &mut *machine.runtime);
    let instruction = match &image.general[op.target as usize] {
        General::Instruction(instruction) => instruction,
        General::Enter { objects, unassigned } => {
            for &(slot, size, span) in objects {
                frame[usize::from(slot)].set(runtime.memory.create_local(size, span)?);
            }
            unassigned.iter().for_each(|&slot| frame[usize::from(slot)].set(NEVER_ASSIGNED));
            return Ok(());
        }
    };
    let (left, right) = (frame[usize::from(op.left)].get(), frame[usize::from(op.right)].get());
    let result = match *instruction {
        Instruction::Convert(from, to) => value::checked_convert(from, to, left)?,
        Instruction::Negate(scalar) => value::checked_negate(scalar, left)?,
        Instruction::Compare(relation, scalar) => relation.holds(scalar, left, right).into(),
        Instruction::Offset(stride) => pointer::offset(left, right, stride)?,
        Instruction::Distance(stride) => pointer::distance(left, right, stride)?,
        Instruction::Copy(size) => runtime.memory.copy(right, left, size).map(|()| right)?,
        Instruction::Zero(size) => runtime.memory.fill(left, size, 0).map(|()| left)?,
        Instruction::Allocate(stride) => return runtime.memory.set_length(right, left, stride),
        Instruction::Echo(ty) => return runtime.echo(left, ty, image.origin(op).span),
        Instruction::Apply(primitive) => {
            runtime.apply(primitive, [left, right], image.origin(op).span)?
        }
        Instruction::LoadField(field) => runtime.memory.load_field(field, left)?,
        Instruction::StoreField(field) => return runtime.memory.store_field(field, right, left),
        Instruction::Protect(is_read_only) => {
            runtime.memory.protect(left, is_read_only);
            return Ok(());
        }
        Instruction::Step => return runtime.step(),
        Instruction::Leave(count) => {
            runtime.memory.release(count);
            return Ok(());
        }
        _ => unreachable!("it has a code of its own"),
    };
    frame[usize::from(op.to)].set(result);
    Ok(())
}
