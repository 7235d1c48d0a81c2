//! Tells which scanners of a folder serve which of its grammars.
//!
//! A scanner belongs to the grammar that it names: by its own name, as `calc.l` names `calc.y`, or
//! by `#include "calc.tab.h"`. One that names none belongs to a grammar that no scanner names, if
//! that declares at least half of the tokens which it returns. Of several, it takes the grammar
//! that declares most.

use std::sync::Arc;

use crate::names::Kind;
use crate::snapshot::{FileKind, Snapshot};
use crate::workspace::{Workspace, stem};

/// The grammar that declares the tokens of `scanner`.
pub(crate) fn grammar_of(workspace: &Workspace, scanner: &Snapshot) -> Option<Arc<Snapshot>> {
    Folder::of(workspace, scanner).grammar_of(scanner).cloned()
}

/// The scanners that return the tokens of `grammar`.
pub(crate) fn scanners_of(workspace: &Workspace, grammar: &Snapshot) -> Vec<Arc<Snapshot>> {
    let folder = Folder::of(workspace, grammar);
    let serves = |scanner: &&Arc<Snapshot>| {
        folder.grammar_of(scanner).is_some_and(|found| found.uri == grammar.uri)
    };
    folder.scanners.iter().filter(serves).cloned().collect()
}

struct Folder {
    scanners: Vec<Arc<Snapshot>>,
    grammars: Vec<Arc<Snapshot>>,
    /// The stems that the scanners name.
    named: Vec<String>,
}

impl Folder {
    fn of(workspace: &Workspace, file: &Snapshot) -> Self {
        let (scanners, grammars): (Vec<_>, _) =
            workspace.folder_of(file).into_iter().partition(|it| it.kind == FileKind::Scanner);
        let named = scanners.iter().flat_map(|it| named_stems(it)).map(str::to_owned).collect();
        Self { scanners, grammars, named }
    }

    fn grammar_of(&self, scanner: &Snapshot) -> Option<&Arc<Snapshot>> {
        let entities = scanner.names().entities.iter().filter(|it| it.kind == Kind::Token);
        let returned: Vec<&str> = entities.map(|it| it.name.as_str()).collect();
        let declared = |grammar: &&Arc<Snapshot>| {
            returned.iter().filter(|word| grammar.names().token_spelt(word).is_some()).count()
        };
        let stems = named_stems(scanner);
        let own = self.grammars.iter().filter(|it| stems.contains(&stem(it.source.name())));
        own.max_by_key(declared).or_else(|| {
            let is_free = |it: &&Arc<Snapshot>| {
                !self.named.iter().any(|named| named == stem(it.source.name()))
            };
            let best = self.grammars.iter().filter(is_free).max_by_key(declared)?;
            (2 * declared(&best) >= returned.len()).then_some(best)
        })
    }
}

/// The stem of the scanner's own name, and that of each file which it includes in quotes.
fn named_stems(scanner: &Snapshot) -> Vec<&str> {
    let text = scanner.source.text();
    let included = text.match_indices("#include").filter_map(|(start, directive)| {
        let (path, _) =
            text[start + directive.len()..].trim_start().strip_prefix('"')?.split_once('"')?;
        path.rsplit('/').next()
    });
    included.chain([scanner.source.name()]).map(stem).collect()
}
