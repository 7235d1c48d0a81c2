//~ `ScanError` has only the variants that can occur, so that a `match` needs no others.
/// Why a piece of the input gave no token.
#[derive(Debug)]
pub enum ScanError {
    /// No rule matches here. The scanner goes on after this character.
    Unmatched(hole!(unit_type, char)),
    /// An action failed.
    Action(YyError),
    //~ hole variants
    /// These bytes are no UTF-8. The scanner goes on after them.
    InvalidUtf8,
    //~ end
}

impl fmt::Display for ScanError {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Unmatched(unit) => Unit::write_unexpected(*unit, formatter),
            Self::Action(error) => fmt::Display::fmt(error, formatter),
            //~ hole messages
            Self::InvalidUtf8 => formatter.write_str("invalid UTF-8"),
            //~ end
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
