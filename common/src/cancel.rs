//! Stops long work from outside.

use std::fmt;
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};

use crate::diagnostic::Diagnostic;

/// A request to stop, which all clones share. Cancelled work ends soon, with an error that says so.
///
/// ```
/// # use common::cancel::Cancel;
/// let cancel = Cancel::new();
/// let for_the_worker = cancel.clone();
/// cancel.cancel();
/// assert!(for_the_worker.is_cancelled());
/// ```
#[derive(Clone, Default)]
pub struct Cancel {
    flag: Arc<AtomicBool>,
    condition: Option<Arc<dyn Fn() -> bool + Send + Sync>>,
}

impl Cancel {
    /// One that waits for [`cancel`](Self::cancel).
    pub fn new() -> Self {
        Self::default()
    }

    /// One that the work itself polls, for a caller with a deadline or without threads. It is
    /// cancelled from the first time that `condition` holds.
    pub fn when(condition: impl Fn() -> bool + Send + Sync + 'static) -> Self {
        Self { flag: Arc::default(), condition: Some(Arc::new(condition)) }
    }

    /// Asks the work to stop. Any thread may call it.
    pub fn cancel(&self) {
        self.flag.store(true, Ordering::Relaxed);
    }

    /// Whether the work is to stop.
    pub fn is_cancelled(&self) -> bool {
        if self.condition.as_ref().is_some_and(|condition| condition()) {
            self.cancel();
        }
        self.flag.load(Ordering::Relaxed)
    }

    /// [`is_cancelled`](Self::is_cancelled) in the form that `?` takes.
    pub fn check(&self) -> Result<(), Cancelled> {
        if self.is_cancelled() { Err(Cancelled) } else { Ok(()) }
    }
}

impl fmt::Debug for Cancel {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.debug_tuple("Cancel").field(&self.flag).finish()
    }
}

/// The work was stopped by a [`Cancel`].
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Cancelled;

impl From<Cancelled> for Diagnostic {
    fn from(_: Cancelled) -> Self {
        Self::error("the work was cancelled")
    }
}
