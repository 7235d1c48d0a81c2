//! The `%define` variables: their names old and new, their values, and what each one sets.

use common::choice::{Language, Style};
use common::diagnostic::Diagnostic;
use common::source::Span;

use super::{
    ClassSettings, CodeBlock, ErrorMessages, LocationFile, Method, Purity, PushPull, Settings,
    ValueType, class,
};
use crate::lr::DefaultReductions;
use crate::syntax::{Notation, Value};

const VARIABLES: [&str; 36] = [
    "api.error.token",
    "api.error.type",
    "api.filename.type",
    "api.generics",
    "api.header.include",
    "api.location.file",
    "api.location.include",
    "api.location.type",
    "api.namespace",
    "api.parser.class",
    "api.prefix",
    "api.pure",
    "api.push-pull",
    "api.symbol.prefix",
    "api.token.constructor",
    "api.token.derive",
    "api.token.prefix",
    "api.token.raw",
    "api.token.type",
    "api.tree",
    "api.value.automove",
    "api.value.type",
    "api.value.union.name",
    "locations",
    "lr.default-reduction",
    "lr.keep-unreachable-state",
    "lr.type",
    "parse.assert",
    "parse.error",
    "parse.lac",
    "parse.lac.es-capacity-initial",
    "parse.lac.memory-trace",
    "parse.max-depth",
    "parse.recovery",
    "parse.style",
    "parse.trace",
];
const RUST_ONLY: [&str; 8] = [
    "api.error.token",
    "api.error.type",
    "api.generics",
    "api.token.derive",
    "api.token.type",
    "api.tree",
    "parse.max-depth",
    "parse.recovery",
];
const CLASS_ONLY: [&str; 8] = [
    "api.filename.type",
    "api.location.file",
    "api.location.include",
    "api.namespace",
    "api.parser.class",
    "api.token.constructor",
    "api.value.automove",
    "define_location_comparison",
];
/// The variables that a C++ class does not have, each with the reason.
const NOT_IN_CLASS: [(&str, &str); 5] = [
    ("api.pure", "a class is always pure"),
    ("api.push-pull", "a class always calls its scanner"),
    ("api.value.union.name", "the union is the member `value_type`"),
    ("parse.lac.es-capacity-initial", "the stack of a trial grows as it needs"),
    ("parse.lac.memory-trace", "the stack of a trial grows as it needs"),
];
const CLASS_HELP: &str = "`%language \"c++\"` makes the parser a class";
/// The variables that mean nothing to a Rust parser, each with what serves instead.
const C_ONLY: [(&str, &str); 7] = [
    ("api.header.include", NO_HEADER),
    ("api.prefix", NO_PREFIX),
    ("api.symbol.prefix", "the kinds of tokens are the variants of `TokenKind`"),
    ("api.token.raw", "tokens are the variants of `Token`, and have no codes"),
    ("api.value.union.name", "each symbol has a type of its own"),
    ("parse.lac.es-capacity-initial", "the stack of a trial grows as it needs"),
    ("parse.lac.memory-trace", "the stack of a trial grows as it needs"),
];
pub(super) const NO_HEADER: &str = "other modules `use` the items of the parser's module";
pub(super) const NO_PREFIX: &str = "give each parser a module of its own";
const RENAMED: [(&str, &str); 10] = [
    ("api.push_pull", "api.push-pull"),
    ("api.tokens.prefix", "api.token.prefix"),
    ("filename_type", "api.filename.type"),
    ("lex_symbol", "api.token.constructor"),
    ("location_type", "api.location.type"),
    ("lr.default-reductions", "lr.default-reduction"),
    ("lr.keep-unreachable-states", "lr.keep-unreachable-state"),
    ("lr.keep_unreachable_states", "lr.keep-unreachable-state"),
    ("namespace", "api.namespace"),
    ("parser_class_name", "api.parser.class"),
];

/// One `%define`, or what stands for one.
#[derive(Clone, Debug)]
pub(crate) struct Definition {
    pub(crate) name: String,
    pub(crate) value: Value,
    /// `None` on the command line.
    pub(crate) span: Option<Span>,
}

impl Definition {
    /// A definition from outside the file. The `value` is a keyword, `"text"`, `{code}` or empty.
    pub(crate) fn new(name: &str, value: &str) -> Self {
        let within = |open, close| value.strip_prefix(open)?.strip_suffix(close);
        let (notation, text) = match (within('{', '}'), within('"', '"')) {
            (Some(code), _) => (Notation::Braces, code),
            (_, Some(string)) => (Notation::String, string),
            _ => (Notation::Keyword, value),
        };
        let value = Value { notation, text: text.to_owned(), span: Span::default() };
        Self { name: name.to_owned(), value, span: None }
    }

    /// Replaces an old name, which may have a `place` in the file, by today's.
    pub(super) fn modernised(
        mut self,
        place: Option<Span>,
        diagnostics: &mut Vec<Diagnostic>,
    ) -> Self {
        if self.name == "variant" && matches!(self.value.text.trim(), "" | "true") {
            let (warning, new) =
                ("deprecated %define variable variant", "%define api.value.type variant");
            let warning = self.placed(Diagnostic::warning(warning)).help(format!("write `{new}`"));
            let warning = self.span.into_iter().fold(warning, |one, span| one.fix(span, new));
            diagnostics.push(warning.category("deprecated"));
            self = Self { span: self.span, ..Self::new("api.value.type", "variant") };
        }
        if let Some((old, new)) = RENAMED.iter().find(|(old, _)| *old == self.name) {
            let warning = Diagnostic::warning(format!("deprecated %define variable {old}"));
            let warning = self.placed(warning).help(format!("write `{new}`"));
            let warning = place.into_iter().fold(warning, |one, place| one.fix(place, *new));
            diagnostics.push(warning.category("deprecated"));
            self.name = (*new).to_owned();
        }
        self
    }

    /// Points `fault` at this definition.
    pub(super) fn placed(&self, fault: Diagnostic) -> Diagnostic {
        match self.span {
            Some(span) => fault.at(span),
            None => fault.note(format!("the command line defines {}", self.name)),
        }
    }

    /// Sets what the variable stands for.
    pub(super) fn apply(&self, settings: &mut Settings, diagnostics: &mut Vec<Diagnostic>) {
        let mut reader = Reader { definition: self, diagnostics, keywords: Vec::new() };
        if let Err(fault) = reader.apply(settings) {
            diagnostics.push(self.placed(fault));
        } else if settings.language == Language::Rust {
            diagnostics.extend(self.warning_in_rust().map(|warning| self.placed(warning)));
        }
    }

    fn warning_in_rust(&self) -> Option<Diagnostic> {
        if self.name == "parse.error" && self.value.text.trim() == "custom" {
            let instead =
                "make the message from the fields of the `SyntaxError` that `parse` gives";
            return Some(ignored_in_rust("parse.error custom", instead));
        }
        let (name, instead) = C_ONLY.iter().find(|(name, _)| *name == self.name)?;
        Some(ignored_in_rust(name, instead))
    }
}

/// Each variable with its keywords, which are found by giving it a value that is none of them.
pub(crate) fn variables() -> impl Iterator<Item = (&'static str, Vec<&'static str>)> {
    VARIABLES.into_iter().map(|name| {
        let definition = &Definition::new(name, "?");
        let keywords = [
            (Language::C, Some(ClassSettings::default())),
            (Language::C, None),
            (Language::Rust, None),
        ]
        .into_iter()
        .find_map(|(language, class)| {
            let mut reader =
                Reader { definition, diagnostics: &mut Vec::new(), keywords: Vec::new() };
            let _refused = reader.apply(&mut Settings { language, class, ..Settings::default() });
            Some(reader.keywords).filter(|keywords| !keywords.is_empty())
        });
        (name, keywords.unwrap_or_default())
    })
}

pub(super) fn ignored_in_rust(what: &str, instead: &str) -> Diagnostic {
    Diagnostic::warning(format!("a Rust parser ignores `{what}`")).help(instead).category("other")
}

struct Reader<'a> {
    definition: &'a Definition,
    diagnostics: &'a mut Vec<Diagnostic>,
    /// Those that the value was compared with.
    keywords: Vec<&'static str>,
}

impl Reader<'_> {
    fn apply(&mut self, settings: &mut Settings) -> Result<(), Diagnostic> {
        let name = self.definition.name.as_str();
        // Other skeletons have variables and values of their own.
        let foreign = !settings.unsupported.is_empty();
        if let Some(class) = &mut settings.class {
            if let Some((_, reason)) = NOT_IN_CLASS.iter().find(|(lacking, _)| *lacking == name) {
                return Err(Diagnostic::error(format!("a C++ class has no {name}")).note(*reason));
            }
            if CLASS_ONLY.contains(&name) || name == "parse.assert" {
                return self.apply_to_class(class);
            }
        }
        match name {
            _ if CLASS_ONLY.contains(&name) && !foreign => {
                let fault =
                    Diagnostic::error(format!("%define variable {name} is only for a C++ class"));
                return Err(fault.help(CLASS_HELP));
            }
            _ if RUST_ONLY.contains(&name) && settings.language != Language::Rust => {
                return Err(Diagnostic::error(format!("%define variable {name} is only for Rust")));
            }
            "api.error.token" => settings.error_token = Some(self.code()),
            "api.token.type" => settings.token_type = Some(self.code()),
            "api.error.type" => settings.error_type = Some(self.code()),
            "api.generics" => settings.generics = Some(self.code()),
            "api.token.derive" => settings.token_derive = Some(self.code()),
            "parse.max-depth" => settings.max_depth = Some(self.count()?),
            "parse.recovery" => {
                settings.repairs = self.choice(["error-rules", "repair"], [false, true])?
            }
            "api.tree" => {
                settings.lossless_tree = self.choice(["none", "lossless"], [false, true])?
            }
            "api.header.include" => settings.header_include = Some(self.block().text),
            "api.location.type" => settings.location_type = Some(self.code()),
            "api.prefix" => {
                self.require(Notation::Braces, "in braces");
                settings.api_prefix = Some(self.name_part()?);
            }
            "api.symbol.prefix" => settings.symbol_prefix = Some(self.name_part()?),
            "api.token.prefix" => {
                self.require(Notation::Braces, "in braces");
                settings.token_prefix = self.name_part()?;
            }
            "api.token.raw" => settings.raw_tokens = self.boolean()?,
            "api.value.type" => self.value_type(settings, foreign)?,
            "api.value.union.name" => settings.union_name = Some(self.block()),
            "locations" => settings.locations |= self.boolean()?,
            "parse.assert" => drop(self.boolean()?),
            "parse.trace" => settings.trace |= self.boolean()?,
            "api.pure" => {
                let purities = [Purity::Pure, Purity::Pure, Purity::Impure, Purity::Full];
                settings.purity = self.choice(["", "true", "false", "full"], purities)?;
            }
            "api.push-pull" => {
                let interfaces = [PushPull::Pull, PushPull::Push, PushPull::Both];
                settings.push_pull = self.choice(["pull", "push", "both"], interfaces)?;
            }
            "lr.default-reduction" => {
                use DefaultReductions::{Accepting, Consistent, Most};
                let names = ["most", "consistent", "accepting"];
                let choice = self.choice(names, [Most, Consistent, Accepting])?;
                settings.tables.default_reductions = Some(choice);
            }
            "lr.keep-unreachable-state" => {
                settings.tables.keep_unreachable_states = self.boolean()?
            }
            "lr.type" => {
                use Method::{Ielr, Lalr, Ll1, Lr0, Lr1, Slr};
                let names = ["lalr", "ielr", "canonical-lr", "lr1", "lr0", "lr(0)", "slr", "ll1"];
                settings
                    .set_method(self.choice(names, [Lalr, Ielr, Lr1, Lr1, Lr0, Lr0, Slr, Ll1])?);
            }
            "parse.error" => {
                use ErrorMessages::{Custom, Detailed, Simple, Verbose};
                let names = ["simple", "verbose", "detailed", "custom"];
                settings.error_messages =
                    self.choice(names, [Simple, Verbose, Detailed, Custom])?;
            }
            "parse.lac" => {
                settings.lookahead_correction = self.choice(["none", "full"], [false, true])?
            }
            "parse.lac.es-capacity-initial" => settings.lac_initial_capacity = Some(self.count()?),
            "parse.lac.memory-trace" => {
                settings.lac_full_memory_trace =
                    self.choice(["failures", "full"], [false, true])?;
            }
            "parse.style" => {
                let styles = [Style::Auto, Style::Direct, Style::Table];
                settings.style = self.choice(["auto", "direct", "table"], styles)?;
            }
            _ if foreign => {}
            _ => {
                let fault = Diagnostic::error(format!("%define variable {name} is not used"));
                return Err(fault.suggest(name, VARIABLES));
            }
        }
        Ok(())
    }

    fn apply_to_class(&mut self, class: &mut ClassSettings) -> Result<(), Diagnostic> {
        match self.definition.name.as_str() {
            "api.filename.type" => class.filename_type = Some(self.code().text),
            "api.location.file" => {
                class.location_file = match (self.definition.value.notation, self.block().text) {
                    (Notation::Keyword, word) if word == "none" => LocationFile::None,
                    (Notation::String, name) if !name.is_empty() => LocationFile::Named(name),
                    _ => return Err(self.invalid().help("it takes `none`, or a name in quotes")),
                }
            }
            "api.location.include" => class.location_include = Some(self.block().text),
            "api.namespace" => {
                class.namespace = class::namespace(&self.code().text).map_err(Diagnostic::error)?;
            }
            "api.parser.class" => {
                self.require(Notation::Braces, "in braces");
                let name = Some(self.name_part()?).filter(|name| !name.is_empty());
                class.name = Some(name.ok_or_else(|| self.invalid())?);
            }
            "api.token.constructor" => class.token_constructor = self.boolean()?,
            "api.value.automove" => class.automove = self.boolean()?,
            "parse.assert" => class.asserts = self.boolean()?,
            // Locations can always be compared.
            _ => drop(self.boolean()?),
        }
        Ok(())
    }

    fn value_type(&mut self, settings: &mut Settings, foreign: bool) -> Result<(), Diagnostic> {
        let value = &self.definition.value;
        let has_union = matches!(settings.value_type, ValueType::UnionDirective(_));
        settings.value_type = match (value.notation, value.text.as_str()) {
            (Notation::Keyword, "union-directive") => return Ok(()),
            _ if has_union => {
                return Err(Diagnostic::error("%union and api.value.type cannot be used together"));
            }
            (Notation::Braces, _) => ValueType::Custom(self.block()),
            _ if settings.class.is_some() => self
                .choice(["union", "variant"], [ValueType::Union, ValueType::Variant])
                .map_err(|fault| fault.help("a type goes in braces, as in `{double}`"))?,
            (_, "variant") if foreign => ValueType::Union,
            (_, "variant") => {
                return Err(Diagnostic::error("only a C++ class has variants").help(CLASS_HELP));
            }
            _ => self
                .choice(["union"], [ValueType::Union])
                .map_err(|fault| fault.help("a type goes in braces, as in `{double}`"))?,
        };
        Ok(())
    }

    fn block(&self) -> CodeBlock {
        let Value { text, span, .. } = &self.definition.value;
        let skipped = (text.len() - text.trim_start().len()) as u32;
        let text = text.trim().to_owned();
        match self.definition.value.notation {
            Notation::Braces if self.definition.span.is_some() => {
                let start = span.start + skipped;
                CodeBlock { span: Span { start, end: start + text.len() as u32 }, text }
            }
            _ => CodeBlock { text, span: *span },
        }
    }

    fn code(&mut self) -> CodeBlock {
        self.require(Notation::Braces, "in braces");
        self.block()
    }

    /// Text that is pasted into identifiers.
    fn name_part(&self) -> Result<String, Diagnostic> {
        let text = self.block().text;
        if text.chars().all(|c| c.is_alphanumeric() || matches!(c, '_' | '$')) {
            return Ok(text);
        }
        Err(self.invalid().note("it becomes part of identifiers"))
    }

    fn count(&self) -> Result<usize, Diagnostic> {
        let count = self.block().text.parse().ok().filter(|&count| count > 0);
        count.ok_or_else(|| self.invalid().help("it takes a positive number"))
    }

    fn boolean(&mut self) -> Result<bool, Diagnostic> {
        self.meaning(["", "true", "false"], [true, true, false])
    }

    fn choice<T, const N: usize>(
        &mut self,
        names: [&'static str; N],
        meanings: [T; N],
    ) -> Result<T, Diagnostic> {
        self.require(Notation::Keyword, "without quotes or braces");
        self.meaning(names, meanings)
    }

    fn meaning<T, const N: usize>(
        &mut self,
        names: [&'static str; N],
        meanings: [T; N],
    ) -> Result<T, Diagnostic> {
        self.keywords = names.into_iter().filter(|name| !name.is_empty()).collect();
        let text = self.definition.value.text.trim();
        let found = names.iter().zip(meanings).find(|(name, _)| **name == text);
        found
            .map(|(_, meaning)| meaning)
            .ok_or_else(|| self.invalid().help(format!("it takes: {}", self.keywords.join(", "))))
    }

    fn require(&mut self, notation: Notation, how: &str) {
        let Definition { name, value, .. } = self.definition;
        if value.notation != notation {
            let warning =
                Diagnostic::warning(format!("the value of {name} should be written {how}"));
            self.diagnostics.push(self.definition.placed(warning).category("deprecated"));
        }
    }

    fn invalid(&self) -> Diagnostic {
        let Definition { name, value, .. } = self.definition;
        Diagnostic::error(format!("invalid value for %define variable {name}: `{}`", value.text))
    }
}
