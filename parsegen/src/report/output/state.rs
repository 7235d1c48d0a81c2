//! One state of the `.output` report: its items, its actions, and what precedence settled.

use std::fmt::{self, Display, Formatter};

use common::bit_set::BitSet;
use common::grid::width;

use super::{Report, pad};
use crate::grammar::{RuleId, Symbol, Terminal};
use crate::lr::{Action, DefaultReductions, LrState, Resolution, Verdict};

/// What the report says after a symbol.
#[derive(Clone, Copy)]
pub(super) enum Entry<'a> {
    Shift(LrState),
    Goto(LrState),
    Error,
    /// With the rule's left side.
    Reduce(RuleId, &'a str),
    /// A reduction that lost a conflict.
    Lost(RuleId, &'a str),
}

impl Display for Entry<'_> {
    fn fmt(&self, out: &mut Formatter<'_>) -> fmt::Result {
        match *self {
            Self::Shift(target) => write!(out, "shift, and go to state {target}"),
            Self::Goto(target) => write!(out, "go to state {target}"),
            Self::Error => out.write_str("error (nonassociative)"),
            Self::Reduce(RuleId::ACCEPT, _) => out.write_str("accept"),
            Self::Reduce(rule, left) => write!(out, "reduce using rule {rule} ({left})"),
            Self::Lost(rule, left) => write!(out, "[{}]", Self::Reduce(rule, left)),
        }
    }
}

impl Report<'_> {
    pub(super) fn state(&self, out: &mut Formatter, id: LrState) -> fmt::Result {
        let (grammar, row) = (self.grammar, &self.tables.rows[id]);
        writeln!(out, "\n\nState {id}\n")?;
        self.items(out, id)?;
        let shifts = row.shifts.iter().map(|&(token, to)| (grammar.label(token), Entry::Shift(to)));
        block(out, shifts)?;
        block(out, row.errors.iter().map(|&token| (grammar.label(token), Entry::Error)))?;
        block(out, self.reductions(id).into_iter())?;
        let gotos = self.tables.automaton.states[id].gotos.iter();
        block(out, gotos.map(|&(left, to)| (grammar.label(left), Entry::Goto(to))))?;
        let resolutions = self.resolutions(id);
        if self.details.solved && !resolutions.is_empty() {
            writeln!(out)?;
            for resolution in resolutions {
                let (rule, token) = (resolution.rule, grammar.label(resolution.token));
                let (action, reason) = self.outcome(resolution);
                let action = if action == "error" { "an error" } else { action };
                write!(out, "    Conflict between rule {rule} and token {token}")?;
                writeln!(out, " resolved as {action} ({reason}).")?;
            }
        }
        Ok(())
    }

    fn items(&self, out: &mut Formatter, id: LrState) -> fmt::Result {
        let state = &self.tables.automaton.states[id];
        let closure = self.details.item_sets.then(|| state.closure(self.grammar));
        let mut previous = None;
        for item in closure.as_ref().unwrap_or(&state.kernel) {
            let line = self.rule(item.rule);
            line.write(out, previous.replace(line.left), Some(item.dot as usize))?;
            if self.details.lookaheads
                && item.next(self.grammar).is_none()
                && let Some(tokens) = self.lookaheads(id, item.rule)
            {
                let labels: Vec<_> = tokens.iter().map(|token| self.grammar.label(token)).collect();
                write!(out, "  [{}]", labels.join(", "))?;
            }
            writeln!(out)?;
        }
        Ok(())
    }

    /// The lookaheads that precedence leaves to a reduction; `None` where the state needs none.
    pub(super) fn lookaheads(&self, id: LrState, rule: RuleId) -> Option<BitSet<Terminal>> {
        let (state, resolutions) = (&self.tables.automaton.states[id], self.resolutions(id));
        let always = self.options.default_reductions() == DefaultReductions::Accepting;
        let needed = always || !state.is_consistent() || !resolutions.is_empty();
        let reduction = state.reductions.iter().find(|one| one.rule == rule);
        let mut tokens = reduction.filter(|_| needed && rule != RuleId::ACCEPT)?.lookaheads.clone();
        let lost = resolutions.iter().filter(|one| one.rule == rule && !one.verdict.reduces());
        lost.for_each(|one| tokens.remove(one.token));
        Some(tokens)
    }

    /// The default reduction is named on a token only where it has a rival.
    pub(super) fn reductions(&self, id: LrState) -> Vec<(&str, Entry<'_>)> {
        let (grammar, row) = (self.grammar, &self.tables.rows[id]);
        let left = |rule: RuleId| grammar.label(grammar.rules[rule].left);
        let mut candidates = Vec::new();
        for rule in row.reductions.iter().map(|one| one.rule) {
            let tokens = self.lookaheads(id, rule);
            candidates.extend(tokens.iter().flat_map(BitSet::iter).map(|token| (token, rule)));
        }
        candidates.sort_unstable();
        let mut entries = Vec::new();
        for rivals in candidates.chunk_by(|one, other| one.0 == other.0) {
            for &(token, rule) in rivals {
                if row.action(token) != Some(Action::Reduce(rule)) {
                    entries.push((grammar.label(token), Entry::Lost(rule, left(rule))));
                } else if rivals.len() > 1 || row.default_reduction != Some(rule) {
                    entries.push((grammar.label(token), Entry::Reduce(rule, left(rule))));
                }
            }
        }
        let default = row.default_reduction;
        entries.extend(default.map(|rule| ("$default", Entry::Reduce(rule, left(rule)))));
        entries
    }

    pub(super) fn resolutions(&self, id: LrState) -> &[Resolution] {
        let all = &self.tables.resolutions;
        &all[all.partition_point(|one| one.state < id)..all.partition_point(|one| one.state <= id)]
    }

    /// The action that precedence chose, and why.
    pub(super) fn outcome(&self, resolution: &Resolution) -> (&'static str, String) {
        let &Resolution { rule, token, verdict, .. } = resolution;
        let token = self.grammar.label(token);
        let lender = self.grammar.rules[rule].precedence_terminal.map(Symbol::from);
        let lender = lender.map_or("", |lender| self.grammar.label(lender));
        match verdict {
            Verdict::TokenHigher => ("shift", format!("{lender} < {token}")),
            Verdict::RuleHigher => ("reduce", format!("{token} < {lender}")),
            Verdict::Left => ("reduce", format!("%left {token}")),
            Verdict::Right => ("shift", format!("%right {token}")),
            Verdict::Nonassociative => ("error", format!("%nonassoc {token}")),
        }
    }
}

/// Writes a blank line and `entries` in two columns, or nothing if there are none.
fn block<'a>(
    out: &mut Formatter,
    entries: impl Iterator<Item = (&'a str, Entry<'a>)> + Clone,
) -> fmt::Result {
    let Some(widest) = entries.clone().map(|(label, _)| width(label)).max() else { return Ok(()) };
    writeln!(out)?;
    for (label, entry) in entries {
        write!(out, "    {label}")?;
        pad(out, widest + 2 - width(label))?;
        writeln!(out, "{entry}")?;
    }
    Ok(())
}
