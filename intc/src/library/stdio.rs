//! The part of `stdio.h` that reads and writes, and the `echo` statement.

use super::numbers::Input;
use super::streams::{Reader, STDERR, STDIN, STDOUT};
use super::variadic::with_list;
use super::{ALL, Call, MINUS_ONE, NARROW, Native, errno, float, native, printf, scanf};
use crate::memory::pointer;
use crate::stop::Stop;
use crate::value::{Scalar, Value};

pub const ECHO: Native = native("echo", "v(...)", echo);

pub const FUNCTIONS: &[Native] = &[
    native("printf", "i(S...)", printf),
    native("fprintf", "i(pS...)", fprintf),
    native("sprintf", "i(sS...)", sprintf),
    native("snprintf", "i(szS...)", snprintf),
    native("vprintf", "i(Sp)", |call| with_list(call, printf)),
    native("vfprintf", "i(pSp)", |call| with_list(call, fprintf)),
    native("vsprintf", "i(sSp)", |call| with_list(call, sprintf)),
    native("vsnprintf", "i(szSp)", |call| with_list(call, snprintf)),
    native("putchar", "i(i)", |call| put_byte(call, STDOUT)),
    native("putc", "i(ip)", |call| put_byte(call, call.arguments[1])),
    native("fputc", "i(ip)", |call| put_byte(call, call.arguments[1])),
    native("puts", "i(S)", |call| put_counted(call, STDOUT, &[call.string(0)?, b"\n"].concat())),
    native("fputs", "i(Sp)", |call| {
        let text = call.string(0)?.to_vec();
        put(call, call.arguments[1], NARROW, &text, Value(1))
    }),
    native("perror", "v(S)", perror),
    native("fwrite", "z(Pzzp)", fwrite),
    native("scanf", "i(S...)", scanf),
    native("fscanf", "i(pS...)", fscanf),
    native("sscanf", "i(SS...)", scanf::from_string::<NARROW>),
    native("vscanf", "i(Sp)", |call| with_list(call, scanf)),
    native("vfscanf", "i(pSp)", |call| with_list(call, fscanf)),
    native("vsscanf", "i(SSp)", |call| with_list(call, scanf::from_string::<NARROW>)),
    native("getchar", "i()", |call| get_byte(call, STDIN)),
    native("getc", "i(p)", |call| get_byte(call, call.arguments[0])),
    native("fgetc", "i(p)", |call| get_byte(call, call.arguments[0])),
    native("ungetc", "i(ip)", ungetc),
    native("fgets", "s(sip)", fgets),
    native("fread", "z(pzzp)", fread),
];

fn echo(call: &mut Call) -> Result<Value, Stop> {
    let (value, ty) = (call.arguments[0], call.argument_types[0]);
    let mut line = match (call.types.pointee(ty), call.types.representation(ty)) {
        (Some(target), _) if target.is_character() => call.string(0)?.to_vec(),
        (Some(_), _) => printf::address(call, value).into(),
        (None, scalar) if scalar.is_floating() => float::shortest(value, scalar).into(),
        (None, scalar) => value.show(scalar).into(),
    };
    line.push(b'\n');
    put_counted(call, STDOUT, &line)
}

/// Writes `bytes` for a function whose characters have `width` bytes, and gives `success` or `EOF`.
pub fn put(
    call: &mut Call,
    file: Value,
    width: usize,
    bytes: &[u8],
    success: Value,
) -> Result<Value, Stop> {
    let stream = call.writer(file, width)?;
    let outcome = call.state.streams.write(stream, bytes)?;
    call.or_fail(outcome.map(|()| success), MINUS_ONE)
}

fn put_counted(call: &mut Call, file: Value, bytes: &[u8]) -> Result<Value, Stop> {
    put(call, file, NARROW, bytes, Scalar::I32.decode(bytes.len() as u64))
}

fn put_byte(call: &mut Call, file: Value) -> Result<Value, Stop> {
    let byte = call.int(0) as u8;
    put(call, file, NARROW, &[byte], Value(byte.into()))
}

fn printf(call: &mut Call) -> Result<Value, Stop> {
    print(call, STDOUT, 0)
}

fn fprintf(call: &mut Call) -> Result<Value, Stop> {
    print(call, call.arguments[0], 1)
}

fn sprintf(call: &mut Call) -> Result<Value, Stop> {
    print_to_string(call, ALL, 1)
}

fn snprintf(call: &mut Call) -> Result<Value, Stop> {
    call.check_capacity(call.arguments[0], call.arguments[1].0)?;
    print_to_string(call, call.arguments[1].0, 2)
}

fn print(call: &mut Call, file: Value, format: usize) -> Result<Value, Stop> {
    let printed = printf::format::<NARROW>(call, format)?;
    let count = put_counted(call, file, &printed.text)?;
    if printed.is_cut_short { call.fail(errno::EILSEQ, MINUS_ONE) } else { Ok(count) }
}

fn print_to_string(call: &mut Call, room: u64, format: usize) -> Result<Value, Stop> {
    let (printed, target) = (printf::format::<NARROW>(call, format)?, call.arguments[0]);
    if let Some(most) = room.checked_sub(1) {
        let kept = &printed.text[..printed.text.len().min(most as usize)];
        call.memory.write_string(target, kept)?;
        printed
            .sources
            .iter()
            .try_for_each(|&it| call.check_overlap(it, (target, kept.len() as u64 + 1)))?;
    }
    if printed.is_cut_short {
        call.fail(errno::EILSEQ, MINUS_ONE)
    } else {
        Ok(Scalar::I32.decode(printed.text.len() as u64))
    }
}

fn perror(call: &mut Call) -> Result<Value, Stop> {
    let prefix = if call.arguments[0].is_true() { call.string(0)? } else { b"" };
    let colon: &[u8] = if prefix.is_empty() { b"" } else { b": " };
    let line = [prefix, colon, errno::describe(call.errno()?).as_bytes(), b"\n"].concat();
    let stream = call.stream(STDERR)?;
    call.state.streams.write(stream, &line).map(|_| Value::ZERO)
}

/// To save a struct in a file is to copy it, padding and all. To show bytes is to use them.
fn fwrite(call: &mut Call) -> Result<Value, Stop> {
    let [source, size, count, file] = [0, 1, 2, 3].map(|argument| call.arguments[argument]);
    let (stream, total) = (call.writer(file, NARROW)?, size.0.saturating_mul(count.0));
    let bytes = if file > STDERR {
        call.memory.read_copy(source, total)
    } else {
        call.memory.read(source, total)
    }?;
    let outcome = call.state.streams.write(stream, bytes)?;
    call.or_fail(outcome.map(|()| if total == 0 { Value::ZERO } else { count }), Value::ZERO)
}

fn scanf(call: &mut Call) -> Result<Value, Stop> {
    scanf::from_stream::<NARROW>(call, STDIN, 0)
}

fn fscanf(call: &mut Call) -> Result<Value, Stop> {
    scanf::from_stream::<NARROW>(call, call.arguments[0], 1)
}

fn get_byte(call: &mut Call, file: Value) -> Result<Value, Stop> {
    let stream = call.reader(file, NARROW)?;
    let byte = Reader(&mut call.state.streams, stream).next_if(|_| true);
    call.after_reading(byte.map_or(MINUS_ONE, |byte| Value(byte.into())))
}

fn ungetc(call: &mut Call) -> Result<Value, Stop> {
    let (stream, byte) = (call.reader(call.arguments[1], NARROW)?, call.int(0) as u8);
    let is_back = call.arguments[0] != MINUS_ONE && call.state.streams[stream].put_back(&[byte]);
    Ok(if is_back { Value(byte.into()) } else { MINUS_ONE })
}

fn fgets(call: &mut Call) -> Result<Value, Stop> {
    let Ok(most) = u64::try_from(i64::from(call.int(1)) - 1) else { return Ok(Value::ZERO) };
    let buffer = call.arguments[0];
    call.check_capacity(buffer, most + 1)?;
    let length = read_into(call, call.arguments[2], most, Some(b'\n'))?;
    if length == 0 && most > 0 {
        return Ok(Value::ZERO);
    }
    call.memory.write(pointer::plus(buffer, length), &[0]).map(|()| buffer)
}

fn fread(call: &mut Call) -> Result<Value, Stop> {
    let size = call.arguments[1].0;
    let total = size.saturating_mul(call.arguments[2].0);
    call.check_capacity(call.arguments[0], total)?;
    Ok(Value(read_into(call, call.arguments[3], total, None)?.checked_div(size).unwrap_or(0)))
}

/// Reads into the first argument, up to and including the byte `last`. Gives the number of bytes.
fn read_into(call: &mut Call, file: Value, most: u64, last: Option<u8>) -> Result<u64, Stop> {
    let stream = call.reader(file, NARROW)?;
    let (mut input, mut bytes) = (Reader(&mut call.state.streams, stream), Vec::new());
    while (bytes.len() as u64) < most
        && let Some(byte) = input.next_if(|_| true)
    {
        bytes.push(byte);
        if Some(byte) == last {
            break;
        }
    }
    call.memory.write(call.arguments[0], &bytes)?;
    Ok(call.after_reading(Value(bytes.len() as u64))?.0)
}
