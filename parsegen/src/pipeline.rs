//! The stages in their order. Nothing here touches a file or the terminal.
//!
//! ```text
//! source -> syntax -> settings, draft -> grammar -> sets -> LR tables or LL(1) table -> code
//!           `------------- read -------------'      `--------- analyse ---------'      emit
//! ```
//!
//! Each step adds to one list of diagnostics, warnings of all categories included, and gives
//! `None` if it cannot go on.

use common::choice::Language;
use common::diagnostic::Diagnostic;
use common::source::Source;

use crate::emit::{self, c::Files};
use crate::explain::{self, Detail, LrParser};
use crate::grammar::Grammar;
use crate::notation::{self, Notation};
use crate::sets::Sets;
use crate::settings::{self, OutputNames, Overrides, Settings, Unsupported};
use crate::syntax::{self, DeclarationKind, Syntax, TextDirective};
use crate::{ll1, lower, lr};

/// All that a file and the command line say.
#[derive(Clone, Debug)]
pub(crate) struct Specification {
    pub(crate) grammar: Grammar,
    pub(crate) settings: Settings,
}

/// What the chosen method makes of a grammar.
pub(crate) struct Analysis {
    pub(crate) sets: Sets,
    pub(crate) machine: Machine,
}

pub(crate) enum Machine {
    BottomUp(lr::Tables),
    TopDown(ll1::Table),
}

/// Reads a Bison file.
pub(crate) fn read(
    source: &Source,
    overrides: &Overrides,
    diagnostics: &mut Vec<Diagnostic>,
) -> Option<Specification> {
    let before = diagnostics.len();
    let specification = read_unsorted(source, overrides, diagnostics);
    diagnostics[before..].sort_by_key(Diagnostic::span);
    specification
}

/// Reads a file in any notation. Those of textbooks take all settings from the command line.
pub(crate) fn read_in(
    notation: Notation,
    source: &Source,
    overrides: &Overrides,
    diagnostics: &mut Vec<Diagnostic>,
) -> Option<Specification> {
    let grammar = match notation {
        Notation::Bison => return read(source, overrides, diagnostics),
        Notation::Bnf => notation::read_bnf(source, diagnostics)?,
        Notation::Ebnf => {
            let max_nesting = overrides.max_nesting.unwrap_or(notation::MAX_NESTING);
            notation::read_ebnf(source, max_nesting, diagnostics)?
        }
    };
    let settings = settings::resolve(source, &Syntax::default(), overrides, diagnostics);
    sound(diagnostics).map(|()| Specification { grammar, settings })
}

fn read_unsorted(
    source: &Source,
    overrides: &Overrides,
    diagnostics: &mut Vec<Diagnostic>,
) -> Option<Specification> {
    let syntax = parse(source, overrides, diagnostics);
    sound(diagnostics)?;
    let mut settings = settings::resolve(source, &syntax, overrides, diagnostics);
    let draft = lower::lower(source, &syntax, &mut settings, diagnostics);
    sound(diagnostics)?;
    let grammar = Grammar::new(draft).map_err(|fault| diagnostics.push(fault)).ok()?;
    Some(Specification { grammar, settings })
}

/// Parses the file, and does so again if it declares another language than it seemed to.
fn parse(source: &Source, overrides: &Overrides, diagnostics: &mut Vec<Diagnostic>) -> Syntax {
    let named = |name: &str| Language::from_name(name).unwrap_or_default();
    if let Some(name) = &overrides.language {
        return syntax::parse(source.text(), named(name), diagnostics);
    }
    let (guess, before) = (syntax::guess_language(source.text()), diagnostics.len());
    let syntax = syntax::parse(source.text(), guess, diagnostics);
    let declared = syntax.declarations.iter().find_map(|declaration| match &declaration.kind {
        DeclarationKind::Text(TextDirective::Language, name) => Some(named(&name.text)),
        _ => None,
    });
    match declared {
        Some(language) if language != guess => {
            diagnostics.truncate(before);
            syntax::parse(source.text(), language, diagnostics)
        }
        _ => syntax,
    }
}

/// Builds the tables, and reports conflicts and useless parts.
pub(crate) fn analyse(
    Specification { grammar, settings }: &Specification,
    detail: Detail,
    diagnostics: &mut Vec<Diagnostic>,
) -> Option<Analysis> {
    diagnostics.extend(explain::grammar_warnings(grammar, settings));
    let sets = Sets::new(grammar);
    if settings.top_down {
        let table = ll1::Table::new(grammar, &sets);
        let subject = explain::top_down::LlParser { grammar, sets: &sets, table: &table };
        diagnostics.extend(explain::top_down::check(&subject, settings, detail));
        return Some(Analysis { machine: Machine::TopDown(table), sets });
    }
    let options = &settings.tables;
    let tables =
        lr::tables(grammar, &sets, options).map_err(|fault| diagnostics.push(fault)).ok()?;
    let subject = LrParser { grammar, sets: &sets, tables: &tables, options };
    diagnostics.extend(explain::check(&subject, settings, detail));
    Some(Analysis { sets, machine: Machine::BottomUp(tables) })
}

/// Writes the parser, unless there has been an error.
pub(crate) fn emit(
    source: &Source,
    Specification { grammar, settings }: &Specification,
    Analysis { sets, machine }: &Analysis,
    names: &OutputNames,
    diagnostics: &mut Vec<Diagnostic>,
) -> Option<Files> {
    diagnostics.extend(settings.unsupported.first().map(refusal));
    sound(diagnostics)?;
    let machine = match (settings.language, machine) {
        (Language::C, Machine::BottomUp(tables)) => {
            return Some(emit::c::emit(source, grammar, settings, names, tables));
        }
        (Language::C, Machine::TopDown(table)) => {
            return Some(emit::c::emit_top_down(source, grammar, settings, names, sets, table));
        }
        (Language::Rust, Machine::BottomUp(tables)) => emit::rust::Machine::BottomUp(tables),
        (Language::Rust, Machine::TopDown(table)) => emit::rust::Machine::TopDown(sets, table),
    };
    let parser = emit::rust::emit(source, grammar, settings, machine);
    Some(Files { parser: parser.map_err(|faults| diagnostics.extend(faults)).ok()?, header: None })
}

fn refusal(Unsupported { what, span }: &Unsupported) -> Diagnostic {
    let fault = Diagnostic::error(format!("parsegen does not generate {what}"))
        .note("it generates deterministic parsers in C and in Rust; the C also compiles as C++")
        .help("--show, --parse and the conflict reports work on this grammar all the same");
    span.iter().fold(fault, |fault, &span| fault.at(span))
}

fn sound(diagnostics: &[Diagnostic]) -> Option<()> {
    (!diagnostics.iter().any(Diagnostic::is_error)).then_some(())
}
