//! Recovery by `error` rules, as generated parsers do it.
//!
//! The parser gives up symbols until `error` can come next, and reads `error`. From then on it
//! drops each token that does not fit, until one does. With `stmt: error ';'`, the input
//! `x = = 1 ;` loses `x =` from the stack and `= 1` from the input.
//!
//! Where the giving up starts depends on the default moves that a generated parser makes on the
//! wrong token. The textbook's table has none, so [`ErrorRules::stack_at_error`] adds them.

use super::machine::{Halt, Machine, Move, Step, Table};
use super::stack::{Role, Stack};
use crate::grammar::{Grammar, Symbol, Terminal};
use crate::lr::{self, Action, Item};
use crate::plan::top_down;
use crate::sets::Sets;
use crate::settings::Settings;

/// After an error, the next is reported only once this many tokens have been read.
pub(super) const QUIET_TOKENS: usize = 3;

/// What recovery needs to know of the parser that would be generated.
pub(crate) enum ErrorRules<'a> {
    BottomUp {
        tables: &'a lr::Tables,
        /// `parse.lac full`: a token causes no reduction unless it will be shifted.
        corrects_lookahead: bool,
    },
    TopDown {
        sets: &'a Sets,
        plan: Box<top_down::Plan>,
    },
}

impl<'a> ErrorRules<'a> {
    pub(crate) fn new(
        grammar: &Grammar,
        sets: &'a Sets,
        table: Table<'a>,
        settings: &Settings,
    ) -> Self {
        match table {
            Table::BottomUp(tables) => {
                Self::BottomUp { tables, corrects_lookahead: settings.lookahead_correction }
            }
            Table::TopDown(table) => {
                let plan = Box::new(top_down::Plan::new(grammar, sets, table, settings.language));
                Self::TopDown { sets, plan }
            }
        }
    }

    /// The stack on which a generated parser notices that `token` cannot follow `stack`. `None` if
    /// its default moves never end.
    pub(super) fn stack_at_error(
        &self,
        machine: &mut Machine,
        stack: Stack,
        token: Terminal,
        record: impl FnMut(Step),
    ) -> Option<Stack> {
        let decide = |machine: &Machine, stack: Stack| match self {
            &Self::BottomUp { tables, corrects_lookahead } => {
                let row = &tables.rows[machine.state(stack)];
                let by_default = row.default_reduction.map_or(Move::Reject, Move::Reduce);
                match row.action(token) {
                    _ if corrects_lookahead && !row.explicit_actions().is_empty() => Move::Reject,
                    None => by_default,
                    Some(_) => machine.decide(stack, token),
                }
            }
            Self::TopDown { plan, .. } => {
                match (machine.decide(stack, token), machine.stacks.top(stack).symbol) {
                    (Move::Reject, Some(Symbol::Nonterminal(left))) => {
                        plan.choices[left].default.map_or(Move::Reject, Move::Expand)
                    }
                    (action, _) => action,
                }
            }
        };
        match machine.consume(stack, token, decide, record) {
            Err(Halt::Rejected(stack)) => Some(stack),
            _ => None,
        }
    }

    /// Gives up symbols until `error` can come next, reads it, and gives the stack then.
    pub(super) fn resume(
        &self,
        machine: &mut Machine,
        stack: Stack,
        mut record: impl FnMut(Step),
    ) -> Option<Stack> {
        let lookahead = Terminal::ERROR;
        let give_up = |stack, action| record(Step { stack, position: 0, lookahead, action });
        let stack = match self {
            Self::BottomUp { tables, .. } => pop_to_error(machine, tables, stack, give_up),
            Self::TopDown { sets, plan } => unwind_to_error(machine, sets, plan, stack, give_up),
        };
        let attempt = machine.try_tokens(stack?, [lookahead], record);
        attempt.halt.is_none().then_some(attempt.stack)
    }
}

/// The highest part of `stack` whose state shifts `error`.
fn pop_to_error(
    machine: &Machine,
    tables: &lr::Tables,
    mut stack: Stack,
    mut record: impl FnMut(Stack, Move),
) -> Option<Stack> {
    let action = |stack| tables.rows[machine.state(stack)].action(Terminal::ERROR);
    while !matches!(action(stack), Some(Action::Shift(_))) {
        let below = machine.stacks.top(stack).below?;
        record(stack, Move::Pop);
        stack = below;
    }
    Some(stack)
}

/// The stack at the latest place of the unfinished rules where `error` can come next. As in
/// [`top_down::Plan`], a finished round of a loop has no such place.
fn unwind_to_error(
    machine: &mut Machine,
    sets: &Sets,
    plan: &top_down::Plan,
    mut stack: Stack,
    mut record: impl FnMut(Stack, Move),
) -> Option<Stack> {
    let grammar = machine.grammar;
    let takes_error = |symbol: Symbol| match symbol {
        Symbol::Terminal(token) => token == Terminal::ERROR,
        Symbol::Nonterminal(left) => sets.first[left].contains(Terminal::ERROR),
    };
    let repeats_at = |Item { rule, dot }| {
        matches!(plan.body(rule).nth(dot as usize), Some((_, top_down::Instruction::Repeat(_))))
    };
    let mut is_leaving_loop = false;
    loop {
        let Role::Predicted { item, parent } = machine.stacks.top(stack).role else { return None };
        let rule = &grammar.rules[item.rule];
        let repeats = repeats_at(item);
        let lowest = match repeats {
            true if is_leaving_loop => item.dot + 1,
            true => item.dot,
            // A rule that begins with `error` is chosen anew.
            false => u32::from(!grammar.accepts(item.rule) && takes_error(rule.right[0])),
        };
        let place = (lowest..=item.dot).rev().find(|&dot| takes_error(rule.right[dot as usize]));
        if let Some(place) = place {
            for dot in (place..item.dot).rev() {
                record(stack, Move::Pop);
                stack = machine.predict(Item { dot, ..item }, parent);
            }
            return Some(stack);
        }
        let parent = parent?;
        record(stack, Move::Abandon(item.rule));
        (stack, is_leaving_loop) = (parent, repeats);
    }
}
