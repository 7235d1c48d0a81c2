//! The default engine: runs the stack machine's code.
//!
//! The depth of the stack is known at every instruction, so each place on it is a fixed slot of
//! the frame, just as a local is. [`fuse`] uses this to join several instructions into one [`Op`]
//! that names its operands: `get i; push 1; add; set i` becomes `i ← i + 1`.
//! [`run()`] executes ops, as threaded code: see [`cursor`].
//!
//! ```text
//! | parameters | other locals | constants | the stack … arguments |
//!                                                     | parameters of the callee | …
//! ```

mod access;
mod cursor;
mod fuse;
mod general;
mod handlers;
mod op;
mod operands;
mod run;
mod slow;
mod unset;

use common::index::IdVec;
use common::source::Span;

use self::op::{Code, Op, Slot};
pub use self::run::run;
use crate::bytecode::{Instruction, Mode, Routine, Site};
use crate::library::Pure;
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
    /// The library functions from `double` to `double`, each with the row of its call in `sites`.
    pure_functions: Vec<(Pure, usize)>,
    switches: Vec<Switch>,
}

#[derive(Clone, Copy)]
struct Origin {
    function: FunctionId,
    span: Span,
    /// The places of the check of an index and of the pointer arithmetic, if the op has them.
    index: Span,
    offset: Span,
    /// The length of the array that the index is checked against, and the greatest index allowed.
    bound: Option<(u64, Value)>,
    /// What becomes of the value that it reads or writes.
    mode: Mode,
    /// The read of a local that it checks. For a load, that read comes next, and is of its result.
    read: Option<(LocalId, Span)>,
    /// It is a call whose result is used.
    uses_result: bool,
}

/// What is too rare or too large to have a code of its own.
enum General {
    Instruction(Instruction),
    /// Creates objects, each with a slot for its address and its size, and marks the locals in
    /// `unassigned`.
    Enter {
        objects: Vec<(Slot, u64, Span)>,
        unassigned: Vec<Slot>,
    },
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
        // Every op that is executed has one after it.
        image.ops.push(Op::new(Code::End));
        for op in &mut image.ops {
            op.handler = handlers::handler_of(op);
        }
        Some(image)
    }

    #[inline]
    fn origin(&self, op: &Op) -> &Origin {
        let distance = std::ptr::from_ref(op).addr() - self.ops.as_ptr().addr();
        &self.origins[distance / size_of::<Op>()]
    }
}

impl Origin {
    fn new(function: FunctionId, span: Span) -> Self {
        let (bound, mode, read) = (None, Mode::Use, None);
        Self { function, span, index: span, offset: span, bound, mode, read, uses_result: false }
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
