//! The direct code of a trial, which finds on the states alone whether a token would be shifted.
//!
//! It is the parser's own graph without the actions: every shift ends it with
//! [`Destination::Accept`], and rules that pop alike and go on alike share a block.

use indexmap::IndexMap;
use rustc_hash::{FxBuildHasher, FxHashMap};

use super::{Block, Case, Choice, Costs, Destination, Edge, Graph, order};
use crate::grammar::Grammar;

pub(super) fn of(code: &Graph, grammar: &Grammar, costs: &Costs) -> Graph {
    let mut reductions = FxHashMap::default();
    let stand_in = |(id, block): (_, &Block)| match block {
        Block::Shift { .. } => Destination::Accept,
        Block::Reduce { rule, next } => {
            let length = grammar.rules[*rule].right.len();
            Destination::Block(*reductions.entry((length, *next)).or_insert(id))
        }
        Block::Test { .. } | Block::Goto { .. } => Destination::Block(id),
    };
    let stand_ins: Vec<Destination> = code.blocks.entries().map(stand_in).collect();

    let mut trial = Graph::empty(code.rules.len(), code.states.len());
    for (id, block) in code.blocks.entries() {
        let mut block = block.clone();
        for edge in block.edges_mut() {
            *edge = match edge.block().map_or(edge.to, |to| stand_ins[to.index()]) {
                Destination::Accept => Destination::Accept.into(),
                to => Edge { state: edge.state, skipped_rules: 0, to },
            };
        }
        match &mut block {
            Block::Test { states, may_lack_token, choice } => {
                (*may_lack_token, *choice) = (false, merge_equal_edges(choice, costs));
                // A trial starts only where the parser is about to reduce.
                let ends = [Destination::Accept.into(), Destination::TableAction.into()];
                if choice.cases.iter().any(|case| !ends.contains(&case.outcome)) {
                    states.iter().for_each(|&state| trial.states[state] = Some(id));
                }
            }
            Block::Goto { reads_first, choice, .. } => {
                (*reads_first, *choice) = (false, merge_equal_edges(choice, costs));
            }
            Block::Shift { .. } | Block::Reduce { .. } => {}
        }
        trial.blocks.push(block);
    }
    order::forwards(trial)
}

fn merge_equal_edges(choice: &Choice, costs: &Costs) -> Choice {
    let mut groups: IndexMap<Edge, Vec<Case<Edge>>, FxBuildHasher> = IndexMap::default();
    choice.cases.iter().for_each(|case| groups.entry(case.outcome).or_default().push(case.clone()));
    let mut cases = Vec::new();
    for (edge, mut group) in groups {
        // The keys that are not looked up must stay ahead of those that are.
        let last = group.pop_if(|case| choice.looks_up && case.keys.is_empty());
        cases
            .extend((!group.is_empty()).then(|| Case::merged(group, edge)).into_iter().chain(last));
    }
    Choice::new(cases, choice.looks_up, costs)
}
