//! Removes the states that no action leads to once precedence has dropped some shifts.

use common::index::IdVec;

use super::{LrState, Tables};

/// `tables` without its unreachable states. The others keep their order.
pub(super) fn without_unreachable(mut tables: Tables) -> Tables {
    let numbers = new_numbers(&tables);
    if numbers.iter().all(Option::is_some) {
        return tables;
    }
    let renumber = |state: &mut LrState| numbers[*state].map(|new| *state = new).is_some();
    tables.rows = kept(tables.rows, &numbers);
    tables.automaton.states = kept(tables.automaton.states, &numbers);
    for (row, state) in tables.rows.iter_mut().zip(tables.automaton.states.iter_mut()) {
        row.shifts.retain_mut(|(_, target)| renumber(target));
        state.shifts.retain_mut(|(_, target)| renumber(target));
        state.gotos.retain_mut(|(_, target)| renumber(target));
    }
    tables.resolutions.retain_mut(|resolution| renumber(&mut resolution.state));
    tables.conflicts.retain_mut(|conflict| {
        conflict.shift = conflict.shift.and_then(|target| numbers[target]);
        renumber(&mut conflict.state)
    });
    tables
}

fn new_numbers(tables: &Tables) -> IdVec<LrState, Option<LrState>> {
    let mut numbers = IdVec::filled(None, tables.rows.len());
    numbers[LrState::START] = Some(LrState::START);
    let mut pending = vec![LrState::START];
    while let Some(state) = pending.pop() {
        let shifts = tables.rows[state].shifts.iter().map(|shift| shift.1);
        for target in shifts.chain(tables.automaton.states[state].gotos.iter().map(|goto| goto.1)) {
            if numbers[target].replace(target).is_none() {
                pending.push(target);
            }
        }
    }
    for (index, number) in numbers.iter_mut().flatten().enumerate() {
        *number = LrState::new(index);
    }
    numbers
}

fn kept<T>(all: IdVec<LrState, T>, numbers: &IdVec<LrState, Option<LrState>>) -> IdVec<LrState, T> {
    all.into_iter().zip(numbers).filter_map(|(one, number)| number.map(|_| one)).collect()
}
