//! Copies of bytes that were never set, on their way through a variable that is not in memory.
//!
//! `t = *p; *q = t;` only copies, so it is no fault if `*p` has no value. A [`Value`] has no room
//! to say which of its bits are set, so such a load gives a *marker*: the number of a row that
//! does. A store of the marker restores the row's bytes, and any other use of it is a fault.

use rustc_hash::FxHashMap;

use super::Memory;
use crate::stop::Stop;
use crate::value::{Scalar, Value};

/// The high bits of every marker. No number narrower than 64 bits has them, and as a `double` they
/// are a signalling NaN.
const MARK: u64 = 0xFF_F5A5_C39E;
const ROW_BITS: u32 = 24;
/// What a row costs, with its entry in the map.
const ROW_COST: u64 = 64;

/// The marker of a variable that nothing has been assigned to. Even to copy that is a fault.
pub const NEVER_ASSIGNED: Value = Value(MARK << ROW_BITS);

/// A quick test that every marker passes.
#[inline(always)]
pub fn may_be_marker(value: Value) -> bool {
    value.0 >> ROW_BITS == MARK
}

/// Up to eight bytes, and which of their bits are set.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct Bits {
    pub value: u64,
    pub set: u64,
}

#[derive(Default)]
pub struct Markers {
    table: Vec<Bits>,
    markers: FxHashMap<Bits, Value>,
}

impl Markers {
    fn get(&self, value: Value) -> Option<Bits> {
        self.table.get(value.0.wrapping_sub(NEVER_ASSIGNED.0 + 1) as usize).copied()
    }
}

impl Memory {
    /// Whether `value` stands for bytes that are not all set.
    pub fn is_marker(&self, value: Value) -> bool {
        self.markers.get(value).is_some()
    }

    /// Loads a scalar that is only copied. Gives a marker if some of it is not set.
    pub fn load_copy(&mut self, scalar: Scalar, pointer: Value) -> Result<Value, Stop> {
        let bits = self.load_bits(pointer, scalar.size())?;
        if bits.set.count_ones() as usize == 8 * scalar.size() {
            return Ok(scalar.decode(bits.value));
        }
        if let Some(&marker) = self.markers.markers.get(&bits) {
            return Ok(marker);
        }
        let marker = Value(NEVER_ASSIGNED.0 + 1 + self.markers.table.len() as u64);
        if !may_be_marker(marker) {
            return self.load(scalar, pointer);
        }
        self.charge(ROW_COST)?;
        self.markers.table.push(bits);
        self.markers.markers.insert(bits, marker);
        Ok(marker)
    }

    /// Stores what [`load_copy`](Self::load_copy) has given.
    pub fn store_copy(&mut self, scalar: Scalar, pointer: Value, value: Value) -> Result<(), Stop> {
        match self.markers.get(value) {
            Some(bits) => self.store_bits(pointer, scalar.size(), bits),
            None => self.store(scalar, pointer, value),
        }
    }
}
