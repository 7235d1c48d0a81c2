//! Estimates how often a parser takes each step, by parsing made-up [`Sentences`].

use common::index::IdVec;

use super::chains::{Ahead, Chains};
use super::sentences::Sentences;
use crate::grammar::{RuleId, Terminal};
use crate::lr::{Action, LrState};

/// The work that goes into the estimate, in symbols derived and steps taken.
const WORK_PER_RULE: usize = 150;
const LEAST_WORK: usize = 20_000;
const MOST_WORK: usize = 160_000;
/// One sentence in this many is parsed as the table loop would, with no rule skipped. So the rules
/// inside a chain get blocks too, at which the loop can hand over.
const UNSKIPPED: usize = 8;
/// More reductions in a row end a sentence: the parser of a cyclic grammar may never shift.
const MOST_REDUCTIONS: usize = 200;

/// One time that a state was on top of the stack and had to act.
#[derive(Clone, Copy, Debug)]
pub(super) struct Visit {
    pub(super) state: LrState,
    pub(super) token: Terminal,
    /// The state that the step uncovers, if it is a reduction.
    pub(super) below: LrState,
}

pub(super) struct Traffic {
    pub(super) visits: Vec<Visit>,
    /// The number of visits to each state.
    pub(super) states: IdVec<LrState, usize>,
    /// The number of shifts of each token.
    pub(super) tokens: IdVec<Terminal, usize>,
    /// The reductions that are not skipped, each with the state that it uncovers.
    pub(super) reductions: Vec<(RuleId, LrState)>,
}

impl Traffic {
    pub(super) fn estimate(chains: &Chains) -> Self {
        let states = IdVec::filled(0, chains.tables.rows.len());
        let mut traffic = Self {
            visits: Vec::new(),
            states,
            tokens: IdVec::filled(0, chains.grammar.terminals.len()),
            reductions: Vec::new(),
        };
        let work = (WORK_PER_RULE * chains.grammar.rules.len()).clamp(LEAST_WORK, MOST_WORK);
        let mut sentences = Sentences::new(chains.grammar);
        let (mut derived, mut count) = (0, 0);
        while derived + traffic.visits.len() < work {
            let (sentence, symbols) = sentences.derive();
            (derived, count) = (derived + symbols, count + 1);
            traffic.parse(chains, &sentence, count % UNSKIPPED != 0);
        }
        traffic
    }

    /// Gives `None` at the first error: a sentence may have lost a conflict, or have been cut off.
    fn parse(&mut self, chains: &Chains, sentence: &[Terminal], skips: bool) -> Option<()> {
        let enter = |below, state, ahead| match skips {
            true => chains.end(below, state, ahead).state,
            false => state,
        };
        let mut stack = vec![LrState::START];
        'tokens: for &token in sentence {
            for _ in 0..MOST_REDUCTIONS {
                let state = *stack.last()?;
                self.states[state] += 1;
                // Past a split, the sentence goes on as in a deterministic parser.
                let row = &chains.tables.rows[state];
                let action = match row.splits_on(token) {
                    true => row.action(token),
                    false => chains.action(state, Ahead::Token(token)),
                };
                let rule = match action? {
                    Action::Shift(target) => {
                        self.visits.push(Visit { state, token, below: state });
                        self.tokens[token] += 1;
                        stack.push(enter(state, target, Ahead::Unknown));
                        continue 'tokens;
                    }
                    Action::Reduce(RuleId::ACCEPT) | Action::Error => return None,
                    Action::Reduce(rule) => rule,
                };
                stack.truncate(stack.len() - chains.grammar.rules[rule].right.len());
                let below = *stack.last()?;
                self.visits.push(Visit { state, token, below });
                let ahead = Ahead::Token(token);
                if skips && chains.packed.reads(state) && chains.skipped(state, ahead).is_some() {
                    stack.push(enter(below, state, ahead));
                } else {
                    self.reductions.push((rule, below));
                    stack.push(enter(below, chains.after(below, rule), Ahead::Unknown));
                }
            }
            return None;
        }
        Some(())
    }
}
