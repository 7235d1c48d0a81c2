//! Describes the code that a state would have, so that [`super::budget`] can weigh it.

use common::choice::Language;
use indexmap::IndexSet;

use super::characters::WideCharacters;
use super::shortcuts::{Finder, Shortcut};
use super::{ActionClass, Costs, Plan};
use crate::dfa::{DfaState, LinePosition};
use crate::regex::ByteSet;
use crate::spec::{Input, RuleId, Spec};

/// What a block stands for.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(super) enum Place {
    /// A start state, before a token's first byte.
    Entry(DfaState),
    State(DfaState),
    /// The host of the shortcut with this index.
    Word(usize),
}

/// A block before it is known which others there are.
pub(super) struct Draft {
    pub state: DfaState,
    pub blanks: ByteSet,
    pub run: ByteSet,
    pub accepts: Option<RuleId>,
    /// An edge without a target is always left to the table loop.
    pub edges: Vec<(ByteSet, Option<Place>)>,
}

/// Works out the draft of any place.
pub(super) struct Drafter<'a> {
    plan: &'a Plan,
    spec: &'a Spec,
    costs: &'a Costs,
    /// The bytes that only the table loop steps over, unless they are in a run.
    inside_characters: ByteSet,
    /// The bytes that the fast matcher never steps over: NUL in C.
    sentinels: ByteSet,
    /// Present if the input is known to be UTF-8.
    valid_characters: Option<WideCharacters>,
    finder: Finder<'a>,
    pub shortcuts: IndexSet<Shortcut>,
}

impl<'a> Drafter<'a> {
    pub fn new(plan: &'a Plan, spec: &'a Spec, costs: &'a Costs) -> Self {
        let options = &spec.options;
        let is_valid = options.language == Language::Rust && options.input == Input::Str;
        Self {
            plan,
            spec,
            costs,
            inside_characters: (0x80..=0xFF).filter(|_| options.unicode).collect(),
            sentinels: (0..1).filter(|_| options.language == Language::C).collect(),
            valid_characters: is_valid.then(|| WideCharacters::new(&plan.dfa)),
            finder: Finder::new(&plan.dfa),
            shortcuts: IndexSet::new(),
        }
    }

    pub fn draft(&mut self, place: Place) -> Draft {
        match place {
            Place::State(state) => self.state(state, self.run(state)),
            Place::Word(index) => {
                self.state(self.shortcuts[index].host, self.shortcuts[index].letters)
            }
            Place::Entry(start) => self.entry(start),
        }
    }

    fn state(&self, state: DfaState, run: ByteSet) -> Draft {
        let (accepts, edges) = (self.plan.dfa.accepted(state), self.edges(state, run));
        Draft { state, blanks: ByteSet::EMPTY, run, accepts, edges }
    }

    fn entry(&mut self, start: DfaState) -> Draft {
        let blanks = self.blanks(start);
        let mut taken = if self.costs.skips_runs_of_blanks { blanks } else { ByteSet::EMPTY };
        let mut edges = Vec::new();
        for shortcut in self.finder.shortcuts(start) {
            let first = shortcut.first - taken;
            taken = taken | first;
            edges.push((first, Some(Place::Word(self.shortcuts.insert_full(shortcut).0))));
        }
        edges.extend(self.edges(start, taken));
        edges.retain(|(bytes, _)| !bytes.is_empty());
        Draft { state: start, blanks, run: ByteSet::EMPTY, accepts: None, edges }
    }

    /// The edges of `state` on other bytes than the `taken` ones.
    fn edges(&self, state: DfaState, taken: ByteSet) -> Vec<(ByteSet, Option<Place>)> {
        let (mut edges, mut wide, taken) = (Vec::new(), ByteSet::EMPTY, taken | self.sentinels);
        for (bytes, target) in self.plan.dfa.edges(state) {
            edges.push((bytes - taken - self.inside_characters, Some(Place::State(target))));
            wide = wide | (bytes - taken) & self.inside_characters;
        }
        edges.push((wide, None));
        edges.retain(|(bytes, _)| !bytes.is_empty());
        edges
    }

    /// The bytes on which `state` loops.
    pub fn run(&self, state: DfaState) -> ByteSet {
        let dfa = &self.plan.dfa;
        if state == DfaState::DEAD {
            return ByteSet::EMPTY;
        }
        let classes = dfa.classes.ids().zip(dfa.row(state)).filter(|&(_, &target)| target == state);
        let bytes =
            classes.fold(ByteSet::EMPTY, |all, (class, _)| all | dfa.classes.members(class));
        match &self.valid_characters {
            Some(wide) if !bytes.is_empty() && wide.all_loop_in(dfa, state) => {
                bytes | self.inside_characters
            }
            _ => bytes - self.sentinels,
        }
    }

    /// The bytes that the entry at `start` skips.
    fn blanks(&self, start: DfaState) -> ByteSet {
        let Plan { dfa, endings, .. } = self.plan;
        // The states that end a match with an empty action, each with the bytes on which it loops.
        let mut blanks: Vec<(ByteSet, ByteSet)> = Vec::new();
        for (bytes, state) in dfa.edges(start) {
            if dfa.accepted(state).is_some_and(|it| endings[it].is_just(ActionClass::Empty)) {
                match dfa.edges(state)[..] {
                    [] => blanks.push((bytes, ByteSet::EMPTY)),
                    [(run, target)] if target == state => blanks.push((bytes, run)),
                    _ => {}
                }
            }
        }
        let entries = || dfa.starts.chunks(2).filter(|pair| pair.contains(&start));
        if !self.costs.skips_runs_of_blanks {
            // What follows the space must be a match of the same rule, and start at this entry.
            let divides = |&(bytes, run): &(ByteSet, ByteSet)| {
                bytes.contains(b' ') && (run - bytes).is_empty()
            };
            let stays = entries().all(|pair| pair[LinePosition::Inside as usize] == start);
            let skips = stays && !self.spec.uses.more && blanks.iter().any(divides);
            return if skips { ByteSet::single(b' ') } else { ByteSet::EMPTY };
        }
        if entries().any(|pair| pair[0] != pair[1]) {
            return ByteSet::EMPTY;
        }
        // However a stretch of them is cut into matches, each must be skipped too.
        loop {
            let all = blanks.iter().fold(ByteSet::EMPTY, |all, &(bytes, _)| all | bytes);
            let count = blanks.len();
            blanks.retain(|&(_, run)| (run - all).is_empty());
            if blanks.len() == count {
                return all;
            }
        }
    }
}
