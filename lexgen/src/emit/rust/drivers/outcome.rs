//~ The values that an action may have, and the errors that a scanner yields.
pub(super) type YyOutcome<'input> = Result<Option<YyToken<'input>>, YyError>;

pub(super) type YyBox<T> = self::alloc::boxed::Box<T>;

#[inline(always)]
pub(super) fn yy_outcome<'input>(value: impl YyValue<'input>) -> YyOutcome<'input> {
    value.outcome()
}

#[diagnostic::on_unimplemented(
    message = "a scanner's action cannot give `{Self}`",
    label = "expected a token, an `Option` or a `Result` of one, or `()`",
    note = "`%option token-type` and `%option error-type` name the types"
)]
pub(super) trait YyValue<'input> {
    fn outcome(self) -> YyOutcome<'input>;
}

impl<'input> YyValue<'input> for () {
    #[inline(always)]
    fn outcome(self) -> YyOutcome<'input> {
        Ok(None)
    }
}

impl<'input> YyValue<'input> for YyToken<'input> {
    #[inline(always)]
    fn outcome(self) -> YyOutcome<'input> {
        Ok(Some(self))
    }
}

impl<'input> YyValue<'input> for Option<YyToken<'input>> {
    #[inline(always)]
    fn outcome(self) -> YyOutcome<'input> {
        Ok(self)
    }
}

impl<'input> YyValue<'input> for Result<YyToken<'input>, YyError> {
    #[inline(always)]
    fn outcome(self) -> YyOutcome<'input> {
        self.map(Some)
    }
}

/// The way to name `!`, the type of `todo!()`, on stable Rust.
pub(super) trait YyFunction {
    type Output;
}

impl<T> YyFunction for fn() -> T {
    type Output = T;
}

impl<'input> YyValue<'input> for <fn() -> ! as YyFunction>::Output {
    fn outcome(self) -> YyOutcome<'input> {
        self
    }
}

/// Why a piece of the input gave no token.
#[derive(Debug)]
pub enum ScanError {
    /// No rule matches here. The scanner goes on after this character.
    Unmatched(hole!(unit_type)),
    /// An action failed.
    Action(YyError),
    hole!(error_variants);
}

impl fmt::Display for ScanError {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Unmatched(unit) => describe_unmatched(*unit, formatter),
            Self::Action(error) => fmt::Display::fmt(error, formatter),
            hole!(error_messages);
        }
    }
}

impl core::error::Error for ScanError {}

/// Two errors are equal if they are of one kind and say the same.
impl PartialEq for ScanError {
    fn eq(&self, other: &Self) -> bool {
        use self::alloc::string::ToString;
        core::mem::discriminant(self) == core::mem::discriminant(other)
            && self.to_string() == other.to_string()
    }
}
