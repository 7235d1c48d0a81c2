//! Runs a scanner without compiling it, for `lexgen --scan` and `parsegen --parse --lexer`.
//!
//! The matches are exactly those of the generated scanner. The actions are not run but read: see
//! the module `action` for what can be followed.

mod action;
mod matcher;
mod scan;
mod tokens;

use std::fmt;
use std::ops::Range;

use common::cancel::Cancel;
use common::diagnostic::Diagnostic;
use common::encoding::printable;
use common::index::IdVec;

use crate::dfa::Automata;
use crate::spec::{ActionId, Spec};
use action::{Effect, Reading};
pub(crate) use tokens::returned_tokens;

/// A specification that is ready to scan.
#[derive(Debug)]
pub(crate) struct Lexer {
    pub spec: Spec,
    automata: Automata,
    readings: IdVec<ActionId, Reading>,
    cancel: Cancel,
}

/// One run of an action.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Match<'lexer> {
    /// The text, as offsets into the input.
    pub span: Range<usize>,
    /// The rule's number, from 1. `<<EOF>>` rules and the built-in ones have none.
    pub rule: Option<usize>,
    /// The start condition in which it matched.
    pub condition: &'lexer str,
    /// What the parser gets.
    pub outcome: Outcome,
    /// The part of the action that was not followed, as a place in the specification. Only the
    /// first match of an action has it, and every match whose outcome is unknown. It is an error,
    /// and this match is the last, if the scanner loops or the run is cancelled.
    pub doubt: Option<Diagnostic>,
    /// Where the automaton began, which is inside the span after `yymore`.
    pub(crate) offset: usize,
    /// At which of its entries.
    pub(crate) entry: usize,
}

/// What the parser gets from a match.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Outcome {
    /// Nothing: the scanner goes on.
    Skipped,
    /// The action returns this.
    Token(Token),
    /// None of the user's rules matches here.
    Unmatched,
    /// Only running the action would tell.
    Unknown,
}

/// A token, as an action names it.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Token {
    /// `NUMBER` of `return NUMBER;`, or `Number` of `Token::Number(value)`.
    Named(String),
    /// `return '+';`, `return *yytext;` or `Token::from_char`.
    Character(char),
    /// `return 258;`.
    Number(i64),
}

/// As an action writes it.
impl fmt::Display for Token {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Named(name) => formatter.write_str(&printable(name)),
            Self::Character(character) => write!(formatter, "{character:?}"),
            Self::Number(number) => write!(formatter, "{number}"),
        }
    }
}

/// The token that each rule's action plainly returns.
pub(crate) fn tokens_of_rules(spec: &Spec) -> Vec<Option<String>> {
    let readings = action::read_all(spec);
    let token = |reading: &Reading| match reading.effects.last() {
        Some(Effect::Give(Outcome::Token(token))) => Some(token.to_string()),
        _ => None,
    };
    spec.rules.iter().map(|rule| token(&readings[rule.action])).collect()
}

impl Lexer {
    pub fn new(spec: Spec, automata: Automata, cancel: Cancel) -> Self {
        let readings = action::read_all(&spec);
        Self { spec, automata, readings, cancel }
    }

    /// All matches in `input`, those that give no token included.
    pub fn scan<'a>(&'a self, input: &'a [u8]) -> impl Iterator<Item = Match<'a>> {
        scan::Scan::new(self, input)
    }
}
