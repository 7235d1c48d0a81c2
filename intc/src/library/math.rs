//! `math.h`.
//!
//! Where Rust's own method calls the system's C library, it is used, so that results have the same
//! last bit as a compiled program's. The others come from the `libm` crate. The `long double` form
//! of a function is its `double` form.

use std::num::FpCategory;
use std::ops::Rem;

use super::{Call, Native, errno, native};
use crate::stop::Stop;
use crate::value::{self, Scalar, Value};

/// The `double`, `float` and `long double` forms of a function.
macro_rules! family {
    ($name:literal, [$d:literal, $f:literal, $e:literal], $double:expr, $float:expr) => {
        [
            native($name, $d, $double),
            native(concat!($name, "f"), $f, $float),
            native(concat!($name, "l"), $e, $double),
        ]
    };
}

macro_rules! unary {
    ($name:literal, $double:path, $float:path) => {{
        let mut forms = family!(
            $name,
            ["d(d)", "f(f)", "e(e)"],
            |call| checked(call, 1, $double(call.float(0))),
            |call| checked(call, 1, $float(single(call, 0)).into())
        );
        forms[0].pure = Some($double);
        forms
    }};
}

macro_rules! binary {
    ($name:literal, $double:path, $float:path) => {
        family!(
            $name,
            ["d(dd)", "f(ff)", "e(ee)"],
            |call| checked(call, 2, $double(call.float(0), call.float(1))),
            |call| checked(call, 2, $float(single(call, 0), single(call, 1)).into())
        )
    };
}

/// A family whose forms are all computed on `double`s.
macro_rules! exact {
    ($name:literal, $signatures:tt, $run:expr) => {
        family!($name, $signatures, $run, $run)
    };
}

pub const FAMILIES: &[[Native; 3]] = &[
    unary!("acos", f64::acos, f32::acos),
    unary!("acosh", acosh, acoshf),
    unary!("asin", f64::asin, f32::asin),
    unary!("asinh", libm::asinh, libm::asinhf),
    unary!("atan", f64::atan, f32::atan),
    unary!("atanh", libm::atanh, libm::atanhf),
    unary!("cbrt", f64::cbrt, f32::cbrt),
    unary!("ceil", f64::ceil, f32::ceil),
    unary!("cos", f64::cos, f32::cos),
    unary!("cosh", f64::cosh, f32::cosh),
    unary!("erf", libm::erf, libm::erff),
    unary!("erfc", libm::erfc, libm::erfcf),
    unary!("exp", f64::exp, f32::exp),
    unary!("exp2", f64::exp2, f32::exp2),
    unary!("expm1", f64::exp_m1, f32::exp_m1),
    unary!("fabs", f64::abs, f32::abs),
    unary!("floor", f64::floor, f32::floor),
    unary!("lgamma", libm::lgamma, libm::lgammaf),
    unary!("log", f64::ln, f32::ln),
    unary!("log10", f64::log10, f32::log10),
    unary!("log1p", f64::ln_1p, f32::ln_1p),
    unary!("log2", f64::log2, f32::log2),
    unary!("nearbyint", f64::round_ties_even, f32::round_ties_even),
    unary!("rint", f64::round_ties_even, f32::round_ties_even),
    unary!("round", f64::round, f32::round),
    unary!("sin", f64::sin, f32::sin),
    unary!("sinh", f64::sinh, f32::sinh),
    unary!("sqrt", f64::sqrt, f32::sqrt),
    unary!("tan", f64::tan, f32::tan),
    unary!("tanh", f64::tanh, f32::tanh),
    unary!("tgamma", libm::tgamma, libm::tgammaf),
    unary!("trunc", f64::trunc, f32::trunc),
    binary!("atan2", f64::atan2, f32::atan2),
    binary!("copysign", f64::copysign, f32::copysign),
    binary!("fdim", libm::fdim, libm::fdimf),
    binary!("fmax", f64::max, f32::max),
    binary!("fmin", f64::min, f32::min),
    binary!("fmod", f64::rem, f32::rem),
    binary!("hypot", f64::hypot, f32::hypot),
    binary!("nextafter", libm::nextafter, libm::nextafterf),
    binary!("pow", f64::powf, f32::powf),
    binary!("remainder", libm::remainder, libm::remainderf),
    family!(
        "nexttoward",
        ["d(de)", "f(fe)", "e(ee)"],
        |call| checked(call, 2, libm::nextafter(call.float(0), call.float(1))),
        |call| {
            let way = call.float(1) - call.float(0);
            let goal =
                if call.float(0) == call.float(1) { call.float(1) } else { way * f64::INFINITY };
            checked(call, 2, libm::nextafterf(single(call, 0), goal as f32).into())
        }
    ),
    family!(
        "fma",
        ["d(ddd)", "f(fff)", "e(eee)"],
        |call| Ok(call.float(0).mul_add(call.float(1), call.float(2)).into()),
        |call| Ok(f64::from(single(call, 0).mul_add(single(call, 1), single(call, 2))).into())
    ),
    family!("ldexp", ["d(di)", "f(fi)", "e(ei)"], scale, scale_single),
    family!("scalbn", ["d(di)", "f(fi)", "e(ei)"], scale, scale_single),
    family!("scalbln", ["d(dl)", "f(fl)", "e(el)"], scale, scale_single),
    family!("modf", ["d(dD)", "f(fF)", "e(eG)"], |call| modf(call, Scalar::F64), |call| modf(
        call,
        Scalar::F32
    )),
    exact!("frexp", ["d(dI)", "f(fI)", "e(eI)"], |call| with_integer(
        call,
        libm::frexp(call.float(0))
    )),
    exact!("remquo", ["d(ddI)", "f(ffI)", "e(eeI)"], |call| {
        let (rest, quotient) = libm::remquo(call.float(0), call.float(1));
        with_integer(call, (rest, quotient % 8))
    }),
    exact!("ilogb", ["i(d)", "i(f)", "i(e)"], |call| Ok(
        i64::from(libm::ilogb(call.float(0))).into()
    )),
    exact!("logb", ["d(d)", "f(f)", "e(e)"], |call| Ok(logb(call.float(0)).into())),
    exact!("lrint", ["l(d)", "l(f)", "l(e)"], |call| to_long(call.float(0).round_ties_even())),
    exact!("llrint", ["q(d)", "q(f)", "q(e)"], |call| to_long(call.float(0).round_ties_even())),
    exact!("lround", ["l(d)", "l(f)", "l(e)"], |call| to_long(call.float(0).round())),
    exact!("llround", ["q(d)", "q(f)", "q(e)"], |call| to_long(call.float(0).round())),
    exact!("nan", ["d(S)", "f(S)", "e(S)"], |call| call.string(0).map(|_| f64::NAN.into())),
];

/// What C has as macros, or what the header's macros call.
pub const OTHERS: &[Native] = &[
    native("isfinite", "i(d)", |call| Ok(call.float(0).is_finite().into())),
    native("isinf", "i(d)", |call| {
        Ok((i64::from(call.float(0).is_infinite()) * call.float(0).signum() as i64).into())
    }),
    native("isnan", "i(d)", |call| Ok(call.float(0).is_nan().into())),
    native("signbit", "i(d)", |call| Ok(call.float(0).is_sign_negative().into())),
    native("isgreater", "i(dd)", |call| Ok((call.float(0) > call.float(1)).into())),
    native("isgreaterequal", "i(dd)", |call| Ok((call.float(0) >= call.float(1)).into())),
    native("isless", "i(dd)", |call| Ok((call.float(0) < call.float(1)).into())),
    native("islessequal", "i(dd)", |call| Ok((call.float(0) <= call.float(1)).into())),
    native("islessgreater", "i(dd)", |call| {
        Ok(call.float(0).partial_cmp(&call.float(1)).is_some_and(|it| it.is_ne()).into())
    }),
    native("isunordered", "i(dd)", |call| {
        Ok(call.float(0).partial_cmp(&call.float(1)).is_none().into())
    }),
    // The second argument is the size of the first before its conversion.
    native("__classify", "i(dz)", |call| {
        use FpCategory::*;
        let class = if call.arguments[1].0 == 4 {
            single(call, 0).classify()
        } else {
            call.float(0).classify()
        };
        Ok(Value(
            [Nan, Infinite, Zero, Subnormal].iter().position(|&it| it == class).unwrap_or(4) as u64
        ))
    }),
];

fn single(call: &Call, argument: usize) -> f32 {
    call.float(argument) as f32
}

/// Gives `result`, and sets `errno` if the first `count` arguments were outside the function's domain
/// or the result is outside the range of its type.
fn checked(call: &mut Call, count: usize, result: f64) -> Result<Value, Stop> {
    let arguments = || call.arguments[..count].iter().map(|it| it.float());
    let is_near_zero = || {
        ["exp", "pow", "erfc", "ldexp", "scalb"].iter().any(|it| call.name.starts_with(it))
            && call.float(0) != 0.0
    };
    if result.is_nan() && !arguments().any(f64::is_nan) {
        call.fail(errno::EDOM, result.into())
    } else if (result.is_infinite() || result == 0.0 && is_near_zero())
        && arguments().all(f64::is_finite)
    {
        call.fail(errno::ERANGE, result.into())
    } else {
        Ok(result.into())
    }
}

/// `libm` leaves numbers below 1 to its caller.
fn acosh(number: f64) -> f64 {
    if number < 1.0 { -f64::NAN } else { libm::acosh(number) }
}

fn acoshf(number: f32) -> f32 {
    acosh(number.into()) as f32
}

fn logb(number: f64) -> f64 {
    match number.classify() {
        FpCategory::Nan | FpCategory::Infinite => number * number,
        FpCategory::Zero => f64::NEG_INFINITY,
        _ => libm::ilogb(number).into(),
    }
}

fn exponent(call: &Call) -> i32 {
    call.arguments[1].signed().clamp(-10_000, 10_000) as i32
}

fn scale(call: &mut Call) -> Result<Value, Stop> {
    checked(call, 1, libm::scalbn(call.float(0), exponent(call)))
}

fn scale_single(call: &mut Call) -> Result<Value, Stop> {
    checked(call, 1, libm::scalbnf(single(call, 0), exponent(call)).into())
}

/// Stores the integer through the last argument, and gives the other result.
fn with_integer(call: &mut Call, (result, integer): (f64, i32)) -> Result<Value, Stop> {
    call.memory.store(
        Scalar::I32,
        call.arguments[call.arguments.len() - 1],
        i64::from(integer).into(),
    )?;
    Ok(result.into())
}

fn to_long(whole: f64) -> Result<Value, Stop> {
    value::checked_convert(Scalar::F64, Scalar::I64, whole.into())
}

fn modf(call: &mut Call, scalar: Scalar) -> Result<Value, Stop> {
    let (fraction, whole) = libm::modf(call.float(0));
    call.memory.store(scalar, call.arguments[1], whole.into()).map(|()| fraction.into())
}
