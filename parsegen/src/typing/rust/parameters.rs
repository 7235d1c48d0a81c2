//! What the caller hands to the actions: `%parse-param`, and through the scanner `%lex-param`.

use common::choice::Language;
use common::diagnostic::Diagnostic;
use common::embedded::{PieceKind, pieces};

use crate::settings::{self, Settings};

/// One parameter. Generated code passes it under a name of its own, which meets no other.
#[derive(Clone, Debug)]
pub(crate) struct Parameter {
    /// What actions call it.
    pub(crate) name: String,
    /// A `&'a mut T` has become `&mut T`, since each action in turn borrows it for a moment.
    pub(crate) rust_type: String,
    /// What generated code calls it.
    pub(crate) alias: String,
    /// It is the scanner's state, which an engine gets from its source of tokens.
    pub(crate) is_shared: bool,
}

impl Parameter {
    /// The parameter as generated code declares it.
    pub(crate) fn declaration(&self) -> String {
        format!("{}: {}", self.alias, self.rust_type)
    }
}

#[derive(Clone, Debug)]
pub(crate) struct Parameters {
    /// Those that `parse` takes.
    pub(crate) own: Vec<Parameter>,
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
        // The shared one has the number 0.
        let mut parameter = |declared: &settings::Parameter, number: usize| {
            let is_shared = number == 0;
            let text = written_type(declared);
            if text.is_empty() {
                let fault = Diagnostic::error("a parameter needs a name and a type");
                faults.push(fault.at(declared.declaration.span).help("write `{name: &mut Type}`"));
            }
            let target = mutable_target(text).or(is_shared.then_some(text));
            let rust_type = target.map_or_else(|| text.into(), |target| format!("&mut {target}"));
            let alias =
                if is_shared { "yy_shared".into() } else { format!("yy_parameter_{number}") };
            Parameter { name: declared.name.clone(), rust_type, alias, is_shared }
        };
        let shared = settings.lex_parameters.first().map(|declared| parameter(declared, 0));
        // `%param` declares both kinds at once; the scanner's is the one that counts.
        let is_shared = |name: &str| shared.as_ref().is_some_and(|shared| shared.name == name);
        let own = settings.parse_parameters.iter().filter(|declared| !is_shared(&declared.name));
        Self {
            own: own.zip(1..).map(|(declared, number)| parameter(declared, number)).collect(),
            shared,
        }
    }

    pub(crate) fn all(&self) -> impl Iterator<Item = &Parameter> {
        self.shared.iter().chain(&self.own)
    }

    /// The type that the scanner must lend.
    pub(crate) fn scanner_state(&self) -> Option<&str> {
        mutable_target(&self.shared.as_ref()?.rust_type)
    }
}

pub(super) fn written_type(declared: &settings::Parameter) -> &str {
    declared.declaration.text.split_once(':').map_or("", |(_, text)| text.trim())
}

/// The `T` of `&mut T` or `&'a mut T`.
fn mutable_target(text: &str) -> Option<&str> {
    let rest = text.strip_prefix('&')?;
    let word = pieces(rest, Language::Rust)
        .find(|piece| !matches!(piece.kind, PieceKind::Space | PieceKind::Lifetime))?;
    (word.text == "mut").then(|| rest[word.range.end..].trim_start())
}
