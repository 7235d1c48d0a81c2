//! The second section: rules, scopes of start conditions, and the code among them.

use common::diagnostic::Diagnostic;
use common::source::Span;

use super::lines::{is_blank, is_name};
use super::{CodePlace, Conditions, ItemKind, Parser, RuleAction, RulePattern, actions, patterns};

const END_OF_INPUT: &str = "<<EOF>>";

impl Parser<'_> {
    /// Reads the section, and the code after it.
    pub(super) fn rules(&mut self) {
        self.entry_code();
        let mut scopes = Vec::new();
        while !self.is_done() && !self.lines.rest().starts_with("%%") {
            let start = self.lines.offset;
            self.rules_item(&mut scopes).unwrap_or_else(|fault| self.push_error(start, fault));
        }
        if let Some(&opening) = scopes.first() {
            let fault = Diagnostic::error("this scope of start conditions is never closed");
            self.diagnostics.push(fault.label(opening, "expected a `}` for it"));
        }
        if !self.is_done() {
            self.separator();
            let code = Span::new(self.lines.offset, self.lines.text.len());
            self.push(code, ItemKind::Code { place: CodePlace::Epilogue, code });
        }
    }

    /// Before the first rule, an indented line is code. After it, such a line is a rule.
    fn entry_code(&mut self) {
        while !self.is_done() {
            let (start, line) = (self.lines.offset, self.lines.line());
            let code = line.trim_start_matches(is_blank);
            let outcome = if code.is_empty() || code.starts_with("%{") || self.lines.at_comment() {
                self.rules_item(&mut Vec::new())
            } else if code.len() < line.len() {
                self.code_line(start, CodePlace::Rules)
            } else {
                return;
            };
            outcome.unwrap_or_else(|fault| self.push_error(start, fault));
        }
    }

    /// `scopes` has the opening of each scope that this item lies in.
    fn rules_item(&mut self, scopes: &mut Vec<Span>) -> Result<(), Diagnostic> {
        self.lines.skip_blanks();
        let start = self.lines.offset;
        if self.lines.eat("\n") {
            return Ok(());
        } else if self.lines.at_comment() || self.lines.rest().starts_with("%{") {
            let code = actions::read(&mut self.lines, self.tree.language)?;
            self.push_since(start, ItemKind::Code { place: CodePlace::Rules, code });
            return Ok(());
        } else if self.lines.eat("}") {
            return self.close_scope(start, scopes);
        }
        let conditions = self.condition_list().inspect_err(|_| self.skip_rule())?;
        if conditions != Conditions::Unstated && self.open_scope() {
            scopes.push(self.lines.since(start));
            self.push_since(start, ItemKind::ScopeStart { conditions });
        } else {
            self.rule(start, conditions);
        }
        Ok(())
    }

    fn close_scope(&mut self, brace: usize, scopes: &mut Vec<Span>) -> Result<(), Diagnostic> {
        if scopes.pop().is_some() {
            self.lines.eat(";");
            self.push_since(brace, ItemKind::ScopeEnd);
            return Ok(());
        }
        self.lines.next_line();
        Err(Diagnostic::error("this `}` closes nothing")
            .at(brace..brace + 1)
            .help("write `\\}` to match a brace; an action must begin on its rule's line"))
    }

    fn rule(&mut self, start: usize, conditions: Conditions) {
        let pattern = self.pattern();
        let pattern = self.diagnostics.ok(pattern).unwrap_or(RulePattern::Missing);
        let action = match pattern {
            RulePattern::Text(span) | RulePattern::EndOfInput(span)
                if span.end as usize == self.lines.offset =>
            {
                self.action(start)
            }
            _ => {
                self.skip_rule();
                RuleAction::Missing
            }
        };
        let end = match pattern {
            RulePattern::Text(span) => span.end as usize,
            _ => start,
        };
        let len = self.lines.text[start..self.lines.offset].trim_ascii_end().len();
        let span = Span::new(start, end.min(self.lines.offset).max(start + len));
        self.push(span, ItemKind::Rule { conditions, pattern, action });
    }

    /// Passes a pattern. One that leaves something open takes the rest of its line and is not
    /// passed, since its action cannot be told from it. The reader of patterns names that fault.
    fn pattern(&mut self) -> Result<RulePattern, Diagnostic> {
        let start = self.lines.offset;
        if self.at_end_of_input() {
            self.lines.offset += END_OF_INPUT.len();
            if !self.lines.rest().starts_with(char::is_whitespace) {
                return Err(Diagnostic::error("`<<EOF>>` cannot be part of a pattern")
                    .label(self.lines.here(), "expected a blank, and the action"));
            }
            return Ok(RulePattern::EndOfInput(self.lines.since(start)));
        }
        self.check_pattern_start()?;
        let line_end = start + self.lines.line().len();
        self.lines.offset = match patterns::end(self.lines.text, start) {
            Ok(end) => end,
            Err(end) if end > line_end && self.retries == 0 => end,
            Err(end) => {
                self.retries -= usize::from(end > line_end);
                return Ok(RulePattern::Text(Span::new(start, line_end)));
            }
        };
        Ok(RulePattern::Text(self.lines.since(start)))
    }

    fn at_end_of_input(&self) -> bool {
        let start = self.lines.rest().get(..END_OF_INPUT.len());
        start.is_some_and(|start| start.eq_ignore_ascii_case(END_OF_INPUT))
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

    /// Reads `<A,B>` or `<*>`, if one starts here.
    fn condition_list(&mut self) -> Result<Conditions, Diagnostic> {
        let opening = self.lines.here();
        if self.at_end_of_input() || !self.lines.eat("<") {
            return Ok(Conditions::Unstated);
        } else if self.lines.eat("*>") {
            return Ok(Conditions::All);
        }
        let mut names = Vec::new();
        loop {
            self.lines.take(char::is_whitespace);
            let (name, span) = self.lines.take(is_name);
            names.push(span);
            self.lines.take(char::is_whitespace);
            if !name.is_empty() && self.lines.eat(">") {
                return Ok(Conditions::Named(names));
            } else if name.is_empty() || !self.lines.eat(",") {
                self.lines.offset = opening.start as usize;
                return Err(Diagnostic::error("expected start conditions, as in `<A,B>` or `<*>`")
                    .at(opening)
                    .help(r#"write `\<` or `"<"` to match the sign"#));
            }
        }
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

    /// Reads the action of the rule that starts at `rule`.
    fn action(&mut self, rule: usize) -> RuleAction {
        self.lines.skip_blanks();
        let start = self.lines.offset;
        if self.lines.eat("|") {
            self.rest_after_bar();
            return RuleAction::Next(Span::new(start, start + 1));
        }
        let code = actions::read(&mut self.lines, self.tree.language);
        RuleAction::Code(self.diagnostics.ok(code).unwrap_or_else(|| {
            self.end_unclosed_action(rule, start);
            self.lines.since(start)
        }))
    }

    /// Lets an action that lacks its end stop where the layout suggests: before the next line that
    /// is indented no more than its rule, or after that line if it is a `}` beside the rule.
    fn end_unclosed_action(&mut self, rule: usize, action: usize) {
        let indent = |line: &str| line.len() - line.trim_start_matches(is_blank).len();
        let line_start = self.lines.text[..rule].rfind('\n').map_or(0, |newline| newline + 1);
        let depth = indent(&self.lines.text[line_start..]);
        self.retry(action, |line| {
            indent(line) <= depth && line.trim_start().starts_with(|first| first != '#')
        });
        let line = self.lines.line();
        if indent(line) == depth && line[depth..].starts_with('}') {
            self.lines.next_line();
        }
    }

    fn rest_after_bar(&mut self) {
        self.lines.skip_blanks();
        if self.lines.at_comment() {
            self.diagnostics.ok(self.lines.skip_comment());
        } else if !self.lines.line().is_empty() {
            let rest = self.lines.offset..self.lines.offset + self.lines.line().len();
            let warning =
                Diagnostic::warning("the rest of the line after the action `|` is ignored")
                    .at(rest)
                    .help("the `|` of a pattern has no blanks around it");
            self.diagnostics.push(warning.extra());
        }
        self.lines.next_line();
    }

    /// Passes a faulty rule. Its action, if it has several lines, opens with a blank and a brace.
    fn skip_rule(&mut self) {
        let line = self.lines.line();
        let opens_action = |&(at, _): &(usize, &str)| match at {
            0 => !line[1..].starts_with(is_name),
            _ => line[..at].ends_with(is_blank),
        };
        match line.match_indices('{').find(opens_action) {
            Some((brace, _)) => {
                self.lines.offset += brace;
                // The brace may belong to the pattern, so a fault here would only mislead.
                let _ = actions::read(&mut self.lines, self.tree.language);
            }
            None => self.lines.next_line(),
        }
    }
}
