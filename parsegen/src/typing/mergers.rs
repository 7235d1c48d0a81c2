//! Checks that each `%merge` function has one type: that of the first typed left side that names it.

use common::diagnostic::Diagnostic;
use common::source::Span;
use rustc_hash::FxHashMap;

use crate::grammar::Draft;

pub(super) fn check(draft: &Draft) -> Vec<Diagnostic> {
    let typed = draft.nonterminals.iter().filter_map(|it| Some((&it.name, it.value.tag.as_ref()?)));
    let tags: FxHashMap<_, _> = typed.collect();
    let mut results: FxHashMap<&str, (&str, Span)> = FxHashMap::default();
    let mut faults = Vec::new();
    for rule in &draft.rules {
        let Some(function) = &rule.rivalry.merger else { continue };
        let own = tags.get(&rule.left.name).map_or("", |tag| &tag.text);
        match results.get(&*function.text) {
            Some(&(first, span)) if first != own => {
                let name = &function.text;
                let message =
                    format!("result type clash on merge function {name}: <{own}> != <{first}>");
                let fault = Diagnostic::error(message).at(function.span);
                faults.push(fault.label(span, format!("here it gives <{first}>")));
            }
            None if !own.is_empty() => _ = results.insert(&function.text, (own, function.span)),
            _ => {}
        }
    }
    faults
}
