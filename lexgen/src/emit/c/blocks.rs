//! The plan's blocks as C: a label for each, and one for each rule that they match.
//!
//! The code stands in `drivers/core/yylex.c`, and uses its variables and labels. A block first steps
//! over the byte that led to it. A NUL may be the end of the buffer, and is left to the careful matcher.

use std::collections::{BTreeMap, BTreeSet};

use common::code::Code;
use common::escape;

use super::byte_tests::{ByteTests, character};
use super::{Scanner, tables, when, words};
use crate::plan::{ActionClass, Block, BlockId, Cut, Jump, RunId, has_preprocessed_actions};
use crate::regex::ByteSet;
use crate::spec::{ActionId, RuleId};

/// A block with more edges than this gets a `switch`.
const MOST_TESTS: usize = 3;
const LENGTH: &str = "(size_t) (yy_cp - yy_bp)";

/// The code, and the actions that it jumps to.
pub(super) fn print(scanner: &Scanner<'_>, tests: &mut ByteTests) -> (Code, BTreeSet<ActionId>) {
    let mut printer = Printer {
        scanner,
        code: Code::new(),
        tests,
        matched: BTreeSet::new(),
        may_enter_actions: !has_preprocessed_actions(scanner.spec),
        entered: BTreeSet::new(),
    };
    let entries = printer.entries();
    for (id, block) in scanner.plan.blocks.entries().filter(|(id, _)| !entries.contains(id)) {
        printer.block(id, block);
    }
    for rule in std::mem::take(&mut printer.matched) {
        printer.rule(rule);
    }
    (printer.code, printer.entered)
}

struct Printer<'a> {
    scanner: &'a Scanner<'a>,
    code: Code,
    tests: &'a mut ByteTests,
    /// The rules whose labels the blocks jump to.
    matched: BTreeSet<RuleId>,
    may_enter_actions: bool,
    entered: BTreeSet<ActionId>,
}

impl Printer<'_> {
    /// The first byte of a token, in each start condition. Gives the blocks that it has printed.
    fn entries(&mut self) -> BTreeSet<BlockId> {
        let Scanner { spec, plan, .. } = self.scanner;
        let mut cases: BTreeMap<Option<BlockId>, Vec<String>> = BTreeMap::new();
        for (entry, &block) in tables::by_entry(spec, &plan.entries).enumerate() {
            cases.entry(block).or_default().push(format!("case {entry}:"));
        }
        let is_one = cases.len() == 1;
        self.code.append(&when(!is_one, "switch (YYMX_DFA_ENTRY) {".into()));
        for (index, (block, cases)) in cases.iter().enumerate() {
            if !is_one {
                self.code.line(if index == 0 { "default:".to_owned() } else { cases.join(" ") });
            }
            self.code.indent();
            match block {
                Some(block) => self.entry(&plan.blocks[*block]),
                None => drop(self.code.line("goto yymx_start_in_tables;")),
            }
            self.code.dedent();
        }
        self.code.append(&when(!is_one, "}".into()));
        cases.into_keys().flatten().collect()
    }

    /// Most tokens of most languages follow a space or open with a letter. A processor predicts
    /// a test for each of those better, and sooner, than the jump of a `switch`.
    fn entry(&mut self, block: &Block) {
        if block.blanks.is_some() {
            let has_anchors = self.scanner.spec.has_line_start_rules();
            self.code.open("if (YYMX_MAY_SKIP && yymx_c == ' ') {");
            self.code.append(&when(has_anchors, "YY_AT_BOL() = 0;".into()));
            self.code.line("yymx_c = YYMX_BYTE(yy_bp = ++yy_cp);").close("}");
        }
        let letters: ByteSet = (b'a'..=b'z').collect();
        let words = block.edges.iter().find(|(bytes, _)| (*bytes & letters).len() > 20);
        self.tests(block, words.as_slice().iter().copied());
        self.switch(block, "goto yymx_careful;");
    }

    fn block(&mut self, id: BlockId, block: &Block) {
        self.matched.extend(block.accepts);
        let otherwise = match block.accepts {
            Some(rule) => format!("goto yymx_rule_{};", rule.number()),
            None => "goto yymx_back_up;".to_owned(),
        };
        self.code.open(format!("yymx_block_{id}: /* state {} */", block.state));
        if block.is_final {
            self.code.line("++yy_cp;").line(otherwise).dedent();
            return;
        }
        self.advance(block.run);
        if let Some(lookup) = block.shortcut {
            let state = words::call(lookup, "yy_bp", LENGTH);
            self.code.line(format!("yymx_dfa_state = (unsigned) {state};"));
            self.code.line("if (yymx_dfa_state) goto yymx_tables;");
        }
        if let Some(rule) = block.accepts.filter(|_| block.marks) {
            self.code.line(format!("yy_act = {};\nyymx_mark = yy_cp;", rule.number()));
        }
        if block.edges.len() > MOST_TESTS {
            self.switch(block, &otherwise);
        } else {
            self.tests(block, &block.edges);
            // The blocks that back up share one such test, which spares the compiler's time.
            if block.accepts.is_some() {
                self.code.line("if (YYMX_SELDOM(!yymx_c)) goto yymx_careful;");
            }
            self.code.line(otherwise);
        }
        self.code.dedent();
    }

    /// Steps over one byte and then over `run`, and reads the next.
    fn advance(&mut self, run: Option<RunId>) {
        match run.map(|id| (id, &self.scanner.plan.runs[id])) {
            None => self.code.line("yymx_c = YYMX_BYTE(++yy_cp);"),
            Some((id, run)) if run.vector_test.is_some() => {
                let function = self.tests.run_function(id);
                self.code
                    .line(format!("yy_cp = {function}(yy_cp + 1, YYMX_VAR(yymx_fast_limit));"));
                self.code.line("if (YYMX_SELDOM(!yy_cp)) goto yymx_careful;");
                self.code.line("yymx_c = YYMX_BYTE(yy_cp);")
            }
            Some((_, run)) => {
                let test = self.tests.member(run.bytes, "yymx_c");
                self.code.line(format!("do yymx_c = YYMX_BYTE(++yy_cp); while ({test});"))
            }
        };
    }

    fn tests<'e>(&mut self, block: &Block, edges: impl IntoIterator<Item = &'e (ByteSet, Jump)>) {
        for &(bytes, target) in edges {
            let test = self.tests.member(bytes, "yymx_c");
            self.code.line(format!("if ({test}) {}", jump(block, target)));
        }
    }

    /// The jump that most bytes take is the default.
    fn switch(&mut self, block: &Block, otherwise: &str) {
        let mut arms: Vec<_> =
            block.edges.iter().map(|&(set, to)| (set, jump(block, to))).collect();
        let rest = arms.iter().fold(!ByteSet::single(0), |rest, (set, _)| rest - *set);
        arms.push((rest, otherwise.to_owned()));
        let widest = (0..arms.len()).max_by_key(|&arm| arms[arm].0.len()).unwrap_or(0);
        let (_, default) = arms.remove(widest);
        self.code.line("switch (yymx_c) {\ncase 0: goto yymx_careful;");
        for (bytes, jump) in arms {
            let cases: Vec<_> =
                bytes.iter().map(|byte| format!("case {}:", character(byte))).collect();
            let lines: Vec<_> = cases.chunks(8).map(|line| line.join(" ")).collect();
            // An arm without bytes must still use its label.
            let cases = if bytes.is_empty() { "case 256:".to_owned() } else { lines.join("\n") };
            self.code.line(format!("{cases} {jump}"));
        }
        self.code.line(format!("default: {default}\n}}"));
    }

    /// A match of `rule` ends at `yy_cp`.
    fn rule(&mut self, rule: RuleId) {
        let Scanner { spec, plan, source, .. } = self.scanner;
        let (ending, number) = (&plan.endings[rule], rule.number());
        let pattern = spec.rules[rule].span.map_or("built in", |span| source.slice(span));
        let comment = escape::comment(&pattern.chars().take(60).collect::<String>());
        self.code.open(format!("yymx_rule_{number}: /* {comment} */"));
        if ending.keywords.is_some_and(|keywords| keywords.have_context) {
            self.code.line(format!("yy_act = {number};\nyymx_mark = yy_cp;\ngoto yymx_back_up;"));
            self.code.dedent();
            return;
        }
        if spec.uses.reject {
            let copies = u8::from(ending.may_reject);
            self.code.line(format!("YYMX_SAVE_MATCH(YYMX_SELF, yy_bp, yy_cp, {copies});"));
        }
        if matches!(ending.cut, Cut::AtEnd | Cut::BeforeEnd(_)) {
            self.code.append(&tables::cut(rule, ending.cut, ["yy_bp", "yy_cp"], self.tests));
        } else {
            self.code.line("yymx_mark = yy_cp;");
            self.code.append(&tables::cut(rule, ending.cut, ["yy_bp", "yymx_mark"], self.tests));
            self.code
                .line("if (!YYMX_MAY_END_AT(yymx_mark)) goto yymx_careful;\nyy_cp = yymx_mark;");
        }
        if let Some(keywords) = ending.keywords {
            self.code.line(format!("yy_act = {};", words::call(keywords.lookup, "yy_bp", LENGTH)));
            self.code.line(format!("if (yy_act != {number}) goto yymx_take_token;"));
        }
        let newlines = tables::newlines(spec, rule);
        if ending.action == ActionClass::Empty {
            self.code.line(format!("#if YYMX_MAY_SKIP\nYYMX_PASS_MATCH({newlines});"));
            self.code.line("yymx_c = YYMX_BYTE(yy_bp = yy_cp);\ngoto yymx_next_token;\n#endif");
        }
        self.code.line(format!("yy_act = {number};"));
        if self.may_enter_actions {
            let action = spec.rules[rule].action;
            self.code.line(format!("YYMX_TAKE_TOKEN({newlines});\ngoto yymx_action_{action};"));
            self.entered.insert(action);
        } else {
            self.code.line("goto yymx_take_token;");
        }
        self.code.dedent();
    }
}

fn jump(from: &Block, jump: Jump) -> String {
    match jump {
        Jump::Block(target) => format!("goto yymx_block_{target};"),
        Jump::Tables => format!("{{ yymx_dfa_state = {}; goto yymx_tables; }}", from.state),
    }
}
