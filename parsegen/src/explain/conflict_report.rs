//! The report on one cause, in words and trees, before it takes the form of a diagnostic or a page.

use common::diagnostic::{Diagnostic, Fix, Label, Severity};

use super::example::Derivation;
use super::picture;
use crate::grammar::{Grammar, Nonterminal, Terminal};
use crate::lr::LrState;
use crate::report::document::wrapped_at;

/// Sentences are wrapped so that they fit 100 columns after `  note: `.
const WIDTH: usize = 90;

/// All the reports on a grammar.
pub(crate) struct ConflictReports {
    /// The method, and the counts of its conflicts.
    pub(crate) summary: String,
    pub(crate) reports: Vec<ConflictReport>,
    /// For each report, the LR states that have one of its conflicts.
    pub(crate) states: Vec<Vec<LrState>>,
    /// The cures that work together, as one.
    pub(crate) combined_cure: Option<CureReport>,
}

pub(crate) struct ConflictReport {
    pub(crate) headline: String,
    /// On the competing rules.
    pub(crate) labels: Vec<Label>,
    /// The choice that the parser faces.
    pub(crate) situation: String,
    pub(crate) state: Option<LrState>,
    pub(crate) token: Terminal,
    /// A caption for each choice, with a parse that needs it.
    pub(crate) readings: Vec<(String, Option<Derivation>)>,
    /// The input that the parser rejects by its choice.
    pub(crate) loss: Option<String>,
    pub(crate) cause: String,
    /// Conflicts with the same cause.
    pub(crate) others: Option<Listing>,
    pub(crate) cure: Option<CureReport>,
    /// What else can be done. None of it has been tried.
    pub(crate) ways_out: Vec<String>,
    /// The name of the cause.
    pub(crate) category: &'static str,
    pub(crate) is_ambiguous: bool,
    pub(crate) cells: Vec<Cell>,
}

pub(crate) struct CureReport {
    /// The advice, and the lines to add and to remove.
    pub(crate) change: Listing,
    /// How operators group afterwards.
    pub(crate) groupings: Vec<String>,
    /// How many conflicts are left.
    pub(crate) remaining: usize,
    /// The change as edits, if they were asked for.
    pub(crate) fix: Option<Fix>,
}

impl CureReport {
    /// The change, and its effect on operators if it has one.
    pub(crate) fn listings(&self) -> Vec<Listing> {
        let effect = (!self.groupings.is_empty()).then(|| Listing {
            sentence: "with that change:".to_owned(),
            lines: self.groupings.clone(),
        });
        [self.change.clone()].into_iter().chain(effect).collect()
    }

    /// Adds it to the helps and to the fixes.
    pub(super) fn add_to(&self, diagnostic: &mut Diagnostic) {
        diagnostic.helps.extend(self.listings().iter().map(Listing::text));
        diagnostic.fixes.extend(self.fix.clone());
    }
}

/// One conflict, in the row of a state or of a nonterminal.
pub(crate) struct Cell {
    pub(crate) kind: &'static str,
    pub(crate) state: Option<LrState>,
    pub(crate) nonterminal: Option<Nonterminal>,
    pub(crate) token: Terminal,
}

/// A sentence, and lines that stand under it.
#[derive(Clone)]
pub(crate) struct Listing {
    pub(crate) sentence: String,
    pub(crate) lines: Vec<String>,
}

impl ConflictReport {
    /// The places and the cure alone.
    pub(super) fn brief(&self, severity: Severity) -> Diagnostic {
        let mut diagnostic = Diagnostic::new(severity, &self.headline);
        diagnostic.labels.clone_from(&self.labels);
        self.cure.iter().for_each(|cure| cure.add_to(&mut diagnostic));
        diagnostic.helps.extend(self.ways_out.iter().map(|way| wrapped_at(way, WIDTH)));
        diagnostic
    }

    pub(crate) fn diagnostic(&self, grammar: &Grammar, severity: Severity) -> Diagnostic {
        let mut diagnostic = self.brief(severity);
        let mut story = wrapped_at(&self.situation, WIDTH);
        for (caption, parse) in &self.readings {
            story += &format!("\n\n{}", wrapped_at(caption, WIDTH));
            let drawn = parse.iter().map(|parse| picture::text(grammar, parse, self.token));
            story.extend(drawn.map(|drawn| indented(drawn.lines())));
        }
        diagnostic.notes.push(story + "\n\n");
        diagnostic.notes.extend(self.loss.iter().map(|loss| wrapped_at(loss, WIDTH)));
        diagnostic.notes.push(wrapped_at(&format!("cause: {}", self.cause), WIDTH));
        diagnostic.notes.extend(self.others.iter().map(Listing::text));

        diagnostic
    }
}

impl Listing {
    pub(super) fn text(&self) -> String {
        wrapped_at(&self.sentence, WIDTH) + &indented(self.lines.iter().map(String::as_str))
    }
}

fn indented<'a>(lines: impl Iterator<Item = &'a str>) -> String {
    lines.flat_map(|line| ["\n    ", line]).collect()
}
