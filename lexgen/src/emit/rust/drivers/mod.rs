//! Makes our own build check the drivers, with the samples in their holes. `module.rs` is a whole
//! scanner as it stands, for the rules `[a-z]+` and `[ ]+`. Start reading there.

/// A hole is its sample.
macro_rules! hole {
    ($name:ident, $($sample:tt)*) => { $($sample)* };
}

#[allow(dead_code, unused_assignments, unused_labels, unused_mut, unused_variables)]
mod module;

/// rustfmt does not follow `include!`.
#[cfg(false)]
#[path = "."]
mod formatted {
    mod quick;
    mod rules;

    mod interface {
        mod errors;
        mod in_memory;
        mod outcome;
        mod reject;
        mod scanner;
        mod trace;
    }

    mod runtime {
        mod input;
        mod lines;
        mod matcher;
        mod parts;
        mod reader;
        mod runs;
        mod units;
        mod words;
    }
}

#[test]
fn the_sample_scans() {
    let tokens = module::Scanner::new("one two").map(|(token, _)| token.ok());
    assert_eq!(tokens.collect::<Vec<_>>(), [Some("one"), Some("two")]);
}
