//! `math.h`.

use super::{Call, Native, native};
use crate::stop::Stop;
use crate::value::{self, Scalar, Value};

/// A function of one or two `double`s, or `float`s, that Rust has as a method.
macro_rules! method {
    ($name:literal, f64::$method:ident) => {
        Native {
            pure: Some(f64::$method),
            ..native($name, "d(d)", |call| Ok(call.float(0).$method().into()))
        }
    };
    ($name:literal, f32::$method:ident) => {
        native($name, "f(f)", |call| Ok(f64::from((call.float(0) as f32).$method()).into()))
    };
    ($name:literal, f64::$method:ident, 2) => {
        native($name, "d(dd)", |call| Ok(call.float(0).$method(call.float(1)).into()))
    };
    ($name:literal, f32::$method:ident, 2) => {
        native($name, "f(ff)", |call| {
            Ok(f64::from((call.float(0) as f32).$method(call.float(1) as f32)).into())
        })
    };
}

pub const FUNCTIONS: &[Native] = {
    use std::ops::Rem;
    &[
        method!("acos", f64::acos),
        method!("acosf", f32::acos),
        method!("acosh", f64::acosh),
        method!("asin", f64::asin),
        method!("asinf", f32::asin),
        method!("asinh", f64::asinh),
        method!("atan", f64::atan),
        method!("atanf", f32::atan),
        method!("atan2", f64::atan2, 2),
        method!("atan2f", f32::atan2, 2),
        method!("atanh", f64::atanh),
        method!("cbrt", f64::cbrt),
        method!("cbrtf", f32::cbrt),
        method!("ceil", f64::ceil),
        method!("ceilf", f32::ceil),
        method!("copysign", f64::copysign, 2),
        method!("cos", f64::cos),
        method!("cosf", f32::cos),
        method!("cosh", f64::cosh),
        method!("exp", f64::exp),
        method!("exp2", f64::exp2),
        method!("expf", f32::exp),
        method!("expm1", f64::exp_m1),
        method!("fabs", f64::abs),
        method!("fabsf", f32::abs),
        method!("floor", f64::floor),
        method!("floorf", f32::floor),
        method!("fmax", f64::max, 2),
        method!("fmaxf", f32::max, 2),
        method!("fmin", f64::min, 2),
        method!("fminf", f32::min, 2),
        method!("fmod", f64::rem, 2),
        method!("fmodf", f32::rem, 2),
        method!("hypot", f64::hypot, 2),
        method!("hypotf", f32::hypot, 2),
        method!("log", f64::ln),
        method!("log10", f64::log10),
        method!("log10f", f32::log10),
        method!("log1p", f64::ln_1p),
        method!("log2", f64::log2),
        method!("log2f", f32::log2),
        method!("logf", f32::ln),
        method!("nearbyint", f64::round_ties_even),
        method!("pow", f64::powf, 2),
        method!("powf", f32::powf, 2),
        method!("rint", f64::round_ties_even),
        method!("round", f64::round),
        method!("roundf", f32::round),
        method!("sin", f64::sin),
        method!("sinf", f32::sin),
        method!("sinh", f64::sinh),
        method!("sqrt", f64::sqrt),
        method!("sqrtf", f32::sqrt),
        method!("tan", f64::tan),
        method!("tanf", f32::tan),
        method!("tanh", f64::tanh),
        method!("tanhf", f32::tanh),
        method!("trunc", f64::trunc),
        method!("truncf", f32::trunc),
        native("fma", "d(ddd)", |call| {
            Ok(call.float(0).mul_add(call.float(1), call.float(2)).into())
        }),
        native("frexp", "d(dI)", frexp),
        native("isfinite", "i(d)", |call| Ok(call.float(0).is_finite().into())),
        native("isinf", "i(d)", |call| {
            Ok((i64::from(call.float(0).is_infinite()) * call.float(0).signum() as i64).into())
        }),
        native("isnan", "i(d)", |call| Ok(call.float(0).is_nan().into())),
        native("ldexp", "d(di)", |call| Ok(value::scale(call.float(0), call.int(1)).into())),
        native("llround", "q(d)", lround),
        native("lround", "l(d)", lround),
        native("modf", "d(dD)", modf),
        native("signbit", "i(d)", |call| Ok(call.float(0).is_sign_negative().into())),
    ]
};

fn frexp(call: &mut Call) -> Result<Value, Stop> {
    let number = call.float(0);
    let mut exponent = 0;
    if number.is_finite() && number != 0.0 {
        // The logarithm may be rounded up to a whole number.
        exponent = number.abs().log2().floor() as i32;
        exponent += i32::from(value::scale(number.abs(), -exponent) >= 1.0);
    }
    call.memory.store(Scalar::I32, call.arguments[1], i64::from(exponent).into())?;
    Ok(value::scale(number, -exponent).into())
}

fn lround(call: &mut Call) -> Result<Value, Stop> {
    value::checked_convert(Scalar::F64, Scalar::I64, call.float(0).round().into())
}

fn modf(call: &mut Call) -> Result<Value, Stop> {
    let number = call.float(0);
    call.memory.store(Scalar::F64, call.arguments[1], number.trunc().into())?;
    Ok(if number.is_infinite() { 0.0 } else { number.fract() }.copysign(number).into())
}
