//! The input, output and numbers of `wchar.h`.

use super::numbers::{self, Input};
use super::streams::{Reader, STDIN, STDOUT};
use super::variadic::with_list;
use super::{
    ALL, Call, MINUS_ONE, NARROW, Native, WIDE, errno, multibyte, native, printf, scanf, stdio,
    string, time,
};
use crate::stop::Stop;
use crate::value::{Scalar, Value};

pub const WEOF: Value = Value(u32::MAX as u64);

pub const FUNCTIONS: &[Native] = &[
    native("wprintf", "i(W...)", wprintf),
    native("fwprintf", "i(pW...)", fwprintf),
    native("swprintf", "i(wzW...)", swprintf),
    native("vwprintf", "i(Wp)", |call| with_list(call, wprintf)),
    native("vfwprintf", "i(pWp)", |call| with_list(call, fwprintf)),
    native("vswprintf", "i(wzWp)", |call| with_list(call, swprintf)),
    native("wscanf", "i(W...)", wscanf),
    native("fwscanf", "i(pW...)", fwscanf),
    native("swscanf", "i(WW...)", scanf::from_string::<WIDE>),
    native("vwscanf", "i(Wp)", |call| with_list(call, wscanf)),
    native("vfwscanf", "i(pWp)", |call| with_list(call, fwscanf)),
    native("vswscanf", "i(WWp)", |call| with_list(call, scanf::from_string::<WIDE>)),
    native("putwchar", "u(i)", |call| put_character(call, STDOUT)),
    native("putwc", "u(ip)", |call| put_character(call, call.arguments[1])),
    native("fputwc", "u(ip)", |call| put_character(call, call.arguments[1])),
    native("fputws", "i(Wp)", |call| {
        let text =
            multibyte::to_utf8(string::prefix::<WIDE>(call.memory, call.arguments[0], ALL)?, WIDE)
                .into_owned();
        put(call, call.arguments[1], text, Value(1))
    }),
    native("getwchar", "u()", |call| get_character(call, STDIN)),
    native("getwc", "u(p)", |call| get_character(call, call.arguments[0])),
    native("fgetwc", "u(p)", |call| get_character(call, call.arguments[0])),
    native("fgetws", "w(wip)", fgetws),
    native("ungetwc", "u(up)", |call| {
        let stream = call.reader(call.arguments[1], WIDE)?;
        let bytes = multibyte::encode(call.int(0) as u32, call.state.is_utf8);
        Ok(if bytes.is_some_and(|it| call.state.streams[stream].put_back(&it)) {
            call.arguments[0]
        } else {
            WEOF
        })
    }),
    native("fwide", "i(pi)", |call| {
        let (stream, wish) = (call.stream(call.arguments[0])?, call.int(1));
        let orientation = &mut call.state.streams[stream].orientation;
        *orientation = orientation.or((wish != 0).then_some(if wish > 0 { WIDE } else { NARROW }));
        Ok(orientation
            .map_or(Value::ZERO, |width| if width == WIDE { Value(1) } else { MINUS_ONE }))
    }),
    native("wcstol", "l(WXi)", |call| numbers::from_string::<WIDE>(call, Scalar::I64)),
    native("wcstoll", "q(WXi)", |call| numbers::from_string::<WIDE>(call, Scalar::I64)),
    native("wcstoul", "z(WXi)", |call| numbers::from_string::<WIDE>(call, Scalar::U64)),
    native("wcstoull", "Q(WXi)", |call| numbers::from_string::<WIDE>(call, Scalar::U64)),
    native("wcstof", "f(WX)", |call| numbers::from_string::<WIDE>(call, Scalar::F32)),
    native("wcstod", "d(WX)", |call| numbers::from_string::<WIDE>(call, Scalar::F64)),
    native("wcstold", "e(WX)", |call| numbers::from_string::<WIDE>(call, Scalar::F64)),
    native("wcsftime", "z(wzWT)", time::strftime::<WIDE>),
];

/// Writes the UTF-8 `text`. As in glibc, a character that the C locale lacks becomes `?`.
fn put(call: &mut Call, file: Value, mut text: Vec<u8>, success: Value) -> Result<Value, Stop> {
    if !call.state.is_utf8 {
        text.retain(|&byte| multibyte::starts_character(byte));
        text.iter_mut().filter(|byte| !byte.is_ascii()).for_each(|byte| *byte = b'?');
    }
    stdio::put(call, file, WIDE, &text, success)
}

fn put_character(call: &mut Call, file: Value) -> Result<Value, Stop> {
    let Some(text) = multibyte::encode(call.int(0) as u32, true) else {
        return call.fail(errno::EILSEQ, WEOF);
    };
    Ok(Scalar::U32.decode(put(call, file, text, call.arguments[0])?.0))
}

fn wprintf(call: &mut Call) -> Result<Value, Stop> {
    print(call, STDOUT, 0)
}

fn fwprintf(call: &mut Call) -> Result<Value, Stop> {
    print(call, call.arguments[0], 1)
}

fn print(call: &mut Call, file: Value, format: usize) -> Result<Value, Stop> {
    let printed = printf::format::<WIDE>(call, format)?;
    let count = Value(multibyte::count_characters(&printed.text) as u64);
    put(call, file, printed.text, if printed.is_cut_short { MINUS_ONE } else { count })
}

/// Unlike `snprintf`, it fails if the text does not fit.
fn swprintf(call: &mut Call) -> Result<Value, Stop> {
    let (target, room) = (call.arguments[0], call.size(1, WIDE));
    call.check_capacity(target, room)?;
    let printed = printf::format::<WIDE>(call, 2)?;
    let mut text = multibyte::from_utf8(&printed.text, WIDE);
    let fits = (text.len() as u64) < room && !printed.is_cut_short;
    if let Some(most) = room.checked_sub(WIDE as u64) {
        text.truncate(most as usize);
        printed
            .sources
            .iter()
            .try_for_each(|&it| call.check_overlap(it, (target, (text.len() + WIDE) as u64)))?;
        string::write::<WIDE>(call.memory, target, &text)?;
    }
    Ok(if fits { Value((text.len() / WIDE) as u64) } else { MINUS_ONE })
}

fn wscanf(call: &mut Call) -> Result<Value, Stop> {
    scanf::from_stream::<WIDE>(call, STDIN, 0)
}

fn fwscanf(call: &mut Call) -> Result<Value, Stop> {
    scanf::from_stream::<WIDE>(call, call.arguments[0], 1)
}

fn get_character(call: &mut Call, file: Value) -> Result<Value, Stop> {
    let (stream, is_utf8) = (call.reader(file, WIDE)?, call.state.is_utf8);
    let mut input = Reader(&mut call.state.streams, stream);
    if input.peek().is_none() {
        return call.after_reading(WEOF);
    }
    let character = multibyte::read(&mut input, is_utf8);
    call.state.streams[stream].has_failed |= character.is_none();
    character.map_or_else(|| call.fail(errno::EILSEQ, WEOF), |it| Ok(Value(it.into())))
}

fn fgetws(call: &mut Call) -> Result<Value, Stop> {
    let Ok(most) = usize::try_from(i64::from(call.int(1)) - 1) else { return Ok(Value::ZERO) };
    let (buffer, mut line) = (call.arguments[0], Vec::new());
    call.check_capacity(buffer, call.size(1, WIDE))?;
    while line.len() < most * WIDE && !line.ends_with(&u32::from(b'\n').to_le_bytes()) {
        match get_character(call, call.arguments[2])? {
            WEOF if line.is_empty() => return Ok(Value::ZERO),
            WEOF => break,
            character => line.extend((character.0 as u32).to_le_bytes()),
        }
    }
    string::write::<WIDE>(call.memory, buffer, &line).map(|()| buffer)
}
