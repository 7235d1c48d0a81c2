//! Merges the cases of a dispatch, for code that can look a shift's target up in the packed tables.
//!
//! A compiler's work grows faster than the number of edges between the blocks of a function, and
//! most edges are shifts: every state that expects an operand has one for each token that can open
//! it. So only the likely shifts get an edge of their own.

use indexmap::IndexMap;

use super::{Case, Direct, DispatchId, Step};
use crate::grammar::Terminal;
use crate::lr::{Action, LrState, Row};

/// How many of a state's shifts get an edge of their own, if it has more than two beyond these.
const LIKELY_SHIFTS: usize = 4;

/// What becomes of the tokens of one case.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Course {
    Step(Step),
    /// They are shifted into several states that share this dispatch.
    Shift(DispatchId),
    /// They are shifted into these states, of which all read a token or none does.
    RareShift(Vec<LrState>),
}

/// The `listed` cases of a state with this `row`, merged, and without `error`. Keys are terminals.
pub(crate) fn courses(
    plan: &Direct,
    row: &Row,
    listed: &[(Vec<Terminal>, Step)],
    frequencies: &[usize],
) -> Vec<Case<Course>> {
    let case = |tokens: &[Terminal], outcome| Case {
        keys: tokens.iter().map(|token| token.index()).collect(),
        weight: tokens.iter().map(|token| frequencies[token.index()]).sum(),
        outcome,
    };
    let mut cases = Vec::new();
    let mut shifts: IndexMap<DispatchId, Shifts> = IndexMap::new();
    for (tokens, step) in listed {
        let tokens: Vec<_> = tokens.iter().copied().filter(|&it| it != Terminal::ERROR).collect();
        match (&tokens[..], *step) {
            ([], _) => {}
            (&[token], Step::Shift(to)) if row.action(token) == Some(Action::Shift(to)) => {
                shifts.entry(plan.states[to]).or_default().push((token, to));
            }
            _ => cases.push(case(&tokens, Course::Step(*step))),
        }
    }

    let mut likely: Vec<Shifts> = shifts.into_values().collect();
    likely.sort_by_key(|shifts| {
        std::cmp::Reverse(shifts.iter().map(|it| frequencies[it.0.index()]).sum::<usize>())
    });
    let kept = if likely.len() > LIKELY_SHIFTS + 2 { LIKELY_SHIFTS } else { likely.len() };
    let rare = likely.split_off(kept).concat();
    for shifts in likely {
        let (tokens, states): (Vec<_>, Vec<_>) = shifts.into_iter().unzip();
        cases.push(match states[..] {
            [only] => case(&tokens, Course::Step(Step::Shift(only))),
            _ => case(&tokens, Course::Shift(plan.states[states[0]])),
        });
    }
    for reads in [false, true] {
        let alike = rare.iter().copied().filter(|&(_, state)| plan.reads(state) == reads);
        let (tokens, states): (Vec<_>, Vec<_>) = alike.unzip();
        if !tokens.is_empty() {
            cases.push(case(&tokens, Course::RareShift(states)));
        }
    }
    cases
}

/// Tokens, each with the state into which it is shifted.
type Shifts = Vec<(Terminal, LrState)>;
