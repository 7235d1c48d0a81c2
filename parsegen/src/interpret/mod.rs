//! Runs a parser's table on an input, without compiling anything: the two pushdown automata of
//! the textbooks (Aho, Lam, Sethi and Ullman, *Compilers*, 2006, algorithms 4.34 and 4.44).
//!
//! Actions do not run, and the first error ends the parse. A stack is a list that shares its lower
//! part with earlier stacks, so to keep one for every move, or to try a token out, copies nothing.

mod machine;
#[cfg(test)]
mod tests;
mod tokens;

use common::diagnostic::Diagnostic;

use crate::grammar::{Grammar, RuleId, Terminal};
use crate::tree::{NodeId, ParseTree};
pub(crate) use machine::{Direction, Entry, Move, Table};
use machine::{Machine, Stack};
pub(crate) use tokens::{Token, named_tokens, scanned_tokens};

/// A parse, move by move.
pub(crate) struct Run<'a> {
    pub(crate) direction: Direction,
    pub(crate) tokens: &'a [Token],
    pub(crate) steps: Vec<Snapshot>,
    pub(crate) outcome: Result<(), Rejection>,
    machine: Machine<'a>,
}

/// Whether a [`Run`] has its steps. Without them, it takes only the space of its stack.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum History {
    Kept,
    Forgotten,
}

/// The parser before a move.
pub(crate) struct Snapshot {
    stack: Stack,
    /// The index of the lookahead.
    pub(crate) position: usize,
    pub(crate) action: Move,
}

#[derive(Debug)]
pub(crate) struct Rejection {
    /// The index of the token.
    pub(crate) position: usize,
    /// Every token that the parser would have taken there.
    pub(crate) expected: Vec<Terminal>,
    /// The rule that the parser kept applying, if it went round without reading on.
    endless: Option<RuleId>,
}

/// Parses `tokens`, the last of which must be `$end` or `$undefined`.
pub(crate) fn run<'a>(
    grammar: &'a Grammar,
    table: Table<'a>,
    tokens: &'a [Token],
    history: History,
) -> Run<'a> {
    let (mut machine, mut stack) = Machine::new(grammar, table);
    let mut steps = Vec::new();
    let mut position = 0;
    let outcome = loop {
        if history == History::Forgotten {
            stack = machine.keep_only(stack);
        }
        let before = stack;
        let record = |stack, action| {
            steps.extend((history == History::Kept).then_some(Snapshot {
                stack,
                position,
                action,
            }));
        };
        match machine.consume(stack, tokens[position].terminal, record) {
            Ok(Some(next)) => (stack, position) = (next, position + 1),
            Ok(None) => break Ok(()),
            Err(endless) => {
                break Err(Rejection { position, expected: machine.expected(before), endless });
            }
        }
    };
    if let Err(Rejection { endless: Some(_), position, .. }) = outcome {
        // A few rounds show the loop as well as all.
        steps.truncate(steps.partition_point(|step| step.position < position) + 20);
    }
    Run { direction: table.direction(), tokens, steps, outcome, machine }
}

impl Run<'_> {
    /// The tree of an accepted input. Its leaves get their text if that is given.
    pub(crate) fn tree(&self, grammar: &Grammar, text: Option<&str>) -> Option<ParseTree> {
        let is_known = self.outcome.is_ok() && !self.steps.is_empty();
        is_known.then(|| build_tree(grammar, self.tokens, &self.steps, text))
    }

    /// The stack before a move, from the top down.
    pub(crate) fn stack(&self, step: &Snapshot) -> impl Iterator<Item = &Entry> {
        self.machine.entries(step.stack)
    }
}

impl Rejection {
    /// The error, at its place in the input.
    pub(crate) fn diagnostic(&self, grammar: &Grammar, tokens: &[Token]) -> Diagnostic {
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
        match token.fault.as_deref() {
            Some(fault) => fault.clone().label(token.span, expected),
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

fn build_tree(
    grammar: &Grammar,
    tokens: &[Token],
    steps: &[Snapshot],
    text: Option<&str>,
) -> ParseTree {
    let mut tree = ParseTree::default();
    let mut finished: Vec<NodeId> = Vec::new();
    // Rules that wait for their children, each with the length of `finished` when all are there.
    let mut open: Vec<(RuleId, usize)> = Vec::new();
    let length = |rule: RuleId| grammar.rules[rule].right.len();
    for step in steps {
        match step.action {
            Move::Match | Move::Shift => {
                let token = &tokens[step.position];
                let leaf = tree.leaf(token.terminal);
                tree.nodes[leaf].text = text.map(|text| text[token.span.range()].to_owned());
                finished.push(leaf);
            }
            Move::Expand(rule) => open.push((rule, finished.len() + length(rule))),
            Move::Reduce(rule) => open.push((rule, finished.len())),
            Move::Accept | Move::Reject => {}
        }
        // A child that is still open has not left its node in `finished`, so only the top can end.
        while let Some((rule, end)) = open.pop_if(|&mut (_, end)| end == finished.len()) {
            let children = finished.split_off(end - length(rule));
            finished.push(tree.branch(grammar, rule, children));
        }
    }
    tree
}
