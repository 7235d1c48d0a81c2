//! A grammar while one step changes it.

use common::diagnostic::Diagnostic;
use common::index::IdVec;
use common::source::Span;
use indexmap::IndexSet;
use rustc_hash::{FxBuildHasher, FxHashMap, FxHashSet};

use super::Options;
use crate::grammar::{
    Draft, DraftRule, Grammar, Mention, Nonterminal, NonterminalInfo, Origin, Symbol, Terminal,
};
use crate::notation::{Notation, unquoted, with_suffix};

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
    /// How many names have been tried in each series.
    tried: FxHashMap<String, usize>,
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
        let (stem, notation) = (self.names[self.sources[parent]].clone(), self.notation);
        let role = if notation == Notation::Bnf { "" } else { role };
        self.declare(parent, with_suffix(&stem, role), |count| {
            let suffix = match (notation, count) {
                (Notation::Bnf, ..=3) => "'".repeat(count),
                (Notation::Bnf, _) => format!("'{count}"),
                (_, 1) => format!("_{role}"),
                _ => format!("_{role}{count}"),
            };
            with_suffix(&stem, &suffix)
        })
    }

    /// The same, named `E_1`, `E_2` and so on.
    pub(super) fn numbered(&mut self, parent: Nonterminal) -> Nonterminal {
        let stem = self.names[self.sources[parent]].clone();
        self.declare(parent, with_suffix(&stem, "_"), |count| {
            with_suffix(&stem, &format!("_{count}"))
        })
    }

    /// A nonterminal without rules that is to stand for `token`: `T_a`, `T_plus`, or else `T_1`.
    /// It is printed after all the others.
    pub(super) fn wrapper(&mut self, token: Terminal) -> Nonterminal {
        const SIGNS: &str = "+ plus - minus * star / slash ( open ) close = equals , comma \
            ; semicolon : colon . dot < less > greater";
        let name = self.grammar.name(token);
        let text = unquoted(name).unwrap_or_else(|| name.to_owned());
        let signs: Vec<&str> = SIGNS.split(' ').collect();
        let word = signs.chunks(2).find(|pair| pair[0] == text).map_or(&*text, |pair| pair[1]);
        let is_word = word.chars().all(|it| it.is_ascii_alphanumeric() || it == '_');
        let stem = format!("T_{}", if is_word { word } else { "" });
        let last = self.grammar.rules.iter().next_back().map_or(self.start, |rule| rule.left);
        let name =
            |count| if count == 1 && is_word { stem.clone() } else { format!("{stem}{count}") };
        self.declare(last, stem.clone(), name)
    }

    /// A nonterminal with the first name of a `series` that is free. `name` is given 1, 2 and so on.
    fn declare(
        &mut self,
        parent: Nonterminal,
        series: String,
        name: impl Fn(usize) -> String,
    ) -> Nonterminal {
        let tried = self.tried.entry(series).or_default();
        let free = loop {
            *tried += 1;
            let name = name(*tried);
            if self.taken.insert(name.clone()) {
                break name;
            }
        };
        self.names.push(free);
        self.sources.push(self.sources[parent]);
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
            starts: vec![mention(self.start.into())],
            rules,
            default_precedence: grammar.draft.default_precedence,
            raw_codes: grammar.draft.raw_codes,
        };
        Grammar::new(draft).expect("a step keeps the language, which was not empty")
    }
}
