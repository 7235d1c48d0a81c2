//! Follows the readings of the actions, from match to match.

use std::ops::Range;

use common::bit_set::BitSet;
use common::choice::Language;
use common::diagnostic::Diagnostic;

use super::action::Effect;
use super::matcher::Matcher;
use super::{Lexer, Match, Outcome, Token};
use crate::dfa::{DfaState, LinePosition, Split};
use crate::spec::{ActionId, ActionKind, ConditionId, RuleId};

/// This many matches in a row that use up no input are taken for an endless loop.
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
    matcher: Matcher<'a>,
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
            let (state, offset) = (self.first_state(), self.offset);
            self.candidates = match spec.uses.reject {
                true => self.matcher.all(state, offset),
                false => Vec::from_iter(self.matcher.longest(state, offset)),
            };
        }
        let (rule, end) = self.candidates.pop()?;
        let end = self.token_end(rule, end);
        let number = spec.rules[rule].span.map(|_| rule.number());
        Some(self.follow(spec.rules[rule].action, number, end))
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
            matcher: Matcher::new(&lexer.automata.dfa, input),
            doubted: BitSet::new(lexer.readings.len()),
            idle_matches: 0,
            finished: false,
        }
    }

    /// The first state of the automaton for the next match.
    fn first_state(&self) -> DfaState {
        self.lexer.automata.dfa.start(self.condition, self.line_position())
    }

    fn line_position(&self) -> LinePosition {
        match self.input[..self.offset] {
            [] | [.., b'\n'] => LinePosition::Start,
            _ => LinePosition::Inside,
        }
    }

    /// The end of the token in a match of `rule`, without the trailing context.
    fn token_end(&mut self, rule: RuleId, end: usize) -> usize {
        match &self.lexer.automata.splits[rule] {
            Split::Whole => end,
            Split::FixedHead(len) => self.offset + len,
            Split::FixedTail(len) => end - len,
            Split::Variable(split) => self.matcher.head_end(rule, split, self.offset..end),
        }
    }

    /// A Rust scanner over characters keeps each of them whole.
    fn cut(&self, span: &mut Range<usize>, len: usize) {
        let options = &self.lexer.spec.options;
        let mut end = span.start + len.min(span.len());
        if options.unicode && options.language == Language::Rust && len > 0 {
            end +=
                self.input[end..span.end].iter().take_while(|&&byte| byte & 0xC0 == 0x80).count();
        }
        span.end = end;
    }

    fn follow(&mut self, action: ActionId, rule: Option<usize>, end: usize) -> Match<'a> {
        let Lexer { spec, readings, .. } = self.lexer;
        let condition = &spec.conditions[self.condition].name;
        let (offset, entry) =
            (self.offset, 2 * self.condition.index() + self.line_position() as usize);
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

        let is_worth_saying = self.doubted.insert(action) || outcome == Outcome::Unknown;
        let mut doubt = readings[action].doubt.filter(|_| is_worth_saying).map(|statement| {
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
        if let Err(cancelled) = self.lexer.cancel.check() {
            (outcome, doubt, self.finished) = (Outcome::Unknown, Some(cancelled.into()), true);
        }
        Match { span, rule, condition, outcome, doubt, offset, entry }
    }

    fn apply(&mut self, effect: &Effect, span: &mut Range<usize>, outcome: &mut Outcome) {
        match *effect {
            Effect::Begin(condition) => self.condition = condition,
            Effect::Push(condition) => {
                self.suspended.push(std::mem::replace(&mut self.condition, condition));
            }
            Effect::Pop => self.condition = self.suspended.pop().unwrap_or(ConditionId::INITIAL),
            Effect::Keep(len) => self.cut(span, len),
            Effect::GiveBack(len) => self.cut(span, span.len().saturating_sub(len)),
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
