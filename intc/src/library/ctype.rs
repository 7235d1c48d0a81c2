//! `ctype.h` and `wctype.h`. Outside ASCII, a wide character has classes only in a UTF-8 locale.

use super::{Call, Native, native};
use crate::stop::Stop;
use crate::value::Value;

type Class = fn(char) -> bool;

/// Declares `isalpha`, `iswalpha` and the class `"alpha"` for each row.
macro_rules! classes {
    ($($name:literal => $holds:expr,)*) => {
        const CLASSES: &[(&str, Class)] = &[$(($name, $holds)),*];

        pub const FUNCTIONS: &[Native] = &[
            $(native(concat!("is", $name), "i(i)", |call| Ok(byte(call)?.is_some_and($holds).into())),)*
            native("tolower", "i(i)", |call| Ok(byte(call)?.map_or(call.arguments[0], lower))),
            native("toupper", "i(i)", |call| Ok(byte(call)?.map_or(call.arguments[0], upper))),
        ];

        pub const WCTYPE: &[Native] = &[
            $(native(concat!("isw", $name), "i(u)", |call| Ok(wide(call).is_some_and($holds).into())),)*
            native("towlower", "u(u)", |call| Ok(wide(call).map_or(call.arguments[0], lower))),
            native("towupper", "u(u)", |call| Ok(wide(call).map_or(call.arguments[0], upper))),
            native("wctype", "z(S)", |call| number_of(call, CLASSES)),
            native("wctrans", "z(S)", |call| number_of(call, MAPPINGS)),
            native("iswctype", "i(uz)", |call| Ok(apply(call, CLASSES).unwrap_or(false).into())),
            native("towctrans", "u(uz)", |call| Ok(apply(call, MAPPINGS).unwrap_or(call.arguments[0]))),
        ];
    };
}

classes! {
    "alnum" => is_alphanumeric,
    "alpha" => char::is_alphabetic,
    "blank" => |it: char| it == '\t' || is_white(it) && is_printable(it),
    "cntrl" => |it: char| !is_printable(it),
    "digit" => |it: char| it.is_ascii_digit(),
    "graph" => is_graphic,
    "lower" => char::is_lowercase,
    "print" => is_printable,
    "punct" => |it: char| is_graphic(it) && !is_alphanumeric(it),
    "space" => is_white,
    "upper" => char::is_uppercase,
    "xdigit" => |it: char| it.is_ascii_hexdigit(),
}

type Mapping = fn(char) -> Value;

const MAPPINGS: &[(&str, Mapping)] = &[("tolower", lower), ("toupper", upper)];

pub fn is_space(byte: u8) -> bool {
    matches!(byte, b' ' | b'\t'..=b'\r')
}

/// The spaces that forbid a line break do not count.
fn is_white(it: char) -> bool {
    it.is_whitespace() && !matches!(it, '\u{85}' | '\u{A0}' | '\u{2007}' | '\u{202F}')
}

fn is_printable(it: char) -> bool {
    !it.is_control() && !matches!(it, '\u{2028}' | '\u{2029}')
}

fn is_graphic(it: char) -> bool {
    is_printable(it) && !is_white(it)
}

fn is_alphanumeric(it: char) -> bool {
    it.is_alphabetic() || it.is_ascii_digit()
}

fn lower(it: char) -> Value {
    single(it.to_lowercase(), it)
}

fn upper(it: char) -> Value {
    single(it.to_uppercase(), it)
}

/// A character that would become several, as `ß` does, stays as it is.
fn single(mut changed: impl ExactSizeIterator<Item = char>, original: char) -> Value {
    Value(changed.next().filter(|_| changed.len() == 0).unwrap_or(original).into())
}

/// The argument, if it is in ASCII. glibc looks it up in a table that covers `char`, `unsigned char`
/// and `EOF`, so any other value is read from outside that.
fn byte(call: &Call) -> Result<Option<char>, Stop> {
    match call.int(0) {
        code @ 0..128 => Ok(Some((code as u8).into())),
        -128..256 => Ok(None),
        code => Err(Stop::fault(format!("`{}` takes a character or `EOF`, not {code}", call.name))),
    }
}

fn wide(call: &Call) -> Option<char> {
    char::from_u32(call.int(0) as u32).filter(|it| it.is_ascii() || call.state.is_utf8)
}

/// The row of `table` that the first argument names, counted from 1; or 0.
fn number_of<T>(call: &Call, table: &[(&str, T)]) -> Result<Value, Stop> {
    let name = call.string(0)?;
    Ok(Value(table.iter().position(|row| row.0.as_bytes() == name).map_or(0, |row| row as u64 + 1)))
}

/// Applies the row of `table` that the second argument counts to the first.
fn apply<T>(call: &Call, table: &[(&str, impl Fn(char) -> T)]) -> Option<T> {
    Some(table.get((call.arguments[1].0 as usize).checked_sub(1)?)?.1(wide(call)?))
}
