//! What the server offers: a module for each feature, from a snapshot to the protocol's answer.

pub(crate) mod completion;
pub(crate) mod diagnostics;
pub(crate) mod fixes;
pub(crate) mod highlighting;
pub(crate) mod hover;
pub(crate) mod navigation;
pub(crate) mod outline;
pub(crate) mod rename;
mod target;

use std::sync::Arc;

use lsp_types::{
    CodeActionKind, DocumentChanges, OneOf, OptionalVersionedTextDocumentIdentifier, Position,
    TextDocumentEdit, TextDocumentSyncKind, TextEdit, WorkspaceEdit,
};
use parsegen::Edit;
use serde_json::{Value, json};

use crate::snapshot::Snapshot;
use crate::workspace::Workspace;

pub(crate) fn capabilities() -> Value {
    json!({
        "positionEncoding": "utf-16",
        "textDocumentSync": { "openClose": true, "change": TextDocumentSyncKind::INCREMENTAL },
        "codeActionProvider": {
            "codeActionKinds": [CodeActionKind::QUICKFIX, CodeActionKind::SOURCE_FIX_ALL],
        },
        "completionProvider": { "triggerCharacters": ["%", "$", "@", "<", "{"] },
        "declarationProvider": true,
        "definitionProvider": true,
        "documentHighlightProvider": true,
        "documentSymbolProvider": true,
        "hoverProvider": true,
        "implementationProvider": true,
        "referencesProvider": true,
        "renameProvider": { "prepareProvider": true },
        "semanticTokensProvider": { "legend": highlighting::legend(), "full": true, "range": true },
    })
}

/// What the editor understands.
#[derive(Clone, Copy, Default)]
pub(crate) struct Client {
    has_markdown: bool,
    has_nested_outline: bool,
    has_versioned_edits: bool,
}

impl Client {
    /// Only these few `capabilities` are read, so that an odd one elsewhere does no harm.
    pub(crate) fn new(capabilities: &Value) -> Self {
        let (workspace, file) = (&capabilities["workspace"], &capabilities["textDocument"]);
        let formats = file["hover"]["contentFormat"].as_array();
        Self {
            has_markdown: formats.is_some_and(|formats| formats.contains(&json!("markdown"))),
            has_nested_outline: file["documentSymbol"]["hierarchicalDocumentSymbolSupport"] == true,
            has_versioned_edits: workspace["workspaceEdit"]["documentChanges"] == true,
        }
    }

    /// With versions, the editor refuses the edits if a file has changed since.
    fn workspace_edit<'a>(
        self,
        files: impl IntoIterator<Item = (&'a Snapshot, &'a [Edit])>,
    ) -> WorkspaceEdit {
        let files = files.into_iter().filter(|(_, edits)| !edits.is_empty());
        let files = files.map(|(snapshot, edits)| {
            let mut edits: Vec<&Edit> = edits.iter().collect();
            edits.sort_by_key(|edit| edit.span);
            (snapshot, edits.into_iter().map(|edit| snapshot.text_edit(edit)).collect())
        });
        if !self.has_versioned_edits {
            return WorkspaceEdit::new(files.map(|(it, edits)| (it.uri.clone(), edits)).collect());
        }
        let versioned = |(snapshot, edits): (&Snapshot, Vec<TextEdit>)| TextDocumentEdit {
            text_document: OptionalVersionedTextDocumentIdentifier {
                uri: snapshot.uri.clone(),
                version: snapshot.version,
            },
            edits: edits.into_iter().map(OneOf::Left).collect(),
        };
        let document_changes = Some(DocumentChanges::Edits(files.map(versioned).collect()));
        WorkspaceEdit { document_changes, ..WorkspaceEdit::default() }
    }
}

/// The place that a request is about.
#[derive(Clone, Copy)]
pub(crate) struct Cursor<'a> {
    pub(crate) workspace: &'a Workspace,
    pub(crate) client: Client,
    pub(crate) snapshot: &'a Arc<Snapshot>,
    pub(crate) position: Position,
}

impl Cursor<'_> {
    fn offset(self) -> u32 {
        self.snapshot.offset(self.position)
    }
}

/// `text` on one line, and cut short if it is long.
fn excerpt(text: &str) -> String {
    const LONGEST: usize = 60;
    let words = text.split_whitespace().flat_map(|word| " ".chars().chain(word.chars()));
    let mut characters = words.skip(1);
    let shown: String = characters.by_ref().take(LONGEST).collect();
    shown + characters.next().map_or("", |_| "…")
}
