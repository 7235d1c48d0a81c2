//! The code of a typed stack machine, compiled from the typed tree.
//!
//! `a[i] = x + 1` is `get x; push 1; add; address a; get i; offset 4; store`. Each instruction
//! carries the type that it works on, so values need no tags. The stack is empty between
//! statements, and its depth at every instruction is known before the program runs.

mod expressions;
mod statements;

use common::index::IdVec;
use common::index_type;
use common::source::Span;

use crate::limits::Limits;
use crate::typed::*;
use crate::types::Type;
use crate::value::{BitField, Operator, Relation, Scalar, Value};

index_type! {
    /// A place that jumps lead to, counted within a function. The program's labels come first.
    pub struct Target;
}

/// The comments show the top of the stack before and after; `n` is the instruction's number.
#[derive(Clone, Debug)]
pub enum Instruction {
    /// `→ value`
    Push(Value, Type),
    /// `→ value`, of a local outside memory.
    Get(LocalId, Mode),
    /// `value →`
    Set(LocalId, Mode),
    /// `→ address`, of a local in memory.
    Address(LocalId),
    /// `→ value`, of a static variable outside memory.
    GetGlobal(StaticId, Mode),
    /// `value →`
    SetGlobal(StaticId),
    /// `→ copy`, of the value that has `n` values above it.
    Pick(usize),
    /// Takes `n` values.
    Drop(usize),
    /// Takes `n` values from under the top one.
    Slide(usize),

    /// `a → b`
    Convert(Scalar, Scalar),
    /// `a → -a`
    Negate(Scalar),
    /// `a b → c`
    Binary(Operator, Scalar),
    /// `a b → truth`
    Compare(Relation, Scalar),

    /// `address → address`, `n` bytes on.
    Member(u64),
    /// `pointer index → pointer`, with this stride.
    Offset(i64),
    /// `pointer pointer → count`, with this stride.
    Distance(i64),
    /// `index → index`, which must fit an array of this length.
    Bound(u64, Reach),
    /// `address → value`
    Load(Scalar, Mode),
    /// `address → value`
    LoadField(BitField),
    /// `value address →`
    Store(Scalar, Mode),
    /// `value address →`
    StoreField(BitField),
    /// `operands… → result`
    Apply(Primitive),
    /// `address →`. Forbids writes to a local, or allows them.
    Protect(bool),
    /// `source target → target`, for `n` bytes.
    Copy(u64),
    /// `address → address`, for `n` bytes.
    Zero(u64),
    /// `length array →`, for elements of this size.
    Allocate(i64),
    /// Starts the life of the locals of a scope.
    Enter(ScopeId),
    /// Ends the life of `n` locals in memory.
    Leave(usize),

    Label(Target),
    Jump(Target),
    /// `truth →`
    JumpIf(bool, Target),
    /// `value →`
    Switch(Box<Cases>),
    /// `[function] arguments… → result`. A `void` function gives a value that nobody reads.
    Call(Box<Site>),
    /// `result →`
    Return,
    /// The end of a function that should have returned a value.
    End,
    /// Counts against `--max-steps`.
    Step,
    /// `value →`
    Echo(Type),
}

/// What becomes of a value that is read.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Mode {
    /// It is used, so it must be set.
    Use,
    /// It is only stored elsewhere, so it may be a [marker](crate::memory::unset).
    Copy,
}

#[derive(Clone, Debug)]
pub struct Cases {
    pub scalar: Scalar,
    /// Ordered by value.
    pub targets: Vec<(Value, Target)>,
    pub default: Target,
}

/// What a call knows before the program runs.
#[derive(Clone, Debug)]
pub struct Site {
    pub reached: Reached,
    pub argument_types: Vec<Type>,
    pub uses_result: bool,
}

#[derive(Clone, Copy, Debug)]
pub enum Reached {
    Directly(FunctionId),
    ByPointer(ShapeId),
}

impl Instruction {
    /// How many values it takes from the stack, and how many it leaves.
    pub fn effect(&self) -> (usize, usize) {
        use Instruction::*;
        match self {
            Push(..) | Get(..) | Address(_) | GetGlobal(..) | Pick(_) => (0, 1),
            Apply(primitive) => (primitive.operand_count(), 1),
            Set(..) | SetGlobal(_) | Protect(_) | JumpIf(..) | Switch(_) | Return | Echo(_) => {
                (1, 0)
            }
            Convert(..) | Negate(_) | Member(_) | Bound(..) | Load(..) | LoadField(_) | Zero(_) => {
                (1, 1)
            }
            Binary(..) | Compare(..) | Offset(_) | Distance(_) | Copy(_) => (2, 1),
            Store(..) | StoreField(_) | Allocate(_) => (2, 0),
            Enter(_) | Leave(_) | Label(_) | Jump(_) | End | Step => (0, 0),
            Drop(count) => (*count, 0),
            Slide(count) => (count + 1, 1),
            Call(site) => (
                site.argument_types.len()
                    + usize::from(matches!(site.reached, Reached::ByPointer(_))),
                1,
            ),
        }
    }

    /// Where it may jump to.
    pub fn targets(&self) -> Vec<Target> {
        match self {
            Self::Jump(target) | Self::JumpIf(_, target) => vec![*target],
            Self::Switch(cases) => {
                cases.targets.iter().map(|&(_, target)| target).chain([cases.default]).collect()
            }
            _ => Vec::new(),
        }
    }

    pub fn may_go_on(&self) -> bool {
        !matches!(self, Self::Jump(_) | Self::Switch(_) | Self::Return | Self::End)
    }
}

/// The code of one function.
pub struct Routine<'a> {
    pub function: FunctionId,
    pub body: &'a Body,
    pub code: Vec<(Instruction, Span)>,
    /// For each target, the number of its label in `code` and the depth of the stack there.
    pub landings: IdVec<Target, Landing>,
    /// The greatest depth of the stack.
    pub depth: usize,
}

#[derive(Clone, Copy, Default)]
pub struct Landing {
    pub at: usize,
    pub depth: usize,
}

/// Compiles every function that has a body.
pub fn compile<'a>(program: &'a Program, limits: &Limits) -> Vec<Routine<'a>> {
    let routine = |(function, declared): (FunctionId, &'a Function)| {
        let Definition::Body(body) = &declared.definition else { return None };
        let landings = IdVec::filled(Landing::default(), body.labels.len());
        let routine = Routine { function, body, code: Vec::new(), landings, depth: 0 };
        let (scopes, breaks, continues, update) = Default::default();
        let counts_steps = limits.steps.is_some();
        let mut compiler = Compiler {
            program,
            routine,
            counts_steps,
            depth: 0,
            scopes,
            breaks,
            continues,
            update,
        };
        compiler.function();
        Some(compiler.routine)
    };
    program.functions.entries().filter_map(routine).collect()
}

struct Compiler<'a> {
    program: &'a Program,
    routine: Routine<'a>,
    counts_steps: bool,
    depth: usize,
    /// The open scopes, the innermost last, each with the number of objects that live in it and
    /// around it.
    scopes: Vec<(ScopeId, usize)>,
    /// Where `break` and `continue` lead, and how many objects live there.
    breaks: Vec<(Target, usize)>,
    continues: Vec<(Target, usize)>,
    /// The instructions that give `Previous` and `Operand`.
    update: [Option<expressions::Source>; 2],
}

impl Compiler<'_> {
    fn emit(&mut self, instruction: Instruction, span: Span) {
        let (taken, left) = instruction.effect();
        self.depth = self.depth - taken + left;
        self.routine.depth = self.routine.depth.max(self.depth);
        self.routine.code.push((instruction, span));
    }

    fn target(&mut self) -> Target {
        self.routine.landings.push(Landing::default())
    }

    fn land(&mut self, target: Target) {
        self.routine.landings[target] = Landing { at: self.routine.code.len(), depth: self.depth };
        self.emit(Instruction::Label(target), Span::default());
    }

    fn jump(&mut self, target: Target) {
        self.emit(Instruction::Jump(target), Span::default());
    }

    fn step(&mut self, span: Span) {
        if self.counts_steps {
            self.emit(Instruction::Step, span);
        }
    }
}
