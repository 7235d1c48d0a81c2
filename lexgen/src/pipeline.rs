//! The stages in order, from the text of a specification to the text of its scanner.

use common::choice::Language;
use common::diagnostic::Diagnostic;
use common::files::Output;
use common::source::Source;

use crate::dfa::{self, Automata, Members};
use crate::findings::{Findings, Warnings};
use crate::limits::{Limits, Overflow};
use crate::regex::RuleSet;
use crate::spec::{self, Setting, Spec};
use crate::{emit, nfa, warnings};

/// What a command line adds to a specification.
#[derive(Clone, Debug, Default)]
pub(crate) struct Request {
    /// flex's flags, which the file's options override.
    pub defaults: Vec<Setting>,
    /// Our own flags, which override the file's options.
    pub overrides: Vec<Setting>,
    pub defines: Vec<(String, String)>,
    pub limits: Limits,
    pub warnings: Warnings,
    /// The source is no `.l` file, but has a pattern on each line.
    pub lone_patterns: bool,
}

impl Request {
    /// As the value of `header-file`, this asks for the name that goes with the prefix.
    pub const USUAL_HEADER: &str = "\0";
}

/// A specification, and what is made of it before the target language matters.
pub(crate) struct Analysis {
    pub spec: Spec,
    pub automata: Automata,
    pub nfa_states: usize,
    /// The live states of the DFA before it was minimised.
    pub subset_states: usize,
}

/// Reads a specification and builds its automata. Gives nothing if it adds an error.
pub(crate) fn analyse(
    source: &Source,
    request: &Request,
    diagnostics: &mut Vec<Diagnostic>,
) -> Option<Analysis> {
    checked(source, request, diagnostics, |spec, findings| {
        let spans: Vec<_> = spec.rules.iter().map(|rule| rule.span).collect();
        let analysis = automata(source, spec, &request.limits, findings);
        analysis.map_err(|Overflow { limit, rule }| {
            let fault = limit.exceeded(&request.limits);
            match rule.and_then(|rule| spans[rule.index()]) {
                Some(span) => fault.label(span, "this rule has the largest part in it"),
                None => fault,
            }
        })
    })
}

/// Only reads a specification. Gives nothing if it adds an error.
pub(crate) fn read(
    source: &Source,
    request: &Request,
    diagnostics: &mut Vec<Diagnostic>,
) -> Option<Spec> {
    checked(source, request, diagnostics, |spec, _| Ok(spec))
}

/// The scanner, and then its header if it has one.
pub(crate) fn emit(source: &Source, analysis: &Analysis) -> Result<Vec<Output>, Vec<Diagnostic>> {
    let Analysis { spec, automata, .. } = analysis;
    let (scanner, header): (String, Option<String>) = match spec.options.language {
        Language::C => emit::c::emit(source, spec, automata),
        Language::Rust => (emit::rust::emit(source, spec, automata), None),
    };
    let files = [(&spec.options.outfile, Some(scanner)), (&spec.options.header_file, header)];
    let output = |(path, text): (&Option<String>, _)| {
        Some(Output { path: path.as_ref()?.into(), text: text? })
    };
    Ok(files.into_iter().filter_map(output).collect())
}

/// All stages, for a `build.rs`.
pub(crate) fn rust_scanner(source: &Source, diagnostics: &mut Vec<Diagnostic>) -> Option<String> {
    let overrides = vec![Setting::flag("language", Some("rust"))];
    let request = Request { overrides, ..Request::default() };
    let scanner = request.limits.with_stack(|| {
        let analysis = analyse(source, &request, diagnostics)?;
        let outputs = emit(source, &analysis).map_err(|faults| diagnostics.extend(faults));
        Some(outputs.ok()?.remove(0).text)
    });
    scanner.map_err(|fault| diagnostics.push(fault)).ok()?
}

/// Reads the specification, and hands it to the `next` stages if it has no fault.
fn checked<T>(
    source: &Source,
    request: &Request,
    diagnostics: &mut Vec<Diagnostic>,
    next: impl FnOnce(Spec, &mut Findings) -> Result<T, Diagnostic>,
) -> Option<T> {
    let mut findings = Findings::default();
    let spec = spec::read(source, request, &mut findings);
    let wanted = if spec.options.warn { request.warnings } else { Warnings::None };
    let result = (!findings.has_errors()).then(|| next(spec, &mut findings));
    let result = result.and_then(|result| result.map_err(|fault| findings.error(fault)).ok());
    diagnostics.extend(findings.finish(wanted));
    result
}

fn automata(
    source: &Source,
    spec: Spec,
    limits: &Limits,
    findings: &mut Findings,
) -> Result<Analysis, Overflow> {
    let nfa = nfa::thompson(&RuleSet::of(&spec), limits)?;
    let mut dfa = dfa::subsets(&nfa, Members::Important, limits)?.dfa;
    warnings::check(source, &spec, &dfa, findings);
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
    Ok(Analysis { spec, automata, nfa_states: nfa.len(), subset_states })
}
