//! The default engine: runs the stack machine's code.
//!
//! The depth of the stack is known at every instruction, so each place on it is a fixed slot of
//! the frame, just as a local is. [`fuse`] uses this to join several instructions into one [`Op`]
//! that names its operands: `get i; push 1; add; set i` becomes `i ← i + 1`.
//! [`run()`] executes ops.
//!
//! ```text
//! | parameters | other locals | flags | constants | the stack … arguments |
//!                                                             | parameters of the callee | …
//! ```

mod access;
mod fuse;
mod general;
mod op;
mod operands;
mod run;
mod unset;

use common::index::IdVec;
use common::source::Span;

use self::op::{Code, Op, Slot};
pub use self::run::run;
use crate::bytecode::{Instruction, Routine, Site};
use crate::typed::{FunctionId, LocalId, Program};
use crate::value::Value;

/// The ops of a whole program, and the tables that they refer to by `target`.
#[derive(Default)]
pub struct Image {
    ops: Vec<Op>,
    /// For each op, where it comes from.
    origins: Vec<Origin>,
    /// For each function that has a body, its first op.
    entries: IdVec<FunctionId, Option<u32>>,
    general: Vec<General>,
    sites: Vec<Site>,
    pure_functions: Vec<fn(f64) -> f64>,
    switches: Vec<Switch>,
}

#[derive(Clone, Copy)]
struct Origin {
    function: FunctionId,
    span: Span,
    /// The places of the check of an index and of the pointer arithmetic, if the op has them.
    index: Span,
    offset: Span,
    /// The length of the array that the index is checked against.
    length: u64,
    /// It is a call whose result is used.
    uses_result: bool,
}

/// What is too rare or too large to have a code of its own.
enum General {
    Instruction(Instruction),
    /// Creates objects, each with a slot for its address and its size, and clears flags.
    Enter {
        objects: Vec<(Slot, u64, Span)>,
        flags: Vec<Slot>,
    },
    /// The read of a local that has no value.
    Unset(LocalId),
}

enum Switch {
    /// A target for each value from `first` on.
    Dense {
        first: Value,
        targets: Vec<u32>,
        default: u32,
    },
    Sparse {
        targets: Vec<(Value, u32)>,
        default: u32,
    },
}

impl Image {
    /// `None` if a function needs more slots than an op can name.
    pub fn new(program: &Program, routines: &[Routine]) -> Option<Self> {
        let mut image =
            Self { entries: IdVec::filled(None, program.functions.len()), ..Self::default() };
        for routine in routines {
            fuse::fuse(program, routine, &mut image)?;
        }
        for op in image.ops.iter_mut().filter(|op| op.code == Code::Call) {
            op.target = image.entries[FunctionId::new(op.target as usize)].expect("it has a body");
        }
        Some(image)
    }

    #[inline]
    fn origin(&self, op: &Op) -> &Origin {
        &self.origins[self.ops.element_offset(op).expect("it is one of the ops")]
    }
}

impl Origin {
    fn new(function: FunctionId, span: Span) -> Self {
        Self { function, span, index: span, offset: span, length: 0, uses_result: false }
    }
}

impl Switch {
    #[inline(always)]
    fn target(&self, value: Value) -> u32 {
        match self {
            Self::Dense { first, targets, default } => {
                *targets.get(value.0.wrapping_sub(first.0) as usize).unwrap_or(default)
            }
            Self::Sparse { targets, default } => targets
                .binary_search_by_key(&value, |&(case, _)| case)
                .map_or(*default, |at| targets[at].1),
        }
    }
}
