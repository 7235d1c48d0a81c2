//! `stdlib.h`, `time.h` and what `assert.h` calls.

use std::collections::VecDeque;
use std::time::SystemTime;

use common::encoding;

use super::ctype::is_space;
use super::scanf::{self, Field};
use super::{Call, Native, native};
use crate::memory::{Class, Contents, pointer};
use crate::stop::Stop;
use crate::value::{self, Scalar, Value};

/// No process has this many bytes, so asking for them gives a null pointer, not a fault.
const IMPOSSIBLE_SIZE: u64 = 1 << 47;

pub const FUNCTIONS: &[Native] = &[
    native("malloc", "p(z)", |call| allocate(call, call.arguments[0].0, Contents::Uninitialised)),
    native("calloc", "p(zz)", |call| {
        allocate(call, call.arguments[0].0.saturating_mul(call.arguments[1].0), Contents::Zeroes)
    }),
    native("aligned_alloc", "p(zz)", |call| {
        allocate(call, call.arguments[1].0, Contents::Uninitialised)
    }),
    native("realloc", "p(pz)", realloc),
    native("free", "v(p)", free),
    native("exit", "v(i)", |call| Err(Stop::Exit(call.int(0) as u8))),
    native("abort", "v()", |_| Err(Stop::fault("the program called `abort`"))),
    native("abs", "i(i)", |call| absolute(call, Scalar::I32)),
    native("labs", "l(l)", |call| absolute(call, Scalar::I64)),
    native("llabs", "q(q)", |call| absolute(call, Scalar::I64)),
    native("atoi", "i(S)", |call| Ok(Scalar::I32.decode(atol(call)?.0))),
    native("atol", "l(S)", atol),
    native("atoll", "q(S)", atol),
    native("atof", "d(S)", |call| read_number(call, Value::ZERO, read_floating)),
    native("strtol", "l(SEi)", |call| strtol(call, Scalar::I64)),
    native("strtoll", "q(SEi)", |call| strtol(call, Scalar::I64)),
    native("strtoul", "z(SEi)", |call| strtol(call, Scalar::U64)),
    native("strtoull", "Q(SEi)", |call| strtol(call, Scalar::U64)),
    native("strtod", "d(SE)", |call| read_number(call, call.arguments[1], read_floating)),
    native("strtof", "f(SE)", |call| {
        let number = read_number(call, call.arguments[1], read_floating)?;
        value::checked_convert(Scalar::F64, Scalar::F32, number)
    }),
    native("rand", "i()", |call| Ok(Value(call.state.random.next().into()))),
    native("srand", "v(u)", |call| {
        call.state.random = Random::new(call.int(0));
        Ok(Value::ZERO)
    }),
];

pub const TIME: &[Native] = &[
    native("time", "l(L)", time),
    native("clock", "l()", |call| Ok(Value(call.state.started.elapsed().as_micros() as u64))),
    native("difftime", "d(ll)", |call| {
        Ok((call.arguments[0].signed() as f64 - call.arguments[1].signed() as f64).into())
    }),
];

pub const ASSERT: &[Native] = &[native("__assertion_failed", "v(S)", |call| {
    Err(Stop::fault(format!("assertion failed: {}", encoding::from_bytes(call.string(0)?))))
})];

pub fn allocate(call: &mut Call, size: u64, contents: Contents) -> Result<Value, Stop> {
    if size >= IMPOSSIBLE_SIZE {
        call.state.last_error = "Cannot allocate memory";
        return Ok(Value::ZERO);
    }
    call.memory.create(Class::Heap, size, contents, call.span)
}

/// The block always moves, so that a pointer kept from before is found out.
fn realloc(call: &mut Call) -> Result<Value, Stop> {
    let (old, size) = (call.arguments[0], call.arguments[1].0);
    let old_size = if old.is_true() { call.memory.block_size(old)? } else { 0 };
    if old.is_true() && size == 0 {
        return free(call);
    }
    let new = allocate(call, size, Contents::Uninitialised)?;
    if new.is_true() {
        call.memory.copy(new, old, size.min(old_size))?;
        free(call)?;
    }
    Ok(new)
}

fn free(call: &mut Call) -> Result<Value, Stop> {
    if call.arguments[0].is_true() {
        call.memory.free(call.arguments[0], call.span)?;
    }
    Ok(Value::ZERO)
}

fn absolute(call: &Call, scalar: Scalar) -> Result<Value, Stop> {
    let number = call.arguments[0];
    if number.signed() < 0 { value::checked_negate(scalar, number) } else { Ok(number) }
}

fn atol(call: &mut Call) -> Result<Value, Stop> {
    read_number(call, Value::ZERO, |field| Some(scanf::clamp(field.integer(10)?, true)))
}

fn strtol(call: &mut Call, scalar: Scalar) -> Result<Value, Stop> {
    let radix = call.int(2);
    if radix != 0 && !(2..=36).contains(&radix) {
        return Err(Stop::fault(format!("the base must be 0 or from 2 to 36, not {radix}")));
    }
    read_number(call, call.arguments[1], |field| {
        Some(scanf::clamp(field.integer(radix as u32)?, scalar.is_signed()))
    })
}

fn read_floating(field: &mut Field<&[u8]>) -> Option<Value> {
    field.floating().map(Value::from)
}

/// Reads the number that the first argument starts with, and stores at `end` where it ends.
fn read_number(
    call: &mut Call,
    end: Value,
    read: impl Fn(&mut Field<&[u8]>) -> Option<Value>,
) -> Result<Value, Stop> {
    let string = call.arguments[0];
    let spaces = call.memory.read_until(string, u64::MAX, |byte| !is_space(byte))?.len() - 1;
    let is_after = |byte: u8| !byte.is_ascii_alphanumeric() && !b"+-.".contains(&byte);
    let mut text =
        call.memory.read_until(pointer::plus(string, spaces as u64), u64::MAX, is_after)?;
    let mut field = Field::new(&mut text, usize::MAX);
    let (number, length) =
        read(&mut field).map_or((Value::ZERO, 0), |it| (it, spaces + field.valid));
    if end.is_true() {
        call.memory.store(Scalar::U64, end, pointer::plus(string, length as u64))?;
    }
    Ok(number)
}

fn time(call: &mut Call) -> Result<Value, Stop> {
    let now = Value(SystemTime::UNIX_EPOCH.elapsed().map_or(0, |elapsed| elapsed.as_secs()));
    if call.arguments[0].is_true() {
        call.memory.store(Scalar::I64, call.arguments[0], now)?;
    }
    Ok(now)
}

/// The sequence of `rand` on Linux: each term is the sum of those 3 and 31 places before it.
pub struct Random(VecDeque<u32>);

impl Random {
    pub fn new(seed: i32) -> Self {
        let following = |&term: &i64| Some((term * 16_807).rem_euclid(i32::MAX.into()));
        let terms = std::iter::successors(Some(if seed == 0 { 1 } else { seed.into() }), following);
        let mut random = Self(terms.take(31).map(|term| term as u32).collect());
        random.0.rotate_left(3);
        for _ in 0..310 {
            random.next();
        }
        random
    }

    fn next(&mut self) -> u32 {
        let term = self.0[0].wrapping_add(self.0[28]);
        self.0.pop_front();
        self.0.push_back(term);
        term >> 1
    }
}
