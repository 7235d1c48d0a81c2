//! `Builder`, cancelling, and the agreement of `check` with `generate`. The examples of
//! `docs/library.md` are tested with the library's own.

use std::fs;
use std::sync::Arc;
use std::sync::atomic::{AtomicUsize, Ordering};

use harness::{Scratch, cases};
use parsegen::{Builder, Cancel, Method, Options, Source};

/// LALR(1) has two reduce/reduce conflicts here, and IELR(1) has none.
const MERGED: &str = "%%\ns: 'a' x 'd' | 'b' y 'd' | 'a' y 'e' | 'b' x 'e' ;\nx: 'c' ;\ny: 'c' ;\n";

fn builder(scratch: &Scratch) -> Builder {
    scratch.write("a.y", MERGED);
    Builder::new(scratch.path("a.y")).output(scratch.path("a.rs"))
}

#[test]
fn a_conflict_fails_a_build_with_advice_for_the_script() {
    let scratch = Scratch::new();
    let message = builder(&scratch).warning("none").build().unwrap_err().to_string();
    assert!(message.contains("2 reduce/reduce conflicts"), "{message}");
    assert!(
        message.contains("Builder::method(Method::Ielr)") && !message.contains("--algorithm"),
        "{message}"
    );
    assert_eq!(scratch.list(), ["a.y"]);

    let message = builder(&scratch).max_states(3).build().unwrap_err().to_string();
    assert!(message.contains("`Builder::max_states` raises the limit"), "{message}");
}

#[test]
fn a_build_passes_once_its_conflicts_are_cured_or_allowed() {
    let settings: [fn(Builder) -> Builder; 3] = [
        |builder| builder.method(Method::Ielr),
        |builder| builder.define("lr.type", "canonical-lr"),
        |builder| builder.allow_conflicts(true),
    ];
    for set in settings {
        let scratch = Scratch::new();
        assert_eq!(set(builder(&scratch)).build().unwrap(), scratch.path("a.rs"));
        assert!(scratch.read("a.rs").contains("pub fn parse"));
    }
}

#[test]
fn check_finds_all_that_generation_finds() {
    let folders = ["grammar-faults", "grammar-warnings", "rust-parser-faults"];
    for path in folders.into_iter().flat_map(|folder| cases(folder, "y")) {
        let source = Source::from_bytes("a.y", &fs::read(&path).unwrap());
        let options = Options::default().warning("all");
        let generated = parsegen::generate(&source, &options);
        assert!(!generated.diagnostics.is_empty(), "{path:?}");
        assert_eq!(
            parsegen::check(&source, &options).diagnostics,
            generated.diagnostics,
            "{path:?}"
        );
    }
}

#[test]
fn each_construction_stops_at_whichever_poll_it_is_cancelled() {
    for method in [Method::Lalr, Method::Ielr, Method::Lr1] {
        let stops_at = |limit: usize| {
            let polls = Arc::new(AtomicUsize::new(0));
            let cancel = Cancel::when(move || polls.fetch_add(1, Ordering::Relaxed) >= limit);
            let options = Options::default().method(method).cancel(cancel);
            let generated = parsegen::generate(&Source::new("a.y", MERGED), &options);
            let is_cancelled =
                generated.diagnostics.iter().any(|one| one.message.contains("cancelled"));
            assert_eq!(is_cancelled, generated.parser.is_none());
            is_cancelled
        };
        // The LR(0) automaton alone has 14 states, and there is a poll for each.
        assert!((0..).take_while(|&limit| stops_at(limit)).count() > 14);
    }
}
