//! Finds the repairs of an input, with the very code that generated parsers have.
//!
//! That code counts its steps on tables with default reductions, which the machine does without. So
//! this is a pass of its own, and the machine then parses what it has made of the input.

use common::cancel::Cancel;

use super::Token;
use crate::grammar::{Grammar, Nonterminal, RuleId, Terminal};
use crate::lr::{self, LrState};
use crate::plan::listed_actions;
use crate::repair::captions::CaptionTable;
use crate::repair::drivers::{
    self, Action, Change, Expectation, Guide, Mender, Site, State, StateStack,
};

/// What is done about one error.
#[derive(Clone, Debug)]
pub(crate) struct Repair {
    /// The index of the token at which the error is found.
    pub(crate) position: usize,
    pub(super) expected: Vec<Expectation>,
    /// The edits in order, and the tokens between them. If an `error` rule takes over, `error` is
    /// among the inserted tokens.
    pub(crate) steps: Vec<RepairStep>,
    /// False if the input ends and cannot be closed.
    pub(super) goes_on: bool,
}

impl Repair {
    /// Whether its edits are all that it takes, so that they can serve as the message.
    pub(super) fn stands_alone(&self) -> bool {
        self.goes_on && self.steps.iter().all(|step| step.terminal != Terminal::ERROR)
    }
}

#[derive(Clone, Copy, Debug)]
pub(crate) struct RepairStep {
    pub(crate) change: Change,
    pub(crate) terminal: Terminal,
    /// The index of the token, or for an insertion that of the token after it.
    pub(crate) position: usize,
    /// The index of the token that an inserted one closes.
    pub(crate) opener: Option<usize>,
    /// The number of the label of a symbol for which an inserted token stands alone.
    pub(super) caption: Option<usize>,
}

/// The repairs of `tokens`, the last of which is `$end`.
pub(crate) fn repairs(
    table: &DefaultingTable,
    (guide, captions): (&Guide, &CaptionTable),
    tokens: &[Token],
    cancel: &Cancel,
) -> Vec<Repair> {
    let grammar = table.grammar;
    let selector = grammar.start_of(grammar.start_rule).selector;
    let first = selector.and_then(|it| table.tables.automaton.states[LrState::START].successor(it));
    let stack = StateStack::new(first.unwrap_or(LrState::START).index() as State);
    let mut reader = Reader { table, stack, positions: Vec::new() };
    let (mut mender, mut repairs, mut position) = (Mender::default(), Vec::new(), 0);
    let terminal_at = |position: usize| tokens[position.min(tokens.len() - 1)].terminal;
    while position < tokens.len() && !cancel.is_cancelled() {
        if reader.read(terminal_at(position), Some(position)) {
            position += 1;
            continue;
        }
        reader.stack.apply(table, |trial| trial.settle(|_, _| {}));
        let site = Site {
            table,
            guide,
            captions: &captions.places,
            terminal_count: grammar.terminals.len(),
            below: &reader.stack.below,
            top: reader.stack.top,
            upcoming: &mut |ahead| terminal_at(position + ahead).index(),
            steps: 0,
        };
        let drivers::Mending { expected, given_up, changes, insertions, goes_on, .. } =
            mender.mend(site, position);
        let mut repair = Repair { position, expected, steps: Vec::new(), goes_on };
        let mut insertions = insertions.iter();
        for change in changes {
            let (terminal, opener, caption) = match change {
                Change::Insert(terminal) => {
                    let insertion = insertions.next();
                    let opener = insertion.and_then(|it| reader.positions[it.opener?]);
                    (Terminal::new(terminal), opener, insertion.and_then(|it| it.caption))
                }
                _ => (terminal_at(position), None, None),
            };
            repair.steps.push(RepairStep { change, terminal, position, opener, caption });
            position += usize::from(!matches!(change, Change::Insert(_)));
        }
        reader.stack.give_up(given_up);
        for step in repair.steps.iter().filter(|step| step.change != Change::Delete) {
            reader.read(step.terminal, (step.change == Change::Keep).then_some(step.position));
        }
        repairs.push(repair);
        if !goes_on {
            break;
        }
    }
    repairs
}

/// A parser that keeps nothing but its states, and where its tokens came from.
struct Reader<'a> {
    table: &'a DefaultingTable<'a>,
    stack: StateStack,
    /// For each token on the stack, by its depth, its index in the input.
    positions: Vec<Option<usize>>,
}

impl Reader<'_> {
    /// Tells whether `terminal` fits. If not, nothing has changed.
    fn read(&mut self, terminal: Terminal, position: Option<usize>) -> bool {
        let fits = self.stack.apply(self.table, |trial| trial.take(terminal.index(), |_, _| {}));
        if fits {
            self.positions.resize(self.stack.below.len() - 1, None);
            self.positions.push(position);
        }
        fits
    }
}

/// LR tables as a generated parser has them.
pub(crate) struct DefaultingTable<'a> {
    grammar: &'a Grammar,
    tables: &'a lr::Tables,
    /// For each state, the entries that its default does not cover.
    entries: Vec<Vec<(Terminal, lr::Action)>>,
}

impl<'a> DefaultingTable<'a> {
    pub(crate) fn new(grammar: &'a Grammar, tables: &'a lr::Tables) -> Self {
        Self { grammar, tables, entries: tables.rows.iter().map(listed_actions).collect() }
    }
}

impl drivers::Table for DefaultingTable<'_> {
    fn state_count(&self) -> usize {
        self.entries.len()
    }

    fn reads(&self, state: State) -> bool {
        !self.entries[state as usize].is_empty()
    }

    fn action(&self, state: State, terminal: usize) -> Action {
        let entries = &self.entries[state as usize];
        let action = match entries.binary_search_by_key(&terminal, |entry| entry.0.index()) {
            Ok(found) => Some(entries[found].1),
            Err(_) => self.tables.rows[LrState::new(state as usize)]
                .default_reduction
                .map(lr::Action::Reduce),
        };
        match action {
            Some(lr::Action::Shift(target)) => Action::Shift(target.index() as State),
            Some(lr::Action::Reduce(RuleId::ACCEPT)) => Action::Accept,
            Some(lr::Action::Reduce(rule)) => Action::Reduce(rule.index()),
            Some(lr::Action::Error) | None => Action::Error,
        }
    }

    fn left_and_length(&self, rule: usize) -> (usize, usize) {
        let rule = &self.grammar.rules[RuleId::new(rule)];
        (rule.left.index(), rule.right.len())
    }

    fn goto(&self, below: State, left: usize) -> State {
        let target = self.tables.goto(LrState::new(below as usize), Nonterminal::new(left));
        target.expect("a state has a goto for each rule that it begins").index() as State
    }
}
