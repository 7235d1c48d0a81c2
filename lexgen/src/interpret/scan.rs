//! Finds the longest matches, and follows the readings of their actions.
//!
//! A run that goes on past its last accepting state and then fails leaves a note at each (state,
//! offset) on the way, and later runs stop there. That makes the scan linear in the input (Reps,
//! "Maximal-munch tokenization in linear time", 1998).

use std::ops::Range;

use common::bit_set::BitSet;
use common::diagnostic::Diagnostic;
use rustc_hash::FxHashSet;

use super::action::Effect;
use super::{Lexer, Match, Outcome, Token};
use crate::dfa::{DfaState, LinePosition, Split, VariableSplit};
use crate::spec::{ActionId, ActionKind, ConditionId, RuleId};

/// So many matches in a row that use up no input are taken for an endless loop.
const MOST_IDLE_MATCHES: usize = 1000;

pub(super) struct Scan<'a> {
    lexer: &'a Lexer,
    input: &'a [u8],
    /// Where the next match begins.
    offset: usize,
    /// Where its text begins, which is earlier after `yymore`.
    text_start: usize,
    condition: ConditionId,
    suspended: Vec<ConditionId>,
    /// The matches left at `offset` after a `REJECT`, as rule and end, the best last.
    candidates: Vec<(RuleId, usize)>,
    failures: FxHashSet<(DfaState, usize)>,
    doubted: BitSet<ActionId>,
    idle_matches: usize,
    finished: bool,
}

impl<'a> Iterator for Scan<'a> {
    type Item = Match<'a>;

    fn next(&mut self) -> Option<Match<'a>> {
        if self.finished {
            return None;
        }
        let spec = &self.lexer.spec;
        if self.offset == self.input.len() {
            let before = (self.condition, self.suspended.len());
            let action = spec.conditions[self.condition].at_end?;
            let found = self.follow(action, None, self.offset);
            self.finished |= self.condition == before.0 && self.suspended.len() >= before.1;
            return Some(found);
        }
        if self.candidates.is_empty() {
            self.run_automaton();
        }
        let (rule, end) = self.candidates.pop()?;
        let len = self.token_len(rule, &self.input[self.offset..end]);
        let number = spec.rules[rule].span.map(|_| rule.number());
        Some(self.follow(spec.rules[rule].action, number, self.offset + len))
    }
}

impl<'a> Scan<'a> {
    pub fn new(lexer: &'a Lexer, input: &'a [u8]) -> Self {
        Self {
            lexer,
            input,
            offset: 0,
            text_start: 0,
            condition: ConditionId::INITIAL,
            suspended: Vec::new(),
            candidates: Vec::new(),
            failures: FxHashSet::default(),
            doubted: BitSet::new(lexer.readings.len()),
            idle_matches: 0,
            finished: false,
        }
    }

    /// Fills `candidates`.
    fn run_automaton(&mut self) {
        let dfa = &self.lexer.automata.dfa;
        let position = match self.input[..self.offset] {
            [] | [.., b'\n'] => LinePosition::Start,
            _ => LinePosition::Inside,
        };
        let mut state = dfa.start(self.condition, position);
        let mut since_accepting = Vec::new();
        for (&byte, end) in self.input[self.offset..].iter().zip(self.offset + 1..) {
            state = dfa.step(state, byte);
            if state == DfaState::DEAD || self.failures.contains(&(state, end)) {
                break;
            }
            if dfa.accepts[state].is_empty() {
                since_accepting.push((state, end));
                continue;
            }
            if !self.lexer.spec.uses.reject {
                self.candidates.clear();
            }
            self.candidates.extend(dfa.accepts[state].iter().rev().map(|&rule| (rule, end)));
            since_accepting.clear();
        }
        self.failures.extend(since_accepting);
    }

    /// The length of `text` without the trailing context of `rule`.
    fn token_len(&self, rule: RuleId, text: &[u8]) -> usize {
        match &self.lexer.automata.splits[rule] {
            Split::Whole => text.len(),
            Split::FixedHead(len) => *len,
            Split::FixedTail(len) => text.len() - len,
            Split::Variable(split) => head_len(split, text),
        }
    }

    fn follow(&mut self, action: ActionId, rule: Option<usize>, end: usize) -> Match<'a> {
        let Lexer { spec, readings, .. } = self.lexer;
        let condition = &spec.conditions[self.condition].name;
        let mut span = self.text_start..end;
        let mut outcome = Outcome::Skipped;
        let effects = &readings[action].effects;
        for effect in effects {
            self.apply(effect, &mut span, &mut outcome);
        }
        if !effects.contains(&Effect::Reject) {
            self.candidates.clear();
            self.idle_matches = if span.end > self.offset { 0 } else { self.idle_matches + 1 };
            self.offset = span.end;
            self.text_start = if effects.contains(&Effect::More) { span.start } else { span.end };
        }

        let is_news = self.doubted.insert(action) || outcome == Outcome::Unknown;
        let mut doubt = readings[action].doubt.filter(|_| is_news).map(|statement| {
            let (message, label) = match outcome {
                Outcome::Unknown => {
                    ("cannot tell which token this action gives", "only running this would tell")
                }
                _ => ("cannot follow all of this action", "this is taken to do nothing"),
            };
            Diagnostic::warning(message).label(statement, label)
        });
        if self.idle_matches > MOST_IDLE_MATCHES {
            let fault = Diagnostic::error("the scanner goes round in circles and uses up no input");
            doubt = Some(match &spec.actions[action].kind {
                ActionKind::Code(block) => {
                    fault.label(block.span, "this action runs again and again")
                }
                _ => fault,
            });
            (outcome, self.finished) = (Outcome::Unknown, true);
        }
        Match { span, rule, condition, outcome, doubt }
    }

    fn apply(&mut self, effect: &Effect, span: &mut Range<usize>, outcome: &mut Outcome) {
        match *effect {
            Effect::Begin(condition) => self.condition = condition,
            Effect::Push(condition) => {
                self.suspended.push(std::mem::replace(&mut self.condition, condition));
            }
            Effect::Pop => self.condition = self.suspended.pop().unwrap_or(ConditionId::INITIAL),
            Effect::Keep(len) => span.end = span.start + len.min(span.len()),
            Effect::GiveBack(len) => span.end -= len.min(span.len()),
            Effect::More | Effect::Reject => {}
            Effect::Terminate => self.finished = true,
            Effect::Give(ref given) => *outcome = given.clone(),
            Effect::GiveFirstCharacter => {
                let text = &self.input[span.clone()];
                let first = match text.utf8_chunks().next() {
                    Some(chunk) if self.lexer.spec.options.unicode => chunk.valid().chars().next(),
                    _ => text.first().copied().map(char::from),
                };
                *outcome =
                    first.map_or(Outcome::Skipped, |first| Outcome::Token(Token::Character(first)));
            }
        }
    }
}

fn head_len(VariableSplit { head, reversed_tail }: &VariableSplit, text: &[u8]) -> usize {
    let mut heads = vec![head.starts[0]];
    for &byte in text {
        heads.push(head.step(heads[heads.len() - 1], byte));
    }
    let (mut len, mut tail) = (text.len(), reversed_tail.starts[0]);
    while len > 0 && (head.accepted(heads[len]).is_none() || reversed_tail.accepted(tail).is_none())
    {
        len -= 1;
        tail = reversed_tail.step(tail, text[len]);
    }
    len
}
