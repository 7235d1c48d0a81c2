//~ What the drivers need to know of a grammar, beside its types and its tables.
use super::*; //~

pub type Span = super::YySpan;
pub type DefaultError = super::YyDefaultError;

/// `%define parse.max-depth`.
pub const MAX_DEPTH: usize = hole!(max_depth, 100);
/// `%define parse.trace`.
pub const TRACES: bool = hole!(traces, false);
/// `%define parse.lac full`: no rule is reduced on a token that cannot be shifted in the end.
pub const CORRECTS_LOOKAHEAD: bool = hole!(corrects_lookahead, false);
/// `%define parse.recovery repair`.
pub const REPAIRS: bool = hole!(repairs, false);
/// Whether a rule has `error`.
pub const RECOVERS: bool = hole!(recovers, false);
/// Whether `error` has the `SyntaxError` as its value.
pub const ERROR_HAS_VALUE: bool = hole!(error_has_value, false);
/// Whether a rule has the end of the input, which then comes as often as it is asked for.
pub const READS_PAST_END: bool = hole!(reads_past_end, false);
/// Whether anything needs the trail: a span, `$-n`, recovery, or a top-down engine.
pub const KEEPS_TRAIL: bool = hole!(keeps_trail, true);

/// Whether `terminal` is among those of `%trivia`.
#[inline(always)]
pub fn is_trivia(terminal: Terminal) -> bool {
    hole!(is_trivia, terminal == UNREAD)
}

/// A token without its value.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[repr(u32)]
pub enum TokenKind {
    //~ hole kinds
    EndOfInput = 0,
    Digit = 3,
    Plus = 4,
    //~ end
}

/// Every kind, in the order of the grammar.
pub const KINDS: &[TokenKind] = &[
    //~ hole all_kinds
    TokenKind::EndOfInput,
    TokenKind::Digit,
    TokenKind::Plus,
    //~ end
];

/// What messages call each terminal.
pub const TERMINAL_NAMES: &[&str] = &[
    //~ hole terminal_names
    "end of input",
    "error",
    "invalid token",
    "digit",
    "'+'",
    //~ end
];

/// The kind of `terminal`, if it has one.
pub fn kind_of(terminal: Terminal) -> Option<TokenKind> {
    KINDS.binary_search_by_key(&terminal, |&kind| kind as Terminal).ok().map(|index| KINDS[index])
}

impl TokenKind {
    /// Every kind, in the order of the grammar.
    pub const ALL: &'static [Self] = KINDS;

    /// What messages call this kind: its alias, if the grammar gives one.
    pub fn name(self) -> &'static str {
        TERMINAL_NAMES[self as usize]
    }
}

impl core::fmt::Display for TokenKind {
    fn fmt(&self, formatter: &mut core::fmt::Formatter<'_>) -> core::fmt::Result {
        formatter.pad(self.name())
    }
}
