//! The names of the library: which header has each, and which are left out.

use std::path::PathBuf;

use common::diagnostic::Diagnostic;
use common::source::{Source, Span};

use super::{
    Native, ctype, errno, files, math, multibyte, stdio, stdlib, string, time, variadic, wide,
};

macro_rules! headers {
    ($($name:literal)*) => { &[$(($name, include_str!(concat!("headers/", $name)))),*] };
}

const HEADERS: &[(&str, &str)] = headers! {
    "assert.h" "ctype.h" "errno.h" "float.h" "inttypes.h" "iso646.h" "limits.h" "locale.h" "math.h"
    "predefined.h" "stdarg.h" "stdbool.h" "stddef.h" "stdint.h" "stdio.h" "stdlib.h"
    "stdnoreturn.h" "string.h" "strings.h" "time.h" "wchar.h" "wctype.h"
};

const FUNCTIONS: &[(&str, &[Native])] = &[
    ("assert.h", stdlib::ASSERT),
    ("ctype.h", ctype::FUNCTIONS),
    ("errno.h", errno::FUNCTIONS),
    ("inttypes.h", stdlib::INTTYPES),
    ("locale.h", multibyte::LOCALE),
    ("math.h", math::FAMILIES.as_flattened()),
    ("math.h", math::OTHERS),
    ("stdarg.h", variadic::FUNCTIONS),
    ("stdio.h", stdio::FUNCTIONS),
    ("stdio.h", files::FUNCTIONS),
    ("stdlib.h", stdlib::FUNCTIONS),
    ("stdlib.h", multibyte::STDLIB),
    ("string.h", string::FUNCTIONS),
    ("time.h", time::FUNCTIONS),
    ("wchar.h", string::WCHAR),
    ("wchar.h", multibyte::WCHAR),
    ("wchar.h", wide::FUNCTIONS),
    ("wctype.h", ctype::WCTYPE),
];

/// Names that are left out, and why.
const REFUSED: [(&str, &str); 5] = [
    ("open read write close getline", "it is in POSIX, not in C; `stdio.h` has files"),
    (
        "system popen fork execl execv execvp getenv",
        "a script cannot start processes or see its environment",
    ),
    ("gets", "it cannot be used safely; `fgets` can"),
    ("localeconv", "numbers are always written as in the C locale"),
    ("setjmp longjmp signal raise", "it is not in intc's library"),
];

/// The library function called `name`, and its header.
pub fn function(name: &str) -> Option<(&'static Native, &'static str)> {
    FUNCTIONS.iter().find_map(|&(header, natives)| {
        Some((natives.iter().find(|native| native.name == name)?, header))
    })
}

pub fn function_names() -> impl Iterator<Item = &'static str> {
    FUNCTIONS.iter().flat_map(|(_, natives)| natives.iter().map(|native| native.name))
}

pub fn never_returns(name: &str) -> bool {
    ["abort", "exit", "quick_exit", "_Exit", "__assertion_failed"].contains(&name)
}

/// The text of a standard header.
pub fn header(name: &str) -> Option<&'static str> {
    HEADERS.iter().find(|(known, _)| *known == name).map(|&(_, text)| text)
}

/// What messages call a standard header.
pub fn header_path(name: &str) -> PathBuf {
    format!("<{name}>").into()
}

pub fn is_in_header(span: Span, source: &Source) -> bool {
    let file = source.file_and_line(span.start).0;
    file.starts_with('<') && file.ends_with(".h>")
}

pub fn no_such_header(name: &str) -> Diagnostic {
    let names: Vec<&str> =
        HEADERS.iter().map(|&(name, _)| name).filter(|&it| it != "predefined.h").collect();
    Diagnostic::error(format!("the header <{name}> is not supported"))
        .note(format!("these are: {}", names.join(", ")))
        .suggest(name, names)
}

/// The message for a standard name that the library leaves out.
pub fn refusal(name: &str) -> Option<String> {
    let (_, why) = REFUSED.iter().find(|(names, _)| names.split(' ').any(|it| it == name))?;
    Some(format!("`{name}` is not supported: {why}"))
}

/// The header that defines or declares `name`.
fn header_defining(name: &str) -> Option<&'static str> {
    let defines = |line: &str| {
        let mut words = line
            .split([' ', '(', ';', '*', '['])
            .filter(|word| !word.is_empty() && !word.ends_with(']'));
        match words.next() {
            Some("#define") => words.next() == Some(name),
            Some("typedef") => words.next_back() == Some(name),
            Some("static") => words.nth(1) == Some(name),
            _ => false,
        }
    };
    let found = HEADERS.iter().find(|(_, text)| text.lines().any(defines));
    found.map(|&(header, _)| header).or(function(name).map(|(_, header)| header))
}

/// Adds to the fault of an unknown `name` the header that would make it known.
pub fn advise(mut fault: Diagnostic, name: &str) -> Diagnostic {
    if let Some(header) = header_defining(name) {
        return fault.help(format!("add `#include <{header}>`"));
    }
    if let Some(message) = refusal(name) {
        fault.message = message;
    }
    fault
}
