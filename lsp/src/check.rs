//! The slow work on a snapshot: building its tables or automata, and explaining its conflicts.

use std::panic::{AssertUnwindSafe, catch_unwind};
use std::sync::Arc;
use std::sync::mpsc::{self, RecvTimeoutError};
use std::thread;
use std::time::Duration;

use parsegen::{Derivations, Diagnostic};

use crate::snapshot::{Generator, Snapshot};

/// If conflicts take longer than this to explain, their count is shown in the meantime.
const PATIENCE: Duration = Duration::from_millis(50);

/// What was found in a snapshot.
pub(crate) struct Report {
    pub(crate) snapshot: Arc<Snapshot>,
    pub(crate) diagnostics: Vec<Diagnostic>,
    pub(crate) derivations: Option<Derivations>,
    /// If not, the explanations of its conflicts will follow.
    pub(crate) is_final: bool,
}

/// Delivers one or two reports, unless the snapshot becomes stale.
pub(crate) fn run(snapshot: &Arc<Snapshot>, deliver: &(dyn Fn(Report) + Sync)) {
    if snapshot.is_stale() {
        return;
    }
    let report = |diagnostics, derivations, is_final| {
        deliver(Report { snapshot: snapshot.clone(), diagnostics, derivations, is_final });
    };
    let work = || match &snapshot.generator {
        Generator::Lexgen(options) => {
            report(lexgen::check(&snapshot.source, options).diagnostics, None, true);
        }
        Generator::Parsegen(options) => check_grammar(snapshot, options, &report),
    };
    if catch_unwind(AssertUnwindSafe(work)).is_err() {
        let message = "muskox-lsp failed on this text; its log has the details";
        report(vec![Diagnostic::error(message)], None, true);
    }
}

fn check_grammar(
    snapshot: &Snapshot,
    options: &parsegen::Options,
    report: &(impl Fn(Vec<Diagnostic>, Option<Derivations>, bool) + Sync),
) {
    let counted = parsegen::check(&snapshot.source, options);
    if snapshot.is_stale() {
        return;
    }
    snapshot.adopt_index(counted.index);
    if !counted.has_conflicts {
        return report(counted.diagnostics, counted.derivations, true);
    }
    let (done, waiting) = mpsc::channel::<()>();
    let explained = thread::scope(|scope| {
        scope.spawn(move || {
            if waiting.recv_timeout(PATIENCE) == Err(RecvTimeoutError::Timeout) {
                report(counted.diagnostics, counted.derivations, false);
            }
        });
        let explained = parsegen::check(&snapshot.source, &options.clone().explain_conflicts(true));
        drop(done);
        explained
    });
    report(explained.diagnostics, explained.derivations, true);
}
