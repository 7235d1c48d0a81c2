//! What a caller chooses, beside what the specification itself says.

use common::cancel::Cancel;
use common::choice::{Language, Style};
use common::source::Source;

use crate::limits::Limits;
use crate::notation;
use crate::spec::{Presets, Setting};

/// The choices that the `lexgen` command takes as flags. The default leaves all to the file.
///
/// ```
/// use lexgen::{Options, Style};
///
/// let options = Options::default().style(Style::Table).option("noyywrap").option("prefix=sql");
/// ```
#[derive(Clone, Debug)]
#[must_use]
pub struct Options {
    pub(crate) notation: Notation,
    pub(crate) presets: Presets,
    pub(crate) extra_warnings: bool,
    pub(crate) limits: Limits,
}

/// What a source holds.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Notation {
    /// A specification: a `.l` file.
    #[default]
    Flex,
    /// A pattern on each line, as `--regex` takes them. Each is a rule with an empty action.
    Patterns,
    /// A list of transitions, as `--automaton` takes it. Like the grammars, it can be checked
    /// and viewed.
    Automaton,
    /// A right-linear grammar: `S -> a S | b`.
    Bnf,
    /// A grammar without recursion: `number = digit {digit}.`
    Ebnf,
}

impl Notation {
    /// The notation of a source that `--automaton` names: that of its extension, if it is
    /// `.bnf` or `.ebnf`. Any other has transitions, unless it has arrows and no start state.
    pub fn of_automaton(source: &Source) -> Self {
        match Self::of_grammar(source) {
            Some(notation) => notation,
            None if notation::is_grammar(source.text()) => Self::Bnf,
            None => Self::Automaton,
        }
    }

    /// The notation of a source that is named as a grammar, and is no specification.
    pub(crate) fn of_grammar(source: &Source) -> Option<Self> {
        let notation = match source.name().rsplit_once('.')?.1.to_ascii_lowercase().as_str() {
            "bnf" => Self::Bnf,
            "ebnf" => Self::Ebnf,
            _ => return None,
        };
        (!source.text().lines().any(|line| line.starts_with("%%"))).then_some(notation)
    }

    /// Whether it has patterns, so that a scanner can be made of it.
    pub(crate) fn has_rules(self) -> bool {
        matches!(self, Self::Flex | Self::Patterns)
    }
}

impl Default for Options {
    fn default() -> Self {
        let (notation, presets, limits) = Default::default();
        Self { notation, presets, extra_warnings: true, limits }
    }
}

impl Options {
    /// What the source holds.
    pub fn notation(self, notation: Notation) -> Self {
        Self { notation, ..self }
    }

    /// The language of the actions and of the scanner, whatever the file says.
    pub fn language(mut self, language: Language) -> Self {
        self.presets.language = Some(language);
        self
    }

    /// How the automaton is written down, whatever the file says.
    pub fn style(mut self, style: Style) -> Self {
        self.presets.style = Some(style);
        self
    }

    /// One `%option`, such as `caseless` or `token-type=Tok<'input>`. All after the `=` is the
    /// value. As with flex's flags, the file's own options override it, but for `language`. An unknown one is reported
    /// among the diagnostics of each run.
    pub fn option(mut self, option: &str) -> Self {
        let (name, value) = option.split_once('=').map_or((option, None), |(n, v)| (n, Some(v)));
        match value.and_then(Language::from_name) {
            Some(language) if name == "language" => return self.language(language),
            _ => self.presets.defaults.push(Setting::flag(name, value)),
        }
        self
    }

    /// Defines a macro at the top of a C scanner, as `-D` does.
    pub fn define(mut self, name: &str, text: &str) -> Self {
        self.presets.defines.push((name.to_owned(), text.to_owned()));
        self
    }

    /// Whether lone patterns and grammars are read and printed as course notes have them: `ε` is the
    /// empty word, spaces are ignored, `/` is a union, and a grammar's symbols are single letters.
    pub fn textbook(mut self, textbook: bool) -> Self {
        self.presets.textbook = textbook;
        self
    }

    /// Whether to give the warnings that flex does not give. They are on by default.
    pub fn extra_warnings(self, extra_warnings: bool) -> Self {
        Self { extra_warnings, ..self }
    }

    /// The deepest nesting of groups, operators and definitions in a pattern.
    ///
    /// Patterns are handled by recursion, on the caller's stack. The default of 64 fits a stack of
    /// 1 MiB. For a higher limit, provide 32 KiB a level. The command and [`Builder`](crate::Builder)
    /// do so, and allow 1,000.
    pub fn max_nesting(mut self, limit: usize) -> Self {
        self.limits.nesting = limit;
        self
    }

    /// The most states of an NFA. The default is 5,000,000.
    pub fn max_nfa_states(mut self, limit: usize) -> Self {
        self.limits.nfa_states = limit.min(MOST_NUMBERED);
        self
    }

    /// The most states of a DFA. The default is 500,000.
    pub fn max_states(mut self, limit: usize) -> Self {
        self.limits.dfa_states = limit.min(MOST_NUMBERED);
        self
    }

    /// Lets the work be stopped. A cancelled run has an error that says so, and no result.
    pub fn cancel(mut self, cancel: Cancel) -> Self {
        self.limits.cancel = cancel;
        self
    }
}

/// States are numbered in 32 bits.
const MOST_NUMBERED: usize = i32::MAX as usize;
