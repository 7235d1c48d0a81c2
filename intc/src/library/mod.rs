//! The standard library. Its functions are rows of tables, which give their types too; the headers
//! hold only macros, typedefs and the few functions that call the program back or return a struct.

mod ctype;
mod errno;
mod files;
mod float;
mod folders;
mod format;
mod math;
mod multibyte;
mod names;
mod numbers;
mod printf;
mod scanf;
mod stdio;
mod stdlib;
mod streams;
mod string;
mod time;
mod variadic;
mod wide;

use common::diagnostic::Diagnostic;
use common::source::Span;
use rustc_hash::FxHashMap;

pub use self::float::shortest;
pub use self::folders::Folders;
use self::format::Direction;
pub use self::format::FormatCall;
pub use self::multibyte::to_utf8;
pub use self::names::*;
pub use self::stdio::ECHO;
use self::stdlib::Random;
use self::streams::Streams;
pub use self::streams::write_failure;
pub use self::time::start_time;
use self::variadic::ArgumentLists;
use crate::memory::{Class, Contents, Memory, pointer};
use crate::stop::Stop;
use crate::syntax::ast::Arity;
use crate::types::{Kind, Number, Signature, Type, Types};
use crate::value::Value;
use crate::words::counted;

/// The size of a `char`, and of a `wchar_t`. Many functions have a form for each.
const NARROW: usize = 1;
const WIDE: usize = 4;
/// As a count of characters, no limit.
const ALL: u64 = u64::MAX;
/// `EOF`, and what many functions give on failure.
const MINUS_ONE: Value = Value(u64::MAX);

pub type Pure = fn(f64) -> f64;

/// A function of the library.
pub struct Native {
    pub name: &'static str,
    /// A letter for the result, then one for each parameter: see [`type_of`].
    signature: &'static str,
    pub run: fn(&mut Call) -> Result<Value, Stop>,
    /// The same as `run`, wherever its result is a normal number, if it maps a `double` to a `double`.
    pub pure: Option<Pure>,
}

const fn native(
    name: &'static str,
    signature: &'static str,
    run: fn(&mut Call) -> Result<Value, Stop>,
) -> Native {
    Native { name, signature, run, pure: None }
}

impl Native {
    /// Its true type has a struct or a function in it, so its header declares it.
    pub fn needs_header(&self) -> bool {
        self.signature.contains('T')
    }

    /// If it is like `printf` or `scanf`: which, and the number of the argument that is the format.
    pub fn format(&self) -> Option<(Direction, usize)> {
        let number = self.signature.strip_suffix("...)")?.len().checked_sub("i(S".len())?;
        let direction = self.name.ends_with("printf").then_some(Direction::Print);
        Some((direction.or(self.name.ends_with("scanf").then_some(Direction::Scan))?, number))
    }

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
        'e' => return Type::LONG_DOUBLE,
        'p' | 'T' => Type::VOID,
        'w' => Type::INT,
        'W' => types.constant(Type::INT),
        'X' => types.pointer_to(Type::INT),
        'P' => types.constant(Type::VOID),
        's' => Type::CHAR,
        'S' => types.constant(Type::CHAR),
        'E' => types.pointer_to(Type::CHAR),
        'G' => Type::LONG_DOUBLE,
        'I' | 'L' | 'D' | 'F' => type_of(letter.to_ascii_lowercase(), types),
        _ => unreachable!("`{letter}` stands for no type"),
    };
    types.pointer_to(target)
}

/// What the library remembers between calls.
pub struct State {
    pub streams: Streams,
    pub variadic: ArgumentLists,
    /// The functions that `atexit` has registered, oldest first.
    pub exit_handlers: Vec<Value>,
    /// The same for `at_quick_exit`.
    quick_exit_handlers: Vec<Value>,
    folders: Folders,
    random: Random,
    /// Where `strtok` goes on.
    next_token: Value,
    started: std::time::Instant,
    /// The address of `errno`.
    errno: Value,
    /// `setlocale` has chosen UTF-8 in place of ASCII.
    is_utf8: bool,
    /// The static objects that functions return, by name or by text.
    buffers: FxHashMap<&'static str, Value>,
    strings: FxHashMap<String, Value>,
}

impl State {
    pub fn new(memory: &mut Memory, folders: Folders) -> Result<Self, Stop> {
        Ok(Self {
            streams: Streams::new(),
            variadic: ArgumentLists::default(),
            exit_handlers: Vec::new(),
            quick_exit_handlers: Vec::new(),
            folders,
            random: Random::new(1),
            next_token: Value::ZERO,
            started: std::time::Instant::now(),
            errno: memory.create(Class::Static, 4, Contents::Zeroes, Span::default())?,
            is_utf8: false,
            buffers: FxHashMap::default(),
            strings: FxHashMap::default(),
        })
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

    /// The argument as a count of elements of `width` bytes, in bytes.
    fn size(&self, argument: usize, width: usize) -> u64 {
        self.arguments[argument].0.saturating_mul(width as u64)
    }

    /// Refuses a `source` and a `target`, each a pointer and a size, that share a byte.
    fn check_overlap(&self, source: (Value, u64), target: (Value, u64)) -> Result<(), Stop> {
        let [from, to] = [source.0, target.0].map(|it| self.memory.subobjects.widen(it));
        let first_size = if from < to { source.1 } else { target.1 };
        if pointer::is_same_object(from, to)
            && from.0.abs_diff(to.0) < first_size
            && source.1.min(target.1) > 0
        {
            let fault =
                Diagnostic::error(format!("the source and the target of `{}` overlap", self.name));
            let fault = if self.name.ends_with("cpy") {
                fault.help("`memmove` allows that")
            } else {
                fault
            };
            return Err(fault.into());
        }
        Ok(())
    }

    /// Refuses a `target` that is smaller than the `size` that the program has given for it.
    fn check_capacity(&self, target: Value, size: u64) -> Result<(), Stop> {
        self.memory.check_writable(target, size).map_err(|stop| {
            match self.memory.look_ahead(target).len() as u64 {
                room if room == 0 || room >= size => stop,
                room => {
                    let (size, room) = (counted(size, "byte"), counted(room, "byte"));
                    let message = format!(
                        "out of bounds: `{}` may write {size}, but there is room for {room}",
                        self.name
                    );
                    self.memory.describe(Diagnostic::error(message), target).into()
                }
            }
        })
    }

    /// The static object called `name`, which each call overwrites.
    fn buffer(&mut self, name: &'static str, size: u64) -> Result<Value, Stop> {
        if !self.state.buffers.contains_key(name) {
            let buffer =
                self.memory.create(Class::Static, size, Contents::Zeroes, Span::default())?;
            self.state.buffers.insert(name, buffer);
        }
        Ok(self.state.buffers[name])
    }

    /// A read-only string that holds `text`.
    fn constant(&mut self, text: &str) -> Result<Value, Stop> {
        if !self.state.strings.contains_key(text) {
            let size = text.len() as u64 + 1;
            let string =
                self.memory.create(Class::Constant, size, Contents::Zeroes, Span::default())?;
            self.memory.preset(string, 0, text.as_bytes());
            self.state.strings.insert(text.to_owned(), string);
        }
        Ok(self.state.strings[text])
    }
}
