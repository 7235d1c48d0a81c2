//! The states that direct code has, and what each of them tests.

use std::collections::BTreeSet;

use common::index::IdVec;

use super::characters::WideCharacters;
use super::leaves::Leaves;
use super::nesting::Jumps;
use crate::dfa::{Automata, Dfa, DfaState, LinePosition};
use crate::plan::Plan;
use crate::regex::ByteSet;
use crate::spec::{Input, RuleId, Spec};

/// The states of a scanner, as direct code has them.
pub(super) struct States<'a> {
    pub dfa: &'a Dfa,
    leaves: Leaves<'a>,
    /// `None` for a state that lies inside a character.
    states: IdVec<DfaState, Option<State>>,
    pub starts: BTreeSet<DfaState>,
}

#[derive(Clone, Default)]
pub(super) struct State {
    /// In a start state, the bytes that only make tokens with empty actions, such as blanks.
    pub blanks: ByteSet,
    /// The bytes on which it stays.
    pub run: ByteSet,
    pub edges: Vec<(ByteSet, DfaState)>,
    pub wide: Wide,
}

/// What a state does with a character beyond ASCII.
#[derive(Clone, Default)]
pub(super) enum Wide {
    /// Its bytes are like any others.
    #[default]
    Bytes,
    /// All such characters lead here.
    All(DfaState),
    /// The tables tell to which of these it leads, if to any.
    Some(Vec<DfaState>),
}

impl State {
    fn targets(&self) -> impl Iterator<Item = DfaState> {
        let wide = match &self.wide {
            Wide::Bytes => &[],
            Wide::All(target) => std::slice::from_ref(target),
            Wide::Some(targets) => &targets[..],
        };
        self.edges.iter().map(|&(_, target)| target).chain(wide.iter().copied())
    }

    pub fn is_final(&self) -> bool {
        self.run.is_empty() && self.targets().next().is_none()
    }
}

impl<'a> States<'a> {
    pub fn new(spec: &'a Spec, automata: &'a Automata, plan: &'a Plan) -> Self {
        let Plan { dfa, keywords, .. } = plan;
        let wide = spec.options.unicode.then(|| WideCharacters::new(dfa));
        let mut states = IdVec::filled(None, dfa.len());
        let mut pending = dfa.starts.clone();
        while let Some(id) = pending.pop() {
            if states[id].is_none() {
                let state = describe(dfa, id, wide.as_ref(), spec.options.input);
                pending.extend(state.targets());
                states[id] = Some(state);
            }
        }
        let leaves = Leaves { spec, automata, keywords };
        let mut all = Self { dfa, leaves, states, starts: dfa.starts.iter().copied().collect() };
        for start in steady_starts(spec, dfa) {
            let blanks = all.blanks(start);
            let state = all.states[start].get_or_insert_default();
            state.blanks = blanks;
            state.edges.retain(|&(bytes, _)| (bytes & blanks).is_empty());
        }
        all
    }

    /// The bytes after which, however many there are, the scanner is at `start` again with nothing
    /// to do. One loop passes over them, which spares a jump that is hard to predict.
    fn blanks(&self, start: DfaState) -> ByteSet {
        let is_idle = |rule| self.leaves.stands_alone(rule) && self.leaves.is_idle(rule);
        let mut edges = self.state(start).edges.clone();
        edges.retain(|&(_, target)| {
            self.dfa.accepted(target).is_some_and(is_idle)
                && self.state(target).targets().next().is_none()
        });
        loop {
            let blanks = edges.iter().fold(ByteSet::EMPTY, |all, &(bytes, _)| all | bytes);
            match edges
                .iter()
                .position(|&(_, target)| !(self.state(target).run - blanks).is_empty())
            {
                Some(index) => drop(edges.swap_remove(index)),
                None => return blanks,
            }
        }
    }

    /// A final state is no more than a result, which is written wherever a jump to it would be.
    pub fn jumps(&self) -> Jumps {
        let has_code = |&target: &DfaState| !self.state(target).is_final();
        let of = |state: &Option<State>| {
            state.iter().flat_map(State::targets).filter(has_code).collect()
        };
        self.states.iter().map(of).collect()
    }

    /// The number of states and edges in the code, by which its compile time goes.
    pub fn size(&self) -> usize {
        self.states.iter().flatten().map(|state| 1 + state.targets().count()).sum()
    }

    pub fn state(&self, id: DfaState) -> &State {
        self.states[id].as_ref().expect("every target has been described")
    }

    /// What the scanner does when it can go no further than `state`.
    pub fn stop(&self, state: DfaState) -> String {
        match self.dfa.accepted(state) {
            None => "break 'back".to_owned(),
            Some(rule) => self.leaves.result(rule),
        }
    }

    /// The rule of a final state, if that is plain.
    pub fn plain_rule(&self, state: DfaState) -> Option<RuleId> {
        self.dfa
            .accepted(state)
            .filter(|&rule| self.state(state).is_final() && self.leaves.is_plain(rule))
    }
}

fn describe(dfa: &Dfa, id: DfaState, wide: Option<&WideCharacters>, input: Input) -> State {
    let mut state = State { edges: dfa.edges(id), ..State::default() };
    if let Some(wide) = wide {
        let beyond_ascii: ByteSet = (0x80..=0xFF).collect();
        let mut targets = wide.targets(dfa, id);
        let takes_all = !targets.remove(&DfaState::DEAD) && targets.len() == 1;
        state.edges.iter_mut().for_each(|(bytes, _)| *bytes = *bytes - beyond_ascii);
        // Only a `str` is known to be valid, so that a character can be passed over unseen.
        match targets.first() {
            None => {}
            Some(&target) if !takes_all || input != Input::Str => {
                state.wide = Wide::Some(targets.range(target..).copied().collect());
            }
            Some(&target) if target == id => state.run = beyond_ascii,
            Some(&target) => state.wide = Wide::All(target),
        }
    }
    let loops = state.edges.iter().filter(|&&(_, target)| target == id);
    state.run = loops.fold(state.run, |run, &(bytes, _)| run | bytes);
    state.edges.retain(|&(bytes, target)| target != id && !bytes.is_empty());
    state
}

/// The start states that no edge leads to, and that do not depend on where a line starts.
fn steady_starts(spec: &Spec, dfa: &Dfa) -> BTreeSet<DfaState> {
    let mut steady: BTreeSet<DfaState> = dfa.starts.iter().copied().collect();
    let entries = |id| [LinePosition::Inside, LinePosition::Start].map(|at| dfa.start(id, at));
    let anchored = spec.conditions.ids().map(entries).filter(|[inside, start]| inside != start);
    for state in anchored.flatten().chain(dfa.transitions.iter().copied()) {
        steady.remove(&state);
    }
    steady
}
