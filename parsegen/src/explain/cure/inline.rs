//! The cure that marks rules `%inline`. Unlike writing their alternatives out in the file, it leaves
//! all actions as they are, and works within operators, groups and templates.

use common::source::Edit;

use super::actions::{is_midrule, reads_below_rules};
use crate::grammar::{Draft, DraftRule, Grammar, Mention, Nonterminal};
use crate::syntax::Syntax;

/// A trial is given up if inlining adds more rules than this.
const MOST_ADDED_RULES: usize = 2000;

/// The name under which the file defines `left`, if `%inline` can stand before that. For an instance
/// it is the name of the template.
pub(super) fn definition(grammar: &Grammar, left: Nonterminal) -> Option<&str> {
    let rule = grammar.written(*grammar.rules_of(left).first()?)?;
    // The rules of an operator, a group or a standard rule have no left side in the file.
    let is_written = rule.left.span != rule.span && !is_midrule(&rule.left);
    let is_start = grammar.starts().any(|start| start.symbol == left);
    (is_written && !is_start && !reads_below_rules(grammar)).then(|| defined_as(&rule.left))
}

/// `pair` for the instance `pair(a, b)`. The list `pair(a, b)+` is no instance.
fn defined_as(symbol: &Mention) -> &str {
    let call = symbol.name.split_once('(').filter(|_| symbol.name.ends_with(')'));
    call.map_or(&symbol.name, |(template, _)| template)
}

/// Does to `draft` what `%inline` before the rule `name` would. `None` if that rule is recursive, if
/// a mid-rule action would have to be copied, or if it makes too many rules.
pub(super) fn write_out(draft: &mut Draft, name: &str) -> Option<()> {
    let is_inlined = |symbol: &Mention| defined_as(symbol) == name;
    let most = draft.rules.len() + MOST_ADDED_RULES;
    let (own, mut pending): (Vec<DraftRule>, Vec<DraftRule>) =
        std::mem::take(&mut draft.rules).into_iter().partition(|rule| is_inlined(&rule.left));
    if own.iter().flat_map(|rule| &rule.right).any(|it| is_inlined(it) || is_midrule(it)) {
        return None;
    }
    draft.nonterminals.retain(|it| !own.iter().any(|rule| rule.left.name == it.name));
    pending.reverse();
    while let Some(rule) = pending.pop() {
        let Some(place) = rule.right.iter().position(is_inlined) else {
            draft.rules.push(rule);
            continue;
        };
        let after = &rule.right[place + 1..];
        if after.iter().any(is_midrule) || draft.rules.len() + pending.len() > most {
            return None;
        }
        let is_token = |symbol: &Mention| draft.terminals.iter().any(|it| it.name == symbol.name);
        let lends_precedence = rule.precedence.is_none() && !after.iter().any(is_token);
        for inner in own.iter().rev().filter(|it| it.left.name == rule.right[place].name) {
            let mut variant = rule.clone();
            variant.right.splice(place..=place, inner.right.iter().cloned());
            if lends_precedence {
                variant.precedence.clone_from(&inner.precedence);
            }
            pending.push(variant);
        }
    }
    Some(())
}

/// The edits that put `%inline` before each definition of `name`.
pub(super) fn edits(syntax: &Syntax, name: &str) -> impl Iterator<Item = Edit> {
    let groups = syntax.all_groups().filter(move |group| group.left.text == name);
    groups.map(|group| Edit::insert(group.left.span.start, "%inline "))
}
