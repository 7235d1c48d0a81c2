//! A `.l` file as it was written: definitions, `%%`, rules, and after another `%%` the user's code.
//!
//! Any text has a [`Tree`]. The format goes by lines, and what a line is shows at its start, so
//! after a fault reading goes on with the next line or rule. Names are not looked up here, and of a
//! pattern only the extent is found.
//!
//! ```
//! use lexgen::syntax::ItemKind;
//!
//! let source = lexgen::Source::new("a.l", "DIGIT [0-9]\n%%\n{DIGIT}+ { unclosed(\n. ECHO;\n");
//! let checked = lexgen::check(&source, &lexgen::Options::default());
//! let is_rule = |kind: &ItemKind| matches!(kind, ItemKind::Rule { .. });
//! assert_eq!(checked.tree.items.iter().filter(|item| is_rule(&item.kind)).count(), 2);
//! ```

mod actions;
mod definitions;
mod lines;
mod patterns;
mod rules;

use common::choice::Language;
use common::diagnostic::{Diagnostic, Diagnostics, Fix};
use common::source::{Edit, Source, Span};

use lines::Lines;
pub(crate) use patterns::{bare_text, references};

/// The parts of a specification.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Tree {
    /// In the order of the file. The rules of a scope lie between its start and its end.
    pub items: Vec<Item>,
    /// The language of the code.
    pub language: Language,
}

/// One part of a specification.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Item {
    /// All of its text. Items do not overlap.
    pub span: Span,
    /// What it is.
    pub kind: ItemKind,
}

/// The kinds of [`Item`].
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum ItemKind {
    /// One word of an `%option` line, such as `noyywrap` or `prefix="zz"`.
    #[non_exhaustive]
    Option { name: String, value: Option<String> },
    /// One name of a `%s` or `%x` line.
    #[non_exhaustive]
    Condition { is_exclusive: bool },
    /// Any other `%word`, such as `%array`. It may be unknown.
    Directive,
    /// A name for a pattern. `pattern` is the rest of the line, with the comment that may end it.
    #[non_exhaustive]
    Definition { name: Span, pattern: Span },
    /// Code outside the actions. `code` leaves out the delimiters.
    #[non_exhaustive]
    Code { place: CodePlace, code: Span },
    /// `#line`, with the number and the file that it gives the next line.
    #[non_exhaustive]
    LineMarker { line: usize, file: Option<String> },
    /// A `%%`.
    Separator,
    /// `<A,B>{`.
    #[non_exhaustive]
    ScopeStart { conditions: Conditions },
    /// The `}` of a scope.
    ScopeEnd,
    /// A pattern with its action.
    #[non_exhaustive]
    Rule { conditions: Conditions, pattern: RulePattern, action: RuleAction },
    /// Text that was skipped after an error.
    Error,
}

/// Where a piece of code stands.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum CodePlace {
    /// In `%top{ }`.
    Top,
    /// Among the definitions, in `%{ %}` or indented.
    Prologue,
    /// Among the definitions, as a comment that is part of no other code.
    Comment,
    /// Before or between the rules.
    Rules,
    /// After the second `%%`.
    Epilogue,
}

/// The start conditions before a rule or a scope.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Conditions {
    /// There is no list.
    Unstated,
    /// `<*>`.
    All,
    /// `<A,B>`, with the place of each name.
    Named(Vec<Span>),
}

/// What a rule matches.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum RulePattern {
    /// A pattern, which may have faults.
    Text(Span),
    /// `<<EOF>>`.
    EndOfInput(Span),
    /// An error stands in its place.
    Missing,
}

/// What a rule does.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum RuleAction {
    /// Code, with its braces if it has any. It may be empty.
    Code(Span),
    /// `|`: the action of the next rule.
    Next(Span),
    /// It was skipped with a faulty pattern.
    Missing,
}

/// The tree of `source`. Its code is in the given `language`, or else in the one that it names.
pub(crate) fn parse(
    source: &Source,
    language: Option<Language>,
    diagnostics: &mut Diagnostics,
) -> Tree {
    let mut parser = Parser::new(source, language, diagnostics);
    if parser.definitions() {
        parser.rules();
    } else if !parser.diagnostics.has_errors() {
        parser.diagnostics.push(missing_rules(source));
    }
    parser.tree
}

/// Renumbers the lines of `source` as the `#line`s among its definitions say.
///
/// The `lexgen` command does so before all else, so that messages and the scanner's own `#line`s
/// name the file from which a preprocessor made the specification. Spans are not affected.
pub fn follow_line_markers(source: &mut Source) {
    let mut ignored = Diagnostics::new();
    let mut parser = Parser::new(source, None, &mut ignored);
    parser.definitions();
    for Item { span, kind } in parser.tree.items {
        if let ItemKind::LineMarker { line, file } = kind {
            source.renumber(span.end + 1, line, file);
        }
    }
}

struct Parser<'a> {
    lines: Lines<'a>,
    tree: Tree,
    /// The caller has named the language, so `%option language` does not count.
    is_language_fixed: bool,
    /// How often reading may still go back into something that was never closed. Each time costs a
    /// pass over the rest of the file.
    retries: usize,
    diagnostics: &'a mut Diagnostics,
}

impl<'a> Parser<'a> {
    const MOST_RETRIES: usize = 8;

    fn new(
        source: &'a Source,
        language: Option<Language>,
        diagnostics: &'a mut Diagnostics,
    ) -> Self {
        Self {
            lines: Lines::new(source.text()),
            tree: Tree { items: Vec::new(), language: language.unwrap_or_default() },
            is_language_fixed: language.is_some(),
            retries: Self::MOST_RETRIES,
            diagnostics,
        }
    }

    fn is_done(&self) -> bool {
        self.lines.is_done() || self.diagnostics.is_full()
    }

    fn push(&mut self, span: Span, kind: ItemKind) {
        self.tree.items.push(Item { span, kind });
    }

    /// Adds the item that reaches from `start` to here, without the white space at its end.
    fn push_since(&mut self, start: usize, kind: ItemKind) {
        let len = self.lines.text[start..self.lines.offset].trim_ascii_end().len();
        self.push(Span::new(start, start + len), kind);
    }

    /// Reports `fault`, and marks what was passed since `start` and belongs to no item.
    fn push_error(&mut self, start: usize, fault: Diagnostic) {
        self.diagnostics.push(fault);
        let start = start.max(self.tree.items.last().map_or(0, |last| last.span.end as usize));
        self.push_since(start.min(self.lines.offset), ItemKind::Error);
    }

    /// Reads an indented line as code. Such lines in a row make one item.
    fn code_line(&mut self, start: usize, place: CodePlace) -> Result<(), Diagnostic> {
        self.lines.skip_code_line(self.tree.language)?;
        let line = self.lines.since(start);
        match self.tree.items.last_mut() {
            Some(Item { span, kind: ItemKind::Code { place: last, code } })
                if *last == place && code.end == line.start =>
            {
                (span.end, code.end) = (line.end, line.end);
            }
            _ => self.push(line, ItemKind::Code { place, code: line }),
        }
        Ok(())
    }

    /// After something that opens at `opening` has run on unclosed, goes back to the first later
    /// line that `resumes`.
    fn retry(&mut self, opening: usize, resumes: impl Fn(&str) -> bool) {
        let Some(retries) = self.retries.checked_sub(1) else { return };
        self.retries = retries;
        let end = std::mem::replace(&mut self.lines.offset, opening);
        self.lines.next_line();
        while self.lines.offset < end && !resumes(self.lines.line()) {
            self.lines.next_line();
        }
    }

    fn separator(&mut self) {
        self.push(
            Span::new(self.lines.offset, self.lines.offset + "%%".len()),
            ItemKind::Separator,
        );
        self.lines.next_line();
    }
}

fn missing_rules(source: &Source) -> Diagnostic {
    let end = source.text().len() - 1;
    Diagnostic::error("the file ends before its rules")
        .label(end..end, "expected a line `%%`")
        .help("a specification has definitions, a line `%%`, and then rules")
        .with_fix(Fix::new("add a line `%%`", [Edit::new(end + 1..end + 1, "%%\n")]))
}
