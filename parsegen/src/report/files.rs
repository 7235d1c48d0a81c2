//! The reports that describe a whole parser: the `.output` file, and its XML, DOT and HTML kin.

use common::choice::Format;
use common::diagnostic::Diagnostic;
use common::index::IdVec;
use common::source::Source;

use super::output::{Details, Report, Xml};
use super::{graph, html, sets, table};
use crate::explain::{self, LrParser, top_down};
use crate::grammar::{Rule, RuleId};
use crate::pipeline::{Analysis, ParseTables, Specification};

/// A grammar with its tables, as the reports take it.
pub(crate) struct Reports<'a> {
    source: &'a Source,
    specification: &'a Specification,
    parser: Parser<'a>,
}

enum Parser<'a> {
    BottomUp(LrParser<'a>),
    TopDown(top_down::LlParser<'a>),
}

impl<'a> Reports<'a> {
    pub(crate) fn new(
        source: &'a Source,
        specification: &'a Specification,
        Analysis { sets, tables }: &'a Analysis,
    ) -> Self {
        let (grammar, options) = (&specification.grammar, &specification.settings.tables);
        let parser = match tables {
            ParseTables::BottomUp(tables) => {
                Parser::BottomUp(LrParser { grammar, sets, tables, options })
            }
            ParseTables::TopDown(table) => {
                Parser::TopDown(top_down::LlParser { grammar, sets, table })
            }
        };
        Self { source, specification, parser }
    }

    /// `--show table`.
    pub(crate) fn table(&self, format: Format) -> String {
        match &self.parser {
            Parser::BottomUp(it) => {
                table::bottom_up(it.grammar, it.tables, it.options.algorithm, format)
            }
            Parser::TopDown(it) => table::top_down(it.grammar, it.table, format),
        }
    }

    /// `--show conflicts`.
    pub(crate) fn conflicts(&self, format: Format) -> String {
        match &self.parser {
            Parser::BottomUp(parser) if format == Format::Dot => graph::graph(parser),
            Parser::BottomUp(parser) => explain::show(parser, self.source, format),
            Parser::TopDown(parser) => top_down::show(parser, self.source, format),
        }
    }

    /// The `.output` report. Bison has no LL(1), so that one has the sets, then the table.
    pub(crate) fn text(
        &self,
        details: Details,
        explains_conflicts: bool,
    ) -> Result<String, Diagnostic> {
        let (mut parts, has_conflicts) = match &self.parser {
            Parser::BottomUp(parser) => {
                check_size(parser)?;
                (vec![report(parser, details).to_string()], !parser.tables.conflicts.is_empty())
            }
            Parser::TopDown(parser) => {
                let sets = sets::show(parser.grammar, parser.sets, None, Format::Text);
                (vec![sets, self.table(Format::Text)], !parser.table.conflicts.is_empty())
            }
        };
        parts.extend((explains_conflicts && has_conflicts).then(|| self.conflicts(Format::Text)));
        Ok(parts.join("\n\n"))
    }

    /// An LL(1) parser has no automaton to draw, so its graph is the table.
    pub(crate) fn graph(&self) -> String {
        match &self.parser {
            Parser::BottomUp(parser) => graph::graph(parser),
            Parser::TopDown(_) => self.table(Format::Dot),
        }
    }

    pub(crate) fn page(&self) -> String {
        let file = (self.source, self.specification.notation);
        match &self.parser {
            Parser::BottomUp(parser) => html::bottom_up(parser, file),
            Parser::TopDown(parser) => html::top_down(parser, file),
        }
    }

    pub(crate) fn xml(&self) -> Result<String, Diagnostic> {
        let Parser::BottomUp(parser) = &self.parser else {
            return Err(Diagnostic::error("--xml describes an LR automaton, and LL(1) has none"));
        };
        let report = report(parser, Details::default());
        Ok(Xml { report, file_name: self.source.name() }.to_string())
    }
}

fn report<'a>(parser: &LrParser<'a>, details: Details) -> Report<'a> {
    Report { grammar: parser.grammar, tables: parser.tables, options: parser.options, details }
}

/// The `.output` report spells out a rule for each of its items, as Bison's does, so it grows with
/// the square of a rule's length.
fn check_size(LrParser { grammar, tables, .. }: &LrParser) -> Result<(), Diagnostic> {
    const MOST_BYTES: u64 = 200_000_000;
    let width = |rule: &Rule| rule.right.iter().map(|&it| grammar.name(it).len() as u64 + 1).sum();
    let widths: IdVec<RuleId, u64> = grammar.rules.iter().map(width).collect();
    let items = tables.automaton.states.iter().flat_map(|state| &state.kernel);
    if items.map(|item| widths[item.rule]).sum::<u64>() <= MOST_BYTES {
        return Ok(());
    }
    let longest = grammar.rules.ids().max_by_key(|&rule| widths[rule]).unwrap_or(RuleId::ACCEPT);
    let message = format!("the report would pass the limit of {} MB", MOST_BYTES / 1_000_000);
    Err(Diagnostic::error(message)
        .label(grammar.rules[longest].span, "this is the longest rule")
        .help("--show states and --html cut long rules short"))
}
