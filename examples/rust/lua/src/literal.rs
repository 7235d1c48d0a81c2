//! The values of numerals and strings.

use std::borrow::Cow;

use crate::tree::Number;

/// `None` if `text` is malformed. A decimal integer that is too large is a float, and a hexadecimal
/// one wraps around.
pub fn number(text: &str) -> Option<Number> {
    let Some(digits) = text.strip_prefix("0x").or(text.strip_prefix("0X")) else {
        return text.parse().map(Number::Integer).or(text.parse().map(Number::Float)).ok();
    };
    let (mantissa, exponent) = digits.split_once(['p', 'P']).unwrap_or((digits, "0"));
    let (whole, fraction) = mantissa.split_once('.').unwrap_or((mantissa, ""));
    let values = whole.chars().chain(fraction.chars()).map(|digit| digit.to_digit(16));
    let values = values.collect::<Option<Vec<u32>>>().filter(|all| !all.is_empty())?;
    if whole == digits {
        let add = |sum: i64, &digit: &u32| sum.wrapping_mul(16).wrapping_add(digit.into());
        return Some(Number::Integer(values.iter().fold(0, add)));
    }
    let is_whole = exponent.trim_start_matches(['+', '-']).bytes().all(|it| it.is_ascii_digit());
    let exponent = exponent.parse::<f64>().ok().filter(|_| is_whole)?;
    let mantissa = values.iter().fold(0.0, |sum, &digit| sum * 16.0 + f64::from(digit));
    Some(Number::Float(mantissa * (exponent - 4.0 * fraction.len() as f64).exp2()))
}

/// The text in `rest` up to the bracket that closes `opening`, and its length with that bracket.
pub fn long<'a>(opening: &[u8], rest: &'a [u8]) -> (&'a [u8], Option<usize>) {
    let closing: Vec<u8> = opening.iter().map(|&it| if it == b'[' { b']' } else { it }).collect();
    let end = rest.windows(closing.len()).position(|window| window == closing);
    (&rest[..end.unwrap_or(0)], end.map(|end| end + closing.len()))
}

/// The value of a long string: each line break is `\n`, but for one at the start, which is dropped.
pub fn with_plain_newlines(text: &[u8]) -> Cow<'_, [u8]> {
    let mut rest = after_newline(text).unwrap_or(text);
    if !rest.contains(&b'\r') {
        return rest.into();
    }
    let mut value = Vec::new();
    while let [first, others @ ..] = rest {
        let (byte, after) = after_newline(rest).map_or((*first, others), |after| (b'\n', after));
        value.push(byte);
        rest = after;
    }
    value.into()
}

/// The value of a string that is given with its quotes.
pub fn quoted(literal: &[u8]) -> Result<Cow<'_, [u8]>, &'static str> {
    let mut rest = &literal[1..literal.len() - 1];
    if !rest.contains(&b'\\') {
        return Ok(rest.into());
    }
    let mut value = Vec::new();
    while let [first, others @ ..] = rest {
        rest = others;
        match first {
            b'\\' => rest = escape(rest, &mut value).ok_or("an invalid escape in a string")?,
            _ => value.push(*first),
        }
    }
    Ok(value.into())
}

/// Adds the value of the escape that opens `text`, after its backslash, and gives what follows.
fn escape<'a>(text: &'a [u8], value: &mut Vec<u8>) -> Option<&'a [u8]> {
    let (byte, rest) = match text {
        [b'\n' | b'\r', ..] => (b'\n', after_newline(text)?),
        [b'z', rest @ ..] => {
            let spaces = rest.iter().take_while(|it| matches!(it, b' ' | b'\t'..=b'\r')).count();
            return Some(&rest[spaces..]);
        }
        [b'x', rest @ ..] => (integer(rest.get(..2)?, 16)? as u8, &rest[2..]),
        [b'0'..=b'9', ..] => {
            let length = text.iter().take(3).take_while(|it| it.is_ascii_digit()).count();
            (integer(&text[..length], 10)?.try_into().ok()?, &text[length..])
        }
        [b'u', b'{', rest @ ..] => {
            let length = rest.iter().position(|&it| it == b'}')?;
            encode(integer(&rest[..length], 16).filter(|&code| code < 1 << 31)?, value);
            return Some(&rest[length + 1..]);
        }
        [letter, rest @ ..] => {
            let index = b"abfnrtv\\\"'".iter().position(|it| it == letter)?;
            (b"\x07\x08\x0c\n\r\t\x0b\\\"'"[index], rest)
        }
        [] => return None,
    };
    value.push(byte);
    Some(rest)
}

fn integer(digits: &[u8], radix: u32) -> Option<u32> {
    let digits = str::from_utf8(digits).ok().filter(|text| !text.starts_with('+'))?;
    u32::from_str_radix(digits, radix).ok()
}

/// UTF-8 in its first form, which has up to six bytes and takes surrogates.
fn encode(code: u32, value: &mut Vec<u8>) {
    if code < 0x80 {
        return value.push(code as u8);
    }
    let following = (code.ilog2() - 1) / 5;
    value.push((0xff80_u32 >> following | code >> (6 * following)) as u8);
    value.extend((0..following).rev().map(|index| 0x80 | (code >> (6 * index)) as u8 & 0x3f));
}

fn after_newline(text: &[u8]) -> Option<&[u8]> {
    match text {
        [b'\n', b'\r', rest @ ..] | [b'\r', b'\n', rest @ ..] | [b'\n' | b'\r', rest @ ..] => {
            Some(rest)
        }
        _ => None,
    }
}
