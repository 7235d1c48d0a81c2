//! The packed [`Tables`] again, with the numbers that a step needs together fused into one word.
//!
//! The table loop spends its time waiting for loads after a mispredicted branch. With words, what
//! it needs after the branch came with what decided the branch.
//!
//! ```text
//! row = rows[state]                         base of the row     | default rule
//! entry = entries[base + terminal]          action or target    | column
//! goto = gotos[nonterminal]                 base of the row     | default target
//! ```

use super::Tables;

#[derive(Clone, Debug)]
pub(crate) struct Words {
    /// For each state.
    pub(crate) rows: Fused,
    /// For each nonterminal.
    pub(crate) gotos: Fused,
    /// For each slot. The high part is 0 for an error, a rule up to [`Self::last_rule`], and past that
    /// a state.
    pub(crate) entries: Fused,
    pub(crate) last_rule: i64,
}

/// Pairs of numbers, each as `high << shift | low`.
#[derive(Clone, Debug)]
pub(crate) struct Fused {
    pub(crate) shift: u32,
    pub(crate) words: Vec<i64>,
}

impl Words {
    pub(crate) fn new(tables: &Tables) -> Self {
        let reduced = tables.entries.iter().map(|entry| -entry);
        let last_rule = reduced.chain(tables.default_rules.iter().copied()).max().unwrap_or(0);
        let unsigned = |&entry: &i64| if entry > 0 { last_rule + entry } else { -entry };
        Self {
            rows: Fused::new(&tables.action_bases, &tables.default_rules),
            gotos: Fused::new(&tables.goto_bases, &tables.default_gotos),
            entries: Fused::new(
                &Vec::from_iter(tables.entries.iter().map(unsigned)),
                &tables.columns,
            ),
            last_rule,
        }
    }
}

impl Fused {
    fn new(high: &[i64], low: &[i64]) -> Self {
        let bits = |numbers: &[i64]| numbers.iter().max().map_or(0, |&it| (it | 1).ilog2() + 1);
        let word_size = |shift: u32| (bits(high) + shift).next_power_of_two();
        // Whole bytes are the fastest to take out.
        let (exact, whole) = (bits(low), bits(low).next_multiple_of(8));
        let shift = if word_size(whole) == word_size(exact) { whole } else { exact };
        Self { shift, words: high.iter().zip(low).map(|(high, low)| high << shift | low).collect() }
    }
}
