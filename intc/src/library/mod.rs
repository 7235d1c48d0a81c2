//! The standard library. Its functions are rows of tables, which give their types too; the headers
//! hold only macros, typedefs and the few functions that call the program back or return a struct.

mod ctype;
mod float;
mod math;
mod printf;
mod scanf;
mod stdio;
mod stdlib;
mod streams;
mod string;

use std::path::PathBuf;

use common::diagnostic::Diagnostic;
use common::source::{Source, Span};

pub use self::stdio::ECHO;
use self::stdlib::Random;
use self::streams::Streams;
use crate::memory::Memory;
use crate::stop::Stop;
use crate::syntax::ast::Arity;
use crate::types::{Kind, Number, Signature, Type, Types};
use crate::value::Value;

macro_rules! headers {
    ($($name:literal)*) => { &[$(($name, include_str!(concat!("headers/", $name)))),*] };
}

const HEADERS: &[(&str, &str)] = headers! {
    "assert.h" "ctype.h" "float.h" "inttypes.h" "limits.h" "math.h" "predefined.h" "stdbool.h"
    "stddef.h" "stdint.h" "stdio.h" "stdlib.h" "string.h" "time.h"
};

const FUNCTIONS: [(&str, &[Native]); 7] = [
    ("assert.h", stdlib::ASSERT),
    ("ctype.h", ctype::FUNCTIONS),
    ("math.h", math::FUNCTIONS),
    ("stdio.h", stdio::FUNCTIONS),
    ("stdlib.h", stdlib::FUNCTIONS),
    ("string.h", string::FUNCTIONS),
    ("time.h", stdlib::TIME),
];

/// Standard names that are left out, and why.
const REFUSED: [(&str, &str); 5] = [
    (
        "fopen freopen fclose fseek ftell rewind remove rename tmpfile open read write close",
        "a script cannot open files",
    ),
    (
        "system popen fork execl execv execvp getenv",
        "a script cannot start processes or see its environment",
    ),
    (
        "sqrtl powl fabsl floorl ceill roundl fmodl expl logl sinl cosl strtold",
        "there is no `long double`",
    ),
    ("gets", "it cannot be used safely; `fgets` can"),
    (
        "setjmp longjmp signal raise atexit errno va_list va_start va_arg va_end vprintf \
         vfprintf vsprintf vsnprintf setlocale localtime strftime wchar_t",
        "it is not in intc's library",
    ),
];

/// A function of the library.
pub struct Native {
    pub name: &'static str,
    /// A letter for the result, then one for each parameter: see [`Native::ty`].
    signature: &'static str,
    pub run: fn(&mut Call) -> Result<Value, Stop>,
    /// The same as `run`, if it maps a `double` to a `double` and cannot fail.
    pub pure: Option<fn(f64) -> f64>,
}

const fn native(
    name: &'static str,
    signature: &'static str,
    run: fn(&mut Call) -> Result<Value, Stop>,
) -> Native {
    Native { name, signature, run, pure: None }
}

impl Native {
    pub fn ty(&self, types: &mut Types) -> Type {
        let letters = self.signature.chars().filter(char::is_ascii_alphabetic);
        let mut parameters: Vec<Type> = letters.map(|letter| type_of(letter, types)).collect();
        let result = parameters.remove(0);
        let arity = if self.signature.contains("...") { Arity::Variadic } else { Arity::Fixed };
        types.intern(Kind::Function(Signature { result, parameters, arity }.into()))
    }
}

fn type_of(letter: char, types: &mut Types) -> Type {
    let target = match letter {
        'v' => return Type::VOID,
        'i' => return Type::INT,
        'u' => return Type::of(Number::Unsigned),
        'l' => return Type::LONG,
        'z' => return Type::SIZE,
        'q' => return Type::of(Number::LongLong),
        'Q' => return Type::of(Number::UnsignedLongLong),
        'f' => return Type::of(Number::Float),
        'd' => return Type::DOUBLE,
        'p' => Type::VOID,
        'P' => types.constant(Type::VOID),
        's' => Type::CHAR,
        'S' => types.constant(Type::CHAR),
        'E' => types.pointer_to(Type::CHAR),
        'I' | 'L' | 'D' => type_of(letter.to_ascii_lowercase(), types),
        _ => unreachable!("`{letter}` stands for no type"),
    };
    types.pointer_to(target)
}

/// What the library remembers between calls.
pub struct State {
    pub streams: Streams,
    random: Random,
    /// Where `strtok` goes on.
    next_token: Value,
    started: std::time::Instant,
    /// What `perror` says.
    last_error: &'static str,
}

impl State {
    pub fn new() -> Self {
        let started = std::time::Instant::now();
        Self {
            streams: Streams::new(),
            random: Random::new(1),
            next_token: Value::ZERO,
            started,
            last_error: "Success",
        }
    }
}

/// A call in progress. It has at least the arguments of the function's signature.
pub struct Call<'a> {
    pub name: &'static str,
    pub memory: &'a mut Memory,
    pub state: &'a mut State,
    pub types: &'a Types,
    pub arguments: &'a [Value],
    pub argument_types: &'a [Type],
    pub span: Span,
}

impl Call<'_> {
    fn string(&self, argument: usize) -> Result<&[u8], Stop> {
        self.memory.string(self.arguments[argument])
    }

    fn float(&self, argument: usize) -> f64 {
        self.arguments[argument].float()
    }

    fn int(&self, argument: usize) -> i32 {
        self.arguments[argument].0 as i32
    }

    /// The variadic argument that `directive` of a format takes, if its type `fits`.
    fn variadic(
        &self,
        argument: usize,
        directive: &[u8],
        wanted: &str,
        fits: impl Fn(Type) -> bool,
    ) -> Result<Value, Stop> {
        let problem = match self.argument_types.get(argument) {
            Some(&ty) if fits(ty) => return Ok(self.arguments[argument]),
            Some(&ty) => format!("argument {} is `{}`", argument + 1, self.types.name(ty)),
            None => "no argument is left".to_owned(),
        };
        let (name, directive) = (self.name, directive.escape_ascii());
        Err(Stop::fault(format!("`{directive}` in `{name}` needs `{wanted}`, but {problem}")))
    }

    fn unknown_directive(&self, directive: &[u8]) -> Stop {
        Stop::fault(format!("`{}` in `{}` is not supported", directive.escape_ascii(), self.name))
    }
}

/// The library function called `name`, and its header.
pub fn function(name: &str) -> Option<(&'static Native, &'static str)> {
    FUNCTIONS.iter().find_map(|&(header, natives)| {
        Some((natives.iter().find(|native| native.name == name)?, header))
    })
}

pub fn function_names() -> impl Iterator<Item = &'static str> {
    FUNCTIONS.iter().flat_map(|(_, natives)| natives.iter().map(|native| native.name))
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

/// The fault of using a standard name that the library leaves out.
pub fn refusal(name: &str) -> Option<Diagnostic> {
    let (_, why) = REFUSED.iter().find(|(names, _)| names.split(' ').any(|it| it == name))?;
    Some(Diagnostic::error(format!("`{name}` is not supported: {why}")))
}

/// The header whose text defines `name`.
pub fn header_defining(name: &str) -> Option<&'static str> {
    let defines = |line: &str| {
        let mut words = line.split([' ', '(', ';', '*']).filter(|word| !word.is_empty());
        match words.next() {
            Some("#define") => words.next() == Some(name),
            Some("typedef") => words.next_back() == Some(name),
            Some("static") => words.nth(1) == Some(name),
            _ => false,
        }
    };
    HEADERS.iter().find(|(_, text)| text.lines().any(defines)).map(|&(header, _)| header)
}

/// Adds to the fault of an unknown `name` the header that would make it known.
pub fn advise(fault: Diagnostic, name: &str) -> Diagnostic {
    match (header_defining(name), refusal(name)) {
        (Some(header), _) => fault.help(format!("add `#include <{header}>`")),
        (None, Some(refusal)) => Diagnostic { message: refusal.message, ..fault },
        (None, None) => fault,
    }
}
