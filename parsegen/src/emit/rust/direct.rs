//! The direct style of an LR parser: the code of each block of the [`Graph`].
//!
//! A block's code follows a labelled block around all earlier ones, so `break` jumps forwards to it.
//! To jump back, the code leaves a number in `next`, for the `match` at the head.
//!
//! ```text
//! 'to_56: { 'to_55: {
//!     match next { 0 | 55 => break 'to_55, .. }
//! } // 'to_55
//!     .. break 'to_56
//! } // 'to_56
//!     .. next = 55; continue 'step
//! ```

use std::collections::{BTreeMap, BTreeSet};

use common::code::Code;
use common::escape;

use super::pattern;
use crate::grammar::{Grammar, RuleId, Terminal};
use crate::lr::LrState;
use crate::whole_plan::{Block, Case, Direct, DispatchId, Exit, Graph, JumpId, Tables, Target};

/// rustc recurses on nested blocks, and overflows its stack at about twice as many. So each section
/// of so many has a head of its own, and a jump between sections goes round the loop.
const SECTION: usize = 400;

const GO_BY_STATE: &str = "yy_next = yy_state; continue 'step";

/// The body of the loop in `drivers/lr.rs`.
pub(super) fn print(graph: &Graph, packed: &Tables, rules: &super::Printer) -> Code {
    let Graph { grammar, direct, .. } = *graph;
    let mut printer =
        Printer { grammar, graph, direct, packed, rules, place: 0, entrances: BTreeMap::new() };
    for (state, &id) in direct.states.entries() {
        printer.entrances.entry(graph.entry(id)).or_default().insert(state.index());
    }
    let shifted = graph.shifted();
    let mut bodies = Vec::new();
    for (place, &block) in graph.blocks.iter().enumerate() {
        printer.place = place;
        let body = match block {
            Block::Test(id) => printer.test(id),
            Block::Shift(id) => printer.shift(&rules.push_value(&shifted[&block]), id),
            Block::Reduce(rule) => printer.reduce(rule),
            Block::Jump(id) => printer.jump(id),
            Block::Accept => "return yy_parser::Ok(())".to_owned().into(),
            Block::Error => "break 'step".to_owned().into(),
        };
        bodies.push((block, body));
    }
    let mut code = Code::new();
    bodies.chunks(SECTION).for_each(|blocks| printer.section(blocks, &mut code));
    code.line("break;");
    code
}

struct Printer<'a> {
    grammar: &'a Grammar,
    graph: &'a Graph<'a>,
    direct: &'a Direct,
    packed: &'a Tables,
    rules: &'a super::Printer<'a>,
    /// The place in the graph of the block that is being printed.
    place: usize,
    /// The values of `next` that lead to each block: states, and perhaps its own number.
    entrances: BTreeMap<Block, BTreeSet<usize>>,
}

impl Printer<'_> {
    fn section(&self, blocks: &[(Block, Code)], code: &mut Code) {
        code.open("'section: {");
        for row in blocks.rchunks(8) {
            let labels =
                row.iter().rev().map(|&(block, _)| format!("'to_{}: {{", self.number(block)));
            code.line(labels.collect::<Vec<_>>().join(" "));
        }
        code.open("match yy_next {");
        for &(block, _) in blocks {
            if let Some(numbers) = self.entrances.get(&block) {
                let numbers = pattern(&Vec::from_iter(numbers));
                code.line(format!("{numbers} => break 'to_{},", self.number(block)));
            }
        }
        code.line("_ => break 'section,").close("}");
        for (block, body) in blocks {
            code.open(format!("}} // 'to_{}", self.number(*block))).append(body).dedent();
        }
        code.close("}");
    }

    fn test(&mut self, id: DispatchId) -> Code {
        let mut code = Code::new();
        code.open("if yy_lookahead == yy_parser::UNREAD {");
        code.line("yy_lookahead = yy.read(yy_state, yy_depth, yy_source)?;").close("}");
        code.open("match yy_lookahead {");
        for case in &self.graph.exits[&id] {
            code.line(self.case(case));
        }
        code.close("}");
        code
    }

    fn case(&mut self, case: &Case<Exit>) -> String {
        let target = match case.outcome.target {
            None => String::new(),
            Some(Target::Known(state)) => format!("yy_target = {state}; "),
            Some(Target::InRowOf(state)) => {
                let base = self.packed.action_bases[state.index()];
                format!("yy_target = yy_parser::entry({base} + yy_lookahead); ")
            }
        };
        let statements = target + &self.go(case.outcome.block);
        if case.keys.is_empty() {
            return format!("_ => {{ {statements} }}");
        }
        let name = |&key| self.grammar.name(Terminal::new(key));
        let names = escape::comment(&case.keys.iter().map(name).collect::<Vec<_>>().join(" "));
        format!("{} => {{ {statements} }} // {names}", pattern(&case.keys))
    }

    fn shift(&mut self, shift_value: &str, id: Option<DispatchId>) -> Code {
        let mut code = Code::new();
        code.line("yy_depth = yy.push(yy_state, yy_depth)?;")
            .line(format!("yy.shift({shift_value});"));
        code.line("(yy_state, yy_lookahead) = (yy_target, yy_parser::UNREAD);");
        code.line(id.map_or_else(|| GO_BY_STATE.into(), |id| self.go(self.graph.entry(id))));
        code
    }

    fn reduce(&mut self, id: RuleId) -> Code {
        let rule = &self.grammar.rules[id];
        let mut code = Code::from(format!("// {}", escape::comment(&self.grammar.rule_text(id))));
        match rule.right.len() {
            0 => drop(code.line("yy_depth = yy.push_empty(yy_state, yy_depth)?;")),
            1 => {}
            length => drop(code.line(format!("yy_depth -= {};", length - 1))),
        }
        code.append(&self.rules.reduction(id, "yy_lookahead"));
        // Only a state that was kept though unreachable reduces with nowhere to go.
        code.line(self.go(self.direct.gotos[rule.left].map_or(Block::Error, Block::Jump)));
        code
    }

    fn jump(&mut self, id: JumpId) -> Code {
        let jump = &self.direct.jumps[id];
        if jump.cases.is_empty() {
            return self.enter(jump.default).into();
        }
        let cases = jump.cases.iter().map(|(belows, target)| (pattern(belows), *target));
        let cases = cases.chain([("_".into(), jump.default)]);
        let mut code = Code::new();
        if self.graph.branches(id) {
            code.open("match yy.below(yy_depth) {");
            for (belows, target) in cases {
                code.line(format!("{belows} => {{ {} }}", self.enter(target)));
            }
            code.close("}");
        } else {
            code.open("yy_state = match yy.below(yy_depth) {");
            for (belows, target) in cases {
                code.line(format!("{belows} => {target},"));
            }
            code.close("};").line(GO_BY_STATE);
        }
        code
    }

    fn enter(&mut self, state: LrState) -> String {
        format!("yy_state = {state}; {}", self.go(self.graph.entry(self.direct.states[state])))
    }

    /// The statements that lead to `block`.
    fn go(&mut self, block: Block) -> String {
        let number = self.number(block);
        let place = number - self.direct.states.len();
        match block {
            Block::Error => "break 'step".into(),
            _ if place > self.place && place / SECTION == self.place / SECTION => {
                format!("break 'to_{number}")
            }
            _ => {
                self.entrances.entry(block).or_default().insert(number);
                format!("yy_next = {number}; continue 'step")
            }
        }
    }

    /// Blocks are numbered after the states.
    fn number(&self, block: Block) -> usize {
        self.direct.states.len() + self.graph.blocks.get_index_of(&block).unwrap_or_default()
    }
}
