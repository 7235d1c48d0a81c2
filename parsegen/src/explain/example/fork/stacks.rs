//! The stacks of a parser that takes every move of every conflict, but follows precedence.

use common::bit_set::BitSet;
use common::index::IdVec;
use common::index_type;
use rustc_hash::FxHashMap;

use crate::explain::budget::{Budget, OutOfSteps};
use crate::explain::example::Shortest;
use crate::grammar::{RuleId, Symbol, Terminal};
use crate::lr::{LrState, State, Tables};
use crate::report::table::conflicts_of;

/// Empty rules can give a stack no end of successors. A search gives up at this many.
const LARGEST_CLOSURE: usize = 300;

index_type! {
    /// A stack of states. Equal stacks have one number, which is how two parses are seen to meet.
    pub(super) struct StackId;
}

#[derive(Clone, Copy)]
struct Top {
    state: LrState,
    below: Option<StackId>,
    /// About how many symbols it takes to finish all that is open.
    unfinished: usize,
}

/// A stack that some reductions lead to.
pub(super) struct Reduced {
    pub(super) stack: StackId,
    /// The next tokens for which all those reductions are made.
    pub(super) lookaheads: BitSet<Terminal>,
    /// The last of them, and the index in the closure of the stack that it was made on.
    pub(super) from: Option<(RuleId, usize)>,
}

pub(super) struct ForkedStacks<'a> {
    shortest: &'a Shortest<'a>,
    tables: &'a Tables,
    tops: IdVec<StackId, Top>,
    numbers: FxHashMap<(StackId, LrState), StackId>,
}

impl<'a> ForkedStacks<'a> {
    /// The stack of the start state alone.
    pub(super) const START: StackId = StackId::new(0);

    pub(super) fn new(shortest: &'a Shortest<'a>, tables: &'a Tables) -> Self {
        let tops = vec![Top { state: LrState::START, below: None, unfinished: 1 }].into();
        Self { shortest, tables, tops, numbers: FxHashMap::default() }
    }

    pub(super) fn top(&self, stack: StackId) -> LrState {
        self.tops[stack].state
    }

    pub(super) fn state(&self, stack: StackId) -> &'a State {
        &self.tables.automaton.states[self.top(stack)]
    }

    pub(super) fn unfinished(&self, stack: StackId) -> usize {
        self.tops[stack].unfinished
    }

    /// The stack under the top `count` entries.
    pub(super) fn pop(&self, stack: StackId, count: usize) -> Option<StackId> {
        (0..count).try_fold(stack, |top, _| self.tops[top].below)
    }

    /// From the bottom up.
    pub(super) fn symbols(&self, stack: StackId) -> Vec<Symbol> {
        let stacks = std::iter::successors(Some(stack), |&it| self.tops[it].below);
        let mut symbols: Vec<_> = stacks.filter_map(|it| self.state(it).accessing_symbol).collect();
        symbols.reverse();
        symbols
    }

    pub(super) fn push(&mut self, below: StackId, symbol: Symbol) -> Option<StackId> {
        /// Of a larger kernel or a longer rule, only this much goes into the estimate.
        const MOST_SEEN: usize = 16;
        let state = self.state(below).successor(symbol)?;
        if let Some(&known) = self.numbers.get(&(below, state)) {
            return Some(known);
        }
        let (grammar, sets) = (self.shortest.grammar, self.shortest.sets);
        let kernel = self.tables.automaton.states[state].kernel.iter().take(MOST_SEEN);
        let estimates = kernel.filter_map(|item| {
            let rest = item.rest(grammar).iter().take(MOST_SEEN);
            let outer = self.pop(below, MOST_SEEN.min(item.dot as usize - 1))?;
            let own = rest.filter(|&&symbol| !sets.is_nullable(symbol)).count();
            Some(own + self.unfinished(outer).saturating_sub(1))
        });
        let unfinished = estimates.min().unwrap_or(0);
        let stack = self.tops.push(Top { state, below: Some(below), unfinished });
        self.numbers.insert((below, state), stack);
        Some(stack)
    }

    pub(super) fn reduce(&mut self, stack: StackId, rule: RuleId) -> Option<StackId> {
        let rule = &self.shortest.grammar.rules[rule];
        self.push(self.pop(stack, rule.right.len())?, rule.left.into())
    }

    /// The `stacks`, and all that reductions make of them before one of the `lookaheads`.
    pub(super) fn closure(
        &mut self,
        stacks: &[StackId],
        lookaheads: &BitSet<Terminal>,
        budget: &mut Budget,
    ) -> Result<Vec<Reduced>, OutOfSteps> {
        let unreduced = |&stack| Reduced { stack, lookaheads: lookaheads.clone(), from: None };
        let mut closure: Vec<Reduced> = stacks.iter().map(unreduced).collect();
        for index in 0.. {
            let Some(&Reduced { stack, .. }) = closure.get(index) else { break };
            if closure.len() > LARGEST_CLOSURE {
                return Err(OutOfSteps);
            }
            let state = self.top(stack);
            for won in &self.tables.rows[state].reductions {
                budget.spend(2 + self.shortest.grammar.rules[won.rule].right.len())?;
                let mut lookaheads = won.lookaheads.clone();
                for conflict in conflicts_of(self.tables, state) {
                    if conflict.reductions.contains(&won.rule) {
                        lookaheads.insert(conflict.token);
                    }
                }
                lookaheads.intersect_with(&closure[index].lookaheads);
                if !lookaheads.is_empty()
                    && let Some(stack) = self.reduce(stack, won.rule)
                    && !closure
                        .iter()
                        .any(|it| it.stack == stack && lookaheads.is_subset(&it.lookaheads))
                {
                    closure.push(Reduced { stack, lookaheads, from: Some((won.rule, index)) });
                }
            }
        }
        Ok(closure)
    }

    /// The symbols that can come next, each with the state to which it leads.
    pub(super) fn transitions<'b>(
        &'b self,
        Reduced { stack, lookaheads, .. }: &'b Reduced,
    ) -> impl Iterator<Item = (Symbol, LrState)> + 'b {
        let first = &self.shortest.sets.first;
        let shifts = self.tables.rows[self.top(*stack)].shifts.iter();
        let shifts = shifts.filter(|it| lookaheads.contains(it.0) && it.0 != Terminal::ERROR);
        let gotos = self.state(*stack).gotos.iter();
        let gotos = gotos.filter(|it| !first[it.0].is_disjoint(lookaheads));
        shifts
            .map(|&(token, to)| (token.into(), to))
            .chain(gotos.map(|&(left, to)| (left.into(), to)))
    }

    pub(super) fn can_read(&self, reduced: &Reduced, symbol: Symbol) -> bool {
        self.state(reduced.stack).successor(symbol).is_some()
            && match symbol {
                Symbol::Terminal(token) => {
                    let shifts = &self.tables.rows[self.top(reduced.stack)].shifts;
                    reduced.lookaheads.contains(token)
                        && shifts.binary_search_by_key(&token, |it| it.0).is_ok()
                }
                Symbol::Nonterminal(left) => {
                    !self.shortest.sets.first[left].is_disjoint(&reduced.lookaheads)
                }
            }
    }

    /// The stacks after `symbol`, in ascending order.
    pub(super) fn read(&mut self, closure: &[Reduced], symbol: Symbol) -> Vec<StackId> {
        let mut stacks = Vec::new();
        for reduced in closure {
            if self.can_read(reduced, symbol) {
                stacks.extend(self.push(reduced.stack, symbol));
            }
        }
        stacks.sort_unstable();
        stacks.dedup();
        stacks
    }
}
