//! The table of precedence: fits new names in among the levels that a grammar declares.

use std::collections::BTreeMap;

use common::source::Span;
use indexmap::IndexMap;
use rustc_hash::FxHashMap;

use super::customary::Binding;
use crate::grammar::{Associativity, Draft, Grammar, Precedence, Terminal, TerminalInfo};

/// A line of the table.
#[derive(Clone)]
pub(super) struct Level {
    pub(super) associativity: Associativity,
    /// The tokens that the file has on this line. None if the line is new.
    pub(super) declared: Vec<Terminal>,
    pub(super) added: Vec<String>,
    pub(super) is_changed: bool,
}

impl Level {
    fn names<'a>(&'a self, grammar: &'a Grammar) -> impl Iterator<Item = &'a str> {
        let declared = self.declared.iter().map(|&token| grammar.name(token));
        declared.chain(self.added.iter().map(String::as_str))
    }
}

/// All levels, the loosest first, with the `unranked` names among them and an associativity for
/// the levels in `ties`.
pub(super) fn table(
    grammar: &Grammar,
    unranked: &IndexMap<String, Binding>,
    ties: &[u32],
) -> Vec<Level> {
    /// Lines sort by the declared level that they are or precede, then by rank.
    const DECLARED: u8 = u8::MAX;
    let empty = |associativity, is_changed| Level {
        associativity,
        declared: Vec::new(),
        added: Vec::new(),
        is_changed,
    };
    let mut table: BTreeMap<(u32, u8), Level> = BTreeMap::new();
    // The declared levels of familiar operators, with their customary ranks.
    let mut familiar: Vec<(u32, u8)> = Vec::new();
    for (id, token) in grammar.terminals.entries() {
        let Some(Precedence { level, associativity, .. }) = token.precedence else { continue };
        let is_tied = ties.contains(&level);
        let customary = Binding::of_infix(token).unwrap_or(Binding::UNFAMILIAR).associativity;
        let line = empty(if is_tied { customary } else { associativity }, is_tied);
        table.entry((level, DECLARED)).or_insert(line).declared.push(id);
        familiar.extend(Binding::of_infix(token).map(|binding| (level, binding.rank)));
    }
    for (name, &Binding { rank, associativity, level }) in unranked {
        let level_of = |fits: &dyn Fn(u8) -> bool| {
            familiar.iter().filter(|it| fits(it.1)).map(|it| it.0).min()
        };
        let place = match level.or_else(|| level_of(&|other| other == rank)) {
            Some(level) => (level, DECLARED),
            None if rank <= Binding::LOOSE.rank => (0, rank),
            None => (level_of(&|other| other > rank).unwrap_or(u32::MAX), rank),
        };
        let line = table.entry(place).or_insert(empty(associativity, true));
        line.added.push(name.clone());
        line.is_changed = true;
        if line.associativity == Associativity::Unspecified {
            line.associativity = associativity;
        }
    }
    table.into_values().collect()
}

/// Gives the tokens of `draft`, a copy of the grammar's, their `levels`.
pub(super) fn declare(grammar: &Grammar, draft: &mut Draft, levels: &[Level]) {
    let declared = grammar.draft.terminals.iter().enumerate();
    let indices: FxHashMap<&str, usize> =
        declared.map(|(index, it)| (it.name.as_str(), index)).collect();
    for (level, line) in (1..).zip(levels) {
        let (associativity, span) = (line.associativity, Span::default());
        for name in line.names(grammar) {
            let index = indices.get(name).copied().unwrap_or_else(|| {
                draft.terminals.push(TerminalInfo::named(name, span));
                draft.terminals.len() - 1
            });
            draft.terminals[index].precedence = Some(Precedence { level, associativity, span });
        }
    }
}

/// The first token of the next line that the file has, after the line at `index`.
pub(super) fn next_declared(levels: &[Level], index: usize) -> Option<Terminal> {
    levels[index + 1..].iter().find_map(|line| line.declared.first().copied())
}

/// The changed lines, each with its place.
pub(super) fn lines(grammar: &Grammar, levels: &[Level]) -> Vec<String> {
    let has_declared = levels.iter().any(|line| !line.declared.is_empty());
    let line = |(index, line): (usize, &Level)| {
        let place = match (line.declared.first(), next_declared(levels, index)) {
            (Some(&old), _) => format!("  // in place of the line of {}", grammar.name(old)),
            (None, Some(old)) => format!("  // before the line of {}", grammar.name(old)),
            (None, None) if has_declared => "  // after the other levels".to_owned(),
            (None, None) => String::new(),
        };
        let names: Vec<String> = line.names(grammar).map(for_bison).collect();
        format!("{} {}{place}", line.associativity.directive(), names.join(" "))
    };
    levels.iter().enumerate().filter(|(_, line)| line.is_changed).map(line).collect()
}

/// A textbook's `+` needs quotes in a declaration.
fn for_bison(name: &str) -> String {
    match name.chars().count() {
        _ if name.starts_with(|first: char| first.is_alphabetic() || "_.$'\"".contains(first)) => {
            name.to_owned()
        }
        1 => format!("'{name}'"),
        _ => format!("\"{name}\""),
    }
}
