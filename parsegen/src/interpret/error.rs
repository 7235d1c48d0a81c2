//! A syntax error that the machine has found, and its message.

use common::diagnostic::Diagnostic;

use super::glr::Trouble;
use super::{Repair, Token};
use crate::grammar::{Grammar, RuleId, Terminal};
use crate::repair::drivers::Expectation;

#[derive(Clone, Debug)]
pub(crate) struct Rejection {
    /// The index of the token.
    pub(crate) position: usize,
    /// Every token that the parser would have taken there.
    pub(crate) expected: Vec<Terminal>,
    /// The same with their labels, if the run had any.
    pub(super) expectations: Vec<Expectation>,
    pub(crate) repair: Option<Repair>,
    /// The rule that the parser kept applying, if it went round without reading on.
    pub(super) endless: Option<RuleId>,
    pub(super) trouble: Option<Trouble>,
}

impl Rejection {
    pub(crate) fn new(position: usize, expected: Vec<Terminal>) -> Self {
        Self {
            position,
            expected,
            expectations: Vec::new(),
            repair: None,
            endless: None,
            trouble: None,
        }
    }

    pub(super) fn repaired(repair: &Repair) -> Self {
        let expected = repair.expected.iter().map(|it| Terminal::new(it.0)).collect();
        let (expectations, position) = (repair.expected.clone(), repair.position);
        Self { expectations, repair: Some(repair.clone()), ..Self::new(position, expected) }
    }

    /// The error, at its place in the input.
    pub(crate) fn diagnostic(&self, grammar: &Grammar, tokens: &[Token]) -> Diagnostic {
        if let Some(trouble) = self.trouble {
            return trouble.diagnostic(grammar, tokens, self.position);
        }
        let token = &tokens[self.position];
        let spoken = |token| spoken(grammar, token);
        if let Some(rule) = self.endless {
            return Diagnostic::error(format!(
                "the parser never gets past {}",
                spoken(token.terminal)
            ))
            .at(token.span)
            .note(format!("it applies `{}` over and over", grammar.rule_text(rule)));
        }
        let mut expected = self.expected.clone();
        expected.sort_by_key(|&token| token == Terminal::END);
        let expected: Vec<String> = expected.into_iter().map(spoken).collect();
        let expected = match expected.split_last() {
            None => "no token can come here".to_owned(),
            Some((only, [])) => format!("expected {only}"),
            Some((last, others)) => format!("expected {} or {last}", others.join(", ")),
        };
        match token.fault(grammar) {
            Some(fault) => fault.label(token.span, expected),
            None => Diagnostic::error(format!("unexpected {}, {expected}", spoken(token.terminal)))
                .at(token.span),
        }
    }
}

/// A token within a sentence. A textbook's bare `+` or `,` needs quotes there.
fn spoken(grammar: &Grammar, token: Terminal) -> String {
    match grammar.label(token) {
        _ if token == Terminal::END => "end of input".to_owned(),
        label if label.contains(|c: char| c.is_alphanumeric() || "'\"".contains(c)) => label.into(),
        label => format!("'{label}'"),
    }
}
