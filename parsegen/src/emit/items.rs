//! The kernel items of LR states, as text for the comments of generated code in any language.

use std::fmt::Write;

use common::escape;

use crate::grammar::{Grammar, Symbol};
use crate::lr::{Automaton, Item, LrState};

/// An item shows this many symbols on each side of its dot.
const MOST_SYMBOLS: usize = 10;
/// A [summary](Items::summary) shows this many items.
const MOST_ITEMS: usize = 6;

pub(super) struct Items<'a> {
    grammar: &'a Grammar,
    automaton: &'a Automaton,
    /// By symbol number, and safe in a comment.
    names: Vec<String>,
}

impl<'a> Items<'a> {
    pub(super) fn new(grammar: &'a Grammar, automaton: &'a Automaton) -> Self {
        let names = grammar.symbols().map(|symbol| escape::comment(grammar.name(symbol))).collect();
        Self { grammar, automaton, names }
    }

    /// A line for each kernel item of each state. The first of a state has its number.
    pub(super) fn listing(&self) -> String {
        let width = self.automaton.states.len().to_string().len();
        let mut lines = String::new();
        for (id, state) in self.automaton.states.entries() {
            let mut number = id.to_string();
            for &item in &state.kernel {
                let _ = write!(lines, "{:>width$}  ", std::mem::take(&mut number));
                self.write(item, &mut lines);
                lines.push('\n');
            }
        }
        lines
    }

    /// A few lines on `states` that share their code: their first kernel items.
    pub(super) fn summary(&self, states: &[LrState]) -> Vec<String> {
        let kernel = |&id| self.automaton.states[id].kernel.iter().map(move |&item| (id, item));
        let line = |(id, item)| {
            let mut line = format!("State {id}  ");
            self.write(item, &mut line);
            line
        };
        let mut lines: Vec<_> = states.iter().flat_map(kernel).take(MOST_ITEMS).map(line).collect();
        let more = states.iter().flat_map(kernel).count() - lines.len();
        lines.extend((more > 0).then(|| format!("and {more} more, in the list of states")));
        lines
    }

    /// Adds `sum: sum . '+' term`.
    fn write(&self, item: Item, text: &mut String) {
        let rule = &self.grammar.rules[item.rule];
        let name = |&symbol: &Symbol| self.names[self.grammar.number(symbol)].as_str();
        let dot = item.dot as usize;
        let (start, end) =
            (dot.saturating_sub(MOST_SYMBOLS), rule.right.len().min(dot + MOST_SYMBOLS));
        let before =
            (start > 0).then_some("...").into_iter().chain(rule.right[start..dot].iter().map(name));
        let after =
            rule.right[dot..end].iter().map(name).chain((end < rule.right.len()).then_some("..."));
        text.extend([name(&rule.left.into()), ":"]);
        before.chain(["."]).chain(after).for_each(|word| text.extend([" ", word]));
    }
}
