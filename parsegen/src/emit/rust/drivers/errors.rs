//~ The values that tell how a parse went.

/// A token that cannot come where it stands.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct SyntaxError {
    /// Where the token is. The end of the input is an empty span after the last token.
    pub span: YySpan,
    /// The token.
    pub found: TokenKind,
    /// Exactly the tokens that could have come instead, in the order of the grammar.
    pub expected: Vec<TokenKind>,
}

impl std::fmt::Display for SyntaxError {
    fn fmt(&self, formatter: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        write!(formatter, "unexpected {}", self.found)?;
        for (index, kind) in self.expected.iter().enumerate() {
            let joint = match index {
                0 => ", expected",
                _ if index + 1 == self.expected.len() => " or",
                _ => ",",
            };
            write!(formatter, "{joint} {kind}")?;
        }
        Ok(())
    }
}

impl std::error::Error for SyntaxError {}

/// Why a parse went wrong. `YyL` is the scanner's error, and `YyE` that of the actions.
#[derive(Clone, Debug, PartialEq, Eq)]
#[allow(dead_code, private_interfaces)]
pub enum ParseError<hole!(error_generics)> {
    /// A token cannot come where it stands.
    Syntax(SyntaxError),
    /// The scanner failed.
    Lexical {
        /// What the scanner gave.
        error: YyL,
        /// The text that it failed on.
        span: YySpan,
    },
    /// An action failed, which ends the parse.
    Action {
        /// What the action gave.
        error: YyE,
        /// The text of its rule.
        span: YySpan,
    },
    /// The input nests deeper than `%define parse.max-depth` allows, which ends the parse.
    TooDeep {
        /// The last token read.
        span: YySpan,
    },
}

#[allow(dead_code)]
impl<L, E> ParseError<L, E> {
    /// Where the error is.
    pub fn span(&self) -> YySpan {
        match self {
            Self::Syntax(SyntaxError { span, .. })
            | Self::Lexical { span, .. }
            | Self::Action { span, .. }
            | Self::TooDeep { span } => span.clone(),
        }
    }
}

impl<L: std::fmt::Display, E: std::fmt::Display> std::fmt::Display for ParseError<L, E> {
    fn fmt(&self, formatter: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        match self {
            Self::Syntax(error) => write!(formatter, "{error}"),
            Self::Lexical { error, .. } => write!(formatter, "{error}"),
            Self::Action { error, .. } => write!(formatter, "{error}"),
            Self::TooDeep { .. } => {
                write!(formatter, "the input is nested more than {YY_MAX_DEPTH} deep")
            }
        }
    }
}

impl<L, E> std::error::Error for ParseError<L, E> where Self: std::fmt::Debug + std::fmt::Display {}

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
    pub fn into_result(self) -> YyResult<T, E> {
        match self.errors.into_iter().next() {
            Some(error) => Err(error),
            None => Ok(self.value.expect("a parse gives a value or an error")),
        }
    }
}
