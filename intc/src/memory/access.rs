//! Reading and writing objects. The `try_` forms are the stack machine's fast paths.

use std::ops::Range;

use super::faults::Access;
use super::unset::Bits;
use super::{Memory, Object, pointer};
use crate::stop::Stop;
use crate::value::{BitField, Scalar, Value};

/// The mark of a byte whose bits are all set.
const SET: u8 = u8::MAX;

impl Memory {
    /// The scalar that lies `skip` bytes after `pointer`, unless a check fails or the pointer is
    /// narrow. `skip` must be less than a [generation](pointer::GENERATION).
    #[inline(always)]
    pub fn try_load(&self, scalar: Scalar, pointer: Value, skip: u64) -> Option<Value> {
        let object = self.objects.get(pointer::slot(pointer))?;
        let range = range(object.address, pointer::plus(pointer, skip), scalar.size())?;
        let bits = little_endian(object.bytes.get(range.clone())?);
        let is_set = match object.marks.get(range) {
            Some(marks) => little_endian(marks) == little_endian(&[SET; 8][..scalar.size()]),
            None => true,
        };
        is_set.then(|| scalar.decode(bits))
    }

    /// Stores where [`try_load`](Self::try_load) would load. If it declines, the slow form must follow.
    #[inline(always)]
    pub fn try_store(
        &mut self,
        scalar: Scalar,
        pointer: Value,
        skip: u64,
        value: Value,
    ) -> Option<()> {
        let object = self.objects.get_mut(pointer::slot(pointer)).filter(|it| it.is_writable)?;
        let range = range(object.address, pointer::plus(pointer, skip), scalar.size())?;
        let bytes = scalar.encode(value).to_le_bytes();
        object.bytes.get_mut(range.clone())?.copy_from_slice(&bytes[..scalar.size()]);
        if let Some(marks) = object.marks.get_mut(range.clone()) {
            if range.end == object.review_at as usize {
                return None;
            }
            marks.copy_from_slice(&[SET; 8][..scalar.size()]);
        }
        Some(())
    }

    pub fn load(&self, scalar: Scalar, pointer: Value) -> Result<Value, Stop> {
        Ok(scalar.decode(little_endian(self.read(pointer, scalar.size() as u64)?)))
    }

    pub fn store(&mut self, scalar: Scalar, pointer: Value, value: Value) -> Result<(), Stop> {
        self.write(pointer, &scalar.encode(value).to_le_bytes()[..scalar.size()])
    }

    pub fn load_field(&self, field: BitField, pointer: Value) -> Result<Value, Stop> {
        let bits = self.load_bits(pointer, field.size())?;
        if bits.set & field.mask() != field.mask() {
            let (slot, range) = self.locate(pointer, field.size() as u64, Access::Read)?;
            return Err(self.uninitialised(slot, range.start).into());
        }
        Ok(field.truncate(Value(bits.value >> field.shift)))
    }

    pub fn store_field(
        &mut self,
        field: BitField,
        pointer: Value,
        value: Value,
    ) -> Result<(), Stop> {
        self.check_writable(pointer, field.size() as u64)?;
        let (old, mask) = (self.load_bits(pointer, field.size())?, field.mask());
        let new =
            Bits { value: old.value & !mask | value.0 << field.shift & mask, set: old.set | mask };
        self.store_bits(pointer, field.size(), new)
    }

    /// Up to eight bytes, set or not. The bits that are not set are zero.
    pub(super) fn load_bits(&self, pointer: Value, size: usize) -> Result<Bits, Stop> {
        let (slot, range) = self.locate(pointer, size as u64, Access::Read)?;
        let object = &self.objects[slot];
        let set = little_endian(object.marks.get(range.clone()).unwrap_or(&[SET; 8][..size]));
        Ok(Bits { value: little_endian(&object.bytes[range]) & set, set })
    }

    pub(super) fn store_bits(
        &mut self,
        pointer: Value,
        size: usize,
        bits: Bits,
    ) -> Result<(), Stop> {
        self.write(pointer, &bits.value.to_le_bytes()[..size])?;
        let marks = &bits.set.to_le_bytes()[..size];
        if first_unset(marks).is_some() {
            let (slot, range) = self.locate(pointer, size as u64, Access::Write)?;
            self.give_marks(slot)?;
            self.objects[slot].marks[range].copy_from_slice(marks);
        }
        Ok(())
    }

    /// Bytes that are used, and so must be set.
    pub fn read(&self, pointer: Value, size: u64) -> Result<&[u8], Stop> {
        let (slot, range) = self.locate(pointer, size, Access::Read)?;
        let object = &self.objects[slot];
        match object.marks.get(range.clone()).and_then(first_unset) {
            Some(at) => Err(self.uninitialised(slot, range.start + at).into()),
            None => Ok(&object.bytes[range]),
        }
    }

    /// Bytes that are only copied, and so need not be set.
    pub fn read_copy(&self, pointer: Value, size: u64) -> Result<&[u8], Stop> {
        let (slot, range) = self.locate(pointer, size, Access::Read)?;
        Ok(&self.objects[slot].bytes[range])
    }

    /// All the bytes that `pointer` can reach, set or not; none if it is invalid. The caller
    /// passes those that it has used to [`read`](Self::read) or [`check_string`](Self::check_string).
    pub fn look_ahead(&self, pointer: Value) -> &[u8] {
        let Ok((slot, first)) = self.locate(pointer, 1, Access::Read) else { return &[] };
        let rest = &self.objects[slot].bytes[first.start..];
        let room = self.subobjects.get(pointer).and_then(|subobject| subobject.room(pointer));
        &rest[..rest.len().min(room.map_or(usize::MAX, |room| room as usize))]
    }

    /// Like [`read`](Self::read), for the first `size` bytes of a string whose end was looked for.
    pub fn check_string(&self, pointer: Value, size: u64) -> Result<&[u8], Stop> {
        self.read(pointer, size).map_err(|stop| match self.look_ahead(pointer).len() as u64 {
            room if room == 0 || size <= room => stop,
            room => self.read(pointer, room).err().unwrap_or_else(|| self.endless(pointer).into()),
        })
    }

    /// At most `most` bytes of a string, without its final zero.
    pub fn string_prefix(&self, pointer: Value, most: u64) -> Result<&[u8], Stop> {
        let ahead = self.look_ahead(pointer);
        let ahead = &ahead[..ahead.len().min(most as usize)];
        let length = memchr::memchr(0, ahead).unwrap_or(ahead.len());
        Ok(&self.check_string(pointer, most.min(length as u64 + 1))?[..length])
    }

    pub fn string(&self, pointer: Value) -> Result<&[u8], Stop> {
        self.string_prefix(pointer, u64::MAX)
    }

    pub fn write(&mut self, pointer: Value, bytes: &[u8]) -> Result<(), Stop> {
        self.overwrite(pointer, bytes.len() as u64)?.copy_from_slice(bytes);
        Ok(())
    }

    /// Writes `bytes` and a final zero.
    pub fn write_string(&mut self, pointer: Value, bytes: &[u8]) -> Result<(), Stop> {
        let target = self.overwrite(pointer, bytes.len() as u64 + 1)?;
        target[..bytes.len()].copy_from_slice(bytes);
        target[bytes.len()] = 0;
        Ok(())
    }

    pub fn fill(&mut self, pointer: Value, size: u64, byte: u8) -> Result<(), Stop> {
        self.overwrite(pointer, size)?.fill(byte);
        Ok(())
    }

    pub fn check_writable(&self, pointer: Value, size: u64) -> Result<(), Stop> {
        self.locate(pointer, size, Access::Write).map(drop)
    }

    /// Adds to the first contents of a static object, which may be read-only.
    pub fn preset(&mut self, object: Value, offset: u64, bytes: &[u8]) {
        let target = &mut self.objects[pointer::slot(object)].bytes[offset as usize..];
        // Bit-fields share their bytes.
        target.iter_mut().zip(bytes).for_each(|(old, new)| *old |= new);
    }

    /// Copying is not reading: what is uninitialised stays so in the copy.
    pub fn copy(&mut self, to: Value, from: Value, size: u64) -> Result<(), Stop> {
        let (source, read) = self.locate(from, size, Access::Read)?;
        let (target, changed) = self.locate(to, size, Access::Write)?;
        self.log_write(target, &changed);
        if self.objects[target].marks.is_empty()
            && self.objects[source].marks.get(read.clone()).and_then(first_unset).is_some()
        {
            self.give_marks(target)?;
        }
        let Ok([source, target]) = self.objects.get_disjoint_mut([source, target]) else {
            let object = &mut self.objects[source];
            object.bytes.copy_within(read.clone(), changed.start);
            if !object.marks.is_empty() {
                object.marks.copy_within(read, changed.start);
            }
            return Ok(());
        };
        target.bytes[changed.clone()].copy_from_slice(&source.bytes[read.clone()]);
        match (target.marks.get_mut(changed), source.marks.get(read)) {
            (Some(marks), Some(source_marks)) => marks.copy_from_slice(source_marks),
            (Some(marks), None) => marks.fill(SET),
            (None, _) => {}
        }
        Ok(())
    }

    /// Bytes that the caller will write, all of them.
    pub fn overwrite(&mut self, pointer: Value, size: u64) -> Result<&mut [u8], Stop> {
        let (slot, range) = self.locate(pointer, size, Access::Write)?;
        self.log_write(slot, &range);
        let object = &mut self.objects[slot];
        if let Some(marks) = object.marks.get_mut(range.clone()) {
            marks.fill(SET);
            if range.end == object.review_at as usize && range.end > 0 {
                object.review_at = 0;
                if first_unset(&object.marks).is_none() {
                    self.available += std::mem::take(&mut object.marks).len() as u64;
                }
            }
        }
        Ok(&mut object.bytes[range])
    }

    /// Lets an object that has been wholly set hold bytes that are not.
    pub(super) fn give_marks(&mut self, slot: usize) -> Result<(), Stop> {
        let Object { bytes, marks, .. } = &self.objects[slot];
        let (size, missing) = (bytes.len(), bytes.len() - marks.len());
        self.charge(missing as u64)?;
        self.objects[slot].marks.resize(size, SET);
        Ok(())
    }

    #[inline]
    fn log_write(&mut self, slot: usize, range: &Range<usize>) {
        if let Some(log) = &mut self.log {
            log.push((self.objects[slot].address, range.start as u64..range.end as u64));
        }
    }

    #[inline]
    fn locate(
        &self,
        pointer: Value,
        size: u64,
        access: Access,
    ) -> Result<(usize, Range<usize>), Stop> {
        if let Some(whole) = self.subobjects.admit(pointer, size)
            && let Some(object) = self.objects.get(pointer::slot(whole))
            && let Some(range) = range(object.address, whole, size as usize)
            && range.end <= object.bytes.len()
            && (access == Access::Read || object.is_writable)
        {
            Ok((pointer::slot(whole), range))
        } else if size == 0 {
            Ok((pointer::NULL_SLOT, 0..0))
        } else {
            Err(self.bad_access(pointer, size, access).into())
        }
    }
}

/// The offsets of `size` bytes at `pointer`, in the object that starts at `address`.
#[inline(always)]
fn range(address: Value, pointer: Value, size: usize) -> Option<Range<usize>> {
    let start = pointer.0.wrapping_sub(address.0) as usize;
    Some(start..start.checked_add(size)?)
}

fn first_unset(marks: &[u8]) -> Option<usize> {
    // The fold has no early exit, so it is compiled to vector instructions.
    let are_set = marks.iter().fold(SET, |all, mark| all & mark) == SET;
    if are_set { None } else { marks.iter().position(|&mark| mark != SET) }
}

#[inline(always)]
fn little_endian(bytes: &[u8]) -> u64 {
    let mut word = [0; 8];
    word[..bytes.len()].copy_from_slice(bytes);
    u64::from_le_bytes(word)
}
