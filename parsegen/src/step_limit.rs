//! `--max-steps`: the bound on the workbench's searches, which also notices a cancellation.

use common::cancel::{Cancel, Cancelled};
use common::diagnostic::Diagnostic;

/// The default of `--max-steps`. A step takes at most some 25 bytes.
pub(crate) const MAX_STEPS: usize = 30_000_000;
/// The steps between two looks at the [`Cancel`].
const POLL_INTERVAL: usize = 1 << 14;

#[derive(Clone)]
pub(crate) struct StepLimit {
    limit: usize,
    spent: usize,
    cancel: Cancel,
}

/// A search has used up its steps, or was cancelled.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Stopped;

impl StepLimit {
    pub(crate) fn new(limit: usize, cancel: &Cancel) -> Self {
        Self { limit, spent: 0, cancel: cancel.clone() }
    }

    pub(crate) fn spend(&mut self, steps: usize) -> Result<(), Stopped> {
        let before = self.spent;
        self.spent = before.saturating_add(steps);
        let is_due = before / POLL_INTERVAL != self.spent / POLL_INTERVAL;
        if self.spent > self.limit || is_due && self.cancel.is_cancelled() {
            return Err(Stopped);
        }
        Ok(())
    }

    /// Says why `work`, such as "counting the trees", was [`Stopped`].
    pub(crate) fn error(&self, work: &str) -> Diagnostic {
        if self.cancel.is_cancelled() {
            return Cancelled.into();
        }
        Diagnostic::error(format!("{work} takes more than {} steps", self.limit))
            .help("--max-steps raises the limit")
    }
}
