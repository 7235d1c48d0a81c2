//! Says why an access or a `free` was refused.

use common::diagnostic::Diagnostic;
use common::source::Span;

use super::subobjects::Subobject;
use super::{Class, Memory, Object, SubobjectKind, pointer};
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
        let whole = self.subobjects.widen(pointer);
        if whole.0 < 1 << 16 {
            return Diagnostic::error(format!("{action} through a null pointer"));
        }
        let Some(object) = self.object_of(whole) else { return wild(action, whole) };
        if object.is_gone(whole) {
            let message = match object.class {
                Class::Heap => format!("use after free: {action} of a block that has been freed"),
                Class::Local => {
                    format!("dangling pointer: {action} of a variable whose scope has ended")
                }
                Class::Temporary => {
                    format!("dangling pointer: {action} of a temporary whose expression has ended")
                }
                _ => return wild(action, whole),
            };
            return object.describe(Diagnostic::error(message), whole);
        }
        if access == Access::Write && !object.is_writable {
            return object
                .describe(Diagnostic::error(format!("write to a {}", object.noun())), whole);
        }
        let ((offset, container), size) = (self.container(pointer, object), counted(size, "byte"));
        let fault = Diagnostic::error(format!(
            "out of bounds: {action} of {size} at offset {offset} in {container}"
        ));
        let fault = match self.subobjects.get(pointer).map(|subobject| subobject.kind) {
            Some(SubobjectKind::Row) => fault.note(
                "a pointer into a row stays in that row; a cast of the whole array, as in `(int *)m`, reaches every row",
            ),
            _ => fault,
        };
        object.describe(fault, whole)
    }

    #[cold]
    pub(super) fn uninitialised(&self, slot: usize, offset: usize) -> Diagnostic {
        let object = &self.objects[slot];
        let message =
            format!("read of uninitialised memory at offset {offset} in a {}", object.noun());
        object.describe(Diagnostic::error(message), object.address)
    }

    /// The fault of a string, in a live object, that has no final zero.
    #[cold]
    pub(super) fn endless(&self, string: Value) -> Diagnostic {
        let object = &self.objects[pointer::slot(self.subobjects.widen(string))];
        let message =
            format!("out of bounds: read past the end of {}", self.container(string, object).1);
        let fault = Diagnostic::error(message).help("a string must end in '\\0'");
        object.describe(fault, object.address)
    }

    #[cold]
    pub(super) fn bad_free(&self, block: Value) -> Diagnostic {
        let Some(object) = self.object_of(block) else { return wild("free", block) };
        let message = match object.class {
            Class::Heap if object.is_gone(block) => {
                "double free: the block has been freed already".into()
            }
            Class::Heap => "free of a pointer that is not the start of its block".into(),
            _ => format!("free of a {}, which did not come from `malloc`", object.noun()),
        };
        object.describe(Diagnostic::error(message), block)
    }

    /// The fault of passing `file`, which is not an open stream, to `function`.
    #[cold]
    pub fn bad_stream(&self, file: Value, function: &str) -> Diagnostic {
        match self.object_of(file) {
            Some(object) if object.class == Class::Stream && object.is_gone(file) => {
                let message =
                    format!("use after fclose: `{function}` gets a stream that is closed");
                object.describe(Diagnostic::error(message), file)
            }
            _ if file.is_true() => {
                Diagnostic::error(format!("`{function}` needs a stream, but gets another pointer"))
            }
            _ => Diagnostic::error(format!("`{function}` needs a stream, but gets a null pointer"))
                .help("`fopen` gives a null pointer when it fails"),
        }
    }

    /// Shows in `fault` where the object of `pointer` came from.
    pub fn describe(&self, fault: Diagnostic, pointer: Value) -> Diagnostic {
        let whole = self.subobjects.widen(pointer);
        match self.object_of(whole) {
            Some(object) => object.describe(fault, whole),
            None => fault,
        }
    }

    /// The offset of `pointer` in its subobject or else in `object`, and the words for that.
    fn container(&self, pointer: Value, object: &Object) -> (i64, String) {
        let in_object =
            self.subobjects.widen(pointer).signed().wrapping_sub(object.address.signed());
        // A block that is too small may have no room for the member itself.
        let fits = |it: &Subobject| {
            let start = in_object - it.offset(pointer);
            start >= 0 && start as u64 + it.size() <= object.bytes.len() as u64
        };
        let (offset, noun, size) = match self.subobjects.get(pointer).filter(fits) {
            Some(it) if it.kind == SubobjectKind::Row => (it.offset(pointer), "row", it.size()),
            Some(it) => (it.offset(pointer), "member", it.size()),
            None => (in_object, object.noun(), object.bytes.len() as u64),
        };
        (offset, format!("a {noun} of {}", counted(size, "byte")))
    }
}

fn wild(action: &str, pointer: Value) -> Diagnostic {
    Diagnostic::error(format!(
        "{action} through the pointer {:#x}, which points to no object",
        pointer.0
    ))
}

impl Object {
    pub(super) fn is_gone(&self, pointer: Value) -> bool {
        !self.is_live || !pointer::is_same_object(self.address, pointer)
    }

    fn noun(&self) -> &'static str {
        match self.class {
            Class::Local if self.is_live && !self.is_writable => "constant",
            Class::Local | Class::Static => "variable",
            Class::Temporary => "temporary",
            Class::Heap => "block",
            Class::Stream => "stream",
            Class::Constant => "constant",
            Class::Literal => "string literal",
        }
    }

    /// Shows where the object of `pointer` came from, unless another has taken its slot.
    fn describe(&self, fault: Diagnostic, pointer: Value) -> Diagnostic {
        if !pointer::is_same_object(self.address, pointer) || self.created == Span::default() {
            return fault;
        }
        let (created, ended) = match self.class {
            Class::Heap => ("allocated", Some("it is freed here")),
            Class::Stream => ("opened", Some("it is closed here")),
            Class::Temporary => ("made", None),
            Class::Literal => return fault.label(self.created, "the literal is written here"),
            Class::Local | Class::Static | Class::Constant => ("declared", None),
        };
        let fault = fault.label(self.created, format!("the {} is {created} here", self.noun()));
        match ended.filter(|_| !self.is_live) {
            Some(text) => fault.label(self.freed, text),
            None => fault,
        }
    }
}
