//! The moves of the predictive and of the shift-reduce automaton.
//!
//! [`Machine::decide`] looks a move up, and [`Machine::apply`] makes it. Every search is built on
//! [`Machine::try_tokens`], which alternates the two. A caller that forks makes each move of a
//! conflict on the same stack.

use super::stack::{Role, Stack, Stacks};
use crate::grammar::{Grammar, RuleId, Symbol, Terminal};
use crate::ll1;
use crate::lr::{self, Action, Item, LrState};

/// Settled conflicts can make a parser go round for ever. It is taken to do so after this many
/// moves, and one for each rule, that neither read a token nor bring the stack to a new low.
const MOST_IDLE_MOVES: usize = 100_000;

#[derive(Clone, Copy)]
pub(crate) enum Table<'a> {
    TopDown(&'a ll1::Table),
    BottomUp(&'a lr::Tables),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Direction {
    TopDown,
    BottomUp,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Move {
    Expand(RuleId),
    Match,
    Shift,
    Reduce(RuleId),
    Accept,
    Reject,
    /// In recovery: gives up the last symbol that was read.
    Pop,
    /// In top-down recovery: gives up the innermost unfinished rule, with what it has read.
    Abandon(RuleId),
    /// In recovery: drops the lookahead.
    Discard,
    /// In repair: makes up the lookahead.
    Insert,
}

/// The machine before a move.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Step {
    pub(crate) stack: Stack,
    /// How many tokens of the input lie behind.
    pub(crate) position: usize,
    /// The token at `position`, or `error` or another that recovery puts before it.
    pub(crate) lookahead: Terminal,
    pub(crate) action: Move,
}

/// How far [`Machine::try_tokens`] got.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Attempt {
    /// The stack right after the last token that was consumed.
    pub(crate) stack: Stack,
    /// Why the next was not. `None` if there was no next.
    pub(crate) halt: Option<Halt>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Halt {
    Accepted,
    /// The table had no move for this stack.
    Rejected(Stack),
    /// The moves would never end. This is the last rule that they applied.
    Endless(Option<RuleId>),
}

pub(crate) struct Machine<'a> {
    pub(super) grammar: &'a Grammar,
    pub(super) table: Table<'a>,
    pub(super) stacks: Stacks,
}

impl<'a> Machine<'a> {
    /// The machine, and its first stack.
    pub(crate) fn new(grammar: &'a Grammar, table: Table<'a>) -> (Self, Stack) {
        let mut machine = Self { grammar, table, stacks: Stacks::default() };
        let stack = match table {
            Table::TopDown(_) => machine.predict(Item::start(grammar.start_rule), None),
            Table::BottomUp(_) => machine.stacks.push(None, None, Role::Read(LrState::START)),
        };
        (machine, stack)
    }

    /// The machine, and the stack on which it reads an input of [`Grammar::start`].
    pub(crate) fn at_start(grammar: &'a Grammar, table: Table<'a>) -> (Self, Stack) {
        let (mut machine, stack) = Self::new(grammar, table);
        let selector = grammar.start_of(grammar.start_rule).selector;
        let stack = machine.try_tokens(stack, selector, |_| {}).stack;
        (machine, stack)
    }

    /// Tries `tokens` on `stack`, which stays as it is, and tells `record` of each step. Positions
    /// count from the first of the tokens.
    pub(crate) fn try_tokens(
        &mut self,
        mut stack: Stack,
        tokens: impl IntoIterator<Item = Terminal>,
        mut record: impl FnMut(Step),
    ) -> Attempt {
        for (position, token) in tokens.into_iter().enumerate() {
            let record = |step| record(Step { position, ..step });
            match self.consume(stack, token, |machine, top| machine.decide(top, token), record) {
                Ok(next) => stack = next,
                Err(halt) => return Attempt { stack, halt: Some(halt) },
            }
        }
        Attempt { stack, halt: None }
    }

    /// The tokens that would be consumed from `stack`, or accepted.
    pub(crate) fn expected(&mut self, stack: Stack) -> Vec<Terminal> {
        let (tokens, len) = (self.grammar.terminals.ids(), self.stacks.len());
        let is_taken = |&token: &Terminal| {
            let attempt = self.try_tokens(stack, [token], |_| {});
            self.stacks.truncate(len);
            matches!(attempt.halt, None | Some(Halt::Accepted))
        };
        tokens.filter(|&token| token != Terminal::ERROR).filter(is_taken).collect()
    }

    /// The entry of the textbook's table, which has no default moves.
    pub(crate) fn decide(&self, stack: Stack, token: Terminal) -> Move {
        let top = self.stacks.top(stack);
        match self.table {
            Table::TopDown(table) => match top.symbol {
                Some(Symbol::Nonterminal(left)) => {
                    table.rule(left, token).map_or(Move::Reject, Move::Expand)
                }
                wanted if wanted != Some(token.into()) => Move::Reject,
                _ if top.below.is_none() => Move::Accept,
                _ => Move::Match,
            },
            Table::BottomUp(tables) => match tables.rows[self.state(stack)].action(token) {
                Some(Action::Shift(to)) => match tables.rows[to].default_reduction {
                    Some(RuleId::ACCEPT) => Move::Accept,
                    _ => Move::Shift,
                },
                Some(Action::Reduce(rule)) => Move::Reduce(rule),
                Some(Action::Error) | None => Move::Reject,
            },
        }
    }

    /// The stack after a move that the automaton has. A shift puts `symbol` on it, which may be a
    /// nonterminal, so that a sentential form can be read.
    pub(crate) fn apply(&mut self, stack: Stack, action: Move, symbol: Symbol) -> Stack {
        match action {
            Move::Expand(rule) => self.predict(Item::start(rule), Some(stack)),
            Move::Match => self.stacks.pop(stack, 1),
            Move::Shift => self.enter(stack, symbol),
            Move::Reduce(rule) => {
                let rule = &self.grammar.rules[rule];
                self.enter(self.stacks.pop(stack, rule.right.len()), rule.left.into())
            }
            Move::Accept
            | Move::Reject
            | Move::Pop
            | Move::Abandon(_)
            | Move::Discard
            | Move::Insert => stack,
        }
    }

    /// The state on top of an LR stack.
    pub(crate) fn state(&self, stack: Stack) -> LrState {
        self.stacks.top(stack).state().expect("an LR stack holds states")
    }

    /// The states or the nonterminals on top of `stacks`, by their numbers, from the first at which a
    /// generated parser would have read a token.
    pub(super) fn places(&self, stacks: &[Stack]) -> impl Iterator<Item = usize> {
        let is_blind = |stack: &&Stack| match self.table {
            Table::BottomUp(tables) => {
                tables.rows[self.state(**stack)].explicit_actions().is_empty()
            }
            Table::TopDown(_) => false,
        };
        stacks.iter().skip_while(is_blind).filter_map(|&stack| match self.table {
            Table::BottomUp(_) => Some(self.state(stack).index()),
            Table::TopDown(_) => Some(self.stacks.top(stack).symbol?.nonterminal()?.index()),
        })
    }

    /// Makes the moves that `decide` gives until `token` is consumed, and gives the stack then.
    pub(super) fn consume(
        &mut self,
        mut stack: Stack,
        token: Terminal,
        decide: impl Fn(&Self, Stack) -> Move,
        mut record: impl FnMut(Step),
    ) -> Result<Stack, Halt> {
        let (mut lowest, mut idle_moves) = (u32::MAX, 0);
        let mut last_rule = None;
        while idle_moves < MOST_IDLE_MOVES + self.grammar.rules.len() {
            let action = decide(self, stack);
            record(Step { stack, position: 0, lookahead: token, action });
            stack = self.apply(stack, action, token.into());
            match action {
                Move::Accept => return Err(Halt::Accepted),
                // A rule may mention the end of the input, which is then still there.
                Move::Match | Move::Shift if token == Terminal::END => {}
                Move::Match | Move::Shift => return Ok(stack),
                Move::Expand(rule) | Move::Reduce(rule) => last_rule = Some(rule),
                _ => return Err(Halt::Rejected(stack)),
            }
            let depth = self.stacks.top(stack).depth;
            idle_moves = if depth < lowest { 0 } else { idle_moves + 1 };
            lowest = lowest.min(depth);
        }
        Err(Halt::Endless(last_rule))
    }

    /// Replaces the top of `parent` by the symbols after the dot of `from`.
    pub(super) fn predict(&mut self, from: Item, parent: Option<Stack>) -> Stack {
        let right = &self.grammar.rules[from.rule].right;
        let mut stack = parent.and_then(|parent| self.stacks.top(parent).below);
        for dot in (from.dot..right.len() as u32).rev() {
            let role = Role::Predicted { item: Item { dot, ..from }, parent };
            stack = Some(self.stacks.push(stack, Some(right[dot as usize]), role));
        }
        stack.expect("the end of the input lies under every rule")
    }

    /// Pushes `symbol` with the state to which it leads.
    fn enter(&mut self, below: Stack, symbol: Symbol) -> Stack {
        let Table::BottomUp(tables) = self.table else { unreachable!("only LR has states") };
        let target = tables.automaton.states[self.state(below)].successor(symbol);
        let role = Role::Read(target.expect("the state has a transition for the move"));
        self.stacks.push(Some(below), Some(symbol), role)
    }
}
