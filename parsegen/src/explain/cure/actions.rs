//! Carries actions along when a cure moves the symbols that they refer to.
//!
//! To inline `op: '+' { $$ = ADD; }` in `e: e op e { $$ = f($2, $1, $3); }` gives
//! `e: e '+' e { $$ = f(ADD, $1, $3); }`. Each function gives `None` where the code would have
//! to be understood, and the rule's action is then of no use.

use crate::grammar::{
    ActionPart, Attribute, DraftRule, Grammar, Mention, Nonterminal, Reference, RuleId,
    SemanticAction, Target,
};

/// Adapts the action of `outer`, a version of `rule`, to `alternative` taking the place of the
/// symbol `inner` at index `place`.
pub(super) fn inline(
    grammar: &Grammar,
    (rule, outer): (RuleId, &mut DraftRule),
    place: usize,
    inner: Nonterminal,
    alternative: &DraftRule,
) -> Option<()> {
    let has_midrule = outer.right[place..].iter().chain(&alternative.right).any(is_midrule);
    if has_midrule || reads_below_rules(grammar) {
        return None;
    }
    let left = grammar.rules[rule].left;
    let Some(action) = &mut outer.action else {
        // The rule's value is that of its first symbol.
        if outer.right.len() == 1 && grammar.tag(left) == grammar.tag(inner) {
            outer.action = alternative.action.clone();
            return Some(());
        }
        let keeps_value = place > 0 || !alternative.right.is_empty() || grammar.tag(left).is_none();
        return (alternative.action.is_none() && keeps_value).then_some(());
    };
    let (own, length) = (place as i32 + 1, alternative.right.len() as i32);
    let is_value =
        |it: &&Reference| (it.attribute, it.target) == (Attribute::Value, Target::Position(own));
    let value = match &alternative.action {
        Some(code) => Some(expression(code, action.references().filter(is_value).count())?),
        None => None,
    };
    let mut parts = Vec::new();
    for part in std::mem::take(&mut action.parts) {
        match (&part, &value) {
            (ActionPart::Reference(reference), Some(value)) if is_value(&reference) => {
                parts.extend(value.iter().map(|part| renumbered(part, |it| it + own - 1)));
            }
            (ActionPart::Reference(reference), _) if reference.target == Target::Position(own) => {
                let fits = if is_value(&reference) { length > 0 } else { length == 1 };
                parts.push(fits.then_some(part)?);
            }
            _ => parts.push(renumbered(&part, |it| if it > own { it + length - 1 } else { it })),
        }
    }
    action.parts = parts;
    Some(())
}

/// Adapts the action of `parent` to the mid-rule action of `rule` moving from index `place` to
/// `target`. At the last index, it joins the final action.
pub(super) fn delay(
    grammar: &Grammar,
    parent: &mut DraftRule,
    rule: RuleId,
    place: usize,
    target: usize,
) -> Option<()> {
    let has_value = parent.right[place].name.starts_with('@');
    let passes_midrule = parent.right[place + 1..=target].iter().any(is_midrule);
    if has_value || passes_midrule || reads_below_rules(grammar) {
        return None;
    }
    let passed = place as i32 + 2..=target as i32 + 1;
    for part in parent.action.iter_mut().flat_map(|action| &mut action.parts) {
        *part = renumbered(part, |it| it - i32::from(passed.contains(&it)));
    }
    if target + 1 == parent.right.len() {
        let mut moved = grammar.action(rule)?.clone();
        match parent.action.take() {
            Some(last) => {
                let text = |text: &str| vec![ActionPart::Text(text.to_owned())];
                moved.parts = [text("{ "), moved.parts, text(" "), last.parts, text(" }")].concat();
            }
            // An action would take the place of `$$ = $1`.
            None if grammar
                .tag(grammar.rules[grammar.rules[rule].midrule?.parent].left)
                .is_some() =>
            {
                return None;
            }
            None => {}
        }
        parent.action = Some(moved);
    }
    Some(())
}

pub(super) fn is_midrule(symbol: &Mention) -> bool {
    symbol.name.starts_with('@') || symbol.name.starts_with("$@")
}

/// The code, with each reference by its number.
pub(super) fn text(action: &SemanticAction) -> String {
    action.expand(|reference| {
        let sign = if reference.attribute == Attribute::Value { '$' } else { '@' };
        let tag = reference.tag.as_ref().map(|tag| format!("<{tag}>")).unwrap_or_default();
        match reference.target {
            Target::Result => format!("{sign}{tag}$"),
            Target::Position(position) => format!("{sign}{tag}{position}"),
        }
    })
}

/// Whether an action has `$0` or `$-n`, which any change to the stack may mislead.
pub(super) fn reads_below_rules(grammar: &Grammar) -> bool {
    let actions = grammar.rules.ids().filter_map(|rule| grammar.action(rule));
    actions.flat_map(|it| it.references()).any(|it| matches!(it.target, Target::Position(..=0)))
}

/// `(E)` for C's `{ $$ = E; }` or Rust's `{ E }`, if it can stand in `uses` places.
fn expression(action: &SemanticAction, uses: usize) -> Option<Vec<ActionPart>> {
    let code = text(action);
    let body = code.strip_prefix('{')?.strip_suffix('}')?.trim();
    let assigned = body.strip_prefix("$$").and_then(|it| it.trim_start().strip_prefix('='));
    let value = match assigned {
        Some(assigned) => assigned.strip_suffix(';')?.trim(),
        None => body,
    };
    let has_effect = ["(", "=", "++", "--"].iter().any(|sign| value.contains(sign));
    let is_plain = ![";", "//", "$$", "@$"].iter().any(|sign| value.contains(sign));
    if value.is_empty() || !is_plain || has_effect && uses != 1 {
        return None;
    }
    let is_name = value.chars().all(|it| it.is_alphanumeric() || "_:$".contains(it));
    let (open, close) = if is_name { ("", "") } else { ("(", ")") };
    let mut parts = action.parts[if assigned.is_some() { 2 } else { 0 }..].to_vec();
    if let Some(ActionPart::Text(first)) = parts.first_mut() {
        *first = format!("{open}{}", first.trim_start()[1..].trim_start());
    }
    if let Some(ActionPart::Text(last)) = parts.last_mut() {
        *last = format!("{}{close}", last.strip_suffix('}')?.trim_end().trim_end_matches(';'));
    }
    Some(parts)
}

fn renumbered(part: &ActionPart, number: impl Fn(i32) -> i32) -> ActionPart {
    let mut part = part.clone();
    if let ActionPart::Reference(Reference { target: Target::Position(position), .. }) = &mut part {
        *position = number(*position);
    }
    part
}
