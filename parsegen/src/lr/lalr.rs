//! LALR(1) lookaheads, by DeRemer and Pennello, "Efficient Computation of LALR(1) Look-Ahead Sets",
//! 1982.
//!
//! The unknowns are the *gotos*, the paper's nonterminal transitions `(p, A)`:
//!
//! - `Read(p, A)` is what the target can shift, at once or after nullable symbols.
//! - `(p, A)` *includes* `(p', B)` if `B -> β A γ`, `γ` is nullable, and `β` leads from `p'` to `p`.
//!   `Follow(p, A)` is its `Read` and the `Follow` of all that it includes.
//! - A reduction by `A -> ω` in `q` *looks back* to `(p, A)` if `ω` leads from `p` to `q`. Its
//!   lookaheads are the `Follow` of all those.
//!
//! In `S -> L = R | R`, `R -> L`, the reduction `R -> L .` after the start looks back to `(0, R)`
//! alone, which includes `(0, S)`. It gets `$end`, and not the `=` that SLR(1) would give it.
//!
//! Nothing here assumes that kernels differ, so IELR(1) gets its lookaheads in the same way once
//! it has split the states.

use common::bit_set::BitSet;
use common::index::IdVec;
use common::index_type;

use super::{Automaton, LrState};
use crate::grammar::{Grammar, Nonterminal, RuleId, Symbol, Terminal};
use crate::sets::{Sets, digraph};

index_type! {
    /// A transition on a nonterminal.
    pub(super) struct Goto;
}

/// Fills in the lookaheads of every reduction.
pub(super) fn with_lookaheads(grammar: &Grammar, sets: &Sets, automaton: Automaton) -> Automaton {
    let gotos = Gotos::new(&automaton);
    Follows::new(grammar, sets, &automaton, &gotos).applied_to(automaton)
}

/// The gotos of an automaton, numbered state by state.
pub(super) struct Gotos {
    /// The source, the symbol and the target of each.
    pub(super) list: IdVec<Goto, (LrState, Nonterminal, LrState)>,
    first: IdVec<LrState, usize>,
}

impl Gotos {
    pub(super) fn new(automaton: &Automaton) -> Self {
        let (mut list, mut first) = (IdVec::new(), IdVec::new());
        for (source, state) in automaton.states.entries() {
            first.push(list.len());
            for &(left, target) in &state.gotos {
                list.push((source, left, target));
            }
        }
        Self { list, first }
    }

    /// The goto from `source` on `left`, which must exist.
    pub(super) fn find(&self, automaton: &Automaton, source: LrState, left: Nonterminal) -> Goto {
        let place = automaton.states[source].gotos.partition_point(|&(other, _)| other < left);
        Goto::new(self.first[source] + place)
    }
}

/// `Follow` of each goto, and the reductions that look back to it.
struct Follows {
    sets: IdVec<Goto, BitSet<Terminal>>,
    lookback: Vec<(LrState, RuleId, Goto)>,
}

impl Follows {
    fn new(grammar: &Grammar, sets: &Sets, automaton: &Automaton, gotos: &Gotos) -> Self {
        let mut includes: IdVec<Goto, Vec<Goto>> = IdVec::filled(Vec::new(), gotos.list.len());
        let rule_count = |&(_, left, _): &(_, _, _)| grammar.rules_of(left).len();
        let mut lookback = Vec::with_capacity(gotos.list.iter().map(rule_count).sum());
        // Most rules are short, so the first step of each walk is looked up directly.
        let mut first_step = vec![LrState::START; grammar.symbols().count()];
        let mut prepared = None;
        let mut path = Vec::new();
        for (goto, &(source, left, _)) in gotos.list.entries() {
            if prepared.replace(source) != Some(source) {
                let transitions = automaton.states[source].transitions();
                transitions.for_each(|(symbol, to)| first_step[grammar.number(symbol)] = to);
            }
            for &rule in grammar.rules_of(left) {
                let right = &grammar.rules[rule].right;
                let mut state = source;
                path.clear();
                for &symbol in right {
                    path.push(state);
                    state = if state == source {
                        first_step[grammar.number(symbol)]
                    } else {
                        automaton.states[state].successor(symbol).expect("a rule has its path")
                    };
                }
                lookback.push((state, rule, goto));
                for (&symbol, &before) in right.iter().zip(&path).rev() {
                    let Symbol::Nonterminal(inner) = symbol else { break };
                    includes[gotos.find(automaton, before, inner)].push(goto);
                    if !sets.nullable.contains(inner) {
                        break;
                    }
                }
            }
        }
        Self { sets: digraph(&includes, reads(grammar, sets, automaton, gotos)), lookback }
    }

    /// Gives each reduction the sets that it looks back to.
    fn applied_to(&self, mut automaton: Automaton) -> Automaton {
        for &(state, rule, goto) in &self.lookback {
            let reductions = &mut automaton.states[state].reductions;
            let place = reductions.partition_point(|reduction| reduction.rule < rule);
            reductions[place].lookaheads.union_with(&self.sets[goto]);
        }
        automaton
    }
}

/// `Read` of each goto. It depends on the target alone, so it is solved over states, which are
/// fewer.
pub(super) fn reads(
    grammar: &Grammar,
    sets: &Sets,
    automaton: &Automaton,
    gotos: &Gotos,
) -> IdVec<Goto, BitSet<Terminal>> {
    let (mut shifted, mut reads) = (IdVec::new(), IdVec::<LrState, Vec<_>>::new());
    for state in &automaton.states {
        if let Some(Symbol::Nonterminal(_)) = state.accessing_symbol {
            let tokens = state.shifts.iter().map(|&(token, _)| token);
            let nullable = state.gotos.iter().filter(|&&(left, _)| sets.nullable.contains(left));
            shifted.push(BitSet::of(grammar.terminals.len(), tokens));
            reads.push(nullable.map(|&(_, target)| target).collect());
        } else {
            shifted.push(BitSet::new(0));
            reads.push(Vec::new());
        }
    }
    let read = digraph(&reads, shifted);
    gotos.list.iter().map(|&(_, _, target)| read[target].clone()).collect()
}
