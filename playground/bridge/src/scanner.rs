//! The calls of lexgen.

use std::convert::Infallible;

use lexgen::{Construction, Notation, Options, Show, Source, View};
use serde_json::{Value, json};

use crate::reply::{self, diagnostics};
use crate::request::{Request, unknown};

pub fn check(request: &Request) -> Result<Value, String> {
    let (source, options) = read(request)?;
    Ok(json!({"scanner": diagnostics(&source, &lexgen::check(&source, &options).diagnostics)}))
}

pub fn view(request: &Request) -> Result<Value, String> {
    let (mut source, options) = read(request)?;
    let show = match request.text("view") {
        "nfa" => Show::Nfa,
        "dfa" => Show::Dfa,
        "minimal" => Show::Minimal,
        "regex" => Show::Regex,
        "grammar" => Show::Grammar,
        "equivalence" => Show::Equivalence,
        other => return Err(unknown("view", other)),
    };
    let construction = match request.text("construction") {
        "" | "thompson" => Construction::Thompson,
        "berry-sethi" => Construction::BerrySethi,
        "derivatives" => Construction::Derivatives,
        other => return Err(unknown("construction", other)),
    };
    let mut view = View::new(show).construction(construction).format(request.format()?);
    if let Some(word) = request.optional_text("word") {
        view = view.word(word);
    }
    if let Some(pattern) = request.optional_text("against") {
        view = view.against(source.append("pattern", pattern), Notation::Patterns);
    }
    let shown = lexgen::view(&source, &options, &view);
    Ok(json!({"text": shown.text, "scanner": diagnostics(&source, &shown.diagnostics)}))
}

pub fn scan(request: &Request) -> Result<Value, String> {
    let (source, options) = read(request)?;
    let run = lexgen::run(&source, &options, request.text("input").as_bytes());
    let (run, mut text) = (run.steps(request.flag("steps")), String::new());
    let Ok(doubts) = run.write(request.format()?, |piece| {
        text += piece;
        Ok::<(), Infallible>(())
    });
    let all = [run.diagnostics, doubts].concat();
    Ok(json!({"text": text, "scanner": diagnostics(&source, &all)}))
}

pub fn generate(request: &Request) -> Result<Value, String> {
    let (source, options) = read(request)?;
    let options = request.style()?.into_iter().fold(options, Options::style);
    let generated = lexgen::generate(&source, &options);
    let files = [&generated.scanner, &generated.header, &generated.backup];
    Ok(json!({
        "files": reply::files(files.into_iter().flatten()),
        "scanner": diagnostics(&source, &generated.diagnostics),
    }))
}

pub fn source(request: &Request) -> Source {
    Source::new(request.text("scannerName"), request.text("scanner"))
}

fn read(request: &Request) -> Result<(Source, Options), String> {
    let source = source(request);
    let notation = match request.text("scannerNotation") {
        "flex" => Notation::Flex,
        "patterns" => Notation::Patterns,
        "automaton" => Notation::of_automaton(&source),
        other => return Err(unknown("notation", other)),
    };
    let options = Options::default()
        .notation(notation)
        .textbook(request.flag("textbook"))
        .max_states(request.limit("states")?)
        .max_nfa_states(request.limit("nfaStates")?);
    Ok((source, options))
}
