//! Says why an access or a `free` was refused.

use std::ops::Range;

use common::diagnostic::Diagnostic;
use common::source::Span;

use super::{Class, Memory, Object, pointer};
use crate::value::Value;
use crate::words::counted;

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Access {
    Read,
    Write,
}

impl Memory {
    #[cold]
    pub(super) fn bad_access(&self, pointer: Value, size: u64, access: Access) -> Diagnostic {
        let action = if access == Access::Read { "read" } else { "write" };
        let object = match (pointer::slot(pointer), self.objects.get(pointer::slot(pointer))) {
            _ if pointer.0 < 1 << 16 => {
                return Diagnostic::error(format!("{action} through a null pointer"));
            }
            (pointer::NULL_SLOT | pointer::FUNCTION_SLOT, _) | (_, None) => {
                return wild(action, pointer);
            }
            (_, Some(object)) => object,
        };
        if object.is_gone(pointer) {
            let message = match object.class {
                Class::Heap => format!("use after free: {action} of a block that has been freed"),
                Class::Local => {
                    format!("dangling pointer: {action} of a variable whose scope has ended")
                }
                _ => return wild(action, pointer),
            };
            return object.describe(Diagnostic::error(message), pointer);
        }
        let message = if access == Access::Write && !object.is_writable() {
            format!("write to a {}", object.noun())
        } else {
            let offset = pointer.signed().wrapping_sub(object.address.signed());
            let (size, whole) = (counted(size, "byte"), counted(object.bytes.len() as u64, "byte"));
            let noun = object.noun();
            format!("out of bounds: {action} of {size} at offset {offset} in a {noun} of {whole}")
        };
        object.describe(Diagnostic::error(message), pointer)
    }

    #[cold]
    pub(super) fn uninitialised(&self, slot: usize, range: Range<usize>) -> Diagnostic {
        let object = &self.objects[slot];
        let offset = range.into_iter().find(|&at| object.written[at] == 0).unwrap_or_default();
        let message =
            format!("read of uninitialised memory at offset {offset} in a {}", object.noun());
        object.describe(Diagnostic::error(message), object.address)
    }

    #[cold]
    pub(super) fn endless(&self, slot: usize) -> Diagnostic {
        let object = &self.objects[slot];
        let (noun, size) = (object.noun(), counted(object.bytes.len() as u64, "byte"));
        let message = format!("out of bounds: read past the end of a {noun} of {size}");
        let fault = Diagnostic::error(message).help("a string must end in '\\0'");
        object.describe(fault, object.address)
    }

    #[cold]
    pub(super) fn bad_free(&self, block: Value) -> Diagnostic {
        let slot = pointer::slot(block);
        let Some(object) = self.objects.get(slot).filter(|_| slot > pointer::FUNCTION_SLOT) else {
            return wild("free", block);
        };
        let message = match object.class {
            Class::Heap if object.is_gone(block) => {
                "double free: the block has been freed already".into()
            }
            Class::Heap => "free of a pointer that is not the start of its block".into(),
            _ => format!("free of a {}, which did not come from `malloc`", object.noun()),
        };
        object.describe(Diagnostic::error(message), block)
    }
}

fn wild(action: &str, pointer: Value) -> Diagnostic {
    Diagnostic::error(format!(
        "{action} through the pointer {:#x}, which points to no object",
        pointer.0
    ))
}

impl Object {
    fn is_gone(&self, pointer: Value) -> bool {
        !self.is_live || !pointer::is_same_object(self.address, pointer)
    }

    fn noun(&self) -> &'static str {
        match self.class {
            Class::Local | Class::Static => "variable",
            Class::Heap => "block",
            Class::Constant => "constant",
            Class::Literal => "string literal",
        }
    }

    /// Shows where the object of `pointer` came from, unless another has taken its slot.
    fn describe(&self, fault: Diagnostic, pointer: Value) -> Diagnostic {
        if !pointer::is_same_object(self.address, pointer) || self.created == Span::default() {
            return fault;
        }
        match self.class {
            Class::Heap if self.is_live => fault.label(self.created, "the block is allocated here"),
            Class::Heap => (fault.label(self.created, "the block is allocated here"))
                .label(self.freed, "it is freed here"),
            Class::Literal => fault.label(self.created, "the literal is written here"),
            _ => fault.label(self.created, format!("the {} is declared here", self.noun())),
        }
    }
}
