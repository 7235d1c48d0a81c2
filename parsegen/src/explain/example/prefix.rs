//! The shortest stack on which an item has a given token for its lookahead, or two items have.
//!
//! The search walks from a state back to the start, as in Pager's lane tracing ("The Lane-Tracing
//! Algorithm for Constructing LR(k) Parsers", 1977). It carries the kernel items from which the
//! token would have to be inherited, until a rule supplies it. In `S -> a A d | b A e`, `A -> c`,
//! the item `A -> c .` has `e` after `b c`, and not after `a c`. Where no stack serves both items
//! of a conflict, canonical LR(1) does not have that conflict.

use std::cmp::Reverse;
use std::collections::BinaryHeap;

use common::index::IdVec;
use rustc_hash::FxHashSet;

use super::Shortest;
use super::frontier::Frontier;
use super::shortest::SYMBOL;
use crate::explain::budget::{Budget, OutOfSteps};
use crate::grammar::{Nonterminal, Symbol, Terminal};
use crate::lr::{Item, LrState, State, Tables};

/// The transitions that the parser can make, backwards.
pub(in crate::explain) struct Paths<'a> {
    pub(in crate::explain) tables: &'a Tables,
    pub(in crate::explain) predecessors: IdVec<LrState, Vec<LrState>>,
    /// The cost of the shortest way from the start, and the state before the last on it.
    nearest: IdVec<LrState, Option<(u64, LrState)>>,
}

/// The kernel items of which one must have the token. Empty once a rule has supplied it.
type Sources = Vec<Item>;

impl<'a> Paths<'a> {
    /// Shifts that lost by precedence are left out, except where a state has no other way in.
    pub(in crate::explain) fn new(tables: &'a Tables) -> Self {
        const LOST_SHIFT: u64 = 1 << 40;
        let states = &tables.automaton.states;
        let mut predecessors = IdVec::filled(Vec::new(), states.len());
        let mut nearest = IdVec::filled(None, states.len());
        let mut queue = BinaryHeap::from([Reverse((0, LrState::START, LrState::START))]);
        let mut least = IdVec::filled(u64::MAX, states.len());
        while let Some(Reverse((cost, state, before))) = queue.pop() {
            if nearest[state].is_some() {
                continue;
            }
            nearest[state] = Some((cost, before));
            if cost >= LOST_SHIFT && !predecessors[state].contains(&before) {
                predecessors[state].push(before);
            }
            let mut kept = tables.rows[state].shifts.iter().peekable();
            for (symbol, target) in states[state].transitions() {
                let is_kept = |token| kept.next_if(|shift| shift.0 == token).is_some();
                let live = symbol.terminal().is_none_or(is_kept);
                predecessors[target].extend(live.then_some(state));
                let total = cost + if live { price(symbol) } else { LOST_SHIFT };
                if total < least[target] {
                    least[target] = total;
                    queue.push(Reverse((total, target, state)));
                }
            }
        }
        Self { tables, predecessors, nearest }
    }

    pub(super) fn state(&self, state: LrState) -> &'a State {
        &self.tables.automaton.states[state]
    }

    /// Whether a `symbol` can start in `state`.
    pub(super) fn awaits(&self, state: LrState, symbol: Nonterminal) -> bool {
        (state, symbol) == (LrState::START, Nonterminal::ACCEPT)
            || self.state(state).successor(symbol).is_some()
    }

    /// The shortest stack that has `state` on top.
    pub(in crate::explain) fn stack(&self, state: LrState) -> Vec<Symbol> {
        self.top_of_stack(state, usize::MAX)
    }

    /// The last `count` symbols of that stack, or all.
    pub(in crate::explain) fn top_of_stack(&self, state: LrState, count: usize) -> Vec<Symbol> {
        let before = |&state: &LrState| Some(self.nearest[state]?.1);
        let states = std::iter::successors(Some(state), before).take(count);
        let mut stack: Vec<_> = states.map_while(|it| self.state(it).accessing_symbol).collect();
        stack.reverse();
        stack
    }

    /// The shortest stack that ends in one of `states`, and on which `token` can follow the rule of
    /// each of the `items`.
    pub(in crate::explain) fn stack_before(
        &self,
        shortest: &Shortest,
        states: &[LrState],
        items: &[Item],
        token: Terminal,
        budget: &mut Budget,
    ) -> Result<Option<Vec<Symbol>>, OutOfSteps> {
        let mut frontier = Frontier::new();
        let ahead = |state: LrState| self.nearest[state].map_or(0, |(cost, _)| cost);
        let mut offers: Vec<(LrState, Vec<Sources>)> = states
            .iter()
            .map(|&state| (state, items.iter().map(|&it| vec![it]).collect()))
            .collect();
        let mut from = None;
        loop {
            for (state, all_sources) in offers.drain(..) {
                budget.spend(1)?;
                let pass = |sources| kernel_sources(shortest, self.state(state), sources, token);
                if let Some(all_sources) =
                    all_sources.into_iter().map(pass).collect::<Option<Vec<Sources>>>()
                {
                    let (visit, symbol) = from.unzip();
                    let price = symbol.map_or(0, price);
                    frontier.offer(visit, symbol, (state, all_sources), price, ahead(state));
                }
            }
            let Some((visit, (state, all_sources))) = frontier.pop() else { return Ok(None) };
            if all_sources.iter().all(Vec::is_empty) {
                let mut stack = self.stack(state);
                stack.extend(frontier.edges(visit).into_iter().rev().flatten());
                return Ok(Some(stack));
            }
            let back = |item: &Item| Item { dot: item.dot - 1, ..*item };
            let all_sources: Vec<Sources> =
                all_sources.iter().map(|it| it.iter().map(back).collect()).collect();
            from = self.state(state).accessing_symbol.map(|symbol| (visit, symbol));
            offers.extend(
                self.predecessors[state].iter().map(|&before| (before, all_sources.clone())),
            );
        }
    }
}

/// Of two stacks of one length, the one without `error` is the better example.
fn price(symbol: Symbol) -> u64 {
    SYMBOL + u64::from(symbol == Terminal::ERROR.into())
}

/// Replaces predicted items by the kernel items from which they would inherit the token. `None` if
/// there are none, and no rule supplies it.
fn kernel_sources(
    shortest: &Shortest,
    state: &State,
    mut sources: Sources,
    token: Terminal,
) -> Option<Sources> {
    if sources.iter().all(|item| item.dot > 0) {
        return Some(sources);
    }
    let grammar = shortest.grammar;
    let (mut kernel, mut seen) = (Sources::new(), FxHashSet::default());
    while let Some(item) = sources.pop() {
        let left = grammar.rules[item.rule].left;
        if item.dot > 0 {
            kernel.push(item);
        } else if seen.insert(left) {
            let predicted = |item: &&Item| {
                item.dot == 0 && state.successor(grammar.rules[item.rule].left).is_some()
            };
            let waiting = state.kernel.iter().filter(|it| it.next(grammar) == Some(left.into()));
            for &parent in waiting.chain(shortest.uses(left).iter().filter(predicted)) {
                let after = parent.advanced().rest(grammar);
                if shortest.can_begin(after, token) {
                    return Some(Sources::new());
                }
                sources.extend(shortest.sets.all_nullable(after).then_some(parent));
            }
        }
    }
    kernel.sort_unstable();
    kernel.dedup();
    (!kernel.is_empty()).then_some(kernel)
}
