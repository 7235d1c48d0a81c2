//! The stages in their order. Every entry point of the library goes through this module, and
//! nothing here touches a file or the terminal.
//!
//! ```text
//! source -> syntax -> settings, draft -> grammar -> sets -> LR tables or LL(1) table -> code
//!           `------------- read -------------'      `--------- analyse ---------'      emit
//! ```
//!
//! Each step adds to one list of diagnostics, warnings of all categories included, and gives
//! `None` if it cannot go on. [`finish`] then keeps those that the options ask for.

use common::choice::Language;
use common::diagnostic::{Diagnostic, Diagnostics};
use common::source::Source;

use crate::emit::{self, c::Files};
use crate::explain;
use crate::grammar::Grammar;
use crate::notation::{self, Notation};
use crate::options::Options;
use crate::sets::Sets;
use crate::settings::{self, OutputNames, Overrides, Settings, Unsupported};
use crate::syntax::{self, DeclarationKind, Syntax, TextDirective};
use crate::{ll1, lower, lr, typing};

/// All that a file and the options say.
#[derive(Clone, Debug)]
pub(crate) struct Specification {
    pub(crate) grammar: Grammar,
    pub(crate) settings: Settings,
    pub(crate) notation: Notation,
}

/// What the chosen method makes of a grammar.
pub(crate) struct Analysis {
    pub(crate) sets: Sets,
    pub(crate) tables: ParseTables,
}

pub(crate) enum ParseTables {
    BottomUp(lr::Tables),
    TopDown(ll1::Table),
}

/// A grammar that has been through every check, though it may have failed some.
pub(crate) struct CheckedGrammar {
    pub(crate) specification: Specification,
    pub(crate) analysis: Analysis,
    /// Present for a `.y` file in Rust whose types are in order.
    rust_typing: Option<typing::rust::Typing>,
}

/// Reads a file in any notation. Those of textbooks take all their settings from the options.
pub(crate) fn read(
    source: &Source,
    options: &Options,
    diagnostics: &mut Diagnostics,
) -> Option<Specification> {
    let mut found = Vec::new();
    let specification = read_notation(source, options, &mut found);
    // Hidden warnings go at once, so that they do not use up the room for the others.
    let warnings = &options.overrides.initial.warnings;
    diagnostics.extend(found.into_iter().filter(|one| warnings.shows(one)));
    diagnostics.ok(options.cancel_token().check())?;
    specification
}

fn read_notation(
    source: &Source,
    options: &Options,
    diagnostics: &mut Vec<Diagnostic>,
) -> Option<Specification> {
    let overrides = &options.overrides;
    let notation = options.notation.unwrap_or_else(|| Notation::of(source));
    let grammar = match notation {
        Notation::Bison => {
            let specification = read_bison(source, overrides, diagnostics);
            diagnostics.sort_by_key(Diagnostic::span);
            return specification;
        }
        Notation::Bnf => notation::read_bnf(source, diagnostics)?,
        Notation::Ebnf => notation::read_ebnf(source, options.max_nesting, diagnostics)?,
    };
    let settings = settings::resolve(source, &Syntax::default(), overrides, diagnostics);
    stop_on_error(diagnostics).map(|()| Specification { grammar, settings, notation })
}

fn read_bison(
    source: &Source,
    overrides: &Overrides,
    diagnostics: &mut Vec<Diagnostic>,
) -> Option<Specification> {
    let syntax = parse(source, overrides, diagnostics);
    stop_on_error(diagnostics)?;
    let mut settings = settings::resolve(source, &syntax, overrides, diagnostics);
    let draft = lower::lower(source, &syntax, &mut settings, diagnostics);
    stop_on_error(diagnostics)?;
    let grammar = Grammar::new(draft).map_err(|fault| diagnostics.push(fault)).ok()?;
    Some(Specification { grammar, settings, notation: Notation::Bison })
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

/// Builds the sets, and the tables of the chosen method. Conflicts are not reported.
pub(crate) fn analyse(
    specification: &Specification,
    diagnostics: &mut Diagnostics,
) -> Option<Analysis> {
    let sets = Sets::new(&specification.grammar);
    let tables = if specification.settings.top_down {
        ParseTables::TopDown(ll1::Table::new(&specification.grammar, &sets))
    } else {
        ParseTables::BottomUp(lr_tables(specification, &sets, diagnostics)?)
    };
    Some(Analysis { sets, tables })
}

/// Builds the LR tables, which for an LL(1) grammar are those of LALR(1).
pub(crate) fn lr_tables(
    Specification { grammar, settings, .. }: &Specification,
    sets: &Sets,
    diagnostics: &mut Diagnostics,
) -> Option<lr::Tables> {
    diagnostics.ok(lr::tables(grammar, sets, &settings.tables))
}

/// Reads and analyses a file, and reports all that is wrong with it. There is a result whenever
/// there are tables, so that reports can show the cause of an error.
pub(crate) fn check(
    source: &Source,
    options: &Options,
    diagnostics: &mut Diagnostics,
) -> Option<CheckedGrammar> {
    let specification = read(source, options, diagnostics)?;
    let Specification { grammar, settings, notation } = &specification;
    diagnostics.extend(explain::grammar_warnings(grammar, settings));
    let mut faults = Vec::new();
    let is_rust = *notation == Notation::Bison && settings.language == Language::Rust;
    let rust_typing =
        is_rust.then(|| typing::rust::check(grammar, settings, &mut faults)).flatten();
    diagnostics.extend(faults);
    let analysis = analyse(&specification, diagnostics)?;
    let (sets, detail) = (&analysis.sets, options.conflict_detail());
    let file = grammar_file(source, options, &specification);
    diagnostics.extend(match &analysis.tables {
        ParseTables::TopDown(table) => {
            let parser = explain::top_down::LlParser { grammar, sets, table };
            explain::top_down::check(&parser, &file, settings, detail)
        }
        ParseTables::BottomUp(tables) => {
            let parser = explain::LrParser { grammar, sets, tables, options: &settings.tables };
            explain::check(&parser, &file, settings, detail)
        }
    });
    diagnostics.ok(options.cancel_token().check())?;
    if *notation == Notation::Bison && !options.accept_unsupported {
        diagnostics.extend(settings.unsupported.first().map(refusal));
    }
    Some(CheckedGrammar { specification, analysis, rust_typing })
}

/// The file of `specification`, for cures to be written into and read back.
pub(crate) fn grammar_file<'a>(
    source: &'a Source,
    options: &'a Options,
    Specification { settings, notation, .. }: &Specification,
) -> explain::GrammarFile<'a> {
    let read_again = |edited: &Source| {
        let Specification { grammar, settings, notation } =
            read(edited, options, &mut Diagnostics::new())?;
        let is_rust = notation == Notation::Bison && settings.language == Language::Rust;
        let is_typed = !is_rust || typing::rust::check(&grammar, &settings, &mut vec![]).is_some();
        is_typed.then_some((grammar, settings))
    };
    explain::GrammarFile::new(source, *notation, settings.language, Box::new(read_again))
}

/// Writes the parser, unless there has been an error.
pub(crate) fn emit(
    source: &Source,
    checked: &CheckedGrammar,
    names: &OutputNames,
    diagnostics: &mut Diagnostics,
) -> Option<Files> {
    let Specification { grammar, settings, .. } = &checked.specification;
    let Analysis { sets, tables } = &checked.analysis;
    settings.warnings.apply(diagnostics);
    diagnostics.stop_on_error()?;
    let machine = match (settings.language, tables) {
        (Language::C, ParseTables::BottomUp(tables)) => {
            return Some(emit::c::emit(source, grammar, settings, names, tables));
        }
        (Language::C, ParseTables::TopDown(table)) => {
            return Some(emit::c::emit_top_down(source, grammar, settings, names, sets, table));
        }
        (Language::Rust, ParseTables::BottomUp(tables)) => emit::rust::Machine::BottomUp(tables),
        (Language::Rust, ParseTables::TopDown(table)) => emit::rust::Machine::TopDown(sets, table),
    };
    let typing = checked.rust_typing.as_ref()?;
    let parser = emit::rust::emit(source, grammar, settings, typing, machine);
    Some(Files { parser, header: None })
}

/// The last step of every entry point: drops the warnings that are switched off, and makes errors
/// of those that are fatal.
pub(crate) fn finish(options: &Options, mut diagnostics: Diagnostics) -> Vec<Diagnostic> {
    options.overrides.initial.warnings.apply(&mut diagnostics);
    diagnostics.finish()
}

fn refusal(Unsupported { what, span }: &Unsupported) -> Diagnostic {
    let fault = Diagnostic::error(format!("parsegen does not generate {what}"))
        .note("it generates deterministic parsers in C and in Rust; the C also compiles as C++")
        .help("--show, --parse and the conflict reports work on this grammar all the same");
    span.iter().fold(fault, |fault, &span| fault.at(span))
}

fn stop_on_error(diagnostics: &[Diagnostic]) -> Option<()> {
    (!diagnostics.iter().any(Diagnostic::is_error)).then_some(())
}
