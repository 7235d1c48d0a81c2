//! The position automaton (Glushkov, 1961; Berry and Sethi, "From regular expressions to
//! deterministic automata", 1986): an NFA without ε-edges.
//!
//! A *position* is one occurrence of a symbol in an expression. *First* holds those that can begin
//! a match, *last* those that can end one, and *follow(p)* those that can come next after `p`. Each
//! rule gets one more position, its end marker `#`. The NFA's state `p` means "`p` is read next".
//!
//! ```text
//! a₀* b₁ #₂      first {0, 1}      last {1}      follow(0) = {0, 1}      follow(1) = {2}
//! ```
//!
//! Complement, intersection and shortest match have no positions of their own. Each edge of their
//! DFA serves as one.

use common::index::IdVec;

use super::{Nfa, NfaBuilder, NfaState, OperatorNfa};
use crate::limits::{Limit, Limits};
use crate::regex::{ByteSet, Overflow, Regex, RuleId, RuleSet};

#[derive(Clone, Debug)]
pub(crate) struct Positions {
    /// Its states are the positions, and the targets of a state are its follow set.
    pub nfa: Nfa,
    /// `None` for an end marker.
    pub symbols: IdVec<NfaState, Option<ByteSet>>,
    /// The ends of each rule's expression, without its end marker.
    pub ends: IdVec<RuleId, Ends>,
}

/// How the matches of an expression can begin and end. The sets are in ascending order.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub(crate) struct Ends {
    pub nullable: bool,
    pub first: Vec<NfaState>,
    pub last: Vec<NfaState>,
}

pub(crate) fn positions(
    rules: &RuleSet,
    operator_nfa: OperatorNfa,
    limits: &Limits,
) -> Result<Positions, Overflow> {
    let mut marking =
        Marking { symbols: IdVec::new(), follows: Vec::new(), work: 0, operator_nfa, limits };
    let (mut ends, mut starts) = (IdVec::new(), IdVec::<RuleId, Vec<NfaState>>::new());
    let mut markers = Vec::new();
    for (rule, regex) in rules.expressions.entries() {
        let blame = |limit| Overflow { limit, rule: Some(rule) };
        let of_rule = marking.mark(regex).map_err(blame)?;
        let marker = marking.position(None).map_err(blame)?;
        markers.push((marker.first[0], rule));
        starts.push(marking.join(of_rule.clone(), marker).map_err(blame)?.first);
        ends.push(of_rule);
    }

    let Marking { symbols, mut follows, .. } = marking;
    follows.sort_unstable();
    follows.dedup();
    let mut nfa = NfaBuilder::default();
    for _ in &symbols {
        nfa.state();
    }
    for (position, next) in follows {
        nfa.edge(position, symbols[position].unwrap_or_default(), next);
    }
    markers.into_iter().for_each(|(marker, rule)| nfa.accept(marker, rule));
    let entry =
        |rules: &Vec<RuleId>| rules.iter().flat_map(|&rule| &starts[rule]).copied().collect();
    Ok(Positions { nfa: nfa.finish(rules.entries.iter().map(entry).collect()), symbols, ends })
}

struct Marking<'a> {
    symbols: IdVec<NfaState, Option<ByteSet>>,
    /// Each position, with one that follows it.
    follows: Vec<(NfaState, NfaState)>,
    /// Follow sets can be quadratic in size, so their members count against the limit too.
    work: usize,
    operator_nfa: OperatorNfa,
    limits: &'a Limits,
}

impl Marking<'_> {
    fn mark(&mut self, regex: &Regex) -> Result<Ends, Limit> {
        self.spend(1)?;
        let empty_word = Ends { nullable: true, ..Ends::default() };
        match regex {
            Regex::Empty => Ok(empty_word),
            Regex::Byte(bytes) => self.position(Some(*bytes)),
            Regex::Concatenation(parts) => parts.iter().try_fold(empty_word, |left, part| {
                let right = self.mark(part)?;
                self.join(left, right)
            }),
            Regex::Alternation(parts) => parts.iter().try_fold(Ends::default(), |mut all, part| {
                let one = self.mark(part)?;
                all.nullable |= one.nullable;
                all.first.extend(one.first);
                all.last.extend(one.last);
                Ok(all)
            }),
            Regex::Repetition { body, min, max } => self.repeat(body, *min, *max),
            Regex::Capture(_, body) => self.mark(body),
            Regex::Complement(_) | Regex::Intersection(_) | Regex::Shortest(_) => {
                self.edges_of(&(self.operator_nfa)(regex, self.limits)?)
            }
        }
    }

    fn position(&mut self, symbol: Option<ByteSet>) -> Result<Ends, Limit> {
        self.spend(1)?;
        let position = self.symbols.push(symbol);
        Ok(Ends { nullable: false, first: vec![position], last: vec![position] })
    }

    /// The ends of `left` followed by `right`.
    fn join(&mut self, mut left: Ends, mut right: Ends) -> Result<Ends, Limit> {
        self.follow(&left.last, &right.first)?;
        if left.nullable {
            left.first.append(&mut right.first);
        }
        if !right.nullable {
            left.last.clear();
        }
        left.last.append(&mut right.last);
        Ok(Ends { nullable: left.nullable && right.nullable, ..left })
    }

    /// `r{2,}` is `r r+`, and `r{1,3}` is `r (r r?)?`, which has fewer edges than `r r? r?`.
    fn repeat(&mut self, body: &Regex, min: u32, max: Option<u32>) -> Result<Ends, Limit> {
        let copies = max.unwrap_or(min.max(1));
        let mut all = Ends { nullable: true, ..Ends::default() };
        let mut early_last = Vec::new();
        for copy in 0..copies {
            let one = self.mark(body)?;
            if max.is_none() && copy + 1 == copies {
                self.follow(&one.last, &one.first)?;
            }
            if copy >= min {
                early_last.extend(&all.last);
            }
            all = self.join(all, one)?;
        }
        all.last.append(&mut early_last);
        all.last.sort_unstable();
        all.last.dedup();
        Ok(Ends { nullable: all.nullable || min == 0, ..all })
    }

    fn edges_of(&mut self, inner: &Nfa) -> Result<Ends, Limit> {
        let mut leaving: IdVec<NfaState, Vec<NfaState>> = IdVec::filled(Vec::new(), inner.len());
        let mut targets = Vec::new();
        for state in inner.states() {
            for (bytes, target) in inner.moves(state) {
                let position = self.position(Some(bytes))?.first[0];
                leaving[state].push(position);
                targets.push((position, target));
            }
        }
        let mut last = Vec::new();
        for (position, target) in targets {
            self.follow(&[position], &leaving[target])?;
            last.extend(inner.accepts[target].map(|_| position));
        }
        let start = inner.starts[0][0];
        Ok(Ends { nullable: inner.accepts[start].is_some(), first: leaving[start].clone(), last })
    }

    fn follow(&mut self, positions: &[NfaState], next: &[NfaState]) -> Result<(), Limit> {
        self.spend(positions.len().saturating_mul(next.len()))?;
        for &position in positions {
            self.follows.extend(next.iter().map(|&next| (position, next)));
        }
        Ok(())
    }

    fn spend(&mut self, work: usize) -> Result<(), Limit> {
        self.work = self.work.saturating_add(work);
        if self.work > self.limits.nfa_states { Err(Limit::NfaStates) } else { Ok(()) }
    }
}
