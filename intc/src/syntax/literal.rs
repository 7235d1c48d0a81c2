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
    let (digits, number) = match (text.strip_suffix('f'), text.strip_suffix('l')) {
        (Some(digits), _) => (digits, Number::Float),
        (_, Some(digits)) => (digits, Number::LongDouble),
        _ => (text, Number::Double),
    };
    let value = match radix {
        10 => decimal(digits, number.scalar()),
        16 if digits.contains('p') => hexadecimal(digits, number.scalar()),
        _ => None,
    };
    Ok((Value::from(value.ok_or(MALFORMED)?), number))
}

/// Reads `1.5e3`, and rounds it once to the floating type `scalar`.
pub fn decimal(text: &str, scalar: Scalar) -> Option<f64> {
    if scalar == Scalar::F32 { text.parse::<f32>().ok().map(f64::from) } else { text.parse().ok() }
}

/// Reads `1.8p3` or `1.8`, and rounds it once to the floating type `scalar`.
pub fn hexadecimal(text: &str, scalar: Scalar) -> Option<f64> {
    let (mantissa, exponent) = text.split_once('p').unwrap_or((text, "0"));
    let (whole, fraction) = mantissa.split_once('.').unwrap_or((mantissa, ""));
    let size = exponent.strip_prefix(['+', '-']).unwrap_or(exponent);
    if size.is_empty()
        || !size.bytes().all(|it| it.is_ascii_digit())
        || whole.len() + fraction.len() == 0
    {
        return None;
    }
    let sign = if exponent.starts_with('-') { -1 } else { 1 };
    let mut exponent =
        sign * i64::from(size.parse().unwrap_or(u32::MAX)) - 4 * fraction.len() as i64;
    let mut digits = 0_u128;
    for digit in whole.chars().chain(fraction.chars()) {
        let digit = u128::from(digit.to_digit(16)?);
        // Of the digits past the first hundred bits, it matters only whether any is not zero.
        if digits >> 100 == 0 {
            digits = digits << 4 | digit;
        } else {
            (digits, exponent) = (digits | u128::from(digit != 0), exponent + 4);
        }
    }
    let (precision, least_exponent) = if scalar == Scalar::F32 { (24, -149) } else { (53, -1074) };
    let length = i64::from(u128::BITS - digits.leading_zeros());
    let dropped = (length - precision).max(least_exponent - exponent).clamp(0, 120);
    let (kept, twice_rest) = (digits >> dropped, (digits % (1 << dropped)) << 1);
    let rounds_up = twice_rest + kept % 2 > 1 << dropped;
    let exponent = (exponent + dropped).clamp(-5000, 5000) as i32;
    let number = libm::scalbn((kept + u128::from(rounds_up && dropped > 0)) as f64, exponent);
    Some(if scalar == Scalar::F32 { f64::from(number as f32) } else { number })
}

/// The value and the type of a character constant.
pub fn character(word: &Word) -> Result<(Value, Number), Diagnostic> {
    let element = element(word);
    match units(word, element)?[..] {
        [unit] => Ok((
            element.scalar().decode(unit.into()),
            if element == Number::Char { Number::Int } else { element },
        )),
        _ => {
            let unit = if element == Number::Char { "byte" } else { "wide character" };
            Err(Diagnostic::error(format!("a character constant must hold exactly one {unit}"))
                .at(word.span)
                .help("a string is written in double quotes"))
        }
    }
}

/// The bytes of adjacent string literals, without the final zero, and the type of their elements.
pub fn string(words: &[Word]) -> Result<(Vec<u8>, Number), Diagnostic> {
    let wide = words.iter().map(element).find(|&it| it != Number::Char).unwrap_or(Number::Char);
    let mut bytes = Vec::new();
    for word in words {
        if ![Number::Char, wide].contains(&element(word)) {
            return Err(
                Diagnostic::error("strings with different prefixes cannot be joined").at(word.span)
            );
        }
        for unit in units(word, wide)? {
            bytes.extend(&unit.to_le_bytes()[..wide.scalar().size()]);
        }
    }
    Ok((bytes, wide))
}

/// The type that the prefix of a literal gives its characters.
fn element(word: &Word) -> Number {
    match word.text.split(['"', '\'']).next() {
        Some("L") => Number::Int,
        Some("u") => Number::UnsignedShort,
        Some("U") => Number::Unsigned,
        _ => Number::Char,
    }
}

/// The text between the quotes, with escapes replaced, as UTF-8, UTF-16 or UTF-32.
fn units(word: &Word, element: Number) -> Result<Vec<u32>, Diagnostic> {
    let size = element.scalar().size();
    let encode = |text: &str| -> Vec<u32> {
        match size {
            1 => encoding::to_bytes(text).iter().map(|&byte| byte.into()).collect(),
            2 => text.encode_utf16().map(u32::from).collect(),
            _ => text
                .chars()
                .map(|it| encoding::stand_in_byte(it).map_or(it.into(), u32::from))
                .collect(),
        }
    };
    let fault = |message: &str| Diagnostic::error(message).at(word.span);
    let opening = word.text.find(['"', '\'']).unwrap_or(0);
    let (mut rest, mut units) = (&word.text[opening + 1..word.text.len() - 1], Vec::new());
    while let Some((plain, escape)) = rest.split_once('\\') {
        units.extend(encode(plain));
        let letter = escape.chars().next().unwrap_or('\\');
        rest =
            if letter.is_digit(8) { escape } else { escape.get(letter.len_utf8()..).unwrap_or("") };
        match letter {
            '\n' => {}
            '\\' | '\'' | '"' | '?' => units.push(letter.into()),
            '0'..='7' | 'x' => {
                let (radix, most) = if letter == 'x' { (16, usize::MAX) } else { (8, 3) };
                let code = take_digits(&mut rest, radix, most)
                    .filter(|&it| u64::from(it) >> (8 * size) == 0);
                units.push(
                    code.ok_or_else(|| {
                        fault("the value of an escape does not fit in a character")
                    })?,
                );
            }
            'u' | 'U' => {
                let code = take_digits(&mut rest, 16, if letter == 'u' { 4 } else { 8 });
                let character =
                    code.and_then(char::from_u32).ok_or_else(|| fault("no such character"))?;
                units.extend(encode(&character.to_string()));
            }
            _ => match "abefnrtv".find(letter) {
                Some(index) => units.push(b"\x07\x08\x1B\x0C\n\r\t\x0B"[index].into()),
                None => {
                    return Err(fault(&format!("unknown escape `\\{}`", letter.escape_debug())));
                }
            },
        }
    }
    units.extend(encode(rest));
    Ok(units)
}

fn take_digits(rest: &mut &str, radix: u32, most: usize) -> Option<u32> {
    let digits;
    (digits, *rest) =
        rest.split_at(rest.chars().take(most).take_while(|it| it.is_digit(radix)).count());
    u32::from_str_radix(digits, radix).ok()
}
