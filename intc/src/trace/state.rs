//! What a trace knows beyond memory: the frames, and the name and type of each object.

use std::collections::BTreeMap;
use std::ops::Range;

use common::index::IdVec;
use common::source::{Source, Span};
use rustc_hash::{FxHashMap, FxHashSet};

use super::Event;
use super::values::{Object, Shown};
use crate::library;
use crate::memory::{Class, Memory, Summary, pointer};
use crate::runtime::Runtime;
use crate::typed::*;
use crate::types::Type;
use crate::value::Value;

/// A step shows at most these numbers of changes, of innermost frames, of variables in a frame, and
/// of blocks, so that its size does not grow with the program's memory.
const MOST_CHANGES: usize = 16;
const MOST_FRAMES: usize = 32;
const MOST_VARIABLES: usize = 100;
const MOST_BLOCKS: usize = 100;

pub struct Frame {
    pub function: FunctionId,
    /// The last statement or condition that has run.
    pub place: Span,
    statements: usize,
    scopes: Vec<ScopeId>,
    locals: IdVec<LocalId, Option<Value>>,
}

#[derive(Clone, Copy)]
struct Block {
    address: Value,
    number: u64,
    /// What the first typed pointer to it pointed to.
    element: Option<Type>,
}

#[derive(Default)]
pub struct State {
    pub frames: Vec<Frame>,
    /// The locals outside memory that have been assigned to since the last step, each with the
    /// depth of its frame.
    pub assigned: Vec<(usize, LocalId)>,
    /// By slot: the depth of the frame and the local that have it, or had it last.
    locals: FxHashMap<usize, (usize, LocalId)>,
    blocks: FxHashMap<usize, Block>,
    /// The slots of the blocks, by number. Some may have been freed.
    block_order: BTreeMap<u64, usize>,
    block_count: u64,
}

/// A variable or a block with its value, or a part of one that has changed.
pub struct Variable {
    pub name: String,
    pub ty: String,
    /// Where it is, if that is in memory.
    pub address: Option<Value>,
    pub value: Shown,
}

impl State {
    pub fn update(&mut self, event: Event, runtime: &Runtime) {
        let (program, depth) = (runtime.program, self.frames.len().saturating_sub(1));
        match (event, self.frames.last_mut()) {
            (Event::Call(function), _) => {
                let Function { span: place, .. } = program.functions[function];
                let locals = IdVec::filled(None, body(program, function).locals.len());
                self.frames.push(Frame {
                    function,
                    place,
                    statements: 0,
                    scopes: Vec::new(),
                    locals,
                });
            }
            (Event::Return, _) => {
                self.frames.pop();
                self.assigned.retain(|&(owner, _)| owner < depth);
            }
            (Event::Typed(value, ty), _) => {
                self.note_block(value, program.types.pointee(ty), runtime)
            }
            (Event::Enter(scope), Some(frame)) => frame.scopes.push(scope),
            (Event::Bind(id, value), Some(frame)) => {
                frame.locals[id] = value;
                if let Some(address) =
                    value.filter(|_| body(program, frame.function).locals[id].in_memory)
                {
                    self.locals.insert(pointer::slot(address), (depth, id));
                }
            }
            (Event::Assign(id, value), Some(frame)) => {
                frame.locals[id] = Some(value);
                self.assigned.push((depth, id));
            }
            (
                Event::Statement(span) | Event::Condition(span, _) | Event::Switch(span, ..),
                Some(frame),
            ) => {
                (frame.place, frame.statements) = (span, frame.statements + 1);
            }
            (Event::Leave(_), _) | (_, None) => {}
        }
        // Freed blocks at the front would otherwise be passed over at every step.
        while let Some(first) = self.block_order.first_entry()
            && runtime.memory.summary(self.blocks[first.get()].address).is_none()
        {
            first.remove();
        }
    }

    /// Notes the place of the fault that has ended the run.
    pub fn stop_at(&mut self, span: Span) {
        if let Some(frame) = self.frames.last_mut() {
            frame.place = span;
        }
    }

    /// Forgets the scope whose [`Event::Leave`] has been dealt with.
    pub fn leave(&mut self) {
        self.frames.last_mut().and_then(|frame| frame.scopes.pop());
    }

    fn note_block(&mut self, pointer: Value, target: Option<Type>, runtime: &Runtime) {
        let is_its_start = |it: &Summary| (it.class, it.address) == (Class::Heap, pointer);
        let Some((target, _)) = target.zip(runtime.memory.summary(pointer).filter(is_its_start))
        else {
            return;
        };
        let slot = pointer::slot(pointer);
        if self.blocks.get(&slot).is_none_or(|block| block.address != pointer) {
            self.block_count += 1;
            let block = Block { address: pointer, number: self.block_count, element: None };
            self.blocks.insert(slot, block).map(|old| self.block_order.remove(&old.number));
            self.block_order.insert(block.number, slot);
        }
        let element = runtime.program.types.is_complete(target).then_some(target);
        self.blocks.entry(slot).and_modify(|block| block.element = block.element.or(element));
    }

    pub fn view<'a>(&'a self, runtime: &'a Runtime, source: &'a Source) -> View<'a> {
        View { state: self, program: runtime.program, memory: &runtime.memory, source }
    }
}

fn body(program: &Program, function: FunctionId) -> &Body {
    program.functions[function].body().expect("it is running")
}

/// The names that the checker makes up are in angle brackets.
fn is_hidden(name: &str) -> bool {
    name.starts_with('<')
}

/// The whole state of the program at one moment.
pub struct View<'a> {
    state: &'a State,
    pub program: &'a Program,
    pub memory: &'a Memory,
    pub source: &'a Source,
}

impl View<'_> {
    pub fn is_script(&self, frame: &Frame) -> bool {
        frame.scopes.first() == Some(&Program::FILE_SCOPE)
    }

    pub fn is_at_start(&self) -> bool {
        self.state
            .frames
            .last()
            .is_some_and(|frame| frame.statements == 1 && !self.is_script(frame))
    }

    pub fn is_in_outermost_scope(&self) -> bool {
        self.state.frames.last().is_some_and(|frame| frame.scopes.len() == 1)
    }

    pub fn depth(&self) -> usize {
        self.state.frames.len()
    }

    /// The innermost frames, from the outside in.
    pub fn frames(&self) -> &[Frame] {
        &self.state.frames[self.depth().saturating_sub(MOST_FRAMES)..]
    }

    /// The call that has just started, as in `sum(count = 3)`.
    pub fn call(&self) -> String {
        let frame = self.state.frames.last().expect("a function is running");
        let parameters: Vec<_> =
            self.variables(frame).iter().map(|it| format!("{} = {}", it.name, it.value)).collect();
        format!("{}({})", self.program.functions[frame.function].name, parameters.join(", "))
    }

    /// The variables of `frame` whose declarations have been reached.
    pub fn variables(&self, frame: &Frame) -> Vec<Variable> {
        let body = body(self.program, frame.function);
        let in_scopes = frame.scopes.iter().flat_map(|&scope| &self.program.scopes[scope].locals);
        let is_shown = |id: &LocalId| {
            let local = &body.locals[*id];
            !is_hidden(&local.name)
                && local.span.start < frame.place.end
                && !library::is_in_header(local.span, self.source)
        };
        let mut ids: Vec<_> = body
            .parameters
            .iter()
            .chain(in_scopes)
            .copied()
            .filter(is_shown)
            .take(MOST_VARIABLES)
            .collect();
        ids.sort_unstable();
        ids.into_iter().filter_map(|id| self.local(frame, id)).collect()
    }

    pub fn globals(&self) -> Vec<Variable> {
        let is_shown = |(_, it): &(StaticId, &Static)| {
            it.class != Class::Literal
                && !it.is_missing
                && !is_hidden(&it.name)
                && !library::is_in_header(it.span, self.source)
        };
        let statics = self.program.statics.entries().filter(is_shown).take(MOST_VARIABLES);
        statics
            .filter_map(|(id, _)| Some(self.whole(&self.object(pointer::to_static(id))?)))
            .collect()
    }

    /// The oldest live blocks.
    pub fn heap(&self) -> Vec<(Summary, Variable)> {
        let objects = self
            .state
            .block_order
            .values()
            .filter_map(|slot| self.object(self.state.blocks[slot].address));
        objects.take(MOST_BLOCKS).map(|object| (object.summary, self.whole(&object))).collect()
    }

    /// The parts of variables and blocks that have been written to, and how many more there are.
    pub fn changes(
        &self,
        assigned: &[(usize, LocalId)],
        written: &[(Value, Range<u64>)],
    ) -> (Vec<Variable>, usize) {
        let mut changes: Vec<Variable> = Vec::new();
        let (mut seen, mut omitted) = (FxHashSet::default(), 0);
        for &(depth, id) in assigned.iter().filter(|&&it| seen.insert(it)) {
            changes.extend(
                self.local(&self.state.frames[depth], id).filter(|it| !is_hidden(&it.name)),
            );
        }
        // An initialiser writes a whole variable and then its parts.
        let mut covered: Vec<(Value, Range<u64>)> = Vec::new();
        for (address, range) in written {
            let covers = |(other, outer): &(Value, Range<u64>)| {
                other == address && outer.start <= range.start && range.end <= outer.end
            };
            let object =
                self.object(*address).filter(|it| !is_hidden(&it.name) && !range.is_empty());
            match object.filter(|_| !covered.iter().any(covers)) {
                Some(_) if covered.len() == MOST_CHANGES => omitted += 1,
                Some(object) => {
                    let (variable, extent) = self.part(&object, range);
                    changes.push(variable);
                    covered.push((*address, extent));
                }
                None => {}
            }
        }
        (changes, omitted)
    }

    /// The live object that `pointer` points into. A local of an outer frame has its function's name
    /// before its own.
    pub fn object(&self, pointer: Value) -> Option<Object> {
        let summary = self.memory.summary(pointer)?;
        let slot = pointer::slot(summary.address);
        let (name, ty) = match summary.class {
            Class::Local => {
                let &(depth, id) = self.state.locals.get(&slot)?;
                let function = self.state.frames.get(depth)?.function;
                let local = body(self.program, function).locals.get(id)?;
                let is_near = depth + 1 == self.depth()
                    || is_hidden(&local.name)
                    || self.is_script(&self.state.frames[depth]);
                let owner = if is_near {
                    String::new()
                } else {
                    format!("{}::", self.program.functions[function].name)
                };
                (owner + &local.name, Some(local.ty))
            }
            Class::Heap => {
                let block = self
                    .state
                    .blocks
                    .get(&slot)
                    .filter(|block| block.address == summary.address)?;
                (format!("block{}", block.number), block.element)
            }
            Class::Temporary | Class::Stream => return None,
            _ => self
                .program
                .statics
                .get(pointer::static_of(summary.address)?)
                .map(|it| (it.name.to_string(), Some(it.ty)))?,
        };
        Some(Object::new(name, ty, summary, &self.program.types))
    }

    fn local(&self, frame: &Frame, id: LocalId) -> Option<Variable> {
        let local = &body(self.program, frame.function).locals[id];
        let name = local.name.to_string();
        if local.in_memory {
            return Some(Variable { name, ..self.whole(&self.object(frame.locals[id]?)?) });
        }
        let value = frame.locals[id].filter(|&value| !self.memory.is_marker(value));
        let value = value.map_or(Shown::Unset, |value| self.scalar(value, local.ty));
        Some(Variable { name, ty: self.program.types.name(local.ty), address: None, value })
    }
}
