//! Checks the uses of the nonterminals that expansion makes or removes. Typing comes too late for
//! these: by then a rule that was written out has no value of its own to speak of.

use common::diagnostic::Diagnostic;

use super::{Author, Instantiated, Production};
use crate::grammar::{Attribute, Reference, Tag, Target};
use crate::resolve::{Class, EntryId};

pub(super) fn check(grammar: &Instantiated) -> Vec<Diagnostic> {
    let mut faults = Vec::new();
    for production in grammar.productions.iter().filter(|one| one.author != Author::Operator) {
        let Production { left, rule, .. } = production;
        let values = rule.actions().flat_map(|action| action.references());
        for reference in values.filter(|reference| reference.attribute == Attribute::Value) {
            // In a mid-rule action, `$$` is that action's own value.
            let is_final =
                rule.action.as_ref().is_some_and(|it| it.span.start <= reference.span.start);
            let symbol = match reference.target {
                Target::Result => is_final.then_some(left),
                target => target.index().and_then(|index| rule.parts[index].symbol()),
            };
            faults.extend(symbol.and_then(|&symbol| missing_value(grammar, symbol, reference)));
        }
        faults.extend(missing_action(grammar, production));
        if let Some((token, span)) =
            rule.precedence.filter(|_| production.author == Author::Template)
            && grammar.symbols.entries[token].is(Class::Nonterminal)
        {
            let name = grammar.symbols.name(token);
            faults.push(
                Diagnostic::error(format!("%prec needs a token, and is given {name}")).at(span),
            );
        }
    }
    faults
}

fn is_expanded(grammar: &Instantiated, symbol: EntryId) -> bool {
    grammar.is_new(symbol) || grammar.inlining.contains_key(&symbol)
}

fn missing_value(
    grammar: &Instantiated,
    symbol: EntryId,
    reference: &Reference,
) -> Option<Diagnostic> {
    let (name, is_operator) = (grammar.symbols.name(symbol), grammar.valueless.contains(&symbol));
    let says_type = reference.tag.is_some() && !grammar.is_rust() && !is_operator;
    if says_type || !is_expanded(grammar, symbol) || grammar.value_type(symbol).is_some() {
        return None;
    }
    let is_list = name.ends_with(['*', '+']) || name.split('(').next()?.ends_with("list");
    let help = match (is_operator, grammar.is_rust() || grammar.has_variants()) {
        (false, _) => "give its rule a type, before the colon: `<type>:`",
        (true, true) => "every alternative of a group must hold values of the same types",
        (true, false) if is_list => {
            "in C a list has no value; a `%rule` with actions can build one"
        }
        (true, false) => "in C each alternative must hold just one value, all of the same type",
    };
    Some(Diagnostic::error(format!("`{name}` has no value")).at(reference.span).help(help))
}

/// In Rust a rule without an action hands `$1` on, which must then have the right type.
fn missing_action(grammar: &Instantiated, production: &Production) -> Option<Diagnostic> {
    let Production { left, rule, .. } = production;
    let wanted =
        grammar.value_type(*left).filter(|_| grammar.is_rust() && rule.action.is_none())?;
    let mut symbols = rule.parts.iter().filter_map(|part| part.symbol()).chain([left]);
    if grammar.can_pass_first(production) || !symbols.any(|&id| is_expanded(grammar, id)) {
        return None;
    }
    let reason = match rule.parts.first().and_then(|part| part.symbol()) {
        None => "it has no first symbol whose value it could hand on".to_owned(),
        Some(&first) => {
            let value = grammar
                .value_type(first)
                .map_or("no value".into(), |it| format!("type `{}`", Tag::shown(it)));
            format!(
                "without one its value is that of `{}`, which has {value}",
                grammar.symbols.name(first)
            )
        }
    };
    let (name, wanted) = (grammar.symbols.name(*left), Tag::shown(wanted));
    let message = format!("this rule needs an action, since `{name}` has type `{wanted}`");
    Some(Diagnostic::error(message).label(rule.span, reason))
}
