//! The choices that both generators offer, on the command line and in a specification.

/// The language of the actions and of the generated code.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[cfg_attr(feature = "cli", derive(clap::ValueEnum))]
#[non_exhaustive]
pub enum Language {
    #[default]
    C,
    Rust,
}

impl Language {
    /// Reads the name that a specification uses, in any case.
    pub fn from_name(name: &str) -> Option<Self> {
        match name.to_ascii_lowercase().as_str() {
            "c" => Some(Self::C),
            "rust" => Some(Self::Rust),
            _ => None,
        }
    }
}

/// How an automaton is written down.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[cfg_attr(feature = "cli", derive(clap::ValueEnum))]
#[non_exhaustive]
pub enum Style {
    /// Direct code, or tables where direct code would be slow to compile
    #[default]
    Auto,
    /// Each state is a piece of code: the fastest
    Direct,
    /// One loop reads packed tables: the smallest
    Table,
}

impl Style {
    /// Reads the name that a specification uses.
    pub fn from_name(name: &str) -> Option<Self> {
        match name {
            "auto" => Some(Self::Auto),
            "direct" => Some(Self::Direct),
            "table" => Some(Self::Table),
            _ => None,
        }
    }
}

/// The notation of a view.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[cfg_attr(feature = "cli", derive(clap::ValueEnum))]
#[non_exhaustive]
pub enum Format {
    #[default]
    Text,
    Markdown,
    Json,
    Dot,
    Latex,
}

/// The notation of errors and warnings.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[cfg_attr(feature = "cli", derive(clap::ValueEnum))]
#[non_exhaustive]
pub enum DiagnosticFormat {
    /// With the source lines drawn
    #[default]
    Full,
    /// file:line:column: message
    Short,
    /// One JSON object a line
    Json,
}
