//! Runs the searches on every conflict, and shares the steps out among them.

use rustc_hash::{FxHashMap, FxHashSet};

use super::LrParser;
use super::budget::{Budget, OutOfSteps, Room};
use super::conflict_pair::{Choice, ConflictPair, complete, conflict_pairs};
use super::example::{Derivation, Ending, Parting, Paths, Shortest, follow_both, two_parses};
use super::lookahead::tokens_needed;
use crate::grammar::{RuleId, Symbol};
use crate::lr::{self, Algorithm, Item, Reduction, TableOptions};

/// The steps of one search for a stack, and of all.
const STACK_STEPS: (usize, usize) = (200_000, 5_000_000);
/// The same for the searches for more lookahead.
const LOOKAHEAD_STEPS: (usize, usize) = (50_000, 2_000_000);
/// The same for following both moves over one input.
const FORK_STEPS: (usize, usize) = (20_000, 2_000_000);
/// The search for two parses goes in rounds, so that hard conflicts cannot starve easy ones.
const AMBIGUITY_STEPS: [(usize, usize); 3] =
    [(3_000, 4_000_000), (40_000, 2_000_000), (400_000, 1_200_000)];

/// A grammar with fewer rules has shorter examples, and gets a part of the later rounds.
const FULL_SIZE: usize = 200;

/// What is known of one conflict.
pub(super) struct Evidence {
    pub(super) conflict: ConflictPair,
    /// The shortest stack on which as many of the moves as possible are right.
    pub(super) stack: Vec<Symbol>,
    pub(super) finding: Finding,
}

pub(super) enum Finding {
    /// One input, with a parse for each move.
    Ambiguous(Box<[Derivation; 2]>),
    /// Both moves can be right on the stack, and this many tokens tell which is.
    Decided(usize),
    /// Both moves can be right on the stack, and stay so for long, until a token decides.
    Parted(Box<Parting>),
    /// Both moves can be right on the stack, and no more is known.
    Open,
    /// Each move is right on some stack, but not both on one.
    Apart,
    /// The token can never follow this reduction in this state.
    Needless(RuleId),
    /// The steps ran out, and the stack is only the shortest that reaches the state.
    Unexamined,
    /// The stack is very deep, as too many others were. Only its top is known.
    TooDeep,
}

impl Evidence {
    pub(super) fn parting(&self) -> Option<&Parting> {
        match &self.finding {
            Finding::Parted(parting) => Some(parting),
            _ => None,
        }
    }

    pub(super) fn parses(&self) -> Option<&[Derivation; 2]> {
        match &self.finding {
            Finding::Ambiguous(parses) => Some(parses),
            _ => None,
        }
    }

    /// Those that a search has made: of one input, or of two that part.
    pub(super) fn found_parses(&self) -> Option<&[Derivation; 2]> {
        self.parses().or(self.parting().map(|it| &it.parses))
    }
}

pub(super) fn gather(parser: &LrParser, shortest: &Shortest, paths: &Paths) -> Vec<Evidence> {
    let exact = exact_lookaheads(parser);
    let mut budget = Budget::new(STACK_STEPS.1);
    let (for_stacks, for_trees) = (Room::default(), Room::default());
    let reach = |conflict: ConflictPair| {
        if for_stacks.is_full() {
            let stack = paths.top_of_stack(conflict.state, Room::USUAL_SIZE);
            if stack.len() == Room::USUAL_SIZE {
                return Evidence { conflict, stack, finding: Finding::TooDeep };
            }
        }
        let search = |steps: &mut _| find_stack(parser, shortest, paths, &exact, conflict, steps);
        let unexamined = |OutOfSteps| (paths.stack(conflict.state), Finding::Unexamined);
        let (stack, finding) = budget.lend(STACK_STEPS.0, search).unwrap_or_else(unexamined);
        for_stacks.take(stack.len());
        Evidence { conflict, stack, finding }
    };
    let mut all: Vec<Evidence> =
        conflict_pairs(parser.tables).take_while(|_| !parser.is_cancelled()).map(reach).collect();

    let ambiguity = |Evidence { conflict, .. }: &Evidence, budget: &mut Budget| {
        let [one, other] = conflict.choices.map(|one| conflict.items(parser, one));
        let parses =
            two_parses(shortest, paths, (conflict.state, conflict.token), [&one, &other], budget);
        Some(Finding::Ambiguous(Box::new(parses?)))
    };
    let lookahead = |Evidence { conflict, .. }: &Evidence, budget: &mut Budget| {
        tokens_needed(parser.grammar, paths, conflict, budget).map(Finding::Decided)
    };
    let fork = |Evidence { conflict, stack, .. }: &Evidence, budget: &mut Budget| {
        Some(match follow_both(shortest, parser.tables, conflict, stack, budget)? {
            Ending::Meeting(parses) => Finding::Ambiguous(Box::new(parses)),
            Ending::Parting(parting) => Finding::Parted(Box::new(parting)),
        })
    };
    round(parser, &mut all, &for_trees, AMBIGUITY_STEPS[0], ambiguity);
    round(parser, &mut all, &for_trees, LOOKAHEAD_STEPS, lookahead);
    let size = parser.grammar.rules.len().clamp(FULL_SIZE / 20, FULL_SIZE);
    let scaled = |(each, total)| (each / FULL_SIZE * size, total / FULL_SIZE * size);
    round(parser, &mut all, &for_trees, scaled(AMBIGUITY_STEPS[1]), ambiguity);
    round(parser, &mut all, &for_trees, FORK_STEPS, fork);
    round(parser, &mut all, &for_trees, scaled(AMBIGUITY_STEPS[2]), ambiguity);
    all
}

/// Tries `search` on each open conflict. The first of each pair of moves has its turn before the
/// rest, and those that follow a failure wait longest. Readings that part on one input may still
/// meet on another, so the first of them has a turn too.
fn round(
    parser: &LrParser,
    all: &mut [Evidence],
    room: &Room,
    (each, total): (usize, usize),
    search: impl Fn(&Evidence, &mut Budget) -> Option<Finding>,
) {
    /// After this many failures, other states and tokens with the same moves are given up.
    const PATIENCE: usize = 3;
    let mut seen = FxHashSet::default();
    let open =
        all.iter_mut().filter(|one| matches!(one.finding, Finding::Open | Finding::Parted(_)));
    let (firsts, mut rest): (Vec<_>, Vec<_>) =
        open.partition(|one| seen.insert(one.conflict.choices));
    rest.retain(|one| one.parting().is_none());
    let (mut budget, mut failures) = (Budget::new(total), FxHashMap::default());
    let turns = firsts.into_iter().chain(rest);
    for evidence in turns.take_while(|_| !parser.is_cancelled() && !room.is_full()) {
        let failed: &mut usize = failures.entry(evidence.conflict.choices).or_default();
        // A search that is cheap beside the whole round is always worth trying.
        if budget.spend(1).is_ok() && (*failed < PATIENCE || *failed * each < total / 20) {
            match budget.lend(each, |steps| search(evidence, steps)) {
                Some(finding) => {
                    evidence.finding = finding;
                    evidence
                        .found_parses()
                        .into_iter()
                        .flatten()
                        .for_each(|it| room.take(it.size()));
                }
                None => *failed += 1,
            }
        }
    }
}

/// By kernel, the reductions of LALR(1), for a method whose own lookaheads are coarser.
type ExactLookaheads = FxHashMap<Vec<Item>, Vec<Reduction>>;

fn exact_lookaheads(parser: &LrParser) -> ExactLookaheads {
    let (algorithm, keep_unreachable_states) = (Algorithm::Lalr, true);
    let options = TableOptions { algorithm, keep_unreachable_states, ..parser.options.clone() };
    let is_coarse = matches!(parser.options.algorithm, Algorithm::Lr0 | Algorithm::Slr);
    let tables = is_coarse.then(|| lr::tables(parser.grammar, parser.sets, &options));
    let states = tables.into_iter().flatten().flat_map(|tables| tables.automaton.states);
    states.map(|state| (state.kernel, state.reductions)).collect()
}

fn find_stack(
    parser: &LrParser,
    shortest: &Shortest,
    paths: &Paths,
    exact: &ExactLookaheads,
    conflict: ConflictPair,
    budget: &mut Budget,
) -> Result<(Vec<Symbol>, Finding), OutOfSteps> {
    let ConflictPair { state, token, .. } = conflict;
    let reductions = exact.get(&parser.tables.automaton.states[state].kernel);
    let is_needless = |&rule: &RuleId| {
        reductions.into_iter().flatten().any(|it| it.rule == rule && !it.lookaheads.contains(token))
    };
    let mut stack_for = |rules: &[RuleId]| match rules {
        [] => Ok(Some(paths.stack(state))),
        _ => {
            let items: Vec<Item> = rules.iter().map(|&it| complete(parser.grammar, it)).collect();
            paths.stack_before(shortest, &[state], &items, token, budget)
        }
    };
    let (mut needless, rules): (Vec<RuleId>, Vec<RuleId>) = conflict.rules().partition(is_needless);
    if needless.is_empty()
        && let Some(stack) = stack_for(&rules)?
    {
        return Ok((stack, Finding::Open));
    }
    let mut stack = None;
    for &rule in rules.iter().rev() {
        match stack_for(&[rule])? {
            Some(own) => stack = Some(own),
            None => needless.push(rule),
        }
    }
    debug_assert!(!needless.is_empty() || conflict.choices[0] != Choice::Shift);
    let finding = needless.last().map_or(Finding::Apart, |&rule| Finding::Needless(rule));
    Ok((stack.unwrap_or_else(|| paths.stack(state)), finding))
}

/// The shortest stack on which it is right to reduce by `rule` in a conflict.
pub(super) fn own_stack(
    shortest: &Shortest,
    paths: &Paths,
    conflict: &ConflictPair,
    rule: RuleId,
) -> Option<Vec<Symbol>> {
    let (items, mut budget) = ([complete(shortest.grammar, rule)], Budget::new(STACK_STEPS.0));
    paths.stack_before(shortest, &[conflict.state], &items, conflict.token, &mut budget).ok()?
}
