//! The readers of grammars as books and standards write them: `.bnf` and `.ebnf` files.
//!
//! Both give plain [`Rule`]s. Where a text has two readings, they take one and warn of the other.

pub mod bnf;
pub mod ebnf;
mod range;
mod slips;

use rustc_hash::FxHashMap;

use crate::source::Span;

/// What opens and closes a literal. Word processors curl quotes, and not always the right way.
const QUOTES: [[&str; 2]; 6] =
    [["\"", "\""], ["'", "'"], ["“", "”"], ["‘", "’"], ["”", "”"], ["’", "’"]];

/// One alternative. A name that is on no left side is a terminal.
#[derive(Clone, Debug)]
pub struct Rule {
    pub left: Mention,
    pub right: Vec<Mention>,
    /// The right side. For an empty one, its `ε`, or the sign before it.
    pub span: Span,
}

/// A symbol at one place. A literal has its quotes.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Mention {
    pub name: String,
    pub span: Span,
}

impl Mention {
    pub fn new(name: impl Into<String>, span: Span) -> Self {
        Self { name: name.into(), span }
    }
}

#[derive(Clone, Copy, Debug)]
pub struct ReadOptions {
    pub max_nesting: usize,
    /// How many symbols the classes and counts of a `.ebnf` file may stand for.
    pub max_symbols: usize,
    pub is_textbook: bool,
}

/// The first spelling of each literal, so that `'+'` and `"+"` are one token.
#[derive(Default)]
struct Literals(FxHashMap<String, String>);

impl Literals {
    /// Any symbol at `span`. A literal gets its first spelling.
    fn mention(&mut self, name: &str, span: Span) -> Mention {
        match unquoted(name) {
            Some(text) => {
                Mention::new(&*self.0.entry(text).or_insert_with(|| name.to_owned()), span)
            }
            None => Mention::new(name, span),
        }
    }
}

/// What stands between the quotes of a literal such as `"if"`. A quote within it is written twice,
/// or after a backslash.
pub fn unquoted(name: &str) -> Option<String> {
    let inner = |&[open, close]: &[&str; 2]| {
        let inner = name.strip_prefix(open)?.strip_suffix(close)?;
        Some(inner.replace(&close.repeat(2), close).replace(&format!("\\{close}"), close))
    };
    QUOTES.iter().find_map(inner).filter(|text| !text.is_empty())
}

/// A name made from another. The suffix goes inside the brackets of `<name>`.
pub fn with_suffix(name: &str, suffix: &str) -> String {
    match name.strip_suffix('>') {
        Some(stem) if stem.starts_with('<') => format!("{stem}{suffix}>"),
        _ => format!("{name}{suffix}"),
    }
}
