//! The operations that can fail, or that need care. Every value is finite.

use std::collections::BTreeMap;
use std::ops::Range;

use common::diagnostic::Diagnostic;

use crate::number;

pub type Variables = BTreeMap<String, f64>;
pub type Fault = Box<Diagnostic>;

pub fn finite(value: f64, span: Range<usize>) -> Result<f64, Fault> {
    if value.is_finite() {
        return Ok(value);
    }
    Err(Diagnostic::error("the result is too large").label(span, "this exceeds 1.8e+308").into())
}

pub fn divisor(value: f64, span: Range<usize>) -> Result<f64, Fault> {
    if value == 0.0 {
        return Err(Diagnostic::error("division by zero").label(span, "this is 0").into());
    }
    Ok(value)
}

pub fn power(base: f64, exponent: f64, span: Range<usize>) -> Result<f64, Fault> {
    let value = base.powf(exponent);
    let (message, label) = if base == 0.0 && exponent < 0.0 {
        ("division by zero", "0 to a negative power")
    } else if value.is_nan() {
        ("the result is not a real number", "a negative number to a fractional power")
    } else {
        return finite(value, span);
    };
    Err(Diagnostic::error(message).label(span, label).into())
}

pub fn logarithm(value: f64, span: Range<usize>) -> Result<f64, Fault> {
    if value <= 0.0 {
        let fault = Diagnostic::error("logarithm of a number that is not positive");
        return Err(fault.label(span, format!("this is {}", number::write(value))).into());
    }
    Ok(value.ln())
}

pub fn look_up(variables: &Variables, name: &str, span: Range<usize>) -> Result<f64, Fault> {
    variables.get(name).copied().ok_or_else(|| {
        let known =
            variables.keys().map(String::as_str).chain(["sin", "cos", "exp", "help", "quit"]);
        let fault = Diagnostic::error(format!("`{name}` has no value"));
        fault.label(span, "never assigned").suggest(name, known).into()
    })
}

pub fn sine(degrees: f64) -> f64 {
    shifted_sine(degrees, 0)
}

pub fn cosine(degrees: f64) -> f64 {
    shifted_sine(degrees, 1)
}

/// The sine of `degrees` plus `right_angles` times 90. Whole right angles are taken out first, which is
/// exact in degrees, so that `sin(180)` is 0 and not 1.2e-16.
fn shifted_sine(degrees: f64, right_angles: i32) -> f64 {
    let degrees = degrees % 360.0;
    let nearest = (degrees / 90.0).round();
    let rest = (degrees - 90.0 * nearest).to_radians();
    match (nearest as i32 + right_angles).rem_euclid(4) {
        0 => rest.sin(),
        1 => rest.cos(),
        2 => -rest.sin(),
        _ => -rest.cos(),
    }
}
