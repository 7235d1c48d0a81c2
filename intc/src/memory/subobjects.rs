//! The bounds of members and rows, which travel with a pointer.
//!
//! `s.name` and `m[1]` give a *narrow* pointer. It has the generation and the offset of an ordinary
//! pointer, but its slot is a row of the table here, which names the object's real slot and the
//! bytes that may be accessed. Arithmetic is the same on both kinds. A pointer is widened before it
//! is compared, subtracted, or converted to an integer or to a pointer to a struct.
//!
//! A row says nothing of generations, so it serves every object that ever lives in its slot, and
//! the table does not grow with the running time.

use rustc_hash::FxHashMap;

use super::pointer;
use crate::value::Value;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum SubobjectKind {
    Member,
    Row,
}

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct Subobject {
    slot: u32,
    /// The offset fields of pointers to its first byte, and to the byte after its last.
    start: u32,
    end: u32,
    pub kind: SubobjectKind,
}

impl Subobject {
    pub fn size(self) -> u64 {
        (self.end - self.start).into()
    }

    /// How far `pointer` is from its start.
    pub fn offset(self, pointer: Value) -> i64 {
        i64::from(pointer.0 as u32) - i64::from(self.start)
    }

    /// The number of its bytes from `pointer` on, or `None` if that is outside.
    #[inline]
    pub fn room(self, pointer: Value) -> Option<u64> {
        self.size().checked_sub(u64::try_from(self.offset(pointer)).ok()?)
    }
}

#[derive(Clone, Default)]
pub struct Subobjects {
    table: Vec<Subobject>,
    rows: FxHashMap<Subobject, u32>,
    /// The row that was asked for last.
    latest: usize,
}

impl Subobjects {
    /// What `pointer` is confined to, if it is narrow.
    #[inline(always)]
    pub fn get(&self, pointer: Value) -> Option<Subobject> {
        self.table.get(pointer::slot(pointer).wrapping_sub(pointer::OBJECT_SLOTS)).copied()
    }

    /// Confines `pointer` to the next `size` bytes. Once the table is full, it is left as it is.
    pub fn narrow(&mut self, pointer: Value, size: u64, kind: SubobjectKind) -> Value {
        let slot = pointer::slot(self.widen(pointer));
        if slot <= pointer::FUNCTION_SLOT {
            return pointer;
        }
        let mut start = pointer.0 as u32;
        let mut end = start.saturating_add(size.try_into().unwrap_or(u32::MAX));
        if let Some(outer) = self.get(pointer) {
            (start, end) = (start.clamp(outer.start, outer.end), end.clamp(outer.start, outer.end));
        }
        let subobject = Subobject { slot: slot as u32, start, end, kind };
        // A loop that goes through an array again finds its rows in order, without the map.
        let near =
            (self.latest..self.latest + 2).find(|&row| self.table.get(row) == Some(&subobject));
        self.latest = match near.or_else(|| self.rows.get(&subobject).map(|&row| row as usize)) {
            Some(row) => row,
            None if pointer::OBJECT_SLOTS + self.table.len() == pointer::SLOTS => return pointer,
            None => {
                self.rows.insert(subobject, self.table.len() as u32);
                self.table.push(subobject);
                self.table.len() - 1
            }
        };
        pointer::with_slot(pointer, pointer::OBJECT_SLOTS + self.latest)
    }

    /// The pointer to the same byte that may reach the whole object.
    #[inline(always)]
    pub fn widen(&self, pointer: Value) -> Value {
        self.get(pointer).map_or(pointer, |it| pointer::with_slot(pointer, it.slot as usize))
    }

    /// The widened `pointer`, unless `size` bytes from there leave its subobject.
    #[inline(always)]
    pub fn admit(&self, pointer: Value, size: u64) -> Option<Value> {
        match self.get(pointer) {
            Some(subobject) if subobject.room(pointer)? < size => None,
            _ => Some(self.widen(pointer)),
        }
    }
}
