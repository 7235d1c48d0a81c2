//~ What the other drivers need to know of the user's types. It opens the module `yy_parser`.
use super::*; //~

extern crate alloc;

pub use alloc::borrow::Cow;
pub use alloc::collections::{BTreeSet, BinaryHeap, VecDeque};
pub use alloc::vec::Vec;
pub use core::convert::Infallible;
pub use core::option::Option::{self, None, Some};
pub use core::primitive::{bool, char, usize};
pub use core::result::Result::{self, Err, Ok};

/// The error of actions in a grammar that declares none.
pub type AnyError = alloc::boxed::Box<dyn core::error::Error + Send + Sync>;

/// The types of a grammar, and what only they know how to do.
pub trait Grammar {
    type Token;
    /// What a failed action gives.
    type Error;
    /// A vector for each type of value. So no value is wrapped in an enum, a symbol without a value
    /// costs nothing, and a rule that only hands a value on moves nothing.
    type Values;

    fn new_values() -> Self::Values;
    fn terminal(token: &Self::Token) -> Terminal;
    /// Moves the value of `token`, if it has one, to its stack.
    fn push_value(values: &mut Self::Values, token: &mut Option<Self::Token>) -> StackId;
    /// Drops the value on `stack` that has `above` others on it.
    fn drop_value(values: &mut Self::Values, stack: StackId, above: usize);

    /// Puts the value of `error` on its stack. Only a grammar with `ERROR_HAS_VALUE` is asked to.
    fn push_error(_values: &mut Self::Values, _error: SyntaxError) -> StackId {
        NO_VALUE
    }

    /// Puts the `%missing` value of an inserted token on its stack, if it has one.
    fn push_missing(_values: &mut Self::Values, _terminal: Terminal, _span: &Span) -> StackId {
        NO_VALUE
    }

    /// Gives `error` what `%define api.error.token` asks it to keep of its `token`.
    fn keep_token(_error: &mut SyntaxError, _token: &Self::Token) {}

    /// Writes a line of the trace. Only a grammar with `TRACES` is asked to.
    fn trace(_line: core::fmt::Arguments<'_>) {}
}

/// Where a token or a rule is in the input: what `%define api.location.type` must implement.
pub trait ParserSpan: Clone + Eq + core::fmt::Debug {
    /// A place between two tokens. The default is where the input begins.
    type Position: Copy + Default + Ord;

    /// The span of the text from `start` to `end`.
    fn between(start: Self::Position, end: Self::Position) -> Self;
    /// Where the text begins.
    fn start(&self) -> Self::Position;
    /// Where the text ends.
    fn end(&self) -> Self::Position;
}

impl<P: Copy + Default + Ord + core::fmt::Debug> ParserSpan for core::ops::Range<P> {
    type Position = P;

    #[inline]
    fn between(start: P, end: P) -> Self {
        start..end
    }

    #[inline]
    fn start(&self) -> P {
        self.start
    }

    #[inline]
    fn end(&self) -> P {
        self.end
    }
}

pub type Position = <Span as ParserSpan>::Position;

/// The number of a terminal, or `UNREAD`.
pub type Terminal = usize;
pub const END: Terminal = 0;
pub const ERROR: Terminal = 1;
/// The text that the scanner failed on, or a token that matches no pattern. No rule uses it.
pub const INVALID: Terminal = 2;
/// The parser holds no lookahead token.
pub const UNREAD: Terminal = TERMINAL_NAMES.len();

/// One of the `Grammar::Values`, counted from 1.
pub type StackId = usize;
/// Stands for the stack of a symbol that has no value.
pub const NO_VALUE: StackId = 0;
/// What `push_value` gives in a parser that repairs, if the token was made up and has no value yet.
pub const MISSING: StackId = StackId::MAX;
