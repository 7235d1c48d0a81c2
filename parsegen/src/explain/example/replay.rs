//! Holds examples against the tables, so that a report claims only what the parser would do.

use super::{Derivation, Event, Shortest};
use crate::grammar::{Grammar, RuleId, Symbol, Terminal};
use crate::lr::{Action, LrState, Tables};

/// Whether a parser could build the tree, if it were free to choose in every conflict that
/// precedence has not settled.
pub(in crate::explain) fn respects_precedence(
    shortest: &Shortest,
    tables: &Tables,
    parse: &Derivation,
) -> bool {
    let (leaves, _) = parse.leaves(parse.tree.root());
    let (mut stack, mut read) = (vec![LrState::START], 0);
    let mut next_tokens = shortest.grammar.terminal_set();
    for event in parse.events(parse.tree.root()) {
        let state = stack[stack.len() - 1];
        let symbol = match event {
            Event::Leaf(symbol) => {
                read += 1;
                let shifts = |it| matches!(tables.rows[state].action(it), Some(Action::Shift(_)));
                if !symbol.terminal().is_none_or(shifts) {
                    return false;
                }
                symbol
            }
            Event::Leave(node) if node != parse.tree.root() => {
                let node = &parse.tree.nodes[node];
                next_tokens.clear();
                shortest.sets.add_first(&leaves[read..], &mut next_tokens);
                let reduces =
                    |token| node.rule.is_some_and(|it| may_reduce(tables, state, it, token));
                if !next_tokens.iter().any(reduces) {
                    return false;
                }
                stack.truncate(stack.len() - node.children.len());
                node.symbol
            }
            _ => continue,
        };
        match tables.automaton.states[stack[stack.len() - 1]].successor(symbol) {
            Some(target) => stack.push(target),
            None => return false,
        }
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
    place: (LrState, Terminal),
) -> Option<Vec<Symbol>> {
    let sentence = shortest.sentence(&parse.input().0)?;
    let rejected = !sentence.contains(&Terminal::ERROR)
        && fails_after(shortest.grammar, tables, &sentence, place);
    rejected.then(|| sentence.into_iter().map(Symbol::from).collect())
}

fn fails_after(
    grammar: &Grammar,
    tables: &Tables,
    mut input: &[Terminal],
    place: (LrState, Terminal),
) -> bool {
    /// With conflicts, a parser may reduce for ever.
    const MOST_MOVES: usize = 10_000;
    let (mut stack, mut met) = (vec![LrState::START], false);
    for _ in 0..MOST_MOVES {
        let (state, token) = (stack[stack.len() - 1], *input.first().unwrap_or(&Terminal::END));
        met |= (state, token) == place;
        match tables.rows[state].action(token) {
            Some(Action::Shift(_)) if input.is_empty() => return false,
            Some(Action::Shift(target)) => {
                stack.push(target);
                input = &input[1..];
            }
            Some(Action::Reduce(rule)) => {
                let rule = &grammar.rules[rule];
                stack.truncate(stack.len() - rule.right.len());
                stack.extend(tables.goto(stack[stack.len() - 1], rule.left));
            }
            Some(Action::Error) | None => return met,
        }
    }
    false
}
