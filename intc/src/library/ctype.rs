//! `ctype.h`, in the C locale.

use super::{Call, Native, native};
use crate::stop::Stop;
use crate::value::Value;

pub const FUNCTIONS: &[Native] = &[
    native("isalnum", "i(i)", |call| class(call, u8::is_ascii_alphanumeric)),
    native("isalpha", "i(i)", |call| class(call, u8::is_ascii_alphabetic)),
    native("isblank", "i(i)", |call| class(call, |byte| b" \t".contains(byte))),
    native("iscntrl", "i(i)", |call| class(call, u8::is_ascii_control)),
    native("isdigit", "i(i)", |call| class(call, u8::is_ascii_digit)),
    native("isgraph", "i(i)", |call| class(call, u8::is_ascii_graphic)),
    native("islower", "i(i)", |call| class(call, u8::is_ascii_lowercase)),
    native("isprint", "i(i)", |call| class(call, |byte| (b' '..=b'~').contains(byte))),
    native("ispunct", "i(i)", |call| class(call, u8::is_ascii_punctuation)),
    native("isspace", "i(i)", |call| class(call, |&byte| is_space(byte))),
    native("isupper", "i(i)", |call| class(call, u8::is_ascii_uppercase)),
    native("isxdigit", "i(i)", |call| class(call, u8::is_ascii_hexdigit)),
    native("tolower", "i(i)", |call| change(call, u8::to_ascii_lowercase)),
    native("toupper", "i(i)", |call| change(call, u8::to_ascii_uppercase)),
];

pub fn is_space(byte: u8) -> bool {
    matches!(byte, b' ' | b'\t'..=b'\r')
}

fn class(call: &Call, holds: impl Fn(&u8) -> bool) -> Result<Value, Stop> {
    Ok(u8::try_from(call.int(0)).is_ok_and(|byte| holds(&byte)).into())
}

fn change(call: &Call, changed: impl Fn(&u8) -> u8) -> Result<Value, Stop> {
    Ok(u8::try_from(call.int(0)).map_or(call.arguments[0], |byte| Value(changed(&byte).into())))
}
