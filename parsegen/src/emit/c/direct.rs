//! The direct style: a labelled block of C for each rule, dispatch and jump of the plan.
//!
//! `drivers/lr/direct.c` defines the macros in these blocks. Only blocks that some other block
//! leads to are printed, since a compiler warns of an unused label.

use std::collections::{BTreeMap, BTreeSet};

use common::choice::Language;
use common::code::Code;
use common::driver::Holes;
use common::embedded;

use super::Frame;
use super::lr::{action, remark, rule_number};
use crate::grammar::{RuleId, Terminal};
use crate::lr::LrState;
use crate::plan::{Direct, Dispatch, DispatchId, JumpId, Step};
use crate::settings::PushPull;

/// Whether unit rules may be skipped. The user's own `YYLLOC_DEFAULT` must see each reduction.
pub(super) fn may_skip(frame: &Frame) -> bool {
    let code = &frame.settings.code;
    let places = [&code.top, &code.prologue, &code.requires, &code.provides, &code.post_prologue];
    let mut blocks = places.into_iter().flatten().chain(&code.unqualified);
    !frame.settings.locations
        || !blocks.any(|block| embedded::mentions(&block.text, Language::C, "YYLLOC_DEFAULT"))
}

pub(super) fn fill(frame: &Frame, plan: &Direct, holes: &mut Holes) {
    let mut printer = Printer { frame, plan, wanted: BTreeSet::new(), pending: Vec::new() };
    let (mut entries, mut blocks) = (Code::new(), Code::new());
    for rule in frame.grammar.rules.ids().filter(|&rule| rule != RuleId::ACCEPT) {
        entries.line(format!("case {0}: goto yyrule_{0};", rule_number(rule)));
        blocks.append(&printer.rule(rule));
    }
    blocks.append(&printer.switches());

    let read = match frame.settings.push_pull {
        PushPull::Pull => include_str!("drivers/lr/direct_read.c"),
        PushPull::Push | PushPull::Both => include_str!("drivers/lr/direct_push_read.c"),
    };
    let hidden_locations = frame.settings.locations && may_skip(frame);
    holes
        .set("rule_entries", entries)
        .set("blocks", blocks)
        .set("direct_read", read)
        .set("must_not_skip", if hidden_locations { "YYP_OWN_LOCATION_RULE" } else { "0" })
        .set("engine_variables", "const yy_state_t *yylimit;");
    holes.set("direct_macros", holes.fill(include_str!("drivers/lr/direct.c")));
    holes.set("reduce", holes.fill(include_str!("drivers/lr/direct_reduce.c")));
}

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Label {
    Shift(DispatchId),
    Goto(DispatchId),
    Jump(JumpId),
}

struct Printer<'a> {
    frame: &'a Frame<'a>,
    plan: &'a Direct,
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
    fn switches(&mut self) -> Code {
        let (mut dispatches, mut jumps) = (BTreeMap::new(), BTreeMap::new());
        while let Some(label) = self.pending.pop() {
            match label {
                Label::Shift(id) | Label::Goto(id) => {
                    dispatches.entry(id).or_insert_with(|| self.dispatch(id));
                }
                Label::Jump(id) => drop(jumps.insert(id, self.jump(id))),
            }
        }
        let mut code = Code::new();
        for (id, body) in dispatches {
            code.append(&self.entrance(id)).indent().append(&body).dedent();
        }
        for (id, body) in jumps {
            code.open(format!("yyjump_{}:", id.index())).append(&body).dedent();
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
            code.line(format!("yyshift_{}:\n    YYP_SHIFT();", id.index()));
            if reads && !may_lack_token {
                code.line("    YYP_READ();");
            }
        }
        if by_goto {
            code.line(format!("yygoto_{}:", id.index()));
        }
        if may_lack_token {
            code.line("    if (yychar == YYP_EMPTY)\n        YYP_READ();");
        }
        code
    }

    fn dispatch(&mut self, id: DispatchId) -> Code {
        let (cases, default) = match &self.plan.dispatches[id] {
            Dispatch::Always(step) => return self.step(*step).into(),
            Dispatch::OnToken { cases, default } => (cases, *default),
        };
        let mut code = Code::from("switch (yytoken) {");
        for (tokens, step) in cases {
            let tokens: Vec<_> = tokens.iter().filter(|&&it| it != Terminal::ERROR).collect();
            if !tokens.is_empty() {
                let labels = tokens.into_iter().map(|&token| self.frame.kind(token));
                case(&mut code, labels, &self.checked_step(*step));
            }
        }
        if default != Step::Error {
            code.line("case YYP_UNKNOWN: goto yyresume;");
        }
        code.line(format!("default: {}", self.checked_step(default))).line("}");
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
            Step::Shift(state) => {
                let id = self.plan.states[state];
                self.want(Label::Shift(id));
                format!("yystate = {}; goto yyshift_{};", state.index(), id.index())
            }
            Step::Reduce(rule) => format!("goto yyrule_{};", rule_number(rule)),
            Step::Skip(jump) => self.take(jump),
            Step::Accept => "YYACCEPT;".to_owned(),
            Step::Error => "goto yyresume;".to_owned(),
        }
    }

    fn jump(&mut self, id: JumpId) -> Code {
        let jump = &self.plan.jumps[id];
        let mut code = Code::from("switch (yyssp[-1]) {");
        for (belows, target) in &jump.cases {
            case(&mut code, belows.iter().map(|it| it.index().to_string()), &self.enter(*target));
        }
        code.line(format!("default: {}", self.enter(jump.default))).line("}");
        code
    }

    /// The statements that take a jump.
    fn take(&mut self, id: JumpId) -> String {
        let jump = &self.plan.jumps[id];
        if jump.cases.is_empty() {
            return self.enter(jump.default);
        }
        self.want(Label::Jump(id));
        format!("goto yyjump_{};", id.index())
    }

    /// The statements that make `state` the top of the stack, and go on there.
    fn enter(&mut self, state: LrState) -> String {
        let id = self.plan.states[state];
        self.want(Label::Goto(id));
        format!("*yyssp = {}; goto yygoto_{};", state.index(), id.index())
    }

    fn want(&mut self, label: Label) {
        if self.wanted.insert(label) {
            self.pending.push(label);
        }
    }
}

/// Adds `case` labels, in filled lines, and their statements.
fn case(code: &mut Code, labels: impl Iterator<Item = String>, statements: &str) {
    const WIDTH: usize = 96;
    let mut line = String::new();
    for piece in labels.map(|label| format!("case {label}:")).chain([statements.to_owned()]) {
        if !line.is_empty() && line.len() + piece.len() > WIDTH {
            code.line(std::mem::take(&mut line).trim_end());
        }
        line.extend([&piece, " "]);
    }
    code.line(line.trim_end());
}
