//! The values of numbers, characters and strings.

use common::diagnostic::Diagnostic;
use common::encoding;

use super::ast::Word;
use crate::types::Number;
use crate::value::{Scalar, Value};

/// The value and the type of a numeric literal.
pub fn number(word: &Word) -> Result<(Value, Number), Diagnostic> {
    let text = word.text.to_ascii_lowercase();
    let (radix, digits) = match text.split_at_checked(2) {
        Some(("0x", digits)) => (16, digits),
        Some(("0b", digits)) => (2, digits),
        _ => (10, text.as_str()),
    };
    let exponent = if radix == 16 { 'p' } else { 'e' };
    let result = if digits.contains(['.', exponent]) {
        floating(digits, radix)
    } else if word.text.contains("lL") || word.text.contains("Ll") {
        Err(MALFORMED)
    } else {
        integer(digits, if radix == 10 && digits.starts_with('0') { 8 } else { radix })
    };
    result.map_err(|why| Diagnostic::error(format!("`{}` {why}", word.text)).at(word.span))
}

const MALFORMED: &str = "is not a valid number";

/// An integer has the first type that holds it among those that its suffix and radix allow.
fn integer(text: &str, radix: u32) -> Result<(Value, Number), &'static str> {
    use Number::*;
    const TOO_LARGE: &str = "is too large for every integer type";
    let (digits, suffix) = text.split_at(text.find(['u', 'l']).unwrap_or(text.len()));
    let candidates: &[Number] = match suffix {
        "" => &[Int, Unsigned, Long, UnsignedLong],
        "l" => &[Long, UnsignedLong],
        "ll" => &[LongLong, UnsignedLongLong],
        "u" => &[Unsigned, UnsignedLong],
        "ul" | "lu" => &[UnsignedLong],
        "ull" | "llu" => &[UnsignedLongLong],
        _ => return Err(MALFORMED),
    };
    if digits.is_empty() || !digits.chars().all(|digit| digit.is_digit(radix)) {
        return Err(MALFORMED);
    }
    let value = u64::from_str_radix(digits, radix).map_err(|_| TOO_LARGE)?;
    let allowed = |scalar: Scalar| scalar.is_signed() || radix != 10 || suffix.contains('u');
    let fits = |scalar: Scalar| i128::from(value) <= *scalar.range().end();
    let found = candidates.iter().find(|number| allowed(number.scalar()) && fits(number.scalar()));
    // A decimal number that no signed type holds is unsigned, as compilers have it.
    Ok((Value(value), found.copied().unwrap_or(UnsignedLong)))
}

fn floating(text: &str, radix: u32) -> Result<(Value, Number), &'static str> {
    let (digits, number) = match text.strip_suffix('f') {
        Some(digits) => (digits, Number::Float),
        None if text.ends_with('l') => return Err("is a `long double`, which is not supported"),
        None => (text, Number::Double),
    };
    let value = match (radix, number) {
        (10, Number::Float) => digits.parse::<f32>().ok().map(f64::from),
        (10, _) => digits.parse().ok(),
        (16, Number::Float) => hexadecimal(digits).map(|value| f64::from(value as f32)),
        (16, _) => hexadecimal(digits),
        _ => None,
    };
    Ok((Value::from(value.ok_or(MALFORMED)?), number))
}

/// Reads `1.8p3`.
pub fn hexadecimal(text: &str) -> Option<f64> {
    let (mantissa, exponent) = text.split_once('p')?;
    let (whole, fraction) = mantissa.split_once('.').unwrap_or((mantissa, ""));
    let digits = u128::from_str_radix(&format!("{whole}{fraction}"), 16).ok()?;
    let exponent = exponent.parse::<i32>().ok()?.saturating_sub(4 * fraction.len() as i32);
    Some(crate::value::scale(digits as f64, exponent))
}

/// The value of a character constant, an `int`.
pub fn character(word: &Word) -> Result<Value, Diagnostic> {
    match bytes(word)?[..] {
        [byte] => Ok(Value::from(i64::from(byte as i8))),
        _ => Err(Diagnostic::error("a character constant must hold exactly one byte")
            .at(word.span)
            .help("a string is written in double quotes")),
    }
}

/// The bytes of adjacent string literals, without the final zero.
pub fn string(words: &[Word]) -> Result<Vec<u8>, Diagnostic> {
    Ok(words.iter().map(bytes).collect::<Result<Vec<_>, _>>()?.concat())
}

/// The bytes between the quotes, with escapes replaced.
fn bytes(word: &Word) -> Result<Vec<u8>, Diagnostic> {
    let text = encoding::to_bytes(&word.text[1..word.text.len() - 1]);
    let fault = |message: String| Diagnostic::error(message).at(word.span);
    let (mut rest, mut bytes) = (&text[..], Vec::new());
    while let Some(&byte) = rest.split_off_first() {
        if byte != b'\\' {
            bytes.push(byte);
            continue;
        }
        let letter = rest.first().copied().unwrap_or(b'\\');
        if !matches!(letter, b'0'..=b'7') {
            rest.split_off_first();
        }
        match letter {
            b'\n' => {}
            b'\\' | b'\'' | b'"' | b'?' => bytes.push(letter),
            b'0'..=b'7' | b'x' => {
                let (radix, most) = if letter == b'x' { (16, usize::MAX) } else { (8, 3) };
                let code = take_digits(&mut rest, radix, most).and_then(|n| u8::try_from(n).ok());
                bytes.push(code.ok_or_else(|| fault("an escape is not a byte's value".into()))?);
            }
            b'u' | b'U' => {
                let code = take_digits(&mut rest, 16, if letter == b'u' { 4 } else { 8 });
                let character = code.and_then(char::from_u32);
                let character = character.ok_or_else(|| fault("no such character".into()))?;
                bytes.extend(character.to_string().bytes());
            }
            _ => match b"abefnrtv".iter().position(|&known| known == letter) {
                Some(index) => bytes.push(b"\x07\x08\x1B\x0C\n\r\t\x0B"[index]),
                None => return Err(fault(format!("unknown escape `\\{}`", letter.escape_ascii()))),
            },
        }
    }
    Ok(bytes)
}

fn take_digits(rest: &mut &[u8], radix: u32, most: usize) -> Option<u32> {
    let count =
        rest.iter().take(most).take_while(|&&byte| char::from(byte).is_digit(radix)).count();
    u32::from_str_radix(str::from_utf8(rest.split_off(..count)?).ok()?, radix).ok()
}
