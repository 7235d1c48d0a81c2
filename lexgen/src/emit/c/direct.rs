//! The fast matcher as code: a label for each state, and one for each rule that ends a token.
//!
//! A state's code first steps over the byte that led to it. No edge takes a NUL: that may be the end
//! of the buffer, and is left to the careful matcher.

use std::collections::{BTreeMap, BTreeSet};

use common::code::Code;
use common::index::IdVec;

use super::byte_tests::{ByteTests, character};
use super::{Scanner, actions, features, tables, when};
use crate::dfa::{DfaState, Split};
use crate::plan::{Step, divisible_blank};
use crate::regex::ByteSet;
use crate::spec::{ActionId, RuleId};

/// A state with more edges than this gets a `switch`.
const MOST_TESTS: usize = 3;
const AT_NUL: &str = "if (YY_UNLIKELY(!yy_c)) goto yy_careful;";

#[derive(Default)]
pub(super) struct Printed {
    pub states: Code,
    /// The tables and functions that the states use.
    pub tests: Code,
    /// The label at which a new token starts, if the states jump there.
    pub scan_label: &'static str,
    /// The actions that the states jump to.
    pub entered: BTreeSet<ActionId>,
}

pub(super) fn print(scanner: &Scanner, steps: &IdVec<DfaState, Step>) -> Printed {
    let mut printer = Printer {
        scanner,
        code: Code::new(),
        tests: ByteTests::default(),
        pending: BTreeSet::new(),
        reached: BTreeSet::new(),
        ending: BTreeSet::new(),
        backs_up: false,
        may_enter_actions: !actions::are_preprocessed(scanner.spec),
        printed: Printed::default(),
    };
    printer.entries();
    while let Some(state) = printer.pending.pop_first() {
        printer.state(state, &steps[state]);
    }
    for rule in std::mem::take(&mut printer.ending) {
        printer.rule(rule);
    }
    let Printer { mut code, tests, backs_up, printed, .. } = printer;
    code.append(&when(backs_up, format!("yy_back_up:\n{AT_NUL}").into()));
    Printed { states: code, tests: tests.finish(), ..printed }
}

struct Printer<'a> {
    scanner: &'a Scanner<'a>,
    code: Code,
    tests: ByteTests,
    /// Only the states and rules that some jump leads to are printed.
    pending: BTreeSet<DfaState>,
    reached: BTreeSet<DfaState>,
    ending: BTreeSet<RuleId>,
    backs_up: bool,
    may_enter_actions: bool,
    printed: Printed,
}

impl Printer<'_> {
    /// The first byte of a token, in each start condition.
    fn entries(&mut self) {
        let dfa = &self.scanner.plan.dfa;
        let mut entries: BTreeMap<DfaState, Vec<usize>> = BTreeMap::new();
        let all = tables::entries(dfa, self.scanner.spec.has_line_start_rules());
        for (entry, state) in all.into_iter().enumerate() {
            entries.entry(state).or_default().push(entry);
        }
        let is_one = entries.len() == 1;
        self.code.append(&when(!is_one, "switch (YY_ENTRY) {".into()));
        for (index, (state, entries)) in entries.into_iter().enumerate() {
            if !is_one {
                let cases: Vec<_> = entries.iter().map(|entry| format!("case {entry}:")).collect();
                self.code.line(if index == 0 { "default:".to_owned() } else { cases.join(" ") });
            }
            self.code.indent();
            self.likely_bytes(state, &entries);
            self.switch(&dfa.edges(state), "goto yy_careful;");
            self.code.dedent();
        }
        self.code.append(&when(!is_one, "}".into()));
    }

    /// Most tokens of most languages follow a space or open with a letter. A processor predicts
    /// a test for each of those better, and sooner, than the jump of a `switch`.
    fn likely_bytes(&mut self, start: DfaState, entries: &[usize]) {
        let Scanner { spec, automata, plan, .. } = self.scanner;
        let has_anchors = spec.has_line_start_rules();
        let stays =
            !has_anchors || entries.iter().all(|&entry| plan.dfa.starts[entry & !1] == start);
        let is_skipped = |rule| {
            self.passes_over(rule)
                && automata.splits[rule] == Split::Whole
                && plan.keywords.iter().all(|table| table.host != rule)
        };
        if stays && !spec.uses.more && divisible_blank(&plan.dfa, start).is_some_and(is_skipped) {
            self.code.open("if (YY_MAY_PASS_OVER && yy_c == ' ') {");
            self.code.append(&when(has_anchors, "YY_AT_BOL() = 0;".into()));
            self.code.line("yy_c = YY_BYTE(yy_bp = ++yy_cp);").close("}");
        }
        let letters: ByteSet = (b'a'..=b'z').collect();
        let edges = plan.dfa.edges(start);
        let opens_words = |(bytes, _): &&(ByteSet, DfaState)| (*bytes & letters).len() > 20;
        if let Some(&(bytes, target)) = edges.iter().find(opens_words) {
            let test = self.tests.member(bytes - ByteSet::single(0), "yy_c");
            let jump = self.jump(target);
            self.code.line(format!("if ({test}) {jump}"));
        }
    }

    /// Whether nobody can tell that `rule` has matched, unless a macro runs around the actions.
    fn passes_over(&self, rule: RuleId) -> bool {
        let spec = self.scanner.spec;
        let is_observed = spec.options.debug || spec.options.locations || !self.may_enter_actions;
        !is_observed && actions::is_empty(&spec.actions[spec.rules[rule].action])
    }

    fn state(&mut self, state: DfaState, step: &Step) {
        let otherwise = match step.accepts {
            Some(rule) => {
                self.ending.insert(rule);
                format!("goto yy_rule_{};", rule.number())
            }
            None => {
                self.backs_up = true;
                "goto yy_back_up;".to_owned()
            }
        };
        self.code.open(format!("yy_state_{state}:"));
        if step.run.is_empty() && step.edges.is_empty() {
            self.code.line("++yy_cp;").line(otherwise).dedent();
            return;
        }
        self.run(step.run - ByteSet::single(0));
        if let Some(rule) = step.accepts.filter(|_| step.marks) {
            self.code.line(format!("yy_act = {};\nyy_mark = yy_cp;", rule.number()));
        }
        if step.edges.len() > MOST_TESTS {
            self.switch(&step.edges, &otherwise);
        } else {
            for (bytes, target) in without_nul(&step.edges) {
                let (test, jump) = (self.tests.member(bytes, "yy_c"), self.jump(target));
                self.code.line(format!("if ({test}) {jump}"));
            }
            // The states that back up share one such test, which spares the compiler's time.
            self.code.append(&when(step.accepts.is_some(), AT_NUL.into())).line(otherwise);
        }
        self.code.dedent();
    }

    /// Steps over one byte and then over all of `set`, and reads the next.
    fn run(&mut self, set: ByteSet) {
        if set.is_empty() {
            self.code.line("yy_c = YY_BYTE(++yy_cp);");
        } else if let Some(function) = self.tests.run(set) {
            self.code.line(format!("yy_cp = {function}(yy_cp + 1, YY_G(yy_limit));"));
            self.code.line("if (YY_UNLIKELY(!yy_cp)) goto yy_careful;\nyy_c = YY_BYTE(yy_cp);");
        } else {
            let test = self.tests.member(set, "yy_c");
            self.code.line(format!("do yy_c = YY_BYTE(++yy_cp); while ({test});"));
        }
    }

    /// The jump that most bytes take is the default.
    fn switch(&mut self, edges: &[(ByteSet, DfaState)], otherwise: &str) {
        let mut arms: Vec<_> = without_nul(edges).map(|(set, to)| (set, self.jump(to))).collect();
        let rest = arms.iter().fold(!ByteSet::single(0), |rest, (set, _)| rest - *set);
        arms.push((rest, otherwise.to_owned()));
        let widest = (0..arms.len()).max_by_key(|&arm| arms[arm].0.len()).unwrap_or(0);
        let (_, default) = arms.remove(widest);
        self.code.line("switch (yy_c) {\ncase 0: goto yy_careful;");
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

    fn jump(&mut self, target: DfaState) -> String {
        if self.reached.insert(target) {
            self.pending.insert(target);
        }
        format!("goto yy_state_{target};")
    }

    /// A match of `rule` ends at `yy_cp`.
    fn rule(&mut self, rule: RuleId) {
        let Scanner { spec, automata, source, .. } = self.scanner;
        let pattern = spec.rules[rule].span.map_or("built in", |span| source.slice(span));
        let pattern: String = pattern.chars().take(60).collect();
        let comment = common::escape::comment(&pattern);
        self.code.open(format!("yy_rule_{}: /* {comment} */", rule.number()));
        match automata.splits[rule] {
            Split::Whole => self.keywords(rule),
            Split::FixedTail(len) => drop(self.code.line(format!("yy_cp -= {len};"))),
            Split::FixedHead(len) => {
                self.code.line(format!("if (yy_cp - yy_bp > {len} + YY_STRIDE) goto yy_careful;"));
                self.code.line(format!("yy_cp = yy_bp + {len};"));
            }
            Split::Variable(_) => {
                self.code.line("goto yy_careful;").dedent();
                return;
            }
        }
        self.take(rule);
        self.code.dedent();
    }

    fn keywords(&mut self, host: RuleId) {
        let Scanner { plan, automata, .. } = self.scanner;
        let Some(table) = plan.keywords.iter().find(|table| table.host == host) else { return };
        let are_whole =
            table.slots.iter().flatten().all(|it| automata.splits[it.rule] == Split::Whole);
        let (number, next) = (host.number(), if are_whole { "yy_take" } else { "yy_careful" });
        self.code.line(format!("yy_act = yy_keyword_{number}(yy_bp, (size_t) (yy_cp - yy_bp));"));
        self.code.line(format!("if (yy_act != {number}) goto {next};"));
    }

    /// The token of `rule` ends at `yy_cp`.
    fn take(&mut self, rule: RuleId) {
        let spec = self.scanner.spec;
        let action = spec.rules[rule].action;
        let count_lines = Code::from(features::line_count(spec, rule));
        if self.passes_over(rule) {
            self.code.line("#if YY_MAY_PASS_OVER").append(&count_lines);
            if spec.has_line_start_rules() {
                self.code.line("if (yy_cp > yy_bp) YY_AT_BOL() = yy_cp[-1] == '\\n';");
            }
            self.code.line("yy_c = YY_BYTE(yy_bp = yy_cp);\ngoto yy_scan;\n#endif");
            self.printed.scan_label = "#if YY_MAY_PASS_OVER\nyy_scan:\n#endif";
        }
        self.code.line(format!("yy_act = {};", rule.number()));
        if self.may_enter_actions {
            self.code
                .line("YY_TAKE();")
                .append(&count_lines)
                .line(format!("goto yy_action_{action};"));
            self.printed.entered.insert(action);
        } else {
            self.code.line("goto yy_take;");
        }
    }
}

fn without_nul(edges: &[(ByteSet, DfaState)]) -> impl Iterator<Item = (ByteSet, DfaState)> {
    let edges = edges.iter().map(|&(bytes, target)| (bytes - ByteSet::single(0), target));
    edges.filter(|(bytes, _)| !bytes.is_empty())
}
