//! A pattern for an automaton, by state elimination (Brzozowski and McCluskey, 1963).
//!
//! Edges carry expressions. A state goes when every path through it has become an edge of its own:
//!
//! ```text
//! p -a-> q -c-> r, and q -b-> q        becomes        p -ab*c-> r
//! ```
//!
//! The order decides how long the result is. The state that adds the least text goes first
//! (Delgado and Morais, 2004).

use std::cmp::Reverse;
use std::collections::{BTreeMap, BTreeSet, BinaryHeap};

use common::diagnostic::Diagnostic;
use common::index::IdVec;

use super::minimal_dfa;
use crate::dfa;
use crate::limits::{Limit, Limits};
use crate::nfa::{NamedNfa, Nfa, NfaState};
use crate::regex::spelling::Spelling;
use crate::regex::terms::{Form, Term, Terms};
use crate::regex::{ByteSet, Regex};

/// A pattern can be exponentially longer than its automaton. None has more symbols than this.
const MOST_SYMBOLS: usize = 100_000;
const MOST_STEPS: usize = 1_000_000;
/// A textbook has no classes, so up to this many bytes of one edge are listed as a union.
const MOST_LISTED: usize = 16;

/// The shorter of the patterns that `automaton` and its minimal DFA give.
pub(crate) fn pattern(
    automaton: &NamedNfa,
    textbook: bool,
    limits: &Limits,
) -> Result<String, Diagnostic> {
    let spelling =
        Spelling { textbook, symbols: automaton.symbols.as_deref(), longest: usize::MAX };
    let of = |nfa: &Nfa| {
        let mut builder = Builder { terms: Terms::new(), spelling, limits };
        let term = eliminate(nfa, &mut builder)?;
        Ok(spelling.of(&builder.terms, term))
    };
    let minimal = minimal_dfa(&automaton.nfa, limits).map_err(|limit| limit.exceeded(limits));
    match (minimal.and_then(|dfa| of(&dfa::as_nfa(&dfa))), of(&automaton.nfa)) {
        (Ok(one), Ok(other)) => Ok(std::cmp::min_by_key(one, other, |text| text.chars().count())),
        (one, other) => one.or(other),
    }
}

/// An automaton whose edges carry expressions, at most one from a state to another.
struct Graph {
    targets: IdVec<NfaState, BTreeMap<NfaState, Term>>,
    sources: IdVec<NfaState, BTreeSet<NfaState>>,
}

fn eliminate(nfa: &Nfa, builder: &mut Builder) -> Result<Term, Diagnostic> {
    // Two new states stay to the end: one before the starts, and one after those that accept.
    let [first, last] = [nfa.len(), nfa.len() + 1].map(NfaState::new);
    let len = nfa.len() + 2;
    let mut graph = Graph {
        targets: IdVec::filled(BTreeMap::new(), len),
        sources: IdVec::filled(BTreeSet::new(), len),
    };
    for &start in &nfa.starts[0] {
        graph.add(first, Term::EMPTY, start, builder)?;
    }
    for state in nfa.states() {
        for edge in nfa.edges(state) {
            let term = edge.label.map_or(Term::EMPTY, |label| builder.symbols(nfa.labels[label]));
            graph.add(state, term, edge.target, builder)?;
        }
        if nfa.accepts[state].is_some() {
            graph.add(state, Term::EMPTY, last, builder)?;
        }
    }
    // A weight in the queue may be stale, so it is worked out again when its turn comes.
    let mut queue: BinaryHeap<_> =
        nfa.states().map(|state| Reverse((graph.weight(state, builder), state))).collect();
    while let Some(Reverse((known, state))) = queue.pop() {
        match graph.weight(state, builder) {
            weight if weight > known => queue.push(Reverse((weight, state))),
            _ => graph.remove(state, builder)?,
        }
    }
    Ok(graph.targets[first].get(&last).copied().unwrap_or(Term::NOTHING))
}

impl Graph {
    fn add(
        &mut self,
        source: NfaState,
        term: Term,
        target: NfaState,
        builder: &mut Builder,
    ) -> Result<(), Diagnostic> {
        let known = self.targets[source].entry(target).or_insert(Term::NOTHING);
        *known = builder.either(*known, term);
        self.sources[target].insert(source);
        builder.check(*known)
    }

    /// How many symbols the removal of `state` adds, and then how many its edges have.
    fn weight(&self, state: NfaState, builder: &mut Builder) -> (usize, usize) {
        let terms = &builder.terms;
        let others = || self.sources[state].iter().filter(|&&source| source != state);
        let into: usize = others().map(|&source| terms.size(self.targets[source][&state])).sum();
        let around = self.targets[state].get(&state).map(|&term| terms.size(term));
        let out = self.targets[state].values().map(|&term| terms.size(term)).sum::<usize>()
            - around.unwrap_or(0);
        let (ins, outs) =
            (others().count(), self.targets[state].len() - usize::from(around.is_some()));
        let copies = |size: usize, count: usize| size.saturating_mul(count.saturating_sub(1));
        let added = [
            copies(into, outs),
            copies(out, ins),
            copies(around.unwrap_or(0), ins.saturating_mul(outs)),
        ];
        builder.terms.spend(ins + outs);
        (
            if ins == 0 || outs == 0 {
                0
            } else {
                added.into_iter().fold(1, usize::saturating_add)
            },
            into + out,
        )
    }

    fn remove(&mut self, state: NfaState, builder: &mut Builder) -> Result<(), Diagnostic> {
        let mut targets = std::mem::take(&mut self.targets[state]);
        let around = targets.remove(&state).map_or(Term::EMPTY, |term| builder.star(term));
        for &target in targets.keys() {
            self.sources[target].remove(&state);
        }
        for source in std::mem::take(&mut self.sources[state]) {
            let Some(into) = self.targets[source].remove(&state) else { continue };
            let into = builder.then(into, around);
            for (&target, &out) in &targets {
                let path = builder.then(into, out);
                self.add(source, path, target, builder)?;
            }
        }
        Ok(())
    }
}

/// Makes terms, in the shortest form that a look at their ends finds.
struct Builder<'a> {
    terms: Terms,
    spelling: Spelling<'a>,
    limits: &'a Limits,
}

impl Builder<'_> {
    fn check(&self, term: Term) -> Result<(), Diagnostic> {
        self.limits.cancel.check()?;
        if self.terms.depth(term) > self.limits.nesting {
            return Err(Limit::Nesting.exceeded(self.limits));
        } else if self.terms.size(term) > MOST_SYMBOLS || self.terms.work() > MOST_STEPS {
            let bounds = format!("the limits are {MOST_SYMBOLS} symbols and {MOST_STEPS} steps");
            let fault =
                Diagnostic::error("the pattern of this automaton is too large").note(bounds);
            return Err(
                fault.help("its grammar is no larger than the automaton: use `--show grammar`")
            );
        }
        Ok(())
    }

    fn has_classes(&self) -> bool {
        !self.spelling.textbook && self.spelling.symbols.is_none()
    }

    fn symbols(&mut self, bytes: ByteSet) -> Term {
        if self.has_classes() || self.spelling.symbols.is_none() && bytes.len() > MOST_LISTED {
            return self.terms.of(&Regex::Byte(bytes));
        }
        let each =
            bytes.iter().map(|byte| self.terms.of(&Regex::Byte(ByteSet::single(byte)))).collect();
        self.terms.union(each)
    }

    /// `(ε|r)*`, `(r?)*` and `(r+)*` are all `r*`.
    fn star(&mut self, term: Term) -> Term {
        let mut parts = self.alternatives(term);
        parts.retain(|&part| part != Term::EMPTY);
        for part in &mut parts {
            if let Form::Repetition(body, ..) = *self.terms.form(*part) {
                *part = body;
            }
        }
        let body = self.terms.union(parts);
        self.terms.repetition(body, 0, None)
    }

    /// `r r*` is `r+`, but not in a textbook.
    fn then(&mut self, left: Term, right: Term) -> Term {
        let mut factors = self.terms.factors(left);
        for factor in self.terms.factors(right) {
            if let Form::Repetition(body, 0, None) = *self.terms.form(factor)
                && !self.spelling.textbook
                && let Some(before) = factors.strip_suffix(&self.terms.factors(body)[..])
            {
                factors.truncate(before.len());
                factors.push(self.terms.repetition(body, 1, None));
            } else {
                factors.push(factor);
            }
        }
        self.product(&factors)
    }

    /// `rs|rt` is `r(s|t)`, and `sr|tr` is `(s|t)r`.
    fn either(&mut self, one: Term, other: Term) -> Term {
        if one == Term::NOTHING || other == Term::NOTHING {
            return self.union(one, other);
        }
        let (ones, others) = (self.terms.factors(one), self.terms.factors(other));
        let front = ones.iter().zip(&others).take_while(|(a, b)| a == b).count();
        let backs = ones[front..].iter().rev().zip(others[front..].iter().rev());
        let back = backs.take_while(|(a, b)| a == b).count();
        let [one, other] = [&ones, &others].map(|all| self.product(&all[front..all.len() - back]));
        let middle = self.union(one, other);
        let [before, after] =
            [&ones[..front], &ones[ones.len() - back..]].map(|part| self.product(part));
        let start = self.then(before, middle);
        self.then(start, after)
    }

    /// `a|b` is `[ab]`, `ε|r+` is `r*`, and `ε|r` is `r?`.
    fn union(&mut self, one: Term, other: Term) -> Term {
        let mut parts = [self.alternatives(one), self.alternatives(other)].concat();
        let (mut bytes, mut is_optional) = (ByteSet::EMPTY, false);
        parts.retain(|&part| match *self.terms.form(part) {
            Form::Byte(set) if self.has_classes() => {
                bytes = bytes | set;
                false
            }
            Form::Empty => {
                is_optional = true;
                false
            }
            _ => true,
        });
        parts.push(self.terms.of(&Regex::Byte(bytes)));
        let body = self.terms.union(parts);
        let factors = self.terms.factors(body);
        match (self.terms.form(body).clone(), factors.split_last()) {
            _ if !is_optional || self.terms.is_nullable(body) => body,
            (Form::Repetition(body, 1, None), _) => self.terms.repetition(body, 0, None),
            (_, Some((&last, once))) if self.is_star_of(last, once) => last,
            _ if self.spelling.textbook => self.terms.union(vec![Term::EMPTY, body]),
            _ => self.terms.repetition(body, 0, Some(1)),
        }
    }

    fn is_star_of(&self, star: Term, factors: &[Term]) -> bool {
        matches!(*self.terms.form(star), Form::Repetition(body, 0, None) if self.terms.factors(body) == factors)
    }

    fn alternatives(&self, term: Term) -> Vec<Term> {
        let parts = |term| match self.terms.form(term) {
            Form::Union(parts) => parts.clone(),
            _ => vec![term],
        };
        match *self.terms.form(term) {
            Form::Repetition(body, 0, Some(1)) => [parts(body), vec![Term::EMPTY]].concat(),
            _ => parts(term),
        }
    }

    fn product(&mut self, factors: &[Term]) -> Term {
        factors.iter().rfold(Term::EMPTY, |rest, &factor| self.terms.sequence(factor, rest))
    }
}
