//! A parse tree of a sentential form, with the point in it where the parser must choose.

use common::index::IdVec;

use super::Shortest;
use crate::grammar::{Grammar, RuleId, Symbol};
use crate::lr::Item;
use crate::tree::{NodeId, ParseTree};

/// The tree of an empty string can be exponentially large. A larger one than this is cut off.
const LARGEST_EMPTY_TREE: u32 = 200;

/// What becomes of a symbol to the right of the point.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Expansion {
    /// It stays a leaf.
    Keep,
    /// It derives the empty string.
    Vanish,
    /// The expansions of the rule's symbols follow.
    Expand(RuleId),
}

/// What the searches find: a tree, told from the point outwards.
#[derive(Clone, Debug, Default)]
pub(super) struct Recipe {
    /// The item at the point, then those of its ancestors, each with the dot before its child.
    pub(super) spine: Vec<Item>,
    /// For all that lies to the right of the spine, in preorder.
    pub(super) expansions: Vec<Expansion>,
}

#[derive(Clone, Debug)]
pub(crate) struct Derivation {
    /// Its root is `$accept`.
    pub(in crate::explain) tree: ParseTree,
    /// As in [`Recipe::spine`]. The first has the rule at stake, with the dot at the point.
    pub(in crate::explain) items: Vec<Item>,
    /// The nodes of those rules.
    pub(in crate::explain) spine: Vec<NodeId>,
    /// The node worth drawing: of two parses, the one whose subtrees differ.
    pub(in crate::explain) top: NodeId,
}

/// One moment of a walk round a tree.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(in crate::explain) enum Event {
    Enter(NodeId),
    Leaf(Symbol),
    Point,
    Leave(NodeId),
}

/// One move of a parser that builds a tree from the leaves up.
#[derive(Clone, Copy, Debug)]
pub(super) enum Piece {
    Leaf(Symbol),
    /// A node over this many finished ones.
    Branch(RuleId, usize),
}

impl Piece {
    pub(super) fn reduction(grammar: &Grammar, rule: RuleId) -> Self {
        Self::Branch(rule, grammar.rules[rule].right.len())
    }
}

impl Derivation {
    /// Builds the tree. `top` counts along the spine; without one, the whole input is drawn.
    pub(super) fn new(shortest: &Shortest, recipe: &Recipe, top: Option<usize>) -> Self {
        let grammar = shortest.grammar;
        let (mut tree, mut spine) = (ParseTree::default(), Vec::new());
        let mut expansions = recipe.expansions.iter().copied();
        let mut widest = 0;
        for item in &recipe.spine {
            let right = &grammar.rules[item.rule].right;
            let before = right[..item.dot as usize].iter();
            let mut children: Vec<NodeId> = before.map(|&symbol| tree.leaf(symbol)).collect();
            children.extend(spine.last());
            for &symbol in &right[children.len()..] {
                children.push(grow(shortest, &mut tree, symbol, &mut expansions));
            }
            if right.len() > 1 && !grammar.accepts(item.rule) {
                widest = spine.len();
            }
            spine.push(tree.branch(grammar, item.rule, children));
        }
        Self { top: spine[top.unwrap_or(widest)], items: recipe.spine.clone(), tree, spine }
    }

    /// Builds the tree of `pieces`, of which that at index `point` is the move at stake.
    pub(super) fn of_pieces(grammar: &Grammar, pieces: &[Piece], point: usize) -> Option<Self> {
        let (mut tree, mut finished) = (ParseTree::default(), Vec::new());
        let (mut items, mut spine) = (Vec::new(), Vec::new());
        // The highest node so far that holds the move at stake.
        let mut holder = None;
        for (index, &piece) in pieces.iter().enumerate() {
            let node = match piece {
                Piece::Leaf(symbol) => tree.leaf(symbol),
                Piece::Branch(rule, count) => {
                    let children = finished.split_off(finished.len().checked_sub(count)?);
                    let dot = children.iter().position(|&child| Some(child) == holder);
                    let node = tree.branch(grammar, rule, children);
                    if let Some(dot) = dot.or((index == point).then_some(count)) {
                        items.push(Item { rule, dot: dot as u32 });
                        spine.push(node);
                        holder = Some(node);
                    }
                    node
                }
            };
            holder = holder.or((index == point).then_some(node));
            finished.push(node);
        }
        Some(Self { top: *spine.last()?, tree, items, spine })
    }

    /// The moves that build the tree from the point on.
    pub(super) fn pieces_after_point(&self) -> Vec<Piece> {
        let events = self.events(self.tree.root()).into_iter();
        let piece = |event| match event {
            Event::Leaf(symbol) => Some(Piece::Leaf(symbol)),
            Event::Leave(id) => {
                let node = &self.tree.nodes[id];
                Some(Piece::Branch(node.rule?, node.children.len()))
            }
            Event::Enter(_) | Event::Point => None,
        };
        events.skip_while(|&event| event != Event::Point).filter_map(piece).collect()
    }

    /// The number of its nodes.
    pub(in crate::explain) fn size(&self) -> usize {
        self.tree.nodes.len()
    }

    /// For each node, the number of leaves under it.
    pub(in crate::explain) fn widths(&self) -> IdVec<NodeId, usize> {
        let mut widths: IdVec<NodeId, usize> = IdVec::new();
        for node in &self.tree.nodes {
            let below = node.children.iter().map(|&child| widths[child]).sum();
            widths.push(if node.rule.is_some() { below } else { 1 });
        }
        widths
    }

    /// Draws of two parses of one input only the lowest nodes that hold both moves and one text.
    pub(super) fn narrowed_to_difference(mut parses: [Self; 2]) -> [Self; 2] {
        let widths = parses.each_ref().map(Self::widths);
        let [one, other] = [0, 1].map(|side| {
            let (parse, widths) = (&parses[side], &widths[side]);
            let steps = (1..parse.spine.len()).rev();
            steps.map(move |index| (parse.items[index], widths[parse.spine[index - 1]]))
        });
        let shared = one.zip(other).take_while(|(one, other)| one == other).count();
        for parse in &mut parses {
            parse.top = parse.spine[parse.spine.len() - 1 - shared];
        }
        parses
    }

    /// Draws only the lowest node that holds the move and the `count` symbols after the point.
    pub(super) fn narrowed_to_symbols(mut self, count: usize) -> Self {
        let (widths, mut before) = (self.widths(), 0);
        // The last node of the spine is `$accept`.
        for (&node, item) in self.spine.iter().zip(&self.items).take(self.spine.len() - 1) {
            (self.top, before) = (node, before + item.dot as usize);
            if widths[node] - before >= count {
                break;
            }
        }
        self
    }

    /// Leaves out of two drawings the outer rules that they share, as far as each still shows a
    /// symbol beyond the token.
    pub(in crate::explain) fn narrowed(mut parses: [Option<Self>; 2]) -> [Option<Self>; 2] {
        const MOST_TRIED: usize = 50;
        let [Some(one), Some(other)] = &mut parses else { return parses };
        let outer = one.items[1..].iter().rev().zip(other.items[1..].iter().rev());
        let shared = outer.take_while(|(one, other)| one == other).count();
        let node = |parse: &Self, depth: usize| parse.spine[parse.spine.len() - 1 - depth];
        let shows_enough = |parse: &Self, depth| {
            let ((leaves, point), (all, before)) =
                (parse.leaves(node(parse, depth)), parse.input());
            leaves.len() - point >= (all.len() - before).min(2)
        };
        let mut depths = (1..=shared).rev().take(MOST_TRIED);
        if let Some(depth) = depths.find(|&it| shows_enough(one, it) && shows_enough(other, it)) {
            // Nodes are numbered from the leaves up.
            one.top = one.top.min(node(one, depth));
            other.top = other.top.min(node(other, depth));
        }
        parses
    }

    /// The innermost item that has a symbol before its dot, and so is in the state's kernel.
    pub(in crate::explain) fn waiting_item(&self) -> Item {
        *self.items.iter().find(|item| item.dot > 0).unwrap_or(&self.items[0])
    }

    /// The walk round the subtree at `node`.
    pub(in crate::explain) fn events(&self, node: NodeId) -> Vec<Event> {
        let mut events = Vec::new();
        let mut pending = vec![Event::Enter(node)];
        while let Some(event) = pending.pop() {
            let Event::Enter(id) = event else {
                events.push(event);
                continue;
            };
            let node = &self.tree.nodes[id];
            if node.rule.is_none() {
                events.push(Event::Leaf(node.symbol));
                continue;
            }
            events.push(event);
            pending.push(Event::Leave(id));
            pending.extend(node.children.iter().rev().map(|&child| Event::Enter(child)));
            if id == self.spine[0] {
                pending.insert(pending.len() - self.items[0].dot as usize, Event::Point);
            }
        }
        events
    }

    /// The leaves under `node`, and how many of them precede the point.
    pub(in crate::explain) fn leaves(&self, node: NodeId) -> (Vec<Symbol>, usize) {
        let (mut leaves, mut point) = (Vec::new(), 0);
        for event in self.events(node) {
            match event {
                Event::Leaf(symbol) => leaves.push(symbol),
                Event::Point => point = leaves.len(),
                Event::Enter(_) | Event::Leave(_) => {}
            }
        }
        (leaves, point)
    }

    /// The whole input, without the final `$end`, and how much of it precedes the point.
    pub(crate) fn input(&self) -> (Vec<Symbol>, usize) {
        let (mut leaves, point) = self.leaves(self.tree.root());
        leaves.pop();
        (leaves, point)
    }

    /// The rules under [`top`](Self::top), in preorder.
    pub(in crate::explain) fn rules(&self) -> Vec<RuleId> {
        let rule = |event| match event {
            Event::Enter(node) => self.tree.nodes[node].rule,
            _ => None,
        };
        self.events(self.top).into_iter().filter_map(rule).collect()
    }
}

/// Builds the subtree of `symbol` from as many of the `expansions` as it takes.
fn grow(
    shortest: &Shortest,
    tree: &mut ParseTree,
    mut symbol: Symbol,
    expansions: &mut impl Iterator<Item = Expansion>,
) -> NodeId {
    let grammar = shortest.grammar;
    let mut open: Vec<(RuleId, Vec<NodeId>)> = Vec::new();
    loop {
        let mut finished = match expansions.next().unwrap_or(Expansion::Keep) {
            Expansion::Keep => Some(tree.leaf(symbol)),
            Expansion::Vanish => Some(empty(shortest, tree, symbol)),
            Expansion::Expand(rule) => {
                open.push((rule, Vec::new()));
                None
            }
        };
        loop {
            let Some((rule, mut children)) = open.pop() else {
                return finished.expect("a symbol that opens no rule is finished");
            };
            children.extend(finished);
            if let Some(&next) = grammar.rules[rule].right.get(children.len()) {
                symbol = next;
                open.push((rule, children));
                break;
            }
            finished = Some(tree.branch(grammar, rule, children));
        }
    }
}

/// The tree by which a nullable `symbol` derives the empty string.
fn empty(shortest: &Shortest, tree: &mut ParseTree, symbol: Symbol) -> NodeId {
    let (rule, nodes) = shortest.sentence_rule(symbol.nonterminal().expect("no token vanishes"));
    let right = shortest.grammar.rules[rule].right.iter().filter(|_| nodes <= LARGEST_EMPTY_TREE);
    let children = right.map(|&inner| empty(shortest, tree, inner)).collect();
    tree.branch(shortest.grammar, rule, children)
}
