//! Turns the stack code of one function into ops, in one pass.

use common::index::IdVec;

use super::op::{Code, Frame, Op, Slot};
use super::operands::{Operand, Taken};
use super::{General, Image, Origin, Switch, access, unset};
use crate::bytecode::{Cases, Instruction, Mode, Reached, Routine, Site, Target};
use crate::library::Native;
use crate::typed::{Definition, LocalId, Primitive, Program, Reach, ScopeId};
use crate::value::{Relation, Scalar, Value};

/// The most constants that a function keeps in slots. Each costs an op at every call.
const MOST_CONSTANTS: usize = 24;
/// A `switch` gets a table if its values span at most this number of times as many as its cases.
const SPARSEST_TABLE: u64 = 8;

pub struct Fuser<'a> {
    program: &'a Program,
    image: &'a mut Image,
    pub routine: &'a Routine<'a>,
    slots: IdVec<LocalId, Slot>,
    /// The locals that may be read before any assignment.
    unassigned: rustc_hash::FxHashSet<LocalId>,
    pub constants: Vec<Value>,
    pub constants_start: usize,
    pub stack: Vec<Operand>,
    pub stack_start: usize,
    pub ops: Vec<(Op, Origin)>,
    pub may_change_last: bool,
    /// The origin of the ops that are emitted now.
    pub origin: Origin,
    pub is_in_loop: bool,
    /// For each target, its op.
    addresses: IdVec<Target, u32>,
    /// The ops whose `target` is still the number of a [`Target`].
    jumps: Vec<usize>,
    switches: Vec<&'a Cases>,
    scopes: rustc_hash::FxHashMap<ScopeId, Option<u32>>,
}

/// Adds the ops of `routine` to `image`, unless its frame is too large.
pub fn fuse(program: &Program, routine: &Routine, image: &mut Image) -> Option<()> {
    let (body, checks) = (routine.body, unset::checks(program, routine));
    let (is_reached, is_in_loop) = survey(routine);
    let mut slots = IdVec::filled(None, body.locals.len());

    let mut used = 0;
    let mut next_slot = || {
        used += 1;
        (used - 1) as Slot
    };
    for id in body.parameters.iter().copied().chain(body.locals.ids()) {
        slots[id].get_or_insert_with(&mut next_slot);
    }
    let stack_start = used + if is_in_loop.contains(&true) { MOST_CONSTANTS } else { 0 };
    if stack_start + routine.depth >= size_of::<Frame>() / size_of::<Value>() {
        return None;
    }
    let (constants, stack, ops, jumps, switches, scopes) = Default::default();
    let mut fuser = Fuser {
        program,
        image,
        routine,
        slots: slots.into_iter().flatten().collect(),
        unassigned: checks.unassigned,
        constants,
        constants_start: used,
        stack,
        stack_start,
        ops,
        may_change_last: false,
        origin: Origin::new(routine.function, body.end),
        is_in_loop: false,
        addresses: IdVec::filled(0, routine.landings.len()),
        jumps,
        switches,
        scopes,
    };
    let mut code = routine.code.iter().enumerate().peekable();
    while let Some((at, (instruction, span))) = code.next() {
        (fuser.origin, fuser.is_in_loop) = (Origin::new(routine.function, *span), is_in_loop[at]);
        match (instruction, code.peek()) {
            (Instruction::Label(target), _) if !is_reached[*target] => {}
            (&Instruction::Get(id, mode), _) if checks.reads[at] => fuser.checked_get(id, mode),
            (
                &Instruction::Compare(relation, scalar),
                Some(&(_, &(Instruction::JumpIf(when, target), _))),
            ) => {
                code.next();
                fuser.jump_if(relation, scalar, when, target);
            }
            _ => fuser.instruction(instruction),
        }
    }
    fuser.finish();
    Some(())
}

/// For each target, whether a jump leads to it; for each instruction, whether it is in a loop.
fn survey(routine: &Routine) -> (IdVec<Target, bool>, Vec<bool>) {
    let mut is_reached = IdVec::filled(false, routine.landings.len());
    let mut is_in_loop = vec![false; routine.code.len()];
    let mut loop_start = usize::MAX;
    for (at, (instruction, _)) in routine.code.iter().enumerate().rev() {
        for target in instruction.targets() {
            is_reached[target] = true;
            loop_start = loop_start.min(routine.landings[target].at);
        }
        is_in_loop[at] = loop_start <= at;
    }
    (is_reached, is_in_loop)
}

impl<'a> Fuser<'a> {
    pub fn emit(&mut self, op: Op) {
        self.ops.push((op, self.origin));
        self.may_change_last = false;
    }

    fn instruction(&mut self, instruction: &'a Instruction) {
        use Instruction::*;
        match *instruction {
            Push(value, _) => self.push(Operand::Constant(value)),
            Get(id, _) | Address(id) => self.push(Operand::Slot(self.slots[id], 0)),
            Set(id, _) => {
                let value = self.pop();
                self.assign(value, self.slots[id]);
            }
            GetGlobal(id, mode) => {
                self.origin.mode = mode;
                self.produce(Op { target: id.index() as u32, ..Op::new(Code::GetGlobal) })
            }
            SetGlobal(id) => self.consume(Code::SetGlobal, id.index()),
            Pick(above) => self.push(self.stack[self.stack.len() - 1 - above]),
            Drop(count) => self.stack.truncate(self.stack.len() - count),
            Slide(count) => {
                let top = self.pop();
                self.stack.truncate(self.stack.len() - count);
                let own = self.own_slot(self.stack.len());
                self.assign(top, own);
                self.push(Operand::Slot(own, 0));
            }
            Convert(from, to) => self.operation(Code::conversion(from, to), instruction),
            Negate(scalar) => self.operation(Code::negation(scalar), instruction),
            Apply(Primitive::Widen) => self.operation(Some(Code::Widen), instruction),
            Apply(Primitive::Bound(Reach::Element)) => {
                self.operation(Some(Code::BoundBy), instruction)
            }
            Binary(operator, scalar) => {
                let (right, left) = (self.pop(), self.pop());
                let codes = Code::arithmetic(operator, scalar);
                let op = self
                    .with_product(codes[0], left, right)
                    .unwrap_or_else(|| self.with_operands(codes, left, right));
                self.produce(op);
            }
            Compare(relation, scalar) => self.operation(Code::test(relation, scalar), instruction),
            Member(offset) => self.member(offset),
            Bound(length, reach) => self.bound(length, reach),
            Offset(stride) if access::STRIDES.contains(&stride) => self.offset(stride as i32),
            Load(scalar, mode) => {
                self.origin.mode = mode;
                self.load(Code::load(scalar));
            }
            Store(scalar, mode) => {
                self.origin.mode = mode;
                self.store(Code::store(scalar, mode));
            }
            Enter(scope) => self.enter(scope),
            Label(target) => self.label(target),
            Jump(target) => self.jump(Op::new(Code::Jump), target),
            JumpIf(when, target) => {
                self.stack.push(Operand::Constant(Value::ZERO));
                self.jump_if(Relation::Unequal, Scalar::I64, when, target);
            }
            Switch(ref cases) => {
                self.consume(Code::Switch, self.image.switches.len() + self.switches.len());
                self.switches.push(cases);
            }
            Call(ref site) => self.call(site, instruction.effect().0),
            Return => self.consume(Code::Return, 0),
            End => self.emit(Op::new(Code::End)),
            _ => self.operation(None, instruction),
        }
    }

    /// Emits an op that takes one value and gives none.
    fn consume(&mut self, code: Code, row: usize) {
        let operand = self.pop();
        let left = self.slot(operand);
        self.emit(Op { left, target: row as u32, ..Op::new(code) });
    }

    fn with_operands(
        &mut self,
        [plain, with_constant]: [Code; 2],
        left: Taken,
        right: Taken,
    ) -> Op {
        match right.operand {
            Operand::Constant(constant) => {
                Op { left: self.slot(left), constant, ..Op::new(with_constant) }
            }
            Operand::Slot(..) => {
                Op { right: self.slot(right), left: self.slot(left), ..Op::new(plain) }
            }
        }
    }

    /// Joins a floating sum or difference with the product that is one of its operands.
    fn with_product(&mut self, code: Code, left: Taken, right: Taken) -> Option<Op> {
        let codes = match code {
            Code::AddF64 => [Code::MulAdd, Code::MulAdd],
            Code::SubF64 => [Code::MulSub, Code::SubMul],
            _ => return None,
        };
        [(left, right), (right, left)].into_iter().zip(codes).find_map(
            |((product, other), code)| {
                let Operand::Slot(third, 0) = other.operand else { return None };
                let is_own =
                    product.operand == Operand::Slot(product.own, 0) && third != product.own;
                let (op, _) =
                    self.retract(|op| is_own && (op.code, op.to) == (Code::MulF64, product.own))?;
                Some(Op { code, target: third.into(), ..op })
            },
        )
    }

    /// Emits an instruction that takes at most two values: with its `code`, or else as a general op.
    fn operation(&mut self, code: Option<Code>, instruction: &Instruction) {
        let (taken, given) = instruction.effect();
        let mut slots = [0; 2];
        for slot in slots[..taken].iter_mut().rev() {
            let operand = self.pop();
            *slot = self.slot(operand);
        }
        let mut op =
            Op { left: slots[0], right: slots[1], ..Op::new(code.unwrap_or(Code::General)) };
        if code.is_none() {
            op.target = self.add_general(General::Instruction(instruction.clone()));
        }
        if given > 0 { self.produce(op) } else { self.emit(op) }
    }

    fn add_general(&mut self, general: General) -> u32 {
        self.image.general.push(general);
        self.image.general.len() as u32 - 1
    }

    fn checked_get(&mut self, id: LocalId, mode: Mode) {
        let (slot, read) = (self.slots[id], Some((id, self.origin.span)));
        match self.ops.last_mut().filter(|_| self.may_change_last && mode == Mode::Use) {
            // The op that has just copied a value into the local can make the check itself.
            Some((op, origin))
                if op.to == slot && origin.mode == Mode::Copy && origin.read.is_none() =>
            {
                origin.read = read;
            }
            _ => {
                (self.origin.read, self.origin.mode) = (read, mode);
                self.emit(Op { left: slot, ..Op::new(Code::CheckSet) });
            }
        }
        self.push(Operand::Slot(slot, 0));
    }

    fn enter(&mut self, scope: ScopeId) {
        if !self.scopes.contains_key(&scope) {
            let (locals, own) = (&self.routine.body.locals, &self.program.scopes[scope].locals);
            let object = |&id: &LocalId| {
                (
                    self.slots[id],
                    self.program.types.size(locals[id].ty).unwrap_or(0),
                    locals[id].span,
                )
            };
            let objects: Vec<_> =
                own.iter().filter(|&&id| locals[id].in_memory).map(object).collect();
            let unassigned = own.iter().filter(|id| self.unassigned.contains(id));
            let unassigned: Vec<_> = unassigned.map(|&id| self.slots[id]).collect();
            let row = (objects.len() + unassigned.len() > 0)
                .then(|| self.add_general(General::Enter { objects, unassigned }));
            self.scopes.insert(scope, row);
        }
        if let Some(target) = self.scopes[&scope] {
            self.emit(Op { target, ..Op::new(Code::General) });
        }
    }

    /// Every path brings its values in their own slots.
    fn label(&mut self, target: Target) {
        let depth = self.routine.landings[target].depth;
        self.settle_from(0);
        self.stack.truncate(depth);
        (self.addresses[target], self.may_change_last) = (self.ops.len() as u32, false);
    }

    fn jump(&mut self, op: Op, target: Target) {
        self.settle_from(0);
        self.jumps.push(self.ops.len());
        self.emit(Op { target: target.index() as u32, ..op });
    }

    fn jump_if(&mut self, relation: Relation, scalar: Scalar, when: bool, target: Target) {
        let (right, left) = (self.pop(), self.pop());
        let is_count = |op: &Op| {
            let is_increment = (op.code, op.constant, op.to) == (Code::AddI32By, Value(1), op.left);
            is_increment && left.operand == Operand::Slot(op.to, 0) && right.operand != left.operand
        };
        let may_count = when && scalar.is_signed() && self.stack.is_empty();
        let mut codes = Code::jump(relation, scalar, when);
        if let Some(counter) = Code::counter(relation).filter(|_| may_count)
            && let Some((_, origin)) = self.retract(is_count)
        {
            (codes, self.origin) = (counter, origin);
        }
        let op = self.with_operands(codes, left, right);
        self.jump(op, target);
    }

    fn call(&mut self, site: &Site, taken: usize) {
        if let Reached::Directly(id) = site.reached
            && let Definition::Library(&Native { pure: Some(function), .. }) =
                self.program.functions[id].definition
        {
            let argument = self.pop();
            let (left, target) = (self.slot(argument), self.image.pure_functions.len() as u32);
            self.image.pure_functions.push((function, self.image.sites.len()));
            self.image.sites.push(site.clone());
            return self.produce(Op { left, target, ..Op::new(Code::CallPure) });
        }
        let first = self.stack.len() - taken;
        self.settle_from(first);
        self.stack.truncate(first);
        let (code, target) = match site.reached {
            Reached::Directly(id) if self.program.functions[id].body().is_some() => {
                (Code::Call, id.index())
            }
            Reached::Directly(_) => (Code::CallLibrary, self.image.sites.len()),
            Reached::ByPointer(_) => (Code::CallPointer, self.image.sites.len()),
        };
        self.image.sites.extend((code != Code::Call).then(|| site.clone()));
        self.origin.uses_result = site.uses_result;
        let to = self.own_slot(first);
        self.emit(Op { to, target: target as u32, ..Op::new(code) });
        self.push(Operand::Slot(if code == Code::CallPointer { to + 1 } else { to }, 0));
        self.settle_from(first);
    }

    /// Puts the loading of the constants first, and gives the jumps their addresses.
    fn finish(mut self) {
        let entry = self.image.ops.len() as u32;
        let start = entry + self.constants.len() as u32;
        let address = |target: Target| start + self.addresses[target];
        for &at in &self.jumps {
            let op = &mut self.ops[at].0;
            op.target = address(Target::new(op.target as usize));
        }
        self.image.switches.extend(self.switches.iter().map(|cases| table(cases, address)));
        let loads = self.constants.iter().zip(self.constants_start..).map(|(&constant, slot)| {
            (Op { to: slot as Slot, constant, ..Op::new(Code::Constant) }, self.origin)
        });
        for (op, origin) in loads.chain(self.ops) {
            self.image.ops.push(op);
            self.image.origins.push(origin);
        }
        self.image.entries[self.routine.function] = Some(entry);
    }
}

fn table(cases: &Cases, address: impl Fn(Target) -> u32) -> Switch {
    let default = address(cases.default);
    let targets: Vec<(Value, u32)> =
        cases.targets.iter().map(|&(value, target)| (value, address(target))).collect();
    let first = targets
        .iter()
        .map(|&(value, _)| value)
        .min_by_key(|value| value.signed())
        .unwrap_or_default();
    let distance = |value: Value| value.0.wrapping_sub(first.0);
    let farthest = targets.iter().map(|&(value, _)| distance(value)).max().unwrap_or(0);
    if farthest / SPARSEST_TABLE > targets.len() as u64 {
        return Switch::Sparse { targets, default };
    }
    let mut table = vec![default; farthest as usize + 1];
    for (value, target) in targets {
        table[distance(value) as usize] = target;
    }
    Switch::Dense { first, targets: table, default }
}
