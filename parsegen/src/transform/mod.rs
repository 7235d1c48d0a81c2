//! Rewrites a grammar into another for the same language.
//!
//! Each step is a function from one [`Grammar`] to the next. Numbering a grammar sets its useless
//! rules aside, so every step removes those.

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
use rewrite::Rewrite;

/// The default of `--max-symbols`.
pub(crate) const MAX_SYMBOLS: usize = 1_000_000;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "cli", derive(clap::ValueEnum))]
pub(crate) enum Step {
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
}

impl Step {
    fn name(self) -> &'static str {
        match self {
            Self::Expand => "expand",
            Self::Useless => "useless",
            Self::Epsilon => "epsilon",
            Self::Cycles => "cycles",
            Self::LeftRecursion => "left-recursion",
            Self::LeftFactor => "left-factor",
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
    steps: &[Step],
    options: Options,
    remarks: &mut Vec<Diagnostic>,
) -> Result<Grammar, Diagnostic> {
    if steps.first().is_some_and(|&it| it != Step::Useless) && !grammar.useless.rules.is_empty() {
        remarks.push(ran_first(Step::Useless, steps[0], "some rules take part in no sentence"));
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
    step: Step,
    mut grammar: Grammar,
    options: Options,
    remarks: &mut Vec<Diagnostic>,
) -> Result<Grammar, Diagnostic> {
    let mut sets = Sets::new(&grammar);
    while let Some((needed, why)) = prerequisite(step, &grammar, &sets) {
        remarks.push(ran_first(needed, step, why));
        grammar = apply(needed, grammar, options, remarks)?;
        sets = Sets::new(&grammar);
    }
    let mut rewrite = Rewrite::of(&grammar, options);
    let outcome = match step {
        // A grammar has been expanded before it is numbered.
        Step::Expand | Step::Useless => Ok(()),
        Step::Epsilon => epsilon::remove(&mut rewrite, &sets),
        Step::Cycles => cycles::merge(&mut rewrite, &sets),
        Step::LeftRecursion => left_recursion::remove(&mut rewrite, &sets),
        Step::LeftFactor => left_factor::factor(&mut rewrite),
    };
    outcome.map_err(|too_large| too_large.report(step.name(), options.max_symbols))?;
    Ok(rewrite.finish())
}

/// A step that `grammar` needs before `step` can work, and why.
fn prerequisite(step: Step, grammar: &Grammar, sets: &Sets) -> Option<(Step, &'static str)> {
    match step {
        Step::Cycles if cycles::any_is_hidden(grammar, sets) => {
            Some((Step::Epsilon, "a cycle passes symbols that can be empty"))
        }
        Step::LeftRecursion if left_recursion::any_is_hidden(grammar, sets) => {
            Some((Step::Epsilon, "left recursion hides behind symbols that can be empty"))
        }
        Step::LeftRecursion if !crate::sets::cycles(grammar, sets).is_empty() => {
            Some((Step::Cycles, "a nonterminal derives itself"))
        }
        _ => None,
    }
}

fn ran_first(needed: Step, step: Step, why: &str) -> Diagnostic {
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
