//! [`conflicts`]: the conflicts of a grammar as values, with their causes, examples and cures.

use common::diagnostic::{Diagnostic, Diagnostics, Fix, Severity};
use common::source::Source;

use crate::explain::{self, ConflictReport, CureReport, LrParser, picture, top_down};
use crate::grammar::Grammar;
use crate::options::Options;
use crate::pipeline::{self, ParseTables, Specification};
use crate::report::spelling::{name, names};

/// Explains every conflict that precedence does not settle, whether `%expect` covers it or not.
///
/// ```
/// use parsegen::{Options, Source};
///
/// let source = Source::new("sum.y", "%token N\n%%\ne: N | e '+' e ;\n");
/// let options = Options::default();
/// let found = parsegen::conflicts(&source, &options);
/// let [conflict] = &found.conflicts[..] else { panic!() };
/// assert_eq!(conflict.category, "precedence");
/// assert_eq!(conflict.examples[0].symbols, ["e", "'+'", "e", "'+'", "e"]);
///
/// let fix = conflict.cure.as_ref().and_then(|cure| cure.fix.as_ref()).unwrap();
/// let cured = source.apply(&fix.edits);
/// assert_eq!(cured.text(), "%token N\n%left '+'\n%%\ne: N | e '+' e ;\n");
/// assert!(parsegen::conflicts(&cured, &options).conflicts.is_empty());
/// ```
pub fn conflicts(source: &Source, options: &Options) -> Conflicts {
    let mut diagnostics = Diagnostics::new();
    let (conflicts, combined_cure) = find(source, options, &mut diagnostics).unwrap_or_default();
    Conflicts { conflicts, combined_cure, diagnostics: pipeline::finish(options, diagnostics) }
}

/// What [`conflicts`] found.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Conflicts {
    /// One for each cause, in the order of their rules. None if there are errors.
    pub conflicts: Vec<Conflict>,
    /// Those of their cures that work together, as one. The fixes of two cures may overlap, and
    /// were not checked side by side, so apply this one instead.
    pub combined_cure: Option<Cure>,
    /// What was said while the grammar was read and its tables were built.
    pub diagnostics: Vec<Diagnostic>,
}

impl Conflicts {
    /// Whether the grammar could not be examined, so that an empty list proves nothing.
    pub fn has_errors(&self) -> bool {
        self.diagnostics.iter().any(Diagnostic::is_error)
    }
}

/// The conflicts that have one cause.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Conflict {
    /// The name of the cause, such as `dangling-else`. The manual lists them.
    pub category: &'static str,
    /// The cause in a sentence or two.
    pub cause: String,
    /// Where the table has two moves. The examples are for the first.
    pub cells: Vec<ConflictCell>,
    /// Whether the examples are two parses of one input.
    pub is_ambiguous: bool,
    /// For each of the competing moves, an input that needs it, where one was found.
    pub examples: Vec<Example>,
    /// A change that removes these conflicts and brings no other.
    pub cure: Option<Cure>,
    /// What else can be done, in sentences. None of it has been tried.
    pub ways_out: Vec<String>,
    /// The whole report as a warning, with labels on the rules and with the cure's fix.
    pub diagnostic: Diagnostic,
}

/// Two moves for one token. An LR table has as many of these as Bison counts conflicts.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct ConflictCell {
    /// `shift/reduce` or `reduce/reduce`; under LL(1), `FIRST/FIRST` or `FIRST/FOLLOW`.
    pub kind: &'static str,
    /// The row of an LR table.
    pub state: Option<usize>,
    /// The row of an LL(1) table.
    pub nonterminal: Option<String>,
    /// The lookahead.
    pub token: String,
}

/// An input for which one of the moves of a conflict is right.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Example {
    /// The move, and whether the parser makes it.
    pub caption: String,
    /// The input, from the start symbol. A nonterminal stands for any text that it matches.
    pub symbols: Vec<String>,
    /// How many of the symbols the parser has read when it must choose.
    pub position: usize,
    /// The part of the tree that matters, drawn in lines of text.
    pub picture: String,
}

/// A change to the grammar, with which its tables have been built again.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Cure {
    /// What to do, and what the trial showed.
    pub advice: String,
    /// The declarations and rules to add, after `+ `, and the rules to remove, after `- `.
    pub lines: Vec<String>,
    /// How some operators group afterwards, in sentences.
    pub groupings: Vec<String>,
    /// How many conflicts the grammar has afterwards.
    pub remaining: usize,
    /// The change as edits, for [`Source::apply`]. `None` if it takes new actions, or
    /// declarations that the notation lacks.
    pub fix: Option<Fix>,
}

fn find(
    source: &Source,
    options: &Options,
    diagnostics: &mut Diagnostics,
) -> Option<(Vec<Conflict>, Option<Cure>)> {
    let specification = pipeline::read(source, options, diagnostics)?;
    let analysis = pipeline::analyse(&specification, diagnostics)?;
    let file = pipeline::grammar_file(source, options, &specification);
    let (Specification { grammar, settings, .. }, sets) = (&specification, &analysis.sets);
    let found = match &analysis.tables {
        ParseTables::TopDown(table) => {
            let parser = top_down::LlParser { grammar, sets, table };
            top_down::reports_with_fixes(&parser, &file, options.cancel_token())
        }
        ParseTables::BottomUp(tables) => {
            let parser = LrParser { grammar, sets, tables, options: &settings.tables };
            explain::reports_with_fixes(&parser, &file)
        }
    };
    diagnostics.ok(options.cancel_token().check())?;
    let conflicts = found.reports.iter().map(|report| Conflict::new(grammar, report));
    Some((conflicts.collect(), found.combined_cure.as_ref().map(Cure::new)))
}

impl Conflict {
    fn new(grammar: &Grammar, report: &ConflictReport) -> Self {
        let cell = |cell: &explain::Cell| ConflictCell {
            kind: cell.kind,
            state: cell.state.map(|state| state.index()),
            nonterminal: cell.nonterminal.map(|left| name(grammar, left).to_owned()),
            token: name(grammar, cell.token).to_owned(),
        };
        let examples = report.readings.iter().filter_map(|(caption, parse)| {
            let parse = parse.as_ref()?;
            let (symbols, position) = parse.input();
            Some(Example {
                caption: caption.clone(),
                symbols: names(grammar, symbols).into_iter().map(str::to_owned).collect(),
                position,
                picture: picture::text(grammar, parse, report.token),
            })
        });
        Self {
            category: report.category,
            cause: report.cause.clone(),
            cells: report.cells.iter().map(cell).collect(),
            is_ambiguous: report.is_ambiguous,
            examples: examples.collect(),
            cure: report.cure.as_ref().map(Cure::new),
            ways_out: report.ways_out.clone(),
            diagnostic: report.diagnostic(grammar, Severity::Warning),
        }
    }
}

impl Cure {
    fn new(CureReport { change, groupings, remaining, fix }: &CureReport) -> Self {
        Self {
            advice: change.sentence.trim_end_matches(':').to_owned(),
            lines: change.lines.clone(),
            groupings: groupings.clone(),
            remaining: *remaining,
            fix: fix.clone(),
        }
    }
}
