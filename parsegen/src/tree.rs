//! Parse trees. The nodes lie in one vector, so that no depth of tree can exhaust the call stack.

use common::index::IdVec;
use common::index_type;
use common::source::Span;

use crate::grammar::{Grammar, RuleId, Symbol};

index_type! {
    pub(crate) struct NodeId;
}

/// A tree that is built from the leaves up: the node added last is its root.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub(crate) struct ParseTree {
    pub(crate) nodes: IdVec<NodeId, Node>,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Node {
    pub(crate) symbol: Symbol,
    /// `None` for a leaf: a token, or a nonterminal that is left unexpanded.
    pub(crate) rule: Option<RuleId>,
    /// One for each symbol of the rule.
    pub(crate) children: Vec<NodeId>,
    /// What a scanner matched for a token.
    pub(crate) text: Option<String>,
    /// The tokens that it covers, if it has any and they are from an input.
    pub(crate) span: Option<Span>,
    /// It is a token that repair has inserted.
    pub(crate) is_missing: bool,
}

impl ParseTree {
    pub(crate) fn leaf(&mut self, symbol: impl Into<Symbol>) -> NodeId {
        self.nodes.push(Node {
            symbol: symbol.into(),
            rule: None,
            children: vec![],
            text: None,
            span: None,
            is_missing: false,
        })
    }

    pub(crate) fn branch(
        &mut self,
        grammar: &Grammar,
        rule: RuleId,
        children: Vec<NodeId>,
    ) -> NodeId {
        let symbol = grammar.rules[rule].left.into();
        let span = children.iter().filter_map(|&child| self.nodes[child].span).reduce(Span::to);
        self.nodes.push(Node {
            symbol,
            rule: Some(rule),
            children,
            text: None,
            span,
            is_missing: false,
        })
    }

    pub(crate) fn root(&self) -> NodeId {
        self.nodes.ids().next_back().expect("a tree has a node")
    }

    /// Each node with its depth: a parent before its children, and those from left to right.
    pub(crate) fn preorder(&self) -> impl Iterator<Item = (NodeId, usize)> {
        let mut pending = vec![(self.root(), 0)];
        std::iter::from_fn(move || {
            let (node, depth) = pending.pop()?;
            pending.extend(self.nodes[node].children.iter().rev().map(|&child| (child, depth + 1)));
            Some((node, depth))
        })
    }
}
