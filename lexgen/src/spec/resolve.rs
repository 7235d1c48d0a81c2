//! Makes a [`Spec`] of a tree: settles the options, looks up the names and reads the patterns.

use common::choice::Language;
use common::diagnostic::Diagnostics;
use common::index::IdVec;
use common::source::{Source, Span};

use super::declarations::Declarations;
use super::settings::{Presets, Setting};
use super::uses::is_used;
use super::{Action, ActionKind, Block, Rule, ScannerOptions, Spec, UserCode, Uses, rules};
use crate::limits::Limits;
use crate::regex::{Alphabet, Pattern, PatternReader, Regex};
use crate::syntax::{CodePlace, ItemKind, Tree};

/// The specification that `tree` spells. It is incomplete if there are errors in `diagnostics`.
pub(crate) fn resolve(
    source: &Source,
    tree: &Tree,
    presets: &Presets,
    limits: &Limits,
    diagnostics: &mut Diagnostics,
) -> Spec {
    let declared = Declarations::new(source, tree, diagnostics);
    let mut settings = presets.with(&declared.settings, diagnostics);
    name_outputs(&mut settings.options, source.name());
    let mut spec = Spec {
        code: user_code(source, tree, settings.options.language),
        options: settings.options,
        conditions: declared.start_conditions(),
        rules: IdVec::new(),
        actions: IdVec::new(),
        uses: Uses::default(),
    };
    rules::add(source, tree, &declared, &mut spec, limits, diagnostics);
    add_built_in_rules(&mut spec);
    spec.uses = Uses {
        reject: settings.reject.unwrap_or_else(|| is_used(&spec, "REJECT", "reject")),
        more: settings.yymore.unwrap_or_else(|| is_used(&spec, "yymore", "more")),
    };
    spec
}

/// The options that `tree` sets, as far as they are right.
pub(crate) fn options_of(source: &Source, tree: &Tree, presets: &Presets) -> ScannerOptions {
    let ignored = &mut Diagnostics::new();
    presets.with(&Declarations::new(source, tree, ignored).settings, ignored).options
}

/// The one pattern at `span`, under the options and definitions of `tree`. `None` if it is faulty.
pub(crate) fn lone_pattern(
    source: &Source,
    tree: &Tree,
    presets: &Presets,
    limits: &Limits,
    span: Span,
) -> Option<Pattern> {
    let ignored = &mut Diagnostics::new();
    let declared = Declarations::new(source, tree, ignored);
    let dialect = presets.with(&declared.settings, ignored).options.dialect();
    let mut reader = PatternReader::new(source.text(), &declared.definitions, dialect, limits);
    reader.read(span, ignored).ok().map(|(pattern, _)| pattern)
}

/// The code before and after the rules.
fn user_code(source: &Source, tree: &Tree, language: Language) -> UserCode {
    let mut all = UserCode::default();
    for item in &tree.items {
        let ItemKind::Code { place, code } = item.kind else { continue };
        match place {
            CodePlace::Top => all.top.push(Block::at(code, source)),
            // Rust would take some of the comments for documentation, and let others nest.
            CodePlace::Comment if language == Language::Rust => {}
            CodePlace::Prologue | CodePlace::Comment => all.prologue.push(Block::at(code, source)),
            CodePlace::Epilogue => all.epilogue = Some(Block::at(code, source)),
            CodePlace::Rules => {}
        }
    }
    all
}

/// Gives the scanner its usual name if the user gave none. `--header-file` alone follows it.
fn name_outputs(options: &mut ScannerOptions, input: &str) {
    let stem = std::path::Path::new(input).file_stem().and_then(|stem| stem.to_str());
    let usual = match options.language {
        _ if options.stdout => "<stdout>".to_owned(),
        Language::C if options.cplusplus => format!("lex.{}.cc", options.prefix),
        Language::Rust => match stem {
            None | Some("<stdin>") => "lex.yy.rs".to_owned(),
            Some(stem) => format!("{stem}.lex.rs"),
        },
        _ => format!("lex.{}.c", options.prefix),
    };
    options.outfile.get_or_insert(usual);
    if options.header_file.as_deref() == Some(Setting::USUAL_HEADER) {
        options.header_file = Some(format!("lex.{}.h", options.prefix));
    }
}

pub(super) fn add_built_in_rules(spec: &mut Spec) {
    let mut add = |head: Regex, kind| {
        let action = spec.actions.push(Action { kind, following: Vec::new() });
        let rule = spec.rules.push(Rule { pattern: head.into(), action, span: None });
        spec.conditions.iter_mut().for_each(|condition| condition.rules.push(rule));
    };
    add(spec.options.alphabet().any(), ActionKind::Default);
    if spec.options.unicode {
        add(Alphabet::Bytes.any(), ActionKind::InvalidUtf8);
    }
}
