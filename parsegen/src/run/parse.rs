//! What [`run`](super::run) gives: the verdict, the errors, the steps and the tree.

use std::fmt;

use common::choice::Format;
use common::diagnostic::Diagnostic;
use common::source::Span;

use crate::grammar::{Grammar, Terminal};
use crate::interpret::{Move, Rejection, Run, Step};
use crate::repair::drivers::Change;
use crate::report::parse::{self, Parts};
use crate::report::spelling::{name, names};
use crate::tree::{Node, NodeId, ParseTree};

/// A parse of one input. Each list of diagnostics has its spans in a source of its own.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Parse {
    /// On the grammar. After an error here, or in the scanner, the input is not parsed.
    pub diagnostics: Vec<Diagnostic>,
    /// On the scanner.
    pub scanner_diagnostics: Vec<Diagnostic>,
    /// On the input: the message of each of the `errors`, and warnings about skipped text.
    pub input_diagnostics: Vec<Diagnostic>,
    /// The syntax errors that a generated parser would report.
    pub errors: Vec<ParseError>,
    record: Option<Record>,
}

#[derive(Clone, Debug)]
pub(super) struct Record {
    pub(super) grammar: Grammar,
    pub(super) run: Run,
    pub(super) tree: Option<ParseTree>,
    pub(super) parts: Parts,
}

/// A token that cannot come where it stands.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct ParseError {
    /// The index of the token in the input.
    pub position: usize,
    /// Its place in the input.
    pub span: Span,
    /// Its name, with `$end` for the end. `None` if it is no token of the grammar.
    pub found: Option<String>,
    /// Every token that the parser would have taken, in the order of their numbers.
    pub expected: Vec<String>,
    /// With [`Input::recover`](super::Input::recover): what was done about it, from `position` on.
    pub repair: Vec<RepairStep>,
}

/// An edit of a repair, or a token between two edits.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct RepairStep {
    /// What is done.
    pub action: RepairAction,
    /// The name of the token. Where an `error` rule takes over, `error` is inserted.
    pub token: String,
    /// The index of the token in the input, or for an insertion that of the token after it.
    pub position: usize,
    /// The index of the bracket that an inserted token closes.
    pub opener: Option<usize>,
}

/// What a repair does with a token.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum RepairAction {
    /// Makes it up.
    Insert,
    /// Passes over it.
    Delete,
    /// Reads it.
    Keep,
}

/// A token of the input.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct ParseToken<'a> {
    /// Its name, with `$end` for the end. `None` if it is no token of the grammar.
    pub name: Option<&'a str>,
    /// Its place in the input.
    pub span: Span,
}

impl Parse {
    pub(super) fn new(record: Option<Record>, lists: [Vec<Diagnostic>; 3]) -> Self {
        let [diagnostics, scanner_diagnostics, input_diagnostics] = lists;
        let errors = record.iter().flat_map(|Record { grammar, run, .. }| {
            run.errors.iter().map(|Rejection { position, expected, repair, .. }| {
                let steps = repair.iter().flat_map(|repair| &repair.steps).map(|step| RepairStep {
                    action: match step.change {
                        Change::Insert(_) => RepairAction::Insert,
                        Change::Delete => RepairAction::Delete,
                        Change::Keep => RepairAction::Keep,
                    },
                    token: name(grammar, step.terminal).to_owned(),
                    position: step.position,
                    opener: step.opener,
                });
                let token = &run.tokens[*position];
                let found = Some(token.terminal).filter(|&it| it != Terminal::UNDEFINED);
                ParseError {
                    position: *position,
                    span: token.span,
                    found: found.map(|found| name(grammar, found).to_owned()),
                    expected: expected.iter().map(|&it| name(grammar, it).to_owned()).collect(),
                    repair: steps.collect(),
                }
            })
        });
        let errors = errors.collect();
        Self { diagnostics, scanner_diagnostics, input_diagnostics, errors, record }
    }

    /// Whether the input was parsed, and had no syntax error.
    pub fn is_accepted(&self) -> bool {
        self.record.as_ref().is_some_and(|record| record.run.is_accepted())
    }

    /// Whether the parser got to the end and accepted, if only by recovering from errors.
    pub fn is_finished(&self) -> bool {
        self.record.as_ref().is_some_and(|record| record.run.is_finished)
    }

    /// Whether any of the three lists of diagnostics has an error.
    pub fn has_errors(&self) -> bool {
        let lists = [&self.diagnostics, &self.scanner_diagnostics, &self.input_diagnostics];
        lists.into_iter().flatten().any(Diagnostic::is_error)
    }

    /// The tokens that a position counts: those of the input but its trivia, and then the end. A
    /// parse that does not recover has none after the first thing that is no token.
    pub fn tokens(&self) -> impl Iterator<Item = ParseToken<'_>> {
        self.record.iter().flat_map(|Record { grammar, run, .. }| {
            run.tokens.iter().map(|token| {
                let known = Some(token.terminal).filter(|&it| it != Terminal::UNDEFINED);
                ParseToken { name: known.map(|it| name(grammar, it)), span: token.span }
            })
        })
    }

    /// The root of the tree of a finished parse. What recovery gave up is one leaf, `error`.
    pub fn tree(&self) -> Option<ParseNode<'_>> {
        let Record { grammar, tree, .. } = self.record.as_ref()?;
        Some(ParseNode::root(grammar, tree.as_ref()?))
    }

    /// The moves of the parser, in order.
    ///
    /// ```
    /// use parsegen::{Input, Options, ParseAction, Source};
    ///
    /// let grammar = Source::new("list.y", "%%\nlist: %empty | list 'a' ';' | list error ';' ;\n");
    /// let names = Source::new("names", "a a ;");
    /// let input = Input::token_names(&names).error_rules(true);
    /// let parse = parsegen::run(&grammar, &Options::default(), &input);
    /// assert!(parse.is_finished() && !parse.is_accepted());
    /// let dropped = parse.steps().find(|step| step.action() == ParseAction::Discard).unwrap();
    /// assert_eq!((dropped.stack(), dropped.position()), (vec!["list", "error"], 1));
    /// ```
    pub fn steps(&self) -> impl Iterator<Item = ParseStep<'_>> {
        let kept = self.record.iter().filter(|record| record.parts.steps);
        kept.flat_map(|record| record.run.steps.iter().map(move |step| ParseStep { record, step }))
    }

    /// What `parsegen --parse` prints: the steps and the tree that were kept, and the verdict. It
    /// is empty if the input was not parsed.
    pub fn render(&self, format: Format) -> String {
        let show =
            |it: &Record| parse::show(&it.grammar, &it.run, it.tree.as_ref(), it.parts, format);
        self.record.as_ref().map(show).unwrap_or_default()
    }
}

/// A node of a parse tree: a nonterminal with its rule, or a token.
#[derive(Clone, Copy)]
pub struct ParseNode<'a> {
    grammar: &'a Grammar,
    tree: &'a ParseTree,
    id: NodeId,
}

impl<'a> ParseNode<'a> {
    pub(super) fn root(grammar: &'a Grammar, tree: &'a ParseTree) -> Self {
        Self { grammar, tree, id: tree.root() }
    }

    /// The name of its symbol.
    pub fn symbol(self) -> &'a str {
        name(self.grammar, self.node().symbol)
    }

    /// The number of its rule, as in the reports. `None` for a token.
    pub fn rule(self) -> Option<usize> {
        self.node().rule.map(|rule| rule.index())
    }

    /// One for each symbol of its rule.
    pub fn children(self) -> impl DoubleEndedIterator<Item = Self> + ExactSizeIterator {
        self.node().children.iter().map(move |&id| Self { id, ..self })
    }

    /// From its first token to its last. `None` if it has none.
    pub fn span(self) -> Option<Span> {
        self.node().span
    }

    /// Whether it is a token that repair has inserted.
    pub fn is_missing(self) -> bool {
        self.node().is_missing
    }

    fn node(self) -> &'a Node {
        &self.tree.nodes[self.id]
    }
}

impl fmt::Debug for ParseNode<'_> {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.debug_tuple("ParseNode").field(&self.symbol()).field(&self.span()).finish()
    }
}

/// The parser before a move, and that move.
#[derive(Clone, Copy)]
pub struct ParseStep<'a> {
    record: &'a Record,
    step: &'a Step,
}

/// A move of the parser. A number is that of a rule, as in the reports.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum ParseAction {
    /// LL(1): replaces the nonterminal on top by the right side of a rule.
    Expand(usize),
    /// LL(1): reads the token on top.
    Match,
    /// LR: pushes the lookahead.
    Shift,
    /// LR: replaces the right side of a rule by its left side.
    Reduce(usize),
    /// Ends the parse.
    Accept,
    /// Finds no move for the lookahead.
    Error,
    /// In recovery: gives up the last symbol that was read.
    Pop,
    /// In LL(1) recovery: gives up the innermost unfinished rule.
    Abandon(usize),
    /// In recovery: drops the lookahead.
    Discard,
    /// In repair: makes up a token, which is the lookahead until it is shifted.
    Insert,
}

impl<'a> ParseStep<'a> {
    /// The move.
    pub fn action(self) -> ParseAction {
        match self.step.action {
            Move::Expand(rule) => ParseAction::Expand(rule.index()),
            Move::Match => ParseAction::Match,
            Move::Shift => ParseAction::Shift,
            Move::Reduce(rule) => ParseAction::Reduce(rule.index()),
            Move::Accept => ParseAction::Accept,
            Move::Reject => ParseAction::Error,
            Move::Pop => ParseAction::Pop,
            Move::Abandon(rule) => ParseAction::Abandon(rule.index()),
            Move::Discard => ParseAction::Discard,
            Move::Insert => ParseAction::Insert,
        }
    }

    /// How many tokens of the input lie behind.
    pub fn position(self) -> usize {
        self.step.position
    }

    /// The token that the move is made for: the next of the input, or one that recovery makes up.
    pub fn lookahead(self) -> &'a str {
        name(&self.record.grammar, self.step.lookahead)
    }

    /// The symbols on the stack, the top last.
    pub fn stack(self) -> Vec<&'a str> {
        let symbols = self.record.run.stack(self.step).filter_map(|entry| entry.symbol);
        names(&self.record.grammar, symbols).into_iter().rev().collect()
    }

    /// The states on the stack, the top last. An LL(1) parser has none.
    pub fn states(self) -> Vec<usize> {
        let states = self.record.run.stack(self.step).filter_map(|entry| entry.state());
        let mut states: Vec<usize> = states.map(|state| state.index()).collect();
        states.reverse();
        states
    }
}

impl fmt::Debug for ParseStep<'_> {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.debug_tuple("ParseStep").field(&self.position()).field(&self.action()).finish()
    }
}
