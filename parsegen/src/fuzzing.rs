//! The entry points for `fuzz/`. Limits are low, so that a slow input is a finding.

use common::diagnostic::Diagnostics;
use common::fuzzing::{Choices, conclude};
use common::source::Source;

use crate::notation::{self, Notation};
use crate::pipeline::{self, Analysis, ParseTables, Specification};
use crate::transform::{self, Step};
use crate::{Method, Options, explain, report};

/// Generates a parser, and one of its views.
pub fn grammar(bytes: &[u8]) {
    let (source, mut choices) = (Source::from_bytes("a.y", bytes), Choices::new(bytes));
    let options = options(Notation::Bison, &mut choices).header(true);
    analyse(&source, &options, &mut choices, &mut Diagnostics::new());
    let generated = crate::generate(&source, &options);
    conclude(generated.parser, &generated.diagnostics, &source);
}

/// Shows a view of a textbook's grammar, and transforms it. The result must be readable again.
pub fn textbook(bytes: &[u8]) {
    let source = Source::from_bytes("a.bnf", bytes);
    for notation in [Notation::Bnf, Notation::Ebnf] {
        let (mut choices, mut diagnostics) = (Choices::new(bytes), Diagnostics::new());
        let options = options(notation, &mut choices);
        let analysed = analyse(&source, &options, &mut choices, &mut diagnostics);
        let result = analysed.and_then(|(Specification { grammar, .. }, _)| {
            let steps = [Step::Epsilon, Step::Cycles, Step::LeftRecursion, Step::LeftFactor];
            let options = transform::Options { notation, max_symbols: 2000 };
            let result =
                transform::transform(&grammar, &[choices.pick(&steps)], options, &mut Vec::new());
            result.map_err(|fault| diagnostics.push(fault)).ok()
        });
        if let Some(grammar) = &result {
            let printed = match notation {
                Notation::Ebnf => notation::print_ebnf(grammar, &source),
                _ => notation::print_bnf(grammar),
            };
            let printed = Source::new("b.bnf", printed);
            let again = pipeline::read(
                &printed,
                &Options::default().notation(notation),
                &mut Diagnostics::new(),
            );
            assert!(again.is_some(), "cannot read {}", printed.text());
        }
        conclude(result, &diagnostics, &source);
    }
}

fn options(notation: Notation, choices: &mut Choices) -> Options {
    let methods = [Method::Ll1, Method::Lr0, Method::Slr, Method::Lalr, Method::Ielr, Method::Lr1];
    Options::default().notation(notation).method(choices.pick(&methods)).max_states(300)
}

fn analyse(
    source: &Source,
    options: &Options,
    choices: &mut Choices,
    diagnostics: &mut Diagnostics,
) -> Option<(Specification, Analysis)> {
    let pipeline::CheckedGrammar { specification, analysis, .. } =
        pipeline::check(source, options, diagnostics)?;
    view(source, &specification, &analysis, choices);
    Some((specification, analysis))
}

fn view(
    source: &Source,
    Specification { grammar, settings, .. }: &Specification,
    Analysis { sets, tables }: &Analysis,
    choices: &mut Choices,
) -> String {
    let (options, format) = (&settings.tables, choices.format());
    match (tables, choices.pick(&[0, 1, 2, 3, 4, 5, 6, 7])) {
        (ParseTables::TopDown(table), 0..4) => {
            let subject = explain::top_down::LlParser { grammar, sets, table };
            explain::top_down::show(&subject, source, format)
        }
        (ParseTables::TopDown(table), _) => report::table::top_down(grammar, table, format),
        (ParseTables::BottomUp(tables), view) => {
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
