//! All the parse trees of one input, under any context-free grammar, as a shared packed forest
//! (Scott, "SPPF-Style Parsing From Earley Recognisers", 2008).
//!
//! A node stands for all the ways in which a nonterminal, or the first symbols of a rule, derive one
//! stretch of the input. Each way is a [`Split`] into two nodes. So `n` tokens need at most some
//! `n²` nodes and `n³` splits, though they may have exponentially many trees, or infinitely many.

mod earley;
#[cfg(test)]
mod tests;

use common::index::IdVec;
use common::index_type;
use num_bigint::BigUint;

use crate::grammar::{Grammar, RuleId, Symbol, Terminal};
use crate::step_limit::{StepLimit, Stopped};
use crate::tree::{NodeId, ParseTree};
pub(crate) use earley::{Failure, parse};

index_type! {
    struct ForestNode;
}

impl ForestNode {
    /// Stands for a token, or for nothing.
    const LEAF: Self = Self::new(0);
}

#[derive(Clone, Debug)]
pub(crate) struct Forest {
    nodes: IdVec<ForestNode, Ways>,
    root: ForestNode,
}

#[derive(Clone, Debug)]
struct Ways {
    /// The rule of a node that stands for the first symbols of one.
    rule: RuleId,
    /// None for [`ForestNode::LEAF`], or for no symbols. The first split has only older nodes, so
    /// to follow first splits never goes round a cycle.
    splits: Vec<Split>,
}

/// Of the first symbols of a rule: all but the last, and the last. Of a nonterminal: all the
/// symbols of one of its rules, and [`ForestNode::LEAF`].
type Split = [ForestNode; 2];

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) enum Count {
    Finite(BigUint),
    /// A nonterminal derives itself on the way to the input.
    Infinite,
}

impl Forest {
    /// The number of trees: at each node, the sum over its splits of the product of their parts.
    pub(crate) fn count(&self, steps: &mut StepLimit) -> Result<Count, Stopped> {
        #[derive(Clone)]
        enum Progress {
            Unseen,
            OnPath,
            Counted(BigUint),
        }
        let mut progress = IdVec::filled(Progress::Unseen, self.nodes.len());
        let parts = |node: ForestNode| (node, self.nodes[node].splits.as_flattened().iter());
        let mut path = vec![parts(self.root)];
        progress[self.root] = Progress::OnPath;
        while let Some((node, rest)) = path.last_mut() {
            match rest.find(|&&part| !matches!(progress[part], Progress::Counted(_))) {
                Some(&part) if matches!(progress[part], Progress::OnPath) => {
                    return Ok(Count::Infinite);
                }
                Some(&part) => {
                    progress[part] = Progress::OnPath;
                    path.push(parts(part));
                }
                None => {
                    let splits = &self.nodes[*node].splits;
                    let mut sum = BigUint::from(splits.is_empty());
                    for split in splits {
                        if let [Progress::Counted(one), Progress::Counted(other)] =
                            split.map(|part| &progress[part])
                        {
                            steps.spend(multiplication_cost(one, other))?;
                            sum += one * other;
                        }
                    }
                    // The sum is kept, and so is paid for by its size.
                    steps.spend(sum.iter_u64_digits().len())?;
                    progress[*node] = Progress::Counted(sum);
                    path.pop();
                }
            }
        }
        Ok(match std::mem::replace(&mut progress[self.root], Progress::Unseen) {
            Progress::Counted(count) => Count::Finite(count),
            _ => unreachable!("the root leaves the path last, with its count"),
        })
    }

    /// Each tree once, until `steps` run out. `leaf` adds the node of the token at an index.
    ///
    /// A tree is a series of choices among splits. The next tree makes the same choices, up to the
    /// last that has a further split, as an odometer does.
    pub(crate) fn trees(
        &self,
        grammar: &Grammar,
        mut steps: StepLimit,
        leaf: impl Fn(&mut ParseTree, usize) -> NodeId,
    ) -> impl Iterator<Item = ParseTree> {
        let mut choices = Some(Vec::new());
        std::iter::from_fn(move || {
            let mut made = choices.take()?;
            let tree = self.tree(grammar, &mut made, &mut steps, &leaf).ok()?;
            while made.pop_if(|it| it.taken + 1 == it.count).is_some() {}
            if let Some(last) = made.last_mut() {
                last.taken += 1;
                choices = Some(made);
            }
            Some(tree)
        })
    }

    /// Follows `choices`, then takes first splits and adds those choices.
    fn tree(
        &self,
        grammar: &Grammar,
        choices: &mut Vec<Choice>,
        steps: &mut StepLimit,
        leaf: impl Fn(&mut ParseTree, usize) -> NodeId,
    ) -> Result<ParseTree, Stopped> {
        /// A node of a tree is large, and so is its drawing.
        const NODE_COST: usize = 50;
        enum Task {
            Visit(Symbol, ForestNode),
            Join(RuleId),
        }
        let mut followed = 0;
        let mut choose = |node: ForestNode| match &self.nodes[node].splits[..] {
            [only] => *only,
            splits => {
                if followed == choices.len() {
                    choices.push(Choice { taken: 0, count: splits.len() });
                }
                followed += 1;
                splits[choices[followed - 1].taken]
            }
        };
        let (mut tree, mut finished, mut position) = (ParseTree::default(), Vec::new(), 0);
        let mut tasks = vec![Task::Visit(grammar.start().into(), self.root)];
        while let Some(task) = tasks.pop() {
            match task {
                Task::Visit(Symbol::Terminal(token), _) => {
                    finished.push(leaf(&mut tree, position));
                    position += usize::from(token != Terminal::END);
                }
                Task::Visit(Symbol::Nonterminal(_), node) => {
                    let [mut symbols, _] = choose(node);
                    let rule = self.nodes[symbols].rule;
                    steps.spend(NODE_COST * grammar.rules[rule].right.len().max(1))?;
                    tasks.push(Task::Join(rule));
                    for &symbol in grammar.rules[rule].right.iter().rev() {
                        let [before, last] = choose(symbols);
                        tasks.push(Task::Visit(symbol, last));
                        symbols = before;
                    }
                }
                Task::Join(rule) => {
                    let children =
                        finished.split_off(finished.len() - grammar.rules[rule].right.len());
                    finished.push(tree.branch(grammar, rule, children));
                }
            }
        }
        Ok(tree)
    }
}

/// Which split a tree takes, at a node that has several.
struct Choice {
    taken: usize,
    count: usize,
}

fn multiplication_cost(one: &BigUint, other: &BigUint) -> usize {
    const PRODUCTS_A_STEP: usize = 64;
    1 + one.iter_u64_digits().len().saturating_mul(other.iter_u64_digits().len()) / PRODUCTS_A_STEP
}
