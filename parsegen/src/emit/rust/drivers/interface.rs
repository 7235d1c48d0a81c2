//~ What the user of a parser sees, whatever its method and style. Every other name at module level
//~ opens with `yy`, `Yy` or `YY_`, so that it meets none of the user's.
//~
//~ `lifetimes` is like `'a, 'input, ` and `generics` like `<'a, 'input>`. `parameters` is like
//~ `, parameter_1: &mut u32`.

/// A token with its value.
hole!(token_derive)
//~ With the terminals' numbers as discriminants, `kind` compiles to a load and not to a jump.
hole!(token_repr)
#[allow(dead_code, private_interfaces, clippy::enum_variant_names, clippy::large_enum_variant)]
#[allow(clippy::upper_case_acronyms)]
pub enum hole!(token) {
    hole!(token_variants);
}

#[allow(dead_code, clippy::match_single_binding, clippy::needless_lifetimes)]
implhole!(token_generics) hole!(token) {
    /// The token that the grammar writes as this character in single quotes, if it has no value.
    pub fn from_char(character: char) -> Option<Self> {
        match character {
            hole!(character_arms);
            _ => None,
        }
    }

    /// The token without its value.
    #[inline]
    pub fn kind(&self) -> TokenKind {
        match *self {
            hole!(kind_arms);
        }
    }
}

/// A token without its value.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[allow(dead_code, clippy::enum_variant_names, clippy::upper_case_acronyms)]
#[repr(u32)]
pub enum TokenKind {
    hole!(kind_variants);
}

impl TokenKind {
    /// Every kind, in the order of the grammar.
    pub const ALL: &'static [Self] = &[
        hole!(kind_list);
    ];

    /// What messages call this kind: its alias, if the grammar gives one.
    pub fn name(self) -> &'static str {
        YY_TERMINAL_NAMES[self as usize]
    }
}

impl std::fmt::Display for TokenKind {
    fn fmt(&self, formatter: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        formatter.pad(self.name())
    }
}

static YY_TERMINAL_NAMES: &[&str] = &[
    hole!(terminal_names);
];

/// What a scanner may yield: `(Token, span)`, or `(Result<Token, L>, span)` if it can fail.
pub trait TokenItem<T> {
    /// The scanner's error.
    type Error;
    /// The token or the error, and its span.
    fn split(self) -> (YyResult<T, Self::Error>, YySpan);
}

impl<T> TokenItem<T> for (T, YySpan) {
    type Error = std::convert::Infallible;
    #[inline]
    fn split(self) -> (YyResult<T, Self::Error>, YySpan) {
        (Ok(self.0), self.1)
    }
}

impl<T, L> TokenItem<T> for (YyResult<T, L>, YySpan) {
    type Error = L;
    #[inline]
    fn split(self) -> Self {
        self
    }
}

/// Parses `tokens`, and stops at the first error.
#[allow(dead_code, private_bounds, private_interfaces)]
#[allow(clippy::ptr_arg, clippy::result_large_err, clippy::too_many_arguments, clippy::type_complexity)]
pub fn parse<hole!(lifetimes)YyL>(
    tokens: impl IntoIterator<Item: TokenItem<hole!(token), Error = YyL>hole!(scanner_bound)>hole!(parameters),
) -> YyResult<hole!(start), ParseError<YyL, hole!(error)>> {
    let mut parser = YyParser::new(YyOnError::Stop);
    parser.advance(&mut YyPulled(tokens.into_iter())hole!(arguments));
    parser.into_recovered().into_result()
}

/// Parses `tokens`, and goes on after errors where the grammar's `error` rules allow.
#[allow(dead_code, private_bounds, private_interfaces)]
#[allow(clippy::ptr_arg, clippy::too_many_arguments, clippy::type_complexity)]
pub fn parse_recovering<hole!(lifetimes)YyL>(
    tokens: impl IntoIterator<Item: TokenItem<hole!(token), Error = YyL>hole!(scanner_bound)>hole!(parameters),
) -> Recovered<hole!(start), ParseError<YyL, hole!(error)>> {
    let mut parser = YyParser::new(YyOnError::Recover);
    parser.advance(&mut YyPulled(tokens.into_iter())hole!(arguments));
    parser.into_recovered()
}

/// A parser that is handed its tokens one at a time. It recovers as [`parse_recovering`] does.
pub struct PushParser<hole!(lifetimes)YyL = std::convert::Infallible>(YyParser<hole!(lifetimes)YyL>);

#[allow(dead_code, private_interfaces)]
#[allow(clippy::ptr_arg, clippy::too_many_arguments, clippy::type_complexity)]
impl<hole!(lifetimes)YyL> PushParser<hole!(lifetimes)YyL> {
    /// A parser that has seen no token.
    pub fn new() -> Self {
        Self(YyParser::new(YyOnError::Recover))
    }

    /// Parses as far as one more token allows. Tells whether the parser would take another.
    pub fn push(
        &mut self,
        token: impl TokenItem<hole!(token), Error = YyL>hole!(shared_parameter)hole!(parameters),
    ) -> bool {
        let (token, span) = token.split();
        let mut source = YyPushed(YyNext::Item(token, span), hole!(shared_argument));
        self.0.advance(&mut sourcehole!(arguments));
        self.0.status == YyStatus::Waiting
    }

    /// The errors so far.
    pub fn errors(&self) -> &[ParseError<YyL, hole!(error)>] {
        &self.0.input.errors
    }

    /// Exactly the tokens that may come next.
    pub fn expected(&self) -> Vec<TokenKind> {
        if self.0.status == YyStatus::Waiting { self.0.engine.expected() } else { Vec::new() }
    }

    /// Ends the input.
    pub fn finish(
        mut selfhole!(shared_parameter)hole!(parameters),
    ) -> Recovered<hole!(start), ParseError<YyL, hole!(error)>> {
        self.0.advance(&mut YyPushed(YyNext::End, hole!(shared_argument))hole!(arguments));
        self.0.into_recovered()
    }
}

#[allow(clippy::needless_lifetimes)]
impl<hole!(lifetimes)YyL> Default for PushParser<hole!(lifetimes)YyL> {
    fn default() -> Self {
        Self::new()
    }
}
