//! Tells how many tokens of lookahead would settle a conflict.
//!
//! Each of the two moves is followed through the automaton, on every stack that could lie under the
//! state and with every choice open. If no `k` tokens can follow both, LALR(`k`) decides. With
//! `S -> A a a | B a b`, `A -> c`, `B -> c`, both reductions can read `a`, but then one reads `a`
//! and the other `b`: `k` is 2.

use std::collections::BTreeMap;

use rustc_hash::FxHashSet;

use super::budget::{Budget, OutOfSteps};
use super::conflict_pair::{Choice, ConflictPair};
use super::example::Paths;
use crate::grammar::{Grammar, RuleId, Terminal};
use crate::lr::LrState;

/// No more tokens than this are tried.
pub(super) const FARTHEST: usize = 4;

/// The top of a stack. Any path of the automaton may lie under it.
type Stack = Vec<LrState>;

/// The least number of tokens that always tells the two moves apart.
pub(super) fn tokens_needed(
    grammar: &Grammar,
    paths: &Paths,
    conflict: &ConflictPair,
    budget: &mut Budget,
) -> Option<usize> {
    let mut walk = Walk { grammar, paths, budget };
    let [one, other] = conflict.choices.map(|first| walk.past_token(conflict, first).ok());
    Some(1 + walk.shared_tokens([one?, other?], 1).ok()??)
}

struct Walk<'a> {
    grammar: &'a Grammar,
    paths: &'a Paths<'a>,
    budget: &'a mut Budget,
}

impl Walk<'_> {
    fn past_token(
        &mut self,
        conflict: &ConflictPair,
        first: Choice,
    ) -> Result<Vec<Stack>, OutOfSteps> {
        let Choice::Reduce(rule) = first else {
            let target =
                self.paths.tables.automaton.states[conflict.state].successor(conflict.token);
            return Ok(target.into_iter().map(|target| vec![conflict.state, target]).collect());
        };
        let reduced = self.reduce(&[conflict.state], rule)?;
        let ready = self.closure(reduced)?;
        self.shift(&ready, conflict.token)
    }

    /// The most tokens that both sides can read alike, of which they have `read` some. `None` if
    /// that reaches [`FARTHEST`], or the end of the input.
    fn shared_tokens(
        &mut self,
        sides: [Vec<Stack>; 2],
        read: usize,
    ) -> Result<Option<usize>, OutOfSteps> {
        let [one, other] = sides.map(|stacks| self.closure(stacks));
        let sides = [one?, other?];
        let states = &self.paths.tables.automaton.states;
        let mut readers: BTreeMap<Terminal, [bool; 2]> = BTreeMap::new();
        for (index, stacks) in sides.iter().enumerate() {
            let tops: FxHashSet<LrState> = stacks.iter().map(|it| it[it.len() - 1]).collect();
            for state in tops.into_iter().map(|top| &states[top]) {
                if state.accessing_symbol == Some(Terminal::END.into()) {
                    return Ok(None);
                }
                state.shifts.iter().for_each(|it| readers.entry(it.0).or_default()[index] = true);
            }
        }
        self.budget.spend(readers.len())?;
        let mut most = read;
        for (token, _) in readers.into_iter().filter(|(_, readers)| *readers == [true; 2]) {
            if read + 1 == FARTHEST {
                return Ok(None);
            }
            let after = [self.shift(&sides[0], token)?, self.shift(&sides[1], token)?];
            let Some(shared) = self.shared_tokens(after, read + 1)? else { return Ok(None) };
            most = most.max(shared);
        }
        Ok(Some(most))
    }

    fn shift(&mut self, stacks: &[Stack], token: Terminal) -> Result<Vec<Stack>, OutOfSteps> {
        self.budget.spend(stacks.len())?;
        let states = &self.paths.tables.automaton.states;
        let shifted = |stack: &Stack| {
            Some([stack.as_slice(), &[states[*stack.last()?].successor(token)?]].concat())
        };
        Ok(stacks.iter().filter_map(shifted).collect())
    }

    /// `pending`, and all that reductions make of them.
    fn closure(&mut self, mut pending: Vec<Stack>) -> Result<Vec<Stack>, OutOfSteps> {
        let (mut seen, mut found) = (FxHashSet::default(), Vec::new());
        while let Some(stack) = pending.pop() {
            if seen.insert(stack.clone()) {
                let top = &self.paths.tables.automaton.states[stack[stack.len() - 1]];
                for reduction in &top.reductions {
                    pending.extend(self.reduce(&stack, reduction.rule)?);
                }
                found.push(stack);
            }
        }
        Ok(found)
    }

    fn reduce(&mut self, stack: &[LrState], rule: RuleId) -> Result<Vec<Stack>, OutOfSteps> {
        let (tables, rule) = (self.paths.tables, &self.grammar.rules[rule]);
        self.budget.spend(stack.len())?;
        let push = |below: &[LrState]| {
            Some([below, &[tables.goto(below[below.len() - 1], rule.left)?]].concat())
        };
        if rule.right.len() < stack.len() {
            return Ok(Vec::from_iter(push(&stack[..stack.len() - rule.right.len()])));
        }
        let mut bottoms = vec![stack[0]];
        for _ in stack.len()..=rule.right.len() {
            bottoms =
                bottoms.iter().flat_map(|&it| &self.paths.predecessors[it]).copied().collect();
            self.budget.spend(bottoms.len())?;
        }
        Ok(bottoms.into_iter().filter_map(|bottom| push(&[bottom])).collect())
    }
}
