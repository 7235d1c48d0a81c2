//! Finds the reads that may meet a local without a value. Only those are checked at run time.
//!
//! This is the "may be uninitialised" dataflow problem: entering a scope adds its locals to the
//! set, `set` takes one out, and where paths meet their sets are joined. A set is one machine word,
//! so the locals are taken a wordful at a time.

use rustc_hash::{FxHashMap, FxHashSet};

use crate::bytecode::{Instruction, Routine};
use crate::typed::{LocalId, Program};

type Set = u128;

/// Every read of a later local is checked, so that the time stays linear in the size of the code.
const MOST_ANALYSED: usize = 8 * Set::BITS as usize;

/// For each instruction, whether it is such a read.
pub fn doubtful_reads(program: &Program, routine: &Routine) -> Vec<bool> {
    let parameters: FxHashSet<_> = routine.body.parameters.iter().collect();
    let is_beyond = |(instruction, _): &(Instruction, _)| match instruction {
        Instruction::Get(id) => id.index() >= MOST_ANALYSED && !parameters.contains(id),
        _ => false,
    };
    let mut doubtful: Vec<bool> = routine.code.iter().map(is_beyond).collect();
    for first in (0..routine.body.locals.len().min(MOST_ANALYSED)).step_by(Set::BITS as usize) {
        analyse(program, routine, first, &mut doubtful);
    }
    doubtful
}

fn analyse(program: &Program, routine: &Routine, first: usize, doubtful: &mut [bool]) {
    let bit = |id: &LocalId| {
        id.index().checked_sub(first).and_then(|at| Set::checked_shl(1, at as u32)).unwrap_or(0)
    };
    let mut declared = FxHashMap::default();
    // The set at each label, or `None` until a path reaches it.
    let mut at_label: Vec<Option<Set>> = vec![None; routine.landings.len()];
    let mut paths: Vec<(usize, Set)> = vec![(0, 0)];
    while let Some((start, mut unset)) = paths.pop() {
        for (at, (instruction, _)) in routine.code.iter().enumerate().skip(start) {
            match instruction {
                Instruction::Label(target) => {
                    let known = &mut at_label[target.index()];
                    unset |= known.unwrap_or(0);
                    if known.replace(unset) == Some(unset) {
                        break;
                    }
                }
                Instruction::Enter(scope) => {
                    let locals =
                        || program.scopes[*scope].locals.iter().fold(0, |set, id| set | bit(id));
                    unset |= *declared.entry(scope).or_insert_with(locals);
                }
                Instruction::Set(id) => unset &= !bit(id),
                Instruction::Get(id) => doubtful[at] |= unset & bit(id) != 0,
                _ => paths.extend(
                    instruction.targets().iter().map(|&it| (routine.landings[it].at, unset)),
                ),
            }
            if !instruction.may_go_on() {
                break;
            }
        }
    }
}
