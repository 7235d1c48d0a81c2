//! Prints a scanner as C, with flex's interface.
//!
//! The fixed text is in `drivers/`: `scanner.c` has the layout of the file, and `yylex.c` explains
//! how a scanner runs. Each module here fills the holes of one concern.
//!
//! | Module | Concern |
//! |---|---|
//! | [`interface`] | plain, reentrant or class; prefixes; the header |
//! | [`features`] | line numbers, `yymore`, `REJECT`, `%array` and the like |
//! | [`functions`] | which functions a scanner has, and their prototypes |
//! | [`tables`], [`keywords`], [`parts`] | the automata as data |
//! | [`direct`], [`byte_tests`] | the automaton as code |
//! | [`actions`] | the user's actions |

mod actions;
mod byte_tests;
mod direct;
mod features;
mod functions;
mod interface;
mod keywords;
mod parts;
mod tables;

use common::code::Code;
use common::driver::Holes;
use common::escape;
use common::source::Source;

use crate::dfa::Automata;
use crate::plan::{Plan, Shape};
use crate::spec::{Block, Spec};
use functions::Functions;

/// The text of a file in `drivers/`.
macro_rules! driver {
    ($name:literal) => {
        include_str!(concat!("drivers/", $name))
    };
}
use driver;

/// The header that scanner classes include.
#[cfg(feature = "cli")]
pub(crate) const CLASS_HEADER: &str = driver!("FlexLexer.h");

/// The scanner, and its header if the options ask for one.
pub(crate) fn emit(source: &Source, spec: &Spec, automata: &Automata) -> (String, Option<String>) {
    let plan = Plan::new(spec, automata);
    let scanner = Scanner { source, spec, automata, plan: &plan };
    let options = &spec.options;

    let mut holes = Holes::new();
    let mut functions = Functions::default();
    holes.set("source_name", escape::comment(source.name()));
    holes.set("top", scanner.blocks(&spec.code.top));
    holes.set("prologue", scanner.blocks(&spec.code.prologue));
    holes.set("entry", scanner.blocks(&spec.code.entry));
    holes.set("epilogue", scanner.blocks(&spec.code.epilogue));
    interface::set_calls(options, &mut holes);
    features::set(&scanner, &mut holes, &mut functions);
    interface::set(&scanner, &mut holes, &mut functions);
    set_matching(&scanner, &mut holes);

    let name = options.outfile.as_deref().unwrap_or_default();
    let text = fill(&holes, driver!("scanner.c")).finish(name);
    let header = options.header_file.as_ref().map(|name| {
        holes.set("declarations", interface::declarations(options, &holes, &functions));
        fill(&holes, driver!("header.h")).finish(name)
    });
    (text, header)
}

/// All that the printers read.
#[derive(Clone, Copy)]
struct Scanner<'a> {
    source: &'a Source,
    spec: &'a Spec,
    automata: &'a Automata,
    plan: &'a Plan,
}

impl Scanner<'_> {
    fn blocks<'b>(&self, blocks: impl IntoIterator<Item = &'b Block>) -> Code {
        let mut code = Code::new();
        for Block { text, span } in blocks {
            code.user_c(text, self.source, span.start, self.spec.options.line_directives);
        }
        code
    }
}

/// The tables and the scanning function.
fn set_matching(scanner: &Scanner, holes: &mut Holes) {
    let direct = match &scanner.plan.shape {
        Shape::Direct(steps) => direct::print(scanner, steps),
        Shape::Table => {
            direct::Printed { states: fill(holes, driver!("table_loop.c")), ..Default::default() }
        }
    };
    holes.set("states", direct.states).set("runs", direct.tests);
    holes.set("scan_label", direct.scan_label);
    if scanner.spec.uses.reject {
        holes.set("fast_matcher", "").set("take_label", "");
    } else {
        holes.set("fast_matcher", fill(holes, driver!("fast.c"))).set("take_label", "yy_take:");
    }
    holes.set("actions", actions::print(scanner, &direct.entered));
    holes.set("tables", tables::print(scanner, holes));
    holes.set("token", fill(holes, driver!("token.h")));
    holes.set("yylex", fill(holes, driver!("yylex.c")));
}

/// `driver` with its holes filled. A hole for a last argument brings its own comma, so the space
/// that keeps the driver readable is dropped.
fn fill(holes: &Holes, driver: &str) -> Code {
    holes.fill(&driver.replace(" HOLE(and_", "HOLE(and_"))
}

/// `text` if `condition` holds, and else nothing.
fn when<Text: Default>(condition: bool, text: Text) -> Text {
    if condition { text } else { Text::default() }
}
