//! The calls of parsegen.

use parsegen::{
    Diagnostic, Index, Input, Method, Options, Source, Span, Transformation, TreeCount, View,
};
use serde_json::{Value, json};

use crate::reply::{self, diagnostics};
use crate::request::{Request, unknown};
use crate::scanner;

pub fn check(request: &Request) -> Result<Value, String> {
    let (source, options) = read(request)?;
    let checked = parsegen::check(&source, &options);
    Ok(json!({
        "grammar": diagnostics(&source, &checked.diagnostics),
        "starts": start_symbols(&source, &checked.index),
    }))
}

/// Those that `%start` names, in its order.
fn start_symbols<'a>(source: &Source, index: &'a Index) -> Vec<&'a str> {
    let is_start = |declaration: &&Span| source.slice(**declaration).starts_with("%start");
    let declarations: Vec<_> = index.declarations.iter().filter(is_start).collect();
    let is_named =
        |span: &&Span| declarations.iter().any(|it| it.range().contains(&span.range().start));
    let mut starts: Vec<_> = (index.symbols.iter())
        .filter_map(|symbol| Some((symbol.uses.iter().find(is_named)?, symbol.name.as_str())))
        .collect();
    starts.sort();
    starts.into_iter().map(|(_, name)| name).collect()
}

pub fn view(request: &Request) -> Result<Value, String> {
    let (source, options) = read(request)?;
    let argument = request.text("argument");
    let view = match request.text("view") {
        "sets" => View::SetRounds,
        "first" => View::First(argument.to_owned()),
        "table" => View::Table,
        "states" => View::States,
        "conflicts" => View::Conflicts,
        "class" => View::Class,
        "sentences" => View::Sentences,
        "railroad" => View::Railroad,
        "transformed" => View::Transformed(
            argument.split_terminator(',').map(transformation).collect::<Result<_, _>>()?,
        ),
        other => return Err(unknown("view", other)),
    };
    let viewed = parsegen::view(&source, &options, &view, request.format()?);
    Ok(json!({"text": viewed.text, "grammar": diagnostics(&source, &viewed.diagnostics)}))
}

pub fn conflicts(request: &Request) -> Result<Value, String> {
    let (source, options) = read(request)?;
    let found = parsegen::conflicts(&source, &options);
    Ok(json!({
        "conflicts": Value::from_iter(found.conflicts.iter().map(|it| reply::conflict(&source, it))),
        "combinedCure": found.combined_cure.map(|it| reply::cure(&source, &it)),
        "grammar": diagnostics(&source, &found.diagnostics),
    }))
}

pub fn parse(request: &Request) -> Result<Value, String> {
    let ((source, options), texts) = (read(request)?, Texts::read(request));
    let input = texts.input().steps(request.flag("steps")).tree(request.flag("tree"));
    let input = match request.text("recovery") {
        "" | "none" => input,
        "error-rules" => input.error_rules(true),
        "repair" => input.recover(true),
        other => return Err(unknown("recovery", other)),
    };
    let parse = parsegen::run(&source, &options, &input);
    let mut reply = texts.reply(&parse.scanner_diagnostics, &parse.input_diagnostics);
    reply["grammar"] = diagnostics(&source, &parse.diagnostics);
    reply["text"] = parse.render(request.format()?).into();
    reply["tokens"] = parse.tokens().map(|it| reply::range(&texts.input, it.span)).collect();
    Ok(reply)
}

pub fn all_trees(request: &Request) -> Result<Value, String> {
    let ((source, options), texts) = (read(request)?, Texts::read(request));
    let all = parsegen::all_trees(&source, &options, &texts.input());
    let mut reply = texts.reply(&all.scanner_diagnostics, &all.input_diagnostics);
    reply["grammar"] = diagnostics(&source, &all.diagnostics);
    reply["text"] = all.render(request.format()?).into();
    // JavaScript would round the number in the text.
    if let Some(TreeCount::Finite(digits)) = all.count() {
        reply["count"] = digits.into();
    }
    Ok(reply)
}

pub fn generate(request: &Request) -> Result<Value, String> {
    let (source, options) = read(request)?;
    let options = request.style()?.into_iter().fold(options, Options::style);
    let generated = parsegen::generate(&source, &options.header(request.flag("header")));
    Ok(json!({
        "files": reply::files(generated.files()),
        "grammar": diagnostics(&source, &generated.diagnostics),
    }))
}

/// The name of the grammar tells its notation.
fn read(request: &Request) -> Result<(Source, Options), String> {
    let options = Options::default()
        .textbook(request.flag("textbook"))
        .max_states(request.limit("states")?)
        .max_symbols(request.limit("symbols")?)
        .max_steps(request.limit("steps")?)
        .max_nesting(request.limit("nesting")?)
        .max_shown(request.limit("shown")?);
    let options = method(request.text("method"))?.into_iter().fold(options, Options::method);
    let options = request.optional_text("start").into_iter().fold(options, Options::start);
    Ok((Source::new(request.text("grammarName"), request.text("grammar")), options))
}

fn method(name: &str) -> Result<Option<Method>, String> {
    Ok(Some(match name {
        "" => return Ok(None),
        "ll1" => Method::Ll1,
        "lr0" => Method::Lr0,
        "slr" => Method::Slr,
        "lalr" => Method::Lalr,
        "ielr" => Method::Ielr,
        "lr1" => Method::Lr1,
        other => return Err(unknown("method", other)),
    }))
}

fn transformation(name: &str) -> Result<Transformation, String> {
    Ok(match name {
        "expand" => Transformation::Expand,
        "useless" => Transformation::Useless,
        "epsilon" => Transformation::Epsilon,
        "cycles" => Transformation::Cycles,
        "left-recursion" => Transformation::LeftRecursion,
        "left-factor" => Transformation::LeftFactor,
        "chomsky" => Transformation::Chomsky,
        other => return Err(unknown("transformation", other)),
    })
}

/// What is parsed. Without a scanner, the input is token names.
struct Texts {
    input: Source,
    scanner: Option<Source>,
}

impl Texts {
    fn read(request: &Request) -> Self {
        let scanner = request.optional_text("scanner").map(|_| scanner::source(request));
        Self { input: Source::new("input", request.text("input")), scanner }
    }

    fn input(&self) -> Input<'_> {
        match &self.scanner {
            Some(scanner) => Input::text(&self.input, scanner),
            None => Input::token_names(&self.input),
        }
    }

    fn reply(&self, on_scanner: &[Diagnostic], on_input: &[Diagnostic]) -> Value {
        json!({
            "scanner": self.scanner.as_ref().map_or(json!([]), |it| diagnostics(it, on_scanner)),
            "input": diagnostics(&self.input, on_input),
        })
    }
}
