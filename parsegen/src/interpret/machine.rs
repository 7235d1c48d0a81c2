//! The moves of the predictive and of the shift-reduce automaton.

use common::index::IdVec;
use common::index_type;

use crate::grammar::{Grammar, RuleId, Symbol, Terminal};
use crate::ll1;
use crate::lr::{self, Action, LrState};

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

impl Table<'_> {
    pub(super) fn direction(self) -> Direction {
        match self {
            Self::TopDown(_) => Direction::TopDown,
            Self::BottomUp(_) => Direction::BottomUp,
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Move {
    Expand(RuleId),
    Match,
    Shift,
    Reduce(RuleId),
    Accept,
    Reject,
}

index_type! {
    /// A stack, by its top entry.
    pub(super) struct Stack;
}

pub(crate) struct Entry {
    /// `None` under the start state.
    pub(crate) symbol: Option<Symbol>,
    /// `None` when parsing top-down.
    pub(crate) state: Option<LrState>,
    below: Option<Stack>,
    depth: u32,
}

pub(super) struct Machine<'a> {
    grammar: &'a Grammar,
    table: Table<'a>,
    entries: IdVec<Stack, Entry>,
}

impl<'a> Machine<'a> {
    /// The machine, and its first stack.
    pub(super) fn new(grammar: &'a Grammar, table: Table<'a>) -> (Self, Stack) {
        let mut machine = Self { grammar, table, entries: IdVec::new() };
        let bottom = |symbol, state| Entry { symbol, state, below: None, depth: 0 };
        let stack = match table {
            Table::TopDown(_) => {
                let end = machine.entries.push(bottom(Some(Terminal::END.into()), None));
                machine.push(end, grammar.start().into(), None)
            }
            Table::BottomUp(_) => machine.entries.push(bottom(None, Some(LrState::START))),
        };
        (machine, stack)
    }

    /// From the top down.
    pub(super) fn entries(&self, stack: Stack) -> impl Iterator<Item = &Entry> {
        std::iter::successors(Some(&self.entries[stack]), |entry| Some(&self.entries[entry.below?]))
    }

    /// Gives `stack` again. All others may be freed, once they take most of the space.
    pub(super) fn keep_only(&mut self, stack: Stack) -> Stack {
        if self.entries.len() < 4 * self.entries[stack].depth as usize + 1_000 {
            return stack;
        }
        let below = |depth: u32| Some(Stack::new(depth.checked_sub(1)? as usize));
        let moved = |entry: &Entry| Entry { below: below(entry.depth), ..*entry };
        let mut entries: Vec<Entry> = self.entries(stack).map(moved).collect();
        entries.reverse();
        self.entries = entries.into();
        Stack::new(self.entries.len() - 1)
    }

    /// Moves until `token` is consumed, and gives the stack then, or none if the input is accepted.
    /// An error holds a rule if the moves would never end.
    pub(super) fn consume(
        &mut self,
        mut stack: Stack,
        token: Terminal,
        mut record: impl FnMut(Stack, Move),
    ) -> Result<Option<Stack>, Option<RuleId>> {
        let (mut lowest, mut idle_moves) = (u32::MAX, 0);
        let mut last_rule = None;
        while idle_moves < MOST_IDLE_MOVES + self.grammar.rules.len() {
            let (action, next) = match self.table {
                Table::TopDown(table) => self.predict(table, stack, token),
                Table::BottomUp(tables) => self.shift_or_reduce(tables, stack, token),
            };
            record(stack, action);
            match action {
                Move::Accept => return Ok(None),
                Move::Reject => return Err(None),
                // A rule may mention the end of the input, which is then still there.
                Move::Match | Move::Shift if token == Terminal::END => {}
                Move::Match | Move::Shift => return Ok(Some(next)),
                Move::Expand(rule) | Move::Reduce(rule) => last_rule = Some(rule),
            }
            stack = next;
            idle_moves = if self.entries[stack].depth < lowest { 0 } else { idle_moves + 1 };
            lowest = lowest.min(self.entries[stack].depth);
        }
        Err(last_rule)
    }

    /// The tokens that would be consumed from `stack`.
    pub(super) fn expected(&mut self, stack: Stack) -> Vec<Terminal> {
        let (tokens, mark) = (self.grammar.terminals.ids(), self.entries.len());
        let is_taken = |&token: &Terminal| {
            let outcome = self.consume(stack, token, |_, _| {});
            self.entries.truncate(mark);
            outcome.is_ok()
        };
        tokens.filter(|&token| token != Terminal::ERROR).filter(is_taken).collect()
    }

    fn predict(&mut self, table: &ll1::Table, stack: Stack, token: Terminal) -> (Move, Stack) {
        let Entry { symbol, below, .. } = self.entries[stack];
        match (symbol, below) {
            (Some(Symbol::Terminal(wanted)), None) if wanted == token => (Move::Accept, stack),
            (Some(Symbol::Terminal(wanted)), Some(below)) if wanted == token => {
                (Move::Match, below)
            }
            (Some(Symbol::Nonterminal(left)), Some(below)) => match table.rule(left, token) {
                Some(rule) => {
                    let right = self.grammar.rules[rule].right.iter().rev();
                    (Move::Expand(rule), right.fold(below, |top, &next| self.push(top, next, None)))
                }
                None => (Move::Reject, stack),
            },
            _ => (Move::Reject, stack),
        }
    }

    fn shift_or_reduce(
        &mut self,
        tables: &lr::Tables,
        stack: Stack,
        token: Terminal,
    ) -> (Move, Stack) {
        let state = |entry: &Entry| entry.state.expect("an LR stack holds states");
        match tables.rows[state(&self.entries[stack])].action(token) {
            Some(Action::Shift(to))
                if tables.rows[to].default_reduction == Some(RuleId::ACCEPT) =>
            {
                (Move::Accept, stack)
            }
            Some(Action::Shift(to)) => (Move::Shift, self.push(stack, token.into(), Some(to))),
            Some(Action::Reduce(id)) => {
                let rule = &self.grammar.rules[id];
                let pop =
                    |top: Stack, _| self.entries[top].below.expect("the handle is on the stack");
                let below = rule.right.iter().fold(stack, pop);
                let to = tables.goto(state(&self.entries[below]), rule.left);
                (Move::Reduce(id), self.push(below, rule.left.into(), to))
            }
            Some(Action::Error) | None => (Move::Reject, stack),
        }
    }

    fn push(&mut self, below: Stack, symbol: Symbol, state: Option<LrState>) -> Stack {
        let depth = self.entries[below].depth + 1;
        self.entries.push(Entry { symbol: Some(symbol), state, below: Some(below), depth })
    }
}
