//! A stack for deeply nested patterns. The libraries start no thread, so the commands and
//! lexgen's `Builder` call them from this one.

use std::thread;

use crate::diagnostic::Diagnostic;

/// The limit on nesting for those who work [`with_room_for`] it.
pub const MAX_NESTING: usize = 1000;

/// Generous even for a build without optimisation, as a `build.rs` is. Unused pages are free.
const BYTES_PER_LEVEL: usize = 32 << 10;

/// Runs `work` on a stack that is deep enough for patterns with this much `nesting`.
pub fn with_room_for<T: Send>(
    nesting: usize,
    work: impl FnOnce() -> T + Send,
) -> Result<T, Diagnostic> {
    let size = nesting.max(MAX_NESTING).saturating_mul(BYTES_PER_LEVEL);
    thread::scope(|scope| match thread::Builder::new().stack_size(size).spawn_scoped(scope, work) {
        Ok(thread) => Ok(thread.join().unwrap_or_else(|panic| std::panic::resume_unwind(panic))),
        Err(error) => Err(Diagnostic::error(format!(
            "cannot get a stack for {nesting} levels of nesting: {}",
            crate::files::reason(&error)
        ))),
    })
}
