//! The names under which the command stands in for Bison.

use std::process::ExitCode;

use common::diagnostic::Diagnostic;

use crate::settings::{BISON_VERSION, requires_newer_version};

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
            "bison" | "win_bison" => Self::Bison,
            "yacc" => Self::Yacc,
            _ => Self::Parsegen,
        }
    }

    /// The exit status after a wrong command line.
    pub(super) fn usage_status(self) -> ExitCode {
        ExitCode::from(if self == Self::Parsegen { 2 } else { 1 })
    }

    /// The exit status after an error in the grammar. Automake takes 63 to mean "too old".
    pub(super) fn failure_status(self, diagnostics: &[Diagnostic]) -> ExitCode {
        let is_too_old = self != Self::Parsegen && diagnostics.iter().any(requires_newer_version);
        ExitCode::from(if is_too_old { 63 } else { 1 })
    }

    /// Whether the `.output` report keeps to ASCII, as Bison's does unless the locale is UTF-8.
    pub(super) fn reports_in_ascii(self) -> bool {
        let variables = ["LC_ALL", "LC_CTYPE", "LANG"].into_iter();
        let locale = variables.flat_map(std::env::var).find(|value| !value.is_empty());
        let is_utf8 =
            locale.is_some_and(|name| name.to_lowercase().replace('-', "").contains("utf8"));
        self != Self::Parsegen && !is_utf8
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
