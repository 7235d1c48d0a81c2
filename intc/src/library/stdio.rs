//! `stdio.h`, and the `echo` statement.

use super::scanf::{self, Input};
use super::streams::Stream;
use super::{Call, Native, float, native, printf};
use crate::memory::pointer;
use crate::stop::Stop;
use crate::value::{Scalar, Value};

pub const EOF: Value = Value(u64::MAX);
const STDIN: Value = Value(1);

pub const ECHO: Native = native("echo", "v(...)", echo);

pub const FUNCTIONS: &[Native] = &[
    native("printf", "i(S...)", |call| print(call, Stream::Output, 0)),
    native("fprintf", "i(pS...)", |call| print(call, Stream::of(call.arguments[0])?, 1)),
    native("sprintf", "i(sS...)", |call| print_to_string(call, u64::MAX, 1)),
    native("snprintf", "i(szS...)", |call| print_to_string(call, call.arguments[1].0, 2)),
    native("putchar", "i(i)", |call| put_byte(call, Stream::Output)),
    native("putc", "i(ip)", |call| put_byte(call, Stream::of(call.arguments[1])?)),
    native("fputc", "i(ip)", |call| put_byte(call, Stream::of(call.arguments[1])?)),
    native("puts", "i(S)", |call| put(call, Stream::Output, &[call.string(0)?, b"\n"].concat())),
    native("fputs", "i(Sp)", |call| {
        let text = call.string(0)?.to_vec();
        put(call, Stream::of(call.arguments[1])?, &text).map(|_| Value(1))
    }),
    native("perror", "v(S)", perror),
    native("fwrite", "z(Pzzp)", fwrite),
    native("fflush", "i(p)", |call| call.state.streams.flush().map(|()| Value::ZERO)),
    native("scanf", "i(S...)", |call| scanf::from_stream(call, STDIN, 0)),
    native("fscanf", "i(pS...)", |call| scanf::from_stream(call, call.arguments[0], 1)),
    native("sscanf", "i(SS...)", scanf::from_string),
    native("getchar", "i()", |call| get_byte(call, STDIN)),
    native("getc", "i(p)", |call| get_byte(call, call.arguments[0])),
    native("fgetc", "i(p)", |call| get_byte(call, call.arguments[0])),
    native("ungetc", "i(ip)", ungetc),
    native("fgets", "s(sip)", fgets),
    native("fread", "z(pzzp)", fread),
    native("feof", "i(p)", |call| {
        Ok((Stream::of(call.arguments[0])? == Stream::Input && call.state.streams.is_at_end).into())
    }),
];

fn echo(call: &mut Call) -> Result<Value, Stop> {
    let (value, ty) = (call.arguments[0], call.argument_types[0]);
    let mut line = match (call.types.pointee(ty), call.types.representation(ty)) {
        (Some(target), _) if target.is_character() => call.string(0)?.to_vec(),
        (Some(_), _) => printf::address(value).into(),
        (None, scalar) if scalar.is_floating() => float::shortest(value, scalar).into(),
        (None, scalar) => value.show(scalar).into(),
    };
    line.push(b'\n');
    put(call, Stream::Output, &line)
}

/// Gives the number of bytes.
fn put(call: &mut Call, stream: Stream, bytes: &[u8]) -> Result<Value, Stop> {
    call.state.streams.write(stream, bytes)?;
    Ok(Scalar::I32.decode(bytes.len() as u64))
}

fn print(call: &mut Call, stream: Stream, format: usize) -> Result<Value, Stop> {
    put(call, stream, &printf::format(call, format)?)
}

fn print_to_string(call: &mut Call, room: u64, format: usize) -> Result<Value, Stop> {
    let text = printf::format(call, format)?;
    if let Some(most) = room.checked_sub(1) {
        call.memory.write_string(call.arguments[0], &text[..text.len().min(most as usize)])?;
    }
    Ok(Scalar::I32.decode(text.len() as u64))
}

fn put_byte(call: &mut Call, stream: Stream) -> Result<Value, Stop> {
    let byte = call.int(0) as u8;
    put(call, stream, &[byte]).map(|_| Value(byte.into()))
}

fn perror(call: &mut Call) -> Result<Value, Stop> {
    let prefix = if call.arguments[0].is_true() { call.string(0)? } else { b"" };
    let colon: &[u8] = if prefix.is_empty() { b"" } else { b": " };
    put(call, Stream::Error, &[prefix, colon, call.state.last_error.as_bytes(), b"\n"].concat())
}

fn fwrite(call: &mut Call) -> Result<Value, Stop> {
    let (size, count) = (call.arguments[1].0, call.arguments[2].0);
    let bytes = call.memory.read(call.arguments[0], size.saturating_mul(count))?;
    call.state.streams.write(Stream::of(call.arguments[3])?, bytes)?;
    Ok(Value(if size == 0 { 0 } else { count }))
}

fn get_byte(call: &mut Call, file: Value) -> Result<Value, Stop> {
    Ok(call.state.streams.reader(file)?.next_if(|_| true).map_or(EOF, |byte| Value(byte.into())))
}

fn ungetc(call: &mut Call) -> Result<Value, Stop> {
    let (is_byte, byte) = (call.arguments[0] != EOF, call.int(0) as u8);
    let is_back = is_byte && call.state.streams.reader(call.arguments[1])?.put_back(byte);
    Ok(if is_back { Value(byte.into()) } else { EOF })
}

fn fgets(call: &mut Call) -> Result<Value, Stop> {
    let Ok(most) = u64::try_from(i64::from(call.int(1)) - 1) else { return Ok(Value::ZERO) };
    let (buffer, file) = (call.arguments[0], call.arguments[2]);
    let length = read_into(call, file, most, |byte| byte == b'\n')?;
    if length == 0 && most > 0 {
        return Ok(Value::ZERO);
    }
    call.memory.write(pointer::plus(buffer, length), &[0]).map(|()| buffer)
}

fn fread(call: &mut Call) -> Result<Value, Stop> {
    let (size, count) = (call.arguments[1].0, call.arguments[2].0);
    let length = read_into(call, call.arguments[3], size.saturating_mul(count), |_| false)?;
    Ok(Value(length.checked_div(size).unwrap_or(0)))
}

/// Reads into the first argument, up to the byte that `is_last`. Gives the number of bytes.
fn read_into(
    call: &mut Call,
    file: Value,
    most: u64,
    is_last: fn(u8) -> bool,
) -> Result<u64, Stop> {
    let input = call.state.streams.reader(file)?;
    let mut length = 0;
    while length < most
        && let Some(byte) = input.next_if(|_| true)
    {
        call.memory.write(pointer::plus(call.arguments[0], length), &[byte])?;
        length += 1;
        if is_last(byte) {
            break;
        }
    }
    Ok(length)
}
