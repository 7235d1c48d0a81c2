//! Prints a scanner as C, with flex's interface.
//!
//! The fixed text is in `drivers/`: `scanner.c` has the layout of the file, and `core/yylex.c`
//! explains how a scanner runs. Each module here fills the holes of one concern.
//!
//! | Module | Concern |
//! |---|---|
//! | [`interface`] | plain, reentrant or class; the header |
//! | [`functions`] | which public functions a scanner has, and under which names |
//! | [`features`] | line numbers, `REJECT`, `%array` and the like |
//! | [`tables`], [`words`], [`parts`] | the automata as data |
//! | [`blocks`], [`byte_tests`] | the automaton as code |
//! | [`actions`] | the user's actions |

mod actions;
mod blocks;
mod byte_tests;
mod features;
mod functions;
mod interface;
mod parts;
mod tables;
mod words;

use common::code::Code;
use common::source::Source;
use common::{driver, escape, paste};

use crate::dfa::Automata;
use crate::plan::{Costs, Plan};
use crate::spec::{Block, Spec};
use byte_tests::ByteTests;
use interface::Interface;

/// `gcc -O2` takes about 4 ms for each block or edge, and more in a larger function. A run of few
/// kinds of bytes, such as digits or blanks, is over before a vector's answer has arrived.
pub(crate) const COSTS: Costs = Costs {
    budget: 1500,
    fewest_vector_bytes: 25,
    most_comparisons: 6,
    skips_runs_of_blanks: false,
};

/// The header that scanner classes include.
#[cfg(feature = "cli")]
pub(crate) const CLASS_HEADER: &str = include_str!("drivers/interface/FlexLexer.h");

driver! {
    struct File = "drivers/scanner.c" {
        source_name, top, types, options, macros, early_interface, prologue, conditions, defaults,
        automata, runtime, yylex, functions, epilogue,
    }
    struct Yylex = "drivers/core/yylex.c" { entry, blocks, actions }
}

/// The scanner, and its header if the options ask for one.
pub(crate) fn emit(source: &Source, spec: &Spec, automata: &Automata) -> (String, Option<String>) {
    let plan = Plan::new(spec, automata, &COSTS);
    let scanner = Scanner { source, spec, automata, plan: &plan };
    let interface = Interface::new(&scanner);
    let mut tests = ByteTests::default();
    let (blocks, entered) = blocks::print(&scanner, &mut tests);
    let yylex = Yylex {
        entry: scanner.user_code(&spec.code.entry),
        blocks,
        actions: actions::print(&scanner, &entered),
    };
    let file = File {
        source_name: escape::comment(source.short_name()).into(),
        top: sections([
            interface.defines(),
            scanner.user_code(&spec.code.top),
            interface.renames(),
        ]),
        types: interface.types(),
        options: features::options(&scanner),
        macros: paste!("drivers/core/macros.h"),
        early_interface: interface.before_definitions(),
        prologue: scanner.user_code(&spec.code.prologue),
        conditions: interface.conditions(),
        defaults: sections([interface.after_definitions(), paste!("drivers/core/hooks.h")]),
        automata: tables::print(&scanner, tests),
        runtime: features::runtime(&scanner),
        yylex: yylex.fill(),
        functions: interface.definitions(),
        epilogue: scanner.user_code(&spec.code.epilogue),
    };
    let text = file.fill().finish(spec.options.outfile.as_deref().unwrap_or_default());
    (text, spec.options.header_file.as_ref().map(|name| interface.header().finish(name)))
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
    fn user_code<'b>(&self, blocks: impl IntoIterator<Item = &'b Block>) -> Code {
        let mut code = Code::new();
        for Block { text, span } in blocks {
            code.user_c(text, self.source, span.start, self.spec.options.line_directives);
        }
        code
    }
}

/// Those of `parts` that are not empty, with an empty line between two.
fn sections(parts: impl IntoIterator<Item = Code>) -> Code {
    let mut code = Code::new();
    for part in parts.into_iter().filter(|part| !part.is_empty()) {
        if !code.is_empty() {
            code.line("");
        }
        code.append(&part);
    }
    code
}

/// `text` if `condition` holds, and else nothing.
fn when<Text: Default>(condition: bool, text: Text) -> Text {
    if condition { text } else { Text::default() }
}

/// A truth value of C and of its preprocessor.
fn flag(value: bool) -> Code {
    u8::from(value).to_string().into()
}
