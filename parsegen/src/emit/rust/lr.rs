//! Prints the engine of an LR parser: its tables, and the function `run`.
//!
//! `run` lets the driver look up actions until one is a reduction. A `match` on the rule then runs
//! its action, or enters the [direct](super::direct) code.

use common::code::Code;
use common::{driver, paste};

use super::direct::Direct;
use super::{COSTS, Engine, Printer};
use crate::emit::items::Items;
use crate::grammar::{Rule, Start};
use crate::lr::{self, LrState};
use crate::plan::Plan;

/// Where this engine keeps its lookahead.
pub(super) const LOOKAHEAD: &str = "yy_at.lookahead";

driver! {
    struct Driver = "drivers/lr.rs" { repair }
    struct Tables = "drivers/lr_tables.rs" { states, no_lookahead, arrays }
}

impl Printer<'_> {
    pub(super) fn bottom_up(&self, tables: &lr::Tables) -> Engine {
        let style = (self.settings.style, &COSTS);
        let plan = Plan::new(self.grammar, tables, style, |rule| self.is_silent(rule));
        let items = Items::new(self.grammar, &tables.automaton);

        let mut functions = Code::new();
        // Inlined, the loop would share its registers with the caller, and is slower.
        functions.line("#[inline(never)]");
        functions.open(self.engine_signature("run", "")).line("let mut yy_at = yy.resume();");
        functions.open("'table: loop {");
        if plan.code.blocks.is_empty() {
            functions.line("let yy_rule = yy.next_rule(&mut yy_at, yy_source)?;");
            functions.append(&self.match_on_rule(LOOKAHEAD));
            functions.line("yy.reduce(&mut yy_at, yy_rule)?;");
        } else {
            functions.append(&Direct::print(self, &plan, &items));
        }
        functions.close("}").close("}");

        let mut driver = paste!("../../repair/drivers/trial.rs");
        driver.append(&Driver { repair: driver::sample_if(self.settings.repairs) }.fill());
        driver.append(&self.bottom_up_tables(&plan, &items));
        let first = &tables.automaton.states[LrState::START];
        let after_selector = |start: Start| first.successor(start.selector?);
        let beginnings = self
            .grammar
            .starts()
            .map(|it| after_selector(it).unwrap_or(LrState::START).index())
            .collect();
        Engine { name: "BottomUp", beginnings, driver, functions }
    }

    fn bottom_up_tables(&self, plan: &Plan, items: &Items) -> Code {
        let of_rules = |number: fn(&Rule) -> usize| -> Vec<i64> {
            self.grammar.rules.iter().map(|rule| number(rule) as i64).collect()
        };
        let mut arrays = Code::new();
        arrays
            .rust_array("ACTION_BASES", &plan.tables.action_bases)
            .rust_array("DEFAULT_RULES", &plan.tables.default_rules)
            .rust_array("GOTO_BASES", &plan.tables.goto_bases)
            .rust_array("DEFAULT_GOTOS", &plan.tables.default_gotos)
            .rust_array("ENTRIES", &plan.tables.entries)
            .rust_array("COLUMNS", &plan.tables.columns)
            .rust_array("RULE_LEFTS", &of_rules(|rule| rule.left.index()))
            .rust_array("RULE_LENGTHS", &of_rules(|rule| rule.right.len()));
        let mut states = Code::new();
        items.listing().lines().for_each(|line| _ = states.line(format!("// {line}")));
        Tables { states, no_lookahead: plan.tables.no_lookahead.to_string().into(), arrays }.fill()
    }
}
