//! Prints a parser in Rust.
//!
//! The files in `drivers/` are the fixed part. Every parser has the same interface, input and value
//! stacks; only its `YyEngine` depends on the method and the style.

mod descent;
mod direct;
mod ll1;
mod lr;
mod rules;
mod tokens;

use common::code::Code;
use common::driver::Holes;
use common::escape;
use common::source::Source;

use crate::grammar::Grammar;
use crate::settings::{CodeBlock, Settings};
use crate::typing::rust::{Parameter, Parameters, Typing, Values, free_lifetimes, generics};
use rules::Rules;
use tokens::Tokens;

/// The default of `parse.max-depth`.
const MAX_DEPTH: usize = 1_000_000;

/// What the parser is made from.
#[derive(Clone, Copy)]
pub(crate) enum Machine<'a> {
    BottomUp(&'a crate::lr::Tables),
    /// The grammar must have no left recursion.
    TopDown(&'a crate::sets::Sets, &'a crate::ll1::Table),
}

/// The text of the parser.
pub(crate) fn emit(
    source: &Source,
    grammar: &Grammar,
    settings: &Settings,
    typing: &Typing,
    machine: Machine,
) -> String {
    let Typing { values, parameters, error_type, .. } = typing;
    let tokens = Tokens::new(grammar, typing);
    let rules = Rules::new(grammar, settings, machine, typing);
    let mut holes = Holes::new();
    fill_types(grammar, values, parameters, error_type, &mut holes);
    fill_parameters(parameters, &mut holes);
    tokens.fill(settings, &mut holes);
    rules.fill(source, &mut holes);
    holes.set("max_depth", settings.max_depth.unwrap_or(MAX_DEPTH).to_string());
    let engine = match machine {
        Machine::BottomUp(tables) => {
            lr::engine((grammar, tables), settings.style, &tokens, &rules, &mut holes)
        }
        Machine::TopDown(sets, table) => {
            ll1::engine((grammar, settings), (sets, table), &tokens, &rules, &mut holes)
        }
    };
    assemble(source, settings, &holes, &engine).finish("")
}

fn assemble(source: &Source, settings: &Settings, holes: &Holes, engine: &Code) -> Code {
    let user = &settings.code;
    let add = |code: &mut Code, block: &CodeBlock| {
        code.line("").user_rust(&block.text, source, block.span.start);
    };
    let mut code = Code::new();
    let name = escape::comment(source.name());
    code.line(format!("// A parser that parsegen made from {name}. Edit that file, not this one."));
    let before = [&user.top, &user.prologue, &user.requires, &user.provides, &user.post_prologue];
    before.into_iter().chain([&user.unqualified]).flatten().for_each(|block| add(&mut code, block));
    let trace = if settings.trace {
        include_str!("drivers/trace.rs")
    } else {
        include_str!("drivers/no_trace.rs")
    };
    for driver in [
        include_str!("drivers/interface.rs"),
        include_str!("drivers/errors.rs"),
        include_str!("drivers/input.rs"),
        include_str!("drivers/stacks.rs"),
        trace,
    ] {
        code.append(&holes.fill(driver));
    }
    code.append(engine);
    user.epilogue.iter().for_each(|block| add(&mut code, block));
    code
}

/// Fills the holes that follow from the user's types.
fn fill_types(
    grammar: &Grammar,
    values: &Values,
    parameters: &Parameters,
    error_type: &str,
    holes: &mut Holes,
) {
    let (mut fields, mut drops) = (Code::new(), Code::new());
    for stack in values.stacks() {
        fields.line(format!("values_{}: Vec<{}>,", stack.0, values.type_of(stack)));
        drops.line(format!("{} => yy_remove(&mut {}, above),", stack.0, stack.field()));
    }
    let types = values.stacks().map(|stack| values.type_of(stack));
    let types = types.chain(parameters.all().map(|parameter| parameter.rust_type.as_str()));
    let lifetimes = free_lifetimes(types.chain([error_type]));
    let references: String = lifetimes.iter().map(|name| format!("&{name} (),")).collect();
    let start = values.stack(grammar.start());
    let error_generics = if free_lifetimes([error_type]).is_empty() {
        format!("YyL = std::convert::Infallible, YyE = {error_type}")
    } else {
        "YyL, YyE".to_owned()
    };
    holes
        .set("stack_fields", fields)
        .set("drop_arms", drops)
        .set("generics", generics(&lifetimes))
        .set("lifetimes", lifetimes.iter().map(|name| format!("{name}, ")).collect::<String>())
        .set("phantom", format!("std::marker::PhantomData<({references})>"))
        .set("start", values.type_of(start))
        .set("start_value", start.map_or("Some(())".into(), |stack| stack.field() + ".pop()"))
        .set("error_generics", error_generics);
}

/// Fills the holes of the signatures.
fn fill_parameters(parameters: &Parameters, holes: &mut Holes) {
    let state = parameters.shared.as_ref().map(|shared| &shared.rust_type["&mut ".len()..]);
    let bound = state.map_or(String::new(), |state| format!("AsMut<{state}>"));
    let with = |opening: &str| state.map_or(String::new(), |_| format!("{opening}{bound}"));
    holes
        .set("parameters", parameters.declared())
        .set(
            "arguments",
            parameters.aliases().map(|alias| format!(", {alias}")).collect::<String>(),
        )
        .set("first_arguments", parameters.aliases().collect::<Vec<_>>().join(", "))
        .set(
            "shared_parameter",
            parameters.shared.iter().map(Parameter::declared).collect::<String>(),
        )
        .set("shared_argument", parameters.shared.as_ref().map_or("&mut ()", |one| &one.alias))
        .set("scanner_bound", with(", IntoIter: "))
        .set("source_bound", with(" + "));
}

/// `1 | 2 | 5`.
fn pattern(numbers: &[impl ToString]) -> String {
    numbers.iter().map(ToString::to_string).collect::<Vec<_>>().join(" | ")
}
