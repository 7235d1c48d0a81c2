//! `string.h`, and its counterparts in `wchar.h`. `WIDTH` is the size of a character.
//!
//! No function reads further than its C counterpart must, so none has a greater order of growth.

use rustc_hash::FxHashSet;

use super::{ALL, Call, NARROW, Native, WIDE, errno, native, stdlib};
use crate::memory::{Contents, Memory, pointer};
use crate::stop::Stop;
use crate::value::{Scalar, Value};

pub const FUNCTIONS: &[Native] = &[
    native("memcpy", "p(pPz)", memcpy::<NARROW>),
    native("memmove", "p(pPz)", memmove::<NARROW>),
    native("memset", "p(piz)", |call| {
        call.memory.fill(call.arguments[0], call.arguments[2].0, call.int(1) as u8)?;
        Ok(call.arguments[0])
    }),
    native("memcmp", "i(PPz)", memcmp::<NARROW>),
    native("memchr", "p(Piz)", memchr::<NARROW>),
    native("strlen", "z(S)", strlen::<NARROW>),
    native("strnlen", "z(Sz)", strlen::<NARROW>),
    native("strcpy", "s(sS)", strcpy::<NARROW>),
    native("strncpy", "s(sSz)", strncpy::<NARROW>),
    native("strcat", "s(sS)", strcat::<NARROW>),
    native("strncat", "s(sSz)", strcat::<NARROW>),
    native("strxfrm", "z(sSz)", strxfrm::<NARROW>),
    native("strdup", "s(S)", strdup::<NARROW>),
    native("strndup", "s(Sz)", strdup::<NARROW>),
    native("strcmp", "i(SS)", strcmp::<NARROW>),
    native("strncmp", "i(SSz)", strcmp::<NARROW>),
    native("strcoll", "i(SS)", strcmp::<NARROW>),
    native("strcasecmp", "i(SS)", strcasecmp),
    native("strncasecmp", "i(SSz)", strcasecmp),
    native("strchr", "s(Si)", strchr::<NARROW>),
    native("strrchr", "s(Si)", strrchr::<NARROW>),
    native("strstr", "s(SS)", strstr::<NARROW>),
    native("strspn", "z(SS)", |call| Ok(Value(span::<NARROW>(call, call.arguments[0], true)?.0))),
    native("strcspn", "z(SS)", |call| Ok(Value(span::<NARROW>(call, call.arguments[0], false)?.0))),
    native("strpbrk", "s(SS)", strpbrk::<NARROW>),
    native("strtok", "s(sS)", |call| {
        let token;
        (token, call.state.next_token) = next_token::<NARROW>(call, call.state.next_token)?;
        Ok(token)
    }),
    native("strtok_r", "s(sSE)", strtok_r::<NARROW>),
    native("strerror", "s(i)", |call| call.constant(&errno::describe(call.int(0)))),
];

pub const WCHAR: &[Native] = &[
    native("wmemcpy", "w(wWz)", memcpy::<WIDE>),
    native("wmemmove", "w(wWz)", memmove::<WIDE>),
    native("wmemset", "w(wiz)", |call| {
        let (unit, size) = (call.int(1).to_le_bytes(), call.size(2, WIDE));
        call.memory
            .overwrite(call.arguments[0], size)?
            .chunks_mut(WIDE)
            .for_each(|it| it.copy_from_slice(&unit));
        Ok(call.arguments[0])
    }),
    native("wmemcmp", "i(WWz)", memcmp::<WIDE>),
    native("wmemchr", "w(Wiz)", memchr::<WIDE>),
    native("wcslen", "z(W)", strlen::<WIDE>),
    native("wcscpy", "w(wW)", strcpy::<WIDE>),
    native("wcsncpy", "w(wWz)", strncpy::<WIDE>),
    native("wcscat", "w(wW)", strcat::<WIDE>),
    native("wcsncat", "w(wWz)", strcat::<WIDE>),
    native("wcsxfrm", "z(wWz)", strxfrm::<WIDE>),
    native("wcsdup", "w(W)", strdup::<WIDE>),
    native("wcscmp", "i(WW)", strcmp::<WIDE>),
    native("wcsncmp", "i(WWz)", strcmp::<WIDE>),
    native("wcscoll", "i(WW)", strcmp::<WIDE>),
    native("wcschr", "w(Wi)", strchr::<WIDE>),
    native("wcsrchr", "w(Wi)", strrchr::<WIDE>),
    native("wcsstr", "w(WW)", strstr::<WIDE>),
    native("wcsspn", "z(WW)", |call| Ok(Value(span::<WIDE>(call, call.arguments[0], true)?.0))),
    native("wcscspn", "z(WW)", |call| Ok(Value(span::<WIDE>(call, call.arguments[0], false)?.0))),
    native("wcspbrk", "w(WW)", strpbrk::<WIDE>),
    native("wcstok", "w(wWX)", strtok_r::<WIDE>),
];

pub fn units<const WIDTH: usize>(
    bytes: &[u8],
) -> impl DoubleEndedIterator<Item = u32> + ExactSizeIterator {
    let code = |unit: &[u8; WIDTH]| unit.iter().rfold(0, |code, &byte| code << 8 | u32::from(byte));
    bytes.as_chunks::<WIDTH>().0.iter().map(code)
}

/// The bytes of at most `most` characters of `string`, without its final zero.
pub fn prefix<const WIDTH: usize>(
    memory: &Memory,
    string: Value,
    most: u64,
) -> Result<&[u8], Stop> {
    if WIDTH == NARROW {
        return memory.string_prefix(string, most);
    }
    memory.read(string, search::<WIDTH>(memory, string, most, |unit| unit == 0)?.0 * WIDTH as u64)
}

/// Writes `bytes` and a final zero.
pub fn write<const WIDTH: usize>(
    memory: &mut Memory,
    target: Value,
    bytes: &[u8],
) -> Result<(), Stop> {
    let (text, zero) =
        memory.overwrite(target, (bytes.len() + WIDTH) as u64)?.split_at_mut(bytes.len());
    text.copy_from_slice(bytes);
    zero.fill(0);
    Ok(())
}

/// How many characters, at most `most`, come before one that `is_last`; and that one.
fn search<const WIDTH: usize>(
    memory: &Memory,
    string: Value,
    most: u64,
    is_last: impl Fn(u32) -> bool,
) -> Result<(u64, Option<u32>), Stop> {
    let ahead = units::<WIDTH>(memory.look_ahead(string)).take(most as usize);
    let available = ahead.len();
    let (count, last) = ahead.enumerate().find(|&(_, unit)| is_last(unit)).unzip();
    let count = count.unwrap_or(available) as u64;
    memory.check_string(string, most.min(count + 1) * WIDTH as u64)?;
    Ok((count, last))
}

/// The count in argument number `argument`, if the function has one.
fn limit(call: &Call, argument: usize) -> u64 {
    call.arguments.get(argument).map_or(ALL, |count| count.0)
}

/// The character in the second argument.
fn sought<const WIDTH: usize>(call: &Call) -> u32 {
    if WIDTH == NARROW { (call.int(1) as u8).into() } else { call.int(1) as u32 }
}

/// The address of character number `index` of the first argument, or null.
fn found_at<const WIDTH: usize>(call: &Call, index: Option<u64>) -> Value {
    index.map_or(Value::ZERO, |index| pointer::plus(call.arguments[0], index * WIDTH as u64))
}

fn memcpy<const WIDTH: usize>(call: &mut Call) -> Result<Value, Stop> {
    let (target, size) = (memmove::<WIDTH>(call)?, call.size(2, WIDTH));
    call.check_overlap((call.arguments[1], size), (target, size)).map(|()| target)
}

fn memmove<const WIDTH: usize>(call: &mut Call) -> Result<Value, Stop> {
    call.memory.copy(call.arguments[0], call.arguments[1], call.size(2, WIDTH))?;
    Ok(call.arguments[0])
}

fn strlen<const WIDTH: usize>(call: &mut Call) -> Result<Value, Stop> {
    Ok(Value(
        (prefix::<WIDTH>(call.memory, call.arguments[0], limit(call, 1))?.len() / WIDTH) as u64,
    ))
}

fn strcpy<const WIDTH: usize>(call: &mut Call) -> Result<Value, Stop> {
    append::<WIDTH>(call, 0, ALL)
}

fn strcat<const WIDTH: usize>(call: &mut Call) -> Result<Value, Stop> {
    let kept = prefix::<WIDTH>(call.memory, call.arguments[0], ALL)?.len();
    append::<WIDTH>(call, kept as u64, limit(call, 2))
}

/// Copies at most `most` characters and a zero to `kept` bytes into the first argument.
fn append<const WIDTH: usize>(call: &mut Call, kept: u64, most: u64) -> Result<Value, Stop> {
    let (target, source, width) = (call.arguments[0], call.arguments[1], WIDTH as u64);
    let size = prefix::<WIDTH>(call.memory, source, most)?.len() as u64;
    let end = pointer::plus(target, kept);
    call.memory.check_writable(end, size + width)?;
    call.check_overlap(
        (source, most.saturating_mul(width).min(size + width)),
        (end, size + width),
    )?;
    call.memory.copy(end, source, size)?;
    call.memory.fill(pointer::plus(end, size), width, 0).map(|()| target)
}

fn strncpy<const WIDTH: usize>(call: &mut Call) -> Result<Value, Stop> {
    let (target, source, room) = (call.arguments[0], call.arguments[1], call.size(2, WIDTH));
    let size = prefix::<WIDTH>(call.memory, source, call.arguments[2].0)?.len() as u64;
    call.memory.check_writable(target, room)?;
    call.check_overlap((source, room.min(size + WIDTH as u64)), (target, room))?;
    call.memory.copy(target, source, size)?;
    call.memory.fill(pointer::plus(target, size), room - size, 0).map(|()| target)
}

/// Strings are ordered by their characters' codes in every locale, so this only copies.
fn strxfrm<const WIDTH: usize>(call: &mut Call) -> Result<Value, Stop> {
    call.check_capacity(call.arguments[0], call.size(2, WIDTH))?;
    let length = (prefix::<WIDTH>(call.memory, call.arguments[1], ALL)?.len() / WIDTH) as u64;
    if length < call.arguments[2].0 {
        strcpy::<WIDTH>(call)?;
    }
    Ok(Value(length))
}

fn strdup<const WIDTH: usize>(call: &mut Call) -> Result<Value, Stop> {
    let size = prefix::<WIDTH>(call.memory, call.arguments[0], limit(call, 1))?.len() as u64;
    let copy = stdlib::allocate(call, size + WIDTH as u64, Contents::Zeroes)?;
    call.memory.copy(copy, call.arguments[0], size).map(|()| copy)
}

/// Both objects must have the whole size, even if they differ early.
fn memcmp<const WIDTH: usize>(call: &mut Call) -> Result<Value, Stop> {
    call.arguments[..2]
        .iter()
        .try_for_each(|&it| call.memory.read_copy(it, call.size(2, WIDTH)).map(drop))?;
    compare::<WIDTH>(call, |unit| unit, |_| false)
}

fn strcmp<const WIDTH: usize>(call: &mut Call) -> Result<Value, Stop> {
    compare::<WIDTH>(call, |unit| unit, |unit| unit == 0)
}

fn strcasecmp(call: &mut Call) -> Result<Value, Stop> {
    compare::<NARROW>(call, |unit| (unit as u8).to_ascii_lowercase().into(), |unit| unit == 0)
}

fn compare<const WIDTH: usize>(
    call: &Call,
    fold: impl Fn(u32) -> u32,
    is_last: impl Fn(u32) -> bool,
) -> Result<Value, Stop> {
    let (strings, most) = ([call.arguments[0], call.arguments[1]], limit(call, 2));
    let [one, other] =
        strings.map(|string| units::<WIDTH>(call.memory.look_ahead(string)).map(&fold));
    let pairs = one.zip(other).take(most as usize);
    let available = pairs.len();
    let (count, (a, b)) =
        pairs.enumerate().find(|&(_, (a, b))| a != b || is_last(a)).unwrap_or((available, (0, 0)));
    for string in strings {
        call.memory.check_string(string, most.min(count as u64 + 1) * WIDTH as u64)?;
    }
    let difference = i64::from(a as i32) - i64::from(b as i32);
    Ok(if WIDTH == NARROW { difference } else { difference.signum() }.into())
}

fn memchr<const WIDTH: usize>(call: &mut Call) -> Result<Value, Stop> {
    let wanted = sought::<WIDTH>(call);
    let (count, last) =
        search::<WIDTH>(call.memory, call.arguments[0], call.arguments[2].0, |it| it == wanted)?;
    Ok(found_at::<WIDTH>(call, last.map(|_| count)))
}

fn strchr<const WIDTH: usize>(call: &mut Call) -> Result<Value, Stop> {
    let wanted = sought::<WIDTH>(call);
    let (count, last) =
        search::<WIDTH>(call.memory, call.arguments[0], ALL, |it| it == wanted || it == 0)?;
    Ok(found_at::<WIDTH>(call, (last == Some(wanted)).then_some(count)))
}

fn strrchr<const WIDTH: usize>(call: &mut Call) -> Result<Value, Stop> {
    let (wanted, mut string) = (
        sought::<WIDTH>(call),
        units::<WIDTH>(prefix::<WIDTH>(call.memory, call.arguments[0], ALL)?),
    );
    let index =
        if wanted == 0 { Some(string.len()) } else { string.rposition(|unit| unit == wanted) };
    Ok(found_at::<WIDTH>(call, index.map(|index| index as u64)))
}

/// Reads ever longer prefixes, so that finding all matches in a text takes linear time.
fn strstr<const WIDTH: usize>(call: &mut Call) -> Result<Value, Stop> {
    let finder = memchr::memmem::Finder::new(prefix::<WIDTH>(call.memory, call.arguments[1], ALL)?);
    let mut most = 256 + finder.needle().len() as u64;
    loop {
        let (text, mut start) = (prefix::<WIDTH>(call.memory, call.arguments[0], most)?, 0);
        while let Some(at) = finder.find(&text[start..]).map(|at| start + at) {
            if at % WIDTH == 0 {
                return Ok(found_at::<WIDTH>(call, Some((at / WIDTH) as u64)));
            }
            start = at + 1;
        }
        if ((text.len() / WIDTH) as u64) < most {
            return Ok(Value::ZERO);
        }
        most *= 4;
    }
}

/// How many characters at `string` are in the second argument, or are not; and whether more follow.
fn span<const WIDTH: usize>(
    call: &Call,
    string: Value,
    are_members: bool,
) -> Result<(u64, bool), Stop> {
    let (mut bytes, mut others) = ([false; 256], FxHashSet::default());
    for unit in units::<WIDTH>(prefix::<WIDTH>(call.memory, call.arguments[1], ALL)?) {
        match bytes.get_mut(unit as usize) {
            Some(is_member) => *is_member = true,
            None => drop(others.insert(unit)),
        }
    }
    let is_member =
        |unit: u32| bytes.get(unit as usize).copied().unwrap_or_else(|| others.contains(&unit));
    let (count, last) = search::<WIDTH>(call.memory, string, ALL, |unit| {
        unit == 0 || is_member(unit) != are_members
    })?;
    Ok((count, last != Some(0)))
}

fn strpbrk<const WIDTH: usize>(call: &mut Call) -> Result<Value, Stop> {
    let (count, is_found) = span::<WIDTH>(call, call.arguments[0], false)?;
    Ok(found_at::<WIDTH>(call, is_found.then_some(count)))
}

fn strtok_r<const WIDTH: usize>(call: &mut Call) -> Result<Value, Stop> {
    let place = call.arguments[2];
    let saved = if call.arguments[0].is_true() {
        Value::ZERO
    } else {
        call.memory.load(Scalar::U64, place)?
    };
    let (token, rest) = next_token::<WIDTH>(call, saved)?;
    call.memory.store(Scalar::U64, place, rest).map(|()| token)
}

/// The next token of the first argument or else of `saved`, and where the search will go on.
fn next_token<const WIDTH: usize>(call: &mut Call, saved: Value) -> Result<(Value, Value), Stop> {
    let (string, width) =
        (if call.arguments[0].is_true() { call.arguments[0] } else { saved }, WIDTH as u64);
    let token = pointer::plus(string, span::<WIDTH>(call, string, true)?.0 * width);
    let (length, has_more) = span::<WIDTH>(call, token, false)?;
    let end = pointer::plus(token, length * width);
    if has_more {
        call.memory.fill(end, width, 0)?;
    }
    Ok((
        if length == 0 { Value::ZERO } else { token },
        pointer::plus(end, if has_more { width } else { 0 }),
    ))
}
