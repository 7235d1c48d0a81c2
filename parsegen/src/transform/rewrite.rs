//! A grammar while one step changes it.

use common::diagnostic::Diagnostic;
use common::index::IdVec;
use common::source::Span;
use indexmap::IndexSet;
use rustc_hash::{FxBuildHasher, FxHashMap, FxHashSet};

use super::Options;
use crate::grammar::{
    Draft, DraftRule, Grammar, Mention, Nonterminal, NonterminalInfo, Origin, Symbol,
};
use crate::notation::Notation;

/// The right sides of a nonterminal, in order and without repeats.
pub(super) type Alternatives = IndexSet<Vec<Symbol>, FxBuildHasher>;

pub(super) struct Rewrite<'a> {
    /// The grammar before the step. Its nonterminals keep their numbers, and new ones follow.
    pub(super) grammar: &'a Grammar,
    pub(super) rules: IdVec<Nonterminal, Alternatives>,
    pub(super) start: Nonterminal,
    names: IdVec<Nonterminal, String>,
    /// The nonterminal of `grammar` from which each one comes, and after which it is printed.
    sources: IdVec<Nonterminal, Nonterminal>,
    taken: FxHashSet<String>,
    /// How many names have been tried for each source and role.
    tried: FxHashMap<(Nonterminal, String), usize>,
    notation: Notation,
    symbols_left: usize,
}

/// A step has used up [`Options::max_symbols`].
pub(super) struct TooLarge(Mention);

impl TooLarge {
    pub(super) fn report(self, step: &str, limit: usize) -> Diagnostic {
        Diagnostic::error(format!("{step} would make a grammar of more than {limit} symbols"))
            .label(self.0.span, format!("the limit was reached in the rules of {}", self.0.name))
            .help("--max-symbols raises the limit")
    }
}

impl<'a> Rewrite<'a> {
    pub(super) fn of(grammar: &'a Grammar, options: Options) -> Self {
        let rights =
            |left| grammar.rules_of(left).iter().map(|&it| grammar.rules[it].right.clone());
        Self {
            grammar,
            rules: grammar.nonterminals.ids().map(|left| rights(left).collect()).collect(),
            start: grammar.start(),
            names: grammar.nonterminals.iter().map(|info| info.name.clone()).collect(),
            sources: grammar.nonterminals.ids().collect(),
            taken: grammar.symbols().map(|symbol| grammar.name(symbol).to_owned()).collect(),
            tried: FxHashMap::default(),
            notation: options.notation,
            symbols_left: options.max_symbols,
        }
    }

    pub(super) fn without_midrules(mut self) -> Self {
        let origin = |symbol: Symbol| Some(self.grammar.nonterminals[symbol.nonterminal()?].origin);
        let without = |mut right: Vec<Symbol>| {
            right.retain(|&symbol| origin(symbol) != Some(Origin::Midrule));
            right
        };
        for alternatives in self.rules.iter_mut() {
            *alternatives = alternatives.drain(..).map(without).collect();
        }
        self
    }

    /// Removes the rules of `left`, and gives them.
    pub(super) fn take(&mut self, left: Nonterminal) -> Alternatives {
        std::mem::take(&mut self.rules[left])
    }

    /// Accounts for a right side of `length` symbols that is made for `left`.
    pub(super) fn spend(&mut self, left: Nonterminal, length: usize) -> Result<(), TooLarge> {
        let source = &self.grammar.nonterminals[self.sources[left]];
        let too_large = || TooLarge(Mention::new(&source.name, source.span));
        self.symbols_left = self.symbols_left.checked_sub(length + 1).ok_or_else(too_large)?;
        Ok(())
    }

    pub(super) fn add(&mut self, left: Nonterminal, right: Vec<Symbol>) -> Result<(), TooLarge> {
        self.spend(left, right.len())?;
        self.rules[left].insert(right);
        Ok(())
    }

    /// A nonterminal without rules, named after `parent`: `E'` in a textbook, else `expr_<role>`.
    pub(super) fn invent(&mut self, parent: Nonterminal, role: &str) -> Nonterminal {
        let source = self.sources[parent];
        let role = if self.notation == Notation::Bnf { "" } else { role };
        let tried = self.tried.entry((source, role.to_owned())).or_default();
        let name = loop {
            *tried += 1;
            let suffix = match (self.notation, *tried) {
                (Notation::Bnf, count @ ..=3) => "'".repeat(count),
                (Notation::Bnf, count) => format!("'{count}"),
                (_, 1) => format!("_{role}"),
                (_, count) => format!("_{role}{count}"),
            };
            let name = match self.names[source].strip_suffix('>') {
                Some(stem) if stem.starts_with('<') => format!("{stem}{suffix}>"),
                _ => format!("{}{suffix}", self.names[source]),
            };
            if self.taken.insert(name.clone()) {
                break name;
            }
        };
        self.names.push(name);
        self.sources.push(source);
        self.rules.push(Alternatives::default())
    }

    pub(super) fn finish(self) -> Grammar {
        let Self { grammar, .. } = self;
        let mention = |symbol: Symbol| match symbol {
            Symbol::Terminal(token) => Mention::new(grammar.name(token), Span::default()),
            Symbol::Nonterminal(it) => {
                Mention::new(&self.names[it], grammar.nonterminals[self.sources[it]].span)
            }
        };
        // A rule that is still there keeps its `%prec` and its place in the source.
        let old_rules: FxHashMap<_, _> =
            grammar.rules.entries().map(|(id, rule)| ((rule.left, &rule.right), id)).collect();
        let mut order: Vec<Nonterminal> = self.rules.ids().skip(1).collect();
        let first_rule = |left: Nonterminal| grammar.rules_of(self.sources[left])[0];
        order.sort_by_key(|&left| first_rule(left));
        let mut rules = Vec::new();
        for &left in &order {
            for right in &self.rules[left] {
                let old = old_rules.get(&(left, right)).and_then(|&id| grammar.written(id));
                rules.push(DraftRule {
                    left: mention(left.into()),
                    right: right.iter().map(|&symbol| mention(symbol)).collect(),
                    precedence: old.and_then(|old| old.precedence.clone()),
                    span: old.map_or(mention(left.into()).span, |old| old.span),
                    ..DraftRule::default()
                });
            }
        }
        let declare = |left: &Nonterminal| {
            let Mention { name, span } = mention((*left).into());
            NonterminalInfo::named(name, span)
        };
        let draft = Draft {
            terminals: grammar.draft.terminals.clone(),
            nonterminals: order.iter().map(declare).collect(),
            start: Some(mention(self.start.into())),
            rules,
            default_precedence: grammar.draft.default_precedence,
        };
        Grammar::new(draft).expect("a step keeps the language, which was not empty")
    }
}
