//~ The trace that `%define parse.trace` asks for.

static YY_TRACING: std::sync::atomic::AtomicBool = std::sync::atomic::AtomicBool::new(false);

/// Switches the trace on standard error on or off, for every parser of this grammar.
#[allow(dead_code)]
pub fn set_trace(on: bool) {
    YY_TRACING.store(on, std::sync::atomic::Ordering::Relaxed);
}

fn yy_trace(line: impl FnOnce() -> String) {
    if YY_TRACING.load(std::sync::atomic::Ordering::Relaxed) {
        eprintln!("{}", line());
    }
}
