//! What a pointer is made of, and the arithmetic on pointers.
//!
//! ```text
//! | generation: 8 | slot: 24 | 2^31 + offset: 32 |
//! ```
//!
//! The slot is the object's place in the table of objects, and the generation counts the reuses of
//! that slot. Arithmetic may change only the offset, so a pointer never strays into another object.

use crate::stop::Stop;
use crate::typed::{FunctionId, Reach, StaticId};
use crate::value::Value;

pub const SLOTS: usize = 1 << 24;
/// The slots from this one on are those of [narrow pointers](super::subobjects).
pub const OBJECT_SLOTS: usize = SLOTS / 4 * 3;
/// Added to a pointer, this gives the next generation.
pub const GENERATION: u64 = 1 << 56;
/// No object is larger.
pub const LARGEST_OBJECT: u64 = (1 << 31) - 1;

pub const NULL_SLOT: usize = 0;
/// Functions lie one byte apart in an object that has no bytes to access.
pub const FUNCTION_SLOT: usize = 1;
/// Static objects come next, in order, so their addresses are constants.
const FIRST_STATIC_SLOT: usize = 2;

#[inline(always)]
pub fn slot(pointer: Value) -> usize {
    (pointer.0 >> 32) as usize % SLOTS
}

#[inline(always)]
pub fn with_slot(pointer: Value, slot: usize) -> Value {
    Value(pointer.0 & !((SLOTS as u64 - 1) << 32) | (slot as u64) << 32)
}

/// The start of the first object in `slot`.
pub fn first_in(slot: usize) -> Value {
    Value((slot as u64) << 32 | 1 << 31)
}

pub fn to_static(id: StaticId) -> Value {
    first_in(FIRST_STATIC_SLOT + id.index())
}

/// The static object that `pointer` points into, if the program has that many.
pub fn static_of(pointer: Value) -> Option<StaticId> {
    slot(pointer).checked_sub(FIRST_STATIC_SLOT).map(StaticId::new)
}

pub fn to_function(id: FunctionId) -> Value {
    plus(first_in(FUNCTION_SLOT), id.index() as u64)
}

/// The number of the function at `pointer`, or a number that no function has.
#[inline(always)]
pub fn function_number(pointer: Value) -> usize {
    pointer.0.wrapping_sub(first_in(FUNCTION_SLOT).0) as usize
}

/// The address of a part of an object.
#[inline(always)]
pub fn plus(pointer: Value, bytes: u64) -> Value {
    Value(pointer.0.wrapping_add(bytes))
}

/// `pointer + index`, unless the result is so far away that it would name another object.
#[inline(always)]
pub fn try_offset(pointer: Value, index: Value, stride: i64) -> Option<Value> {
    let moved = plus(pointer, index.signed().checked_mul(stride)? as u64);
    is_same_object(pointer, moved).then_some(moved)
}

pub fn offset(pointer: Value, index: Value, stride: i64) -> Result<Value, Stop> {
    try_offset(pointer, index, stride).ok_or_else(|| {
        let what = if pointer.is_true() { "out of bounds: a pointer" } else { "a null pointer" };
        Stop::fault(format!("{what} is moved by {} elements", index.signed()))
    })
}

/// `left - right`.
pub fn distance(left: Value, right: Value, stride: i64) -> Result<Value, Stop> {
    if is_same_object(left, right) {
        Ok((left.signed().wrapping_sub(right.signed()) / stride).into())
    } else {
        Err(Stop::fault("subtraction of pointers into different objects"))
    }
}

/// Checks an index into an array of `length` elements.
pub fn bounded(index: Value, length: u64, reach: Reach) -> Result<Value, Stop> {
    if index.0 < length || (index.0 == length && reach == Reach::Address) {
        return Ok(index);
    }
    Err(out_of_bounds(index, length))
}

pub fn out_of_bounds(index: Value, length: u64) -> Stop {
    Stop::fault(format!("out of bounds: index {} in an array of length {length}", index.signed()))
}

#[inline(always)]
pub fn is_same_object(one: Value, other: Value) -> bool {
    (one.0 ^ other.0) >> 32 == 0
}
