//! Prints the engine of an LR parser: its tables, and the step that its loop repeats.

use common::choice::Style;
use common::code::Code;
use common::driver::Holes;

use super::direct;
use super::rules::{Owner, Rules};
use super::tokens::Tokens;
use crate::grammar::{Grammar, Rule};
use crate::lr;
use crate::whole_plan::{Graph, Plan};

/// The most blocks that `--style auto` accepts. With actions that build a tree, rustc takes about ten
/// seconds over so many, and over a minute over 1,800.
const MOST_BLOCKS: usize = 700;

pub(super) fn engine(
    (grammar, tables): (&Grammar, &lr::Tables),
    style: Style,
    tokens: &Tokens,
    rules: &Rules,
    holes: &mut Holes,
) -> Code {
    let plan = Plan::new(grammar, tables, style, |rule| rules.is_silent(rule));
    let graph = plan.direct.as_ref().map(|direct| Graph::new(grammar, tables, direct));
    let graph = graph.filter(|graph| style == Style::Direct || graph.blocks.len() <= MOST_BLOCKS);
    let step = match graph {
        Some(graph) => direct::print(&graph, &plan.tables, tokens, rules),
        None => {
            let lookup = include_str!("drivers/lr_lookup.rs");
            holes.set("reduce", rules.match_on_rule(Owner::Function)).fill(lookup)
        }
    };
    let of_rules = |number: fn(&Rule) -> usize| -> Vec<i64> {
        grammar.rules.iter().map(|rule| number(rule) as i64).collect()
    };
    let mut tables = Code::new();
    tables
        .rust_array("YY_ACTION_BASES", &plan.tables.action_bases)
        .rust_array("YY_DEFAULT_RULES", &plan.tables.default_rules)
        .rust_array("YY_GOTO_BASES", &plan.tables.goto_bases)
        .rust_array("YY_DEFAULT_GOTOS", &plan.tables.default_gotos)
        .rust_array("YY_ENTRIES", &plan.tables.entries)
        .rust_array("YY_COLUMNS", &plan.tables.columns)
        .rust_array("YY_RULE_LEFTS", &of_rules(|rule| rule.left.index()))
        .rust_array("YY_RULE_LENGTHS", &of_rules(|rule| rule.right.len()));
    holes.set("no_lookahead", plan.tables.no_lookahead.to_string());
    holes.set("tables", tables).set("step", step);
    holes.fill(include_str!("drivers/lr.rs"))
}
