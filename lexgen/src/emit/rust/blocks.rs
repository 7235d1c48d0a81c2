//! The plan's blocks as Rust: each is a `match` on the next byte.
//!
//! The code stands in `drivers/quick.rs`, and uses its variables and labels.
//!
//! The actions of most rules only name a token. Among such rules, a table can choose where others
//! need a branch, and branches are what a token costs. So keywords and punctuation leave as
//! `Found::Constant`, for a `match` of constants that rustc turns into a table.

use std::collections::BTreeSet;

use common::code::Code;
use common::driver;
use rustc_hash::FxHashMap;

use super::nesting::{self, Jumps, Piece};
use super::{runs, tables};
use crate::plan::{ActionClass, Blanks, Block, BlockId, Cut, Jump, Plan};
use crate::regex::ByteSet;
use crate::spec::{RuleId, Spec};

/// rustc tests ranges one after another. With more than these, bytes are listed one by one, of
/// which it makes a jump table.
const MOST_RANGES: usize = 4;
/// From this number on, the edges of a block that end in constant tokens share one arm and a table.
const FEWEST_CONSTANTS: usize = 4;

driver! {
    struct Quick = "drivers/quick.rs" { blocks, inlining }
}

/// The function `match_quickly`, and the items that it uses.
pub(super) fn print(spec: &Spec, plan: &Plan) -> Code {
    let entries = Vec::from_iter(BTreeSet::from_iter(plan.entries.iter().flatten().copied()));
    let pieces = nesting::arrange(&jumps(plan), &entries);
    let (code, tables) = (Code::new(), Code::new());
    let mut printer = Printer { spec, plan, code, tables, routes: FxHashMap::default() };
    printer.sequence(&pieces, |printer| {
        let arms = entries.iter().map(|&entry| (plan.blocks[entry].state.index(), entry));
        printer.choose("state", arms.collect(), plan.entries.contains(&None));
    });
    // Beside blocks, the table loop would make `next` too large for rustc to inline into its caller.
    let inlining = if entries.is_empty() { "#[inline(always)]" } else { "#[inline(never)]" };
    let mut code = Quick { blocks: printer.code, inlining: inlining.into() }.fill();
    code.append(&printer.tables).append(&runs::definitions(plan));
    code
}

/// A final block is no more than a result, which is written wherever a jump to it would be.
fn jumps(plan: &Plan) -> Jumps {
    let target = |&(_, jump): &(ByteSet, Jump)| match jump {
        Jump::Block(target) if !plan.blocks[target].is_final => Some(target),
        _ => None,
    };
    plan.blocks.iter().map(|block| block.edges.iter().filter_map(target).collect()).collect()
}

/// How the code at hand gets to a block.
#[derive(Clone, Copy)]
enum Route<'a> {
    /// By writing this piece here, or by leaving the labelled braces before it.
    Forwards(&'a Piece),
    /// By going round this loop.
    Round(&'a Piece),
}

struct Printer<'a> {
    spec: &'a Spec,
    plan: &'a Plan,
    code: Code,
    tables: Code,
    routes: FxHashMap<BlockId, Route<'a>>,
}

impl<'a> Printer<'a> {
    /// Writes `pieces`, after the code of `enter`, which goes to one of them.
    fn sequence(&mut self, pieces: &'a [Piece], enter: impl FnOnce(&mut Self)) {
        for piece in pieces {
            for &entry in &piece.entries {
                if !matches!(self.routes.get(&entry), Some(Route::Round(_))) {
                    self.routes.insert(entry, Route::Forwards(piece));
                }
            }
        }
        let labelled = || pieces.iter().filter(|piece| !piece.in_place);
        let labels: Vec<String> =
            labelled().rev().map(|piece| format!("'to_{}: {{", piece.entries[0])).collect();
        for line in labels.chunks(6) {
            self.code.line(line.join(" "));
        }
        enter(self);
        for piece in labelled() {
            self.code.line(format!("}} // 'to_{}", piece.entries[0]));
            self.piece(piece);
        }
    }

    /// Goes to the block that `arms` has for the value of `variable`. If there `are_others`, they
    /// go to the table loop.
    fn choose(&mut self, variable: &str, arms: Vec<(usize, BlockId)>, are_others: bool) {
        if let (&[(_, only)], false) = (&arms[..], are_others) {
            return self.enter(only);
        }
        self.code.open(format!("match {variable} {{"));
        for (index, &(value, block)) in arms.iter().enumerate() {
            let is_last = index + 1 == arms.len() && !are_others;
            self.code.open(if is_last { "_ => {".to_owned() } else { format!("{value} => {{") });
            self.enter(block);
            self.code.close("}");
        }
        if are_others {
            self.code.line("_ => break 'blocks,");
        }
        self.code.close("}");
    }

    /// Goes to an entry from the top of a sequence.
    fn enter(&mut self, entry: BlockId) {
        match self.routes[&entry] {
            Route::Round(_) => self.block(entry),
            Route::Forwards(_) => self.jump(entry),
        }
    }

    fn jump(&mut self, target: BlockId) {
        let route = self.routes[&target];
        let (Route::Forwards(piece) | Route::Round(piece)) = route;
        if piece.entries.len() > 1 {
            self.code.line(format!("block = {target};"));
        }
        let jump = match route {
            Route::Forwards(piece) if piece.in_place => return self.piece(piece),
            Route::Forwards(_) => "break 'to",
            Route::Round(_) => "continue 'loop",
        };
        self.code.line(format!("{jump}_{};", piece.entries[0]));
    }

    fn piece(&mut self, piece: &'a Piece) {
        if piece.body.is_empty() {
            return self.block(piece.entries[0]);
        }
        self.routes.extend(piece.entries.iter().map(|&entry| (entry, Route::Round(piece))));
        self.code.open(format!("'loop_{}: loop {{", piece.entries[0]));
        let arms = piece.entries.iter().map(|&entry| (entry.index(), entry)).collect();
        self.sequence(&piece.body, |printer| printer.choose("block", arms, false));
        self.code.close("}");
    }

    fn block(&mut self, id: BlockId) {
        let block = &self.plan.blocks[id];
        self.code.line(format!("// State {}", block.state));
        if let Some(Blanks::Run(blanks)) = block.blanks {
            self.code.line(format!("at = {};\nstart = at;", runs::call(blanks)));
        }
        if let Some(run) = block.run {
            self.code.line(format!("at = {};", runs::call(run)));
        }
        if let Some(lookup) = block.shortcut {
            self.code.line(format!("state = {};", tables::look_up(lookup, "start..at")));
            self.code.line("if state != DEAD { break 'blocks; }");
        }
        self.code.line("let Some(&byte) = input.get(at) else { break 'token };");
        self.code.open("match byte {");
        let mut edges = block.edges.clone();
        let range_count: usize = edges.iter().map(|(bytes, _)| bytes.ranges().count()).sum();
        let pattern = if range_count <= MOST_RANGES { runs::ranges } else { runs::listed };
        if let Some(bytes) = self.take_constants(id, &mut edges) {
            let rule = format!("Found::Constant(RULE_AFTER_{id}[byte as usize] as usize)");
            self.code.open(format!("{} => {{", pattern(bytes))).line(found(&rule, "at + 1"));
            self.code.close("}");
        }
        for (bytes, jump) in edges {
            // Bytes beyond ASCII are rare, and would make a jump table twice as large.
            let is_rare = bytes.iter().all(|byte| !byte.is_ascii());
            self.code.open(format!(
                "{} => {{",
                if is_rare { runs::ranges(bytes) } else { pattern(bytes) }
            ));
            self.edge(block, jump);
            self.code.close("}");
        }
        self.code.line(format!("_ => {},", self.stop(block))).close("}");
    }

    /// Replaces the `edges` that end in constant tokens by a table, if they are enough. Gives their
    /// bytes.
    fn take_constants(&mut self, id: BlockId, edges: &mut Vec<(ByteSet, Jump)>) -> Option<ByteSet> {
        let Plan { blocks, endings, .. } = self.plan;
        let constant = |jump| match jump {
            Jump::Block(target) if blocks[target].is_final => {
                blocks[target].accepts.filter(|&rule| endings[rule].is_just(ActionClass::Constant))
            }
            _ => None,
        };
        if edges.iter().filter(|&&(_, jump)| constant(jump).is_some()).count() < FEWEST_CONSTANTS {
            return None;
        }
        let (mut all, mut rules) = (ByteSet::EMPTY, vec![0; 256]);
        for (bytes, jump) in edges.extract_if(.., |&mut (_, jump)| constant(jump).is_some()) {
            let number = constant(jump).map_or(0, RuleId::number) as i64;
            bytes.iter().for_each(|byte| rules[usize::from(byte)] = number);
            all = all | bytes;
        }
        self.tables.line("").rust_array(&format!("RULE_AFTER_{id}"), &rules);
        Some(all)
    }

    fn edge(&mut self, from: &Block, jump: Jump) {
        let Jump::Block(id) = jump else {
            self.code.line(format!("state = {};\nbreak 'blocks;", from.state));
            return;
        };
        let target = &self.plan.blocks[id];
        if let (Some(rule), None) = (from.accepts, target.accepts) {
            self.code.line(format!("(rule, end) = ({}, at);", rule.number()));
        }
        self.code.line("at += 1;");
        if target.is_final {
            self.code.line(self.stop(target));
        } else {
            self.jump(id);
        }
    }

    /// What the scanner does when it can go no further than `block`.
    fn stop(&self, block: &Block) -> String {
        let Some(rule) = block.accepts else { return "break 'run".to_owned() };
        let (ending, number) = (&self.plan.endings[rule], rule.number());
        let general = format!("{{ (rule, end) = ({number}, at); break 'run }}");
        let end = match ending.cut {
            _ if self.spec.rules[rule].span.is_none() => return "break 'token".to_owned(),
            Cut::AtEnd => "at".to_owned(),
            Cut::BeforeEnd(len) => format!("at - {len}"),
            _ => return general,
        };
        let Some(keywords) = ending.keywords else {
            return match ending.action {
                ActionClass::Empty => format!("{{ start = {end}; continue 'token }}"),
                _ => found(&format!("Found::Rule({number})"), &end),
            };
        };
        let lookup = tables::look_up(keywords.lookup, "start..at");
        if keywords.have_context {
            general
        } else if !keywords.are_constant {
            found(&format!("Found::Rule({lookup})"), &end)
        } else if ending.action == ActionClass::Constant {
            found(&format!("Found::Constant({lookup})"), &end)
        } else {
            let arms = format!("{number} => Found::Rule({number}), rule => Found::Constant(rule)");
            found(&format!("match {lookup} {{ {arms} }}"), &end)
        }
    }
}

fn found(what: &str, end: &str) -> String {
    format!("return matcher.found({what}, condition, base + start..base + {end})")
}
