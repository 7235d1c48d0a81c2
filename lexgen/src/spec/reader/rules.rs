//! The second section: rules, scopes of start conditions, and the code among them.

use std::collections::BTreeSet;

use common::diagnostic::Diagnostic;
use common::index::IdVec;
use common::source::Span;

use super::definitions::Head;
use super::lines::{Lines, is_blank, is_name};
use super::{Scope, actions, condition_named};
use crate::findings::Findings;
use crate::limits::{Limit, Limits};
use crate::regex::PatternReader;
use crate::spec::{Action, ActionKind, Block, ConditionId, Rule, Spec};

/// Adds the rules, their actions and all remaining code to `spec`.
pub(super) fn read(
    lines: &mut Lines,
    head: &Head,
    spec: &mut Spec,
    limits: &Limits,
    findings: &mut Findings,
) {
    let options = spec.options.clone();
    let scopes = spec.conditions.ids().zip(head.conditions.values());
    let inclusive = scopes.filter(|(_, (scope, _))| *scope == Scope::Inclusive);
    let mut reader = Reader {
        patterns: PatternReader::new(lines.text, &head.definitions, &options, limits),
        end_rules: IdVec::filled(None, spec.conditions.len()),
        inclusive: inclusive.map(|(condition, _)| condition).collect(),
        scopes: Vec::new(),
        pairs: 0,
        limits,
        continued: None,
        lines,
        head,
        spec,
        findings,
    };
    reader.entry_code();
    while !reader.lines.is_done() && !reader.lines.rest().starts_with("%%") {
        if reader.findings.is_full() || reader.is_exhausted() {
            return;
        }
        reader.item().unwrap_or_else(|fault| reader.findings.error(fault));
    }
    reader.finish();
}

type ConditionSet = BTreeSet<ConditionId>;

struct Reader<'r, 'a> {
    lines: &'r mut Lines<'a>,
    head: &'r Head<'r>,
    spec: &'r mut Spec,
    findings: &'r mut Findings,
    patterns: PatternReader<'r>,
    limits: &'r Limits,
    /// Where a rule that names no condition holds.
    inclusive: ConditionSet,
    /// How many pairs of a rule and a condition were looked at. Each is an ε-edge from a start.
    pairs: usize,
    /// The open `<...>{`, each with the conditions of those around it.
    scopes: Vec<(ConditionSet, Span)>,
    /// The `|` that waits for the next rule's action.
    continued: Option<Span>,
    /// Where each condition got its `<<EOF>>` rule.
    end_rules: IdVec<ConditionId, Option<Span>>,
}

impl Reader<'_, '_> {
    /// Before the first rule, an indented line is code. After it, such a line is a rule.
    fn entry_code(&mut self) {
        loop {
            let (start, line) = (self.lines.offset, self.lines.line());
            let code = line.trim_start_matches(is_blank);
            if self.lines.is_done() || self.findings.is_full() {
                return;
            } else if code.is_empty() {
                self.lines.next_line();
            } else if code.starts_with("%{") || self.lines.at_comment() {
                self.item().unwrap_or_else(|fault| self.findings.error(fault));
            } else if code.len() < line.len() {
                let skipped = self.lines.skip_code_line(self.spec.options.language);
                skipped.unwrap_or_else(|fault| self.findings.error(fault));
                self.lines.keep(start, &mut self.spec.code.entry);
            } else {
                return;
            }
        }
    }

    fn item(&mut self) -> Result<(), Diagnostic> {
        self.lines.skip_blanks();
        if self.lines.eat("\n") {
            Ok(())
        } else if self.lines.at_comment() || self.lines.rest().starts_with("%{") {
            self.code_between_rules()
        } else if self.lines.rest().starts_with('}') {
            self.close_scope()
        } else {
            self.rule().inspect_err(|_| self.skip_rule())
        }
    }

    fn code_between_rules(&mut self) -> Result<(), Diagnostic> {
        let span = actions::read(self.lines, self.spec.options.language)?;
        let block = self.lines.block(span);
        match self.spec.actions.as_mut_slice().last_mut() {
            Some(action) => action.following.push(block),
            None => self.spec.code.entry.push(block),
        }
        Ok(())
    }

    fn close_scope(&mut self) -> Result<(), Diagnostic> {
        let brace = self.lines.here();
        self.lines.eat("}");
        if self.scopes.pop().is_some() {
            self.lines.eat(";");
            return Ok(());
        }
        self.lines.next_line();
        Err(Diagnostic::error("this `}` closes nothing")
            .at(brace)
            .help("write `\\}` to match a brace; an action must begin on its rule's line"))
    }

    fn rule(&mut self) -> Result<(), Diagnostic> {
        let start = self.lines.offset;
        let mut conditions = self.scopes.last().map(|(outer, _)| outer.clone());
        if self.lines.rest().starts_with('<') && !self.at_end_pattern() {
            let named = self.condition_list()?;
            conditions.get_or_insert_default().extend(named);
            if self.open_scope() {
                self.count_pairs(conditions.as_ref().map_or(0, ConditionSet::len), start)?;
                let opening = self.lines.since(start);
                self.scopes.push((conditions.unwrap_or_default(), opening));
                return Ok(());
            }
        }
        let usual = if self.at_end_pattern() { self.end_rules.len() } else { self.inclusive.len() };
        self.count_pairs(conditions.as_ref().map_or(usual, ConditionSet::len), start)?;
        if self.at_end_pattern() {
            self.lines.offset += "<<EOF>>".len();
            if !self.lines.rest().starts_with(char::is_whitespace) {
                return Err(Diagnostic::error("`<<EOF>>` cannot be part of a pattern")
                    .label(self.lines.here(), "expected a blank, and the action"));
            }
            self.end_rule(conditions, self.lines.since(start));
        } else {
            self.check_pattern_start()?;
            let (pattern, span) = self.patterns.read(self.lines.offset, self.findings)?;
            self.lines.offset = span.end as usize;
            let action = self.spec.actions.next_id();
            let rule = self.spec.rules.push(Rule { pattern, action, span: Some(span) });
            for condition in conditions.unwrap_or_else(|| self.inclusive.clone()) {
                self.spec.conditions[condition].rules.push(rule);
            }
        }
        self.action();
        Ok(())
    }

    fn at_end_pattern(&self) -> bool {
        self.lines.rest().get(..7).is_some_and(|start| start.eq_ignore_ascii_case("<<EOF>>"))
    }

    /// Names the two usual reasons for a line that is no rule.
    fn check_pattern_start(&self) -> Result<(), Diagnostic> {
        let (line, place) = (self.lines.line(), self.lines.here());
        if line.starts_with(is_blank) {
            return Err(Diagnostic::error("a blank cannot follow the start conditions")
                .at(place)
                .help(
                    r#"the pattern comes straight after the `>`; write `" "` to match a blank"#,
                ));
        }
        let after_brace = line.strip_prefix('{').map(|rest| rest.chars().next());
        if after_brace.is_some_and(|next| next.is_none_or(is_blank)) {
            return Err(Diagnostic::error("this action has no pattern")
                .at(place)
                .help("an action must begin on its rule's line; write `\\{` to match a brace"));
        }
        Ok(())
    }

    fn count_pairs(&mut self, conditions: usize, rule: usize) -> Result<(), Diagnostic> {
        self.pairs += conditions;
        if self.pairs > self.limits.nfa_states {
            return Err(Limit::NfaStates.exceeded(self.limits).at(rule..rule + 1));
        }
        Ok(())
    }

    /// Whether a limit is used up, so that every further rule would fail.
    fn is_exhausted(&self) -> bool {
        self.pairs > self.limits.nfa_states || self.patterns.is_exhausted()
    }

    /// Reads `<A,B>` or `<*>`.
    fn condition_list(&mut self) -> Result<ConditionSet, Diagnostic> {
        let opening = self.lines.here();
        self.lines.eat("<");
        if self.lines.eat("*>") {
            return Ok(self.spec.conditions.ids().collect());
        }
        let mut names = Vec::new();
        loop {
            self.lines.take(char::is_whitespace);
            names.push(self.lines.take(is_name));
            self.lines.take(char::is_whitespace);
            let has_name = names.last().is_some_and(|(name, _)| !name.is_empty());
            if has_name && self.lines.eat(">") {
                return Ok(self.look_up(&names));
            } else if !has_name || !self.lines.eat(",") {
                self.lines.offset = opening.start as usize;
                return Err(Diagnostic::error("expected start conditions, as in `<A,B>` or `<*>`")
                    .at(opening)
                    .help(r#"write `\<` or `"<"` to match the sign"#));
            }
        }
    }

    fn look_up(&mut self, names: &[(&str, Span)]) -> ConditionSet {
        let mut conditions = ConditionSet::new();
        for &(name, span) in names {
            let Some(condition) = condition_named(&self.head.conditions, name) else {
                let message = format!("the start condition `{name}` is not declared");
                let fault = Diagnostic::error(message).at(span);
                let fault = self.findings.suggest(fault, name, self.head.conditions.keys());
                let declare = format!("declare it before the `%%`: `%x {name}` or `%s {name}`");
                self.findings.error(if fault.helps.is_empty() {
                    fault.help(declare)
                } else {
                    fault
                });
                continue;
            };
            let in_scope = self.scopes.last().is_some_and(|(outer, _)| outer.contains(&condition));
            if !conditions.insert(condition) || in_scope {
                let message = format!("the start condition `{name}` is named twice");
                self.findings.warn(Diagnostic::warning(message).at(span));
            }
        }
        conditions
    }

    /// After start conditions, moves to the pattern or passes the `{` of a scope.
    fn open_scope(&mut self) -> bool {
        let after_list = self.lines.offset;
        self.lines.skip_blanks();
        let mut pattern = after_list;
        while self.lines.rest().starts_with('\n') || self.lines.at_comment() {
            if self.lines.at_comment() && self.lines.skip_comment().is_err() {
                break;
            }
            self.lines.take(char::is_whitespace);
            pattern = self.lines.offset;
        }
        let is_adjacent = self.lines.offset == pattern;
        let opens = self.lines.eat("{")
            && !self
                .lines
                .rest()
                .starts_with(|next: char| next.is_ascii_alphanumeric() || next == '_')
            && (is_adjacent || self.lines.line().trim().is_empty());
        if !opens {
            self.lines.offset = pattern;
        }
        opens
    }

    fn end_rule(&mut self, conditions: Option<ConditionSet>, span: Span) {
        let conditions = conditions.unwrap_or_else(|| {
            let free = self.end_rules.entries().filter(|(_, rule)| rule.is_none());
            let free: ConditionSet = free.map(|(condition, _)| condition).collect();
            if free.is_empty() {
                let warning = Diagnostic::warning("this `<<EOF>>` rule never runs")
                    .label(span, "every start condition has one already");
                let first = self.end_rules[ConditionId::INITIAL].unwrap_or(span);
                self.findings.warn(warning.label(first, "this one wins in `INITIAL`"));
            }
            free
        });
        let clash = conditions.iter().find_map(|&id| Some((id, self.end_rules[id]?)));
        for condition in conditions {
            self.end_rules[condition].get_or_insert(span);
            self.spec.conditions[condition].at_end.get_or_insert(self.spec.actions.next_id());
        }
        if let Some((condition, first)) = clash {
            let name = &self.spec.conditions[condition].name;
            let mut warning = Diagnostic::warning(format!("`{name}` has two `<<EOF>>` rules"))
                .label(span, format!("this one never runs in `{name}`"))
                .label(first, "this one comes first, and wins");
            if self.lines.text[first.range()].eq_ignore_ascii_case("<<EOF>>") {
                warning = warning
                    .note(
                        "a plain `<<EOF>>` takes all conditions that have none yet, `%x` ones too",
                    )
                    .help("move the plain rule below the others, or write `<INITIAL><<EOF>>`");
            }
            self.findings.warn(warning);
        }
    }

    fn action(&mut self) {
        self.lines.skip_blanks();
        let start = self.lines.offset;
        if self.lines.rest().starts_with('|') {
            self.continued = Some(self.lines.here());
            self.lines.eat("|");
            self.lines.skip_blanks();
            return self.rest_after_bar();
        }
        self.continued = None;
        let span = actions::read(self.lines, self.spec.options.language).unwrap_or_else(|fault| {
            self.findings.error(fault);
            Span::new(start, start)
        });
        self.push_action(self.lines.block(span));
    }

    fn rest_after_bar(&mut self) {
        if self.lines.at_comment() {
            self.lines.skip_comment().unwrap_or_else(|fault| self.findings.error(fault));
        } else if !self.lines.line().is_empty() {
            let rest = self.lines.offset..self.lines.offset + self.lines.line().len();
            self.findings.advise(
                Diagnostic::warning("the rest of the line after the action `|` is ignored")
                    .at(rest)
                    .help("the `|` of a pattern has no blanks around it"),
            );
        }
        self.lines.next_line();
    }

    fn push_action(&mut self, code: Block) {
        self.spec.actions.push(Action { kind: ActionKind::Code(code), following: Vec::new() });
    }

    /// Passes a faulty rule. Its action, if it has several lines, opens with a blank and a brace.
    fn skip_rule(&mut self) {
        self.continued = None;
        let line = self.lines.line();
        let opens_action = |&(at, _): &(usize, &str)| match at {
            0 => !line[1..].starts_with(is_name),
            _ => line[..at].ends_with(is_blank),
        };
        match line.match_indices('{').find(opens_action) {
            Some((brace, _)) => {
                self.lines.offset += brace;
                // The brace may belong to the pattern, so a fault here would only mislead.
                let _ = actions::read(self.lines, self.spec.options.language);
            }
            None => self.lines.next_line(),
        }
    }

    fn finish(&mut self) {
        for &(_, opening) in self.scopes.iter().take(1) {
            let fault = Diagnostic::error("this scope of start conditions is never closed");
            self.findings.error(fault.label(opening, "expected a `}` for it"));
        }
        if let Some(bar) = self.continued {
            let (message, action) =
                ("no rule follows to share its action", self.spec.actions.next_id());
            if self.spec.conditions.iter().any(|condition| condition.at_end == Some(action)) {
                self.findings.error(Diagnostic::error(message).at(bar));
            } else {
                let label = "so this stands for the action of the default rule";
                self.findings.advise(Diagnostic::warning(message).label(bar, label));
            }
        }
        if !self.lines.is_done() {
            self.lines.next_line();
            let span = Span::new(self.lines.offset, self.lines.text.len());
            self.spec.code.epilogue = Some(self.lines.block(span));
        }
    }
}
