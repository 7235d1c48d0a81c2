//! The `.output` report, line for line in Bison's format, since scripts search it.

mod state;
mod xml;

use std::fmt::{self, Display, Formatter};

use common::bit_set::BitSet;
use rustc_hash::FxHashMap;

use crate::grammar::{Grammar, Nonterminal, RuleId, Symbol, Terminal};
use crate::lr::{Conflict, TableOptions, Tables};

pub(crate) use xml::Xml;

/// What `--report` adds to each state.
#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct Details {
    /// The whole closure, not just the kernel.
    pub(crate) item_sets: bool,
    pub(crate) lookaheads: bool,
    /// The conflicts that precedence settled.
    pub(crate) solved: bool,
    /// `.` and `%empty` stand for `•` and `ε`.
    pub(crate) is_ascii: bool,
}

/// Prints as the report.
pub(crate) struct Report<'a> {
    pub(crate) grammar: &'a Grammar,
    pub(crate) tables: &'a Tables,
    /// What `tables` were built with.
    pub(crate) options: &'a TableOptions,
    pub(crate) details: Details,
}

impl Display for Report<'_> {
    fn fmt(&self, out: &mut Formatter<'_>) -> fmt::Result {
        self.useless_parts(out)?;
        self.conflict_counts(out)?;
        let all = self.grammar.rules.ids().map(|rule| self.rule(rule));
        rule_section(out, "Grammar", all)?;
        let uses = self.uses();
        self.terminals(out, &uses)?;
        self.nonterminals(out, &uses)?;
        self.tables.rows.ids().try_for_each(|state| self.state(out, state))
    }
}

/// A rule as the report shows it.
struct RuleLine<'a> {
    number: usize,
    left: &'a str,
    right: Vec<&'a str>,
    /// The token of `%prec`.
    precedence: Option<&'a str>,
    is_ascii: bool,
}

impl RuleLine<'_> {
    /// Writes the rule without a newline. After a rule of the same left side, a bar stands for it.
    fn write(
        &self,
        out: &mut Formatter,
        previous: Option<&str>,
        dot: Option<usize>,
    ) -> fmt::Result {
        write!(out, "  {:3} ", self.number)?;
        if previous == Some(self.left) {
            pad(out, self.left.len())?;
            out.write_str("|")?;
        } else {
            write!(out, "{}:", self.left)?;
        }
        let (empty, mark) = if self.is_ascii { (" %empty", " .") } else { (" ε", " •") };
        if self.right.is_empty() {
            out.write_str(empty)?;
        }
        for (place, symbol) in self.right.iter().enumerate() {
            out.write_str(if dot == Some(place) { mark } else { "" })?;
            out.write_str(" ")?;
            out.write_str(symbol)?;
        }
        out.write_str(if dot == Some(self.right.len()) { mark } else { "" })
    }
}

impl<'a> Report<'a> {
    fn rule(&self, id: RuleId) -> RuleLine<'_> {
        let rule = &self.grammar.rules[id];
        let right = rule.right.iter().map(|&symbol| self.grammar.label(symbol)).collect();
        let written = self.grammar.written(id).and_then(|written| written.precedence.as_ref());
        let precedence =
            written.and(rule.precedence_terminal).map(|token| self.grammar.label(token));
        RuleLine {
            number: id.index(),
            left: self.grammar.label(rule.left),
            right,
            precedence,
            is_ascii: self.details.is_ascii,
        }
    }

    fn useless_parts(&self, out: &mut Formatter) -> fmt::Result {
        let useless = &self.grammar.useless;
        let nonterminals = useless.nonterminals.iter().map(|(info, _)| info.name.as_str());
        name_section(out, "Nonterminals useless in grammar", nonterminals)?;
        let unused = useless.terminals.iter().map(|&token| self.grammar.label(token));
        name_section(out, "Terminals unused in grammar", unused)?;

        rule_section(out, "Rules useless in grammar", self.useless_rules())?;
        let reduced = self.reduced_rules();
        let lost = self.grammar.rules.ids().filter(|&rule| !reduced.contains(rule));
        rule_section(
            out,
            "Rules useless in parser due to conflicts",
            lost.map(|rule| self.rule(rule)),
        )
    }

    /// They are numbered after the useful ones.
    fn useless_rules(&self) -> impl Iterator<Item = RuleLine<'a>> {
        let Grammar { useless, draft, terminals, rules, .. } = self.grammar;
        let labels: FxHashMap<&str, &str> =
            terminals.iter().map(|info| (info.name.as_str(), info.label())).collect();
        let is_ascii = self.details.is_ascii;
        let label = move |name: &'a str| labels.get(name).copied().unwrap_or(name);
        useless.rules.iter().enumerate().map(move |(place, &index)| {
            let rule = &draft.rules[index];
            let right = rule.right.iter().map(|symbol| label(&symbol.name)).collect();
            let precedence = rule.precedence.as_ref().map(|token| label(&token.name));
            RuleLine {
                number: rules.len() + place,
                left: &rule.left.name,
                right,
                precedence,
                is_ascii,
            }
        })
    }

    /// The rules that conflicts have left a place in the tables.
    fn reduced_rules(&self) -> BitSet<RuleId> {
        let reduced = self.tables.rows.iter().flat_map(|row| {
            let winners = row.reductions.iter().filter(|one| !one.lookaheads.is_empty());
            winners.map(|one| one.rule).chain(row.default_reduction)
        });
        let accepting = self.grammar.starts().skip(1).map(|start| start.rule);
        BitSet::of(self.grammar.rules.len(), reduced.chain(accepting))
    }

    fn conflict_counts(&self, out: &mut Formatter) -> fmt::Result {
        for conflicts in self.tables.conflicts.chunk_by(|one, other| one.state == other.state) {
            let count = |of: fn(&Conflict) -> usize, kind| {
                let total: usize = conflicts.iter().map(of).sum();
                (total > 0).then(|| format!("{total} {kind}/reduce"))
            };
            let counts = [
                count(Conflict::shift_reduce_count, "shift"),
                count(Conflict::reduce_reduce_count, "reduce"),
            ];
            let counts: Vec<String> = counts.into_iter().flatten().collect();
            writeln!(out, "State {} conflicts: {}", conflicts[0].state, counts.join(", "))?;
        }
        out.write_str(if self.tables.conflicts.is_empty() { "" } else { "\n\n" })
    }

    /// For each symbol's number, the rules that have it on their right.
    fn uses(&self) -> Vec<Vec<RuleId>> {
        let mut uses = vec![Vec::new(); self.grammar.symbols().count()];
        for (id, rule) in self.grammar.rules.entries() {
            rule.right.iter().for_each(|&symbol| uses[self.grammar.number(symbol)].push(id));
        }
        uses.iter_mut().for_each(Vec::dedup);
        uses
    }

    /// The terminals but `$undefined`, each after its code, in the order of the codes.
    fn terminals_by_code(&self) -> Vec<(u32, Terminal)> {
        let listed = self.grammar.terminals.entries().filter(|one| one.0 != Terminal::UNDEFINED);
        let mut by_code: Vec<_> =
            listed.map(|(token, info)| (info.code.unwrap_or(0), token)).collect();
        by_code.sort_unstable();
        by_code
    }

    fn terminals(&self, out: &mut Formatter, uses: &[Vec<RuleId>]) -> fmt::Result {
        writeln!(out, "Terminals, with rules where they appear\n")?;
        for (code, token) in self.terminals_by_code() {
            self.symbol(out, token.into(), code as usize)?;
            rule_numbers(out, &uses[token.index()])?;
        }
        out.write_str("\n\n")
    }

    fn nonterminals(&self, out: &mut Formatter, uses: &[Vec<RuleId>]) -> fmt::Result {
        writeln!(out, "Nonterminals, with rules where they appear\n")?;
        for left in self.grammar.nonterminals.ids() {
            let number = self.grammar.number(left);
            self.symbol(out, left.into(), number)?;
            out.write_str("\n        on left:")?;
            rule_numbers(out, self.grammar.rules_of(left))?;
            if left != Nonterminal::ACCEPT {
                out.write_str("        on right:")?;
                rule_numbers(out, &uses[number])?;
            }
        }
        Ok(())
    }

    fn symbol(&self, out: &mut Formatter, symbol: Symbol, number: usize) -> fmt::Result {
        let tag = self.grammar.tag(symbol).map(|tag| format!(" <{tag}>")).unwrap_or_default();
        write!(out, "    {}{tag} ({number})", self.grammar.label(symbol))
    }
}

fn name_section<'a>(
    out: &mut Formatter,
    title: &str,
    mut names: impl ExactSizeIterator<Item = &'a str>,
) -> fmt::Result {
    if names.len() == 0 {
        return Ok(());
    }
    writeln!(out, "{title}\n")?;
    names.try_for_each(|name| writeln!(out, "    {name}"))?;
    out.write_str("\n\n")
}

fn rule_section<'a>(
    out: &mut Formatter,
    title: &str,
    rules: impl Iterator<Item = RuleLine<'a>>,
) -> fmt::Result {
    let mut previous = None;
    for rule in rules {
        match previous {
            None => writeln!(out, "{title}\n")?,
            Some(left) if left != rule.left => writeln!(out)?,
            Some(_) => {}
        }
        rule.write(out, previous.replace(rule.left), None)?;
        writeln!(out)?;
    }
    out.write_str(if previous.is_some() { "\n\n" } else { "" })
}

fn rule_numbers(out: &mut Formatter, rules: &[RuleId]) -> fmt::Result {
    rules.iter().try_for_each(|rule| write!(out, " {rule}"))?;
    writeln!(out)
}

/// Writes spaces. A format's own width is limited to 65,535, and a name's length is not.
fn pad(out: &mut Formatter, width: usize) -> fmt::Result {
    const SPACES: &str = "                                ";
    (0..width / SPACES.len()).try_for_each(|_| out.write_str(SPACES))?;
    out.write_str(&SPACES[..width % SPACES.len()])
}
