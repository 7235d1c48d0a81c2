//! Follows all the moves of each conflict, as a generated GLR parser does (after Tomita, "Efficient
//! parsing for natural language", 1985, but with stacks that share only their lower parts).
//!
//! The stacks move in step, a token at a time. Those that reach one state over one stack become one,
//! whose top has a *reading* from each. Once a single stack is left, `%dprec` and `%merge` choose
//! among the readings, and the driver makes the chosen moves as if there had been no others.
//!
//! ```text
//! s: a 'x' 'y' | b 'x' 'z'      after 'i' 'x':  a 'x'  and  b 'x'
//! a: 'i'     b: 'i'             after 'z':      b 'x' 'z', by reduce b, shift, shift
//! ```

use common::diagnostic::Diagnostic;
use rustc_hash::FxHashMap;

use super::machine::{Machine, Move, Step, Table};
use super::stack::Stack;
use super::{Driver, Rejection, Token, recorder};
use crate::grammar::{Grammar, RuleId, Terminal};
use crate::lr::LrState;

/// The moves of all stacks in a parse: this many, and some more for each token.
const MOST_MOVES: usize = 1_000_000;
const MOVES_PER_TOKEN: usize = 100;

/// Why a GLR parse ends, other than for a syntax error.
#[derive(Clone, Copy, Debug)]
pub(crate) enum Trouble {
    /// Nothing settles between these rules for the tokens from an error's position up to `end`.
    Ambiguous {
        rules: [RuleId; 2],
        end: usize,
    },
    Exhausted,
}

/// What a parse that forks keeps from one split to the next.
#[derive(Default)]
pub(super) struct Progress {
    moves: usize,
    /// The tokens that some stack would have taken, once all are stuck.
    pub(super) expected: Option<Vec<Terminal>>,
    /// The first token of each text whose trees `%merge` would join.
    pub(super) merges: Vec<usize>,
}

/// How a split ends.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Outcome {
    OneStack,
    Accepted,
    /// No stack takes the next token.
    Stuck,
    /// The error has been recorded.
    Failed,
}

impl Driver<'_> {
    /// Parses until one stack is left, which takes one token unless there is a conflict.
    pub(super) fn fork(&mut self, tokens: &[Token]) -> Outcome {
        let most_moves = MOST_MOVES + MOVES_PER_TOKEN * tokens.len();
        let mut split = Split::new(&mut self.machine, &mut self.forks, most_moves, self.position);
        let found = split.run(self.stack, tokens);
        let found = found.and_then(|(top, outcome)| Ok((split.chosen_moves(top)?, outcome)));
        let base = split.base;
        self.machine.stacks.truncate(base);
        let (moves, outcome) = match found {
            Ok(found) => found,
            Err((position, trouble)) => {
                let error = Rejection::new(position.min(tokens.len() - 1), Vec::new());
                self.errors.push(Rejection { trouble: Some(trouble), ..error });
                return Outcome::Failed;
            }
        };
        for action in
            moves.into_iter().chain((outcome == Outcome::Accepted).then_some(Move::Accept))
        {
            let lookahead = tokens[self.position].terminal;
            let step = Step { stack: self.stack, position: 0, lookahead, action };
            recorder(self.mode, &mut self.steps, self.position)(step);
            self.stack = self.machine.apply(self.stack, action, lookahead.into());
            if action == Move::Shift && lookahead != Terminal::END {
                (self.position, self.quiet) = (self.position + 1, self.quiet.saturating_sub(1));
            }
        }
        outcome
    }
}

/// A reduction that leads to a stack, with the stack before it.
#[derive(Clone, Copy)]
struct Reading {
    rule: RuleId,
    before: Stack,
}

/// What a split knows of the top of a stack that it has made.
struct Top {
    /// The position after it.
    end: usize,
    /// The oldest first. A token has none.
    readings: Vec<Reading>,
}

/// A position, and what went wrong there.
type Failure = (usize, Trouble);

struct Split<'a, 'b> {
    machine: &'b mut Machine<'a>,
    progress: &'b mut Progress,
    most_moves: usize,
    /// The stacks from this number on were made here, and have their `tops` in order.
    base: usize,
    tops: Vec<Top>,
    start: usize,
    position: usize,
}

impl<'a, 'b> Split<'a, 'b> {
    fn new(
        machine: &'b mut Machine<'a>,
        progress: &'b mut Progress,
        most_moves: usize,
        start: usize,
    ) -> Self {
        let base = machine.stacks.len();
        Self { machine, progress, most_moves, base, tops: Vec::new(), start, position: start }
    }

    /// The stack that is left, and why the others are gone.
    fn run(&mut self, stack: Stack, tokens: &[Token]) -> Result<(Stack, Outcome), Failure> {
        let mut stacks = vec![stack];
        loop {
            let token = tokens[self.position].terminal;
            let ready = self.reduce_all(&stacks, token)?;
            let accepts = |&&stack: &&Stack| self.machine.decide(stack, token) == Move::Accept;
            if let Some(&whole) = ready.iter().find(accepts) {
                return Ok((whole, Outcome::Accepted));
            }
            if ready.is_empty() {
                self.progress.expected = Some(self.expected(&stacks)?);
                return Ok((stacks[0], Outcome::Stuck));
            }
            // A rule may mention the end of the input, which is then still there.
            self.position += usize::from(token != Terminal::END);
            stacks = ready.into_iter().map(|stack| self.push(stack, Move::Shift, token)).collect();
            if let [only] = stacks[..] {
                return Ok((only, Outcome::OneStack));
            }
        }
    }

    /// The stacks that can take `token`, after any reductions from `stacks`.
    fn reduce_all(&mut self, stacks: &[Stack], token: Terminal) -> Result<Vec<Stack>, Failure> {
        let mut made: FxHashMap<(Option<Stack>, LrState), Stack> = FxHashMap::default();
        let (mut pending, mut ready) = (Vec::from_iter(stacks.iter().rev().copied()), Vec::new());
        while let Some(before) = pending.pop() {
            self.spend()?;
            if matches!(self.machine.decide(before, token), Move::Shift | Move::Accept) {
                ready.push(before);
            }
            for rule in self.reductions(before, token) {
                self.spend()?;
                let new = self.push(before, Move::Reduce(rule), token);
                let key = (self.machine.stacks.top(new).below, self.machine.state(new));
                let stack = *made.entry(key).or_insert(new);
                if stack == new {
                    pending.push(new);
                } else {
                    self.forget_from(new.index());
                }
                self.tops[stack.index() - self.base].readings.push(Reading { rule, before });
            }
        }
        Ok(ready)
    }

    fn reductions(&self, stack: Stack, token: Terminal) -> Vec<RuleId> {
        let Table::BottomUp(tables) = self.machine.table else { return Vec::new() };
        let cell = (self.machine.state(stack), token);
        match tables.conflicts.binary_search_by_key(&cell, |it| (it.state, it.token)) {
            Ok(found) => tables.conflicts[found].reductions.clone(),
            Err(_) => match self.machine.decide(stack, token) {
                Move::Reduce(rule) => vec![rule],
                _ => Vec::new(),
            },
        }
    }

    fn expected(&mut self, stacks: &[Stack]) -> Result<Vec<Terminal>, Failure> {
        let (mut expected, len) = (Vec::new(), self.machine.stacks.len());
        for token in self.machine.grammar.terminals.ids().filter(|&it| it != Terminal::ERROR) {
            expected.extend((!self.reduce_all(stacks, token)?.is_empty()).then_some(token));
            self.forget_from(len);
        }
        Ok(expected)
    }

    fn push(&mut self, stack: Stack, action: Move, token: Terminal) -> Stack {
        self.tops.push(Top { end: self.position, readings: Vec::new() });
        self.machine.apply(stack, action, token.into())
    }

    fn forget_from(&mut self, len: usize) {
        self.machine.stacks.truncate(len);
        self.tops.truncate(len - self.base);
    }

    fn spend(&mut self) -> Result<(), Failure> {
        self.progress.moves += 1;
        let is_within = self.progress.moves <= self.most_moves;
        is_within.then_some(()).ok_or((self.position, Trouble::Exhausted))
    }

    /// The moves that lead from the first stack to `stack`. They are found from the last back: what
    /// stood before a reduction is again a stack, and so is what stood before a shift.
    fn chosen_moves(&mut self, mut stack: Stack) -> Result<Vec<Move>, Failure> {
        let (mut moves, merges) = (Vec::new(), self.progress.merges.len());
        while let Some(index) = stack.index().checked_sub(self.base) {
            // `%dprec` may prefer a cycle.
            self.spend()?;
            let (action, before) = match self.tops[index].readings[..] {
                [] => (Move::Shift, self.machine.stacks.pop(stack, 1)),
                _ => self.choose(stack).map(|it| (Move::Reduce(it.rule), it.before))?,
            };
            moves.push(action);
            stack = before;
        }
        moves.reverse();
        self.progress.merges[merges..].sort_unstable();
        Ok(moves)
    }

    /// The oldest reading of the greatest `%dprec`, if every other loses to it or merges with it.
    fn choose(&mut self, stack: Stack) -> Result<Reading, Failure> {
        let (grammar, top) = (self.machine.grammar, &self.tops[stack.index() - self.base]);
        let rank = |reading: &Reading| grammar.dprec(reading.rule);
        let function = |reading: &Reading| grammar.merger(reading.rule).map(|it| &it.text);
        let by_rank = top.readings.iter().enumerate().rev().max_by_key(|(_, it)| rank(it));
        let (place, best) = by_rank.expect("a nonterminal has a reading");
        // What was read before the split counts as starting with it.
        let below = self.machine.stacks.pop(stack, 1).index().checked_sub(self.base);
        let start = below.map_or(self.start, |below| self.tops[below].end);
        let mut merges = false;
        for (_, other) in top.readings.iter().enumerate().filter(|&(index, _)| index != place) {
            let ties = rank(other) == rank(best);
            let is_settled = match ties {
                true => function(best).is_some() && function(best) == function(other),
                false => rank(other).is_some(),
            };
            if !is_settled {
                let rules = [best.rule, other.rule];
                return Err((start, Trouble::Ambiguous { rules, end: top.end }));
            }
            merges |= ties;
        }
        self.progress.merges.extend(merges.then_some(start));
        Ok(*best)
    }
}

impl Trouble {
    /// The error, which starts at the token with the index `position`.
    pub(super) fn diagnostic(
        self,
        grammar: &Grammar,
        tokens: &[Token],
        position: usize,
    ) -> Diagnostic {
        let first = tokens[position].span;
        match self {
            Self::Exhausted => Diagnostic::error("the GLR parser has too many stacks")
                .label(first, "it stopped here")
                .help("--all-trees takes any grammar in at most cubic time"),
            Self::Ambiguous { rules, end } => {
                let [one, other] = rules.map(|rule| grammar.rule_text(rule));
                let remark = match rules[0] == rules[1] {
                    true => format!("`{one}` derives what ends here in two ways"),
                    false => format!("both `{one}` and `{other}` derive what ends here"),
                };
                let last = tokens[end.saturating_sub(1).max(position)].span;
                Diagnostic::error("syntax is ambiguous")
                    .label(first.to(last), remark)
                    .help("%dprec chooses between rules, and %merge joins their values; --all-trees shows the trees")
            }
        }
    }
}
