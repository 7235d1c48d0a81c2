//! The direct style: a labelled block of C for each rule, dispatch and jump of the plan.
//!
//! `drivers/lr/direct.c` defines the macros in these blocks. Only blocks that some other block
//! leads to are printed, since a compiler warns of an unused label.

use std::collections::{BTreeMap, BTreeSet};
use std::fmt;

use common::choice::{Language, Style};
use common::code::Code;
use common::driver::Holes;
use common::{embedded, escape};

use super::Frame;
use super::branches::{Branches, switch};
use super::lr::{action, remark, rule_number};
use crate::grammar::{RuleId, Terminal};
use crate::lr::{self, LrState};
use crate::settings::PushPull;
use crate::whole_plan::{
    Case, Course, Decision, Direct, Dispatch, DispatchId, JumpId, Step, Tables, courses,
    frequencies,
};

/// The most edges between blocks that `--style auto` accepts. GCC at `-O2` takes about five seconds
/// for so many, and four times as long for twice as many.
const MOST_EDGES: usize = 1_600;
/// Up to this code, the tests are on a token's code, which saves the wait for its kind.
const MOST_TESTED_CODE: i64 = 1_000;

/// Whether unit rules may be skipped. The user's own `YYLLOC_DEFAULT` must see each reduction.
pub(super) fn may_skip(frame: &Frame) -> bool {
    let code = &frame.settings.code;
    let places = [&code.top, &code.prologue, &code.requires, &code.provides, &code.post_prologue];
    let mut blocks = places.into_iter().flatten().chain(&code.unqualified);
    !frame.settings.locations
        || !blocks.any(|block| embedded::mentions(&block.text, Language::C, "YYLLOC_DEFAULT"))
}

/// Fills the holes of the direct style. Fills none, and says so, if `--style auto` finds the code
/// too large.
pub(super) fn fill(
    frame: &Frame,
    tables: &lr::Tables,
    packed: &Tables,
    plan: &Direct,
    holes: &mut Holes,
) -> bool {
    let tests_codes = frame.greatest_code() <= MOST_TESTED_CODE;
    let key = |token| if tests_codes { frame.code(token) as usize } else { token.index() };
    let keys: Vec<usize> = frame.grammar.terminals.ids().map(key).collect();
    let universe = keys.iter().max().map_or(0, |greatest| greatest + 1);
    let mut printer = Printer {
        frame,
        tables,
        packed,
        plan,
        keys,
        frequencies: frequencies(frame.grammar),
        on_token: Branches::new("yykey", "yyp_token_sets", universe),
        on_state: Branches::new("yyssp[-1]", "yyp_state_sets", tables.rows.len()),
        rare: BTreeMap::new(),
        wanted: BTreeSet::new(),
        pending: Vec::new(),
    };
    let (mut entries, mut blocks) = (Code::new(), Code::new());
    for rule in frame.grammar.rules.ids().filter(|&rule| rule != RuleId::ACCEPT) {
        entries.line(format!("case {0}: goto yyrule_{0};", rule_number(rule)));
        blocks.append(&printer.rule(rule));
    }
    blocks.append(&printer.choices());
    let edges = printer.on_token.edges + printer.on_state.edges + 2 * frame.grammar.rules.len();
    if frame.settings.style == Style::Auto && edges > MOST_EDGES {
        return false;
    }

    let read = match frame.settings.push_pull {
        PushPull::Pull => include_str!("drivers/lr/direct_read.c"),
        PushPull::Push | PushPull::Both => include_str!("drivers/lr/direct_push_read.c"),
    };
    let hidden_locations = frame.settings.locations && may_skip(frame);
    holes
        .set("rule_entries", entries)
        .set("blocks", blocks)
        .set("token_sets", printer.on_token.table())
        .set("state_sets", printer.on_state.table())
        .set("key_of_code", if tests_codes { "(Code)" } else { "YYP_KIND(Code)" })
        .set("kind_of_key", if tests_codes { "YYP_KIND(yykey)" } else { "yykey" })
        .set("direct_read", read)
        .set("must_not_skip", if hidden_locations { "YYP_OWN_LOCATION_RULE" } else { "0" })
        .set("engine_variables", "const yy_state_t *yylimit;\nint yykey;");
    holes.set("direct_macros", holes.fill(include_str!("drivers/lr/direct.c")));
    holes.set("reduce", holes.fill(include_str!("drivers/lr/direct_reduce.c")));
    true
}

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Label {
    Shift(DispatchId),
    Goto(DispatchId),
    Test(DispatchId),
    Jump(JumpId),
}

impl fmt::Display for Label {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        match self {
            Self::Shift(id) => write!(formatter, "yyshift_{}", id.index()),
            Self::Goto(id) => write!(formatter, "yygoto_{}", id.index()),
            Self::Test(id) => write!(formatter, "yytest_{}", id.index()),
            Self::Jump(id) => write!(formatter, "yyjump_{}", id.index()),
        }
    }
}

struct Printer<'a> {
    frame: &'a Frame<'a>,
    tables: &'a lr::Tables,
    packed: &'a Tables,
    plan: &'a Direct,
    /// What `yykey` holds for each terminal.
    keys: Vec<usize>,
    frequencies: Vec<usize>,
    on_token: Branches,
    on_state: Branches,
    /// The targets of rare shifts, by whether they read a token and by their code.
    rare: BTreeMap<bool, BTreeMap<DispatchId, BTreeSet<LrState>>>,
    wanted: BTreeSet<Label>,
    /// The wanted labels that have not been looked at.
    pending: Vec<Label>,
}

impl Printer<'_> {
    fn rule(&mut self, rule: RuleId) -> Code {
        let (number, info) = (rule_number(rule), &self.frame.grammar.rules[rule]);
        let mut code = Code::new();
        code.open(format!("yyrule_{number}: {}", remark(self.frame, rule)));
        code.line(format!("YYP_BEGIN_RULE({number}, {});", info.right.len()));
        if let Some(action) = action(self.frame, rule) {
            // An action may say `break`.
            code.line("do").append(&action).line("while (0);");
        }
        match self.plan.gotos[info.left] {
            Some(jump) => code.line("YYP_REDUCE();").line(self.take(jump)),
            None => code.line("goto yyreduced;"),
        };
        code
    }

    /// All dispatches and jumps that the rules lead to.
    fn choices(&mut self) -> Code {
        let owners: BTreeMap<DispatchId, LrState> =
            self.plan.states.entries().map(|(state, &id)| (id, state)).collect();
        let (mut dispatches, mut jumps) = (BTreeMap::new(), BTreeMap::new());
        while let Some(label) = self.pending.pop() {
            match label {
                Label::Shift(id) | Label::Goto(id) | Label::Test(id) => {
                    dispatches.entry(id).or_insert_with(|| self.dispatch(owners[&id]));
                }
                Label::Jump(id) => {
                    jumps.insert(id, self.jump(id));
                }
            }
        }
        let mut code = self.rare_shifts();
        for (id, body) in dispatches {
            code.append(&self.entrance(id)).indent().append(&body).dedent();
        }
        for (id, body) in jumps {
            code.open(format!("{}:", Label::Jump(id))).append(&body).dedent();
        }
        code
    }

    /// The labels of a dispatch, and the code that gets it a token.
    fn entrance(&self, id: DispatchId) -> Code {
        let reads = matches!(self.plan.dispatches[id], Dispatch::OnToken { .. });
        let by_goto = self.wanted.contains(&Label::Goto(id));
        let may_lack_token = reads && by_goto && !self.plan.finds_lookahead[id];
        let mut code = Code::new();
        if self.wanted.contains(&Label::Shift(id)) {
            code.line(format!("{}:\n    YYP_SHIFT();", Label::Shift(id)));
            if reads && !may_lack_token {
                code.line("    YYP_READ();");
            }
        }
        if by_goto {
            code.line(format!("{}:", Label::Goto(id)));
        }
        if may_lack_token {
            code.line("    if (yychar == YYP_EMPTY)\n        YYP_READ();");
        }
        if self.wanted.contains(&Label::Test(id)) {
            code.line(format!("{}:", Label::Test(id)));
        }
        code
    }

    /// The code of `state`, and of all that act alike.
    fn dispatch(&mut self, state: LrState) -> Code {
        let (listed, default) = match &self.plan.dispatches[self.plan.states[state]] {
            Dispatch::Always(step) => return self.step(*step).into(),
            Dispatch::OnToken { cases, default } => (cases, *default),
        };
        let row = &self.tables.rows[state];
        let courses = courses(self.plan, row, listed, &self.frequencies);
        let mut cases: Vec<_> = courses.into_iter().map(|case| self.case(state, case)).collect();
        let mut weight = 0;
        if default != Step::Error {
            // A default reduction is taken to be as likely as all else together.
            weight = cases.iter().map(|case| case.weight).sum();
            let keys = vec![self.keys[Terminal::ERROR.index()]];
            cases.push(Case { keys, weight: 0, outcome: self.step(Step::Error) });
        }
        cases.push(Case { keys: Vec::new(), weight, outcome: self.checked_step(default) });
        self.on_token.choose(&cases)
    }

    fn case(&mut self, state: LrState, case: Case<Course>) -> Case<String> {
        let target = format!("YYP_TARGET({})", self.packed.action_bases[state.index()]);
        let statements = match case.outcome {
            Course::Step(step) => self.checked_step(step),
            Course::Shift(id) => self.shift(&target, id),
            Course::RareShift(states) => {
                let reads = self.plan.reads(states[0]);
                for state in states {
                    let id = self.plan.states[state];
                    self.want(Label::Test(id));
                    self.rare.entry(reads).or_default().entry(id).or_default().insert(state);
                }
                format!("yystate = {target}; goto {};", rare_label(reads))
            }
        };
        let name = escape::comment(self.frame.grammar.name(Terminal::new(case.keys[0])));
        let more = if case.keys.len() > 1 { " and others" } else { "" };
        Case {
            keys: case.keys.iter().map(|&token| self.keys[token]).collect(),
            weight: case.weight,
            outcome: format!("{statements} /* {name}{more} */"),
        }
    }

    /// The code that all rare shifts share.
    fn rare_shifts(&self) -> Code {
        let mut code = Code::new();
        for (&reads, targets) in &self.rare {
            let case = |(id, states): (&DispatchId, &BTreeSet<LrState>)| Case {
                keys: states.iter().map(|state| state.index()).collect(),
                weight: 0,
                outcome: format!("goto {};", Label::Test(*id)),
            };
            let mut cases: Vec<_> = targets.iter().map(case).collect();
            cases[0].keys.clear();
            code.open(format!("{}:", rare_label(reads))).line("YYP_SHIFT();");
            if reads {
                code.line("YYP_READ();");
            }
            code.append(&switch("*yyssp", &cases)).dedent();
        }
        code
    }

    /// A step that depends on the token, which lookahead correction must try before it reduces.
    fn checked_step(&mut self, step: Step) -> String {
        let corrects = self.frame.settings.lookahead_correction;
        match step {
            Step::Reduce(_) | Step::Skip(_) if corrects => {
                format!("YYP_LAC_GUARD(); {}", self.step(step))
            }
            _ => self.step(step),
        }
    }

    fn step(&mut self, step: Step) -> String {
        match step {
            Step::Shift(state) => self.shift(&state.index().to_string(), self.plan.states[state]),
            Step::Reduce(rule) => format!("goto yyrule_{};", rule_number(rule)),
            Step::Skip(jump) => self.take(jump),
            Step::Accept => "YYACCEPT;".to_owned(),
            Step::Error => "goto yyresume;".to_owned(),
        }
    }

    fn shift(&mut self, state: &str, id: DispatchId) -> String {
        format!("yystate = {state}; goto {};", self.want(Label::Shift(id)))
    }

    fn jump(&mut self, id: JumpId) -> Code {
        let jump = &self.plan.jumps[id];
        let case = |(belows, target): &(Vec<LrState>, LrState)| Case {
            keys: belows.iter().map(|below| below.index()).collect(),
            weight: self.weight(belows),
            outcome: *target,
        };
        let mut cases: Vec<_> = jump.cases.iter().map(case).collect();
        let weight = self.weight(&jump.usual);
        cases.push(Case { keys: Vec::new(), weight, outcome: jump.default });

        // A `switch` is often mispredicted, and the wait for the token should not come after that.
        let reads_early = self.frame.settings.push_pull == PushPull::Pull
            && self.plan.may_read_before(id)
            && Decision::new(&cases).is_none();
        let mut code = Code::new();
        if reads_early {
            code.line("if (yychar == YYP_EMPTY)\n    YYP_READ_EARLY();");
        }
        let label = if reads_early { Label::Test } else { Label::Goto };
        let enter = |Case { keys, weight, outcome }| Case {
            keys,
            weight,
            outcome: self.enter(outcome, label),
        };
        let cases: Vec<_> = cases.into_iter().map(enter).collect();
        code.append(&self.on_state.choose(&cases));
        code
    }

    /// A guess of how often one of `states` is on the stack.
    fn weight(&self, states: &[LrState]) -> usize {
        let symbols =
            states.iter().map(|&state| self.tables.automaton.states[state].accessing_symbol);
        symbols.flatten().map(|symbol| self.frequencies[self.frame.grammar.number(symbol)]).sum()
    }

    /// The statements that take a jump.
    fn take(&mut self, id: JumpId) -> String {
        let jump = &self.plan.jumps[id];
        if jump.cases.is_empty() {
            return self.enter(jump.default, Label::Goto);
        }
        format!("goto {};", self.want(Label::Jump(id)))
    }

    /// The statements that make `state` the top of the stack, and go on at its `label`.
    fn enter(&mut self, state: LrState, label: fn(DispatchId) -> Label) -> String {
        let label = self.want(label(self.plan.states[state]));
        format!("*yyssp = {}; goto {label};", state.index())
    }

    /// Has the block of `label` printed.
    fn want(&mut self, label: Label) -> Label {
        if self.wanted.insert(label) {
            self.pending.push(label);
        }
        label
    }
}

fn rare_label(reads: bool) -> &'static str {
    if reads { "yyshift_and_read" } else { "yyshift_any" }
}
