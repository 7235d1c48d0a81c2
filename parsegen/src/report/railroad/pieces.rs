//! Turns rules into the pieces of diagrams. The brackets of EBNF are drawn in place, and direct
//! recursion on one side becomes a loop: `list -> item | list , item` is `item` with a way back
//! through `,`.

use common::index::IdVec;
use common::source::Source;

use super::layout::Piece;
use crate::grammar::{Grammar, Nonterminal, Origin, RuleId, Symbol};
use crate::notation::{self, Notation};
use crate::report::spelling::name;

/// A bracket that is nested deeper gets a diagram of its own.
const DEEPEST: usize = 12;
/// So does one that would be drawn in more places, which nested brackets would multiply.
const MOST_COPIES: usize = 2;

/// The piece of each nonterminal that needs a diagram, the start symbol first.
pub(super) fn pieces(
    grammar: &Grammar,
    source: &Source,
    notation: Notation,
) -> Vec<(Nonterminal, Piece)> {
    let mut builder = Builder {
        grammar,
        source,
        notation,
        copies: IdVec::filled(0, grammar.nonterminals.len()),
        pending: Vec::new(),
    };
    let is_named =
        |&left: &Nonterminal| !builder.is_bracket(left) && !builder.is_action(left.into());
    let named: Vec<Nonterminal> = notation::left_sides(grammar).filter(is_named).collect();
    let mut pieces = Vec::new();
    for left in named {
        builder.pending.push(left);
        while let Some(left) = builder.pending.pop() {
            pieces.push((left, builder.nonterminal(left, 0)));
        }
    }
    pieces
}

struct Builder<'a> {
    grammar: &'a Grammar,
    source: &'a Source,
    notation: Notation,
    /// How often each bracket has been drawn in place. Past [`MOST_COPIES`], it has a diagram.
    copies: IdVec<Nonterminal, usize>,
    pending: Vec<Nonterminal>,
}

type Alternatives = Vec<Vec<Symbol>>;

/// The rules of a nonterminal that recurses on one side, without that recursion.
struct Recursion {
    is_left: bool,
    rounds: Alternatives,
    bases: Alternatives,
}

impl Builder<'_> {
    fn is_bracket(&self, left: Nonterminal) -> bool {
        self.notation != Notation::Bison && notation::is_bracket(self.grammar, self.source, left)
    }

    fn is_action(&self, symbol: Symbol) -> bool {
        symbol
            .nonterminal()
            .is_some_and(|it| self.grammar.nonterminals[it].origin == Origin::Midrule)
    }

    fn right_side(&self, rule: RuleId) -> Vec<Symbol> {
        self.grammar.rules[rule].right.iter().copied().filter(|&it| !self.is_action(it)).collect()
    }

    fn nonterminal(&mut self, left: Nonterminal, depth: usize) -> Piece {
        let Some(Recursion { is_left, rounds, bases }) = self.recursion(left) else {
            return self.rules(left, depth);
        };
        if let [base] = &bases[..]
            && let Some(list) = self.list(base, &rounds, is_left, depth)
        {
            return list;
        }
        let repeated = Piece::repeated(self.choice(&rounds, depth), Piece::skip());
        let mut pieces = vec![Piece::choice(vec![Piece::skip(), repeated])];
        if bases.iter().any(|base| !base.is_empty()) {
            pieces.insert(usize::from(!is_left), self.choice(&bases, depth));
        }
        Piece::sequence(pieces)
    }

    /// The rules as they stand. Those that one class or range stands for are one station.
    fn rules(&mut self, left: Nonterminal, depth: usize) -> Piece {
        let grammar = self.grammar;
        let has_ranges = self.notation != Notation::Bison;
        let are_one = |&one: &RuleId, &next: &RuleId| {
            let [one, next] = [one, next].map(|rule| &grammar.rules[rule]);
            has_ranges && one.span == next.span && [one.right.len(), next.right.len()] == [1, 1]
        };
        let piece = |rules: &[RuleId]| match rules {
            [rule] => self.sequence(&self.right_side(*rule), depth),
            _ => Piece::station(self.source.slice(grammar.rules[rules[0]].span), None),
        };
        let mut groups: Vec<&[RuleId]> = grammar.rules_of(left).chunk_by(are_one).collect();
        // The straight track is the one that skips.
        groups.sort_by_key(|rules| !grammar.rules[rules[0]].right.is_empty());
        Piece::choice(groups.into_iter().map(piece).collect())
    }

    fn recursion(&self, left: Nonterminal) -> Option<Recursion> {
        let all = self.grammar.rules_of(left).iter().map(|&rule| self.right_side(rule));
        let own = Symbol::from(left);
        let is_left = all.clone().any(|right| right.first() == Some(&own));
        if is_left == all.clone().any(|right| right.last() == Some(&own)) {
            return None;
        }
        let (mut rounds, bases): (Alternatives, _) =
            all.partition(|right| [right.first(), right.last()].contains(&Some(&own)));
        for round in &mut rounds {
            round.remove(if is_left { 0 } else { round.len() - 1 });
        }
        Some(Recursion { is_left, rounds, bases })
    }

    /// One loop through `element`, if each of the `rounds` is that with a separator of symbols.
    fn list(
        &mut self,
        element: &[Symbol],
        rounds: &Alternatives,
        separator_first: bool,
        depth: usize,
    ) -> Option<Piece> {
        let separators = rounds.iter().map(|round| match separator_first {
            true => round.strip_suffix(element),
            false => round.strip_prefix(element),
        });
        let separators: Vec<&[Symbol]> = separators.collect::<Option<_>>()?;
        // On the way back, a bracket of anything but single tokens would run the wrong way.
        let is_one_way = |symbol: &Symbol| {
            let bracket = symbol.nonterminal().filter(|&it| self.is_bracket(it));
            let mut rules = bracket.iter().flat_map(|&it| self.grammar.rules_of(it));
            rules.any(|&it| !matches!(self.grammar.rules[it].right[..], [] | [Symbol::Terminal(_)]))
        };
        if element.is_empty() || separators.iter().copied().flatten().any(is_one_way) {
            return None;
        }
        let mut backward = |symbols: &[Symbol]| {
            Piece::row(symbols.iter().rev().map(|&it| self.symbol(it, depth)).collect())
        };
        let back = Piece::choice(separators.into_iter().map(&mut backward).collect());
        Some(Piece::repeated(self.sequence(element, depth), back))
    }

    fn choice(&mut self, alternatives: &Alternatives, depth: usize) -> Piece {
        Piece::choice(alternatives.iter().map(|right| self.sequence(right, depth)).collect())
    }

    /// Makes one loop of `x {, x}`.
    fn sequence(&mut self, symbols: &[Symbol], depth: usize) -> Piece {
        let (mut pieces, mut rest) = (Vec::new(), symbols);
        while let Some((&symbol, after)) = rest.split_first() {
            let next =
                after.first().and_then(|it| it.nonterminal()).filter(|&it| self.is_bracket(it));
            let repetition = next.and_then(|next| self.recursion(next));
            let list = repetition.and_then(|it| self.list(&[symbol], &it.rounds, true, depth));
            rest = &after[usize::from(list.is_some())..];
            pieces.push(list.unwrap_or_else(|| self.symbol(symbol, depth)));
        }
        Piece::sequence(pieces)
    }

    fn symbol(&mut self, symbol: Symbol, depth: usize) -> Piece {
        if let Some(bracket) = symbol.nonterminal().filter(|&it| self.is_bracket(it)) {
            let copies = self.copies[bracket];
            if copies < MOST_COPIES && depth < DEEPEST {
                let piece = self.nonterminal(bracket, depth + 1);
                // A class is one station, however often it is drawn.
                self.copies[bracket] += usize::from(!piece.is_station());
                return piece;
            }
            self.pending.extend((copies <= MOST_COPIES).then_some(bracket));
            self.copies[bracket] = MOST_COPIES + 1;
        }
        let alias = symbol.terminal().and_then(|it| self.grammar.terminals[it].alias.as_deref());
        let text = alias.unwrap_or(name(self.grammar, symbol));
        let plain = notation::unquoted(text).filter(|it| !it.trim().is_empty());
        Piece::station(plain.as_deref().unwrap_or(text), symbol.nonterminal())
    }
}
