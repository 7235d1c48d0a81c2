//! Reading and writing objects. The `try_` forms are the stack machine's fast paths.

use std::ops::Range;

use super::faults::Access;
use super::{Memory, Object, pointer};
use crate::stop::Stop;
use crate::value::{Scalar, Value};

impl Memory {
    /// The scalar at `pointer`, unless a check fails.
    #[inline(always)]
    pub fn try_load(&self, scalar: Scalar, pointer: Value) -> Option<Value> {
        let object = self.objects.get(pointer::slot(pointer))?;
        let range = object.range(pointer, scalar.size())?;
        let bits = little_endian(object.bytes.get(range.clone())?);
        let is_written = match object.written.get(range) {
            Some(marks) => little_endian(marks) == little_endian(&[1; 8][..scalar.size()]),
            None => true,
        };
        is_written.then(|| scalar.decode(bits))
    }

    /// Stores at `pointer`, unless a check fails.
    #[inline(always)]
    pub fn try_store(&mut self, scalar: Scalar, pointer: Value, value: Value) -> Option<()> {
        let object = self.objects.get_mut(pointer::slot(pointer)).filter(|it| it.is_writable())?;
        let range = object.range(pointer, scalar.size())?;
        let bytes = scalar.encode(value).to_le_bytes();
        object.bytes.get_mut(range.clone())?.copy_from_slice(&bytes[..scalar.size()]);
        if let Some(marks) = object.written.get_mut(range) {
            marks.copy_from_slice(&[1; 8][..scalar.size()]);
        }
        Some(())
    }

    pub fn load(&self, scalar: Scalar, pointer: Value) -> Result<Value, Stop> {
        Ok(scalar.decode(little_endian(self.read(pointer, scalar.size() as u64)?)))
    }

    pub fn store(&mut self, scalar: Scalar, pointer: Value, value: Value) -> Result<(), Stop> {
        self.write(pointer, &scalar.encode(value).to_le_bytes()[..scalar.size()])
    }

    pub fn read(&self, pointer: Value, size: u64) -> Result<&[u8], Stop> {
        let (slot, range) = self.locate(pointer, size, Access::Read)?;
        let object = &self.objects[slot];
        match object.written.get(range.clone()) {
            Some(marks) if marks.contains(&0) => Err(self.uninitialised(slot, range).into()),
            _ => Ok(&object.bytes[range]),
        }
    }

    /// The bytes from `pointer` on, up to and including the first that `is_last`, or `most`.
    pub fn read_until(
        &self,
        pointer: Value,
        most: u64,
        is_last: impl Fn(u8) -> bool,
    ) -> Result<&[u8], Stop> {
        self.read_through(pointer, most, |rest| rest.iter().position(|&byte| is_last(byte)))
    }

    /// The bytes from `pointer` on, up to and including the one that `find_last` picks, or `most`.
    pub fn read_through(
        &self,
        pointer: Value,
        most: u64,
        find_last: impl FnOnce(&[u8]) -> Option<usize>,
    ) -> Result<&[u8], Stop> {
        let (slot, first) = self.locate(pointer, most.min(1), Access::Read)?;
        let rest = &self.objects[slot].bytes[first.start..];
        let rest = &rest[..rest.len().min(most as usize)];
        match find_last(rest) {
            Some(last) => self.read(pointer, last as u64 + 1),
            None if rest.len() as u64 == most => self.read(pointer, most),
            None => Err(self.endless(slot).into()),
        }
    }

    /// At most `most` bytes of a string, without its final zero.
    pub fn string_prefix(&self, pointer: Value, most: u64) -> Result<&[u8], Stop> {
        let bytes = self.read_through(pointer, most, |rest| memchr::memchr(0, rest))?;
        Ok(bytes.strip_suffix(&[0]).unwrap_or(bytes))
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

    /// Gives a static object, which may be read-only, some of its first contents.
    pub fn preset(&mut self, object: Value, offset: u64, bytes: &[u8]) {
        let target = &mut self.objects[pointer::slot(object)].bytes[offset as usize..];
        target[..bytes.len()].copy_from_slice(bytes);
    }

    /// Copying is not reading: what is uninitialised stays so in the copy.
    pub fn copy(&mut self, to: Value, from: Value, size: u64) -> Result<(), Stop> {
        let (source, read) = self.locate(from, size, Access::Read)?;
        let (target, changed) = self.locate(to, size, Access::Write)?;
        let Ok([source, target]) = self.objects.get_disjoint_mut([source, target]) else {
            let object = &mut self.objects[source];
            object.bytes.copy_within(read.clone(), changed.start);
            if !object.written.is_empty() {
                object.written.copy_within(read, changed.start);
            }
            return Ok(());
        };
        target.bytes[changed.clone()].copy_from_slice(&source.bytes[read.clone()]);
        match (target.written.get_mut(changed.clone()), source.written.get(read)) {
            (Some(marks), Some(source_marks)) => marks.copy_from_slice(source_marks),
            (Some(marks), None) => marks.fill(1),
            (None, Some(source_marks)) if source_marks.contains(&0) => {
                target.written = vec![1; target.bytes.len()];
                target.written[changed].copy_from_slice(source_marks);
                let added = target.written.len() as u64;
                self.charge(added)?;
            }
            (None, _) => {}
        }
        Ok(())
    }

    /// Bytes that the caller will write, all of them.
    fn overwrite(&mut self, pointer: Value, size: u64) -> Result<&mut [u8], Stop> {
        let (slot, range) = self.locate(pointer, size, Access::Write)?;
        let object = &mut self.objects[slot];
        if let Some(marks) = object.written.get_mut(range.clone()) {
            marks.fill(1);
        }
        Ok(&mut object.bytes[range])
    }

    #[inline]
    fn locate(
        &self,
        pointer: Value,
        size: u64,
        access: Access,
    ) -> Result<(usize, Range<usize>), Stop> {
        let slot = pointer::slot(pointer);
        if let Some(object) = self.objects.get(slot)
            && let Some(range) = object.range(pointer, size as usize)
            && range.end <= object.bytes.len()
            && (access == Access::Read || object.is_writable())
        {
            Ok((slot, range))
        } else if size == 0 {
            Ok((pointer::NULL_SLOT, 0..0))
        } else {
            Err(self.bad_access(pointer, size, access).into())
        }
    }
}

impl Object {
    #[inline(always)]
    fn range(&self, pointer: Value, size: usize) -> Option<Range<usize>> {
        let start = pointer.0.wrapping_sub(self.address.0) as usize;
        Some(start..start.checked_add(size)?)
    }
}

#[inline(always)]
fn little_endian(bytes: &[u8]) -> u64 {
    let mut word = [0; 8];
    word[..bytes.len()].copy_from_slice(bytes);
    u64::from_le_bytes(word)
}
