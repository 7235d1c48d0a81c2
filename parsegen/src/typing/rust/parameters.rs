//! What the caller hands to the actions: `%parse-param`, and through the scanner `%lex-param`.

use common::diagnostic::Diagnostic;

use crate::settings::{self, Settings};

/// One parameter. The drivers pass it under a name of their own, which meets none of theirs.
#[derive(Clone, Debug)]
pub(crate) struct Parameter {
    /// What actions call it.
    pub(crate) name: String,
    pub(crate) rust_type: String,
    /// What the drivers call it.
    pub(crate) alias: String,
    /// It is the scanner's state, which an engine gets from its source of tokens.
    pub(crate) is_shared: bool,
}

impl Parameter {
    /// A comma, and the parameter as the drivers declare it.
    pub(crate) fn declared(&self) -> String {
        format!(", {}: {}", self.alias, self.rust_type)
    }
}

#[derive(Clone, Debug)]
pub(crate) struct Parameters {
    parsed: Vec<Parameter>,
    /// The scanner's state, as a `&mut`.
    pub(crate) shared: Option<Parameter>,
}

impl Parameters {
    pub(super) fn new(settings: &Settings, faults: &mut Vec<Diagnostic>) -> Self {
        if let [first, second, ..] = &settings.lex_parameters[..] {
            let fault = Diagnostic::error("a Rust parser takes only one `%lex-param`")
                .label(second.declaration.span, "the second")
                .label(first.declaration.span, "the first")
                .help("put both in the one type that the scanner has as its `extra-type`");
            faults.push(fault);
        }
        let shared = settings.lex_parameters.first().map(|declared| {
            let text = type_of(declared, faults);
            let rust_type = format!("&mut {}", text.strip_prefix("&mut ").unwrap_or(text));
            Parameter {
                name: declared.name.clone(),
                rust_type,
                alias: "shared".into(),
                is_shared: true,
            }
        });
        // `%param` declares both kinds at once; the scanner's is the one that counts.
        let is_shared = |name: &str| shared.as_ref().is_some_and(|shared| shared.name == name);
        let parsed = settings.parse_parameters.iter().filter(|declared| !is_shared(&declared.name));
        let parsed = parsed.zip(1..).map(|(declared, number)| {
            let (alias, rust_type) = (format!("parameter_{number}"), type_of(declared, faults));
            let name = declared.name.clone();
            Parameter { name, rust_type: rust_type.into(), alias, is_shared: false }
        });
        Self { parsed: parsed.collect(), shared }
    }

    pub(crate) fn all(&self) -> impl Iterator<Item = &Parameter> {
        self.shared.iter().chain(&self.parsed)
    }

    /// The parameters of an engine's function, each after a comma.
    pub(crate) fn declared(&self) -> String {
        self.parsed.iter().map(Parameter::declared).collect()
    }

    /// The arguments for [`declared`](Self::declared).
    pub(crate) fn aliases(&self) -> impl Iterator<Item = String> {
        self.parsed.iter().map(|parameter| parameter.alias.clone())
    }
}

fn type_of<'a>(declared: &'a settings::Parameter, faults: &mut Vec<Diagnostic>) -> &'a str {
    let text = declared.declaration.text.split_once(':').map_or("", |(_, text)| text.trim());
    if text.is_empty() {
        let fault = Diagnostic::error("a parameter needs a name and a type");
        faults.push(fault.at(declared.declaration.span).help("write `{name: &mut Type}`"));
    }
    text
}
