//! Finds the two kinds of expansion that would never end.

use common::diagnostic::Diagnostic;
use common::index::IdVec;
use common::index_type;

use super::{Inlining, Instantiated};
use crate::resolve::{Callee, EntryId, Resolved, TemplateId, Term, TermKind};
use crate::sets::components;

index_type! {
    /// A parameter among those of all templates.
    struct ParameterId;
}

/// Refuses a template that calls itself with a larger argument, as `nest(X): X | nest(X?)` does.
///
/// Each parameter flows into those whose arguments mention it. The instances are finite unless a
/// cycle of that flow has a step at which the argument is more than the parameter alone.
pub(super) fn check_calls(Resolved { templates, .. }: &Resolved) -> Result<(), Diagnostic> {
    let mut flows: IdVec<ParameterId, Vec<ParameterId>> = IdVec::new();
    let mut first: IdVec<TemplateId, usize> = IdVec::new();
    for template in templates {
        first.push(flows.len());
        template.parameters.iter().for_each(|_| _ = flows.push(Vec::new()));
    }
    let mut growing_steps = Vec::new();
    for (caller, template) in templates.entries() {
        let mut visit_call = |call: &Term| {
            let TermKind::Call(Callee::Template(callee), arguments) = &call.kind else { return };
            for (place, argument) in arguments.iter().enumerate() {
                let to = ParameterId::new(first[*callee] + place);
                argument.walk(&mut |inner| {
                    let TermKind::Parameter(place) = inner.kind else { return };
                    let from = ParameterId::new(first[caller] + place);
                    flows[from].push(to);
                    if !matches!(argument.kind, TermKind::Parameter(_)) {
                        growing_steps.push((from, to, argument.span, caller));
                    }
                });
            }
        };
        let parts = template.rules.iter().flat_map(|rule| &rule.parts);
        parts.filter_map(|part| part.symbol()).for_each(|term| term.walk(&mut visit_call));
    }
    let cycle_of = components(&flows);
    let endless = growing_steps.into_iter().find(|&(from, to, ..)| cycle_of[from] == cycle_of[to]);
    endless.map_or(Ok(()), |(.., span, caller)| {
        let name = &templates[caller].name.text;
        Err(Diagnostic::error(format!("the expansion of {name} never ends"))
            .label(span, format!("this argument leads back to {name}, larger each time"))
            .help("in a recursive call, pass the parameters on as they are"))
    })
}

/// Refuses an `%inline` rule that would have to be written out within itself.
pub(super) fn check_inlining(grammar: &Instantiated) -> Result<(), Diagnostic> {
    if grammar.inlining.is_empty() {
        return Ok(());
    }
    let inlined = grammar.productions.iter().filter(|one| grammar.inlining.contains_key(&one.left));
    let uses = inlined.flat_map(|production| {
        let parts = production.rule.parts.iter();
        parts.filter_map(|part| Some((production.left, *part.symbol()?, part.span)))
    });
    let mut edges: IdVec<EntryId, Vec<EntryId>> =
        IdVec::filled(Vec::new(), grammar.symbols.entries.len());
    uses.clone().for_each(|(user, used, _)| edges[user].push(used));
    let cycle_of = components(&edges);
    let mut cyclic = uses.filter(|&(user, used, _)| cycle_of[user] == cycle_of[used]);
    let found = cyclic.find(|(user, ..)| grammar.inlining[user] == Inlining::Always);
    found.map_or(Ok(()), |(user, _, span)| {
        let name = grammar.symbols.name(user);
        Err(Diagnostic::error(format!("{name} is recursive, so it cannot be %inline"))
            .label(span, format!("this leads back to {name}"))
            .help("remove `%inline`"))
    })
}
