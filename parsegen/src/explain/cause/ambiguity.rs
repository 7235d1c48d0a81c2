//! Tells the cause of an ambiguity from its two parses.
//!
//! The familiar patterns are tried first. Failing those, two trees over one text must somewhere
//! either use two rules for the same text, or divide the text of one rule in two ways (the
//! vertical and the horizontal kind of ambiguity).

use super::Cause;
use super::operator::{infix_or_prefix, operator};
use crate::explain::LrParser;
use crate::explain::conflict_pair::{Choice, ConflictPair};
use crate::explain::example::Derivation;
use crate::grammar::{Grammar, Nonterminal, RuleId, Symbol};
use crate::tree::NodeId;

pub(super) fn cause(
    parser: &LrParser,
    conflict: &ConflictPair,
    parses: &[Derivation; 2],
) -> Option<Cause> {
    let (grammar, rule) = (parser.grammar, conflict.first_rule());
    let rules = parses.each_ref().map(Derivation::rules);
    let (shifting, left) = (parses[0].waiting_item(), |rule: RuleId| grammar.rules[rule].left);
    let of_shift = || {
        let is_nested = rules[1].contains(&shifting.rule);
        let boundary = Cause::Boundary(left(rule), left(shifting.rule));
        dangling_else(grammar, rule, &rules)
            .or_else(|| operator(grammar, rule, shifting).filter(|_| is_nested))
            .or_else(|| is_boundary(parses).then_some(boundary))
    };
    two_bases(grammar, &rules)
        .or_else(|| empty_item(grammar, conflict, &rules))
        .or_else(|| parses.iter().find_map(cycle).map(Cause::Cycle))
        .or_else(|| match conflict.choices[0] {
            Choice::Shift => of_shift(),
            Choice::Reduce(_) => infix_or_prefix(grammar, conflict),
        })
        .or_else(|| match difference(parses)? {
            Difference::Rules(_) => Some(Cause::Overlap(rule)),
            Difference::Division(rule, _) => Some(Cause::Division(rule)),
        })
}

/// The highest place where two parses of one text differ.
pub(super) enum Difference {
    Rules([RuleId; 2]),
    /// The symbol at this index of the rule does not end at the same place in both.
    Division(RuleId, usize),
}

pub(super) fn difference(parses: &[Derivation; 2]) -> Option<Difference> {
    let widths = parses.each_ref().map(Derivation::widths);
    let mut pending = vec![parses.each_ref().map(|parse| parse.top)];
    while let Some(ids) = pending.pop() {
        let [one, other] = [0, 1].map(|side| &parses[side].tree.nodes[ids[side]]);
        let Some(rules) = one.rule.zip(other.rule).map(<[RuleId; 2]>::from) else { continue };
        if rules[0] != rules[1] {
            return Some(Difference::Rules(rules));
        }
        let children = one.children.iter().zip(&other.children).map(|(&one, &other)| [one, other]);
        let differs = |[one, other]: [NodeId; 2]| widths[0][one] != widths[1][other];
        if let Some(index) = children.clone().position(differs) {
            return Some(Difference::Division(rules[0], index));
        }
        pending.extend(children.rev());
    }
    None
}

/// A nonterminal that has itself for a descendant over the same text.
fn cycle(parse: &Derivation) -> Option<Nonterminal> {
    let (nodes, widths) = (&parse.tree.nodes, parse.widths());
    let mut pending = vec![(parse.top, Vec::new())];
    while let Some((id, mut above)) = pending.pop() {
        if above.contains(&nodes[id].symbol) {
            return nodes[id].symbol.nonterminal();
        }
        above.push(nodes[id].symbol);
        let same_text =
            |child| if widths[child] == widths[id] { above.clone() } else { Vec::new() };
        pending.extend(nodes[id].children.iter().map(|&child| (child, same_text(child))));
    }
    None
}

/// Both parses nest a form with a last part and one without, in opposite orders.
fn dangling_else(grammar: &Grammar, rule: RuleId, rules: &[Vec<RuleId>; 2]) -> Option<Cause> {
    let short = &grammar.rules[rule];
    let in_both = |rule: RuleId, times: usize| {
        rules.iter().all(|used| used.iter().filter(|&&other| other == rule).count() >= times)
    };
    let nests = |outer: &RuleId| match &grammar.rules[*outer].right[..] {
        // The last part has a nonterminal of its own, which may be empty.
        [_, .., Symbol::Nonterminal(_), last] if short.right.is_empty() => {
            *last == short.left.into() && in_both(*outer, 2)
        }
        long => {
            let extends = long.len() > short.right.len() && long.starts_with(&short.right);
            extends && short.right.len() > 1 && in_both(*outer, 1) && in_both(rule, 1)
        }
    };
    let ends_open = short.right.last().is_none_or(|last| last.nonterminal().is_some());
    (ends_open && rules[0].iter().any(nests)).then_some(Cause::DanglingElse(short.left))
}

/// What a rule `L -> L α` or `L -> α L` repeats.
fn repeated(grammar: &Grammar, rule: RuleId) -> Option<&[Symbol]> {
    let rule = &grammar.rules[rule];
    let own = [rule.left.into()];
    rule.right.strip_prefix(&own).or(rule.right.strip_suffix(&own)).filter(|it| !it.is_empty())
}

/// One parse starts a list with its empty rule, where the other has the rule for one item.
fn two_bases(grammar: &Grammar, rules: &[Vec<RuleId>; 2]) -> Option<Cause> {
    let stands_for_one = |single: RuleId, others: &[RuleId]| {
        let single = &grammar.rules[single];
        let own = || others.iter().filter(|&&rule| grammar.rules[rule].left == single.left);
        own().any(|&rule| grammar.rules[rule].right.is_empty())
            && own().any(|&rule| repeated(grammar, rule) == Some(&single.right))
    };
    let find = |side: usize| rules[side].iter().find(|&&it| stands_for_one(it, &rules[1 - side]));
    find(0).or(find(1)).map(|&single| Cause::TwoBases(single))
}

/// A parse uses an empty rule of something that a list repeats on its own.
fn empty_item(
    grammar: &Grammar,
    conflict: &ConflictPair,
    rules: &[Vec<RuleId>; 2],
) -> Option<Cause> {
    let used = || conflict.rules().chain(rules.iter().flatten().copied());
    let is_repeated = |item: Nonterminal| {
        let repeats = |list: RuleId| repeated(grammar, list) == Some(&[item.into()]);
        used().any(|list| grammar.rules[list].left != item && repeats(list))
    };
    let mut empty = used().filter(|&rule| grammar.rules[rule].right.is_empty());
    empty.find(|&rule| is_repeated(grammar.rules[rule].left)).map(Cause::EmptyItem)
}

/// The parse that reduces ends a part at the point, and begins the next part with the token,
/// while the other has the token within that first part.
fn is_boundary([shifting, reducing]: &[Derivation; 2]) -> bool {
    let symbols = |parse: &Derivation, ended: bool| -> Vec<Symbol> {
        let below_top = parse.spine.iter().take_while(|&&node| node != parse.top);
        let ends_here = |node| matches!(parse.leaves(node), (all, point) if all.len() == point);
        let nodes = below_top.filter(|&&node| ends_here(node) == ended);
        nodes.map(|&node| parse.tree.nodes[node].symbol).collect()
    };
    let mut continued = symbols(shifting, false);
    continued.push(shifting.tree.nodes[shifting.top].symbol);
    symbols(reducing, true).iter().any(|part| continued.contains(part))
}
