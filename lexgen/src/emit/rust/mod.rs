//! Prints a scanner in safe Rust.
//!
//! The scanner has two ways to a match. The quick one, direct code or a loop over tables, takes
//! ordinary tokens and gives up on all that is rare: the end of the buffer, a long way back, an
//! error. The careful one then scans the same text again, by tables, and keeps the notes that make
//! scanning linear. So the quick one pays for none of that.
//!
//! | Module | Prints |
//! |---|---|
//! | [`interface`] | the types and methods that depend on the kind of input |
//! | [`actions`] | the user's code |
//! | [`matching`] | both ways to a match, from their drivers |
//! | [`tables`] | the data that they read |
//! | [`direct`] | the quick way as code, from [`states`], [`runs`], [`leaves`] and [`nesting`] |

mod actions;
mod characters;
mod direct;
mod interface;
mod leaves;
mod matching;
mod nesting;
mod returns;
mod runs;
mod states;
mod tables;

use common::driver::Holes;
use common::escape;
use common::source::Source;

use crate::dfa::Automata;
use crate::spec::Spec;

/// The text of a module's contents: the user's code, and `Scanner`.
pub(crate) fn emit(source: &Source, spec: &Spec, automata: &Automata) -> String {
    let mut holes = Holes::new();
    holes.set("file", escape::comment(source.name()));
    interface::fill(&mut holes, spec);
    actions::fill(&mut holes, source, spec, automata);
    matching::fill(&mut holes, spec, automata);
    let scanner = holes.fill(include_str!("drivers/scanner.rs"));
    holes.set("scanner", scanner);
    holes.fill(include_str!("drivers/module.rs")).finish("")
}
