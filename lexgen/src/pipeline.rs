//! The stages in order, from the text of a specification to its automata.
//!
//! ```text
//! source -> tree -> spec -> NFA -> DFA -> minimal DFA
//!           `-- read --'    `------- analyse -------'
//! ```
//!
//! Each step adds to one list of diagnostics, and gives `None` if it cannot go on.

use common::diagnostic::{Diagnostic, Diagnostics};
use common::source::{Source, Span};

use crate::dfa::{self, Automata, Members};
use crate::limits::{Limit, Limits};
use crate::nfa::{self, NamedNfa};
use crate::options::{Notation, Options};
use crate::regex::Overflow;
use crate::spec::{self, Spec};
use crate::syntax::{self, Tree};
use crate::{notation, slips, warnings};

/// A specification, and what is made of it before the target language matters.
pub(crate) struct Analysis {
    pub spec: Spec,
    pub automata: Automata,
    pub nfa_states: usize,
    /// The live states of the DFA before it was minimised.
    pub subset_states: usize,
}

/// Reads as much of a specification as makes sense. After an error it is incomplete.
pub(crate) fn read(
    source: &Source,
    options: &Options,
    diagnostics: &mut Diagnostics,
) -> (Tree, Spec) {
    if options.notation == Notation::Patterns {
        return (Tree::default(), read_patterns(source, source.span(), options, diagnostics));
    }
    let tree = syntax::parse(source, options.presets.language, diagnostics);
    let spec = spec::resolve(source, &tree, &options.presets, &options.limits, diagnostics);
    slips::in_specification(source, &tree, diagnostics);
    apply_nowarn(&spec, diagnostics);
    (tree, spec)
}

/// Reads the lines of `part` as patterns. After an error the result is incomplete.
pub(crate) fn read_patterns(
    source: &Source,
    part: Span,
    options: &Options,
    diagnostics: &mut Diagnostics,
) -> Spec {
    let spec = spec::of_patterns(source, part, &options.presets, &options.limits, diagnostics);
    slips::in_patterns(source, part, options.presets.textbook, diagnostics);
    apply_nowarn(&spec, diagnostics);
    spec
}

/// Reads `part` in one of the notations that have no patterns.
pub(crate) fn read_automaton(
    source: &Source,
    part: Span,
    options: &Options,
    diagnostics: &mut Diagnostics,
) -> Option<NamedNfa> {
    if options.notation == Notation::Automaton {
        return notation::read_transitions(source, part, diagnostics);
    }
    let (is_ebnf, is_textbook) = (options.notation == Notation::Ebnf, options.presets.textbook);
    notation::read_grammar(source, part, is_ebnf, is_textbook, &options.limits, diagnostics)
}

/// Builds the automata of a specification, unless there has been an error.
pub(crate) fn analyse(
    source: &Source,
    spec: Spec,
    limits: &Limits,
    diagnostics: &mut Diagnostics,
) -> Option<Analysis> {
    diagnostics.stop_on_error()?;
    let built = automata(source, &spec, limits, diagnostics);
    apply_nowarn(&spec, diagnostics);
    let built = built.map_err(|overflow| overflow_error(overflow, &spec, limits));
    let (automata, nfa_states, subset_states) = diagnostics.ok(built)?;
    Some(Analysis { spec, automata, nfa_states, subset_states })
}

/// [`read`] and [`analyse`], for those who need a scanner.
pub(crate) fn scanner(
    source: &Source,
    options: &Options,
    diagnostics: &mut Diagnostics,
) -> Option<Analysis> {
    if !options.notation.has_rules() {
        diagnostics.push(Diagnostic::error("only a specification or patterns make a scanner"));
        return None;
    }
    let (_, spec) = read(source, options, diagnostics);
    analyse(source, spec, &options.limits, diagnostics)
}

/// For a view: adds the warnings that take a DFA to find. A view of an NFA must not fail for the
/// size of its DFA, so past a low limit there are none.
pub(crate) fn warn_as_generation_does(
    source: &Source,
    spec: &Spec,
    limits: &Limits,
    diagnostics: &mut Diagnostics,
) {
    const MOST_STATES: usize = 50_000;
    let limits = Limits { dfa_states: limits.dfa_states.min(MOST_STATES), ..limits.clone() };
    let nfa = nfa::thompson(&spec.all_rules(), dfa::operator_nfa, &limits);
    if let Ok(subsets) = nfa.and_then(|nfa| dfa::subsets(&nfa, Members::Important, &limits)) {
        warnings::check(source, spec, &subsets.dfa, diagnostics);
        apply_nowarn(spec, diagnostics);
    }
}

/// The diagnostics that the caller wants, in the order of the file.
pub(crate) fn finish(options: &Options, mut diagnostics: Diagnostics) -> Vec<Diagnostic> {
    diagnostics.retain_mut(|diagnostic| options.extra_warnings || !diagnostic.is_extra);
    diagnostics.sort_by_place();
    diagnostics.finish()
}

/// The error for a limit, at the rule that is to blame.
pub(crate) fn overflow_error(overflow: Overflow, spec: &Spec, limits: &Limits) -> Diagnostic {
    let fault = overflow.limit.exceeded(limits);
    match overflow.rule.and_then(|rule| spec.rules[rule].span) {
        Some(span) if overflow.limit != Limit::Cancelled => {
            fault.label(span, "this rule has the largest part in it")
        }
        _ => fault,
    }
}

fn apply_nowarn(spec: &Spec, diagnostics: &mut Diagnostics) {
    diagnostics.retain_mut(|diagnostic| spec.options.warn || diagnostic.is_error());
}

/// The automata, the size of the NFA, and that of the DFA before it was minimised.
fn automata(
    source: &Source,
    spec: &Spec,
    limits: &Limits,
    diagnostics: &mut Diagnostics,
) -> Result<(Automata, usize, usize), Overflow> {
    let nfa = nfa::thompson(&spec.all_rules(), dfa::operator_nfa, limits)?;
    let mut dfa = dfa::subsets(&nfa, Members::Important, limits)?.dfa;
    warnings::check(source, spec, &dfa, diagnostics);
    if !spec.uses.reject {
        dfa.keep_winners();
    }
    let subset_states = dfa.len() - 1;
    let dfa = dfa::minimise(&dfa).dfa;
    let mut automata = Automata { dfa, splits: Default::default(), captures: Default::default() };
    for (id, rule) in spec.rules.entries() {
        let blame = |limit| Overflow { limit, rule: Some(id) };
        automata.splits.push(dfa::split(&rule.pattern, limits).map_err(blame)?);
        automata.captures.push(dfa::capture_finder(&rule.pattern, limits).map_err(blame)?);
    }
    limits.check_cancelled()?;
    Ok((automata, nfa.len(), subset_states))
}

/// For the tests of later stages.
#[cfg(test)]
pub(crate) fn analysis_of(source: &Source) -> Analysis {
    let mut diagnostics = Diagnostics::new();
    scanner(source, &Options::default(), &mut diagnostics)
        .unwrap_or_else(|| panic!("{diagnostics:?}"))
}
