//! Prints a parser in Rust.
//!
//! ```text
//! the user's code
//! enum Token, fn parse, struct PushParser    `tokens`, `interface`
//! fn parse_tree                              `tree`
//! impl YyGrammar                             `types`, `patterns`, `rules`; `lr` or `ll1` for `run`
//! mod yy_parser                              the files of `drivers/`, the tables, and `repair`
//! the user's epilogue
//! ```
//!
//! The module `yy_parser` sees none of the user's names. What must mention the user's types stands
//! outside it, and spells all else as `yy…`, `Yy…` or a path from those. So no name that the user
//! defines or imports can break a parser.

mod descent;
mod direct;
#[cfg(test)]
mod drivers;
mod interface;
mod layout;
mod ll1;
mod lr;
mod patterns;
mod repair;
mod rules;
mod tokens;
mod tree;
mod types;

use common::code::Code;
use common::escape;
use common::source::Source;
use common::{driver, paste};

use crate::grammar::{Grammar, Terminal};
use crate::plan::{Costs, Shape};
use crate::repair::names;
use crate::settings::{CodeBlock, Settings};
use crate::typing::rust::{Bindings, Typing};

/// The default of `parse.max-depth`.
const MAX_DEPTH: usize = 1_000_000;

/// With actions that build a tree, rustc takes about ten seconds over 1,500 edges, and over a minute
/// over three times as many. The quiet edges that it is spared would gain no speed.
const COSTS: Costs = Costs {
    edges_of_small_parsers: 1_600,
    edges_of_large_parsers: 450,
    most_descent_steps: 800,
    most_tests: 3,
    enters_states: false,
    reads_early: false,
    looks_up: false,
    shares_rule_ends: false,
    counts_skipped_rules: false,
};

driver! {
    struct Facts = "drivers/facts.rs" {
        max_depth, traces, corrects_lookahead, recovers, reads_past_end, keeps_trail,
        error_has_value, repairs, is_trivia, kinds, all_kinds, terminal_names,
    }
    struct Errors = "drivers/errors.rs" {
        token_field, no_token, message_fields, no_message, write_error,
    }
    struct Parser = "drivers/parser.rs" {
        repairs_field, new_repairs, clone_bound, clone_repairs, name_expected,
    }
}

/// The tables that the parser is made from.
#[derive(Clone, Copy)]
pub(crate) enum MadeFrom<'a> {
    BottomUp(&'a crate::sets::Sets, &'a crate::lr::Tables),
    /// The grammar must have no left recursion.
    TopDown(&'a crate::sets::Sets, &'a crate::ll1::Table),
}

/// What all parts of the printer read. Each file adds the methods for its part.
struct Printer<'a> {
    source: &'a Source,
    grammar: &'a Grammar,
    settings: &'a Settings,
    typing: &'a Typing,
    /// Whether the parser tracks the span and the stack of every symbol.
    keeps_trail: bool,
    /// Whether its messages have [labels and quoted keywords](names).
    has_captions: bool,
    /// That of its syntax tree, if it has one.
    shape: Option<Shape>,
}

/// The parts of a parser that depend on its method.
struct Engine {
    /// The type in `yy_parser` that holds its state.
    name: &'static str,
    /// For each start symbol, the state or the step at which it begins: past that symbol's selector.
    beginnings: Vec<usize>,
    /// Its driver and its tables.
    driver: Code,
    /// The function `run`, and those that only it calls.
    functions: Code,
}

/// The text of the parser.
pub(crate) fn emit(
    source: &Source,
    grammar: &Grammar,
    settings: &Settings,
    typing: &Typing,
    made_from: MadeFrom,
) -> String {
    let keeps_trail = mentions(grammar, Terminal::ERROR)
        || matches!(made_from, MadeFrom::TopDown(..))
        || typing.bindings.iter().flatten().any(Bindings::needs_trail);
    let has_captions = names::are_in_use(grammar, settings);
    let shape = settings.lossless_tree.then(|| Shape::new(grammar));
    let printer = Printer { source, grammar, settings, typing, keeps_trail, has_captions, shape };
    let engine = match made_from {
        MadeFrom::BottomUp(_, tables) => printer.bottom_up(tables),
        MadeFrom::TopDown(sets, table) => printer.top_down(sets, table),
    };
    let name = escape::comment(source.name());
    let heading =
        format!("// A parser that parsegen made from {name}. Edit that file, not this one.");
    let items = printer.items(&engine, made_from).finish("");
    format!("{heading}\n{}", layout::skipped_by_rustfmt(&items))
}

impl Printer<'_> {
    fn items(&self, engine: &Engine, made_from: MadeFrom) -> Code {
        let user = &self.settings.code;
        let add = |code: &mut Code, block: &CodeBlock| {
            match self.settings.no_lines {
                true => code.line("").verbatim(&block.text),
                false => code.line("").user_rust(&block.text, self.source, block.span.start),
            };
        };
        let mut code = Code::new();
        let before =
            [&user.top, &user.prologue, &user.requires, &user.provides, &user.post_prologue];
        before.into_iter().chain([&user.unqualified]).flatten().for_each(|it| add(&mut code, it));
        if self.settings.token_type.is_none() {
            code.line("").append(&self.token_type());
        }
        code.line("").append(&self.interface(engine));
        code.line("").append(&self.grammar_type(engine.name));
        code.line("").line("// The parser proper.");
        self.add_impl(&mut code, "unused, non_snake_case, clippy::all", &engine.functions);
        self.add_rules_and_actions(&mut code);

        code.line("").line("// What does not depend on the types of the grammar.");
        code.line(
            "#[allow(unused, private_bounds, private_interfaces, unreachable_pub, clippy::all)]",
        );
        code.open("mod yy_parser {").append(&paste!("drivers/grammar.rs")).append(&self.facts());
        code.append(&self.errors()).append(&paste!("drivers/input.rs"));
        code.append(&paste!("drivers/stacks.rs")).append(&self.parser());
        if self.settings.trace {
            code.append(&paste!("drivers/trace.rs"));
        }
        code.append(&engine.driver).append(&self.repair_drivers(made_from)).close("}");
        user.epilogue.iter().for_each(|block| add(&mut code, block));
        code
    }

    fn errors(&self) -> Code {
        let token = || driver::sample_if(self.settings.error_token.is_some());
        let errors = Errors {
            token_field: token(),
            no_token: token(),
            message_fields: driver::sample_if(self.has_captions),
            no_message: driver::sample_if(self.has_captions),
            write_error: if self.has_captions { "write_by_names" } else { "write_by_kinds" }.into(),
        };
        errors.fill()
    }

    fn parser(&self) -> Code {
        let repair = || driver::sample_if(self.settings.repairs);
        let parser = Parser {
            repairs_field: repair(),
            new_repairs: repair(),
            clone_bound: repair(),
            clone_repairs: repair(),
            name_expected: driver::sample_if(self.has_captions),
        };
        parser.fill()
    }

    fn facts(&self) -> Code {
        let (grammar, settings) = (self.grammar, self.settings);
        let flag = |value: bool| value.to_string().into();
        let trivia: Vec<_> =
            grammar.terminals.ids().filter(|&id| grammar.terminals[id].is_trivia).collect();
        let facts = Facts {
            max_depth: settings.max_depth.unwrap_or(MAX_DEPTH).to_string().into(),
            traces: flag(settings.trace),
            corrects_lookahead: flag(settings.lookahead_correction),
            recovers: flag(mentions(grammar, Terminal::ERROR)),
            reads_past_end: flag(mentions(grammar, Terminal::END)),
            keeps_trail: flag(self.keeps_trail),
            error_has_value: flag(self.typing.values.stack(Terminal::ERROR).is_some()),
            repairs: flag(settings.repairs),
            is_trivia: match trivia.is_empty() {
                true => flag(false),
                false => format!("core::matches!(terminal, {})", pattern(&trivia)).into(),
            },
            kinds: self.kind_variants(),
            all_kinds: self.all_kinds(),
            terminal_names: self.terminal_names(),
        };
        facts.fill()
    }
}

/// Whether a rule of the user's has `terminal`.
fn mentions(grammar: &Grammar, terminal: Terminal) -> bool {
    grammar
        .rules
        .iter()
        .skip(grammar.starts().len())
        .any(|rule| rule.right.contains(&terminal.into()))
}

/// `1 | 2 | 5`.
fn pattern(numbers: &[impl ToString]) -> String {
    numbers.iter().map(ToString::to_string).collect::<Vec<_>>().join(" | ")
}
