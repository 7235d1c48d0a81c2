//! The slow forms of accesses, for when a quick form declines: the index is negative, bytes
//! without a value are copied, or there is a fault.

use super::op::{Frame, Op};
use super::run::Machine;
use crate::bytecode::Mode;
use crate::memory::pointer;
use crate::memory::unset::NEVER_ASSIGNED;
use crate::stop::Stop;
use crate::typed::StaticId;
use crate::value::{Scalar, Value};

impl Machine<'_, '_> {
    /// The pointer in `left`, moved by the index in `right`.
    #[cold]
    #[inline(never)]
    pub(super) fn element(&mut self, op: &Op, frame: &Frame) -> Result<Value, Stop> {
        let (pointer, index) =
            (frame[usize::from(op.left)].get(), frame[usize::from(op.right)].get());
        if index > op.constant {
            self.check_index(op, index)?;
        }
        pointer::offset(pointer, index, op.stride.into())
            .inspect_err(|_| self.span = Some(self.image.origin(op).offset))
    }

    #[cold]
    pub(super) fn check_index(&mut self, op: &Op, index: Value) -> Result<(), Stop> {
        let origin = self.image.origin(op);
        match origin.bound {
            Some((length, greatest)) if index > greatest => {
                self.span = Some(origin.index);
                Err(pointer::out_of_bounds(index, length))
            }
            _ => Ok(()),
        }
    }

    /// The address that a load or a store accesses.
    fn address(&mut self, op: &Op, frame: &Frame, is_indexed: bool) -> Result<Value, Stop> {
        let base =
            if is_indexed { self.element(op, frame)? } else { frame[usize::from(op.left)].get() };
        Ok(pointer::plus(base, op.target.into()))
    }

    #[inline(never)]
    pub(super) fn load(
        &mut self,
        op: &Op,
        frame: &Frame,
        scalar: Scalar,
        is_indexed: bool,
    ) -> Result<Value, Stop> {
        let pointer = self.address(op, frame, is_indexed)?;
        self.load_from(op, scalar, pointer)
    }

    fn load_from(&mut self, op: &Op, scalar: Scalar, pointer: Value) -> Result<Value, Stop> {
        if self.image.origin(op).mode == Mode::Use {
            return self.runtime.memory.load(scalar, pointer);
        }
        let value = self.runtime.memory.load_copy(scalar, pointer)?;
        self.check_read(op, value, Mode::Use).map(|()| value)
    }

    #[inline(never)]
    pub(super) fn store(
        &mut self,
        op: &Op,
        frame: &Frame,
        scalar: Scalar,
        is_indexed: bool,
    ) -> Result<(), Stop> {
        let (pointer, value) =
            (self.address(op, frame, is_indexed)?, frame[usize::from(op.to)].get());
        match self.image.origin(op).mode {
            Mode::Use => self.runtime.memory.store(scalar, pointer, value),
            Mode::Copy => self.runtime.memory.store_copy(scalar, pointer, value),
        }
    }

    /// Checks the read of a local that `op` stands for, if any. The local holds `value`.
    #[cold]
    pub(super) fn check_read(&mut self, op: &Op, value: Value, mode: Mode) -> Result<(), Stop> {
        let origin = self.image.origin(op);
        let Some((id, span)) = origin.read else { return Ok(()) };
        let body = self.runtime.program.functions[origin.function].body();
        let local = &body.expect("it is running").locals[id];
        let stop = if value == NEVER_ASSIGNED {
            Stop::uninitialised(&local.name, local.span)
        } else if mode == Mode::Use && self.runtime.memory.is_marker(value) {
            Stop::unset_copy(&local.name, local.span)
        } else {
            return Ok(());
        };
        self.span = Some(span);
        Err(stop)
    }

    /// Reads a global that may hold a marker.
    #[cold]
    pub(super) fn get_global(&mut self, op: &Op) -> Result<Value, Stop> {
        let value = self.globals[op.target as usize];
        let (id, program) = (StaticId::new(op.target as usize), self.runtime.program);
        let scalar = program.types.representation(program.statics[id].ty);
        if !self.runtime.memory.is_marker(value) {
            return Ok(value);
        }
        self.runtime.memory.store_copy(scalar, pointer::to_static(id), value)?;
        self.load_from(op, scalar, pointer::to_static(id))
    }
}
