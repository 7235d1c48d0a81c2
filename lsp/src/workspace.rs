//! The files that the editor has open, and those that lie beside them on the disk.

use std::cell::RefCell;
use std::collections::{BTreeMap, BTreeSet};
use std::fs;
use std::path::{Path, PathBuf};
use std::sync::Arc;
use std::time::SystemTime;

use lsp_types::Uri;
use parsegen::{Derivations, Diagnostic, Notation, Source};

use crate::settings::Settings;
use crate::snapshot::{FileKind, Snapshot};
use crate::text::Text;
use crate::uri;

/// No more files of one folder are looked at, and none that is larger.
const MOST_NEIGHBOURS: usize = 100;
const LARGEST_NEIGHBOUR: u64 = 4 << 20;

#[derive(Default)]
pub(crate) struct Workspace {
    /// By URI.
    documents: BTreeMap<String, Document>,
    settings: Settings,
    read_from_disk: RefCell<BTreeMap<PathBuf, (Stamp, Arc<Snapshot>)>>,
}

/// The length of a file, and the time of its last change.
type Stamp = (u64, Option<SystemTime>);

/// An open file.
pub(crate) struct Document {
    pub(crate) current: Arc<Snapshot>,
    /// The last snapshot before the current one whose names were found.
    pub(crate) earlier: Option<Arc<Snapshot>>,
    /// Those of the current snapshot, once they are final.
    pub(crate) diagnostics: Option<Vec<Diagnostic>>,
    /// Those of the last snapshot that had any.
    pub(crate) derivations: Option<Derivations>,
    pub(crate) are_derivations_current: bool,
}

impl Workspace {
    pub(crate) fn document(&self, uri: &Uri) -> Option<&Document> {
        self.documents.get(uri.as_str())
    }

    pub(crate) fn document_mut(&mut self, uri: &Uri) -> Option<&mut Document> {
        self.documents.get_mut(uri.as_str())
    }

    /// Opens a file, or gives an open one a new text.
    pub(crate) fn set(
        &mut self,
        uri: Uri,
        version: Option<i32>,
        kind: FileKind,
        text: Text,
    ) -> Arc<Snapshot> {
        let current = Arc::new(Snapshot::new(uri, version, kind, text, &self.settings));
        let (earlier, derivations) = self.close(&current.uri).map_or((None, None), |old| {
            (Some(old.current).filter(|it| it.has_names()).or(old.earlier), old.derivations)
        });
        let document = Document {
            current: current.clone(),
            earlier,
            diagnostics: None,
            derivations,
            are_derivations_current: false,
        };
        self.documents.insert(current.uri.as_str().to_owned(), document);
        current
    }

    pub(crate) fn close(&mut self, uri: &Uri) -> Option<Document> {
        self.documents.remove(uri.as_str()).inspect(|document| document.current.mark_stale())
    }

    /// Gives the new snapshot of each open file, if the `settings` are new.
    pub(crate) fn configure(&mut self, settings: Settings) -> Vec<Arc<Snapshot>> {
        if std::mem::replace(&mut self.settings, settings) == self.settings {
            return Vec::new();
        }
        self.read_from_disk.get_mut().clear();
        let open: Vec<_> = self.documents.values().map(|it| it.current.clone()).collect();
        open.iter()
            .map(|it| self.set(it.uri.clone(), it.version, it.kind, it.text.clone()))
            .collect()
    }

    /// The scanners and Bison files in the folder of `file`, as the editor has them if it does.
    pub(crate) fn folder_of(&self, file: &Snapshot) -> Vec<Arc<Snapshot>> {
        let Some(folder) = uri::folder(&file.uri) else { return Vec::new() };
        let takes_part =
            |kind| matches!(kind, FileKind::Scanner | FileKind::Grammar(Notation::Bison));
        let open = self.documents.values().map(|document| document.current.clone());
        let mut files: Vec<Arc<Snapshot>> = open
            .filter(|it| takes_part(it.kind) && uri::folder(&it.uri).as_ref() == Some(&folder))
            .collect();

        let entries = fs::read_dir(&folder).into_iter().flatten().flatten();
        let names = entries.filter_map(|entry| entry.file_name().into_string().ok());
        let closed = names
            .filter(|name| FileKind::of_file(name).is_some_and(takes_part))
            .filter(|name| files.iter().all(|it| it.source.name() != name));
        // Namesakes come first, and so are never left out.
        let closed: BTreeSet<_> =
            closed.map(|name| (stem(&name) != stem(file.source.name()), name)).collect();
        let closed = closed.iter().take(MOST_NEIGHBOURS);
        files.extend(closed.filter_map(|(_, name)| self.read(&folder, name, &file.uri)));
        files
    }

    fn read(&self, folder: &Path, name: &str, neighbour: &Uri) -> Option<Arc<Snapshot>> {
        let path = folder.join(name);
        let metadata = fs::metadata(&path).ok();
        let metadata = metadata.filter(|it| it.is_file() && it.len() <= LARGEST_NEIGHBOUR)?;
        let stamp = (metadata.len(), metadata.modified().ok());
        let mut known = self.read_from_disk.borrow_mut();
        if let Some((_, snapshot)) = known.get(&path).filter(|(old, _)| *old == stamp) {
            return Some(snapshot.clone());
        }
        let (uri, kind) = (uri::beside(neighbour, name)?, FileKind::of_file(name)?);
        let text = Text::new(as_editors_read(&fs::read(&path).ok()?));
        let snapshot = Arc::new(Snapshot::new(uri, None, kind, text, &self.settings));
        known.insert(path, (stamp, snapshot.clone()));
        Some(snapshot)
    }
}

/// `calc`, of `calc.y` and of `calc.tab.h`.
pub(crate) fn stem(name: &str) -> &str {
    name.split('.').next().unwrap_or_default()
}

/// The text of a file, with the columns that it will have in the editor.
fn as_editors_read(bytes: &[u8]) -> String {
    let is_utf16 = bytes.iter().take(4).any(|&byte| byte == 0);
    match std::str::from_utf8(bytes) {
        _ if is_utf16 => Source::from_bytes("", bytes).text().to_owned(),
        Ok(text) => text.trim_start_matches('\u{FEFF}').to_owned(),
        Err(_) => bytes.iter().copied().map(char::from).collect(),
    }
}
