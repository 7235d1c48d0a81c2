//! Keeps a signal from ending a command while it has temporary files.

/// While this exists, a signal that would end the process waits.
#[must_use]
pub struct HeldSignals(());

#[cfg(not(unix))]
impl HeldSignals {
    pub fn hold() -> Self {
        Self(())
    }
}

#[cfg(unix)]
mod unix {
    use std::sync::atomic::{AtomicBool, AtomicUsize, Ordering};
    use std::sync::{Arc, LazyLock};

    use signal_hook::consts::{SIGHUP, SIGINT, SIGQUIT, SIGTERM, SIGXFSZ};
    use signal_hook::{flag, low_level};

    use super::HeldSignals;

    #[derive(Default)]
    struct Handlers {
        are_fatal: Arc<AtomicBool>,
        /// The signal that waits, or 0.
        pending: Arc<AtomicUsize>,
    }

    /// A handler cannot be removed, so while none is held it does what the signal would have done.
    static HANDLERS: LazyLock<Handlers> = LazyLock::new(|| {
        let handlers = Handlers::default();
        // If one cannot be installed, its signal keeps its usual effect.
        for signal in [SIGHUP, SIGINT, SIGQUIT, SIGTERM] {
            let _ = flag::register_usize(signal, handlers.pending.clone(), signal as usize);
            let _ = flag::register_conditional_default(signal, handlers.are_fatal.clone());
        }
        // A write past `ulimit -f` then fails as any other does.
        let _ = flag::register(SIGXFSZ, Arc::default());
        handlers
    });

    impl HeldSignals {
        pub fn hold() -> Self {
            HANDLERS.are_fatal.store(false, Ordering::SeqCst);
            Self(())
        }
    }

    impl Drop for HeldSignals {
        fn drop(&mut self) {
            HANDLERS.are_fatal.store(true, Ordering::SeqCst);
            match HANDLERS.pending.load(Ordering::SeqCst) {
                0 => {}
                signal => drop(low_level::emulate_default_handler(signal as i32)),
            }
        }
    }
}
