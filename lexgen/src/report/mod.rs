//! Views of the stages from a pattern to its minimal DFA, of answers about its language, and of a
//! scanner's matches.
//!
//! [`stages`] builds an automaton and describes it as a [`Diagram`], which knows no format.
//! [`tables`], [`mod@json`], [`dot`] and [`tikz`] each print a diagram in theirs. [`mod@words`], [`steps`]
//! and [`mod@grammar`] work on a diagram too, so that they call the states by the same names.

mod diagram;
mod document;
mod dot;
mod grammar;
mod json;
mod layout;
pub(crate) mod matches;
mod stages;
mod steps;
mod tables;
mod tikz;
mod words;

use common::choice::Format;
use common::diagnostic::Diagnostic;
use common::encoding::{printable, to_bytes};
use common::source::Source;
use serde_json::json;

use crate::convert::Difference;
use crate::limits::Limits;
use crate::nfa::NamedNfa;
use crate::regex::quoted;
use crate::spec::Spec;
pub(crate) use diagram::Diagram;
use document::Part;
pub(crate) use stages::diagram;

/// What to show the automata of.
#[derive(Clone, Copy)]
pub(crate) enum Subject<'a> {
    /// The rules that stand in a specification.
    Rules(&'a Spec, &'a Source),
    Given(&'a NamedNfa),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Stage {
    Nfa,
    Dfa,
    Minimal,
}

/// The ways from patterns to a DFA. All reach the same minimal one.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[cfg_attr(feature = "cli", derive(clap::ValueEnum))]
#[non_exhaustive]
pub enum Construction {
    /// An NFA with ε-edges, then subsets
    #[default]
    Thompson,
    /// Positions with first, last and follow, then subsets
    BerrySethi,
    /// Brzozowski's derivatives, which need no NFA
    Derivatives,
}

/// An automaton, with the steps that led to it.
pub(crate) fn automaton(diagram: &Diagram, format: Format) -> String {
    match format {
        Format::Json => json::print(diagram),
        Format::Dot => dot::print(diagram),
        _ => document::print(tables::with_working(diagram, format), format),
    }
}

/// An automaton, and the path of each word through it.
pub(crate) fn words(
    diagram: &Diagram,
    words: &[String],
    textbook: bool,
    format: Format,
    limits: &Limits,
) -> Result<String, Diagnostic> {
    let paths = words::paths(diagram, words, textbook, limits)?;
    if format == Format::Json {
        let words = json::list("words", paths.iter().map(|path| path.json(diagram)));
        return Ok(printable(&format!("{{\n  {words}\n}}\n")));
    }
    let mut parts = tables::alone(diagram, format);
    parts.extend(paths.iter().flat_map(|path| path.parts(diagram)));
    Ok(document::print(parts, format))
}

pub(crate) fn grammar(
    diagram: &Diagram,
    textbook: bool,
    format: Format,
) -> Result<String, Diagnostic> {
    let grammar = grammar::Grammar::new(diagram, textbook)?;
    Ok(match format {
        Format::Json => grammar.json(),
        _ => document::print(vec![Part::Code(grammar.text())], format),
    })
}

pub(crate) fn pattern(pattern: String, format: Format) -> String {
    match format {
        Format::Json => format!("{}\n", json!({"regex": printable(&pattern)})),
        _ => document::print(vec![Part::Code(pattern)], format),
    }
}

/// Whether two automata with these `names` accept the same words.
pub(crate) fn equivalence(
    difference: Option<Difference>,
    names: [String; 2],
    format: Format,
) -> String {
    if format == Format::Json {
        let word = difference
            .as_ref()
            .map(|it| it.word.chars().map(common::encoding::visible).collect::<String>());
        let side = difference.as_ref().map(|it| it.accepted_by + 1);
        return format!(
            "{}\n",
            json!({"equivalent": difference.is_none(), "word": word, "accepted_by": side})
        );
    }
    let line = match difference {
        None => format!("Equivalent: {} and {} accept the same words.", names[0], names[1]),
        Some(Difference { word, accepted_by }) => {
            let word = if word.is_empty() {
                "the empty word".to_owned()
            } else {
                quoted(&to_bytes(&word))
            };
            let (yes, no) = (&names[accepted_by], &names[1 - accepted_by]);
            format!("Not equivalent: {yes} accepts {}, and {no} does not.", word.replace('`', "\""))
        }
    };
    document::print(vec![Part::Line(line)], format)
}
