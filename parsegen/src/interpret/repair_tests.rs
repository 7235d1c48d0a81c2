//! Holds repair against a search that tries every sequence of edits on the machine.

use common::cancel::Cancel;
use common::source::Source;
use fastrand::Rng;

use super::stack::Stack;
use super::{AtFault, DefaultingTable, ErrorRules, Halt, Machine, Mode, Repair, Table};
use super::{named_tokens, repairs, run};
use crate::grammar::samples::{listing, random_grammars};
use crate::grammar::{Grammar, Terminal};
use crate::lr::{self, TableOptions};
use crate::repair::captions::CaptionTable;
use crate::repair::drivers::{Change, TOKENS_AFTER_REPAIR};
use crate::repair::guide::guide;
use crate::sets::{Sets, cycles};
use crate::settings::Settings;

/// The slow search goes this far.
const MOST_EDITS: usize = 3;

/// How many tokens are left where the parser stops, of which the end is one.
fn left_over(machine: &mut Machine, stack: Stack, input: &[Terminal]) -> usize {
    let mut position = 0;
    let attempt = machine.try_tokens(stack, input.iter().copied(), |step| position = step.position);
    if attempt.halt == Some(Halt::Accepted) { 0 } else { input.len() - position }
}

/// The least that is left over after a repair of at most so many `edits`, if there is one.
fn best(machine: &mut Machine, stack: Stack, input: &[Terminal], edits: usize) -> Option<usize> {
    let left = left_over(machine, stack, input);
    if left == 0 || input.len() - left >= TOKENS_AFTER_REPAIR {
        return Some(left);
    }
    let mut outcomes = Vec::new();
    for kept in (0..=input.len() - left).filter(|_| edits > 0) {
        let stack = machine.try_tokens(stack, input[..kept].iter().copied(), |_| {}).stack;
        if input[kept] != Terminal::END {
            outcomes.push(best(machine, stack, &input[kept + 1..], edits - 1));
        }
        for token in machine.expected(stack).into_iter().filter(|&it| it != Terminal::END) {
            let stack = machine.try_tokens(stack, [token], |_| {}).stack;
            outcomes.push(best(machine, stack, &input[kept..], edits - 1));
        }
    }
    outcomes.into_iter().flatten().min()
}

/// `input` after `repair`. Earlier ones have moved its place by `offset`.
fn edited(input: &[Terminal], offset: isize, repair: &Repair) -> Vec<Terminal> {
    let start = repair.position.saturating_add_signed(offset);
    let passed = repair.steps.iter().filter(|step| !matches!(step.change, Change::Insert(_)));
    let read = repair.steps.iter().filter(|step| step.change != Change::Delete);
    let read: Vec<Terminal> = read.map(|step| step.terminal).collect();
    [&input[..start], &read, &input[start + passed.count()..]].concat()
}

/// Checks the repairs of `text`, and tells how many the slow search could confirm.
fn check(grammar: &Grammar, tables: &lr::Tables, text: String) -> usize {
    let context = format!("{text:?} with\n{}", listing(grammar));
    let tokens = named_tokens(grammar, &Source::new("", text), AtFault::GoOn);
    let guide = guide(grammar, &tables.automaton, &Settings::default(), |_| true);
    let captions = CaptionTable::bottom_up(grammar, &Sets::new(grammar), &tables.automaton);
    let table = DefaultingTable::new(grammar, tables);
    let repairs = repairs(&table, (&guide, &captions), &tokens, &Cancel::default());
    let goes_on = repairs.iter().all(|repair| repair.goes_on);
    assert!(goes_on || !tables.conflicts.is_empty(), "{context}");

    let (mut machine, start) = Machine::at_start(grammar, Table::BottomUp(tables));
    let mut input: Vec<Terminal> = tokens.iter().map(|token| token.terminal).collect();
    let mut confirmed = 0;
    for repair in repairs.iter().filter(|repair| repair.goes_on) {
        let offset = input.len() as isize - tokens.len() as isize;
        let (before, rest) = input.split_at(repair.position.saturating_add_signed(offset));
        assert_eq!(left_over(&mut machine, start, &input), rest.len(), "{context}");
        let stack = machine.try_tokens(start, before.iter().copied(), |_| {}).stack;
        let cheapest = (1..=MOST_EDITS)
            .find_map(|edits| Some((edits, best(&mut machine, stack, rest, edits)?)));
        let edits = repair.steps.iter().filter(|step| step.change != Change::Keep).count();
        input = edited(&input, offset, repair);
        let ours = (edits, left_over(&mut machine, start, &input));
        assert_eq!(ours, cheapest.unwrap_or(ours), "{context}");
        confirmed += usize::from(cheapest.is_some());
    }
    assert_eq!(left_over(&mut machine, start, &input) == 0, goes_on, "{context}");

    let error_rules = Some(ErrorRules::BottomUp { tables, corrects_lookahead: true });
    let mode = Mode { keeps_steps: true, error_rules, repairs: &repairs, ..Mode::default() };
    let run = run(grammar, Table::BottomUp(tables), tokens, &mode);
    assert_eq!(run.tree(grammar, None).is_some(), goes_on, "{context}");
    confirmed
}

#[test]
fn a_repair_is_cheapest_and_reads_furthest_and_the_repaired_input_parses() {
    let (mut random, mut confirmed) = (Rng::with_seed(0), 0);
    for grammar in random_grammars(300) {
        let sets = Sets::new(&grammar);
        let tables = lr::tables(&grammar, &sets, &TableOptions::default()).unwrap();
        // The machine takes long to see that it goes round.
        let hides_recursion = !tables.conflicts.is_empty() && !sets.nullable.is_empty();
        if !cycles(&grammar, &sets).is_empty() || hides_recursion {
            continue;
        }
        for _ in 0..12 {
            let text = (0..random.usize(..10)).map(|_| ["a ", "b ", "c "][random.usize(..3)]);
            confirmed += check(&grammar, &tables, text.collect());
        }
    }
    assert!(confirmed > 500, "{confirmed}");
}
