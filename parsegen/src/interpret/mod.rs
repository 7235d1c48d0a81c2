//! The reference machine: runs a parser's table on an input, without compiling anything. It is the
//! two pushdown automata of the textbooks (Aho, Lam, Sethi and Ullman, *Compilers*, 2006,
//! algorithms 4.34 and 4.44), with yacc's recovery or with repair. For a GLR parser it forks. Actions do not run.
//!
//! `--parse` shows its steps, the conflict reports replay their examples on it, and the tests hold
//! generated parsers against it.

mod error;
mod glr;
mod machine;
mod recovery;
mod repair;
#[cfg(test)]
mod repair_tests;
mod stack;
#[cfg(test)]
mod tests;
mod tokens;
mod wording;

use common::cancel::Cancel;

use crate::grammar::{Grammar, RuleId, Terminal};
use crate::repair::drivers::{Captions, Change, Expectation};
use crate::tree::{NodeId, ParseTree};
pub(crate) use error::Rejection;
use glr::Outcome;
pub(crate) use machine::{Direction, Halt, Machine, Move, Step, Table};
pub(crate) use recovery::ErrorRules;
use recovery::QUIET_TOKENS;
pub(crate) use repair::{DefaultingTable, Repair, RepairStep, repairs};
use stack::{Entry, Stack, Stacks};
pub(crate) use tokens::{AtFault, Token, named_tokens, scanned_tokens};
pub(crate) use wording::Wording;

/// Recovery gives up at this error. Each costs a trial of every token, on the whole stack.
const MOST_ERRORS: usize = 1_000;

/// How to [`run`].
#[derive(Default)]
pub(crate) struct Mode<'a> {
    /// Without its steps, a run takes only the space of its stack, and has no tree.
    pub(crate) keeps_steps: bool,
    /// Without them, the first error ends the parse.
    pub(crate) error_rules: Option<ErrorRules<'a>>,
    /// The repairs to make, in the order of the input. They need `error_rules` that correct the
    /// lookahead.
    pub(crate) repairs: &'a [Repair],
    /// The labels for the messages of errors without a repair.
    pub(crate) captions: Option<&'a Captions>,
    /// Whether to follow all the moves of a conflict, and not only the first.
    pub(crate) forks: bool,
    pub(crate) cancel: Cancel,
}

/// A parse, move by move.
#[derive(Clone, Debug)]
pub(crate) struct Run {
    pub(crate) direction: Direction,
    pub(crate) tokens: Vec<Token>,
    pub(crate) steps: Vec<Step>,
    /// Those that a generated parser would report.
    pub(crate) errors: Vec<Rejection>,
    /// Whether the parser came to accept, if only after recovery.
    pub(crate) is_finished: bool,
    /// Whether it was to recover from errors.
    pub(crate) recovers: bool,
    /// Where a GLR parser would call a `%merge` function. The steps are those of one of its trees.
    pub(crate) merges: Vec<usize>,
    stacks: Stacks,
}

/// Parses `tokens`, the last of which must be `$end`, or without recovery `$undefined`.
pub(crate) fn run(grammar: &Grammar, table: Table, tokens: Vec<Token>, mode: &Mode) -> Run {
    let (machine, stack) = Machine::at_start(grammar, table);
    let (steps, errors, forks) = Default::default();
    let mut driver = Driver { machine, mode, stack, position: 0, quiet: 0, steps, errors, forks };
    let is_finished = driver.parse(&tokens);
    let direction = match table {
        Table::TopDown(_) => Direction::TopDown,
        Table::BottomUp(_) => Direction::BottomUp,
    };
    let Driver { machine, steps, errors, forks: glr::Progress { merges, .. }, .. } = driver;
    let recovers = mode.error_rules.is_some();
    Run { direction, tokens, steps, errors, is_finished, recovers, merges, stacks: machine.stacks }
}

/// Feeds an input to the machine.
struct Driver<'a> {
    machine: Machine<'a>,
    mode: &'a Mode<'a>,
    stack: Stack,
    position: usize,
    /// How many tokens have to be read before an error is reported again.
    quiet: usize,
    steps: Vec<Step>,
    errors: Vec<Rejection>,
    forks: glr::Progress,
}

impl Driver<'_> {
    /// Tells whether the parser accepts.
    fn parse(&mut self, tokens: &[Token]) -> bool {
        /// The steps that are kept of a parser that goes round: a few show it as well as all.
        const ENDLESS_STEPS: usize = 20;
        let needs_parents = matches!(self.mode.error_rules, Some(ErrorRules::TopDown { .. }));
        let mut repairs = self.mode.repairs.iter().peekable();
        while !self.mode.cancel.is_cancelled() {
            if let Some(repair) = repairs.next_if(|repair| repair.position == self.position) {
                match self.follow(repair, tokens[self.position].terminal) {
                    Some(()) => continue,
                    None => break,
                }
            }
            if !self.mode.keeps_steps && !needs_parents {
                self.stack = self.machine.stacks.keep_only(self.stack);
            }
            match self.mode.forks.then(|| self.fork(tokens)) {
                Some(Outcome::OneStack) => continue,
                Some(Outcome::Accepted) => return true,
                Some(Outcome::Failed) => break,
                Some(Outcome::Stuck) | None => {}
            }
            let (token, earlier_steps) = (tokens[self.position].terminal, self.steps.len());
            let record = recorder(self.mode, &mut self.steps, self.position);
            let attempt = self.machine.try_tokens(self.stack, [token], record);
            match (attempt.halt, &self.mode.error_rules) {
                (None, _) => {
                    (self.stack, self.position) = (attempt.stack, self.position + 1);
                    self.quiet = self.quiet.saturating_sub(1);
                }
                (Some(Halt::Accepted), _) => return true,
                (Some(Halt::Endless(rule)), _) => {
                    self.steps.truncate(earlier_steps + ENDLESS_STEPS);
                    self.report(rule);
                    break;
                }
                (Some(Halt::Rejected(_)), None) => {
                    self.report(None);
                    break;
                }
                (Some(Halt::Rejected(_)), Some(rules)) => {
                    self.steps.truncate(earlier_steps);
                    if self.recover(rules, token).is_none() {
                        break;
                    }
                }
            }
        }
        false
    }

    fn report(&mut self, endless: Option<RuleId>) {
        let expected = self.forks.expected.take();
        let expected = expected.unwrap_or_else(|| self.machine.expected(self.stack));
        let expectations = self.expectations(&expected);
        let error = Rejection::new(self.position, expected);
        self.errors.push(Rejection { expectations, endless, ..error });
    }

    /// Each of the `expected` tokens with the first label that the parser passes on its way to it.
    fn expectations(&mut self, expected: &[Terminal]) -> Vec<Expectation> {
        let Some(captions) = self.mode.captions else { return Vec::new() };
        let expectation = |&token: &Terminal| {
            let (mut stacks, len) = (Vec::new(), self.machine.stacks.len());
            self.machine.try_tokens(self.stack, [token], |step| stacks.push(step.stack));
            let caption =
                self.machine.places(&stacks).find_map(|it| captions.at(it, token.index()));
            self.machine.stacks.truncate(len);
            (token.index(), caption)
        };
        expected.iter().map(expectation).collect()
    }

    /// Makes the steps of `repair`, whose error is at `token`. `None` if the parser gives up.
    fn follow(&mut self, repair: &Repair, token: Terminal) -> Option<()> {
        self.errors.push(Rejection::repaired(repair));
        let rules = self.mode.error_rules.as_ref()?;
        let record = recorder(self.mode, &mut self.steps, self.position);
        self.stack = rules.stack_at_error(&mut self.machine, self.stack, token, record)?;
        for &RepairStep { change, terminal: lookahead, .. } in &repair.steps {
            let mut record = recorder(self.mode, &mut self.steps, self.position);
            let (stack, position) = (self.stack, 0);
            match change {
                Change::Delete => {
                    record(Step { stack, position, lookahead, action: Move::Discard })
                }
                _ if lookahead == Terminal::ERROR => {
                    self.stack = rules.resume(&mut self.machine, stack, record)?;
                }
                Change::Insert(_) | Change::Keep => {
                    if change != Change::Keep {
                        record(Step { stack, position, lookahead, action: Move::Insert });
                    }
                    let attempt = self.machine.try_tokens(stack, [lookahead], record);
                    self.stack = attempt.halt.is_none().then_some(attempt.stack)?;
                }
            }
            self.position += usize::from(!matches!(change, Change::Insert(_)));
        }
        repair.goes_on.then_some(())
    }

    /// Goes on after `token`, which does not fit. `None` if the parser gives up.
    fn recover(&mut self, rules: &ErrorRules, token: Terminal) -> Option<()> {
        if self.quiet == 0 {
            self.report(None);
        }
        let record = recorder(self.mode, &mut self.steps, self.position);
        let stack = rules.stack_at_error(&mut self.machine, self.stack, token, record)?;
        let is_stuck = self.quiet == QUIET_TOKENS;
        if self.errors.len() == MOST_ERRORS || is_stuck && token == Terminal::END {
            return None;
        }
        if is_stuck {
            let discard = Step { stack, position: 0, lookahead: token, action: Move::Discard };
            recorder(self.mode, &mut self.steps, self.position)(discard);
            self.position += 1;
        }
        let record = recorder(self.mode, &mut self.steps, self.position);
        self.stack = rules.resume(&mut self.machine, stack, record)?;
        self.quiet = QUIET_TOKENS;
        Some(())
    }
}

/// Adds steps at `position`, if steps are kept.
fn recorder(mode: &Mode, steps: &mut Vec<Step>, position: usize) -> impl FnMut(Step) {
    move |step| steps.extend(mode.keeps_steps.then_some(Step { position, ..step }))
}

impl Run {
    /// Whether the input is a sentence.
    pub(crate) fn is_accepted(&self) -> bool {
        self.is_finished && self.errors.is_empty()
    }

    /// The stack before a move, from the top down.
    pub(crate) fn stack(&self, step: &Step) -> impl Iterator<Item = &Entry> {
        self.stacks.entries(step.stack)
    }

    /// The tree of a finished parse whose steps were kept. Its leaves get their text if that is
    /// given. An `error` is a leaf, in the place of all that recovery gave up.
    pub(crate) fn tree(&self, grammar: &Grammar, text: Option<&str>) -> Option<ParseTree> {
        if !self.is_finished || self.steps.is_empty() {
            return None;
        }
        let mut tree = ParseTree::default();
        let mut finished: Vec<NodeId> = Vec::new();
        // Rules that wait for their children, each with the length of `finished` when all are there.
        let mut open: Vec<(RuleId, usize)> = Vec::new();
        let length = |rule: RuleId| grammar.rules[rule].right.len();
        let mut is_inserted = false;
        for step in &self.steps {
            match step.action {
                Move::Insert => is_inserted = true,
                Move::Match | Move::Shift => {
                    let (token, leaf) = (&self.tokens[step.position], tree.leaf(step.lookahead));
                    let node = &mut tree.nodes[leaf];
                    node.is_missing = std::mem::take(&mut is_inserted);
                    if token.terminal == step.lookahead && !node.is_missing {
                        node.span = Some(token.span);
                        node.text = text.map(|text| text[token.span.range()].to_owned());
                    }
                    finished.push(leaf);
                }
                Move::Expand(rule) => open.push((rule, finished.len() + length(rule))),
                Move::Reduce(rule) => open.push((rule, finished.len())),
                Move::Pop => drop(finished.pop()),
                Move::Abandon(rule) => finished.truncate(open.pop()?.1 - length(rule)),
                Move::Accept | Move::Reject | Move::Discard => {}
            }
            // A child that is still open has not left its node in `finished`, so only the top can end.
            while let Some((rule, end)) = open.pop_if(|&mut (_, end)| end == finished.len()) {
                let children = finished.split_off(end - length(rule));
                finished.push(tree.branch(grammar, rule, children));
            }
        }
        Some(tree)
    }
}
