//! The one automaton that every LR construction returns, before any conflict is settled.

use common::bit_set::BitSet;
use common::index::IdVec;
use common::index_type;

use crate::grammar::{Grammar, Nonterminal, RuleId, Symbol, Terminal};

index_type! {
    /// A state, with Bison's number.
    pub(crate) struct LrState;
}

impl LrState {
    pub(crate) const START: Self = Self::new(0);
}

/// As in Bison, `$end` is shifted like any token, into a state that reduces [`RuleId::ACCEPT`].
#[derive(Clone, Debug)]
pub(crate) struct Automaton {
    pub(crate) states: IdVec<LrState, State>,
}

impl Automaton {
    /// For each state, those with a transition into it, in ascending order.
    pub(crate) fn predecessors(&self) -> IdVec<LrState, Vec<LrState>> {
        let mut sources: IdVec<LrState, Vec<_>> = IdVec::filled(Vec::new(), self.states.len());
        for (source, state) in self.states.entries() {
            state.transitions().for_each(|(_, target)| sources[target].push(source));
        }
        sources
    }
}

#[derive(Clone, Debug, Default)]
pub(crate) struct State {
    /// The symbol on every transition into this state; `None` for the start.
    pub(crate) accessing_symbol: Option<Symbol>,
    /// Sorted. States that IELR or canonical LR keep apart have equal kernels.
    pub(crate) kernel: Vec<Item>,
    /// Sorted by terminal.
    pub(crate) shifts: Vec<(Terminal, LrState)>,
    /// Sorted by nonterminal.
    pub(crate) gotos: Vec<(Nonterminal, LrState)>,
    /// Sorted by rule. Lookaheads are filled in even where the state has no other action.
    pub(crate) reductions: Vec<Reduction>,
}

impl State {
    pub(crate) fn successor(&self, symbol: impl Into<Symbol>) -> Option<LrState> {
        match symbol.into() {
            Symbol::Terminal(terminal) => target(&self.shifts, terminal),
            Symbol::Nonterminal(nonterminal) => target(&self.gotos, nonterminal),
        }
    }

    /// Shifts, then gotos.
    pub(crate) fn transitions(&self) -> impl Iterator<Item = (Symbol, LrState)> + Clone {
        let shifts = self.shifts.iter().map(|&(terminal, to)| (terminal.into(), to));
        shifts.chain(self.gotos.iter().map(|&(nonterminal, to)| (nonterminal.into(), to)))
    }

    /// Whether it needs no lookahead to choose: it only shifts, or only reduces by one rule.
    pub(crate) fn is_consistent(&self) -> bool {
        self.reductions.len() + usize::from(!self.shifts.is_empty()) <= 1
    }

    /// The kernel and the items that it predicts, sorted together.
    pub(crate) fn closure(&self, grammar: &Grammar) -> Vec<Item> {
        let predicted = self.gotos.iter().flat_map(|&(left, _)| grammar.rules_of(left));
        let mut items = self.kernel.clone();
        items.extend(predicted.map(|&rule| Item::start(rule)));
        items.sort_unstable();
        items
    }
}

/// Looks a symbol up in sorted transitions.
pub(super) fn target<S: Ord + Copy>(transitions: &[(S, LrState)], symbol: S) -> Option<LrState> {
    let index = transitions.binary_search_by_key(&symbol, |&(symbol, _)| symbol).ok()?;
    Some(transitions[index].1)
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Reduction {
    pub(crate) rule: RuleId,
    /// Empty for [`RuleId::ACCEPT`].
    pub(crate) lookaheads: BitSet<Terminal>,
}

/// A rule with a dot in its right side.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(crate) struct Item {
    pub(crate) rule: RuleId,
    /// The number of symbols before the dot.
    pub(crate) dot: u32,
}

impl Item {
    pub(crate) fn start(rule: RuleId) -> Self {
        Self { rule, dot: 0 }
    }

    pub(crate) fn advanced(self) -> Self {
        Self { dot: self.dot + 1, ..self }
    }

    /// The symbols after the dot.
    pub(crate) fn rest(self, grammar: &Grammar) -> &[Symbol] {
        &grammar.rules[self.rule].right[self.dot as usize..]
    }

    /// The symbol after the dot; `None` if the item is complete.
    pub(crate) fn next(self, grammar: &Grammar) -> Option<Symbol> {
        self.rest(grammar).first().copied()
    }
}
