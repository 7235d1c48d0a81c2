//! Prints a parser as C, with the interface of Bison's.
//!
//! A [`Frame`] is all that does not depend on the method: the header, symbols, values, traces and
//! messages. An engine, [`lr`], [`glr`] or [`ll1`], adds its tables and the parsing function. The fixed text
//! of both is in `drivers/`, where `sample.h` is the place to start, and where names that open with
//! `yymx_` or `YYMX_` are private to the parser. [`cxx`] makes a C++ class of the same parts.

mod cxx;
mod frame;
mod glr;
mod header;
mod interface;
mod ll1;
mod lr;
mod names;
mod starts;
mod symbols;
mod values;

pub(crate) use cxx::emit as emit_class;
pub(crate) use frame::Files;
use frame::Frame;
pub(crate) use glr::{emit as emit_glr, emit_class as emit_glr_class};
pub(crate) use ll1::emit as emit_top_down;
pub(crate) use lr::emit;

use crate::plan::Costs;
use crate::settings::{PushPull, Settings};

/// What direct code costs in C. GCC at `-O2` takes about five seconds for 1,600 edges, and four times
/// as long for twice as many.
fn costs(settings: &Settings) -> Costs {
    Costs {
        edges_of_small_parsers: 1_600,
        edges_of_large_parsers: 1_000,
        most_descent_steps: 5_000,
        most_tests: 4,
        enters_states: settings.push_pull != PushPull::Pull,
        // If the scanner throws, a class must know the symbol on top, whose value it destroys.
        reads_early: settings.push_pull == PushPull::Pull && settings.class.is_none(),
        looks_up: true,
        shares_rule_ends: true,
        counts_skipped_rules: settings.locations,
    }
}
