//! How an LL(1) parser is to be written down: every decision, and no target syntax.
//!
//! The parser is a program, with an [`Instruction`] for each step. The table style interprets it, from [`Arrays`]. Recursive
//! descent prints each [`Procedure`] as a function. Both behave alike, in every detail below.
//!
//! ```text
//! sum: NUMBER rest         0 Predict($accept)   3 Call(sum)      6 Match(NUMBER)    9 Match('+')
//! rest: '+' NUMBER rest    1 Predict(sum)       4 Match($end)    7 Call(rest)      10 Match(NUMBER)
//!     | %empty             2 Predict(rest)      5 Accept         8 Reduce(1)       11 Repeat(rest)
//!                                                                                  12 Reduce(3)
//! ```
//!
//! # Values
//!
//! The value stack is the one that an LR parser would have: a slot for each finished symbol of
//! each unfinished rule. So actions run in the same order and address the stack in the same way. A
//! mid-rule action leaves a slot, and `$0` and `$-n` reach into the slots of the enclosing rules.
//!
//! A second stack has a *frame* for each unfinished [`Instruction::Call`]: the position of the call, and
//! the *base*, which is the height that the value stack had then. The limit on depth applies to
//! each stack. A loop adds no frame and holds a bounded number of slots, so lists may be endless.
//!
//! # Expected tokens
//!
//! [`Choice::default`] may choose an empty rule on a wrong token. To lose nothing by that, the
//! parser notes each nonterminal for which it read a token and chose a nullable rule, until the
//! next match. Expected are FIRST of those, and what a walk from the failed position finds: a
//! `Match` gives its token and ends it; a `Call`, `Repeat` or `Predict` gives FIRST, and ends it
//! unless nullable; at the end of a rule it goes on after the call of the next frame.
//!
//! # Recovery
//!
//! Counting, reporting and discarding tokens are yacc's: an error within three matches of the last
//! is not reported, and with no match in between the lookahead is discarded, or at the end of the
//! input the parse fails. Then [`Plan::recoveries`] tells, for the failed position, where to go on.
//! If it names no place, the slots above the base are discarded, the frame is popped, and its call
//! is the failed position; without a frame the parse fails. From the place, the parser runs as if
//! `error` stood before the lookahead, and is sure to match it.
//!
//! `YYERROR` in a final action pops the rule's slots and fails at the `Predict` of its left side.
//! In a mid-rule action it fails at that `Act`.

use common::choice::{Language, Style};
use common::index::IdVec;
use common::{index_type, packing};

use super::Costs;
use super::loops::Loops;
use crate::grammar::{Grammar, Nonterminal, Origin, RuleId, Symbol, Terminal};
use crate::ll1::Table;
use crate::sets::Sets;

index_type! {
    /// A place in [`Plan::steps`]. The parse begins at the start of a rule of `$accept`.
    pub(crate) struct Position;
}

impl Position {
    /// Where the [`Instruction::Predict`] of a nonterminal is.
    pub(crate) fn entry(nonterminal: Nonterminal) -> Self {
        Self::new(nonterminal.index())
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Instruction {
    /// Go to the start of the rule that the nonterminal's [`Choice`] gives, or fail.
    Predict(Nonterminal),
    /// Push the lookahead's value and consume it, or fail if it is another token.
    Match(Terminal),
    /// Push a frame, and go to the nonterminal's entry.
    Call(Nonterminal),
    /// Run the action of this empty mid-rule rule, and push its value.
    Act(RuleId),
    /// Run the action, and replace the rule's slots by its value. If earlier rounds of a loop left
    /// slots between the base and that value, remove them; the location then begins where the
    /// first round began. Pop the frame, and go on after its call.
    Reduce(RuleId),
    /// The last symbol of a rule that has nothing to do after it. Of the slots above the base only
    /// the top [`Plan::kept_slots`] are still needed. Go to the entry, in the same frame.
    Repeat(Nonterminal),
    Accept,
}

#[derive(Clone, Debug)]
pub(crate) struct Plan {
    /// A `Predict` for each nonterminal; then, rule by rule, a step for each symbol and a last one.
    pub(crate) steps: IdVec<Position, Instruction>,
    pub(crate) recoveries: IdVec<Position, Option<Recovery>>,
    /// The first step of each rule.
    pub(crate) starts: IdVec<RuleId, Position>,
    pub(crate) choices: IdVec<Nonterminal, Choice>,
    /// How many slots a `Repeat` of a nonterminal must keep: all that `$0` and `$-n` can reach from
    /// within it, and at least one, where an empty rule finds its location.
    pub(crate) kept_slots: IdVec<Nonterminal, usize>,
    /// They cover every nonterminal but `$accept` and the mid-rule actions.
    pub(crate) procedures: Vec<Procedure>,
}

/// How a nonterminal chooses its rule. Without `cases` it reads no token.
#[derive(Clone, Debug)]
pub(crate) struct Choice {
    /// In the order of the rules. Never an empty list of tokens, and never the default rule.
    pub(crate) cases: Vec<(RuleId, Vec<Terminal>)>,
    /// The rule for all other tokens: the only rule, or the nullable one. A nonterminal that can
    /// begin with `error` and has a choice has none, so that it notices the error itself.
    pub(crate) default: Option<RuleId>,
}

/// Where to go on after a failure: the nearest earlier place of the rule, or else its entry, at
/// which `error` can come next.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Recovery {
    pub(crate) resume: Position,
    /// The slots to discard first: one for each symbol that is given up.
    pub(crate) discarded: usize,
}

/// One function of a recursive-descent parser.
#[derive(Clone, Debug)]
pub(crate) struct Procedure {
    /// In ascending order. Several share a function if they `Repeat` each other, as in
    /// `list: item more`, `more: ',' list | %empty`. A `Call` may enter at any of them.
    pub(crate) nonterminals: Vec<Nonterminal>,
    /// Whether a rule of theirs ends in `Repeat`.
    pub(crate) loops: bool,
}

impl Plan {
    /// `table` must have no left recursion.
    pub(crate) fn new(grammar: &Grammar, sets: &Sets, table: &Table, language: Language) -> Self {
        let loops = Loops::new(grammar, language);
        let opens_with_error = |symbol: Symbol| match symbol {
            Symbol::Terminal(token) => token == Terminal::ERROR,
            Symbol::Nonterminal(inner) => sets.first[inner].contains(Terminal::ERROR),
        };
        let restart = |left: Nonterminal| {
            (left != Nonterminal::ACCEPT && opens_with_error(left.into()))
                .then_some(Recovery { resume: Position::entry(left), discarded: 0 })
        };
        let mut steps: IdVec<Position, _> =
            grammar.nonterminals.ids().map(Instruction::Predict).collect();
        let mut recoveries: IdVec<Position, _> = grammar.nonterminals.ids().map(restart).collect();
        let mut starts = IdVec::new();
        for (id, rule) in grammar.rules.entries() {
            starts.push(steps.next_id());
            let mut recovery = restart(rule.left);
            for (index, step) in rule_steps(grammar, &loops, id).into_iter().enumerate() {
                let here = steps.push(step);
                let restarts = index == 0 && recovery.is_some();
                if !restarts && rule.right.get(index).is_some_and(|&next| opens_with_error(next)) {
                    recovery = Some(Recovery { resume: here, discarded: 0 });
                }
                recoveries.push(recovery);
                recovery.iter_mut().for_each(|recovery| recovery.discarded += 1);
            }
        }
        let choices = grammar.nonterminals.ids().map(|left| choice(grammar, sets, table, left));
        Self {
            steps,
            recoveries,
            starts,
            choices: choices.collect(),
            procedures: loops.procedures(grammar),
            kept_slots: loops.reach.into_iter().map(|reach| reach.max(1)).collect(),
        }
    }

    /// Whether the parser is written as recursive descent, and not as a loop over [`Arrays`]. A
    /// function cannot stop in the middle to wait for a token, so one that `is_pushed` is not.
    pub(crate) fn descends(&self, (style, costs): (Style, &Costs), is_pushed: bool) -> bool {
        match style {
            Style::Direct => !is_pushed,
            Style::Table => false,
            _ => !is_pushed && self.steps.len() <= costs.most_descent_steps,
        }
    }

    /// The steps of one rule.
    pub(crate) fn body(
        &self,
        rule: RuleId,
    ) -> impl Iterator<Item = (Position, Instruction)> + Clone {
        let end = self.starts.get(RuleId::new(rule.index() + 1)).copied();
        let positions = self.starts[rule].index()..end.unwrap_or(self.steps.next_id()).index();
        positions.map(Position::new).map(|position| (position, self.steps[position]))
    }
}

fn rule_steps(grammar: &Grammar, loops: &Loops, rule: RuleId) -> Vec<Instruction> {
    let step = |&symbol: &Symbol| match symbol {
        Symbol::Terminal(token) => Instruction::Match(token),
        Symbol::Nonterminal(inner) => match grammar.nonterminals[inner].origin {
            Origin::Midrule => Instruction::Act(grammar.rules_of(inner)[0]),
            Origin::Named => Instruction::Call(inner),
        },
    };
    let mut steps: Vec<Instruction> = grammar.rules[rule].right.iter().map(step).collect();
    match loops.repeats[rule] {
        Some(target) => {
            *steps.last_mut().expect("it ends in its target") = Instruction::Repeat(target)
        }
        None if grammar.accepts(rule) => steps.push(Instruction::Accept),
        None => steps.push(Instruction::Reduce(rule)),
    }
    steps
}

fn choice(grammar: &Grammar, sets: &Sets, table: &Table, left: Nonterminal) -> Choice {
    let nullable = |&rule: &RuleId| sets.all_nullable(&grammar.rules[rule].right);
    let default = match grammar.rules_of(left) {
        &[only] => Some(only),
        _ if sets.first[left].contains(Terminal::ERROR) => None,
        rules => rules.iter().copied().find(nullable),
    };
    let mut cells = table.rows[left].clone();
    cells.retain(|&(_, rule)| Some(rule) != default);
    cells.sort_by_key(|&(_, rule)| rule);
    let case = |cells: &[(Terminal, RuleId)]| (cells[0].1, cells.iter().map(|it| it.0).collect());
    Choice { cases: cells.chunk_by(|one, next| one.1 == next.1).map(case).collect(), default }
}

/// A [`Plan`] as arrays of numbers, ready to print. Position 0 is never gone to, and means "none".
#[derive(Clone, Debug)]
pub(crate) struct Arrays {
    /// For each position, the kind of its step, numbered from 0 in the order of [`Instruction`].
    pub(crate) operations: Vec<i64>,
    /// For each position, the index of the step's nonterminal, terminal or rule.
    pub(crate) operands: Vec<i64>,
    /// For each position, [`Recovery::resume`].
    pub(crate) resumes: Vec<i64>,
    /// For each position, [`Recovery::discarded`].
    pub(crate) discards: Vec<i64>,
    /// The start of the rule for each case: a row for each nonterminal, a column for each terminal.
    pub(crate) cases: packing::Packed,
    /// For each nonterminal, 1 if it has cases, and so reads a token.
    pub(crate) reads: Vec<i64>,
    /// For each nonterminal, the start of its default rule.
    pub(crate) defaults: Vec<i64>,
    /// For each nonterminal, the start of its first nullable rule.
    pub(crate) empty_rules: Vec<i64>,
    pub(crate) kept_slots: Vec<i64>,
    /// FIRST of each nonterminal, in `terminals.div_ceil(8)` bytes, the lowest bit first.
    pub(crate) first: Vec<i64>,
}

impl Arrays {
    pub(crate) fn new(grammar: &Grammar, sets: &Sets, plan: &Plan) -> Self {
        let start = |rule: RuleId| plan.starts[rule].index() as i64;
        let encode = |step: &Instruction| match *step {
            Instruction::Predict(nonterminal) => (0, nonterminal.index() as i64),
            Instruction::Match(token) => (1, token.index() as i64),
            Instruction::Call(nonterminal) => (2, nonterminal.index() as i64),
            Instruction::Act(rule) => (3, rule.index() as i64),
            Instruction::Reduce(rule) => (4, rule.index() as i64),
            Instruction::Repeat(nonterminal) => (5, nonterminal.index() as i64),
            Instruction::Accept => (6, 0),
        };
        let recovery = |recovery: &Option<Recovery>| {
            recovery.map_or((0, 0), |it| (it.resume.index() as i64, it.discarded as i64))
        };
        let row = |choice: &Choice| {
            let mut row = packing::Row::new();
            for (rule, tokens) in &choice.cases {
                row.extend(tokens.iter().map(|token| (token.index(), start(*rule))));
            }
            row.sort_unstable();
            row
        };
        let empty_rule = |left| {
            let nullable = |rule: &&RuleId| sets.all_nullable(&grammar.rules[**rule].right);
            grammar.rules_of(left).iter().find(nullable).map_or(0, |&rule| start(rule))
        };
        let width = grammar.terminals.len().div_ceil(8);
        let mut first = vec![0; width * grammar.nonterminals.len()];
        for (bytes, set) in first.chunks_mut(width).zip(&sets.first) {
            set.iter().for_each(|token| bytes[token.index() / 8] |= 1 << (token.index() % 8));
        }
        let (operations, operands) = plan.steps.iter().map(encode).unzip();
        let (resumes, discards) = plan.recoveries.iter().map(recovery).unzip();
        let rows: Vec<_> = plan.choices.iter().map(row).collect();
        Self {
            operations,
            operands,
            resumes,
            discards,
            cases: packing::pack(&rows, grammar.terminals.len()),
            reads: rows.iter().map(|row| i64::from(!row.is_empty())).collect(),
            defaults: plan.choices.iter().map(|it| it.default.map_or(0, start)).collect(),
            empty_rules: grammar.nonterminals.ids().map(empty_rule).collect(),
            kept_slots: plan.kept_slots.iter().map(|&count| count as i64).collect(),
            first,
        }
    }
}
