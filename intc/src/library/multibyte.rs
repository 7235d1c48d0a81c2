//! `setlocale`, and the conversions between bytes and wide characters. The encoding is ASCII in the
//! C locale, and UTF-8 in every other.

use std::borrow::Cow;

use super::numbers::Input;
use super::wide::WEOF;
use super::{ALL, Call, MINUS_ONE, NARROW, Native, WIDE, errno, native, string};
use crate::memory::pointer;
use crate::stop::Stop;
use crate::value::{Scalar, Value};

/// The categories of `locale.h` that hold the encoding.
const LC_CTYPE: i32 = 0;
const LC_ALL: i32 = 6;
/// What `mbrtowc` gives for the start of a character.
const INCOMPLETE: Value = Value(u64::MAX - 1);

pub const LOCALE: &[Native] = &[native("setlocale", "s(iS)", setlocale)];

pub const STDLIB: &[Native] = &[
    native("__longest_character", "z()", |call| Ok(Value(if call.state.is_utf8 { 4 } else { 1 }))),
    native("mblen", "i(Sz)", |call| decode_whole(call, Value::ZERO, 0)),
    native("mbtowc", "i(wSz)", |call| decode_whole(call, call.arguments[0], 1)),
    native("wctomb", "i(si)", |call| {
        if call.arguments[0].is_true() { wcrtomb(call) } else { Ok(Value::ZERO) }
    }),
    native("mbstowcs", "z(wSz)", |call| Ok(convert::<NARROW, WIDE>(call, call.arguments[1])?.0)),
    native("wcstombs", "z(sWz)", |call| Ok(convert::<WIDE, NARROW>(call, call.arguments[1])?.0)),
];

pub const WCHAR: &[Native] = &[
    native("btowc", "u(i)", |call| {
        Ok(if call.arguments[0].0 < 0x80 { call.arguments[0] } else { WEOF })
    }),
    native("wctob", "i(u)", |call| {
        Ok(if call.arguments[0].0 < 0x80 { call.arguments[0] } else { MINUS_ONE })
    }),
    native("mbsinit", "i(P)", |call| {
        Ok((!call.arguments[0].is_true()
            || !call.memory.load(Scalar::U32, call.arguments[0])?.is_true())
        .into())
    }),
    native("mbrlen", "z(Szp)", |call| decode_with_state(call, Value::ZERO, 0)),
    native("mbrtowc", "z(wSzp)", |call| decode_with_state(call, call.arguments[0], 1)),
    native("wcrtomb", "z(sip)", |call| {
        if call.arguments[0].is_true() { wcrtomb(call) } else { Ok(Value(1)) }
    }),
    native("mbsrtowcs", "z(wpzp)", convert_and_advance::<NARROW, WIDE>),
    native("wcsrtombs", "z(spzp)", convert_and_advance::<WIDE, NARROW>),
];

pub fn starts_character(byte: u8) -> bool {
    byte & 0xC0 != 0x80
}

pub fn count_characters(text: &[u8]) -> usize {
    text.iter().filter(|&&byte| starts_character(byte)).count()
}

pub fn encode(character: u32, is_utf8: bool) -> Option<Vec<u8>> {
    char::from_u32(character)
        .filter(|it| is_utf8 || it.is_ascii())
        .map(|it| it.to_string().into_bytes())
}

/// Takes one character, unless the bytes are not one.
pub fn read(input: &mut impl Input, is_utf8: bool) -> Option<u32> {
    let mut bytes = vec![input.next_if(|byte| is_utf8 || byte.is_ascii())?];
    loop {
        match str::from_utf8(&bytes) {
            Ok(text) => return text.chars().next().map(u32::from),
            Err(error) if error.error_len().is_some() => return None,
            Err(_) => bytes.push(input.next_if(|_| true)?),
        }
    }
}

/// A string of characters of `width` bytes, as UTF-8.
pub fn to_utf8(string: &[u8], width: usize) -> Cow<'_, [u8]> {
    if width == NARROW {
        return string.into();
    }
    let character = |unit: &[u8]| {
        char::from_u32(unit.iter().rfold(0, |code, &byte| code << 8 | u32::from(byte)))
    };
    let text: String = string.chunks(width).map(|unit| character(unit).unwrap_or('?')).collect();
    text.into_bytes().into()
}

/// The inverse of [`to_utf8`].
pub fn from_utf8(text: &[u8], width: usize) -> Vec<u8> {
    if width == NARROW {
        return text.into();
    }
    String::from_utf8_lossy(text).chars().flat_map(|it| u32::from(it).to_le_bytes()).collect()
}

/// The user's own locale, `""`, is always UTF-8.
fn setlocale(call: &mut Call) -> Result<Value, Stop> {
    let has_encoding = [LC_CTYPE, LC_ALL].contains(&call.int(0));
    let mut is_utf8 = has_encoding && call.state.is_utf8;
    if call.arguments[1].is_true() {
        is_utf8 = match &call.string(1)?.to_ascii_lowercase()[..] {
            b"c" | b"posix" => false,
            b"" | b"c.utf-8" | b"c.utf8" | b"en_us.utf-8" | b"en_us.utf8" => true,
            _ => return Ok(Value::ZERO),
        };
    }
    if has_encoding {
        call.state.is_utf8 = is_utf8;
    }
    call.constant(if is_utf8 { "C.UTF-8" } else { "C" })
}

fn wcrtomb(call: &mut Call) -> Result<Value, Stop> {
    match encode(call.int(1) as u32, call.state.is_utf8) {
        Some(bytes) => {
            call.memory.write(call.arguments[0], &bytes).map(|()| Value(bytes.len() as u64))
        }
        None => call.fail(errno::EILSEQ, MINUS_ONE),
    }
}

fn decode_whole(call: &mut Call, target: Value, source: usize) -> Result<Value, Stop> {
    decode(call, target, source, &mut Vec::new())
        .map(|it| if it == INCOMPLETE { MINUS_ONE } else { it })
}

/// An `mbstate_t` holds the bytes of a character that has begun, and zeroes after them.
fn decode_with_state(call: &mut Call, target: Value, source: usize) -> Result<Value, Stop> {
    let state = call.arguments[source + 2];
    let state = if state.is_true() { state } else { call.buffer(call.name, 4)? };
    let mut begun: Vec<u8> =
        call.memory.read(state, 4)?.iter().copied().take_while(|&it| it != 0).collect();
    let result = decode(call, target, source, &mut begun)?;
    begun.truncate(if result == INCOMPLETE { 4 } else { 0 });
    begun.resize(4, 0);
    call.memory.write(state, &begun).map(|()| result)
}

/// Completes the character `begun` from the argument number `source`, whose size comes next.
fn decode(
    call: &mut Call,
    target: Value,
    source: usize,
    begun: &mut Vec<u8>,
) -> Result<Value, Stop> {
    if !call.arguments[source].is_true() {
        return Ok(Value::ZERO);
    }
    for taken in 0..call.arguments[source + 1].0 {
        begun.push(call.memory.read(pointer::plus(call.arguments[source], taken), 1)?[0]);
        if let Some(character) = read(&mut &begun[..], call.state.is_utf8) {
            if target.is_true() {
                call.memory.store(Scalar::U32, target, Value(character.into()))?;
            }
            return Ok(Value(if character == 0 { 0 } else { taken + 1 }));
        }
        if !call.state.is_utf8
            || str::from_utf8(begun).is_err_and(|error| error.error_len().is_some())
        {
            return call.fail(errno::EILSEQ, MINUS_ONE);
        }
    }
    Ok(INCOMPLETE)
}

/// Converts the string `source` into the first argument, if that is not null. Gives the length of
/// the result, and what is left of the source: null if nothing is.
fn convert<const FROM: usize, const TO: usize>(
    call: &mut Call,
    source: Value,
) -> Result<(Value, Value), Stop> {
    let (target, is_utf8) = (call.arguments[0], call.state.is_utf8);
    let room = if target.is_true() { call.size(2, TO) } else { ALL };
    call.check_capacity(target, if target.is_true() { room } else { 0 })?;
    let ahead = call.memory.look_ahead(source);
    let (mut rest, mut output, mut is_complete, mut is_valid) = (ahead, Vec::new(), false, true);
    while !is_complete && (output.len() as u64) < room {
        let mut after = rest;
        let piece = if FROM == NARROW {
            read(&mut after, is_utf8).map(|it| it.to_le_bytes().to_vec())
        } else {
            after
                .split_off(..WIDE)
                .and_then(|unit| encode(string::units::<WIDE>(unit).next()?, is_utf8))
        };
        is_valid = piece.is_some();
        let Some(piece) = piece.filter(|it| (output.len() + it.len()) as u64 <= room) else {
            break;
        };
        (rest, is_complete) = (after, piece.iter().all(|&byte| byte == 0));
        output.extend(piece);
    }
    let taken = (ahead.len() - rest.len()) as u64;
    call.memory.check_string(source, taken + if is_valid { 0 } else { FROM as u64 })?;
    if target.is_true() {
        call.check_overlap((source, taken), (target, output.len() as u64))?;
        call.memory.write(target, &output)?;
    }
    let length = Value((output.len() / TO - usize::from(is_complete)) as u64);
    let length = if is_valid { length } else { call.fail(errno::EILSEQ, MINUS_ONE)? };
    Ok((length, if is_complete { Value::ZERO } else { pointer::plus(source, taken) }))
}

fn convert_and_advance<const FROM: usize, const TO: usize>(call: &mut Call) -> Result<Value, Stop> {
    let (length, rest) =
        convert::<FROM, TO>(call, call.memory.load(Scalar::U64, call.arguments[1])?)?;
    if call.arguments[0].is_true() {
        call.memory.store(Scalar::U64, call.arguments[1], rest)?;
    }
    Ok(length)
}
