//! Numbers as text.

const SIGNIFICANT_DIGITS: usize = 15;

pub fn read(text: &str) -> Result<f64, &'static str> {
    text.parse().ok().filter(|value: &f64| value.is_finite()).ok_or("the number is too large")
}

/// `value` as C's `%.15g` writes it, except that zero has no sign.
pub fn write(value: f64) -> String {
    let value = value + 0.0;
    let scientific = format!("{value:.*e}", SIGNIFICANT_DIGITS - 1);
    let (digits, exponent) = scientific.split_once('e').unwrap_or((&scientific, "0"));
    let exponent: isize = exponent.parse().unwrap_or(0);
    match (SIGNIFICANT_DIGITS - 1).checked_add_signed(-exponent) {
        Some(decimals) if exponent >= -4 => trim(&format!("{value:.decimals$}")).to_owned(),
        _ => format!("{}e{exponent:+03}", trim(digits)),
    }
}

fn trim(digits: &str) -> &str {
    if digits.contains('.') { digits.trim_end_matches('0').trim_end_matches('.') } else { digits }
}
