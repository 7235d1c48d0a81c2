//~ The tables of the bottom-up engine, and how to read them.
use super::*; //~

pub const STATES: usize = ACTION_BASES.len();
/// The base of the states that act without a token.
pub const NO_LOOKAHEAD: usize = hole!(no_lookahead, 0);

//~ hole arrays
static ACTION_BASES: [u8; 1] = [0];
static DEFAULT_RULES: [u8; 1] = [0];
static GOTO_BASES: [u8; 1] = [0];
static DEFAULT_GOTOS: [u8; 1] = [0];
static ENTRIES: [i8; 1] = [0];
static COLUMNS: [u8; 1] = [0];
static RULE_LEFTS: [u8; 1] = [0];
static RULE_LENGTHS: [u8; 1] = [0];
//~ end

#[inline(always)]
pub fn entry(slot: usize) -> State {
    ENTRIES[slot] as State
}

#[inline(always)]
pub fn reads(state: State) -> bool {
    ACTION_BASES[state as usize] as usize != NO_LOOKAHEAD
}

#[inline(always)]
pub fn action(state: State, terminal: Terminal) -> Action {
    let base = ACTION_BASES[state as usize] as usize;
    let entry = if base != NO_LOOKAHEAD && COLUMNS[base + terminal] as usize == terminal {
        ENTRIES[base + terminal] as isize
    } else {
        -(DEFAULT_RULES[state as usize] as isize)
    };
    match entry {
        1.. => Action::Shift(entry as State),
        0 => Action::Error,
        -1 => Action::Accept,
        _ => {
            let rule = !entry as usize;
            let (left, length) = (RULE_LEFTS[rule] as usize, RULE_LENGTHS[rule] as usize);
            Action::Reduce { rule, left, length }
        }
    }
}

/// The state after a reduction to `left` that uncovers `below`.
#[inline(always)]
pub fn goto(below: State, left: usize) -> State {
    let slot = GOTO_BASES[left] as usize + below as usize;
    if COLUMNS[slot] as usize == below as usize {
        ENTRIES[slot] as State
    } else {
        DEFAULT_GOTOS[left] as State
    }
}
