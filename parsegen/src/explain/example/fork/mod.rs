//! Follows both moves of a conflict over the same input, as a GLR parser would, to see where the
//! two readings meet or part.
//!
//! Each side is the set of stacks that its move has led to. Both read the same symbols, a
//! nonterminal in one piece where both await it. If the sides come to share a stack, the input has
//! two parses. If only one side can take some token, that token decides. In
//! `S -> A L x | B L y`, `A -> c`, `B -> c`, `L -> a | L a`, both reductions of `c` go on to read
//! `L`, which has any length, and then `x` decides for `A` and `y` for `B`.

mod stacks;

use std::cmp::Reverse;
use std::collections::BinaryHeap;
use std::ops::Range;

use common::bit_set::BitSet;
use indexmap::IndexMap;
use rustc_hash::{FxBuildHasher, FxHashMap};

use super::derivation::Piece;
use super::{Derivation, Shortest, completion};
use crate::explain::budget::{Budget, OutOfSteps};
use crate::explain::conflict_pair::{Choice, ConflictPair};
use crate::explain::lookahead::FARTHEST;
use crate::grammar::{Nonterminal, Symbol, Terminal};
use crate::lr::{LrState, Tables};
use stacks::{ForkedStacks, Reduced, StackId};

/// How the two readings end.
pub(in crate::explain) enum Ending {
    /// One input has a parse with each move.
    Meeting([Derivation; 2]),
    Parting(Parting),
}

/// Two inputs that are alike for longer than a few tokens, and then differ.
pub(in crate::explain) struct Parting {
    pub(in crate::explain) parses: [Derivation; 2],
    /// What both read, from the token of the conflict on.
    pub(in crate::explain) shared: Vec<Symbol>,
    /// Why that can have any length, if it can.
    pub(in crate::explain) growth: Option<Growth>,
    /// For each move, the tokens after `shared` that the other cannot take. One list may be empty.
    pub(in crate::explain) deciding: [Vec<Terminal>; 2],
    /// For each move, the stacks that it can have after `shared`.
    pub(in crate::explain) stacks: [Vec<Vec<Symbol>>; 2],
}

pub(in crate::explain) enum Growth {
    /// This symbol has sentences of any length.
    Symbol(Nonterminal),
    /// These symbols can be repeated.
    Repetition(Range<usize>),
}

/// Follows both moves of `conflict` from `stack`, for as long as the budget lasts.
pub(in crate::explain) fn follow_both(
    shortest: &Shortest,
    tables: &Tables,
    conflict: &ConflictPair,
    stack: &[Symbol],
    budget: &mut Budget,
) -> Option<Ending> {
    let mut stacks = ForkedStacks::new(shortest, tables);
    let base = stack.iter().try_fold(ForkedStacks::START, |top, &it| stacks.push(top, it))?;
    let terminals = &shortest.grammar.terminals;
    let mut search = Search {
        shortest,
        tables,
        conflict,
        stacks,
        base,
        any_token: BitSet::of(terminals.len(), terminals.ids()),
        nodes: IndexMap::default(),
        queue: BinaryHeap::new(),
        partings: Vec::new(),
    };
    match search.explore(budget) {
        Ok(Some((symbols, stack))) => {
            let [one, other] = [0, 1].map(|side| search.parse(side, &symbols, Some(stack)));
            Some(Ending::Meeting(Derivation::narrowed_to_difference([one?, other?])))
        }
        _ => search.best_parting().map(Ending::Parting),
    }
}

/// The stacks of each move, right after a symbol.
type Sides = [Vec<StackId>; 2];

struct Node {
    parent: Option<usize>,
    symbol: Symbol,
    /// The number of symbols since the conflict.
    length: usize,
    /// Symbols that lead from here to the same states on top, and so may be a round of a list.
    round: Option<Vec<Symbol>>,
}

/// How well a point shows the decision, the best first.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Clarity {
    EveryTokenDecides,
    EachSideHasAToken,
    OneSideHasAToken,
}

struct Search<'a> {
    shortest: &'a Shortest<'a>,
    tables: &'a Tables,
    conflict: &'a ConflictPair,
    stacks: ForkedStacks<'a>,
    /// The stack of the conflict.
    base: StackId,
    any_token: BitSet<Terminal>,
    nodes: IndexMap<Sides, Node, FxBuildHasher>,
    /// The nodes to visit, those that are nearest to the end of an input first.
    queue: BinaryHeap<Reverse<(usize, usize)>>,
    /// The nodes after which some token decides.
    partings: Vec<(Clarity, usize)>,
}

impl Search<'_> {
    /// The symbols after which the sides share a stack, and that stack.
    fn explore(
        &mut self,
        budget: &mut Budget,
    ) -> Result<Option<(Vec<Symbol>, StackId)>, OutOfSteps> {
        let mut closures = [self.first_closure(0, budget)?, self.first_closure(1, budget)?];
        let (mut parent, mut symbols) = (None, vec![self.conflict.token.into()]);
        loop {
            for symbol in symbols {
                budget.spend(2 + closures[0].len() + closures[1].len())?;
                let sides = closures.each_ref().map(|closure| self.stacks.read(closure, symbol));
                if let Some(&shared) = sides[0].iter().find(|stack| sides[1].contains(stack)) {
                    return Ok(Some(([self.path(parent), vec![symbol]].concat(), shared)));
                }
                self.offer(parent, symbol, sides);
            }
            let Some(Reverse((_, index))) = self.queue.pop() else { return Ok(None) };
            let [one, other] = self.nodes.get_index(index).expect("it was queued").0.clone();
            closures = [self.closure(&one, budget)?, self.closure(&other, budget)?];
            (parent, symbols) = (Some(index), self.next_symbols(index, &closures, budget)?);
        }
    }

    /// What a move leads to before the token of the conflict is read.
    fn first_closure(
        &mut self,
        side: usize,
        budget: &mut Budget,
    ) -> Result<Vec<Reduced>, OutOfSteps> {
        let lookaheads = BitSet::of(self.shortest.grammar.terminals.len(), [self.conflict.token]);
        match self.conflict.choices[side] {
            Choice::Shift => Ok(vec![Reduced { stack: self.base, lookaheads, from: None }]),
            Choice::Reduce(rule) => {
                let reduced = self.stacks.reduce(self.base, rule);
                self.stacks.closure(reduced.as_slice(), &lookaheads, budget)
            }
        }
    }

    fn closure(
        &mut self,
        stacks: &[StackId],
        budget: &mut Budget,
    ) -> Result<Vec<Reduced>, OutOfSteps> {
        self.stacks.closure(stacks, &self.any_token, budget)
    }

    /// The symbols that both sides can read, but for those that only begin another such symbol.
    /// Notes whether the sides can part here.
    fn next_symbols(
        &mut self,
        node: usize,
        closures: &[Vec<Reduced>; 2],
        budget: &mut Budget,
    ) -> Result<Vec<Symbol>, OutOfSteps> {
        let mut readers: FxHashMap<Symbol, [bool; 2]> = FxHashMap::default();
        let mut transitions: Vec<(Symbol, LrState)> = Vec::new();
        for (side, closure) in closures.iter().enumerate() {
            for (symbol, target) in closure.iter().flat_map(|it| self.stacks.transitions(it)) {
                readers.entry(symbol).or_default()[side] = true;
                transitions.push((symbol, target));
            }
        }
        budget.spend(transitions.len())?;
        let is_shared = |symbol: Symbol| readers.get(&symbol) == Some(&[true; 2]);
        let has_token = |sides: [bool; 2]| {
            readers.iter().any(|(it, read)| it.terminal().is_some() && *read == sides)
        };
        let clarity = match [[true, false], [false, true], [true, true]].map(has_token) {
            [true, true, false] => Some(Clarity::EveryTokenDecides),
            [true, true, true] => Some(Clarity::EachSideHasAToken),
            [false, false, _] => None,
            _ => Some(Clarity::OneSideHasAToken),
        };
        self.partings.extend(clarity.map(|clarity| (clarity, node)));
        let rules = &self.shortest.grammar.rules;
        transitions.retain(|&(symbol, target)| {
            let mut kernel = self.tables.automaton.states[target].kernel.iter();
            is_shared(symbol)
                && kernel.any(|it| it.dot > 1 || !is_shared(rules[it.rule].left.into()))
        });
        let mut symbols: Vec<Symbol> = transitions.into_iter().map(|it| it.0).collect();
        // Nonterminals come first, since they say most in fewest words.
        symbols.sort_unstable_by_key(|&symbol| (symbol.terminal().is_some(), symbol));
        symbols.dedup();
        Ok(symbols)
    }

    fn offer(&mut self, parent: Option<usize>, symbol: Symbol, sides: Sides) {
        /// The most symbols in a round of a list.
        const LONGEST_ROUND: usize = 8;
        let same_tops = |one: &Vec<StackId>, other: &Vec<StackId>| {
            one.iter()
                .map(|&it| self.stacks.top(it))
                .eq(other.iter().map(|&it| self.stacks.top(it)))
        };
        let ancestors = std::iter::successors(parent, |&it| self.nodes[it].parent);
        let earlier = ancestors.take(LONGEST_ROUND).find(|&ancestor| {
            let (old, _) = self.nodes.get_index(ancestor).expect("it is a node");
            same_tops(&old[0], &sides[0]) && same_tops(&old[1], &sides[1])
        });
        if let Some(earlier) = earlier.filter(|&it| self.nodes[it].round.is_none()) {
            let round = [&self.path(parent)[self.nodes[earlier].length..], &[symbol]].concat();
            self.nodes[earlier].round = Some(round);
        }
        let nearest = |side: &Vec<StackId>| side.iter().map(|&it| self.stacks.unfinished(it)).min();
        if let [Some(one), Some(other)] = sides.each_ref().map(nearest)
            && !self.nodes.contains_key(&sides)
        {
            let length = parent.map_or(0, |parent| self.nodes[parent].length) + 1;
            self.queue.push(Reverse((length + one + other, self.nodes.len())));
            self.nodes.insert(sides, Node { parent, symbol, length, round: None });
        }
    }

    /// The symbols that lead to a node.
    fn path(&self, node: Option<usize>) -> Vec<Symbol> {
        let nodes = std::iter::successors(node, |&it| self.nodes[it].parent);
        let mut symbols: Vec<Symbol> = nodes.map(|it| self.nodes[it].symbol).collect();
        symbols.reverse();
        symbols
    }

    /// The shortest parting after a prefix of any length, or else the longest after a long one.
    /// The clearest come first.
    fn best_parting(&mut self) -> Option<Parting> {
        /// How many rounds of lists are checked.
        const MOST_CHECKED: usize = 8;
        let mut partings = std::mem::take(&mut self.partings);
        partings.sort_by_key(|&(clarity, node)| (clarity, self.nodes[node].length));
        let mut checks = Budget::new(MOST_CHECKED);
        for &(_, node) in &partings {
            let path = self.path(Some(node));
            let mut inner = path.iter().filter_map(|symbol| symbol.nonterminal());
            if let Some(endless) = inner.find(|&it| self.shortest.is_infinite(it)) {
                return self.parting(path, Some(Growth::Symbol(endless)));
            }
            let mut nodes = std::iter::successors(Some(node), |&it| self.nodes[it].parent);
            let round =
                nodes.find_map(|it| Some((self.nodes[it].length, self.nodes[it].round.clone()?)));
            if let Some((start, round)) = round
                && checks.spend(1).is_ok()
            {
                let with = |times| [&path[..start], &round.repeat(times), &path[start..]].concat();
                let decision = self.deciding_tokens(&path);
                if (1..=3).all(|times| self.deciding_tokens(&with(times)) == decision) {
                    let growth = Growth::Repetition(start..start + round.len());
                    return self.parting(with(1), Some(growth));
                }
            }
        }
        let tokens = |path: &Vec<Symbol>| self.shortest.sentence(path).map_or(0, |it| it.len());
        let paths = partings.iter().rev().map(|&(_, node)| self.path(Some(node)));
        let longest = paths.max_by_key(tokens).filter(|path| tokens(path) >= FARTHEST)?;
        self.parting(longest, None)
    }

    fn parting(&mut self, shared: Vec<Symbol>, growth: Option<Growth>) -> Option<Parting> {
        let deciding = self.deciding_tokens(&shared)?;
        let mut side = |side: usize| {
            let closure = self.closures(side, &shared)?.pop()?;
            let token = *deciding[side].first().or(self.next_tokens(&closure).first())?;
            let parse = self.parse(side, &[&shared[..], &[token.into()]].concat(), None)?;
            let stacks = closure.iter().map(|it| self.stacks.symbols(it.stack)).collect();
            Some((parse.narrowed_to_symbols(shared.len() + 1), stacks))
        };
        let (parses, stacks) = (side(0)?, side(1)?);
        let (parses, stacks) = ([parses.0, stacks.0], [parses.1, stacks.1]);
        Some(Parting { parses, shared, growth, deciding, stacks })
    }

    /// For each move, the tokens after `symbols` that the other cannot take.
    fn deciding_tokens(&mut self, symbols: &[Symbol]) -> Option<[Vec<Terminal>; 2]> {
        let mut tokens = |side| {
            let closure = self.closures(side, symbols)?.pop()?;
            Some(self.next_tokens(&closure)).filter(|tokens| !tokens.is_empty())
        };
        let tokens = [tokens(0)?, tokens(1)?];
        let own = |side: usize| {
            tokens[side].iter().filter(|it| !tokens[1 - side].contains(it)).copied().collect()
        };
        Some([0, 1].map(own))
    }

    fn next_tokens(&self, closure: &[Reduced]) -> Vec<Terminal> {
        let transitions = closure.iter().flat_map(|it| self.stacks.transitions(it));
        let tokens = transitions.filter_map(|(symbol, _)| symbol.terminal());
        BitSet::of(self.shortest.grammar.terminals.len(), tokens).iter().collect()
    }

    /// The closure of one side before each of the `symbols`, and after the last.
    fn closures(&mut self, side: usize, symbols: &[Symbol]) -> Option<Vec<Vec<Reduced>>> {
        // The search has made these moves before, and each closure has a bound of its own.
        let budget = &mut Budget::new(usize::MAX);
        let mut closures = vec![self.first_closure(side, budget).ok()?];
        for &symbol in symbols {
            let stacks = self.stacks.read(closures.last()?, symbol);
            closures.push(self.closure(&stacks, budget).ok()?);
        }
        Some(closures)
    }

    /// A parse in which one side reads `symbols`, and has the stack `last` then, if that is given.
    fn parse(
        &mut self,
        side: usize,
        symbols: &[Symbol],
        last: Option<StackId>,
    ) -> Option<Derivation> {
        let grammar = self.shortest.grammar;
        let mut closures = self.closures(side, symbols)?;
        let last = last.or(closures.pop()?.first().map(|it| it.stack))?;
        let (mut stack, mut backwards) = (last, Vec::new());
        for (closure, &symbol) in closures.iter().zip(symbols).rev() {
            backwards.push(Piece::Leaf(symbol));
            let below = self.stacks.pop(stack, 1)?;
            let reads = |it: &&Reduced| it.stack == below && self.stacks.can_read(it, symbol);
            let mut reduced = closure.iter().find(reads)?;
            while let Some((rule, index)) = reduced.from {
                backwards.push(Piece::reduction(grammar, rule));
                reduced = &closure[index];
            }
            stack = reduced.stack;
        }
        if let Choice::Reduce(rule) = self.conflict.choices[side] {
            backwards.push(Piece::reduction(grammar, rule));
        }
        let mut pieces: Vec<Piece> =
            self.stacks.symbols(self.base).into_iter().map(Piece::Leaf).collect();
        let point = pieces.len();
        pieces.extend(backwards.into_iter().rev());
        let kernel = &self.stacks.state(last).kernel;
        pieces.extend(completion(self.shortest, &self.stacks.symbols(last), kernel)?);
        Derivation::of_pieces(grammar, &pieces, point)
    }
}
