//! Symbols, and what declarations say about them.

use common::index_type;
use common::source::Span;

use super::SemanticAction;

index_type! {
    /// A token. Its index is Bison's symbol number, not the code that `yylex` returns.
    pub(crate) struct Terminal;
}

impl Terminal {
    /// `$end`, the end of the input.
    pub(crate) const END: Self = Self::new(0);
    /// `error`, which recovery shifts.
    pub(crate) const ERROR: Self = Self::new(1);
    /// `$undefined`, which stands for every unknown token code.
    pub(crate) const UNDEFINED: Self = Self::new(2);
}

index_type! {
    pub(crate) struct Nonterminal;
}

impl Nonterminal {
    /// `$accept`, the left side of the added first rule.
    pub(crate) const ACCEPT: Self = Self::new(0);
}

/// Symbols are ordered as Bison numbers them: terminals first.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(crate) enum Symbol {
    Terminal(Terminal),
    Nonterminal(Nonterminal),
}

impl Symbol {
    pub(crate) fn terminal(self) -> Option<Terminal> {
        match self {
            Self::Terminal(terminal) => Some(terminal),
            Self::Nonterminal(_) => None,
        }
    }

    pub(crate) fn nonterminal(self) -> Option<Nonterminal> {
        match self {
            Self::Terminal(_) => None,
            Self::Nonterminal(nonterminal) => Some(nonterminal),
        }
    }
}

impl From<Terminal> for Symbol {
    fn from(terminal: Terminal) -> Self {
        Self::Terminal(terminal)
    }
}

impl From<Nonterminal> for Symbol {
    fn from(nonterminal: Nonterminal) -> Self {
        Self::Nonterminal(nonterminal)
    }
}

#[derive(Clone, Debug, Default)]
pub(crate) struct TerminalInfo {
    /// An identifier, or a literal with its quotes: `NUMBER`, `'+'`, or `"<="` for a string that is
    /// no token's alias. A token declared with code 0 takes the place of `$end`.
    pub(crate) name: String,
    /// The string that also names it, with its quotes and escapes.
    pub(crate) alias: Option<String>,
    /// Whether the alias was written `_("...")`.
    pub(crate) translatable: bool,
    /// The character of a literal such as `'+'`.
    pub(crate) character: Option<char>,
    /// What `yylex` returns for it. In a [`Draft`](super::Draft), only a code that the user chose;
    /// in a [`Grammar`](super::Grammar), always set.
    pub(crate) code: Option<u32>,
    pub(crate) precedence: Option<Precedence>,
    /// What `%label` calls it in messages.
    pub(crate) caption: Option<String>,
    /// `%trivia`: the parser passes over it.
    pub(crate) is_trivia: bool,
    pub(crate) pattern: Option<Pattern>,
    pub(crate) value: ValueInfo,
    /// Its declaration, or else its first use. Empty for a built-in token.
    pub(crate) span: Span,
}

impl TerminalInfo {
    pub(crate) fn named(name: impl Into<String>, span: Span) -> Self {
        Self { name: name.into(), span, ..Self::default() }
    }

    /// Its alias, or else its name.
    pub(crate) fn label(&self) -> &str {
        self.alias.as_deref().unwrap_or(&self.name)
    }
}

#[derive(Clone, Debug, Default)]
pub(crate) struct NonterminalInfo {
    /// A mid-rule action is `$@1`, or `@1` if its value is set or used.
    pub(crate) name: String,
    pub(crate) origin: Origin,
    /// What `%label` calls it in messages.
    pub(crate) caption: Option<String>,
    /// It leaves no node in a syntax tree: it is inline, an operator, a group or a standard rule.
    pub(crate) is_transparent: bool,
    pub(crate) value: ValueInfo,
    /// Its declaration, or else its first left side; a mid-rule action's code.
    pub(crate) span: Span,
}

impl NonterminalInfo {
    pub(crate) fn named(name: impl Into<String>, span: Span) -> Self {
        Self { name: name.into(), span, ..Self::default() }
    }
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) enum Origin {
    #[default]
    Named,
    /// It stands for an action in the middle of a rule. See [`Rule::midrule`](super::Rule).
    Midrule,
}

/// What is known of a symbol's semantic value.
#[derive(Clone, Debug, Default)]
pub(crate) struct ValueInfo {
    pub(crate) tag: Option<Tag>,
    /// The `%destructor` that applies: the symbol's own, its type's, or that of `<*>` or `<>`.
    pub(crate) destructor: Option<SemanticAction>,
    /// The `%printer` that applies, chosen likewise.
    pub(crate) printer: Option<SemanticAction>,
    /// The `%missing` that applies to a token, chosen likewise: its value if repair inserts it.
    pub(crate) missing: Option<SemanticAction>,
}

/// A member of the `%union`, or a C or Rust type.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Tag {
    /// Without the angle brackets.
    pub(crate) text: String,
    pub(crate) span: Span,
}

impl Tag {
    /// The type `text` as the user would write it. Those that parsegen gives to `X*`, `X?` and
    /// `error` have a path, so that they mean the same among any names.
    pub(crate) fn shown(text: &str) -> String {
        text.replace("yy_parser::", "")
    }

    /// What two spellings of one type have in common.
    pub(crate) fn key(text: &str) -> String {
        Self::shown(text).split_whitespace().collect()
    }
}

/// The Rust pattern that finds a token among the values of `api.token.type`.
#[derive(Clone, Debug)]
pub(crate) struct Pattern {
    /// Without the braces.
    pub(crate) text: String,
    pub(crate) span: Span,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Precedence {
    /// Counts declarations from 1. A higher level binds tighter.
    pub(crate) level: u32,
    pub(crate) associativity: Associativity,
    /// The token's name in its declaration.
    pub(crate) span: Span,
}

/// What settles a conflict between two tokens of one level of precedence.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Associativity {
    /// `%left`: a tie reduces.
    Left,
    /// `%right`: a tie shifts.
    Right,
    /// `%nonassoc`: a tie is a syntax error.
    Nonassociative,
    /// `%precedence`: a tie stays a conflict.
    Unspecified,
}

impl Associativity {
    pub(crate) fn directive(self) -> &'static str {
        match self {
            Self::Left => "%left",
            Self::Right => "%right",
            Self::Nonassociative => "%nonassoc",
            Self::Unspecified => "%precedence",
        }
    }
}
