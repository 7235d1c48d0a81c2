//! The report of `--xml`, in Bison's schema, so that its stylesheets and other readers work.

use std::fmt::{self, Arguments, Display, Formatter};

use common::bit_set::BitSet;
use common::encoding::printable;

use super::state::Entry;
use super::{Report, RuleLine, pad};
use crate::grammar::{NonterminalInfo, RuleId, Symbol};
use crate::lr::LrState;
use crate::settings::BISON_VERSION;

/// Prints as the report. It always has all details.
pub(crate) struct Xml<'a> {
    pub(crate) report: Report<'a>,
    pub(crate) file_name: &'a str,
}

impl Display for Xml<'_> {
    fn fmt(&self, out: &mut Formatter<'_>) -> fmt::Result {
        writeln!(
            out,
            "<?xml version=\"1.0\"?>\n\n<bison-xml-report version=\"{BISON_VERSION}\">\n"
        )?;
        let (report, mut xml) = (&self.report, Writer { out, depth: 1 });
        xml.line(format_args!("<filename>{}</filename>\n", escaped(self.file_name)))?;
        xml.element("grammar", "", |xml| {
            xml.element("rules", "", |xml| xml.rules(report))?;
            xml.element("terminals", "", |xml| xml.terminals(report))?;
            xml.element("nonterminals", "", |xml| xml.nonterminals(report))
        })?;
        writeln!(xml.out)?;
        xml.element("automaton", "", |xml| {
            report.tables.rows.ids().try_for_each(|state| xml.state(report, state))
        })?;
        writeln!(xml.out, "</bison-xml-report>")
    }
}

struct Writer<'a, 'b> {
    out: &'a mut Formatter<'b>,
    depth: usize,
}

impl Writer<'_, '_> {
    fn rules(&mut self, report: &Report) -> fmt::Result {
        let reduced = report.reduced_rules();
        for rule in report.grammar.rules.ids() {
            let usefulness = if reduced.contains(rule) { "useful" } else { "useless-in-parser" };
            self.rule(&report.rule(rule), usefulness)?;
        }
        report.useless_rules().try_for_each(|rule| self.rule(&rule, "useless-in-grammar"))
    }

    fn rule(&mut self, rule: &RuleLine, usefulness: &str) -> fmt::Result {
        let mut attributes = format!(" number=\"{}\" usefulness=\"{usefulness}\"", rule.number);
        attributes
            .extend(rule.precedence.map(|token| format!(" percent_prec=\"{}\"", escaped(token))));
        self.element("rule", &attributes, |xml| {
            xml.line(format_args!("<lhs>{}</lhs>", escaped(rule.left)))?;
            xml.element("rhs", "", |xml| match rule.right[..] {
                [] => xml.line(format_args!("<empty/>")),
                _ => rule.right.iter().try_for_each(|label| xml.symbol(label)),
            })
        })
    }

    fn terminals(&mut self, report: &Report) -> fmt::Result {
        let grammar = report.grammar;
        let unused = BitSet::of(grammar.terminals.len(), grammar.useless.terminals.iter().copied());
        for (code, token) in report.terminals_by_code() {
            let usefulness = if unused.contains(token) { "unused-in-grammar" } else { "useful" };
            let mut facts = described(grammar.label(token), grammar.tag(token), usefulness);
            facts.extend(grammar.terminals[token].precedence.map(|precedence| {
                let kind = &precedence.associativity.directive()[1..];
                format!(" prec=\"{}\" assoc=\"{kind}\"", precedence.level)
            }));
            self.line(format_args!(
                "<terminal symbol-number=\"{token}\" token-number=\"{code}\" {facts}/>"
            ))?;
        }
        Ok(())
    }

    fn nonterminals(&mut self, Report { grammar, .. }: &Report) -> fmt::Result {
        let useful = grammar.nonterminals.iter().map(|info| (info, "useful"));
        let useless = grammar.useless.nonterminals.iter().map(|one| (&one.0, "useless-in-grammar"));
        for (number, (info, usefulness)) in (grammar.terminals.len()..).zip(useful.chain(useless)) {
            let NonterminalInfo { name, value, .. } = info;
            let facts = described(name, value.tag.as_ref().map(|tag| &*tag.text), usefulness);
            self.line(format_args!("<nonterminal symbol-number=\"{number}\" {facts}/>"))?;
        }
        Ok(())
    }

    fn state(&mut self, report: &Report, id: LrState) -> fmt::Result {
        writeln!(self.out)?;
        self.element("state", &format!(" number=\"{id}\""), |xml| {
            xml.element("itemset", "", |xml| xml.items(report, id))?;
            xml.element("actions", "", |xml| xml.actions(report, id))?;
            let solved = report.resolutions(id).iter().map(|resolution| {
                let (rule, token) =
                    (resolution.rule, escaped(report.grammar.label(resolution.token)));
                let (action, reason) = report.outcome(resolution);
                let facts = format!("rule=\"{rule}\" symbol=\"{token}\" type=\"{action}\"");
                format!("<resolution {facts}>{}</resolution>", escaped(&reason))
            });
            xml.list("solved-conflicts", solved)
        })
    }

    fn items(&mut self, report: &Report, id: LrState) -> fmt::Result {
        let grammar = report.grammar;
        for item in report.tables.automaton.states[id].closure(grammar) {
            let attributes = format!(" rule-number=\"{}\" dot=\"{}\"", item.rule, item.dot);
            let complete = item.next(grammar).is_none();
            match complete.then(|| report.lookaheads(id, item.rule)).flatten() {
                None => self.line(format_args!("<item{attributes}/>"))?,
                Some(tokens) => self.element("item", &attributes, |xml| {
                    xml.element("lookaheads", "", |xml| {
                        tokens.iter().try_for_each(|token| xml.symbol(grammar.label(token)))
                    })
                })?,
            }
        }
        Ok(())
    }

    fn actions(&mut self, report: &Report, id: LrState) -> fmt::Result {
        let row = &report.tables.rows[id];
        let label = |symbol: Symbol| escaped(report.grammar.label(symbol));
        let shifts = row.shifts.iter().map(|&(token, to)| ("shift", label(token.into()), to));
        let gotos = report.tables.automaton.states[id].gotos.iter();
        let gotos = gotos.map(|&(left, to)| ("goto", label(left.into()), to));
        let transition = |(kind, symbol, to)| {
            format!("<transition type=\"{kind}\" symbol=\"{symbol}\" state=\"{to}\"/>")
        };
        self.list("transitions", shifts.chain(gotos).map(transition))?;
        let error = |symbol| format!("<error symbol=\"{symbol}\">nonassociative</error>");
        self.list("errors", row.errors.iter().map(|&token| error(label(token.into()))))?;
        let reductions = report.reductions(id).into_iter().filter_map(|(symbol, entry)| {
            let (rule, enabled) = match entry {
                Entry::Reduce(RuleId::ACCEPT, _) => ("accept".to_owned(), true),
                Entry::Reduce(rule, _) => (rule.to_string(), true),
                Entry::Lost(rule, _) => (rule.to_string(), false),
                Entry::Shift(_) | Entry::Goto(_) | Entry::Error => return None,
            };
            let symbol = escaped(symbol);
            Some(format!("<reduction symbol=\"{symbol}\" rule=\"{rule}\" enabled=\"{enabled}\"/>"))
        });
        self.list("reductions", reductions)
    }

    fn symbol(&mut self, label: &str) -> fmt::Result {
        self.line(format_args!("<symbol>{}</symbol>", escaped(label)))
    }

    /// An element whose children take a line each.
    fn list(&mut self, name: &str, children: impl Iterator<Item = String>) -> fmt::Result {
        let mut children = children.peekable();
        if children.peek().is_none() {
            return self.line(format_args!("<{name}/>"));
        }
        self.element(name, "", |xml| children.try_for_each(|one| xml.line(format_args!("{one}"))))
    }

    fn element(
        &mut self,
        name: &str,
        attributes: &str,
        content: impl FnOnce(&mut Self) -> fmt::Result,
    ) -> fmt::Result {
        self.line(format_args!("<{name}{attributes}>"))?;
        self.depth += 1;
        content(self)?;
        self.depth -= 1;
        self.line(format_args!("</{name}>"))
    }

    fn line(&mut self, text: Arguments) -> fmt::Result {
        pad(self.out, 2 * self.depth)?;
        writeln!(self.out, "{text}")
    }
}

/// The attributes that terminals and nonterminals share.
fn described(label: &str, tag: Option<&str>, usefulness: &str) -> String {
    let (label, tag) = (escaped(label), escaped(tag.unwrap_or_default()));
    format!("name=\"{label}\" type=\"{tag}\" usefulness=\"{usefulness}\"")
}

fn escaped(text: &str) -> String {
    let text = printable(text).replace('&', "&amp;").replace('"', "&quot;");
    text.replace('<', "&lt;").replace('>', "&gt;")
}
