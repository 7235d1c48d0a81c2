//! Left recursion (`A ⇒+ A α`) and cycles (`A ⇒+ A`).
//!
//! Both are loops in a graph with an edge from `A` to `B` for each rule `A -> α B β` whose `α` is
//! nullable; for a cycle, `β` must be nullable too. In `A -> N B x`, `B -> A y | z`, `N -> ε`, the
//! recursion of `A` is indirect, as it passes `B`, and hidden, as it passes `N`.

use std::collections::VecDeque;

use common::index::IdVec;
use rustc_hash::FxHashMap;

use super::{Sets, components};
use crate::grammar::{Grammar, Nonterminal, RuleId, Symbol};

/// Nonterminals that all lead to each other, and one way round.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Recursion {
    /// In ascending order.
    pub(crate) members: Vec<Nonterminal>,
    /// A shortest way from the first member back to it. Each link leads to the next one's left side.
    pub(crate) links: Vec<Link>,
}

/// A nonterminal in a rule, with only nullable symbols before it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Link {
    pub(crate) rule: RuleId,
    /// Its index in the right side. Above zero, the recursion is hidden.
    pub(crate) position: usize,
    pub(crate) target: Nonterminal,
}

impl Recursion {
    /// The way round, as in `A -> B -> A`.
    pub(crate) fn path(&self, grammar: &Grammar) -> String {
        let stops = self.members[..1].iter().chain(self.links.iter().map(|link| &link.target));
        stops.map(|&stop| grammar.name(stop)).collect::<Vec<_>>().join(" -> ")
    }
}

/// Each group of left-recursive nonterminals.
pub(crate) fn left_recursions(grammar: &Grammar, sets: &Sets) -> Vec<Recursion> {
    recursions(grammar, left_corners(grammar, sets))
}

/// Each group of nonterminals that derive themselves alone, which makes a grammar ambiguous.
pub(crate) fn cycles(grammar: &Grammar, sets: &Sets) -> Vec<Recursion> {
    let last_solid = |right: &[Symbol]| right.iter().rposition(|&it| !sets.is_nullable(it));
    let last_solid: IdVec<RuleId, _> =
        grammar.rules.iter().map(|it| last_solid(&it.right)).collect();
    let alone = |link: &Link| last_solid[link.rule].is_none_or(|last| last == link.position);
    recursions(grammar, left_corners(grammar, sets).filter(alone))
}

/// Every nonterminal with which a rule can begin.
pub(crate) fn left_corners(grammar: &Grammar, sets: &Sets) -> impl Iterator<Item = Link> {
    grammar.rules.entries().flat_map(|(rule, found)| {
        let nullable = found.right.iter().take_while(|&&symbol| sets.is_nullable(symbol)).count();
        let corners = found.right.iter().take(nullable + 1).enumerate();
        corners.filter_map(move |(position, symbol)| {
            Some(Link { rule, position, target: symbol.nonterminal()? })
        })
    })
}

fn recursions(grammar: &Grammar, all_links: impl Iterator<Item = Link>) -> Vec<Recursion> {
    let count = grammar.nonterminals.len();
    let mut links: IdVec<Nonterminal, Vec<Link>> = IdVec::filled(Vec::new(), count);
    all_links.for_each(|link| links[grammar.rules[link.rule].left].push(link));
    let targets = |links: &Vec<Link>| links.iter().map(|link| link.target).collect();
    let leaders = components(&links.iter().map(targets).collect());
    let mut groups: IdVec<Nonterminal, Vec<Nonterminal>> = IdVec::filled(Vec::new(), count);
    for (member, &leader) in leaders.entries() {
        groups[leader].push(member);
        links[member].retain(|link| leaders[link.target] == leader);
    }
    let recursion = |members: Vec<Nonterminal>| {
        Some(Recursion { links: way_round(grammar, &links, *members.first()?)?, members })
    };
    groups.into_iter().filter_map(recursion).collect()
}

fn way_round(
    grammar: &Grammar,
    links: &IdVec<Nonterminal, Vec<Link>>,
    start: Nonterminal,
) -> Option<Vec<Link>> {
    let mut reached_by: FxHashMap<Nonterminal, Link> = FxHashMap::default();
    let mut queue = VecDeque::from([start]);
    while !reached_by.contains_key(&start) {
        for &link in &links[queue.pop_front()?] {
            reached_by.entry(link.target).or_insert_with(|| {
                queue.push_back(link.target);
                link
            });
        }
    }
    let before = |link: &Link| {
        let left = grammar.rules[link.rule].left;
        (left != start).then(|| reached_by[&left])
    };
    let mut way: Vec<Link> = std::iter::successors(Some(reached_by[&start]), before).collect();
    way.reverse();
    Some(way)
}
