//! Ends a command before it takes too much memory.
//!
//! The other limits count states, symbols or steps, and can name the place that is at fault. But what
//! they allow takes memory as a product of several sizes, so this one stands behind them all. A thread
//! reads the size of the process, since a count of allocations would slow each of them.

use std::sync::{Arc, Mutex};
use std::thread;
use std::time::Duration;

use crate::choice::DiagnosticFormat;
use crate::diagnostic::Diagnostic;
use crate::{progress, terminal};

/// The default of `--max-memory`, in MiB.
pub const MAX_MEMORY: u64 = 1024;
const INTERVAL: Duration = Duration::from_millis(5);

/// The default for a command whose other `limits` are these, each with its own default. To raise
/// one of them is to ask for a larger job, and so raises this by the same factor.
pub fn default_beside(limits: &[(usize, usize)]) -> u64 {
    let scaled =
        |&(limit, usual): &(usize, usize)| (limit as u64).saturating_mul(MAX_MEMORY) / usual as u64;
    limits.iter().map(scaled).fold(MAX_MEMORY, u64::max)
}

/// While this exists, the process may end at any moment. Drop it before a file is written.
#[must_use]
pub struct MemoryLimit {
    is_in_force: Arc<Mutex<bool>>,
}

impl MemoryLimit {
    /// As the process nears `mib` MiB, reports that `file` is too much, and exits with `status`.
    pub fn enforce(mib: u64, file: String, format: DiagnosticFormat, status: u8) -> Self {
        // The rest is for what the process takes between two readings.
        let most_bytes = mib.saturating_mul(1 << 20) / 8 * 7;
        let is_in_force = Arc::new(Mutex::new(true));
        let limit = Self { is_in_force: Arc::clone(&is_in_force) };
        let watch = move || {
            loop {
                thread::sleep(INTERVAL);
                let Some(size) = memory_stats::memory_stats() else { return };
                let Some(_held) = is_in_force.lock().ok().filter(|it| **it) else { return };
                if size.physical_mem as u64 > most_bytes {
                    let fault = format!("this work needs more memory than the limit of {mib} MiB");
                    let fault = Diagnostic::error(fault).help("--max-memory raises the limit");
                    let _silenced = progress::interrupt();
                    terminal::report_for_command(&fault, &file, format);
                    std::process::exit(status.into());
                }
            }
        };
        // Without a thread the work is done all the same.
        let _ = thread::Builder::new().spawn(watch);
        limit
    }
}

impl Drop for MemoryLimit {
    fn drop(&mut self) {
        if let Ok(mut is_in_force) = self.is_in_force.lock() {
            *is_in_force = false;
        }
    }
}
