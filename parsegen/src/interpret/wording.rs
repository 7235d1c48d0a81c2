//! The messages of a parse with repair or with labels, which read as those of generated parsers.

use common::diagnostic::{Diagnostic, Fix};
use common::source::{Edit, Span};

use super::repair::{Repair, RepairStep};
use super::{Rejection, Token};
use crate::grammar::{Grammar, Terminal};
use crate::repair::drivers::{self, Change, Expectation, NamedEdit};
use crate::repair::names;

/// A message points at this many of the brackets that its repair closes.
const MOST_OPENERS: usize = 4;

pub(crate) struct Wording<'a> {
    grammar: &'a Grammar,
    tokens: &'a [Token],
    names: Vec<String>,
    captions: &'a [String],
    /// How the input would spell each terminal, where that is known.
    spellings: Vec<Option<String>>,
    is_text: bool,
}

impl<'a> Wording<'a> {
    /// `text` is the input, unless that is made of the names of tokens.
    pub(crate) fn new(
        grammar: &'a Grammar,
        captions: &'a [String],
        tokens: &'a [Token],
        text: Option<&str>,
    ) -> Self {
        let spelling = |terminal| match text {
            Some(_) => names::spelling(grammar, terminal),
            None => Some(grammar.name(terminal).to_owned()),
        };
        let mut spellings: Vec<_> = grammar.terminals.ids().map(spelling).collect();
        // An alias may describe a token, and not spell it. The input can tell.
        for (token, text) in tokens.iter().filter_map(|token| Some((token, text?))) {
            spellings[token.terminal.index()].take_if(|it| *it != text[token.span.range()]);
        }
        let names = grammar.terminals.ids().map(|it| names::name(grammar, it)).collect();
        Self { grammar, tokens, names, captions, spellings, is_text: text.is_some() }
    }

    /// The error, and one for each thing that its repair deletes and that is no token.
    pub(crate) fn diagnostics(&self, error: &Rejection) -> Vec<Diagnostic> {
        if error.endless.is_some() || error.trouble.is_some() {
            return vec![error.diagnostic(self.grammar, self.tokens)];
        }
        let steps = error.repair.as_ref().map_or(&[][..], |repair| &repair.steps);
        let deleted = steps.iter().filter(|step| step.change == Change::Delete);
        let later = deleted.map(|step| step.position).filter(|&it| it > error.position);
        let fault = |position: usize| {
            let token = &self.tokens[position];
            Some(token.fault(self.grammar)?.at(token.span))
        };
        let own = fault(error.position).unwrap_or_else(|| self.syntax_error(error));
        [own].into_iter().chain(later.filter_map(fault)).collect()
    }

    fn syntax_error(&self, error: &Rejection) -> Diagnostic {
        let token = &self.tokens[error.position];
        let expected = self.expected(&error.expectations);
        let repair = error.repair.as_ref().filter(|repair| repair.stands_alone());
        let steps = repair.map_or(&[][..], |repair| &repair.steps);
        let is_named = |step: &&RepairStep| {
            step.change != Change::Keep && step.terminal != Terminal::UNDEFINED
        };
        let edits = steps.iter().filter(is_named);
        let (found, mut message) = (&self.names[token.terminal.index()], String::new());
        let named = edits.clone().map(|step| NamedEdit {
            name: self.name(step),
            is_insertion: step.change != Change::Delete,
            position: step.position,
        });
        let _ = drivers::write_message(&mut message, found, &expected, &named.collect::<Vec<_>>());
        let mut diagnostic = Diagnostic::error(message);
        let Some(repair) = repair else { return diagnostic.at(token.span) };

        let mut wanted = String::new();
        let _ = drivers::write_list(&mut wanted, "expected ", &expected, " or ", usize::MAX);
        diagnostic = diagnostic.label(token.span, wanted);
        for (step, opener) in edits.filter_map(|step| Some((step, step.opener?))).take(MOST_OPENERS)
        {
            let remark = format!("{} would close this", self.name(step));
            diagnostic = diagnostic.label(self.tokens[opener].span, remark);
        }
        self.fix(repair).into_iter().fold(diagnostic, Diagnostic::with_fix)
    }

    fn expected(&self, expected: &[Expectation]) -> Vec<&str> {
        drivers::expected_names(expected, |it| &self.names[it], |it| &self.captions[it])
    }

    fn name(&self, step: &RepairStep) -> &str {
        step.caption.map_or(&self.names[step.terminal.index()], |it| &self.captions[it])
    }

    /// The repair as edits of the input, if all that it inserts has a spelling.
    fn fix(&self, repair: &Repair) -> Option<Fix> {
        let mut edits: Vec<Edit> = Vec::new();
        for step in repair.steps.iter().filter(|step| step.change != Change::Keep) {
            let next = self.tokens[step.position].span;
            let (span, text) = if step.change == Change::Delete {
                (next, String::new())
            } else {
                let before = step.position.checked_sub(1);
                let at = before.map_or(next.start, |before| self.tokens[before].span.end);
                let spelling = self.spellings[step.terminal.index()].as_ref()?;
                // Nothing runs together with a bracket or a separator.
                let stands_apart = self.is_text && "()[]{},;".contains(spelling.as_str());
                let space = |is_needed: bool| if is_needed && !stands_apart { " " } else { "" };
                let touches = at == next.start && next.start < next.end;
                let text = format!("{}{spelling}{}", space(before.is_some()), space(touches));
                (Span { start: at, end: at }, text)
            };
            match edits.last_mut().filter(|last| last.span.end == span.start) {
                Some(last) => {
                    last.span.end = span.end;
                    last.text.push_str(&text);
                }
                None => edits.push(Edit::new(span, text)),
            }
        }
        let message = match (
            edits.iter().any(|it| !it.text.is_empty()),
            edits.iter().any(|it| it.span.start < it.span.end),
        ) {
            (true, false) => "insert what is missing",
            (false, _) => "delete what is unexpected",
            (true, true) => "replace what is unexpected",
        };
        Some(Fix::new(message, edits))
    }
}
