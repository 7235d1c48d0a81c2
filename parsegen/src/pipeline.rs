//! The stages in their order. Every entry point of the library goes through this module, and
//! nothing here touches a file or the terminal.
//!
//! ```text
//! source -> syntax -> resolve -> expand -> typing -> grammar -> sets -> tables -> code
//!           `---------------------- read -------------------'   `- analyse --'    emit
//! ```
//!
//! Each step adds to one list of diagnostics, and gives `None` if it cannot go on. [`finish`] then
//! keeps those that the options ask for.

use common::choice::{Language, Style};
use common::diagnostic::{Diagnostic, Diagnostics};
use common::embedded;
use common::source::Source;

use crate::emit::{self, c::Files};
use crate::explain;
use crate::grammar::{Grammar, RuleId, SemanticAction};
use crate::notation::{self, Notation};
use crate::options::Options;
use crate::resolve::{self, Resolved};
use crate::sets::Sets;
use crate::settings::{self, OutputNames, Settings, Unsupported};
use crate::syntax::{self, Syntax};
use crate::{expand, ll1, lr, typing};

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

/// Reads a file in any notation. Gives nothing after an error.
pub(crate) fn read(
    source: &Source,
    options: &Options,
    diagnostics: &mut Diagnostics,
) -> Option<Specification> {
    let notation = notation(source, options);
    let outcome = if notation == Notation::Bison {
        let outcome = read_bison(source, options, diagnostics);
        diagnostics.sort_by_key(Diagnostic::span);
        outcome
    } else {
        read_textbook(source, notation, options, diagnostics)
    };
    diagnostics.ok(options.cancel_token().check())?;
    let (mut grammar, mut settings) = outcome?;
    if settings.language != Language::Rust
        && grammar
            .draft
            .rules
            .iter()
            .filter_map(|rule| rule.action.as_ref())
            .any(leaves_conditional_open)
    {
        // Direct code would lose the labels of the rules that the preprocessor leaves out.
        settings.style = Style::Table;
    }
    if let Some(name) = &options.start {
        grammar.start_rule = diagnostics.ok(start_rule(&grammar, name))?;
    }
    if settings.glr && settings.class.is_some() && grammar.starts().len() > 1 {
        let what = "GLR parsers in C++ with several start symbols".to_owned();
        settings.unsupported.push(Unsupported { what, span: None });
    }
    if options.textbook {
        notation::as_in_textbooks(&mut grammar);
    }
    Some(Specification { grammar, settings, notation })
}

fn leaves_conditional_open(action: &SemanticAction) -> bool {
    !embedded::closes_its_conditionals(&action.expand(|_| String::new()))
}

fn start_rule(grammar: &Grammar, name: &str) -> Result<RuleId, Diagnostic> {
    let chosen = grammar.starts().find(|start| grammar.name(start.symbol) == name);
    chosen.map(|start| start.rule).ok_or_else(|| {
        let names: Vec<&str> = grammar.starts().map(|start| grammar.name(start.symbol)).collect();
        Diagnostic::error(format!("{name} is not a start symbol")).label(
            grammar.rules[RuleId::ACCEPT].span,
            format!("the grammar has {}", names.join(", ")),
        )
    })
}

pub(crate) fn notation(source: &Source, options: &Options) -> Notation {
    options.notation.unwrap_or_else(|| Notation::of(source))
}

/// Reads a Bison file as far as any text can be read: to its tree, its settings and its names.
pub(crate) fn resolve(
    source: &Source,
    options: &Options,
    diagnostics: &mut Diagnostics,
) -> (Syntax, Settings, Resolved) {
    let (text, overrides) = (source.text(), &options.overrides);
    let syntax = match &overrides.language {
        Some(name) => {
            syntax::parse(text, Language::from_name(name).unwrap_or_default(), diagnostics)
        }
        None => syntax::parse_as_declared(text, diagnostics),
    };
    diagnostics.extend(syntax.posix_warnings().filter(|one| overrides.initial.warnings.shows(one)));
    let mut faults = Vec::new();
    let settings = settings::combine(source, &syntax, overrides, &mut faults);
    // Without a declaration such as `%language`, those that depend on it would seem wrong.
    diagnostics.extend(faults.into_iter().filter(|_| !syntax.has_broken_declaration));
    let resolved = resolve::resolve(source, &syntax, &settings, diagnostics);
    (syntax, settings, resolved)
}

fn read_bison(
    source: &Source,
    options: &Options,
    diagnostics: &mut Diagnostics,
) -> Option<(Grammar, Settings)> {
    let (syntax, settings, resolved) = resolve(source, options, diagnostics);
    if syntax.has_errors {
        return None;
    }
    let expanded = expand::expand(source, &resolved, &settings, options.max_symbols, diagnostics)?;
    let draft = typing::check(source, &resolved, expanded, &settings, diagnostics);
    diagnostics.stop_on_error()?;
    Some((diagnostics.ok(Grammar::new(draft))?, resolved.implied.added_to(settings)))
}

/// A textbook's grammar takes all its settings from the options.
fn read_textbook(
    source: &Source,
    notation: Notation,
    options: &Options,
    diagnostics: &mut Diagnostics,
) -> Option<(Grammar, Settings)> {
    let mut found = Vec::new();
    let grammar = match notation {
        Notation::Ebnf => notation::read_ebnf(source, options.reading(), &mut found),
        _ => notation::read_bnf(source, options.reading(), &mut found),
    };
    let settings = settings::combine(source, &Syntax::default(), &options.overrides, &mut found);
    diagnostics.extend(found);
    diagnostics.stop_on_error()?;
    Some((grammar?, settings))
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
    if *notation == Notation::Bison {
        faults = typing::editing::check(grammar, settings);
    }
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
    if grammar.is_textbook {
        diagnostics
            .push(Diagnostic::error("--textbook is for views and reports, and makes no parser"));
    }
    settings.warnings.apply(diagnostics);
    diagnostics.stop_on_error()?;
    let made_from = match (settings.language, tables) {
        (Language::Rust, ParseTables::BottomUp(tables)) => {
            emit::rust::MadeFrom::BottomUp(sets, tables)
        }
        (Language::Rust, ParseTables::TopDown(table)) => emit::rust::MadeFrom::TopDown(sets, table),
        (_, ParseTables::BottomUp(tables)) => {
            return Some(match &settings.class {
                Some(class) if settings.glr => {
                    emit::c::emit_glr_class(source, grammar, (settings, class), names, tables)
                }
                Some(class) => {
                    emit::c::emit_class(source, grammar, (settings, class), names, tables)
                }
                None if settings.glr => emit::c::emit_glr(source, grammar, settings, names, tables),
                None => emit::c::emit(source, grammar, settings, names, tables),
            });
        }
        (_, ParseTables::TopDown(table)) => {
            return Some(emit::c::emit_top_down(source, grammar, settings, names, sets, table));
        }
    };
    let typing = checked.rust_typing.as_ref()?;
    let parser = emit::rust::emit(source, grammar, settings, typing, made_from);
    Some(Files { parser, ..Files::default() })
}

/// The last step of every entry point: drops the warnings that are switched off, and makes errors
/// of those that are fatal.
pub(crate) fn finish(options: &Options, mut diagnostics: Diagnostics) -> Vec<Diagnostic> {
    options.overrides.initial.warnings.apply(&mut diagnostics);
    diagnostics.finish()
}

fn refusal(Unsupported { what, span }: &Unsupported) -> Diagnostic {
    let fault = Diagnostic::error(format!("parsegen does not generate {what}"))
        .note(
            "it generates LR parsers in C, C++ and Rust, LL(1) in C and Rust, and GLR in C and C++",
        )
        .help("--show, --parse and the conflict reports work on this grammar all the same");
    span.iter().fold(fault, |fault, &span| fault.at(span))
}
