//! Checked memory: every variable with an address, and every block of the heap, is an object.
//!
//! A [`pointer`](mod@pointer) names its object. Subtracting the object's own address gives the
//! offset, which is huge if the generations differ, and a dead object has no bytes. So one
//! comparison finds null, dangling and stray pointers alike; `faults` tells them apart afterwards.

mod access;
mod faults;
pub mod pointer;

use std::collections::VecDeque;

use common::diagnostic::Diagnostic;
use common::source::Span;

use crate::limits::Limits;
use crate::stop::Stop;
use crate::value::Value;

/// What an object costs beyond its bytes: its slot, and the allocator's own records.
const OVERHEAD: u64 = 160;
/// A dead object keeps buffers up to this size for the next one in its slot.
const LARGEST_KEPT_BUFFER: usize = 128;
/// How many worn-out slots rest before the oldest starts again at generation 0.
const RESTING_SLOTS: usize = 1 << 16;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Class {
    Local,
    Heap,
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
    /// For each byte, 1 if it has been written. Empty if all have.
    written: Vec<u8>,
    class: Class,
    is_live: bool,
    created: Span,
    freed: Span,
}

impl Object {
    #[inline(always)]
    fn is_writable(&self) -> bool {
        !matches!(self.class, Class::Constant | Class::Literal)
    }

    fn cost(&self) -> u64 {
        OVERHEAD + (self.bytes.len() + self.written.len()) as u64
    }
}

/// The slots of dead objects of one class. A slot keeps its class, so that a stale pointer is
/// known to be dangling or freed whatever lives there now.
#[derive(Default)]
struct Vacancies {
    ready: VecDeque<usize>,
    worn_out: VecDeque<usize>,
}

pub struct Memory {
    objects: Vec<Object>,
    /// The live local variables, oldest first.
    locals: Vec<Value>,
    local_vacancies: Vacancies,
    heap_vacancies: Vacancies,
    available: u64,
    limits: Limits,
}

impl Memory {
    pub fn new(limits: &Limits) -> Self {
        let (objects, locals, local_vacancies, heap_vacancies) = Default::default();
        let available = limits.memory.saturating_mul(1 << 20);
        let mut memory =
            Self { objects, locals, local_vacancies, heap_vacancies, available, limits: *limits };
        for _ in [pointer::NULL_SLOT, pointer::FUNCTION_SLOT] {
            memory.add_slot(Class::Constant);
        }
        memory
    }

    pub fn create(
        &mut self,
        class: Class,
        size: u64,
        contents: Contents,
        span: Span,
    ) -> Result<Value, Stop> {
        let slot = match self.reuse_slot(class) {
            Some(slot) => slot,
            None if self.objects.len() < pointer::SLOTS => self.add_slot(class),
            None => return Err(Stop::fault("out of memory: there are too many objects")),
        };
        self.charge(OVERHEAD)?;
        self.give_bytes(slot, size, contents)?;
        let object = &mut self.objects[slot];
        (object.is_live, object.created) = (true, span);
        Ok(object.address)
    }

    /// Creates a local variable, which lives until [`release`](Self::release).
    pub fn create_local(&mut self, size: u64, span: Span) -> Result<Value, Stop> {
        let address = self.create(Class::Local, size, Contents::Uninitialised, span)?;
        self.locals.push(address);
        Ok(address)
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
            self.destroy(pointer::slot(address));
        }
    }

    pub fn free(&mut self, block: Value, span: Span) -> Result<(), Stop> {
        self.block_size(block)?;
        self.objects[pointer::slot(block)].freed = span;
        self.destroy(pointer::slot(block));
        Ok(())
    }

    /// The size of `block`, which must be fit to be freed.
    pub fn block_size(&self, block: Value) -> Result<u64, Stop> {
        match self.objects.get(pointer::slot(block)) {
            Some(object)
                if object.is_live && (object.class, object.address) == (Class::Heap, block) =>
            {
                Ok(object.bytes.len() as u64)
            }
            _ => Err(self.bad_free(block).into()),
        }
    }

    /// Counts memory against the limit.
    pub fn charge(&mut self, bytes: u64) -> Result<(), Stop> {
        self.check_room(bytes)?;
        self.available -= bytes;
        Ok(())
    }

    pub fn refund(&mut self, bytes: u64) {
        self.available += bytes;
    }

    pub fn check_room(&self, bytes: u64) -> Result<(), Stop> {
        if bytes <= self.available { Ok(()) } else { Err(self.limits.too_much_memory().into()) }
    }

    fn add_slot(&mut self, class: Class) -> usize {
        let (bytes, written, created, freed) = Default::default();
        let address = pointer::first_in(self.objects.len());
        self.objects.push(Object {
            address,
            bytes,
            written,
            class,
            is_live: false,
            created,
            freed,
        });
        self.objects.len() - 1
    }

    /// The youngest dead objects are left alone, so that a fault can tell where they came from.
    fn reuse_slot(&mut self, class: Class) -> Option<usize> {
        let (vacancies, spared) = match class {
            Class::Local => (&mut self.local_vacancies, 32),
            Class::Heap => (&mut self.heap_vacancies, 512),
            _ => return None,
        };
        let slot = if vacancies.worn_out.len() > RESTING_SLOTS {
            vacancies.worn_out.pop_front()?
        } else if vacancies.ready.len() > spared {
            vacancies.ready.pop_front()?
        } else {
            return None;
        };
        let object = &mut self.objects[slot];
        object.address = pointer::plus(object.address, pointer::GENERATION);
        Some(slot)
    }

    fn give_bytes(&mut self, slot: usize, size: u64, contents: Contents) -> Result<(), Stop> {
        let tracked = if contents == Contents::Uninitialised { size } else { 0 };
        self.charge(size.saturating_add(tracked))?;
        if size > pointer::LARGEST_OBJECT {
            return Err(
                Diagnostic::error("out of memory: an object must be smaller than 2 GiB").into()
            );
        }
        let object = &mut self.objects[slot];
        for (buffer, size) in [(&mut object.bytes, size), (&mut object.written, tracked)] {
            if size as usize <= buffer.capacity() {
                buffer.clear();
                buffer.resize(size as usize, 0);
            } else {
                // The system gives zeroed pages only when they are touched.
                *buffer = vec![0; size as usize];
            }
        }
        Ok(())
    }

    fn destroy(&mut self, slot: usize) {
        let object = &mut self.objects[slot];
        self.available += object.cost();
        object.is_live = false;
        for buffer in [&mut object.bytes, &mut object.written] {
            buffer.clear();
            if buffer.capacity() > LARGEST_KEPT_BUFFER {
                *buffer = Vec::new();
            }
        }
        let vacancies = match object.class {
            Class::Local => &mut self.local_vacancies,
            _ => &mut self.heap_vacancies,
        };
        match object.address.0.checked_add(pointer::GENERATION) {
            Some(_) => vacancies.ready.push_back(slot),
            None => vacancies.worn_out.push_back(slot),
        }
    }
}
