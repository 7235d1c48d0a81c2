//! The static data of a scanner: its automata, its words and its capture finders.

use common::code::{Code, IntType};
use common::driver;

use super::actions::Captures;
use super::{code, interface, runs};
use crate::dfa::{Automata, CaptureFinder, Dfa, Split};
use crate::plan::{Cut, Lookup, Plan, WordTable, WordTableId};
use crate::spec::{RuleId, Spec};

driver! {
    struct Rules = "drivers/rules.rs" {
        unit_type, last_rule, has_anchors, rejects, starts, runs, hosts, cuts, contexts, tables,
    }
}

pub(super) fn print(spec: &Spec, automata: &Automata, plan: &Plan) -> Code {
    let mut tables = packed(spec, plan);
    for (id, table) in plan.word_tables.entries() {
        word_table(&mut tables, id, table);
    }
    let [mut runs, mut hosts, mut cuts, mut contexts] = std::array::from_fn(|_| Code::new());
    for run in plan.runs_of_table_loop() {
        runs.line(format!("{} => {},", run.index() + 1, runs::call(run)));
    }
    for (rule, ending) in plan.endings.entries() {
        let number = rule.number();
        if let Some(keywords) = ending.keywords {
            hosts.line(format!("{number} => {},", look_up(keywords.lookup, "span")));
        }
        if let Some(end) = token_end(rule, ending.cut) {
            cuts.line(format!("{number} => {end},"));
        }
        if let Split::Variable(split) = &automata.splits[rule] {
            contexts.line(format!("{number} => Some([&HEAD_{number}, &TAIL_{number}]),"));
            automaton(&mut tables, &format!("HEAD_{number}"), &split.head);
            automaton(&mut tables, &format!("TAIL_{number}"), &split.reversed_tail);
        }
        if let Some(finder) = &automata.captures[rule] {
            capture_finder(&mut tables, spec, rule, finder);
        }
    }
    let starts = plan.dfa.starts.chunks(2).map(|pair| [pair[0].index(), pair[1].index()]);
    let rules = Rules {
        unit_type: interface::unit_type(&spec.options),
        last_rule: code(spec.rules.iter().filter(|rule| rule.span.is_some()).count()),
        has_anchors: code(spec.has_line_start_rules()),
        rejects: code(spec.uses.reject),
        starts: format!("{:?}", Vec::from_iter(starts)).into(),
        runs,
        hosts,
        cuts,
        contexts,
        tables,
    };
    rules.fill()
}

/// An expression that looks up the `span` of `input`.
pub(super) fn look_up(Lookup { table, row }: Lookup, span: &str) -> String {
    format!("WORDS_{table}.look_up({row}, input, {span})")
}

/// An expression for the end of the token in `span`, unless that is the end of the match.
fn token_end(rule: RuleId, cut: Cut) -> Option<String> {
    let belongs = |bytes| format!("|byte| matches!(byte, {})", runs::ranges(bytes));
    Some(match cut {
        Cut::AtEnd => return None,
        Cut::BeforeEnd(len) => format!("Some(span.end - {len})"),
        Cut::AfterStart(len) => format!("Some(span.start + {len})"),
        Cut::AfterLastNotIn(bytes) => format!("Some(trim_end(input, span, {}))", belongs(bytes)),
        Cut::AtFirstNotIn(bytes) => {
            format!("Some(narrow_run(&input[..span.end], span.start, {}))", belongs(bytes))
        }
        Cut::Searched => {
            format!("search_short([&HEAD_{0}, &TAIL_{0}], input, span)", rule.number())
        }
    })
}

fn packed(spec: &Spec, plan: &Plan) -> Code {
    let Plan { dfa, packed, .. } = plan;
    let mut code = Code::new();
    code.rust_array("CLASS_OF", &packed.class_of);
    code.rust_array("MODEL_OF", &packed.model_of).rust_array("MODELS", &packed.models);
    code.rust_array("BASE_OF", &packed.differences.bases);
    code.rust_array("CLASSES", &packed.differences.columns);
    code.rust_array("TARGETS", &packed.differences.values);
    code.rust_array("RULE_OF", &packed.rule_of).rust_array("RUN_OF", &plan.run_numbers());
    let list = |rules: &Vec<RuleId>| {
        format!("&{:?}", rules.iter().map(|rule| rule.number()).collect::<Vec<_>>())
    };
    code.open("static ALL_RULES_OF: &[&[u32]] = &[");
    code.list(dfa.accepts.iter().filter(|_| spec.uses.reject).map(list)).close("];");
    code
}

/// A value of the type in `drivers/runtime/words.rs`.
fn word_table(code: &mut Code, id: WordTableId, table: &WordTable) {
    let WordTable { folds, key_len, hash, slots, keys, rows, otherwise } = table;
    let by_slot = |row: &Vec<usize>| -> Vec<i64> {
        slots.iter().map(|slot| slot.map_or(*otherwise, |index| row[index]) as i64).collect()
    };
    let numbers: Vec<i64> = rows.iter().flat_map(by_slot).collect();
    let hexadecimal = |numbers: &[u64]| {
        format!("[{}]", numbers.iter().map(|it| format!("{it:#X}")).collect::<Vec<_>>().join(", "))
    };
    let key = |slot: &Option<usize>| {
        slot.map_or_else(|| format!("[0; {key_len}]"), |index| hexadecimal(&keys[index]))
    };
    let [displacement, number] =
        [&hash.displacements, &numbers].map(|it| IntType::holding(it).rust());
    code.open(format!(
        "\nconst WORDS_{id}: WordTable<{key_len}, {displacement}, {number}> = WordTable {{"
    ));
    code.line(format!("case_bit: {},", if *folds { "0x20" } else { "0" }));
    code.line(format!("multipliers: &{},", hexadecimal(&hash.multipliers)));
    code.line(format!("slot_bits: {},\nbucket_bits: {},", hash.slot_bits, hash.bucket_bits));
    code.open("displacements: &[").list(&hash.displacements).close("],");
    code.open("keys: &[").list(slots.iter().map(key)).close("],");
    code.open("numbers: &[").list(&numbers).close("],");
    code.line(format!("otherwise: {otherwise},")).close("};");
}

/// A value of the type in `drivers/runtime/parts.rs`.
fn automaton(code: &mut Code, name: &str, dfa: &Dfa) {
    code.open(format!("\nstatic {name}: Automaton = Automaton {{"));
    code.line(format!("start: {},\nwidth: {},", dfa.starts[0], dfa.classes.len()));
    code.open("classes: &[").list((0..=u8::MAX).map(|byte| dfa.classes.of(byte))).close("],");
    code.open("targets: &[").list(&dfa.transitions).close("],");
    code.open("accepts: &[").list(dfa.accepts.iter().map(|rules| !rules.is_empty())).close("],");
    code.close("};");
}

fn capture_finder(code: &mut Code, spec: &Spec, rule: RuleId, finder: &CaptureFinder) {
    let number = rule.number();
    let action = spec.rules[rule].action;
    let siblings: Vec<RuleId> =
        spec.rules.ids().filter(|&id| spec.rules[id].action == action).collect();
    let captures = Captures::of(spec, &siblings);
    automaton(code, &format!("BACKWARD_{number}"), &finder.backward);
    code.open(format!("\nstatic CAPTURES_{number}: CaptureFinder = CaptureFinder {{"));
    code.line(format!("rule: {number},\nbackward: &BACKWARD_{number},")).open("forward: &[");
    code.list(finder.forward.iter().flatten().map(|step| {
        let slots: Vec<usize> =
            step.marks.iter().map(|&mark| captures.slot(spec, rule, mark)).collect();
        format!("({}, &{slots:?})", step.next)
    }));
    code.close("],").close("};");
}
