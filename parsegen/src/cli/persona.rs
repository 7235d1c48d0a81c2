//! The names under which the command stands in for Bison.

use crate::settings::BISON_VERSION;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Persona {
    Parsegen,
    /// It says no more on standard error than Bison would.
    Bison,
    /// As `bison -y`.
    Yacc,
}

impl Persona {
    pub(super) fn of_this_process() -> Self {
        match common::terminal::command_name().as_str() {
            "bison" => Self::Bison,
            "yacc" => Self::Yacc,
            _ => Self::Parsegen,
        }
    }

    /// The answer to `--version`. Build systems read the first line.
    pub(super) fn version(self) -> String {
        let own = concat!("parsegen ", env!("CARGO_PKG_VERSION"));
        match self {
            Self::Parsegen => format!("{own}\n"),
            Self::Bison | Self::Yacc => format!(
                "bison (GNU Bison) {BISON_VERSION}\nThis is Muskox {own}, standing in for Bison.\n"
            ),
        }
    }
}
