//! The static data of a scanner: its automata, its keywords and its capture finders.

use common::code::Code;
use common::driver::Holes;

use super::actions::Captures;
use crate::dfa::{Automata, CaptureFinder, Dfa, DfaState, Split};
use crate::plan::{KeywordTable, PackedDfa, Plan};
use crate::spec::{RuleId, Spec};

pub(super) fn print(spec: &Spec, automata: &Automata, plan: &Plan) -> Code {
    let mut code = Code::new();
    rules(&mut code, spec, &plan.dfa);
    for table in &plan.keywords {
        code.line("").append(&keywords(table));
    }
    for (rule, split) in automata.splits.entries() {
        if let Split::Variable(split) = split {
            automaton(&mut code, &format!("HEAD_{}", rule.number()), &split.head);
            automaton(&mut code, &format!("TAIL_{}", rule.number()), &split.reversed_tail);
        }
    }
    for (rule, finder) in automata.captures.entries() {
        if let Some(finder) = finder {
            capture_finder(&mut code, spec, rule, finder);
        }
    }
    code
}

fn winners(dfa: &Dfa) -> Vec<i64> {
    let number = |state: DfaState| dfa.accepted(state).map_or(0, RuleId::number) as i64;
    dfa.accepts.ids().map(number).collect()
}

/// The tables that `drivers/packed.rs` reads.
fn rules(code: &mut Code, spec: &Spec, dfa: &Dfa) {
    let packed = PackedDfa::new(dfa);
    code.rust_array("CLASS_OF", &packed.class_of);
    code.rust_array("MODEL_OF", &packed.model_of).rust_array("MODELS", &packed.models);
    code.rust_array("BASE_OF", &packed.differences.bases);
    code.rust_array("CLASSES", &packed.differences.columns);
    code.rust_array("TARGETS", &packed.differences.values);
    code.rust_array("RULE_OF", &winners(dfa));
    if spec.uses.reject {
        let list = |rules: &Vec<RuleId>| {
            format!("&{:?}", rules.iter().map(|rule| rule.number()).collect::<Vec<_>>())
        };
        code.open("static ALL_RULES_OF: &[&[u32]] = &[")
            .list(dfa.accepts.iter().map(list))
            .close("];");
    }
}

fn keywords(table: &KeywordTable) -> Code {
    let hash = &table.hash;
    let mut holes = Holes::new();
    holes.set("host", table.host.number().to_string()).set("words", table.words.to_string());
    holes.set("case_bit", if table.folds { "0x20" } else { "0" });
    holes.set("slots", table.slots.len().to_string());
    let products = hash.multipliers.iter().enumerate().map(|(index, multiplier)| match index {
        0 => format!("key[0].wrapping_mul({multiplier:#X})"),
        _ => format!(".wrapping_add(key[{index}].wrapping_mul({multiplier:#X}))"),
    });
    let mut slot = Code::new();
    slot.line(format!("let hash = {};", products.collect::<Vec<_>>().join("\n    ")));
    slot.line(format!("let slot = (hash >> {}) as usize;", 64 - hash.bucket_bits - hash.slot_bits));
    if hash.bucket_bits > 0 {
        slot.line(format!("let slot = slot ^ DISPLACEMENTS[slot >> {}] as usize;", hash.slot_bits));
        slot.rust_array("DISPLACEMENTS", &hash.displacements);
    }
    let mut keys = Code::new();
    keys.list(table.slots.iter().map(|slot| match slot {
        None => format!("[0; {}]", table.words),
        Some(keyword) => {
            let words: Vec<String> = keyword.key.iter().map(|word| format!("{word:#X}")).collect();
            format!("[{}]", words.join(", "))
        }
    }));
    let rule_of = table.slots.iter().map(|slot| slot.as_ref().map_or(table.host, |it| it.rule));
    let mut rules = Code::new();
    rules.rust_array("RULES", &rule_of.map(|rule| rule.number() as i64).collect::<Vec<_>>());
    holes.set("slot", slot).set("keys", keys).set("rules", rules);
    holes.fill(include_str!("drivers/keywords.rs"))
}

/// A value of the type in `drivers/automaton.rs`.
fn automaton(code: &mut Code, name: &str, dfa: &Dfa) {
    code.open(format!("static {name}: Automaton = Automaton {{"));
    code.line(format!("start: {},\nwidth: {},", dfa.starts[0], dfa.classes.len()));
    code.open("classes: &[").list((0..=u8::MAX).map(|byte| dfa.classes.of(byte))).close("],");
    code.open("targets: &[").list(&dfa.transitions).close("],");
    code.open("accepts: &[")
        .list(winners(dfa).iter().map(|&rule| rule != 0))
        .close("],")
        .close("};");
}

fn capture_finder(code: &mut Code, spec: &Spec, rule: RuleId, finder: &CaptureFinder) {
    let number = rule.number();
    let action = spec.rules[rule].action;
    let siblings: Vec<RuleId> =
        spec.rules.ids().filter(|&id| spec.rules[id].action == action).collect();
    let captures = Captures::of(spec, &siblings);
    automaton(code, &format!("BACKWARD_{number}"), &finder.backward);
    code.open(format!("static CAPTURES_{number}: CaptureFinder = CaptureFinder {{"));
    code.line(format!("backward: &BACKWARD_{number},")).open("forward: &[");
    code.list(finder.forward.iter().flatten().map(|step| {
        let slots: Vec<usize> =
            step.marks.iter().map(|&mark| captures.slot(spec, rule, mark)).collect();
        format!("({}, &{slots:?})", step.next)
    }));
    code.close("],").close("};");
}
