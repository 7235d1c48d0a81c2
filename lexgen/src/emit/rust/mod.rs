//! Prints a scanner in safe Rust.
//!
//! The fixed text is in `drivers/`, where `module.rs` has the layout of the file.
//!
//! | Module | Prints |
//! |---|---|
//! | [`interface`] | the types and methods that depend on the kind of input |
//! | [`actions`], [`returns`] | the user's code |
//! | [`tables`] | the automata as data |
//! | [`blocks`], [`nesting`], [`runs`] | the automaton as code |

mod actions;
mod blocks;
#[cfg(test)]
mod drivers;
mod interface;
mod nesting;
mod returns;
mod runs;
mod tables;

use common::code::Code;
use common::source::Source;
use common::{driver, escape, paste};

use crate::dfa::Automata;
use crate::plan::{Costs, Plan};
use crate::spec::{Input, Spec};

/// More code takes rustc over ten seconds to optimise. Runs of very few kinds of bytes are mostly
/// white space, and short.
pub(crate) const COSTS: Costs =
    Costs { budget: 2000, fewest_vector_bytes: 8, most_comparisons: 5, skips_runs_of_blanks: true };

const BOXED_ERROR: &str = "self::yy_scanner::YyBox<dyn core::error::Error + Send + Sync>";
/// Our own build lints the drivers. The user's is not to lint them again, by rules unknown to us.
const ALLOWED_LINTS: &str = "\
    #[allow(dead_code, unused_labels, unused_mut, unused_assignments, unused_variables)]\n\
    #[allow(clippy::all, clippy::pedantic, clippy::nursery, clippy::restriction)]";

driver! {
    struct Module = "drivers/module.rs" {
        file, prologue, token_type, error_type, extra_type, entry, actions, allowed_lints, contents,
        epilogue,
    }
}

/// The text of a module's contents: the user's code, and `Scanner`.
pub(crate) fn emit(source: &Source, spec: &Spec, automata: &Automata) -> String {
    let plan = Plan::new(spec, automata, &COSTS);
    let (options, code) = (&spec.options, &spec.code);
    let actions = actions::print(source, spec, &plan);
    let mut parts = interface::print(source, spec, actions.dispatch);
    parts.extend([
        blocks::print(spec, &plan),
        tables::print(spec, automata, &plan),
        paste!("drivers/runtime/matcher.rs"),
        paste!("drivers/runtime/input.rs"),
        paste!("drivers/runtime/units.rs"),
        paste!("drivers/runtime/lines.rs"),
        paste!("drivers/runtime/runs.rs"),
        paste!("drivers/runtime/parts.rs"),
    ]);
    parts.extend((!plan.word_tables.is_empty()).then(|| paste!("drivers/runtime/words.rs")));
    parts.extend((options.input == Input::Reader).then(|| paste!("drivers/runtime/reader.rs")));
    let mut contents = parts.remove(0);
    for part in &parts {
        contents.line("").append(part);
    }

    let following = spec.actions.iter().flat_map(|action| &action.following);
    let module = Module {
        file: escape::comment(source.name()).into(),
        prologue: actions::items(source, code.top.iter().chain(&code.prologue).chain(following)),
        token_type: options.token_type.as_str().into(),
        error_type: options.error_type.as_deref().unwrap_or(BOXED_ERROR).into(),
        extra_type: options.extra_type.as_deref().unwrap_or("()").into(),
        entry: actions::entry(source, spec),
        actions: actions.functions,
        allowed_lints: ALLOWED_LINTS.into(),
        contents,
        epilogue: actions::items(source, code.epilogue.iter()),
    };
    module.fill().finish("")
}

/// Code of anything that can be displayed.
fn code(value: impl ToString) -> Code {
    value.to_string().into()
}
