//~ The trace that `%define parse.trace` asks for. It alone needs `std`.

extern crate std;

static TRACING: core::sync::atomic::AtomicBool = core::sync::atomic::AtomicBool::new(false);

/// Switches the trace on standard error on or off, for every parser of this grammar.
pub fn set_trace(on: bool) {
    TRACING.store(on, core::sync::atomic::Ordering::Relaxed);
}

pub fn write_trace(line: core::fmt::Arguments<'_>) {
    if TRACING.load(core::sync::atomic::Ordering::Relaxed) {
        std::eprintln!("{line}");
    }
}
