//! The libraries' diagnostics in the protocol's form.

use lsp_types::{
    DiagnosticRelatedInformation, DiagnosticSeverity, DiagnosticTag, NumberOrString,
    PublishDiagnosticsParams,
};
use parsegen::{Diagnostic, Label, Severity, Span};

use crate::snapshot::{FileKind, Snapshot};

/// Editors grow slow on more.
const MOST_PUBLISHED: usize = 1000;

pub(crate) fn published(snapshot: &Snapshot, all: &[Diagnostic]) -> PublishDiagnosticsParams {
    // A warning such as "2 shift/reduce conflicts" only counts those that have a place.
    let placed: Vec<_> =
        all.iter().filter(|it| it.span().is_some()).map(|it| it.category).collect();
    let is_summary = |it: &Diagnostic| {
        it.span().is_none()
            && it.category.is_some()
            && !it.is_error()
            && placed.contains(&it.category)
    };
    let mut shown: Vec<&Diagnostic> = all.iter().filter(|it| !is_summary(it)).collect();
    shown.sort_by_key(|it| !it.is_error());
    let shown = shown.into_iter().take(MOST_PUBLISHED).map(|it| converted(snapshot, it));
    PublishDiagnosticsParams::new(snapshot.uri.clone(), shown.collect(), snapshot.version)
}

/// Its first label, or the first line for what concerns the whole file.
pub(super) fn place(snapshot: &Snapshot, diagnostic: &Diagnostic) -> Span {
    diagnostic.span().unwrap_or_else(|| snapshot.source.line_at(0))
}

pub(super) fn converted(snapshot: &Snapshot, diagnostic: &Diagnostic) -> lsp_types::Diagnostic {
    let Diagnostic { severity, category, labels, .. } = diagnostic;
    let related = |Label { span, text, .. }: &Label| DiagnosticRelatedInformation {
        location: snapshot.location(*span),
        message: if text.is_empty() { "here".to_owned() } else { text.clone() },
    };
    let tool = if snapshot.kind == FileKind::Scanner { "lexgen" } else { "parsegen" };
    lsp_types::Diagnostic {
        range: snapshot.range(place(snapshot, diagnostic)),
        severity: Some(match severity {
            Severity::Error => DiagnosticSeverity::ERROR,
            Severity::Warning => DiagnosticSeverity::WARNING,
            _ => DiagnosticSeverity::INFORMATION,
        }),
        code: category.map(|name| NumberOrString::String(name.to_owned())),
        source: Some(tool.to_owned()),
        message: message(diagnostic),
        related_information: (labels.len() > 1).then(|| labels[1..].iter().map(related).collect()),
        tags: (*category == Some("deprecated")).then(|| vec![DiagnosticTag::DEPRECATED]),
        ..lsp_types::Diagnostic::default()
    }
}

/// Editors show the first line in lists, and all lines under the cursor.
fn message(Diagnostic { message, labels, notes, helps, .. }: &Diagnostic) -> String {
    let mut lines = vec![message.clone()];
    lines.extend(labels.first().map(|label| label.text.clone()).filter(|text| !text.is_empty()));
    lines.extend(notes.iter().map(|note| format!("note: {}", note.trim_end())));
    lines.extend(helps.iter().map(|help| format!("help: {}", help.trim_end())));
    lines.join("\n")
}
