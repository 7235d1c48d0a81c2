//! `string.h`.

use super::{Call, Native, native, stdlib};
use crate::memory::{Contents, pointer};
use crate::stop::Stop;
use crate::value::Value;

const ALL: u64 = u64::MAX;

pub const FUNCTIONS: &[Native] = &[
    native("memcpy", "p(pPz)", |call| {
        check_overlap(call, call.arguments[0], call.arguments[2].0)?;
        memmove(call)
    }),
    native("memmove", "p(pPz)", memmove),
    native("memset", "p(piz)", |call| {
        call.memory.fill(call.arguments[0], call.arguments[2].0, call.int(1) as u8)?;
        Ok(call.arguments[0])
    }),
    native("memcmp", "i(PPz)", |call| {
        let read = |argument| call.memory.read(call.arguments[argument], call.arguments[2].0);
        Ok(difference(read(0)?, read(1)?, |byte| byte))
    }),
    native("memchr", "p(Piz)", |call| find(call, call.arguments[2].0, |_| false)),
    native("strlen", "z(S)", |call| Ok(Value(call.string(0)?.len() as u64))),
    native("strnlen", "z(Sz)", |call| {
        Ok(Value(call.memory.string_prefix(call.arguments[0], call.arguments[1].0)?.len() as u64))
    }),
    native("strcpy", "s(sS)", |call| copy_string(call, 0, ALL)),
    native("strncpy", "s(sSz)", strncpy),
    native("strcat", "s(sS)", |call| copy_string(call, call.string(0)?.len(), ALL)),
    native("strncat", "s(sSz)", |call| {
        copy_string(call, call.string(0)?.len(), call.arguments[2].0)
    }),
    native("strdup", "s(S)", |call| duplicate(call, ALL)),
    native("strndup", "s(Sz)", |call| duplicate(call, call.arguments[1].0)),
    native("strcmp", "i(SS)", |call| compare(call, ALL, |byte| byte)),
    native("strncmp", "i(SSz)", |call| compare(call, call.arguments[2].0, |byte| byte)),
    native("strcasecmp", "i(SS)", |call| compare(call, ALL, |byte| byte.to_ascii_lowercase())),
    native("strncasecmp", "i(SSz)", |call| {
        compare(call, call.arguments[2].0, |byte| byte.to_ascii_lowercase())
    }),
    native("strchr", "s(Si)", |call| find(call, ALL, |byte| byte == 0)),
    native("strrchr", "s(Si)", |call| {
        let string = call.memory.read_until(call.arguments[0], ALL, |byte| byte == 0)?;
        Ok(found_at(call, string.iter().rposition(|&byte| byte == call.int(1) as u8)))
    }),
    native("strstr", "s(SS)", strstr),
    native("strspn", "z(SS)", |call| Ok(Value(span(call, call.arguments[0], true)?.0))),
    native("strcspn", "z(SS)", |call| Ok(Value(span(call, call.arguments[0], false)?.0))),
    native("strpbrk", "s(SS)", |call| {
        let (length, next) = span(call, call.arguments[0], false)?;
        Ok(found_at(call, (next != 0).then_some(length as usize)))
    }),
    native("strtok", "s(sS)", strtok),
];

fn memmove(call: &mut Call) -> Result<Value, Stop> {
    call.memory.copy(call.arguments[0], call.arguments[1], call.arguments[2].0)?;
    Ok(call.arguments[0])
}

/// Refuses to copy `size` bytes from the second argument to `target` if the two overlap in part.
fn check_overlap(call: &Call, target: Value, size: u64) -> Result<(), Stop> {
    let source = call.arguments[1];
    if pointer::is_same_object(target, source) && (1..size).contains(&target.0.abs_diff(source.0)) {
        return Err(Stop::fault(format!("the source and the target of `{}` overlap", call.name)));
    }
    Ok(())
}

/// Copies at most `most` characters and a zero to `skip` bytes into the first argument.
fn copy_string(call: &mut Call, skip: usize, most: u64) -> Result<Value, Stop> {
    let target = pointer::plus(call.arguments[0], skip as u64);
    let string = call.memory.string_prefix(call.arguments[1], most)?.to_vec();
    check_overlap(call, target, most.min(string.len() as u64 + 1))?;
    call.memory.write_string(target, &string)?;
    Ok(call.arguments[0])
}

fn strncpy(call: &mut Call) -> Result<Value, Stop> {
    let (target, size) = (call.arguments[0], call.arguments[2].0);
    let string = call.memory.string_prefix(call.arguments[1], size)?.to_vec();
    check_overlap(call, target, string.len() as u64)?;
    call.memory.fill(target, size, 0)?;
    call.memory.write(target, &string).map(|()| target)
}

fn duplicate(call: &mut Call, most: u64) -> Result<Value, Stop> {
    let length = call.memory.string_prefix(call.arguments[0], most)?.len() as u64;
    let copy = stdlib::allocate(call, length + 1, Contents::Zeroes)?;
    call.memory.copy(copy, call.arguments[0], length).map(|()| copy)
}

fn compare(call: &Call, most: u64, fold: impl Fn(u8) -> u8) -> Result<Value, Stop> {
    let read = |argument| call.memory.read_until(call.arguments[argument], most, |byte| byte == 0);
    Ok(difference(read(0)?, read(1)?, fold))
}

/// The first difference between two bytes.
fn difference(one: &[u8], other: &[u8], fold: impl Fn(u8) -> u8) -> Value {
    let mut differences =
        one.iter().zip(other).map(|(&a, &b)| i64::from(fold(a)) - i64::from(fold(b)));
    differences.find(|&difference| difference != 0).unwrap_or(0).into()
}

/// Finds the second argument in the first.
fn find(call: &Call, most: u64, is_end: impl Fn(u8) -> bool) -> Result<Value, Stop> {
    let wanted = call.int(1) as u8;
    let bytes =
        call.memory.read_until(call.arguments[0], most, |byte| byte == wanted || is_end(byte))?;
    Ok(found_at(call, bytes.strip_suffix(&[wanted]).map(<[u8]>::len)))
}

/// Reads ever longer prefixes, so that finding all matches in a text takes linear time.
fn strstr(call: &mut Call) -> Result<Value, Stop> {
    let finder = memchr::memmem::Finder::new(call.string(1)?);
    let mut most = 256 + finder.needle().len() as u64;
    loop {
        let prefix = call.memory.string_prefix(call.arguments[0], most)?;
        match finder.find(prefix) {
            None if prefix.len() as u64 == most => most *= 4,
            found => return Ok(found_at(call, found)),
        }
    }
}

fn found_at(call: &Call, offset: Option<usize>) -> Value {
    offset.map_or(Value::ZERO, |offset| pointer::plus(call.arguments[0], offset as u64))
}

/// How many bytes at `string` are in the second argument, or are not, and the byte after them.
fn span(call: &Call, string: Value, are_members: bool) -> Result<(u64, u8), Stop> {
    let set = call.string(1)?;
    let is_last = |byte| byte == 0 || set.contains(&byte) != are_members;
    let bytes = call.memory.read_until(string, ALL, is_last)?;
    Ok((bytes.len() as u64 - 1, bytes[bytes.len() - 1]))
}

fn strtok(call: &mut Call) -> Result<Value, Stop> {
    let string =
        if call.arguments[0].is_true() { call.arguments[0] } else { call.state.next_token };
    let token = pointer::plus(string, span(call, string, true)?.0);
    let (length, next) = span(call, token, false)?;
    let end = pointer::plus(token, length);
    if next != 0 {
        call.memory.write(end, &[0])?;
    }
    call.state.next_token = pointer::plus(end, (next != 0).into());
    Ok(if length == 0 { Value::ZERO } else { token })
}
