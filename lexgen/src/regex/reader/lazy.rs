//! Warns of `*?` and `+?`, which other tools read as lazy, with an input that shows the difference.

use common::diagnostic::Diagnostic;
use common::source::Span;

use super::{Reader, Term};
use crate::regex::characters::members;
use crate::regex::{Regex, plainest, quoted};

/// How many nodes the making of one example may visit, and how many bytes it may repeat.
const MOST_STEPS: usize = 200;

impl Reader<'_, '_> {
    /// The `operator` is in the term at `index` of a sequence.
    pub(super) fn warn_of_greed(&mut self, operator: Span, terms: &[Term], index: usize) {
        let text = self.cursor.slice(operator);
        let mut warning =
            Diagnostic::warning(format!("`{text}` is greedy: it matches as much as it can"))
                .label(operator, "this is a repetition made optional, not a lazy one")
                .help(
                    "with `%option extended`, `~r` matches up to and including the first `r`, \
                     as in `\"(*\"~\"*)\"`",
                );
        if let Some(example) = example(terms, index) {
            warning = warning.note(example);
        }
        self.diagnostics.push_once(warning.extra());
    }
}

fn example(terms: &[Term], index: usize) -> Option<String> {
    let (before, rest) = terms.split_at_checked(index)?;
    let (Term::Regex(Regex::Repetition { body: repetition, .. }), after) = rest.split_first()?
    else {
        return None;
    };
    let Regex::Repetition { body, min, max: None } = &**repetition else { return None };
    let mut sampler = Sampler { steps: MOST_STEPS };
    let (before, after) = (sampler.terms(before)?, sampler.terms(after)?);
    let middle = sampler.repeated(body, (*min).max(1))?;
    let takes_after =
        body.fixed_len() == Some(1) && after.iter().all(|&it| body.bytes().contains(it));
    Some(if takes_after && !after.is_empty() {
        let whole = quoted(&[&before[..], &middle, &after, &middle, &after].concat());
        format!("{whole} is one match, which goes on past the first {}", quoted(&after))
    } else {
        format!("{} is one match", quoted(&[&before[..], &middle, &middle, &after].concat()))
    })
}

/// Makes a plain text that a pattern matches. It gives `None` for large patterns, and for the
/// operators whose matches take an automaton to find.
struct Sampler {
    steps: usize,
}

impl Sampler {
    fn terms(&mut self, terms: &[Term]) -> Option<Vec<u8>> {
        let sample = |term: &Term| match term {
            Term::Regex(regex) => self.regex(regex),
            Term::Set(set) => {
                let ascii = members(set).take_while(char::is_ascii).map(|it| it as u8);
                self.regex(&Regex::Byte(ascii.collect()))
            }
        };
        Some(terms.iter().map(sample).collect::<Option<Vec<_>>>()?.concat())
    }

    fn regex(&mut self, regex: &Regex) -> Option<Vec<u8>> {
        self.steps = self.steps.checked_sub(1)?;
        match regex {
            Regex::Byte(set) => (!set.is_empty()).then(|| vec![plainest(*set)]),
            Regex::Repetition { body, min, .. } => self.repeated(body, *min),
            Regex::Complement(_) | Regex::Intersection(_) | Regex::Shortest(_) => None,
            Regex::Empty | Regex::Concatenation(_) | Regex::Capture(..) => {
                Some(self.all(regex.parts())?.concat())
            }
            // Every part is tried: `example` trusts `bytes`, which is exact only if none gives up.
            Regex::Alternation(parts) => self.all(parts)?.into_iter().next(),
        }
    }

    fn all(&mut self, parts: &[Regex]) -> Option<Vec<Vec<u8>>> {
        parts.iter().map(|part| self.regex(part)).collect()
    }

    fn repeated(&mut self, body: &Regex, times: u32) -> Option<Vec<u8>> {
        let once = self.regex(body)?;
        self.steps = self.steps.checked_sub(once.len().saturating_mul(times as usize))?;
        Some(once.repeat(times as usize))
    }
}
