//! Numbers the states as a textbook does (Aho, Lam, Sethi and Ullman, *Compilers*, 2006, figure 4.31).
//!
//! The states are visited in the order of their numbers. Each lists its items, the kernel first and
//! the others as the closure finds them, and its successors are numbered in the order in which their
//! symbols first stand after a dot. The state after the end marker, which the book does not have,
//! comes last, so that a view can leave it out.

use common::bit_set::BitSet;
use common::index::IdVec;
use indexmap::IndexSet;

use super::{Item, LrState, State, Tables};
use crate::grammar::{Grammar, RuleId, Symbol};

pub(super) fn renumbered(grammar: &Grammar, mut tables: Tables) -> Tables {
    let states = &tables.automaton.states;
    let is_final = |&state: &LrState| {
        states[state].reductions.first().is_some_and(|it| it.rule == RuleId::ACCEPT)
    };
    let mut order = IndexSet::from([LrState::START]);
    let mut done = 0;
    while let Some(&id) = order.get_index(done) {
        let symbols =
            states[id].items_as_found(grammar).into_iter().filter_map(|it| it.next(grammar));
        order.extend(
            symbols.filter_map(|symbol| states[id].successor(symbol)).filter(|it| !is_final(it)),
        );
        done += 1;
    }
    order
        .extend(states.ids().filter(|state| !is_final(state)).chain(states.ids().filter(is_final)));

    let mut numbers = IdVec::filled(LrState::START, order.len());
    order.iter().enumerate().for_each(|(new, &old)| numbers[old] = LrState::new(new));
    let renumber = |state: &mut LrState| *state = numbers[*state];
    tables.rows = order.iter().map(|&old| std::mem::take(&mut tables.rows[old])).collect();
    tables.automaton.states =
        order.iter().map(|&old| std::mem::take(&mut tables.automaton.states[old])).collect();
    for (row, state) in tables.rows.iter_mut().zip(tables.automaton.states.iter_mut()) {
        row.shifts.iter_mut().chain(&mut state.shifts).for_each(|(_, target)| renumber(target));
        state.gotos.iter_mut().for_each(|(_, target)| renumber(target));
    }
    for conflict in &mut tables.conflicts {
        conflict.shift.iter_mut().chain([&mut conflict.state]).for_each(renumber);
    }
    tables.resolutions.iter_mut().for_each(|resolution| renumber(&mut resolution.state));
    tables.conflicts.sort_by_key(|conflict| conflict.state);
    tables.resolutions.sort_by_key(|resolution| resolution.state);
    tables
}

impl State {
    /// The kernel, then the rules of each nonterminal after a dot, as the closure comes to them.
    pub(crate) fn items_as_found(&self, grammar: &Grammar) -> Vec<Item> {
        let (mut items, mut predicted) =
            (self.kernel.clone(), BitSet::new(grammar.nonterminals.len()));
        let mut done = 0;
        while let Some(item) = items.get(done) {
            if let Some(Symbol::Nonterminal(next)) = item.next(grammar)
                && predicted.insert(next)
            {
                items.extend(grammar.rules_of(next).iter().map(|&rule| Item::start(rule)));
            }
            done += 1;
        }
        items
    }
}
