//! The stages, in order.

use std::path::Path;

use common::diagnostic::Diagnostic;
use common::source::{Source, Span};

use crate::library::Folders;
use crate::machine::Image;
use crate::options::{Engine, Options, View};
use crate::preprocess::{Loader, preprocess};
use crate::runtime::Runtime;
use crate::stop::{Ending, Stop};
use crate::syntax::ast::Form;
use crate::syntax::old_style;
use crate::trace::Tracer;
use crate::typed::Program;
use crate::{bytecode, check, leaks, machine, show, syntax, tree};

pub enum Outcome {
    /// The script has errors, which have been reported.
    Rejected,
    /// The program has met a fault, which has been reported.
    Stopped,
    Exit(u8),
    View(String),
}

pub type Reporter<'a> = &'a dyn Fn(&[Diagnostic], &Source);

/// `units` has the path of each C file and its place in `source`, the script first. A view needs
/// only the stages up to its own to be free of errors.
pub fn interpret(
    source: &mut Source,
    units: &[(&Path, Span)],
    load: Loader,
    report: Reporter,
    before_the_run: impl FnOnce(),
    folders: Folders,
    options: &Options,
) -> Outcome {
    let limits = &options.limits;
    let (mut faults, mut tokens, mut is_complete) = (Vec::new(), Vec::new(), true);
    for &(path, whole) in units {
        let preprocessed = preprocess(source, whole, path, load, limits);
        faults.extend(preprocessed.faults);
        tokens.push(preprocessed.lexemes);
        is_complete &= preprocessed.is_complete;
    }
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
        return view(faults, &|| show::tokens(&tokens.concat(), source));
    }

    // Only the first file can be a script, and only if no file has `main`.
    let mut form = if tokens.iter().any(|it| syntax::form(it) == Form::Program) {
        Form::Program
    } else {
        Form::Script
    };
    let mut files = Vec::new();
    for lexemes in tokens {
        let lexemes = old_style::modernise(lexemes, &mut faults);
        let (file, syntax_errors) =
            syntax::parse(&lexemes, std::mem::replace(&mut form, Form::Program), source, limits);
        faults.extend(syntax_errors);
        files.push(file);
    }
    match options.show {
        Some(View::Source) => {
            return view(faults, &|| files.iter().map(|file| show::source(file, source)).collect());
        }
        Some(View::Ast) => {
            return view(faults, &|| {
                files.iter().map(|file| show::syntax_tree(file, source, options.format)).collect()
            });
        }
        _ => {}
    }

    let (program, type_errors) = check::check(&files, options.stray_file(), source, limits);
    drop(files);
    faults.extend(type_errors);
    match options.show {
        Some(View::Symbols) => view(faults, &|| show::symbols(&program, source)),
        Some(View::Typed) => view(faults, &|| show::typed_tree(&program, source, options.format)),
        Some(_) => {
            view(faults, &|| show::bytecode(&program, &bytecode::compile(&program, limits), source))
        }
        None if !passes(faults) => Outcome::Rejected,
        None if options.check => Outcome::Exit(0),
        None => {
            before_the_run();
            let stopped = |fault| {
                report(&[fault], source);
                Outcome::Stopped
            };
            run(&program, source, report, folders, options).map_or_else(stopped, Outcome::Exit)
        }
    }
}

/// Gives the program's exit status, or its fault. Either way, its output has been flushed.
fn run(
    program: &Program,
    source: &Source,
    report: Reporter,
    folders: Folders,
    options: &Options,
) -> Result<u8, Diagnostic> {
    let image = match options.engine() {
        Engine::Bytecode => Image::new(program, &bytecode::compile(program, &options.limits)),
        Engine::Tree => None,
    };
    let mut runtime = Runtime::new(program, &options.limits, folders)?;
    let words: Vec<_> = options.words.iter().map(|word| word.as_encoded_bytes().to_vec()).collect();
    let arguments = runtime.main_arguments(&words).map_err(Stop::before_the_run)?;
    let mut tracer = options.traces().then(|| Tracer::new(source, options.format, &mut runtime));
    let mut call = |runtime: &mut Runtime, function, arguments: &[_]| match &image {
        Some(image) => machine::run(image, runtime, function, arguments),
        None => tree::run(runtime, function, arguments, tracer.as_mut(), options.call_stack_size()),
    };
    let mut ending = call(&mut runtime, program.entry, &arguments);
    while let Stop::Exit(status) = ending.stop
        && let Some(handler) = runtime.next_exit_handler()
    {
        ending = handler.map_or_else(Ending::from, |handler| call(&mut runtime, handler, &[]));
        // The status stays unless the handler has called `exit` itself.
        if ending.has_returned {
            ending.stop = Stop::Exit(status);
        }
    }
    if let (Err(stop), Stop::Exit(_)) = (runtime.library.streams.flush_all(), &ending.stop) {
        ending = stop.into();
    }
    let mut outcome = ending.outcome(program, source);
    if let Some(tracer) = tracer {
        let summary = outcome
            .as_ref()
            .copied()
            .map_err(|fault| (&*fault.message, fault.span().unwrap_or_default()));
        if let (Err(stop), true) = (tracer.finish(summary, &mut runtime), outcome.is_ok()) {
            outcome = Ending::from(stop).outcome(program, source);
        }
    }
    if options.leaks && outcome.is_ok() {
        report(&leaks::report(&runtime.memory), source);
    }
    outcome
}
