//! The small automata that look into a match: for trailing context and for captures.
//!
//! All lie in the one array `yymx_parts`, so a single pair of macros runs them, and a state's number
//! is unique among them. The array opens with the dead state's row.

use common::code::Code;
use common::driver;
use rustc_hash::FxHashMap;

use super::tables::by_rule;
use super::{Scanner, actions};
use crate::dfa::{Dfa, DfaState, Split};

driver! {
    struct PartTables = "drivers/features/parts.h" { arrays }
}

pub(super) fn print(scanner: &Scanner<'_>) -> Code {
    let mut parts = Parts { cells: vec![0; 257], known: FxHashMap::default() };
    let mut arrays = splits(scanner, &mut parts);
    arrays.append(&captures(scanner, &mut parts));
    if arrays.is_empty() {
        return arrays;
    }
    arrays.c_array("yymx_parts", &parts.cells);
    PartTables { arrays }.fill()
}

/// What the first cell of a state's row holds.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
enum Value {
    Accepts,
    Index,
}

struct Parts<'a> {
    cells: Vec<i64>,
    known: FxHashMap<(&'a Dfa, Value), i64>,
}

impl<'a> Parts<'a> {
    /// Where `dfa` starts in the array.
    fn add(&mut self, dfa: &'a Dfa, value: Value) -> i64 {
        let cells = &mut self.cells;
        *self.known.entry((dfa, value)).or_insert_with(|| {
            let start = cells.len();
            let row = |state: DfaState| match state.index() {
                0 => 0,
                index => (start + 257 + (index - 1) * (dfa.classes.len() + 1)) as i64,
            };
            cells.push(row(dfa.starts[0]));
            cells.extend((0..=u8::MAX).map(|byte| dfa.classes.of(byte).index() as i64));
            for state in dfa.live_states() {
                cells.push(match value {
                    Value::Accepts => dfa.accepted(state).is_some().into(),
                    Value::Index => state.index() as i64,
                });
                cells.extend(dfa.row(state).iter().map(|&target| row(target)));
            }
            start as i64
        })
    }
}

fn splits<'a>(scanner: &Scanner<'a>, parts: &mut Parts<'a>) -> Code {
    let automata = scanner.automata;
    let variable = |rule| match &automata.splits[rule] {
        Split::Variable(split) => Some(&**split),
        _ => None,
    };
    let mut add = |dfa: Option<&'a Dfa>| dfa.map_or(0, |dfa| parts.add(dfa, Value::Accepts));
    let heads = by_rule(scanner, |rule| add(variable(rule).map(|split| &split.head)));
    let tails = by_rule(scanner, |rule| add(variable(rule).map(|split| &split.reversed_tail)));
    let mut code = Code::new();
    if heads.iter().any(|&part| part != 0) {
        code.c_array("yymx_rule_heads", &heads).c_array("yymx_rule_tails", &tails);
    }
    code
}

/// The rows of all finders, end to end. A mark is the number, from 1, of its cell in `yymx_ends`,
/// which has the captures in the order of [`actions::capture_names`].
fn captures<'a>(scanner: &Scanner<'a>, parts: &mut Parts<'a>) -> Code {
    let (spec, finders) = (scanner.spec, &scanner.automata.captures);
    let names = actions::capture_names(spec);
    let (mut next_rows, mut first_marks, mut mark_lists) = (Vec::new(), Vec::new(), vec![0]);
    let forwards = by_rule(scanner, |id| {
        let (rule, first) = (&spec.rules[id], next_rows.len());
        let Some(finder) = &finders[id] else { return 0 };
        let place = |name| names[rule.action].iter().position(|it| it == name).unwrap_or(0);
        let places: Vec<_> = rule.pattern.captures.iter().map(|it| place(&it.name)).collect();
        for step in finder.forward.iter().flatten() {
            next_rows.push((first + step.next * finder.backward.len()) as i64);
            first_marks.push(if step.marks.is_empty() { 0 } else { mark_lists.len() as i64 });
            if !step.marks.is_empty() {
                let slots = step.marks.iter().map(|mark| mark.slot());
                mark_lists.extend(slots.map(|slot| (2 * places[slot / 2] + slot % 2 + 1) as i64));
                mark_lists.push(0);
            }
        }
        first as i64
    });
    let backwards = by_rule(scanner, |rule| {
        finders[rule].as_ref().map_or(0, |finder| parts.add(&finder.backward, Value::Index))
    });

    let mut code = Code::new();
    if !next_rows.is_empty() {
        code.c_array("yymx_rule_backwards", &backwards).c_array("yymx_rule_forwards", &forwards);
        code.c_array("yymx_capture_rows", &next_rows)
            .c_array("yymx_capture_first_marks", &first_marks);
        code.c_array("yymx_capture_marks", &mark_lists);
    }
    code
}
