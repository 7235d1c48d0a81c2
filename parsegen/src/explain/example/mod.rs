//! Finds the inputs that show a conflict.
//!
//! An example is a sentential form: a nonterminal that plays no part in the conflict stays whole.

mod ambiguity;
mod context;
mod derivation;
mod fork;
mod frontier;
mod prefix;
mod replay;
mod shortest;
mod stack_tree;

use crate::grammar::{Symbol, Terminal};
use crate::lr::Item;
pub(super) use ambiguity::two_parses;
use context::{Left, context};
pub(crate) use derivation::Derivation;
pub(super) use derivation::Event;
use derivation::{Expansion, Piece, Recipe};
pub(super) use fork::{Ending, Growth, Parting, follow_both};
pub(super) use prefix::Paths;
pub(super) use replay::{rejected_sentence, respects_precedence};
pub(super) use shortest::Shortest;

/// A state can have hundreds of items.
const MOST_TRIED: usize = 8;

/// The shortest input in which `stack` ends at the dot of one of the `items`, and `token` is next.
pub(super) fn continuation(
    shortest: &Shortest,
    stack: &[Symbol],
    items: &[Item],
    token: Terminal,
) -> Option<Derivation> {
    let parse = |&item: &Item| {
        let left = Left::Exactly(&stack[..stack.len().checked_sub(item.dot as usize)?]);
        around(shortest, left, item, token)
    };
    items.iter().take(MOST_TRIED).filter_map(parse).min_by_key(|parse| parse.input().0.len())
}

/// The shortest way to finish an input whose `stack` ends at the dot of one of the `items`.
fn completion(shortest: &Shortest, stack: &[Symbol], items: &[Item]) -> Option<Vec<Piece>> {
    let parse = |&item: &Item| {
        let left = Left::Exactly(&stack[..stack.len().checked_sub(item.dot as usize)?]);
        let mut recipe = context(shortest, shortest.grammar.rules[item.rule].left, left, None)?;
        recipe.spine.insert(0, item);
        // All the symbols that are added stay leaves.
        recipe.expansions.clear();
        Some(Derivation::new(shortest, &recipe, None))
    };
    let parses = items.iter().take(MOST_TRIED).filter_map(parse);
    Some(parses.min_by_key(|parse| parse.input().0.len())?.pieces_after_point())
}

/// The shortest input in which `token` comes right after the dot of `item`.
pub(super) fn anywhere(shortest: &Shortest, item: Item, token: Terminal) -> Option<Derivation> {
    around(shortest, Left::Anything, item, token)
}

fn around(shortest: &Shortest, left: Left, item: Item, token: Terminal) -> Option<Derivation> {
    let rest = item.rest(shortest.grammar);
    let wanted = (!shortest.can_begin(rest, token)).then_some(token);
    let mut recipe = context(shortest, shortest.grammar.rules[item.rule].left, left, wanted)?;
    recipe.spine.insert(0, item);
    recipe.expansions.splice(..0, shortest.expansions(rest, token));
    Some(Derivation::new(shortest, &recipe, None))
}
