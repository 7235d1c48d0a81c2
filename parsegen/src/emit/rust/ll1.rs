//! Prints the engine of an LL(1) parser: the tables of a pushdown automaton, and recursive descent
//! before it if the plan has procedures.

use common::choice::Language;
use common::code::Code;
use common::{driver, escape, paste};

use super::{COSTS, Engine, Printer, descent};
use crate::ll1::Table;
use crate::plan::top_down::{Arrays, Instruction, Plan};
use crate::sets::Sets;

/// Where this engine keeps its lookahead.
pub(super) const LOOKAHEAD: &str = "yy.engine.lookahead";

driver! {
    struct Tables = "drivers/ll1_tables.rs" { steps, expansions, arrays }
}

impl Printer<'_> {
    pub(super) fn top_down(&self, sets: &Sets, table: &Table) -> Engine {
        let plan = Plan::new(self.grammar, sets, table, Language::Rust);
        // A push parser leaves recursive descent when it first waits for a token.
        let descends = plan.descends((self.settings.style, &COSTS), false);
        let mut functions = Code::new();
        functions.open(self.engine_signature("run", ""));
        if descends {
            functions.open("if yy.begin() {");
            functions
                .line(format!("return Self::descend({});", self.engine_arguments()))
                .close("}");
        }
        functions.open("yy.follow_steps(yy_source, |yy, yy_source, yy_rule| {");
        functions.append(&self.match_on_rule(LOOKAHEAD)).line("yy_parser::Ok(())");
        functions.close("})").close("}");
        if descends {
            functions.append(&descent::print(self, sets, &plan));
        }
        let mut driver = paste!("drivers/ll1.rs");
        driver.append(&self.top_down_tables(sets, &plan));
        let beginnings =
            self.grammar.starts().map(|it| descent::beginning(&plan, it).index()).collect();
        Engine { name: "TopDown", beginnings, driver, functions }
    }

    fn top_down_tables(&self, sets: &Sets, plan: &Plan) -> Code {
        let numbers = Arrays::new(self.grammar, sets, plan);
        let (mut steps, mut arrays, mut expansions) = (Code::new(), Code::new(), Code::new());
        steps.list(plan.steps.iter().map(|&step| spell(step)));
        for (name, values) in [
            ("READS", &numbers.reads),
            ("DEFAULTS", &numbers.defaults),
            ("CASE_BASES", &numbers.cases.bases),
            ("CASE_COLUMNS", &numbers.cases.columns),
            ("CASES", &numbers.cases.values),
            ("KEPT_SLOTS", &numbers.kept_slots),
            ("RESUMES", &numbers.resumes),
            ("DISCARDS", &numbers.discards),
            ("EMPTY_RULES", &numbers.empty_rules),
            ("FIRST_SETS", &numbers.first),
        ] {
            arrays.rust_array(name, values);
        }
        for (rule, start) in
            plan.starts.entries().skip(self.grammar.starts().len()).filter(|_| self.settings.trace)
        {
            let text = escape::rust_string(&self.grammar.rule_text(rule));
            expansions.line(format!("({start}, {text}),"));
        }
        Tables { steps, expansions, arrays }.fill()
    }
}

fn spell(step: Instruction) -> String {
    match step {
        Instruction::Predict(nonterminal) => format!("Predict({nonterminal})"),
        Instruction::Match(terminal) => format!("Match({terminal})"),
        Instruction::Call(nonterminal) => format!("Call({nonterminal})"),
        Instruction::Act(rule) => format!("Act({rule})"),
        Instruction::Reduce(rule) => format!("Reduce({rule})"),
        Instruction::Repeat(nonterminal) => format!("Repeat({nonterminal})"),
        Instruction::Accept => "Accept".into(),
    }
}
