//! Finds the place where parsing goes on after a syntax error.
//!
//! The hard case is an action that lacks its `{`. Its code then arrives as tokens, with `;`, `|`
//! and labels that look like grammar, up to a `}` that closes nothing. So all before such a brace
//! is skipped, and a rule is only believed if it is laid out like the one that had the error.

use common::diagnostic::{Diagnostic, Severity};

use super::declarations::is_declaration;
use super::guesses::indent_before;
use super::parser::Parser;
use super::scanner::Kind;

/// After this many syntax errors, more would only bury the first.
const MOST_ERRORS: usize = 50;
/// A fault casts doubt on no more than this many bytes before it.
const LONGEST_LINE: usize = 500;

impl Parser<'_> {
    /// Reports a syntax error. After too many, only the end of the file is left to read.
    pub(super) fn report(&mut self, fault: Diagnostic) {
        self.syntax.has_errors = true;
        self.error_count += 1;
        self.diagnostics.push(fault);
        if self.error_count == MOST_ERRORS {
            let message = "the rest is not read: this does not look like a Bison file";
            self.diagnostics.push(Diagnostic::new(Severity::Note, message).at(self.peek().span));
            self.syntax.is_cut_short = true;
            self.position = self.tokens.list.len() - 1;
        }
    }

    /// Skips the declaration or the rule that began at the token `start`.
    pub(super) fn skip_item(&mut self, start: usize, stop_at_rules: bool) {
        self.position = self.position.max((start + 1).min(self.tokens.list.len() - 1));
        self.skip_to(start, self.next_item(start, stop_at_rules));
    }

    /// Reports `fault` in the alternative that began at the token `first`, and skips to the next
    /// `|` of the rule that began at `rule_start`, or else to the end of that rule.
    pub(super) fn skip_alternative(&mut self, rule_start: usize, first: usize, fault: Diagnostic) {
        let brace = self.last_stray_brace(rule_start);
        self.report(match brace.filter(|&brace| brace > self.position) {
            Some(brace) => fault.label(self.tokens.list[brace].span, "no `{` is open here"),
            None => fault,
        });
        let end = self.next_item(rule_start, true);
        // Within parentheses a `|` belongs to a group, unless it begins a line.
        let (from, mut depth) = (brace.unwrap_or(0).max(self.position), 0_usize);
        let bar = (brace.unwrap_or(first)..end).find(|&position| {
            match self.kind_at(position) {
                Kind::Open => depth += 1,
                Kind::Close => depth = depth.saturating_sub(1),
                Kind::Bar => return position >= from && (depth == 0 || self.begins_line(position)),
                _ => {}
            }
            false
        });
        self.skip_to(self.position, bar.unwrap_or(end));
    }

    /// The last `}` that closes nothing, from here to the end of the rule that began at `start`.
    pub(super) fn last_stray_brace(&self, start: usize) -> Option<usize> {
        let rest = self.position..self.next_item(start, true);
        rest.rev().find(|&position| self.kind_at(position) == Kind::StrayBrace)
    }

    /// Marks as broken every alternative on a line with an odd quote or a stray brace. The slip is
    /// likely earlier on that line, and has made symbols of the letters of a literal or of code.
    pub(super) fn distrust_faulty_lines(&mut self) {
        let text = self.text;
        let suspects = self.tokens.faults.keys().map(|&start| start as usize);
        let mut suspects: Vec<usize> =
            suspects.filter(|&at| text[at..].starts_with(['\'', '"', '}'])).collect();
        suspects.sort_unstable();
        let templates = self.syntax.templates.iter_mut().map(|template| &mut template.group);
        let groups = self.syntax.groups.iter_mut().chain(templates);
        for alternative in groups.flat_map(|group| &mut group.alternatives) {
            let end = alternative.span.end as usize;
            let next = suspects.get(suspects.partition_point(|&at| at < end));
            let is_near = |&at: &usize| at - end < LONGEST_LINE && !text[end..at].contains('\n');
            alternative.is_broken |= next.is_some_and(is_near);
        }
    }

    pub(super) fn begins_line(&self, position: usize) -> bool {
        self.indent(position).is_some()
    }

    /// The first token from here on that likely begins a declaration or a rule, after the one that
    /// began at `start`.
    fn next_item(&self, start: usize, stop_at_rules: bool) -> usize {
        let deepest = self.indent(start).filter(|_| self.is_rule_at(start)).unwrap_or(usize::MAX);
        let begins_item = |&position: &usize| {
            let span = self.tokens.list[position].span;
            match self.kind_at(position) {
                Kind::End | Kind::Separator | Kind::Epilogue | Kind::Prologue => true,
                Kind::Directive if stop_at_rules => {
                    self.begins_line(position) && is_declaration(self.slice(span))
                }
                Kind::Directive => self.begins_line(position),
                _ if stop_at_rules && self.is_rule_at(position) => match self.indent(position) {
                    Some(indent) => indent <= deepest && self.slice(span) != "default",
                    None => self.kind_at(position - 1) == Kind::Semicolon,
                },
                _ => false,
            }
        };
        (self.position..self.tokens.list.len()).find(begins_item).unwrap_or(self.position)
    }

    /// Goes on at the token `end`, and records the text from the token `first` on as skipped.
    fn skip_to(&mut self, first: usize, end: usize) {
        if first < end {
            let list = &self.tokens.list;
            self.syntax.skipped.push(list[first].span.to(list[end - 1].span));
        }
        self.position = end;
    }

    fn indent(&self, position: usize) -> Option<usize> {
        indent_before(self.text, self.tokens.list[position].span.start as usize)
    }
}
