//! Shows on a terminal that long work is still going on.

use std::io::{self, IsTerminal};
use std::sync::mpsc::{self, Receiver, RecvTimeoutError};
use std::thread;
use std::time::{Duration, Instant};

use crate::terminal;

/// Quicker work shows nothing.
const DELAY: Duration = Duration::from_secs(1);
const INTERVAL: Duration = Duration::from_millis(100);
const CLEAR_LINE: &str = "\r\x1B[K";

/// Does `work`, which must print nothing. If it lasts, a line like `building the tables... 2.4 s`
/// stands on standard error until it ends.
pub fn during<T>(activity: &str, work: impl FnOnce() -> T) -> T {
    if !is_shown() {
        return work();
    }
    thread::scope(|scope| {
        let (_working, ended) = mpsc::channel();
        // Without a thread the work is done all the same.
        let _ = thread::Builder::new().spawn_scoped(scope, move || show(activity, &ended));
        work()
    })
}

/// Takes the line away. None is drawn while the result is kept.
pub fn interrupt() -> io::StderrLock<'static> {
    let lock = io::stderr().lock();
    if is_shown() {
        terminal::eprint(CLEAR_LINE);
    }
    lock
}

fn is_shown() -> bool {
    io::stderr().is_terminal() && std::env::var_os("TERM").is_none_or(|kind| kind != "dumb")
}

fn show(activity: &str, ended: &Receiver<()>) {
    let start = Instant::now();
    let lasts = |time| ended.recv_timeout(time) == Err(RecvTimeoutError::Timeout);
    if lasts(DELAY) {
        while lasts(INTERVAL) {
            let seconds = start.elapsed().as_secs_f64();
            terminal::eprint(&format!("{CLEAR_LINE}{activity}... {seconds:.1} s"));
        }
        terminal::eprint(CLEAR_LINE);
    }
}
