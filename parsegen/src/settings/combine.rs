//! Joins the directives of a file and the flags of the command line into [`Settings`].

use std::path::PathBuf;

use common::choice::{Language, Style};
use common::diagnostic::Diagnostic;
use common::embedded::{self, PieceKind};
use common::source::{Source, Span};
use indexmap::IndexMap;

use super::{
    BISON_VERSION, ClassSettings, CodeBlock, Definition, ErrorMessages, Method, Parameter,
    PushPull, Settings, Unsupported, ValueType,
};
use crate::syntax::{
    Declaration, DeclarationKind, Receiver, Switch, Syntax, TextDirective, Value, Word,
};

/// What the command line says.
#[derive(Clone, Debug, Default)]
pub(crate) struct Overrides {
    /// The flags that the file can add to, or replace: `-y`, `-t`, `-p`, `-o` and so on.
    pub(crate) initial: Settings,
    /// `-D`. The file must not contradict these.
    pub(crate) definitions: Vec<Definition>,
    /// `-F`. These win over the file, as do all that follow.
    pub(crate) forced_definitions: Vec<Definition>,
    pub(crate) language: Option<String>,
    pub(crate) skeleton: Option<String>,
    pub(crate) style: Option<Style>,
    pub(crate) method: Option<Method>,
    /// An error for each word that names no warning.
    pub(crate) unknown_warnings: Vec<Diagnostic>,
}

/// The settings for `syntax`, which can be relied on only if no error was added to `diagnostics`.
pub(crate) fn combine(
    source: &Source,
    syntax: &Syntax,
    overrides: &Overrides,
    diagnostics: &mut Vec<Diagnostic>,
) -> Settings {
    diagnostics.extend(overrides.unknown_warnings.iter().cloned());
    let (settings, definitions) = (overrides.initial.clone(), IndexMap::new());
    let mut combiner = Combiner { source, settings, definitions, diagnostics };
    combiner.choose_target(syntax, overrides);
    combiner.define_anew(&overrides.definitions);
    for declaration in &syntax.declarations {
        let outcome = combiner.declaration(declaration, overrides);
        combiner.diagnostics.extend(outcome.err());
    }
    combiner.define_anew(&overrides.forced_definitions);
    combiner.settings.code.epilogue = syntax.epilogue.map(|span| combiner.block(span, 0));

    let Combiner { mut settings, definitions, .. } = combiner;
    definitions.values().for_each(|definition| definition.apply(&mut settings, diagnostics));
    let detailed =
        matches!(settings.error_messages, ErrorMessages::Detailed | ErrorMessages::Custom);
    let incompatible = [
        (
            "api.prefix",
            settings.name_prefix.is_some(),
            "api.prefix cannot be used with %name-prefix or -p",
        ),
        (
            "parse.error",
            settings.token_table && detailed,
            "this parse.error cannot be used with %token-table or -k",
        ),
        (
            "api.value.type",
            settings.yacc && matches!(settings.value_type, ValueType::Union),
            "api.value.type union cannot be used with %yacc or -y",
        ),
        (
            "api.token.constructor",
            settings.class.as_ref().is_some_and(|class| class.token_constructor)
                && !matches!(settings.value_type, ValueType::Variant),
            "api.token.constructor needs `%define api.value.type variant`",
        ),
    ];
    for (variable, _, message) in incompatible.into_iter().filter(|&(_, is_met, _)| is_met) {
        diagnostics
            .extend(definitions.get(variable).map(|one| one.placed(Diagnostic::error(message))));
    }
    settings.style = overrides.style.unwrap_or(settings.style);
    overrides.method.into_iter().for_each(|method| settings.set_method(method));
    settings.splits = settings.glr
        && switch_place(syntax, Switch::NondeterministicParser).or(glr_directive(syntax)).is_some();
    let place = |variable| definitions.get(variable).and_then(|it| it.span);
    let not_with_glr = [
        (settings.language == Language::Rust, "GLR parsers in Rust", glr_directive(syntax)),
        (settings.top_down, "LL(1) parsers that split", glr_directive(syntax)),
        (settings.push_pull != PushPull::Pull, "GLR push parsers", place("api.push-pull")),
        (
            settings.lookahead_correction,
            "GLR parsers that correct the lookahead",
            place("parse.lac"),
        ),
    ];
    for (_, what, span) in not_with_glr.into_iter().filter(|it| it.0 && settings.glr) {
        settings.unsupported.push(Unsupported { what: what.to_owned(), span });
    }
    if settings.class.is_some() {
        settings.symbol_prefix.get_or_insert_with(|| "S_".to_owned());
        let span = place("lr.type");
        let top_down = Unsupported { what: "LL(1) parsers as C++ classes".to_owned(), span };
        settings.unsupported.extend(settings.top_down.then_some(top_down));
    }
    settings
}

/// Where `%glr-parser` is.
fn glr_directive(syntax: &Syntax) -> Option<Span> {
    switch_place(syntax, Switch::GlrParser)
}

fn switch_place(syntax: &Syntax, wanted: Switch) -> Option<Span> {
    let is_it =
        |it: &&Declaration| matches!(it.kind, DeclarationKind::Switch(own) if own == wanted);
    syntax.declarations.iter().find(is_it).map(|it| it.span)
}

struct Combiner<'a> {
    source: &'a Source,
    settings: Settings,
    definitions: IndexMap<String, Definition>,
    diagnostics: &'a mut Vec<Diagnostic>,
}

impl Combiner<'_> {
    /// Settles the language and the skeleton, on which the meaning of other directives depends.
    fn choose_target(&mut self, syntax: &Syntax, overrides: &Overrides) {
        let chosen = |flag: &Option<String>, wanted| {
            let in_file = syntax.declarations.iter().find_map(|one| match &one.kind {
                DeclarationKind::Text(directive, Word { text, span }) if *directive == wanted => {
                    Some((text.clone(), Some(*span)))
                }
                _ => None,
            });
            flag.clone().map(|text| (text, None)).or(in_file)
        };
        let mut refuse = |what, span| self.settings.unsupported.push(Unsupported { what, span });
        if let Some((name, span)) = chosen(&overrides.language, TextDirective::Language) {
            match (Language::from_name(&name), name.to_uppercase().as_str()) {
                (Some(language), _) => self.settings.language = language,
                (None, "C++") => {
                    self.settings.files.is_cxx = true;
                    self.settings.class = Some(ClassSettings::default());
                }
                (None, "JAVA") => refuse("Java parsers".to_owned(), span),
                (None, "D") => refuse("D parsers".to_owned(), span),
                (None, _) => {
                    let fault = Diagnostic::error(format!("unknown language `{name}`"));
                    let fault = span.into_iter().fold(fault, Diagnostic::at);
                    self.diagnostics.push(fault.help("the languages are C, C++ and Rust"));
                }
            }
        }
        self.settings.glr = glr_directive(syntax).is_some();
        if let Some((name, span)) = chosen(&overrides.skeleton, TextDirective::Skeleton) {
            self.settings.glr = name.starts_with("glr");
            let is_class = name.ends_with(".cc") && self.settings.language == Language::C;
            self.settings.class = is_class
                .then(|| ClassSettings { is_glr2: name == "glr2.cc", ..ClassSettings::default() });
            match name.as_str() {
                "yacc.c" | "glr.c" => {}
                "lalr1.cc" | "glr.cc" | "glr2.cc" if is_class => {}
                "lalr1.cc" | "glr.cc" | "glr2.cc" => {
                    refuse("C++ classes with actions in Rust".to_owned(), span)
                }
                "lalr1.java" => refuse("Java parsers".to_owned(), span),
                "lalr1.d" => refuse("D parsers".to_owned(), span),
                _ => refuse(format!("custom skeletons such as {name}"), span),
            }
        }
    }

    fn declaration(&mut self, one: &Declaration, overrides: &Overrides) -> Result<(), Diagnostic> {
        let span = one.span;
        if self.settings.language == Language::Rust {
            self.diagnostics.extend(warning_in_rust(&one.kind).map(|warning| warning.at(span)));
        }
        match &one.kind {
            DeclarationKind::Prologue(code) => {
                let block = self.block(*code, 2);
                match self.settings.value_type {
                    ValueType::UnionDirective(_) => self.settings.code.post_prologue.push(block),
                    _ => self.settings.code.prologue.push(block),
                }
            }
            DeclarationKind::Code(qualifier, code) => self.code(qualifier.as_ref(), *code)?,
            DeclarationKind::Union(name, code) => {
                let members = self.block(*code, 1);
                match &mut self.settings.value_type {
                    ValueType::UnionDirective(all) => all.push(members),
                    other => *other = ValueType::UnionDirective(vec![members]),
                }
                if let Some(Word { text, span }) = name {
                    self.define_keyword("api.value.union.name", text, *span)?;
                }
            }
            DeclarationKind::Parameters(receiver, blocks) => {
                blocks.iter().try_for_each(|&code| self.parameter(*receiver, code))?;
            }
            DeclarationKind::Define(name, value) => {
                let definition =
                    Definition { name: name.text.clone(), value: value.clone(), span: Some(span) };
                let definition = definition.modernised(Some(name.span), self.diagnostics);
                if overrides.forced_definitions.iter().all(|one| one.name != definition.name) {
                    self.define(definition)?;
                }
            }
            DeclarationKind::Expect(count) => {
                self.settings.expected_shift_reduce = Some((*count, span))
            }
            DeclarationKind::ExpectReduceReduce(count) => {
                self.settings.expected_reduce_reduce = Some((*count, span));
            }
            DeclarationKind::Switch(switch) => self.switch(*switch, span)?,
            DeclarationKind::Text(directive, word) => self.text(*directive, word)?,
            DeclarationKind::InitialAction(_)
            | DeclarationKind::Handler(..)
            | DeclarationKind::Captions(_)
            | DeclarationKind::Trivia(_)
            | DeclarationKind::Symbols(..)
            | DeclarationKind::Start(_) => {}
        }
        Ok(())
    }

    fn switch(&mut self, switch: Switch, span: Span) -> Result<(), Diagnostic> {
        let settings = &mut self.settings;
        match switch {
            Switch::Debug => settings.trace = true,
            Switch::FixedOutputFiles => settings.files.output = Some("y.tab.c".into()),
            Switch::Header => settings.files.header = true,
            Switch::Locations => settings.locations = true,
            Switch::NoLines => settings.no_lines = true,
            Switch::TokenTable => settings.token_table = true,
            Switch::Verbose => settings.files.report = true,
            Switch::Yacc => settings.yacc = true,
            Switch::ErrorVerbose => self.define_keyword("parse.error", "verbose", span)?,
            Switch::PureParser if self.definitions.contains_key("api.pure") => {}
            Switch::PureParser => self.define_keyword("api.pure", "", span)?,
            Switch::DefaultPrecedence
            | Switch::NoDefaultPrecedence
            | Switch::GlrParser
            | Switch::NondeterministicParser => {}
        }
        Ok(())
    }

    fn text(&mut self, directive: TextDirective, word: &Word) -> Result<(), Diagnostic> {
        let (files, path) = (&mut self.settings.files, Some(PathBuf::from(&word.text)));
        match directive {
            TextDirective::FilePrefix => files.prefix = path,
            TextDirective::Header => (files.header, files.header_name) = (true, path),
            TextDirective::Output => files.output = path,
            TextDirective::NamePrefix => self.settings.name_prefix = Some(word.text.clone()),
            TextDirective::Require => {
                let version = required_version(word)?;
                if let Some(class) = &mut self.settings.class {
                    class.omits_old_files |= version[..] >= [3, 2][..];
                }
            }
            TextDirective::Language | TextDirective::Skeleton => {}
        }
        Ok(())
    }

    fn code(&mut self, qualifier: Option<&Word>, code: Span) -> Result<(), Diagnostic> {
        let block = self.block(code, 1);
        let code = &mut self.settings.code;
        let Some(Word { text, span }) = qualifier else {
            code.unqualified.push(block);
            return Ok(());
        };
        match text.as_str() {
            "top" => code.top.push(block),
            "requires" => code.requires.push(block),
            "provides" => code.provides.push(block),
            "pre-printer" if self.settings.language == Language::C => code.pre_printer.push(block),
            "post-printer" if self.settings.language == Language::C => {
                code.post_printer.push(block)
            }
            _ if !self.settings.unsupported.is_empty() => {}
            _ => {
                return Err(Diagnostic::error(format!("%code qualifier {text} is not used"))
                    .at(*span)
                    .help("the qualifiers are top, requires and provides"));
            }
        }
        Ok(())
    }

    fn parameter(&mut self, receiver: Receiver, code: Span) -> Result<(), Diagnostic> {
        let mut declaration = self.block(code, 1);
        let language = self.settings.language;
        let mut pieces = embedded::pieces(self.source.slice(declaration.span), language);
        let is_name = |piece: &embedded::Piece| {
            piece.kind == PieceKind::Word && !piece.text.starts_with(|c: char| c.is_ascii_digit())
        };
        let (name, example) = match language {
            Language::Rust => {
                let name =
                    pieces.by_ref().take_while(|piece| piece.text != ":").filter(is_name).last();
                (
                    name.filter(|_| pieces.next().is_some_and(|p| p.text != ":")),
                    "{count: &mut usize}",
                )
            }
            _ => (pieces.filter(is_name).last(), "{int *count}"),
        };
        let name = name.map(|piece| piece.text.to_owned()).ok_or_else(|| {
            let fault = Diagnostic::error("this parameter has no name").at(code);
            fault.help(format!("declare it as in `{example}`"))
        })?;
        // The text goes into the middle of a line, where a `//` comment would hide the rest.
        let pieces = embedded::pieces(self.source.slice(declaration.span), language);
        let text: String = pieces
            .map(|piece| if piece.kind == PieceKind::Comment { " " } else { piece.text })
            .collect();
        declaration.text = text.trim().to_owned();
        let parameter = Parameter { declaration, name };
        if receiver != Receiver::Scanner {
            self.settings.parse_parameters.push(parameter.clone());
        }
        if receiver != Receiver::Parser {
            self.settings.lex_parameters.push(parameter);
        }
        Ok(())
    }

    /// The code at `span`, less a delimiter of `width` bytes at each end.
    fn block(&self, span: Span, width: u32) -> CodeBlock {
        let span = Span { start: span.start + width, end: span.end - width };
        CodeBlock { text: self.source.slice(span).to_owned(), span }
    }

    /// Enters definitions of the command line, where the last one wins.
    fn define_anew(&mut self, definitions: &[Definition]) {
        for definition in definitions {
            let definition = definition.clone().modernised(None, self.diagnostics);
            self.definitions.insert(definition.name.clone(), definition);
        }
    }

    fn define_keyword(&mut self, name: &str, value: &str, span: Span) -> Result<(), Diagnostic> {
        let value = Value { text: value.to_owned(), span, ..Value::default() };
        self.define(Definition { name: name.to_owned(), value, span: Some(span) })
    }

    /// To repeat a definition is only worth a warning; to contradict one is an error.
    fn define(&mut self, definition: Definition) -> Result<(), Diagnostic> {
        let Some(first) = self.definitions.get(&definition.name) else {
            self.definitions.insert(definition.name.clone(), definition);
            return Ok(());
        };
        let message = format!("%define variable {} redefined", definition.name);
        let fault = definition.placed(if first.value.text == definition.value.text {
            let warning = Diagnostic::warning(message).category("other");
            definition.span.into_iter().fold(warning, |one, span| one.fix(span, ""))
        } else {
            Diagnostic::error(message)
        });
        Err(match first.span {
            Some(span) => fault.label(span, "first defined here"),
            None => first.placed(fault).help("-F overrides the file, where -D must agree with it"),
        })
    }
}

/// The warning for a directive that means nothing to a Rust parser.
fn warning_in_rust(directive: &DeclarationKind) -> Option<Diagnostic> {
    use super::variables::{NO_HEADER, NO_PREFIX, ignored_in_rust};
    let (what, instead) = match directive {
        DeclarationKind::Switch(Switch::Header)
        | DeclarationKind::Text(TextDirective::Header, _) => ("%header", NO_HEADER),
        DeclarationKind::Text(TextDirective::NamePrefix, _) => ("%name-prefix", NO_PREFIX),
        _ => return None,
    };
    Some(ignored_in_rust(what, instead))
}

/// How the error for a `%require` that is too new begins.
const REQUIRES_NEWER: &str = "this file requires Bison";

/// Whether `diagnostic` is that error, for which Bison has an exit status of its own.
#[cfg(feature = "cli")]
pub(crate) fn requires_newer_version(diagnostic: &Diagnostic) -> bool {
    diagnostic.message.starts_with(REQUIRES_NEWER)
}

/// The numbers in the argument of `%require`.
fn required_version(Word { text, span }: &Word) -> Result<Vec<u32>, Diagnostic> {
    let numbers = |version: &str| -> Option<Vec<u32>> {
        let mut numbers: Vec<u32> =
            version.split('.').map(|n| n.parse().ok()).collect::<Option<_>>()?;
        while numbers.len() > 3 && numbers.last() == Some(&0) {
            numbers.pop();
        }
        Some(numbers).filter(|numbers| numbers.len() > 1)
    };
    let release = text.trim_end_matches(|c: char| c.is_ascii_lowercase());
    let message = match numbers(release) {
        None => format!("invalid version requirement: {text}"),
        wanted if wanted > numbers(BISON_VERSION) => {
            format!("{REQUIRES_NEWER} {text}, and parsegen stands in for {BISON_VERSION}")
        }
        Some(wanted) => return Ok(wanted),
    };
    Err(Diagnostic::error(message).at(*span))
}
