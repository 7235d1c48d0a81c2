//! [`run`]: the matches of a scanner in a text, without compiling it.

use common::choice::Format;
use common::diagnostic::{Diagnostic, Diagnostics};
use common::source::Source;

use crate::interpret::{Lexer, Match};
use crate::limits::Limits;
use crate::options::Options;
use crate::pipeline;
use crate::report::{self, Construction, Stage, Subject};

/// Scans `input` with the specification in `source`.
///
/// The matches are exactly those of the generated scanner. Actions are read and not run: their
/// plain statements, such as `BEGIN(S);` and `return NUMBER;`, are followed.
///
/// ```
/// use lexgen::{Options, Outcome, Source, Token};
///
/// let source = Source::new("sum.l", "%%\n[0-9]+ return NUMBER;\n\"+\" return '+';\n");
/// let run = lexgen::run(&source, &Options::default(), b"12+3");
/// let matches: Vec<_> = run.matches().collect();
/// assert_eq!(matches[0].span, 0..2);
/// assert_eq!(matches[1].outcome, Outcome::Token(Token::Character('+')));
/// ```
pub fn run<'a>(source: &'a Source, options: &Options, input: &'a [u8]) -> Run<'a> {
    let mut diagnostics = Diagnostics::new();
    let analysis = pipeline::scanner(source, options, &mut diagnostics);
    let lexer = analysis.map(|it| Lexer::new(it.spec, it.automata, options.limits.cancel.clone()));
    Run {
        diagnostics: pipeline::finish(options, diagnostics),
        lexer,
        source,
        input,
        limits: options.limits.clone(),
        shows_steps: false,
    }
}

/// What [`run`] made ready. The input is scanned as the matches are asked for, so that a long one
/// needs little memory.
#[derive(Debug)]
pub struct Run<'a> {
    /// The errors and warnings of the specification. After an error there are no matches.
    pub diagnostics: Vec<Diagnostic>,
    lexer: Option<Lexer>,
    source: &'a Source,
    input: &'a [u8],
    limits: Limits,
    shows_steps: bool,
}

impl Run<'_> {
    /// Whether the specification has an error.
    pub fn has_errors(&self) -> bool {
        self.lexer.is_none()
    }

    /// All matches, those that give no token included.
    pub fn matches(&self) -> impl Iterator<Item = Match<'_>> {
        self.lexer.iter().flat_map(|lexer| lexer.scan(self.input))
    }

    /// Whether [`write`](Self::write) also shows the minimal DFA, the states of each match, and the
    /// text that the scanner reads and gives back.
    #[must_use]
    pub fn steps(self, shows_steps: bool) -> Self {
        Self { shows_steps, ..self }
    }

    /// Gives what `lexgen --scan` prints to `write`, piece by piece, until that fails. The result
    /// has each [doubt](Match::doubt) once. [`Format::Dot`] is taken as text.
    pub fn write<E>(
        &self,
        format: Format,
        write: impl FnMut(&str) -> Result<(), E>,
    ) -> Result<Vec<Diagnostic>, E> {
        let Some(lexer) = &self.lexer else { return Ok(Vec::new()) };
        let subject = Subject::Rules(&lexer.spec, self.source);
        let minimal =
            || report::diagram(subject, Stage::Minimal, Construction::Thompson, &self.limits);
        match self.shows_steps.then(minimal).transpose() {
            Ok(automaton) => {
                report::matches::print(lexer, self.input, automaton.as_ref(), format, write)
            }
            Err(overflow) => {
                Ok(vec![pipeline::overflow_error(overflow, &lexer.spec, &self.limits)])
            }
        }
    }
}
