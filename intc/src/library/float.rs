//! Writes floating numbers as `%f`, `%e`, `%g` and `%a` do.

use crate::value::{Scalar, Value};

/// Every digit of a `double` after the first 1100 is a zero.
const EXACT_DIGITS: usize = 1100;
const FRACTION_BITS: usize = 52;

/// The text of a finite `number` without its sign, for a `conversion` in lower case.
pub fn write(number: f64, conversion: u8, precision: Option<usize>, keeps_point: bool) -> String {
    let (number, digits) = (number.abs(), precision.unwrap_or(6));
    let (mut mantissa, suffix) = match conversion {
        b'f' => (fixed(number, digits), String::new()),
        b'e' => {
            let (mantissa, exponent) = scientific(number, digits);
            (mantissa, decimal_exponent(exponent))
        }
        b'g' => general(number, digits.max(1)),
        _ => hexadecimal(number, precision),
    };
    if !mantissa.contains('.') {
        mantissa.extend(keeps_point.then_some('.'));
    } else if conversion == b'g' && !keeps_point {
        mantissa.truncate(mantissa.trim_end_matches('0').trim_end_matches('.').len());
    }
    mantissa + &suffix
}

/// The fewest digits that read back as the same value.
pub fn shortest(value: Value, scalar: Scalar) -> String {
    let text = value.show(scalar).to_lowercase();
    match text.split_once('e') {
        Some((mantissa, exponent)) => {
            mantissa.to_owned() + &decimal_exponent(exponent.parse().unwrap_or(0))
        }
        None => text.trim_end_matches(".0").to_owned(),
    }
}

fn fixed(number: f64, digits: usize) -> String {
    let exact = digits.min(EXACT_DIGITS);
    format!("{number:.exact$}") + &"0".repeat(digits - exact)
}

fn scientific(number: f64, digits: usize) -> (String, i64) {
    let exact = digits.min(EXACT_DIGITS);
    let text = format!("{number:.exact$e}");
    let (mantissa, exponent) = text.split_once('e').expect("the number is finite");
    (mantissa.to_owned() + &"0".repeat(digits - exact), exponent.parse().unwrap_or(0))
}

fn decimal_exponent(exponent: i64) -> String {
    format!("e{exponent:+03}")
}

fn general(number: f64, digits: usize) -> (String, String) {
    let (mantissa, exponent) = scientific(number, digits - 1);
    if (-4..digits as i64).contains(&exponent) {
        (fixed(number, (digits as i64 - 1 - exponent) as usize), String::new())
    } else {
        (mantissa, decimal_exponent(exponent))
    }
}

/// Without the leading `0x`.
fn hexadecimal(number: f64, precision: Option<usize>) -> (String, String) {
    let (biased, fraction) =
        (number.to_bits() >> FRACTION_BITS, number.to_bits() % (1 << FRACTION_BITS));
    let exponent = if number == 0.0 { 0 } else { biased.max(1) as i64 - 1023 };
    let needed = (FRACTION_BITS / 4).saturating_sub(fraction.trailing_zeros() as usize / 4);
    let digits = precision.unwrap_or(needed);
    let kept = digits.min(FRACTION_BITS / 4);
    let significand = (biased.min(1) << FRACTION_BITS | fraction) as f64;
    let rounded = (significand / (1_u64 << (FRACTION_BITS - 4 * kept)) as f64).round_ties_even();
    let mut text =
        format!("{:0width$x}", rounded as u64, width = kept + 1) + &"0".repeat(digits - kept);
    if digits > 0 {
        text.insert(1, '.');
    }
    (text, format!("p{exponent:+}"))
}
