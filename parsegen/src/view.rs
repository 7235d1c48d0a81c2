//! [`view`]: a grammar's sets, tables, diagrams, reports and rewritings, as text.

use common::choice::Format;
use common::diagnostic::{Diagnostic, Diagnostics, Severity};
use common::source::Source;

use crate::notation::{self, Notation};
use crate::options::Options;
use crate::pipeline::{self, Specification};
use crate::report::files::Reports;
use crate::report::output::Details;
use crate::sets::{Rounds, Sets};
use crate::transform::{self, Transformation};
use crate::{expand, explain, report, sentences, syntax};

/// How many sentences are shown, unless [`Options::max_shown`] is set.
const SENTENCES_SHOWN: usize = 20;

/// Shows a grammar, as `parsegen --show` and `--transform` do. Conflicts are no errors here.
///
/// ```
/// use parsegen::{Format, Options, Source, Transformation, View};
///
/// let source = Source::new("sums.bnf", "E -> E + n | n\n");
/// let show = |view| parsegen::view(&source, &Options::default(), &view, Format::Text).text;
///
/// assert!(show(View::Table).unwrap().starts_with("ACTION and GOTO, by LALR(1)"));
/// let rewritten = show(View::Transformed(vec![Transformation::LeftRecursion]));
/// assert_eq!(rewritten.unwrap(), "E -> n E'\nE' -> + n E' | ε\n");
/// ```
pub fn view(source: &Source, options: &Options, view: &View, format: Format) -> Viewed {
    let mut diagnostics = Diagnostics::new();
    let text = pipeline::read(source, options, &mut diagnostics).and_then(|specification| {
        let viewer = Viewer { source, options, specification: &specification, format };
        let text = viewer.show(view, &mut diagnostics)?;
        // A search that is cancelled ends with what it has, which is not worth showing.
        diagnostics.ok(options.cancel_token().check()).map(|()| text)
    });
    Viewed { text, diagnostics: pipeline::finish(options, diagnostics) }
}

/// What [`view`] is to show. Tables are those of the grammar's method, or of [`Options::method`].
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum View {
    /// Nullable, FIRST and FOLLOW.
    Sets,
    /// The same, after the rounds that find them, with the rule that adds each member.
    SetRounds,
    /// FIRST of these symbols, which stand between spaces.
    First(String),
    /// The LL(1) table, or ACTION and GOTO.
    Table,
    /// The LR states, with closures, lookaheads and transitions.
    States,
    /// Every conflict, expected or not, with examples, its cause and its cure.
    Conflicts,
    /// Whether the grammar is LL(1), LR(0), SLR, LALR, LR(1), regular and ambiguous.
    Class,
    /// The shortest sentences.
    Sentences,
    /// Syntax diagrams: SVG for text and Markdown, and TikZ for LaTeX. DOT is an error.
    Railroad,
    /// The grammar after these steps, in its own notation. From here on, the format is ignored.
    Transformed(Vec<Transformation>),
    /// Bison's `.output` report.
    Report,
    /// The same with closures, lookaheads, settled conflicts and examples, as by `--report=all`.
    FullReport,
    /// Bison's XML report. With LL(1) it is an error.
    Xml,
    /// The parser's automaton in DOT.
    Graph,
    /// A web page that needs no other file.
    Html,
}

/// What [`view`] made.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Viewed {
    /// `None` if an error kept the view from being made.
    pub text: Option<String>,
    /// The errors, and the warnings that are switched on.
    pub diagnostics: Vec<Diagnostic>,
}

impl Viewed {
    /// Whether one of the diagnostics is an error.
    pub fn has_errors(&self) -> bool {
        self.diagnostics.iter().any(Diagnostic::is_error)
    }
}

struct Viewer<'a> {
    source: &'a Source,
    options: &'a Options,
    specification: &'a Specification,
    format: Format,
}

impl Viewer<'_> {
    fn show(&self, view: &View, diagnostics: &mut Diagnostics) -> Option<String> {
        let &Self { source, options, specification, format } = self;
        let Specification { grammar, settings, notation, .. } = specification;
        if !matches!(view, View::Transformed(_)) {
            diagnostics.extend(explain::grammar_warnings(grammar, settings));
        }
        let sets = || Sets::new(grammar);
        let mut with_tables = |show: &dyn Fn(Reports) -> Result<String, Diagnostic>| {
            let analysis = pipeline::analyse(specification, diagnostics)?;
            diagnostics.ok(show(Reports::new(source, specification, &analysis)))
        };
        let all_details =
            Details { item_sets: true, lookaheads: true, solved: true, is_ascii: false };
        match view {
            View::Table => with_tables(&|reports| Ok(reports.table(format))),
            View::Conflicts => with_tables(&|reports| Ok(reports.conflicts(format))),
            View::Report => with_tables(&|reports| reports.text(Details::default(), false)),
            View::FullReport => with_tables(&|reports| reports.text(all_details, true)),
            View::Xml => with_tables(&|reports| reports.xml()),
            View::Graph => with_tables(&|reports| Ok(reports.graph())),
            View::Html => with_tables(&|reports| Ok(reports.page())),
            View::Sets => Some(report::sets::show(grammar, &sets(), None, format)),
            View::SetRounds => {
                let mut steps = options.step_limit();
                let rounds = Rounds::new(grammar, &mut steps);
                let rounds =
                    diagnostics.ok(rounds.map_err(|_| steps.error("listing the rounds")))?;
                Some(report::sets::show(grammar, &sets(), Some(&rounds), format))
            }
            View::First(symbols) => {
                let symbols = diagnostics.ok(notation::read_sequence(grammar, symbols))?;
                Some(report::sets::first_of(grammar, &sets(), &symbols, format))
            }
            View::States => {
                let (sets, algorithm) = (sets(), settings.tables.algorithm);
                let tables = pipeline::lr_tables(specification, &sets, diagnostics)?;
                Some(report::states::show(grammar, &sets, &tables, algorithm, format))
            }
            View::Class => diagnostics.ok(report::class::show(grammar, &settings.tables, format)),
            View::Sentences => self.sentences(diagnostics),
            View::Railroad => {
                diagnostics.ok(report::railroad::show(grammar, source, *notation, format))
            }
            View::Transformed(steps) => {
                let mut remarks = Vec::new();
                let text = self.transformed(steps, &mut remarks);
                diagnostics.extend(remarks);
                diagnostics.ok(text)
            }
        }
    }

    fn sentences(&self, diagnostics: &mut Diagnostics) -> Option<String> {
        let (grammar, mut steps) = (&self.specification.grammar, self.options.step_limit());
        let count = self.options.max_shown.unwrap_or(SENTENCES_SHOWN);
        // One more than is shown tells whether there are more.
        let (mut found, is_all) =
            match sentences::shortest(grammar, count.saturating_add(1), &mut steps) {
                Ok(found) => {
                    let is_all = found.len() <= count;
                    (found, is_all)
                }
                Err(found) if found.is_empty() => {
                    let start = grammar.nonterminals[grammar.start()].span;
                    diagnostics.push(steps.error("finding the shortest sentence").at(start));
                    return None;
                }
                Err(found) => {
                    let mut warning = steps.error("finding more sentences");
                    warning.severity = Severity::Warning;
                    diagnostics.extend((found.len() < count).then_some(warning));
                    (found, false)
                }
            };
        found.truncate(count);
        Some(report::sentences::show(grammar, &found, is_all, self.format))
    }

    fn transformed(
        &self,
        steps: &[Transformation],
        remarks: &mut Vec<Diagnostic>,
    ) -> Result<String, Diagnostic> {
        let Specification { grammar, settings, notation, .. } = self.specification;
        if *notation == Notation::Bison
            && let Some(text) = expand::transform(self.source, settings.language, grammar, steps)?
        {
            return Ok(text);
        }
        let limits =
            transform::Options { notation: *notation, max_symbols: self.options.max_symbols };
        let result = transform::transform(grammar, steps, limits, remarks)?;
        Ok(match notation {
            Notation::Bnf if grammar.is_textbook => notation::print_textbook(&result),
            Notation::Bnf => notation::print_bnf(&result),
            Notation::Ebnf => notation::print_ebnf(&result, self.source),
            Notation::Bison => {
                let syntax = syntax::parse(self.source.text(), settings.language, &mut Vec::new());
                notation::splice(self.source, &syntax, [grammar, &result], remarks)
            }
        })
    }
}
