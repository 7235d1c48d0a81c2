//! `--verbose`: the steps of a run on the tree engine.
//!
//! The engine tells the [`Tracer`] of calls, scopes and finished statements, and memory keeps a log
//! of what is written. `state` mirrors the frames and names the objects, `values` reads them by
//! their types, and `text`, `json` and `dot` are the three notations.

mod dot;
mod json;
mod state;
mod text;
mod values;

use std::io::{self, BufWriter, Write};

use common::encoding;
use common::source::{Source, Span};

use self::state::{State, Variable, View};
use self::values::Shown;
use crate::library;
use crate::options::Format;
use crate::runtime::Runtime;
use crate::stop::Stop;
use crate::typed::{FunctionId, LocalId, ScopeId};
use crate::types::Type;
use crate::value::Value;

/// The most characters of a statement that a step quotes.
const LONGEST_QUOTE: usize = 72;
/// A drawing shows at most the last 1,000 bytes of the program's output.
const DRAWN_OUTPUT: usize = 1000;

/// What the engine tells.
#[derive(Clone, Copy)]
pub enum Event {
    Call(FunctionId),
    Enter(ScopeId),
    /// A local gets its value, or if it is in memory, its address.
    Bind(LocalId, Option<Value>),
    /// A local outside memory is assigned to.
    Assign(LocalId, Value),
    /// A call or a conversion has given this value, which may tell the type of a block.
    Typed(Value, Type),
    /// A statement has run.
    Statement(Span),
    /// The condition of an `if` or a loop has this truth.
    Condition(Span, bool),
    Switch(Span, Value, Type),
    /// The innermost scope is about to be left. The value is that of a `return`.
    Leave(Option<Value>),
    Return,
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum StepKind {
    Call,
    Statement,
    Condition,
    Return,
    Fault,
}

struct Step {
    kind: StepKind,
    span: Span,
    /// The statement, the call with its arguments, or the message of the fault.
    text: String,
    /// That of the condition, or the result.
    value: Option<Shown>,
    changes: Vec<Variable>,
    /// How many more changes there were.
    omitted: usize,
}

pub struct Tracer<'a> {
    source: &'a Source,
    format: Format,
    state: State,
    stdout: BufWriter<io::Stdout>,
    steps: u64,
    /// The program's latest output, and the picture from just before `main` returned.
    output: Vec<u8>,
    picture: Option<String>,
}

impl<'a> Tracer<'a> {
    /// JSON and DOT take over standard output, and carry what the program writes there.
    pub fn new(source: &'a Source, format: Format, runtime: &mut Runtime) -> Self {
        runtime.memory.log = Some(Vec::new());
        if format != Format::Text {
            runtime.library.streams.keep_output();
        }
        let (state, steps, output, picture) = Default::default();
        Self { source, format, state, stdout: BufWriter::new(io::stdout()), steps, output, picture }
    }

    pub fn observe(&mut self, event: Event, runtime: &mut Runtime) -> Result<(), Stop> {
        self.state.update(event, runtime);
        self.report(event, runtime)?;
        if let Event::Leave(_) = event {
            self.state.leave();
        }
        Ok(())
    }

    /// Makes a step of `event`, if it is one.
    fn report(&mut self, event: Event, runtime: &mut Runtime) -> Result<(), Stop> {
        let (view, program) = (self.state.view(runtime, self.source), runtime.program);
        let (kind, span, text, value) = match event {
            // The first statement of a function is the one that receives its parameters.
            Event::Statement(span) if view.is_at_start() => {
                (StepKind::Call, span, view.call(), None)
            }
            Event::Statement(span) => (StepKind::Statement, span, self.quote(span), None),
            Event::Condition(span, holds) => {
                (StepKind::Condition, span, self.quote(span), Some(Shown::Truth(holds)))
            }
            Event::Switch(span, value, ty) => {
                (StepKind::Condition, span, self.quote(span), Some(view.scalar(value, ty)))
            }
            Event::Leave(result) if view.is_in_outermost_scope() => {
                let frame = self.state.frames.last().expect("a function is running");
                let function = &program.functions[frame.function];
                if self.format == Format::Dot
                    && self.state.frames.len() == 1
                    && self.picture.is_none()
                {
                    self.picture = Some(dot::memory(&view));
                }
                if view.is_script(frame) {
                    return Ok(());
                }
                let ty = program.types.signature(function.ty).map_or(Type::VOID, |it| it.result);
                let value = result.filter(|_| !ty.is_void()).map(|value| view.value(value, ty));
                let end = function
                    .body()
                    .filter(|_| result.is_none())
                    .map_or(frame.place, |body| body.end);
                (StepKind::Return, end, function.name.to_string(), value)
            }
            _ => return Ok(()),
        };
        if library::is_in_header(span, self.source) {
            return Ok(());
        }
        self.step(Step { kind, span, text, value, changes: Vec::new(), omitted: 0 }, runtime)
    }

    /// Ends the trace, with the program's exit status or with the message and the place of its fault.
    pub fn finish(
        mut self,
        ending: Result<u8, (&str, Span)>,
        runtime: &mut Runtime,
    ) -> Result<(), Stop> {
        if let (Err((message, span)), Format::Json) = (ending, self.format) {
            self.state.stop_at(span);
            let (text, changes) = (message.to_owned(), Vec::new());
            self.step(
                Step { kind: StepKind::Fault, span, text, value: None, changes, omitted: 0 },
                runtime,
            )?;
        }
        let text = match self.format {
            Format::Text => return Ok(()),
            Format::Json => {
                json::end(self.steps, &runtime.library.streams.take_output(), ending.ok())
            }
            Format::Dot => {
                let fault = ending.err();
                if let Some((_, span)) = fault {
                    self.state.stop_at(span);
                }
                self.keep_output(runtime);
                let picture = self.picture.take().filter(|_| fault.is_none());
                let picture =
                    picture.unwrap_or_else(|| dot::memory(&self.state.view(runtime, self.source)));
                let fault = fault.map(|(message, span)| {
                    format!("{}: {message}", self.source.position(span.start))
                });
                dot::graph(&picture, &encoding::from_bytes(&self.output), fault)
            }
        };
        self.stdout
            .write_all(text.as_bytes())
            .and_then(|()| self.stdout.flush())
            .map_err(library::write_failure)
    }

    fn step(&mut self, mut step: Step, runtime: &mut Runtime) -> Result<(), Stop> {
        let written = runtime.memory.log.replace(Vec::new()).unwrap_or_default();
        let assigned = std::mem::take(&mut self.state.assigned);
        if self.format == Format::Dot {
            self.keep_output(runtime);
            return Ok(());
        }
        runtime.library.streams.flush_output()?;
        let output = runtime.library.streams.take_output();
        let view: View = self.state.view(runtime, self.source);
        if step.kind != StepKind::Call {
            (step.changes, step.omitted) = view.changes(&assigned, &written);
        }
        self.steps += 1;
        match self.format {
            Format::Json => {
                self.stdout.write_all(json::step(self.steps, &step, &output, &view).as_bytes())
            }
            _ => io::stderr().write_all(text::step(&step, &view).as_bytes()),
        }
        .map_err(library::write_failure)
    }

    fn keep_output(&mut self, runtime: &mut Runtime) {
        self.output.extend(runtime.library.streams.take_output());
        self.output.drain(..self.output.len().saturating_sub(DRAWN_OUTPUT));
    }

    /// The text at `span`, on one line.
    fn quote(&self, span: Span) -> String {
        let words = self.source.slice(span).split_whitespace();
        let mut characters = words.flat_map(|word| " ".chars().chain(word.chars())).skip(1);
        let text: String = characters.by_ref().take(LONGEST_QUOTE).collect();
        encoding::printable(&text) + if characters.next().is_some() { "…" } else { "" }
    }
}
