//! Checked memory: every variable with an address, and every block of the heap, is an object.
//!
//! A [`pointer`](mod@pointer) names its object. Subtracting the object's own address gives the
//! offset, which is huge if the generations differ, and a dead object has no bytes. So one
//! comparison finds null, dangling and stray pointers alike; `faults` tells them apart afterwards.
//! [`subobjects`] adds the bounds of members and rows, and [`unset`] lets bytes without a value be
//! copied.

mod access;
mod faults;
pub mod pointer;
mod subobjects;
pub mod unset;

use std::collections::VecDeque;
use std::ops::Range;

use common::source::Span;

pub use self::subobjects::{SubobjectKind, Subobjects};
use self::unset::Markers;
use crate::limits::Limits;
use crate::stop::Stop;
use crate::value::Value;

/// What an object costs beyond its bytes: its slot, and the allocator's own records.
const OVERHEAD: u64 = 160;
/// A dead object keeps buffers up to this size for the next one in its slot.
const LARGEST_KEPT_BUFFER: usize = 128;
/// A smaller object keeps its marks.
const SMALLEST_REVIEWED: u64 = 256;
/// How many slots that have used up their generations wait before the oldest starts again at 0.
const WAITING_SLOTS: usize = 1 << 16;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Class {
    Local,
    /// An array in a struct that is not an lvalue, such as `f().items`.
    Temporary,
    Heap,
    /// What a `FILE *` points to. It has no bytes.
    Stream,
    Static,
    /// A `const` variable with static storage.
    Constant,
    Literal,
}

/// What a new object holds.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Contents {
    Zeroes,
    Uninitialised,
}

struct Object {
    address: Value,
    bytes: Vec<u8>,
    /// For each byte, which of its bits are set. Empty if all are.
    marks: Vec<u8>,
    /// The first write that ends at this offset looks whether all bytes are set, and if so drops the
    /// marks. An array is mostly filled in order, and is then quicker to use.
    review_at: u32,
    class: Class,
    is_live: bool,
    is_writable: bool,
    created: Span,
    freed: Span,
}

/// What a report may know of a live object.
#[derive(Clone, Copy)]
pub struct Summary {
    pub address: Value,
    pub class: Class,
    pub size: u64,
    pub created: Span,
}

impl Object {
    fn cost(&self) -> u64 {
        OVERHEAD + (self.bytes.len() + self.marks.len()) as u64
    }

    fn summary(&self) -> Summary {
        let Self { address, class, created, .. } = *self;
        Summary { address, class, size: self.bytes.len() as u64, created }
    }
}

/// The slots of dead objects of one class. A slot keeps its class, so that a stale pointer is
/// known to be dangling or freed whatever lives there now.
#[derive(Default)]
struct Vacancies {
    ready: VecDeque<usize>,
    /// Their last generation has died.
    exhausted: VecDeque<usize>,
}

pub struct Memory {
    objects: Vec<Object>,
    pub subobjects: Subobjects,
    markers: Markers,
    /// The live local variables, oldest first.
    locals: Vec<Value>,
    /// For each class whose objects can die.
    vacancies: [Vacancies; Class::Static as usize],
    available: u64,
    limits: Limits,
    /// For a trace: each object that has been written to, and at which offsets. The `try_` forms
    /// add nothing.
    pub log: Option<Vec<(Value, Range<u64>)>>,
}

impl Memory {
    /// `subobjects` has those that the program's constants point into.
    pub fn new(subobjects: Subobjects, limits: &Limits) -> Self {
        let (objects, markers, locals, vacancies, log) = Default::default();
        let (available, limits) = (limits.memory.saturating_mul(1 << 20), *limits);
        let mut memory =
            Self { objects, subobjects, markers, locals, vacancies, available, limits, log };
        for _ in [pointer::NULL_SLOT, pointer::FUNCTION_SLOT] {
            memory.add_slot(Class::Constant);
        }
        memory
    }

    #[inline]
    pub fn create(
        &mut self,
        class: Class,
        size: u64,
        contents: Contents,
        span: Span,
    ) -> Result<Value, Stop> {
        let slot = match self.reuse_slot(class) {
            Some(slot) => slot,
            None if self.objects.len() < pointer::OBJECT_SLOTS => self.add_slot(class),
            None => return Err(Stop::fault("out of memory: there are too many objects")),
        };
        self.charge(OVERHEAD)?;
        self.give_bytes(slot, size, contents)?;
        let object = &mut self.objects[slot];
        (object.is_live, object.created) = (true, span);
        object.is_writable = !matches!(class, Class::Constant | Class::Literal);
        Ok(object.address)
    }

    /// Creates a local variable, which lives until [`release`](Self::release).
    pub fn create_local(&mut self, size: u64, span: Span) -> Result<Value, Stop> {
        let address = self.create(Class::Local, size, Contents::Uninitialised, span)?;
        self.locals.push(address);
        Ok(address)
    }

    /// Creates a read-only copy, which lives until [`destroy`](Self::destroy).
    pub fn create_temporary(
        &mut self,
        source: Value,
        size: u64,
        span: Span,
    ) -> Result<Value, Stop> {
        let copy = self.create(Class::Temporary, size, Contents::Uninitialised, span)?;
        self.copy(copy, source, size)?;
        self.protect(copy, true);
        Ok(copy)
    }

    /// Forbids writes to the live `object`, or allows them again.
    pub fn protect(&mut self, object: Value, is_read_only: bool) {
        self.objects[pointer::slot(object)].is_writable = !is_read_only;
    }

    /// Gives the local `array` its elements.
    pub fn set_length(&mut self, array: Value, length: Value, stride: i64) -> Result<(), Stop> {
        if length.signed() < 1 {
            let message =
                format!("the length of an array must be positive, not {}", length.signed());
            return Err(Stop::fault(message));
        }
        let slot = pointer::slot(array);
        self.available += self.objects[slot].cost() - OVERHEAD;
        self.give_bytes(slot, length.0.saturating_mul(stride as u64), Contents::Uninitialised)
    }

    /// Ends the life of the `count` youngest local variables.
    pub fn release(&mut self, count: usize) {
        for _ in 0..count {
            let address = self.locals.pop().expect("scopes are left as they were entered");
            self.destroy(address, Span::default());
        }
    }

    pub fn free(&mut self, block: Value, span: Span) -> Result<(), Stop> {
        self.destroy(self.block(block)?, span);
        Ok(())
    }

    /// Gives `block` a new size and a new address, so that a pointer kept from before is found out.
    /// Its buffers move with it, so growing a block a byte at a time takes linear time.
    pub fn reallocate(&mut self, block: Value, size: u64, span: Span) -> Result<Value, Stop> {
        let old = self.block(block)?;
        self.give_marks(pointer::slot(old))?;
        self.refund(self.objects[pointer::slot(old)].cost() - OVERHEAD);
        self.charge_for_bytes(size, size)?;
        let new = self.create(Class::Heap, 0, Contents::Zeroes, span)?;
        let slots = [old, new].map(pointer::slot);
        let [from, to] = self.objects.get_disjoint_mut(slots).expect("both are alive");
        for (from, to) in [(&mut from.bytes, &mut to.bytes), (&mut from.marks, &mut to.marks)] {
            std::mem::swap(from, to);
            to.resize(size as usize, 0);
            if to.capacity() / 4 > to.len() {
                to.shrink_to_fit();
            }
        }
        self.destroy(old, span);
        Ok(new)
    }

    /// The address of the live block that `pointer` points to the start of.
    pub fn block(&self, pointer: Value) -> Result<Value, Stop> {
        let block = self.subobjects.widen(pointer);
        match self.summary(block) {
            Some(it) if (it.class, it.address) == (Class::Heap, block) => Ok(block),
            _ => Err(self.bad_free(block).into()),
        }
    }

    /// The live object that `pointer` names.
    pub fn summary(&self, pointer: Value) -> Option<Summary> {
        let whole = self.subobjects.widen(pointer);
        self.object_of(whole).filter(|object| !object.is_gone(whole)).map(Object::summary)
    }

    /// The class of the object that `pointer` names, alive or dead.
    pub fn class(&self, pointer: Value) -> Option<Class> {
        self.object_of(self.subobjects.widen(pointer)).map(|object| object.class)
    }

    pub fn live_objects(&self) -> impl Iterator<Item = Summary> {
        self.objects.iter().filter(|object| object.is_live).map(Object::summary)
    }

    /// Counts memory against the limit.
    #[inline]
    pub fn charge(&mut self, bytes: u64) -> Result<(), Stop> {
        self.check_room(bytes)?;
        self.available -= bytes;
        Ok(())
    }

    pub fn refund(&mut self, bytes: u64) {
        self.available += bytes;
    }

    #[inline]
    pub fn check_room(&self, bytes: u64) -> Result<(), Stop> {
        if bytes <= self.available { Ok(()) } else { Err(self.limits.too_much_memory().into()) }
    }

    /// Whatever is in the slot of `pointer`, which is not narrow.
    fn object_of(&self, pointer: Value) -> Option<&Object> {
        let slot = pointer::slot(pointer);
        self.objects.get(slot).filter(|_| slot > pointer::FUNCTION_SLOT)
    }

    fn add_slot(&mut self, class: Class) -> usize {
        let (bytes, marks, review_at, is_live, is_writable, created, freed) = Default::default();
        let address = pointer::first_in(self.objects.len());
        self.objects.push(Object {
            address,
            bytes,
            marks,
            review_at,
            class,
            is_live,
            is_writable,
            created,
            freed,
        });
        self.objects.len() - 1
    }

    /// The youngest dead objects are left alone, so that a fault can tell where they came from.
    #[inline]
    fn reuse_slot(&mut self, class: Class) -> Option<usize> {
        let vacancies = self.vacancies.get_mut(class as usize)?;
        let spared = if class == Class::Heap { 512 } else { 32 };
        let slot = if vacancies.exhausted.len() > WAITING_SLOTS {
            vacancies.exhausted.pop_front()?
        } else if vacancies.ready.len() > spared {
            vacancies.ready.pop_front()?
        } else {
            return None;
        };
        let object = &mut self.objects[slot];
        object.address = pointer::plus(object.address, pointer::GENERATION);
        Some(slot)
    }

    #[inline]
    fn charge_for_bytes(&mut self, size: u64, marks: u64) -> Result<(), Stop> {
        self.charge(size.saturating_add(marks))?;
        if size > pointer::LARGEST_OBJECT {
            return Err(Stop::fault("out of memory: an object must be smaller than 2 GiB"));
        }
        Ok(())
    }

    #[inline]
    fn give_bytes(&mut self, slot: usize, size: u64, contents: Contents) -> Result<(), Stop> {
        let marks = if contents == Contents::Uninitialised { size } else { 0 };
        self.charge_for_bytes(size, marks)?;
        let object = &mut self.objects[slot];
        zero(&mut object.bytes, size as usize);
        zero(&mut object.marks, marks as usize);
        object.review_at = if marks >= SMALLEST_REVIEWED { marks as u32 } else { 0 };
        Ok(())
    }

    /// Ends the life of the live object at `address`.
    #[inline]
    pub fn destroy(&mut self, address: Value, span: Span) {
        let slot = pointer::slot(address);
        let object = &mut self.objects[slot];
        self.available += object.cost();
        (object.is_live, object.freed) = (false, span);
        for buffer in [&mut object.bytes, &mut object.marks] {
            buffer.clear();
            if buffer.capacity() > LARGEST_KEPT_BUFFER {
                *buffer = Vec::new();
            }
        }
        let vacancies = &mut self.vacancies[object.class as usize];
        match object.address.0.checked_add(pointer::GENERATION) {
            Some(_) => vacancies.ready.push_back(slot),
            None => vacancies.exhausted.push_back(slot),
        }
    }
}

/// Makes `buffer` hold `size` zeroes.
#[inline(always)]
fn zero(buffer: &mut Vec<u8>, size: usize) {
    /// Writing this many bytes takes two instructions, where any other number takes a call.
    const SMALL: usize = 24;
    buffer.clear();
    if (1..=SMALL).contains(&size) {
        buffer.extend_from_slice(&[0; SMALL]);
        buffer.truncate(size);
    } else if size <= buffer.capacity() {
        buffer.resize(size, 0);
    } else {
        // The system gives zeroed pages only when they are touched.
        *buffer = vec![0; size];
    }
}
