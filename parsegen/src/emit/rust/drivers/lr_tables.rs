//~ The tables of the bottom-up engine, and how to read them. `plan::Tables` tells what each holds.
use super::*; //~

// The states, by their kernel items.
//
//~ hole states
// 0  $accept: . sum $end
// 1  sum: DIGIT . '+' DIGIT
// 2  $accept: sum . $end
// 3  sum: DIGIT '+' . DIGIT
// 4  $accept: sum $end .
// 5  sum: DIGIT '+' DIGIT .
//~ end

//~ hole arrays
static ACTION_BASES: [u8; 6] = [0, 1, 2, 3, 4, 4];
static DEFAULT_RULES: [u8; 6] = [0, 0, 0, 0, 1, 2];
static GOTO_BASES: [u8; 2] = [4, 4];
static DEFAULT_GOTOS: [u8; 2] = [0, 2];
static ENTRIES: [i8; 10] = [0, 0, 4, 1, 0, 3, 5, 0, 0, 0];
static COLUMNS: [u8; 10] = [6, 6, 0, 3, 6, 4, 3, 6, 6, 6];
static RULE_LEFTS: [u8; 2] = [0, 1];
static RULE_LENGTHS: [u8; 2] = [2, 3];
//~ end

/// The base of the states that act without a token.
const NO_LOOKAHEAD: usize = hole!(no_lookahead, 4);

/// Whether `state` looks at a token before it acts.
#[inline(always)]
pub fn reads(state: State) -> bool {
    ACTION_BASES[state as usize] as usize != NO_LOOKAHEAD
}

#[inline(always)]
pub fn action(state: State, terminal: Terminal) -> Action {
    let slot = ACTION_BASES[state as usize] as usize + terminal;
    let entry = if reads(state) && COLUMNS[slot] as usize == terminal {
        ENTRIES[slot] as isize
    } else {
        -(DEFAULT_RULES[state as usize] as isize)
    };
    match entry {
        1.. => Action::Shift(entry as State),
        0 => Action::Error,
        -1 => Action::Accept,
        _ => Action::Reduce(!entry as usize),
    }
}

/// The state of the shift in this `slot`.
#[inline(always)]
pub fn target(slot: usize) -> State {
    ENTRIES[slot] as State
}

#[inline(always)]
pub fn left_and_length(rule: usize) -> (usize, usize) {
    (RULE_LEFTS[rule] as usize, RULE_LENGTHS[rule] as usize)
}

/// The state after a reduction to `left` that uncovers `below`.
#[inline(always)]
pub fn goto(below: State, left: usize) -> State {
    let slot = GOTO_BASES[left] as usize + below as usize;
    if COLUMNS[slot] as usize == below as usize {
        target(slot)
    } else {
        DEFAULT_GOTOS[left] as State
    }
}

/// All these, for a `Trial`.
pub struct Tables;

impl Table for Tables {
    #[inline(always)]
    fn state_count(&self) -> usize {
        ACTION_BASES.len()
    }

    #[inline(always)]
    fn reads(&self, state: State) -> bool {
        reads(state)
    }

    #[inline(always)]
    fn action(&self, state: State, terminal: Terminal) -> Action {
        action(state, terminal)
    }

    #[inline(always)]
    fn left_and_length(&self, rule: usize) -> (usize, usize) {
        left_and_length(rule)
    }

    #[inline(always)]
    fn goto(&self, below: State, left: usize) -> State {
        goto(below, left)
    }
}
