//! The parser as a graph of switches, for direct code (after Pennello, "Very fast LR parsing",
//! 1986, and Bhamidipaty and Proebsting, "Very fast YACC-compatible parsers", 1998).
//!
//! A [`Dispatch`] switches on the token, and a [`Jump`] on the state below the top of the stack.
//! Equal ones are shared. The stack holds the automaton's own states, so the packed tables can take
//! over between any two steps.

use common::index::IdVec;
use common::index_type;
use indexmap::{IndexMap, IndexSet};
use rustc_hash::{FxBuildHasher, FxHashMap};

use super::chains::{Ahead, Chains};
use super::packed::most_frequent_target;
use super::{gotos, lookahead};
use crate::grammar::{Grammar, Nonterminal, RuleId, Terminal};
use crate::lr::{self, Action, LrState};

index_type! {
    pub(crate) struct DispatchId;
}

index_type! {
    pub(crate) struct JumpId;
}

#[derive(Clone, Debug)]
pub(crate) struct Direct {
    /// What each state does. Those inside a skipped chain are never entered by direct code.
    pub(crate) states: IdVec<LrState, DispatchId>,
    pub(crate) dispatches: IdVec<DispatchId, Dispatch>,
    /// Where a reduction leads, by its left side. `None` if no state has such a goto.
    pub(crate) gotos: IdVec<Nonterminal, Option<JumpId>>,
    pub(crate) jumps: IdVec<JumpId, Jump>,
    /// Whether a token has been read whenever a jump leads to this dispatch. An action may still
    /// have discarded it.
    pub(crate) finds_lookahead: IdVec<DispatchId, bool>,
}

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Dispatch {
    /// The state reads no token. Never a shift.
    Always(Step),
    /// No two cases have one step, and none has that of `default`, which is never a shift.
    OnToken { cases: Vec<(Vec<Terminal>, Step)>, default: Step },
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Step {
    /// Pushes the token and this state, which lies past the unit rules that would follow at once.
    Shift(LrState),
    /// Reduces, and takes the jump in [`Direct::gotos`].
    Reduce(RuleId),
    /// Replaces the state on top, as a chain of unit reductions would. The value stays.
    Skip(JumpId),
    Accept,
    Error,
}

/// Chooses the state for the top of the stack by the one below it.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub(crate) struct Jump {
    /// (states below, target). Empty if the target is known statically.
    pub(crate) cases: Vec<(Vec<LrState>, LrState)>,
    pub(crate) default: LrState,
    /// The states below that lead to `default`.
    pub(crate) usual: Vec<LrState>,
}

impl Dispatch {
    pub(crate) fn steps(&self) -> impl Iterator<Item = Step> {
        let (cases, default) = match self {
            Self::Always(step) => (&[][..], step),
            Self::OnToken { cases, default } => (&cases[..], default),
        };
        cases.iter().map(|&(_, step)| step).chain([*default])
    }
}

impl Jump {
    /// `None` if there are no `moves`.
    fn new(moves: &[(LrState, LrState)]) -> Option<Self> {
        let default = most_frequent_target(moves)?;
        let usual = moves.iter().filter(|&&(_, to)| to == default).map(|&(from, _)| from).collect();
        Some(Self { cases: cases(moves.iter().copied(), default), default, usual })
    }

    pub(crate) fn targets(&self) -> impl Iterator<Item = LrState> {
        self.cases.iter().map(|&(_, target)| target).chain([self.default])
    }
}

impl Direct {
    pub(super) fn new(
        grammar: &Grammar,
        tables: &lr::Tables,
        passes_value: impl Fn(RuleId) -> bool,
    ) -> Self {
        let mut builder = Builder {
            chains: Chains::new(grammar, tables, passes_value),
            predecessors: tables.automaton.predecessors(),
            jumps: IndexSet::default(),
        };
        let mut dispatches: IndexSet<Dispatch, FxBuildHasher> = IndexSet::default();
        let states = tables.rows.ids().map(|state| builder.dispatch(state));
        let states = states.map(|it| DispatchId::new(dispatches.insert_full(it).0)).collect();
        let gotos = gotos(grammar, tables).into_iter();
        let gotos = gotos.map(|moves| builder.jump(moves, Ahead::Unknown)).collect();
        let mut direct = Self {
            states,
            dispatches: dispatches.into_iter().collect(),
            gotos,
            jumps: builder.jumps.into_iter().collect(),
            finds_lookahead: IdVec::new(),
        };
        direct.finds_lookahead = lookahead::held_after_jumps(grammar, &direct);
        direct
    }

    /// Whether `state` looks at a token.
    pub(crate) fn reads(&self, state: LrState) -> bool {
        matches!(self.dispatches[self.states[state]], Dispatch::OnToken { .. })
    }

    /// Whether the token that some target of `jump` may lack can be read before the jump, since
    /// all of them look at it.
    pub(crate) fn may_read_before(&self, jump: JumpId) -> bool {
        let targets = || self.jumps[jump].targets();
        targets().all(|state| self.reads(state))
            && targets().any(|state| !self.finds_lookahead[self.states[state]])
    }

    /// The number of edges in the graph, by which a compiler's work goes.
    pub(super) fn weight(&self) -> usize {
        let steps = self.dispatches.iter().flat_map(Dispatch::steps).count();
        steps + self.jumps.iter().flat_map(Jump::targets).count()
    }
}

struct Builder<'a> {
    chains: Chains<'a>,
    predecessors: IdVec<LrState, Vec<LrState>>,
    jumps: IndexSet<Jump, FxBuildHasher>,
}

impl Builder<'_> {
    fn dispatch(&mut self, state: LrState) -> Dispatch {
        if self.chains.listed(state).is_empty() {
            return Dispatch::Always(self.step(state, Ahead::Unknown));
        }
        // A token that this state does not list may still end a chain early.
        let passed = self.chains.passed(&self.predecessors[state], state);
        let listed = passed.iter().chain([&state]).flat_map(|&state| self.chains.listed(state));
        let mut tokens: Vec<Terminal> = listed.map(|&(token, _)| token).collect();
        tokens.sort_unstable();
        tokens.dedup();

        // Tokens that every state on the way treats alike have one jump, which is made once.
        let mut skips: FxHashMap<Vec<Option<RuleId>>, Step> = FxHashMap::default();
        let mut step = |ahead| {
            if self.chains.skipped(state, ahead).is_none() {
                return self.step(state, ahead);
            }
            let course = passed.iter().map(|&state| self.chains.skipped(state, ahead)).collect();
            *skips.entry(course).or_insert_with(|| self.step(state, ahead))
        };
        let default = step(Ahead::Unlisted);
        let steps = tokens.into_iter().map(|token| (token, step(Ahead::Token(token))));
        Dispatch::OnToken { cases: cases(steps, default), default }
    }

    fn step(&mut self, state: LrState, ahead: Ahead) -> Step {
        if self.chains.skipped(state, ahead).is_some() {
            let moves = self.predecessors[state].iter().map(|&below| (below, state)).collect();
            // Only a state that was kept though unreachable has nothing below it.
            return self.jump(moves, ahead).map_or(Step::Error, Step::Skip);
        }
        match self.chains.action(state, ahead) {
            Some(Action::Shift(to)) => Step::Shift(self.chains.end(state, to, Ahead::Unknown)),
            Some(Action::Reduce(RuleId::ACCEPT)) => Step::Accept,
            Some(Action::Reduce(rule)) => Step::Reduce(rule),
            Some(Action::Error) | None => Step::Error,
        }
    }

    /// The jump that makes each of `moves`, a (below, top), and goes on to the end of its chain.
    fn jump(&mut self, mut moves: Vec<(LrState, LrState)>, ahead: Ahead) -> Option<JumpId> {
        for (below, top) in &mut moves {
            *top = self.chains.end(*below, *top, ahead);
        }
        Some(JumpId::new(self.jumps.insert_full(Jump::new(&moves)?).0))
    }
}

/// Groups keys by their outcome, and leaves out those with the `default` one.
fn cases<Key, Outcome: Eq + std::hash::Hash>(
    outcomes: impl Iterator<Item = (Key, Outcome)>,
    default: Outcome,
) -> Vec<(Vec<Key>, Outcome)> {
    let mut groups: IndexMap<Outcome, Vec<Key>, FxBuildHasher> = IndexMap::default();
    for (key, outcome) in outcomes.filter(|(_, outcome)| *outcome != default) {
        groups.entry(outcome).or_default().push(key);
    }
    groups.into_iter().map(|(outcome, keys)| (keys, outcome)).collect()
}
