//! Replays examples on the reference machine, so that a report claims only what the parser would do.

use super::{Derivation, Event, Shortest};
use crate::grammar::{RuleId, Symbol, Terminal};
use crate::interpret::{Halt, Machine, Move, Table};
use crate::lr::{Action, LrState, Tables};

/// Whether a parser could build the tree, if it were free to choose in every conflict that
/// precedence has not settled.
pub(in crate::explain) fn respects_precedence(
    shortest: &Shortest,
    tables: &Tables,
    parse: &Derivation,
) -> bool {
    let (leaves, _) = parse.leaves(parse.tree.root());
    let (mut machine, mut stack) = Machine::new(shortest.grammar, Table::BottomUp(tables));
    let (mut read, mut next_tokens) = (0, shortest.grammar.terminal_set());
    for event in parse.events(parse.tree.root()) {
        let state = machine.state(stack);
        stack = match event {
            Event::Leaf(symbol) => {
                read += 1;
                let can_shift = match symbol {
                    Symbol::Terminal(token) => {
                        matches!(tables.rows[state].action(token), Some(Action::Shift(_)))
                    }
                    Symbol::Nonterminal(left) => tables.goto(state, left).is_some(),
                };
                if !can_shift {
                    return false;
                }
                machine.apply(stack, Move::Shift, symbol)
            }
            Event::Leave(node) if node != parse.tree.root() => {
                let node = &parse.tree.nodes[node];
                next_tokens.clear();
                shortest.sets.add_first(&leaves[read..], &mut next_tokens);
                let is_allowed = |&rule: &RuleId| {
                    next_tokens.iter().any(|token| may_reduce(tables, state, rule, token))
                };
                let Some(rule) = node.rule.filter(is_allowed) else { return false };
                machine.apply(stack, Move::Reduce(rule), node.symbol)
            }
            _ => continue,
        };
    }
    true
}

fn may_reduce(tables: &Tables, state: LrState, rule: RuleId, token: Terminal) -> bool {
    let conflict =
        tables.conflicts.binary_search_by_key(&(state, token), |it| (it.state, it.token));
    match conflict {
        Ok(index) => tables.conflicts[index].reductions.contains(&rule),
        Err(_) => tables.rows[state].action(token) == Some(Action::Reduce(rule)),
    }
}

/// The shortest sentence of `parse`, if the parser rejects it after meeting the conflict at `place`.
pub(in crate::explain) fn rejected_sentence(
    shortest: &Shortest,
    tables: &Tables,
    parse: &Derivation,
    (state, token): (LrState, Terminal),
) -> Option<Vec<Symbol>> {
    let sentence = shortest.sentence(&parse.input().0)?;
    let (mut machine, stack) = Machine::new(shortest.grammar, Table::BottomUp(tables));
    let mut stacks_before_token = Vec::new();
    let input = sentence.iter().copied().chain([Terminal::END]);
    let attempt = machine.try_tokens(stack, input, |step| {
        stacks_before_token.extend((step.lookahead == token).then_some(step.stack));
    });
    let is_rejected = matches!(attempt.halt, Some(Halt::Rejected(_)))
        && !sentence.contains(&Terminal::ERROR)
        && stacks_before_token.iter().any(|&stack| machine.state(stack) == state);
    is_rejected.then(|| sentence.into_iter().map(Symbol::from).collect())
}
