//! The unit that Bison counts: two moves that compete in one state for one token.

use super::LrParser;
use super::counts::Kind;
use crate::grammar::{Grammar, RuleId, Terminal};
use crate::lr::{Action, Item, LrState, Tables};

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(super) enum Choice {
    Shift,
    Reduce(RuleId),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) struct ConflictPair {
    pub(super) state: LrState,
    pub(super) token: Terminal,
    /// The one that yacc's default prefers comes first.
    pub(super) choices: [Choice; 2],
}

/// The shift against the first rule, and that rule against each of the others, for every conflict.
pub(super) fn conflict_pairs(tables: &Tables) -> impl Iterator<Item = ConflictPair> {
    tables.conflicts.iter().flat_map(|conflict| {
        let first = Choice::Reduce(conflict.reductions[0]);
        let shift = conflict.shift.map(|_| [Choice::Shift, first]);
        let others =
            conflict.reductions[1..].iter().map(move |&rule| [first, Choice::Reduce(rule)]);
        let conflict =
            |choices| ConflictPair { state: conflict.state, token: conflict.token, choices };
        shift.into_iter().chain(others).map(conflict)
    })
}

impl ConflictPair {
    pub(super) fn kind(&self) -> Kind {
        if self.choices[0] == Choice::Shift { Kind::ShiftReduce } else { Kind::ReduceReduce }
    }

    /// The one or two rules that could be reduced.
    pub(super) fn rules(&self) -> impl Iterator<Item = RuleId> + Clone + use<> {
        self.choices.into_iter().filter_map(|one| match one {
            Choice::Shift => None,
            Choice::Reduce(rule) => Some(rule),
        })
    }

    pub(super) fn first_rule(&self) -> RuleId {
        self.rules().next().expect("two shifts never compete")
    }

    /// What the parser does, which may be a third move. `None` if `%nonassoc` makes it an error.
    pub(super) fn chosen(&self, tables: &Tables) -> Option<Choice> {
        match tables.rows[self.state].action(self.token)? {
            Action::Shift(_) => Some(Choice::Shift),
            Action::Reduce(rule) => Some(Choice::Reduce(rule)),
            Action::Error => None,
        }
    }

    /// The items that ask for a move.
    pub(super) fn items(&self, parser: &LrParser, one: Choice) -> Vec<Item> {
        let Choice::Reduce(rule) = one else {
            let states = &parser.tables.automaton.states;
            let target = states[self.state].successor(self.token);
            let shifted = target.iter().flat_map(|&target| &states[target].kernel);
            return shifted.map(|&item| Item { dot: item.dot - 1, ..item }).collect();
        };
        vec![complete(parser.grammar, rule)]
    }
}

/// The item with the dot at the end of `rule`.
pub(super) fn complete(grammar: &Grammar, rule: RuleId) -> Item {
    Item { rule, dot: grammar.rules[rule].right.len() as u32 }
}
