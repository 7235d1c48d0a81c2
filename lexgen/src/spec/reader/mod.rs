//! Reads a `.l` file: definitions, `%%`, rules, and after another `%%` the user's code.
//!
//! The format goes by lines, and what a line is shows at its start. After a fault, reading goes on
//! with the next line or rule, so that one run reports them all.

mod actions;
mod definitions;
mod lines;
mod patterns;
mod rules;

use common::choice::Language;
use common::diagnostic::Diagnostic;
use common::embedded::{self, PieceKind};
use common::index::IdVec;
use common::source::{Source, Span};

use super::{
    Action, ActionKind, Block, Condition, ConditionId, Options, Rule, Settings, Spec, UserCode,
    Uses,
};
use crate::findings::Findings;
use crate::pipeline::Request;
use crate::regex::{Alphabet, Regex};
use lines::Lines;

/// The specification in `source`. It is incomplete if `findings` gets an error.
pub(crate) fn read(source: &Source, request: &Request, findings: &mut Findings) -> Spec {
    if request.lone_patterns {
        return patterns::read(source, request, findings);
    }
    let mut settings = Settings::default();
    settings.options.defines.clone_from(&request.defines);
    for setting in request.defaults.iter().chain(&request.overrides) {
        settings.apply(setting).unwrap_or_else(|fault| findings.error(fault));
    }
    let mut lines = Lines::new(source.text());
    let head = definitions::read(&mut lines, &mut settings, findings);
    for setting in &request.overrides {
        settings.apply(setting).unwrap_or_else(|fault| findings.error(fault));
    }
    settings.resolve(findings);
    name_outputs(&mut settings.options, source.name());

    let mut prologue = head.prologue.clone();
    // Rust would take some of the comments for documentation, and let others nest.
    if settings.options.language == Language::C {
        prologue.extend_from_slice(&head.comments);
        prologue.sort_by_key(|block| block.span);
    }
    let mut spec = Spec {
        options: settings.options,
        conditions: head
            .conditions
            .iter()
            .map(|(name, &(_, span))| condition(name, span))
            .collect(),
        rules: IdVec::new(),
        actions: IdVec::new(),
        code: UserCode { top: head.top.clone(), prologue, ..Default::default() },
        uses: Uses::default(),
    };
    if head.is_closed {
        rules::read(&mut lines, &head, &mut spec, &request.limits, findings);
    } else if !findings.has_errors() {
        findings.error(missing_rules(source));
    }
    add_built_in_rules(&mut spec);
    spec.uses = Uses {
        reject: settings.reject.unwrap_or_else(|| is_used(&spec, "REJECT", "reject")),
        more: settings.yymore.unwrap_or_else(|| is_used(&spec, "yymore", "more")),
    };
    spec
}

/// Renumbers the lines of `source` as the `#line`s among its definitions say.
#[cfg(feature = "cli")]
pub(crate) fn follow_line_markers(source: &mut Source) {
    let (mut settings, mut findings) = Default::default();
    let head = definitions::read(&mut Lines::new(source.text()), &mut settings, &mut findings);
    for (offset, number, file) in head.markers {
        source.renumber(offset, number, file);
    }
}

/// Whether `byte` can stand in the name of a definition, after the first place.
pub(crate) fn is_name_byte(byte: &u8) -> bool {
    byte.is_ascii_alphanumeric() || matches!(byte, b'_' | b'-')
}

fn condition(name: &str, span: Option<Span>) -> Condition {
    Condition { name: name.to_owned(), rules: Vec::new(), at_end: None, span }
}

fn missing_rules(source: &Source) -> Diagnostic {
    let end = source.text().len() - 1;
    Diagnostic::error("the file ends before its rules")
        .label(end..end, "expected a line `%%`")
        .help("a specification has definitions, a line `%%`, and then rules")
}

/// Gives the scanner its usual name if the user gave none. `--header-file` alone follows it.
fn name_outputs(options: &mut Options, input: &str) {
    let stem = std::path::Path::new(input).file_stem().and_then(|stem| stem.to_str());
    let usual = match options.language {
        _ if options.stdout => "<stdout>".to_owned(),
        Language::C if options.cplusplus => format!("lex.{}.cc", options.prefix),
        Language::C => format!("lex.{}.c", options.prefix),
        Language::Rust => match stem {
            None | Some("<stdin>") => "lex.yy.rs".to_owned(),
            Some(stem) => format!("{stem}.lex.rs"),
        },
    };
    options.outfile.get_or_insert(usual);
    if options.header_file.as_deref() == Some(Request::USUAL_HEADER) {
        options.header_file = Some(format!("lex.{}.h", options.prefix));
    }
}

fn add_built_in_rules(spec: &mut Spec) {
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

/// Whether the code names a C macro, or calls a method of a Rust scanner.
fn is_used(spec: &Spec, c_macro: &str, method: &str) -> bool {
    let actions = spec.actions.iter().flat_map(|action| {
        let code = if let ActionKind::Code(block) = &action.kind { Some(block) } else { None };
        code.into_iter().chain(&action.following)
    });
    let mut in_rules = actions.chain(&spec.code.entry);
    let mut elsewhere = spec.code.top.iter().chain(&spec.code.prologue);
    match spec.options.language {
        Language::C => {
            in_rules.any(|block| expands(block, c_macro, |_| true))
                || elsewhere
                    .any(|block| expands(block, c_macro, |line| line.starts_with(&["#", "define"])))
        }
        Language::Rust => {
            in_rules.chain(elsewhere).chain(&spec.code.epilogue).any(|block| calls(block, method))
        }
    }
}

/// Whether the preprocessor would expand `name` in `block`, on a line whose first words `count`.
fn expands(block: &Block, name: &str, count: fn(&[&str]) -> bool) -> bool {
    if !block.text.contains(name) {
        return false;
    }
    let mut line: Vec<&str> = Vec::new();
    embedded::pieces(&block.text, Language::C).any(|piece| {
        let is_subject = matches!(line[..], ["#", _] | [.., "defined"] | [.., "defined", "("]);
        let found = piece.text == name && !is_subject && count(&line);
        match piece.kind {
            PieceKind::Space if piece.text == "\n" && line.pop() != Some("\\") => line.clear(),
            PieceKind::Space | PieceKind::Comment => {}
            _ => line.push(piece.text),
        }
        found
    })
}

fn calls(block: &Block, method: &str) -> bool {
    let pieces = embedded::pieces(&block.text, Language::Rust);
    let code = pieces.filter(|piece| !matches!(piece.kind, PieceKind::Space | PieceKind::Comment));
    let words: Vec<&str> = code.map(|piece| piece.text).collect();
    words.windows(4).any(|call| call == [".", method, "(", ")"])
}

/// The start conditions, by name.
type Conditions<'a> = indexmap::IndexMap<&'a str, (Scope, Option<Span>)>;

/// Which rules hold in a start condition.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Scope {
    /// `%s`: those that name it, and those that name none.
    Inclusive,
    /// `%x`: only those that name it.
    Exclusive,
}

fn condition_named(conditions: &Conditions, name: &str) -> Option<ConditionId> {
    conditions.get_index_of(name).map(ConditionId::new)
}
