//! The fixes of diagnostics as code actions. The checked cure of a conflict is such a fix.

use lsp_types::{CodeAction, CodeActionKind, CodeActionParams};
use parsegen::{Diagnostic, Edit, Span};

use super::Client;
use super::diagnostics::{converted, place};
use crate::snapshot::Snapshot;

/// The fixes of all that has a label on the lines asked about, and one that makes all certain ones.
pub(crate) fn actions(
    snapshot: &Snapshot,
    diagnostics: &[Diagnostic],
    params: &CodeActionParams,
    client: Client,
) -> Vec<CodeAction> {
    let is_wanted = |kind: &CodeActionKind| {
        let mut wanted = params.context.only.iter().flatten();
        params.context.only.is_none() || wanted.any(|it| kind.as_str().starts_with(it.as_str()))
    };
    let action = |title: &str, kind, edits: &[Edit]| CodeAction {
        title: capitalised(title),
        kind: Some(kind),
        edit: Some(client.workspace_edit([(snapshot, edits)])),
        ..CodeAction::default()
    };
    let is_near = |span: Span| {
        let range = snapshot.range(span);
        range.start.line <= params.range.end.line && params.range.start.line <= range.end.line
    };

    let mut actions = Vec::new();
    for diagnostic in diagnostics.iter().filter(|_| is_wanted(&CodeActionKind::QUICKFIX)) {
        let labels = diagnostic.labels.iter().map(|label| label.span);
        if labels.chain([place(snapshot, diagnostic)]).any(is_near) {
            actions.extend(diagnostic.fixes.iter().enumerate().map(|(rank, fix)| CodeAction {
                diagnostics: Some(vec![converted(snapshot, diagnostic)]),
                is_preferred: Some(rank == 0),
                ..action(&fix.message, CodeActionKind::QUICKFIX, &fix.edits)
            }));
        }
    }
    let certain = certain_edits(diagnostics);
    if is_wanted(&CodeActionKind::SOURCE_FIX_ALL) && !certain.is_empty() {
        actions.push(action(
            "make all fixes that are certain",
            CodeActionKind::SOURCE_FIX_ALL,
            &certain,
        ));
    }
    actions
}

/// What `--update` would do. Of two edits that overlap, the one that starts first is made.
fn certain_edits(diagnostics: &[Diagnostic]) -> Vec<Edit> {
    let mut edits: Vec<Edit> =
        diagnostics.iter().flat_map(Diagnostic::automatic_edits).cloned().collect();
    edits.sort_by_key(|edit| edit.span);
    edits.dedup_by(|later, earlier| later == earlier || later.span.start < earlier.span.end);
    edits
}

fn capitalised(text: &str) -> String {
    let mut characters = text.chars();
    characters.next().into_iter().flat_map(char::to_uppercase).chain(characters).collect()
}
