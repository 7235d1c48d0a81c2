//! Nullable, FIRST and FOLLOW as they are worked out by hand: each round goes through the rules in
//! order and adds what it can, until a round adds nothing. A rule sees what the rules before it have
//! added in the same round.

use common::bit_set::BitSet;
use common::index::IdVec;

use super::Sets;
use crate::grammar::{Grammar, Nonterminal, RuleId, Symbol, Terminal};
use crate::step_limit::{StepLimit, Stopped};

/// Each member of a set that an [`Addition`] holds is printed, and so costs this many steps.
const MEMBER_COST: usize = 10;
const ADDITION_COST: usize = 100;

#[derive(Debug)]
pub(crate) struct Rounds {
    /// Only [`Addition::adds_empty`] matters here.
    pub(crate) nullable: Vec<Addition>,
    pub(crate) first: Vec<Addition>,
    pub(crate) follow: Vec<Addition>,
}

/// What one rule adds to the set of one nonterminal.
#[derive(Debug)]
pub(crate) struct Addition {
    /// From 1. The end of the input enters FOLLOW of the start symbol in round 0.
    pub(crate) round: usize,
    pub(crate) rule: RuleId,
    pub(crate) owner: Nonterminal,
    pub(crate) reason: Reason,
    pub(crate) added: Vec<Terminal>,
    pub(crate) adds_empty: bool,
    /// The set afterwards.
    pub(crate) result: Vec<Terminal>,
    pub(crate) has_empty: bool,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Reason {
    /// FIRST of the rule's right side, from this index on.
    First(usize),
    /// FOLLOW of the rule's left side.
    Follow,
}

impl Rounds {
    /// In the FIRST sets of a textbook's grammar, `ε` is found along with the tokens. Otherwise
    /// FIRST starts from the finished set of nullable nonterminals.
    pub(crate) fn new(grammar: &Grammar, steps: &mut StepLimit) -> Result<Self, Stopped> {
        let none = IdVec::filled(grammar.terminal_set(), grammar.nonterminals.len());
        let sets = Sets { nullable: BitSet::new(none.len()), first: none.clone(), follow: none };
        let mut solver = Solver { grammar, sets, steps, round: 0, additions: Vec::new() };
        let nullable = solver.repeat(Solver::nullable)?;
        if grammar.is_textbook {
            solver.sets.nullable.clear();
        }
        let first = solver.repeat(Solver::first)?;
        solver.round = 0;
        for start in grammar.starts() {
            solver.follow(start.rule)?;
        }
        Ok(Self { nullable, first, follow: solver.repeat(Solver::follow)? })
    }
}

struct Solver<'a> {
    grammar: &'a Grammar,
    sets: Sets,
    steps: &'a mut StepLimit,
    round: usize,
    additions: Vec<Addition>,
}

impl Solver<'_> {
    fn repeat(
        &mut self,
        apply: fn(&mut Self, RuleId) -> Result<(), Stopped>,
    ) -> Result<Vec<Addition>, Stopped> {
        let words_in_a_set = 1 + self.grammar.terminals.len() / 256;
        for round in 1.. {
            self.round = round;
            let before = self.additions.len();
            for (id, rule) in self.grammar.rules.entries().skip(1) {
                self.steps.spend((rule.right.len() + 1) * words_in_a_set)?;
                apply(self, id)?;
            }
            if self.additions.len() == before {
                break;
            }
        }
        Ok(std::mem::take(&mut self.additions))
    }

    fn nullable(&mut self, id: RuleId) -> Result<(), Stopped> {
        let rule = &self.grammar.rules[id];
        let is_new = self.sets.all_nullable(&rule.right) && self.sets.nullable.insert(rule.left);
        self.record(id, rule.left, Reason::First(0), (Vec::new(), is_new), (Vec::new(), true))
    }

    fn first(&mut self, id: RuleId) -> Result<(), Stopped> {
        let (rule, mut tokens) = (&self.grammar.rules[id], self.grammar.terminal_set());
        let is_nullable = self.sets.add_first(&rule.right, &mut tokens);
        let adds_empty = is_nullable && self.sets.nullable.insert(rule.left);
        let has_empty = self.grammar.is_textbook && self.sets.nullable.contains(rule.left);
        let (added, result) = unite(&mut self.sets.first[rule.left], tokens, adds_empty);
        self.record(id, rule.left, Reason::First(0), (added, adds_empty), (result, has_empty))
    }

    fn follow(&mut self, id: RuleId) -> Result<(), Stopped> {
        let rule = &self.grammar.rules[id];
        for (index, symbol) in rule.right.iter().enumerate() {
            let &Symbol::Nonterminal(owner) = symbol else { continue };
            let (rest, mut tokens) = (&rule.right[index + 1..], self.grammar.terminal_set());
            self.steps.spend(rest.iter().take_while(|&&it| self.sets.is_nullable(it)).count())?;
            let vanishes = self.sets.add_first(rest, &mut tokens);
            let inherited = vanishes.then(|| (Reason::Follow, self.sets.follow[rule.left].clone()));
            for (reason, tokens) in
                [(Reason::First(index + 1), tokens)].into_iter().chain(inherited)
            {
                let (added, result) = unite(&mut self.sets.follow[owner], tokens, false);
                self.record(id, owner, reason, (added, false), (result, false))?;
            }
        }
        Ok(())
    }

    /// Keeps an addition, unless it adds nothing.
    fn record(
        &mut self,
        rule: RuleId,
        owner: Nonterminal,
        reason: Reason,
        (added, adds_empty): (Vec<Terminal>, bool),
        (result, has_empty): (Vec<Terminal>, bool),
    ) -> Result<(), Stopped> {
        if adds_empty || !added.is_empty() {
            self.steps.spend(ADDITION_COST + MEMBER_COST * (added.len() + result.len()))?;
            let round = self.round;
            self.additions.push(Addition {
                round,
                rule,
                owner,
                reason,
                added,
                adds_empty,
                result,
                has_empty,
            });
        }
        Ok(())
    }
}

/// Adds `tokens` to `set`. Gives the new ones, and the whole set if it has changed.
fn unite(
    set: &mut BitSet<Terminal>,
    mut tokens: BitSet<Terminal>,
    gains_empty: bool,
) -> (Vec<Terminal>, Vec<Terminal>) {
    tokens.subtract(set);
    let has_changed = set.union_with(&tokens) || gains_empty;
    (tokens.iter().collect(), if has_changed { set.iter().collect() } else { Vec::new() })
}
