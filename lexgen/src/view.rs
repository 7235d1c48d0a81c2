//! [`view`]: an automaton as text, as a picture or as JSON.

use common::choice::Format;
use common::diagnostic::{Diagnostic, Diagnostics};
use common::source::Source;

use crate::nfa::listed;
use crate::options::{Notation, Options};
use crate::pipeline;
use crate::report::{self, Construction, Stage, Subject};

/// Shows what `lexgen --show` prints.
///
/// ```
/// use lexgen::{Notation, Options, Show, Source, View};
///
/// let source = Source::new("pattern", "(a|b)*abb");
/// let options = Options::default().notation(Notation::Patterns);
/// let shown = lexgen::view(&source, &options, &View::new(Show::Dfa));
/// assert!(shown.text.unwrap().starts_with("DFA of subsets: 5 states"));
/// ```
pub fn view(source: &Source, options: &Options, view: &View) -> Shown {
    let mut diagnostics = Diagnostics::new();
    let text = text(source, options, view, &mut diagnostics);
    Shown { text, diagnostics: pipeline::finish(options, diagnostics) }
}

/// What [`view`] is to show, and how.
#[derive(Clone, Debug)]
#[must_use]
pub struct View {
    show: Show,
    construction: Construction,
    format: Format,
}

/// The things that a [`View`] can show.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "cli", derive(clap::ValueEnum))]
#[non_exhaustive]
pub enum Show {
    /// The nondeterministic automaton
    Nfa,
    /// The deterministic automaton, with what each state stands for
    Dfa,
    /// The minimal DFA, with the merged states and the rounds of refinement
    Minimal,
}

/// What [`view`] made.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Shown {
    /// `None` after an error.
    pub text: Option<String>,
    /// The errors and warnings.
    pub diagnostics: Vec<Diagnostic>,
}

impl View {
    /// A view as text, by Thompson's construction.
    pub fn new(show: Show) -> Self {
        Self { show, construction: Construction::default(), format: Format::default() }
    }

    /// How the automaton of patterns is built. Derivatives give their DFA in place of an NFA.
    pub fn construction(self, construction: Construction) -> Self {
        Self { construction, ..self }
    }

    /// The notation of the text.
    pub fn format(self, format: Format) -> Self {
        Self { format, ..self }
    }
}

fn text(
    source: &Source,
    options: &Options,
    view: &View,
    diagnostics: &mut Diagnostics,
) -> Option<String> {
    let stage = match view.show {
        Show::Nfa => Stage::Nfa,
        Show::Dfa => Stage::Dfa,
        Show::Minimal => Stage::Minimal,
    };
    let limits = &options.limits;
    let show = |subject| report::show(subject, stage, view.construction, view.format, limits);
    if options.notation == Notation::Automaton {
        let listed = listed::read(source, diagnostics)?;
        return diagnostics
            .ok(show(Subject::Listed(&listed)).map_err(|it| it.limit.exceeded(limits)));
    }
    let (_, spec) = pipeline::read(source, options, diagnostics);
    diagnostics.stop_on_error()?;
    let text = show(Subject::Rules(&spec, source));
    diagnostics.ok(text.map_err(|overflow| pipeline::overflow_error(overflow, &spec, limits)))
}
