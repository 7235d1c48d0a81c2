//! Errors and warnings as values, and their three notations.

mod drawn;

use serde_json::json;

use crate::choice::DiagnosticFormat;
use crate::encoding::printable;
use crate::source::{Source, Span};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Severity {
    Error,
    Warning,
    /// Information that the user asked for.
    Note,
}

impl Severity {
    pub fn name(self) -> &'static str {
        match self {
            Self::Error => "error",
            Self::Warning => "warning",
            Self::Note => "note",
        }
    }
}

/// Whether drawn diagnostics use terminal colours.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Colour {
    On,
    Off,
}

/// A remark on a piece of the source.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Label {
    pub span: Span,
    pub text: String,
}

/// One fault. Its place is that of its first label; without one it concerns the whole file.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Diagnostic {
    pub severity: Severity,
    pub message: String,
    /// The name that switches a warning on and off, as in `-Wconflicts-sr`.
    pub category: Option<&'static str>,
    pub labels: Vec<Label>,
    /// Why it is a fault. May have several lines.
    pub notes: Vec<String>,
    /// What to do about it. May have several lines.
    pub helps: Vec<String>,
    /// An edit that mends the fault for certain: a place, and the text to put there.
    pub fix: Option<Label>,
}

impl Diagnostic {
    pub fn new(severity: Severity, message: impl Into<String>) -> Self {
        let (labels, notes, helps, fix) = Default::default();
        Self { severity, message: message.into(), category: None, labels, notes, helps, fix }
    }

    pub fn error(message: impl Into<String>) -> Self {
        Self::new(Severity::Error, message)
    }

    pub fn warning(message: impl Into<String>) -> Self {
        Self::new(Severity::Warning, message)
    }

    /// Points at `span` without a remark.
    pub fn at(self, span: impl Into<Span>) -> Self {
        self.label(span, "")
    }

    pub fn label(mut self, span: impl Into<Span>, text: impl Into<String>) -> Self {
        self.labels.push(Label { span: span.into(), text: text.into() });
        self
    }

    pub fn note(mut self, text: impl Into<String>) -> Self {
        self.notes.push(text.into());
        self
    }

    pub fn help(mut self, text: impl Into<String>) -> Self {
        self.helps.push(text.into());
        self
    }

    pub fn fix(mut self, span: impl Into<Span>, text: impl Into<String>) -> Self {
        self.fix = Some(Label { span: span.into(), text: text.into() });
        self
    }

    pub fn category(mut self, category: &'static str) -> Self {
        self.category = Some(category);
        self
    }

    /// Adds "did you mean" if one of the `known` names is close to `name`.
    pub fn suggest<'a>(self, name: &str, known: impl IntoIterator<Item = &'a str>) -> Self {
        match closest(name, known) {
            Some(candidate) => self.help(format!("did you mean `{candidate}`?")),
            None => self,
        }
    }

    pub fn span(&self) -> Option<Span> {
        self.labels.first().map(|label| label.span)
    }

    pub fn is_error(&self) -> bool {
        self.severity == Severity::Error
    }

    /// The diagnostic as text that ends in a newline.
    pub fn render(&self, source: &Source, format: DiagnosticFormat, colour: Colour) -> String {
        match format {
            DiagnosticFormat::Full => drawn::draw(self, source, colour),
            DiagnosticFormat::Short => self.short(source) + "\n",
            DiagnosticFormat::Json => format!("{}\n", self.json(source)),
        }
    }

    /// `file:line:column: severity: message`.
    pub fn short(&self, source: &Source) -> String {
        let place = match self.span() {
            Some(span) => source.position(span.start).to_string(),
            None => source.name().to_owned(),
        };
        printable(&format!("{place}: {}: {}", self.severity.name(), self.headline()))
    }

    fn headline(&self) -> String {
        match (self.category, self.severity) {
            (Some(name), Severity::Error) => format!("{} [-Werror={name}]", self.message),
            (Some(name), _) => format!("{} [-W{name}]", self.message),
            (None, _) => self.message.clone(),
        }
    }

    fn json(&self, source: &Source) -> serde_json::Value {
        let label = |label: &Label| {
            let (start, end) = (source.position(label.span.start), source.position(label.span.end));
            json!({
                "file": start.file, "line": start.line, "column": start.column,
                "end_line": end.line, "end_column": end.column, "message": printable(&label.text),
            })
        };
        let texts = |texts: &[String]| texts.iter().map(|text| printable(text)).collect::<Vec<_>>();
        let place = self.span().map(|span| source.position(span.start));
        json!({
            "severity": self.severity.name(),
            "message": printable(&self.message),
            "category": self.category,
            "file": place.map_or(source.name(), |place| place.file),
            "line": place.map(|place| place.line),
            "column": place.map(|place| place.column),
            "labels": self.labels.iter().map(label).collect::<Vec<_>>(),
            "notes": texts(&self.notes),
            "helps": texts(&self.helps),
        })
    }
}

/// The message alone.
impl std::fmt::Display for Diagnostic {
    fn fmt(&self, formatter: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        formatter.write_str(&self.message)
    }
}

/// The known name nearest to `name`, if it is within an edit for every three characters.
pub fn closest<'a>(name: &str, known: impl IntoIterator<Item = &'a str>) -> Option<&'a str> {
    const LONGEST_COMPARED: usize = 100;
    let (wanted, reach) = (name.to_lowercase(), name.len() / 3);
    known
        .into_iter()
        .filter(|candidate| *candidate != name && name.len() <= LONGEST_COMPARED)
        .filter(|candidate| candidate.len().abs_diff(name.len()) <= reach)
        .map(|candidate| (strsim::osa_distance(&wanted, &candidate.to_lowercase()), candidate))
        .filter(|&(distance, _)| distance <= reach)
        .min_by_key(|&(distance, _)| distance)
        .map(|(_, candidate)| candidate)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn suggests_only_near_names() {
        assert_eq!(closest("exrp", ["term", "expr"]), Some("expr"));
        assert_eq!(closest("x", ["y"]), None);
    }

    #[test]
    fn any_span_can_be_drawn() {
        let source = Source::new("a.y", "é\n\tb\x0C\n\n");
        for start in 0..9 {
            for end in start..9 {
                let fault = Diagnostic::error("bad").label(start..end, "here");
                let drawn = fault.render(&source, DiagnosticFormat::Full, Colour::Off);
                let place = source.position(start as u32).to_string();
                assert!(drawn.contains("here") && drawn.contains(&place), "{place}\n{drawn}");
            }
        }
    }

    #[test]
    fn a_huge_line_is_not_drawn() {
        let source = Source::new("a.y", "x".repeat(100_000));
        let fault = Diagnostic::error("bad").label(70_000..70_001, "here").help("do this");
        let drawn = fault.render(&source, DiagnosticFormat::Full, Colour::Off);
        assert_eq!(drawn, "a.y:1:70001: error: bad\n  a.y:1:70001: here\n  help: do this\n");
    }
}
