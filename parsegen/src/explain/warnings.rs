//! Warnings about parts of a grammar that do nothing, or not what they seem to. Each is given
//! where Bison gives it, under Bison's headline and category.

use common::bit_set::BitSet;
use common::diagnostic::Diagnostic;
use common::index::IdVec;
use rustc_hash::{FxHashMap, FxHashSet};

use super::LrParser;
use super::phrase::counted;
use crate::grammar::{
    Associativity, DraftRule, Grammar, Mention, NonterminalInfo, RuleId, Terminal, Uselessness,
};
use crate::lr::{Action, Verdict};
use crate::settings::Settings;

/// What the grammar alone reveals: doubtful default actions, and useless symbols and rules.
pub(crate) fn grammar_warnings(grammar: &Grammar, settings: &Settings) -> Vec<Diagnostic> {
    let mut warnings = Vec::new();
    // In Rust, types that do not fit are an error of the typing stage.
    if settings.language == common::choice::Language::C {
        warnings.extend(default_actions(grammar));
    }
    warnings.extend(useless_parts(grammar));
    warnings
}

/// What the tables reveal: rules that are never reduced, and precedence that decides nothing.
pub(super) fn table_warnings(parser: &LrParser, settings: &Settings) -> Vec<Diagnostic> {
    let mut warnings = lost_rules(parser, settings);
    warnings.extend(unused_precedence(parser));
    warnings
}

fn other(message: impl Into<String>) -> Diagnostic {
    Diagnostic::warning(message).category("other")
}

fn default_actions(grammar: &Grammar) -> Vec<Diagnostic> {
    let draft = &grammar.draft;
    let terminals = draft.terminals.iter().map(|info| (&info.name, &info.value));
    let nonterminals = draft.nonterminals.iter().map(|info| (&info.name, &info.value));
    let tags: FxHashMap<&str, &str> = terminals
        .chain(nonterminals)
        .filter_map(|(name, value)| Some((name.as_str(), value.tag.as_ref()?.text.as_str())))
        .collect();
    let check = |rule: &DraftRule| {
        let left = &rule.left.name;
        let wanted = *tags.get(left.as_str()).filter(|_| rule.action.is_none())?;
        let help = format!("add an action that sets `$$`, which is the <{wanted}> of `{left}`");
        let Some(Mention { name, .. }) = rule.right.first() else {
            let warning = other("empty rule for typed nonterminal, and no action");
            return Some(warning.label(rule.span, "this leaves the value undefined").help(help));
        };
        let found = tags.get(name.as_str()).copied().unwrap_or_default();
        let has = if found.is_empty() { "no type".to_owned() } else { format!("type <{found}>") };
        (found != wanted).then(|| {
            other(format!("type clash on default action: <{wanted}> != <{found}>"))
                .label(rule.span, format!("without an action `$$` is `$1`, but `{name}` has {has}"))
                .help(help)
        })
    };
    draft.rules.iter().filter_map(check).collect()
}

fn useless_parts(grammar: &Grammar) -> Vec<Diagnostic> {
    let useless = &grammar.useless;
    let counts = [(useless.nonterminals.len(), "nonterminal"), (useless.rules.len(), "rule")];
    let summary = |(count, noun)| other(format!("{} useless in grammar", counted(count, noun)));
    let mut warnings: Vec<_> = counts.into_iter().filter(|one| one.0 > 0).map(summary).collect();

    let named = useless.nonterminals.iter().map(|(info, why)| (info.name.as_str(), *why));
    let reasons: FxHashMap<&str, Uselessness> = named.collect();
    let rules = || useless.rules.iter().map(|&index| &grammar.draft.rules[index]);
    let mut first_rules: FxHashMap<&str, &DraftRule> = FxHashMap::default();
    first_rules.extend(rules().rev().map(|rule| (rule.left.name.as_str(), rule)));
    let mentioned: FxHashSet<&str> = rules()
        .flat_map(|rule| rule.right.iter().filter(|symbol| symbol.name != rule.left.name))
        .map(|symbol| symbol.name.as_str())
        .collect();

    for (NonterminalInfo { name, span, .. }, why) in &useless.nonterminals {
        let rule = first_rules.get(name.as_str());
        let remark = match why {
            Uselessness::Unproductive if rule.is_none() => "it has no rules",
            Uselessness::Unproductive => {
                "no input matches it: none of its rules ends in tokens alone"
            }
            Uselessness::Unreachable if mentioned.contains(name.as_str()) => {
                "only useless rules use it"
            }
            Uselessness::Unreachable => "no other rule uses it",
        };
        let warning = other(format!("nonterminal useless in grammar: {name}"));
        warnings.push(warning.label(rule.map_or(*span, |rule| rule.left.span), remark));
    }
    for rule in rules().filter(|rule| !reasons.contains_key(rule.left.name.as_str())) {
        let barren = |symbol: &&Mention| {
            reasons.get(symbol.name.as_str()) == Some(&Uselessness::Unproductive)
        };
        let name = rule.right.iter().find(barren).map_or("", |symbol| &symbol.name);
        let remark = format!("no input matches `{name}`, so none matches this rule");
        warnings.push(other("rule useless in grammar").label(rule.span, remark));
    }
    warnings
}

fn lost_rules(parser: &LrParser, settings: &Settings) -> Vec<Diagnostic> {
    let LrParser { grammar, tables, .. } = *parser;
    let mut reduced = BitSet::of(grammar.rules.len(), grammar.starts().map(|start| start.rule));
    for row in &tables.rows {
        let winners = row.reductions.iter().filter(|one| !one.lookaheads.is_empty());
        for rule in winners.map(|one| one.rule).chain(row.default_reduction) {
            reduced.insert(rule);
        }
    }
    // For each rule, one place where it lost.
    let mut defeats = IdVec::filled(None, grammar.rules.len());
    for settled in &tables.resolutions {
        defeats[settled.rule].get_or_insert((settled.state, settled.token));
    }
    for conflict in &tables.conflicts {
        for &rule in &conflict.reductions {
            // A GLR parser takes every action of a conflict.
            if settings.splits {
                reduced.insert(rule);
            }
            defeats[rule].get_or_insert((conflict.state, conflict.token));
        }
    }
    let warn = |rule: RuleId| {
        let (warning, span) =
            (other("rule useless in parser due to conflicts"), grammar.rules[rule].span);
        let Some((state, token)) = defeats[rule] else {
            return warning.label(span, "never reduced: the way to it is lost in a conflict");
        };
        let name = grammar.name(token);
        let instead = |action| format!("never reduced: before {name}, the parser {action}");
        match tables.rows[state].action(token) {
            Some(Action::Shift(_)) => warning.label(span, instead("shifts instead")),
            Some(Action::Reduce(winner)) => warning
                .label(span, instead("takes another rule"))
                .label(grammar.rules[winner].span, "this rule wins"),
            _ => warning.label(span, instead("reports an error, by %nonassoc")),
        }
    };
    grammar.rules.ids().filter(|&rule| !reduced.contains(rule)).map(warn).collect()
}

fn unused_precedence(parser: &LrParser) -> Vec<Diagnostic> {
    let grammar = parser.grammar;
    let (mut by_level, mut by_associativity) = (grammar.terminal_set(), grammar.terminal_set());
    for settled in &parser.tables.resolutions {
        let used = match settled.verdict {
            Verdict::TokenHigher | Verdict::RuleHigher => &mut by_level,
            Verdict::Left | Verdict::Right | Verdict::Nonassociative => &mut by_associativity,
        };
        used.insert(settled.token);
        grammar.rules[settled.rule].precedence_terminal.map(|lender| used.insert(lender));
    }
    let warn = |token: Terminal| {
        let precedence = grammar.terminals[token].precedence?;
        let (name, plain) = (grammar.label(token), Associativity::Unspecified);
        let (message, remark) = match (by_level.contains(token), precedence.associativity == plain)
        {
            _ if by_associativity.contains(token) => return None,
            (true, true) => return None,
            (true, false) => (
                format!("useless associativity for {name}, use %precedence"),
                "it never meets a token of its own level",
            ),
            (false, true) => (format!("useless precedence for {name}"), "it settles no conflict"),
            (false, false) => (
                format!("useless precedence and associativity for {name}"),
                "it settles no conflict",
            ),
        };
        Some(Diagnostic::warning(message).category("precedence").label(precedence.span, remark))
    };
    grammar.terminals.ids().filter_map(warn).collect()
}
