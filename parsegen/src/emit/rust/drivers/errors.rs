//~ The values that tell how a parse went.
use super::*; //~

/// A token that cannot come where it stands.
#[derive(Clone, Debug, PartialEq)]
pub struct SyntaxError {
    /// Where the token is. The end of the input is an empty span after the last token.
    pub span: Span,
    /// The token.
    pub found: TokenKind,
    /// Exactly the tokens that could have come instead, in the order of the grammar.
    pub expected: Vec<TokenKind>,
    //~ hole message_fields
    /// What a message calls those, with a `%label` in the place of the tokens that it covers.
    pub expected_names: Vec<&'static str>,
    /// The edits that let the parser go on, in order. There are none if it does not repair, if an
    /// `error` rule has taken over, or if the parse ends here.
    pub repair: Vec<RepairEdit>,
    //~ end
    //~ hole token_field
    /// The token with its value, unless the input has ended.
    pub token: Option<super::YyErrorToken>,
    //~ end
}

impl Eq for SyntaxError {}

/// The error of finding `terminal` at `span`, if that has a `TokenKind`.
pub fn unexpected(terminal: Terminal, span: Span, expected: Vec<TokenKind>) -> Option<SyntaxError> {
    Some(SyntaxError {
        span,
        found: kind_of(terminal)?,
        expected,
        //~ hole no_message
        expected_names: Vec::new(),
        repair: Vec::new(),
        //~ end
        //~ hole no_token
        token: None,
        //~ end
    })
}

impl core::fmt::Display for SyntaxError {
    fn fmt(&self, formatter: &mut core::fmt::Formatter<'_>) -> core::fmt::Result {
        hole!(write_error, write_by_kinds)(self, formatter)
    }
}

fn write_by_kinds(
    error: &SyntaxError,
    formatter: &mut core::fmt::Formatter<'_>,
) -> core::fmt::Result {
    core::write!(formatter, "unexpected {}", error.found)?;
    for (index, kind) in error.expected.iter().enumerate() {
        let joint = match index {
            0 => ", expected",
            _ if index + 1 == error.expected.len() => " or",
            _ => ",",
        };
        core::write!(formatter, "{joint} {kind}")?;
    }
    Ok(())
}

impl core::error::Error for SyntaxError {}

/// Why a parse went wrong. `L` is the scanner's error, and `E` that of the actions.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum ParseError<L = Infallible, E = DefaultError> {
    /// A token cannot come where it stands.
    Syntax(SyntaxError),
    /// The scanner failed.
    Lexical {
        /// What the scanner gave.
        error: L,
        /// The text that it failed on.
        span: Span,
    },
    /// An action failed, which ends the parse, or it called `yy.report` or `yy.recover`.
    Action {
        /// What the action gave.
        error: E,
        /// The text of its rule, or the span that it reported.
        span: Span,
    },
    /// The input nests deeper than `%define parse.max-depth` allows, which ends the parse.
    TooDeep {
        /// The last token read.
        span: Span,
    },
}

impl<L, E> ParseError<L, E> {
    /// Where the error is.
    pub fn span(&self) -> Span {
        match self {
            Self::Syntax(SyntaxError { span, .. })
            | Self::Lexical { span, .. }
            | Self::Action { span, .. }
            | Self::TooDeep { span } => span.clone(),
        }
    }
}

impl<L: core::fmt::Display, E: core::fmt::Display> core::fmt::Display for ParseError<L, E> {
    fn fmt(&self, formatter: &mut core::fmt::Formatter<'_>) -> core::fmt::Result {
        match self {
            Self::Syntax(error) => core::write!(formatter, "{error}"),
            Self::Lexical { error, .. } => core::write!(formatter, "{error}"),
            Self::Action { error, .. } => core::write!(formatter, "{error}"),
            Self::TooDeep { .. } => {
                core::write!(formatter, "the input is nested more than {MAX_DEPTH} deep")
            }
        }
    }
}

impl<L, E> core::error::Error for ParseError<L, E> where Self: core::fmt::Debug + core::fmt::Display {}

/// The outcome of a parse that goes on after errors.
#[derive(Clone, Debug, PartialEq, Eq)]
#[must_use]
pub struct Recovered<T, E> {
    /// The value of the start symbol. Without one, there is at least one error.
    pub value: Option<T>,
    /// Every error, in the order of the input.
    pub errors: Vec<E>,
}

impl<T, E> Recovered<T, E> {
    /// The first error, or the value if there is none.
    pub fn into_result(self) -> Result<T, E> {
        match self.errors.into_iter().next() {
            Some(error) => Err(error),
            None => Ok(self.value.expect("a parse gives a value or an error")),
        }
    }
}
