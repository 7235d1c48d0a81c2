//! Executes the instructions that have no code of their own.

use super::General;
use super::op::{Frame, Op};
use super::run::Machine;
use crate::bytecode::Instruction;
use crate::memory::pointer;
use crate::stop::Stop;
use crate::typed::Definition;
use crate::value;

#[inline(never)]
pub fn execute(machine: &mut Machine, op: &Op, frame: &mut Frame) -> Result<(), Stop> {
    let (image, runtime) = (machine.image, &mut *machine.runtime);
    let instruction = match &image.general[op.target as usize] {
        General::Instruction(instruction) => instruction,
        General::Enter { objects, flags } => {
            for &(slot, size, span) in objects {
                frame[usize::from(slot)] = runtime.memory.create_local(size, span)?;
            }
            flags.iter().for_each(|&flag| frame[usize::from(flag)] = false.into());
            return Ok(());
        }
        General::Unset(id) => {
            let function = &runtime.program.functions[image.origin(op).function];
            let Definition::Body(body) = &function.definition else {
                unreachable!("it is running")
            };
            return Err(Stop::uninitialised(&body.locals[*id].name, body.locals[*id].span));
        }
    };
    let (left, right) = (frame[usize::from(op.left)], frame[usize::from(op.right)]);
    frame[usize::from(op.to)] = match *instruction {
        Instruction::Convert(from, to) => value::checked_convert(from, to, left)?,
        Instruction::Negate(scalar) => value::checked_negate(scalar, left)?,
        Instruction::Compare(relation, scalar) => relation.holds(scalar, left, right).into(),
        Instruction::Offset(stride) => pointer::offset(left, right, stride)?,
        Instruction::Distance(stride) => pointer::distance(left, right, stride)?,
        Instruction::Copy(size) => runtime.memory.copy(right, left, size).map(|()| right)?,
        Instruction::Zero(size) => runtime.memory.fill(left, size, 0).map(|()| left)?,
        Instruction::Allocate(stride) => return runtime.memory.set_length(right, left, stride),
        Instruction::Echo(ty) => return runtime.echo(left, ty, image.origin(op).span),
        Instruction::Step => return runtime.step(),
        Instruction::Leave(count) => {
            runtime.memory.release(count);
            return Ok(());
        }
        _ => unreachable!("it has a code of its own"),
    };
    Ok(())
}
