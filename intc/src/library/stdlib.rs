//! `stdlib.h`, `inttypes.h` and what `assert.h` calls.

use std::collections::VecDeque;

use common::encoding;

use super::numbers::from_string;
use super::{Call, NARROW, Native, WIDE, errno, native};
use crate::memory::{Class, Contents};
use crate::stop::Stop;
use crate::value::{self, Scalar, Value};

/// No process has this much memory, so asking for it gives a null pointer, not a fault.
const IMPOSSIBLE_SIZE: u64 = 1 << 47;
/// What `atexit` counts against the limit on memory.
const HANDLER_COST: u64 = 16;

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
    native("exit", "v(i)", exit),
    native("quick_exit", "v(i)", |call| {
        call.state.exit_handlers = std::mem::take(&mut call.state.quick_exit_handlers);
        exit(call)
    }),
    native("_Exit", "v(i)", |call| {
        call.state.exit_handlers.clear();
        exit(call)
    }),
    native("atexit", "i(T)", |call| {
        call.state.exit_handlers.push(call.arguments[0]);
        call.memory.charge(HANDLER_COST).map(|()| Value::ZERO)
    }),
    native("at_quick_exit", "i(T)", |call| {
        call.state.quick_exit_handlers.push(call.arguments[0]);
        call.memory.charge(HANDLER_COST).map(|()| Value::ZERO)
    }),
    native("abort", "v()", |_| Err(Stop::fault("the program called `abort`"))),
    native("abs", "i(i)", |call| absolute(call, Scalar::I32)),
    native("labs", "l(l)", |call| absolute(call, Scalar::I64)),
    native("llabs", "q(q)", |call| absolute(call, Scalar::I64)),
    native("atoi", "i(S)", |call| {
        Ok(Scalar::I32.decode(from_string::<NARROW>(call, Scalar::I64)?.0))
    }),
    native("atol", "l(S)", |call| from_string::<NARROW>(call, Scalar::I64)),
    native("atoll", "q(S)", |call| from_string::<NARROW>(call, Scalar::I64)),
    native("atof", "d(S)", |call| from_string::<NARROW>(call, Scalar::F64)),
    native("strtol", "l(SEi)", |call| from_string::<NARROW>(call, Scalar::I64)),
    native("strtoll", "q(SEi)", |call| from_string::<NARROW>(call, Scalar::I64)),
    native("strtoul", "z(SEi)", |call| from_string::<NARROW>(call, Scalar::U64)),
    native("strtoull", "Q(SEi)", |call| from_string::<NARROW>(call, Scalar::U64)),
    native("strtof", "f(SE)", |call| from_string::<NARROW>(call, Scalar::F32)),
    native("strtod", "d(SE)", |call| from_string::<NARROW>(call, Scalar::F64)),
    native("strtold", "e(SE)", |call| from_string::<NARROW>(call, Scalar::F64)),
    native("rand", "i()", |call| Ok(Value(call.state.random.next().into()))),
    native("srand", "v(u)", |call| {
        call.state.random = Random::new(call.int(0));
        Ok(Value::ZERO)
    }),
    // `qsort` and `bsearch` start with this, since they need not touch every element.
    native("__check_array", "v(Pzz)", |call| {
        let size = call.arguments[1].0.saturating_mul(call.arguments[2].0);
        call.memory.read_copy(call.arguments[0], size).map(|_| Value::ZERO)
    }),
];

pub const INTTYPES: &[Native] = &[
    native("imaxabs", "l(l)", |call| absolute(call, Scalar::I64)),
    native("strtoimax", "l(SEi)", |call| from_string::<NARROW>(call, Scalar::I64)),
    native("strtoumax", "z(SEi)", |call| from_string::<NARROW>(call, Scalar::U64)),
    native("wcstoimax", "l(WXi)", |call| from_string::<WIDE>(call, Scalar::I64)),
    native("wcstoumax", "z(WXi)", |call| from_string::<WIDE>(call, Scalar::U64)),
];

pub const ASSERT: &[Native] = &[native("__assertion_failed", "v(S)", |call| {
    Err(Stop::fault(format!("assertion failed: {}", encoding::from_bytes(call.string(0)?))))
})];

pub fn allocate(call: &mut Call, size: u64, contents: Contents) -> Result<Value, Stop> {
    if size >= IMPOSSIBLE_SIZE {
        return call.fail(errno::ENOMEM, Value::ZERO);
    }
    call.memory.create(Class::Heap, size, contents, call.span)
}

fn realloc(call: &mut Call) -> Result<Value, Stop> {
    match (call.arguments[0], call.arguments[1].0) {
        (Value::ZERO, size) => allocate(call, size, Contents::Uninitialised),
        (_, 0) => free(call),
        (block, IMPOSSIBLE_SIZE..) => {
            call.memory.block(block).and_then(|_| call.fail(errno::ENOMEM, Value::ZERO))
        }
        (block, size) => call.memory.reallocate(block, size, call.span),
    }
}

fn free(call: &mut Call) -> Result<Value, Stop> {
    if call.arguments[0].is_true() {
        call.memory.free(call.arguments[0], call.span)?;
    }
    Ok(Value::ZERO)
}

fn exit(call: &mut Call) -> Result<Value, Stop> {
    Err(Stop::Exit(call.int(0) as u8))
}

fn absolute(call: &Call, scalar: Scalar) -> Result<Value, Stop> {
    let number = call.arguments[0];
    if number.signed() < 0 { value::checked_negate(scalar, number) } else { Ok(number) }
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
