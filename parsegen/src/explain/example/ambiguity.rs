//! Searches for one input with two parses that part at a conflict (after Isradisaikul and Myers,
//! "Finding Counterexamples from Parsing Conflicts", 2015).
//!
//! Two trees grow outwards from the two items in conflict, over one stack. Each *side* has a root,
//! and the symbols to the right of the conflict that the other side has yet to match. A side with
//! none left *climbs* to a parent rule; otherwise first symbols are matched, or expanded until they
//! do match. The search ends when both sides have one root over the same symbols. From
//! `E -> E + E .` and `E -> E . * E`: the first climbs to `E -> . E * E`, `*` and `E` match, and the
//! second climbs to `E -> E + . E`.
//!
//! The paper's parser steps back one state at a time. Here all predecessors are kept at once, in
//! [`StackTree`], and FIRST and FOLLOW prune the sides that can never match.

use common::bit_set::BitSet;
use indexmap::IndexSet;
use rustc_hash::FxBuildHasher;

use super::context::{Left, context};
use super::frontier::{Frontier, Visit};
use super::replay::respects_precedence;
use super::stack_tree::{Level, StackTree};
use super::{Derivation, Expansion, Paths, Recipe, Shortest};
use crate::explain::budget::{Budget, OutOfSteps};
use crate::grammar::{Nonterminal, RuleId, Symbol, Terminal};
use crate::lr::{Item, LrState};
use crate::sets::Sets;

/// What a symbol of the example costs, where a rule costs 1.
const SYMBOL: u64 = 6;

/// After two parses of which precedence forbids one, the search goes on for this many steps.
const PATIENCE: usize = 1500;

/// Two derivations of one input: one for an item of each of the `competing`. Those that precedence
/// allows are preferred.
pub(in crate::explain) fn two_parses(
    shortest: &Shortest,
    paths: &Paths,
    (state, token): (LrState, Terminal),
    competing: [&[Item]; 2],
    budget: &mut Budget,
) -> Option<[Derivation; 2]> {
    let mut search = Search {
        shortest,
        paths,
        token,
        stacks: StackTree::new(paths, state),
        cells: IndexSet::default(),
        frontier: Frontier::new(),
        next_tokens: [(); 2].map(|()| shortest.grammar.terminal_set()),
        steps: 0,
    };
    for items in
        competing[0].iter().flat_map(|&one| competing[1].iter().map(move |&two| [one, two]))
    {
        search.start(items);
    }
    let mut ruled_out = None;
    let mut patience = Budget::new(PATIENCE);
    while let Some((visit, pair)) = search.frontier.pop() {
        let steps = std::mem::take(&mut search.steps) + 1;
        if budget.spend(steps).is_err() || ruled_out.is_some() && patience.spend(steps).is_err() {
            break;
        }
        if pair.sides[0] != pair.sides[1] || pair.sides[0].unmatched.is_some() {
            search.advance(visit, pair);
        } else if let Ok(Some(parses)) = search.complete(visit, pair, budget) {
            if parses.iter().all(|parse| respects_precedence(shortest, paths.tables, parse)) {
                return Some(parses);
            }
            ruled_out.get_or_insert(parses);
        }
    }
    ruled_out
}

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
struct Pair {
    sides: [Side; 2],
    /// Whether the token of the conflict has been matched.
    past_token: bool,
}

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
struct Side {
    root: Nonterminal,
    /// Where the root starts.
    level: Level,
    unmatched: List,
}

/// A list of symbols, as the number of its first [`Cell`]. Equal lists have equal numbers.
type List = Option<u32>;

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
struct Cell {
    first: Symbol,
    rest: List,
    /// How many symbols of the list are not nullable.
    non_nullable: u32,
}

/// How a pair came from the one before. A number is that of a side.
#[derive(Clone, Copy)]
enum Edge {
    Start([Item; 2]),
    Climb(usize, Item),
    Replace(usize, Expansion),
    Match,
    /// Matches a symbol that is to begin with the token of the conflict.
    MatchToken(Symbol),
}

struct Search<'a> {
    shortest: &'a Shortest<'a>,
    paths: &'a Paths<'a>,
    token: Terminal,
    stacks: StackTree<'a>,
    cells: IndexSet<Cell, FxBuildHasher>,
    frontier: Frontier<Pair, Edge>,
    /// Room for [`Self::may_match`].
    next_tokens: [BitSet<Terminal>; 2],
    /// Work not yet charged to the budget.
    steps: usize,
}

impl Search<'_> {
    fn start(&mut self, items: [Item; 2]) {
        let grammar = self.shortest.grammar;
        let sides = items.map(|item| self.enter(Level::TOP, item, item.rest(grammar)));
        if let [Some(one), Some(other)] = sides {
            self.offer(
                None,
                Edge::Start(items),
                Pair { sides: [one, other], past_token: false },
                0,
            );
        }
    }

    fn advance(&mut self, visit: Visit, pair: Pair) {
        let firsts = pair.sides.map(|side| self.cell(side.unmatched));
        for (index, cell) in firsts.into_iter().enumerate() {
            if let Some(cell) = cell.filter(|cell| self.shortest.sets.is_nullable(cell.first)) {
                let edge = Edge::Replace(index, Expansion::Vanish);
                self.offer(Some(visit), edge, pair.with_unmatched(index, cell.rest), 1);
            }
        }
        match firsts {
            [None, None] => {
                // The side that starts later has to climb in any case.
                let depths = pair.sides.map(|side| self.stacks.depth(side.level));
                for index in (0..2).filter(|&index| depths[index] <= depths[1 - index]) {
                    self.climb(visit, pair, index);
                }
            }
            [None, Some(_)] => self.climb(visit, pair, 0),
            [Some(_), None] => self.climb(visit, pair, 1),
            [Some(one), Some(other)] if one.first == other.first => {
                self.match_first(visit, pair, [one, other]);
                // The sides may also divide the input differently, which is rare.
                self.expand(visit, pair, 0, 2 * SYMBOL);
                self.expand(visit, pair, 1, 2 * SYMBOL);
            }
            [Some(one), Some(other)] => {
                // Expanding either side would do, but the example is shortest if a nonterminal
                // that the other side can begin with stays whole.
                let expands = match (one.first.nonterminal(), other.first.nonterminal()) {
                    (Some(one), Some(other)) if self.shortest.has_corner(other, one) => {
                        [self.shortest.has_corner(one, other), true]
                    }
                    (one, _) => [one.is_some(), one.is_none()],
                };
                for index in (0..2).filter(|&index| expands[index]) {
                    self.expand(visit, pair, index, 1);
                }
            }
        }
    }

    fn climb(&mut self, visit: Visit, pair: Pair, index: usize) {
        let (shortest, side) = (self.shortest, pair.sides[index]);
        for &item in shortest.uses(side.root) {
            if let Some(parent) =
                self.enter(side.level, item, item.advanced().rest(shortest.grammar))
                && self.stacks.agree(parent.level, pair.sides[1 - index].level)
            {
                let mut climbed = pair;
                climbed.sides[index] = parent;
                self.offer(Some(visit), Edge::Climb(index, item), climbed, 1);
            }
        }
    }

    /// The side whose root has the rule of `item`, with the dot at `level`.
    fn enter(&mut self, level: Level, item: Item, unmatched: &[Symbol]) -> Option<Side> {
        self.steps += 1;
        let rule = &self.shortest.grammar.rules[item.rule];
        let level = self.stacks.under(level, &rule.right[..item.dot as usize])?;
        let awaited = self.stacks.awaits(level, rule.left);
        awaited.then(|| Side { root: rule.left, level, unmatched: self.list(unmatched, None) })
    }

    fn match_first(&mut self, visit: Visit, pair: Pair, cells: [Cell; 2]) {
        let matched = pair.with_unmatched(0, cells[0].rest).with_unmatched(1, cells[1].rest);
        let (matched, symbol) = (Pair { past_token: true, ..matched }, cells[0].first);
        if pair.past_token {
            self.offer(Some(visit), Edge::Match, matched, SYMBOL);
        } else if self.shortest.can_begin(&[symbol], self.token) {
            self.offer(Some(visit), Edge::MatchToken(symbol), matched, SYMBOL);
        }
    }

    fn expand(&mut self, visit: Visit, pair: Pair, index: usize, price: u64) {
        let grammar = self.shortest.grammar;
        let Some(Cell { first: Symbol::Nonterminal(left), rest, .. }) =
            self.cell(pair.sides[index].unmatched)
        else {
            return;
        };
        // Most rules begin with the wrong token, and are not worth a list.
        let mut wanted = grammar.terminal_set();
        match pair.past_token {
            true => {
                add_next_tokens(self.shortest.sets, &self.cells, pair.sides[1 - index], &mut wanted)
            }
            false => drop(wanted.insert(self.token)),
        }
        let sets = self.shortest.sets;
        for &rule in grammar.rules_of(left) {
            let right = &grammar.rules[rule].right;
            let may_begin = match right.first() {
                None => continue,
                Some(&Symbol::Terminal(token)) => wanted.contains(token),
                Some(&Symbol::Nonterminal(inner)) => {
                    sets.nullable.contains(inner) || !sets.first[inner].is_disjoint(&wanted)
                }
            };
            if may_begin {
                let expanded = pair.with_unmatched(index, self.list(right, rest));
                self.offer(
                    Some(visit),
                    Edge::Replace(index, Expansion::Expand(rule)),
                    expanded,
                    price,
                );
            } else {
                self.steps += 1 + right.len() / 4;
            }
        }
    }

    fn offer(&mut self, from: Option<Visit>, edge: Edge, pair: Pair, price: u64) {
        self.steps += 1;
        if self.may_match(pair) {
            let [one, other] = pair.sides;
            let before = self.stacks.depth(one.level).max(self.stacks.depth(other.level));
            let after = self.non_nullable(one.unmatched).max(self.non_nullable(other.unmatched))
                + self.mismatch(one.unmatched, other.unmatched);
            self.frontier.offer(from, edge, pair, price, SYMBOL * u64::from(before + after));
        }
    }

    /// How many symbols of the shorter list have yet to be brought to match. Without this price,
    /// a long list would leave the other side free to try every expansion that fits beside it.
    fn mismatch(&self, mut one: List, mut other: List) -> u32 {
        while let (Some(left), Some(right)) = (self.cell(one), self.cell(other))
            && left.first == right.first
        {
            if one == other {
                return 0;
            }
            (one, other) = (left.rest, right.rest);
        }
        self.non_nullable(one).min(self.non_nullable(other))
    }

    /// Whether one token can come next on both sides.
    fn may_match(&mut self, pair: Pair) -> bool {
        for (&side, tokens) in pair.sides.iter().zip(&mut self.next_tokens) {
            tokens.clear();
            add_next_tokens(self.shortest.sets, &self.cells, side, tokens);
        }
        let [one, other] = &self.next_tokens;
        if pair.past_token {
            // Nothing follows `$accept`.
            !one.is_disjoint(other) || pair.sides[0] == pair.sides[1]
        } else {
            one.contains(self.token) && other.contains(self.token)
        }
    }

    /// Puts two finished sides into their shortest context. `None` if the token cannot follow them.
    fn complete(
        &self,
        visit: Visit,
        pair: Pair,
        budget: &mut Budget,
    ) -> Result<Option<[Derivation; 2]>, OutOfSteps> {
        let (shortest, paths) = (self.shortest, self.paths);
        let Side { root, level, .. } = pair.sides[0];
        let mut states = self.stacks.states(level).to_vec();
        states.retain(|&state| paths.awaits(state, root));
        let wanted = (!pair.past_token).then_some(self.token);
        let any_rule: RuleId = shortest.grammar.rules_of(root)[0];
        let needing_token = wanted.map(|_| Item::start(any_rule));
        let stack =
            paths.stack_before(shortest, &states, needing_token.as_slice(), self.token, budget)?;
        let outer = stack.and_then(|stack| context(shortest, root, Left::Exactly(&stack), wanted));
        let Some(outer) = outer else { return Ok(None) };
        let parses = self.recipes(visit).map(|mut recipe| {
            let top = recipe.spine.len() - 1;
            recipe.spine.extend(&outer.spine);
            recipe.expansions.extend(&outer.expansions);
            Derivation::new(shortest, &recipe, Some(top))
        });
        budget.spend(10 * parses[0].tree.nodes.len())?;
        Ok(Some(parses))
    }

    fn recipes(&self, visit: Visit) -> [Recipe; 2] {
        let mut recipes = <[Recipe; 2]>::default();
        for edge in self.frontier.edges(visit) {
            for (side, recipe) in recipes.iter_mut().enumerate() {
                match edge {
                    Edge::Start(items) => recipe.spine.push(items[side]),
                    Edge::Climb(index, item) if index == side => recipe.spine.push(item),
                    Edge::Replace(index, expansion) if index == side => {
                        recipe.expansions.push(expansion)
                    }
                    Edge::Climb(..) | Edge::Replace(..) => {}
                    Edge::Match => recipe.expansions.push(Expansion::Keep),
                    Edge::MatchToken(symbol) => {
                        recipe.expansions.extend(self.shortest.expansions(&[symbol], self.token));
                    }
                }
            }
        }
        recipes
    }

    /// `symbols`, then `rest`.
    fn list(&mut self, symbols: &[Symbol], rest: List) -> List {
        self.steps += symbols.len() / 4;
        symbols.iter().rev().fold(rest, |rest, &first| {
            let non_nullable =
                self.non_nullable(rest) + u32::from(!self.shortest.sets.is_nullable(first));
            Some(self.cells.insert_full(Cell { first, rest, non_nullable }).0 as u32)
        })
    }

    fn cell(&self, list: List) -> Option<Cell> {
        list.map(|number| self.cells[number as usize])
    }

    fn non_nullable(&self, list: List) -> u32 {
        self.cell(list).map_or(0, |cell| cell.non_nullable)
    }
}

/// Adds the tokens that can come next on `side`.
fn add_next_tokens(
    sets: &Sets,
    cells: &IndexSet<Cell, FxBuildHasher>,
    side: Side,
    tokens: &mut BitSet<Terminal>,
) {
    let mut list = side.unmatched;
    while let Some(cell) = list.map(|number| cells[number as usize]) {
        if !sets.add_first(&[cell.first], tokens) {
            return;
        }
        list = cell.rest;
    }
    tokens.union_with(&sets.follow[side.root]);
}

impl Pair {
    fn with_unmatched(mut self, index: usize, unmatched: List) -> Self {
        self.sides[index].unmatched = unmatched;
        self
    }
}
