//! What direct code does when it has a match.
//!
//! Most rules of a scanner are *plain*: their action only names a token. Among plain rules, a table
//! can choose where other rules need a branch, and branches are what a token costs. So keywords and
//! punctuation leave as `Found::Plain`, for a `match` of constants that rustc turns into a table.

use common::choice::Language;
use common::embedded::{self, PieceKind};

use crate::dfa::{Automata, Split};
use crate::plan::KeywordTable;
use crate::spec::{ActionKind, RuleId, Spec};

#[derive(Clone, Copy)]
pub(super) struct Leaves<'a> {
    pub spec: &'a Spec,
    pub automata: &'a Automata,
    pub keywords: &'a [KeywordTable],
}

impl Leaves<'_> {
    /// The expression that ends a match of `rule` at `at`.
    pub fn result(self, rule: RuleId) -> String {
        let number = rule.number();
        let general = format!("{{ (rule, end) = ({number}, at); break 'back }}");
        let end = match self.automata.splits[rule] {
            _ if self.spec.rules[rule].span.is_none() => return "break 'token".to_owned(),
            Split::Whole => "at".to_owned(),
            Split::FixedTail(len) => format!("at - {len}"),
            _ => return general,
        };
        let Some(table) = self.table(rule) else {
            return match self.is_idle(rule) {
                true => format!("{{ start = {end}; continue 'token }}"),
                false => found(&format!("Found::Rule({number})"), &end),
            };
        };
        let keywords = || table.slots.iter().flatten().map(|keyword| keyword.rule);
        let lookup = format!("keyword_or_{number}(input, start..at)");
        if keywords().any(|keyword| self.automata.splits[keyword] != Split::Whole) {
            general
        } else if !keywords().all(|keyword| self.is_plain(keyword)) {
            found(&format!("Found::Rule({lookup})"), &end)
        } else if is_plain(self.spec, rule) {
            found(&format!("Found::Plain({lookup})"), &end)
        } else {
            let arms = format!("{number} => Found::Rule({number}), rule => Found::Plain(rule)");
            found(&format!("match {lookup} {{ {arms} }}"), &end)
        }
    }

    /// Whether a match of `rule` is a whole plain token.
    pub fn is_plain(self, rule: RuleId) -> bool {
        self.stands_alone(rule) && is_plain(self.spec, rule)
    }

    /// Whether the action of `rule` is empty, so that the scanner need not stop for it.
    pub fn is_idle(self, rule: RuleId) -> bool {
        self.table(rule).is_none()
            && words(self.spec, rule).is_some_and(|words| words.iter().all(|&it| it == ";"))
    }

    pub fn stands_alone(self, rule: RuleId) -> bool {
        self.automata.splits[rule] == Split::Whole && self.table(rule).is_none()
    }

    fn table(&self, host: RuleId) -> Option<&KeywordTable> {
        self.keywords.iter().find(|table| table.host == host)
    }
}

pub(super) fn found(what: &str, end: &str) -> String {
    format!("return self.found({what}, base + start..base + {end})")
}

/// Whether the action of `rule` is like `Token::If` or `Token::Operator(Plus, 2)`. A wrong guess
/// costs only time.
pub(super) fn is_plain(spec: &Spec, rule: RuleId) -> bool {
    let is_constant = |word: &&str| !["yy", "!", "?", ";", "."].contains(word);
    spec.rules[rule].pattern.captures.is_empty()
        && words(spec, rule).is_some_and(|words| !words.is_empty() && words.iter().all(is_constant))
}

/// The action of `rule` without its braces. A trace needs every action to be taken for a full one.
fn words(spec: &Spec, rule: RuleId) -> Option<Vec<&str>> {
    let ActionKind::Code(block) = &spec.actions[spec.rules[rule].action].kind else { return None };
    let pieces = embedded::pieces(&block.text, Language::Rust)
        .filter(|piece| !matches!(piece.kind, PieceKind::Space | PieceKind::Comment));
    let words = pieces.map(|piece| piece.text).filter(|word| !matches!(*word, "{" | "}"));
    (!spec.options.debug).then(|| words.collect())
}
