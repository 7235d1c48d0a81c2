//! Rewrites a grammar into another for the same language.
//!
//! Each step is a function from one [`Grammar`] to the next. Numbering a grammar sets its useless
//! rules aside, so every step removes those.

mod chomsky;
mod cycles;
mod epsilon;
mod left_corner;
mod left_factor;
mod left_recursion;
mod rewrite;
#[cfg(test)]
mod tests;

use common::diagnostic::{Diagnostic, Severity};

use crate::grammar::Grammar;
use crate::notation::Notation;
use crate::sets::Sets;
use rewrite::{Rewrite, TooLarge};

/// The default of `--max-symbols`.
pub(crate) const MAX_SYMBOLS: usize = 1_000_000;

/// One step of [`View::Transformed`](crate::View::Transformed). The language stays the same.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "cli", derive(clap::ValueEnum))]
#[non_exhaustive]
pub enum Transformation {
    /// Write operators, groups, %rule and %inline as plain rules
    Expand,
    /// Remove the symbols that take part in no sentence
    Useless,
    /// Remove empty rules
    Epsilon,
    /// Merge nonterminals that derive each other
    Cycles,
    /// Remove direct, indirect and hidden left recursion
    LeftRecursion,
    /// Give alternatives that begin alike one beginning
    LeftFactor,
    /// Bring the grammar into Chomsky normal form
    Chomsky,
}

impl Transformation {
    fn name(self) -> &'static str {
        match self {
            Self::Expand => "expand",
            Self::Useless => "useless",
            Self::Epsilon => "epsilon",
            Self::Cycles => "cycles",
            Self::LeftRecursion => "left-recursion",
            Self::LeftFactor => "left-factor",
            Self::Chomsky => "chomsky",
        }
    }
}

#[derive(Clone, Copy, Debug)]
pub(crate) struct Options {
    /// New names must be valid in it.
    pub(crate) notation: Notation,
    /// How many symbols one step may write.
    pub(crate) max_symbols: usize,
}

/// Runs `steps` in order, on `grammar` without its actions. Tells in `remarks` what else it did.
pub(crate) fn transform(
    grammar: &Grammar,
    steps: &[Transformation],
    options: Options,
    remarks: &mut Vec<Diagnostic>,
) -> Result<Grammar, Diagnostic> {
    if let Some(second) = grammar.starts().nth(1) {
        return Err(Diagnostic::error("a transformation needs a grammar with one start symbol")
            .label(grammar.rules[second.rule].span, "this is a second one"));
    }
    if steps.first().is_some_and(|&it| it != Transformation::Useless)
        && !grammar.useless.rules.is_empty()
    {
        remarks.push(ran_first(
            Transformation::Useless,
            steps[0],
            "some rules take part in no sentence",
        ));
    }
    let bare = Rewrite::of(grammar, options).without_midrules().finish();
    let mut result = bare.clone();
    for &step in steps {
        result = apply(step, result, options, remarks)?;
    }
    remarks.extend(unsettled_precedence(&bare, &result));
    Ok(result)
}

fn apply(
    step: Transformation,
    mut grammar: Grammar,
    options: Options,
    remarks: &mut Vec<Diagnostic>,
) -> Result<Grammar, Diagnostic> {
    while let Some((needed, why)) = prerequisite(step, &grammar, &Sets::new(&grammar)) {
        remarks.push(ran_first(needed, step, why));
        grammar = apply(needed, grammar, options, remarks)?;
    }
    for pass in passes(step) {
        let mut rewrite = Rewrite::of(&grammar, options);
        let outcome = pass(&mut rewrite, &Sets::new(&grammar));
        outcome.map_err(|too_large| too_large.report(step.name(), options.max_symbols))?;
        grammar = rewrite.finish();
    }
    Ok(grammar)
}

/// One rewriting of a grammar that has these sets.
type Pass = fn(&mut Rewrite, &Sets) -> Result<(), TooLarge>;

fn passes(step: Transformation) -> &'static [Pass] {
    match step {
        // A grammar has been expanded before it is numbered.
        Transformation::Expand | Transformation::Useless => &[],
        Transformation::Epsilon => &[epsilon::remove],
        Transformation::Cycles => &[cycles::merge],
        Transformation::LeftRecursion => &[left_recursion::remove],
        Transformation::LeftFactor => &[|rewrite, _| left_factor::factor(rewrite)],
        Transformation::Chomsky => &[
            |rewrite, _| chomsky::shorten(rewrite),
            epsilon::remove,
            |rewrite, _| chomsky::remove_units(rewrite),
        ],
    }
}

/// A step that `grammar` needs before `step` can work, and why.
fn prerequisite(
    step: Transformation,
    grammar: &Grammar,
    sets: &Sets,
) -> Option<(Transformation, &'static str)> {
    match step {
        Transformation::Cycles if cycles::any_is_hidden(grammar, sets) => {
            Some((Transformation::Epsilon, "a cycle passes symbols that can be empty"))
        }
        Transformation::LeftRecursion if left_recursion::any_is_hidden(grammar, sets) => {
            Some((Transformation::Epsilon, "left recursion hides behind symbols that can be empty"))
        }
        Transformation::LeftRecursion if !crate::sets::cycles(grammar, sets).is_empty() => {
            Some((Transformation::Cycles, "a nonterminal derives itself"))
        }
        _ => None,
    }
}

fn ran_first(needed: Transformation, step: Transformation, why: &str) -> Diagnostic {
    Diagnostic::new(Severity::Note, format!("ran {} before {}: {why}", needed.name(), step.name()))
}

/// Precedence chooses among the trees of particular rules, and says nothing of new ones.
fn unsettled_precedence(before: &Grammar, after: &Grammar) -> Option<Diagnostic> {
    let kept: rustc_hash::FxHashSet<String> =
        after.rules.ids().map(|it| after.rule_text(it)).collect();
    let lost = |&rule: &_| {
        before.rule_precedence(rule).is_some() && !kept.contains(&before.rule_text(rule))
    };
    let rule = before.rules.ids().find(lost)?;
    let warning = Diagnostic::warning("a rule that had a precedence is rewritten");
    Some(warning.at(before.rules[rule].span).note("its operators may now group differently"))
}
