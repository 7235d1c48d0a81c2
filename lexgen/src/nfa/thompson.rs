//! Thompson's construction: an NFA with a few states for each operator of an expression.
//!
//! The form is that of Aho, Lam, Sethi and Ullman (*Compilers*, algorithm 3.23), in which the end
//! of one factor is the start of the next. `a*b` becomes
//!
//! ```text
//! 0 -ε-> 1 -a-> 2 -ε-> 3 -b-> 4      and 0 -ε-> 3, 2 -ε-> 1
//! ```
//!
//! A state has either one labelled edge or only ε-edges. Those are in order of preference: left
//! alternatives first, and one more round before leaving a loop. Captures rely on both facts.
//! Complement, intersection and shortest match have no such piece, so their DFA is put in.

use common::index::IdVec;
use rustc_hash::FxHashMap;

use super::{Nfa, NfaBuilder, NfaState, OperatorNfa};
use crate::limits::{Limit, Limits};
use crate::regex::{Mark, Overflow, Regex, RuleId, RuleSet};

/// The NFA of all `rules`. The states of a rule are consecutive, and the last of them accepts.
pub(crate) fn thompson(
    rules: &RuleSet,
    operator_nfa: OperatorNfa,
    limits: &Limits,
) -> Result<Nfa, Overflow> {
    Ok(with_marks(rules, operator_nfa, limits)?.0)
}

/// The same NFA, and the states at which a capture starts or ends.
pub(crate) fn with_marks(
    rules: &RuleSet,
    operator_nfa: OperatorNfa,
    limits: &Limits,
) -> Result<(Nfa, Vec<(NfaState, Mark)>), Overflow> {
    let (nfa, marks, operators) = Default::default();
    let mut construction = Construction { nfa, marks, operators, operator_nfa, limits };
    let mut starts: IdVec<RuleId, NfaState> = IdVec::new();
    for (rule, regex) in rules.expressions.entries() {
        let start = construction.rule(rule, regex);
        starts.push(start.map_err(|limit| Overflow { limit, rule: Some(rule) })?);
    }
    let entries =
        rules.entries.iter().map(|rules| rules.iter().map(|&rule| starts[rule]).collect());
    Ok((construction.nfa.finish(entries.collect()), construction.marks))
}

struct Construction<'a> {
    nfa: NfaBuilder,
    marks: Vec<(NfaState, Mark)>,
    /// The automaton of each operator, by its address, for the copies that a count makes of it.
    operators: FxHashMap<*const Regex, Nfa>,
    operator_nfa: OperatorNfa,
    limits: &'a Limits,
}

impl Construction<'_> {
    fn rule(&mut self, rule: RuleId, regex: &Regex) -> Result<NfaState, Limit> {
        let start = self.state()?;
        let end = self.add(regex, start)?;
        self.nfa.accept(end, rule);
        Ok(start)
    }

    /// Adds the piece for `regex` at `start`, and gives its end. No edge leaves either as yet.
    fn add(&mut self, regex: &Regex, start: NfaState) -> Result<NfaState, Limit> {
        match regex {
            Regex::Empty => self.after(start),
            Regex::Byte(bytes) => {
                let end = self.state()?;
                self.nfa.edge(start, *bytes, end);
                Ok(end)
            }
            Regex::Concatenation(parts) => {
                parts.iter().try_fold(start, |end, part| self.add(part, end))
            }
            Regex::Alternation(parts) => {
                let ends = parts.iter().map(|part| self.branch(part, start));
                let ends = ends.collect::<Result<Vec<_>, _>>()?;
                self.join(&ends)
            }
            Regex::Repetition { body, min, max: None } => self.unbounded(body, *min, start),
            Regex::Repetition { body, min, max: Some(max) } => {
                let mut end = self.copies(body, *min, start)?;
                // Each exit leads straight out, so that no ε-closure holds all later copies.
                let mut exits = vec![end];
                for _ in *min..*max {
                    end = self.branch(body, end)?;
                    exits.push(end);
                }
                if min == max && end != start { Ok(end) } else { self.join(&exits) }
            }
            Regex::Capture(capture, body) => {
                let open = self.after(start)?;
                let close = self.branch(body, open)?;
                self.marks.extend([(open, Mark::Start(*capture)), (close, Mark::End(*capture))]);
                self.after(close)
            }
            Regex::Complement(_) | Regex::Intersection(_) | Regex::Shortest(_) => {
                self.operator(regex, start)
            }
        }
    }

    fn operator(&mut self, regex: &Regex, start: NfaState) -> Result<NfaState, Limit> {
        let place = std::ptr::from_ref(regex);
        let inner = match self.operators.remove(&place) {
            Some(known) => known,
            None => (self.operator_nfa)(regex, self.limits)?,
        };
        let end = self.embed(&inner, start);
        self.operators.insert(place, inner);
        end
    }

    fn unbounded(&mut self, body: &Regex, min: u32, start: NfaState) -> Result<NfaState, Limit> {
        let before = self.copies(body, min.saturating_sub(1), start)?;
        let first = self.after(before)?;
        let last = self.add(body, first)?;
        self.nfa.epsilon(last, first);
        if min == 0 { self.join(&[last, before]) } else { self.after(last) }
    }

    fn copies(&mut self, body: &Regex, count: u32, start: NfaState) -> Result<NfaState, Limit> {
        (0..count).try_fold(start, |end, _| self.add(body, end))
    }

    fn embed(&mut self, inner: &Nfa, start: NfaState) -> Result<NfaState, Limit> {
        let copies = inner.states().map(|_| self.state());
        let copies = copies.collect::<Result<IdVec<NfaState, _>, _>>()?;
        self.nfa.epsilon(start, copies[inner.starts[0][0]]);
        let mut ends = Vec::new();
        for state in inner.states() {
            for (bytes, target) in inner.moves(state) {
                let source = self.after(copies[state])?;
                self.nfa.edge(source, bytes, copies[target]);
            }
            ends.extend(inner.accepts[state].map(|_| copies[state]));
        }
        self.join(&ends)
    }

    /// Like [`Self::add`], behind an ε-edge.
    fn branch(&mut self, regex: &Regex, fork: NfaState) -> Result<NfaState, Limit> {
        let start = self.after(fork)?;
        self.add(regex, start)
    }

    fn after(&mut self, source: NfaState) -> Result<NfaState, Limit> {
        self.join(&[source])
    }

    /// A new state, with an ε-edge from each of `sources`.
    fn join(&mut self, sources: &[NfaState]) -> Result<NfaState, Limit> {
        let target = self.state()?;
        sources.iter().for_each(|&source| self.nfa.epsilon(source, target));
        Ok(target)
    }

    fn state(&mut self) -> Result<NfaState, Limit> {
        if self.nfa.len() >= self.limits.nfa_states {
            return Err(Limit::NfaStates);
        }
        if self.nfa.len().is_multiple_of(1024) {
            self.limits.check_cancelled()?;
        }
        Ok(self.nfa.state())
    }
}
