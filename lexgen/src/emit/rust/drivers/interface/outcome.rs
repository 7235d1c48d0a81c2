//~ The values that an action may have.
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
