//! The two ways to a match.

use common::choice::Style;
use common::code::Code;
use common::driver::Holes;

use super::states::States;
use super::{direct, tables};
use crate::dfa::{Automata, Dfa, LinePosition, Split};
use crate::plan::Plan;
use crate::spec::Spec;

/// Direct code with more states and edges than these takes rustc over ten seconds to optimise.
const LARGEST_DIRECT: usize = 2000;

pub(super) fn fill(holes: &mut Holes, spec: &Spec, automata: &Automata) {
    let plan = Plan::new(spec, automata);
    holes.set("first_state", first_state(spec, &plan.dfa));
    holes.set("hosts", hosts(&plan));
    holes.set("careful_until", if spec.uses.reject { "usize::MAX" } else { "0" });
    holes
        .set("last_rule", spec.rules.iter().filter(|rule| rule.span.is_some()).count().to_string());
    splits(holes, automata);

    let direct = (spec.options.style != Style::Table && !spec.uses.reject)
        .then(|| States::new(spec, automata, &plan))
        .filter(|states| spec.options.style == Style::Direct || states.size() <= LARGEST_DIRECT);
    let (states, mut parts) = match direct {
        Some(states) => direct::print(&states),
        None => (holes.fill(include_str!("drivers/table_loop.rs")), Code::new()),
    };
    holes.set("states", states);

    let has_variable_split =
        automata.splits.iter().any(|split| matches!(split, Split::Variable(_)));
    let has_captures = automata.captures.iter().any(Option::is_some);
    let drivers = [
        (true, include_str!("drivers/quick.rs")),
        (true, include_str!("drivers/careful.rs")),
        (!spec.uses.reject, include_str!("drivers/longest.rs")),
        (spec.uses.reject, include_str!("drivers/reject.rs")),
        (has_variable_split, include_str!("drivers/context.rs")),
        (has_captures, include_str!("drivers/captures.rs")),
        (has_variable_split || has_captures, include_str!("drivers/automaton.rs")),
        (true, include_str!("drivers/packed.rs")),
    ];
    holes.set("contexts", if has_variable_split { "Vec<Context>" } else { "()" });
    holes
        .set("rejected", if spec.uses.reject { "if self.memo.rejected { continue; }" } else { "" });
    for (_, driver) in drivers.into_iter().filter(|&(is_needed, _)| is_needed) {
        parts.line("").append(&holes.fill(driver));
    }
    parts.line("").append(&tables::print(spec, automata, &plan));
    holes.set("matching", parts);
}

fn first_state(spec: &Spec, dfa: &Dfa) -> String {
    let starts = |position| {
        let states = spec.conditions.ids().map(|id| dfa.start(id, position).to_string());
        format!("[{}][self.condition as usize]", states.collect::<Vec<_>>().join(", "))
    };
    let (inside, at_start) = (starts(LinePosition::Inside), starts(LinePosition::Start));
    if inside == at_start {
        return inside;
    }
    format!("if self.starts_line(offset) {{ {at_start} }} else {{ {inside} }}")
}

/// The arms that take trailing context off a match of `len` bytes.
fn splits(holes: &mut Holes, automata: &Automata) {
    let (mut quick, mut careful) = (Code::new(), Code::new());
    for (rule, split) in automata.splits.entries() {
        let number = rule.number();
        match split {
            Split::Whole => {}
            Split::FixedTail(tail) => {
                quick.line(format!("{number} => len - {tail},"));
                careful.line(format!("{number} => len - {tail},"));
            }
            Split::FixedHead(head) => {
                quick.line(format!(
                    "{number} if len <= {head} + SHORT => {head},\n{number} => break 'token,"
                ));
                careful.line(format!("{number} => {head},"));
            }
            Split::Variable(_) => {
                let automata = format!("&HEAD_{number}, &TAIL_{number}");
                quick.line(format!(
                    "{number} if len <= SHORT => short_head_len({automata}, &input[start..end]),"
                ));
                quick.line(format!("{number} => break 'token,"));
                careful.line(format!("{number} => self.head_len({automata}, rule, from..end),"));
            }
        }
    }
    holes.set("quick_splits", quick).set("careful_splits", careful);
}

/// The arms that look a match up among the keywords.
fn hosts(plan: &Plan) -> Code {
    let mut code = Code::new();
    for host in plan.keywords.iter().map(|table| table.host.number()) {
        code.line(format!("{host} => keyword_or_{host}(input, span),"));
    }
    code
}
