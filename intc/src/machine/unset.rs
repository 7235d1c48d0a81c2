//! Finds the reads that may meet a local without a value. Only those are checked at run time.
//!
//! This is the "may be uninitialised" dataflow problem: entering a scope adds its locals to a set,
//! `set` takes one out, and where paths meet their sets are joined. A second set has the locals
//! that may hold a copy of unset bytes. A set is one machine word, so the locals are analysed 128
//! at a time.

use rustc_hash::{FxHashMap, FxHashSet};

use crate::bytecode::{Instruction, Mode, Routine};
use crate::typed::{LocalId, Program};

type Set = u128;

/// Every read of a later local is checked, so that the time stays linear in the size of the code.
const MOST_ANALYSED: usize = 8 * Set::BITS as usize;

pub struct Checks {
    /// For each instruction, whether it is a read that must be checked.
    pub reads: Vec<bool>,
    /// The locals that may be read before any assignment.
    pub unassigned: FxHashSet<LocalId>,
}

#[derive(Clone, Copy, Default, PartialEq, Eq)]
struct Sets {
    unassigned: Set,
    copied: Set,
}

pub fn checks(program: &Program, routine: &Routine) -> Checks {
    let mut checks =
        Checks { reads: vec![false; routine.code.len()], unassigned: FxHashSet::default() };
    for (at, (instruction, _)) in routine.code.iter().enumerate() {
        if let Instruction::Get(id, _) = *instruction
            && id.index() >= MOST_ANALYSED
        {
            checks.reads[at] = true;
            checks.unassigned.insert(id);
        }
    }
    for first in (0..routine.body.locals.len().min(MOST_ANALYSED)).step_by(Set::BITS as usize) {
        analyse(program, routine, first, &mut checks);
    }
    checks
}

/// Analyses the locals from number `first` on that fit in a set.
fn analyse(program: &Program, routine: &Routine, first: usize, checks: &mut Checks) {
    let bit = |id: LocalId| {
        id.index().checked_sub(first).and_then(|at| Set::checked_shl(1, at as u32)).unwrap_or(0)
    };
    let mut declared = FxHashMap::default();
    // The sets at each label, or `None` until a path reaches it.
    let mut at_label: Vec<Option<Sets>> = vec![None; routine.landings.len()];
    let mut paths = vec![(0, Sets::default())];
    while let Some((start, mut sets)) = paths.pop() {
        for (at, (instruction, _)) in routine.code.iter().enumerate().skip(start) {
            match *instruction {
                Instruction::Label(target) => {
                    let known = &mut at_label[target.index()];
                    sets.unassigned |= known.unwrap_or_default().unassigned;
                    sets.copied |= known.unwrap_or_default().copied;
                    if known.replace(sets) == Some(sets) {
                        break;
                    }
                }
                Instruction::Enter(scope) => {
                    let locals =
                        || program.scopes[scope].locals.iter().fold(0, |set, &id| set | bit(id));
                    sets.unassigned |= *declared.entry(scope).or_insert_with(locals);
                }
                Instruction::Set(id, mode) => {
                    let is_from_set_local = matches!(routine.code[at - 1].0,
                        Instruction::Get(source, _) if bit(source) & !sets.copied != 0);
                    sets.unassigned &= !bit(id);
                    sets.copied &= !bit(id);
                    if mode == Mode::Copy && !is_from_set_local {
                        sets.copied |= bit(id);
                    }
                }
                // The program goes on only if the check passes, so later reads need none.
                Instruction::Get(id, mode) => {
                    if sets.unassigned & bit(id) != 0 {
                        checks.reads[at] = true;
                        checks.unassigned.insert(id);
                        sets.unassigned &= !bit(id);
                    }
                    if mode == Mode::Use && sets.copied & bit(id) != 0 {
                        checks.reads[at] = true;
                        sets.copied &= !bit(id);
                    }
                }
                _ => paths.extend(
                    instruction.targets().iter().map(|&it| (routine.landings[it].at, sets)),
                ),
            }
            if !instruction.may_go_on() {
                break;
            }
        }
    }
}
