//! The entry points for `fuzz/`. Limits are low, so that a slow input is a finding.

use common::diagnostic::Diagnostic;
use common::fuzzing::{Choices, conclude};
use common::source::Source;

use crate::explain::{self, Detail};
use crate::notation::{self, Notation};
use crate::pipeline::{self, Analysis, Machine, Specification};
use crate::report;
use crate::settings::{Method, OutputNames, Overrides};
use crate::transform::{self, Step};

/// Generates a parser, and one of its views.
pub fn grammar(bytes: &[u8]) {
    let (source, mut choices) = (Source::from_bytes("a.y", bytes), Choices::new(bytes));
    let mut diagnostics = Vec::new();
    let analysed = analyse(Notation::Bison, &source, &mut choices, &mut diagnostics);
    let files = analysed.and_then(|(specification, analysis)| {
        let names = OutputNames { parser: "a.c".to_owned(), header: Some("a.h".to_owned()) };
        pipeline::emit(&source, &specification, &analysis, &names, &mut diagnostics)
    });
    conclude(files, &diagnostics, &source);
}

/// Shows a view of a textbook's grammar, and transforms it. The result must be readable again.
pub fn textbook(bytes: &[u8]) {
    let source = Source::from_bytes("a.bnf", bytes);
    for notation in [Notation::Bnf, Notation::Ebnf] {
        let (mut choices, mut diagnostics) = (Choices::new(bytes), Vec::new());
        let analysed = analyse(notation, &source, &mut choices, &mut diagnostics);
        let result = analysed.and_then(|(Specification { grammar, .. }, _)| {
            let steps = [Step::Epsilon, Step::Cycles, Step::LeftRecursion, Step::LeftFactor];
            let options = transform::Options { notation, max_symbols: 2000 };
            let result =
                transform::transform(&grammar, &[choices.pick(&steps)], options, &mut diagnostics);
            result.map_err(|fault| diagnostics.push(fault)).ok()
        });
        if let Some(grammar) = &result {
            let printed = match notation {
                Notation::Ebnf => notation::print_ebnf(grammar, &source),
                _ => notation::print_bnf(grammar),
            };
            let printed = Source::new("b.bnf", printed);
            let again = pipeline::read_in(notation, &printed, &Overrides::default(), &mut vec![]);
            assert!(again.is_some(), "cannot read {}", printed.text());
        }
        conclude(result, &diagnostics, &source);
    }
}

fn analyse(
    notation: Notation,
    source: &Source,
    choices: &mut Choices,
    diagnostics: &mut Vec<Diagnostic>,
) -> Option<(Specification, Analysis)> {
    let methods = [Method::Ll1, Method::Lr0, Method::Slr, Method::Lalr, Method::Ielr, Method::Lr1];
    let mut overrides = Overrides { method: Some(choices.pick(&methods)), ..Overrides::default() };
    overrides.initial.tables.max_states = 300;
    let specification = pipeline::read_in(notation, source, &overrides, diagnostics)?;
    let analysis = pipeline::analyse(&specification, Detail::Counts, diagnostics)?;
    view(source, &specification, &analysis, choices);
    Some((specification, analysis))
}

fn view(
    source: &Source,
    Specification { grammar, settings }: &Specification,
    Analysis { sets, machine }: &Analysis,
    choices: &mut Choices,
) -> String {
    let (options, format) = (&settings.tables, choices.format());
    match (machine, choices.pick(&[0, 1, 2, 3, 4, 5, 6, 7])) {
        (Machine::TopDown(table), 0..4) => {
            let subject = explain::top_down::LlParser { grammar, sets, table };
            explain::top_down::show(&subject, source, format)
        }
        (Machine::TopDown(table), _) => report::table::top_down(grammar, table, format),
        (Machine::BottomUp(tables), view) => {
            let subject = explain::LrParser { grammar, sets, tables, options };
            match view {
                0 => explain::show(&subject, source, format),
                1 => report::html::bottom_up(&subject, source),
                2 => report::states::show(grammar, sets, tables, options.algorithm, format),
                3 => report::table::bottom_up(grammar, tables, options.algorithm, format),
                _ => report::sets::show(grammar, sets, format),
            }
        }
    }
}
