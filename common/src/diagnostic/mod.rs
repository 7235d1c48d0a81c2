//! Errors and warnings as values, and their three notations.

mod collector;
mod drawn;

pub use collector::Diagnostics;
use serde_json::json;

use crate::choice::DiagnosticFormat;
use crate::encoding::{printable, visible};
use crate::source::{Edit, Source, Span};

/// How grave a [`Diagnostic`] is.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Severity {
    /// Nothing is generated.
    Error,
    /// Likely a mistake, but the work goes on.
    Warning,
    /// Information that the user asked for.
    Note,
}

impl Severity {
    /// The word that messages begin with.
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
#[non_exhaustive]
pub enum Colour {
    /// With ANSI escape codes.
    On,
    /// Plain text.
    Off,
}

/// A remark on a piece of the source.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Label {
    /// The text that it is about.
    pub span: Span,
    /// May be empty.
    pub text: String,
}

impl Label {
    /// The remark `text` on `span`.
    pub fn new(span: impl Into<Span>, text: impl Into<String>) -> Self {
        Self { span: span.into(), text: text.into() }
    }
}

/// One way to mend a fault. [`Source::apply`] makes its edits.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Fix {
    /// What it does, in words that suit an editor's menu.
    pub message: String,
    /// They belong together, and do not overlap.
    pub edits: Vec<Edit>,
    /// Whether it is right for certain, so that `--update` makes it without asking.
    pub is_automatic: bool,
}

impl Fix {
    /// A fix that the user has to choose.
    pub fn new(message: impl Into<String>, edits: impl IntoIterator<Item = Edit>) -> Self {
        Self { message: message.into(), edits: edits.into_iter().collect(), is_automatic: false }
    }

    /// The same fix, marked as right for certain.
    pub fn automatic(self) -> Self {
        Self { is_automatic: true, ..self }
    }

    fn json(&self, source: &Source) -> serde_json::Value {
        let edit = |edit: &Edit| {
            let (range, text) = source.original_edit(edit);
            let text: String = text.chars().map(visible).collect();
            let mut object = json!({ "start": range.start, "end": range.end, "text": text });
            if let Some(name) = source.later_file(edit.span.start) {
                object["file"] = printable(name).into();
            }
            object
        };
        let edits: Vec<_> = self.edits.iter().map(edit).collect();
        json!({ "message": printable(&self.message), "edits": edits })
    }
}

/// One fault. Its place is that of its first label; without one it concerns the whole file.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Diagnostic {
    /// Whether it stops the work.
    pub severity: Severity,
    /// What is wrong, in one line.
    pub message: String,
    /// The name that switches a warning on and off, as in `-Wconflicts-sr`.
    pub category: Option<&'static str>,
    /// The places that it concerns.
    pub labels: Vec<Label>,
    /// Why it is a fault. May have several lines.
    pub notes: Vec<String>,
    /// What to do about it. May have several lines.
    pub helps: Vec<String>,
    /// The ways to mend it, the best first. They are alternatives.
    pub fixes: Vec<Fix>,
    /// Whether it is a warning that the tool we stand in for does not give.
    pub is_extra: bool,
}

impl Diagnostic {
    /// One with a message and nothing else.
    pub fn new(severity: Severity, message: impl Into<String>) -> Self {
        let (labels, notes, helps, fixes, is_extra) = Default::default();
        Self {
            severity,
            message: message.into(),
            category: None,
            labels,
            notes,
            helps,
            fixes,
            is_extra,
        }
    }

    /// A new error.
    pub fn error(message: impl Into<String>) -> Self {
        Self::new(Severity::Error, message)
    }

    /// A new warning.
    pub fn warning(message: impl Into<String>) -> Self {
        Self::new(Severity::Warning, message)
    }

    /// Points at `span` without a remark.
    pub fn at(self, span: impl Into<Span>) -> Self {
        self.label(span, "")
    }

    /// Points at `span`, with a remark.
    pub fn label(mut self, span: impl Into<Span>, text: impl Into<String>) -> Self {
        self.labels.push(Label::new(span, text));
        self
    }

    /// Adds a reason.
    pub fn note(mut self, text: impl Into<String>) -> Self {
        self.notes.push(text.into());
        self
    }

    /// Adds advice.
    pub fn help(mut self, text: impl Into<String>) -> Self {
        self.helps.push(text.into());
        self
    }

    /// Adds an automatic fix that puts `text` in the place of `span`.
    pub fn fix(self, span: impl Into<Span>, text: impl Into<String>) -> Self {
        let edit = Edit::new(span, text);
        let message = match edit.text.trim() {
            "" => "remove this".to_owned(),
            text => format!("write `{text}`"),
        };
        self.with_fix(Fix::new(message, [edit]).automatic())
    }

    /// Adds a way to mend it.
    pub fn with_fix(mut self, fix: Fix) -> Self {
        self.fixes.push(fix);
        self
    }

    /// Sets [`is_extra`](Self::is_extra).
    pub fn extra(self) -> Self {
        Self { is_extra: true, ..self }
    }

    /// Sets the name by which it is switched.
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

    /// [`suggest`](Self::suggest), with a fix that replaces the `name` at `span`.
    pub fn suggest_at<'a>(
        self,
        span: impl Into<Span>,
        name: &str,
        known: impl IntoIterator<Item = &'a str>,
    ) -> Self {
        let Some(candidate) = closest(name, known) else { return self };
        let fix = Fix::new(format!("write `{candidate}`"), [Edit::new(span, candidate)]);
        self.help(format!("did you mean `{candidate}`?")).with_fix(fix)
    }

    /// The edits of its fixes that are right for certain.
    pub fn automatic_edits(&self) -> impl Iterator<Item = &Edit> {
        self.fixes.iter().filter(|fix| fix.is_automatic).flat_map(|fix| &fix.edits)
    }

    /// The place of the first label.
    pub fn span(&self) -> Option<Span> {
        self.labels.first().map(|label| label.span)
    }

    /// Whether its severity is [`Severity::Error`].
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
            "fixes": self.fixes.iter().map(|fix| fix.json(source)).collect::<Vec<_>>(),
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
    fn json_gives_edits_in_the_original_bytes() {
        let source = Source::from_bytes("a.y", b"\xEF\xBB\xBF\xE9\r\nold\r\n");
        let old = source.text().find("old").unwrap();
        let fault = Diagnostic::warning("old").fix(old..old + 3, "a\nb");
        let edits = json!([{ "start": 6, "end": 9, "text": "a\r\nb" }]);
        assert_eq!(fault.json(&source)["fixes"][0]["edits"], edits);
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
