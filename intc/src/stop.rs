//! How a run ends, and the report on a fault with its call stack.

use common::diagnostic::{Diagnostic, Label};
use common::source::{Source, Span};

use crate::library;
use crate::typed::{FunctionId, Program};

/// The most lines of a call stack that are shown from its inner end, and from its outer end.
const SHOWN_CALLS: usize = 8;

/// Why the program does not go on.
#[derive(Debug)]
pub enum Stop {
    Exit(u8),
    /// Its place is not among its labels: the engine knows that.
    Fault(Box<Diagnostic>),
}

impl Stop {
    pub fn fault(message: impl Into<String>) -> Self {
        Diagnostic::error(message).into()
    }

    pub fn uninitialised(variable: &str, declared: Span) -> Self {
        Diagnostic::error(format!("read of the uninitialised variable `{variable}`"))
            .label(declared, "it is declared here")
            .into()
    }

    pub fn unset_copy(variable: &str, declared: Span) -> Self {
        Diagnostic::error(format!(
            "read of `{variable}`, which holds a copy of uninitialised memory"
        ))
        .label(declared, "it is declared here")
        .into()
    }

    /// The fault that keeps a program from starting.
    pub fn before_the_run(self) -> Diagnostic {
        match self {
            Self::Fault(fault) => *fault,
            Self::Exit(_) => unreachable!("only a running program exits"),
        }
    }

    pub fn no_result(function: &str) -> Self {
        Self::fault(format!("`{function}` ends without returning the value that its caller uses"))
    }
}

impl From<Diagnostic> for Stop {
    fn from(fault: Diagnostic) -> Self {
        Self::Fault(Box::new(fault))
    }
}

pub struct Ending {
    pub stop: Stop,
    /// The functions in progress, from the inside out, each with the place that it has reached.
    pub calls: Vec<(FunctionId, Span)>,
    /// The outermost function has returned, and not called `exit`.
    pub has_returned: bool,
}

impl From<Stop> for Ending {
    fn from(stop: Stop) -> Self {
        Self { stop, calls: Vec::new(), has_returned: false }
    }
}

impl Ending {
    /// The program's exit status, or its fault.
    pub fn outcome(self, program: &Program, source: &Source) -> Result<u8, Diagnostic> {
        let mut fault = match self.stop {
            Stop::Exit(status) => return Ok(status),
            Stop::Fault(fault) => *fault,
        };
        let mut places = self.calls.iter().map(|&(_, span)| span);
        if let Some(span) = places.find(|&span| !library::is_in_header(span, source)) {
            fault.labels.insert(0, Label::new(span, ""));
        }
        let line = |run: &[(FunctionId, Span)]| {
            let (function, span) = run[0];
            let times =
                if run.len() > 1 { format!(" ({} times)", run.len()) } else { String::new() };
            format!(
                "in {} at {}{times}",
                program.functions[function].name,
                source.position(span.start)
            )
        };
        let runs: Vec<_> = self.calls.chunk_by(|one, other| one == other).collect();
        let (inner, rest) = runs.split_at(runs.len().min(SHOWN_CALLS));
        let (hidden, outer) = rest.split_at(rest.len().saturating_sub(SHOWN_CALLS));
        let hidden: usize = hidden.iter().map(|run| run.len()).sum();
        let lines: Vec<String> = (inner.iter().copied().map(line))
            .chain((hidden > 0).then(|| format!("... {hidden} more calls")))
            .chain(outer.iter().copied().map(line))
            .collect();
        Err(if lines.is_empty() { fault } else { fault.note(lines.join("\n")) })
    }
}
