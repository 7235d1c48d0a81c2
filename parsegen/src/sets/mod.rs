//! Nullable, FIRST and FOLLOW (Aho, Lam, Sethi and Ullman, *Compilers*, 2006, section 4.4.2).
//!
//! The book repeats passes until nothing changes. Here each definition is read as "this set
//! includes that one", and [`digraph()`] solves the inclusions in one pass. The empty word is in no
//! set: [`Sets::nullable`] tells of it. In `S -> A b`, `A -> a | ε`, `A` is nullable,
//! FIRST(`S`) is {`a`, `b`}, and FOLLOW(`A`) is {`b`}.

mod components;
mod digraph;
mod linear;
mod recursion;
mod rounds;
#[cfg(test)]
mod tests;

use common::bit_set::BitSet;
use common::index::IdVec;

use crate::grammar::{Grammar, Nonterminal, Rule, Symbol, Terminal, deriving};
pub(crate) use components::components;
pub(crate) use digraph::digraph;
pub(crate) use linear::{nonlinear_rules, recurses_on_one_side};
pub(crate) use recursion::{Recursion, cycles, left_corners, left_recursions};
pub(crate) use rounds::{Addition, Reason, Rounds};

type SetForEach = IdVec<Nonterminal, BitSet<Terminal>>;

#[derive(Clone, Debug)]
pub(crate) struct Sets {
    pub(crate) nullable: BitSet<Nonterminal>,
    pub(crate) first: SetForEach,
    /// That of the start symbol holds `$end`.
    pub(crate) follow: SetForEach,
}

impl Sets {
    pub(crate) fn new(grammar: &Grammar) -> Self {
        let no_terminal = |rule: &&Rule| rule.right.iter().all(|s| s.terminal().is_none());
        let count = grammar.nonterminals.len();
        let nullable = deriving(count, grammar.rules.iter().filter(no_terminal));
        let mut sets = Self { nullable, first: IdVec::new(), follow: IdVec::new() };
        sets.first = sets.solve_first(grammar);
        sets.follow = sets.solve_follow(grammar);
        sets
    }

    pub(crate) fn is_nullable(&self, symbol: Symbol) -> bool {
        symbol.nonterminal().is_some_and(|inner| self.nullable.contains(inner))
    }

    pub(crate) fn all_nullable(&self, symbols: &[Symbol]) -> bool {
        symbols.iter().all(|&symbol| self.is_nullable(symbol))
    }

    /// Adds FIRST of `symbols` to `set`, and tells whether they are all nullable.
    pub(crate) fn add_first(&self, symbols: &[Symbol], set: &mut BitSet<Terminal>) -> bool {
        symbols.iter().all(|&symbol| {
            match symbol {
                Symbol::Terminal(terminal) => set.insert(terminal),
                Symbol::Nonterminal(inner) => set.union_with(&self.first[inner]),
            };
            self.is_nullable(symbol)
        })
    }

    fn solve_first(&self, grammar: &Grammar) -> SetForEach {
        let count = grammar.nonterminals.len();
        let mut first: SetForEach = IdVec::filled(grammar.terminal_set(), count);
        let mut includes: IdVec<Nonterminal, Vec<_>> = IdVec::filled(Vec::new(), count);
        for rule in &grammar.rules {
            for &symbol in &rule.right {
                match symbol {
                    Symbol::Terminal(terminal) => drop(first[rule.left].insert(terminal)),
                    Symbol::Nonterminal(inner) => includes[rule.left].push(inner),
                }
                if !self.is_nullable(symbol) {
                    break;
                }
            }
        }
        digraph(&includes, first)
    }

    fn solve_follow(&self, grammar: &Grammar) -> SetForEach {
        let count = grammar.nonterminals.len();
        let mut follow: SetForEach = IdVec::filled(grammar.terminal_set(), count);
        let mut includes: IdVec<Nonterminal, Vec<_>> = IdVec::filled(Vec::new(), count);
        // FIRST of the rest of the rule, which is read from its end.
        let mut rest = grammar.terminal_set();
        for rule in &grammar.rules {
            let mut rest_is_nullable = true;
            rest.clear();
            for &symbol in rule.right.iter().rev() {
                if let Symbol::Nonterminal(inner) = symbol {
                    follow[inner].union_with(&rest);
                    includes[inner].extend(rest_is_nullable.then_some(rule.left));
                }
                if !self.is_nullable(symbol) {
                    rest_is_nullable = false;
                    rest.clear();
                }
                self.add_first(&[symbol], &mut rest);
            }
        }
        digraph(&includes, follow)
    }
}
