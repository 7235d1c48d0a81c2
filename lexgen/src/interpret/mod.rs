//! Runs a scanner without compiling it, for `lexgen --scan` and `parsegen --parse --lexer`.
//!
//! The matches are exactly those of the generated scanner. The actions are not run but read: see
//! the module `action` for what can be followed.

mod action;
mod matcher;
mod scan;

use std::ops::Range;

use common::diagnostic::Diagnostic;
use common::index::IdVec;
use common::source::Source;

use crate::dfa::Automata;
use crate::pipeline::{self, Analysis, Request};
use crate::spec::{ActionId, Spec};
use action::Reading;

/// A specification that is ready to scan.
pub struct Lexer {
    pub(crate) spec: Spec,
    automata: Automata,
    readings: IdVec<ActionId, Reading>,
}

/// One run of an action.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Match<'lexer> {
    /// The text, as offsets into the input.
    pub span: Range<usize>,
    /// The rule's number, from 1. `<<EOF>>` rules and the built-in ones have none.
    pub rule: Option<usize>,
    /// The start condition in which it matched.
    pub condition: &'lexer str,
    pub outcome: Outcome,
    /// The part of the action that was not followed, as a place in the specification. Only the
    /// first match of an action has it, and every match whose outcome is unknown.
    pub doubt: Option<Diagnostic>,
}

/// What the parser gets from a match.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Outcome {
    /// Nothing: the scanner goes on.
    Skipped,
    Token(Token),
    /// None of the user's rules matches here.
    Unmatched,
    /// Only running the action would tell.
    Unknown,
}

/// A token, as an action names it.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Token {
    /// `NUMBER` of `return NUMBER;`, or `Number` of `Token::Number(value)`.
    Named(String),
    /// `return '+';`, `return *yytext;` or `Token::from_char`.
    Character(char),
    /// `return 258;`.
    Number(i64),
}

impl Lexer {
    /// Reads the specification in `source`. Gives nothing if it adds an error to `diagnostics`.
    pub fn new(source: &Source, diagnostics: &mut Vec<Diagnostic>) -> Option<Self> {
        let request = Request::default();
        let analysis =
            request.limits.with_stack(|| pipeline::analyse(source, &request, diagnostics));
        let Analysis { spec, automata, .. } =
            analysis.map_err(|fault| diagnostics.push(fault)).ok()??;
        Some(Self::of(spec, automata))
    }

    pub(crate) fn of(spec: Spec, automata: Automata) -> Self {
        let readings = action::read_all(&spec);
        Self { spec, automata, readings }
    }

    /// All matches in `input`, those that give no token included.
    pub fn scan<'a>(&'a self, input: &'a [u8]) -> impl Iterator<Item = Match<'a>> {
        scan::Scan::new(self, input)
    }
}
