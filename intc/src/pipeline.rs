//! The stages, in order.

use common::diagnostic::Diagnostic;
use common::source::Source;

use crate::machine::Image;
use crate::options::{Engine, Options, View};
use crate::preprocess::{Loader, Preprocessed, preprocess};
use crate::runtime::Runtime;
use crate::stop::{Ending, Stop};
use crate::typed::Program;
use crate::{bytecode, check, machine, show, syntax, tree};

pub enum Outcome {
    /// The script has errors, which have been reported.
    Rejected,
    /// The program has met a fault, which has been reported.
    Stopped,
    Exit(u8),
    View(String),
}

pub type Reporter<'a> = &'a dyn Fn(&[Diagnostic], &Source);

/// A view needs only the stages up to its own to be free of errors.
pub fn interpret(
    source: &mut Source,
    load: Loader,
    report: Reporter,
    options: &Options,
) -> Outcome {
    let limits = &options.limits;
    let Preprocessed { lexemes, mut faults, is_complete } =
        preprocess(source, options.script(), load, limits);
    let source = &*source;
    let passes = |mut faults: Vec<Diagnostic>| {
        faults.sort_by_key(|fault| fault.span().map(|span| span.start));
        faults.dedup();
        report(&faults, source);
        !faults.iter().any(Diagnostic::is_error)
    };
    let view = |faults, draw: &dyn Fn() -> String| {
        if passes(faults) { Outcome::View(draw()) } else { Outcome::Rejected }
    };
    if !is_complete || options.show == Some(View::Tokens) {
        return view(faults, &|| show::tokens(&lexemes, source));
    }

    let (file, syntax_errors) = syntax::parse(&lexemes, syntax::form(&lexemes), source, limits);
    drop(lexemes);
    faults.extend(syntax_errors);
    match options.show {
        Some(View::Source) => return view(faults, &|| show::source(&file, source)),
        Some(View::Ast) => {
            return view(faults, &|| show::syntax_tree(&file, source, options.format));
        }
        _ => {}
    }

    let (program, type_errors) = check::check(&file, source, limits);
    drop(file);
    faults.extend(type_errors);
    match options.show {
        Some(View::Symbols) => view(faults, &|| show::symbols(&program, source)),
        Some(View::Typed) => view(faults, &|| show::typed_tree(&program, source, options.format)),
        Some(_) => {
            view(faults, &|| show::bytecode(&program, &bytecode::compile(&program, limits), source))
        }
        None if !passes(faults) => Outcome::Rejected,
        None if options.check => Outcome::Exit(0),
        None => run(&program, source, options).map_or_else(
            |fault| {
                report(&[fault], source);
                Outcome::Stopped
            },
            Outcome::Exit,
        ),
    }
}

/// Gives the program's exit status, or its fault. Either way, its output has been flushed.
fn run(program: &Program, source: &Source, options: &Options) -> Result<u8, Diagnostic> {
    let image = match options.engine {
        Engine::Bytecode => Image::new(program, &bytecode::compile(program, &options.limits)),
        Engine::Tree => None,
    };
    let mut runtime = Runtime::new(program, &options.limits)?;
    let words: Vec<_> = options.words.iter().map(|word| word.as_encoded_bytes().to_vec()).collect();
    let arguments = runtime.main_arguments(&words).map_err(Stop::before_the_run)?;
    let ending = match &image {
        Some(image) => machine::run(image, &mut runtime, &arguments),
        None => tree::run(&mut runtime, &arguments, options.call_stack_size()),
    };
    match (runtime.library.streams.flush(), &ending.stop) {
        (Err(stop), Stop::Exit(_)) => Ending { stop, calls: Vec::new() }.outcome(program, source),
        _ => ending.outcome(program, source),
    }
}
