//! [`view`]: an automaton, or an answer about its language, as text, as a picture or as JSON.

use common::choice::Format;
use common::diagnostic::{Diagnostic, Diagnostics};
use common::source::{Source, Span};

use crate::limits::Limits;
use crate::nfa::{self, NamedNfa};
use crate::options::{Notation, Options};
use crate::regex::Overflow;
use crate::report::{self, Construction, Diagram, Stage, Subject};
use crate::spec::Spec;
use crate::{convert, dfa, pipeline, slips};

/// Shows what `lexgen --show` prints.
///
/// ```
/// use lexgen::{Notation, Options, Show, Source, View};
///
/// let options = Options::default().notation(Notation::Patterns);
/// let shown = lexgen::view(&Source::new("", "(a|b)*abb"), &options, &View::new(Show::Dfa));
/// assert!(shown.text.unwrap().starts_with("DFA of subsets: 5 states"));
///
/// let two = Source::new("", "(ab)*a\na(ba)*\n");
/// let shown = lexgen::view(&two, &options, &View::new(Show::Equivalence));
/// assert!(shown.text.unwrap().starts_with("Equivalent"));
/// ```
pub fn view(source: &Source, options: &Options, view: &View) -> Shown {
    let mut diagnostics = Diagnostics::new();
    let text = match view.show {
        Show::Equivalence => comparison(source, options, view, &mut diagnostics),
        _ => description(source, options, view, &mut diagnostics),
    };
    Shown { text, diagnostics: pipeline::finish(options, diagnostics) }
}

/// What [`view`] is to show, and how.
#[derive(Clone, Debug)]
#[must_use]
pub struct View {
    show: Show,
    construction: Construction,
    format: Format,
    words: Vec<String>,
    second: Option<(Span, Notation)>,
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
    /// A pattern for the same words
    Regex,
    /// A right-linear grammar for the same words
    Grammar,
    /// Whether two patterns or automata accept the same words, or a shortest that tells them apart
    Equivalence,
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
        let (construction, format, words, second) = Default::default();
        Self { show, construction, format, words, second }
    }

    /// How the automaton of patterns is built. Derivatives give their DFA in place of an NFA.
    pub fn construction(self, construction: Construction) -> Self {
        Self { construction, ..self }
    }

    /// The notation of the text. What cannot be drawn takes [`Format::Dot`] as text.
    pub fn format(self, format: Format) -> Self {
        Self { format, ..self }
    }

    /// Adds the path of `word` to the view of an automaton.
    pub fn word(mut self, word: impl Into<String>) -> Self {
        self.words.push(word.into());
        self
    }

    /// For [`Show::Equivalence`]: compares the `part` that [`Source::append`] has added with all
    /// that precedes it. Without this, the source must have two patterns.
    pub fn against(self, part: Span, notation: Notation) -> Self {
        Self { second: Some((part, notation)), ..self }
    }
}

/// What a source holds, in any notation.
enum Content {
    Rules(Box<Spec>),
    Given(NamedNfa),
}

impl Content {
    fn read(
        source: &Source,
        part: Span,
        options: &Options,
        diagnostics: &mut Diagnostics,
    ) -> Option<Self> {
        if !options.notation.has_rules() {
            return pipeline::read_automaton(source, part, options, diagnostics).map(Self::Given);
        }
        let spec = match options.notation {
            Notation::Patterns => pipeline::read_patterns(source, part, options, diagnostics),
            _ => pipeline::read(source, options, diagnostics).1,
        };
        if options.notation == Notation::Patterns && spec.options.warn {
            let with_context = spec.rules.iter().filter(|rule| rule.pattern.tail.is_some());
            diagnostics.extend(
                with_context.filter_map(|rule| slips::trailing_context(source, rule.span?)),
            );
        }
        diagnostics.stop_on_error().map(|()| Self::Rules(Box::new(spec)))
    }

    /// Rules count as they do at the start of an input.
    fn automaton(&self, limits: &Limits) -> Result<NamedNfa, Diagnostic> {
        let spec = match self {
            Self::Given(given) => return Ok(given.clone()),
            Self::Rules(spec) => spec,
        };
        let mut rules = spec.written_rules();
        rules.entries = vec![rules.entries.swap_remove(1)];
        let nfa = nfa::thompson(&rules, dfa::operator_nfa, limits)
            .map_err(|it| self.error(it, limits))?;
        Ok(NamedNfa {
            states: nfa.states().map(|state| state.to_string()).collect(),
            nfa,
            symbols: None,
        })
    }

    fn diagram(
        &self,
        source: &Source,
        stage: Stage,
        view: &View,
        limits: &Limits,
    ) -> Result<Diagram, Diagnostic> {
        let subject = match self {
            Self::Rules(spec) => Subject::Rules(spec, source),
            Self::Given(given) => Subject::Given(given),
        };
        report::diagram(subject, stage, view.construction, limits)
            .map_err(|it| self.error(it, limits))
    }

    fn error(&self, overflow: Overflow, limits: &Limits) -> Diagnostic {
        match self {
            Self::Rules(spec) => pipeline::overflow_error(overflow, spec, limits),
            Self::Given(_) => overflow.limit.exceeded(limits),
        }
    }
}

fn description(
    source: &Source,
    options: &Options,
    view: &View,
    diagnostics: &mut Diagnostics,
) -> Option<String> {
    let content = Content::read(source, source.span(), options, diagnostics)?;
    let (limits, textbook, format) = (&options.limits, options.presets.textbook, view.format);
    let diagram = |stage| content.diagram(source, stage, view, limits);
    let automaton = |stage| match &view.words[..] {
        [] => Ok(report::automaton(&diagram(stage)?, format)),
        words => report::words(&diagram(stage)?, words, textbook, format, limits),
    };
    let text = diagnostics.ok(match view.show {
        Show::Nfa => automaton(Stage::Nfa),
        Show::Dfa => automaton(Stage::Dfa),
        Show::Minimal | Show::Equivalence => automaton(Stage::Minimal),
        Show::Regex => (content.automaton(limits))
            .and_then(|automaton| convert::pattern(&automaton, textbook, limits))
            .map(|pattern| report::pattern(pattern, format)),
        Show::Grammar => {
            diagram(if options.notation.has_rules() { Stage::Minimal } else { Stage::Nfa })
                .and_then(|diagram| report::grammar(&diagram, textbook, format))
        }
    })?;
    if let Content::Rules(spec) = &content {
        pipeline::warn_as_generation_does(source, spec, limits, diagnostics);
    }
    diagnostics.ok(limits.cancel.check()).map(|()| text)
}

fn comparison(
    source: &Source,
    options: &Options,
    view: &View,
    diagnostics: &mut Diagnostics,
) -> Option<String> {
    let whole = source.span();
    let second = view.second.or_else(|| {
        let [_, line] = source.lines(whole).take(3).collect::<Vec<_>>()[..] else { return None };
        Some((Span { start: line.start, ..whole }, options.notation))
            .filter(|_| options.notation == Notation::Patterns)
    });
    let is_valid = |&(part, notation): &(Span, Notation)| {
        ![options.notation, notation].contains(&Notation::Flex)
            && source
                .text()
                .get(part.range())
                .is_some_and(|text| part.start > 0 && text.ends_with('\n'))
            && source.line_at(part.start).start == part.start
    };
    let Some((second, notation)) = second.filter(is_valid) else {
        diagnostics
            .push(Diagnostic::error("equivalence is a question about two patterns or automata"));
        return None;
    };
    let sides = [(Span { end: second.start, ..whole }, options.notation), (second, notation)];
    let [first, second] = sides.map(|(part, notation)| {
        let options = options.clone().notation(notation);
        let content = Content::read(source, part, &options, diagnostics)?;
        diagnostics.ok(content.automaton(&options.limits))
    });
    let difference = convert::difference([&first?, &second?], &options.limits);
    let difference = diagnostics.ok(difference.map_err(|limit| limit.exceeded(&options.limits)))?;
    let names = sides.map(|(part, notation)| match notation {
        Notation::Patterns => source.slice(part).lines().collect::<Vec<_>>().join("|"),
        _ => source.file_and_line(part.start).0.to_owned(),
    });
    Some(report::equivalence(difference, names, view.format))
}
