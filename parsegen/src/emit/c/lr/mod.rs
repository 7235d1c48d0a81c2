//! The LR engine: packed tables, a loop that reads them, and beside it the [`blocks`] of the plan.

mod blocks;
mod branches;
mod engine;
mod rules;

use common::source::Source;

use super::{Files, Frame};
use crate::grammar::Grammar;
use crate::lr;
use crate::settings::{OutputNames, Settings};
pub(super) use engine::Engine;
pub(super) use rules::ValueSteps;

common::driver! {
    struct Steps = "../drivers/lr/steps.c" { locations, passed_locations }
    struct Parse = "../drivers/lr/parse.c" {
        signature, initial_action, first_location, table_loop, overflow_locations,
    }
}

/// The parser for `tables`, and its header if `names` asks for one.
pub(crate) fn emit(
    source: &Source,
    grammar: &Grammar,
    settings: &Settings,
    names: &OutputNames,
    tables: &lr::Tables,
) -> Files {
    let frame = Frame::new(source, grammar, settings, names);
    let Engine { mut tables, direct_steps, table_loop, trial } = Engine::new(&frame, tables);
    let prefixes = |driver: &str| frame.with_prefixes(driver);
    let location = if frame.is_pushed() { "*yypushed_loc" } else { "yylloc" };
    let parse = Parse {
        signature: match frame.is_pushed() {
            true => frame.push_signature().into(),
            false => frame.pull_signature(),
        },
        initial_action: frame.initial_action(["yylval", location]),
        first_location: location.into(),
        table_loop,
        overflow_locations: frame.if_located("&yyls1, YYMX_USED(yyls), "),
    };
    let steps = Steps {
        locations: frame.if_located("YYLTYPE *yylsp, "),
        passed_locations: frame.if_located("yylsp, "),
    };
    let mut function = steps.fill_edited(prefixes);
    function.line("").append(&direct_steps).line("").append(&parse.fill_edited(prefixes));

    tables.line("").append(&trial.fill());
    frame.finish(tables, function)
}
