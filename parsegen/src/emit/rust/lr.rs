//! Prints the engine of an LR parser: its tables, and the step that its loop repeats.

use common::choice::Style;
use common::code::Code;
use common::{driver, paste};

use super::{Engine, Printer, direct};
use crate::grammar::Rule;
use crate::lr;
use crate::whole_plan::{Graph, Plan};

driver! {
    struct Tables = "drivers/lr_tables.rs" { no_lookahead, arrays }
}

/// The most blocks that `--style auto` accepts. With actions that build a tree, rustc takes about ten
/// seconds over so many, and over a minute over 1,800.
const MOST_BLOCKS: usize = 700;

impl Printer<'_> {
    pub(super) fn bottom_up(&self, tables: &lr::Tables) -> Engine {
        let (grammar, style) = (self.grammar, self.settings.style);
        let plan = Plan::new(grammar, tables, style, |rule| self.is_silent(rule));
        let graph = plan.direct.as_ref().map(|direct| Graph::new(grammar, tables, direct));
        let graph =
            graph.filter(|graph| style == Style::Direct || graph.blocks.len() <= MOST_BLOCKS);
        let step = match graph {
            Some(graph) => direct::print(&graph, &plan.tables, self),
            None => self.lookup(),
        };
        let mut functions = Code::new();
        functions.open(self.engine_signature("run", ""));
        functions.line("let (mut yy_state, mut yy_depth, mut yy_lookahead) = yy.resume();");
        functions.line("let (mut yy_next, mut yy_target) = (yy_state, yy_state);");
        functions.open("'step: loop {").append(&step).close("}");
        functions.line("yy.reject((yy_state, yy_depth, yy_lookahead), yy_source)").close("}");

        let of_rules = |number: fn(&Rule) -> usize| -> Vec<i64> {
            grammar.rules.iter().map(|rule| number(rule) as i64).collect()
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
        let no_lookahead = plan.tables.no_lookahead.to_string().into();
        let mut driver = paste!("drivers/lr.rs");
        driver.append(&Tables { no_lookahead, arrays }.fill());
        Engine { name: "BottomUp", driver, functions }
    }

    fn lookup(&self) -> Code {
        let mut code = Code::new();
        code.open("if yy_lookahead == yy_parser::UNREAD && yy_parser::reads(yy_state) {");
        code.line("yy_lookahead = yy.read(yy_state, yy_depth, yy_source)?;").close("}");
        code.open("match yy_parser::action(yy_state, yy_lookahead) {");
        code.open("yy_parser::Action::Shift(yy_target) => {");
        code.line("yy_depth = yy.push(yy_state, yy_depth)?;");
        code.line("yy.shift(<Self as yy_parser::Grammar>::push_value);");
        code.line("(yy_state, yy_lookahead) = (yy_target, yy_parser::UNREAD);").close("}");
        code.open(
            "yy_parser::Action::Reduce { rule: yy_rule, left: yy_left, length: yy_length } => {",
        );
        code.line("yy_depth = if yy_length == 0 { yy.push_empty(yy_state, yy_depth)? } else { yy_depth + 1 - yy_length };");
        code.append(&self.match_on_rule("yy_lookahead"));
        code.line("yy_state = yy_parser::goto(yy.below(yy_depth), yy_left);").close("}");
        code.line("yy_parser::Action::Accept => return yy_parser::Ok(()),");
        code.line("yy_parser::Action::Error => break,").close("}");
        code
    }
}
