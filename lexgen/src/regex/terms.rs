//! Expressions in a normal form, each stored once, and their derivatives.
//!
//! An expression has finitely many derivatives only if `r|s`, `s|r` and `r|s|r` count as one. So
//! the operands of `|` and `&` are sets here, and the units `∅` and `ε` are taken out.

use common::index::IdVec;
use common::index_type;
use indexmap::IndexSet;
use rustc_hash::{FxBuildHasher, FxHashMap};

use super::{ByteSet, Regex};

index_type! {
    pub(crate) struct Term;
}

impl Term {
    /// `∅`, which has no match.
    pub const NOTHING: Self = Self::new(0);
    /// `ε`.
    pub const EMPTY: Self = Self::new(1);
}

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Form {
    Nothing,
    Empty,
    Byte(ByteSet),
    /// The first operand is no sequence itself.
    Sequence(Term, Term),
    Union(Vec<Term>),
    Intersection(Vec<Term>),
    Repetition(Term, u32, Option<u32>),
    Complement(Term),
    Shortest(Term),
}

pub(crate) struct Terms {
    forms: IndexSet<Form, FxBuildHasher>,
    nullable: IdVec<Term, bool>,
    /// The number of symbols in each, and the depth of its operators but for sequence.
    measures: IdVec<Term, (usize, usize)>,
    derivatives: FxHashMap<(Term, u8), Term>,
    work: usize,
}

impl Terms {
    pub fn new() -> Self {
        Self {
            forms: IndexSet::from_iter([Form::Nothing, Form::Empty]),
            nullable: vec![false, true].into(),
            measures: vec![(0, 0); 2].into(),
            derivatives: FxHashMap::default(),
            work: 0,
        }
    }

    pub fn form(&self, term: Term) -> &Form {
        &self.forms[term.index()]
    }

    pub fn is_nullable(&self, term: Term) -> bool {
        self.nullable[term]
    }

    /// How many symbols its text has.
    pub fn size(&self, term: Term) -> usize {
        self.measures[term].0
    }

    /// How deeply its text nests.
    pub fn depth(&self, term: Term) -> usize {
        self.measures[term].1
    }

    /// The terms whose sequence is `term`. `ε` has none.
    pub fn factors(&self, mut term: Term) -> Vec<Term> {
        let mut factors = Vec::new();
        while let Form::Sequence(first, rest) = *self.form(term) {
            factors.push(first);
            term = rest;
        }
        factors.extend((term != Term::EMPTY).then_some(term));
        factors
    }

    /// Counts work that a caller does on terms.
    pub fn spend(&mut self, work: usize) {
        self.work += work;
    }

    /// How many terms were looked at or made.
    pub fn work(&self) -> usize {
        self.work
    }

    pub fn byte_sets(&self) -> impl Iterator<Item = ByteSet> {
        self.forms
            .iter()
            .filter_map(|form| if let Form::Byte(set) = form { Some(*set) } else { None })
    }

    pub fn of(&mut self, regex: &Regex) -> Term {
        let parts: Vec<Term> = regex.parts().iter().map(|part| self.of(part)).collect();
        match *regex {
            Regex::Empty => Term::EMPTY,
            Regex::Byte(ByteSet::EMPTY) => Term::NOTHING,
            Regex::Byte(bytes) => self.intern(Form::Byte(bytes)),
            Regex::Concatenation(_) => {
                parts.into_iter().rfold(Term::EMPTY, |rest, part| self.sequence(part, rest))
            }
            Regex::Alternation(_) => self.union(parts),
            Regex::Intersection(_) => self.intersection(parts),
            Regex::Repetition { min, max, .. } => self.repetition(parts[0], min, max),
            Regex::Complement(_) => self.complement(parts[0]),
            Regex::Shortest(_) => self.shortest(parts[0]),
            Regex::Capture(..) => parts[0],
        }
    }

    pub fn derivative(&mut self, term: Term, byte: u8) -> Term {
        self.work += 1;
        if let Some(&known) = self.derivatives.get(&(term, byte)) {
            return known;
        }
        let derivative = match self.form(term).clone() {
            Form::Byte(bytes) if bytes.contains(byte) => return Term::EMPTY,
            Form::Nothing | Form::Empty | Form::Byte(_) => return Term::NOTHING,
            Form::Sequence(..) => self.derivative_of_sequence(term, byte),
            Form::Union(parts) => {
                let parts = parts.into_iter().map(|part| self.derivative(part, byte)).collect();
                self.union(parts)
            }
            Form::Intersection(parts) => {
                let parts = parts.into_iter().map(|part| self.derivative(part, byte)).collect();
                self.intersection(parts)
            }
            Form::Repetition(body, min, max) => {
                let begun = self.derivative(body, byte);
                let rest = self.repetition(body, min.saturating_sub(1), max.map(|max| max - 1));
                self.sequence(begun, rest)
            }
            Form::Complement(body) => {
                let body = self.derivative(body, byte);
                self.complement(body)
            }
            Form::Shortest(body) => {
                let body = self.derivative(body, byte);
                self.shortest(body)
            }
        };
        self.derivatives.insert((term, byte), derivative);
        derivative
    }

    /// The byte belongs to the first factor, or to a later one if all before it can be empty.
    fn derivative_of_sequence(&mut self, mut term: Term, byte: u8) -> Term {
        let mut ways = Vec::new();
        while let Form::Sequence(first, rest) = *self.form(term) {
            let begun = self.derivative(first, byte);
            ways.push(self.sequence(begun, rest));
            term = if self.nullable[first] { rest } else { Term::NOTHING };
        }
        ways.push(self.derivative(term, byte));
        self.union(ways)
    }

    pub fn sequence(&mut self, left: Term, right: Term) -> Term {
        match (left, right) {
            (Term::NOTHING, _) | (_, Term::NOTHING) => return Term::NOTHING,
            (Term::EMPTY, other) | (other, Term::EMPTY) => return other,
            _ => {}
        }
        let factors = self.factors(left);
        factors.into_iter().rfold(right, |rest, first| self.intern(Form::Sequence(first, rest)))
    }

    pub fn union(&mut self, parts: Vec<Term>) -> Term {
        let parts = self.flattened(&parts, |form| match form {
            Form::Nothing => Some(&[]),
            Form::Union(inner) => Some(inner),
            _ => None,
        });
        match parts[..] {
            [] => Term::NOTHING,
            [only] => only,
            _ => self.intern(Form::Union(parts)),
        }
    }

    fn intersection(&mut self, parts: Vec<Term>) -> Term {
        let parts = self.flattened(&parts, |form| match form {
            Form::Intersection(inner) => Some(inner),
            _ => None,
        });
        match parts[..] {
            [first @ Term::NOTHING, ..] | [first] => first,
            _ => self.intern(Form::Intersection(parts)),
        }
    }

    /// The set of `parts`, in which those that `open` opens give way to their own.
    fn flattened(&mut self, parts: &[Term], open: fn(&Form) -> Option<&[Term]>) -> Vec<Term> {
        let opened =
            |part| open(self.form(Term::clone(part))).unwrap_or(std::slice::from_ref(part));
        let mut flat: Vec<Term> = parts.iter().flat_map(opened).copied().collect();
        self.work += flat.len() / 4;
        flat.sort_unstable();
        flat.dedup();
        flat
    }

    pub fn repetition(&mut self, body: Term, min: u32, max: Option<u32>) -> Term {
        let min = if self.nullable[body] { 0 } else { min };
        match (body, min, max) {
            (Term::EMPTY, ..) | (Term::NOTHING, 0, _) | (_, _, Some(0)) => Term::EMPTY,
            (Term::NOTHING, ..) | (_, 1, Some(1)) => body,
            _ if matches!(self.form(body), Form::Repetition(_, 0, None)) => body,
            _ => self.intern(Form::Repetition(body, min, max)),
        }
    }

    fn complement(&mut self, body: Term) -> Term {
        match *self.form(body) {
            Form::Complement(inner) => inner,
            _ => self.intern(Form::Complement(body)),
        }
    }

    /// Once the operand has matched, nothing longer is shortest.
    fn shortest(&mut self, body: Term) -> Term {
        match body {
            Term::NOTHING => Term::NOTHING,
            _ if self.nullable[body] => Term::EMPTY,
            _ => self.intern(Form::Shortest(body)),
        }
    }

    fn intern(&mut self, form: Form) -> Term {
        self.work += 1;
        let nullable = |term: &Term| self.nullable[*term];
        let is_nullable = match &form {
            Form::Empty => true,
            Form::Nothing | Form::Byte(_) | Form::Shortest(_) => false,
            Form::Sequence(first, rest) => nullable(first) && nullable(rest),
            Form::Union(parts) => parts.iter().any(nullable),
            Form::Intersection(parts) => parts.iter().all(nullable),
            Form::Repetition(_, min, _) => *min == 0,
            Form::Complement(body) => !nullable(body),
        };
        let (index, is_new) = self.forms.insert_full(form);
        if is_new {
            self.nullable.push(is_nullable);
            self.measures.push(self.measure(&self.forms[index]));
        }
        Term::new(index)
    }

    fn measure(&self, form: &Form) -> (usize, usize) {
        let of = |parts: &[Term], levels: usize| {
            let size = parts.iter().map(|&part| self.size(part)).fold(0, usize::saturating_add);
            (size, levels + parts.iter().map(|&part| self.depth(part)).max().unwrap_or(0))
        };
        match *form {
            Form::Nothing | Form::Empty | Form::Byte(_) => (1, 0),
            Form::Sequence(first, rest) => of(&[first, rest], 0),
            Form::Union(ref parts) | Form::Intersection(ref parts) => of(parts, 1),
            Form::Repetition(body, ..) | Form::Complement(body) | Form::Shortest(body) => {
                of(&[body], 1)
            }
        }
    }
}
